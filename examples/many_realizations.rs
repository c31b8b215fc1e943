//! Builds a complex's wheels once, and checks it as one vertex moves: `cargo run --example many_realizations`.

use hullcert::{Complex, Error};

fn main() -> Result<(), Error> {
    let around = [[0, 1], [1, 2], [2, 3], [3, 0]];
    let octahedron = Complex::new(3, around.iter().flat_map(|&[a, b]| [[a, b, 4], [a, b, 5]]))?;
    for shift in [0.0, 0.5, 1.0, 1.5, 2.0, 2.0 + 1e-15, 2.5] {
        let vertices = [
            [1.0, 0.0, 0.0],
            [0.0, 1.0, 0.0],
            [-1.0, 0.0, 0.0],
            [0.0, -1.0, 0.0],
            [shift, 0.0, 1.0],
            [0.0, 0.0, -1.0],
        ];
        match octahedron.realize(vertices)?.check()?.fault() {
            None => println!("shift {shift}: convex"),
            Some(fault) => {
                println!("shift {shift}: {} at vertex {}", fault.kind().name(), fault.vertices()[0])
            }
        }
    }
    Ok(())
}
