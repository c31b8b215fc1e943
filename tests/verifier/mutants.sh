#!/usr/bin/env bash
# mutants.sh FOLDER [OPTION...]: runs cargo-mutants on the verifier, in a package at FOLDER that holds only
# the verifier and its tests, so that a mutant builds in seconds. The options go to cargo-mutants.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
mkdir -p "$1" && cd "$1"
mkdir -p src/bin tests
cp -r "$root/src/bin/hullcert-verify" src/bin
cp -r "$root/tests/verifier" tests
cp "$root/Cargo.lock" .
sed 's|"main.rs"|"src/bin/hullcert-verify/main.rs"|' src/bin/hullcert-verify/alone.toml > Cargo.toml
cat >> Cargo.toml <<'END'

[dev-dependencies]
fastrand = "2"
tempfile = "3"

[profile.dev]
debug = false

[profile.dev.package."*"]
opt-level = 2
END

# A mutant may loop while it allocates. The oracle is slow, and the tests of the source's text would be unfair.
ulimit -d 4000000
cargo mutants --in-place --timeout 60 "${@:2}" --cargo-arg=--test=verifier -- -- --skip source:: --skip oracle --skip in_the_source
