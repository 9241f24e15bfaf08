//! Minimising smooth functions of a few bounded variables, and finding roots.

use super::cholesky::Cholesky;
use super::moments::dot;

pub type Bounds = (f64, f64);
pub const FREE: Bounds = (f64::NEG_INFINITY, f64::INFINITY);

#[derive(Clone, Debug)]
pub struct Minimum {
    pub point: Vec<f64>,
    pub value: f64,
    pub converged: bool,
}

/// A function to minimise, on the scale of a negative log likelihood.
pub trait Objective {
    /// The value and the gradient. Where it is not defined, the value is not finite.
    fn at(&self, point: &[f64]) -> (f64, Vec<f64>);

    /// A guess at the second derivatives with no negative eigenvalue, by rows.
    fn curvature(&self, point: &[f64]) -> Vec<f64>;
}

/// The Newton step of the variables that no bound holds.
fn direction(point: &[f64], gradient: &[f64], curvature: &[f64], bounds: &[Bounds]) -> Vec<f64> {
    let n = point.len();
    let is_blocked = |i: usize, step: f64| {
        (point[i] <= bounds[i].0 && step <= 0.0) || (point[i] >= bounds[i].1 && step >= 0.0)
    };
    let (mut free, mut factor): (Vec<usize>, _) =
        ((0..n).filter(|i| !is_blocked(*i, -gradient[*i])).collect(), Cholesky::default());
    loop {
        let entry = |i: usize, j: usize, ridge: f64| {
            curvature[i * n + j] + if i == j { ridge * (curvature[i * n + i] + 1.0) } else { 0.0 }
        };
        let factored = [1e-12, 1e-8, 1e-4, 1.0].into_iter().any(|ridge| {
            let part: Vec<f64> =
                free.iter().flat_map(|i| free.iter().map(move |j| entry(*i, *j, ridge))).collect();
            factor.refactor(&part, free.len(), 1e-14)
        });
        let mut solved: Vec<f64> = free.iter().map(|i| -gradient[*i]).collect();
        if factored {
            factor.solve(&mut solved);
        }
        let mut step = vec![0.0; n];
        free.iter().zip(solved).for_each(|(i, value)| step[*i] = value);
        match free.iter().position(|i| is_blocked(*i, step[*i])) {
            Some(blocked) => _ = free.remove(blocked),
            None => return step,
        }
    }
}

/// Powell's damped BFGS update, which keeps the matrix positive definite.
fn update(curvature: &mut [f64], moved: &[f64], mut change: Vec<f64>) {
    let expected: Vec<f64> = curvature.chunks(moved.len()).map(|row| dot(row, moved)).collect();
    let predicted = dot(moved, &expected);
    let seen = dot(moved, &change);
    if seen < 0.2 * predicted {
        let trust = 0.8 * predicted / (predicted - seen);
        change
            .iter_mut()
            .zip(&expected)
            .for_each(|(change, expected)| *change = trust * *change + (1.0 - trust) * expected);
    }
    let seen = dot(moved, &change);
    for (i, row) in curvature.chunks_mut(moved.len()).enumerate().filter(|_| predicted > 0.0 && seen > 0.0) {
        row.iter_mut().enumerate().for_each(|(j, entry)| {
            *entry += change[i] * change[j] / seen - expected[i] * expected[j] / predicted
        });
    }
}

/// Quasi-Newton steps within bounds, until they promise to gain less than `tolerance`.
pub fn minimise(objective: &impl Objective, start: &[f64], bounds: &[Bounds], tolerance: f64) -> Minimum {
    const MOST_STEPS: usize = 500;
    const REFRESH: usize = 25;
    /// What may be left to gain when rounding stops the search.
    const NEGLIGIBLE: f64 = 1e-5;
    let mut point: Vec<f64> =
        start.iter().zip(bounds).map(|(value, (low, high))| value.clamp(*low, *high)).collect();
    let (mut value, mut gradient) = objective.at(&point);
    let mut curvature = objective.curvature(&point);
    let mut age = 0;
    let mut gain = f64::NAN;
    for _ in (0..MOST_STEPS).take(if value.is_finite() { MOST_STEPS } else { 0 }) {
        let step = direction(&point, &gradient, &curvature, bounds);
        gain = -0.5 * dot(&gradient, &step);
        if gain <= tolerance {
            break;
        }
        let room = |i: usize| {
            if step[i] == 0.0 {
                f64::INFINITY
            } else {
                (if step[i] < 0.0 { bounds[i].0 } else { bounds[i].1 } - point[i]) / step[i]
            }
        };
        let longest = (0..step.len()).map(room).fold(1.0, f64::min);
        let accepted =
            std::iter::successors(Some(longest), |length| Some(length * 0.3)).take(25).find_map(|length| {
                // A variable that reaches its bound lands exactly on it.
                let along = |i: usize| {
                    if room(i) > length {
                        point[i] + length * step[i]
                    } else if step[i] < 0.0 {
                        bounds[i].0
                    } else {
                        bounds[i].1
                    }
                };
                let trial: Vec<f64> =
                    (0..step.len()).map(|i| along(i).clamp(bounds[i].0, bounds[i].1)).collect();
                let (lower, slope) = objective.at(&trial);
                let rounding = if length == longest { 1e-14 * value.abs() } else { 0.0 };
                (lower <= value - 2e-4 * length * gain + rounding
                    && trial != point
                    && slope.iter().all(|slope| slope.is_finite()))
                .then_some((trial, lower, slope))
            });
        match accepted {
            Some((trial, lower, slope)) => {
                let difference = |new: &[f64], old: &[f64]| {
                    new.iter().zip(old).map(|(new, old)| new - old).collect::<Vec<f64>>()
                };
                update(&mut curvature, &difference(&trial, &point), difference(&slope, &gradient));
                (point, value, gradient, age) = (trial, lower, slope, age + 1);
            }
            None if age == 0 || gain < NEGLIGIBLE => break,
            None => age = REFRESH,
        }
        if age == REFRESH {
            (curvature, age) = (objective.curvature(&point), 0);
        }
    }
    Minimum { point, value, converged: gain < NEGLIGIBLE.max(tolerance) }
}

/// A gain in log likelihood over a model without dynamics, past which simulations show one peak only.
pub const CLEAR_GAIN: f64 = 20.0;
/// Searches whose values are this near have reached one minimum.
const SAME_MINIMUM: f64 = 1e-6;

/// The lowest minimum from several starts. Of equal ones, the earliest.
///
/// The searches from `further` starts are spared if those from the `first` all reach one minimum that `is_clear`.
pub fn minimise_from(
    objective: &impl Objective,
    first: &[Vec<f64>],
    further: &[Vec<f64>],
    bounds: &[Bounds],
    is_clear: impl Fn(&Minimum) -> bool,
) -> Minimum {
    let search = |start: &Vec<f64>| minimise(objective, start, bounds, 1e-10);
    let mut found: Vec<Minimum> = first.iter().map(search).collect();
    let agree = found
        .iter()
        .all(|minimum| minimum.converged && (minimum.value - found[0].value).abs() < SAME_MINIMUM);
    if !(agree && is_clear(&found[0])) {
        found.extend(further.iter().map(search));
    }
    let lower = |best: Minimum, next: Minimum| {
        let is_lower = next.value < best.value - SAME_MINIMUM;
        let wins = if next.converged == best.converged { is_lower } else { next.converged };
        if wins { next } else { best }
    };
    found.into_iter().reduce(lower).expect("there is a start")
}

/// The least of a function of one variable: the best of `grid` even points, refined by golden sections.
pub fn minimise_on(f: impl Fn(f64) -> f64, (low, high): Bounds, grid: usize, width: f64) -> f64 {
    const GOLDEN: f64 = 0.381_966_011_250_105;
    let height = |x: f64| Some(f(x)).filter(|value| !value.is_nan()).unwrap_or(f64::INFINITY);
    let at = |index: usize| {
        if index + 1 >= grid { high } else { low + (high - low) * index as f64 / (grid - 1) as f64 }
    };
    let (index, mut least) = (0..grid)
        .map(|index| (index, height(at(index))))
        .min_by(|a, b| a.1.total_cmp(&b.1))
        .unwrap_or((0, f64::NAN));
    let mut left = at(index.saturating_sub(1));
    let mut best = at(index);
    let mut right = at(index + 1);
    while right - left > width {
        let trial = best + GOLDEN * (if right - best > best - left { right } else { left } - best);
        let value = height(trial);
        let beaten = if value < least { std::mem::replace(&mut best, trial) } else { trial };
        least = least.min(value);
        if beaten < best { left = beaten } else { right = beaten }
    }
    best
}

/// The last point from `inside` towards `outside` at which `holds` does, to `steps` halvings.
pub fn bisect(holds: impl Fn(f64) -> bool, mut inside: f64, mut outside: f64, steps: usize) -> f64 {
    for _ in 0..steps {
        let middle = inside.midpoint(outside);
        if holds(middle) { inside = middle } else { outside = middle }
    }
    inside
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::dual::Dual;

    struct Rosenbrock;

    impl Objective for Rosenbrock {
        fn at(&self, point: &[f64]) -> (f64, Vec<f64>) {
            let [x, y] = Dual::<2>::variables(point);
            let f = x.complement().square() + (y - x.square()).square() * 100.0;
            (f.value, f.slopes.to_vec())
        }

        fn curvature(&self, point: &[f64]) -> Vec<f64> {
            vec![2.0 + 800.0 * point[0] * point[0], -400.0 * point[0], -400.0 * point[0], 200.0]
        }
    }

    #[test]
    fn finds_a_minimum_inside_and_on_a_bound() {
        for (bound, x) in [(FREE, 1.0), ((-2.0, 0.5), 0.5)] {
            let found = minimise(&Rosenbrock, &[-1.2, 1.0], &[bound, FREE], 1e-16);
            assert!(
                found.converged && (found.point[0] - x).abs() + (found.point[1] - x * x).abs() < 1e-6,
                "{found:?}"
            );
        }
    }

    #[test]
    fn finds_the_lower_of_two_valleys_or_an_end() {
        assert!((minimise_on(|x| (x * x - 1.0).abs() + 0.1 * x, (-3.0, 3.0), 12, 1e-9) + 1.0).abs() < 1e-8);
        assert_eq!(minimise_on(|x| -x, (0.0, 2.0), 5, 1e-9), 2.0);
    }
}
