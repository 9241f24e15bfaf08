//! The author's own pages, checked and waiting for their values.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::graph::NodeId;
use crate::base::choices;
use crate::library::Item;
use crate::panel::{Entity, Frequency, Period};
use crate::report::Format;
use crate::spec::Span;

#[derive(Default)]
pub struct Pack {
    pub blocks: Vec<Plan>,
    /// All that the blocks read.
    pub nodes: Vec<NodeId>,
}

/// One block.
pub enum Plan {
    Heading(Template),
    Text(Template),
    Row(Vec<Plan>),
    Chart(Box<ChartPlan>),
    /// With the calm value and the alarming one.
    Heatmap(Box<Exhibit>, Option<(f64, f64)>),
    Table(Box<Exhibit>, Vec<ColumnPlan>),
    /// By the model's name.
    Finding(String, Span),
    Section(String),
    /// A model's file for its validator, which starts a page.
    File(String),
}

impl Plan {
    /// All that it reads, but for a model that it names.
    pub fn nodes(&self) -> Vec<NodeId> {
        match self {
            Self::Heading(text) | Self::Text(text) => text.nodes(),
            Self::Row(inner) => inner.iter().flat_map(Self::nodes).collect(),
            Self::Chart(chart) => {
                let levels = chart.references.iter().map(|(_, level)| level.node);
                chart.exhibit.all_nodes().chain(levels).collect()
            }
            Self::Heatmap(exhibit, _) | Self::Table(exhibit, _) => exhibit.all_nodes().collect(),
            Self::Finding(..) | Self::Section(_) | Self::File(_) => Vec::new(),
        }
    }
}

/// Text with values in it.
pub struct Template(pub Vec<Piece>);

impl Template {
    /// All that it reads.
    pub fn nodes(&self) -> Vec<NodeId> {
        let of_piece = |piece: &Piece| match piece {
            Piece::Words(_) => Vec::new(),
            Piece::Blank(blank) => blank.nodes(),
        };
        self.0.iter().flat_map(of_piece).collect()
    }
}

pub enum Piece {
    /// The author's words, which in a text are Markdown.
    Words(String),
    Blank(Blank),
}

/// What an expression in a text reads.
pub struct Quoted {
    pub node: NodeId,
    pub text: Arc<str>,
    pub span: Span,
}

/// What stands between braces.
pub enum Blank {
    Text(String),
    Entity(Entity),
    Number {
        value: Quoted,
        format: Option<Format>,
        is_signed: bool,
    },
    Choice {
        condition: Quoted,
        then: Box<Blank>,
        otherwise: Box<Blank>,
    },
    Of(Summary, Quoted),
}

impl Blank {
    fn nodes(&self) -> Vec<NodeId> {
        match self {
            Self::Text(_) | Self::Entity(_) => Vec::new(),
            Self::Number { value, .. } | Self::Of(_, value) => vec![value.node],
            Self::Choice {
                condition,
                then,
                otherwise,
            } => [vec![condition.node], then.nodes(), otherwise.nodes()].concat(),
        }
    }
}

choices! {
    /// What a text can say of a series, besides its values.
    pub enum Summary {
        LastPeriod = "last_period",
        Highest = "highest",
        Lowest = "lowest",
    }
}

pub type Shown = Item<NodeId>;

/// A range whose ends may be open.
#[derive(Clone, Copy, Default)]
pub struct Periods {
    pub first: Option<Period>,
    pub last: Option<Period>,
}

impl Periods {
    pub fn are_given(self) -> bool {
        self.first.is_some() || self.last.is_some()
    }

    /// Those that it touches.
    pub fn at(self, frequency: Frequency) -> RangeInclusive<i32> {
        let first = self.first.map_or(i32::MIN, |first| {
            frequency.containing(first.first_day()).index
        });
        let last = self
            .last
            .map_or(i32::MAX, |last| frequency.containing(last.last_day()).index);
        first..=last
    }
}

/// What charts, heatmaps and tables have in common.
pub struct Exhibit {
    pub series: Vec<Shown>,
    pub entities: Option<Vec<Entity>>,
    pub periods: Periods,
    pub title: Option<Template>,
    pub unit: Option<Template>,
    pub note: Option<Template>,
    pub source: Option<Template>,
    /// All that it draws.
    pub nodes: Vec<NodeId>,
    pub span: Span,
}

impl Exhibit {
    /// What it draws, the screens that choose among that, and the values in its words.
    fn all_nodes(&self) -> impl Iterator<Item = NodeId> {
        let words = [&self.title, &self.unit, &self.note, &self.source]
            .into_iter()
            .flatten();
        let screens = self.series.iter().flat_map(|item| &item.guards);
        self.nodes
            .iter()
            .chain(screens)
            .copied()
            .chain(words.flat_map(Template::nodes))
    }
}

choices! {
    pub enum ChartType {
        Lines = "lines",
        Bars = "bars",
        Stacked = "stacked",
        Scatter = "scatter",
        Ranking = "ranking",
    }
}

pub struct ChartPlan {
    pub exhibit: Exhibit,
    pub kind: ChartType,
    pub right: Vec<Shown>,
    /// A model.
    pub contributions: Option<Shown>,
    /// Two quantiles.
    pub band: Option<(f64, f64)>,
    /// Lower and upper ends, in turn.
    pub fan: Vec<Shown>,
    pub against: Option<Shown>,
    /// Each with its name, which may be empty.
    pub references: Vec<(String, Quoted)>,
    pub shade: Option<Shown>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum ColumnPlan {
    Latest,
    Change(i32),
    Growth(i32),
    Percentile,
    Mean,
    At(Period),
}
