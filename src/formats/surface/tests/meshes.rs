use super::*;
use crate::formats::Object;

const OBJ_FACETS: &str = "f 1 2 3 4\nf 1 2 5\nf 2 3 5\nf 3 4 5\nf 4 1 5\n";

pub fn obj() -> String {
    vertex_lines("v ", "") + OBJ_FACETS
}

pub fn text_stl() -> String {
    let vertex = |&index: &u32| {
        let [x, y, z] = VERTICES[index as usize];
        format!("  vertex {x} {y} {z}\n")
    };
    let facet = |facet: &[u32]| {
        let vertices: String = facet.iter().map(vertex).collect();
        format!("facet normal 0 0 0\n outer loop\n{vertices} endloop\nendfacet\n")
    };
    format!("solid a pyramid\n{}endsolid a pyramid\n", FACETS.map(facet).concat())
}

pub fn binary_stl(title: &str, triangles: &[[[f32; 3]; 3]]) -> Vec<u8> {
    let mut bytes = format!("{title:80}").into_bytes();
    bytes.extend((triangles.len() as u32).to_le_bytes());
    for triangle in triangles {
        let floats = [f32::NAN; 3].into_iter().chain(triangle.concat());
        bytes.extend(floats.flat_map(f32::to_le_bytes).chain([0, 0]));
    }
    bytes
}

fn ply_header(format: &str) -> String {
    format!(
        "ply\nformat {format} 1.0\ncomment no end_header yet\n\
         element vertex 5\nproperty uchar red\nproperty short x\nproperty float y\nproperty double z\n\
         element face 5\nproperty list uchar int vertex_indices\nproperty list ushort float texcoord\n\
         element nothing 1000000000\nend_header\n"
    )
}

pub fn text_ply() -> String {
    ply_header("ascii") + &vertex_lines("10 ", "") + &facet_lines(" 1 0.5")
}

pub fn binary_ply(big_endian: bool, line_end: &str) -> Vec<u8> {
    let format = if big_endian { "binary_big_endian" } else { "binary_little_endian" };
    let mut values: Vec<Vec<u8>> = Vec::new();
    for [x, y, z] in VERTICES {
        values.extend([
            vec![b'\n'],
            (x as i16).to_le_bytes().into(),
            y.to_le_bytes().into(),
            f64::from(z).to_le_bytes().into(),
        ]);
    }
    for facet in FACETS {
        values.push(vec![facet.len() as u8]);
        values.extend(facet.iter().map(|index| index.to_le_bytes().into()));
        values.extend([1u16.to_le_bytes().into(), f32::NAN.to_le_bytes().into()]);
    }
    if big_endian {
        values.iter_mut().for_each(|value| value.reverse());
    }
    [ply_header(format).replace('\n', line_end).into_bytes(), values.concat()].concat()
}

fn objects(text: String) -> Vec<(String, Vec<u32>)> {
    read(text).objects.into_iter().map(|Object { name, facets }| (name, facets)).collect()
}

#[test]
fn every_dialect_of_obj_gives_the_same_surface() {
    for text in [
        obj(),
        obj().to_uppercase(),
        format!("Exported pyramid\nmtllib C:\\models\\\n{}vt 0 0\nvn 0 0 1\ns off\nl 1 3\n", obj()),
        obj().replace("f 1 2 5", "f 1/1/1 2//1 5/1 # note"),
        obj().replace("f 1 2 5", "f -5 -4 -1"),
        obj().replace("f 1 2 5", "f 1 \\\n 2\\\n5"),
        vertex_lines("v\t", " 1.0") + OBJ_FACETS,
        OBJ_FACETS.to_owned() + &vertex_lines("v ", " 0.5 0.5 0.5"),
    ] {
        assert_pyramid(text);
    }
    assert_eq!((read(obj()).first_number, read(pyramid_off()).first_number), (1, 0));
}

#[test]
fn objects_are_those_of_o_or_else_those_of_g() {
    let with = |statements: [&str; 5]| {
        let lines = statements.iter().zip(OBJ_FACETS.lines());
        objects(
            vertex_lines("v ", "")
                + &lines.map(|(before, facet)| format!("{before}\n{facet}\n")).collect::<String>(),
        )
    };
    assert_eq!(with([""; 5]), []);
    assert_eq!(
        with(["g a", "g b", "", "g empty\ng a", ""]),
        [("a".into(), vec![0, 3, 4]), ("b".into(), vec![1, 2])]
    );
    assert_eq!(
        with(["", "o hull#1 # note", "g side", "o hull#1", ""]),
        [("unnamed".into(), vec![0]), ("hull#1".into(), vec![1, 2]), ("hull#1".into(), vec![3, 4])]
    );
}

#[test]
fn a_fault_in_an_obj_is_named_with_its_line() {
    for (old, new, place, cause) in [
        ("f 1 2 5", "f 0 2 5", "f:7:", "from 1"),
        ("f 1 2 5", "f 1 2 6", "f:7:", "the vertex 6 is out of range"),
        ("f 1 2 5", "f 1 2 -6", "f:7:", "past the first vertex"),
        ("f 1 2 5", "f 1 2 4294967297", "f:7:", "not the number of a vertex"),
        ("f 1 2 5", "surf 0 1 0 1 1 2 3 4", "f:7:", "\"surf\" is not supported"),
        ("v 2 0 0", "v 2 0", "f:2:", "this one has 2"),
        ("v 2 0 0", "v 2 0 0 2", "f:2:", "weight"),
        ("v 0 0 0", "v0 0 0", "f:1:", "no OBJ statement"),
        ("f 4 1 5", "f 4 1 \\", "f:10:", "cut short"),
    ] {
        assert_refused(obj().replacen(old, new, 1), place, cause);
    }
}

#[test]
fn a_text_stl_is_welded_by_value_in_order_of_first_appearance() {
    assert_pyramid(text_stl());
    assert_pyramid(text_stl().to_uppercase());
    assert_pyramid(text_stl().replace("end", "end "));
    assert_pyramid(
        text_stl().replacen("vertex 0 0 0", "vertex -0.0 0e5 +0", 1).replacen("0.5", "500e-3", 1),
    );
    let apart = read(text_stl().replacen("0.5", "0.50000000000000000001", 1));
    assert_eq!(surface(&apart).vertices.len(), 6);
}

#[test]
fn each_solid_of_an_stl_is_an_object() {
    let solids = objects(text_stl() + &text_stl().replace("a pyramid", "other"));
    assert_eq!(
        solids,
        [("a pyramid".into(), (0..5).collect()), ("other".into(), (5..10).collect())]
    );
}

#[test]
fn a_binary_stl_is_welded_and_exact_whatever_its_title() {
    let [a, b] = [[0.1, 0.0, 0.0], [0.0, 1.0, 0.0]];
    for title in ["", "solid part\nfacet", "OFF\n", "{", "ply\n"] {
        let file = read(binary_stl(title, &[[a, b, [0.0; 3]], [[-0.0; 3], b, a]]));
        assert_eq!(surface(&file).cells, Cells::Polygons([[0, 1, 2], [2, 1, 0]].iter().collect()));
        assert_eq!(surface(&file).vertices.row(0), [134217728, 13421773, 0, 0]);
        assert!(!file.roundable);
    }
}

#[test]
fn a_fault_in_an_stl_is_named() {
    assert_refused(text_stl().replace("endsolid a pyramid\n", ""), "f:37:", "cut short");
    assert_refused(text_stl().replacen(" endloop\n", "", 1), "f:8:", "expected vertex or endloop");
    assert_refused(text_stl().replacen("2 0 0", "2 0 0 1", 1), "f:5:", "goes on");
    for count in [2, 10_000] {
        let whole = binary_stl("", &vec![[[1.0; 3]; 3]; count]);
        assert_refused(&whole[..whole.len() - 1], "f:", "cut short");
        assert_refused([&whole[..], &[0; 50]].concat(), "f:", "goes on");
    }
    assert_refused(binary_stl("", &[[[f32::INFINITY; 3]; 3]]), "f:", "in triangle 0");
}

#[test]
fn a_ply_gives_the_same_surface_as_text_and_in_both_orders() {
    assert_pyramid(text_ply());
    assert_pyramid(text_ply().to_uppercase());
    assert_pyramid(text_ply().replace("red", "x or Röte"));
    for line_end in ["\n", "\r\n", "\r"] {
        assert_pyramid(binary_ply(false, line_end));
        assert_pyramid(binary_ply(true, line_end));
    }
}

#[test]
fn a_negative_integer_in_a_binary_ply_keeps_its_sign() {
    let header = "ply\nformat binary_big_endian 1.0\nelement face 1\nproperty list char char vertex_index\n\
                  element vertex 1\nproperty char x\nproperty int16 y\nproperty ushort z\nend_header\n";
    let file = read([header.as_bytes(), &[1, 0, 0xff, 0xff, 0xfe, 0xff, 0xfe]].concat());
    assert_eq!(surface(&file).vertices.row(0), [1, -1, -2, 65534]);
    assert_refused([header.as_bytes(), &[1, 0xff]].concat(), "f:", "\"-1\" is not");
}

#[test]
fn a_fault_in_a_ply_is_named() {
    for (old, new, place, cause) in [
        ("vertex 5", "vertex 4000000000", "f:4:", "past the limit"),
        ("face 5", "face 6", "f:23:", "ends after 5 of 6"),
        ("face 5", "face 4", "f:23:", "goes on"),
        ("element face", "element tristrips", "f:9:", "tristrips is not supported"),
        ("double z", "double w", "f:13:", "x, y and z"),
        ("double z", "double y", "f:8:", "repeated"),
        ("double z", "quad z", "f:8:", "no PLY type"),
        ("10 2 2 0", "2 2 0", "f:16:", "fewer values"),
        ("10 2 2 0", "10 2 2 0 0", "f:16:", "more values"),
        ("3 1 2 4", "3 1 2 5", "f:21:", "out of range"),
    ] {
        assert_refused(text_ply().replacen(old, new, 1), place, cause);
    }
    let whole = binary_ply(false, "\n");
    assert_refused(&whole[..whole.len() - 1], "f:", "cut short");
    assert_refused([&whole[..], &[0]].concat(), "f:", "goes on");
}
