//! Series in which what does not vary is exactly constant, so that no rank or slope rests on rounding.

use crate::math::rounding;
use crate::panel::{Series, Track};

/// With each value in place of the next ones, for as long as only rounding tells them apart.
pub fn steadied(series: &Series) -> Series {
    // It ties the entities together, and rests neither on their order nor on later periods.
    let firsts = series
        .tracks()
        .filter_map(|(_, track)| track.cells().next());
    let Some((_, anchor)) =
        firsts.min_by(|one, other| one.0.cmp(&other.0).then(one.1.total_cmp(&other.1)))
    else {
        return series.clone();
    };
    let is_steady = |track: &Track| {
        rounding::steadied(track.values(), anchor).eq(track.values().iter().copied())
    };
    if series.tracks().all(|(_, track)| is_steady(track)) {
        return series.clone();
    }
    series.map(|track| {
        let periods = track.periods().iter().copied();
        periods
            .zip(rounding::steadied(track.values(), anchor))
            .collect()
    })
}
