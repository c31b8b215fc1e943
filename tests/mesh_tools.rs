//! Meshes as real tools write them are read, and judged correctly.
#![cfg(feature = "cli")]

use std::fs;
use std::path::Path;
use std::process::Command;

use tempfile::tempdir;

const HULLCERT: &str = env!("CARGO_BIN_EXE_hullcert");

/// An octahedron with one apex at this height: convex above 0, and dented below.
fn octahedron(apex: f32) -> String {
    let vertices = format!("1.5 0 0\n0 1.5 0\n-1.5 0 0\n0 -1.5 0\n0 0 -2.25\n0 0 {apex}\n");
    let sides = (0..4).map(|side| (side, (side + 1) % 4));
    let facets: String = sides.map(|(a, b)| format!("3 {a} {b} 5\n3 {b} {a} 4\n")).collect();
    format!("OFF\n6 8 0\n{vertices}{facets}")
}

const APEXES: [(f32, &str); 2] = [(0.125, "holds"), (-0.125, "reflex")];

fn run(folder: &Path, program: &str, arguments: &[&str]) {
    let output = Command::new(program).args(arguments).current_dir(folder).output().unwrap();
    assert!(output.status.success(), "{program}: {}", String::from_utf8_lossy(&output.stderr));
}

/// For each claim `holds`, the kind of its fault, or the message of its error.
fn findings(folder: &Path, arguments: &[&str]) -> Vec<String> {
    let output = Command::new(HULLCERT)
        .args(["check", "--json"])
        .args(arguments)
        .current_dir(folder)
        .output()
        .unwrap();
    let finding = |line: &str| {
        let report: serde_json::Value = serde_json::from_str(line).unwrap();
        let fields = [&report["fault"]["kind"], &report["message"], &report["verdict"]];
        fields.into_iter().find_map(|field| field.as_str()).unwrap().to_owned()
    };
    String::from_utf8(output.stdout).unwrap().lines().map(finding).collect()
}

#[test]
#[ignore = "needs trimesh"]
fn what_trimesh_writes_is_judged_correctly() {
    const EXPORT: &str = "
import trimesh
mesh = trimesh.load('in.off')
mesh.visual.vertex_colors = [10, 13, 0, 255]
for name in ['a.off', 'a.obj', 'a.stl', 'a.ply']:
    mesh.export(name)
mesh.export('normals.obj', include_normals=True)
mesh.export('text.stl', file_type='stl_ascii')
mesh.export('text.ply', encoding='ascii', vertex_normal=True)
box = trimesh.creation.box().apply_translation([5, 0, 0])
trimesh.Scene({'mesh': mesh, 'box': box}).export('scene.obj')
";
    for (apex, expected) in APEXES {
        let folder = tempdir().unwrap();
        let folder = folder.path();
        fs::write(folder.join("in.off"), octahedron(apex)).unwrap();
        run(folder, "python3", &["-c", EXPORT]);
        let names = ["a.off", "a.obj", "a.stl", "a.ply", "normals.obj", "text.stl", "text.ply"];
        assert_eq!(findings(folder, &names), [expected; 7]);
        assert_eq!(findings(folder, &["scene.obj", "--objects"]), [expected, "holds"]);
    }
}

#[test]
#[ignore = "needs assimp"]
fn what_assimp_writes_is_judged_correctly() {
    for (apex, expected) in APEXES {
        let folder = tempdir().unwrap();
        let folder = folder.path();
        fs::write(folder.join("in.off"), octahedron(apex)).unwrap();
        for format in ["obj", "objnomtl", "stl", "stlb", "ply", "plyb"] {
            let name = format!("out.{format}");
            run(folder, "assimp", &["export", "in.off", &name, &format!("-f{format}")]);
            assert_eq!(findings(folder, &[&name, "--weld"]), [expected], "{format}");
        }
    }
}

#[test]
#[ignore = "needs openscad"]
fn what_openscad_writes_is_judged_correctly() {
    for (model, expected) in [
        ("hull() { cube(2); translate([3, 0.5, 1]) cube(1); }", "holds"),
        ("difference() { cube(2); translate([1, 1, -1]) cube(4); }", "reflex"),
        ("cube(1); translate([3, 0, 0]) cube(1);", "disconnected"),
    ] {
        let folder = tempdir().unwrap();
        let folder = folder.path();
        fs::write(folder.join("in.scad"), model).unwrap();
        for format in ["off", "asciistl", "binstl"] {
            let name = format!("out.{format}");
            run(folder, "openscad", &["--export-format", format, "-o", &name, "in.scad"]);
            assert_eq!(findings(folder, &[&name]), [expected], "{model} as {format}");
        }
    }
}
