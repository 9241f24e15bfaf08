//! Functions across the entities present in each period.

use super::X;
use super::cells::{check_filled, marked};
use crate::library::absence::{Aggregation, name_absences, with_weights};
use crate::library::prelude::*;
use crate::math::moments;
use crate::methods::cross_section::{across, mean_of_others, weighted_mean};

pub static FUNCTIONS: &[Function] = &[
    Function::of::<CrossMean>(),
    Function::of::<CrossSum>(),
    Function::of::<CrossQuantile>(),
];

fn plan_across(x: Key, plan: &mut Plan) -> Result<(), Problem> {
    plan.needs_entities(x)?;
    plan.shape = Shape::without_entities(plan.shape.frequency);
    Ok(())
}

/// A `statistic` of each period's values and weights.
fn by_period(
    x: &Series,
    weights: Option<&Series>,
    statistic: impl Fn(&[f64], &[f64]) -> f64 + Sync,
) -> Series {
    let track = across(x, weights, |values, weights| {
        marked(statistic(values, weights))
    });
    Series::without_entities(x.frequency(), track)
}

options! {
    /// The mean across the entities present, weighted if `weights` is given.
    struct CrossMean {
        #[like(X)]
        x: Input,
        /// An entity counts where it has both a value and a weight.
        weights: Option<Input>,
        /// Gives each entity the mean of the others, so the result keeps its entities.
        others: bool = "false",
    }
}

impl SeriesFunction for CrossMean {
    const NAME: &str = "cross_mean";

    fn plan(arguments: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        if arguments.others {
            return plan.needs_entities(Self::KEYS.x);
        }
        plan_across(Self::KEYS.x, plan)
    }

    fn apply(&self) -> Result<Series, Problem> {
        let weights = self.weights.as_ref().map(Input::weights).transpose()?;
        if self.others {
            check_filled(self.x.entities().count() * self.x.periods().len())?;
            return Ok(mean_of_others(&self.x, weights));
        }
        Ok(by_period(&self.x, weights, weighted_mean))
    }

    fn caution(&self, notices: &mut Notices) {
        let counted = with_weights(&self.x, self.weights.as_deref());
        name_absences(&counted, say!("the-mean"), Aggregation::Average, notices);
    }
}

options! {
    /// The sum across the entities present.
    struct CrossSum {
        #[like(X)]
        x: Input,
    }
}

impl SeriesFunction for CrossSum {
    const NAME: &str = "cross_sum";

    fn plan(_: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        plan_across(Self::KEYS.x, plan)
    }

    fn apply(&self) -> Result<Series, Problem> {
        Ok(by_period(&self.x, None, |values, _| moments::sum(values)))
    }

    fn caution(&self, notices: &mut Notices) {
        name_absences(&self.x, say!("the-sum"), Aggregation::Total, notices);
    }
}

options! {
    /// A quantile across the entities present, interpolated linearly.
    struct CrossQuantile {
        #[like(X)]
        x: Input,
        /// The level: 0.5 for the median.
        #[within(Domain::SHARE)]
        q: f64,
    }
}

impl SeriesFunction for CrossQuantile {
    const NAME: &str = "cross_quantile";

    fn plan(_: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        plan_across(Self::KEYS.x, plan)
    }

    fn apply(&self) -> Result<Series, Problem> {
        Ok(by_period(&self.x, None, |values, _| {
            moments::quantile(&moments::sorted(values.to_vec()), self.q)
        }))
    }

    fn caution(&self, notices: &mut Notices) {
        name_absences(&self.x, say!("the-quantile"), Aggregation::Average, notices);
    }
}
