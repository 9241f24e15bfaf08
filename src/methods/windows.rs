//! Computations along one entity's time line, and what they do at a hole.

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

/// As [`by_stretch`] for the whole track at once. `f` gets NaN for each hole, and what it gives there is dropped.
pub fn over_holes(track: &Track, frequency: Frequency, f: impl Fn(&[f64]) -> Vec<f64>) -> Track {
    let (true, Some(first), Some(last)) =
        (frequency.is_regular(), track.periods().first(), track.periods().last())
    else {
        return by_stretch(track, frequency, f);
    };
    let results = f(&track.along(&(*first..=*last).collect::<Vec<i32>>()));
    track.periods().iter().map(|period| (*period, results[(period - first) as usize])).collect()
}
