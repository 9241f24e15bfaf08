//! From each firm's reading in each period to series.

use crate::library::prelude::*;
use crate::methods::cross_section::{across, weighted_mean};

/// What every structural model says of a firm on one day. NaN where there is none.
#[derive(Clone, Copy)]
pub struct Risk {
    /// Risk-neutral.
    pub pd: f64,
    pub asset_value: f64,
    pub asset_volatility: f64,
    pub distance: f64,
    pub actual_pd: f64,
    pub actual_distance: f64,
}

outputs! {
    #[since("0.2.0")]
    pub struct SharedOutputs {
        /// The value of the assets.
        asset_value: Series,
        /// Their annual volatility.
        asset_volatility: Series,
        /// The distance to default at the first maturity, in standard deviations. Missing where it is
        /// infinite.
        distance: Series,
        /// With `market`: the probability of default at the CAPM drift.
        actual_pd: Option<Series>,
        /// With `market`: the distance at that drift.
        actual_distance: Option<Series>,
        /// The mean probability across entities, weighted by assets.
        index: Series,
        /// The same with equal weights.
        equal_index: Series,
    }
}

pub struct Readings<R> {
    pub frequency: Frequency,
    pub has_market: bool,
    /// By entity, and then by period.
    pub rows: Vec<(Entity, Period, R)>,
}

impl<R> Readings<R> {
    /// Where `value` is finite.
    pub fn series(&self, value: impl Fn(&R) -> f64) -> Series {
        let track = |rows: &[(Entity, Period, R)]| {
            let (entity, ..) = &rows[0];
            let cells = rows
                .iter()
                .map(|(_, period, reading)| (period.index, value(reading)));
            (
                entity.clone(),
                cells.filter(|(_, value)| value.is_finite()).collect(),
            )
        };
        Series::new(
            self.frequency,
            self.rows
                .chunk_by(|(one, ..), (next, ..)| one == next)
                .map(track),
        )
    }

    /// A series that only a `market` gives.
    pub fn actual(&self, value: impl Fn(&R) -> f64) -> Option<Series> {
        self.has_market.then(|| self.series(value))
    }

    pub fn shared(&self, risk: fn(&R) -> &Risk) -> SharedOutputs {
        let pd = self.series(|reading| risk(reading).pd);
        let asset_value = self.series(|reading| risk(reading).asset_value);
        let index = |weights: Option<&Series>| {
            let track = if pd.entities().any(Entity::is_any) {
                pd.track(&Entity::any()).clone()
            } else {
                across(&pd, weights, weighted_mean)
            };
            Series::without_entities(self.frequency, track)
        };
        SharedOutputs {
            index: index(Some(&asset_value)),
            equal_index: index(None),
            asset_value,
            asset_volatility: self.series(|reading| risk(reading).asset_volatility),
            distance: self.series(|reading| risk(reading).distance),
            actual_pd: self.actual(|reading| risk(reading).actual_pd),
            actual_distance: self.actual(|reading| risk(reading).actual_distance),
        }
    }
}
