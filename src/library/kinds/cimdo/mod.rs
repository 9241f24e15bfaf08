//! `cimdo`: joint distress from each entity's probability of default.

mod outputs;
mod run;
mod show;
mod system;

use std::sync::Arc;

use self::outputs::{OVERALL, block_name};
use crate::base::{Code, Problem};
use crate::library::{
    Basis, Domain, Form, Kind, Method, OldOutput, OutputType, Param, Plan, Role, Shape, Takes, Type,
};

pub static KIND: Kind = Kind {
    name: "cimdo",
    doc: "Measures of joint distress for up to 100 entities, from the distribution nearest to a prior that has their probabilities of default. \
          Each entity's threshold comes from its mean probability over the sample.",
    method: Method { formula: "p(x) ∝ q(x) exp(−Σ λ(i) · 1(x(i) > threshold(i))), with λ such that each entity has its PD", source: "Segoviano (2006), as in Banque centrale du Luxembourg working paper 102" },
    options: &[
        Param::new("pd", Takes::Series, "Probabilities of default, as decimals."),
        Param::new("returns", Takes::Series, "Returns whose correlation the prior has. They may be of another frequency.").role(Role::OwnFrequency).optional(),
        Param::new("window", Takes::Number(Domain::periods_from(3)), "How many of the last `returns` that takes.").optional(),
        Param::new("correlation", Takes::Number(Domain::between(-1.0, 0.999)), "One correlation for all pairs, in place of `returns`.").optional(),
        Param::new("prior", Takes::Choice(&["normal", "t"]), "The prior's distribution."),
        Param::new("degrees_of_freedom", Takes::Number(Domain::between(2.0, 1000.0)), "Of a t prior.").or("5"),
        Param::new("floor", Takes::Number(Domain::between(1e-12, 0.1)), "Lower probabilities are raised to this.").or("1e-5"),
        Param::new("min_eigenvalue", Takes::Number(Domain::between(1e-4, 0.9)), "The correlation is moved to the nearest that has no eigenvalue below this.").or("0.02"),
        Param::new("groups", Takes::Groups, "Names for sets of entities, for `members` and for means from group to group.").optional(),
        Param::new("members", Takes::Members, "Who is in the system in each period. By default, all that have data.").optional(),
        Param::new("worst_of", Takes::Members, "Among whom `pao_worst` takes the highest probability. By default, all members.").optional(),
        Param::new("at", Takes::Ranges, "The periods whose matrices the report draws. By default, the last and the most fragile.").optional(),
        Param::new("route", Takes::Choice(&["auto", "sampling"]), "`auto` is exact for one `correlation` from 0 up, lists all orthants up to 12 entities, and samples past that."),
        Param::new("tolerance", Takes::Number(Domain::SHARE.exclusive()), "The standard error to aim at: relative for FSI and FSF, absolute for PAO. Listing aims at a tenth of it.").or("0.005"),
        Param::new("draws", Takes::Number(Domain::whole(1000, 1 << 24)), "The most draws in a period.").or("400000"),
    ],
    outputs: &[&[
        OldOutput("jpod", Form::Series, "The probability that all members are in distress."),
        OldOutput("fsi", Form::Series, "The expected number in distress, given that one is."),
        OldOutput("fsf", Form::Series, "The probability that at least two are."),
        OldOutput("pao", Form::Series, "The probability that another is in distress, given this entity."),
        OldOutput("pao_worst", Form::Series, "`pao` of the member with the highest probability."),
        OldOutput("vulnerability", Form::Series, "An entity's distress given each member's, averaged: its row of the dependence matrix, diagonal included."),
        OldOutput("importance", Form::Series, "Each member's distress given this entity's, averaged: its column."),
        OldOutput("between", Form::Series, "The mean of each block of the matrix, for entities named `GROUP given GROUP`."),
        OldOutput("jpod_error", Form::Series, "The standard error of `jpod`."),
        OldOutput("fsi_error", Form::Series, "Of `fsi`."),
        OldOutput("fsf_error", Form::Series, "Of `fsf`."),
        OldOutput("pao_error", Form::Series, "Of `pao`."),
        OldOutput("repair", Form::Series, "The most that the repair moved a correlation."),
        OldOutput("dependence", Form::Table, "The probability of each entity's distress given each other's, with its standard error."),
        OldOutput("correlation", Form::Table, "The correlation used, and the one observed."),
        OldOutput("members", Form::Table, "Each period's members, with their probability and threshold, and which is the worst."),
    ]],
    basis: Basis::InSample,
    declared: Vec::new,
    apply: None,
    plan,
    run: run::run,
    show: show::show,
};

fn plan(plan: &mut Plan) -> Result<(), Problem> {
    let args = plan.args;
    let frequency = plan.shape.frequency;
    plan.needs_entities("pd")?;
    if args.has("returns") == args.has("correlation") || args.has("returns") != args.has("window") {
        let hint = "give `returns` with `window`, or one `correlation` such as 0.5";
        return Err(Problem::new(Code::ConflictingKeys, "the prior needs one source of correlation")
            .help(hint)
            .at(if args.has("returns") { "returns" } else { "window" }));
    }
    let series = |shape: Shape| OutputType::Value(Type::Series(shape));
    plan.outputs.extend(OVERALL.map(|name| (name.to_owned(), series(Shape::without_entities(frequency)))));
    let groups = args.groups("groups");
    let blocks =
        groups.iter().flat_map(|(group, _)| groups.iter().map(move |(given, _)| block_name(group, given)));
    plan.outputs.insert("between".into(), series(Shape { frequency, entities: Arc::new(blocks.collect()) }));
    Ok(())
}
