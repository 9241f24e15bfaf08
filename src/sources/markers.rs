//! Numbers such as −999 that a publisher writes for a missing value. They stay numbers until the spec lists them.

use rayon::prelude::*;

use crate::sources::prelude::*;

/// Each with how far beyond all ordinary values it must lie, as a share of its size. The more nines, the less likely
/// it is a measurement. 99 and 99.99 are too common as prices and percentages.
const MARKERS: [(f64, f64); 15] = [
    (-99.0, 0.5),
    (-99.9, 0.1),
    (-99.99, 0.01),
    (-999.0, 0.2),
    (-999.9, 0.1),
    (-999.99, 0.01),
    (-9999.0, 0.1),
    (-99_999.0, 0.01),
    (-999_999.0, 0.01),
    (999.0, 0.5),
    (999.9, 0.2),
    (999.99, 0.2),
    (9999.0, 0.2),
    (99_999.0, 0.1),
    (999_999.0, 0.1),
];
/// Among values of its own size, a negative marker shows only by coming more often than all those within a tenth of it.
const FEWEST_REPEATS: usize = 3;

#[inline]
fn is_marker(value: f64) -> bool {
    value.abs() >= 99.0 && MARKERS.iter().any(|(marker, _)| *marker == value)
}

/// Warns of each marker that stands apart from the series' other values. `what` names the series in a sentence.
pub fn caution(series: &Series, what: &str, notices: &mut Notices) {
    let tracks: Vec<&[f64]> = series.tracks().map(|(_, track)| track.values()).collect();
    let suspects: Vec<f64> = tracks
        .par_iter()
        .flat_map_iter(|values| values.iter().copied().filter(|value| is_marker(*value)))
        .collect();
    let ordinary = || {
        tracks
            .iter()
            .flat_map(|values| values.iter().copied())
            .filter(|value| !is_marker(*value))
    };

    for (marker, gap) in MARKERS
        .into_iter()
        .filter(|(marker, _)| suspects.contains(marker))
    {
        let repeats = suspects.iter().filter(|value| **value == marker).count();
        let lies_beyond = ordinary().all(|value| value / marker < 1.0 - gap);
        let piles_up = || {
            let neighbours = ordinary()
                .filter(|value| (value / marker - 1.0).abs() < 0.1)
                .count();
            marker < -99.0 && repeats >= FEWEST_REPEATS && repeats > neighbours
        };
        let first = series.cells().find(|(_, _, value)| *value == marker);
        if let Some((entity, period, _)) = first.filter(|_| lies_beyond || piles_up()) {
            notices.warn(say!(
                "sources-first-unlike-other",
                what,
                marker,
                cells = count(repeats, "cell"),
                entity = Entity::at(entity, period)
            ));
        }
    }
}
