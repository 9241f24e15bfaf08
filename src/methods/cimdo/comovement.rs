//! The correlations of the prior, from a window of returns.

use crate::math::matrix::Matrix;
use crate::math::moments::{correlation, vary};
use crate::methods::markets::align::over_shared_days;
use crate::panel::{Entity, Period, Series, Track};

/// The share of a window of days that an entity must have. On a calendar it must have all.
const FEWEST_DAYS: f64 = 0.9;

/// Why an entity's returns in a window give no correlation.
#[derive(Clone, Copy)]
pub enum Unusable {
    TooFew,
    Constant,
}

/// The periods of the returns in the window that ends with `period`.
fn window(returns: &Series, days: &[i32], length: usize, period: Period) -> Vec<i32> {
    let last = returns.frequency().ended_by(period.last_day()).index;
    if returns.frequency().is_regular() {
        return (last + 1 - length as i32..=last).collect();
    }
    let end = days.partition_point(|day| *day <= last);
    // Returns that stopped long before say nothing about this period.
    let is_current = end > 0 && days[end - 1] >= period.first_day().0 - 7;
    days[end.saturating_sub(length)..end]
        .iter()
        .copied()
        .filter(|_| is_current)
        .collect()
}

/// The returns behind the correlations.
pub struct Comovement<'a> {
    pub returns: &'a Series,
    /// The periods in which any entity has one.
    pub days: Vec<i32>,
    pub length: usize,
    /// Later periods take this one's window.
    pub held_from: Option<Period>,
}

impl Comovement<'_> {
    pub fn window(&self, period: Period) -> Vec<i32> {
        window(
            self.returns,
            &self.days,
            self.length,
            self.held_from.map_or(period, |last| period.min(last)),
        )
    }

    /// With NaN for a day that it lacks.
    pub fn of(&self, entity: &Entity, window: &[i32]) -> Result<Vec<f64>, Unusable> {
        let own = self.returns.track(entity).along(window);
        let seen: Vec<f64> = own
            .iter()
            .copied()
            .filter(|value| !value.is_nan())
            .collect();
        let needed = self.length as f64
            * if self.returns.frequency().is_regular() {
                1.0
            } else {
                FEWEST_DAYS
            };
        if (seen.len() as f64) < needed {
            Err(Unusable::TooFew)
        } else if !vary(&seen) {
            Err(Unusable::Constant)
        } else {
            Ok(own)
        }
    }
}

/// Of each pair, over the periods that both have. With `has_holidays`, a return after a gap spans the gap.
pub fn correlations(returns: &[&[f64]], has_holidays: bool) -> Matrix {
    let of_pair = |i: usize, j: usize| {
        let [a, b] = [i, j].map(|member| {
            (0..)
                .zip(returns[member].iter().copied())
                .collect::<Track>()
        });
        let [a, b] = match has_holidays {
            _ if a.periods() == b.periods() => [a, b],
            true => over_shared_days(&a, &b),
            false => [a.zip(&b, |a, _| a), b.zip(&a, |b, _| b)],
        };
        Some(correlation(a.values(), b.values()))
            .filter(|value| !value.is_nan())
            .unwrap_or(0.0)
    };
    let lower = Matrix::from_fn(returns.len(), returns.len(), |i, j| {
        if j < i { of_pair(i, j) } else { 1.0 }
    });
    lower.map(|i, j, _| lower[(i.max(j), i.min(j))])
}
