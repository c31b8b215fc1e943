use super::Scratch;

#[test]
#[ignore = "needs qhull"]
fn every_output_of_qconvex_holds_on_random_points() {
    let scratch = Scratch::new();
    for dimension in 2..=5 {
        scratch.run(&format!("rbox 30 D{dimension} z B1000 t{dimension} > p.txt"));
        for (option, target) in [("o", "off"), ("i", "off"), ("Fv", "off"), ("p", "cdd")] {
            scratch.run(&format!("qconvex {option} < p.txt > p.out"));
            scratch.holds_and_binds("p.txt", "p.out", target);
        }
    }
}

#[test]
#[ignore = "needs qhull"]
fn a_box_holds_as_vertex_sets_and_as_hyperplanes() {
    let scratch = Scratch::new();
    for dimension in 2..=4 {
        scratch.run(&format!("rbox c 5 D{dimension} t1 > p.txt"));
        for (option, target) in [("Fv", "off"), ("n", "cdd"), ("FD n", "cdd")] {
            scratch.run(&format!("qconvex {option} < p.txt > p.out"));
            scratch.holds_and_binds("p.txt", "p.out", target);
        }
    }
    assert!(scratch.exits(2, "qconvex i < p.txt | hullcert hull p.txt -").contains("`Qt i`"));
    scratch.run("rbox c h D3 > p.txt; qconvex Fd i < p.txt | hullcert hull p.txt -");
}

const SAVE: &str = "
import numpy as np
from scipy.spatial import ConvexHull

points = np.random.default_rng(1).normal(size=(60, 3))
hull = ConvexHull(points)
np.savetxt('points.txt', points)
np.savetxt('points.csv', points, delimiter=',', header='x,y,z', comments='')
np.savetxt('simplices.txt', hull.simplices)
np.savetxt('simplices.csv', hull.simplices, fmt='%d', delimiter=',')
np.savetxt('vertices.txt', points[hull.vertices])
np.savetxt('too_few.txt', hull.simplices[1:], fmt='%d')
box = np.array([[x, y, z] for x in (0, 3) for y in (0, 1) for z in (-2, 2)])
np.savetxt('box.txt', box)
np.savetxt('equations.txt', ConvexHull(box).equations)
";

#[test]
#[ignore = "needs SciPy"]
fn the_arrays_of_scipy_hold_as_numpy_saves_them() {
    let scratch = Scratch::new();
    scratch.write("save.py", SAVE);
    scratch.run("python3 save.py");
    scratch.holds_and_binds("points.txt", "simplices.txt", "off");
    scratch.holds_and_binds("points.csv", "simplices.csv", "off");
    scratch.holds_and_binds("points.csv", "vertices.txt", "cdd");
    scratch.holds_and_binds("box.txt", "equations.txt", "cdd");
    scratch.exits(1, "hullcert hull points.txt too_few.txt");
}
