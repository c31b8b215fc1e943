//! Facets that are no simplices, in four and more dimensions.

use fastrand::Rng;
use hullcert::{Claim, FaultKind};

use crate::oracle::{Point, hull_facets, subsets};
use crate::shapes::{Shape, integers};
use crate::verified;

/// The hull of some points of a small grid, with the points inside its faces listed too.
pub fn grid_hull(rng: &mut Rng, dimension: usize) -> Shape {
    loop {
        let mut points: Vec<Point> = (0..dimension + 7)
            .map(|_| (0..dimension).map(|_| rng.i32(0..3).into()).collect())
            .collect();
        points.sort();
        points.dedup();
        let facets = hull_facets(&points);
        if !facets.is_empty() {
            return Shape { points, facets };
        }
    }
}

/// The cube, and its faces of each codimension from 1 to 3.
fn cube(dimension: usize) -> (Vec<Point>, [Vec<Vec<usize>>; 3]) {
    let points = (0..1 << dimension)
        .map(|i| (0..dimension).map(|axis| (2 * (i >> axis & 1)).into()).collect())
        .collect();
    let faces = |codimension: usize| {
        let masks = subsets(&(0..dimension).collect::<Vec<_>>(), codimension)
            .into_iter()
            .map(|axes| axes.iter().map(|axis| 1 << axis).sum());
        let parallel = |mask: usize| {
            (0..1usize << dimension)
                .filter(move |at| at & !mask == 0)
                .map(move |at| (0..1 << dimension).filter(|i| i & mask == at).collect())
        };
        masks.flat_map(parallel).collect()
    };
    (points, [1, 2, 3].map(faces))
}

#[test]
fn hulls_of_grid_points_hold_and_are_open_without_any_one_facet() {
    let mut rng = Rng::with_seed(1);
    for dimension in [2, 4, 4, 5].repeat(15) {
        let mut shape = grid_hull(&mut rng, dimension);
        shape.shear(&mut rng, 40);
        assert_eq!(verified(&shape.claim()), None, "{shape:?}");
        shape.facets.remove(rng.usize(..shape.facets.len()));
        assert_eq!(verified(&shape.claim()), Some(FaultKind::Open), "{shape:?}");
    }
}

#[test]
fn a_vertex_inside_a_ridge_need_not_be_listed_by_both_facets() {
    let (mut points, [mut facets, ..]) = cube(4);
    points.extend(integers(&[[0, 0, 1, 1]]));
    facets[0].push(16);
    let claim = Claim::surface(&points, &facets).unwrap();
    assert_eq!((verified(&claim), verified(&claim.strict())), (None, Some(FaultKind::Redundant)));
}

#[test]
fn a_cube_in_eight_dimensions_holds() {
    let (points, [facets, ..]) = cube(8);
    assert_eq!(verified(&Claim::surface(points, facets).unwrap()), None);
}

#[test]
fn a_bent_cube_is_not_planar_whatever_is_assumed() {
    let (mut points, [facets, ridges, corners]) = cube(4);
    let poset = |points: &[Point]| Claim::poset(points, &facets, &ridges, &corners).unwrap();
    assert_eq!((verified(&poset(&points)), verified(&poset(&points).assume_cells())), (None, None));
    assert!(poset(&points).check().unwrap().assumes().is_empty());
    assert_eq!(poset(&points).assume_cells().check().unwrap().assumes().len(), 1);
    points[15][0] += 1;
    assert_eq!(
        [poset(&points), poset(&points).assume_cells()].each_ref().map(verified),
        [Some(FaultKind::NonPlanar); 2]
    );
}

#[test]
fn a_tube_closes_up_in_its_top_three_levels_and_is_still_open() {
    let simplex = [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]];
    let points: Vec<[i64; 4]> =
        [0, 1].iter().flat_map(|&w| simplex.map(|[x, y, z]| [x, y, z, w])).collect();
    let prisms = |size: usize| {
        subsets(&[0, 1, 2, 3], size)
            .into_iter()
            .map(|base| base.iter().flat_map(|&i| [i, i + 4]).collect::<Vec<_>>())
    };
    let tube = Claim::poset(points, prisms(3), prisms(2), prisms(1)).unwrap();
    assert_eq!((verified(&tube), verified(&tube.assume_cells())), (Some(FaultKind::Open), None));
}

#[test]
fn lists_that_contradict_the_facets_are_errors() {
    let (points, [facets, ridges, corners]) = cube(4);
    let error = |ridges: &[Vec<usize>], corners: &[Vec<usize>]| {
        Claim::poset(&points, &facets, ridges, corners).unwrap().check().unwrap_err().to_string()
    };
    assert!(error(&ridges[1..], &corners).contains("\"ridges\" does not list"));
    assert!(error(&ridges, &corners[1..]).contains("\"corners\" does not list"));
    assert!(
        error(&ridges, &[&corners[..], &[vec![0, 15]]].concat()).contains("corner 32 is listed")
    );
}
