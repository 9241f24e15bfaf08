//! Periods as files write them, and the frequency that a set of dates implies.

use crate::base::choices;
use crate::sources::prelude::*;

choices! {
    /// Which comes first in a date such as 01/02/2024.
    pub enum DateOrder {
        DayFirst = "dmy",
        MonthFirst = "mdy",
        /// As in 24-02-01. Only a year of two digits needs it.
        YearFirst = "ymd",
        /// Dates are Excel's numbers of days.
        Excel = "excel",
    }
}

/// What a cell's text can mean.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reading {
    Period(Period),
    /// A date with its year last, read with the day first and with the month first.
    Either(Option<Period>, Option<Period>),
    /// Five digits, read as Excel's number of a day.
    Serial(Period),
    /// A half-year, or a week that is not ISO's, which no series has.
    OtherFrequency,
}

impl Reading {
    /// The order that this date proves.
    pub fn proves(self) -> Option<DateOrder> {
        match self {
            Self::Either(Some(_), None) => Some(DateOrder::DayFirst),
            Self::Either(None, Some(_)) => Some(DateOrder::MonthFirst),
            // From 1970 to 2069. Smaller numbers may be quarters such as 20083, or Stata's days.
            Self::Serial(day) if (0..36_525).contains(&day.index) => Some(DateOrder::Excel),
            _ => None,
        }
    }

    /// `None` when it has no meaning under `order`, or two without one.
    pub fn settled(self, order: Option<DateOrder>) -> Option<Period> {
        match (self, order.or(self.proves())) {
            (Self::Period(period), _) | (Self::Serial(period), Some(DateOrder::Excel)) => {
                Some(period)
            }
            (Self::Either(day_first, _), Some(DateOrder::DayFirst)) => day_first,
            (Self::Either(_, month_first), Some(DateOrder::MonthFirst)) => month_first,
            (Self::Either(one, other), None) => one.filter(|_| one == other),
            (Self::OtherFrequency | Self::Serial(_), _)
            | (Self::Either(..), Some(DateOrder::Excel | DateOrder::YearFirst)) => None,
        }
    }
}

/// A run of digits or of letters in a period's text.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Token {
    Year(i32),
    /// One or two digits.
    Small(i32),
    MonthName(i32),
    /// `Q`, `M` and the like, in upper case.
    Letter(char),
}

/// Follows one of Stata's weeks, which start on 1 January and are always 52.
pub const STATA_WEEK: &str = "-Stata";

/// Excel's number for 1 January 1970, which is day 0 here.
const EXCEL_SERIAL_OF_1970: i32 = 25_569;

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];

fn tokens(text: &str) -> Option<Vec<Token>> {
    let mut tokens = Vec::new();
    let runs = text.as_bytes().chunk_by(|a, b| {
        (a.is_ascii_digit() && b.is_ascii_digit())
            || (a.is_ascii_alphabetic() && b.is_ascii_alphabetic())
    });
    for run in runs.filter(|run| !b" -/.:,_".contains(&run[0])) {
        let run = std::str::from_utf8(run).ok()?.to_ascii_lowercase();
        match (run.parse::<i32>(), run.len()) {
            (Ok(number), 1..=2) => tokens.push(Token::Small(number)),
            (Ok(number), 4) => tokens.push(Token::Year(number)),
            // 200809 is a month, and 20080915 a day.
            (Ok(number), 6) => tokens.extend([
                Token::Year(number / 100),
                Token::Letter('M'),
                Token::Small(number % 100),
            ]),
            (Ok(number), 8) => tokens.extend([
                Token::Year(number / 10_000),
                Token::Small(number / 100 % 100),
                Token::Small(number % 100),
            ]),
            (Err(_), 1) => tokens.push(Token::Letter(run.chars().next()?.to_ascii_uppercase())),
            (Err(_), 2) if ["st", "nd", "rd", "th"].contains(&&*run) => {}
            (Err(_), 2..) if ["qtr", "quarter"].contains(&&*run) => tokens.push(Token::Letter('Q')),
            (Err(_), 2) if run == "yr" => tokens.push(Token::Letter('Y')),
            (Err(_), 3..) => tokens.push(Token::MonthName(
                MONTHS.iter().position(|month| month.starts_with(&run))? as i32 + 1,
            )),
            _ => return None,
        }
    }
    Some(tokens)
}

/// The text before a time of day such as `T00:00:00Z` or ` 4:30 PM`.
fn without_time(text: &str) -> &str {
    let Some((before, after)) = text.split_once(':') else {
        return text;
    };
    let date = before.trim_end_matches(|c: char| c.is_ascii_digit());
    let is_time = (1..=2).contains(&(before.len() - date.len()))
        && date.ends_with([' ', 'T'])
        && after.starts_with(|c: char| c.is_ascii_digit());
    if is_time {
        &date[..date.len() - 1]
    } else {
        text
    }
}

/// A day as ISO 8601 writes it, which most files do.
fn iso_day(text: &str) -> Option<Period> {
    let [y1, y2, y3, y4, b'-', m1, m2, b'-', d1, d2] = *text.as_bytes() else {
        return None;
    };
    let number = |digits: &[u8]| {
        digits.iter().try_fold(0, |number, digit| {
            Some(10 * number + char::from(*digit).to_digit(10)? as i32)
        })
    };
    Period::day(
        number(&[y1, y2, y3, y4])?,
        number(&[m1, m2])?,
        number(&[d1, d2])?,
    )
}

pub fn read(text: &str) -> Option<Reading> {
    iso_day(text)
        .map(Reading::Period)
        .or_else(|| read_any(text))
}

/// The first day of a week that is written as its first and last, as pandas does: `2021-03-01/2021-03-07`.
pub fn week_between(text: &str) -> Option<Day> {
    let (first, last) = text.split_once('/')?;
    let (first, last) = (iso_day(first)?, iso_day(last)?);
    (first.plus(6) == last).then(|| first.first_day())
}

/// Whether the year counts from an emperor's accession, as in `H30.4` or `令和2年`.
pub fn has_japanese_era(text: &str) -> bool {
    let after_initial = text.strip_prefix(['S', 'H', 'R']).unwrap_or_default();
    let after_year = after_initial.trim_start_matches(|c: char| c.is_ascii_digit());
    let has_year = (1..=2).contains(&(after_initial.len() - after_year.len()));
    ["昭和", "平成", "令和"]
        .iter()
        .any(|era| text.starts_with(era))
        || (has_year && (after_year.is_empty() || after_year.starts_with(['.', '/', '年'])))
}

fn read_any(text: &str) -> Option<Reading> {
    use Token::{Letter, MonthName, Small, Year};
    if let Some(monday) = week_between(text).filter(|first| first.weekday() == 0) {
        return Some(Reading::Period(Frequency::Weekly.containing(monday)));
    }
    // The World Bank repeats a period in brackets; a year kept as a float ends in `.0`.
    let text = text
        .split_once(" [")
        .filter(|_| text.ends_with(']'))
        .map_or(text, |(period, _)| period);
    let text = without_time(
        text.split_once('.')
            .filter(|(_, zeros)| zeros.bytes().all(|b| b == b'0'))
            .map_or(text, |(whole, _)| whole),
    );
    if !text.starts_with(|c: char| c.is_ascii_alphanumeric()) {
        return None;
    }
    if let (5, Ok(serial @ 10_000..)) = (text.len(), text.parse::<i32>()) {
        return Some(Reading::Serial(
            Frequency::Daily.period(serial - EXCEL_SERIAL_OF_1970),
        ));
    }
    if text.ends_with(STATA_WEEK) {
        return Some(Reading::OtherFrequency);
    }
    let monthly = |y, m| Period::within_year(Frequency::Monthly, y, m);
    let quarterly = |y, q| Period::within_year(Frequency::Quarterly, y, q);
    let period = match *tokens(text)?.as_slice() {
        [Year(y)] | [Letter('Y' | 'X'), Year(y)] => Period::year(y),
        [Year(y), Letter('Q' | 'T'), Small(q)]
        | [Letter('Q' | 'T'), Small(q), Year(y)]
        | [Small(q), Letter('Q' | 'T'), Year(y)]
        | [Year(y), Small(q), Letter('Q')] => quarterly(y, q),
        [Year(y), Letter('M'), Small(m)]
        | [Letter('M'), Small(m), Year(y)]
        | [Year(y), MonthName(m)]
        | [MonthName(m), Year(y)]
        | [Small(m), Year(y)] => monthly(y, m),
        // `2008.1` and `2008:1` may be a quarter, a month or a tenth of a year.
        [Year(y), Small(m)] if text.len() == 7 && !text.contains(['.', ',', ':']) => monthly(y, m),
        [Year(y), Letter('W'), Small(w)] if let Some(week) = Period::week(y, w) => Some(week),
        [Year(_), Letter('S' | 'H' | 'W'), Small(_)] => return Some(Reading::OtherFrequency),
        [Year(y), Small(m) | MonthName(m), Small(d)]
        | [Year(y), Letter('M'), Small(m), Letter('D'), Small(d)]
        | [Small(d), MonthName(m), Year(y)]
        | [MonthName(m), Small(d), Year(y)] => Period::day(y, m, d),
        [Small(a), Small(b), Year(y)] => {
            let day_first = Period::day(y, b, a);
            let month_first = Period::day(y, a, b);
            return day_first
                .or(month_first)
                .map(|_| Reading::Either(day_first, month_first));
        }
        _ => None,
    };
    period.map(Reading::Period)
}

/// At most a hundred years in a row, so that two digits name one of them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Years {
    first: i32,
    last: i32,
}

impl Years {
    pub fn from_text(text: &str) -> Option<Self> {
        let (first, last) = text.split_once("..")?;
        let years = Self {
            first: first.trim().parse().ok()?,
            last: last.trim().parse().ok()?,
        };
        (years.first >= 1000
            && years.last <= 9999
            && (0..100).contains(&years.last.checked_sub(years.first)?))
        .then_some(years)
    }

    /// A period whose year has two digits: its last number, or its first if `year_first` or as in `99Q4`.
    pub fn read(self, text: &str, year_first: bool) -> Option<Reading> {
        let text = without_time(text);
        let is_digit = |c: char| c.is_ascii_digit();
        let starts_with_year = matches!(
            text.as_bytes(),
            [
                b'0'..=b'9',
                b'0'..=b'9',
                b'Q' | b'q' | b'M' | b'm',
                b'0'..=b'9',
                ..
            ]
        );
        let start = if year_first || starts_with_year {
            text.find(is_digit)?
        } else {
            text[..=text.rfind(is_digit)?]
                .trim_end_matches(is_digit)
                .len()
        };
        let (before, rest) = text.split_at(start);
        let after = rest.trim_start_matches(is_digit);
        let digits: i32 = rest[..rest.len() - after.len()]
            .parse()
            .ok()
            .filter(|_| rest.len() - after.len() == 2)?;
        let year = Some(self.first + (digits - self.first).rem_euclid(100))
            .filter(|year| *year <= self.last)?;
        read(&format!(
            "{}{year}{after}",
            before.replace(['\'', '’'], " ").trim_start()
        ))
    }
}

/// The years in which two digits are read, until the user says otherwise.
pub const USUAL_YEARS: &str = "1950..2049";

/// The reading of a cell that nobody has said to be a period, unless it is likelier to be an amount.
pub fn plausible(text: &str) -> Option<Reading> {
    let is_plausible = |reading: &Reading| match reading {
        Reading::Period(period) => (1200..=2200).contains(&period.first_day().parts().0),
        Reading::Serial(_) => reading.proves().is_some(),
        _ => true,
    };
    let text = without_footnotes(text);
    let with_short_year = || {
        Years::from_text(USUAL_YEARS)?
            .read(text, false)
            .filter(|_| !is_numeral(text))
    };
    read(text).or_else(with_short_year).filter(is_plausible)
}

/// The frequency of distinct, sorted dates, if they make it clear.
///
/// Dates stand for longer periods when they keep to one place in their months and one step between them.
pub fn implied_frequency(days: &[Day]) -> Option<Frequency> {
    let month = |day: &Day| Frequency::Monthly.containing(*day);
    let all = |test: &dyn Fn(&Day) -> bool| days.iter().all(test);
    // The first or last working day is up to three days from the month's edge.
    let keeps_its_place = all(&|day| day.0 - month(day).first_day().0 <= 3)
        || all(&|day| month(day).last_day().0 - day.0 <= 3)
        || all(&|day| day.parts().2 == days[0].parts().2);
    let mut steps: Vec<i32> = days
        .windows(2)
        .map(|pair| month(&pair[1]).index - month(&pair[0]).index)
        .collect();
    let within_a_month = steps.contains(&0);
    steps.retain(|step| *step > 0);
    match steps.iter().min() {
        None => within_a_month.then_some(Frequency::Daily),
        Some(_) if !keeps_its_place => within_a_month.then_some(Frequency::Daily),
        Some(1) => Some(Frequency::Monthly),
        Some(12) if steps.iter().all(|step| step % 12 == 0) => Some(Frequency::Annual),
        Some(3) if steps.iter().all(|step| step % 3 == 0) => Some(Frequency::Quarterly),
        Some(_) => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    fn literal(text: &str) -> Option<String> {
        read(text)?.settled(None).map(|period| period.to_string())
    }

    proptest::proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn the_shortcut_for_iso_days_changes_nothing(text in "[0-2][0-9]{3}-[01][0-9]-[0-3][0-9x]") {
            proptest::prop_assert_eq!(read(&text), read_any(&text));
        }
    }

    #[test]
    fn reads_the_usual_spellings() {
        for (expected, spellings) in [
            ("2008", &["2008", "2008.0", "2008 [YR2008]", "YR2008"][..]),
            (
                "2008Q3",
                &[
                    "2008Q3", "2008-Q3", "2008 q3", "Q3 2008", "Q3-2008", "2008:Q3", "3Q2008",
                    "2008T3",
                ],
            ),
            (
                "2008M09",
                &[
                    "2008M09",
                    "2008m9",
                    "2008-09",
                    "2008Sep",
                    "Sept. 2008",
                    "September 2008",
                    "09/2008",
                    "200809",
                    "2008-M09",
                ],
            ),
            (
                "2008-09-15",
                &[
                    "2008-09-15",
                    "20080915",
                    "15/09/2008",
                    "9/15/2008",
                    "15.09.2008",
                    "15sep2008",
                    "Sep 15, 2008",
                    "2008/9/15",
                    "2008-09-15T23:00:00Z",
                    "9/15/2008 4:30 PM",
                ],
            ),
        ] {
            for spelling in spellings {
                assert_eq!(literal(spelling).as_deref(), Some(expected), "{spelling}");
            }
        }
    }

    #[test]
    fn does_not_guess() {
        for text in [
            "01/02/2008",
            "15/09/08",
            "2008.1",
            "2008.10",
            "2008:1",
            "2008Q5",
            "31/02/2008",
            "20083",
            "-2008",
            "total",
            "",
        ] {
            assert_eq!(literal(text), None, "{text}");
        }
        assert_eq!(
            read("01/02/2008")
                .unwrap()
                .settled(Some(DateOrder::DayFirst)),
            Period::day(2008, 2, 1)
        );
    }

    #[test]
    fn infers_a_frequency_only_when_clear() {
        let implied = |dates: &str| {
            let days: Vec<_> = dates
                .split(' ')
                .map(|date| Period::from_literal(date).unwrap().first_day())
                .collect();
            implied_frequency(&days)
        };
        assert_eq!(
            implied("2008-01-31 2008-02-01 2008-02-04"),
            Some(Frequency::Daily)
        );
        assert_eq!(
            implied("2008-04-30 2008-05-30 2008-07-31"),
            Some(Frequency::Monthly)
        );
        assert_eq!(
            implied("2008-01-01 2008-04-01 2008-10-01"),
            Some(Frequency::Quarterly)
        );
        assert_eq!(implied("2007-12-31 2008-12-31"), Some(Frequency::Annual));
        for unclear in [
            "2008-01-01",
            "2008-06-30 2008-12-31",
            "2008-01-09 2008-03-22 2008-04-02",
        ] {
            assert_eq!(implied(unclear), None);
        }
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn any_period_reads_back(day in -700_000..2_900_000, frequency in prop::sample::select(&Frequency::ALL[..])) {
            let period = frequency.containing(Day(day));
            prop_assert_eq!(read(&period.to_string()), Some(Reading::Period(period)));
        }

        #[test]
        fn any_text_is_a_period_in_range_or_none(text in r"([-/.: \[\]TQMé]|[0-9]{1,4}|sep){0,7}") {
            let period = read(&text).and_then(|reading| reading.settled(Some(DateOrder::DayFirst)));
            prop_assert!(period.is_none_or(|period| (1..=9999).contains(&period.first_day().parts().0)));
        }
    }
}
