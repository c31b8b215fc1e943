//! Real hull programs.

use super::Scratch;

const POLYHEDRA: &str = "--family flat,bits64,unbounded,empty,redundant,equations,apex,rays";

/// `qconvex Fv`, without its first facet of more than three vertices.
const QHULL_WRAPPER: &str = r#"qconvex Fv | awk '
    NR == 1 { next }
    $1 > 3 && !dropped { dropped = 1; next }
    { kept[count++] = $0 }
    END { print count; for (i = 0; i < count; i++) print kept[i] }'"#;

/// lrs, without its first facet on which more than three points lie.
const CDD_WRAPPER: &str = r#"lrs "$1" | awk '
    NR == FNR { if (NF == 4) point[count++] = $0; next }
    NF == 4 && /^[-0-9 ]*$/ && !dropped {
        on = 0
        for (i = 0; i < count; i++) {
            split(point[i], x)
            on += $1 + $2 * x[2] + $3 * x[3] + $4 * x[4] == 0
        }
        if (on > 3) { dropped = 1; next }
    }
    { print }' "$1" -"#;

#[test]
#[ignore = "needs lrs"]
fn lrs_passes() {
    let scratch = Scratch::new();
    scratch.stress("--send cdd --cases 200 --timeout 100", &["lrs"]).expect(0, "200 held");
    scratch.stress(&format!("{POLYHEDRA} --cases 64 --timeout 100"), &["lrs"]).expect(0, "64 held");
}

#[test]
#[ignore = "needs cdd"]
fn exact_cdd_passes() {
    let (scratch, cdd) = (Scratch::new(), ["cddexec_gmp", "--rep"]);
    scratch.stress("--send cdd --cases 200 --timeout 100", &cdd).expect(0, "200 held");
    scratch.stress(&format!("{POLYHEDRA} --cases 64 --timeout 100"), &cdd).expect(0, "64 held");
}

#[test]
#[ignore = "needs qhull"]
fn the_triangulation_of_qconvex_in_four_dimensions_is_refuted_and_shrunk() {
    for family in ["", "--family grid"] {
        let scratch = Scratch::new();
        let flags = format!("--send qhull --dim 4 --out found {family}");
        scratch.stress(&flags, &["qconvex", "Qt", "i"]).expect(1, "wrong answer");
        assert!(scratch.found_points() <= 12, "{}", scratch.read("found/input"));
        scratch.run("hullcert-verify found/certificate.jsonl", &[]).expect(1, "proved false");
    }
}

#[test]
#[ignore = "needs qhull and lrs"]
fn a_wrapper_that_drops_a_large_facet_is_caught_with_at_most_six_points() {
    let starts = ["", "--family cube", "--family permutohedron", "--family sphere", "--family box"];
    for (format, wrapper) in [("qhull", QHULL_WRAPPER), ("cdd", CDD_WRAPPER)] {
        for (seed, family) in starts.iter().cycle().take(10).enumerate() {
            let scratch = Scratch::new();
            let flags = format!("--send {format} --seed {seed} --out found {family}");
            let file: &[&str] = if format == "cdd" { &["sh", "{}"] } else { &[] };
            scratch
                .stress(&flags, &[&["sh", "-c", wrapper], file].concat())
                .expect(1, "wrong answer");
            assert!(scratch.found_points() <= 6, "{flags}\n{}", scratch.read("found/input"));
            let files =
                if format == "cdd" { "--input found/input --input found/output" } else { "" };
            let verify = format!("hullcert-verify found/certificate.jsonl {files}");
            scratch.run(&verify, &[]).expect(1, "proved false");
        }
    }
}

#[test]
#[ignore = "needs Normaliz and SciPy"]
fn the_adapters_carry_answers_back() {
    let adapters = concat!(env!("CARGO_MANIFEST_DIR"), "/adapters");
    let scratch = Scratch::new();
    let flags = "--family cube,sphere --cases 4 --timeout 100";
    scratch.stress(flags, &[&format!("{adapters}/normaliz.sh"), "{}"]).expect(0, "4 held");
    scratch.stress(flags, &[&format!("{adapters}/scipy_hull.py")]).expect(0, "4 held");
}
