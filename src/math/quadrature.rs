//! Gauss-Legendre and Gauss-Hermite rules.

use std::f64::consts::PI;

use super::matrix::Matrix;

/// The `count` nodes on [0, 1], each with its weight.
pub fn legendre(count: usize) -> Vec<(f64, f64)> {
    let n = count as f64;
    let node = |index: usize| {
        let mut x = -libm::cos(PI * (index as f64 + 0.75) / (n + 0.5));
        let mut slope = 1.0;
        // Newton's steps towards a root of the Legendre polynomial P(n).
        for _ in 0..8 {
            let mut value = 1.0;
            let mut before = 0.0;
            for k in (0..count).map(|k| k as f64) {
                // (k + 1) P(k+1) = (2 k + 1) x P(k) - k P(k-1)
                let next = ((2.0 * k + 1.0) * x * value - k * before) / (k + 1.0);
                before = value;
                value = next;
            }
            slope = n * (x * value - before) / (x * x - 1.0);
            x -= value / slope;
        }
        (0.5 * (x + 1.0), 1.0 / ((1.0 - x * x) * slope * slope))
    };
    (0..count).map(node).collect()
}

/// The `count` nodes for the standard normal distribution, with weights that sum to 1.
pub fn hermite(count: usize) -> Vec<(f64, f64)> {
    // Golub and Welsch: the nodes are the eigenvalues of the polynomials' recurrence.
    let recurrence = Matrix::from_fn(count, count, |i, j| {
        if i.abs_diff(j) == 1 {
            (i.max(j) as f64).sqrt()
        } else {
            0.0
        }
    });
    let weight = |node: f64| {
        let mut value = 1.0;
        let mut before = 0.0;
        let mut squares = 0.0;
        for k in (0..count).map(|k| k as f64) {
            squares += value * value;
            // The orthonormal polynomials: √(k + 1) H(k+1) = x H(k) - √k H(k-1)
            let next = (node * value - k.sqrt() * before) / (k + 1.0).sqrt();
            before = value;
            value = next;
        }
        1.0 / squares
    };
    recurrence.eigen().map_or(Vec::new(), |(nodes, _)| {
        nodes.into_iter().map(|node| (node, weight(node))).collect()
    })
}

/// A rule repeated over `panels` equal parts of an interval.
pub fn composite(
    rule: &[(f64, f64)],
    (from, to): (f64, f64),
    panels: usize,
) -> impl Iterator<Item = (f64, f64)> {
    let width = (to - from) / panels as f64;
    (0..panels).flat_map(move |panel| {
        rule.iter()
            .map(move |(node, weight)| (from + width * (panel as f64 + node), width * weight))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integrates_polynomials_exactly() {
        let integral: f64 = composite(&legendre(5), (0.0, 2.0), 3)
            .map(|(x, weight)| weight * libm::pow(x, 9.0))
            .sum();
        assert!((integral - 102.4).abs() < 1e-12);
        assert!(
            (hermite(25)
                .iter()
                .map(|(x, weight)| weight * libm::pow(*x, 6.0))
                .sum::<f64>()
                - 15.0)
                .abs()
                < 1e-11
        );
    }
}
