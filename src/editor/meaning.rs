//! What each word of a spec refers to.

use std::ops::Range;

use super::analysis::Analysis;
use super::slots::{Leaf, Slot, Standing, leaves, param_text};
use super::words::{Use, Word, parameters, words, words_of_template};
use crate::library::{Vocabulary, functions, kinds};
use crate::spec::{Section, Span, parse_item};

pub enum Meaning {
    /// A param, a source, a series or a model.
    Entry(String),
    /// A variable or an output. `steps` are the words between its dots.
    Part {
        entry: String,
        name: String,
        steps: Vec<Span>,
    },
    /// Something of the language, with its description in Markdown.
    BuiltIn(String),
    /// A function that the spec, or one that it extends, defines.
    Function(String),
    /// A spec that this one extends, as it is written.
    Parent(String),
    /// A word that would be taken for an entry if one had its name, or that would hide one.
    Other,
}

/// A stretch of a spec with one meaning.
pub struct Mention {
    pub span: Span,
    pub meaning: Meaning,
}

/// The names that a criterion has of its own, each with its meaning.
pub fn statistics(vocabulary: &Vocabulary) -> Vec<(&'static str, &'static str)> {
    [&vocabulary.statistics.concat(), vocabulary.of_slopes].concat()
}

/// The words of a leaf that holds expressions.
pub fn words_of<'a>(leaf: &Leaf<'a>) -> Vec<Word<'a>> {
    let text = &*leaf.scalar.text;
    match leaf.slot {
        Slot::Sketch | Slot::Exhibit(_) if leaf.standing == Standing::Key => Vec::new(),
        Slot::Expression
        | Slot::Criterion(_)
        | Slot::ParamValue
        | Slot::Sketch
        | Slot::Exhibit(_) => words(text, 0..text.len()),
        Slot::Heading => {
            let own = parameters(text);
            words(text, 0..text.len())
                .into_iter()
                .filter(|word| !own.contains(&word.head))
                .collect()
        }
        Slot::Template => words_of_template(text),
        _ => Vec::new(),
    }
}

struct MeaningFinder<'a> {
    analysis: &'a Analysis,
    leaf: &'a Leaf<'a>,
    mentions: &'a mut Vec<Mention>,
}

impl MeaningFinder<'_> {
    fn add(&mut self, bytes: Range<usize>, meaning: Meaning) {
        let span = self.leaf.scalar.span_of(bytes);
        self.mentions.push(Mention { span, meaning });
    }

    /// The entry that these bytes name, if it is of that section.
    fn add_entry(&mut self, bytes: Range<usize>, section: Section) {
        let name = &self.leaf.scalar.text[bytes.clone()];
        let is_entry =
            self.analysis.section_of(name) == Some(section) && !self.leaf.bound.contains(&name);
        let meaning = if is_entry {
            Meaning::Entry(name.to_owned())
        } else {
            Meaning::Other
        };
        self.add(bytes, meaning);
    }

    fn add_key(&mut self, bytes: Range<usize>, mapping: &Slot) {
        let key = &self.leaf.scalar.text[bytes.clone()];
        if let Some((_, meaning)) = mapping.keys().into_iter().find(|(known, _)| *known == key) {
            self.add(bytes, Meaning::BuiltIn(format!("`{key}`: {meaning}")));
        }
    }

    fn add_name(&mut self, word: &Word) {
        let scalar = self.leaf.scalar;
        let head = &scalar.text[word.head.clone()];
        if let Slot::Criterion(vocabulary) = self.leaf.slot
            && word.parts.is_empty()
            && let Some((_, meaning)) = statistics(vocabulary)
                .iter()
                .find(|(name, _)| *name == head)
        {
            return self.add(
                word.head.clone(),
                Meaning::BuiltIn(format!("`{head}`: {meaning}")),
            );
        }
        if self.leaf.bound.contains(&head) || self.analysis.section_of(head).is_none() {
            return self.add(word.head.clone(), Meaning::Other);
        }
        self.add(word.head.clone(), Meaning::Entry(head.to_owned()));
        if let Some(first) = word.parts.first() {
            let part = Meaning::Part {
                entry: head.to_owned(),
                name: word.part_name(&scalar.text),
                steps: word
                    .parts
                    .iter()
                    .map(|part| scalar.span_of(part.clone()))
                    .collect(),
            };
            self.add(first.start..word.whole().end, part);
        }
    }

    fn add_word(&mut self, word: &Word) {
        let name = &self.leaf.scalar.text[word.head.clone()];
        let built_in = match word.used_as {
            Use::Name => return self.add_name(word),
            Use::LoopVariable => return self.add(word.head.clone(), Meaning::Other),
            Use::Function if self.analysis.document.functions.contains_key(name) => {
                return self.add(word.head.clone(), Meaning::Function(name.to_owned()));
            }
            Use::Function => functions::find(name).map(|function| function.reference()),
            Use::Argument => word.inside.and_then(functions::find).and_then(|function| {
                let param = function.params.iter().find(|param| param.name == name)?;
                Some(format!("`{name}`: {}", param_text(param)))
            }),
            Use::Text => None,
        };
        if let Some(text) = built_in {
            self.add(word.head.clone(), Meaning::BuiltIn(text));
        }
    }

    /// Whether a param's value is an expression. Its own name, as in `mean: mean`, is text.
    fn is_constant_expression(&self) -> bool {
        let scalar = self.leaf.scalar;
        let is_other_param = |name: &str| {
            self.analysis
                .document
                .definitions
                .get(name)
                .is_some_and(|entry| {
                    let body = entry.body.span;
                    let is_own = self.analysis.specs[body.file]
                        .text
                        .get(scalar.span.start..scalar.span.end)
                        == Some(name)
                        && (body.start, body.end) == (scalar.span.start, scalar.span.end);
                    entry.section == Section::Params && !is_own
                })
        };
        parse_item(scalar)
            .is_ok_and(|expr| expr.free_names().iter().all(|name| is_other_param(name)))
    }

    fn read(&mut self) {
        let leaf = self.leaf;
        let text = &*leaf.scalar.text;
        let whole = 0..text.len();
        let may_be_param = !leaf.scalar.quoted && leaf.standing == Standing::Value;
        match &leaf.slot {
            Slot::Definition(section) => {
                let entry = text.split('.').next().unwrap_or(text);
                self.add(0..entry.len(), Meaning::Entry(entry.to_owned()));
                if entry.len() < text.len() {
                    let body = Slot::of_entry(*section, entry, None, self.analysis);
                    self.add_key(entry.len() + 1..text.len(), &body);
                }
            }
            Slot::Entry(section) => self.add_entry(whole, *section),
            Slot::Plain(_) | Slot::Members if may_be_param && !text.contains('(') => {
                self.add_entry(whole, Section::Params);
            }
            Slot::PlainItems if !leaf.scalar.quoted => self.add_entry(whole, Section::Params),
            Slot::Members => {
                let found = words(text, whole);
                let in_worst = found.iter().filter(|word| word.inside.is_some());
                for number in in_worst.skip(1) {
                    self.add_entry(number.head.clone(), Section::Params);
                }
            }
            Slot::Kind => {
                if let Some(kind) = kinds::find(text) {
                    self.add(whole, Meaning::BuiltIn(kind.summary()));
                }
            }
            Slot::Extends => self.add(whole, Meaning::Parent(text.trim().to_owned())),
            Slot::ParamValue if !self.is_constant_expression() => self.add(whole, Meaning::Other),
            slot => {
                if leaf.standing == Standing::Key {
                    self.add_key(whole, slot);
                }
                words_of(leaf).iter().for_each(|word| self.add_word(word));
            }
        }
    }
}

impl Analysis {
    /// Those in one file of the chain. Their spans are in that file's text, whatever their `file` says.
    pub fn mentions(&self, file: usize) -> Vec<Mention> {
        let mut mentions = Vec::new();
        let root = self.specs.get(file).and_then(|spec| spec.root.as_ref());
        for leaf in root.map(|root| leaves(root, self)).unwrap_or_default() {
            let mut reader = MeaningFinder {
                analysis: self,
                leaf: &leaf,
                mentions: &mut mentions,
            };
            reader.read();
        }
        mentions
    }

    /// The one under the cursor in the spec itself, else the one that ends there.
    pub fn mention_at(&self, position: gen_lsp_types::Position) -> Option<Mention> {
        let offset = super::places::offset(&self.specs.first()?.text, position);
        let touching = self
            .mentions(0)
            .into_iter()
            .filter(|mention| (mention.span.start..=mention.span.end).contains(&offset));
        touching.min_by_key(|mention| mention.span.end == offset)
    }
}
