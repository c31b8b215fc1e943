//! The statement about a surface, and the order of its proof (SPEC.md, section 3).

use super::*;

pub struct Surface {
    pub n: usize,
    pub cells: Cells,
    pub strict: bool,
    pub closed: bool,
    pub bounded: bool,
    pub vertices: Vec<Vector>,
    pub used: Vec<bool>,
    /// Empty unless the claim is `points`.
    pub points: Vec<Vector>,
}

impl Surface {
    pub fn used_vertex(&self, v: usize) -> Option<&Vector> {
        self.vertices.get(v).filter(|_| self.used[v])
    }

    pub fn used_indices(&self) -> impl Iterator<Item = usize> {
        (0..self.used.len()).filter(|&v| self.used[v])
    }

    pub fn is_real(&self, set: &[usize]) -> bool {
        self.closed || set.iter().any(|&v| self.vertices[v][0] > 0)
    }

    pub fn has_polygons(&self) -> bool {
        matches!(self.cells, Cells::Polygons | Cells::Edges)
    }

    pub fn vector(&self, numbers: Numbers) -> Result<Vector> {
        vector(numbers, self.n + 1)
    }

    /// The product of a row with a vertex.
    pub fn value(&self, row: &Vector, v: usize) -> Integer {
        dot(row, &self.vertices[v])
    }

    pub fn span(&self, set: &[usize]) -> Span {
        Span::of(set.iter().map(|&v| &self.vertices[v]), self.n + 1)
    }
}

pub fn prove(cert: &mut Certificate, header: &Header, inputs: &[Input]) -> Result<Proved> {
    let (n, cells) = (header.dimension, header.cells.expect("the header was checked"));
    let (mut vertices, mut lists) = (Vec::new(), Vec::new());
    while let Some(numbers) = take!(cert, Vertex) {
        let vertex = vector(numbers, n + 1)?;
        require(!is_zero(&vertex), "statement: a vertex is zero")?;
        require(header.spherical || vertex[0] >= 0, "statement: a vertex has w < 0")?;
        vertices.push(vertex);
    }
    while let Some(list) = match cells {
        Cells::Edges => take!(cert, Edge).map(Vec::from),
        _ => take!(cert, Facet),
    } {
        require(list.iter().all(|&v| v < vertices.len()), "statement: no such vertex")?;
        lists.push(list);
    }
    let points = if header.claim == Claim::Points { points::read(cert, n)? } else { Vec::new() };
    files::bind_surface(inputs, header, &vertices, &lists, &points)?;

    if header.weld {
        weld(&vertices, &mut lists);
    }
    if cells == Cells::Edges {
        lists = set(lists.into_iter().map(set).filter(|edge| edge.len() == 2).collect());
    }
    let mut used = vec![false; vertices.len()];
    lists.iter().flatten().for_each(|&v| used[v] = true);
    let closed = header.spherical || lists.iter().flatten().all(|&v| vertices[v][0] > 0);
    let (bounded, strict) = (closed && !header.spherical, header.strict);
    require(points.is_empty() || bounded, "statement: the surface of points is not bounded")?;
    let surface = Surface { n, cells, strict, closed, bounded, vertices, used, points };
    require(!lists.is_empty(), "statement: there is no facet or edge")?;
    require(lists.iter().all(|list| surface.is_real(list)), "statement: a facet is at infinity")?;
    require(!surface.has_polygons() || (bounded && n == 3), "statement: not bounded in R^3")?;
    Ok((describe(&surface, lists.len()), decide(cert, &surface, lists)?))
}

fn weld(vertices: &[Vector], lists: &mut [Indices]) {
    let least: HashMap<_, _> = (0..vertices.len()).rev().map(|v| (&vertices[v], v)).collect();
    lists.iter_mut().flatten().for_each(|v| *v = least[&vertices[*v]]);
}

fn describe(surface: &Surface, lists: usize) -> String {
    let Surface { n, cells, closed, bounded, .. } = *surface;
    let space = if closed && !bounded { "S" } else { "R" };
    let body = match surface.points.len() {
        0 => format!("{} convex body", if closed { "a" } else { "an unbounded" }),
        points => format!("the hull of {points} points"),
    };
    let cells = match cells {
        Cells::Polygons => "polygons",
        Cells::Hulls => "facets, each the hull of its vertices",
        Cells::Poset => "facets\n  assumes: each `cell` record gives all the faces of its facet",
        Cells::Edges => "edges",
    };
    let used = surface.used_indices().count();
    format!("the surface bounds {body} in {space}^{n}\n  surface: {used} vertices, {lists} {cells}")
}

fn decide(cert: &mut Certificate, surface: &Surface, lists: Vec<Indices>) -> Result<Verdict> {
    let edges = (surface.cells == Cells::Edges).then_some(lists.len());
    let facets = if edges.is_some() { faces::faces(surface, &lists) } else { lists };
    if let Some(place) = refutations::quick(cert, surface, &facets, edges)? {
        return Ok(Verdict::Refuted(place));
    }
    let pieces = pieces::read(cert, surface, facets)?;
    if let Some(place) = refutations::faulty(cert, surface, &pieces)? {
        return Ok(Verdict::Refuted(place));
    }
    convex::convex(cert, surface, &pieces)?;
    if surface.strict {
        convex::extreme(cert, surface, &pieces)?;
    }
    if !surface.points.is_empty() {
        points::inside(cert, surface)?;
    }
    Ok(Verdict::Holds)
}
