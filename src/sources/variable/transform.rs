//! FRED-MD's row of codes, which says how each column is made stationary.

use crate::sources::prelude::*;

/// FRED-MD's codes: 1 the level, 2 and 3 its differences, 4 its log, 5 and 6 the log's differences, and 7
/// the difference of the growth rate.
pub fn transformed(
    series: &Series,
    header: Header,
    row: usize,
    column: usize,
    notices: &mut Notices,
) -> Result<Series, Problem> {
    let text = header.grid.cell(row, column);
    let Some(code_number) =
        (1..=7).find(|number| Decimal::Point.parse(text) == Some(f64::from(*number)))
    else {
        let message = format!(
            "{}: {} is not a transformation code",
            header.place(row, column),
            code(text)
        );
        return Err(Problem::new(Code::InvalidNumber, message)
            .help("the codes run from 1 to 7")
            .at("transform"));
    };
    let frequency = series.frequency();
    let mut not_finite = 0;
    let against_last =
        |track: &Track, f: fn(f64, f64) -> f64| track.zip(&track.shifted(frequency, 1), f);
    let differences = match code_number {
        2 | 5 | 7 => 1,
        3 | 6 => 2,
        _ => 0,
    };
    let result = series.map(|track| {
        let base: Vec<(i32, f64)> = match code_number {
            4..=6 => track
                .cells()
                .map(|(period, value)| (period, libm::log(value)))
                .collect(),
            7 => against_last(track, |now, last| now / last - 1.0)
                .cells()
                .collect(),
            _ => track.cells().collect(),
        };
        not_finite += base.iter().filter(|(_, value)| !value.is_finite()).count();
        let base: Track = base
            .into_iter()
            .filter(|(_, value)| value.is_finite())
            .collect();
        (0..differences).fold(base, |track, _| {
            against_last(&track, |now, last| now - last)
        })
    });
    if not_finite > 0 {
        notices.note(say!(
            "sources-transforming-left-missing",
            column = code(header.name(column)),
            values = count(not_finite, "value")
        ));
    }
    Ok(result)
}
