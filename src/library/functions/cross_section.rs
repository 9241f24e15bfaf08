//! Functions across the entities present in each period. Their results have no entities.

use super::X;
use super::cells::marked;
use crate::base::Problem;
use crate::library::{Args, Body, Domain, Function, Param, Plan, Shape, Takes, Value};
use crate::math::moments;
use crate::methods::cross_section::{across, weighted_mean};
use crate::panel::Series;

fn plan(plan: &mut Plan) -> Result<(), Problem> {
    plan.needs_entities("x")?;
    plan.shape = Shape::without_entities(plan.shape.frequency);
    Ok(())
}

fn run(args: &Args<Value>, f: impl Fn(&[f64], &[f64]) -> f64) -> Result<Series, Problem> {
    let x = args.series("x");
    let weights = args.weights("weights")?;
    Ok(Series::without_entities(
        x.frequency(),
        across(x, weights, |values, weights| marked(f(values, weights))),
    ))
}

const fn function(name: &'static str, params: &'static [Param], doc: &'static str, body: Body) -> Function {
    Function { plan, ..Function::new(name, params, doc, body) }
}

pub static FUNCTIONS: &[Function] = &[
    function(
        "cross_mean",
        &[
            X,
            Param::new("weights", Takes::Series, "An entity counts where it has both a value and a weight.")
                .optional(),
        ],
        "The mean across the entities present, weighted if `weights` is given.",
        Body::Series(|args| run(args, weighted_mean)),
    ),
    function(
        "cross_sum",
        &[X],
        "The sum across the entities present.",
        Body::Series(|args| run(args, |values, _| moments::sum(values))),
    ),
    function(
        "cross_quantile",
        &[X, Param::new("q", Takes::Number(Domain::SHARE), "The level: 0.5 for the median.")],
        "A quantile across the entities present, interpolated linearly.",
        Body::Series(|args| {
            run(args, |values, _| moments::quantile(&moments::sorted(values.to_vec()), args.number("q")))
        }),
    ),
];
