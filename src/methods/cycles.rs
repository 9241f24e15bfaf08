//! Cycles by Hamilton's regression, and by Christiano and Fitzgerald's band pass.

use std::f64::consts::{PI, TAU};

use crate::math::least_squares::LeastSquares;
use crate::math::moments::dot;
use crate::panel::{Frequency, Track};

/// Hamilton (2018): the residual of y(t) on 1, y(t - h), ..., y(t - h - p + 1).
pub struct Hamilton {
    pub h: i32,
    pub p: usize,
    pub two_sided: bool,
}

impl Hamilton {
    /// One-sided, each residual is from the regression on the rows up to it, once there are twice as many
    /// as coefficients. A hole costs only the rows that need it.
    pub fn gap(&self, y: &Track, frequency: Frequency) -> Track {
        let lagged: Vec<Track> = (0..self.p)
            .map(|lag| y.shifted(frequency, self.h + lag as i32))
            .collect();
        let row = |(period, value): (i32, f64)| {
            let past = lagged.iter().map(|track| track.get(period));
            let regressors: Option<Vec<f64>> = [Some(1.0)].into_iter().chain(past).collect();
            Some((period, value, regressors?))
        };
        let rows: Vec<(i32, f64, Vec<f64>)> = y.cells().filter_map(row).collect();
        let fewest = 2 * (self.p + 1);
        let mut fit = LeastSquares::new(self.p + 1);
        let mut gap = Track::default();
        for (position, (period, value, regressors)) in rows.iter().enumerate() {
            fit.add_row(regressors.iter().copied(), *value);
            if !self.two_sided && position + 1 >= fewest {
                gap.push(*period, value - dot(&fit.coefficients(), regressors));
            }
        }
        if self.two_sided && rows.len() >= fewest {
            let coefficients = fit.coefficients();
            for (period, value, regressors) in &rows {
                gap.push(*period, value - dot(&coefficients, regressors));
            }
        }
        gap
    }
}

/// Christiano and Fitzgerald (2003), for a random walk: what swings with a period from `low` to `high`.
pub struct BandPass {
    pub low: f64,
    pub high: f64,
    /// Whether the line through the first and the last value is taken out first.
    pub drift: bool,
    pub two_sided: bool,
}

impl BandPass {
    /// The ideal filter's weights B(0), B(1), ...: their equation 1.3.
    fn ideal(&self, count: usize) -> Vec<f64> {
        let a = TAU / self.high;
        let b = TAU / self.low;
        let weight = |j: usize| match j as f64 {
            0.0 => (b - a) / PI,
            j => (libm::sin(j * b) - libm::sin(j * a)) / (PI * j),
        };
        (0..count).map(weight).collect()
    }

    /// Their equation 1.2 at the position `t`. The weights of the ideal filter that fall beyond an end go to
    /// the value at that end, since it is a random walk's best forecast.
    fn at(&self, t: usize, values: &[f64], ideal: &[f64]) -> f64 {
        let last = values.len() - 1;
        let slope = if self.drift && last > 0 {
            (values[last] - values[0]) / last as f64
        } else {
            0.0
        };
        // The weights sum to zero, so the level drops out.
        let x = |position: usize| values[position] - values[0] - slope * position as f64;
        let mut cycle = ideal[0] * x(t);
        let mut of_last = -0.5 * ideal[0];
        for later in t + 1..last {
            cycle += ideal[later - t] * x(later);
            of_last -= ideal[later - t];
        }
        for earlier in 1..t {
            cycle += ideal[t - earlier] * x(earlier);
        }
        cycle + of_last * x(last)
    }

    /// Of a stretch without holes. One-sided, each point is the last of the data up to it.
    pub fn cycle(&self, values: &[f64]) -> Vec<f64> {
        let ideal = self.ideal(values.len());
        let point = |t: usize| {
            let seen = if self.two_sided {
                values
            } else {
                &values[..=t]
            };
            self.at(t, seen, &ideal)
        };
        (0..values.len()).map(point).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn values() -> Vec<f64> {
        (0..60)
            .map(|t| f64::from(t) / 2.0 + f64::from(t * t * 7 % 23))
            .collect()
    }

    #[track_caller]
    fn assert_near(got: f64, want: f64) {
        assert!((got - want).abs() < 1e-11, "{got} is not {want}");
    }

    /// The values are those of `cffilter` in statsmodels 0.15; the one-sided ones, of its last point on 41 values.
    #[test]
    fn the_band_pass_matches_statsmodels() {
        let cycle = |low, high, drift, two_sided| {
            BandPass {
                low,
                high,
                drift,
                two_sided,
            }
            .cycle(&values())
        };
        let whole = cycle(6.0, 32.0, true, true);
        assert_near(whole[0], -5.750_127_399_092_609);
        assert_near(whole[20], -0.604_235_273_614_306_2);
        assert_near(whole[59], 1.432_246_997_037_932_3);
        assert_near(cycle(6.0, 32.0, true, false)[40], 0.886_047_039_371_427_9);
        assert_near(cycle(8.0, 20.0, false, false)[40], 0.738_529_988_445_254_3);
    }

    /// Likewise of its `hamilton_filter`.
    #[test]
    fn hamiltons_gap_matches_statsmodels() {
        let track: Track = (0..).zip(values()).collect();
        let gap = |h, p, two_sided| Hamilton { h, p, two_sided }.gap(&track, Frequency::Quarterly);
        let whole = gap(8, 4, true);
        assert_eq!(whole.periods()[0], 11);
        assert_near(whole.at(11), 5.191_135_445_435_201);
        assert_near(whole.at(59), -1.144_662_353_000_2);
        assert_near(gap(8, 4, false).at(40), 5.766_644_179_460_727);
        assert_near(gap(20, 2, false).at(40), 5.910_674_914_854_184);
    }
}
