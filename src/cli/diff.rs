//! `diff`, for people and as JSON.

use super::arguments;
use super::bars::Bars;
use super::check::failure_as_json;
use super::replay::check_apart;
use super::status::{Ended, Status};
use super::terminal::say;
use crate::audit::{self, Change, Comparing, Diff, Effect, Failure, Latest, TableChange};
use crate::base::words::{code, count, some_of};
use crate::report::Listing;

/// The terminal shows so many entities of a headline.
const MOST_ROWS: usize = 12;

fn table_lines(tables: &[TableChange]) -> String {
    tables
        .iter()
        .map(|table| format!("\n    {table}"))
        .collect()
}

fn change(change: &Change) -> String {
    format!("{change}{}", table_lines(&change.variables))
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

fn say_listing(listing: &Listing) {
    let rows = listing.rows.iter().take(MOST_ROWS).map(|(cells, _)| cells);
    let lines: Vec<&Vec<String>> = [&listing.columns].into_iter().chain(rows).collect();
    say(format!("\n{}", listing.title));
    for line in &lines {
        let padded = |(column, cell): (usize, &String)| {
            let width = lines
                .iter()
                .map(|line| line[column].chars().count())
                .max()
                .unwrap_or(0);
            if column < listing.text_columns {
                format!("  {cell:<width$}")
            } else {
                format!("  {cell:>width$}")
            }
        };
        say(line.iter().enumerate().map(padded).collect::<String>());
    }
    if listing.rows.len() > MOST_ROWS {
        say(format!(
            "  `--page` and `--json` have {}.",
            count(listing.rows.len() - MOST_ROWS, "smaller change")
        ));
    }
}

fn say_latest(latest: &Latest) {
    latest.listings().iter().for_each(say_listing);
    say(format!("\n{}", latest.summary()));
    latest
        .signal_sentences()
        .iter()
        .chain(&latest.notes)
        .for_each(say);
}

fn say_part(title: &str, lines: &[String], within: &str) {
    say(if lines.is_empty() {
        format!("{title}: no change{within}.")
    } else {
        format!("{title}:\n  {}", lines.join("\n  "))
    });
}

fn print(found: &Diff, tolerance: f64) {
    let [first, second] = &found.engines;
    if first != second {
        say(format!(
            "The first is by macropru {}, and the second by {}.",
            code(first),
            code(second)
        ));
    }
    let within = if tolerance > 0.0 {
        format!(", within {tolerance:e}")
    } else {
        String::new()
    };
    if found.same {
        return say(format!("No change in options, inputs or results{within}."));
    }
    say_part(
        "Options",
        &found.options.iter().map(change).collect::<Vec<_>>(),
        "",
    );
    say_part(
        "Inputs",
        &found.inputs.iter().map(change).collect::<Vec<_>>(),
        "",
    );
    match &found.latest {
        Some(latest) => say_latest(latest),
        None => say_part(
            "Results",
            &found.results.iter().map(effect).collect::<Vec<_>>(),
            &within,
        ),
    }
}

/// Also writes the page, if one is asked for.
fn compare(arguments: &arguments::Diff) -> Result<Diff, Failure> {
    let paths = [arguments.first.as_path(), arguments.second.as_path()];
    if let Some(page) = &arguments.page {
        paths
            .iter()
            .filter(|path| path.is_dir())
            .try_for_each(|folder| check_apart(page, folder))?;
    }
    let how = Comparing {
        data: arguments.data.as_deref(),
        tolerance: arguments.tolerance,
        latest: arguments.latest || arguments.page.is_some(),
    };
    let found = audit::diff(paths, how, &Bars)?;
    if let Some((page, latest)) = arguments.page.as_ref().zip(found.latest.as_ref()) {
        found.write_page(latest, paths, page)?;
    }
    Ok(found)
}

pub fn diff(arguments: &arguments::Diff) -> Ended {
    let found = match compare(arguments) {
        Err(failure) if arguments.json => {
            say(format!("{:#}", failure_as_json(&failure)));
            return Ok(Status::Failed);
        }
        found => found?,
    };
    if arguments.json {
        say(format!("{:#}", serde_json::json!(found)));
    } else {
        print(&found, arguments.tolerance);
        if let Some(page) = &arguments.page {
            say(format!("Wrote {}.", page.display()));
        }
    }
    Ok(if found.same {
        Status::Success
    } else {
        Status::Differs
    })
}
