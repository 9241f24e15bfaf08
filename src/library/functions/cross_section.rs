//! Functions across the entities, or the values of keys, that are present in each period.

use super::X;
use super::cells::{check_filled, marked};
use crate::library::absence::{Aggregation, name_absences, name_gaps, with_weights};
use crate::library::prelude::*;
use crate::math::moments;
use crate::methods::cross_section::{across, across_keys, mean_of_others, ranks, weighted_mean};
use crate::panel::join::Side;

pub static FUNCTIONS: &[Function] = &[
    Function::of::<CrossMean>(),
    Function::of::<CrossSum>(),
    Function::of::<CrossQuantile>(),
    Function::of::<CrossMin>(),
    Function::of::<CrossMax>(),
    Function::of::<CrossCount>(),
    Function::of::<Rank>(),
];

shared_options! {
    /// The key to go across, or a list of them. By default `"entity"`.
    const OVER: Option<Vec<Word>>;
}

fn or_entity(over: &Option<Vec<Word>>) -> Vec<Word> {
    over.clone().unwrap_or_else(|| vec![ENTITY.into()])
}

fn check_over(over: &Option<Vec<Word>>, plan: &Plan) -> Result<(), Problem> {
    match over {
        None => plan.needs_entities(CrossSum::KEYS.x),
        Some(keys) => keys
            .iter()
            .try_for_each(|key| plan.key(key, CrossSum::KEYS.over).map(drop)),
    }
}

fn plan_across(over: &Option<Vec<Word>>, plan: &mut Plan) -> Result<(), Problem> {
    check_over(over, plan)?;
    or_entity(over)
        .iter()
        .for_each(|key| plan.shape.remove(key));
    Ok(())
}

/// A `statistic` of each period's values and weights.
fn by_period(
    x: &Series,
    weights: Option<&Series>,
    over: &Option<Vec<Word>>,
    statistic: impl Fn(&[f64], &[f64]) -> f64 + Sync,
) -> Series {
    let statistic = |values: &[f64], weights: &[f64]| marked(statistic(values, weights));
    if x.keys().is_empty() {
        Series::without_entities(x.frequency(), across(x, weights, statistic))
    } else {
        across_keys(x, weights, &or_entity(over), statistic)
    }
}

/// Names whoever is missing from some periods, and the values of keys that seem to be totals themselves.
fn caution(
    counted: &Series,
    over: &Option<Vec<Word>>,
    figure: Text,
    how: Aggregation,
    notices: &mut Notices,
) {
    if counted.keys().is_empty() {
        return name_absences(counted, figure, how, notices);
    }
    let over = or_entity(over);
    name_gaps(counted, &over, &figure, how, notices);
    // `Total assets` may be one item among many, and is then small beside the rest.
    let is_large = |key: &Word, value: &Word| {
        let size = |is_own: bool| -> f64 {
            let tracks = counted
                .tracks()
                .filter(|(entity, _)| (entity.value_of(key) == Some(value)) == is_own);
            tracks
                .flat_map(|(_, track)| track.values())
                .map(|value| value.abs())
                .sum()
        };
        2.0 * size(true) >= size(false)
    };
    warn_of_totals(&Side::of(counted, true), &over, &figure, is_large, notices);
}

pub fn warn_of_totals(
    side: &Side,
    over: &[Word],
    figure: &Text,
    is_large: impl Fn(&Word, &Word) -> bool,
    notices: &mut Notices,
) {
    let is_total = |value: &&&Word| {
        let lower = value.to_lowercase();
        ["all", "sum", "grand total"].contains(&&*lower) || lower.split(' ').next() == Some("total")
    };
    for key in over.iter().filter(|key| side.keys.contains(key)) {
        let values = side.values(key);
        let totals: Vec<&&Word> = values
            .iter()
            .filter(is_total)
            .filter(|value| !value.contains(' ') || is_large(key, value))
            .collect();
        if !totals.is_empty() && totals.len() < values.len() {
            notices.warn(say!(
                "keys-total-counted",
                figure,
                key = code(key),
                totals = some_of(totals.iter().map(code))
            ));
        }
    }
}

options! {
    /// The mean across the entities present, or across a key, weighted if `weights` is given.
    struct CrossMean {
        #[like(X)]
        x: Input,
        /// An entity counts where it has both a value and a weight.
        weights: Option<Input>,
        /// Gives each entity the mean of the others, so the result keeps its entities.
        others: bool = "false",
        #[like(OVER)]
        over: Option<Vec<Word>>,
    }
}

impl SeriesFunction for CrossMean {
    const NAME: &str = "cross_mean";
    const ALONG: Along = Along::Entities;

    fn plan(arguments: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        if arguments.others {
            check_over(&arguments.over, plan)
        } else {
            plan_across(&arguments.over, plan)
        }
    }

    fn apply(&self) -> Result<Series, Problem> {
        let weights = self.weights.as_ref().map(Input::weights).transpose()?;
        if !self.others {
            return Ok(by_period(&self.x, weights, &self.over, weighted_mean));
        }
        check_filled(self.x.entities().count() * self.x.periods().len())?;
        if self.x.keys().is_empty() {
            return Ok(mean_of_others(&self.x, weights));
        }
        let mut tracks = Vec::new();
        for (_, members) in self.x.groups(&or_entity(&self.over)) {
            let of_members = |series: &Series| {
                Series::new(
                    series.frequency(),
                    members
                        .iter()
                        .map(|(entity, _)| ((*entity).clone(), series.track(entity).clone())),
                )
            };
            let means = mean_of_others(&of_members(&self.x), weights.map(of_members).as_ref());
            tracks.extend(
                means
                    .tracks()
                    .map(|(entity, track)| (entity.clone(), track.clone())),
            );
        }
        tracks.sort_by(|one, other| one.0.cmp(&other.0));
        Ok(Series::new(self.x.frequency(), tracks))
    }

    fn caution(&self, notices: &mut Notices) {
        let counted = with_weights(&self.x, self.weights.as_deref());
        caution(
            &counted,
            &self.over,
            say!("the-mean"),
            Aggregation::Average,
            notices,
        );
    }
}

options! {
    /// The sum across the entities present, or across keys.
    struct CrossSum {
        #[like(X)]
        x: Input,
        #[like(OVER)]
        over: Option<Vec<Word>>,
    }
}

impl SeriesFunction for CrossSum {
    const NAME: &str = "cross_sum";
    const ALONG: Along = Along::Entities;

    fn plan(arguments: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        plan_across(&arguments.over, plan)
    }

    fn apply(&self) -> Result<Series, Problem> {
        Ok(by_period(&self.x, None, &self.over, |values, _| {
            moments::sum(values)
        }))
    }

    fn step(&self) -> Step {
        Step::Sum(or_entity(&self.over))
    }

    fn caution(&self, notices: &mut Notices) {
        caution(
            &self.x,
            &self.over,
            say!("the-sum"),
            Aggregation::Total,
            notices,
        );
    }
}

options! {
    /// A quantile across the entities present, or across keys, interpolated linearly.
    struct CrossQuantile {
        #[like(X)]
        x: Input,
        /// The level: 0.5 for the median.
        #[within(Domain::SHARE)]
        q: f64,
        #[like(OVER)]
        over: Option<Vec<Word>>,
    }
}

impl SeriesFunction for CrossQuantile {
    const NAME: &str = "cross_quantile";
    const ALONG: Along = Along::Entities;

    fn plan(arguments: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        plan_across(&arguments.over, plan)
    }

    fn apply(&self) -> Result<Series, Problem> {
        Ok(by_period(&self.x, None, &self.over, |values, _| {
            moments::quantile(&moments::sorted(values.to_vec()), self.q)
        }))
    }

    fn caution(&self, notices: &mut Notices) {
        caution(
            &self.x,
            &self.over,
            say!("the-quantile"),
            Aggregation::Average,
            notices,
        );
    }
}

/// Declares a function by its statistic, and what a warning calls its result.
macro_rules! statistics {
    ($($(#[doc = $doc:literal])+ $type:ident = $name:literal, $statistic:expr, $figure:expr;)+) => {$(
        options! {
            $(#[doc = $doc])+
            struct $type {
                #[like(X)]
                x: Input,
                #[like(OVER)]
                over: Option<Vec<Word>>,
            }
        }

        impl SeriesFunction for $type {
            const NAME: &str = $name;
            const ALONG: Along = Along::Entities;

            fn plan(arguments: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
                plan_across(&arguments.over, plan)
            }

            fn apply(&self) -> Result<Series, Problem> {
                Ok(by_period(&self.x, None, &self.over, |values, _| $statistic(values)))
            }

            fn caution(&self, notices: &mut Notices) {
                if let Some(figure) = $figure {
                    caution(&self.x, &self.over, figure, Aggregation::Average, notices);
                }
            }
        }
    )+};
}

statistics! {
    /// The least value across the entities present, or across keys.
    CrossMin = "cross_min", moments::least, Some(say!("the-least"));
    /// The greatest value across the entities present, or across keys.
    CrossMax = "cross_max", moments::greatest, Some(say!("the-greatest"));
    /// How many entities, or combinations of keys, are present.
    CrossCount = "cross_count", |values: &[f64]| values.len() as f64, None;
}

options! {
    /// Each value's place across the entities present, or across keys: 1 for the greatest. Ties share their mean rank.
    struct Rank {
        #[like(X)]
        x: Input,
        #[like(OVER)]
        over: Option<Vec<Word>>,
    }
}

impl SeriesFunction for Rank {
    const NAME: &str = "rank";
    const ALONG: Along = Along::Entities;

    fn plan(arguments: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        check_over(&arguments.over, plan)
    }

    fn apply(&self) -> Result<Series, Problem> {
        Ok(ranks(&self.x, &or_entity(&self.over)))
    }

    fn caution(&self, notices: &mut Notices) {
        caution(
            &self.x,
            &self.over,
            say!("the-rank"),
            Aggregation::Average,
            notices,
        );
    }
}
