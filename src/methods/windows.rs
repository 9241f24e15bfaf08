//! Computations along one entity's time line that never step over a hole.

use crate::panel::{Frequency, Track};

/// `f` of the last `length` values, wherever all of them are present.
pub fn rolling(track: &Track, frequency: Frequency, length: usize, f: impl Fn(&[f64]) -> f64) -> Track {
    by_stretch(track, frequency, |values| {
        let unfilled = std::iter::repeat_n(f64::NAN, length - 1);
        unfilled.chain(values.windows(length).map(&f)).collect()
    })
}

/// Transforms each stretch without holes on its own. `f` gives a value, or NaN, for each one it gets.
pub fn by_stretch(track: &Track, frequency: Frequency, f: impl Fn(&[f64]) -> Vec<f64>) -> Track {
    track
        .stretches(frequency)
        .flat_map(|stretch| track.periods()[stretch.clone()].iter().copied().zip(f(&track.values()[stretch])))
        .collect()
}
