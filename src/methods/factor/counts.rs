//! How many factors there are: dynamic ones by Hallin and Liška (2007), static ones by Alessi, Barigozzi and
//! Capasso (2010). Both raise a penalty until nested parts of the panel agree on a count.

use rayon::prelude::*;

use super::spectral::Spectrum;
use super::standardised;
use crate::math::matrix::Matrix;
use crate::math::random::Random;

const PARTS: usize = 8;
const MOST_DYNAMIC: usize = 8;
const MOST_STATIC: usize = 20;

/// A count, and whether a clear range of penalties gave it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Count {
    pub factors: usize,
    pub is_clear: bool,
}

/// From three quarters of the series and nine tenths of the periods, up to all.
fn parts(panel: &Matrix, random: &mut Random) -> Vec<Matrix> {
    let mut order: Vec<usize> = (0..panel.height()).collect();
    (1..order.len()).for_each(|last| order.swap(last, random.below(last + 1)));
    let part = |short: usize| {
        let series = order.len() - order.len() * short / (4 * (PARTS - 1));
        let periods = panel.width() - panel.width() * short / (10 * (PARTS - 1));
        let rows = Matrix::from_fn(series, periods, |row, period| panel[(order[row], period)]);
        rows.map_rows(|row| standardised(row).0)
    };
    (0..PARTS).map(part).collect()
}

/// IC(k) = ln(the sum of the eigenvalues after the k-th) + k c p(n, T), on one part of the panel.
struct Criterion {
    /// The greatest first.
    eigenvalues: Vec<f64>,
    /// p(n, T).
    penalty: f64,
}

impl Criterion {
    /// The k up to `most` that minimises it, as a function of c.
    fn best_count(&self, most: usize) -> impl Fn(f64) -> Option<usize> {
        let ln_unexplained =
            |k: usize| libm::log(self.eigenvalues.iter().skip(k).sum::<f64>().max(1e-300));
        let fits: Vec<f64> = (0..=most).map(ln_unexplained).collect();
        move |c| {
            let at = |k: usize| fits[k] + k as f64 * c * self.penalty;
            (0..=most).min_by(|a, b| at(*a).total_cmp(&at(*b)))
        }
    }
}

/// The count on which all parts agree over a range of c.
fn stable_count(criteria: &[Criterion], most: usize) -> Count {
    let most = criteria
        .iter()
        .map(|part| part.eigenvalues.len() / 2)
        .fold(most, usize::min)
        .max(1);
    let best_counts: Vec<_> = criteria.iter().map(|part| part.best_count(most)).collect();
    let agreed = |step: usize| {
        let c = 0.01 * libm::exp(0.02 * step as f64);
        best_counts
            .iter()
            .map(|best| best(c))
            .reduce(|a, b| a.filter(|_| a == b))
            .flatten()
    };
    let counts: Vec<Option<usize>> = (0..350).map(agreed).collect();
    let ranges: Vec<(usize, usize)> = counts
        .chunk_by(Option::eq)
        .filter_map(|range| {
            Some((
                range[0].filter(|count| (1..most).contains(count))?,
                range.len(),
            ))
        })
        .collect();
    // A range counts when the penalty can grow by a quarter within it.
    let clear = ranges.iter().find(|(_, steps)| *steps > 11);
    Count {
        factors: clear
            .or(ranges.iter().max_by_key(|(_, steps)| *steps))
            .map_or(1, |(count, _)| *count),
        is_clear: clear.is_some(),
    }
}

/// The logarithmic criterion with the first penalty.
pub fn dynamic(panel: &Matrix, random: &mut Random) -> Option<Count> {
    let criterion = |part: &Matrix| {
        let n = part.height() as f64;
        let t = part.width() as f64;
        let m = part.width().isqrt() as f64;
        let penalty = (1.0 / (m * m) + (m / t).sqrt() + 1.0 / n)
            * libm::log(n.min(m * m).min((t / m).sqrt()));
        Some(Criterion {
            eigenvalues: Spectrum::new(part)?.mean_eigenvalues(),
            penalty,
        })
    };
    let criteria: Option<Vec<Criterion>> = parts(panel, random).par_iter().map(criterion).collect();
    Some(stable_count(&criteria?, MOST_DYNAMIC))
}

/// Bai and Ng's first criterion, with its penalty scaled.
pub fn fixed(panel: &Matrix, random: &mut Random) -> Option<Count> {
    let criterion = |part: &Matrix| {
        let n = part.height() as f64;
        let t = part.width() as f64;
        let narrow = if n > t {
            part.transposed()
        } else {
            part.clone()
        };
        let (eigenvalues, _) = narrow.times_transposed(&narrow).eigen()?;
        let penalty = (n + t) / (n * t) * libm::log(n * t / (n + t)).max(0.1);
        Some(Criterion {
            eigenvalues,
            penalty,
        })
    };
    let criteria: Option<Vec<Criterion>> = parts(panel, random).par_iter().map(criterion).collect();
    Some(stable_count(&criteria?, MOST_STATIC))
}
