//! Points against a surface (SPEC.md, section 4).

use super::*;

pub fn read(cert: &mut Certificate, n: usize) -> Result<Vec<Vector>> {
    let mut points = Vec::new();
    while let Some(numbers) = take!(cert, Point) {
        let point = vector(numbers, n + 1)?;
        require(point[0] > 0, "statement: a point does not have w > 0")?;
        points.push(point);
    }
    require(!points.is_empty(), "statement: there is no point")?;
    Ok(points)
}

pub fn inside(cert: &mut Certificate, surface: &Surface) -> Result<()> {
    let terms = take!(cert, Centre).ok_or("grammar: expected a `centre` record")?;
    require(negatives(&terms).count() == 0, "inside: a weight of the centre is negative")?;
    let centre = sum(&terms, surface.n + 1, |v| surface.used_vertex(v))?;
    let lookup = |v| surface.used_vertex(v).or((v == surface.vertices.len()).then_some(&centre));
    let used: HashSet<&Vector> = surface.used_indices().map(|v| &surface.vertices[v]).collect();
    let mut unmet = used.clone();
    for point in &surface.points {
        if !unmet.remove(point) && !used.contains(point) {
            let terms = take!(cert, Inside).ok_or("grammar: expected an `inside` record")?;
            require(negatives(&terms).count() == 0, "inside: a weight is negative")?;
            let sum = sum(&terms, surface.n + 1, lookup)?;
            require(primitive(sum) == *point, "inside: the sum is not the point")?;
        }
    }
    require(unmet.is_empty(), "inside: a used vertex equals no point")
}

pub fn foreign(surface: &Surface, v: usize) -> Result<String> {
    require(!surface.points.is_empty(), "foreign: the claim has no points")?;
    let vertex = surface.used_vertex(v).ok_or("foreign: the vertex is not used")?;
    require(!surface.points.contains(vertex), "foreign: the vertex equals a point")?;
    Ok(format!("vertex {v} equals no point"))
}

pub fn outside(surface: &Surface, p: usize, row: Numbers) -> Result<String> {
    let point = surface.points.get(p).ok_or("outside: no such point")?;
    let row = surface.vector(row)?;
    require(dot(&row, point) < 0, "outside: the row is not negative on the point")?;
    let valid = surface.used_indices().all(|v| surface.value(&row, v) >= 0);
    require(valid, "outside: the row is negative on a vertex")?;
    Ok(format!("point {p} is outside the surface"))
}
