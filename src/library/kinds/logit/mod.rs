//! `logit`: one logit model on a panel, with dynamic thresholds.

mod show;

pub use show::{coefficients, probability_map};

use super::evidence::{self, EVIDENCE};
use super::outside::{self, OUTSIDE, Predictor};
use super::scores::{self, MU, Performance, SUMMARY, TARGET};
use crate::base::words::{all_of, code, some_of};
use crate::base::{Code, Notices, Problem};
use crate::library::{
    Args, Basis, Context, Domain, Form, Kind, Method, OldLabelled, OldOutput, Outputs, Param, Plan, Role,
    Takes, Value,
};
use crate::math::moments::{dot, quantile, sorted};
use crate::math::normal::two_sided_p;
use crate::methods::evaluation::Observations;
use crate::methods::evidence::Evidence;
use crate::methods::regression::panel_logit::{self, Effects, Failure, Fitted};
use crate::methods::regression::{Cells, logistic};
use crate::methods::scoring::{Ranking, roc};
use crate::panel::{Cell, Entity, Series, Table};

pub const PAPER: &str = "Ortiz and Ugarte (2015), BBVA Research working paper 15/02";
pub const LAG: Param =
    Param::new("lag", Takes::Number(Domain::periods_from(0)), "Periods by which every predictor is lagged.")
        .or("1");
pub const CRISIS_TARGET: Param = Param {
    doc: "0 or 1: a crisis record for all its periods, `onset` of it for first periods only, or `precrisis`.",
    ..TARGET
};
pub const COEFFICIENTS: [&str; 5] = ["term", "estimate", "std_error", "z", "p_value"];
const STEPS: usize = 20;

pub static KIND: Kind = Kind {
    name: "logit",
    doc: "A logit on an unbalanced panel. With random effects, probabilities are at an effect of zero. With fixed effects they are at each \
          entity's intercept given the slopes, and an entity whose target never changes is dropped and has none.",
    method: Method { formula: "P = 1 / (1 + exp(−α(entity) − β′x(−lag)))", source: PAPER },
    options: &[
        CRISIS_TARGET,
        Param::new("predictors", Takes::SeriesList, "The explanatory series.").role(Role::Predictor),
        LAG,
        Param::new(
            "effects",
            Takes::Choice(&Effects::NAMES),
            "`fixed` is the exact conditional likelihood; `random` integrates on 24 adaptive points.",
        ),
        Param::new(
            "errors",
            Takes::Choice(&["classic", "clustered"]),
            "Clustered errors are by entity, scaled by G/(G-1).",
        ),
        MU,
        Param::new(
            "threshold_for",
            Takes::Series,
            "One of the predictors, for which a dynamic threshold is wanted.",
        )
        .optional(),
    ],
    outputs: &[
        &[
            OldOutput("probability", Form::Series, "Wherever the predictors exist."),
            OldOutput("signal", Form::Series, "1 where the probability reaches the cut-off."),
            OldOutput(
                "dynamic_threshold",
                Form::Series,
                "With `threshold_for`: the value at which that predictor would signal, given the others, dated like it.",
            ),
            OldOutput("coefficients", Form::Table, "The estimates, with two-sided p-values."),
            OldOutput(
                "surface",
                Form::Table,
                "With `threshold_for`: the probability over it and each other predictor, with the rest at their medians.",
            ),
            EVIDENCE,
            OUTSIDE,
            scores::ROC,
            OldOutput("threshold", Form::Number, "The probability with the least loss."),
            OldOutput("log_likelihood", Form::Number, "At the estimate."),
            OldOutput("pseudo_r2", Form::Number, "McFadden's, against the same effects without predictors."),
            OldOutput("entities", Form::Number, "How many are in the fit."),
            OldOutput("entity_sd", Form::Number, "The standard deviation of random effects."),
        ],
        &SUMMARY,
    ],
    basis: Basis::InSample,
    declared: Vec::new,
    apply: None,
    plan,
    run,
    show: show::show,
};

fn plan(plan: &mut Plan) -> Result<(), Problem> {
    let args = plan.args;
    let predictors = plan.args.items("predictors");
    if predictors.is_empty() {
        return Err(Problem::new(Code::InvalidValue, "the model has no predictor")
            .help("list at least one")
            .at("predictors"));
    }
    if !args.has("threshold_for") {
        plan.omitted.extend(["dynamic_threshold", "surface"]);
    } else if predictors
        .iter()
        .all(|item| *item.label != *args.text("threshold_for") || !item.guards.is_empty())
    {
        return Err(Problem::new(Code::InvalidValue, "`threshold_for` must be one of the predictors")
            .help("write it as `predictors` does")
            .at("threshold_for"));
    }
    Ok(())
}

pub fn coefficient_row(term: &str, (estimate, error): (f64, f64)) -> Vec<Cell> {
    vec![
        term.into(),
        estimate.into(),
        error.into(),
        (estimate / error).into(),
        two_sided_p(estimate / error).into(),
    ]
}

/// The cells that have every lagged predictor; and those of them in the sample that have the target, with it.
pub fn frame(
    args: &Args<Value>,
    predictors: &[OldLabelled],
    entities: &[Entity],
    notices: &mut Notices,
) -> (Cells, Cells, Vec<f64>) {
    let (target, lagged): (_, Vec<Series>) = (
        args.series("target"),
        predictors.iter().map(|(_, series)| series.shifted(args.count("lag") as i32)).collect(),
    );
    let cells = Cells::new(&lagged.iter().collect::<Vec<_>>(), entities);
    let sample = args.sample(target.frequency());
    let (rows, outcomes) = cells.with_outcomes(|entity, period| {
        target.track(&entities[entity]).get(period).filter(|_| sample.contains(&period))
    });
    let is_in = |cells: &Cells, entity: &Entity| {
        cells.clusters().any(|cluster| entities[cells.places[cluster.start].0] == *entity)
    };
    scores::note_untargeted(target, entities, |entity| is_in(&cells, entity), notices);
    let targeted: usize =
        entities.iter().map(|entity| target.track(entity).positions(sample.clone()).len()).sum();
    if outcomes.len() < targeted {
        notices.note(format!(
            "{} of the {} cells that have a target lack a predictor, and were left out",
            crate::base::words::grouped(targeted - outcomes.len()),
            crate::base::words::grouped(targeted)
        ));
    }
    (cells, rows, outcomes)
}

/// The probability over one predictor and one other, with the rest at their medians: it is linear in both.
struct Surface {
    /// The other predictor's position.
    other: usize,
    intercept: f64,
    /// Of the other predictor, and then of the one with the threshold.
    slopes: [f64; 2],
    ranges: [(f64, f64); 2],
}

fn surfaces(fitted: &Fitted, rows: &Cells, own: usize) -> Vec<Surface> {
    let columns: Vec<Vec<f64>> =
        rows.values.transposed().rows().map(|column| sorted(column.to_vec())).collect();
    let medians: Vec<f64> = columns.iter().map(|column| quantile(column, 0.5)).collect();
    let typical = quantile(
        &sorted(fitted.intercepts.iter().copied().filter(|intercept| !intercept.is_nan()).collect()),
        0.5,
    ) + dot(&fitted.slopes, &medians);
    let surface = |other: usize| Surface {
        other,
        intercept: typical - fitted.slopes[own] * medians[own] - fitted.slopes[other] * medians[other],
        slopes: [other, own].map(|column| fitted.slopes[column]),
        ranges: [other, own]
            .map(|column| (quantile(&columns[column], 0.01), quantile(&columns[column], 0.99))),
    };
    (0..columns.len()).filter(|other| *other != own).map(surface).collect()
}

fn surface_table(surfaces: &[Surface], predictors: &[OldLabelled]) -> Table {
    let point = |surface: &Surface, cell: usize| {
        let [x, y] = [0, 1].map(|axis| {
            surface.ranges[axis].0
                + (surface.ranges[axis].1 - surface.ranges[axis].0)
                    * [cell / (STEPS + 1), cell % (STEPS + 1)][axis] as f64
                    / STEPS as f64
        });
        vec![
            Cell::from(&*predictors[surface.other].0),
            x.into(),
            y.into(),
            logistic(surface.intercept + dot(&surface.slopes, &[x, y])).into(),
        ]
    };
    Table::new(
        ["with", "with_value", "value", "probability"],
        surfaces
            .iter()
            .flat_map(|surface| (0..(STEPS + 1).pow(2)).map(|cell| point(surface, cell)))
            .collect(),
    )
}

/// What a search among models keeps for its report: the predictors that separate the target, in words.
pub struct Separators(pub Option<String>);

/// `` `a` and `b` with `c` ``, from sets of positions among the labels.
pub fn separators<'a>(causes: &[Vec<usize>], label: impl Fn(usize) -> &'a str) -> String {
    let set =
        |cause: &Vec<usize>| cause.iter().map(|own| code(label(*own))).collect::<Vec<_>>().join(" with ");
    some_of(causes.iter().map(set))
}

/// The table of the model's probabilities that extrapolate, where `rows` are those of the fit.
pub fn outside(
    args: &Args<Value>,
    probability: &Series,
    predictors: &[OldLabelled],
    rows: &Cells,
    notices: &mut Notices,
) -> Table {
    let lagged: Vec<Series> =
        predictors.iter().map(|(_, series)| series.shifted(args.count("lag") as i32)).collect();
    let fitted_on = rows.values.transposed();
    let predictor = |own: usize| Predictor {
        label: &predictors[own].0,
        lagged: &lagged[own],
        fitted_on: fitted_on.row(own).to_vec(),
    };
    outside::check(probability, (0..predictors.len()).map(predictor), notices)
}

fn explain(failure: Failure, effects: Effects, predictors: &[OldLabelled]) -> Problem {
    match failure {
        Failure::Collinear if effects == Effects::Fixed => {
            Problem::new(Code::Collinearity, "a predictor does not vary within entities, or is a combination of the others")
                .help("remove it, or use `effects: random`")
        }
        Failure::Collinear => Problem::new(Code::Collinearity, "a predictor is constant, or a combination of the others").help("remove it"),
        Failure::Separated(causes) => {
            let within = if effects == Effects::Fixed { " within each entity" } else { "" };
            let names = separators(&causes, |own| &predictors[own].0);
            Problem::new(Code::Separation, format!("the predictors separate crises from calm{within}, so no estimate exists: {names}"))
                .help("look for a predictor that is made from the target; else leave it out, or use more data")
        }
        Failure::RunawayEffect => Problem::new(
            Code::NotConverged,
            "the random effect runs away, because within entities the target hardly changes or the predictors explain it all",
        )
        .help("use `effects: pooled`, or a sample in which entities have both crises and calm")
        .at("effects"),
        Failure::NotConverged => {
            Problem::new(Code::NotConverged, "the fit did not converge").help("try `effects: pooled`, or look for extreme values")
        }
    }
}

fn run(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let frequency = args.binary("target")?.frequency();
    let entities = args.entities();
    let effects = Effects::from_name(args.choice("effects"));
    let mu = args.number("mu");
    let predictors = scores::distinct(args, "predictors", &[], &mut context.notices);
    let (cells, rows, outcomes) = frame(args, &predictors, &entities, &mut context.notices);
    scores::check_both_kinds(
        outcomes.len(),
        outcomes.iter().sum::<f64>() as usize,
        "check `sample`, `entities`, and that the predictors overlap the target",
    )?;
    let fitted =
        panel_logit::fit(&rows, &outcomes, entities.len(), effects, args.choice("errors") == "clustered")
            .map_err(|failure| explain(failure, effects, &predictors).at("predictors"))?;
    let dropped: Vec<&Entity> = rows
        .clusters()
        .map(|cluster| rows.places[cluster.start].0)
        .filter(|entity| fitted.intercepts[*entity].is_nan())
        .map(|entity| &entities[entity])
        .collect();
    if !dropped.is_empty() {
        context.notices.warn(format!(
            "fixed effects drop the entities whose target never changes in the sample: {}",
            all_of(dropped)
        ));
    }
    if args.choice("errors") == "clustered" && fitted.entities < 20 {
        context.notices.warn(format!(
            "errors clustered on only {} are unreliable, and tend to be too small",
            crate::base::words::count(fitted.entities, "entity")
        ));
    }
    let pairs = || {
        (0..outcomes.len())
            .map(|row| (outcomes[row] == 1.0, fitted.probability(&rows, row)))
            .filter(|(_, probability)| !probability.is_nan())
    };
    let ranking = Ranking::of(pairs());
    let probability = cells.series(&entities, frequency, |cell| fitted.probability(&cells, cell));
    let cutoff = ranking.best(mu);
    let mut outputs = Outputs::default();
    Performance { auroc: ranking.auroc(), cutoff, mu }.add_summary(&mut outputs);
    outputs.add(
        "signal",
        probability.map(|track| {
            track
                .cells()
                .map(|(period, probability)| (period, f64::from(probability >= cutoff.threshold)))
                .collect()
        }),
    );
    let scored = Observations::new(args.series("target"), &probability, &entities, &args.sample(frequency));
    let found = Evidence::of(&scored, &scored.signalling(cutoff.threshold), mu, evidence::LEVEL);
    outputs.add("evidence", evidence::table(&found));
    outputs.add("outside", outside(args, &probability, &predictors, &rows, &mut context.notices));
    outputs.add("probability", probability);
    let terms = ["intercept"]
        .into_iter()
        .filter(|_| effects != Effects::Fixed)
        .chain(predictors.iter().map(|(label, _)| &**label));
    outputs.add(
        "coefficients",
        Table::new(
            COEFFICIENTS,
            terms.zip(&fitted.coefficients).map(|(term, found)| coefficient_row(term, *found)).collect(),
        ),
    );
    outputs.add("roc", scores::roc_table(&roc(pairs())));
    let numbers = [
        ("threshold", cutoff.threshold),
        ("log_likelihood", fitted.log_likelihood),
        ("pseudo_r2", fitted.pseudo_r2),
        ("entities", fitted.entities as f64),
        ("entity_sd", fitted.entity_sd),
    ];
    numbers.into_iter().for_each(|(name, value)| outputs.add(name, value));
    let Some(own) = predictors.iter().position(|(label, _)| **label == *args.text("threshold_for")) else {
        return Ok(outputs.with_state(Vec::<Surface>::new()));
    };
    if fitted.slopes[own] <= 0.0 {
        context.notices.warn(format!(
            "{} lowers the probability, so the model signals below its threshold, not above",
            code(&predictors[own].0)
        ));
    }
    let spare = |cell: usize| {
        libm::log(cutoff.threshold / (1.0 - cutoff.threshold))
            - fitted.intercepts[cells.places[cell].0]
            - dot(&fitted.slopes, cells.values.row(cell))
    };
    outputs.add(
        "dynamic_threshold",
        cells
            .series(&entities, frequency, |cell| cells.values[(cell, own)] + spare(cell) / fitted.slopes[own])
            .shifted(-(args.count("lag") as i32)),
    );
    let surfaces = surfaces(&fitted, &rows, own);
    outputs.add("surface", surface_table(&surfaces, &predictors));
    Ok(outputs.with_state(surfaces))
}
