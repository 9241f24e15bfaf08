//! What a report says. All strings are text, never markup; in our own prose, back quotes mark code.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::text::Run;
use super::{Chart, Format, Look, MOST_CHARTS, MOST_ROWS, Rgb};
use crate::base::words::grouped;
use crate::base::{Catalogue, Text, ToText, say};

#[derive(Default)]
pub struct Page {
    pub title: Text,
    /// The author's paragraphs under the title.
    pub introduction: Vec<Text>,
    /// What the reader must know before the findings, such as a failed check, each with its section.
    pub alerts: Vec<(Text, String)>,
    /// The author's own pages. If there are any, the sections are their annex.
    pub pages: Vec<Section>,
    pub sections: Vec<Section>,
    pub footer: Text,
    pub look: Arc<Look>,
    pub has_separate_annex: bool,
}

pub struct Section {
    /// The anchor, and the name that `report.sections` knows it by.
    pub id: String,
    pub title: Text,
    /// What goes on the first page.
    pub finding: Option<Finding>,
    pub blocks: Vec<Block>,
}

/// A result in words. The terminal prints its sentences, and the report opens with all of it.
#[derive(Clone)]
pub struct Finding {
    pub headline: Text,
    /// What must stand above all findings.
    pub alert: Option<Text>,
    /// The part of the headline that gives the result, if a record or a caveat stands before it.
    pub reading: Option<Text>,
    pub details: Vec<Text>,
    pub blocks: Vec<Block>,
}

impl Finding {
    pub fn new(headline: impl Into<Text>) -> Self {
        Self {
            headline: headline.into(),
            alert: None,
            reading: None,
            details: Vec::new(),
            blocks: Vec::new(),
        }
    }

    /// Puts words around its headline.
    pub fn qualify(&mut self, qualified: impl FnOnce(&Text) -> Text) {
        self.reading.get_or_insert_with(|| self.headline.clone());
        self.headline = qualified(&self.headline);
    }
}

#[derive(Clone)]
pub enum Block {
    Heading(Text),
    Text(Text),
    Items(Vec<Text>),
    Table(Listing),
    Figure(Figure),
    /// Closed until the reader opens it.
    Fold(Text, Vec<Block>),
    /// The author's own text.
    Prose(Vec<Prose>),
    /// Side by side, where there is room.
    Row(Vec<Block>),
    /// A finding in its box.
    Finding(Finding),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Prose {
    Paragraph(Vec<Run>),
    Heading(Vec<Run>),
    Table(Listing),
    List {
        /// The number of the first item, if they have numbers.
        first: Option<u64>,
        items: Vec<Vec<Prose>>,
    },
}

impl Block {
    /// The blocks that it holds.
    pub fn inner(&self) -> &[Self] {
        match self {
            Self::Fold(_, inner) | Self::Row(inner) => inner,
            Self::Finding(finding) => &finding.blocks,
            _ => &[],
        }
    }

    pub fn inner_mut(&mut self) -> &mut [Self] {
        match self {
            Self::Fold(_, inner) | Self::Row(inner) => inner,
            Self::Finding(finding) => &mut finding.blocks,
            _ => &mut [],
        }
    }
}

/// `Chart 3. Its title`, or the title alone.
fn numbered(noun: Text, number: Option<usize>, title: &str, words: &Catalogue) -> String {
    number.map_or(title.to_owned(), |number| {
        say!("numbered", noun, number, title)
            .in_words(words)
            .trim_end()
            .to_owned()
    })
}

/// With a sentence on what is left out, if anything is.
fn counting(note: &str, left_out: usize, words: &Catalogue) -> String {
    let more =
        (left_out > 0).then(|| say!("page-not-shown", number = grouped(left_out)).in_words(words));
    format!("{note} {}", more.unwrap_or_default())
        .trim()
        .to_owned()
}

/// A table of formatted cells.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Listing {
    pub title: Text,
    /// On the author's pages.
    pub number: Option<usize>,
    pub columns: Vec<Text>,
    /// How many columns, from the left, hold words. The others hold numbers.
    pub text_columns: usize,
    /// Each row's cells, and whether it stands out.
    pub rows: Vec<(Vec<Text>, bool)>,
    /// How many more rows there are, which a page would not show.
    pub further_rows: usize,
    /// The colour behind a cell, by its row and column.
    pub shades: BTreeMap<(usize, usize), Rgb>,
    pub note: Text,
    /// The tables of the run folder that hold the full numbers.
    pub sources: Vec<String>,
}

/// A listing in the making: each column is added with its heading and what it shows of a row.
pub struct Columns<R> {
    rows: Vec<R>,
    listing: Listing,
}

impl<R> Columns<R> {
    /// These come before all numbers.
    #[must_use]
    pub fn words<T: Into<Text>>(
        mut self,
        heading: impl Into<Text>,
        cell: impl Fn(&R) -> T,
    ) -> Self {
        self.listing.text_columns += 1;
        self.figures(heading, cell)
    }

    /// Numbers that have their format already, or several in a cell.
    #[must_use]
    pub fn figures<T: Into<Text>>(
        mut self,
        heading: impl Into<Text>,
        cell: impl Fn(&R) -> T,
    ) -> Self {
        self.listing.columns.push(heading.into());
        for (row, (cells, _)) in self.rows.iter().zip(&mut self.listing.rows) {
            cells.push(cell(row).into());
        }
        self
    }

    #[must_use]
    pub fn numbers(
        self,
        heading: impl Into<Text>,
        format: Format,
        number: impl Fn(&R) -> f64,
    ) -> Self {
        self.figures(heading, |row| format.of(number(row)))
    }

    /// The rows that stand out.
    #[must_use]
    pub fn marking(mut self, stands_out: impl Fn(&R) -> bool) -> Self {
        for (row, (_, is_marked)) in self.rows.iter().zip(&mut self.listing.rows) {
            *is_marked = stands_out(row);
        }
        self
    }

    pub fn listing(self) -> Listing {
        self.listing
    }
}

impl Listing {
    pub fn of<R>(title: impl Into<Text>, rows: impl IntoIterator<Item = R>) -> Columns<R> {
        let rows: Vec<R> = rows.into_iter().collect();
        let listing = Self {
            title: title.into(),
            rows: vec![(Vec::new(), false); rows.len()],
            ..Self::default()
        };
        Columns { rows, listing }
    }

    pub fn caption(&self, words: &Catalogue) -> String {
        numbered(say!("table"), self.number, &self.title, words)
    }

    pub(super) fn full_note(&self, words: &Catalogue) -> String {
        counting(
            &self.note,
            self.rows.len().saturating_sub(MOST_ROWS) + self.further_rows,
            words,
        )
    }

    /// For a grid whose columns come from the data, as the rows do.
    pub fn new<C: ToText>(
        title: impl Into<Text>,
        text_columns: usize,
        columns: impl IntoIterator<Item = C>,
    ) -> Self {
        let columns = columns.into_iter().map(|column| column.text()).collect();
        Self {
            title: title.into(),
            columns,
            text_columns,
            ..Self::default()
        }
    }

    #[must_use]
    pub fn rows(self, rows: impl IntoIterator<Item = Vec<Text>>) -> Self {
        self.marked_rows(rows.into_iter().map(|row| (row, false)))
    }

    #[must_use]
    pub fn marked_rows(mut self, rows: impl IntoIterator<Item = (Vec<Text>, bool)>) -> Self {
        self.rows.extend(rows);
        self
    }

    #[must_use]
    pub fn note(self, note: impl Into<Text>) -> Self {
        Self {
            note: note.into(),
            ..self
        }
    }

    #[must_use]
    pub fn source(mut self, table: String) -> Self {
        self.sources.push(table);
        self
    }
}

/// One chart, or several small ones with one legend.
#[derive(Clone)]
pub struct Figure {
    pub title: Text,
    /// On the author's pages.
    pub number: Option<usize>,
    /// The unit, shown under the title.
    pub unit: Text,
    pub charts: Vec<Chart>,
    pub note: Text,
    pub sources: Vec<String>,
}

impl Figure {
    pub(super) fn full_note(&self, words: &Catalogue) -> String {
        counting(
            &self.note,
            self.charts.len().saturating_sub(MOST_CHARTS),
            words,
        )
    }

    pub fn caption(&self, words: &Catalogue) -> String {
        numbered(say!("chart"), self.number, &self.title, words)
    }

    pub fn new<C: Into<Chart>>(
        title: impl Into<Text>,
        unit: impl Into<Text>,
        charts: impl IntoIterator<Item = C>,
    ) -> Self {
        let charts = charts.into_iter().map(Into::into).collect();
        Self {
            title: title.into(),
            number: None,
            unit: unit.into(),
            charts,
            note: Text::new(),
            sources: Vec::new(),
        }
    }

    #[must_use]
    pub fn note(self, note: impl Into<Text>) -> Self {
        Self {
            note: note.into(),
            ..self
        }
    }

    #[must_use]
    pub fn source(mut self, table: String) -> Self {
        self.sources.push(table);
        self
    }
}

impl From<Listing> for Block {
    fn from(listing: Listing) -> Self {
        Self::Table(listing)
    }
}

impl From<Figure> for Block {
    fn from(figure: Figure) -> Self {
        Self::Figure(figure)
    }
}
