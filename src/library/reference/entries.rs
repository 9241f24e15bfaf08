//! What the reference says of one function or one kind, in Markdown.

use super::examples;
use crate::base::words::code;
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

pub fn meanings(heading: &str, entries: &[(&str, &str)]) -> String {
    table(
        [heading, "meaning"],
        entries
            .iter()
            .map(|(name, meaning)| [format!("`{name}`"), (*meaning).to_owned()]),
    )
}

pub fn params<'a>(heading: &str, params: impl IntoIterator<Item = &'a Param>) -> String {
    let row = |param: &Param| {
        let default = match param.fallback {
            Fallback::Required => "required".to_owned(),
            Fallback::Nothing => "none".to_owned(),
            Fallback::Default(text) => format!("`{text}`"),
        };
        [
            format!("`{}`", param.name),
            param.takes.to_string(),
            default,
            param.doc.to_owned(),
        ]
    };
    table(
        [heading, "takes", "default", "meaning"],
        params.into_iter().map(row),
    )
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

    fn criteria(&self) -> String {
        let mut text = String::new();
        for param in self.options {
            if let Takes::Criterion(vocabulary) = param.takes {
                text += &format!("The criterion `{}` can use these names.\n\n", param.name);
                text += &meanings(
                    "name",
                    &[&vocabulary.statistics.concat(), vocabulary.of_entities].concat(),
                );
                if !vocabulary.of_slopes.is_empty() {
                    text += "Inside `count`, `all` and `any`, it can also use these, which each slope has.\n\n";
                    text += &meanings("name", vocabulary.of_slopes);
                }
            }
        }
        text
    }

    fn outputs(&self) -> String {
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
            text += &table(["output", "is a", "meaning"], values.iter().map(row));
        }
        if !tables.is_empty() {
            let row = |output: &&OutputDecl| {
                [
                    code(output.name),
                    output.doc.to_owned(),
                    output.columns_in_words(),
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

    pub fn reference(&self) -> String {
        [
            self.summary(),
            examples::of_kind(self.name),
            format!("### Options of `{}`\n\n", self.name),
            params("option", self.options),
            self.criteria(),
            self.outputs(),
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

    /// All the names in their order, and then a line for each that needs explaining.
    fn columns_in_words(&self) -> String {
        if self.columns.is_empty() {
            return "They depend on the spec.".to_owned();
        }
        let names: Vec<String> = self
            .columns
            .iter()
            .map(|column| code(column.name))
            .collect();
        let explained = self.columns.iter().filter(|column| !column.doc.is_empty());
        explained.fold(names.join(", "), |text, column| {
            format!("{text}<br>{}: {}", code(column.name), column.doc)
        })
    }
}
