//! The `macropru` command.

fn main() -> std::process::ExitCode {
    macropru::cli::main()
}
