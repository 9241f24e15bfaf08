//! `stress_index`: stress in several markets, which counts for more when it comes together.

use std::sync::Arc;

use indexmap::IndexMap;

use super::firms::{EntityRows, estimate_of};
use crate::library::Classes;
use crate::library::functions::lists::check_weights;
use crate::library::kinds::contributions::{Contributions, Unit};
use crate::library::prelude::*;
use crate::math::moments::sum;
use crate::methods::expanding::percentiles_among_all;
use crate::methods::markets::stress::{Segments, Start, StressReading};
use crate::report::MOST_CHARTS;

/// The name of the last contribution.
const CORRELATION: &str = "correlation";
const FEWEST_PERIODS: usize = 10;

options! {
    /// The composite indicator of systemic stress, from 0 to 1. It runs over the periods that have every indicator,
    /// for each entity on its own.
    pub struct StressIndex {
        /// Each market's name and indicators. Higher must mean more stress.
        segments: Predictor<Classes>,
        /// A weight for each segment. By default they are equal.
        #[within(Domain::NON_NEGATIVE)]
        weights: Vec<f64> = "[]",
        /// The share of the segments' covariance that lasts from each period to the next.
        #[within(Domain::SHARE.exclusive())]
        decay: f64 = "0.93",
        /// The first periods, in which a value is ranked among them all. After them, it is ranked among those so far.
        start: PeriodRange,
    }
}

outputs! {
    #[since("0.3.0")]
    pub struct StressOutputs {
        /// The index of stress. After `start`, later periods do not revise it.
        index: Series,
        /// Each segment's part of the index under perfect correlation, and what the actual `correlation` takes off.
        contributions: Contributions,
    }
}

pub struct StressFit {
    /// The indicators, by segment.
    labels: Vec<Vec<Arc<str>>>,
    /// With the last period that went into it. `None` for an entity with too few.
    starts: IndexMap<Entity, Option<(Start, i32)>>,
}

impl StressIndex {
    fn frequency(&self) -> Frequency {
        self.segments.offered()[0].item.series.frequency()
    }

    fn labels(&self) -> Vec<Vec<Arc<str>>> {
        let classes = self.segments.by_name();
        classes
            .iter()
            .map(|class| {
                class
                    .members
                    .iter()
                    .map(|listed| listed.label.clone())
                    .collect()
            })
            .collect()
    }

    /// The periods from the first of `start` to `last` that have every indicator, and the values there.
    fn rows(&self, entity: &Entity, last: i32) -> (Vec<i32>, Segments) {
        let classes = self.segments.by_name();
        let inputs: Vec<&Series> = classes
            .iter()
            .flat_map(|class| &class.members)
            .map(|listed| &listed.series)
            .collect();
        let EntityRows {
            periods, columns, ..
        } = EntityRows::of(
            entity,
            &inputs,
            *self.start.inside(self.frequency()).start()..=last,
        );
        let mut columns = columns.into_iter();
        (
            periods,
            classes
                .iter()
                .map(|class| columns.by_ref().take(class.members.len()).collect())
                .collect(),
        )
    }

    fn shares(&self, segments: usize) -> Vec<f64> {
        let weights = if self.weights.is_empty() {
            vec![1.0; segments]
        } else {
            self.weights.clone()
        };
        weights
            .iter()
            .map(|weight| weight / sum(&weights))
            .collect()
    }
}

impl Model for StressIndex {
    const NAME: &str = "stress_index";
    const METHOD: Method = Method {
        formula: "index = (w s)' C (w s), where s is each segment's mean rank and C their moving correlation",
        source: "Holló, Kremer and Lo Duca (2012), ECB working paper 1426",
    };
    const BASIS: Basis = Basis::InSample;

    type Fit = StressFit;
    type Outputs = StressOutputs;

    fn plan(options: &Planned<Self>, _: &mut Plan) -> Result<(), Problem> {
        let segments = &options.segments;
        let refuse = |message: &str, hint: &str| {
            Err(Problem::new(Code::InvalidValue, message)
                .help(hint)
                .at(Self::KEYS.segments))
        };
        if segments.is_empty() {
            return refuse(
                "the index has no indicator",
                "write `segments: {equity: [x, y], funding: [z]}`",
            );
        }
        if segments.iter().any(|item| !item.guards.is_empty()) {
            return refuse(
                "`segments` cannot take a list that a model chooses",
                "list the series themselves",
            );
        }
        if segments
            .iter()
            .any(|item| item.class.as_deref() == Some(CORRELATION))
        {
            return refuse(
                "`correlation` is the name of the last contribution",
                "give the segment another",
            );
        }
        check_weights(&options.weights, segments.classes())
            .map_err(|problem| problem.at(Self::KEYS.weights))
    }

    fn fit(&self, context: &mut Context) -> Result<StressFit, Problem> {
        let last = *self.start.inside(self.frequency()).end();
        let reason = say!("stress-no-index-since", fewest_periods = FEWEST_PERIODS);
        let mut troubles = Troubles::default();
        let mut starts = IndexMap::new();
        for entity in self.scope.entities() {
            let (periods, segments) = self.rows(&entity, last);
            let start = (periods.len() >= FEWEST_PERIODS)
                .then(|| (Start::of(&segments), periods[periods.len() - 1]));
            if start.is_none() {
                troubles.warn(&reason, &entity, None);
            }
            starts.insert(entity, start);
        }
        if starts.values().all(Option::is_none) {
            return Err(Problem::new(Code::InsufficientData, reason)
                .help("give a `start` of a few years in which all have data")
                .at(Self::KEYS.start));
        }
        troubles.tell(&mut context.notices);
        Ok(StressFit {
            labels: self.labels(),
            starts,
        })
    }

    fn apply(&self, fit: &StressFit, context: &mut Context) -> Result<StressOutputs, Problem> {
        if fit.labels != self.labels() {
            return Err(Problem::new(
                Code::UnknownName,
                "the fit that is held has other indicators",
            )
            .help("list the same as it had")
            .at(Self::KEYS.segments));
        }
        let frequency = self.frequency();
        let weights = self.shares(fit.labels.len());
        let mut troubles = Troubles::default();
        let mut readings: Vec<(Entity, Vec<i32>, Vec<StressReading>)> = Vec::new();
        for entity in self.scope.entities() {
            let Some((start, last)) = estimate_of(&entity, &fit.starts, &mut troubles) else {
                continue;
            };
            let (periods, segments) = self.rows(&entity, i32::MAX);
            let timeline = Timeline::new(&entity, frequency, &periods);
            timeline.warn_of_holes(say!("stress-no-index-where"), &mut troubles);
            let early = periods.partition_point(|period| period <= last);
            readings.push((
                entity,
                periods,
                start.run(&segments, early, &weights, self.decay),
            ));
        }
        troubles.tell(&mut context.notices);

        let series = |value: &dyn Fn(&StressReading) -> f64| {
            let track = |(entity, periods, own): &(Entity, Vec<i32>, Vec<StressReading>)| {
                let cells = periods
                    .iter()
                    .zip(own)
                    .filter(|(_, reading)| reading.index.is_finite());
                (
                    entity.clone(),
                    cells
                        .map(|(period, reading)| (*period, value(reading)))
                        .collect(),
                )
            };
            Series::new(frequency, readings.iter().map(track)).within(self.scope.sample(frequency))
        };
        let classes = self.segments.by_name().into_iter().enumerate();
        let of_segments = classes
            .map(|(position, class)| (class.name, series(&|reading| reading.segments[position])));
        Ok(StressOutputs {
            index: series(&|reading| reading.index),
            contributions: Contributions {
                terms: of_segments
                    .chain([(CORRELATION.into(), series(&|reading| reading.correlation))])
                    .collect(),
                unit: Unit::Index,
            },
        })
    }

    fn show(&self, outputs: &StressOutputs, view: &View) -> Presentation {
        let headline = outputs.index.latest().map(|(now, latest)| {
            let (entity, index) = &latest[0];
            let ranks = percentiles_among_all(outputs.index.track(entity).values());
            let whose = view.style.whose(entity);
            say!(
                "stress-index-above-history",
                now,
                index = Format::Decimals(2).of(*index),
                whose,
                ranks = Format::Percent(0).of(ranks[ranks.len() - 1]),
                movers = outputs.contributions.movers(entity, now, view)
            )
        });
        let entities = view.style.ordered(outputs.index.entities());
        let plot = |entity| {
            outputs
                .contributions
                .plot(entity, Some(i32::MIN..=i32::MAX), view.style)
        };
        let figure = Figure::new(
            say!("stress-index-segments"),
            say!("stress-0-1"),
            entities.iter().take(MOST_CHARTS).filter_map(plot),
        )
        .note(say!(
            "stress-line-index-segments",
            correlation = code(CORRELATION)
        ))
        .source(view.table_name(StressOutputs::KEYS.contributions));
        let method = say!("stress-indicator-ranked-against", start = self.start);
        Presentation::new(
            say!("stress-index"),
            headline.map(Finding::new),
            vec![Block::Text(method), figure.into()],
        )
    }
}
