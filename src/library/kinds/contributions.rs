//! What each term adds to a model's output, as a table, as stacked bars and in words.

use std::ops::RangeInclusive;
use std::sync::Arc;

use crate::library::prelude::*;
use crate::library::{OutputDecl, Outputs, Part, Style};
use crate::math::moments::mean;
use crate::report::{MOST_CHARTS, Stack};

/// The terms that get bars of their own. The rest share one.
const MOST_STACKED: usize = 6;
/// How many of the latest periods are drawn.
const PERIODS_DRAWN: usize = 40;

row! {
    pub struct Contribution {
        entity: Entity,
        period: Period,
        term: Arc<str>,
        value: f64,
    }
}

/// What the terms sum to.
#[derive(Clone, Copy, Debug, Default)]
pub enum Unit {
    #[default]
    Probability,
    LogOdds,
    StandardDeviations,
    /// Points of an index from 0 to 1.
    Index,
    /// A probability, split by Shapley's rule.
    Shapley,
}

impl Unit {
    pub fn meaning(self) -> Text {
        match self {
            Self::Probability => say!("contributions-what-adds-probability"),
            Self::StandardDeviations => say!("contributions-what-adds-index"),
            Self::Index => say!("contributions-to-index"),
            Self::Shapley => say!("contributions-shapley-values-what"),
            Self::LogOdds => say!("contributions-what-adds-log"),
        }
    }

    fn format(self) -> Format {
        match self {
            Self::Probability | Self::Shapley => Format::Percent(0),
            Self::LogOdds | Self::StandardDeviations | Self::Index => Format::General,
        }
    }

    fn change(self, value: f64) -> Text {
        let sign = if value > 0.0 { "+" } else { "" };
        match self {
            Self::Probability | Self::Shapley => {
                say!(
                    "contributions-points-sign-value",
                    sign,
                    value = Format::Decimals(1).of(100.0 * value)
                )
            }
            Self::StandardDeviations | Self::Index => {
                text![sign, Format::Decimals(2).of(value)]
            }
            Self::LogOdds => say!(
                "contributions-log-odds",
                sign,
                value = Format::Decimals(2).of(value)
            ),
        }
    }
}

/// Each term's series, all with the same cells. None where nobody reads tables.
#[derive(Clone, Debug, Default)]
pub struct Contributions {
    pub terms: Vec<(Arc<str>, Series)>,
    pub unit: Unit,
}

impl Part for Contributions {
    fn declare(field: OutputDecl, declared: &mut Vec<OutputDecl>) {
        Rows::<Contribution>::declare(field, declared);
    }

    fn list(&self, name: &str, outputs: &mut Outputs) {
        self.rows().list(name, outputs);
        outputs.contributions = Some(self.clone());
    }
}

impl Contributions {
    /// The name of their table.
    pub const OUTPUT: &str = "contributions";

    /// By entity, then by period, then by term.
    fn rows(&self) -> Rows<Contribution> {
        let terms = self.terms.clone();
        // The number of each entity's first cell.
        let mut starts = Vec::new();
        let mut cells = 0;
        for (_, track) in terms.iter().take(1).flat_map(|(_, series)| series.tracks()) {
            starts.push(cells);
            cells += track.len();
        }
        Rows::on_demand(cells * terms.len(), move |row| {
            let cell = row / terms.len();
            let position = starts.partition_point(|start| *start <= cell) - 1;
            let (term, series) = &terms[row % terms.len()];
            let (entity, track) = series.track_at(position);
            let own = cell - starts[position];
            Contribution {
                entity: entity.clone(),
                period: series.frequency().period(track.periods()[own]),
                term: term.clone(),
                value: track.values()[own],
            }
        })
    }

    /// The term whose contribution changed most between two periods, with that change.
    fn mover(&self, entity: &Entity, from: i32, to: i32) -> Option<Text> {
        let change = |(term, series): &(Arc<str>, Series)| {
            let track = series.track(entity);
            Some((code(term), track.get(to)? - track.get(from)?))
        };
        let (term, change) = self
            .terms
            .iter()
            .filter_map(change)
            .max_by(|(_, a), (_, b)| a.abs().total_cmp(&b.abs()))?;
        (change != 0.0).then(|| text![term, " (", self.unit.change(change), ")"])
    }

    /// A sentence, with a space before it, on what moved an entity's value since the last period and the
    /// last year. Empty if nothing can be said.
    pub fn movers(&self, entity: &Entity, now: Period, view: &View) -> Text {
        let Some((_, series)) = self.terms.first() else {
            return Text::new();
        };
        let periods = series.track(entity).periods();
        let last_by = |period: i32| {
            periods[..periods.partition_point(|own| *own <= period)]
                .last()
                .copied()
        };
        let year = if now.frequency.is_regular() {
            now.frequency.per_year() as i32
        } else {
            365
        };
        let mut earlier: Vec<i32> = [1, year]
            .into_iter()
            .filter_map(|back| last_by(now.index - back))
            .collect();
        earlier.dedup();
        let since = |from: &i32| {
            Some(say!(
                "contributions-since-it-was",
                period = now.frequency.period(*from),
                mover = self.mover(entity, *from, now.index)?
            ))
        };
        let clauses: Vec<Text> = earlier.iter().filter_map(since).collect();
        if clauses.is_empty() {
            return Text::new();
        }
        let whose = view.style.whose(entity);
        say!(
            "contributions-what-moved-most",
            whose,
            clauses = Text::joined(clauses, say!("and-within"))
        )
    }

    /// The terms from the largest down, by their mean size.
    fn by_size(&self) -> Vec<&(Arc<str>, Series)> {
        let size = |series: &Series| {
            mean(
                &series
                    .cells()
                    .map(|(.., value)| value.abs())
                    .collect::<Vec<f64>>(),
            )
        };
        let mut sized: Vec<_> = self
            .terms
            .iter()
            .map(|term| (size(&term.1), term))
            .collect();
        sized.sort_by(|(a, _), (b, _)| b.total_cmp(a));
        sized.into_iter().map(|(_, term)| term).collect()
    }

    /// One entity's stacked bars, in some periods or else in the latest. `None` if there is no term.
    pub fn plot(
        &self,
        entity: &Entity,
        range: Option<RangeInclusive<i32>>,
        style: &Style,
    ) -> Option<Plot> {
        let terms = &self.by_size();
        (!terms.is_empty()).then(|| self.stacked(terms, entity, range, style))
    }

    fn stacked(
        &self,
        terms: &[&(Arc<str>, Series)],
        entity: &Entity,
        range: Option<RangeInclusive<i32>>,
        style: &Style,
    ) -> Plot {
        let (_, first) = terms[0];
        let track = first.track(entity);
        let latest = track.len().saturating_sub(PERIODS_DRAWN)..track.len();
        let periods = &track.periods()[range.map_or(latest, |range| track.positions(range))];
        let sum = |terms: &[&(Arc<str>, Series)]| -> Track {
            let at = |period: &i32| {
                terms
                    .iter()
                    .map(|(_, series)| series.track(entity).at(*period))
                    .sum()
            };
            periods.iter().map(|period| (*period, at(period))).collect()
        };
        let stack = |name: Text, colour: Colour, track: Track| Stack {
            name,
            colour,
            values: track
                .cells()
                .map(|(period, value)| (f64::from(period), value))
                .collect(),
        };
        let (largest, others) = terms.split_at(terms.len().min(MOST_STACKED));
        let mut stacks: Vec<Stack> = (largest.iter().enumerate())
            .map(|(rank, term)| stack(code(&term.0).into(), Colour::of_bars(rank), sum(&[term])))
            .collect();
        stacks.extend(
            (!others.is_empty()).then(|| stack(say!("the-others"), Colour::Grey, sum(others))),
        );
        let total = Line::of_track(
            say!("their-sum"),
            Colour::Black,
            &sum(terms),
            first.frequency(),
        );
        let title = if entity.is_any() {
            Text::new()
        } else {
            style.name(entity)
        };
        Plot {
            stacks,
            events: style.events.clone(),
            ..Plot::over_time(title, first.frequency(), self.unit.format(), vec![total])
        }
    }

    /// Stacked bars for each entity. `table` is the output that they are.
    pub fn figure(&self, table: Key, view: &View) -> Option<Figure> {
        let terms = self.by_size();
        let (_, first) = terms.first().filter(|(_, series)| !series.is_empty())?;
        let entities = view.style.ordered(first.entities());
        let mut plots: Vec<Plot> = entities
            .iter()
            .take(MOST_CHARTS)
            .map(|entity| self.stacked(&terms, entity, None, view.style))
            .collect();
        // A page only counts the others.
        plots.resize_with(entities.len(), Plot::default);
        let figure = Figure::new(say!("contributions"), self.unit.meaning(), plots)
            .note(say!(
                "contributions-latest-periods-they",
                periods_drawn = PERIODS_DRAWN
            ))
            .source(view.table_name(table));
        Some(figure)
    }

    pub fn block(&self, table: Key, view: &View) -> Option<Block> {
        self.figure(table, view).map(Block::from)
    }
}
