//! Trends of a stretch of values without holes: Hodrick-Prescott and straight lines.

/// At each point, the last value of the HP trend of the data up to it.
///
/// This is the Kalman filter of a trend whose second difference has variance 1/lambda against noise of
/// variance 1. The first two values fix the state exactly, so no diffuse approximation is needed.
pub fn hp_one_sided(values: &[f64], lambda: f64) -> Vec<f64> {
    let mut trend = values.to_vec();
    let [first, second, ..] = *values else { return trend };
    let (mut level, mut slope) = (second, second - first);
    let (mut level_variance, mut covariance, mut slope_variance) = (1.0, 1.0, 2.0);
    for point in &mut trend[2..] {
        slope_variance += 1.0 / lambda;
        level_variance += 2.0 * covariance + slope_variance;
        covariance += slope_variance;
        level += slope;
        let (surprise, total) = (*point - level, level_variance + 1.0);
        slope_variance -= covariance * covariance / total;
        level_variance /= total;
        covariance /= total;
        level += level_variance * surprise;
        slope += covariance * surprise;
        *point = level;
    }
    trend
}

/// The HP trend of the whole stretch.
///
/// With D the second difference, the cycle is D'z where (I/lambda + DD')z = Dx. Solving for z keeps the
/// level of the data out of the rounding error.
pub fn hp_two_sided(values: &[f64], lambda: f64) -> Vec<f64> {
    let mut z: Vec<f64> = values.windows(3).map(|w| w[0] - 2.0 * w[1] + w[2]).collect();
    let n = z.len();
    // L D L' of the band (1, -4, 6 + 1/lambda, -4, 1); L has the subdiagonals `near` and `far`.
    let (mut diagonal, mut near, mut far) = (vec![0.0; n], vec![0.0; n], vec![0.0; n]);
    for i in 0..n {
        diagonal[i] = 6.0 + 1.0 / lambda;
        if i >= 2 {
            far[i] = 1.0 / diagonal[i - 2];
            diagonal[i] -= far[i];
            z[i] -= far[i] * z[i - 2];
        }
        if i >= 1 {
            near[i] = (-4.0 - near[i - 1]) / diagonal[i - 1];
            diagonal[i] -= near[i] * near[i] * diagonal[i - 1];
            z[i] -= near[i] * z[i - 1];
        }
    }
    let mut trend = values.to_vec();
    for i in (0..n).rev() {
        let later = |factor: &[f64], k: usize| if k < n { factor[k] * z[k] } else { 0.0 };
        z[i] = z[i] / diagonal[i] - later(&near, i + 1) - later(&far, i + 2);
        trend[i] -= z[i];
        trend[i + 1] += 2.0 * z[i];
        trend[i + 2] -= z[i];
    }
    trend
}

/// A least-squares line through the values seen so far, against their position.
#[derive(Default)]
struct Line {
    count: f64,
    mean: f64,
    comoment: f64,
}

impl Line {
    fn add(&mut self, value: f64) {
        self.count += 1.0;
        self.mean += (value - self.mean) / self.count;
        self.comoment += self.count / 2.0 * (value - self.mean);
    }

    fn at(&self, position: usize) -> f64 {
        let spread = self.count * (self.count * self.count - 1.0) / 12.0;
        let slope = if spread > 0.0 { self.comoment / spread } else { 0.0 };
        self.mean + slope * (position as f64 - (self.count - 1.0) / 2.0)
    }
}

/// At each point, the last value of the line through the data up to it.
pub fn linear_one_sided(values: &[f64]) -> Vec<f64> {
    let mut line = Line::default();
    let fit = |(position, value): (usize, &f64)| {
        line.add(*value);
        line.at(position)
    };
    values.iter().enumerate().map(fit).collect()
}

/// The line through the whole stretch.
pub fn linear_two_sided(values: &[f64]) -> Vec<f64> {
    let mut line = Line::default();
    values.iter().for_each(|value| line.add(*value));
    (0..values.len()).map(|position| line.at(position)).collect()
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
        assert!((line[0] - 2.0).abs() < 1e-12 && (line[7] - 5.75).abs() < 1e-12, "{line:?}");
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn one_sided_is_the_last_point_of_two_sided(
            values in prop::collection::vec(-100.0..100.0, 1..60),
            lambda in prop::sample::select(vec![0.5, 1600.0, 400_000.0]),
        ) {
            let (hp, line) = (hp_one_sided(&values, lambda), linear_one_sided(&values));
            for t in 0..values.len() {
                prop_assert!((hp[t] - hp_two_sided(&values[..=t], lambda)[t]).abs() < 1e-7);
                prop_assert_eq!(line[t], linear_two_sided(&values[..=t])[t]);
            }
        }
    }
}
