//! Splitting a logit's probability among its terms.
//!
//! With d = Σ β (x - mean), the probability less that at the means is split in proportion to the terms of
//! d. So each term gets β (x - mean) times the slope of the logistic curve's chord over d.

use crate::math::lanes::{Lanes, vectorised};
use crate::math::moments::dot;
use crate::methods::regression::logistic;

/// Over a shorter distance in log odds, the chord loses its digits, and the tangent stands in.
const SHORTEST: f64 = 1e-6;

/// One logit on some cells.
pub struct WeightedLogit<'a> {
    /// The intercept, and then the slopes.
    pub estimates: &'a [f64],
    /// Of each predictor, in the rows of the fit.
    pub means: &'a [f64],
    pub predictors: &'a [&'a [Lanes]],
}

vectorised! {
    /// Replaces each of the member's `probabilities` by the slope of its chord, or by 0 where it is missing.
    pub fn to_chords(member: &WeightedLogit, probabilities: &mut [Lanes]) {
        let slopes = &member.estimates[1..];
        let at_means = logistic(member.estimates[0] + dot(slopes, member.means));
        let tangent = at_means * (1.0 - at_means);
        for (block, probability) in probabilities.iter_mut().enumerate() {
            let mut distance = Lanes::ZERO;
            for ((values, slope), mean) in member.predictors.iter().zip(slopes).zip(member.means) {
                distance += (values[block] - *mean) * *slope;
            }
            let near = (distance * (0.5 - at_means) + 1.0) * tangent;
            let chord = distance.choose(|d| d.abs() < SHORTEST, near, (*probability - at_means) / distance);
            *probability = chord.choose(f64::is_nan, Lanes::ZERO, chord);
        }
    }
}

vectorised! {
    /// Adds one term's share to `sums`. `factor` is its slope times the member's weight.
    pub fn add_term(sums: &mut [Lanes], chords: &[Lanes], values: &[Lanes], mean: f64, factor: f64) {
        for ((sum, chord), value) in sums.iter_mut().zip(chords).zip(values) {
            *sum += value.choose(f64::is_nan, Lanes::ZERO, (*value - mean) * *chord * factor);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::lanes::{at, pack};
    use crate::methods::logit::predict;

    #[test]
    fn the_terms_sum_to_the_probability_less_that_at_the_means() {
        // The second cell is at the means, and in the third the terms cancel.
        let columns =
            [[3.0, 1.0, 3.0, f64::NAN], [-2.0, 0.5, 1.5, 1.0]].map(|values| pack(values, f64::NAN));
        let predictors = [&columns[0][..], &columns[1][..]];
        let member = WeightedLogit {
            estimates: &[-1.0, 0.5, -1.0],
            means: &[1.0, 0.5],
            predictors: &predictors,
        };
        let mut probabilities = [Lanes::ZERO];
        predict(member.estimates, &predictors, &mut probabilities);
        let mut chords = probabilities;
        to_chords(&member, &mut chords);
        let terms = [0, 1].map(|term| {
            let mut sums = [Lanes::ZERO];
            add_term(
                &mut sums,
                &chords,
                predictors[term],
                member.means[term],
                member.estimates[term + 1],
            );
            sums
        });
        let at_means = logistic(-1.0);
        for cell in 0..3 {
            let sum = at(&terms[0], cell) + at(&terms[1], cell);
            assert!((sum - (at(&probabilities, cell) - at_means)).abs() < 1e-14);
        }
        assert!((at(&terms[0], 0) / at(&terms[1], 0) - 1.0 / 2.5).abs() < 1e-14);
        assert!((at(&terms[0], 2) - at_means * (1.0 - at_means)).abs() < 1e-14);
        assert_eq!([at(&terms[0], 3), at(&terms[1], 3)], [0.0; 2]);
    }
}
