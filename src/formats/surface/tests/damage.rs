use fastrand::Rng;

use super::*;

const INSERTS: &[&str] = &[
    "\n",
    "\r",
    " ",
    "#",
    "-",
    "/",
    "\\",
    "\"",
    "[",
    "]",
    "{",
    "}",
    ",",
    "e",
    ".",
    "0",
    "ü",
    "\u{feff}",
    "\0",
    "999999999",
    "99999999999999999999",
    "1e-400",
    "OFF",
    "solid",
    "end",
];

fn damage(bytes: &mut Vec<u8>, rng: &mut Rng) {
    let start = rng.usize(..=bytes.len());
    let end = bytes.len().min(start + rng.usize(..3).pow(4));
    match rng.u8(..8) {
        0 => bytes.truncate(start),
        1 => drop(bytes.splice(start..start, bytes[start..end].to_vec())),
        2 | 3 => bytes[start..end].fill_with(|| rng.u8(..)),
        4 => drop(bytes.drain(start..end)),
        _ => drop(bytes.splice(start..end, INSERTS[rng.usize(..INSERTS.len())].bytes())),
    }
}

#[test]
fn a_damaged_file_gives_a_clean_error_or_a_well_formed_surface() {
    let texts = [
        pyramid_off(),
        pyramid_off().replace("OFF", "3"),
        meshes::obj(),
        meshes::text_stl(),
        meshes::text_ply(),
    ];
    let forms = [
        json::PYRAMID,
        json::SKELETON,
        json::UNBOUNDED,
        json::SPHERICAL,
        json::POSET,
        json::STANDARD,
    ];
    let binaries = [meshes::binary_ply(true, "\n"), meshes::binary_stl("", &[[[1.0; 3]; 3]; 2])];
    let mut rng = Rng::with_seed(5);
    for sample in texts.map(Vec::from).into_iter().chain(forms.map(Vec::from)).chain(binaries) {
        for _ in 0..1500 {
            let mut bytes = sample.clone();
            (0..rng.u8(1..4)).for_each(|_| damage(&mut bytes, &mut rng));
            match try_read(&bytes).map(|file| file.claim) {
                Ok(Claim::Surface(surface)) => {
                    let (Cells::Polygons(lists)
                    | Cells::Hulls(lists)
                    | Cells::Edges(lists)
                    | Cells::Poset { facets: lists, .. }) = &surface.cells;
                    assert!(
                        lists
                            .items()
                            .iter()
                            .all(|&index| (index as usize) < surface.vertices.len())
                    );
                }
                Ok(_) => {}
                Err(error) => {
                    let message = error.to_string();
                    assert!(
                        message.starts_with("f:") && !message.contains(char::is_control),
                        "{message:?}"
                    );
                }
            }
        }
    }
}
