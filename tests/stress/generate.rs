use super::Scratch;

fn families(scratch: &Scratch) -> Vec<String> {
    let list = scratch.run("hullcert gen --list", &[]).out;
    assert!(list.lines().all(|line| line.contains("To break: ")));
    list.lines().map(|line| line.split(' ').next().unwrap().to_owned()).collect()
}

/// Users keep seeds in place of files, so these bytes may never change.
#[test]
fn the_bytes_of_every_family_are_pinned() {
    let scratch = Scratch::new();
    let fnv = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    let line = |family: &String| {
        let flags =
            ["", "--dim 2 --size 9 --seed 5 --shuffle", "--dim 5 --seed 77 --shear --format cdd"];
        let texts =
            flags.map(|flags| scratch.run(&format!("hullcert gen {family} {flags}"), &[]).out);
        assert!(texts.iter().all(|text| !text.is_empty()), "{family}");
        format!("{family} {:016x}\n", texts.concat().bytes().fold(0xcbf2_9ce4_8422_2325, fnv))
    };
    let hashes: String = families(&scratch).iter().map(line).collect();
    assert!(hashes == include_str!("hashes.txt"), "{hashes}");
}

#[test]
fn a_grid_is_written_as_qhull_reads_it() {
    let ran = Scratch::new().run("hullcert gen grid --dim 2 --size 2", &[]);
    assert_eq!(ran.out, "2\n4\n0 0\n0 1\n1 0\n1 1\n");
}

#[test]
fn every_format_holds_the_same_points() {
    let scratch = Scratch::new();
    for dimension in [2, 3, 4] {
        for format in ["qhull", "cdd", "off", "json"] {
            let line = format!("hullcert gen bits64 --dim {dimension} --size 9 --format {format}");
            scratch.write(format, &scratch.run(&line, &[]).out);
            scratch.run("hullcert hull qhull", &[format]).expect(0, "holds");
        }
    }
}

#[test]
fn what_cannot_be_made_is_refused_with_its_cause() {
    for (arguments, cause) in [
        ("cube --dim 200", "past the limit"),
        ("grid --size 4000000000", "past the limit"),
        ("cyclic --dim 1000 --size 2000", "past the limit"),
        ("cube --dim 1", "--dim"),
        ("empty --format off", "use --format cdd"),
        ("cubes", "cube"),
        ("", "FAMILY"),
    ] {
        let ran = Scratch::new().run(&format!("hullcert gen {arguments}"), &[]);
        assert!(ran.expect(2, cause).out.is_empty());
    }
}
