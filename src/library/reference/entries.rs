//! What the reference says of one function or one kind, in Markdown.

use indexmap::{IndexMap, IndexSet};

use super::examples;
use crate::base::words::{all_of, code};
use crate::library::{
    Body, Fallback, Form, Function, Future, Kind, Method, OutputDecl, Param, Takes,
};

pub fn table<const N: usize>(
    columns: [&str; N],
    rows: impl IntoIterator<Item = [String; N]>,
) -> String {
    let rows: String = rows
        .into_iter()
        .map(|row| {
            format!(
                "| {} |\n",
                row.map(|cell| cell.replace('|', "\\|")).join(" | ")
            )
        })
        .collect();
    format!(
        "| {} |\n|{}\n{rows}\n",
        columns.join(" | "),
        "---|".repeat(N)
    )
}

/// With fewer rows in common, a table is quicker to read whole.
const FEWEST_SHARED: usize = 3;

/// The rows of the kinds that a page has described so far, each with the first kind that has it.
#[derive(Default)]
pub struct Described(IndexMap<Vec<String>, &'static str>);

impl Described {
    /// A table of the rows that are this kind's own, and where to find the others. What is required always stands in it.
    fn table<const N: usize>(
        &mut self,
        kind: &'static str,
        columns: [&str; N],
        rows: impl IntoIterator<Item = [String; N]>,
    ) -> String {
        let rows: Vec<[String; N]> = rows.into_iter().collect();
        let mut shared = IndexMap::<&str, Vec<&String>>::new();
        for row in rows
            .iter()
            .filter(|row| !row.iter().any(|cell| cell == REQUIRED))
        {
            let first = *self.0.entry(row.to_vec()).or_insert(kind);
            shared.entry(first).or_default().push(&row[0]);
        }
        shared.retain(|first, names| *first != kind && names.len() >= FEWEST_SHARED);
        let is_own = |row: &&[String; N]| !shared.values().flatten().any(|name| **name == row[0]);
        let own: Vec<[String; N]> = rows.iter().filter(is_own).cloned().collect();
        let text = if own.is_empty() {
            String::new()
        } else {
            table(columns, own)
        };
        shared.iter().fold(text, |text, (first, names)| {
            format!(
                "{text}As in [`{first}`](#{first}), there are {}.\n\n",
                all_of(names)
            )
        })
    }
}

const REQUIRED: &str = "required";

fn meaning_row((name, meaning): &(&str, &str)) -> [String; 2] {
    [format!("`{name}`"), (*meaning).to_owned()]
}

pub fn meanings(heading: &str, entries: &[(&str, &str)]) -> String {
    table([heading, "meaning"], entries.iter().map(meaning_row))
}

const OPTION_COLUMNS: [&str; 4] = ["option", "takes", "default", "meaning"];

fn option_row(param: &Param) -> [String; 4] {
    let default = match param.fallback {
        Fallback::Required => REQUIRED.to_owned(),
        Fallback::Nothing => "none".to_owned(),
        Fallback::Default(text) => format!("`{text}`"),
    };
    [
        format!("`{}`", param.name),
        param.takes.to_string(),
        default,
        param.doc.to_owned(),
    ]
}

pub fn options(params: &[Param]) -> String {
    table(OPTION_COLUMNS, params.iter().map(option_row))
}

impl Function {
    /// `hp_gap(x, lambda, burn_in = 0, two_sided = false)`.
    pub fn signature(&self) -> String {
        let written = |param: &Param| match (param.fallback, param.takes) {
            (Fallback::Required, _) => param.name.to_owned(),
            (Fallback::Nothing, _) => format!("[{}]", param.name),
            (Fallback::Default(choice), Takes::Choice(_)) => {
                format!("{} = \"{choice}\"", param.name)
            }
            (Fallback::Default(value), _) => format!("{} = {value}", param.name),
        };
        let more = if matches!(&self.body, Body::Pointwise(body) if body.is_variadic()) {
            ", ..."
        } else {
            ""
        };
        format!(
            "{}({}{more})",
            self.name,
            self.params
                .iter()
                .map(written)
                .collect::<Vec<_>>()
                .join(", ")
        )
    }

    pub fn reference(&self) -> String {
        let future = if self.future == Future::Always {
            " It reads the future."
        } else {
            ""
        };
        let mut text = format!(
            "## `{}`\n\n`{}`\n\n{}{future}\n\n",
            self.name,
            self.signature(),
            self.doc
        );
        let explained = self
            .params
            .iter()
            .filter(|param| matches!(self.body, Body::Series(_)) && param.name != "x");
        if explained.clone().next().is_some() {
            let row = |param: &Param| {
                [
                    code(param.name),
                    param.takes.to_string(),
                    param.doc.to_owned(),
                ]
            };
            text += &table(["argument", "takes", "meaning"], explained.map(row));
        }
        text + &examples::of_function(self.name)
    }
}

impl Method {
    /// The formula, and its source if it has one.
    pub fn text(&self) -> String {
        format!(
            "Method: `{}`.{}",
            self.formula,
            if self.source.is_empty() {
                String::new()
            } else {
                format!(" After {}.", self.source)
            }
        )
    }
}

impl Kind {
    /// Its name, what it does and its method.
    pub fn summary(&self) -> String {
        format!(
            "## `{}`\n\n{}\n\n{}\n\n",
            self.name,
            self.doc,
            self.method.text()
        )
    }

    fn criteria(&self, page: &mut Described) -> String {
        let mut text = String::new();
        for param in self.options {
            if let Takes::Criterion(vocabulary) = param.takes {
                text += &format!("The criterion `{}` can use these names.\n\n", param.name);
                let names = [&vocabulary.statistics.concat(), vocabulary.of_entities].concat();
                text += &page.table(
                    self.name,
                    ["name", "meaning"],
                    names.iter().map(meaning_row),
                );
                if !vocabulary.of_slopes.is_empty() {
                    text += "Inside `count`, `all` and `any`, it can also use these, which each slope has.\n\n";
                    text += &meanings("name", vocabulary.of_slopes);
                }
            }
        }
        text
    }

    fn outputs(&self, page: &mut Described) -> String {
        let all: Vec<OutputDecl> = self.declared_outputs().collect();
        let (tables, mut values): (Vec<&OutputDecl>, Vec<&OutputDecl>) =
            all.iter().partition(|output| output.form == Form::Table);
        values.sort_by_key(|output| output.form == Form::Number);
        let mut text = String::new();
        if !values.is_empty() {
            let row = |output: &&OutputDecl| {
                [
                    code(output.name),
                    output.form_in_words().to_owned(),
                    output.doc.to_owned(),
                ]
            };
            text += &format!("### Outputs of `{}`\n\n", self.name);
            text += &page.table(
                self.name,
                ["output", "is a", "meaning"],
                values.iter().map(row),
            );
        }
        if !tables.is_empty() {
            let mut explained = IndexSet::new();
            let row = |output: &&OutputDecl| {
                [
                    code(output.name),
                    output.doc.to_owned(),
                    output.columns_in_words(&mut explained),
                ]
            };
            text += &format!("### Tables of `{}`\n\n", self.name);
            text += &table(
                ["table", "what it holds", "columns"],
                tables.iter().map(row),
            );
        }
        text
    }

    /// Without the rows that the `page` has already.
    pub fn reference(&self, page: &mut Described) -> String {
        [
            self.summary(),
            examples::of_kind(self.name),
            format!("### Options of `{}`\n\n", self.name),
            page.table(
                self.name,
                OPTION_COLUMNS,
                self.options.iter().map(option_row),
            ),
            self.criteria(page),
            self.outputs(page),
        ]
        .concat()
    }
}

impl OutputDecl {
    fn form_in_words(&self) -> &'static str {
        match self.form {
            Form::Series => "series",
            Form::SeriesFromFuture => "series that reads the future",
            Form::Number => "number",
            Form::Table => "table",
            Form::Kept(_) => "list",
        }
    }

    /// All the names in their order, and then a line for each that needs explaining and has not been `explained`.
    fn columns_in_words(&self, explained: &mut IndexSet<String>) -> String {
        if self.columns.is_empty() {
            return "They depend on the spec.".to_owned();
        }
        let names: Vec<String> = self
            .columns
            .iter()
            .map(|column| code(column.name))
            .collect();
        let lines = self.columns.iter().filter(|column| !column.doc.is_empty());
        lines
            .map(|column| format!("<br>{}: {}", code(column.name), column.doc))
            .filter(|line| explained.insert(line.clone()))
            .fold(names.join(", "), |text, line| text + &line)
    }
}
