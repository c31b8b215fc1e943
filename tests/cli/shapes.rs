//! Small inputs whose faults are known by construction.

pub const TETRAHEDRON: &str =
    "OFF\n4 4 0\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n3 0 1 2\n3 0 1 3\n3 0 2 3\n3 1 2 3\n";

pub const TETRAHEDRON_EDGES: &str = r#"{"dimension": 3, "vertices": [[0,0,0], [1,0,0], [0,1,0], [0,0,1]],
    "edges": [[0,1], [0,2], [0,3], [1,2], [1,3], [2,3]]}"#;

pub const SQUARE_POINTS: &str =
    "V-representation\nbegin\n4 3 integer\n1 0 0\n1 2 0\n1 0 2\n1 2 2\nend\n";

/// cdd's text for some inequalities in the plane. The first row is on line 4.
pub fn inequalities(rows: &[&str]) -> String {
    format!("H-representation\nbegin\n{} 3 integer\n{}\nend\n", rows.len(), rows.join("\n"))
}

const PYRAMID_FACETS: [[usize; 3]; 6] =
    [[0, 1, 2], [0, 2, 3], [0, 1, 4], [1, 2, 4], [2, 3, 4], [3, 0, 4]];

/// A pyramid that hangs from a unit square at height 1, of which vertex 3 is at this height. Above
/// 1, the square's diagonal from vertex 0 to vertex 2 is reflex.
pub fn pyramid(height: &str) -> String {
    let facets: String = PYRAMID_FACETS.map(|[a, b, c]| format!("3 {a} {b} {c}\n")).concat();
    format!("OFF\n5 6 0\n0 0 1\n1 0 1\n1 1 1\n0 1 {height}\n0.5 0.5 0\n{facets}")
}

/// An OBJ file of such pyramids, each by its name and height, side by side.
pub fn pyramids(objects: &[(&str, &str)]) -> String {
    let object = |(index, (name, height)): (usize, &(&str, &str))| {
        let (x, next, first) = (3 * index, 3 * index + 1, 5 * index + 1);
        let vertices =
            format!("v {x} 0 1\nv {next} 0 1\nv {next} 1 1\nv {x} 1 {height}\nv {x}.5 0.5 0\n");
        let facets = PYRAMID_FACETS.map(|facet| facet.map(|vertex| (first + vertex).to_string()));
        format!(
            "o {name}\n{vertices}{}",
            facets.map(|facet| format!("f {}\n", facet.join(" "))).concat()
        )
    };
    objects.iter().enumerate().map(object).collect()
}

/// A double pyramid over a square, with vertex 6 pushed 0.1 into one facet and vertex 7 pushed 1
/// into the opposite one.
pub const TWO_DENTS: &str = "OFF\n8 12 0\n9 0 0\n0 9 0\n-9 0 0\n0 -9 0\n0 0 9\n0 0 -9\n\
    2.9 2.9 2.9\n-2 -2 -2\n3 0 1 6\n3 1 4 6\n3 4 0 6\n3 1 2 4\n3 2 3 4\n3 3 0 4\n\
    3 0 1 5\n3 1 2 5\n3 3 0 5\n3 2 3 7\n3 3 5 7\n3 5 2 7\n";

/// A 4-simplex with vertex 5 pushed into the facet that is opposite the origin.
pub const DENTED_4D: &str = "nOFF\n4\n6 8 0\n0 0 0 0\n9 0 0 0\n0 9 0 0\n0 0 9 0\n0 0 0 9\n1 1 1 1\n\
    4 0 1 2 3\n4 0 1 2 4\n4 0 1 3 4\n4 0 2 3 4\n4 5 1 2 3\n4 5 1 2 4\n4 5 1 3 4\n4 5 2 3 4\n";

/// A plane curve whose vertex 2 is reflex.
pub const ARROWHEAD: &str = "nOFF\n2\n4 4 0\n0 0\n4 0\n1 1\n0 4\n2 0 1\n2 1 2\n2 2 3\n2 3 0\n";
