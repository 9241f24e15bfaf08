//! Which classes of variables move with a series' common component, in the two ways of the papers.

use crate::math::matrix::Matrix;
use crate::math::moments::{dot, mean};

/// Each variable's absolute composite loading on one column: working paper 102, section 5.3.
pub fn composite(loadings: &Matrix, column: usize) -> Vec<f64> {
    loadings
        .apply(loadings.row(column))
        .into_iter()
        .map(f64::abs)
        .collect()
}

/// Each factor's score for a group of columns, summing to 1: working paper 75, section IV.2.3.
///
/// Columns count by their positive betas on the group's equally weighted common component. `spreads` are
/// their standard deviations.
pub fn factor_scores(loadings: &Matrix, columns: &[usize], spreads: &[f64]) -> Vec<f64> {
    let in_units = Matrix::from_fn(columns.len(), loadings.width(), |i, k| {
        loadings[(columns[i], k)] * spreads[i]
    });
    let index: Vec<f64> = in_units.transposed().rows().map(mean).collect();
    let betas: Vec<f64> = in_units
        .apply(&index)
        .into_iter()
        .map(|beta| beta.max(0.0))
        .collect();
    let sizes = loadings.map(|_, _, loading| loading.abs());
    let of_factor = |k: usize| {
        dot(
            &columns
                .iter()
                .map(|column| sizes[(*column, k)])
                .collect::<Vec<f64>>(),
            &betas,
        )
    };
    let scores: Vec<f64> = (0..loadings.width()).map(of_factor).collect();
    scores
        .iter()
        .map(|score| score / scores.iter().sum::<f64>())
        .collect()
}

/// Each class's [`shares`] of each factor's absolute loadings, weighted by the factors' scores.
pub fn by_factor(
    loadings: &Matrix,
    scores: &[f64],
    classes: &[Option<usize>],
    count: usize,
    top: f64,
) -> Vec<f64> {
    let sizes = loadings.map(|_, _, loading| loading.abs()).transposed();
    sizes
        .map_rows(|sizes| shares(sizes, classes, count, top))
        .transposed()
        .apply(scores)
}

/// Each class's share of the scores of the `top` share of the variables. A variable of no class is left out.
pub fn shares(scores: &[f64], classes: &[Option<usize>], count: usize, top: f64) -> Vec<f64> {
    let mut ranked: Vec<(f64, usize)> = scores
        .iter()
        .zip(classes)
        .filter_map(|(score, class)| Some((*score, (*class)?)))
        .collect();
    ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
    ranked.truncate((top * ranked.len() as f64 - 1e-9).ceil() as usize);
    let total: f64 = ranked.iter().map(|(score, _)| score).sum();
    let of_class = |class: usize| {
        let members = ranked.iter().filter(|(_, own)| *own == class);
        members.fold(0.0, |sum, (score, _)| sum + score) / total
    };
    (0..count).map(of_class).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_class_on_the_same_factor_drives() {
        let loadings = Matrix::from_rows(&[
            vec![0.8, 0.1],
            vec![-0.6, 0.0],
            vec![0.4, 0.0],
            vec![0.0, 0.9],
            vec![0.0, 0.5],
        ]);
        let classes = [None, Some(0), Some(0), Some(1), Some(1)];
        assert_eq!(
            shares(&composite(&loadings, 0), &classes, 2, 0.5),
            [1.0, 0.0]
        );
        assert!(
            (shares(&composite(&loadings, 0), &classes, 2, 1.0)[1] - 0.14 / 0.94).abs() < 1e-15
        );
        assert!(
            (by_factor(
                &loadings,
                &factor_scores(&loadings, &[0], &[2.0]),
                &classes,
                2,
                0.5
            )[0] - 8.0 / 9.0)
                .abs()
                < 1e-15
        );
    }
}
