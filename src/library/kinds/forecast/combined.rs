//! The forecast combined with no change, by what each vintage knew of the errors of earlier ones.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::fans::{Fan, Forecasts, Shocks, Subject};
use crate::library::prelude::*;
use crate::methods::combination::Experience;

row! {
    pub struct Lesson {
        /// The last period of the vintage's data.
        origin: Period,
        series: Arc<str>,
        /// Of the model. No change has the rest.
        weight: f64,
        /// Of the widest band.
        widening: f64,
    }
}

/// What has been learnt of each series, from its single entities.
pub struct Hindcasts<'a> {
    bands: &'a [f64],
    experience: BTreeMap<Arc<str>, Experience>,
    /// Each forecast whose outcome no vintage has had yet, with its step and its period.
    open: Vec<(&'a Fan, usize, i32)>,
}

impl<'a> Hindcasts<'a> {
    pub fn new(bands: &'a [f64]) -> Self {
        Self {
            bands,
            experience: BTreeMap::new(),
            open: Vec::new(),
        }
    }

    /// Learns from the outcomes that this vintage is the first to have, and gives its own forecasts combined.
    pub fn advance(&mut self, vintage: &'a Forecasts) -> Combination {
        let middle = self.bands.len();
        let mut informed = std::collections::BTreeSet::new();
        self.open.retain(|(fan, step, period)| {
            let outcome = if *period < vintage.periods[0] {
                vintage.outcome(fan, *period)
            } else {
                f64::NAN
            };
            if outcome.is_nan() {
                return true;
            }
            let own = self
                .experience
                .entry(fan.label.clone())
                .or_insert_with(|| Experience::new(middle));
            let row = fan.quantiles(Shocks::Both, *step);
            own.add_change(row[middle] - fan.last, outcome - fan.last);
            for band in 0..middle {
                let ends =
                    [band, middle, 2 * middle - band].map(|level| fan.scale.apply(row[level]));
                own.add_band(band, ends, fan.scale.apply(outcome));
            }
            informed.insert(fan.label.clone());
            false
        });
        self.experience
            .iter_mut()
            .filter(|(label, _)| informed.contains(*label))
            .for_each(|(_, own)| own.end_vintage());
        for fan in vintage
            .fans
            .iter()
            .filter(|fan| matches!(fan.subject, Subject::Entity(_)) && !fan.last.is_nan())
        {
            self.open.extend(
                vintage
                    .periods
                    .iter()
                    .enumerate()
                    .map(|(step, period)| (fan, step, *period)),
            );
        }
        let untaught = Experience::new(middle);
        let rule = |fans: &[Fan]| {
            let own = self.experience.get(&fans[0].label).unwrap_or(&untaught);
            let widenings = self
                .bands
                .iter()
                .enumerate()
                .map(|(band, share)| own.widening(band, *share));
            (
                fans[0].label.clone(),
                Rule {
                    weight: own.weight(),
                    widenings: widenings.collect(),
                },
            )
        };
        Combination(
            vintage
                .fans
                .chunk_by(|a, b| a.label == b.label)
                .map(rule)
                .collect(),
        )
    }
}

struct Rule {
    weight: f64,
    widenings: Vec<f64>,
}

/// The rule of one vintage for each series.
pub struct Combination(BTreeMap<Arc<str>, Rule>);

impl Combination {
    /// As [`Fan::quantiles`]. A band is stretched on the model's scale, and always holds the combined forecast.
    pub fn quantiles(&self, fan: &Fan, step: usize) -> Vec<f64> {
        let Rule { weight, widenings } = &self.0[&fan.label];
        let (row, middle) = (fan.quantiles(Shocks::Both, step), widenings.len());
        let point = if fan.last.is_nan() {
            row[middle]
        } else {
            fan.last + weight * (row[middle] - fan.last)
        };
        let centre = fan.scale.apply(row[middle]);
        let end = |level: usize, band: usize| {
            fan.bounds.hold(
                fan.scale
                    .undo(centre + widenings[band] * (fan.scale.apply(row[level]) - centre)),
            )
        };
        let lower = (0..middle).map(|band| end(band, band).min(point));
        let upper = (0..middle)
            .rev()
            .map(|band| end(2 * middle - band, band).max(point));
        lower.chain([point]).chain(upper).collect()
    }

    pub fn covers(&self, forecasts: &Forecasts) -> bool {
        forecasts
            .fans
            .iter()
            .all(|fan| self.0.contains_key(&fan.label))
    }

    pub fn lessons(&self, origin: Period) -> impl Iterator<Item = Lesson> {
        self.0.iter().map(move |(series, rule)| Lesson {
            origin,
            series: series.clone(),
            weight: rule.weight,
            widening: rule.widenings[0],
        })
    }
}
