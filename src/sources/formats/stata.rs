//! Stata's .dta files, with their dates, long strings and value labels.

use dta::stata::dta::dta_error::Result as DtaResult;
use dta::stata::dta::dta_reader::DtaReader;
use dta::stata::dta::long_string_table::LongStringTable;
use dta::stata::dta::record_reader::RecordReader;
use dta::stata::dta::value::Value;
use dta::stata::dta::value_label_table::ValueLabelTable;
use dta::stata::dta::variable::Variable;
use dta::stata::temporal::TemporalKind;
use encoding_rs::Encoding;

use super::damaged;
use crate::sources::periods::STATA_WEEK;
use crate::sources::prelude::*;

/// Stata counts from the start of 1960.
const DAYS_TO_1970: f64 = 3653.0;
const MILLISECONDS_A_DAY: f64 = 86_400_000.0;
/// The months, as year and month, before which a leap second was added.
#[rustfmt::skip]
const LEAP_SECONDS: [(i32, i32); 27] = [
    (1972, 7), (1973, 1), (1974, 1), (1975, 1), (1976, 1), (1977, 1), (1978, 1), (1979, 1), (1980, 1),
    (1981, 7), (1982, 7), (1983, 7), (1985, 7), (1988, 1), (1990, 1), (1991, 1), (1992, 7), (1993, 7),
    (1994, 7), (1996, 1), (1997, 7), (1999, 1), (2006, 1), (2009, 1), (2012, 7), (2015, 7), (2017, 1),
];

/// `%tC` counts them, so the last seconds of a day would pass for the next day.
fn without_leap_seconds(milliseconds: f64) -> f64 {
    let midnights = LEAP_SECONDS
        .into_iter()
        .filter_map(|(year, month)| Day::new(year, month, 1));
    let midnights = midnights.map(|day| (f64::from(day.0) + DAYS_TO_1970) * MILLISECONDS_A_DAY);
    midnights.fold(milliseconds, |time, midnight| {
        if time >= midnight {
            time - 1000.0
        } else {
            time
        }
    })
}

/// A display format without the `-` that aligns it left.
fn unaligned(variable: &Variable) -> String {
    variable.format().replacen("%-", "%", 1)
}

/// Days of a business calendar count only the days that a file of the user's own lists.
fn business_calendar(variable: &Variable) -> Option<Problem> {
    let format = unaligned(variable);
    let calendar = format.strip_prefix("%tb")?.split(':').next()?;
    let name = variable.name();
    let problem = Problem::new(
        Code::UnsupportedFormat,
        format!(
            "{} counts the days of the business calendar {}, which the file does not hold",
            code(name),
            code(calendar)
        ),
    );
    Some(problem.help(format!(
        "in Stata, add real dates: `generate day = dofb({name}, \"{calendar}\")` and `format day %td`"
    )))
}

fn records<'a>(
    bytes: &'a [u8],
    encoding: Option<&'static Encoding>,
) -> DtaResult<RecordReader<&'a [u8]>> {
    let reader = encoding
        .into_iter()
        .fold(DtaReader::new(), DtaReader::encoding);
    let mut characteristics = reader.from_reader(bytes).read_header()?.read_schema()?;
    characteristics.skip_to_end()?;
    characteristics.into_record_reader()
}

/// What the records refer to, which the file keeps after them.
fn tables(mut records: RecordReader<&[u8]>) -> DtaResult<(LongStringTable, ValueLabelTable)> {
    let mut strings = LongStringTable::for_reading();
    let mut labels = ValueLabelTable::new();
    records.skip_to_end()?;
    let mut reader = records.into_long_string_reader()?;
    reader.read_remaining_into(&mut strings)?;
    reader
        .into_value_label_reader()?
        .read_remaining_into(&mut labels)?;
    Ok((strings, labels))
}

fn period(kind: TemporalKind, count: f64) -> Option<String> {
    let since_1960 = |per_year: i32| 1960 * per_year + count.clamp(-1e6, 1e6) as i32;
    let day = |days: f64| {
        Frequency::Daily
            .period((days.floor() - DAYS_TO_1970).clamp(-1e7, 1e7) as i32)
            .to_string()
    };
    Some(match kind {
        TemporalKind::Date => day(count),
        TemporalKind::DateTime => day(count / MILLISECONDS_A_DAY),
        TemporalKind::DateTimeLeap => day(without_leap_seconds(count) / MILLISECONDS_A_DAY),
        TemporalKind::Month => Frequency::Monthly.period(since_1960(12)).to_string(),
        TemporalKind::Quarter => Frequency::Quarterly.period(since_1960(4)).to_string(),
        TemporalKind::Week => format!(
            "{}W{}{STATA_WEEK}",
            since_1960(52) / 52,
            since_1960(52) % 52 + 1
        ),
        TemporalKind::HalfYear => format!("{}H{}", since_1960(2) / 2, since_1960(2) % 2 + 1),
        _ => return None,
    })
}

fn push_number(
    number: Option<impl Into<f64> + std::fmt::Display + Copy>,
    (variable, kind): &(Variable, Option<TemporalKind>),
    labels: &ValueLabelTable,
    grid: &mut Grid,
) {
    let Some((written, value)) = number.map(|number| (number, number.into())) else {
        return grid.push_cell("");
    };
    let label = || {
        labels
            .label_for(variable, value as i32)
            .filter(|_| value == f64::from(value as i32))
    };
    match kind.and_then(|kind| period(kind, value)) {
        Some(period) => grid.push_cell(&period),
        None if let Some(label) = label() => grid.push_number(format_args!("{written}: {label}")),
        None => grid.push_number(written),
    }
}

pub fn read(bytes: &[u8], encoding: Option<&'static Encoding>) -> Result<Grid, Problem> {
    let failed = |error| damaged("Stata", error);
    let (strings, labels) = records(bytes, encoding).and_then(tables).map_err(failed)?;
    let mut records = records(bytes, encoding).map_err(failed)?;
    let mut grid = Grid::typed();
    let variables: Vec<_> = records
        .schema()
        .variables()
        .iter()
        .map(|variable| {
            (
                variable.clone(),
                TemporalKind::from_format(&unaligned(variable)),
            )
        })
        .collect();
    variables
        .iter()
        .for_each(|(variable, _)| grid.push_cell(variable.name()));
    grid.unreadable.extend(
        variables
            .iter()
            .enumerate()
            .filter_map(|(column, (variable, _))| Some((column, business_calendar(variable)?))),
    );
    let encoding = records.encoding();
    let mut row = 0;
    grid.end_row(row)?;
    while let Some(record) = records
        .read_record()
        .map_err(failed)?
        .filter(|_| !variables.is_empty())
    {
        for (variable, value) in variables.iter().zip(record.values()) {
            match value {
                Value::Byte(number) => push_number(number.present(), variable, &labels, &mut grid),
                Value::Int(number) => push_number(number.present(), variable, &labels, &mut grid),
                Value::Long(number) => push_number(number.present(), variable, &labels, &mut grid),
                Value::Float(number) => push_number(number.present(), variable, &labels, &mut grid),
                Value::Double(number) => {
                    push_number(number.present(), variable, &labels, &mut grid)
                }
                Value::String(text) => grid.push_cell(text),
                Value::LongStringRef(reference) => grid.push_cell(
                    &strings
                        .get(reference)
                        .and_then(|text| Some(text.data_str(encoding)?.into_owned()))
                        .unwrap_or_default(),
                ),
            }
        }
        row += 1;
        grid.end_row(row)?;
    }
    Ok(grid)
}
