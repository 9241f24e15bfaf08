//! The scale on which a series is modelled. A probability near zero moves little and one near a half moves much, so
//! shocks that are added to its level fit neither. On the probit scale they fit both, and no forecast leaves the range.

use super::Gdfm;
use crate::library::prelude::*;
use crate::math::normal;
use crate::panel::exact;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scale {
    Level,
    Probit { floor: f64 },
}

impl Scale {
    /// A value as the model sees it. NaN stays NaN.
    pub fn apply(self, value: f64) -> f64 {
        match self {
            Self::Probit { floor } if !value.is_nan() => {
                normal::quantile(value.clamp(floor, 1.0 - floor.max(f64::EPSILON)))
            }
            _ => value,
        }
    }

    /// Back in the series' own units.
    pub fn undo(self, value: f64) -> f64 {
        if self == Self::Level {
            value
        } else {
            normal::cdf(value)
        }
    }

    /// Fails if the scale is for probabilities and the track has something else.
    pub fn check(
        self,
        label: &str,
        entity: &Entity,
        track: &Track,
        frequency: Frequency,
    ) -> Result<(), Problem> {
        let wrong = track
            .cells()
            .find(|(_, value)| self != Self::Level && !(0.0..=1.0).contains(value));
        wrong.map_or(Ok(()), |(period, value)| {
            let place = entity.at(frequency.period(period));
            Err(Problem::new(Code::OutOfDomain, format!("the probit takes probabilities, but {} is {} at {place}", code(label), exact(value))).help("write them as decimals; in a `gdfm`, list the series that are probabilities under `probabilities`").at(Gdfm::KEYS.transform))
        })
    }
}
