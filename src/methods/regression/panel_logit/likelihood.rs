//! One entity's share of the log likelihood, under each kind of effects.

use crate::math::lanes::{Lanes, WIDTH, pack, vectorised};
use crate::math::matrix::Matrix;
use crate::math::moments::{add_scaled, dot};
use crate::methods::regression::logistic;

const BLOCKS: usize = 3;
pub const NODES: usize = BLOCKS * WIDTH;

/// One entity's rows: standardised regressors, after a 1 unless effects are fixed, and outcomes.
pub struct Group {
    pub rows: Matrix,
    pub outcomes: Vec<f64>,
}

/// A log likelihood with its gradient. By Louis' identity, the observed information is the complete less the missing.
pub struct Likelihood {
    pub value: f64,
    pub score: Vec<f64>,
    /// As if the random effect were known.
    pub complete_information: Matrix,
    /// The variance of the score over the random effect. Zero without one.
    pub missing_information: Matrix,
}

impl Likelihood {
    pub fn zero(size: usize) -> Self {
        Self {
            value: 0.0,
            score: vec![0.0; size],
            complete_information: Matrix::zeros(size, size),
            missing_information: Matrix::zeros(size, size),
        }
    }
}

/// The log probability of an outcome.
fn ln_chance(outcome: f64, index: f64) -> f64 {
    outcome * index - index.max(0.0) - libm::log1p(libm::exp(-index.abs()))
}

/// The probability of some paths of events, and the first two moments of a sum along them, times that probability.
#[derive(Clone)]
struct Moments {
    mass: f64,
    first: Vec<f64>,
    second: Matrix,
}

impl Moments {
    fn zero(size: usize) -> Self {
        Self {
            mass: 0.0,
            first: vec![0.0; size],
            second: Matrix::zeros(size, size),
        }
    }

    fn clear(&mut self) {
        self.mass = 0.0;
        self.first.fill(0.0);
        self.second.values_mut().fill(0.0);
    }

    /// Adds the `earlier` paths, which go on with this `chance` and add `sign` times the row to their sum.
    fn add(&mut self, earlier: &Self, chance: f64, row: &[f64], sign: f64) {
        self.mass += chance * earlier.mass;
        add_scaled(&mut self.first, &earlier.first, chance);
        add_scaled(self.second.values_mut(), earlier.second.values(), chance);
        if sign == 0.0 {
            return;
        }
        add_scaled(&mut self.first, row, chance * sign * earlier.mass);
        for (i, second) in self.second.rows_mut().enumerate() {
            for (j, entry) in second.iter_mut().enumerate() {
                let crossed = sign * (earlier.first[i] * row[j] + row[i] * earlier.first[j]);
                *entry += chance * (crossed + earlier.mass * row[i] * row[j]);
            }
        }
    }
}

impl Group {
    pub fn plain(&self, parameters: &[f64]) -> Likelihood {
        let mut likelihood = Likelihood::zero(parameters.len());
        for (row, outcome) in self.rows.rows().zip(&self.outcomes) {
            let index = dot(row, parameters);
            // Each from its own side, since an outlier multiplies the rounding error of 1 - p.
            let yes = logistic(index);
            let no = logistic(-index);
            likelihood.value += ln_chance(*outcome, index);
            add_scaled(
                &mut likelihood.score,
                row,
                if *outcome == 1.0 { no } else { -yes },
            );
            likelihood.complete_information.add_outer(row, yes * no);
        }
        likelihood
    }

    /// The intercept at which the entity's expected number of events is its actual one.
    pub fn intercept(&self, slopes: &[f64]) -> f64 {
        likeliest_effect(
            &self.rows.apply(slopes),
            self.outcomes.iter().sum(),
            1.0,
            0.0,
        )
        .0
    }

    /// Given the number of events. A recursion over the rows carries, for each count so far, its probability and
    /// the first two moments of the regressors' sum where events fall, less that sum where they did fall.
    pub fn conditional(&self, slopes: &[f64]) -> Likelihood {
        let size = slopes.len();
        let events = self.outcomes.iter().sum::<f64>() as usize;
        let intercept = self.intercept(slopes);
        let mut likelihood = Likelihood::zero(size);
        let mut counts = vec![Moments::zero(size); events + 1];
        counts[0].mass = 1.0;
        let mut next = Moments::zero(size);
        for (row, outcome) in self.rows.rows().zip(&self.outcomes) {
            let index = dot(row, slopes) + intercept;
            let yes = logistic(index);
            let no = logistic(-index);
            likelihood.value += ln_chance(*outcome, index);
            for count in (0..=events).rev() {
                next.clear();
                next.add(&counts[count], no, row, -outcome);
                if count > 0 {
                    next.add(&counts[count - 1], yes, row, 1.0 - outcome);
                }
                std::mem::swap(&mut next, &mut counts[count]);
            }
        }
        let Moments {
            mass,
            first,
            second,
        } = &counts[events];
        add_scaled(&mut likelihood.score, first, -1.0 / mass);
        Likelihood {
            value: likelihood.value - libm::log(*mass),
            complete_information: second
                .map(|i, j, value| (value - first[i] * first[j] / mass) / mass),
            ..likelihood
        }
    }
}

vectorised! {
    /// The effect that, times `spread`, best explains the number of events, under a normal prior with this
    /// precision; and the curvature there.
    ///
    /// It has its own Newton steps: they run for every entity at every trial, with the lanes taken by the rows, and
    /// there is no bracket to start from.
    fn likeliest_effect(indices: &[f64], events: f64, spread: f64, precision: f64) -> (f64, f64) {
        let blocks = pack(indices.iter().copied(), -1e9);
        let mut effect = 0.0;
        let mut low = f64::NEG_INFINITY;
        let mut high = f64::INFINITY;
        let mut curvature = precision;
        for _ in 0..200 {
            let mut expected = Lanes::ZERO;
            let mut variance = Lanes::ZERO;
            for block in &blocks {
                let chance = Lanes::ONE / ((-(*block + spread * effect)).exp() + 1.0);
                expected += chance;
                variance += chance * (Lanes::ONE - chance);
            }
            let slope = spread * (events - expected.sum()) - precision * effect;
            curvature = spread * spread * variance.sum() + precision;
            if slope > 0.0 { low = effect } else { high = effect }
            let reach = 4.0 + effect.abs();
            let step = (slope / curvature.max(1e-300)).clamp(-reach, reach);
            if step.abs() < 1e-11 {
                break;
            }
            // Newton's step, unless it leaves the bracket.
            effect = if low < effect + step && effect + step < high { effect + step } else { 0.5 * (low + high) };
        }
        (effect, curvature)
    }
}

vectorised! {
    /// A group's likelihood integrated over a standard normal effect, whose coefficient is the last parameter. Each
    /// lane is a node of the rule.
    pub fn integrated(group: &Group, parameters: &[f64], rule: &[(f64, f64)]) -> Likelihood {
        let last = parameters.len() - 1;
        let sigma = parameters[last];
        let indices = group.rows.apply(parameters);
        // The rule is centred on the likeliest effect, and scaled by the curvature there.
        let (mode, curvature) = likeliest_effect(&indices, group.outcomes.iter().sum(), sigma, 1.0);
        let width = 1.0 / curvature.sqrt();
        let nodes = pack(rule.iter().map(|(node, _)| *node), 0.0);
        let weights = pack(rule.iter().map(|(_, weight)| *weight), 1.0);
        let mut effects = [Lanes::ZERO; BLOCKS];
        let mut values = [Lanes::ZERO; BLOCKS];
        let mut scores = vec![[Lanes::ZERO; BLOCKS]; last + 1];
        let mut variances = vec![[Lanes::ZERO; BLOCKS]; indices.len()];
        for block in 0..BLOCKS {
            let node = nodes[block];
            let effect = nodes[block] * width + mode;
            let mut value = (weights[block] * width).ln() + (node * node - effect * effect) * 0.5;
            for (position, (row, outcome)) in group.rows.rows().zip(&group.outcomes).enumerate() {
                let index = effect * sigma + indices[position];
                let small = (-index.abs()).exp();
                let chance = index.choose(|index| index > 0.0, Lanes::ONE, small) / (small + 1.0);
                value += (index * *outcome - (index + index.abs()) * 0.5) - (small + 1.0).ln();
                let no_chance = index.choose(|index| index > 0.0, small, Lanes::ONE) / (small + 1.0);
                let surprise = if *outcome == 1.0 { no_chance } else { -chance };
                for (score, regressor) in scores.iter_mut().zip(row) {
                    score[block] += surprise * *regressor;
                }
                scores[last][block] += surprise * effect;
                variances[position][block] = chance * no_chance;
            }
            effects[block] = effect;
            values[block] = value;
        }
        let top = values.iter().map(|value| value.greatest()).fold(f64::NEG_INFINITY, f64::max);
        let mut all = Likelihood::zero(last + 1);
        let mut shares = values;
        for share in &mut shares {
            *share = (*share - top).exp();
        }
        let mass: f64 = shares.iter().map(|share| share.sum()).sum();
        all.value = top + libm::log(mass);
        let expect = |first: &[Lanes; BLOCKS], second: &[Lanes; BLOCKS]| {
            let mut total = Lanes::ZERO;
            for block in 0..BLOCKS {
                total += shares[block] * first[block] * second[block];
            }
            total.sum() / mass
        };
        let ones = [Lanes::ONE; BLOCKS];
        let squares = effects.map(|effect| effect * effect);
        for (row, variance) in group.rows.rows().zip(&variances) {
            let plain = expect(variance, &ones);
            let crossed = expect(variance, &effects);
            // Beside the regressors, the effect is one more, whose products have their own expectations.
            for (i, information) in all.complete_information.rows_mut().enumerate() {
                if i < last {
                    add_scaled(&mut information[..last], row, plain * row[i]);
                    information[last] += crossed * row[i];
                } else {
                    add_scaled(&mut information[..last], row, crossed);
                }
            }
            all.complete_information[(last, last)] += expect(variance, &squares);
        }
        all.score = scores.iter().map(|score| expect(score, &ones)).collect();
        let covariance = |i: usize, j: usize| expect(&scores[i], &scores[j]) - all.score[i] * all.score[j];
        all.missing_information = Matrix::from_fn(last + 1, last + 1, covariance);
        all
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::normal::density;
    use crate::math::quadrature::{composite, hermite, legendre};
    use crate::math::random::Seed;

    const OUTCOMES: [f64; 7] = [0.0, 1.0, 0.0, 0.0, 1.0, 1.0, 0.0];

    /// Two regressors, and zeros in any further column.
    fn group(width: usize) -> Group {
        let mut random = Seed::new(1, "group").stream(0);
        let rows = Matrix::from_fn(OUTCOMES.len(), width, |_, column| {
            if column < 2 { random.normal() } else { 0.0 }
        });
        Group {
            rows,
            outcomes: OUTCOMES.to_vec(),
        }
    }

    /// The derivatives are checked against central differences of the `plain` log likelihood.
    fn assert_agrees(fast: &Likelihood, plain: impl Fn(&[f64]) -> f64, point: &[f64]) {
        const STEP: f64 = 1e-3;
        let slope = |f: &dyn Fn(&[f64]) -> f64, point: &[f64], i: usize| {
            let moved = |by: f64| {
                let mut near = point.to_vec();
                near[i] += by;
                f(&near)
            };
            (moved(STEP) - moved(-STEP)) / (2.0 * STEP)
        };
        assert!((fast.value - plain(point)).abs() < 1e-9);
        for i in 0..point.len() {
            assert!((fast.score[i] - slope(&plain, point, i)).abs() < 1e-5);
            for j in 0..point.len() {
                let information =
                    fast.complete_information[(i, j)] - fast.missing_information[(i, j)];
                assert!(
                    (information + slope(&|near| slope(&plain, near, j), point, i)).abs() < 1e-5
                );
            }
        }
    }

    #[test]
    fn the_recursion_gives_what_listing_every_placing_of_the_events_gives() {
        let group = group(2);
        let listed = |slopes: &[f64]| {
            let indices = group.rows.apply(slopes);
            let odds = |set: u32| {
                libm::exp(
                    (0..OUTCOMES.len())
                        .map(|row| f64::from(set >> row & 1) * indices[row])
                        .sum(),
                )
            };
            let placings = (0..1u32 << OUTCOMES.len()).filter(|set| set.count_ones() == 3);
            dot(&indices, &OUTCOMES) - libm::log(placings.map(odds).sum())
        };
        let slopes = [0.8, -0.4];
        assert_agrees(&group.conditional(&slopes), listed, &slopes);
    }

    #[test]
    fn the_adaptive_rule_gives_what_a_fine_fixed_one_gives() {
        let group = group(3);
        let rule = legendre(12);
        let fine = |parameters: &[f64]| {
            let sigma = parameters[2];
            let indices = group.rows.apply(parameters);
            let given = |effect: f64| {
                let chances = indices.iter().map(|index| logistic(index + sigma * effect));
                chances
                    .zip(OUTCOMES)
                    .map(|(p, outcome)| if outcome == 1.0 { p } else { 1.0 - p })
                    .product::<f64>()
            };
            let nodes = composite(&rule, (-10.0, 10.0), 40);
            libm::log(
                nodes
                    .map(|(effect, weight)| weight * density(effect) * given(effect))
                    .sum(),
            )
        };
        let parameters = [0.8, -0.4, 0.9];
        assert_agrees(
            &integrated(&group, &parameters, &hermite(NODES)),
            fine,
            &parameters,
        );
    }
}
