#!/usr/bin/env bash
# Builds the verifier alone from the output of `cargo package`, as docs/auditing.md says, and replays certs/ with it.
set -euo pipefail
cd "$(dirname "$0")/../.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

cargo package --quiet --no-verify --allow-dirty --target-dir "$scratch"
cd "$scratch"
tar -xf package/hullcert-*.crate
mv hullcert-* source

cp -r source/src/bin/hullcert-verify audit
cp source/Cargo.lock audit
mv audit/alone.toml audit/Cargo.toml
rm -r source/src
cargo build --quiet --manifest-path audit/Cargo.toml --target-dir audit/target

for certificate in source/certs/*.jsonl; do
  expected=1
  if tail -n 1 "$certificate" | grep -q holds; then expected=0; fi
  code=0
  audit/target/debug/hullcert-verify "$certificate" > /dev/null || code=$?
  if [ "$code" != "$expected" ]; then
    echo "$certificate: exit $code, expected $expected" >&2
    exit 1
  fi
done
echo "the verifier builds alone, and replays certs/"
