//! Quantile regression (Koenker and Bassett, 1978), solved exactly by the simplex of Barrodale and Roberts (1973).
//!
//! It minimises Σ r (τ − [r < 0]) over the residuals r. A solution passes through as many rows as it has coefficients:
//! its basis. Each step frees one of those rows, and moves along that edge for as long as the loss falls. Where
//! several solutions have the least loss, it is the first that this path reaches, as in R's `rq`.

use crate::math::least_squares::LeastSquares;
use crate::math::moments::{add_scaled, dot, largest_magnitude};

/// What is smaller than this share of its terms is rounding.
const ROUNDING: f64 = 1e-11;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unsolved {
    /// A regressor is a sum of others, or there are fewer rows than regressors.
    Collinear,
    NotConverged,
}

/// Where a row's residual reaches zero along an edge.
#[derive(Clone, Copy)]
struct Crossing {
    distance: f64,
    /// The same for the nudges, which orders equal distances.
    nudged: f64,
    row: usize,
}

/// Freeing one place of the basis, in the `sign` of its direction, lowers the loss at this `rate`.
#[derive(Clone, Copy)]
struct Edge {
    place: usize,
    sign: f64,
    rate: f64,
}

struct Simplex<'a> {
    columns: &'a [&'a [f64]],
    tau: f64,
    /// The largest size in each column.
    sizes: Vec<f64>,
    /// A smaller residual is zero.
    least_residual: f64,
    /// The row in each place. At the start none, and that coefficient is held at zero.
    basis: Vec<Option<usize>>,
    /// For each place, the change in the coefficients that moves its row's fit by 1, and no other place's.
    directions: Vec<Vec<f64>>,
    residuals: Vec<f64>,
    /// The residuals' part in an infinitely small change of the outcomes. It breaks ties, so that no basis comes twice.
    nudges: Vec<f64>,
    /// 1 above the fit, −1 below it, and 0 in the basis.
    sides: Vec<f64>,
    /// Σ (τ − [r < 0]) x over the rows outside the basis.
    pull: Vec<f64>,
    /// By row, how fast the fit moves along the edge at hand.
    speeds: Vec<f64>,
    crossings: Vec<Crossing>,
}

/// Moves to the front the crossings that are passed before the loss stops falling, and returns their number.
/// The next is where it stops. Each takes its row's speed off the `rate`.
fn passed(crossings: &mut [Crossing], speeds: &[f64], mut rate: f64) -> usize {
    let nearer = |a: &Crossing, b: &Crossing| {
        (a.distance.total_cmp(&b.distance))
            .then_with(|| a.nudged.total_cmp(&b.nudged))
            .then(a.row.cmp(&b.row))
    };
    let mut low = 0;
    let mut high = crossings.len();
    while high - low > 1 {
        // Most steps pass few rows, so the nearer part is the smaller.
        let middle = low + (high - low).div_ceil(8);
        crossings[low..high].select_nth_unstable_by(middle - low, nearer);
        let spent: f64 = crossings[low..middle]
            .iter()
            .map(|crossing| speeds[crossing.row].abs())
            .sum();
        if spent < rate {
            rate -= spent;
            low = middle;
        } else {
            high = middle;
        }
    }
    low
}

impl<'a> Simplex<'a> {
    fn new(columns: &'a [&'a [f64]], outcomes: &[f64], tau: f64) -> Self {
        let sides: Vec<f64> = outcomes
            .iter()
            .map(|y| if *y < 0.0 { -1.0 } else { 1.0 })
            .collect();
        let weights: Vec<f64> = sides
            .iter()
            .map(|side| tau - f64::from(*side < 0.0))
            .collect();
        let unit = |place: usize| {
            (0..columns.len())
                .map(|other| f64::from(other == place))
                .collect()
        };
        // Any numbers serve that no regression fits exactly.
        let nudge = |row: usize| (row as f64 + 2.0).sqrt().fract() + 1.0 / (row as f64 + 2.0);
        Self {
            columns,
            tau,
            sizes: columns
                .iter()
                .map(|column| largest_magnitude(column))
                .collect(),
            least_residual: 0.01 * ROUNDING * largest_magnitude(outcomes),
            basis: vec![None; columns.len()],
            directions: (0..columns.len()).map(unit).collect(),
            residuals: outcomes.to_vec(),
            nudges: (0..outcomes.len()).map(nudge).collect(),
            sides,
            pull: columns.iter().map(|column| dot(column, &weights)).collect(),
            speeds: vec![0.0; outcomes.len()],
            crossings: Vec::new(),
        }
    }

    /// The speed below which a row stands still along this place's direction.
    fn least_speed(&self, place: usize) -> f64 {
        let terms = self.directions[place].iter().zip(&self.sizes);
        ROUNDING * terms.map(|(change, size)| change.abs() * size).sum::<f64>()
    }

    /// The steepest, among the coefficients that are still held if there are any. `None` at the solution.
    fn steepest_edge(&self) -> Option<Edge> {
        let is_full = self.basis.iter().all(Option::is_some);
        let edge = |place: usize| {
            let pull = dot(&self.pull, &self.directions[place]);
            // The freed row falls below the fit, or rises above it, and adds to the loss.
            let (sign, own_loss) = if pull >= 0.0 {
                (1.0, 1.0 - self.tau)
            } else {
                (-1.0, self.tau)
            };
            let rate = pull.abs() - if is_full { own_loss } else { 0.0 };
            let is_open = if is_full {
                rate > self.least_speed(place)
            } else {
                self.basis[place].is_none()
            };
            is_open.then_some(Edge { place, sign, rate })
        };
        (0..self.basis.len())
            .filter_map(edge)
            .reduce(|best, next| if next.rate > best.rate { next } else { best })
    }

    fn move_to_side(&mut self, row: usize, side: f64) {
        let weight = |side: f64| {
            if side == 0.0 {
                0.0
            } else {
                self.tau - f64::from(side < 0.0)
            }
        };
        let change = weight(side) - weight(self.sides[row]);
        for (pull, column) in self.pull.iter_mut().zip(self.columns) {
            *pull += change * column[row];
        }
        self.sides[row] = side;
    }

    fn follow(&mut self, Edge { place, sign, rate }: Edge) -> Result<(), Unsolved> {
        self.speeds.fill(0.0);
        for (column, change) in self.columns.iter().zip(&self.directions[place]) {
            add_scaled(&mut self.speeds, column, sign * change);
        }
        let least_speed = self.least_speed(place);
        self.crossings.clear();
        for (row, speed) in self.speeds.iter().enumerate() {
            if speed * self.sides[row] > least_speed {
                let slowness = 1.0 / speed;
                let distance = (self.residuals[row] * slowness).abs();
                self.crossings.push(Crossing {
                    distance,
                    nudged: self.nudges[row] * slowness,
                    row,
                });
            }
        }
        let count = passed(&mut self.crossings, &self.speeds, rate - least_speed);
        let stop = *self.crossings.get(count).ok_or(Unsolved::Collinear)?;

        for position in 0..count {
            let row = self.crossings[position].row;
            self.move_to_side(row, -self.sides[row]);
        }
        if let Some(freed) = self.basis[place].replace(stop.row) {
            self.move_to_side(freed, -sign);
        }
        self.move_to_side(stop.row, 0.0);
        add_scaled(&mut self.nudges, &self.speeds, -stop.nudged);
        for (residual, speed) in self.residuals.iter_mut().zip(&self.speeds) {
            let moved = *residual - stop.distance * speed;
            *residual = if moved.abs() < self.least_residual {
                0.0
            } else {
                moved
            };
        }
        self.pivot(place, stop.row);
        Ok(())
    }

    /// Adjusts the directions, now that `row` has this `place`.
    fn pivot(&mut self, place: usize, row: usize) {
        let x: Vec<f64> = self.columns.iter().map(|column| column[row]).collect();
        let speed = dot(&x, &self.directions[place]);
        let own: Vec<f64> = self.directions[place]
            .iter()
            .map(|change| change / speed)
            .collect();
        for direction in &mut self.directions {
            let speed = dot(&x, direction);
            add_scaled(direction, &own, -speed);
        }
        self.directions[place] = own;
    }
}

/// A coefficient for each column. An intercept is a column of ones.
pub fn fit(columns: &[&[f64]], outcomes: &[f64], tau: f64) -> Result<Vec<f64>, Unsolved> {
    let mut simplex = Simplex::new(columns, outcomes, tau);
    for _ in 0..1000 * columns.len() + outcomes.len() {
        let Some(edge) = simplex.steepest_edge() else {
            // The coefficients are taken afresh from the basis, without the rounding of the way there.
            let mut basis: Vec<usize> = simplex.basis.into_iter().flatten().collect();
            basis.sort_unstable();
            let mut through = LeastSquares::new(columns.len());
            for row in basis {
                through.add_row(columns.iter().map(|column| column[row]), outcomes[row]);
            }
            return Ok(through.coefficients());
        };
        simplex.follow(edge)?;
    }
    Err(Unsolved::NotConverged)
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
