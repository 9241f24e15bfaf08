//! Minimising smooth functions of a few bounded variables, whose second derivatives can only be guessed at.

use super::cholesky::Cholesky;
use super::matrix::Matrix;
use super::moments::dot;
use super::newton::geometric;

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

    /// A guess at the second derivatives with no negative eigenvalue.
    fn curvature(&self, point: &[f64]) -> Matrix;
}

/// The Newton step of the variables that no bound holds.
fn direction(point: &[f64], gradient: &[f64], curvature: &Matrix, bounds: &[Bounds]) -> Vec<f64> {
    let is_blocked = |i: usize, step: f64| {
        let (low, high) = bounds[i];
        (point[i] <= low && step <= 0.0) || (point[i] >= high && step >= 0.0)
    };
    let mut free: Vec<usize> = (0..point.len())
        .filter(|i| !is_blocked(*i, -gradient[*i]))
        .collect();
    loop {
        let factor_with = |ridge: f64| {
            let ridged = Matrix::from_fn(free.len(), free.len(), |i, j| {
                let entry = curvature[(free[i], free[j])];
                entry + if i == j { ridge * (entry + 1.0) } else { 0.0 }
            });
            Cholesky::of(&ridged, 1e-14)
        };
        // If no ridge makes the curvature positive definite, the step is the steepest descent.
        let mut solved: Vec<f64> = free.iter().map(|i| -gradient[*i]).collect();
        if let Some(factor) = [1e-12, 1e-8, 1e-4, 1.0].into_iter().find_map(factor_with) {
            factor.solve(&mut solved);
        }
        let mut step = vec![0.0; point.len()];
        for (i, value) in free.iter().zip(solved) {
            step[*i] = value;
        }
        match free.iter().position(|i| is_blocked(*i, step[*i])) {
            Some(blocked) => _ = free.remove(blocked),
            None => return step,
        }
    }
}

/// A point with the objective's value and gradient.
struct Evaluated {
    point: Vec<f64>,
    value: f64,
    gradient: Vec<f64>,
}

impl Evaluated {
    fn new(objective: &impl Objective, point: Vec<f64>) -> Self {
        let (value, gradient) = objective.at(&point);
        Self {
            point,
            value,
            gradient,
        }
    }
}

/// Powell's damped BFGS update, which keeps the curvature B positive definite: B + y y' / s'y - B s s'B / s'B s,
/// where s is the change in the point and y that in the gradient.
fn update(curvature: &mut Matrix, before: &Evaluated, after: &Evaluated) {
    let difference =
        |new: &[f64], old: &[f64]| new.iter().zip(old).map(|(new, old)| new - old).collect();
    let s: Vec<f64> = difference(&after.point, &before.point);
    let mut y: Vec<f64> = difference(&after.gradient, &before.gradient);
    let expected_y = curvature.apply(&s);
    let predicted = dot(&s, &expected_y);
    let seen = dot(&s, &y);
    if seen < 0.2 * predicted {
        let trust = 0.8 * predicted / (predicted - seen);
        for (y, expected) in y.iter_mut().zip(&expected_y) {
            *y = trust * *y + (1.0 - trust) * expected;
        }
    }
    let seen = dot(&s, &y);
    if predicted > 0.0 && seen > 0.0 {
        for (i, row) in curvature.rows_mut().enumerate() {
            for (j, entry) in row.iter_mut().enumerate() {
                *entry += y[i] * y[j] / seen - expected_y[i] * expected_y[j] / predicted;
            }
        }
    }
}

/// The first of ever shorter steps within the bounds that makes good a little of the `gain` that it promises.
fn line_search(
    objective: &impl Objective,
    now: &Evaluated,
    step: &[f64],
    gain: f64,
    bounds: &[Bounds],
) -> Option<Evaluated> {
    let bound_ahead = |i: usize| {
        if step[i] < 0.0 {
            bounds[i].0
        } else {
            bounds[i].1
        }
    };
    let length_to_bound = |i: usize| {
        if step[i] == 0.0 {
            f64::INFINITY
        } else {
            (bound_ahead(i) - now.point[i]) / step[i]
        }
    };
    let longest = (0..step.len()).map(length_to_bound).fold(1.0, f64::min);
    geometric(longest, 0.3).take(25).find_map(|length| {
        // A variable that reaches its bound lands exactly on it.
        let moved = |i: usize| {
            let (low, high) = bounds[i];
            let value = if length_to_bound(i) > length {
                now.point[i] + length * step[i]
            } else {
                bound_ahead(i)
            };
            value.clamp(low, high)
        };
        let trial = Evaluated::new(objective, (0..step.len()).map(moved).collect());
        let rounding = if length == longest {
            1e-14 * now.value.abs()
        } else {
            0.0
        };
        let is_lower = trial.value <= now.value - 2e-4 * length * gain + rounding;
        let has_gradient = trial.gradient.iter().all(|slope| slope.is_finite());
        (is_lower && has_gradient && trial.point != now.point).then_some(trial)
    })
}

/// Quasi-Newton steps within bounds, until they promise to gain less than `tolerance`.
///
/// It does not go through [`super::newton`], since its curvature remembers earlier steps, and a failed line search
/// only resets that memory.
pub fn minimise(
    objective: &impl Objective,
    start: &[f64],
    bounds: &[Bounds],
    tolerance: f64,
) -> Minimum {
    const MOST_STEPS: usize = 500;
    /// Updates after which the curvature is computed anew.
    const REFRESH: usize = 25;
    /// What may be left to gain when rounding stops the search.
    const NEGLIGIBLE: f64 = 1e-5;
    let inside = start
        .iter()
        .zip(bounds)
        .map(|(value, (low, high))| value.clamp(*low, *high));
    let mut now = Evaluated::new(objective, inside.collect());
    if !now.value.is_finite() {
        return Minimum {
            point: now.point,
            value: now.value,
            converged: false,
        };
    }
    let mut curvature = objective.curvature(&now.point);
    let mut updates = 0;
    let mut gain = f64::NAN;
    for _ in 0..MOST_STEPS {
        let step = direction(&now.point, &now.gradient, &curvature, bounds);
        gain = -0.5 * dot(&now.gradient, &step);
        if gain <= tolerance {
            break;
        }
        match line_search(objective, &now, &step, gain, bounds) {
            Some(next) => {
                update(&mut curvature, &now, &next);
                now = next;
                updates += 1;
            }
            None if updates == 0 || gain < NEGLIGIBLE => break,
            None => updates = REFRESH,
        }
        if updates == REFRESH {
            curvature = objective.curvature(&now.point);
            updates = 0;
        }
    }
    Minimum {
        point: now.point,
        value: now.value,
        converged: gain < NEGLIGIBLE.max(tolerance),
    }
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
        let wins = if next.converged == best.converged {
            is_lower
        } else {
            next.converged
        };
        if wins { next } else { best }
    };
    found.into_iter().reduce(lower).expect("there is a start")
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

        fn curvature(&self, point: &[f64]) -> Matrix {
            let x = point[0];
            Matrix::from_rows(&[
                vec![2.0 + 800.0 * x * x, -400.0 * x],
                vec![-400.0 * x, 200.0],
            ])
        }
    }

    #[test]
    fn finds_a_minimum_inside_and_on_a_bound() {
        for (bound, x) in [(FREE, 1.0), ((-2.0, 0.5), 0.5)] {
            let found = minimise(&Rosenbrock, &[-1.2, 1.0], &[bound, FREE], 1e-16);
            assert!(
                found.converged
                    && (found.point[0] - x).abs() + (found.point[1] - x * x).abs() < 1e-6,
                "{found:?}"
            );
        }
    }
}
