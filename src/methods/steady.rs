//! Series in which what does not vary is exactly constant, so that no rank or slope rests on rounding.

use crate::math::rounding;
use crate::panel::{Series, Track};

/// With each value in place of the next ones, for as long as only rounding tells them apart.
pub fn steadied(series: &Series) -> Series {
    let Some((.., anchor)) = series.cells().next() else {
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
