//! The auditor's commands.

use super::arguments;
use super::bars::Bars;
use super::status::{Ended, Status};
use super::terminal::say;
use crate::audit::{self, Change, Diff, Effect, Settings, TableChange};
use crate::base::words::{all_of, code, some_of};
use crate::base::{Code, Problem};
use crate::engine::lineage::option_text;

pub fn explain(arguments: &arguments::Explain) -> Ended {
    let arguments::Explain { spec, name } = arguments;
    let checked = match spec.spec.is_dir() {
        true if !spec.set.is_empty() => {
            let problem = Problem::new(
                Code::ConflictingKeys,
                "a run folder is explained as it was run, so `--set` does not apply",
            );
            return Err(problem.help("remove `--set`, or name the spec").into());
        }
        true => audit::reopen_as_run(&audit::Stored::open(&spec.spec)?, spec.data.clone())?,
        false => super::run::load(spec, None)?,
    };
    say(checked.program.explain(name)?);
    let Settings { overrides, as_of } = &checked.settings;
    let flags = overrides
        .iter()
        .map(|(name, value)| format!("--set {name}={value}"));
    let flags = all_of(
        flags
            .chain(as_of.map(|period| format!("--as-of {period}")))
            .map(code),
    );
    if !flags.is_empty() {
        say(format!("\nThe command line gave {flags}."));
    }
    Ok(Status::Success)
}

fn table_lines(tables: &[TableChange]) -> String {
    let line = |TableChange {
                    table,
                    only_in,
                    gap,
                }: &TableChange| {
        format!(
            "\n    {table}: {}",
            only_in.map_or_else(|| gap.to_string(), |side| format!("only in the {side}"))
        )
    };
    tables.iter().map(line).collect()
}

fn change(
    Change {
        entry,
        key,
        first,
        second,
        variables,
    }: &Change,
) -> String {
    let line = match (entry.as_str(), key.as_str()) {
        (_, "") => format!(
            "{entry}: only in the {}",
            if first.is_null() { "second" } else { "first" }
        ),
        ("", name) | (name, "value") => {
            format!("{name}: {} → {}", option_text(first), option_text(second))
        }
        _ => format!(
            "{entry}, {key}: {} → {}",
            option_text(first),
            option_text(second)
        ),
    };
    line + &table_lines(variables)
}

fn effect(
    Effect {
        entry,
        causes,
        after,
        tables,
    }: &Effect,
) -> String {
    let place = if after.is_empty() {
        "is the first to differ".to_owned()
    } else {
        format!("differs after {}", some_of(after.iter().map(code)))
    };
    let cause = if causes.is_empty() {
        "though no option or input behind it changed".to_owned()
    } else {
        format!("from the change to {}", some_of(causes.iter().map(code)))
    };
    format!("{} {place}, {cause}{}", code(entry), table_lines(tables))
}

fn print(
    Diff {
        same,
        engines,
        options,
        inputs,
        results,
    }: &Diff,
    tolerance: f64,
) {
    if engines[0] != engines[1] {
        say(format!(
            "The first is by macropru {}, and the second by {}.",
            code(&engines[0]),
            code(&engines[1])
        ));
    }
    let within = if tolerance > 0.0 {
        format!(", within {tolerance:e}")
    } else {
        String::new()
    };
    if *same {
        return say(format!("No change in options, inputs or results{within}."));
    }
    let parts: [(&str, Vec<String>, &str); 3] = [
        ("Options", options.iter().map(change).collect(), ""),
        ("Inputs", inputs.iter().map(change).collect(), ""),
        ("Results", results.iter().map(effect).collect(), &within),
    ];
    for (title, lines, within) in parts {
        say(if lines.is_empty() {
            format!("{title}: no change{within}.")
        } else {
            format!("{title}:\n  {}", lines.join("\n  "))
        });
    }
}

pub fn diff(arguments: &arguments::Diff) -> Ended {
    let found = audit::diff(
        [&arguments.first, &arguments.second],
        arguments.data.as_deref(),
        arguments.tolerance,
        &Bars,
    )?;
    if arguments.json {
        say(format!("{:#}", serde_json::json!(found)));
    } else {
        print(&found, arguments.tolerance);
    }
    Ok(if found.same {
        Status::Success
    } else {
        Status::Differs
    })
}
