//! Trends of a stretch of values: Hodrick-Prescott and straight lines.
//!
//! NaN is a hole, which has no weight in the fit. The first and the last value are no holes.

/// Which trend, and from which data.
#[derive(Clone, Copy, Debug)]
pub struct Filter {
    /// The smoothing of the HP trend. Without it, the trend is a straight line.
    pub lambda: Option<f64>,
    pub two_sided: bool,
}

impl Filter {
    pub fn trend(self, values: &[f64]) -> Vec<f64> {
        match (self.lambda, self.two_sided) {
            (Some(lambda), false) => hp_one_sided(values, lambda),
            (Some(lambda), true) if values.iter().any(|value| value.is_nan()) => {
                hp_over_holes(values, lambda)
            }
            (Some(lambda), true) => hp_two_sided(values, lambda),
            (None, false) => linear_one_sided(values),
            (None, true) => linear_two_sided(values),
        }
    }
}

/// At each point, the last value of the HP trend of the data up to it.
///
/// This is the Kalman filter of a trend whose second difference has variance 1/lambda against noise of
/// variance 1. The first two values fix the state exactly, so no diffuse approximation is needed.
fn hp_one_sided(values: &[f64], lambda: f64) -> Vec<f64> {
    let mut trend = values.to_vec();
    let Some(second) = (1..values.len()).find(|position| !values[*position].is_nan()) else {
        return trend;
    };
    let apart = second as f64;
    let mut level = values[second];
    let mut slope = (level - values[0]) / apart;
    let mut level_variance = 1.0;
    let mut covariance = 1.0 / apart;
    // Over a hole between the two, the slope has also drifted from its mean.
    let drift: f64 = (1..second)
        .map(|step| (step as f64 / apart) * (step as f64 / apart) / lambda)
        .sum();
    let mut slope_variance = 2.0 / (apart * apart) + drift;
    for point in &mut trend[second + 1..] {
        slope_variance += 1.0 / lambda;
        level_variance += 2.0 * covariance + slope_variance;
        covariance += slope_variance;
        level += slope;
        if point.is_nan() {
            continue;
        }
        let surprise = *point - level;
        let total = level_variance + 1.0;
        slope_variance -= covariance * covariance / total;
        level_variance /= total;
        covariance /= total;
        level += level_variance * surprise;
        slope += covariance * surprise;
        *point = level;
    }
    trend
}

/// Solves a symmetric system with five diagonals in place, by L D L'. `row(i)` gives the entries in the columns
/// i - 2, i - 1 and i.
fn solve_band(z: &mut [f64], row: impl Fn(usize) -> [f64; 3]) {
    let n = z.len();
    let mut diagonal = vec![0.0; n];
    // The two subdiagonals of L.
    let mut near = vec![0.0; n];
    let mut far = vec![0.0; n];
    for i in 0..n {
        let [two_left, left, own] = row(i);
        diagonal[i] = own;
        if i >= 2 {
            far[i] = two_left / diagonal[i - 2];
            diagonal[i] -= far[i] * two_left;
            z[i] -= far[i] * z[i - 2];
        }
        if i >= 1 {
            near[i] = (left - two_left * near[i - 1]) / diagonal[i - 1];
            diagonal[i] -= near[i] * near[i] * diagonal[i - 1];
            z[i] -= near[i] * z[i - 1];
        }
    }
    for i in (0..n).rev() {
        let later = |factor: &[f64], k: usize| if k < n { factor[k] * z[k] } else { 0.0 };
        z[i] = z[i] / diagonal[i] - later(&near, i + 1) - later(&far, i + 2);
    }
}

/// The HP trend of the whole stretch, which has no hole.
///
/// With D the second difference, the cycle is D'z where (I/lambda + DD')z = Dx. Solving for z keeps the
/// level of the data out of the rounding error.
fn hp_two_sided(values: &[f64], lambda: f64) -> Vec<f64> {
    let mut z: Vec<f64> = values
        .windows(3)
        .map(|w| w[0] - 2.0 * w[1] + w[2])
        .collect();
    solve_band(&mut z, |_| [1.0, -4.0, 6.0 + 1.0 / lambda]);
    let mut trend = values.to_vec();
    for (i, z) in z.into_iter().enumerate().rev() {
        trend[i] -= z;
        trend[i + 1] += 2.0 * z;
        trend[i + 2] -= z;
    }
    trend
}

/// The trend t with (W/lambda + D'D)t = Wx/lambda, where W is 1 for a value and 0 for a hole.
///
/// D leaves a straight line alone, so the line is taken out first, which keeps it out of the rounding error.
fn hp_over_holes(values: &[f64], lambda: f64) -> Vec<f64> {
    let line = linear_two_sided(values);
    let weight = |i: usize| {
        if values[i].is_nan() {
            0.0
        } else {
            1.0 / lambda
        }
    };
    let weighted = |i: usize| {
        if values[i].is_nan() {
            0.0
        } else {
            (values[i] - line[i]) / lambda
        }
    };
    // 1 if there is a second difference that ends at this point.
    let ends_at = |i: usize| f64::from((2..values.len()).contains(&i));
    let mut curve: Vec<f64> = (0..values.len()).map(weighted).collect();
    solve_band(&mut curve, |i| {
        let [own, next, last] = [i, i + 1, i + 2].map(ends_at);
        [
            own,
            -2.0 * (own + next),
            own + 4.0 * next + last + weight(i),
        ]
    });
    line.into_iter()
        .zip(curve)
        .map(|(line, curve)| line + curve)
        .collect()
}

/// A least-squares line through the values seen so far, against their position.
#[derive(Default)]
struct Line {
    count: f64,
    mean: f64,
    mean_position: f64,
    /// The sum of the squared deviations of the positions.
    spread: f64,
    comoment: f64,
}

impl Line {
    fn add(&mut self, position: usize, value: f64) {
        if value.is_nan() {
            return;
        }
        let deviation = position as f64 - self.mean_position;
        self.count += 1.0;
        self.mean += (value - self.mean) / self.count;
        self.mean_position += deviation / self.count;
        self.spread += deviation * (position as f64 - self.mean_position);
        self.comoment += deviation * (value - self.mean);
    }

    fn at(&self, position: usize) -> f64 {
        let slope = if self.spread > 0.0 {
            self.comoment / self.spread
        } else {
            0.0
        };
        self.mean + slope * (position as f64 - self.mean_position)
    }
}

/// At each point, the last value of the line through the data up to it.
fn linear_one_sided(values: &[f64]) -> Vec<f64> {
    let mut line = Line::default();
    let fit = |(position, value): (usize, &f64)| {
        line.add(position, *value);
        line.at(position)
    };
    values.iter().enumerate().map(fit).collect()
}

/// The line through the whole stretch.
fn linear_two_sided(values: &[f64]) -> Vec<f64> {
    let mut line = Line::default();
    values
        .iter()
        .enumerate()
        .for_each(|(position, value)| line.add(position, *value));
    (0..values.len())
        .map(|position| line.at(position))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    const DATA: [f64; 8] = [3.0, 1.0, 4.0, 1.0, 5.0, 9.0, 2.0, 6.0];

    #[test]
    fn hp_matches_statsmodels() {
        // statsmodels.tsa.filters.hp_filter.hpfilter(DATA, lamb=10)
        let expected = [
            2.020746731711595,
            2.4606855526957507,
            2.9985497005087502,
            3.5861959467098607,
            4.275626092807475,
            4.860222345639003,
            5.205804302761109,
            5.592169327166561,
        ];
        for (got, want) in hp_two_sided(&DATA, 10.0).iter().zip(expected) {
            assert!((got - want).abs() < 1e-12, "{got} against {want}");
        }
    }

    #[test]
    fn line_matches_numpy() {
        // numpy.polyval(numpy.polyfit(range(8), DATA, 1), [0, 7])
        let line = linear_two_sided(&DATA);
        assert!(
            (line[0] - 2.0).abs() < 1e-12 && (line[7] - 5.75).abs() < 1e-12,
            "{line:?}"
        );
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        /// A value on the trend pulls it nowhere, so filling the holes with the trend must give that trend again.
        #[test]
        fn a_hole_has_no_weight(
            drawn in prop::collection::vec(prop::option::weighted(0.7, -100.0..100.0), 1..50),
            lambda in prop::sample::select(vec![None, Some(0.5), Some(1600.0), Some(400_000.0)]),
        ) {
            let values: Vec<f64> = [Some(3.0)].iter().chain(&drawn).chain(&[Some(7.0)]).map(|value| value.unwrap_or(f64::NAN)).collect();
            let two_sided = Filter { lambda, two_sided: true };
            let trend = two_sided.trend(&values);
            let filled: Vec<f64> = values.iter().zip(&trend).map(|(value, trend)| if value.is_nan() { *trend } else { *value }).collect();
            for (again, first) in two_sided.trend(&filled).iter().zip(&trend) {
                prop_assert!((again - first).abs() < 1e-7);
            }
            let one_sided = Filter { lambda, two_sided: false }.trend(&values);
            for t in (0..values.len()).filter(|t| !values[*t].is_nan()) {
                prop_assert!((one_sided[t] - two_sided.trend(&values[..=t])[t]).abs() < 1e-6);
            }
        }

        #[test]
        fn one_sided_is_the_last_point_of_two_sided(
            values in prop::collection::vec(-100.0..100.0, 1..60),
            lambda in prop::sample::select(vec![0.5, 1600.0, 400_000.0]),
        ) {
            let hp = hp_one_sided(&values, lambda);
            let line = linear_one_sided(&values);
            for t in 0..values.len() {
                prop_assert!((hp[t] - hp_two_sided(&values[..=t], lambda)[t]).abs() < 1e-7);
                prop_assert_eq!(line[t], linear_two_sided(&values[..=t])[t]);
            }
        }
    }
}
