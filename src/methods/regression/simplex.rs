//! The simplex of Barrodale and Roberts (1973), for a quantile regression.
//!
//! A solution passes through as many rows as it has coefficients: its basis. Each step frees one of those rows, and
//! moves along that edge for as long as the loss falls.

use super::quantile::Unsolved;
use crate::math::moments::{add_scaled, dot, largest_magnitude};

/// What is smaller than this share of its terms is rounding.
pub const ROUNDING: f64 = 1e-11;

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

pub struct Simplex<'a> {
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
    /// `rows` gives each row's number in the whole sample.
    pub fn new(
        columns: &'a [&'a [f64]],
        outcomes: &[f64],
        rows: impl Iterator<Item = usize>,
        tau: f64,
    ) -> Self {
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
            nudges: rows.map(nudge).collect(),
            sides,
            pull: columns.iter().map(|column| dot(column, &weights)).collect(),
            speeds: vec![0.0; outcomes.len()],
            crossings: Vec::new(),
        }
    }

    /// Counts in rows that stay on their sides, by their Σ (τ − [r < 0]) x.
    pub fn pulled(mut self, pull: &[f64]) -> Self {
        add_scaled(&mut self.pull, pull, 1.0);
        self
    }

    /// The rows of a solution's basis, in their order.
    pub fn solve(&mut self) -> Result<Vec<usize>, Unsolved> {
        for _ in 0..1000 * self.columns.len() + self.residuals.len() {
            let Some(edge) = self.steepest_edge() else {
                let mut basis: Vec<usize> = self.basis.iter().flatten().copied().collect();
                basis.sort_unstable();
                return Ok(basis);
            };
            self.follow(edge)?;
        }
        Err(Unsolved::NotConverged)
    }

    /// Whether the loss clearly rises along every edge, so that any path would have ended here.
    pub fn is_only_solution(&self) -> bool {
        const MARGIN: f64 = 1e-5;
        let mut pulls = self
            .directions
            .iter()
            .map(|direction| dot(&self.pull, direction));
        pulls.all(|pull| MARGIN - self.tau < pull && pull < 1.0 - self.tau - MARGIN)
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
