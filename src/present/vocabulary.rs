//! The words for each node, from the spec's `labels`.

use std::collections::BTreeMap;
use std::sync::Arc;

use indexmap::IndexMap;

use crate::base::words::code;
use crate::base::{Text, say, text};
use crate::engine::graph::{NodeId, Op};
use crate::engine::program::Program;
use crate::library::{Arg, Basis, Label, Type};
use crate::panel::Table;

/// A name with more qualifiers than this is harder to read than code.
const MOST_STEPS: usize = 4;

impl Program {
    /// Of what is written as `text`: its own label, else that of its node, else one worded from its input's.
    pub(super) fn label(&self, text: &str, node: NodeId) -> Option<Label> {
        self.outline
            .style
            .labels
            .get(text)
            .cloned()
            .or_else(|| self.worded(node, MOST_STEPS))
    }

    fn worded(&self, id: NodeId, steps: usize) -> Option<Label> {
        if let Some(label) = self.outline.labelled.get(&id) {
            return Some(label.clone());
        }
        let of = |input: NodeId| self.worded(input, steps.checked_sub(1)?);
        match &self.graph[id].op {
            Op::Call(function, args) => {
                let Arg::One(input) = args.entries().first()?.arg else {
                    return None;
                };
                let frequency = self.graph[input].ty.shape()?.frequency;
                of(input)?.derived(
                    function,
                    &args.map(|node| self.graph[*node].ty.clone()),
                    frequency,
                )
            }
            Op::Select(input, entity) => {
                Some(of(*input)?.qualified(self.outline.style.name(entity)))
            }
            Op::Output(model, name) => self.of_output(*model, of(*model).as_ref(), name),
            _ => None,
        }
    }

    /// Of an output of the model at `node`, whose own label is `model`.
    fn of_output(&self, node: NodeId, model: Option<&Label>, name: &str) -> Option<Label> {
        match (self.handed_on(node, name), model) {
            (Some((original, _)), Some(model)) => Some(original.qualified(&model.name)),
            (Some((original, how)), None) => Some(original.qualified(&how)),
            (None, model) => {
                Some(Label::named(&model?.name).qualified(name.replace(['_', '.'], " ")))
            }
        }
    }

    /// The label of the series that an output is another version of, and words for that version.
    ///
    /// A scenario's or a pool's output is named after the series. Other kinds keep the name of an output of their `of`.
    fn handed_on(&self, node: NodeId, name: &str) -> Option<(Label, Text)> {
        let Op::Model(kind, args) = &self.graph[node].op else {
            return None;
        };
        if kind.declared_outputs().any(|output| output.name == name) {
            return None;
        }
        let label = |text: &str| self.outline.style.labels.get(text).cloned();
        let how = match kind.basis {
            Basis::Data => {
                let owner = &self.graph[node].origin.owner;
                let of_baseline = || {
                    Some((
                        label(name.strip_prefix("baseline.")?)?,
                        say!("in-the-baseline"),
                    ))
                };
                return label(name)
                    .map(|own| (own, text![kind.name, " ", owner]))
                    .or_else(of_baseline);
            }
            Basis::RealTime => say!("in-real-time-within"),
            Basis::HeldOut => say!("held-out-within"),
            Basis::Frozen => say!("vocabulary-frozen-fit"),
            Basis::InSample => return None,
        };
        let of = args
            .entries()
            .iter()
            .find(|entry| entry.param.name == "of")?;
        let original = match &of.arg {
            Arg::One(subject) if self.graph[*subject].ty.shape().is_some() => label(&of.text),
            _ => label(&format!("{}.{name}", of.text)),
        };
        Some((original?, how.to_owned()))
    }

    /// The name in words for each piece of code that a section may quote.
    pub(super) fn vocabulary(&self) -> Glossary {
        let mut names = BTreeMap::new();
        if self.outline.style.labels.is_empty() {
            return Glossary(names.into());
        }
        let mut add = |text: &str, node: NodeId| {
            if let Some(label) = self.label(text, node) {
                names.insert(code(text.replace('`', "")), label.name);
            }
        };
        for (_, node) in self
            .graph
            .iter()
            .filter(|(_, node)| matches!(node.op, Op::Model(..)))
        {
            for entry in node.args().into_iter().flat_map(|args| args.entries()) {
                match &entry.arg {
                    Arg::One(input) if self.graph[*input].ty.known().is_none() => {
                        add(&entry.text, *input)
                    }
                    Arg::List(items) => items.iter().for_each(|item| add(&item.label, item.value)),
                    _ => {}
                }
            }
        }
        let sketched = self
            .outline
            .sketches
            .iter()
            .flat_map(|sketch| &sketch.lines);
        sketched.for_each(|(text, node)| add(text, *node));
        self.results
            .iter()
            .for_each(|(name, node)| add(name, *node));
        for (name, label) in self.output_labels() {
            names.entry(code(name)).or_insert(label.name);
        }
        for (text, label) in &self.outline.style.labels {
            names.insert(code(text.replace('`', "")), label.name.clone());
        }
        Glossary(names.into())
    }

    /// Of the models' series, by their full names.
    fn output_labels(&self) -> Vec<(String, Label)> {
        let mut labels = Vec::new();
        for (name, node) in self
            .results
            .iter()
            .filter(|(_, node)| matches!(self.graph[**node].ty, Type::Model(_)))
        {
            let model = self.label(name, *node);
            for (output, _) in self.graph[*node]
                .ty
                .parts()
                .into_iter()
                .filter(|(_, part)| part.shape().is_some())
            {
                let text = format!("{name}.{output}");
                let own = self.outline.style.labels.get(&text).cloned();
                labels.extend(
                    own.or_else(|| self.of_output(*node, model.as_ref(), output))
                        .map(|label| (text, label)),
                );
            }
        }
        labels
    }

    /// By the name of each series' table in the run folder.
    pub fn table_labels(&self) -> IndexMap<String, Label> {
        let series = self
            .results
            .iter()
            .filter(|(_, node)| self.graph[**node].ty.shape().is_some());
        let own = series.filter_map(|(name, node)| Some((name.clone(), self.label(name, *node)?)));
        own.chain(self.output_labels())
            .map(|(name, label)| (Table::stem(&name), label))
            .collect()
    }
}

/// Names in words, by the code in back quotes that they replace.
#[derive(Clone)]
pub struct Glossary(Arc<BTreeMap<String, Text>>);

impl Glossary {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Of one piece of code. A model of a search is a sum of terms.
    fn name(&self, text: &str) -> Option<Text> {
        let known = |text: &str| self.0.get(&format!("`{text}`")).cloned();
        known(text).or_else(|| {
            Some(Text::joined(
                text.split(" + ").map(known).collect::<Option<Vec<_>>>()?,
                " + ",
            ))
        })
    }

    pub fn apply(&self, text: &mut Text) {
        let glossary = self.clone();
        *text = text.changed(move |words, catalogue| {
            let part = |(position, part): (usize, &str)| match position % 2 {
                0 => part.to_owned(),
                _ => glossary
                    .name(part)
                    .map_or_else(|| format!("`{part}`"), |name| name.in_words(catalogue)),
            };
            words.split('`').enumerate().map(part).collect()
        });
    }
}
