//! The proof that the pieces bound a convex body.

use super::*;

/// Reads values ahead of their use, so that their cache misses overlap. It decides nothing.
fn prefetch(values: impl Iterator<Item = usize>) {
    std::hint::black_box(values.max());
}

/// A union-find structure.
pub struct Parts {
    parents: Indices,
    pub count: usize,
}

impl Parts {
    pub fn new(count: usize) -> Self {
        Self { parents: (0..count).collect(), count }
    }

    fn root(&mut self, mut i: usize) -> usize {
        while self.parents[i] != i {
            self.parents[i] = self.parents[self.parents[i]];
            i = self.parents[i];
        }
        i
    }

    pub fn join(&mut self, members: &[usize]) {
        prefetch(members.iter().map(|&member| self.parents[self.parents[member]]));
        for &member in members {
            let (a, b) = (self.root(members[0]), self.root(member));
            self.parents[a.max(b)] = a.min(b);
            self.count -= usize::from(a != b);
        }
    }
}

/// If the increasing set is a corner of the piece, what its two ridges have beside it.
pub fn spokes<'a>(piece: &'a Piece, corner: &[usize]) -> Option<[&'a [usize]; 2]> {
    if let Some(cell) = &piece.cell {
        return cell.corners.get(corner).map(|[a, b]| [&a[..], &b[..]]);
    }
    let mut beside = piece.vertices.chunks(1).filter(|v| corner.binary_search(&v[0]).is_err());
    let spokes = [beside.next()?, beside.next()?];
    (beside.next().is_none() && corner.len() + 2 == piece.vertices.len()).then_some(spokes)
}

fn real_corners(surface: &Surface, piece: &Piece) -> usize {
    if let Some(cell) = &piece.cell {
        return cell.corners.keys().filter(|corner| surface.is_real(corner)).count();
    }
    // A corner of a simplex is at infinity if the two vertices it leaves out are all the real ones.
    let at_infinity = match piece.vertices.iter().filter(|&&v| surface.is_real(&[v])).count() {
        1 => surface.n - 1,
        2 if !surface.closed => 1,
        _ => 0,
    };
    surface.n * (surface.n - 1) / 2 - at_infinity
}

/// Requirements 1 and 2, and the rays for requirement 3.
pub fn corner(surface: &Surface, pieces: &[Piece], walk: &mut Walk) -> Result<Vec<Vector>> {
    require(increases(&walk.vertices), "corner: the vertices do not increase")?;
    prefetch(walk.pieces.iter().filter_map(|&p| Some(pieces.get(p)?.vertices[0])));
    let pairs = walk.pieces.iter().map(|&p| spokes(pieces.get(p)?, &walk.vertices));
    let pairs: Vec<_> = pairs.collect::<Option<_>>().ok_or("corner: a piece does not have it")?;
    let last = pairs.last().ok_or("corner: there is no piece")?;
    require(surface.is_real(&walk.vertices), "corner: it is at infinity")?;

    let normals = std::mem::take(&mut walk.normals).map(|normal| surface.vector(normal));
    let normals: Vec<Vector> = normals.into_iter().collect::<Result<_>>()?;
    let ends = normals.iter().map(|normal| normal.iter().rposition(|x| *x != 0));
    let in_echelon = increases([None].into_iter().chain(ends));
    require(in_echelon, "corner: the normals are not in echelon form")?;
    let view =
        |vertex: &[Integer]| Vec::from_iter(normals.iter().map(|normal| dot(normal, vertex)));
    let orthogonal = walk.vertices.iter().all(|&v| is_zero(&view(&surface.vertices[v])));
    require(orthogonal, "corner: a normal is not orthogonal to it")?;

    let start = if last.contains(&pairs[0][0]) { pairs[0][0] } else { pairs[0][1] };
    let (mut spoke, mut rim) = (start, Vec::with_capacity(pairs.len()));
    for [a, b] in pairs {
        require(spoke == a || spoke == b, "corner: two pieces in a row share no ridge")?;
        rim.push(&surface.vertices[spoke[0]][..]);
        spoke = if spoke == a { b } else { a };
    }
    require(spoke == start, "corner: the walk is not closed")?;
    prefetch(
        rim.iter().copied().flatten().map(|x| x.as_limbs().first().map_or(0, |&x| x as usize)),
    );
    Ok(rim.into_iter().map(view).collect())
}

pub fn convex(cert: &mut Certificate, surface: &Surface, pieces: &[Piece]) -> Result<()> {
    let (mut previous, mut listed, mut pointed) = (None, 0, false);
    let mut parts = Parts::new(pieces.len());
    while let Some(mut walk) = take!(cert, Corner) {
        let rays = corner(surface, pieces, &mut walk)?;
        let turns = wheel::wheel(&rays).map_err(|fault| format!("corner: the wheel is {fault}"))?;
        pointed |= turns > 2;
        parts.join(&walk.pieces);
        listed += walk.pieces.len();
        require(previous.as_ref() < Some(&walk.vertices), "convex: the corners do not increase")?;
        previous = Some(walk.vertices);
    }
    let pairs: usize = pieces.iter().map(|piece| real_corners(surface, piece)).sum();
    require(listed == pairs, "convex: a corner, or a piece at a corner, is missing")?;
    let rank = surface.span(&pieces[0].vertices).rank();
    require(rank == surface.n, "convex: piece 0 does not have rank n")?;
    if let Some(Record::Cylinder { inside, rows }) = take!(cert, Cylinder {}) {
        require(!surface.bounded, "cylinder: the surface is bounded")?;
        return ridges::cylinder(surface, pieces, inside, rows);
    }
    require(previous.is_some(), "convex: there is neither a corner nor a cylinder")?;
    require(parts.count == 1, "convex: the corners do not connect the pieces")?;
    require(surface.closed || pointed, "convex: the surface is unbounded with no pointed wheel")
}

pub fn extreme(cert: &mut Certificate, surface: &Surface, pieces: &[Piece]) -> Result<()> {
    let mut stars: Vec<Vec<&Indices>> = vec![Vec::new(); surface.vertices.len()];
    for piece in pieces {
        piece.vertices.iter().for_each(|&v| stars[v].push(&piece.vertices));
    }
    let used: Indices = surface.used_indices().collect();
    for &v in &used {
        let row = take!(cert, Extreme).ok_or("grammar: expected an `extreme` record")?;
        let row = surface.vector(row)?;
        let is_cut = |u: usize| surface.value(&row, u) < 0;
        let near = if surface.bounded { &stars[v][..] } else { &[&used] };
        let alone = near.iter().copied().flatten().all(|&u| is_cut(u) == (u == v));
        require(alone, "extreme: the row does not cut off just this vertex")?;
    }
    Ok(())
}
