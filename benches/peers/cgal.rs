//! Builds the CGAL peer.

use std::fs;
use std::io::Result;
use std::path::Path;
use std::process::Command;

use crate::measure::Job;
use crate::workloads::output_of;

const PROGRAM: &str = "./cgal_check";

pub fn job(surface: &str) -> Result<Job> {
    if !Path::new(PROGRAM).exists() {
        // CGAL 5.5 passes the mesh by value for each facet, which is quadratic. A fair peer does not.
        let header = fs::read_to_string("/usr/include/CGAL/convexity_check_3.h")?;
        fs::create_dir_all("include/CGAL")?;
        fs::write(
            "include/CGAL/convexity_check_3.h",
            header.replace("convex(Polyhedron P,", "convex(const Polyhedron& P,"),
        )?;
        let source = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/peers/cgal_check.cpp");
        output_of(Command::new("g++").args([
            "-std=c++17",
            "-O3",
            "-DNDEBUG",
            "-Iinclude",
            source,
            "-lgmp",
            "-lmpfr",
            "-o",
            PROGRAM,
        ]))?;
    }
    Ok(Job::new(PROGRAM, &[surface]))
}
