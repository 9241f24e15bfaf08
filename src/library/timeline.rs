//! What a reader must be told about one entity's rows: their spacing, their holes, and values that stand still.

use std::ops::Range;

use super::Troubles;
use crate::base::words::count;
use crate::methods::spacing::{Spacing, Survey, standstills};
use crate::panel::{Entity, Frequency, exact};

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

impl Timeline<'_> {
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

    /// Likewise of the price behind some returns.
    pub fn check_returns_move(self, returns: &[f64], troubles: &mut Troubles) {
        self.check_moves(
            "the price behind `returns`",
            |gap| returns[gap + 1] == 0.0,
            troubles,
        );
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
