//! Quantile regression (Koenker and Bassett, 1978), solved exactly.
//!
//! It minimises Σ r (τ − [r < 0]) over the residuals r. Where several solutions have the least loss, it is the first
//! that the simplex reaches, as in R's `rq`.

use super::simplex::{ROUNDING, Simplex};
use crate::math::least_squares::LeastSquares;
use crate::math::moments::{add_scaled, dot, largest_magnitude};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unsolved {
    /// A regressor is a sum of others, or there are fewer rows than regressors.
    Collinear,
    NotConverged,
}

/// A coefficient for each column. An intercept is a column of ones.
pub fn fit(columns: &[&[f64]], outcomes: &[f64], tau: f64) -> Result<Vec<f64>, Unsolved> {
    fit_from_near_rows(columns, outcomes, tau)
        .map_or_else(|| fit_from_all_rows(columns, outcomes, tau), Ok)
}

fn fit_from_all_rows(columns: &[&[f64]], outcomes: &[f64], tau: f64) -> Result<Vec<f64>, Unsolved> {
    let basis = Simplex::new(columns, outcomes, 0..outcomes.len(), tau).solve()?;
    Ok(through(columns, outcomes, &basis))
}

/// The coefficients are taken afresh from the basis, without the rounding of the way there.
fn through(columns: &[&[f64]], outcomes: &[f64], basis: &[usize]) -> Vec<f64> {
    let mut through = LeastSquares::new(columns.len());
    for &row in basis {
        through.add_row(columns.iter().map(|column| column[row]), outcomes[row]);
    }
    through.coefficients()
}

/// Portnoy and Koenker's (1997) short cut. A fit on a few rows shows which rows are near the solution, and the others
/// count only by their sides. `None` if the sample is too small to gain, or has several solutions.
fn fit_from_near_rows(columns: &[&[f64]], outcomes: &[f64], tau: f64) -> Option<Vec<f64>> {
    let height = outcomes.len();
    let few = libm::pow((height * columns.len()) as f64, 2.0 / 3.0) as usize + 1;
    if columns.len() < 2 || height < 1000.max(4 * few) {
        return None;
    }
    let picked = |values: &[f64], rows: &[usize]| -> Vec<f64> {
        rows.iter().map(|row| values[*row]).collect()
    };
    let columns_at = |rows: &[usize]| -> Vec<Vec<f64>> {
        columns.iter().map(|column| picked(column, rows)).collect()
    };
    let residuals_of = |coefficients: &[f64]| {
        let mut residuals = outcomes.to_vec();
        for (column, coefficient) in columns.iter().zip(coefficients) {
            add_scaled(&mut residuals, column, -coefficient);
        }
        residuals
    };

    let sample: Vec<usize> = (0..height).step_by(height / few).collect();
    let guess = fit(
        &slices(&columns_at(&sample)),
        &picked(outcomes, &sample),
        tau,
    )
    .ok()?;
    let mut residuals = residuals_of(&guess);
    let rounding = ROUNDING * largest_magnitude(outcomes);
    let mut share = few as f64 / height as f64;
    while share < 0.6 {
        let mut sizes: Vec<f64> = sample.iter().map(|row| residuals[*row].abs()).collect();
        let reach = *sizes
            .select_nth_unstable_by((share * sample.len() as f64) as usize, f64::total_cmp)
            .1
            + rounding;
        let near: Vec<usize> = (0..height)
            .filter(|row| residuals[*row].abs() <= reach)
            .collect();
        let weight =
            |residual: &f64| f64::from(residual.abs() > reach) * (tau - f64::from(*residual < 0.0));
        let weights: Vec<f64> = residuals.iter().map(weight).collect();
        let pull: Vec<f64> = columns.iter().map(|column| dot(column, &weights)).collect();

        let near_columns = columns_at(&near);
        let near_columns = slices(&near_columns);
        let mut simplex = Simplex::new(
            &near_columns,
            &picked(outcomes, &near),
            near.iter().copied(),
            tau,
        )
        .pulled(&pull);
        if let Ok(basis) = simplex.solve() {
            let basis: Vec<usize> = basis.into_iter().map(|row| near[row]).collect();
            let found = through(columns, outcomes, &basis);
            residuals = residuals_of(&found);
            let keeps_its_side = |(weight, residual): (&f64, &f64)| {
                *weight == 0.0 || weight.signum() * residual > rounding
            };
            if weights.iter().zip(&residuals).all(keeps_its_side) {
                // Another row on the fit could stand in the basis too, and would change the last digit.
                let are_alike =
                    |a: usize, b: usize| columns.iter().all(|column| column[a] == column[b]);
                let mut on_the_fit = near.iter().filter(|row| residuals[**row].abs() <= rounding);
                let is_only_basis =
                    on_the_fit.all(|row| basis.iter().any(|own| are_alike(*row, *own)));
                return (simplex.is_only_solution() && is_only_basis).then_some(found);
            }
        }
        share *= 1.5;
    }
    None
}

fn slices(columns: &[Vec<f64>]) -> Vec<&[f64]> {
    columns.iter().map(Vec::as_slice).collect()
}

/// As [`fit`], but of several solutions the lowest, whatever the order of the rows and columns. With an intercept for
/// each entity there are several whenever τ times an entity's rows is a whole number.
pub fn lowest_fit(columns: &[&[f64]], outcomes: &[f64], tau: f64) -> Result<Vec<f64>, Unsolved> {
    // The solution is a step function of τ, and this is its value just before τ.
    fit(columns, outcomes, tau * (1.0 - 1e-8))
}

/// The fit in each row.
pub fn fitted(columns: &[&[f64]], coefficients: &[f64]) -> Vec<f64> {
    let mut fitted = vec![0.0; columns[0].len()];
    for (column, coefficient) in columns.iter().zip(coefficients) {
        add_scaled(&mut fitted, column, *coefficient);
    }
    fitted
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn loss(outcomes: &[f64], fitted: &[f64], tau: f64) -> f64 {
        let residuals = outcomes.iter().zip(fitted).map(|(y, fit)| y - fit);
        residuals.map(|r| r * (tau - f64::from(r < 0.0))).sum()
    }

    /// Brownlee's stack-loss data have many ties.
    #[test]
    fn it_agrees_with_rq_on_the_stack_loss_data() {
        let [air, water, acid, loss] = [
            [
                80, 80, 75, 62, 62, 62, 62, 62, 58, 58, 58, 58, 58, 58, 50, 50, 50, 50, 50, 56, 70,
            ],
            [
                27, 27, 25, 24, 22, 23, 24, 24, 23, 18, 18, 17, 18, 19, 18, 18, 19, 19, 20, 20, 20,
            ],
            [
                89, 88, 90, 87, 87, 87, 93, 93, 87, 80, 89, 88, 82, 93, 89, 86, 72, 79, 80, 82, 91,
            ],
            [
                42, 37, 37, 28, 18, 18, 19, 20, 15, 14, 14, 13, 11, 12, 8, 7, 8, 8, 9, 15, 15,
            ],
        ]
        .map(|column| column.map(f64::from));
        for (tau, expected) in [
            (
                0.1,
                [
                    -29.014018691589,
                    0.315420560748,
                    1.224299065421,
                    -0.028037383178,
                ],
            ),
            (
                0.25,
                [
                    -36.000000000000,
                    0.500000000000,
                    1.000000000000,
                    -0.000000000000,
                ],
            ),
            (
                0.5,
                [
                    -39.689855072464,
                    0.831884057971,
                    0.573913043478,
                    -0.060869565217,
                ],
            ),
            (
                0.75,
                [
                    -54.189655172414,
                    0.870689655172,
                    0.982758620690,
                    0.000000000000,
                ],
            ),
        ] {
            let found = fit(&[&[1.0; 21], &air, &water, &acid], &loss, tau).unwrap();
            assert!(
                found
                    .iter()
                    .zip(expected)
                    .all(|(found, expected): (&f64, f64)| (found - expected).abs() < 1e-10),
                "{tau}: {found:?}"
            );
        }
    }

    #[test]
    fn of_several_medians_it_takes_that_of_rq() {
        for (outcomes, median) in [
            ([4, 1, 3, 2], 2),
            ([-4, -1, -3, -2], -2),
            ([-1, 3, -2, 5], 3),
        ] {
            assert_eq!(
                fit(&[&[1.0; 4]], &outcomes.map(f64::from), 0.5),
                Ok(vec![f64::from(median)])
            );
        }
    }

    #[test]
    fn a_regressor_that_is_a_sum_of_others_is_refused() {
        let x = [0.1, 0.7, 0.2, 0.9, 0.4];
        let twin = x.map(|x| 0.3 + 0.7 * x);
        assert_eq!(
            fit(&[&[1.0; 5], &x, &twin], &[1.0, 3.0, 2.0, 5.0, 4.0], 0.3),
            Err(Unsolved::Collinear)
        );
    }

    /// Rows repeat as in a bootstrap. Coarse values tie, and then the short cut must decline or agree.
    #[test]
    fn the_near_rows_give_the_bits_of_all_rows() {
        let mut random = crate::math::random::Seed::new(1, "rows").stream(0);
        let mut taken = 0;
        for (case, tau) in (0..30).zip([0.05, 0.25, 0.5, 0.9].into_iter().cycle()) {
            let scale = [1e9, 1e9, 10.0][case % 3];
            let distinct: Vec<[f64; 3]> = (0..2000)
                .map(|_| [(); 3].map(|()| (random.normal() * scale).round() / scale))
                .collect();
            let rows: Vec<[f64; 3]> = (0..2000).map(|_| distinct[random.below(2000)]).collect();
            let [x, z] =
                [0, 1].map(|column| rows.iter().map(|row| row[column]).collect::<Vec<f64>>());
            let y: Vec<f64> = rows
                .iter()
                .map(|row| row[0] + row[2] * (1.0 + row[1].abs()))
                .collect();
            let columns = [&vec![1.0; 2000][..], &x, &z];
            if let Some(found) = fit_from_near_rows(&columns, &y, tau) {
                assert_eq!(Ok(found), fit_from_all_rows(&columns, &y, tau));
                taken += 1;
            }
        }
        assert!(taken >= 15, "{taken}");
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        /// Small whole numbers give many ties.
        #[test]
        fn no_line_through_two_rows_has_a_lower_loss(
            rows in prop::collection::vec((-3..4, -3..4), 2..40),
            tau in prop::sample::select(vec![0.05, 0.25, 0.5, 0.9]),
        ) {
            let x: Vec<f64> = rows.iter().map(|row| 0.1 * f64::from(row.0)).collect();
            let y: Vec<f64> = rows.iter().map(|row| 0.3 * f64::from(row.1)).collect();
            let columns = [&vec![1.0; x.len()][..], &x];
            let mut least = f64::INFINITY;
            for i in 0..x.len() {
                for j in (0..i).filter(|j| x[*j] != x[i]) {
                    let slope = (y[i] - y[j]) / (x[i] - x[j]);
                    least = least.min(loss(&y, &fitted(&columns, &[y[i] - slope * x[i], slope]), tau));
                }
            }
            match fit(&columns, &y, tau) {
                Ok(found) => prop_assert!((loss(&y, &fitted(&columns, &found), tau) - least).abs() < 1e-10),
                Err(why) => prop_assert!(why == Unsolved::Collinear && least == f64::INFINITY),
            }
        }
    }
}
