//! From a score to the mean of an outcome that lies from 0 to 1.

use crate::math::moments::{mean, standard_deviation};
use crate::methods::regression::logistic;

pub enum Curve {
    /// Rising scores with their probabilities. It is straight between them, and flat outside.
    Knots(Vec<(f64, f64)>),
    Logistic {
        intercept: f64,
        slope: f64,
    },
}

/// Neighbouring scores that share one probability.
struct Pool {
    lowest: f64,
    highest: f64,
    sum: f64,
    cells: f64,
}

impl Pool {
    fn mean(&self) -> f64 {
        self.sum / self.cells
    }
}

impl Curve {
    /// The rising curve with the least squared error, by pooling adjacent violators (Ayer and others, 1955).
    /// The pairs of score and outcome are sorted.
    pub fn isotonic(pairs: &[(f64, f64)]) -> Self {
        let mut pools: Vec<Pool> = Vec::new();
        for tied in pairs.chunk_by(|one, next| one.0 == next.0) {
            let mut pool = Pool {
                lowest: tied[0].0,
                highest: tied[0].0,
                sum: tied.iter().map(|(_, outcome)| outcome).sum(),
                cells: tied.len() as f64,
            };
            while let Some(earlier) = pools.pop_if(|earlier| earlier.mean() >= pool.mean()) {
                pool.lowest = earlier.lowest;
                pool.sum += earlier.sum;
                pool.cells += earlier.cells;
            }
            pools.push(pool);
        }
        let ends = |pool: &Pool| [(pool.lowest, pool.mean()), (pool.highest, pool.mean())];
        let mut knots: Vec<(f64, f64)> = pools.iter().flat_map(ends).collect();
        knots.dedup();
        Self::Knots(knots)
    }

    /// The greatest Σ y ln p + (1 − y) ln(1 − p), which also serves an outcome between 0 and 1 (Papke and Wooldridge,
    /// 1996). `None` if Newton's method finds none, as when the score separates the outcomes.
    pub fn logistic(pairs: &[(f64, f64)]) -> Option<Self> {
        const MOST_STEPS: usize = 100;
        const HALVINGS: usize = 40;
        let (scores, outcomes): (Vec<f64>, Vec<f64>) = pairs.iter().copied().unzip();
        let (centre, spread) = (mean(&scores), standard_deviation(&scores));
        let rows = || {
            pairs
                .iter()
                .map(|(score, y)| ((score - centre) / spread, *y))
        };
        let likelihood = |a: f64, b: f64| -> f64 {
            let of_index = |index: f64, y: f64| {
                y * index - index.max(0.0) - libm::log1p(libm::exp(-index.abs()))
            };
            rows().map(|(z, y)| of_index(a + b * z, y)).sum()
        };
        let share = mean(&outcomes);
        let (mut a, mut b) = (libm::log(share / (1.0 - share)), 0.0);
        for _ in 0..MOST_STEPS {
            let [mut by_a, mut by_b, mut aa, mut ab, mut bb] = [0.0; 5];
            for (z, y) in rows() {
                let p = logistic(a + b * z);
                let weight = p * (1.0 - p);
                by_a += y - p;
                by_b += (y - p) * z;
                aa += weight;
                ab += weight * z;
                bb += weight * z * z;
            }
            let determinant = aa * bb - ab * ab;
            let step_a = (bb * by_a - ab * by_b) / determinant;
            let step_b = (aa * by_b - ab * by_a) / determinant;
            if step_a.abs() + step_b.abs() < 1e-9 {
                let slope = (b + step_b) / spread;
                return Some(Self::Logistic {
                    intercept: a + step_a - slope * centre,
                    slope,
                });
            }
            let before = likelihood(a, b);
            let mut lengths =
                std::iter::successors(Some(1.0), |length| Some(0.5 * length)).take(HALVINGS);
            let length = lengths.find(|length| {
                likelihood(a + length * step_a, b + length * step_b)
                    >= before - 1e-12 * before.abs()
            })?;
            a += length * step_a;
            b += length * step_b;
        }
        None
    }

    pub fn at(&self, score: f64) -> f64 {
        match self {
            Self::Logistic { intercept, slope } => logistic(intercept + slope * score),
            Self::Knots(knots) => match knots.partition_point(|(own, _)| *own <= score) {
                0 => knots[0].1,
                above if above == knots.len() => knots[above - 1].1,
                above => {
                    let ((left, low), (right, high)) = (knots[above - 1], knots[above]);
                    low + (high - low) * (score - left) / (right - left)
                }
            },
        }
    }
}

/// Whether some threshold has every outcome above 0 on one side, and every one below 1 on the other.
pub fn separates(pairs: &[(f64, f64)]) -> bool {
    let range = |counts: fn(f64) -> bool| {
        let scores = pairs.iter().filter(|(_, outcome)| counts(*outcome));
        scores.fold(
            (f64::INFINITY, f64::NEG_INFINITY),
            |(low, high), (score, _)| (low.min(*score), high.max(*score)),
        )
    };
    let (events, calm) = (
        range(|outcome| outcome > 0.0),
        range(|outcome| outcome < 1.0),
    );
    events.0 >= calm.1 || calm.0 >= events.1
}
