//! The paper's bounds: the time for each corner-ridge incidence, by size, dimension and bit length.
//!
//! Checks run through the library on one thread. Making the claim is not timed.

mod shapes;

use std::time::{Duration, Instant};

use fastrand::Rng;
use hullcert::Claim;
use hullcert::rug::Integer;

const DIMENSIONS: [usize; 5] = [3, 4, 6, 8, 10];
const BIT_LENGTHS: [u32; 5] = [8, 32, 64, 256, 1024];

/// The median over at least three checks and half a second.
fn nanoseconds_each(claim: &Claim, incidences: usize) -> String {
    let (start, mut times) = (Instant::now(), Vec::new());
    while times.len() < 3 || start.elapsed() < Duration::from_millis(500) {
        let begun = Instant::now();
        assert!(claim.check().unwrap().holds());
        times.push(begun.elapsed());
    }
    times.sort();
    (times[times.len() / 2].as_nanos() / incidences as u128).to_string()
}

fn standard(surface: &Claim) -> Claim {
    Claim::standard(&surface.inner_normals().unwrap()).unwrap()
}

fn by_size() {
    println!("| Incidences | Standard form | Simplicial | 1-skeleton |\n|--:|--:|--:|--:|");
    for wanted in [10_000, 100_000, 1_000_000] {
        let mut mesh = shapes::spindle(wanted / 6);
        // Long numbers at every size, so that only the size differs. A mere factor would cancel in the normals.
        let longest = mesh.points.iter().flatten().map(|x| x.abs()).max().unwrap();
        let stretch = |point: [i64; 3]| {
            [0, 1, 2].map(|i| point[i] * ((1 << 34) / longest) + point[(i + 1) % 3])
        };
        mesh.points.iter_mut().for_each(|point| *point = stretch(*point));
        let sides =
            mesh.facets.iter().flat_map(|facet| [0, 1, 2].map(|i| [facet[i], facet[(i + 1) % 3]]));
        let skeleton = Claim::skeleton(&mesh.points, sides.filter(|[a, b]| a < b)).unwrap();
        let (surface, incidences) =
            (Claim::surface(&mesh.points, &mesh.facets).unwrap(), 3 * mesh.facets.len());
        let times = [standard(&surface), surface, skeleton]
            .map(|claim| nanoseconds_each(&claim, incidences));
        println!("| {incidences} | {} |", times.join(" | "));
    }
}

/// A cross-polytope on random axes, and its number of incidences.
fn cross_polytope(dimension: usize, bits: u32) -> (Claim, usize) {
    let mut rng = Rng::with_seed(1);
    let mut random =
        |_| (0..bits).fold(Integer::new(), |value, _| value * 2 + u32::from(rng.bool()));
    let axes: Vec<Vec<Integer>> =
        (0..dimension).map(|_| (0..dimension).map(&mut random).collect()).collect();
    let points = axes.iter().flat_map(|axis| {
        [1, -1].map(|sign| axis.iter().map(|x| x.clone() * sign).collect::<Vec<_>>())
    });
    let facets = (0..1usize << dimension)
        .map(|signs| (0..dimension).map(|axis| 2 * axis + (signs >> axis & 1)).collect::<Vec<_>>());
    (Claim::surface(points, facets).unwrap(), (dimension * (dimension - 1) / 2) << dimension)
}

fn by_dimension_and_length(title: &str, form: impl Fn(Claim) -> Claim, dimensions: &[usize]) {
    println!("\n| {title} | {} |", BIT_LENGTHS.map(|bits| format!("{bits} bits")).join(" | "));
    println!("|--:|{}", "--:|".repeat(BIT_LENGTHS.len()));
    for &dimension in dimensions {
        let times = BIT_LENGTHS.map(|bits| {
            let (surface, incidences) = cross_polytope(dimension, bits);
            nanoseconds_each(&form(surface), incidences)
        });
        println!("| {dimension} | {} |", times.join(" | "));
    }
}

fn main() {
    rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global().unwrap();
    println!("Nanoseconds for each corner-ridge incidence\n");
    by_size();
    by_dimension_and_length("Simplicial, dimension", |surface| surface, &DIMENSIONS);
    by_dimension_and_length(
        "Standard form, dimension",
        |surface| standard(&surface),
        &DIMENSIONS[..4],
    );
}
