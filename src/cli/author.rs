//! The commands that help to write a spec.

use clap::CommandFactory;

use super::arguments;
use super::status::{Ended, Status};
use super::terminal::say;
use crate::library::{reference, schema};

pub fn doc(arguments: &arguments::Doc) -> Ended {
    say(reference::topic(arguments.name.as_deref())?.trim_end());
    Ok(Status::Success)
}

pub fn schema_text() -> String {
    format!("{:#}", schema::schema())
}

pub fn schema() -> Ended {
    say(schema_text());
    Ok(Status::Success)
}

pub fn completions(arguments: &arguments::Completions) -> Ended {
    let mut script = Vec::new();
    clap_complete::generate(
        arguments.shell,
        &mut arguments::Cli::command(),
        "macropru",
        &mut script,
    );
    say(String::from_utf8_lossy(&script).trim_end());
    Ok(Status::Success)
}

pub fn lsp(arguments: arguments::Lsp) -> Ended {
    let was_shut_down = crate::editor::serve(arguments.data)?;
    Ok(if was_shut_down {
        Status::Success
    } else {
        Status::Failed
    })
}
