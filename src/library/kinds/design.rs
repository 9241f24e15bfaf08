//! What the regressions of a crisis target share: lagged predictors side by side, and their rows.

use std::sync::Arc;

use super::outside::{self, Extrapolation, Support};
use super::scores;
use crate::library::prelude::*;
use crate::methods::regression::Cells;

pub const BBVA_PAPER: &str = "Ortiz and Ugarte (2015), BBVA Research working paper 15/02";

shared_options! {
    /// Periods by which every predictor is lagged.
    pub const LAG: i32 = "1";
    /// 0 or 1: a crisis record for all its periods, `onset` of it for first periods only, or
    /// `precrisis`.
    pub const CRISIS_TARGET: Target;
}

pub struct Design {
    pub labels: Vec<Arc<str>>,
    /// Dated like the probabilities that they enter.
    pub lagged: Vec<Series>,
    pub entities: Vec<Entity>,
    /// Those that have every lagged predictor.
    pub cells: Cells,
    frequency: Frequency,
}

impl Design {
    pub fn new(
        predictors: &[Labelled],
        lag: i32,
        entities: Vec<Entity>,
        frequency: Frequency,
    ) -> Self {
        let lagged: Vec<Series> = predictors
            .iter()
            .map(|listed| listed.series.shifted(lag))
            .collect();
        Self {
            labels: predictors
                .iter()
                .map(|listed| listed.label.clone())
                .collect(),
            cells: Cells::new(&lagged.iter().collect::<Vec<_>>(), &entities),
            lagged,
            entities,
            frequency,
        }
    }

    /// The cells in the sample that have the target, with its values. Those that are lost are noted.
    pub fn rows(&self, target: &Series, scope: &Scope, notices: &mut Notices) -> (Cells, Vec<f64>) {
        let sample = scope.sample(self.frequency);
        let (rows, outcomes) = self.cells.with_outcomes(|entity, period| {
            target
                .track(&self.entities[entity])
                .get(period)
                .filter(|_| sample.contains(&period))
        });
        let has_cells = |entity: &Entity| {
            self.cells
                .clusters()
                .any(|cluster| self.entities[self.cells.entity(cluster.start)] == *entity)
        };
        scores::note_untargeted(target, &self.entities, has_cells, notices);
        let targeted: usize = self
            .entities
            .iter()
            .map(|entity| target.track(entity).positions(sample.clone()).len())
            .sum();
        if outcomes.len() < targeted {
            notices.note(say!(
                "design-cells-target-lack",
                lacking = grouped(targeted - outcomes.len()),
                all = grouped(targeted)
            ));
        }
        (rows, outcomes)
    }

    /// `value` of each cell's position.
    pub fn series(&self, value: impl Fn(usize) -> f64) -> Series {
        self.cells.series(&self.entities, self.frequency, value)
    }

    /// What each predictor ranges over in the `rows` of a fit.
    pub fn supports(&self, rows: &Cells) -> Vec<Support> {
        let columns = rows.values.transposed();
        self.labels
            .iter()
            .zip(columns.rows())
            .map(|(label, values)| Support::of(label, values))
            .collect()
    }

    pub fn outside(
        &self,
        probability: &Series,
        supports: &[Support],
        notices: &mut Notices,
    ) -> Rows<Extrapolation> {
        outside::check(probability, supports.iter().zip(&self.lagged), notices)
    }
}

/// `` `a` and `b` with `c` ``, from sets of positions among the labels.
pub fn separators(causes: &[Vec<usize>], labels: &[Arc<str>]) -> Text {
    let set = |cause: &Vec<usize>| {
        Text::joined(
            cause.iter().map(|term| code(&labels[*term])),
            say!("with-between"),
        )
    };
    some_of(causes.iter().map(set))
}

/// A model's output `table`, which is its `probability`, by entity and period, with the target's ones marked.
pub fn probability_map(
    probability: &Series,
    table: Key,
    target: &Input,
    scope: &Scope,
    view: &View,
) -> Block {
    let first_target = target.span().map_or(i32::MIN, |span| span.first.index);
    let shown =
        probability.within(first_target.max(*scope.sample(target.frequency()).start())..=i32::MAX);
    let entities = view.style.ordered(
        probability
            .entities()
            .filter(|entity| !target.track(entity).is_empty()),
    );
    let rows = entities.iter().map(|entity| {
        (
            view.style.name(entity),
            shown.track(entity),
            target.track(entity),
        )
    });
    let scale = Scale::Rising(0.6, Format::Percent(0));
    let map = Heatmap::over_time(
        shown.frequency(),
        rows,
        scale,
        say!("design-is-1-target", target = code(&target.text)),
    );
    let maps = (!entities.is_empty()).then_some(map);
    Figure::new(
        say!("design-probability-entity-period"),
        say!("design-darkest-colour-60"),
        maps,
    )
    .note(say!("design-probability-dated-period"))
    .source(view.table_name(table))
    .into()
}
