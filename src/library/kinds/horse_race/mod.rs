//! `horse_race`: indicators, or whole models, ranked over a grid of logit specifications.

mod heat;
mod released;
mod results;
mod show;

use rayon::prelude::*;

use self::heat::{Course, Heat, Lag};
use self::results::Results;
use super::evidence::EVIDENCE;
use super::logit::PAPER;
use super::scores::{MU, TARGET};
use crate::base::{Code, Problem};
use crate::library::{
    Args, Basis, Context, Domain, Form, Kind, Method, OldOutput, Outputs, Param, Plan, Role, Takes, Value,
};
use crate::methods::regression::panel_logit::Effects;

pub static KIND: Kind = Kind {
    name: "horse_race",
    doc: "Fits each indicator, or each whole model, under every mix of lags, effects and targets, on the cells that all of them have, and scores \
          their ranks. With a `split` it also fits on the data and the crises as they had been published then, and scores what followed with inputs as first computed.",
    method: Method {
        formula: "score = Σ rivals beaten, over specifications and over z, pseudo R², noise to signal, loss and AUROC",
        source: PAPER,
    },
    options: &[
        Param { doc: "A crisis record.", ..TARGET },
        Param::new("indicators", Takes::SeriesList, "Contenders that are one series each.")
            .role(Role::Predictor)
            .or("[]"),
        Param::new(
            "models",
            Takes::Classes,
            "Contenders with several predictors. The z statistic is that of the first.",
        )
        .role(Role::Predictor)
        .optional(),
        Param::new("baselines", Takes::SeriesList, "Simple rivals, such as the raw credit ratio. They are fitted and shown like the contenders, but get and give no points.")
            .role(Role::Predictor)
            .or("[]"),
        Param::new("lags", Takes::NumberList(Domain::periods_from(0)), "Each is one specification.")
            .or("[1, 2, 3]"),
        Param::new("mean_of_two", Takes::Flag, "Adds the mean of the first and second lag.").or("true"),
        Param::new("effects", Takes::Choices(&Effects::NAMES), "Each is one specification.")
            .or("[random, fixed]"),
        Param::new(
            "targets",
            Takes::Choices(&["all", "first"]),
            "All periods of a crisis, or only its first.",
        )
        .or("[all, first]"),
        Param::new("split", Takes::Range, "The last period before the out-of-sample test.").role(Role::Cuts).optional(),
        Param::new(
            "window",
            Takes::Number(Domain::periods_from(0)),
            "A signal within this many periods of a crisis is a hit, and no false alarm.",
        )
        .or("0"),
        MU,
    ],
    outputs: &[&[
        OldOutput("results", Form::Table, "Each contender's statistics in each block and specification."),
        OldOutput("averages", Form::Table, "Their means in each block."),
        OldOutput(
            "scores",
            Form::Table,
            "The summed scores by block, over all statistics and on the AUROC alone. Ties share their mean rank.",
        ),
        EVIDENCE,
    ]],
    basis: Basis::InSample,
    declared: Vec::new,
    apply: None,
    plan,
    run,
    show: show::show,
};

fn plan(plan: &mut Plan) -> Result<(), Problem> {
    if plan.args.items("indicators").len() + plan.args.classes("models").len() < 2 {
        return Err(Problem::new(Code::InvalidValue, "a race needs two contenders")
            .help("list them under `indicators` or `models`")
            .at("indicators"));
    }
    if plan.args.items("lags").is_empty() && plan.args.one("mean_of_two").known() == Some(0.0) {
        return Err(Problem::new(Code::InvalidValue, "there is no lag to try")
            .help("write `lags: [1]`")
            .at("lags"));
    }
    match plan.shape.frequency.is_regular() {
        true => Ok(()),
        false => Err(Problem::new(
            Code::FrequencyMismatch,
            "a race counts calendar periods, but its target is daily",
        )
        .help("use `resample`")
        .at("target")),
    }
}

fn heats(args: &Args<Value>) -> Vec<Heat> {
    let lags = args.numbers("lags").into_iter().map(|lag| Lag::One(lag as i32));
    let mut heats = Vec::new();
    for lag in lags.chain(args.flag("mean_of_two").then_some(Lag::MeanOfTwo)) {
        for effects in args.choices("effects") {
            heats.extend(args.choices("targets").iter().map(|target| Heat { lag, effects, target }));
        }
    }
    heats
}

fn run(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let course = Course::new(args, context)?;
    let heats = heats(args);
    let task = context.task("specifications", heats.len());
    let showings = heats.par_iter().map(|heat| course.run(heat)).inspect(|_| task.advance(1)).collect();
    let results = Results { heats, names: course.names(), ranked: course.ranked, showings };
    results.warn(&mut context.notices);
    let mut outputs = Outputs::of("results", results.table());
    outputs.add("averages", results.averages());
    outputs.add("scores", results.scores());
    outputs.add("evidence", results.evidence());
    Ok(outputs)
}
