//! Searches along one variable that need no derivative.

use super::optimise::Bounds;

/// The least of a function: the best of `grid` even points, refined by golden sections down to this `width`.
/// NaN counts as infinity.
pub fn minimise_on(f: impl Fn(f64) -> f64, (low, high): Bounds, grid: usize, width: f64) -> f64 {
    const GOLDEN: f64 = 0.381_966_011_250_105;
    let height = |x: f64| {
        Some(f(x))
            .filter(|value| !value.is_nan())
            .unwrap_or(f64::INFINITY)
    };
    let at = |index: usize| {
        if index + 1 >= grid {
            high
        } else {
            low + (high - low) * index as f64 / (grid - 1) as f64
        }
    };
    let on_grid = (0..grid).map(|index| (index, height(at(index))));
    let (index, mut least) = on_grid
        .min_by(|(_, a), (_, b)| a.total_cmp(b))
        .unwrap_or((0, f64::NAN));
    let mut left = at(index.saturating_sub(1));
    let mut best = at(index);
    let mut right = at(index + 1);
    while right - left > width {
        let further_end = if right - best > best - left {
            right
        } else {
            left
        };
        let trial = best + GOLDEN * (further_end - best);
        let value = height(trial);
        let beaten = if value < least {
            std::mem::replace(&mut best, trial)
        } else {
            trial
        };
        least = least.min(value);
        if beaten < best {
            left = beaten
        } else {
            right = beaten
        }
    }
    best
}

/// The last point from `inside` towards `outside` at which `holds` does, to `steps` halvings.
pub fn bisect(holds: impl Fn(f64) -> bool, mut inside: f64, mut outside: f64, steps: usize) -> f64 {
    for _ in 0..steps {
        let middle = inside.midpoint(outside);
        if holds(middle) {
            inside = middle
        } else {
            outside = middle
        }
    }
    inside
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_the_lower_of_two_valleys_or_an_end() {
        assert!(
            (minimise_on(|x| (x * x - 1.0).abs() + 0.1 * x, (-3.0, 3.0), 12, 1e-9) + 1.0).abs()
                < 1e-8
        );
        assert_eq!(minimise_on(|x| -x, (0.0, 2.0), 5, 1e-9), 2.0);
    }
}
