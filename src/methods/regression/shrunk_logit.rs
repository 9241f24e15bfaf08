//! A pooled logit whose slopes are shrunk, or kept from falling below zero.
//!
//! It minimises −(1/n) Σ log likelihood + (λ/2) Σ b², over predictors that are standardised with n. That is the
//! ridge of R's glmnet (Friedman, Hastie and Tibshirani, 2010).

use super::panel_logit::{self, Effects, Failure, Fitted};
use super::{Cells, logistic};
use crate::math::matrix::Matrix;
use crate::math::moments::{add_scaled, centred, dot, largest_magnitude, mean, vary};
use crate::math::newton::{self, Iterate, Step, geometric};

#[derive(Clone, Copy)]
pub struct Restraint {
    pub lambda: f64,
    /// Whether every slope must be at or above zero.
    pub is_positive: bool,
}

/// The intercept comes first, and is free.
struct Objective<'a> {
    /// Each row is 1 and the standardised predictors.
    rows: Matrix,
    outcomes: &'a [f64],
    restraint: Restraint,
}

struct Evaluation {
    log_likelihood: f64,
    value: f64,
    /// Less the gradient of the value.
    descent: Vec<f64>,
    hessian: Matrix,
}

impl Objective<'_> {
    fn is_bounded(&self, term: usize) -> bool {
        self.restraint.is_positive && term > 0
    }
}

impl newton::Equations for Objective<'_> {
    type Evaluation = Evaluation;

    fn most_steps(&self) -> usize {
        100 + 5 * self.rows.width()
    }

    fn evaluate(&self, b: &[f64]) -> Option<Evaluation> {
        let n = self.outcomes.len() as f64;
        let lambda = self.restraint.lambda;
        let mut log_likelihood = 0.0;
        let mut descent = vec![0.0; b.len()];
        let mut hessian = Matrix::zeros(b.len(), b.len());
        for (row, y) in self.rows.rows().zip(self.outcomes) {
            let index = dot(row, b);
            let p = logistic(index);
            // y index − ln(1 + exp(index)), without overflow.
            log_likelihood += y * index - index.max(0.0) - libm::log1p(libm::exp(-index.abs()));
            add_scaled(&mut descent, row, (y - p) / n);
            hessian.add_outer(row, p * logistic(-index) / n);
        }
        add_scaled(&mut descent[1..], &b[1..], -lambda);
        Some(Evaluation {
            log_likelihood,
            value: -log_likelihood / n + 0.5 * lambda * dot(&b[1..], &b[1..]),
            descent,
            hessian: hessian.map(|i, j, entry| {
                if i == j && i > 0 {
                    entry + lambda
                } else {
                    entry
                }
            }),
        })
    }

    /// Newton's step in the free terms. A slope at zero stays there while it is pushed down.
    fn step(&self, now: &Iterate<Evaluation>) -> Step {
        let Iterate {
            point: b,
            evaluation,
        } = now;
        let is_at_zero = |term: usize| self.is_bounded(term) && b[term] == 0.0;
        let mut free: Vec<usize> = (0..b.len())
            .filter(|term| !is_at_zero(*term) || evaluation.descent[*term] > 0.0)
            .collect();
        loop {
            let hessian = Matrix::from_fn(free.len(), free.len(), |i, j| {
                evaluation.hessian[(free[i], free[j])]
            });
            let descent = free.iter().map(|term| evaluation.descent[*term]).collect();
            let Some(moves) = hessian.solve(descent, 1e-12) else {
                return Step::Failed;
            };
            let blocked = free
                .iter()
                .zip(&moves)
                .position(|(term, change)| is_at_zero(*term) && *change < 0.0);
            if let Some(blocked) = blocked {
                free.remove(blocked);
                continue;
            }
            let mut step = vec![0.0; b.len()];
            free.iter()
                .zip(moves)
                .for_each(|(term, change)| step[*term] = change);
            return if largest_magnitude(&step) < 1e-9 {
                Step::Last(step)
            } else {
                Step::Towards(step)
            };
        }
    }

    /// No further than the first slope that reaches zero.
    fn lengths(&self, b: &[f64], step: &[f64]) -> impl Iterator<Item = f64> {
        let falling = (0..b.len()).filter(|term| self.is_bounded(*term) && step[*term] < 0.0);
        let longest = falling
            .map(|term| -b[term] / step[term])
            .fold(1.0, f64::min);
        geometric(longest, 0.5).take(60)
    }

    fn accepts(&self, now: &Evaluation, trial: &Evaluation, _: &[f64], _: f64) -> bool {
        trial.value <= now.value + 1e-13
    }

    /// A slope that reaches zero but for rounding is put there.
    fn moved(&self, now: &Iterate<Evaluation>, step: &[f64], length: f64) -> Vec<f64> {
        let moved = |(term, before): (usize, &f64)| {
            let after = before + length * step[term];
            if self.is_bounded(term) && after <= 1e-14 * before {
                0.0
            } else {
                after
            }
        };
        now.point.iter().enumerate().map(moved).collect()
    }
}

/// As [`panel_logit::fit`] with pooled effects, but without standard errors.
pub fn fit(
    cells: &Cells,
    outcomes: &[f64],
    entities: usize,
    restraint: Restraint,
) -> Result<Fitted, Failure> {
    let predictors = cells.values.transposed();
    if !predictors.rows().all(vary) {
        return Err(Failure::Collinear);
    }
    let n = outcomes.len() as f64;
    let means: Vec<f64> = predictors.rows().map(mean).collect();
    let spreads: Vec<f64> = predictors
        .rows()
        .map(centred)
        .map(|x| (dot(&x, &x) / n).sqrt())
        .collect();
    let entry = |row: usize, term: usize| match term.checked_sub(1) {
        Some(k) => (cells.values[(row, k)] - means[k]) / spreads[k],
        None => 1.0,
    };
    let objective = Objective {
        rows: Matrix::from_fn(outcomes.len(), means.len() + 1, entry),
        outcomes,
        restraint,
    };

    let share = mean(outcomes);
    let mut start = vec![0.0; means.len() + 1];
    start[0] = libm::log(share / (1.0 - share));
    let Some(Iterate {
        point: b,
        evaluation,
    }) = newton::solve(&objective, start)
    else {
        // Only without shrinkage can there be no estimate, and the plain fit knows why.
        let plain = panel_logit::fit(cells, outcomes, entities, Effects::Pooled, false);
        return Err(plain.err().unwrap_or(Failure::NotConverged));
    };

    let slopes: Vec<f64> = b[1..]
        .iter()
        .zip(&spreads)
        .map(|(b, spread)| b / spread)
        .collect();
    let intercept = b[0] - dot(&slopes, &means);
    let null = n * (share * libm::log(share) + (1.0 - share) * libm::log(1.0 - share));
    Ok(Fitted {
        coefficients: [&intercept]
            .into_iter()
            .chain(&slopes)
            .map(|estimate| (*estimate, f64::NAN))
            .collect(),
        intercepts: vec![intercept; entities],
        slopes,
        entity_sd: f64::NAN,
        log_likelihood: evaluation.log_likelihood,
        pseudo_r2: 1.0 - evaluation.log_likelihood / null,
        entities: cells.clusters().count(),
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::math::random::Seed;

    /// Predictors that share a factor, and outcomes with these slopes and an intercept of -1.
    fn simulated(seed: u64, rows: usize, slopes: &[f64]) -> (Cells, Vec<f64>) {
        let mut random = Seed::new(seed, "shrunk").stream(0);
        let factor: Vec<f64> = (0..rows).map(|_| random.normal()).collect();
        let values = Matrix::from_fn(rows, slopes.len(), |row, _| factor[row] + random.normal());
        let outcomes = values
            .rows()
            .map(|row| f64::from(random.uniform() < logistic(dot(row, slopes) - 1.0)))
            .collect();
        (
            Cells {
                places: (0..rows).map(|row| (0, row as i32)).collect(),
                values,
            },
            outcomes,
        )
    }

    #[test]
    fn without_shrinkage_it_recovers_positive_slopes_as_the_plain_fit_does() {
        let (cells, outcomes) = simulated(1, 20_000, &[0.8, 0.3]);
        let own = fit(
            &cells,
            &outcomes,
            1,
            Restraint {
                lambda: 0.0,
                is_positive: true,
            },
        )
        .unwrap();
        let plain = panel_logit::fit(&cells, &outcomes, 1, Effects::Pooled, false).unwrap();
        for ((own, plain), truth) in own.slopes.iter().zip(&plain.slopes).zip([0.8, 0.3]) {
            assert!((own - plain).abs() < 1e-7 && (own - truth).abs() < 0.05);
        }
        assert!((own.pseudo_r2 - plain.pseudo_r2).abs() < 1e-12);
    }

    #[test]
    fn only_shrinkage_gives_separated_outcomes_an_estimate() {
        let (cells, _) = simulated(2, 100, &[0.0, 0.0]);
        let outcomes: Vec<f64> = cells
            .values
            .rows()
            .map(|row| f64::from(row[1] > 0.5))
            .collect();
        let with = |lambda| {
            fit(
                &cells,
                &outcomes,
                1,
                Restraint {
                    lambda,
                    is_positive: true,
                },
            )
        };
        assert_eq!(with(0.0).unwrap_err(), Failure::Separated(vec![vec![1]]));
        assert!(with(0.01).unwrap().slopes[1] > 1.0);
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        /// Karush, Kuhn and Tucker's conditions, which single out the minimum of a convex objective.
        #[test]
        fn no_move_that_is_allowed_lowers_the_objective(
            seed in 0..1000u64, slopes in prop::collection::vec(-1.0..1.0f64, 1..8), lambda in prop::sample::select(vec![0.0, 0.001, 0.3]), is_positive: bool,
        ) {
            let (cells, outcomes) = simulated(seed, 300, &slopes);
            let fitted = fit(&cells, &outcomes, 1, Restraint { lambda, is_positive }).unwrap();
            let residuals: Vec<f64> = (0..300).map(|row| outcomes[row] - fitted.probability(&cells, row)).collect();
            prop_assert!(mean(&residuals).abs() < 1e-10);
            for (x, slope) in cells.values.transposed().rows().map(centred).zip(&fitted.slopes) {
                let pull = (dot(&x, &residuals) - lambda * slope * dot(&x, &x)) / 300.0;
                prop_assert!(*slope >= 0.0 || !is_positive);
                prop_assert!(pull.abs() < 1e-9 || (*slope == 0.0 && pull < 0.0));
            }
        }
    }
}
