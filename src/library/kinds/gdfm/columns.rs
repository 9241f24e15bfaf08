//! The panel: which periods and columns are used, and each column's way in and out.

use std::ops::RangeInclusive;
use std::sync::Arc;

use crate::base::words::{all_of, code};
use crate::base::{Notices, Problem};
use crate::library::{Args, Value};
use crate::math::moments::vary;
use crate::methods::factor::standardised;
use crate::methods::spacing::Spacing;
use crate::panel::{Entity, Frequency, Track};

const FEWEST_PERIODS: usize = 12;
const MOST_PERIODS: usize = 20_000;

pub struct Column {
    pub label: Arc<str>,
    pub entity: Entity,
    pub is_integrated: bool,
    /// As given, over all periods.
    pub levels: Track,
    /// What goes in, over the sample, and the mean and standard deviation that were taken out.
    pub values: Vec<f64>,
    pub mean: f64,
    pub spread: f64,
}

impl Column {
    pub fn name(&self) -> String {
        if self.entity.is_any() {
            code(&self.label)
        } else {
            format!("{} of {}", code(&self.label), self.entity)
        }
    }

    /// The common component in the column's own units, from standardised values in `periods`.
    ///
    /// An integrated one starts at the first level from `before` on.
    pub fn in_units(&self, before: i32, periods: &[i32], common: &[f64]) -> Track {
        let changes =
            periods.iter().zip(common).map(|(period, value)| (*period, self.mean + self.spread * value));
        let start = self.levels.cells().find(|(period, _)| *period >= before).filter(|_| self.is_integrated);
        let Some((first, level)) = start else { return changes.collect() };
        let later = changes.filter(|(period, _)| *period > first).scan(level, |level, (period, change)| {
            Some((period, *level + change)).inspect(|cell| *level = cell.1)
        });
        [(first, level)].into_iter().chain(later).collect()
    }
}

pub struct Panel {
    pub frequency: Frequency,
    pub periods: Vec<i32>,
    /// The period before the first.
    pub before: i32,
    pub columns: Vec<Column>,
}

/// From the first to the last period in which at least half of the tracks have a value.
fn well_covered<'a>(tracks: impl Iterator<Item = &'a Track>) -> RangeInclusive<i32> {
    let tracks: Vec<&Track> = tracks.filter(|track| !track.is_empty()).collect();
    let mut periods: Vec<i32> = tracks.iter().flat_map(|track| track.periods()).copied().collect();
    periods.sort_unstable();
    let mut covered =
        periods.chunk_by(i32::eq).filter(|same| 2 * same.len() >= tracks.len()).map(|same| same[0]);
    covered.next().map_or(i32::MIN..=i32::MAX, |first| first..=covered.next_back().unwrap_or(first))
}

impl Panel {
    /// The sample is cut to where half of the stationary columns, and half of the integrated ones, have values.
    pub fn new(args: &Args<Value>, notices: &mut Notices) -> Result<Self, Problem> {
        let (mut frequency, mut offered) = (Frequency::Annual, Vec::new());
        for (option, is_integrated) in [("series", false), ("integrated", true)] {
            for (label, series) in args.labelled(option) {
                frequency = series.frequency();
                for entity in args.entities_of(&[series]) {
                    let levels = series.track(&entity).clone();
                    let inputs = if is_integrated {
                        levels.zip(&levels.shifted(frequency, 1), |now, last| now - last)
                    } else {
                        levels.clone()
                    };
                    offered.push((
                        Column {
                            label: label.clone(),
                            entity,
                            is_integrated,
                            levels,
                            values: Vec::new(),
                            mean: 0.0,
                            spread: 0.0,
                        },
                        inputs.within(args.sample(frequency)),
                    ));
                }
            }
        }
        let [plain, integrated] = [false, true].map(|kind| {
            well_covered(
                offered.iter().filter(|(column, _)| column.is_integrated == kind).map(|(_, inputs)| inputs),
            )
        });
        let mut periods: Vec<i32> = offered
            .iter()
            .flat_map(|(_, inputs)| inputs.periods())
            .copied()
            .filter(|period| plain.contains(period) && integrated.contains(period))
            .collect();
        periods.sort_unstable();
        periods.dedup();
        if let (true, Some(first), Some(last)) = (frequency.is_regular(), periods.first(), periods.last()) {
            periods = (*first..=*last).collect();
        }
        if !(FEWEST_PERIODS..=MOST_PERIODS).contains(&periods.len()) {
            let message = format!(
                "the series share {} periods, and the model takes from {FEWEST_PERIODS} to {MOST_PERIODS}",
                periods.len()
            );
            return Err(Problem::new(message)
                .help("check `sample`, and that the series overlap")
                .at("sample"));
        }
        let (mut columns, mut named): (Vec<Column>, [Vec<String>; 3]) = Default::default();
        for (column, inputs) in offered {
            let values = inputs.along(&periods);
            let present: Vec<f64> = values.iter().copied().filter(|value| !value.is_nan()).collect();
            let fault =
                [4 * present.len() < 3 * periods.len(), !vary(&present), present.len() < periods.len()]
                    .iter()
                    .position(|holds| *holds);
            fault.into_iter().for_each(|fault| named[fault].push(column.name()));
            let (values, mean, spread) = standardised(&values);
            columns.extend(fault.is_none_or(|fault| fault == 2).then_some(Column {
                values,
                mean,
                spread,
                ..column
            }));
        }
        let span =
            format!("{} to {}", frequency.period(periods[0]), frequency.period(periods[periods.len() - 1]));
        let [short, constant, holed] =
            named.map(|names| Some(all_of(names)).filter(|names| !names.is_empty()));
        short.into_iter().for_each(|names| {
            notices.warn(format!("left out, for want of three quarters of the periods from {span}: {names}"))
        });
        constant
            .into_iter()
            .for_each(|names| notices.warn(format!("left out, because they do not vary: {names}")));
        holed.into_iter().for_each(|names| {
            notices.note(format!("holes, late starts and ragged ends count as the column's mean: {names}"))
        });
        if columns.len() < 2 {
            return Err(Problem::new(format!(
                "fewer than two columns vary and cover three quarters of {span}"
            ))
            .help("add series, or change `sample`")
            .at("series"));
        }
        let earlier = columns
            .iter()
            .filter_map(|column| column.levels.periods().iter().copied().rfind(|period| *period < periods[0]))
            .max();
        Ok(Self {
            frequency,
            before: earlier.filter(|_| !frequency.is_regular()).unwrap_or(periods[0] - 1),
            periods,
            columns,
        })
    }

    /// The periods after the last. Days keep the spacing of the sample.
    pub fn ahead(&self, horizon: usize) -> Vec<i32> {
        if self.frequency.is_regular() {
            return (self.periods[self.periods.len() - 1] + 1..).take(horizon).collect();
        }
        Spacing::recent(self.frequency, &self.periods).days_after(&self.periods, horizon)
    }
}
