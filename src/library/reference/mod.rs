//! The reference, written from the declarations as Markdown: for `macropru doc`, and as the pages in docs/reference.

mod entries;
mod examples;
mod topics;

use self::entries::{Described, meanings};
use self::topics::{FUNCTION_TOPICS, KIND_TOPICS, Topic};
use super::{Scope, functions, kinds};
use crate::base::words::{all_of, code, nearest};
use crate::base::{Code, Problem};
use crate::sources::SourceKey;
use crate::spec::libraries::{self, Library};
use crate::spec::{self, Formula, report_keys};

fn spec_keys() -> String {
    format!(
        "# The keys of a spec\n\nThese keys stand at the top of a spec. [The language](../language.md) explains how they \
         fit together.\n\n{}",
        meanings("key", &spec::SPEC_KEYS)
    ) + "## A function\n\n"
        + &meanings("key", &spec::FUNCTION_KEYS)
}

fn source_keys() -> String {
    format!(
        "# The keys of a source\n\nEach entry under `data` takes these keys. [Reading data](../data.md) says which of them \
         a file needs, and `macropru inspect FILE` guesses them.\n\n{}",
        meanings("key", &SourceKey::meanings())
    )
}

fn report_keys() -> String {
    let sections = [
        ("Under `report`", report_keys::REPORT),
        ("One of `charts`", report_keys::SKETCH),
        ("A label", report_keys::LABEL),
        ("Under `style`", report_keys::STYLE),
        ("Under `font`", report_keys::FONT),
        ("One of `reviewed`", report_keys::REVIEW),
        ("A block of `pages`", report_keys::BLOCK),
        ("Any `chart`, `heatmap` or `table`", report_keys::EXHIBIT),
        ("Only a `chart`", report_keys::CHART),
        ("Only a `heatmap`", report_keys::HEATMAP),
        ("Only a `table`", report_keys::TABLE),
        ("One of a table's `columns`", report_keys::COLUMN),
        ("A `changes`", report_keys::CHANGES),
        ("A `section`", report_keys::SECTION),
        ("A `repeat`", report_keys::REPEAT),
    ];
    let sections =
        sections.map(|(heading, keys)| format!("## {heading}\n\n{}", meanings("key", keys)));
    format!(
        "# The keys of the report\n\n[The committee's pack](../packs.md) shows these keys at work.\n\n{}",
        sections.concat()
    )
}

fn library_page(library: &Library) -> (&'static str, String) {
    let (introduction, entries): (String, String) = if library.text.contains("\nneeds:") {
        let introduction = format!(
            "`extends: {0}` gives a spec all of this, and `macropru doc {0}` prints it. [Stress tests](../methods/stress-tests.md) explains it.",
            library.name
        );
        (introduction, format!("```yml\n{}```\n", library.text))
    } else {
        let introduction = format!(
            "`extends: {0}` gives a spec these functions, and `macropru doc {0}` prints their source.",
            library.name
        );
        (
            introduction,
            library.functions().iter().map(Formula::reference).collect(),
        )
    };
    (
        library.file.trim_end_matches(".yaml"),
        format!(
            "# The library `{}`\n\n{introduction}\n\n{entries}",
            library.name
        ),
    )
}

fn common_options() -> String {
    format!(
        "Every kind also takes these options.\n\n{}",
        entries::options(Scope::PARAMS)
    )
}

impl Topic {
    fn page(&self, mut entry: impl FnMut(&str) -> Option<String>) -> (&'static str, String) {
        let entries: String = self.names.iter().filter_map(|name| entry(name)).collect();
        (
            self.file,
            format!("# {}\n\n{}\n\n{entries}", self.title, self.introduction),
        )
    }

    /// Its row in the index.
    fn links(&self) -> [String; 2] {
        let link = |name: &&str| format!("[`{name}`](reference/{}.md#{name})", self.file);
        [
            format!("[{}](reference/{}.md)", self.title, self.file),
            self.names.iter().map(link).collect::<Vec<_>>().join(", "),
        ]
    }
}

/// docs/reference.md.
fn index() -> String {
    format!(
        "# Reference\n\n\
         These pages list every key, function and kind of model. They are generated from the code, and \
         `macropru doc NAME` prints any entry. Each example is a whole spec that the tests run. To try one, save it \
         in a folder where you have run `macropru init`. [Terms and papers](glossary.md) explains the words.\n\n\
         There is a page of keys for [a spec](reference/spec.md), for [a source](reference/sources.md) and for \
         [the report](reference/report.md). [`macropru/basel`](reference/basel.md) is a library of further functions. [`macropru/solvency`](reference/solvency.md) is a whole stress test, and [`macropru/second-rounds`](reference/second-rounds.md) adds contagion and fire sales to it.\n\n\
         ## Functions\n\nAn argument with `=` has that default, and one in square brackets may be left out.\n\n{}\
         ## Kinds of model\n\n{}{}\
         ## Where the outputs go\n\n\
         An expression can use a model's series, numbers and lists as `MODEL.OUTPUT`. In the run folder, each series \
         is a file `tables/MODEL.OUTPUT.csv` with the columns `entity`, one for each key, `period` and `value`. The numbers share \
         `tables/MODEL.summary.csv`, with the columns `name` and `value`. Each table has a file of its own, with the \
         columns that its kind's page lists. A column such as `auroc` means what it does in the kind's numbers or its earlier tables.\n\n",
        entries::table(
            ["topic", "functions"],
            FUNCTION_TOPICS.iter().map(Topic::links)
        ),
        entries::table(["topic", "kinds"], KIND_TOPICS.iter().map(Topic::links)),
        common_options(),
    )
}

/// Each page by its path in docs/.
fn pages() -> Vec<(String, String)> {
    let of_keys = [
        ("spec", spec_keys()),
        ("sources", source_keys()),
        ("report", report_keys()),
    ];
    let of_functions = FUNCTION_TOPICS
        .iter()
        .map(|topic| topic.page(|name| Some(functions::find(name)?.reference())));
    let of_kinds = KIND_TOPICS.iter().map(|topic| {
        let mut page = Described::default();
        topic.page(|name| Some(kinds::find(name)?.reference(&mut page)))
    });
    let pages = of_keys
        .into_iter()
        .chain(of_functions)
        .chain(libraries::ALL.iter().map(library_page))
        .chain(of_kinds);
    let pages = pages.map(|(file, text)| (format!("reference/{file}.md"), text));
    [("reference.md".to_owned(), index())]
        .into_iter()
        .chain(pages)
        .collect()
}

/// The part of the reference with this name, or without one a list of the parts.
pub fn topic(name: Option<&str>) -> Result<String, Problem> {
    let kinds = kinds::ALL.iter().map(|kind| kind.name);
    let functions = functions::all().map(|function| function.name);
    let has = |keys: &[(&str, &str)], name: &str| keys.iter().any(|(key, _)| *key == name);
    Ok(match name {
        None => format!(
            "Model kinds: {}.\n\nFunctions: {}.\n\nLibraries: {}.\n\nAlso: spec, data, report and all.",
            all_of(kinds),
            all_of(functions),
            all_of(libraries::ALL.iter().map(|library| library.name))
        ),
        Some("all") => pages().into_iter().map(|(_, text)| text).collect(),
        Some("spec") => spec_keys(),
        Some("data") => source_keys(),
        Some("report") => report_keys(),
        Some(name) if let Some(kind) = kinds::find(name) => {
            kind.reference(&mut Described::default()) + &common_options()
        }
        Some(name) if let Some(function) = functions::find(name) => function.reference(),
        Some(name) if let Some(library) = libraries::find(name) => library.text.to_owned(),
        Some(name) if let Some(library) = libraries::defining(name) => {
            let own = library
                .functions()
                .into_iter()
                .filter(|formula| *formula.name.text == *name);
            own.map(|formula| formula.reference()).collect::<String>()
                + &format!("It needs `extends: {}`.", library.name)
        }
        Some(name) if has(&spec::SPEC_KEYS, name) => spec_keys(),
        Some(name) if SourceKey::find(name).is_some() || ["crisis", "crises"].contains(&name) => {
            source_keys()
        }
        Some(name) if has(report_keys::REPORT, name) => report_keys(),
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
    use super::*;

    #[test]
    fn the_reference_pages_are_current() {
        for (file, text) in pages() {
            let path = format!("{}/docs/{file}", env!("CARGO_MANIFEST_DIR"));
            let text = text.trim_end().to_owned() + "\n";
            if std::env::var_os("UPDATE_DOCS").is_some() {
                std::fs::write(&path, &text).unwrap();
            }
            assert!(
                std::fs::read_to_string(path).unwrap() == text,
                "run the tests with UPDATE_DOCS=1"
            );
        }
    }

    /// tests/all/docs.rs runs the examples.
    #[test]
    fn each_function_and_kind_has_one_topic_and_an_example_that_uses_it() {
        let places = |topics: &[Topic], name| {
            topics
                .iter()
                .filter(|topic| topic.names.contains(&name))
                .count()
        };
        for name in functions::all().map(|function| function.name) {
            assert_eq!(places(FUNCTION_TOPICS, name), 1, "{name}");
            assert!(
                examples::of_function(name).contains(&format!("{name}(")),
                "{name}"
            );
        }
        for name in kinds::ALL.iter().map(|kind| kind.name) {
            assert_eq!(places(KIND_TOPICS, name), 1, "{name}");
            assert!(
                examples::of_kind(name).contains(&format!("kind: {name}")),
                "{name}"
            );
        }
    }

    /// A sweep's columns are its params, which its tables' descriptions say.
    #[test]
    fn each_table_lists_its_columns() {
        for kind in kinds::ALL.iter().filter(|kind| kind.name != "sweep") {
            for output in kind.declared_outputs() {
                assert_eq!(
                    output.form == crate::library::Form::Table,
                    !output.columns.is_empty(),
                    "{}",
                    output.name
                );
            }
        }
    }
}
