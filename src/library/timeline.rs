//! What a reader must be told about one entity's rows: their spacing, their holes, and slips in their values.

use std::ops::{Range, RangeInclusive};

use super::Troubles;
use crate::base::words::count;
use crate::methods::markets::slips::{self, Misdated};
use crate::methods::spacing::{Spacing, Survey, standstills};
use crate::panel::{Entity, Frequency, Series, exact};

/// The periods in which an entity has what a step needs.
#[derive(Clone, Copy)]
pub struct Timeline<'a> {
    pub entity: &'a Entity,
    pub frequency: Frequency,
    pub periods: &'a [i32],
}

/// How the rows lie, after "the rows".
fn in_words(spacing: Spacing) -> String {
    match spacing {
        Spacing::DaysAWeek(7) => "cover every calendar day, weekends too".to_owned(),
        Spacing::DaysAWeek(days) => format!("cover {days} days of the week"),
        Spacing::Weeks(weeks) => format!("are {} apart", count(weeks as usize, "week")),
        Spacing::TwiceAMonth => "come twice a month".to_owned(),
        Spacing::Months(months) => format!("are {} apart", count(months as usize, "month")),
        Spacing::Uneven(_) => "are irregular".to_owned(),
    }
}

/// A firm whose debt is always outside this range, for each unit of equity, more likely has a slip of units.
const USUAL_LEVERAGE: RangeInclusive<f64> = 0.05..=300.0;

impl<'a> Timeline<'a> {
    /// All the periods in which a series has the entity.
    pub fn of(entity: &'a Entity, series: &'a Series) -> Self {
        Self {
            entity,
            frequency: series.frequency(),
            periods: series.track(entity).periods(),
        }
    }

    fn warn_at(self, reason: &str, rows: impl IntoIterator<Item = usize>, troubles: &mut Troubles) {
        self.warn_over(
            reason,
            rows.into_iter().map(|row| row..row).collect(),
            troubles,
        );
    }

    fn warn_throughout(self, reason: &str, troubles: &mut Troubles) {
        let all = self.periods.len().checked_sub(1).map(|last| 0..last);
        self.warn_over(reason, all.into_iter().collect(), troubles);
    }
    fn warn_over(self, reason: &str, gaps: Vec<Range<usize>>, troubles: &mut Troubles) {
        for gaps in gaps {
            let [first, last] =
                [gaps.start, gaps.end].map(|row| self.frequency.period(self.periods[row]));
            troubles.warn_over(reason, self.entity, first, last);
        }
    }

    /// Notes a year of another length than the frequency suggests.
    pub fn note_spacing(self, spacing: Spacing, troubles: &mut Troubles) {
        if spacing != Spacing::nominal(self.frequency) {
            let per_year = exact((spacing.per_year() * 100.0).round() / 100.0);
            let reason = format!(
                "the rows {}, so a year counts {per_year} of them",
                in_words(spacing)
            );
            troubles.note(&reason, self.entity, None);
        }
    }

    /// For a step that annualises the changes from row to row.
    pub fn check_spacing(self, troubles: &mut Troubles) {
        self.check_survey(Survey::of(self.frequency, self.periods), troubles);
    }

    /// Likewise for one that keeps to the spacing of the `whole`, but for stretches far from it.
    pub fn check_spacing_around(self, whole: Spacing, troubles: &mut Troubles) {
        let mut survey = Survey::of(self.frequency, self.periods);
        survey.spacings.retain(|own| {
            *own == whole || (own.is_far_from(whole) && !self.frequency.is_regular())
        });
        self.check_survey(survey, troubles);
    }

    fn check_survey(self, survey: Survey, troubles: &mut Troubles) {
        survey
            .spacings
            .into_iter()
            .for_each(|spacing| self.note_spacing(spacing, troubles));
        let reason = "the rows stop for long, as in a suspension, and the move across the gap passes for one step's";
        self.warn_over(reason, survey.breaks, troubles);
        let reason = "the spacing of the rows is irregular or changes, so annual figures are only rough; `resample` evens it out";
        self.warn_over(reason, survey.irregular, troubles);
    }

    /// For a step that pools the rows without annualising them.
    pub fn check_unbroken(self, troubles: &mut Troubles) {
        let reason =
            "the rows stop for long, as in a suspension, and the windows reach across the gap";
        self.warn_over(
            reason,
            Survey::of(self.frequency, self.periods).breaks,
            troubles,
        );
    }

    /// Warns of levels, such as prices, that stand still. `what` names them.
    pub fn check_levels_move(self, what: &str, levels: &[f64], troubles: &mut Troubles) {
        self.check_moves(what, |gap| levels[gap] == levels[gap + 1], troubles);
    }

    /// Warns of any series that repeats one value, as a vendor pads one that has ended.
    pub fn check_padding(self, what: &str, values: &[f64], troubles: &mut Troubles) {
        let reason = format!(
            "{what} stays unchanged for long, as a padded series does, so its links look weaker than they are"
        );
        let still = standstills(self.frequency, self.periods, |gap| {
            values[gap] == values[gap + 1]
        });
        self.warn_over(&reason, still, troubles);
    }

    /// Warns of all that can be wrong with the returns under this option.
    pub fn check_returns(self, option: &str, returns: &[f64], troubles: &mut Troubles) {
        let is_still = |gap: usize| returns[gap + 1] == 0.0 || returns[gap + 1] == returns[gap];
        self.check_moves(&format!("the price behind `{option}`"), is_still, troubles);
        self.check_kind_of_returns(option, returns, troubles);
    }

    /// Likewise, but for prices that stand still.
    pub fn check_kind_of_returns(self, option: &str, returns: &[f64], troubles: &mut Troubles) {
        if slips::look_like_levels(returns) {
            let reason = format!(
                "`{option}` looks like prices or other levels, and not like returns, which `change(log(x))` gives"
            );
            return self.warn_throughout(&reason, troubles);
        }
        self.warn_of_unit_changes(
            &format!("the price behind `{option}`"),
            slips::changes_of_unit_in(returns),
            troubles,
        );
    }

    /// Warns of levels that change their unit. `what` names them.
    pub fn check_unit(self, what: &str, levels: &[f64], troubles: &mut Troubles) {
        self.warn_of_unit_changes(what, slips::changes_of_unit(levels), troubles);
    }

    fn warn_of_unit_changes(
        self,
        what: &str,
        rows: impl IntoIterator<Item = usize>,
        troubles: &mut Troubles,
    ) {
        let reason = format!(
            "{what} jumps over fiftyfold in one step, as when its unit turns from pounds to pence or from thousands to millions"
        );
        self.warn_at(&reason, rows, troubles);
    }

    /// Warns of leaps in levels whose changes are taken for volatility. `what` names them.
    pub fn check_leaps(
        self,
        what: &str,
        levels: &[f64],
        counts: impl Fn(f64) -> bool,
        troubles: &mut Troubles,
    ) {
        // Rows more frequent than months are market values, which do leap.
        if Spacing::of(self.frequency, self.periods).per_year() > 12.5 {
            return self.check_unit(what, levels, troubles);
        }
        let reason = format!(
            "{what} leaps, as in a merger or a change of unit, and the leap passes for volatility"
        );
        let leaps = slips::leaps(levels).into_iter();
        self.warn_at(
            &reason,
            leaps.filter(|row| counts(levels[*row] - levels[row - 1])),
            troubles,
        );
    }

    /// Warns of a firm's value and its debt, each with its option, that are hardly in one unit.
    pub fn check_leverage(
        self,
        (of_value, values): (&str, &[f64]),
        (of_debt, debts): (&str, &[f64]),
        troubles: &mut Troubles,
    ) {
        self.check_unit(&format!("`{of_value}`"), values, troubles);
        self.check_unit(&format!("`{of_debt}`"), debts, troubles);
        let leverages = || debts.iter().zip(values).map(|(debt, value)| debt / value);
        let (least, most) = USUAL_LEVERAGE.into_inner();
        let size = if leverages().all(|leverage| leverage > most) {
            format!("over {most}")
        } else if leverages().all(|leverage| leverage > 0.0 && leverage < least) {
            format!("under {least}")
        } else {
            return;
        };
        let reason =
            format!("`{of_debt}` is always {size} times `{of_value}`, so their units may differ");
        self.warn_throughout(&reason, troubles);
    }

    /// Warns if the market's returns, under this option, seem to belong to the row before or after the firm's.
    pub fn check_dates_agree(
        self,
        option: &str,
        firm: &[f64],
        market: &[f64],
        troubles: &mut Troubles,
    ) {
        let (row, side) = match slips::misdated(firm, market) {
            _ if slips::look_like_levels(firm) => return,
            Some(Misdated::Late) => ("next", "late"),
            Some(Misdated::Early) => ("previous", "early"),
            None => return,
        };
        let unit = self.frequency.unit();
        let reason = format!(
            "the returns go with the {row} row of `{option}` far more than with the same, so it seems dated a {unit} {side}, or closes in another time zone"
        );
        self.warn_throughout(&reason, troubles);
    }

    fn check_moves(self, what: &str, is_still: impl Fn(usize) -> bool, troubles: &mut Troubles) {
        let reason = format!(
            "{what} stays unchanged for long, as a stale quote does, so the risk looks lower than it is"
        );
        self.warn_over(
            &reason,
            standstills(self.frequency, self.periods, is_still),
            troubles,
        );
    }

    /// Warns, for this reason, of each run of periods that a calendar expects and the entity lacks.
    pub fn warn_of_holes(self, reason: &str, troubles: &mut Troubles) {
        for pair in self
            .periods
            .windows(2)
            .filter(|pair| self.frequency.is_regular() && pair[1] > pair[0] + 1)
        {
            let [first, last] =
                [pair[0] + 1, pair[1] - 1].map(|period| self.frequency.period(period));
            troubles.warn_over(reason, self.entity, first, last);
        }
    }
}
