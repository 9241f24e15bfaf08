//! The report's `labels` and `sources`.

use super::prelude::*;
use crate::engine::program::Outline;
use crate::library::Label;
use crate::report::literal;
use crate::spec::{Fields, Node, report_keys};

impl Compiler<'_> {
    fn label(&mut self, text: &str, yaml: &Yaml) -> Resolved<Label> {
        if !matches!(yaml.node, Node::Map(_)) {
            let name = self.diagnostics.absorb(yaml.scalar("a label"))?;
            return Ok(Label::named(literal(name.text.trim())));
        }
        let diagnostics = &mut *self.diagnostics;
        let fields = Fields::new(
            yaml,
            "a label",
            &report_keys::names(&[report_keys::LABEL]),
            diagnostics,
        )?;
        let decimals = |text: &str| text.parse().ok().filter(|decimals| *decimals <= 12);
        Ok(Label {
            name: fields
                .text("label", diagnostics)
                .map_or(code(text).into(), |name| literal(&name).into()),
            unit: literal(&fields.text("unit", diagnostics).unwrap_or_default()).into(),
            decimals: fields.parsed(
                "decimals",
                "a whole number from 0 to 12",
                diagnostics,
                decimals,
            ),
            is_percent: fields
                .parsed("percent", "`true` or `false`", diagnostics, |text| {
                    text.parse().ok()
                })
                .unwrap_or(false),
        })
    }

    /// What a key of `labels` names, with its canonical text.
    fn labelled(&mut self, key: &Scalar) -> Resolved<(String, NodeId)> {
        let expr = self.parsed(&key.clone().into())?;
        match self.resolve(&expr, &Scope::default())? {
            Term::Node(node) if self.graph[node].ty.known().is_none() => {
                Ok((expr.to_string(), node))
            }
            term => self.mismatch(
                &term,
                &expr,
                "what gets a label",
                "a series, a result or a model",
            ),
        }
    }

    /// What an extended spec labels may have been replaced since, so `is_inherited` keys that fail are passed over.
    pub(super) fn add_labels(&mut self, labels: &Yaml, is_inherited: bool, outline: &mut Outline) {
        for (key, value) in self
            .diagnostics
            .absorb(labels.entries("`labels`"))
            .unwrap_or_default()
        {
            let others = is_inherited.then(|| std::mem::take(self.diagnostics));
            let named = self.within("report", key.span, |compiler| compiler.labelled(key));
            if let Some(others) = others {
                *self.diagnostics = others;
            }
            if let Ok((text, node)) = named
                && let Ok(label) = self.label(&text, value)
            {
                outline.labelled.insert(node, label.clone());
                outline.style.labels.insert(text, label);
            }
        }
    }

    pub(super) fn add_source_names(&mut self, sources: &Yaml, outline: &mut Outline) {
        let known = || {
            self.document
                .section(Section::Data)
                .map(|source| &*source.name.text)
        };
        for (key, value) in self
            .diagnostics
            .absorb(sources.entries("`sources`"))
            .unwrap_or_default()
        {
            if !known().any(|name| *name == *key.text) {
                let error = Diagnostic::error(
                    Code::UnknownName,
                    format!("there is no source {}", code(&key.text)),
                );
                self.diagnostics.report(error.at(key.span).help(suggest(
                    &key.text,
                    "sources",
                    known(),
                )));
            } else if let Ok(name) = self.diagnostics.absorb(value.scalar("a source's name")) {
                outline
                    .sources
                    .insert(key.text.to_string(), literal(name.text.trim()));
            }
        }
    }
}
