//! The reference manual, written from the declarations as Markdown.

use super::{
    Body, Fallback, Form, Function, Future, Kind, Method, OutputDecl, Param, Scope, Takes,
    functions, kinds,
};
use crate::base::words::{all_of, code, nearest};
use crate::base::{Code, Problem};
use crate::spec::report_keys;
use crate::{sources, spec};

/// Outputs that are this old do not say so.
const FIRST_RELEASE: &str = "0.2.0";

fn table<const N: usize>(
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

fn meanings(heading: &str, entries: &[(&str, &str)]) -> String {
    table(
        [heading, "meaning"],
        entries
            .iter()
            .map(|(name, meaning)| [format!("`{name}`"), (*meaning).to_owned()]),
    )
}

fn params<'a>(heading: &str, params: impl IntoIterator<Item = &'a Param>) -> String {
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
        let explained = self
            .params
            .iter()
            .filter(|param| matches!(self.body, Body::Series(_)) && param.name != "x");
        let items: String = explained
            .map(|param| format!("- `{}`: {}. {}\n", param.name, param.takes, param.doc))
            .collect();
        format!(
            "### `{}`\n\n{}{future}\n\n{items}{}",
            self.signature(),
            self.doc,
            if items.is_empty() { "" } else { "\n" }
        )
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
            "### `{}`\n\n{}\n\n{}\n\n",
            self.name,
            self.doc,
            self.method.text()
        )
    }

    pub fn reference(&self) -> String {
        let mut text = self.summary() + &params("option", self.options);
        for param in self.options {
            if let Takes::Criterion(vocabulary) = param.takes {
                text += &meanings(
                    &format!("in `{}`", param.name),
                    &[&vocabulary.statistics.concat(), vocabulary.of_entities].concat(),
                );
                if !vocabulary.of_slopes.is_empty() {
                    text += &meanings("inside `count`, `all` and `any`", vocabulary.of_slopes);
                }
            }
        }
        let mut outputs: Vec<OutputDecl> = self.declared_outputs().collect();
        outputs.sort_by_key(|output| match output.form {
            Form::Kept(_) => 0,
            Form::Series | Form::SeriesFromFuture => 1,
            Form::Table => 2,
            Form::Number => 3,
        });
        text + &table(
            ["output", "is a", "meaning"],
            outputs.iter().map(OutputDecl::reference),
        )
    }
}

impl OutputDecl {
    /// Its row in the table of a kind's outputs.
    fn reference(&self) -> [String; 3] {
        let form = match self.form {
            Form::Series => "series",
            Form::SeriesFromFuture => "series that reads the future",
            Form::Number => "number",
            Form::Table => "table",
            Form::Kept(_) => "list",
        };
        let mut meaning = self.doc.to_owned();
        if self.since != FIRST_RELEASE {
            meaning += &format!(" Since {}.", self.since);
        }
        let mut was_explained = true;
        for column in &self.columns {
            // Columns whose names say it all share a line.
            meaning += if was_explained || !column.doc.is_empty() {
                "<br>"
            } else {
                ", "
            };
            was_explained = !column.doc.is_empty();
            meaning += &code(column.name);
            if was_explained {
                meaning += &format!(": {}", column.doc);
            }
        }
        [code(self.name), form.to_owned(), meaning]
    }
}

fn scenario() -> String {
    format!("## A spec\n\n{}", meanings("key", &spec::SPEC_KEYS))
}

fn data() -> String {
    format!("## Sources\n\n{}", meanings("key", &sources::KEYS))
}

fn report() -> String {
    let tables = [
        ("key of `report`", report_keys::REPORT),
        ("key of one of `charts`", report_keys::SKETCH),
        ("key of a label", report_keys::LABEL),
        ("block of `pages`", report_keys::BLOCK),
        (
            "key of a `chart`, `heatmap` or `table`",
            report_keys::EXHIBIT,
        ),
        ("further key of a `chart`", report_keys::CHART),
        ("further key of a `heatmap`", report_keys::HEATMAP),
        ("further key of a `table`", report_keys::TABLE),
        ("key of `repeat`", report_keys::REPEAT),
    ];
    format!(
        "## The report\n\n{}",
        tables
            .map(|(heading, keys)| meanings(heading, keys))
            .concat()
    )
}

fn common_options() -> String {
    format!(
        "Every kind also takes these options.\n\n{}",
        params("option", Scope::PARAMS)
    )
}

/// docs/reference.md.
fn manual() -> String {
    let mut text =
        "# Reference\n\nEvery key, function and model kind. This page is generated from the code; \
                    [language.md](language.md) explains how they fit together.\n\n"
            .to_owned();
    text += &format!(
        "{}{}{}## Functions\n\nArguments in square brackets may be left out.\n\n",
        scenario(),
        data(),
        report()
    );
    text.extend(functions::all().map(Function::reference));
    text += &format!("## Model kinds\n\n{}", common_options());
    text.extend(kinds::ALL.iter().map(|kind| kind.reference()));
    text.trim_end().to_owned() + "\n"
}

/// The part of the reference with this name, or without one a list of the parts.
pub fn topic(name: Option<&str>) -> Result<String, Problem> {
    let kinds = kinds::ALL.iter().map(|kind| kind.name);
    let functions = functions::all().map(|function| function.name);
    let has = |keys: &[(&str, &str)], name: &str| keys.iter().any(|(key, _)| *key == name);
    Ok(match name {
        None => format!(
            "Model kinds: {}.\n\nFunctions: {}.\n\nAlso: spec, data, report and all.",
            all_of(kinds),
            all_of(functions)
        ),
        Some("all") => manual(),
        Some("spec") => scenario(),
        Some("data") => data(),
        Some("report") => report(),
        Some(name) if let Some(kind) = kinds::find(name) => kind.reference() + &common_options(),
        Some(name) if let Some(function) = functions::find(name) => function.reference(),
        Some(name) if has(&spec::SPEC_KEYS, name) => scenario(),
        Some(name) if has(&sources::KEYS, name) || ["crisis", "crises"].contains(&name) => data(),
        Some(name) if has(spec::report_keys::REPORT, name) => report(),
        Some(name) => {
            let hint = nearest(name, kinds.chain(functions))
                .map_or("`macropru doc` lists them".to_owned(), |near| {
                    format!("did you mean `{near}`?")
                });
            return Err(Problem::new(
                Code::UnknownName,
                format!("there is no kind or function {}", code(name)),
            )
            .help(hint));
        }
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_reference_page_is_current() {
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/reference.md");
        if std::env::var_os("UPDATE_DOCS").is_some() {
            std::fs::write(path, super::manual()).unwrap();
        }
        assert!(
            std::fs::read_to_string(path).unwrap() == super::manual(),
            "run the tests with UPDATE_DOCS=1"
        );
    }
}
