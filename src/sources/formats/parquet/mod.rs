//! Parquet files with flat columns.

mod meaning;

use std::collections::BTreeSet;

use jiff::Timestamp;
use parquet::file::reader::{FileReader, SerializedFileReader};
use parquet::record::Field;

use self::meaning::{Meaning, Metadata, ParquetColumn};
use super::damaged;
use crate::base::inputs::hex;
use crate::sources::prelude::*;

const SECONDS_A_DAY: i64 = 86_400;

fn period(frequency: Frequency, index: i64) -> String {
    frequency
        .period(index.clamp(-10_000_000, 10_000_000) as i32)
        .to_string()
}

/// The seconds since 1970 of a timestamp.
fn seconds(field: &Field, meaning: &Meaning) -> Option<i64> {
    match (field, meaning) {
        (Field::TimestampMillis(count), _) => Some(count.div_euclid(1000)),
        (Field::TimestampMicros(count), _) => Some(count.div_euclid(1_000_000)),
        (Field::Long(count), Meaning::Moment { per_second, .. }) => {
            Some(count.div_euclid(*per_second))
        }
        _ => None,
    }
}

/// A timestamp's date in its column's own time zone.
fn date(seconds: i64, meaning: &Meaning) -> String {
    let offset = match (meaning, Timestamp::from_second(seconds)) {
        (
            Meaning::Moment {
                zone: Some(zone), ..
            },
            Ok(moment),
        ) => zone.to_offset(moment).seconds(),
        _ => 0,
    };
    period(
        Frequency::Daily,
        seconds
            .saturating_add(offset.into())
            .div_euclid(SECONDS_A_DAY),
    )
}

fn push(field: &Field, meaning: &Meaning, grid: &mut Grid) {
    match (field, meaning) {
        (Field::Null, _) => grid.push_cell(""),
        (_, Meaning::Unreadable(what)) => grid.push_cell(&format!("[{what}]")),
        _ if let Some(seconds) = seconds(field, meaning) => grid.push_cell(&date(seconds, meaning)),
        // What pandas writes for a missing period.
        (Field::Long(i64::MIN), Meaning::Period(_) | Meaning::Weekday) => grid.push_cell(""),
        (Field::Long(count), Meaning::Period(frequency)) => {
            let first =
                Period::year(1970).map_or(0, |year| frequency.containing(year.first_day()).index);
            // pandas numbers the first week of 1970 as 1, and the first of its other periods as 0.
            let zero = first - i32::from(*frequency == Frequency::Weekly);
            grid.push_cell(&period(*frequency, count.saturating_add(zero.into())));
        }
        // The count starts on a Thursday, which is three weekdays into its week.
        (Field::Long(count), Meaning::Weekday) => {
            let from_monday = count.clamp(&-10_000_000, &10_000_000) + 3;
            grid.push_cell(&period(
                Frequency::Daily,
                7 * from_monday.div_euclid(5) + from_monday.rem_euclid(5) - 3,
            ));
        }
        (Field::Date(days), _) => grid.push_cell(&period(Frequency::Daily, (*days).into())),
        (Field::Str(text), _) => grid.push_cell(text),
        // Bytes that are no text, such as a UUID's, must stay apart from each other.
        (Field::Bytes(bytes), _) => grid.push_cell(
            &str::from_utf8(bytes.data()).map_or_else(|_| hex(bytes.data()), str::to_owned),
        ),
        (Field::Bool(truth), _) => grid.push_number(u8::from(*truth)),
        (Field::Float(number), _) => grid.push_number(number),
        (Field::Double(number), _) => grid.push_number(number),
        (Field::Decimal(_), _) => grid.push_number(field.to_string().trim_end_matches('.')),
        (
            Field::Group(_)
            | Field::ListInternal(_)
            | Field::MapInternal(_)
            | Field::TimeMillis(_)
            | Field::TimeMicros(_),
            _,
        ) => grid.push_cell(&format!("[{field}]")),
        (number, _) => grid.push_number(number),
    }
}

/// Spark and databases save instants in UTC and keep no zone. A midnight east of Greenwich then falls on the day before.
fn warn_of_lost_zone(column: &ParquetColumn, times_of_day: &BTreeSet<i64>, notices: &mut Notices) {
    let is_midnight_in_the_east = |time: &i64| *time >= 11 * 3600 && time % 900 == 0;
    if (1..=2).contains(&times_of_day.len()) && times_of_day.iter().any(is_midnight_in_the_east) {
        notices.warn(say!(
            "sources-timestamps-name-no",
            column = code(&column.name)
        ));
    }
}

pub fn read(bytes: &[u8], notices: &mut Notices) -> Result<Grid, Problem> {
    let failed = |error| damaged("Parquet", error);
    let reader = SerializedFileReader::new(bytes::Bytes::copy_from_slice(bytes)).map_err(failed)?;
    let file = reader.metadata().file_metadata();
    let notes = Metadata::of(file);
    let columns = notes.columns(file);
    let counted = notes.counted_index();
    Grid::check_size((file.num_rows().max(0) as usize).saturating_mul(columns.len().max(1)))?;

    let mut grid = Grid::typed();
    for (position, column) in columns.iter().enumerate() {
        grid.push_cell(&column.name);
        grid.index_columns
            .extend(column.is_index.then_some(position));
        if let Meaning::Unreadable(what) = &column.meaning {
            let problem = Problem::new(
                Code::UnsupportedFormat,
                format!("column {} holds {what}", code(&column.name)),
            );
            grid.unreadable.push((
                position,
                problem.help("save it as dates, as text or as plain numbers"),
            ));
        }
    }
    if let Some(index) = &counted {
        grid.index_columns.push(columns.len());
        grid.push_cell(&index.name);
    }
    grid.end_row(0)?;
    let mut times_of_day = vec![BTreeSet::new(); columns.len()];
    for (row, number) in reader.get_row_iter(None).map_err(failed)?.zip(1..) {
        for (((_, field), column), times) in row
            .map_err(failed)?
            .get_column_iter()
            .zip(&columns)
            .zip(&mut times_of_day)
        {
            push(field, &column.meaning, &mut grid);
            if column.has_lost_its_zone && times.len() < 3 {
                times.extend(
                    seconds(field, &column.meaning)
                        .map(|seconds| seconds.rem_euclid(SECONDS_A_DAY)),
                );
            }
        }
        if let Some(index) = &counted {
            grid.push_number(
                index
                    .start
                    .saturating_add(index.step.saturating_mul(number as i64 - 1)),
            );
        }
        grid.end_row(number)?;
    }
    columns
        .iter()
        .zip(&times_of_day)
        .for_each(|(column, times)| warn_of_lost_zone(column, times, notices));
    Ok(grid)
}
