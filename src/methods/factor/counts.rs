//! How many factors there are: dynamic ones by Hallin and Liška (2007), static ones by Alessi, Barigozzi and
//! Capasso (2010). Both raise a penalty until nested parts of the panel agree on a count.
//!
//! Which series the smaller parts leave out is arbitrary, and can decide the count. So several deals of the series
//! vote. They are dealt from an order that the data themselves give, in which names and positions play no part.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rayon::prelude::*;

use super::spectral::Spectrum;
use super::standardised;
use crate::math::matrix::Matrix;
use crate::math::moments::dot;
use crate::math::random::Seed;

const PARTS: usize = 8;
const MOST_DYNAMIC: usize = 8;
const MOST_STATIC: usize = 20;

/// How many deals vote, unless the first few all agree.
const DEALS: u64 = 21;
const FIRST_DEALS: u64 = 5;

/// What one deal gives: a count, and whether a clear range of penalties gave it.
#[derive(Clone, Copy)]
struct Vote {
    factors: usize,
    is_clear: bool,
}

/// The count with the most votes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Count {
    pub factors: usize,
    /// Whether most of its votes came from a clear range of penalties.
    pub is_clear: bool,
    /// Another count, if it has a quarter of the votes or more.
    pub rival: Option<usize>,
}

impl Count {
    /// Of equally many votes, the smaller count wins.
    fn of(votes: &[Vote]) -> Self {
        let mut tally = BTreeMap::<usize, usize>::new();
        for vote in votes {
            *tally.entry(vote.factors).or_default() += 1;
        }
        let mut tally: Vec<(usize, usize)> = tally.into_iter().collect();
        tally.sort_by_key(|(_, number)| Reverse(*number));
        let (factors, number) = tally[0];
        let clear = votes
            .iter()
            .filter(|vote| vote.factors == factors && vote.is_clear);
        let rival = tally.get(1).filter(|(_, number)| 4 * number >= votes.len());
        Self {
            factors,
            is_clear: 2 * clear.count() > number,
            rival: rival.map(|(factors, _)| *factors),
        }
    }
}

/// The series by the sum of their squared correlations with the others, which no name, order, unit or sign changes.
fn natural_order(panel: &Matrix) -> Vec<usize> {
    let products = panel.times_transposed(panel);
    let comovement: Vec<f64> = products.rows().map(|row| dot(row, row)).collect();
    let mut order: Vec<usize> = (0..panel.height()).collect();
    order.sort_by(|a, b| comovement[*a].total_cmp(&comovement[*b]));
    order
}

/// From three quarters of the series and nine tenths of the periods, up to nearly all.
fn parts(panel: &Matrix, mut order: Vec<usize>, deal: u64) -> Vec<Matrix> {
    let mut random = Seed::new(0, "parts").stream(deal);
    (1..order.len()).for_each(|last| order.swap(last, random.below(last + 1)));
    let part = |short: usize| {
        let series = order.len() - order.len() * short / (4 * (PARTS - 1));
        let periods = panel.width() - panel.width() * short / (10 * (PARTS - 1));
        let rows = Matrix::from_fn(series, periods, |row, period| panel[(order[row], period)]);
        rows.map_rows(|row| standardised(row).0)
    };
    (1..PARTS).map(part).collect()
}

/// IC(k) = ln(the sum of the eigenvalues after the k-th) + k c p(n, T), on one part of the panel.
#[derive(Clone)]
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
fn stable_count(criteria: &[Criterion], most: usize) -> Vote {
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
    Vote {
        factors: clear
            .or(ranges.iter().max_by_key(|(_, steps)| *steps))
            .map_or(1, |(count, _)| *count),
        is_clear: clear.is_some(),
    }
}

fn elect(
    panel: &Matrix,
    criterion: impl Fn(&Matrix) -> Option<Criterion> + Sync,
    most: usize,
) -> Option<Count> {
    let order = natural_order(panel);
    let whole = criterion(panel)?;
    let vote = |deal: u64| {
        let parts = parts(panel, order.clone(), deal);
        let mut criteria: Vec<Criterion> =
            parts.par_iter().map(&criterion).collect::<Option<_>>()?;
        criteria.push(whole.clone());
        Some(stable_count(&criteria, most))
    };
    let mut votes: Vec<Vote> = (0..FIRST_DEALS).map(vote).collect::<Option<_>>()?;
    if votes.iter().any(|vote| vote.factors != votes[0].factors) {
        votes.extend((FIRST_DEALS..DEALS).map(vote).collect::<Option<Vec<_>>>()?);
    }
    Some(Count::of(&votes))
}

/// The logarithmic criterion with the first penalty.
pub fn dynamic(panel: &Matrix) -> Option<Count> {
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
    elect(panel, criterion, MOST_DYNAMIC)
}

/// Bai and Ng's first criterion, with its penalty scaled.
pub fn fixed(panel: &Matrix) -> Option<Count> {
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
    elect(panel, criterion, MOST_STATIC)
}
