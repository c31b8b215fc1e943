// Exits 0 if CGAL, with exact predicates, finds the OFF file strictly convex; 1 if not; 2 if it cannot read it.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/convexity_check_3.h>

#include <fstream>

using Point = CGAL::Exact_predicates_inexact_constructions_kernel::Point_3;

int main(int count, char* words[]) {
    std::ifstream in(count > 1 ? words[1] : "");
    CGAL::Surface_mesh<Point> surface;
    if (!CGAL::IO::read_OFF(in, surface)) {
        return 2;
    }
    return CGAL::is_strongly_convex_3(surface) ? 0 : 1;
}
