//! Computations along one entity's time line, and what they do at a hole.

use std::collections::VecDeque;

use crate::base::choices;
use crate::panel::{Frequency, Track};

/// `f` of the last `length` values, wherever all of them are present.
pub fn rolling(
    track: &Track,
    frequency: Frequency,
    length: usize,
    f: impl Fn(&[f64]) -> f64,
) -> Track {
    by_stretch(track, frequency, |values| {
        let unfilled = std::iter::repeat_n(f64::NAN, length - 1);
        unfilled.chain(values.windows(length).map(&f)).collect()
    })
}

/// What a run of values adds up to. Two runs join without going back to their values (Chan, Golub and LeVeque, 1979).
#[derive(Clone, Copy, Default)]
pub struct Totals {
    count: f64,
    pub sum: f64,
    /// The sum of squared deviations from the mean.
    squares: f64,
}

impl Totals {
    fn of(value: f64) -> Self {
        Self {
            count: 1.0,
            sum: value,
            squares: 0.0,
        }
    }

    fn joined(self, other: Self) -> Self {
        let count = self.count + other.count;
        let apart = if self.count * other.count == 0.0 {
            0.0
        } else {
            other.mean() - self.mean()
        };
        let between = apart * apart * self.count * other.count / count;
        Self {
            count,
            sum: self.sum + other.sum,
            squares: self.squares + other.squares + between,
        }
    }

    pub fn mean(self) -> f64 {
        self.sum / self.count
    }

    pub fn standard_deviation(self) -> f64 {
        (self.squares / (self.count - 1.0)).sqrt()
    }
}

/// As [`rolling`], in a time that does not grow with `length`.
///
/// A window is the end of one block of `length` values and the start of the next. Nothing is ever subtracted, so
/// a huge value leaves no trace once it is out of the window.
pub fn rolling_totals(
    track: &Track,
    frequency: Frequency,
    length: usize,
    f: impl Fn(Totals) -> f64,
) -> Track {
    by_stretch(track, frequency, |values| {
        let mut results = Vec::with_capacity(values.len());
        // For each position of the block before: the totals of what follows it there.
        let mut ends: Vec<Totals> = Vec::new();
        for block in values.chunks(length) {
            let mut start = Totals::default();
            for (position, value) in block.iter().enumerate() {
                start = start.joined(Totals::of(*value));
                let window = ends.get(position).map_or(start, |end| end.joined(start));
                results.push(if window.count == length as f64 {
                    f(window)
                } else {
                    f64::NAN
                });
            }
            ends = vec![Totals::default(); block.len()];
            for position in (1..block.len()).rev() {
                ends[position - 1] = Totals::of(block[position]).joined(ends[position]);
            }
        }
        results
    })
}

choices! {
    /// What a trend does after a hole.
    pub enum Holes {
        Restart = "restart",
        Bridge = "bridge",
    }
}

impl Holes {
    /// Transforms a track with [`by_stretch`] or [`over_holes`].
    pub fn transform(
        self,
        track: &Track,
        frequency: Frequency,
        f: impl Fn(&[f64]) -> Vec<f64>,
    ) -> Track {
        match self {
            Self::Restart => by_stretch(track, frequency, f),
            Self::Bridge => over_holes(track, frequency, f),
        }
    }
}

/// Transforms each stretch without holes on its own. `f` gives a value, or NaN, for each one it gets.
pub fn by_stretch(track: &Track, frequency: Frequency, f: impl Fn(&[f64]) -> Vec<f64>) -> Track {
    track
        .stretches(frequency)
        .flat_map(|stretch| {
            track.periods()[stretch.clone()]
                .iter()
                .copied()
                .zip(f(&track.values()[stretch]))
        })
        .collect()
}

/// As [`by_stretch`] for the whole track at once. `f` gets NaN for each hole, and what it gives there is dropped.
pub fn over_holes(track: &Track, frequency: Frequency, f: impl Fn(&[f64]) -> Vec<f64>) -> Track {
    let (true, Some(first), Some(last)) = (
        frequency.is_regular(),
        track.periods().first(),
        track.periods().last(),
    ) else {
        return by_stretch(track, frequency, f);
    };
    let results = f(&track.along(&(*first..=*last).collect::<Vec<i32>>()));
    track
        .periods()
        .iter()
        .map(|period| (*period, results[(period - first) as usize]))
        .collect()
}

/// As [`rolling`] for the greatest value, in a time that does not grow with `length`.
pub fn rolling_greatest(track: &Track, frequency: Frequency, length: usize) -> Track {
    by_stretch(track, frequency, |values| {
        // The positions in the window that no later value reaches, so the first is the greatest.
        let mut unbeaten = VecDeque::<usize>::new();
        let greatest = |now: usize| {
            while unbeaten
                .back()
                .is_some_and(|last| values[*last] <= values[now])
            {
                unbeaten.pop_back();
            }
            unbeaten.push_back(now);
            if unbeaten[0] + length <= now {
                unbeaten.pop_front();
            }
            if now + 1 < length {
                f64::NAN
            } else {
                values[unbeaten[0]]
            }
        };
        (0..values.len()).map(greatest).collect()
    })
}

/// The track with a value on the straight line between its neighbours in each of the `periods` that it lacks.
pub fn interpolated(track: &Track, periods: &[i32]) -> Track {
    let known = track.periods();
    let values = track.values();
    let value = |period: &i32| {
        let next = known.partition_point(|own| own < period);
        if known.get(next)? == period {
            return Some((*period, values[next]));
        }
        let before = next.checked_sub(1)?;
        let share = f64::from(period - known[before]) / f64::from(known[next] - known[before]);
        Some((
            *period,
            values[before] + share * (values[next] - values[before]),
        ))
    };
    periods.iter().filter_map(value).collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::math::moments::standard_deviation;

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn blocks_give_what_each_window_gives_alone(values in prop::collection::vec(1e3..1e3 + 5.0, 0..60), length in 2..12usize) {
            let track: Track = (0..).zip([1e18].into_iter().chain(values)).collect();
            let plain = rolling(&track, Frequency::Annual, length, standard_deviation);
            let fast = rolling_totals(&track, Frequency::Annual, length, Totals::standard_deviation);
            prop_assert_eq!(plain.periods(), fast.periods());
            prop_assert!(plain.values().iter().zip(fast.values()).all(|(a, b)| (a - b).abs() <= 1e-11 * (1.0 + a)));
        }
    }
}
