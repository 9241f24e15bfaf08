//! YAML as a tree that knows where each value, and each character of a value, was written.
//!
//! Scalars stay text: what `NO` or `010` means is for the option that takes it to decide.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use granit_parser::{Event, Parser, ScalarStyle, ScanError};

use super::shield::{shield, unshield};
use super::{Diagnostic, Diagnostics, Files, Reported, Span};
use crate::base::words::{code, grouped};
use crate::base::{Code, limits};

#[derive(Clone, Debug)]
pub struct Yaml {
    pub span: Span,
    pub node: Node,
}

#[derive(Clone, Debug)]
pub enum Node {
    Scalar(Scalar),
    List(Arc<[Yaml]>),
    Map(Arc<[(Scalar, Yaml)]>),
}

#[derive(Clone, Debug)]
pub struct Scalar {
    pub text: Arc<str>,
    pub span: Span,
    pub quoted: bool,
    /// For each byte of the text, and for its end, the offset in the file.
    places: Arc<[u32]>,
}

impl Scalar {
    /// Pairs the characters of the value with those of the source, which has quotes and indents besides.
    fn new(text: String, span: Span, quoted: bool, source: &str) -> Self {
        let mut places = Vec::with_capacity(text.len() + 1);
        let mut from = span.start;
        let mut exhausted = false;
        for c in text.chars() {
            let found =
                (!c.is_whitespace() && !exhausted).then(|| source.get(from..span.end)?.find(c));
            exhausted |= found == Some(None);
            let place = from + found.flatten().unwrap_or(0);
            places.extend(std::iter::repeat_n(place as u32, c.len_utf8()));
            from = place + found.flatten().map_or(0, |_| c.len_utf8());
        }
        places.push(from as u32);
        let span = if quoted || text.is_empty() {
            span
        } else {
            Span {
                start: places[0] as usize,
                end: from,
                ..span
            }
        };
        Self {
            text: text.into(),
            span,
            quoted,
            places: places.into(),
        }
    }

    /// Text that no spec holds, such as a default, blamed on `span`.
    pub fn implied(text: &str, span: Span) -> Self {
        Self {
            text: text.into(),
            span,
            quoted: false,
            places: Arc::new([]),
        }
    }

    /// These bytes of the text, which keep their places.
    pub fn part(&self, range: Range<usize>) -> Self {
        Self {
            text: self.text[range.clone()].into(),
            span: self.span_of(range.clone()),
            quoted: false,
            places: self
                .places
                .get(range.start..=range.end)
                .unwrap_or_default()
                .into(),
        }
    }

    /// Where these bytes of the text were written.
    pub fn span_of(&self, range: Range<usize>) -> Span {
        let last = self
            .text
            .get(range.clone())
            .and_then(|part| part.trim_end().char_indices().next_back());
        let place = |byte: usize| self.places.get(byte).map(|place| *place as usize);
        let end = last.map_or(place(range.start), |(at, c)| {
            Some(place(range.start + at)? + c.len_utf8())
        });
        match (place(range.start), end) {
            (Some(start), Some(end)) => Span {
                start,
                end: end.min(self.span.end).max(start),
                ..self.span
            },
            _ => self.span,
        }
    }

    pub fn is_null(&self) -> bool {
        !self.quoted && matches!(&*self.text, "" | "~" | "null")
    }
}

impl From<Scalar> for Yaml {
    fn from(scalar: Scalar) -> Self {
        Self {
            span: scalar.span,
            node: Node::Scalar(scalar),
        }
    }
}

impl Yaml {
    /// Parses the text that `whole` spans. An empty text is a null scalar.
    pub fn parse(
        whole: Span,
        files: &Files,
        diagnostics: &mut Diagnostics,
    ) -> Result<Self, Reported> {
        let source = files.text(whole);
        let offsets = source
            .char_indices()
            .map(|(offset, _)| offset)
            .chain([source.len()])
            .collect();
        let mut builder = Builder {
            source,
            whole,
            offsets,
            open: Vec::new(),
            anchors: BTreeMap::new(),
            size: (0, 0),
            root: None,
        };
        for event in Parser::new_from_str(&shield(source)) {
            let taken = event.map_err(|error| builder.syntax_error(&error));
            let taken = taken.and_then(|(event, span)| builder.take(event, span, diagnostics));
            diagnostics.absorb(taken)?;
        }
        Ok(builder
            .root
            .unwrap_or_else(|| Scalar::implied("", Span { end: 0, ..whole }).into()))
    }

    pub fn is_null(&self) -> bool {
        matches!(&self.node, Node::Scalar(scalar) if scalar.is_null())
    }

    pub fn as_scalar(&self) -> Option<&Scalar> {
        if let Node::Scalar(scalar) = &self.node {
            Some(scalar)
        } else {
            None
        }
    }

    fn mismatch(&self, what: &str, wanted: &str) -> Diagnostic {
        let found = match &self.node {
            _ if self.is_null() => "empty",
            Node::Scalar(_) => "a single value",
            Node::List(_) => "a list",
            Node::Map(_) => "a mapping",
        };
        Diagnostic::error(
            Code::WrongType,
            format!("{what} must be {wanted}, but it is {found}"),
        )
        .at(self.span)
    }

    /// `what` names the value in an error.
    pub fn scalar(&self, what: &str) -> Result<&Scalar, Diagnostic> {
        self.as_scalar()
            .filter(|scalar| !scalar.is_null())
            .ok_or_else(|| {
                let hint = if self.is_null() {
                    "give it a value, or remove it"
                } else {
                    "to write it as text, put it in quotes"
                };
                self.mismatch(what, "a single value").help(hint)
            })
    }

    /// The items of a list. Any other value is a list of one, and nothing a list of none.
    pub fn items(&self) -> &[Self] {
        match &self.node {
            Node::List(items) => items,
            _ if self.is_null() => &[],
            _ => std::slice::from_ref(self),
        }
    }

    /// A list of plain texts, or one alone.
    pub fn scalars(&self, what: &str) -> Result<Vec<&Scalar>, Diagnostic> {
        self.items()
            .iter()
            .map(|item| item.scalar(&format!("each item of {what}")))
            .collect()
    }

    /// The entries of a mapping. Nothing is a mapping without entries.
    pub fn entries(&self, what: &str) -> Result<&[(Scalar, Self)], Diagnostic> {
        match &self.node {
            Node::Map(entries) => Ok(entries),
            _ if self.is_null() => Ok(&[]),
            _ => Err(self
                .mismatch(what, "a mapping")
                .help("write each entry as `key: value`, with a space after the colon")),
        }
    }
}

/// Values, and bytes of text.
type Size = (usize, usize);

/// A list or mapping whose end is still to come.
struct Open {
    span: Span,
    anchor: usize,
    size_before: Size,
    children: Vec<Yaml>,
}

struct Builder<'a> {
    source: &'a str,
    whole: Span,
    /// The parser counts characters; spans count bytes.
    offsets: Vec<usize>,
    open: Vec<Open>,
    anchors: BTreeMap<usize, (Yaml, Size)>,
    size: Size,
    root: Option<Yaml>,
}

impl Builder<'_> {
    fn span(&self, start: usize, end: usize) -> Span {
        let offset = |index: usize| self.offsets[index.min(self.offsets.len() - 1)];
        Span {
            start: offset(start),
            end: offset(end.max(start)),
            ..self.whole
        }
    }

    fn syntax_error(&self, error: &ScanError) -> Diagnostic {
        let span = self.span(error.marker().index(), error.marker().index() + 1);
        let start = self.source[..span.start]
            .rfind('\n')
            .map_or(0, |end| end + 1);
        let line = self.source[start..].lines().next().unwrap_or("");
        // The parser may mark the value before the tab.
        let mut at = start;
        let mut tab = None;
        for line in
            self.source[start..]
                .split_inclusive('\n')
                .take(if error.info().contains("tab") {
                    usize::MAX
                } else {
                    1
                })
        {
            tab = tab.or(line[..line.len() - line.trim_start().len()]
                .find('\t')
                .map(|offset| at + offset));
            at += line.len();
        }
        let span = tab.map_or(span, |start| Span {
            start,
            end: start + 1,
            ..span
        });
        let hint = if tab.is_some() {
            "indent with spaces: YAML does not allow tabs"
        } else if line.starts_with("```") {
            "remove the lines of back quotes around the spec"
        } else if line.contains(":\u{A0}") {
            "the space after a colon is a no-break space: type it again"
        } else if line.matches(": ").count() > 1 && !line.contains('{') {
            "put text that contains `: ` in quotes"
        } else {
            "check the indentation, and that each bracket and quote is closed, here and in the lines above"
        };
        Diagnostic::error(
            Code::Syntax,
            format!("this is not valid YAML: {}", unshield(&error.info())),
        )
        .at(span)
        .help(hint)
    }

    fn grow(&mut self, by: Size, span: Span) -> Result<(), Diagnostic> {
        self.size = (self.size.0 + by.0, self.size.1 + by.1);
        if self.size.0 > limits::YAML_NODES || self.size.1 > limits::YAML_BYTES {
            let limit = format!(
                "{} values or {} MiB",
                grouped(limits::YAML_NODES),
                limits::YAML_BYTES >> 20
            );
            let message =
                format!("with its aliases expanded, the spec is over the limit of {limit}");
            return Err(Diagnostic::error(Code::LimitExceeded, message)
                .at(span)
                .help("write repeated items as a comprehension"));
        }
        Ok(())
    }

    fn take(
        &mut self,
        event: Event,
        span: granit_parser::Span,
        diagnostics: &mut Diagnostics,
    ) -> Result<(), Diagnostic> {
        let span = self.span(span.start.index(), span.end.index());
        let size_before = self.size;
        if event.tag().is_some_and(|tag| !tag.is_yaml_core_schema()) {
            return Err(Diagnostic::error(Code::Syntax, "a spec takes no YAML tags")
                .at(span)
                .help("remove the word that starts with `!`; to negate, write `not`"));
        }
        let (value, anchor, size_before) = match event {
            Event::DocumentStart { .. } if self.root.is_some() => {
                return Err(
                    Diagnostic::error(Code::Syntax, "a spec is one YAML document")
                        .at(span)
                        .help("remove this `---`, or use `extends`"),
                );
            }
            Event::Scalar {
                value,
                style,
                anchor_id,
                ..
            } => {
                self.grow((1, value.len()), span)?;
                let quoted = matches!(
                    style,
                    ScalarStyle::SingleQuoted { .. } | ScalarStyle::DoubleQuoted { .. }
                );
                (
                    Scalar::new(unshield(&value), span, quoted, self.source).into(),
                    anchor_id,
                    size_before,
                )
            }
            Event::Alias { anchor_id, .. } => {
                let inside = || {
                    Diagnostic::error(Code::Cycle, "an alias cannot stand inside what it repeats")
                        .at(span)
                };
                let (value, size) = self.anchors.get(&anchor_id).cloned().ok_or_else(inside)?;
                self.grow(size, span)?;
                (value, 0, size_before)
            }
            Event::SequenceStart { anchor_id, .. } | Event::MappingStart { anchor_id, .. } => {
                self.grow((1, 0), span)?;
                self.open.push(Open {
                    span,
                    anchor: anchor_id,
                    size_before,
                    children: Vec::new(),
                });
                return self.check_depth(self.open.len(), span);
            }
            Event::SequenceEnd { .. } | Event::MappingEnd { .. } => {
                let Some(open) = self.open.pop() else {
                    return Ok(());
                };
                let closer = self.source[span.start..span.end]
                    .starts_with([']', '}'])
                    .then_some(Span {
                        end: span.start + 1,
                        ..span
                    });
                let span = open.span.to(closer
                    .or(open.children.last().map(|child| child.span))
                    .unwrap_or(open.span));
                let node = match event {
                    Event::SequenceEnd { .. } => Node::List(open.children.into()),
                    _ => Node::Map(pair_up(open.children, diagnostics)?.into()),
                };
                (Yaml { span, node }, open.anchor, open.size_before)
            }
            _ => return Ok(()),
        };
        if anchor != 0 {
            self.check_depth(self.open.len() + depth(&value), span)?;
            self.anchors.insert(
                anchor,
                (
                    value.clone(),
                    (self.size.0 - size_before.0, self.size.1 - size_before.1),
                ),
            );
        }
        match self.open.last_mut() {
            Some(parent) => parent.children.push(value),
            None => self.root = Some(value),
        }
        Ok(())
    }

    fn check_depth(&self, depth: usize, span: Span) -> Result<(), Diagnostic> {
        if depth > limits::NESTING {
            let message = format!("lists and mappings nest more than {} deep", limits::NESTING);
            return Err(Diagnostic::error(Code::LimitExceeded, message)
                .at(span)
                .help("give the inner parts names of their own"));
        }
        Ok(())
    }
}

fn depth(value: &Yaml) -> usize {
    match &value.node {
        Node::Scalar(_) => 0,
        Node::List(items) => 1 + items.iter().map(depth).max().unwrap_or(0),
        Node::Map(entries) => {
            1 + entries
                .iter()
                .map(|(_, value)| depth(value))
                .max()
                .unwrap_or(0)
        }
    }
}

/// Alternating keys and values as entries, with those merged in by `<<` where no key overrides them.
fn pair_up(
    children: Vec<Yaml>,
    diagnostics: &mut Diagnostics,
) -> Result<Vec<(Scalar, Yaml)>, Diagnostic> {
    let mut entries = Vec::new();
    let mut merged = Vec::new();
    let mut seen: BTreeMap<Arc<str>, Span> = BTreeMap::new();
    let mut children = children.into_iter();
    while let (Some(key), Some(mut value)) = (children.next(), children.next()) {
        let key = key
            .as_scalar()
            .cloned()
            .ok_or_else(|| key.mismatch("a key", "a single value"))?;
        if value.is_null() {
            value = Scalar::implied("", key.span).into();
        }
        if &*key.text == "<<" && !key.quoted {
            for base in value.items() {
                merged.extend_from_slice(base.entries("what `<<` merges")?);
            }
        } else if let Some(first) = seen.insert(key.text.clone(), key.span) {
            let twice = Diagnostic::error(
                Code::DuplicateName,
                format!("{} is given twice", code(&key.text)),
            );
            diagnostics.report(
                twice
                    .label(key.span, "again here")
                    .label(first, "first here")
                    .help("remove or rename one of them"),
            );
        } else {
            entries.push((key, value));
        }
    }
    entries.extend(
        merged
            .into_iter()
            .filter(|(key, _)| seen.insert(key.text.clone(), key.span).is_none()),
    );
    Ok(entries)
}
