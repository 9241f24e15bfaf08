//! What could be typed at the cursor.
//!
//! A mark is put there, the text is made to parse, and the slot in which the mark ends up says what fits.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use gen_lsp_types::{
    CompletionItem, CompletionItemKind as Sort, CompletionItemTextEdit, Documentation, Position,
    Range, TextEdit,
};

use super::analysis::Analysis;
use super::hover::{markdown, output_doc};
use super::meaning::{statistics, words_of};
use super::slots::{Leaf, Slot, Standing, leaves, param_text};
use super::words::{Use, Word};
use super::workspace::Store;
use super::{mend, places};
use crate::base::inputs::{Inputs, Request, Role};
use crate::library::{Along, Form, Kind, Takes, functions, kinds};
use crate::panel::ENTITY;
use crate::sources::column_names;
use crate::spec::{Section, Yaml, libraries, written_name};

/// A letter, so that it joins the word being typed, and one that no spec is likely to hold.
const MARK: char = 'ǂ';

struct Offer {
    label: String,
    /// What is put into the spec.
    text: String,
    sort: Sort,
    detail: String,
    /// In Markdown.
    doc: String,
}

impl Offer {
    fn new(label: &str, sort: Sort) -> Self {
        Self {
            label: label.to_owned(),
            text: label.to_owned(),
            sort,
            detail: String::new(),
            doc: String::new(),
        }
    }

    fn documented(label: &str, sort: Sort, doc: impl Into<String>) -> Self {
        Self {
            doc: doc.into(),
            ..Self::new(label, sort)
        }
    }

    fn replacing(self, range: Range) -> CompletionItem {
        let edit = TextEdit {
            range,
            new_text: self.text,
        };
        CompletionItem {
            label: self.label,
            kind: Some(self.sort),
            detail: Some(self.detail).filter(|detail| !detail.is_empty()),
            documentation: (!self.doc.is_empty())
                .then(|| Documentation::MarkupContent(markdown(self.doc))),
            text_edit: Some(CompletionItemTextEdit::TextEdit(edit)),
            ..CompletionItem::default()
        }
    }
}

/// The tree of the text with the mark at the cursor.
fn marked(text: &str, position: Position) -> Option<Yaml> {
    let cursor = places::offset(text, position);
    let before = text[..cursor].rsplit('\n').next()?;
    let after = text[cursor..].split('\n').next()?;
    let cut = format!("{before}{MARK}");
    let whole = format!("{cut}{after}");
    let lines = [
        whole.clone(),
        format!("{whole}{}", mend::closers(&whole)),
        format!("{cut}{}", mend::closers(&cut)),
        format!("{cut}:"),
    ];
    let with = |text: &str, line: &String| mend::with_line(text, position.line as usize, line);
    let parsing = |text: &str| {
        lines
            .iter()
            .find_map(|line| mend::parse(&with(text, line)).ok())
    };
    parsing(text).or_else(|| {
        let (others_mended, _) = mend::mended(&with(text, &String::new()))?;
        parsing(&others_mended)
    })
}

struct Completer<'a> {
    analysis: &'a Analysis,
    store: &'a Store,
    leaf: &'a Leaf<'a>,
    /// Whether a key here still needs its colon.
    lacks_colon: bool,
}

impl Completer<'_> {
    fn keys(&self, mapping: &Slot) -> Vec<Offer> {
        let is_free = |key: &str| {
            self.leaf
                .siblings
                .iter()
                .all(|(taken, _)| &*taken.text != key)
        };
        let offer = |(key, meaning): (&str, String)| Offer {
            text: format!("{key}{}", if self.lacks_colon { ": " } else { "" }),
            ..Offer::documented(key, Sort::Property, meaning)
        };
        let keys = mapping.keys().into_iter();
        keys.filter(|(key, _)| is_free(key)).map(offer).collect()
    }

    fn entries(&self, wanted: impl Fn(Section) -> bool) -> Vec<Offer> {
        let definitions = self.analysis.document.definitions.iter();
        let offers = definitions
            .filter(|(_, entry)| wanted(entry.section))
            .map(|(name, entry)| {
                let sort = match entry.section {
                    Section::Params => Sort::Constant,
                    Section::Data => Sort::Module,
                    Section::Series => Sort::Variable,
                    Section::Models => Sort::Class,
                };
                let fact = self.analysis.survey.get(name);
                Offer {
                    detail: fact.map(|fact| fact.what.clone()).unwrap_or_default(),
                    ..Offer::new(name, sort)
                }
            });
        offers.collect()
    }

    fn params(&self) -> Vec<Offer> {
        self.entries(|section| section == Section::Params)
    }

    fn entities(&self) -> Vec<Offer> {
        let facts = self.analysis.survey.values();
        let facts = facts.flat_map(|fact| fact.parts.values().chain([fact]));
        let all: BTreeSet<&str> = facts
            .flat_map(|fact| fact.entities.iter().map(|entity| entity.as_str()))
            .collect();
        all.into_iter()
            .map(|entity| Offer::new(entity, Sort::Value))
            .collect()
    }

    /// Each key of any series, with its values.
    fn series_keys(&self) -> BTreeMap<&str, BTreeSet<&str>> {
        let facts = self
            .analysis
            .survey
            .values()
            .flat_map(|fact| fact.parts.values().chain([fact]));
        let mut all = BTreeMap::<&str, BTreeSet<&str>>::new();
        for (key, values) in facts.flat_map(|fact| &fact.keys) {
            all.entry(key)
                .or_default()
                .extend(values.iter().map(|value| value.as_str()));
        }
        all
    }

    /// What may stand between quotes in a call, or after `key =`.
    fn texts(&self, word: &Word, all: &[Word]) -> Vec<Offer> {
        let text = &self.leaf.scalar.text;
        let keys = self.series_keys();
        let before = all
            .iter()
            .rfind(|other| other.head.end < word.head.start && other.used_as != Use::Text);
        let argument = before
            .filter(|before| before.used_as == Use::Argument)
            .map(|before| &text[before.head.clone()]);
        if let Some(values) = argument.and_then(|key| keys.get(key)) {
            return words(values);
        }
        let Some(function) = word.inside.and_then(functions::find) else {
            return self.entities();
        };
        let params = function
            .params
            .iter()
            .filter(|param| argument.is_none_or(|name| name == param.name));
        let offers = params.flat_map(|param| match param.takes {
            Takes::Choice(choices) => words(choices),
            Takes::Word | Takes::Words if function.along != Along::Table => {
                words(keys.keys().chain([&ENTITY]))
            }
            Takes::Entities => self
                .entities()
                .into_iter()
                .chain(words(keys.values().flatten()))
                .collect(),
            _ => Vec::new(),
        });
        offers.collect()
    }

    /// A source's variables, or a model's outputs. A model with an error has those that its kind declares.
    fn parts(&self, entry: &str) -> Vec<Offer> {
        let offer = |name: &str, detail: &str| {
            let steps: Vec<String> = name.split('.').map(written_name).collect();
            let has_empty_step = name.split('.').any(str::is_empty);
            let written = if has_empty_step {
                written_name(name)
            } else {
                steps.join(".")
            };
            let doc = output_doc(self.analysis, entry, name).unwrap_or_default();
            Offer {
                detail: detail.to_owned(),
                ..Offer::documented(&written, Sort::Field, doc)
            }
        };
        match (
            self.analysis.survey.get(entry),
            self.analysis.kind_of(entry),
        ) {
            (Some(fact), _) => {
                let usable = fact.parts.iter().filter(|(_, part)| !part.is_table);
                usable.map(|(name, part)| offer(name, &part.what)).collect()
            }
            (None, Some(kind)) => {
                let usable = kind
                    .declared_outputs()
                    .filter(|output| output.form != Form::Table);
                usable.map(|output| offer(output.name, "")).collect()
            }
            (None, None) => Vec::new(),
        }
    }

    fn columns(&self, source: &str) -> Option<Vec<Offer>> {
        let file = self.analysis.option(source, "file")?.replace('\\', "/");
        let mut path = Path::new(&file).to_owned();
        let request = |path| Request {
            role: Role::Source(source.to_owned()),
            base: &self.analysis.document.definitions[source].base,
            path,
        };
        if file.contains('*') {
            path.set_file_name(self.store.matching(&request(Path::new(&file))).first()?);
        }
        let input = self.store.read(&request(&path)).ok()?;
        let names = column_names(
            &input,
            self.analysis.option(source, "sheet"),
            &self.store.sources,
        );
        let offer = |name: &String| {
            let is_bare = self.leaf.scalar.quoted
                || name
                    .chars()
                    .all(|c| c.is_alphanumeric() || " _.".contains(c));
            Offer {
                text: if is_bare {
                    name.clone()
                } else {
                    format!("'{}'", name.replace('\'', "''"))
                },
                ..Offer::new(name, Sort::Field)
            }
        };
        Some(names.iter().map(offer).collect())
    }

    /// What may start a term of an expression.
    fn terms(&self, word: &Word, all: &[Word]) -> Vec<Offer> {
        let text = &self.leaf.scalar.text;
        let called = word.inside.and_then(functions::find);
        let arguments = called
            .iter()
            .flat_map(|function| function.params.iter().skip(1));
        let mut offers: Vec<Offer> = arguments
            .map(|param| Offer {
                text: format!("{} = ", param.name),
                ..Offer::documented(param.name, Sort::Property, param_text(param))
            })
            .collect();
        let looped = all
            .iter()
            .filter(|other| other.used_as == Use::LoopVariable);
        let looped = looped
            .map(|other| &text[other.head.clone()])
            .filter(|name| !name.contains(MARK));
        let bound: BTreeSet<&str> = looped.chain(self.leaf.bound.iter().copied()).collect();
        offers.extend(
            bound
                .into_iter()
                .map(|name| Offer::new(name, Sort::Variable)),
        );
        match self.leaf.slot {
            Slot::ParamValue => offers.extend(self.params()),
            Slot::Criterion(vocabulary) => {
                let own = [&statistics(vocabulary), vocabulary.of_entities].concat();
                offers.extend(
                    own.iter()
                        .map(|(name, doc)| Offer::documented(name, Sort::Field, *doc)),
                );
                offers.extend(self.entries(|_| true));
            }
            _ => offers.extend(self.entries(|_| true)),
        }
        let own = &self.analysis.document.functions;
        let parameters = word
            .inside
            .and_then(|name| own.get(name))
            .into_iter()
            .flat_map(|formula| formula.parameters.iter().skip(1));
        let is_in_brackets = text[..word.head.start].trim_end().ends_with('[')
            && text[..word.head.start].trim() != "[";
        let keys = self.series_keys().into_keys().filter(|_| is_in_brackets);
        let named = parameters
            .map(|parameter| parameter.name.as_str())
            .chain(keys);
        offers.extend(named.map(|name| Offer {
            text: format!("{name} = "),
            ..Offer::new(name, Sort::Property)
        }));
        offers.extend(own.iter().map(|(name, formula)| Offer {
            detail: formula.signature(),
            ..Offer::documented(
                name,
                Sort::Function,
                formula.about.clone().unwrap_or_default(),
            )
        }));
        offers.extend(functions::all().map(|function| Offer {
            detail: function.signature(),
            ..Offer::documented(function.name, Sort::Function, function.doc)
        }));
        offers
    }

    /// The offers in an expression, and the byte of the leaf from which they replace what was typed.
    fn in_expression(&self, mark: usize) -> Option<(usize, Vec<Offer>)> {
        let all = words_of(self.leaf);
        let word = all.iter().find(|word| word.whole().contains(&mark))?;
        let head = &self.leaf.scalar.text[word.head.clone()];
        Some(match word.parts.first() {
            Some(first) if first.start <= mark => (first.start, self.parts(head)),
            _ if word.used_as != Use::Text => (word.head.start, self.terms(word, &all)),
            _ => (word.head.start, self.texts(word, &all)),
        })
    }

    fn offers(&self, mark: usize, starts_line: bool) -> Option<(usize, Vec<Offer>)> {
        let leaf = self.leaf;
        // The first key of a mapping has no colon yet, so YAML takes it for the mapping's whole value.
        let is_key =
            leaf.standing == Standing::Key || (starts_line && !leaf.slot.keys().is_empty());
        let slot = match &leaf.slot {
            slot @ (Slot::Entries(_) | Slot::Mapping { .. }) => slot.of_keys(),
            slot => slot.clone(),
        };
        let offers = match &slot {
            _ if is_key && !slot.keys().is_empty() => self.keys(&slot),
            Slot::Definition(section) => {
                let (entry, _) = leaf.scalar.text[..mark].split_once('.')?;
                let body = Slot::of_entry(*section, entry, None, self.analysis);
                return Some((entry.len() + 1, self.keys(&body)));
            }
            Slot::Entry(wanted) => self.entries(|section| section == *wanted),
            Slot::Kind => {
                let offer = |kind: &Kind| Offer::documented(kind.name, Sort::Class, kind.summary());
                kinds::ALL.iter().map(offer).collect()
            }
            Slot::Extends => words(libraries::ALL.iter().map(|library| &library.name)),
            Slot::Column(source) => self.columns(source)?,
            Slot::Choice(choices) => words(*choices),
            Slot::Plain([]) | Slot::PlainItems | Slot::Members => {
                self.params().into_iter().chain(self.entities()).collect()
            }
            Slot::Plain(choices) => words(*choices).into_iter().chain(self.params()).collect(),
            _ => return self.in_expression(mark),
        };
        Some((0, offers))
    }
}

fn words<'a>(choices: impl IntoIterator<Item = &'a &'a str>) -> Vec<Offer> {
    choices
        .into_iter()
        .map(|choice| Offer::new(choice, Sort::EnumMember))
        .collect()
}

/// `text` is the spec as it is written. The editor filters the items by what has been typed.
pub fn complete(
    analysis: &Analysis,
    store: &Store,
    text: &str,
    position: Position,
) -> Option<Vec<CompletionItem>> {
    let root = marked(text, position)?;
    let leaves = leaves(&root, analysis);
    let (leaf, mark) = leaves
        .iter()
        .find_map(|leaf| Some((leaf, leaf.scalar.text.find(MARK)?)))?;
    let cursor = places::offset(text, position);
    let before = text[..cursor].rsplit('\n').next()?;
    let after = text[cursor..].trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
    let completer = Completer {
        analysis,
        store,
        leaf,
        lacks_colon: !after.starts_with(':'),
    };
    let starts_line = before.trim_start_matches([' ', '-']) == &leaf.scalar.text[..mark];
    let (from, offers) = completer.offers(mark, starts_line)?;
    let end = places::position(text, cursor);
    let typed = places::utf16_length(&leaf.scalar.text[from..mark]);
    let start = Position {
        character: end.character.saturating_sub(typed),
        ..end
    };
    Some(
        offers
            .into_iter()
            .map(|offer| offer.replacing(Range { start, end }))
            .collect(),
    )
}
