//! The panel: which periods and columns are used, and each column's way in and out.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::Arc;

use super::{Gdfm, Scale};
use crate::library::prelude::*;
use crate::math::matrix::Matrix;
use crate::math::moments::vary;
use crate::methods::factor::{scores, standardised};
use crate::methods::spacing::Spacing;

const FEWEST_PERIODS: usize = 12;
const MOST_PERIODS: usize = 20_000;

#[derive(Clone)]
pub struct PanelColumn {
    pub label: Arc<str>,
    pub entity: Entity,
    pub is_integrated: bool,
    pub scale: Scale,
    /// As given, over all periods.
    pub levels: Track,
    /// What goes in, over the sample, and the mean and standard deviation that were taken out.
    pub values: Vec<f64>,
    pub mean: f64,
    pub spread: f64,
}

impl PanelColumn {
    /// What tells it from the other columns, also of other data.
    pub fn key(&self) -> (Arc<str>, Entity) {
        (self.label.clone(), self.entity.clone())
    }

    pub fn name(&self) -> Text {
        if self.entity.is_any() {
            code(&self.label).into()
        } else {
            say!(
                "pool-of-label-group",
                label = code(&self.label),
                group = self.entity
            )
        }
    }

    /// What goes in, before it is standardised: the scaled levels, or their changes.
    fn inputs(&self, frequency: Frequency) -> Track {
        let scaled: Track = self
            .levels
            .cells()
            .map(|(period, level)| (period, self.scale.apply(level)))
            .collect();
        if self.is_integrated {
            scaled.zip(&scaled.shifted(frequency, 1), |now, last| now - last)
        } else {
            scaled
        }
    }

    /// The common component in the column's own units, from standardised values in `periods`.
    ///
    /// An integrated one starts at the first level from `before` on.
    pub fn in_units(&self, before: i32, periods: &[i32], common: &[f64]) -> Track {
        let values = periods
            .iter()
            .zip(common)
            .map(|(period, value)| (*period, self.mean + self.spread * value));
        let start = self
            .levels
            .cells()
            .find(|(period, _)| *period >= before)
            .filter(|_| self.is_integrated);
        let Some((first, level)) = start else {
            return values
                .map(|(period, value)| (period, self.scale.undo(value)))
                .collect();
        };
        let mut scaled = self.scale.apply(level);
        let later = values
            .filter(|(period, _)| *period > first)
            .map(|(period, change)| {
                scaled += change;
                (period, self.scale.undo(scaled))
            });
        [(first, level)].into_iter().chain(later).collect()
    }
}

pub struct Panel {
    pub frequency: Frequency,
    pub periods: Vec<i32>,
    /// The period before the first.
    pub before: i32,
    pub columns: Vec<PanelColumn>,
}

/// From the first to the last period in which at least half of the tracks have a value.
fn well_covered<'a>(tracks: impl Iterator<Item = &'a Track>) -> RangeInclusive<i32> {
    let tracks: Vec<&Track> = tracks.filter(|track| !track.is_empty()).collect();
    let mut periods: Vec<i32> = tracks
        .iter()
        .flat_map(|track| track.periods())
        .copied()
        .collect();
    periods.sort_unstable();
    let mut covered = periods
        .chunk_by(i32::eq)
        .filter(|same| 2 * same.len() >= tracks.len())
        .map(|same| same[0]);
    covered.next().map_or(i32::MIN..=i32::MAX, |first| {
        first..=covered.next_back().unwrap_or(first)
    })
}

/// Each column comes with what goes in, within the sample.
fn shared_periods(
    offered: &[(PanelColumn, Track)],
    frequency: Frequency,
) -> Result<Vec<i32>, Problem> {
    let [stationary, integrated] = [false, true].map(|is_integrated| {
        let of_kind = offered
            .iter()
            .filter(|(column, _)| column.is_integrated == is_integrated);
        well_covered(of_kind.map(|(_, inputs)| inputs))
    });
    let mut periods = Track::periods_of(offered.iter().map(|(_, inputs)| inputs));
    periods.retain(|period| stationary.contains(period) && integrated.contains(period));
    if let (true, Some(first), Some(last)) =
        (frequency.is_regular(), periods.first(), periods.last())
    {
        periods = (*first..=*last).collect();
    }
    if !(FEWEST_PERIODS..=MOST_PERIODS).contains(&periods.len()) {
        let message = format!(
            "the series share {} periods, and the model takes from {FEWEST_PERIODS} to {MOST_PERIODS}",
            periods.len()
        );
        let fault = if periods.len() < FEWEST_PERIODS {
            Code::InsufficientData
        } else {
            Code::LimitExceeded
        };
        return Err(Problem::new(fault, message)
            .help("check `sample`, and that the series overlap")
            .at(Scope::SAMPLE));
    }
    Ok(periods)
}

fn note_holes(names: Vec<Text>, notices: &mut Notices) {
    if !names.is_empty() {
        notices.note(say!("gdfm-holes-late-starts", names = all_of(names)));
    }
}

impl Panel {
    /// The same periods, with each column on the scale that `scale` gives it. One that then does not vary is left out.
    pub fn rescaled(&self, scale: impl Fn(&PanelColumn) -> Scale) -> Result<Self, Problem> {
        let mut columns = Vec::new();
        for column in &self.columns {
            let column = PanelColumn {
                scale: scale(column),
                ..column.clone()
            };
            column.scale.check(
                &column.label,
                &column.entity,
                &column.levels,
                self.frequency,
            )?;
            let inputs = column.inputs(self.frequency).along(&self.periods);
            if vary(
                &inputs
                    .iter()
                    .copied()
                    .filter(|value| !value.is_nan())
                    .collect::<Vec<f64>>(),
            ) {
                let (values, mean, spread) = standardised(&inputs);
                columns.push(PanelColumn {
                    values,
                    mean,
                    spread,
                    ..column
                });
            }
        }
        Ok(Self {
            columns,
            periods: self.periods.clone(),
            ..*self
        })
    }

    /// A row of standardised values for each column.
    pub fn data(&self) -> Matrix {
        Matrix::from_fn(self.columns.len(), self.periods.len(), |column, period| {
            self.columns[column].values[period]
        })
    }

    /// Every column that the options give, not yet standardised.
    ///
    /// The sample is cut to where half of the stationary columns, and half of the integrated ones, have
    /// values.
    pub fn offered(model: &Gdfm) -> Result<Self, Problem> {
        let mut frequency = Frequency::Annual;
        let mut offered = Vec::new();
        for (listed, is_integrated) in model.inputs() {
            frequency = listed.series.frequency();
            for entity in model.scope.entities_of(&[&listed.series]) {
                let column = PanelColumn {
                    label: listed.label.clone(),
                    is_integrated,
                    scale: model.scale_of(&listed.label, is_integrated),
                    levels: listed.series.track(&entity).clone(),
                    entity,
                    values: Vec::new(),
                    mean: 0.0,
                    spread: 1.0,
                };
                column
                    .scale
                    .check(&column.label, &column.entity, &column.levels, frequency)?;
                let inputs = column
                    .inputs(frequency)
                    .within(model.scope.sample(frequency));
                offered.push((column, inputs));
            }
        }
        let periods = shared_periods(&offered, frequency)?;
        let filled = |(column, inputs): (PanelColumn, Track)| PanelColumn {
            values: inputs.along(&periods),
            ..column
        };
        let columns = offered.into_iter().map(filled).collect();
        Ok(Self::of(frequency, periods, columns))
    }

    fn of(frequency: Frequency, periods: Vec<i32>, columns: Vec<PanelColumn>) -> Self {
        let last_before = |column: &PanelColumn| {
            column
                .levels
                .periods()
                .iter()
                .copied()
                .rfind(|period| *period < periods[0])
        };
        let observed = columns.iter().filter_map(last_before).max();
        Self {
            frequency,
            before: observed
                .filter(|_| !frequency.is_regular())
                .unwrap_or(periods[0] - 1),
            periods,
            columns,
        }
    }

    /// The columns that can be used, standardised. The others are named.
    pub fn new(model: &Gdfm, notices: &mut Notices) -> Result<Self, Problem> {
        let Self {
            frequency,
            periods,
            columns: offered,
            ..
        } = Self::offered(model)?;
        let mut columns = Vec::new();
        let mut short = Vec::new();
        let mut constant = Vec::new();
        let mut holed = Vec::new();
        for column in offered {
            let present: Vec<f64> = column
                .values
                .iter()
                .copied()
                .filter(|value| !value.is_nan())
                .collect();
            if 4 * present.len() < 3 * periods.len() {
                short.push(column.name());
            } else if !vary(&present) {
                constant.push(column.name());
            } else {
                holed.extend((present.len() < periods.len()).then(|| column.name()));
                let (values, mean, spread) = standardised(&column.values);
                columns.push(PanelColumn {
                    values,
                    mean,
                    spread,
                    ..column
                });
            }
        }
        let span = say!(
            "gdfm-span",
            first = frequency.period(periods[0]),
            last = frequency.period(periods[periods.len() - 1])
        );
        if !short.is_empty() {
            notices.warn(say!("gdfm-left-out-want", span, short = all_of(short)));
        }
        if !constant.is_empty() {
            notices.warn(say!("gdfm-left-out-because", constant = all_of(constant)));
        }
        note_holes(holed, notices);
        if columns.len() < 2 {
            let message = format!("fewer than two columns vary and cover three quarters of {span}");
            return Err(Problem::new(Code::InsufficientData, message)
                .help("add series, or change `sample`")
                .at(Gdfm::KEYS.series));
        }
        Ok(Self::of(frequency, periods, columns))
    }

    fn by_key(&self) -> BTreeMap<(Arc<str>, Entity), &PanelColumn> {
        self.columns
            .iter()
            .map(|column| (column.key(), column))
            .collect()
    }

    /// Its own columns, means and scales, with the periods and the levels of `today`.
    pub fn on(&self, today: &Self) -> Result<Self, Problem> {
        let given = today.by_key();
        let mut columns = Vec::new();
        for held in &self.columns {
            let levels = given
                .get(&held.key())
                .map(|column| column.levels.clone())
                .unwrap_or_default();
            held.scale
                .check(&held.label, &held.entity, &levels, self.frequency)?;
            let mut column = PanelColumn {
                levels,
                ..held.clone()
            };
            column.values = scores(
                &column.inputs(self.frequency).along(&today.periods),
                held.mean,
                held.spread,
            );
            columns.push(column);
        }
        Ok(Self::of(self.frequency, today.periods.clone(), columns))
    }

    /// Names the columns of [`Self::offered`] that it does not have, and its own that have holes there.
    pub fn warn_of_changes(&self, today: &Self, notices: &mut Notices) {
        let held = self.by_key();
        let new = all_of(
            today
                .columns
                .iter()
                .filter(|column| !held.contains_key(&column.key()))
                .map(PanelColumn::name),
        );
        if !new.is_empty() {
            notices.warn(say!("gdfm-left-out-because-fit", new));
        }
        let given = today.by_key();
        let has_holes = |column: &&PanelColumn| {
            given
                .get(&column.key())
                .is_none_or(|column| column.values.iter().any(|value| value.is_nan()))
        };
        note_holes(
            self.columns
                .iter()
                .filter(has_holes)
                .map(PanelColumn::name)
                .collect(),
            notices,
        );
    }

    pub fn last_period(&self) -> i32 {
        self.periods[self.periods.len() - 1]
    }

    /// The periods after the last. Days keep the spacing of the sample.
    pub fn ahead(&self, horizon: usize) -> Vec<i32> {
        if self.frequency.is_regular() {
            return (self.last_period() + 1..).take(horizon).collect();
        }
        Spacing::recent(self.frequency, &self.periods).days_after(&self.periods, horizon)
    }
}
