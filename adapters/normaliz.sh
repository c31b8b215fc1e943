#!/bin/sh
# Usage: normaliz.sh POINTS [OPTION...]
# Takes a file of qhull's points, and prints the .out file of Normaliz for their polytope.
# Normaliz reads and writes only files, and these go beside the input.
set -eu
project=${1%.*}
awk 'NR == 1 { print "amb_space", $1; next }
     NR == 2 { print "vertices", $1; next }
     { print $0, 1 }' "$1" > "$project.in"
shift
normaliz --SupportHyperplanes -x=1 "$@" "$project" >&2
cat "$project.out"
