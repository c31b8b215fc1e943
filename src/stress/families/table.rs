//! The families, in the order in which `stress` takes them.

use super::{Class, Family, clouds, polytopes, precision, systems};

fn power(base: usize, exponent: usize) -> usize {
    base.saturating_pow(exponent as u32)
}

fn factorial(order: usize) -> usize {
    (1..=order).fold(1, usize::saturating_mul)
}

/// What most families share: the size is the number of points, which are at least a simplex.
const POINTS: Family = Family {
    name: "",
    class: Class::Incidence,
    what: "",
    breaks: "",
    default_size: 24,
    least_size: |d| d + 1,
    rows: |_, n| n,
    words: |_, _| 1,
    make: clouds::small_box,
};

/// A polytope that the dimension decides. The size is the number of further points.
const POLYTOPE: Family = Family { default_size: 12, least_size: |_| 0, ..POINTS };

pub static FAMILIES: &[Family] = &[
    Family {
        name: "simplex",
        what: "a simplex, and N points on its faces",
        breaks: "tests for a point on a facet or an edge",
        rows: |d, n| n.saturating_add(d + 1),
        make: polytopes::simplex_faces,
        ..POLYTOPE
    },
    Family {
        name: "pyramid",
        what: "a pyramid over a cube, and N points on its faces",
        breaks: "code that takes facets for simplices, or vertices for simple",
        rows: |d, n| n.saturating_add(power(2, d - 1)).saturating_add(1),
        make: polytopes::pyramid,
        ..POLYTOPE
    },
    Family {
        name: "prism",
        what: "a prism over a simplex, and N points on its faces",
        breaks: "parallel facets and edges",
        rows: |d, n| n.saturating_add(2 * d),
        make: polytopes::prism,
        ..POLYTOPE
    },
    Family {
        name: "cube",
        what: "a cube, and N points on its faces",
        breaks: "merging and triangulating coplanar facets",
        rows: |d, n| n.saturating_add(power(2, d)),
        make: polytopes::cube,
        ..POLYTOPE
    },
    Family {
        name: "cross",
        what: "a cross-polytope, and N points on its faces",
        breaks: "first simplices chosen from the extremes of the axes",
        rows: |d, n| n.saturating_add(2 * d),
        make: polytopes::cross,
        ..POLYTOPE
    },
    Family {
        name: "grid",
        what: "the grid with N points a side",
        breaks: "ties in every comparison; simplices of zero volume",
        default_size: 3,
        least_size: |_| 2,
        rows: |d, n| power(n, d),
        make: clouds::whole_grid,
        ..POINTS
    },
    Family {
        name: "box",
        what: "N random points in a small box",
        breaks: "coincidences that nobody planned for",
        make: clouds::small_box,
        ..POINTS
    },
    Family {
        name: "repeated",
        what: "N points, most of them copies",
        breaks: "edges of length zero; vertices listed twice",
        least_size: |d| d + 2,
        make: clouds::repeated,
        ..POINTS
    },
    Family {
        name: "collinear",
        what: "N points on a few segments, the first three on one",
        breaks: "normals of length zero; flat first simplices",
        least_size: |d| d + 2,
        make: clouds::collinear,
        ..POINTS
    },
    Family {
        name: "sphere",
        what: "N integer points on one sphere",
        breaks: "choices of the farthest point; every point is a vertex",
        least_size: |d| 2 * d,
        make: clouds::sphere,
        ..POINTS
    },
    Family {
        name: "paraboloid",
        what: "a grid with N points a side, lifted to a paraboloid",
        breaks: "Delaunay triangulations of cocircular points",
        default_size: 4,
        least_size: |_| 3,
        rows: |d, n| power(n, d - 1),
        make: clouds::paraboloid,
        ..POINTS
    },
    Family {
        name: "zero-one",
        what: "N vertices of the unit cube, or all if it has fewer",
        breaks: "pivoting among many bases of one facet",
        default_size: 6,
        make: clouds::zero_one,
        ..POINTS
    },
    Family {
        name: "cyclic",
        what: "N points on the moment curve",
        breaks: "room for facets; coordinates of very different sizes",
        default_size: 12,
        words: |d, n| 1 + d * n.ilog2() as usize / 128,
        make: polytopes::cyclic,
        ..POINTS
    },
    Family {
        name: "product",
        what: "the product of two cyclic polytopes of N points each",
        breaks: "insertion orders, whose partial hulls outgrow the whole",
        default_size: 5,
        least_size: |d| d.div_ceil(2) + 1,
        rows: |_, n| power(n, 2),
        words: |d, n| 1 + d * n.ilog2() as usize / 128,
        make: polytopes::cyclic_product,
        ..POINTS
    },
    Family {
        name: "cut",
        what: "the cut polytope of a graph with --dim edges, and N points on its faces",
        breaks: "facets that hold most of the vertices",
        default_size: 0,
        rows: |d, n| n.saturating_add(power(2, polytopes::cut_nodes(d) - 1)),
        make: polytopes::cut,
        ..POLYTOPE
    },
    Family {
        name: "birkhoff",
        what: "a Birkhoff polytope, projected unless --dim is a square, and N points on its faces",
        breaks: "triangulations far larger than the answer",
        default_size: 0,
        rows: |d, n| n.saturating_add(factorial(polytopes::birkhoff_order(d))),
        make: polytopes::birkhoff,
        ..POLYTOPE
    },
    Family {
        name: "permutohedron",
        what: "a permutohedron, and N points on its faces",
        breaks: "large slanted facets, none of them a simplex",
        default_size: 0,
        rows: |d, n| n.saturating_add(factorial(d + 1)),
        make: polytopes::permutohedron,
        ..POLYTOPE
    },
    Family {
        name: "bits24",
        class: Class::Precision,
        what: "N points with coordinates up to 2^24, where floats end",
        breaks: "differences and products in single precision",
        make: precision::edge_of::<24, 0>,
        ..POINTS
    },
    Family {
        name: "bits32",
        class: Class::Precision,
        what: "N points with coordinates on both sides of 2^31 and 2^32",
        breaks: "32-bit coordinates and 64-bit determinants",
        make: precision::edge_of::<32, 1>,
        ..POINTS
    },
    Family {
        name: "sliver",
        class: Class::Precision,
        what: "N points of a slanted plate or needle, one unit thick and 2^20 to 2^48 long",
        breaks: "tests for flat input; normals of thin facets",
        make: precision::sliver,
        ..POINTS
    },
    Family {
        name: "near-facet",
        class: Class::Precision,
        what: "N points, on and one unit off a facet of a simplex of side 2^44 to 2^52",
        breaks: "tolerances",
        least_size: |d| d + 2,
        make: precision::near_facet,
        ..POINTS
    },
    Family {
        name: "bits53",
        class: Class::Precision,
        what: "N points with coordinates up to 2^53, where doubles end",
        breaks: "differences and products in double precision",
        make: precision::edge_of::<53, 0>,
        ..POINTS
    },
    Family {
        name: "bits64",
        class: Class::Demanding,
        what: "N points with coordinates on both sides of 2^63 and 2^64",
        breaks: "reading into doubles or 64-bit integers; overflow checks",
        make: precision::edge_of::<64, 1>,
        ..POINTS
    },
    Family {
        name: "flat",
        class: Class::Demanding,
        what: "N points in a slanted subspace",
        breaks: "code that takes full dimension for granted; equations in the answer",
        least_size: |d| d,
        make: clouds::flat,
        ..POINTS
    },
    Family {
        name: "unbounded",
        class: Class::Polyhedron,
        what: "N inequalities that leave rays, and for some seeds a line",
        breaks: "rays and lines in the answer",
        default_size: 8,
        least_size: |_| 1,
        make: systems::unbounded,
        ..POINTS
    },
    Family {
        name: "empty",
        class: Class::Polyhedron,
        what: "N inequalities that sum to a contradiction",
        breaks: "the search for a first vertex; printing the empty set",
        default_size: 8,
        least_size: |_| 2,
        make: systems::empty,
        ..POINTS
    },
    Family {
        name: "redundant",
        class: Class::Polyhedron,
        what: "a cube's inequalities, and N that repeat them, touch it or miss it",
        breaks: "ties in the ratio test; removing redundancy",
        default_size: 12,
        least_size: |_| 1,
        rows: |d, n| n.saturating_add(2 * d),
        make: systems::redundant,
        ..POINTS
    },
    Family {
        name: "equations",
        class: Class::Polyhedron,
        what: "a cube cut by N inequalities, and by equations stated or hidden",
        breaks: "finding the affine hull",
        default_size: 4,
        least_size: |_| 0,
        rows: |d, n| n.saturating_add(4 * d),
        make: systems::equations,
        ..POINTS
    },
    Family {
        name: "apex",
        class: Class::Polyhedron,
        what: "a pyramid with N inequalities through its apex",
        breaks: "cycling, and vertices printed once for each basis",
        default_size: 12,
        least_size: |d| 2 * d - 2,
        rows: |_, n| n.saturating_add(1),
        make: systems::apex,
        ..POINTS
    },
    Family {
        name: "rays",
        class: Class::Polyhedron,
        what: "a simplex, N further rays and points, and for some seeds a line",
        breaks: "generators at infinity",
        default_size: 8,
        least_size: |_| 1,
        rows: |d, n| n.saturating_add(d + 2),
        make: systems::rays,
        ..POINTS
    },
];
