//! The rules that look at ridges, for surfaces whose corners do not say enough.

use super::*;

/// For each real ridge, the positions of the pieces that have it.
fn ridge_table(surface: &Surface, pieces: &[&Piece]) -> HashMap<Indices, Indices> {
    let mut table: HashMap<Indices, Indices> = HashMap::new();
    for (p, piece) in pieces.iter().enumerate() {
        let ridges = match &piece.cell {
            Some(cell) => cell.ridges.clone(),
            None => (0..surface.n).map(|i| without(&piece.vertices, i)).collect(),
        };
        for ridge in ridges.into_iter().filter(|ridge| surface.is_real(ridge)) {
            table.entry(ridge).or_default().push(p);
        }
    }
    table
}

fn count_parts(surface: &Surface, pieces: &[&Piece]) -> usize {
    let mut parts = Parts::new(pieces.len());
    ridge_table(surface, pieces).values().for_each(|members| parts.join(members));
    parts.count
}

fn is_sound(surface: &Surface, pieces: &[&Piece], ridge: &[usize], members: &[usize]) -> bool {
    let (&[p, q], rows) = (members, surface.span(ridge).rows) else { return false };
    let view = |&v: &usize| primitive(rows.iter().map(|row| surface.value(row, v)).collect());
    let [a, b] = [p, q].map(|p| pieces[p].vertices.iter().map(view).find(|seen| !is_zero(seen)));
    rows.len() == 2 && a.is_some() && b.is_some() && a != b
}

pub fn cylinder(
    surface: &Surface,
    all: &[Piece],
    point: Numbers,
    rows: Vec<Numbers>,
) -> Result<()> {
    let (pieces, width, m) = (Vec::from_iter(all), surface.n + 1, rows.len());
    for (ridge, members) in ridge_table(surface, &pieces) {
        require(is_sound(surface, &pieces, &ridge, &members), "cylinder: a ridge is not sound")?;
    }
    require(count_parts(surface, &pieces) == 1, "cylinder: the pieces are not connected")?;

    let inside = surface.vector(point)?;
    let rows: Vec<Vector> =
        rows.into_iter().map(|row| surface.vector(row)).collect::<Result<_>>()?;
    let positions: HashMap<&Vector, usize> = rows.iter().zip(0..).collect();
    require(positions.len() == m, "cylinder: a row is repeated")?;
    require(rows.iter().all(|row| dot(row, &inside) > 0), "cylinder: the point is not inside")?;
    if m > 3 {
        let span = Span::of(&rows, width);
        require(span.rank() == 3, "cylinder: the rows do not have rank 3")?;
        let rays: Vec<Vector> = rows.iter().map(|row| span.on_pivots(row)).collect();
        require(wheel::wheel(&rays) == Ok(m), "cylinder: the rows are no strictly convex wheel")?;
    }

    let mut sides = vec![Vec::new(); m];
    for piece in pieces {
        // The piece has rank n, as its ridges are sound.
        let plane = &surface.span(&piece.vertices).rows[0];
        let position = positions.get(plane).or(positions.get(&negative(plane)));
        let &i = position.ok_or("cylinder: no row vanishes on a piece")?;
        for row in [&rows[(i + 1) % m], &rows[(i + m - 1) % m]] {
            let within = piece.vertices.iter().all(|&v| surface.value(row, v) >= 0);
            require(within, "cylinder: a piece passes a neighbouring row")?;
        }
        sides[i].push(piece);
    }
    let one_sheet = sides.iter().all(|side| count_parts(surface, side) <= 1);
    require(one_sheet, "cylinder: the pieces on a row are not connected")
}

pub fn ridge(surface: &Surface, pieces: &[Piece], ridge: Indices) -> Result<String> {
    let near = Vec::from_iter(pieces.iter().filter(|piece| is_subset(&ridge, &piece.vertices)));
    let members = ridge_table(surface, &near).remove(&ridge).ok_or("ridge: it is no real ridge")?;
    require(!is_sound(surface, &near, &ridge, &members), "ridge: it is sound")?;
    Ok(format!("the ridge {ridge:?}, which is in {} piece(s), is not sound", members.len()))
}

pub fn apart(surface: &Surface, pieces: &[Piece], row: Numbers) -> Result<String> {
    let row = surface.vector(row)?;
    let is_on = |piece: &&Piece| piece.vertices.iter().all(|&v| surface.value(&row, v) == 0);
    let parts = count_parts(surface, &Vec::from_iter(pieces.iter().filter(is_on)));
    require(parts > 1, "apart: the pieces are connected")?;
    Ok(format!("the pieces on which {row:?} vanishes fall into {parts} parts"))
}
