//! The `hullcert` program. Its code is in the library's private `cli` module, which keeps the
//! public API small.

fn main() -> std::process::ExitCode {
    hullcert::__main()
}
