//! Frequencies, periods and ranges of periods.

use std::fmt;
use std::ops::RangeInclusive;

use jiff::SignedDuration;
use jiff::civil::{Date, date};

use crate::base::words::term;
use crate::base::{Catalogue, Meaning, Text, ToText, choices, say, text};

choices! {
    /// From the highest frequency to the lowest.
    pub enum Frequency {
        Daily = "daily",
        /// ISO weeks, from Monday to Sunday.
        Weekly = "weekly",
        Monthly = "monthly",
        Quarterly = "quarterly",
        Annual = "annual",
    }
    besides {
        /// Of values that hold in every period. It has one period, [`Period::EVERY`], within which all days fall.
        Timeless = "timeless"
    }
}

impl Frequency {
    /// What one period is called.
    pub fn unit(self) -> &'static str {
        ["day", "week", "month", "quarter", "year", "period"][self as usize]
    }

    /// That in a sentence, and its plural.
    pub fn units(self) -> (Text, Text) {
        (term(self.unit()), term(&format!("{}s", self.unit())))
    }

    /// Periods in a year, which has 252 trading days. To annualise, take the spacing of the rows instead.
    pub fn per_year(self) -> usize {
        [252, 52, 12, 4, 1, 1][self as usize]
    }

    /// Whether every period is expected, so that an absent one is a hole. Days are not.
    pub fn is_regular(self) -> bool {
        self != Self::Daily
    }

    pub fn is_timeless(self) -> bool {
        self == Self::Timeless
    }

    pub fn period(self, index: i32) -> Period {
        Period {
            frequency: self,
            index,
        }
    }

    /// The period in which `day` falls.
    pub fn containing(self, day: Day) -> Period {
        self.period(match self.months() {
            _ if self.is_timeless() => 0,
            None if self == Self::Weekly => (day.0 + DAYS_SINCE_MONDAY).div_euclid(7),
            None => day.0,
            Some(months) => {
                let (year, month, _) = day.parts();
                (year * 12 + month - 1).div_euclid(months)
            }
        })
    }

    /// The latest period that has ended by the end of `day`.
    pub fn ended_by(self, day: Day) -> Period {
        if self.is_timeless() {
            return Period::EVERY;
        }
        self.containing(Day(day.0 + 1)).plus(-1)
    }

    fn months(self) -> Option<i32> {
        (self >= Self::Monthly).then(|| 12 / self.per_year() as i32)
    }
}

impl fmt::Display for Frequency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// A calendar day, counted from 1970-01-01.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Day(pub i32);

const EPOCH: Date = date(1970, 1, 1);
/// Day 0 is a Thursday.
const DAYS_SINCE_MONDAY: i32 = 3;

impl Day {
    /// `None` when there is no such day.
    pub fn new(year: i32, month: i32, day: i32) -> Option<Self> {
        let date = Date::new(
            year.try_into().ok()?,
            month.try_into().ok()?,
            day.try_into().ok()?,
        )
        .ok()?;
        Some(Self((date.duration_since(EPOCH).as_hours() / 24) as i32))
    }

    /// Year, month and day of the month.
    pub fn parts(self) -> (i32, i32, i32) {
        // The calendar repeats every 400 years, which keeps shifted periods within jiff's range.
        const CYCLE: i32 = 146_097;
        let hours = SignedDuration::from_hours(i64::from(self.0.rem_euclid(CYCLE)) * 24);
        let date = EPOCH.saturating_add(hours);
        (
            i32::from(date.year()) + 400 * self.0.div_euclid(CYCLE),
            date.month().into(),
            date.day().into(),
        )
    }

    /// From 0 for Monday to 6 for Sunday.
    pub fn weekday(self) -> usize {
        (self.0 + DAYS_SINCE_MONDAY).rem_euclid(7) as usize
    }

    pub fn weekday_name(self) -> &'static str {
        [
            "Monday",
            "Tuesday",
            "Wednesday",
            "Thursday",
            "Friday",
            "Saturday",
            "Sunday",
        ][self.weekday()]
    }

    /// Whether these are the working days of a week from Sunday to Thursday, as in the Gulf.
    pub fn work_from_sunday(days: impl Iterator<Item = Self>) -> bool {
        let mut counts = [0_usize; 7];
        days.for_each(|day| counts[day.weekday()] += 1);
        let [monday, .., friday, saturday, sunday] = counts;
        monday > 0 && 2 * sunday > monday && 2 * (friday + saturday) < sunday
    }

    fn first_of_month(months_since_year_zero: i32) -> Self {
        let year = months_since_year_zero.div_euclid(12);
        let month = months_since_year_zero.rem_euclid(12);
        let within_cycle =
            Self::new(year.rem_euclid(400), month + 1, 1).expect("every month has a first day");
        Self(
            within_cycle
                .0
                .saturating_add(year.div_euclid(400).saturating_mul(146_097)),
        )
    }
}

/// One day, week, month, quarter or year. Consecutive periods have consecutive indices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Period {
    pub frequency: Frequency,
    pub index: i32,
}

impl Period {
    /// The period of a value that holds in all. It is written as a blank.
    pub const EVERY: Self = Self {
        frequency: Frequency::Timeless,
        index: 0,
    };
    /// A hint on how to write one.
    pub const SPELLINGS: &str = "periods look like 2008, 2008Q3, 2008M09 and 2008-09-15";

    /// The `number`-th month or quarter of a year, from 1. `None` when there is none.
    pub fn within_year(frequency: Frequency, year: i32, number: i32) -> Option<Self> {
        let per_year = frequency.per_year() as i32;
        ((1..=9999).contains(&year) && (1..=per_year).contains(&number))
            .then(|| frequency.period(year * per_year + number - 1))
    }

    /// The ISO week of this number. The first is that of 4 January, and some years have a 53rd.
    pub fn week(year: i32, number: i32) -> Option<Self> {
        let first = Frequency::Weekly.containing(Self::day(year, 1, 4)?.first_day());
        Some(first.plus(number.checked_sub(1)?))
            .filter(|week| (1..=53).contains(&number) && week.iso_week() == (year, number))
    }

    /// A week belongs to the year of its Thursday.
    fn iso_week(self) -> (i32, i32) {
        let thursday = Day(self.index.saturating_mul(7));
        let year = Frequency::Annual.containing(thursday);
        (year.index, (thursday.0 - year.first_day().0) / 7 + 1)
    }

    pub fn year(year: i32) -> Option<Self> {
        Self::within_year(Frequency::Annual, year, 1)
    }

    pub fn day(year: i32, month: i32, day: i32) -> Option<Self> {
        Day::new(year, month, day)
            .filter(|_| year >= 1)
            .map(|day| Frequency::Daily.period(day.0))
    }

    /// Reads the language's own spellings: `2008`, `2008Q3`, `2008M09`, `2008W38`, `2008-09-15`.
    pub fn from_literal(text: &str) -> Option<Self> {
        let number = |digits: &str| {
            digits
                .bytes()
                .all(|b| b.is_ascii_digit())
                .then(|| digits.parse().ok())?
        };
        let year = number(text.get(..4)?)?;
        match (text.get(4..5), text.get(5..).unwrap_or("")) {
            (None, _) if text.len() == 4 => Self::year(year),
            (Some("Q" | "q"), rest) => Self::within_year(Frequency::Quarterly, year, number(rest)?),
            (Some("M" | "m"), rest) => Self::within_year(Frequency::Monthly, year, number(rest)?),
            (Some("W" | "w"), rest) => Self::week(year, number(rest)?),
            (Some("-"), rest) => {
                let (month, day) = rest.split_once('-')?;
                Self::day(year, number(month)?, number(day)?)
            }
            _ => None,
        }
    }

    #[must_use]
    pub fn plus(self, periods: i32) -> Self {
        self.frequency.period(self.index.saturating_add(periods))
    }

    pub fn first_day(self) -> Day {
        match self.frequency.months() {
            // It is known before any other.
            _ if self.frequency.is_timeless() => Day(i32::MIN / 4),
            None if self.frequency == Frequency::Weekly => Day(self
                .index
                .saturating_mul(7)
                .saturating_sub(DAYS_SINCE_MONDAY)),
            None => Day(self.index),
            Some(months) => Day::first_of_month(self.index.saturating_mul(months)),
        }
    }

    pub fn last_day(self) -> Day {
        Day(self.plus(1).first_day().0 - 1)
    }
}

impl Meaning for Period {
    fn in_words(&self, catalogue: &Catalogue) -> String {
        let english = self.to_string();
        if catalogue.is_english() {
            return english;
        }
        let parts: Vec<&str> = english.split(['-', 'W', 'M', 'Q']).collect();
        let words = match (self.frequency, &parts[..]) {
            (Frequency::Daily, [year, month, day]) => say!("period-day", year, month, day),
            (Frequency::Weekly, [year, week]) => say!("period-week", year, week),
            (Frequency::Monthly, [year, month]) => say!(
                "period-month",
                year,
                month = catalogue.phrase(&format!("month-{month}"))
            ),
            (Frequency::Quarterly, [year, quarter]) => say!("period-quarter", year, quarter),
            _ => return english,
        };
        words.in_words(catalogue)
    }
}

impl ToText for Period {
    fn text(&self) -> Text {
        Text::of(*self)
    }
}

impl ToText for PeriodRange {
    fn text(&self) -> Text {
        if self.first == self.last {
            self.first.text()
        } else {
            text![self.first, "..", self.last]
        }
    }
}

impl fmt::Display for Period {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let index = self.index;
        match self.frequency {
            Frequency::Daily => {
                let (year, month, day) = Day(index).parts();
                write!(f, "{year:04}-{month:02}-{day:02}")
            }
            Frequency::Weekly => {
                let (year, week) = self.iso_week();
                write!(f, "{year:04}W{week:02}")
            }
            Frequency::Monthly => write!(
                f,
                "{:04}M{:02}",
                index.div_euclid(12),
                index.rem_euclid(12) + 1
            ),
            Frequency::Quarterly => {
                write!(f, "{:04}Q{}", index.div_euclid(4), index.rem_euclid(4) + 1)
            }
            Frequency::Annual => write!(f, "{index:04}"),
            Frequency::Timeless => Ok(()),
        }
    }
}

/// From the start of one period to the end of another, of any frequencies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PeriodRange {
    pub first: Period,
    pub last: Period,
}

impl PeriodRange {
    /// `None` when it ends before it starts.
    pub fn new(first: Period, last: Period) -> Option<Self> {
        (first == last || first.first_day() <= last.last_day()).then_some(Self { first, last })
    }

    /// The periods that lie wholly inside.
    pub fn inside(self, frequency: Frequency) -> RangeInclusive<i32> {
        if frequency.is_timeless() {
            return 0..=0;
        }
        let before = frequency.containing(Day(self.first.first_day().0 - 1));
        before.index + 1..=frequency.ended_by(self.last.last_day()).index
    }

    /// The periods that have a day inside.
    pub fn touched(self, frequency: Frequency) -> RangeInclusive<i32> {
        frequency.containing(self.first.first_day()).index
            ..=frequency.containing(self.last.last_day()).index
    }

    /// The higher of its ends' frequencies.
    pub fn frequency(self) -> Frequency {
        self.first.frequency.min(self.last.frequency)
    }
}

impl fmt::Display for PeriodRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.first == self.last {
            self.first.fmt(f)
        } else {
            write!(f, "{}..{}", self.first, self.last)
        }
    }
}

/// The warning where days that [work from Sunday](Day::work_from_sunday) are gathered into weeks.
pub const WEEK_FROM_SUNDAY: Text = say!("calendar-week-from-sunday");

#[cfg(test)]
mod tests {
    use super::*;

    fn period(text: &str) -> Period {
        Period::from_literal(text).unwrap()
    }

    #[test]
    fn literals_round_trip() {
        for text in [
            "2008",
            "2008Q3",
            "2008M09",
            "2008-09-15",
            "1661-02-28",
            "9999-12-31",
            "2000-02-29",
        ] {
            assert_eq!(period(text).to_string(), text);
        }
        for text in [
            "2008Q5",
            "2008M13",
            "1900-02-29",
            "08Q1",
            "2008Q",
            "2008é",
            "2008Q+1",
            "0000",
        ] {
            assert_eq!(Period::from_literal(text), None, "{text}");
        }
    }

    #[test]
    fn periods_know_their_days() {
        assert_eq!(
            period("2008Q1").last_day(),
            period("2008-03-31").first_day()
        );
        assert_eq!(period("9999").last_day(), period("9999-12-31").first_day());
        assert_eq!(
            Frequency::Quarterly.ended_by(period("2008M05").last_day()),
            period("2008Q1")
        );
        assert_eq!(
            Frequency::Quarterly.ended_by(period("2008M06").last_day()),
            period("2008Q2")
        );
    }

    #[test]
    fn ranges_convert_between_frequencies() {
        let range = PeriodRange::new(period("2007M02"), period("2008")).unwrap();
        assert_eq!(
            range.inside(Frequency::Quarterly),
            period("2007Q2").index..=period("2008Q4").index
        );
        assert_eq!(
            range.touched(Frequency::Quarterly),
            period("2007Q1").index..=period("2008Q4").index
        );
    }
}
