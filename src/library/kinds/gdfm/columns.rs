//! The panel: which periods and columns are used, and each column's way in and out.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::Scale;
use crate::base::words::{all_of, code};
use crate::base::{Code, Notices, Problem};
use crate::library::{Args, Value};
use crate::math::matrix::Matrix;
use crate::math::moments::vary;
use crate::methods::factor::standardised;
use crate::methods::spacing::Spacing;
use crate::panel::{Entity, Frequency, Track};

const FEWEST_PERIODS: usize = 12;
const MOST_PERIODS: usize = 20_000;

#[derive(Clone)]
pub struct Column {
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

impl Column {
    pub fn name(&self) -> String {
        if self.entity.is_any() {
            code(&self.label)
        } else {
            format!("{} of {}", code(&self.label), self.entity)
        }
    }

    /// What goes in, before it is standardised: the scaled levels, or their changes.
    fn inputs(&self, frequency: Frequency) -> Track {
        let scaled: Track =
            self.levels.cells().map(|(period, level)| (period, self.scale.apply(level))).collect();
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
        let values =
            periods.iter().zip(common).map(|(period, value)| (*period, self.mean + self.spread * value));
        let start = self.levels.cells().find(|(period, _)| *period >= before).filter(|_| self.is_integrated);
        let Some((first, level)) = start else {
            return values.map(|(period, value)| (period, self.scale.undo(value))).collect();
        };
        let mut scaled = self.scale.apply(level);
        let later = values.filter(|(period, _)| *period > first).map(|(period, change)| {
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

fn scale_of(args: &Args<Value>, label: &str, is_integrated: bool) -> Scale {
    let is_probability = match args.has("probabilities") {
        true => args.items("probabilities").iter().any(|item| *item.label == *label),
        false => is_integrated || args.items("integrated").is_empty(),
    };
    if is_probability && args.choice("transform") == "probit" {
        Scale::Probit { floor: args.number("floor") }
    } else {
        Scale::Level
    }
}

impl Panel {
    /// The same periods, with each column on the scale that `scale` gives it. One that then does not vary is left out.
    pub fn rescaled(&self, scale: impl Fn(&Column) -> Scale) -> Result<Self, Problem> {
        let mut columns = Vec::new();
        for column in &self.columns {
            let column = Column { scale: scale(column), ..column.clone() };
            column.scale.check(&column.label, &column.entity, &column.levels, self.frequency)?;
            let inputs = column.inputs(self.frequency).along(&self.periods);
            if vary(&inputs.iter().copied().filter(|value| !value.is_nan()).collect::<Vec<f64>>()) {
                let (values, mean, spread) = standardised(&inputs);
                columns.push(Column { values, mean, spread, ..column });
            }
        }
        Ok(Self { columns, periods: self.periods.clone(), ..*self })
    }

    /// A row of standardised values for each column.
    pub fn data(&self) -> Matrix {
        Matrix::from_fn(self.columns.len(), self.periods.len(), |column, period| {
            self.columns[column].values[period]
        })
    }

    /// The sample is cut to where half of the stationary columns, and half of the integrated ones, have values.
    pub fn new(args: &Args<Value>, notices: &mut Notices) -> Result<Self, Problem> {
        let mut frequency = Frequency::Annual;
        let mut offered = Vec::new();
        for (option, is_integrated) in [("series", false), ("integrated", true)] {
            for (label, series) in args.labelled(option) {
                frequency = series.frequency();
                for entity in args.entities_of(&[series]) {
                    let column = Column {
                        label: label.clone(),
                        is_integrated,
                        scale: scale_of(args, &label, is_integrated),
                        levels: series.track(&entity).clone(),
                        entity,
                        values: Vec::new(),
                        mean: 0.0,
                        spread: 0.0,
                    };
                    column.scale.check(&label, &column.entity, &column.levels, frequency)?;
                    let inputs = column.inputs(frequency).within(args.sample(frequency));
                    offered.push((column, inputs));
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
            let fault =
                if periods.len() < FEWEST_PERIODS { Code::InsufficientData } else { Code::LimitExceeded };
            return Err(Problem::new(fault, message)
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
            return Err(Problem::new(
                Code::InsufficientData,
                format!("fewer than two columns vary and cover three quarters of {span}"),
            )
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
