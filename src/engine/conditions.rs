//! The conditions under which a node is evaluated, and which of them can reach it.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::graph::{Node, NodeId, Op};
use crate::library::{Change, Hidden};
use crate::panel::Day;

/// Where fits come from, if not from the data that they are applied to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Frozen {
    /// The data published by the end of this day, which is before the cut.
    AsOf(Day),
    /// The approved run of this model.
    Approved(NodeId),
    /// An evaluation of the same graph on other data.
    Earlier,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Conditions {
    /// The last day of data. Without one, every cell counts as published.
    pub cut: Option<Day>,
    pub frozen: Option<Frozen>,
    /// What the folds around the node hide from its fits, the outermost first.
    pub hidden: Vec<Arc<Hidden>>,
    /// The bits of the value that `solve` is trying for each of these params.
    pub trials: BTreeMap<Arc<str>, u64>,
    /// Whether no tables are written, so that a model may save the work unless an expression reads one.
    pub is_brief: bool,
}

impl Conditions {
    /// For a rerun that the model `asking` wants. It never sees more than that model does.
    pub fn changed(&self, change: &Change, asking: NodeId) -> Self {
        let mut changed = self.clone();
        match change {
            Change::Cut(day) => changed = self.cut_at(*day),
            Change::FitsAsOf(day) => {
                let day = if let Some(Frozen::AsOf(outer)) = self.frozen {
                    outer.min(*day)
                } else {
                    *day
                };
                changed.frozen = self
                    .cut
                    .is_none_or(|cut| day < cut)
                    .then_some(Frozen::AsOf(day));
            }
            Change::ApprovedFits => changed.frozen = Some(Frozen::Approved(asking)),
            Change::Hide(cells) => changed.hidden.push(cells.clone()),
            Change::Trial(param, value) => {
                _ = changed.trials.insert(param.clone(), value.to_bits())
            }
            // These are other nodes, under the same conditions.
            Change::Combination(_) | Change::Baseline | Change::Shocked => {}
        }
        if matches!(
            change,
            Change::Cut(_) | Change::Hide(_) | Change::Combination(_) | Change::Trial(..)
        ) {
            changed.is_brief = true;
            // The earlier evaluation did not keep the fits of its vintages, folds and combinations.
            changed.frozen = changed.frozen.filter(|frozen| *frozen != Frozen::Earlier);
        }
        changed
    }

    fn cut_at(&self, day: Day) -> Self {
        let cut = self.cut.map_or(day, |outer| outer.min(day));
        let is_moot = matches!(self.frozen, Some(Frozen::AsOf(fitted)) if fitted >= cut);
        Self {
            cut: Some(cut),
            frozen: self.frozen.filter(|_| !is_moot),
            ..self.clone()
        }
    }

    /// The conditions under which fits are taken, if that is at an earlier cut.
    pub fn of_fits(&self) -> Option<Self> {
        if let Some(Frozen::AsOf(day)) = self.frozen {
            Some(self.cut_at(day))
        } else {
            None
        }
    }

    /// Whether a result under these conditions is as good as one under those `wanted`.
    pub fn serves(&self, wanted: &Self) -> bool {
        let is_alike = self.cut == wanted.cut
            && self.frozen == wanted.frozen
            && self.hidden == wanted.hidden
            && self.trials == wanted.trials;
        is_alike && (wanted.is_brief || !self.is_brief)
    }
}

/// How far some conditions reach into a node.
#[derive(Clone, Debug, Default)]
pub struct Reach {
    /// The last day, up to the cut, on which a source behind the node published something.
    latest_news: Option<Day>,
    /// Whether the cut withholds anything from those sources.
    is_cut: bool,
    /// Whether the node, or one behind it, has a fit that can be frozen.
    has_fit: bool,
    /// Likewise one that learns from a target.
    has_target: bool,
    /// Likewise a param that `solve` varies.
    has_trial: bool,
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
            ..Self::default()
        };
        let own = match (&node.op, conditions.cut) {
            // What such a model runs again depends on the conditions themselves.
            _ if node.reruns() => Self {
                has_fit: true,
                has_target: true,
                has_trial: true,
                ..to_the_day
            },
            (Op::Trial(_), _) => Self {
                has_trial: true,
                ..Self::default()
            },
            (Op::Model(kind, _), _) => Self {
                has_fit: kind.can_be_frozen(),
                has_target: node.learnt().is_some(),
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
                    ..Self::default()
                }
            }
            _ => Self::default(),
        };
        inputs.fold(own, |all, input| Self {
            latest_news: all.latest_news.max(input.latest_news),
            is_cut: all.is_cut || input.is_cut,
            has_fit: all.has_fit || input.has_fit,
            has_target: all.has_target || input.has_target,
            has_trial: all.has_trial || input.has_trial,
        })
    }

    /// The plainest conditions that give the node the same value as `conditions` do.
    pub fn essence(&self, conditions: &Conditions) -> Conditions {
        Conditions {
            cut: self.latest_news.filter(|_| self.is_cut),
            frozen: conditions.frozen.filter(|_| self.has_fit),
            hidden: if self.has_target {
                conditions.hidden.clone()
            } else {
                Vec::new()
            },
            trials: if self.has_trial {
                conditions.trials.clone()
            } else {
                BTreeMap::new()
            },
            is_brief: conditions.is_brief,
        }
    }
}
