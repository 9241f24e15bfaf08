//! The commands that help to write a spec.

use clap::CommandFactory;

use super::arguments;
use super::status::{Ended, Status};
use super::terminal::say;
use crate::audit::{Disk, Failure};
use crate::library::{reference, schema};
use crate::spec::{Diagnostics, Document, Files};

pub fn doc(arguments: &arguments::Doc) -> Ended {
    if let Some(language) = arguments
        .name
        .as_ref()
        .and_then(|name| name.strip_suffix(".ftl"))
        && let Some(catalogue) = crate::base::Catalogue::source_of(language)
    {
        say(catalogue.trim_end());
        return Ok(Status::Success);
    }
    let mut own = String::new();
    if let Some(spec) = &arguments.spec {
        let (mut files, mut diagnostics) = (Files::default(), Diagnostics::default());
        let document = Document::load(spec, &[], &Disk::new(None), &mut files, &mut diagnostics);
        let Ok(document) = diagnostics.check().and(document) else {
            return Err(Failure {
                diagnostics: diagnostics.iter().cloned().collect(),
                files,
            });
        };
        let wanted = document
            .functions
            .iter()
            .filter(|(name, _)| arguments.name.as_ref().is_none_or(|wanted| wanted == *name));
        own = wanted.map(|(_, formula)| formula.reference()).collect();
    }
    let text = if own.is_empty() {
        reference::topic(arguments.name.as_deref())?
    } else {
        own
    };
    say(text.trim_end());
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
