//! What a result knew when it was made, and so on what a score of it is earned.

use super::{Basis, Key};
use crate::base::{Text, choices, say};
use crate::library::Args;
use crate::panel::{Day, Period, PeriodRange};

/// From one day to another.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Days {
    pub first: Day,
    pub last: Day,
}

impl Days {
    /// Far past any period, and yet safe to count with.
    pub const ALL: Self = Self {
        first: Day(i32::MIN / 2),
        last: Day(i32::MAX / 2),
    };

    pub fn of(range: PeriodRange) -> Self {
        Self {
            first: range.first.first_day(),
            last: range.last.last_day(),
        }
    }

    #[must_use]
    pub fn until(self, last: Day) -> Self {
        Self {
            first: self.first.min(last),
            last: self.last.min(last),
        }
    }

    fn touches(self, period: Period) -> bool {
        period.last_day() >= self.first && period.first_day() <= self.last
    }

    /// The shortest span that holds both.
    pub fn hull(one: Option<Self>, other: Option<Self>) -> Option<Self> {
        let both = |one: Self, other: Self| Self {
            first: one.first.min(other.first),
            last: one.last.max(other.last),
        };
        one.into_iter().chain(other).reduce(both)
    }
}

choices! {
    /// On what a score was earned.
    pub enum Earned {
        /// The series rests on no estimate.
        NoFit = "no fit",
        RealTime = "real time",
        HeldOut = "held out",
        Mixed = "partly in sample",
        InSample = "in sample",
    }
}

impl Earned {
    /// To open a sentence, or to head a column.
    pub fn heading(self) -> Text {
        match self {
            Self::NoFit => say!("without-a-fit"),
            Self::RealTime => say!("in-real-time"),
            Self::HeldOut => say!("held-out"),
            Self::Mixed => say!("partly-in-sample"),
            Self::InSample => say!("in-sample"),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Knowledge {
    /// The one with the most hindsight among the models behind it.
    pub basis: Basis,
    pub reads_future: bool,
    /// The days that the fits behind it have seen, where no vintage or fold has taken them anew.
    pub fitted_on: Option<Days>,
    /// Likewise for the fits of an approved run, which no vintage or fold can take anew.
    pub approved_on: Option<Days>,
    /// Whether it comes from a scenario.
    pub is_hypothetical: bool,
}

impl Knowledge {
    pub const NONE: Self = Self {
        basis: Basis::Data,
        reads_future: false,
        fitted_on: None,
        approved_on: None,
        is_hypothetical: false,
    };

    #[must_use]
    pub fn with(self, other: Self) -> Self {
        Self {
            basis: self.basis.max(other.basis),
            reads_future: self.reads_future || other.reads_future,
            fitted_on: Days::hull(self.fitted_on, other.fitted_on),
            approved_on: Days::hull(self.approved_on, other.approved_on),
            is_hypothetical: self.is_hypothetical || other.is_hypothetical,
        }
    }

    /// Of a score on these periods.
    pub fn earned(&self, periods: impl IntoIterator<Item = Period>) -> Earned {
        let seen = Days::hull(self.fitted_on, self.approved_on);
        let mut has_seen = false;
        let mut has_unseen = false;
        for period in periods {
            let is_seen = seen.is_some_and(|seen| seen.touches(period));
            has_seen |= is_seen;
            has_unseen |= !is_seen;
        }
        match self.basis {
            _ if self.reads_future => Earned::InSample,
            _ if has_seen && has_unseen => Earned::Mixed,
            _ if has_seen || (seen.is_some() && !has_unseen) => Earned::InSample,
            Basis::Data => Earned::NoFit,
            Basis::RealTime => Earned::RealTime,
            Basis::HeldOut | Basis::Frozen | Basis::InSample => Earned::HeldOut,
        }
    }
}

/// What each input of a model knew.
pub struct Grounds(pub Args<Knowledge>);

impl Grounds {
    /// Of all that these options hold, together.
    pub fn of(&self, options: &[Key]) -> Knowledge {
        let args = options
            .iter()
            .filter_map(|option| self.0.get(option.name()));
        args.flat_map(|arg| arg.values())
            .copied()
            .fold(Knowledge::NONE, Knowledge::with)
    }

    /// Of one item of a list, with the screens that chose it.
    pub fn of_item(&self, option: Key, label: &str) -> Knowledge {
        let items = self
            .0
            .items(option.name())
            .iter()
            .filter(|item| *item.label == *label);
        items
            .flat_map(|item| item.guards.iter().chain([&item.value]))
            .copied()
            .fold(Knowledge::NONE, Knowledge::with)
    }
}
