//! Values that a set of equations leaves as they are.
//!
//! The equations are evaluated in turn until nothing moves (Gauss and Seidel). Where that does not settle, Anderson's
//! (1965) mixing of the latest rounds takes over, which also solves equations that overshoot.

use crate::math::moments::{add_scaled, dot};

/// A value has settled if a round moves it by less than this share. Even where each round closes only a few per
/// cent of the distance, that leaves twelve digits.
const TOLERANCE: f64 = 1e-14;
/// A value near zero may never do so. It is then judged against the largest of its group.
const ROUNDING: f64 = 1e-13;
/// The rounds that Anderson's method remembers.
const MEMORY: usize = 12;

/// The most rounds of each attempt, and whether it mixes them.
const ATTEMPTS: [(usize, bool); 3] = [(300, false), (300, true), (20_000, false)];

/// One group's latest rounds.
#[derive(Default)]
struct Mixer {
    /// Each value counts in units of its size in the first round.
    sizes: Vec<f64>,
    /// The last round's moves and results.
    last: Option<(Vec<f64>, Vec<f64>)>,
    /// How those two changed from round to round, the latest first.
    changes: Vec<(Vec<f64>, Vec<f64>)>,
}

impl Mixer {
    /// The mix of the latest results whose moves come nearest to cancelling.
    fn next(&mut self, guess: &[f64], mut result: Vec<f64>) -> Vec<f64> {
        if self.sizes.is_empty() {
            let size = |(guess, result): (&f64, &f64)| {
                Some(guess.abs().max(result.abs()))
                    .filter(|size| *size > 0.0)
                    .unwrap_or(1.0)
            };
            self.sizes = guess.iter().zip(&result).map(size).collect();
        }
        let or_zero = |value: f64| if value.is_nan() { 0.0 } else { value };
        let moves: Vec<f64> = (0..guess.len())
            .map(|at| or_zero((result[at] - guess[at]) / self.sizes[at]))
            .collect();
        if let Some((last_moves, last_result)) = self.last.replace((moves.clone(), result.clone()))
        {
            let less = |now: &[f64], before: &[f64]| {
                now.iter()
                    .zip(before)
                    .map(|(now, before)| or_zero(now - before))
                    .collect()
            };
            self.changes
                .insert(0, (less(&moves, &last_moves), less(&result, &last_result)));
            self.changes.truncate(MEMORY.min(guess.len()));
        }
        // Least squares by Gram and Schmidt. A change that adds nothing new, or is only rounding, is passed over.
        let mut basis: Vec<(Vec<f64>, Vec<f64>)> = Vec::new();
        for (mut of_moves, mut of_result) in self.changes.iter().cloned() {
            let least = 1e-16 * dot(&of_moves, &of_moves).max(dot(&moves, &moves));
            for (direction, its_result) in &basis {
                let share = dot(&of_moves, direction) / dot(direction, direction);
                add_scaled(&mut of_moves, direction, -share);
                add_scaled(&mut of_result, its_result, -share);
            }
            let length = dot(&of_moves, &of_moves);
            if length > least {
                add_scaled(&mut result, &of_result, -dot(&moves, &of_moves) / length);
                basis.push((of_moves, of_result));
            }
        }
        result
    }
}

/// Equations, with the values that they decide.
pub struct FixedPoint<'a> {
    /// Replaces each value by what its equation gives. NaN is a value whose inputs are missing, and stays so.
    /// Infinity is one that cannot be computed from these values.
    pub round: &'a mut dyn FnMut(&mut [f64]),
    /// The positions of the values, in groups that do not affect one another.
    pub groups: &'a [Vec<usize>],
}

impl FixedPoint<'_> {
    /// The largest move against its group's size, with its position, among the values that have not settled.
    fn largest_move(&self, start: &[f64], guess: &[f64], result: &[f64]) -> Option<(f64, usize)> {
        let mut largest: Option<(f64, usize)> = None;
        for group in self.groups {
            let size = group
                .iter()
                .map(|at| start[*at].abs().max(result[*at].abs()))
                .fold(0.0, f64::max);
            for &at in group {
                let moved = (result[at] - guess[at]).abs();
                let share = match moved {
                    _ if guess[at].is_nan() != result[at].is_nan() => 1.0,
                    _ if moved > TOLERANCE * result[at].abs()
                        && moved > 1e-8 * TOLERANCE * size =>
                    {
                        moved / size
                    }
                    _ => continue,
                };
                largest = largest
                    .filter(|(most, _)| *most >= share)
                    .or(Some((share, at)));
            }
        }
        largest
    }

    fn attempt(&mut self, start: &[f64], rounds: usize, mixes: bool) -> Result<Vec<f64>, usize> {
        let mut mixers: Vec<Mixer> = self.groups.iter().map(|_| Mixer::default()).collect();
        let mut guess = start.to_vec();
        let mut last = (f64::INFINITY, 0);
        for _ in 0..rounds {
            let mut result = guess.clone();
            (self.round)(&mut result);
            if let Some(at) = result.iter().position(|value| value.is_infinite()) {
                return Err(at);
            }
            match self.largest_move(start, &guess, &result) {
                Some(largest) if largest.0 > ROUNDING || largest.0 < last.0 => last = largest,
                _ => return Ok(result),
            }
            for (group, mixer) in self.groups.iter().zip(&mut mixers).filter(|_| mixes) {
                let own = |all: &[f64]| group.iter().map(|at| all[*at]).collect::<Vec<f64>>();
                let mixed = mixer.next(&own(&guess), own(&result));
                group
                    .iter()
                    .zip(mixed)
                    .for_each(|(at, value)| result[*at] = value);
            }
            guess = result;
        }
        Err(last.1)
    }

    /// The values, or else the position of one that does not settle. A zero that one divides by is tried as one.
    pub fn settle(&mut self, start: &[f64]) -> Result<Vec<f64>, usize> {
        let without_zeros: Vec<f64> = start
            .iter()
            .map(|value| if *value == 0.0 { 1.0 } else { *value })
            .collect();
        let mut unsettled = None;
        for start in [start, &without_zeros]
            .into_iter()
            .take(if start == without_zeros { 1 } else { 2 })
        {
            for (rounds, mixes) in ATTEMPTS {
                match self.attempt(start, rounds, mixes) {
                    Ok(values) => return Ok(values),
                    Err(position) => _ = unsettled.get_or_insert(position),
                }
            }
        }
        Err(unsettled.unwrap_or(0))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn settled(start: &[f64], mut round: impl FnMut(&mut [f64])) -> Result<Vec<f64>, usize> {
        FixedPoint {
            round: &mut round,
            groups: &[(0..start.len()).collect()],
        }
        .settle(start)
    }

    #[test]
    fn the_cosine_settles_on_dotties_number() {
        let found = settled(&[0.0], |x| x[0] = libm::cos(x[0])).unwrap();
        assert!((found[0] - 0.739_085_133_215_160_6).abs() < 1e-13);
    }

    #[test]
    fn a_zero_that_is_divided_by_is_no_obstacle() {
        let found = settled(&[0.0], |x| x[0] = 1.0 + 1.0 / x[0]).unwrap();
        assert!((found[0] - (1.0 + 5f64.sqrt()) / 2.0).abs() < 1e-13);
    }

    #[test]
    fn a_drift_never_passes_for_a_solution() {
        for step in [1.0, 0.1, 1e-3, 3.3e7] {
            assert_eq!(settled(&[0.0], |x| x[0] += step), Err(0));
        }
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn two_lines_meet_where_algebra_says(a in -3.0..3.0f64, b in -3.0..3.0f64, c in 1.0..100.0f64, d in 1.0..100.0f64) {
            prop_assume!((1.0 - a * b).abs() > 0.01);
            let found = settled(&[0.0, 0.0], |x| {
                x[0] = a * x[1] + c;
                x[1] = b * x[0] + d;
            }).unwrap();
            let exact = [(c + a * d) / (1.0 - a * b), (d + b * c) / (1.0 - a * b)];
            let size = exact[0].abs().max(exact[1].abs());
            prop_assert!((found[0] - exact[0]).abs() < 1e-12 * size && (found[1] - exact[1]).abs() < 1e-12 * size);
        }
    }
}
