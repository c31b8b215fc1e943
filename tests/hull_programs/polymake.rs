use super::Scratch;

const OBJECTS: [&str; 10] = [
    "cube(3)",
    "simplex(4)",
    "cyclic(4, 7)",
    "hypersimplex(2, 4)",
    "new Polytope(POINTS => [[1, 2, 3]])",
    "new Polytope(POINTS => [[1, 0, 0], [2, 1, 0], [0, 1, 1]], INPUT_LINEALITY => [[0, 0, 1]])",
    "new Polytope(INEQUALITIES => [[-1, 1, 0], [0, -1, 0]])",
    "new Polytope(INEQUALITIES => [[0, 1, 0, 0], [3, -1, 2, 0]], EQUATIONS => [[1, 1, 1, 1]])",
    "new Cone(INPUT_RAYS => [[1, 0, 0], [1, 2, 0], [1, 1, 0]], INPUT_LINEALITY => [[0, 1, 1]])",
    "new Cone(INEQUALITIES => [[1, 0], [-1, 0], [0, 1], [0, -1]])",
];

#[test]
#[ignore = "needs polymake"]
fn saved_objects_hold_and_other_scalars_are_refused() {
    let scratch = Scratch::new();
    let mut script = "use application 'polytope'; save(dodecahedron(), 'field.poly');\n".to_owned();
    for (index, object) in OBJECTS.iter().enumerate() {
        script +=
            &format!("{{ my $p = {object}; $p->RAYS; $p->FACETS; save($p, 'p.{index}.poly'); }}\n");
    }
    scratch.write("make.pl", &script);
    scratch.run("polymake --script make.pl");
    for index in 0..OBJECTS.len() {
        scratch.run(&format!(
            "rm -f v.ext h.ine proof.jsonl
             hullcert hull p.{index}.poly --cert proof.jsonl
             hullcert convert p.{index}.poly v.ext --side generators
             hullcert convert p.{index}.poly h.ine --side inequalities
             hullcert-verify proof.jsonl --input v.ext --input h.ine ||
             hullcert-verify proof.jsonl --input h.ine --input v.ext"
        ));
    }
    assert!(scratch.exits(2, "hullcert hull field.poly").contains("QuadraticExtension"));
}
