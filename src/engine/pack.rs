//! The author's own pages, checked and waiting for their values.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::graph::NodeId;
use crate::base::{Text, choices};
use crate::library::Item;
use crate::panel::{Entity, Frequency, Period};
use crate::report::{Format, Rgb};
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
    Heatmap(Box<HeatmapPlan>),
    Table(Box<TablePlan>),
    Changes(ChangesPlan),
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
                chart
                    .exhibit
                    .all_nodes()
                    .chain(levels)
                    .chain(chart.end.iter().flat_map(Template::nodes))
                    .collect()
            }
            Self::Heatmap(map) => map
                .exhibit
                .all_nodes()
                .chain(map.thresholds.iter().map(|level| level.node))
                .collect(),
            Self::Table(table) => table.nodes(),
            Self::Changes(_) | Self::Finding(..) | Self::Section(_) | Self::File(_) => Vec::new(),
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
    Text(Text),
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
        Waterfall = "waterfall",
        Network = "network",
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
    /// The ends of the left axis.
    pub limits: Option<(f64, f64)>,
    pub colours: Vec<Rgb>,
    /// The name of a waterfall's last bar.
    pub end: Option<Template>,
}

pub struct HeatmapPlan {
    pub exhibit: Exhibit,
    /// The calm value and the alarming one.
    pub scale: Option<(f64, f64)>,
    pub thresholds: Vec<Quoted>,
}

pub struct ChangesPlan {
    /// A position among the program's earlier runs.
    pub run: usize,
    /// Those that are followed, if not all.
    pub entries: Option<Vec<String>>,
    /// The one that a repeat has reached.
    pub entity: Option<Entity>,
    pub lines: usize,
}

pub struct TablePlan {
    pub exhibit: Exhibit,
    pub columns: Vec<Column>,
    pub order: Option<Order>,
    pub only_if: Option<Shown>,
    pub top: Option<usize>,
    pub total: Option<Total>,
    /// For the columns of levels that have none of their own.
    pub thresholds: Vec<Quoted>,
}

impl TablePlan {
    fn nodes(&self) -> Vec<NodeId> {
        let sorted_by = self.order.iter().filter_map(|order| {
            if let Order::Series(series) = order {
                Some(series)
            } else {
                None
            }
        });
        let choosing = sorted_by
            .chain(&self.only_if)
            .flat_map(|item| item.guards.iter().chain([&item.value]))
            .copied();
        let levels = self
            .columns
            .iter()
            .flat_map(|column| &column.thresholds)
            .chain(&self.thresholds)
            .map(|level| level.node);
        let titles = self
            .columns
            .iter()
            .flat_map(|column| &column.title)
            .flat_map(Template::nodes);
        self.exhibit
            .all_nodes()
            .chain(choosing)
            .chain(levels)
            .chain(titles)
            .collect()
    }
}

pub enum Order {
    /// The highest latest value first.
    Series(Shown),
    Column {
        position: usize,
        is_rising: bool,
    },
}

#[derive(Clone, Copy, PartialEq)]
pub enum Total {
    Sum,
    Mean,
}

pub struct Column {
    /// If one column has its own, all have, and a row is an entity.
    pub series: Option<Shown>,
    pub shows: ColumnPlan,
    pub title: Option<Template>,
    pub thresholds: Vec<Quoted>,
}

impl Column {
    pub fn showing(shows: ColumnPlan) -> Self {
        Self {
            series: None,
            shows,
            title: None,
            thresholds: Vec::new(),
        }
    }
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

impl ColumnPlan {
    pub fn is_level(self) -> bool {
        matches!(self, Self::Latest | Self::Mean | Self::At(_))
    }
}
