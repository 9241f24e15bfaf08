//! The author's text: Markdown without raw HTML.

use pulldown_cmark::{Alignment, Event, Options, Parser, Tag, TagEnd};

use super::text::{Face, Run, literal};
use super::{Listing, Prose};
use crate::base::Text;

/// Lists within lists past this depth join the one around them.
const DEEPEST: usize = 6;
/// The private-use characters of Unicode's last plane stand for the values.
const FIRST_BLANK: u32 = 0x10_0000;

/// What stands in the Markdown for the value at this position, so that no value is read as markup.
pub fn blank(position: usize) -> char {
    char::from_u32(FIRST_BLANK + position as u32).unwrap_or(char::REPLACEMENT_CHARACTER)
}

struct ProseBuilder<'a> {
    values: &'a [String],
    /// The document, and then the open item of each open list.
    bodies: Vec<Vec<Prose>>,
    /// How many lists are open, those that are too deep included.
    depth: usize,
    line: Vec<Run>,
    faces: Vec<Face>,
    links: Vec<String>,
    /// Of the open table: its columns' alignments, and its rows.
    alignments: Vec<Alignment>,
    rows: Vec<Vec<Vec<Run>>>,
}

/// Columns of numbers at its right end are set against the right. A row that is all bold stands out.
fn table(alignments: &[Alignment], rows: &[Vec<Vec<Run>>]) -> Listing {
    let cell = |runs: &Vec<Run>| -> Text {
        let written = |run: &Run| {
            if run.face == Face::Code {
                format!("`{}`", literal(&run.text))
            } else {
                literal(&run.text)
            }
        };
        runs.iter().map(written).collect::<String>().into()
    };
    let (head, body) = rows
        .split_first()
        .map_or((&[][..], rows), |(head, body)| (&head[..], body));
    let holds_words = |column: &usize| match alignments[*column] {
        Alignment::None => body
            .iter()
            .filter_map(|row| row.get(*column))
            .any(|runs| cell(runs).starts_with(char::is_alphabetic)),
        other => other != Alignment::Right,
    };
    let text_columns = (0..alignments.len())
        .rfind(holds_words)
        .map_or(1, |column| column + 1);
    let row = |row: &Vec<Vec<Run>>| {
        (
            row.iter().map(cell).collect(),
            row.iter().flatten().all(|run| run.face == Face::Bold),
        )
    };
    Listing::new("", text_columns, head.iter().map(cell)).marked_rows(body.iter().map(row))
}

impl ProseBuilder<'_> {
    fn write(&mut self, text: &str, face: Option<Face>) {
        let value = |c: char| {
            self.values
                .get(u32::from(c).checked_sub(FIRST_BLANK)? as usize)
        };
        let mut filled = String::new();
        for c in text.chars() {
            match value(c) {
                Some(value) => filled += value,
                None => filled.push(if c == '\n' { ' ' } else { c }),
            }
        }
        let face = face.or(self.faces.last().copied()).unwrap_or_default();
        self.line.push(Run { face, text: filled });
    }

    fn body(&mut self) -> &mut Vec<Prose> {
        self.bodies.last_mut().expect("the document stays open")
    }

    fn end_line(&mut self, kind: fn(Vec<Run>) -> Prose) {
        let line = std::mem::take(&mut self.line);
        if !line.is_empty() {
            self.body().push(kind(line));
        }
    }

    fn read(&mut self, event: Event) {
        match event {
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => {
                self.write(&text, None)
            }
            Event::Code(text) => self.write(&text, Some(Face::Code)),
            Event::SoftBreak => self.write(" ", None),
            Event::Start(Tag::Strong) => self.faces.push(Face::Bold),
            Event::Start(Tag::Emphasis) => self.faces.push(Face::Italic),
            Event::Start(Tag::CodeBlock(_)) => {
                self.end_line(Prose::Paragraph);
                self.faces.push(Face::Code);
            }
            Event::End(TagEnd::Strong | TagEnd::Emphasis) => _ = self.faces.pop(),
            Event::End(TagEnd::CodeBlock) => {
                self.faces.pop();
                self.end_line(Prose::Paragraph);
            }
            // A report loads nothing and is read on paper, so an address is written out.
            Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                self.links.push(dest_url.into_string())
            }
            Event::End(TagEnd::Link | TagEnd::Image) => {
                let address = self.links.pop().unwrap_or_default();
                if self.line.last().is_none_or(|run| run.text != address) {
                    self.write(&format!(" ({address})"), None);
                }
            }
            Event::Start(Tag::List(first)) => {
                self.end_line(Prose::Paragraph);
                self.depth += 1;
                if self.depth <= DEEPEST {
                    self.body().push(Prose::List {
                        first,
                        items: Vec::new(),
                    });
                }
            }
            Event::End(TagEnd::List(_)) => self.depth -= 1,
            Event::Start(Tag::Item) if self.depth <= DEEPEST => self.bodies.push(Vec::new()),
            Event::End(TagEnd::Item) if self.depth <= DEEPEST => {
                self.end_line(Prose::Paragraph);
                let item = self.bodies.pop().unwrap_or_default();
                if let Some(Prose::List { items, .. }) = self.body().last_mut() {
                    items.push(item);
                }
            }
            Event::Start(Tag::Table(alignments)) => {
                self.end_line(Prose::Paragraph);
                self.alignments = alignments;
            }
            Event::Start(Tag::TableHead | Tag::TableRow) => self.rows.push(Vec::new()),
            Event::End(TagEnd::TableCell) => {
                let cell = std::mem::take(&mut self.line);
                self.rows
                    .last_mut()
                    .into_iter()
                    .for_each(|row| row.push(cell.clone()));
            }
            Event::End(TagEnd::Table) => {
                let listing = table(&self.alignments, &std::mem::take(&mut self.rows));
                self.body().push(Prose::Table(listing));
            }
            Event::End(TagEnd::Heading(_)) => self.end_line(Prose::Heading),
            _ => self.end_line(Prose::Paragraph),
        }
    }
}

/// Each [`blank`] is filled with its value.
pub fn read(markdown: &str, values: &[String]) -> Vec<Prose> {
    let mut reader = ProseBuilder {
        values,
        bodies: vec![Vec::new()],
        depth: 0,
        line: Vec::new(),
        faces: Vec::new(),
        links: Vec::new(),
        alignments: Vec::new(),
        rows: Vec::new(),
    };
    Parser::new_ext(markdown, Options::ENABLE_TABLES).for_each(|event| reader.read(event));
    reader.bodies.swap_remove(0)
}
