//! Errors and warnings as an editor shows them.

use std::path::Path;

use gen_lsp_types::{
    self as lsp, DiagnosticRelatedInformation, DiagnosticSeverity, Location, Message, Range, Uri,
};

use super::analysis::Analysis;
use super::meaning::Meaning;
use crate::base::Level;
use crate::spec::{Diagnostic, Diagnostics, Files, SPEC_KEYS, Severity, Yaml};

/// Editors send every YAML file. A spec says `version: 1`, or so far has only keys of a spec.
pub fn is_spec(text: &str) -> bool {
    let mut files = Files::default();
    let whole = files.add(String::new(), text.to_owned());
    let parsed = Yaml::parse(whole, &files, &mut Diagnostics::default());
    let keys: Vec<(&str, &str)> = match parsed.iter().find_map(|yaml| yaml.entries("").ok()) {
        Some(entries) => entries
            .iter()
            .map(|(key, value)| {
                (
                    &*key.text,
                    value.as_scalar().map_or("", |scalar| &*scalar.text),
                )
            })
            .collect(),
        // While it is being typed, a spec is often no YAML.
        None => {
            let lines = text
                .lines()
                .map(|line| line.strip_prefix('{').map_or(line, str::trim_start));
            lines
                .filter(|line| line.starts_with(char::is_alphabetic))
                .filter_map(|line| line.split_once(':'))
                .collect()
        }
    };
    match keys.iter().find(|(key, _)| *key == "version") {
        Some((_, version)) => {
            version
                .split(['#', ','])
                .next()
                .unwrap_or_default()
                .trim_matches([' ', '"', '\''])
                == "1"
        }
        None => {
            !keys.is_empty()
                && keys
                    .iter()
                    .all(|(key, _)| SPEC_KEYS.iter().any(|(known, _)| known == key))
        }
    }
}

/// A place, with its part in a diagnostic.
struct Place<'a> {
    /// A position in the chain.
    file: usize,
    range: Range,
    label: &'a str,
}

struct Presenter<'a> {
    analysis: &'a Analysis,
    uri: &'a dyn Fn(&Path) -> Uri,
    /// Where the spec names the one that it extends.
    extends: Range,
}

impl Presenter<'_> {
    /// What arises in an extended spec is shown at `extends`, and links to its own place.
    fn placed(
        &self,
        mut message: String,
        severity: DiagnosticSeverity,
        places: &[Place],
    ) -> lsp::Diagnostic {
        let own = places.iter().position(|place| place.file == 0);
        if let (None, Some(first)) = (own, places.first()) {
            let name = self.analysis.specs[first.file]
                .path
                .file_name()
                .unwrap_or_default();
            message = format!(
                "in {}, line {}: {message}",
                name.display(),
                first.range.start.line + 1
            );
        }
        let related = |(_, place): (usize, &Place)| DiagnosticRelatedInformation {
            location: Location {
                uri: (self.uri)(&self.analysis.specs[place.file].path),
                range: place.range,
            },
            message: if place.label.is_empty() {
                "here"
            } else {
                place.label
            }
            .to_owned(),
        };
        let others = places
            .iter()
            .enumerate()
            .filter(|(position, place)| Some(*position) != own || !place.label.is_empty());
        lsp::Diagnostic {
            range: own.map_or(self.extends, |own| places[own].range),
            severity: Some(severity),
            code: None,
            code_description: None,
            source: Some("macropru".to_owned()),
            message: Message::String(message),
            tags: None,
            related_information: Some(others.map(related).collect()),
            data: None,
        }
    }

    fn shown(&self, diagnostic: &Diagnostic, places: &[Place]) -> lsp::Diagnostic {
        let severity = match diagnostic.severity {
            Severity::Error => DiagnosticSeverity::Error,
            Severity::Warning => DiagnosticSeverity::Warning,
        };
        lsp::Diagnostic {
            code: Some(lsp::Code::String(diagnostic.code.name().to_owned())),
            ..self.placed(diagnostic.with_hints(), severity, places)
        }
    }

    fn of_syntax(&self) -> Vec<lsp::Diagnostic> {
        let specs = self.analysis.specs.iter().enumerate();
        let faults = specs.filter_map(|(file, spec)| {
            let (error, range) = spec.fault.as_ref()?;
            let place = Place {
                file,
                range: *range,
                label: "",
            };
            Some(self.shown(error, &[place]))
        });
        faults.collect()
    }

    fn of_checking(&self) -> Vec<lsp::Diagnostic> {
        let Analysis {
            specs,
            document,
            survey,
            diagnostics,
        } = self.analysis;
        let place = |span: crate::spec::Span, label| Place {
            file: span.file,
            range: specs[span.file].range(span),
            label,
        };
        let mut all = Vec::new();
        for diagnostic in diagnostics.iter() {
            let labels = diagnostic.labels.iter();
            let places: Vec<Place> = labels
                .map(|(span, label)| place(*span, label.as_str()))
                .collect();
            all.push(self.shown(diagnostic, &places));
        }
        for (source, fact) in survey {
            for notice in fact.notices.iter() {
                let severity = match notice.level {
                    Level::Warning => DiagnosticSeverity::Warning,
                    Level::Note => DiagnosticSeverity::Information,
                };
                let name = place(document.definitions[source].name.span, "");
                all.push(self.placed(notice.text.clone().into(), severity, &[name]));
            }
        }
        all
    }
}

/// While a file is no valid YAML only that is said, as by `check`: other errors might come from its mending.
pub fn diagnose(analysis: &Analysis, uri: &dyn Fn(&Path) -> Uri) -> Vec<lsp::Diagnostic> {
    let mut mentions = analysis.mentions(0).into_iter();
    let extends = mentions.find(|mention| matches!(mention.meaning, Meaning::Parent(_)));
    let presenter = Presenter {
        analysis,
        uri,
        extends: extends.map_or(Range::default(), |mention| {
            analysis.specs[0].range(mention.span)
        }),
    };
    let of_syntax = presenter.of_syntax();
    if of_syntax.is_empty() {
        presenter.of_checking()
    } else {
        of_syntax
    }
}
