//! Series in which what does not vary is exactly constant, so that no rank or slope rests on rounding.

use crate::math::rounding::{is_negligible, steady_start};
use crate::panel::{Series, Track};

/// Ordinary data start with two or three equal values by chance, and are left as they are.
const FEWEST_STEADY: usize = 4;

/// With one value for each entity's steady start, if that has the `fewest` values or all.
fn with_steady_starts(series: &Series, fewest: usize) -> Series {
    let steady = |track: &Track| {
        let length = steady_start(track.values());
        (length >= fewest.min(track.len()).max(2)).then_some(length)
    };
    // One value serves all entities that have it. Which one rests neither on their order nor on later periods.
    let firsts = series
        .tracks()
        .filter(|(_, track)| steady(track).is_some())
        .filter_map(|(_, track)| track.cells().next());
    let Some((_, shared)) =
        firsts.min_by(|one, other| one.0.cmp(&other.0).then(one.1.total_cmp(&other.1)))
    else {
        return series.clone();
    };
    series.map(|track| {
        let Some(length) = steady(track) else {
            return track.clone();
        };
        let own = track.values()[0];
        let first = if is_negligible(own - shared, own) {
            shared
        } else {
            own
        };
        let cell = |(row, (period, value))| (period, if row < length { first } else { value });
        track.cells().enumerate().map(cell).collect()
    })
}

/// For the predictors of a model.
pub fn steadied(series: &Series) -> Series {
    with_steady_starts(series, FEWEST_STEADY)
}

/// For a rank or a score among the values so far, which must not wait for later ones.
pub fn steadied_so_far(series: &Series) -> Series {
    with_steady_starts(series, 2)
}
