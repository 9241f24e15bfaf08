//! Phillips, Shi and Yu (2015): the greatest Dickey-Fuller statistic among the windows that end in each period.

use rayon::prelude::*;

use crate::math::lanes::{Lanes, WIDTH, vectorised};
use crate::math::matrix::Matrix;
use crate::math::moments::{quantile, sorted};
use crate::math::random::Seed;

/// A variable that keeps less than this share of its square, once the earlier ones are taken out, is rounding.
const NOTHING_LEFT: f64 = 1e-11;

/// Δy(t) = a + ρ y(t − 1) + Σ φ(j) Δy(t − j) + e(t), on at least `window` rows.
#[derive(Clone, Copy)]
pub struct Design {
    pub window: usize,
    pub lags: usize,
}

/// The paper's rule, T (0.01 + 1.8 / √T).
pub fn usual_window(periods: usize) -> usize {
    (0.01 * periods as f64 + 1.8 * (periods as f64).sqrt()) as usize
}

/// The sums over a window's rows. Its variables are the lagged changes, the lagged level and the change.
struct Sums<'a> {
    row: &'a mut [Lanes],
    of_values: &'a mut [Lanes],
    /// By pairs of variables, in the upper triangle.
    of_products: &'a mut [Lanes],
    /// Likewise, once the constant and the lagged changes are taken out.
    partial: &'a mut [Lanes],
}

/// The greatest t statistic of ρ among the windows that end at `end`, for eight series at once. −∞ if none has one.
#[inline(always)]
fn greatest_at(levels: &[Lanes], end: usize, Design { window, lags }: Design, sums: Sums) -> Lanes {
    let Sums {
        row,
        of_values,
        of_products,
        partial,
    } = sums;
    let (size, level, change) = (lags + 2, lags, lags + 1);
    of_values.fill(Lanes::ZERO);
    of_products.fill(Lanes::ZERO);
    // t |t| has the order of t, and needs no root.
    let mut greatest = Lanes::splat(f64::NEG_INFINITY);
    for t in (lags + 1..=end).rev() {
        for j in 0..lags {
            row[j] = levels[t - 1 - j] - levels[t - 2 - j];
        }
        // Levels count from the last, so that their squares keep the digits of their moves.
        row[level] = levels[t - 1] - levels[end - 1];
        row[change] = levels[t] - levels[t - 1];
        for i in 0..size {
            of_values[i] += row[i];
            for j in i..size {
                of_products[i * size + j] += row[i] * row[j];
            }
        }
        let rows = end + 1 - t;
        if rows < window {
            continue;
        }
        let share = 1.0 / rows as f64;
        for i in 0..size {
            let mean = of_values[i] * share;
            for j in i..size {
                partial[i * size + j] = of_products[i * size + j] - mean * of_values[j];
            }
        }
        for k in 0..lags {
            let pivot = partial[k * size + k];
            let inverse = (pivot - of_products[k * size + k] * NOTHING_LEFT).choose(
                |left| left > 0.0,
                Lanes::ONE / pivot,
                Lanes::ZERO,
            );
            for i in k + 1..size {
                let slope = partial[k * size + i] * inverse;
                for j in i..size {
                    partial[i * size + j] = partial[i * size + j] - slope * partial[k * size + j];
                }
            }
        }
        let [xx, xy, yy] = [
            partial[level * size + level],
            partial[level * size + change],
            partial[change * size + change],
        ];
        let unexplained = xx * yy - xy * xy;
        let signed_square = xy * xy.abs() * (rows - size) as f64 / unexplained;
        let rounding =
            of_products[level * size + level] * of_products[change * size + change] * NOTHING_LEFT;
        let found = (unexplained - rounding).choose(|left| left > 0.0, signed_square, greatest);
        greatest = greatest.zip(found, |so_far, own| if own > so_far { own } else { so_far });
    }
    greatest.map(|square| square.abs().sqrt().copysign(square))
}

vectorised! {
    /// From the first period that has a window.
    fn backward_sups(levels: &[Lanes], design: Design) -> Vec<Lanes> {
        let size = design.lags + 2;
        let [mut row, mut of_values, mut of_products, mut partial] = [size, size, size * size, size * size].map(|length| vec![Lanes::ZERO; length]);
        let mut sups = Vec::with_capacity(levels.len());
        for end in design.first()..levels.len() {
            // Without lags the sizes are known when this is compiled, and the sums stay in registers.
            sups.push(if design.lags == 0 {
                let sums = Sums { row: &mut [Lanes::ZERO; 2], of_values: &mut [Lanes::ZERO; 2], of_products: &mut [Lanes::ZERO; 4], partial: &mut [Lanes::ZERO; 4] };
                greatest_at(levels, end, Design { lags: 0, ..design }, sums)
            } else {
                let sums = Sums { row: &mut row, of_values: &mut of_values, of_products: &mut of_products, partial: &mut partial };
                greatest_at(levels, end, design, sums)
            });
        }
        sups
    }
}

impl Design {
    /// The position of the first period that has a window.
    pub fn first(self) -> usize {
        self.window + self.lags
    }

    /// The backward sup ADF from the [`Self::first`] period on. NaN where every window is flat or fits exactly.
    pub fn statistics(self, levels: &[f64]) -> Vec<f64> {
        let levels: Vec<Lanes> = levels.iter().copied().map(Lanes::splat).collect();
        let known = |sup: Lanes| {
            if sup.0[0].is_finite() {
                sup.0[0]
            } else {
                f64::NAN
            }
        };
        backward_sups(&levels, self)
            .into_iter()
            .map(known)
            .collect()
    }

    /// Each walk has a stream of its own, so a longer one starts as a shorter one does.
    pub fn simulate(
        self,
        periods: usize,
        draws: usize,
        seed: Seed,
        advance: impl Fn(u64) + Sync,
    ) -> RandomWalks {
        let eight = |first: usize| {
            let mut levels = vec![Lanes::ZERO; periods];
            for lane in 0..WIDTH {
                let mut random = seed.stream((first + lane) as u64);
                for t in 1..periods {
                    levels[t].0[lane] = levels[t - 1].0[lane] + random.normal();
                }
            }
            let sups = backward_sups(&levels, self);
            advance(WIDTH.min(draws - first) as u64);
            sups
        };
        let blocks: Vec<Vec<Lanes>> = (0..draws)
            .into_par_iter()
            .step_by(WIDTH)
            .map(eight)
            .panic_fuse()
            .collect();
        RandomWalks(Matrix::from_fn(
            periods - self.first(),
            draws,
            |at, draw| blocks[draw / WIDTH][at].0[draw % WIDTH],
        ))
    }
}

/// The backward sup ADF where there is no bubble: a row for each period that has one, and a column for each draw.
pub struct RandomWalks(Matrix);

impl RandomWalks {
    /// In each period.
    pub fn critical_values(&self, level: f64) -> Vec<f64> {
        let at = |period: usize| quantile(&sorted(self.0.row(period).to_vec()), level);
        (0..self.0.height()).into_par_iter().map(at).collect()
    }

    /// Each draw's greatest among its first so many statistics, sorted.
    pub fn gsadf(&self, statistics: usize) -> Vec<f64> {
        let mut greatest = vec![f64::NEG_INFINITY; self.0.width()];
        for row in self.0.rows().take(statistics) {
            greatest
                .iter_mut()
                .zip(row)
                .for_each(|(so_far, own)| *so_far = so_far.max(*own));
        }
        sorted(greatest)
    }
}
