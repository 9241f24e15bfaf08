//! The target and the predictors side by side, and the rows that a model is estimated on.

use std::borrow::Cow;
use std::ops::{Range, RangeInclusive};

use crate::base::choices;
use crate::math::lanes::{self, Lanes, WIDTH};
use crate::math::moments::mean;
use crate::methods::logit::{self, Response, ScaledColumn};
use crate::methods::scoring::{Confusion, Ranking};
use crate::panel::{Entity, Frequency, Series, Track};

choices! {
    /// Which rows a model is estimated on.
    pub enum RowRule {
        /// Those where every predictor of the search exists.
        Common = "common",
        /// Those where the model's own predictors exist.
        PerModel = "per_model",
    }
}

/// A cell where the target is known, within the sample.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    pub cell: usize,
    pub entity: usize,
    pub positive: bool,
}

/// In how many of the rows with a target a predictor exists.
#[derive(Clone, Copy, Debug, Default)]
pub struct Availability {
    pub present: usize,
    pub absent: usize,
    /// Rows that have every other predictor.
    pub absent_alone: usize,
}

/// Every cell where some predictor exists. Each entity's cells start a new block of lanes.
pub struct Frame {
    frequency: Frequency,
    pub entities: Vec<Entity>,
    periods: Vec<Vec<i32>>,
    /// Each entity's blocks.
    pub(super) blocks: Vec<Range<usize>>,
    /// By predictor; NaN is missing.
    pub(super) predictors: Vec<Vec<Lanes>>,
    /// Pre-crisis rows come first.
    pub(super) targeted: Vec<Row>,
    /// The rows of all models, unless each has its own.
    pub(super) common: Option<EnsembleDesign>,
}

/// Rows to estimate on, pre-crisis ones first, and predictors on them.
#[derive(Clone)]
pub(super) struct EnsembleDesign {
    pub rows: Vec<Row>,
    pub response: Response,
    /// By predictor, for those that were asked for: standardised, and in their own units.
    columns: Vec<Option<(ScaledColumn, Vec<Lanes>)>>,
    /// Likewise their means.
    pub means: Vec<f64>,
}

impl Frame {
    pub fn new(
        target: &Series,
        predictors: &[Series],
        entities: Vec<Entity>,
        sample: &RangeInclusive<i32>,
        rows: RowRule,
    ) -> Self {
        let mut frame = Self {
            frequency: target.frequency(),
            entities: Vec::new(),
            periods: Vec::new(),
            blocks: Vec::new(),
            predictors: vec![Vec::new(); predictors.len()],
            targeted: Vec::new(),
            common: None,
        };
        for (position, entity) in entities.iter().enumerate() {
            let tracks: Vec<_> = predictors
                .iter()
                .map(|series| series.track(entity))
                .collect();
            let periods = Track::periods_of(tracks.iter().copied());
            let first = frame.block_count();
            for (column, track) in frame.predictors.iter_mut().zip(tracks) {
                column.extend(lanes::pack(
                    periods.iter().map(|period| track.at(*period)),
                    f64::NAN,
                ));
            }
            let outcomes = target.track(entity);
            for (cell, period) in (first * WIDTH..)
                .zip(&periods)
                .filter(|(_, period)| sample.contains(period))
            {
                frame.targeted.extend(outcomes.get(*period).map(|y| Row {
                    cell,
                    entity: position,
                    positive: y == 1.0,
                }));
            }
            frame
                .blocks
                .push(first..first + periods.len().div_ceil(WIDTH));
            frame.periods.push(periods);
        }
        frame.entities = entities;
        frame.targeted.sort_by_key(|row| !row.positive);
        if rows == RowRule::Common {
            frame.common = Some(
                frame
                    .design(&(0..predictors.len()).collect::<Vec<_>>())
                    .into_owned(),
            );
        }
        frame
    }

    /// Cells to read a fitted ensemble on, with no rows to estimate on.
    pub fn without_target(
        frequency: Frequency,
        predictors: &[Series],
        entities: Vec<Entity>,
    ) -> Self {
        Self::new(
            &Series::new(frequency, []),
            predictors,
            entities,
            &(0..=0),
            RowRule::PerModel,
        )
    }

    pub(super) fn block_count(&self) -> usize {
        self.blocks.last().map_or(0, |blocks| blocks.end)
    }

    fn has(&self, predictor: usize, row: &Row) -> bool {
        !lanes::at(&self.predictors[predictor], row.cell).is_nan()
    }

    /// The rows of the model with these predictors.
    pub(super) fn design(&self, terms: &[usize]) -> Cow<'_, EnsembleDesign> {
        if let Some(common) = &self.common {
            return Cow::Borrowed(common);
        }
        let complete = |row: &Row| terms.iter().all(|term| self.has(*term, row));
        let rows: Vec<Row> = self.targeted.iter().copied().filter(complete).collect();
        let mut columns = vec![None; self.predictors.len()];
        let mut means = vec![f64::NAN; self.predictors.len()];
        for &term in terms {
            let values: Vec<f64> = rows
                .iter()
                .map(|row| lanes::at(&self.predictors[term], row.cell))
                .collect();
            means[term] = mean(&values);
            columns[term] = Some((ScaledColumn::new(&values), lanes::pack(values, 0.0)));
        }
        Cow::Owned(EnsembleDesign {
            response: Response::new(rows.iter().map(|row| row.positive)),
            rows,
            columns,
            means,
        })
    }

    /// The rows that some model is estimated on.
    pub(super) fn estimation_rows(&self) -> &[Row] {
        self.common
            .as_ref()
            .map_or(&self.targeted, |common| &common.rows)
    }

    /// How many estimation rows there are, and how many of them are pre-crisis.
    pub fn size(&self) -> (usize, usize) {
        let rows = self.estimation_rows();
        (rows.len(), rows.partition_point(|row| row.positive))
    }

    /// The entities that have an estimation row, by position.
    pub fn is_estimated(&self) -> Vec<bool> {
        let mut estimated = vec![false; self.entities.len()];
        self.estimation_rows()
            .iter()
            .for_each(|row| estimated[row.entity] = true);
        estimated
    }

    /// A predictor's values in the estimation rows that have it.
    pub fn fitted_on(&self, predictor: usize) -> Vec<f64> {
        let values = self
            .estimation_rows()
            .iter()
            .map(|row| lanes::at(&self.predictors[predictor], row.cell));
        values.filter(|value| !value.is_nan()).collect()
    }

    /// The sets among a model's predictors that separate its outcomes. None if its rows have one kind only.
    pub fn separating(&self, terms: &[usize]) -> Vec<Vec<usize>> {
        let design = self.design(terms);
        if !(1..design.response.rows).contains(&design.response.events) {
            return Vec::new();
        }
        let causes = logit::separating(&design.response, &design.standardised(terms));
        causes
            .into_iter()
            .map(|cause| cause.into_iter().map(|own| terms[own]).collect())
            .collect()
    }

    /// By predictor.
    pub fn availability(&self) -> Vec<Availability> {
        let mut counts = vec![Availability::default(); self.predictors.len()];
        for row in &self.targeted {
            let absent = (0..counts.len())
                .filter(|predictor| !self.has(*predictor, row))
                .count();
            for (predictor, count) in counts.iter_mut().enumerate() {
                let present = self.has(predictor, row);
                count.present += usize::from(present);
                count.absent += usize::from(!present);
                count.absent_alone += usize::from(!present && absent == 1);
            }
        }
        counts
    }

    /// A series with the value that `of_cell` gives each cell; NaN is missing.
    pub(super) fn series(&self, of_cell: impl Fn(usize) -> f64) -> Series {
        let tracks = self
            .entities
            .iter()
            .zip(&self.periods)
            .zip(&self.blocks)
            .map(|((entity, periods), blocks)| {
                (
                    entity.clone(),
                    periods
                        .iter()
                        .copied()
                        .zip((blocks.start * WIDTH..).map(&of_cell))
                        .collect(),
                )
            });
        Series::new(self.frequency, tracks)
    }
}

impl EnsembleDesign {
    fn column(&self, term: usize) -> &(ScaledColumn, Vec<Lanes>) {
        self.columns[term]
            .as_ref()
            .expect("a design holds the terms it was made for")
    }

    pub fn standardised(&self, terms: &[usize]) -> Vec<&ScaledColumn> {
        terms.iter().map(|term| &self.column(*term).0).collect()
    }

    /// Sets `fitted` to a model's probabilities on these rows, and ranks them.
    pub fn rank(
        &self,
        terms: &[usize],
        estimates: &[f64],
        fitted: &mut Vec<Lanes>,
        ranking: &mut Ranking,
    ) {
        let predictors: Vec<&[Lanes]> = terms
            .iter()
            .map(|term| self.column(*term).1.as_slice())
            .collect();
        fitted.resize(self.rows.len().div_ceil(WIDTH), Lanes::ZERO);
        logit::predict(estimates, &predictors, fitted);
        let of_rows = |rows: Range<usize>| rows.map(|row| lanes::at(fitted, row));
        ranking.rank(
            of_rows(0..self.response.events),
            of_rows(self.response.events..self.rows.len()),
        );
    }

    /// Each entity's outcomes when `fitted` signals at `threshold`.
    pub fn by_entity(&self, fitted: &[Lanes], threshold: f64, entities: usize) -> Vec<Confusion> {
        let mut counts = vec![Confusion::default(); entities];
        for (position, row) in self.rows.iter().enumerate() {
            counts[row.entity].record(row.positive, lanes::at(fitted, position) >= threshold);
        }
        counts
    }
}
