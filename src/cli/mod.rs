//! The command line: arguments, progress, messages and exit status.

mod arguments;
mod author;
mod bars;
mod check;
mod data;
mod diff;
mod explain;
mod init;
mod replay;
mod run;
mod samples;
mod signals;
mod status;
mod terminal;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::Parser;

use self::arguments::{Cli, Command};
use self::status::Status;

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    ExitCode::from(status_of(std::env::args_os()))
}

/// Runs the command that these arguments name, after the program's own name, and returns its exit status. It takes
/// over the process: its threads, its Ctrl-C and, on wrong usage, its end.
pub fn status_of(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let Cli { command, threads } = Cli::parse_from(arguments);
    command.check_settings();
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if !crate::sources::formats::is_reading() {
            report(panic);
        }
    }));
    signals::clean_up_on_signals();
    // If the pool cannot be built, rayon falls back on what the system gives.
    let _ = rayon::ThreadPoolBuilder::new()
        .num_threads(threads.map_or(0, usize::from))
        .stack_size(64 << 20)
        .build_global();
    let ended = match command {
        Command::Check(arguments) => check::check(&arguments),
        Command::Run(arguments) => run::run(&arguments),
        Command::Replay(arguments) => replay::replay(arguments),
        Command::Sign(arguments) => replay::sign(arguments),
        Command::Diff(arguments) => diff::diff(&arguments),
        Command::Explain(arguments) => explain::explain(&arguments),
        Command::Init(arguments) => init::init(&arguments),
        Command::Inspect(arguments) => data::inspect(&arguments),
        Command::Fetch(arguments) => data::fetch(&arguments),
        Command::Lsp(arguments) => author::lsp(arguments),
        Command::Schema => author::schema(),
        Command::Completions(arguments) => author::completions(&arguments),
        Command::Doc(arguments) => author::doc(&arguments),
    };
    let ended = ended.and_then(|status| Ok(terminal::check_said().map(|()| status)?));
    let status = ended.unwrap_or_else(|failure| {
        terminal::failure(&failure);
        Status::Failed
    });
    status as u8
}
