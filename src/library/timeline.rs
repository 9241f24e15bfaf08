//! What a reader must be told about one entity's rows: their spacing, their holes, and slips in their values.

use std::ops::{Range, RangeInclusive};

use super::Troubles;
use crate::base::words::count;
use crate::base::{Notices, Text, ToText, say, text};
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
fn in_words(spacing: Spacing) -> Text {
    match spacing {
        Spacing::DaysAWeek(7) => say!("timeline-cover-every-calendar"),
        Spacing::DaysAWeek(days) => say!("timeline-cover-days-week", days),
        Spacing::Weeks(weeks) => say!(
            "timeline-are-apart-weeks",
            weeks = count(weeks as usize, "week")
        ),
        Spacing::TwiceAMonth => say!("timeline-come-twice-month"),
        Spacing::Months(months) => say!(
            "timeline-are-apart-months",
            months = count(months as usize, "month")
        ),
        Spacing::Uneven(_) => say!("are-irregular"),
    }
}

/// A firm whose debt is always outside this range, for each unit of equity, more likely has a slip of units.
const USUAL_LEVERAGE: RangeInclusive<f64> = 0.05..=300.0;

impl<'a> Timeline<'a> {
    pub fn new(entity: &'a Entity, frequency: Frequency, periods: &'a [i32]) -> Self {
        Self {
            entity,
            frequency,
            periods,
        }
    }

    /// All the periods in which a series has the entity.
    pub fn of(entity: &'a Entity, series: &'a Series) -> Self {
        Self::new(entity, series.frequency(), series.track(entity).periods())
    }

    /// [`Self::warn_of_holes`], for each entity of a series.
    pub fn tell_holes(series: &Series, reason: &Text, notices: &mut Notices) {
        let mut troubles = Troubles::default();
        for entity in series.entities() {
            Timeline::of(entity, series).warn_of_holes(reason, &mut troubles);
        }
        troubles.tell(notices);
    }

    fn warn_at(
        self,
        reason: impl ToText,
        rows: impl IntoIterator<Item = usize>,
        troubles: &mut Troubles,
    ) {
        self.warn_over(
            reason,
            rows.into_iter().map(|row| row..row).collect(),
            troubles,
        );
    }

    fn warn_throughout(self, reason: impl ToText, troubles: &mut Troubles) {
        let all = self.periods.len().checked_sub(1).map(|last| 0..last);
        self.warn_over(reason, all.into_iter().collect(), troubles);
    }
    fn warn_over(self, reason: impl ToText, gaps: Vec<Range<usize>>, troubles: &mut Troubles) {
        for gaps in gaps {
            let [first, last] =
                [gaps.start, gaps.end].map(|row| self.frequency.period(self.periods[row]));
            troubles.warn_over(&reason, self.entity, first, last);
        }
    }

    /// Notes a year of another length than the frequency suggests.
    pub fn note_spacing(self, spacing: Spacing, troubles: &mut Troubles) {
        if spacing != Spacing::nominal(self.frequency) {
            let per_year = exact((spacing.per_year() * 100.0).round() / 100.0);
            let reason = say!(
                "timeline-rows-year-counts",
                spacing = in_words(spacing),
                per_year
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
        let reason = say!("timeline-rows-stop-long");
        self.warn_over(reason, survey.breaks, troubles);
        let reason = say!("timeline-spacing-rows-irregular");
        self.warn_over(reason, survey.irregular, troubles);
    }

    /// For a step that pools the rows without annualising them.
    pub fn check_unbroken(self, troubles: &mut Troubles) {
        let reason = say!("timeline-rows-stop-long-suspension");
        self.warn_over(
            reason,
            Survey::of(self.frequency, self.periods).breaks,
            troubles,
        );
    }

    /// Warns of levels, such as prices, that stand still. `what` names them.
    pub fn check_levels_move(self, what: impl ToText, levels: &[f64], troubles: &mut Troubles) {
        self.check_moves(what, |gap| levels[gap] == levels[gap + 1], troubles);
    }

    /// Warns of any series that repeats one value, as a vendor pads one that has ended.
    pub fn check_padding(self, what: impl ToText, values: &[f64], troubles: &mut Troubles) {
        let reason = say!("timeline-stays-unchanged-long", what);
        let still = standstills(self.frequency, self.periods, |gap| {
            values[gap] == values[gap + 1]
        });
        self.warn_over(&reason, still, troubles);
    }

    /// Warns of all that can be wrong with the returns under this option.
    pub fn check_returns(self, option: &str, returns: &[f64], troubles: &mut Troubles) {
        let is_still = |gap: usize| returns[gap + 1] == 0.0 || returns[gap + 1] == returns[gap];
        self.check_moves(say!("timeline-price-behind", option), is_still, troubles);
        self.check_kind_of_returns(option, returns, troubles);
    }

    /// Likewise, but for prices that stand still.
    pub fn check_kind_of_returns(self, option: &str, returns: &[f64], troubles: &mut Troubles) {
        if slips::look_like_levels(returns) {
            let reason = say!("timeline-looks-like-prices", option);
            return self.warn_throughout(&reason, troubles);
        }
        self.warn_of_unit_changes(
            say!("timeline-price-behind", option),
            slips::changes_of_unit_in(returns),
            troubles,
        );
    }

    /// Warns of levels that change their unit. `what` names them.
    pub fn check_unit(self, what: impl ToText, levels: &[f64], troubles: &mut Troubles) {
        self.warn_of_unit_changes(what, slips::changes_of_unit(levels), troubles);
    }

    fn warn_of_unit_changes(
        self,
        what: impl ToText,
        rows: impl IntoIterator<Item = usize>,
        troubles: &mut Troubles,
    ) {
        let reason = say!("timeline-jumps-over-fiftyfold", what);
        self.warn_at(&reason, rows, troubles);
    }

    /// Warns of leaps in levels whose changes are taken for volatility. `what` names them.
    pub fn check_leaps(
        self,
        what: impl ToText,
        levels: &[f64],
        counts: impl Fn(f64) -> bool,
        troubles: &mut Troubles,
    ) {
        // Rows more frequent than months are market values, which do leap.
        if Spacing::of(self.frequency, self.periods).per_year() > 12.5 {
            return self.check_unit(what, levels, troubles);
        }
        let reason = say!("timeline-leaps-merger-change", what);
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
        self.check_unit(text!["`", of_value, "`"], values, troubles);
        self.check_unit(text!["`", of_debt, "`"], debts, troubles);
        let leverages = || debts.iter().zip(values).map(|(debt, value)| debt / value);
        let (least, most) = USUAL_LEVERAGE.into_inner();
        let size = if leverages().all(|leverage| leverage > most) {
            say!("timeline-over-most", most)
        } else if leverages().all(|leverage| leverage > 0.0 && leverage < least) {
            say!("timeline-under-least", least)
        } else {
            return;
        };
        let reason = say!("timeline-always-times-their", of_debt, size, of_value);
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
        let (unit, _) = self.frequency.units();
        let reason = match slips::misdated(firm, market) {
            _ if slips::look_like_levels(firm) => return,
            Some(Misdated::Late) => say!("timeline-dated-late", option, unit),
            Some(Misdated::Early) => say!("timeline-dated-early", option, unit),
            None => return,
        };
        self.warn_throughout(&reason, troubles);
    }

    fn check_moves(
        self,
        what: impl ToText,
        is_still: impl Fn(usize) -> bool,
        troubles: &mut Troubles,
    ) {
        let reason = say!("timeline-stays-unchanged-long-stale", what);
        self.warn_over(
            &reason,
            standstills(self.frequency, self.periods, is_still),
            troubles,
        );
    }

    /// Warns, for this reason, of each run of periods that a calendar expects and the entity lacks.
    pub fn warn_of_holes(self, reason: impl ToText, troubles: &mut Troubles) {
        for pair in self
            .periods
            .windows(2)
            .filter(|pair| self.frequency.is_regular() && pair[1] > pair[0] + 1)
        {
            let [first, last] =
                [pair[0] + 1, pair[1] - 1].map(|period| self.frequency.period(period));
            troubles.warn_over(&reason, self.entity, first, last);
        }
    }
}
