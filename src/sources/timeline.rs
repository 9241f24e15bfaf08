//! From the periods that a file writes to the one frequency of a series.

use super::filter::leaving_out;
use super::periods::{self, DateOrder, implied_frequency};
use super::remedies;
use crate::panel::WEEK_FROM_SUNDAY;
use crate::sources::prelude::*;

/// The periods of cells, or `None` for a half-year or a week that a given `frequency` skips.
pub fn settle(
    cells: &[(usize, usize, Reading)],
    header: Header,
    options: &SourceOptions,
) -> Result<Vec<Option<Period>>, Problem> {
    check_year_last(cells, header, options)?;
    check_fiscal_years(cells, header)?;
    let order = options
        .dates
        .or_else(|| cells.iter().find_map(|cell| cell.2.proves()));
    // The days from 1900 to 1904, with the 29 February 1900 that Excel believes in.
    let epoch = if header.grid.counts_from_1904 {
        1462
    } else {
        0
    };
    let settle = |&(row, column, reading): &(usize, usize, Reading)| match reading.settled(order) {
        Some(day) if matches!(reading, Reading::Serial(_)) => Ok(Some(day.plus(epoch))),
        None if reading == Reading::OtherFrequency && options.frequency.is_some() => Ok(None),
        None => {
            let (trouble, hint) = match (reading, order) {
                (Reading::OtherFrequency, _) => (
                    "is a half-year, or a week that is not ISO's",
                    "give `frequency`, and such periods are skipped",
                ),
                (Reading::Serial(_), _) => (
                    "is a number, not a period",
                    "if it is Excel's number of a day, write `dates: excel`",
                ),
                (_, None) => (
                    "may have its day or its month first",
                    "say which with `dates: dmy` or `dates: mdy`",
                ),
                _ if options.dates.is_some() => (
                    "is no date in the order that `dates` gives",
                    "check `dates`",
                ),
                _ => (
                    "has its day and month in another order than the other dates",
                    "write all dates alike",
                ),
            };
            let is_undecided = order.is_none() && reading != Reading::OtherFrequency;
            let fault = if is_undecided {
                Code::AmbiguousNotation
            } else {
                Code::InvalidPeriod
            };
            Err(Problem::new(
                fault,
                format!(
                    "{}: {} {trouble}",
                    header.place(row, column),
                    code(header.grid.cell(row, column))
                ),
            )
            .help(hint)
            .at("dates"))
        }
        period => Ok(period),
    };
    let periods: Vec<Option<Period>> = cells.iter().map(settle).collect::<Result<_, _>>()?;
    // The EBA writes a quarter or a year as its last month.
    let months = || periods.iter().flatten().copied();
    Ok(match options.frequency {
        Some(longer @ (Frequency::Quarterly | Frequency::Annual))
            if are_last_months(months(), longer) =>
        {
            periods
                .iter()
                .map(|month| Some(longer.containing((*month)?.first_day())))
                .collect()
        }
        _ => periods,
    })
}

/// Whether each period is the last month of a `longer` one.
pub fn are_last_months(mut periods: impl Iterator<Item = Period>, longer: Frequency) -> bool {
    periods.all(|period| {
        period.frequency == Frequency::Monthly
            && longer.containing(period.first_day()).last_day() == period.last_day()
    })
}

/// Says where a file's periods may mean something else than they are read as.
pub fn caution(
    periods: impl Iterator<Item = Period> + Clone,
    options: &SourceOptions,
    notices: &mut Notices,
) {
    let days = periods
        .clone()
        .filter(|period| period.frequency == Frequency::Daily)
        .map(Period::first_day);
    match options.frequency {
        Some(Frequency::Weekly) if Day::work_from_sunday(days) => notices.warn(WEEK_FROM_SUNDAY),
        None if options.crisis.is_none()
            && are_last_months(periods.clone(), Frequency::Quarterly)
            && periods.clone().min_by_key(|month| month.index)
                != periods.clone().max_by_key(|month| month.index) =>
        {
            let is_annual = are_last_months(periods, Frequency::Annual);
            let longer = if is_annual {
                Frequency::Annual
            } else {
                Frequency::Quarterly
            };
            notices.note(say!(
                "sources-month-last-read",
                unit = longer.units().0,
                units = longer.units().1,
                frequency = longer
            ));
        }
        _ => {}
    }
}

/// `2008-09`, `2009-10` and `2010-11` are no months.
fn check_fiscal_years(cells: &[(usize, usize, Reading)], header: Header) -> Result<(), Problem> {
    let text = |cell: &(usize, usize, Reading)| header.grid.period_text(cell.0, cell.1);
    let ends_in_next_year = |cell| {
        let numbers = text(cell)
            .split_once(['-', '/'])
            .and_then(|(year, end)| year.parse::<u16>().ok().zip(end.parse::<u16>().ok()));
        numbers.is_some_and(|(year, end)| (year % 100 + 1) == end && year > 1000)
    };
    match cells.first() {
        Some(first)
            if cells.iter().all(ends_in_next_year)
                && cells.iter().any(|cell| cell.2 != first.2) =>
        {
            Err(Problem::new(
                Code::AmbiguousNotation,
                format!(
                    "{}: {} and the like seem to be fiscal years, not months",
                    header.place(first.0, first.1),
                    code(text(first))
                ),
            )
            .help("write each as the year in which it ends, or as its last day"))
        }
        _ => Ok(()),
    }
}

/// `21-03-01` may have its year first. That is asked about if the dates then lie closer together.
fn check_year_last(
    cells: &[(usize, usize, Reading)],
    header: Header,
    options: &SourceOptions,
) -> Result<(), Problem> {
    let Some(years) = options.years.filter(|_| options.dates.is_none()) else {
        return Ok(());
    };
    let texts = || {
        cells
            .iter()
            .map(|(row, column, _)| header.grid.period_text(*row, *column))
    };
    let days_spanned = |year_first: bool| {
        let day = |text: &str| {
            let reading = years.read(text, year_first)?;
            let period = reading
                .settled(None)
                .or(reading.settled(Some(DateOrder::DayFirst)))?;
            Some(period.first_day().0)
        };
        let days: Vec<i32> = texts().map(day).collect::<Option<_>>()?;
        Some(days.iter().max()? - days.iter().min()?)
    };
    match days_spanned(true).zip(days_spanned(false)) {
        Some((year_first, year_last)) if year_first < year_last => {
            let example = texts().next().unwrap_or_default();
            Err(Problem::new(
                Code::AmbiguousNotation,
                format!("dates such as {} may have their year first", code(example)),
            )
            .help("say which comes first with `dates: ymd`, `dates: dmy` or `dates: mdy`")
            .remedy(&remedies::YEAR_FIRST)
            .at("years"))
        }
        _ => Ok(()),
    }
}

pub fn not_a_period(header: Header, row: usize, column: usize) -> Problem {
    let text = header.grid.cell(row, column);
    let has_digit = text.contains(|c: char| c.is_ascii_digit());
    let short_year = text.len() <= 9
        && text.contains(['/', '-', '.', ' ', 'Q'])
        && has_digit
        && !text
            .as_bytes()
            .windows(4)
            .any(|four| four.iter().all(u8::is_ascii_digit));
    let is_sentence = text
        .split_whitespace()
        .filter(|word| word.chars().all(char::is_alphabetic))
        .count()
        > 1;
    let hint = match periods::week_between(text) {
        _ if periods::has_japanese_era(text) => {
            "its year counts from a Japanese era: write it in four digits, where Shōwa 1 (S1) is 1926, Heisei 1 (H1) is 1989 and Reiwa 1 (R1) is 2019".to_owned()
        }
        Some(first) => format!(
            "this week starts on {}, and macropru's start on Monday: date each by its last day, and write `frequency: weekly`",
            first.weekday_name()
        ),
        None if short_year => {
            "two digits do not tell the century: `years` must cover it, as `1950..2049` may, with `dates: ymd` if the year comes first".to_owned()
        }
        None if row != header.row && (!has_digit || is_sentence) => format!(
            "give the row a period or, if it is a total or a note, list its label under `missing`, or leave it out with `{}`",
            leaving_out(header, column, text)
        ),
        None => "periods look like 2008, 2008Q3, 2008M09 or 2008-09-15".to_owned(),
    };
    let trouble = if text.is_empty() {
        "the period is blank".to_owned()
    } else {
        format!("{} is not a period", code(text))
    };
    Problem::new(
        Code::InvalidPeriod,
        format!("{}: {trouble}", header.place(row, column)),
    )
    .help(hint)
}

/// What is known of a file's frequency before any one variable is read.
pub struct Timeline {
    given: Option<Frequency>,
    /// What the dates imply, if they make it clear.
    of_dates: Option<Frequency>,
    /// One period for each way that the file writes them.
    examples: Vec<Period>,
}

/// The first period of each frequency.
pub fn examples(periods: impl Iterator<Item = Period>) -> Vec<Period> {
    let mut first = [None; Frequency::ALL.len() + 1];
    periods.for_each(|period| _ = first[period.frequency as usize].get_or_insert(period));
    first.into_iter().flatten().collect()
}

impl Timeline {
    pub fn new(
        periods: impl Iterator<Item = Period> + Clone,
        given: Option<Frequency>,
    ) -> Result<Self, Problem> {
        let dates = periods
            .clone()
            .filter(|period| given.is_none() && period.frequency == Frequency::Daily);
        let mut days: Vec<Day> = dates.map(Period::first_day).collect();
        days.sort();
        days.dedup();
        let timeline = Self {
            given,
            of_dates: implied_frequency(&days),
            examples: examples(periods),
        };
        if let Some(frequency) = given
            && !timeline
                .examples
                .iter()
                .any(|period| Self::convert(*period, frequency).is_some())
        {
            let hint = "`frequency` picks periods and never converts them: remove it, and use `resample` or `upsample`";
            let message = format!(
                "no period is {frequency}: they look like {}",
                all_of(&timeline.examples)
            );
            return Err(Problem::new(Code::FrequencyMismatch, message)
                .help(hint)
                .at("frequency"));
        }
        Ok(timeline)
    }

    /// Whether the file writes periods of several frequencies.
    pub fn is_mixed(&self) -> bool {
        self.examples.len() > 1
    }

    /// The frequency of a variable, from [`examples`] of the periods in which it has values.
    pub fn frequency(&self, examples: &[Period]) -> Result<Frequency, Problem> {
        if let Some(frequency) = self.given {
            return Ok(frequency);
        }
        let examples = if examples.is_empty() {
            &self.examples[..1]
        } else {
            examples
        };
        match examples {
            [date] if date.frequency == Frequency::Daily => self.of_dates.ok_or_else(|| {
                Problem::new(
                    Code::AmbiguousNotation,
                    "the dates do not make the frequency clear",
                )
                .help("give `frequency`; for irregular dates it is `daily`")
                .remedy(&remedies::DAILY)
            }),
            [week] if week.frequency == Frequency::Weekly => Err(Problem::new(
                Code::AmbiguousNotation,
                format!("`{week}` is a week, and weeks are numbered in several ways"),
            )
            .help("if they are ISO weeks, from Monday to Sunday, write `frequency: weekly`")),
            [period] => Ok(period.frequency),
            _ => {
                let message = format!(
                    "its periods are of several frequencies, such as {}",
                    all_of(examples)
                );
                Err(Problem::new(Code::FrequencyMismatch, message)
                    .help("choose one with `frequency`, and the others are skipped"))
            }
        }
    }

    /// A date falls in a period. A period written at another frequency is skipped.
    pub fn convert(period: Period, frequency: Frequency) -> Option<i32> {
        match period.frequency {
            Frequency::Daily => Some(frequency.containing(period.first_day()).index),
            written => (written == frequency).then_some(period.index),
        }
    }
}
