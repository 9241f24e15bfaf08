//! What a report says. All strings are text, never markup; in our own prose, back quotes mark code.

use super::Chart;
use super::text::Run;

pub struct Page {
    pub title: String,
    /// The author's paragraphs under the title.
    pub introduction: Vec<String>,
    /// What the reader must know before the findings, such as a failed check, each with its section.
    pub alerts: Vec<(String, String)>,
    /// The author's own pages. If there are any, the sections are their annex.
    pub pages: Vec<Section>,
    pub sections: Vec<Section>,
    pub footer: String,
}

pub struct Section {
    /// The anchor, and the name that `report.sections` knows it by.
    pub id: String,
    pub title: String,
    /// What goes on the first page.
    pub finding: Option<Finding>,
    pub blocks: Vec<Block>,
}

/// A result in words. The terminal prints its sentences, and the report opens with all of it.
#[derive(Clone)]
pub struct Finding {
    pub headline: String,
    /// What must stand above all findings.
    pub alert: Option<String>,
    pub details: Vec<String>,
    pub blocks: Vec<Block>,
}

impl Finding {
    pub fn new(headline: impl Into<String>) -> Self {
        Self {
            headline: headline.into(),
            alert: None,
            details: Vec::new(),
            blocks: Vec::new(),
        }
    }
}

#[derive(Clone)]
pub enum Block {
    Heading(String),
    Text(String),
    Items(Vec<String>),
    Table(Listing),
    Figure(Figure),
    /// Closed until the reader opens it.
    Fold(String, Vec<Block>),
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
fn numbered(noun: &str, number: Option<usize>, title: &str) -> String {
    number.map_or(title.to_owned(), |number| {
        format!("{noun} {number}. {title}").trim_end().to_owned()
    })
}

/// A table of formatted cells.
#[derive(Clone, Default)]
pub struct Listing {
    pub title: String,
    /// On the author's pages.
    pub number: Option<usize>,
    pub columns: Vec<String>,
    /// How many columns, from the left, hold words. The others hold numbers.
    pub text_columns: usize,
    /// Each row's cells, and whether it stands out.
    pub rows: Vec<(Vec<String>, bool)>,
    /// How many more rows there are, which a page would not show.
    pub further_rows: usize,
    pub note: String,
    /// The tables of the run folder that hold the full numbers.
    pub sources: Vec<String>,
}

impl Listing {
    pub fn caption(&self) -> String {
        numbered("Table", self.number, &self.title)
    }

    pub fn new<C: ToString>(
        title: impl Into<String>,
        text_columns: usize,
        columns: impl IntoIterator<Item = C>,
    ) -> Self {
        let columns = columns
            .into_iter()
            .map(|column| column.to_string())
            .collect();
        Self {
            title: title.into(),
            columns,
            text_columns,
            ..Self::default()
        }
    }

    #[must_use]
    pub fn rows(self, rows: impl IntoIterator<Item = Vec<String>>) -> Self {
        self.marked_rows(rows.into_iter().map(|row| (row, false)))
    }

    #[must_use]
    pub fn marked_rows(mut self, rows: impl IntoIterator<Item = (Vec<String>, bool)>) -> Self {
        self.rows.extend(rows);
        self
    }

    #[must_use]
    pub fn note(self, note: impl Into<String>) -> Self {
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
    pub title: String,
    /// On the author's pages.
    pub number: Option<usize>,
    /// The unit, shown under the title.
    pub unit: String,
    pub charts: Vec<Chart>,
    pub note: String,
    pub sources: Vec<String>,
}

impl Figure {
    pub fn caption(&self) -> String {
        numbered("Chart", self.number, &self.title)
    }

    pub fn new<C: Into<Chart>>(
        title: impl Into<String>,
        unit: impl Into<String>,
        charts: impl IntoIterator<Item = C>,
    ) -> Self {
        let charts = charts.into_iter().map(Into::into).collect();
        Self {
            title: title.into(),
            number: None,
            unit: unit.into(),
            charts,
            note: String::new(),
            sources: Vec::new(),
        }
    }

    #[must_use]
    pub fn note(self, note: impl Into<String>) -> Self {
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
