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
        Matrix::from_rows(
            &order[..series]
                .iter()
                .map(|row| standardised(&panel.row(*row)[..periods]).0)
                .collect::<Vec<_>>(),
        )
    };
    (0..PARTS).map(part).collect()
}

/// `criteria` has each part's eigenvalues, greatest first, and its penalty for one factor.
fn stable_count(criteria: &[(Vec<f64>, f64)], most: usize) -> Count {
    let most = criteria.iter().map(|(values, _)| values.len() / 2).fold(most, usize::min).max(1);
    let fits: Vec<Vec<f64>> = criteria
        .iter()
        .map(|(values, _)| {
            (0..=most)
                .map(|count| libm::log(values[count.min(values.len())..].iter().sum::<f64>().max(1e-300)))
                .collect()
        })
        .collect();
    let agreed = |step: usize| {
        let scale = 0.01 * libm::exp(0.02 * step as f64);
        let best = |(fits, (_, penalty)): (&Vec<f64>, &(Vec<f64>, f64))| {
            (0..=most).min_by(|a, b| {
                (fits[*a] + *a as f64 * scale * penalty).total_cmp(&(fits[*b] + *b as f64 * scale * penalty))
            })
        };
        fits.iter().zip(criteria).map(best).reduce(|a, b| a.filter(|_| a == b)).flatten()
    };
    let counts: Vec<Option<usize>> = (0..350).map(agreed).collect();
    let ranges: Vec<(usize, usize)> = counts
        .chunk_by(Option::eq)
        .filter_map(|range| Some((range[0].filter(|count| (1..most).contains(count))?, range.len())))
        .collect();
    // A range counts when the penalty can grow by a quarter within it.
    let clear = ranges.iter().find(|(_, steps)| *steps > 11);
    Count {
        factors: clear.or(ranges.iter().max_by_key(|(_, steps)| *steps)).map_or(1, |(count, _)| *count),
        is_clear: clear.is_some(),
    }
}

/// The logarithmic criterion with the first penalty.
pub fn dynamic(panel: &Matrix, random: &mut Random) -> Option<Count> {
    let criterion = |part: &Matrix| {
        let n = part.height() as f64;
        let t = part.width() as f64;
        let m = part.width().isqrt() as f64;
        Some((
            Spectrum::new(part)?.mean_eigenvalues(),
            (1.0 / (m * m) + (m / t).sqrt() + 1.0 / n) * libm::log(n.min(m * m).min((t / m).sqrt())),
        ))
    };
    Some(stable_count(
        &parts(panel, random).par_iter().map(criterion).collect::<Option<Vec<_>>>()?,
        MOST_DYNAMIC,
    ))
}

/// Bai and Ng's first criterion, with its penalty scaled.
pub fn fixed(panel: &Matrix, random: &mut Random) -> Option<Count> {
    let criterion = |part: &Matrix| {
        let n = part.height() as f64;
        let t = part.width() as f64;
        let narrow = if n > t { part.transposed() } else { part.clone() };
        Some((
            narrow.times_transposed(&narrow).eigen()?.0,
            (n + t) / (n * t) * libm::log(n * t / (n + t)).max(0.1),
        ))
    };
    Some(stable_count(
        &parts(panel, random).par_iter().map(criterion).collect::<Option<Vec<_>>>()?,
        MOST_STATIC,
    ))
}
