//! The values in a text.

use super::Filler;
use crate::base::words::code;
use crate::base::{Code, Text, ToText};
use crate::engine::graph::NodeId;
use crate::engine::pack::{Blank, Piece, Quoted, Summary, Template};
use crate::report::{Prose, literal, markdown, printed};
use crate::spec::Diagnostic;

impl Filler<'_> {
    fn lacks(&mut self, quoted: &Quoted) {
        let error = Diagnostic::error(
            Code::InsufficientData,
            format!(
                "{} has no value, so the page cannot be written",
                code(&quoted.text)
            ),
        );
        self.errors.push(error.at(quoted.span).help(
            "check that the data reach that period and entity, or give a fallback with `coalesce`",
        ));
    }

    /// A missing one is an error.
    pub(super) fn number(&mut self, quoted: &Quoted) -> f64 {
        let number = self.outcome.values.get(quoted.node).number();
        if number.is_nan() {
            self.lacks(quoted);
        }
        number
    }

    /// A number, with the values of the series that it is picked from.
    fn kin(&self, number: NodeId) -> Vec<f64> {
        let values = &self.outcome.values;
        let node = &self.program.graph[number];
        let inputs = node
            .inputs()
            .into_iter()
            .filter_map(|input| values.get(input).series());
        let cells = inputs.flat_map(|series| series.cells().map(|(.., value)| value));
        cells.chain([values.get(number).number()]).collect()
    }

    fn name(&self, entity: &crate::panel::Entity) -> Text {
        self.program
            .outline
            .style
            .name(entity)
            .changed(|name, _| printed(&name))
    }

    fn summary(&self, summary: Summary, quoted: &Quoted) -> Option<Text> {
        let (now, latest) = self.outcome.values.get(quoted.node).series()?.latest()?;
        let (entity, _) = match summary {
            Summary::LastPeriod => return Some(now.text()),
            Summary::Highest => latest.first()?,
            Summary::Lowest => latest.last()?,
        };
        Some(self.name(entity))
    }

    /// As plain text.
    fn filled(&mut self, blank: &Blank) -> Text {
        match blank {
            Blank::Text(text) => text.clone(),
            Blank::Entity(entity) => self.name(entity),
            Blank::Number {
                value,
                format,
                is_signed,
            } => {
                let of_label = || {
                    self.program
                        .label(&value.text, value.node)
                        .unwrap_or_default()
                        .format()
                };
                let format = format.unwrap_or_else(of_label);
                let number = self.number(value);
                if *is_signed {
                    format.signed(number)
                } else {
                    format.for_shares(self.kin(value.node)).of_output(number)
                }
            }
            Blank::Choice {
                condition,
                then,
                otherwise,
            } => {
                let holds = self.number(condition) != 0.0;
                self.filled(if holds { then } else { otherwise })
            }
            Blank::Of(summary, quoted) => self.summary(*summary, quoted).unwrap_or_else(|| {
                self.lacks(quoted);
                Text::new()
            }),
        }
    }

    /// A heading, a title or a note, in which nothing is markup.
    pub(super) fn line(&mut self, template: &Template) -> Text {
        let piece = |piece: &Piece| match piece {
            Piece::Words(words) => words.text(),
            Piece::Blank(blank) => self.filled(blank),
        };
        Text::joined(template.0.iter().map(piece), "").changed(|words, _| literal(words.trim()))
    }

    pub(super) fn prose(&mut self, template: &Template) -> Vec<Prose> {
        let mut source = String::new();
        let mut values = Vec::new();
        for piece in &template.0 {
            match piece {
                Piece::Words(words) => source += words,
                Piece::Blank(blank) => {
                    source.push(markdown::blank(values.len()));
                    values.push(
                        self.filled(blank)
                            .in_words(&self.program.outline.style.look.words),
                    );
                }
            }
        }
        markdown::read(&source, &values)
    }
}
