//! How far apart an entity's rows are, which decides how many of them make a year.
//!
//! A series' frequency does not tell: weekly rows have dates and so are daily, and a firm that reports twice a
//! year has every other quarter. The usual gap between the rows does, and holidays do not move it.

use std::ops::Range;

use crate::math::lanes::vectorised;
use crate::panel::{Day, Frequency};

const DAYS_IN_YEAR: f64 = 365.25;
const DAYS_IN_MONTH: f64 = DAYS_IN_YEAR / 12.0;
/// Gaps that tell a spacing, when a window has fewer.
const FEWEST_GAPS: usize = 12;
/// Gaps that tell the days of the week on which a market is open. A survey takes them in blocks of this size.
const BLOCK: usize = 60;
/// The longest that holidays close a market, in days. China's new year has taken 18.
const LONGEST_HOLIDAY: f64 = 20.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spacing {
    /// On this many days of the week, from 2 to 7.
    DaysAWeek(u8),
    Weeks(i32),
    TwiceAMonth,
    Months(i32),
    /// No regular one, but this many days on average.
    Uneven(f64),
}

fn gaps(periods: &[i32]) -> impl ExactSizeIterator<Item = i32> + Clone {
    periods.windows(2).map(|pair| pair[1] - pair[0])
}

/// The lower median. It is 1 without a gap.
fn median_gap(periods: &[i32]) -> i32 {
    // Gaps are at least 1, so rows that span under one and a half times their number have mostly that.
    let span = periods
        .last()
        .zip(periods.first())
        .map_or(0, |(last, first)| last.abs_diff(*first));
    if 2 * span as usize <= 3 * gaps(periods).len() {
        return 1;
    }
    let mut gaps: Vec<i32> = gaps(periods).collect();
    let middle = (gaps.len() - 1) / 2;
    *gaps.select_nth_unstable(middle).1
}

fn last_rows(periods: &[i32], gaps: usize) -> &[i32] {
    &periods[periods.len().saturating_sub(gaps + 1)..]
}

vectorised! {
    /// How many of the rising days fall on each day of the week.
    fn rows_by_weekday(days: &[i32]) -> [usize; 7] {
        let mut rows_on = [0; 7];
        // One byte of a word counts each weekday, so that no count waits for the memory of the last.
        for days in days.chunks(usize::from(u8::MAX)) {
            let monday = days[0] - Day(days[0]).weekday() as i32;
            let mut counts = 0u64;
            for day in days {
                counts += 1 << (8 * (day.abs_diff(monday) % 7));
            }
            for (rows, count) in rows_on.iter_mut().zip(counts.to_le_bytes()) {
                *rows += usize::from(count);
            }
        }
        rows_on
    }
}

fn is_near(gap: f64, usual: f64) -> bool {
    (gap - usual).abs() <= 1.0 + 0.25 * usual
}

impl Spacing {
    pub const TRADING_DAYS: Self = Self::DaysAWeek(5);

    /// What the frequency alone suggests.
    pub fn nominal(frequency: Frequency) -> Self {
        if frequency.is_regular() {
            Self::every(1, frequency)
        } else {
            Self::TRADING_DAYS
        }
    }

    /// A row in every so many periods of a regular frequency.
    fn every(periods: i32, frequency: Frequency) -> Self {
        match frequency {
            Frequency::Weekly => Self::Weeks(periods),
            _ => Self::Months(periods * 12 / frequency.per_year() as i32),
        }
    }

    /// Of all these rows.
    pub fn of(frequency: Frequency, periods: &[i32]) -> Self {
        Self::of_last(frequency, periods, periods.len())
    }

    /// Of the rows so far, where no window is known yet.
    pub fn recent(frequency: Frequency, periods: &[i32]) -> Self {
        Self::of_last(frequency, periods, BLOCK)
    }

    /// Of the window of the last `changes`. A short window looks at earlier rows too, but never at later ones.
    pub fn of_last(frequency: Frequency, periods: &[i32], changes: usize) -> Self {
        let window = last_rows(periods, changes.max(FEWEST_GAPS));
        let usual = median_gap(window);
        if frequency.is_regular() {
            return Self::every(usual, frequency);
        }
        let regular = if usual <= 4 {
            Self::within_weeks(last_rows(periods, changes.max(BLOCK)), usual)
        } else {
            Self::over_weeks(window, usual)
        };
        regular.unwrap_or_else(|| {
            Self::Uneven(
                f64::from(window[window.len() - 1] - window[0]) / gaps(window).len() as f64,
            )
        })
    }

    /// Rows on certain days of the week.
    fn within_weeks(days: &[i32], usual_gap: i32) -> Option<Self> {
        let rows_on = rows_by_weekday(days);
        let span = days
            .last()
            .zip(days.first())
            .map_or(0, |(last, first)| last - first);
        if span < 21 {
            // Too few to tell a holiday from a day that is always closed.
            let has_weekend = rows_on[5] > 0 && rows_on[6] > 0 && gaps(days).all(|gap| gap == 1);
            return Some(Self::DaysAWeek(if has_weekend { 7 } else { 5 }));
        }
        let most = rows_on.into_iter().max()?;
        let open = rows_on.into_iter().filter(|rows| 4 * rows > most).count() as u8;
        (open >= 2 && (open < 5 || usual_gap == 1)).then_some(Self::DaysAWeek(open))
    }

    /// Rows that are a week or more apart.
    fn over_weeks(days: &[i32], usual_gap: i32) -> Option<Self> {
        let usual = f64::from(usual_gap);
        let near = gaps(days)
            .filter(|gap| is_near(f64::from(*gap), usual))
            .count();
        if 3 * near < 2 * gaps(days).len() {
            return None;
        }
        let months = (usual / DAYS_IN_MONTH).round();
        match usual_gap {
            6..=8 => Some(Self::Weeks(1)),
            13..=14 => Some(Self::Weeks(2)),
            15..=17 => Some(Self::TwiceAMonth),
            // The last Fridays of months are four weeks apart too, but five in every third.
            28 if near >= 6 && gaps(days).all(|gap| gap < 33 && gap != 31) => Some(Self::Weeks(4)),
            26.. if (usual - months * DAYS_IN_MONTH).abs() <= 7.0 => {
                Some(Self::Months(months as i32))
            }
            _ => None,
        }
    }

    /// Rows in a year. One of five trading days a week has 252.
    pub fn per_year(self) -> f64 {
        match self {
            Self::DaysAWeek(7) => 365.0,
            Self::DaysAWeek(6) => 302.0,
            Self::DaysAWeek(5) => 252.0,
            Self::DaysAWeek(days) => 52.0 * f64::from(days),
            Self::Weeks(weeks) => 52.0 / f64::from(weeks),
            Self::TwiceAMonth => 24.0,
            Self::Months(months) => 12.0 / f64::from(months),
            Self::Uneven(days) => DAYS_IN_YEAR / days,
        }
    }

    /// Whether one has under half the rows of the other. Holidays and holes do not go so far.
    pub fn is_far_from(self, other: Self) -> bool {
        !(0.5..=2.0).contains(&(self.per_year() / other.per_year()))
    }

    /// The spacing at one of the rows that have this one as a whole: the same, unless the last few are far from it.
    pub fn at(self, frequency: Frequency, periods: &[i32], row: usize) -> Self {
        let so_far = &periods[..periods.len().min(row.max(FEWEST_GAPS) + 1)];
        let recent = last_rows(so_far, FEWEST_GAPS);
        let mean_gap = f64::from(recent[recent.len() - 1] - recent[0]) / gaps(recent).len() as f64;
        if frequency.is_regular() || !Self::Uneven(mean_gap).is_far_from(self) {
            return self;
        }
        Some(Self::of_last(frequency, so_far, FEWEST_GAPS))
            .filter(|own| own.is_far_from(self))
            .unwrap_or(self)
    }

    /// The whole number of changes nearest to a year, and at least one.
    pub fn year(self) -> usize {
        (self.per_year().round() as usize).max(1)
    }

    /// Likewise for a month. One of trading days has 22, as is the custom.
    pub fn month(self) -> usize {
        if self == Self::TRADING_DAYS {
            22
        } else {
            ((self.per_year() / 12.0).round() as usize).max(1)
        }
    }

    /// By how much to shift a track to reach the row before: periods of a calendar, or one observed day.
    pub fn step(self, frequency: Frequency) -> i32 {
        match self {
            Self::Months(months) if frequency.is_regular() => {
                months * frequency.per_year() as i32 / 12
            }
            _ => 1,
        }
    }

    /// The days on which the rows after the last of `days` are to be expected.
    pub fn days_after(self, days: &[i32], count: usize) -> Vec<i32> {
        let last = Day(days[days.len() - 1]);
        let steps = 1..=count as i32;
        match self {
            Self::DaysAWeek(_) => {
                let rows_on = rows_by_weekday(last_rows(days, BLOCK));
                let most = rows_on.into_iter().max().unwrap_or(0);
                (last.0 + 1..)
                    .filter(|day| 4 * rows_on[Day(*day).weekday()] > most)
                    .take(count)
                    .collect()
            }
            Self::Months(months) => {
                let month = Frequency::Monthly.containing(last);
                let is_at_end = month.last_day().0 - last.0 <= 3;
                let same_day = |step: i32| {
                    let later = month.plus(step * months);
                    let end = later.last_day().0;
                    if is_at_end {
                        end
                    } else {
                        end.min(later.first_day().0 + last.0 - month.first_day().0)
                    }
                };
                steps.map(same_day).collect()
            }
            Self::Weeks(weeks) => steps.map(|step| last.0 + 7 * weeks * step).collect(),
            Self::TwiceAMonth | Self::Uneven(_) => steps
                .map(|step| last.0 + (f64::from(step) * self.days()).round() as i32)
                .collect(),
        }
    }

    fn days(self) -> f64 {
        DAYS_IN_YEAR / self.per_year()
    }
}

/// What a reader should know about an entity's rows. Each range holds the positions of gaps: gap `i` lies
/// between the rows `i` and `i + 1`.
#[derive(Debug, Default, PartialEq)]
pub struct Survey {
    /// The regular spacings that occur.
    pub spacings: Vec<Spacing>,
    /// Gaps far longer than the others around them, such as a suspension of trading.
    pub breaks: Vec<Range<usize>>,
    /// Stretches without a regular spacing, or with another than most rows have.
    pub irregular: Vec<Range<usize>>,
}

impl Survey {
    pub fn of(frequency: Frequency, periods: &[i32]) -> Self {
        let mut survey = Self::default();
        let overall = Spacing::of(frequency, periods);
        let days_in_period = if frequency.is_regular() {
            Spacing::nominal(frequency).days()
        } else {
            1.0
        };
        let lengths: Vec<f64> = gaps(periods)
            .map(|gap| f64::from(gap) * days_in_period)
            .collect();
        let blocks = (lengths.len() / BLOCK).max(1).min(lengths.len());
        for block in 0..blocks {
            let positions = block * BLOCK..if block + 1 == blocks {
                lengths.len()
            } else {
                (block + 1) * BLOCK
            };
            let spacing = Spacing::of(frequency, &periods[positions.start..=positions.end]);
            let is_uneven = matches!(spacing, Spacing::Uneven(_));
            let longest = LONGEST_HOLIDAY.max(spacing.days() * if is_uneven { 5.0 } else { 1.6 });
            let (breaks, usual): (Vec<usize>, Vec<usize>) =
                positions.clone().partition(|gap| lengths[*gap] > longest);
            survey
                .breaks
                .extend(breaks.into_iter().map(|gap| gap..gap + 1));
            if !is_uneven && !survey.spacings.contains(&spacing) {
                survey.spacings.push(spacing);
            }
            let usual: Vec<f64> = usual.into_iter().map(|gap| lengths[gap]).collect();
            if spacing != overall || !keep_to(spacing, &usual) {
                match survey
                    .irregular
                    .last_mut()
                    .filter(|last| last.end == positions.start)
                {
                    Some(last) => last.end = positions.end,
                    None => survey.irregular.push(positions),
                }
            }
        }
        survey
    }
}

/// Whether gaps of these lengths in days are what the spacing leads one to expect, give or take holidays.
fn keep_to(spacing: Spacing, lengths: &[f64]) -> bool {
    match spacing {
        Spacing::Uneven(_) => false,
        Spacing::DaysAWeek(_) => {
            let expected_rows = lengths.iter().sum::<f64>() / spacing.days();
            lengths.len() < 30 || lengths.len() as f64 >= 0.75 * expected_rows
        }
        _ => {
            // One is forgiven, since the last row may be the day of the download.
            let odd = lengths
                .iter()
                .filter(|length| !is_near(**length, spacing.days()))
                .count();
            odd <= 1 || 5 * odd <= lengths.len()
        }
    }
}

/// The gaps over which a value stands still for at least four rows and two weeks, as when a vendor repeats the
/// last price of a delisted share. `is_still` takes the position of a gap.
pub fn standstills(
    frequency: Frequency,
    periods: &[i32],
    is_still: impl Fn(usize) -> bool,
) -> Vec<Range<usize>> {
    let mut found = Vec::new();
    let mut start = 0;
    for end in 0..periods.len() {
        if end + 1 < periods.len() && is_still(end) {
            continue;
        }
        if end - start >= 4 && (frequency.is_regular() || periods[end] - periods[start] >= 14) {
            found.push(start..end);
        }
        start = end + 1;
    }
    found
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::math::random::Seed;

    /// The days of 2015 to 2020 that `keep` accepts.
    fn days(keep: impl Fn(Day) -> bool) -> Vec<i32> {
        (Day::new(2015, 1, 1).unwrap().0..Day::new(2021, 1, 1).unwrap().0)
            .filter(|day| keep(Day(*day)))
            .collect()
    }

    fn ends_month(day: Day) -> bool {
        Day(day.0 + 1).parts().2 == 1
    }

    #[test]
    fn quick_counts_of_weekdays_and_the_median_gap_are_the_plain_ones() {
        let mut random = crate::math::random::Seed::new(1, "gaps").stream(0);
        for (count, widest) in [(2, 3), (40, 2), (41, 2), (255, 1), (2000, 3), (600, 9)] {
            let next = |day: &i32| Some(day + 1 + random.below(widest) as i32);
            let days: Vec<i32> = std::iter::successors(Some(-300), next)
                .take(count)
                .collect();
            let on = |weekday| {
                days.iter()
                    .filter(|day| Day(**day).weekday() == weekday)
                    .count()
            };
            assert_eq!(rows_by_weekday(&days), std::array::from_fn(on));
            let mut sorted: Vec<i32> = gaps(&days).collect();
            sorted.sort_unstable();
            assert_eq!(median_gap(&days), sorted[(sorted.len() - 1) / 2]);
        }
        let mondays: Vec<i32> = (0..600).map(|week| 7 * week).collect();
        assert_eq!(rows_by_weekday(&mondays).into_iter().max(), Some(600));
    }

    #[test]
    fn each_regular_spacing_has_its_year() {
        let month = |day: Day| day.parts().1;
        let cases = [
            (days(|_| true), 365.0),
            (days(|day| day.weekday() < 6), 302.0),
            (days(|day| day.weekday() < 5), 252.0),
            (days(|day| ![4, 5].contains(&day.weekday())), 252.0),
            (days(|day| [0, 3].contains(&day.weekday())), 104.0),
            (days(|day| day.weekday() == 4), 52.0),
            (days(|day| day.0 % 14 == 0), 26.0),
            (days(|day| ends_month(day) || day.parts().2 == 15), 24.0),
            (days(|day| day.0 % 28 == 0), 13.0),
            (days(ends_month), 12.0),
            (
                days(|day| day.weekday() == 4 && month(Day(day.0 + 7)) != month(day)),
                12.0,
            ),
            (days(|day| ends_month(day) && month(day) % 3 == 0), 4.0),
            (days(|day| ends_month(day) && month(day) % 6 == 0), 2.0),
            (days(|day| ends_month(day) && month(day) == 12), 1.0),
        ];
        for (days, per_year) in cases {
            let spacing = Spacing::of(Frequency::Daily, &days);
            assert_eq!(spacing.per_year(), per_year);
            assert_eq!(
                Survey::of(Frequency::Daily, &days),
                Survey {
                    spacings: vec![spacing],
                    ..Survey::default()
                }
            );
        }
        assert_eq!(
            Spacing::of(Frequency::Quarterly, &[1, 3, 5, 7, 8]).per_year(),
            2.0
        );
    }

    #[test]
    fn the_day_of_a_download_is_no_irregularity() {
        let mut months = days(|day| day.parts().2 == 1);
        months.push(months[months.len() - 1] + 9);
        assert_eq!(
            Spacing::of_last(Frequency::Daily, &months, 2),
            Spacing::Months(1)
        );
        assert!(Survey::of(Frequency::Daily, &months).irregular.is_empty());
    }

    #[test]
    fn a_change_of_spacing_is_irregular_and_each_window_has_its_own() {
        let switch = Day::new(2019, 1, 1).unwrap();
        let rows = days(|day| day.weekday() == 4 || (day >= switch && day.weekday() < 5));
        assert_eq!(
            Spacing::of_last(Frequency::Daily, &rows[..200], 52),
            Spacing::Weeks(1)
        );
        assert_eq!(
            Spacing::of_last(Frequency::Daily, &rows, 250),
            Spacing::TRADING_DAYS
        );
        assert_eq!(Survey::of(Frequency::Daily, &rows).irregular[0].start, 0);
    }

    #[test]
    fn rows_at_random_count_at_their_mean_gap() {
        let mut random = Seed::new(1, "rows").stream(0);
        let rows: Vec<i32> = (0..4000).filter(|_| random.below(12) == 0).collect();
        assert!((Spacing::of(Frequency::Daily, &rows).per_year() - 365.25 / 12.0).abs() < 3.0);
        assert!(!Survey::of(Frequency::Daily, &rows).irregular.is_empty());
    }

    #[test]
    fn later_rows_keep_the_spacing() {
        let keeps: [&dyn Fn(Day) -> bool; 4] = [
            &|day| day.weekday() < 5,
            &|day| day.weekday() == 4,
            &ends_month,
            &|day| day.parts().2 == 10,
        ];
        for keep in keeps {
            let rows = days(keep);
            let (known, later) = rows.split_at(rows.len() - 8);
            assert_eq!(
                Spacing::of(Frequency::Daily, known).days_after(known, 8),
                later
            );
        }
    }

    #[test]
    fn a_standstill_takes_two_weeks() {
        let rows = days(|day| day.weekday() < 5);
        let still = |gap: usize| (10..15).contains(&gap) || gap + 21 >= rows.len();
        assert_eq!(
            standstills(Frequency::Daily, &rows, still),
            vec![rows.len() - 21..rows.len() - 1; 1]
        );
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn holidays_change_nothing(seed in 0..1000u64, changes in 1..300usize, end in 30..1400usize) {
            let mut random = Seed::new(seed, "holidays").stream(0);
            let mut rows = days(|day| day.weekday() < 5 && !(day.parts().1 == 2 && day.parts().2 <= 14));
            rows.retain(|_| random.below(40) > 0);
            prop_assert_eq!(Spacing::of_last(Frequency::Daily, &rows[..end], changes), Spacing::TRADING_DAYS);
            prop_assert!(Survey::of(Frequency::Daily, &rows).irregular.is_empty());
        }
    }
}
