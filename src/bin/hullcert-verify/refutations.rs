//! Proofs that a surface is not as claimed. Each gives the place in words.

use super::convex::{corner, spokes};
use super::*;

/// The refutations that come before the pieces.
pub fn quick(
    cert: &mut Certificate,
    surface: &Surface,
    facets: &[Indices],
    edges: Option<usize>,
) -> Result<Option<String>> {
    Ok(Some(match cert.next()? {
        Record::Crowded(count) => crowded(surface, edges, count)?,
        Record::Rank(facet) => rank(surface, facets, facet)?,
        Record::Crossing { facet, terms } => crossing(surface, facets, facet, terms)?,
        Record::Redundant(terms) => redundant(surface, terms)?,
        Record::Foreign(vertex) => points::foreign(surface, vertex)?,
        Record::Outside { point, row } => points::outside(surface, point, row)?,
        other => return Ok(cert.put_back(other)),
    }))
}

/// The refutations that come after the pieces.
pub fn faulty(
    cert: &mut Certificate,
    surface: &Surface,
    pieces: &[Piece],
) -> Result<Option<String>> {
    Ok(Some(match cert.next()? {
        Record::Ridge(vertices) => ridges::ridge(surface, pieces, vertices)?,
        Record::Apart(row) => ridges::apart(surface, pieces, row)?,
        Record::Beyond { piece, vertices } => beyond(surface, pieces, piece, vertices)?,
        Record::Wheel(walk) => wheel(surface, pieces, walk)?,
        other => return Ok(cert.put_back(other)),
    }))
}

fn crowded(surface: &Surface, edges: Option<usize>, count: usize) -> Result<String> {
    require(edges == Some(count), "crowded: this is not the number of edges")?;
    require(count + 6 > 3 * surface.used_indices().count(), "crowded: the edges are not too many")?;
    Ok("there are more than 3V - 6 edges".into())
}

fn rank(surface: &Surface, facets: &[Indices], f: usize) -> Result<String> {
    let rank = surface.span(facets.get(f).ok_or("rank: no such facet")?).rank();
    require(rank != surface.n, "rank: the facet has rank n")?;
    Ok(format!("the vertices of facet {f} have rank {rank}"))
}

fn crossing(surface: &Surface, facets: &[Indices], f: usize, terms: [Terms; 2]) -> Result<String> {
    let polygon = facets.get(f).filter(|_| surface.has_polygons()).ok_or("crossing: no polygon")?;
    let [a, b] = terms.map(|terms| -> Result<(Indices, Vector)> {
        let point = sum(&terms, 4, |i| Some(&surface.vertices[*polygon.get(i)?]))?;
        require(negatives(&terms).count() == 0, "crossing: a weight is negative")?;
        let positions: Indices = terms.iter().map(|term| term.0).collect();
        let is_edge = matches!(positions[..], [i, j] if j - i == 1 || j - i == polygon.len() - 1);
        require(positions.len() == 1 || is_edge, "crossing: neither a vertex nor an edge")?;
        Ok((positions, primitive(point)))
    });
    let (a, b) = (a?, b?);
    require(a.0 != b.0, "crossing: the positions are the same")?;
    require(a.1 == b.1, "crossing: the points differ")?;
    Ok(format!("facet {f} meets itself, at its positions {:?} and {:?}", a.0, b.0))
}

fn redundant(surface: &Surface, terms: Terms) -> Result<String> {
    require(surface.strict, "redundant: the claim is not strict")?;
    let sum = sum(&terms, surface.n + 1, |v| surface.used_vertex(v))?;
    require(is_zero(&sum), "redundant: the sum is not zero")?;
    let [v] = negatives(&terms).collect::<Indices>()[..] else {
        return Err("redundant: not exactly one weight is negative".into());
    };
    Ok(format!("vertex {v} is a combination of others"))
}

fn beyond(surface: &Surface, pieces: &[Piece], p: usize, pair: [usize; 2]) -> Result<String> {
    let piece = &pieces.get(p).ok_or("beyond: no such piece")?.vertices;
    let [plane] = &surface.span(piece).rows[..] else {
        return Err("beyond: the piece does not have rank n".into());
    };
    let [a, b] = pair.map(|v| surface.used_vertex(v).ok_or("beyond: a vertex is not used"));
    require(dot(plane, a?) * dot(plane, b?) < 0, "beyond: the vertices are not on opposite sides")?;
    Ok(format!("the vertices {pair:?} are on opposite sides of the piece {piece:?}"))
}

fn wheel(surface: &Surface, pieces: &[Piece], mut walk: Walk) -> Result<String> {
    let rays = corner(surface, pieces, &mut walk)?;
    require(set(walk.pieces).len() == rays.len(), "wheel: a piece is repeated")?;
    let at_corner = pieces.iter().filter_map(|piece| spokes(piece, &walk.vertices)).count();
    let fault = wheel::wheel(&rays).err().or((at_corner > rays.len()).then_some("pinched"));
    Ok(format!("the corner {:?} is {}", walk.vertices, fault.ok_or("wheel: it is convex")?))
}
