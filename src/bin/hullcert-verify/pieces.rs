//! Facets cut into convex pieces.

use super::*;

/// A simplex, unless it has a cell. All sets of vertices are in increasing order.
pub struct Piece {
    pub vertices: Indices,
    pub cell: Option<Box<Cell>>,
}

pub struct Cell {
    pub ridges: Vec<Indices>,
    /// For each corner, the vertices that each of its two ridges has beside it.
    pub corners: BTreeMap<Indices, [Indices; 2]>,
}

pub fn read(cert: &mut Certificate, surface: &Surface, facets: Vec<Indices>) -> Result<Vec<Piece>> {
    let mut pieces = Vec::new();
    for facet in facets {
        let vertices = set(facet.clone());
        let repeats = surface.has_polygons() && vertices.len() < facet.len();
        require(!repeats, "pieces: a polygon repeats a vertex")?;
        require(vertices.len() >= surface.n, "pieces: a facet has too few vertices")?;
        if vertices.len() == surface.n {
            pieces.push(Piece { vertices, cell: None });
        } else if surface.has_polygons() {
            pieces.extend(ears(cert, surface, &facet)?);
        } else {
            pieces.push(Piece { cell: Some(Box::new(cell(cert, surface, &vertices)?)), vertices });
        }
    }
    Ok(pieces)
}

/// The vertices of a facet of rank n, on its pivot columns.
fn flat(surface: &Surface, facet: &[usize]) -> Result<Vec<Vector>> {
    let span = surface.span(facet);
    require(span.rank() == surface.n, "pieces: a facet does not have rank n")?;
    Ok(facet.iter().map(|&v| span.on_pivots(&surface.vertices[v])).collect())
}

fn ears(cert: &mut Certificate, surface: &Surface, polygon: &[usize]) -> Result<Vec<Piece>> {
    let positions = take!(cert, Ears).ok_or("grammar: expected an `ears` record")?;
    let (k, points) = (polygon.len(), flat(surface, polygon)?);
    require(positions.len() == k - 2, "ears: there are not k - 2 positions")?;
    let mut neighbours: BTreeMap<usize, [usize; 2]> =
        (0..k).map(|i| (i, [(i + k - 1) % k, (i + 1) % k])).collect();
    let (mut pieces, mut signs) = (Vec::new(), Vec::new());
    for ear in positions {
        let [before, after] = neighbours.remove(&ear).ok_or("ears: no such position is left")?;
        neighbours.entry(before).and_modify(|pair| pair[1] = after);
        neighbours.entry(after).and_modify(|pair| pair[0] = before);
        signs.push(dot(&cross(&points[before], &points[ear]), &points[after]).signum());
        let vertices = set(vec![polygon[before], polygon[ear], polygon[after]]);
        pieces.push(Piece { vertices, cell: None });
    }
    let one_sign = signs.iter().all(|sign| *sign != 0 && *sign == signs[0]);
    require(one_sign, "ears: the triangles do not have one strict sign")?;
    Ok(pieces)
}

fn cell(cert: &mut Certificate, surface: &Surface, facet: &[usize]) -> Result<Cell> {
    let mut ridges = take!(cert, Cell).ok_or("grammar: expected a `cell` record")?;
    let (n, points) = (surface.n, flat(surface, facet)?);
    let (centre, mut rows) = (total(&points, n), Vec::new());
    for ridge in &ridges {
        require(increases(ridge), "cell: a set does not increase")?;
        require(is_subset(ridge, facet), "cell: a set is not in the facet")?;
        let members = ridge.iter().map(|v| &points[facet.partition_point(|u| u < v)]);
        let [row] = &Span::of(members, n).rows[..] else {
            return Err("cell: a set does not have rank n - 1".into());
        };
        rows.push(if dot(row, &centre) < 0 { negative(row) } else { row.clone() });
    }
    require(set(rows.iter().collect()).len() == rows.len(), "cell: two sets have one row")?;
    let cones = [points, rows].map(|rows| Cone { width: n, linear: vec![false; rows.len()], rows });
    let slacks = Slacks::of(&cones)?;
    if surface.cells == Cells::Hulls {
        cover::cover(cert, &cones, 0, &slacks)?;
        let is_kept = |v| slacks.above(0, v).all(|u| slacks.zeros[0][u] == slacks.zeros[0][v]);
        let kept: Indices = (0..facet.len()).filter(|&v| is_kept(v)).collect();
        for (h, ridge) in ridges.iter_mut().enumerate() {
            *ridge = kept.iter().filter(|&&v| slacks.is_zero(0, v, h)).map(|&v| facet[v]).collect();
        }
    }
    Ok(Cell { corners: corners(&ridges)?, ridges })
}

fn corners(ridges: &[Indices]) -> Result<BTreeMap<Indices, [Indices; 2]>> {
    let split = |ridge: &Indices, by: &Indices| -> (Indices, Indices) {
        ridge.iter().partition(|v| by.binary_search(v).is_ok())
    };
    let mut corners = BTreeMap::new();
    for ridge in ridges {
        let others = ridges.iter().filter(|other| *other != ridge);
        let meets = set(others.map(|other| split(ridge, other).0).collect());
        for corner in meets.iter().filter(|a| meets.iter().all(|b| *a == b || !is_subset(a, b))) {
            let through = ridges.iter().filter(|ridge| is_subset(corner, ridge));
            let spokes: Vec<Indices> = through.map(|ridge| split(ridge, corner).1).collect();
            let spokes = spokes.try_into().map_err(|_| "cell: a corner is not in two ridges")?;
            corners.insert(corner.clone(), spokes);
        }
    }
    Ok(corners)
}
