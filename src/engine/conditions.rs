//! The conditions under which a node is evaluated, and which of them can reach it.

use super::graph::{Node, Op};
use crate::library::Change;
use crate::panel::Day;

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Conditions {
    /// The last day of data. Without one, every cell counts as published.
    pub cut: Option<Day>,
    /// The last day of the data that fits are taken on, if that is before `cut`.
    pub fit_cut: Option<Day>,
}

fn earlier(day: Option<Day>, other: Day) -> Option<Day> {
    Some(day.map_or(other, |day| day.min(other)))
}

impl Conditions {
    /// A rerun never sees more than the run that asks for it.
    pub fn changed(&self, change: &Change) -> Self {
        let mut changed = self.clone();
        match change {
            Change::Cut(day) => changed.cut = earlier(self.cut, *day),
            Change::FitsAsOf(day) => changed.fit_cut = earlier(self.fit_cut, *day),
        }
        changed.fit_cut = changed
            .fit_cut
            .filter(|fit_cut| changed.cut.is_none_or(|cut| *fit_cut < cut));
        changed
    }

    /// The conditions under which fits are taken, if those are not these.
    pub fn of_fits(&self) -> Option<Self> {
        self.fit_cut.map(|day| self.changed(&Change::Cut(day)))
    }
}

/// How far some conditions reach into a node.
#[derive(Clone, Debug, Default)]
pub struct Reach {
    /// The last day, up to the cut, on which a source behind the node published something.
    latest_news: Option<Day>,
    /// Whether the cut withholds anything from those sources.
    is_cut: bool,
    /// Whether the node, or one behind it, estimates something.
    has_fit: bool,
}

impl Reach {
    pub fn of<'a>(
        node: &Node,
        inputs: impl Iterator<Item = &'a Self>,
        conditions: &Conditions,
    ) -> Self {
        let to_the_day = Self {
            latest_news: conditions.cut,
            is_cut: true,
            has_fit: false,
        };
        let own = match (&node.op, conditions.cut) {
            // What such a model runs again depends on the conditions themselves.
            _ if node.reruns() => Self {
                has_fit: true,
                ..to_the_day
            },
            (Op::Model(kind, _), _) => Self {
                has_fit: kind.apply.is_some(),
                ..Self::default()
            },
            (Op::Data { releases, .. }, Some(_)) if !releases.is_empty() => to_the_day,
            (Op::Data { series, delay, .. }, Some(cut)) => {
                let frequency = series.frequency();
                let now = frequency.ended_by(cut).index;
                let complete_from = series.span().map_or(now, |span| span.last.index + delay);
                let latest_news = Some(frequency.period(now.min(complete_from)).last_day());
                Self {
                    latest_news,
                    is_cut: now < complete_from,
                    has_fit: false,
                }
            }
            _ => Self::default(),
        };
        inputs.fold(own, |all, input| Self {
            latest_news: all.latest_news.max(input.latest_news),
            is_cut: all.is_cut || input.is_cut,
            has_fit: all.has_fit || input.has_fit,
        })
    }

    /// The plainest conditions that give the node the same value as `conditions` do.
    pub fn essence(&self, conditions: &Conditions) -> Conditions {
        Conditions {
            cut: self.latest_news.filter(|_| self.is_cut),
            fit_cut: conditions.fit_cut.filter(|_| self.has_fit),
        }
    }
}
