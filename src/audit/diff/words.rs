//! A comparison as plain text.

use super::{Change, Diff, Effect, Latest, TableChange};
use crate::base::Text;
use crate::base::words::{code, count, some_of};
use crate::report::Listing;

/// What `--latest` prints fits a screen: so many tables, which share so many lines, after so many of options and of inputs.
const MOST_TABLES: usize = 3;
const TABLE_LINES: usize = 24;
const CHANGE_LINES: usize = 5;
const WIDTH: usize = 120;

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

fn listing_lines(listing: &Listing, most_rows: usize) -> Vec<String> {
    let rows = listing.rows.iter().take(most_rows).map(|(cells, _)| cells);
    let rows: Vec<&Vec<Text>> = [&listing.columns].into_iter().chain(rows).collect();
    let padded = |(column, cell): (usize, &Text)| {
        let width = rows
            .iter()
            .map(|row| row[column].chars().count())
            .max()
            .unwrap_or(0);
        if column < listing.text_columns {
            format!("  {cell:<width$}")
        } else {
            format!("  {cell:>width$}")
        }
    };
    let mut lines = vec![format!("\n{}", listing.title)];
    for row in &rows {
        lines.push(row.iter().enumerate().map(padded).collect());
    }
    if listing.rows.len() > most_rows {
        lines.push(format!(
            "  `--page` and `--json` have {}.",
            count(listing.rows.len() - most_rows, "smaller change")
        ));
    }
    lines
}

fn latest_lines(latest: &Latest) -> Vec<String> {
    let mut listings = latest.listings();
    listings.truncate(MOST_TABLES);
    // A table has four lines besides its rows.
    let most_rows = (TABLE_LINES / listings.len().max(1) - 4).min(12);
    let mut lines: Vec<String> = listings
        .iter()
        .flat_map(|listing| listing_lines(listing, most_rows))
        .collect();
    let others = some_of(latest.moved().skip(MOST_TABLES).map(code));
    lines.extend(
        (!others.is_empty()).then(|| format!("\n`--page` and `--json` also have {others}.")),
    );
    lines.push(format!("\n{}", latest.summary()));
    lines.extend(latest.signal_sentences());
    lines.extend(latest.notes.iter().cloned());
    lines
}

fn part(title: &str, changes: impl Iterator<Item = String>, within: &str) -> String {
    let changes: Vec<String> = changes.collect();
    if changes.is_empty() {
        format!("{title}: no change{within}.")
    } else {
        format!("{title}:\n  {}", changes.join("\n  "))
    }
}

/// Its first lines, each cut to the width of a screen.
fn brief(part: &str) -> String {
    let cut = |line: &str| match line.char_indices().nth(WIDTH - 1) {
        Some((end, _)) => format!("{}…", &line[..end]),
        None => line.to_owned(),
    };
    let mut lines: Vec<String> = part.lines().map(cut).collect();
    if lines.len() > CHANGE_LINES {
        let further = lines.split_off(CHANGE_LINES - 1).len();
        lines.push(format!(
            "  Without `--latest` there are {further} more lines."
        ));
    }
    lines.join("\n")
}

impl Diff {
    /// `tolerance` is the one that it was made with.
    pub fn text(&self, tolerance: f64) -> String {
        let mut lines = Vec::new();
        let [first, second] = &self.engines;
        if first != second {
            lines.push(format!(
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
        if self.same {
            lines.push(format!("No change in options, inputs or results{within}."));
            return lines.join("\n");
        }
        for (title, changes) in [("Options", &self.options), ("Inputs", &self.inputs)] {
            let whole = part(title, changes.iter().map(change), "");
            lines.push(if self.latest.is_some() {
                brief(&whole)
            } else {
                whole
            });
        }
        match &self.latest {
            Some(latest) => lines.extend(latest_lines(latest)),
            None => lines.push(part("Results", self.results.iter().map(effect), &within)),
        }
        lines.join("\n")
    }
}
