//! `logit_ensemble`: every combination of predictors as a pooled logit, selected and averaged.

mod fitted;
mod run;
mod show;

use super::logit::Separators;
use super::scores::{self, MU, STATISTICS, SUMMARY, TARGET};
use crate::base::words::{count, grouped};
use crate::base::{Code, Problem};
use crate::library::{
    Args, Basis, Domain, Form, Kind, Method, OldOutput, Param, Plan, Role, Takes, Vocabulary,
};
use crate::methods::ensemble::{MOST_MODELS, Space};

const OF_MODELS: [(&str, &str); 15] = {
    let own = [
        ("log_likelihood", "At the estimate."),
        ("pseudo_r2", "McFadden's."),
        ("aic", "Akaike's information criterion."),
        ("bic", "Schwarz's information criterion."),
    ];
    let mut all = [("", ""); 15];
    let mut position = 0;
    while position < 15 {
        all[position] = if position < 11 { STATISTICS[position] } else { own[position - 11] };
        position += 1;
    }
    all
};

const SELECT: Vocabulary = Vocabulary {
    statistics: &[&OF_MODELS],
    of_slopes: &[
        ("estimate", "The coefficient."),
        ("std_error", "From the information matrix at the estimate."),
        ("z", "The estimate over its standard error."),
        ("p_value", "Two-sided, from the normal distribution."),
        ("is_always", "1 for a predictor under `always`, else 0."),
    ],
    of_entities: scores::OF_ENTITIES,
};

pub static KIND: Kind = Kind {
    name: "logit_ensemble",
    doc: "Fits a pooled logit for every combination of candidates, selects among them, and averages their probabilities by usefulness.",
    method: Method {
        formula: "p(m) = 1 / (1 + exp(−α − β′x(−lag))); P = Σ w(m) p(m) / Σ w(m); w = usefulness",
        source: "Banque de France working paper 609",
    },
    options: &[
        TARGET.role(Role::PreCrisis),
        Param::new("always", Takes::SeriesList, "Predictors that are in every model.")
            .role(Role::Predictor)
            .or("[]"),
        Param::new("candidates", Takes::SeriesList, "Predictors to combine.").role(Role::Predictor),
        Param::new("choose", Takes::Steps(Domain::whole(0, 100)), "How many candidates a model has."),
        super::logit::LAG,
        Param::new("select", Takes::Criterion(&SELECT), "Which fitted models enter the average.").or("true"),
        MU,
        Param::new(
            "min_coverage",
            Takes::Number(Domain::SHARE),
            "The share of weight that must have inputs for a cell to get a probability.",
        )
        .or("0.5"),
        Param::new(
            "weights",
            Takes::Choice(&["panel", "entity"]),
            "Where a model's usefulness, which is its weight, is measured.",
        ),
        Param::new(
            "threshold",
            Takes::Choice(&["optimal", "averaged"]),
            "Optimised on the averaged probability, or the weighted mean of the models' own.",
        ),
        Param::new(
            "rows",
            Takes::Choice(&["common", "per_model"]),
            "Fit all models on the rows where every predictor exists, or each on its own.",
        ),
        Param::new(
            "benchmark",
            Takes::SeriesList,
            "All the predictors of one model that joins any selection that is not empty.",
        )
        .role(Role::Predictor)
        .optional(),
        Param::new(
            "alert_levels",
            Takes::NumberList(Domain::SHARE),
            "A `mu` for each level of alert, the mildest first.",
        )
        .or("[0.7, 0.6, 0.5]"),
    ],
    outputs: &[
        &[
            OldOutput(
                "probability",
                Form::Series,
                "The weighted mean of the selected models' probabilities, wherever their inputs exist.",
            ),
            OldOutput("threshold", Form::Series, "The probability from which it signals."),
            OldOutput("signal", Form::Series, "1 where the probability reaches the threshold."),
            OldOutput("coverage", Form::Series, "The share of the weight whose models have inputs."),
            OldOutput("votes", Form::Series, "How many selected models signal, each at its own threshold."),
            OldOutput(
                "alert",
                Form::Series,
                "The position of the last of `alert_levels` that signals, or 0.",
            ),
            OldOutput(
                "models",
                Form::Table,
                "Each model's status, whether it was selected, and its statistics.",
            ),
            OldOutput(
                "coefficients",
                Form::Table,
                "Estimates of every fitted model; past 100,000 models, of the selected ones.",
            ),
            OldOutput("appearance", Form::Table, "For each predictor, how many selected models use it."),
            OldOutput(
                "availability",
                Form::Table,
                "For each predictor, the rows with a target that have it, and those that lack it alone.",
            ),
            super::evidence::EVIDENCE,
            super::outside::OUTSIDE,
            scores::ROC,
            OldOutput("tried", Form::Number, "How many models there are."),
            OldOutput("failed", Form::Number, "How many are collinear, separated or not converged."),
            OldOutput("selected", Form::Number, "How many were selected."),
        ],
        &SUMMARY,
    ],
    basis: Basis::InSample,
    declared: Vec::new,
    apply: None,
    plan,
    run: run::run,
    show: show::show,
};

fn sizes<V>(args: &Args<V>) -> std::ops::RangeInclusive<usize> {
    let steps = args.steps("choose");
    *steps.start() as usize..=*steps.end() as usize
}

fn check_size<V>(candidates: usize, args: &Args<V>) -> Result<(), Problem> {
    let models = Space::count(candidates, sizes(args));
    if models > MOST_MODELS {
        let models = if models == u128::MAX { "more than 10^36".to_owned() } else { grouped(models) };
        let message = format!(
            "choosing {} of {} gives {models} models, and the limit is {}",
            args.text("choose"),
            count(candidates, "candidate"),
            grouped(MOST_MODELS)
        );
        return Err(Problem::new(Code::LimitExceeded, message)
            .help("choose fewer, or screen the candidates first with `signals`")
            .at("choose"));
    }
    Ok(())
}

fn plan(plan: &mut Plan) -> Result<(), Problem> {
    let args = plan.args;
    let is_free = |label: &str| args.items("always").iter().all(|always| *always.label != *label);
    let distinct = |certain: bool| {
        let items = args
            .items("candidates")
            .iter()
            .filter(|item| is_free(&item.label) && (!certain || item.guards.is_empty()));
        items.map(|item| &item.label).collect::<std::collections::BTreeSet<_>>().len()
    };
    if *sizes(args).start() > distinct(false) {
        let message = format!(
            "`choose` is {}, but there {} besides `always`",
            args.text("choose"),
            if distinct(false) == 1 {
                "is 1 candidate".to_owned()
            } else {
                format!("are {} candidates", distinct(false))
            }
        );
        return Err(Problem::new(Code::InvalidValue, message)
            .help("choose fewer, or add candidates")
            .at("choose"));
    }
    if *sizes(args).start() == 0 && args.items("always").is_empty() {
        return Err(Problem::new(
            Code::InvalidValue,
            "with `choose` at 0 and no `always`, a model would have no predictor",
        )
        .help("choose at least 1")
        .at("choose"));
    }
    if args.has("benchmark") && args.items("benchmark").is_empty() {
        return Err(Problem::new(Code::InvalidValue, "the benchmark has no predictor")
            .help("list its predictors, or remove it")
            .at("benchmark"));
    }
    check_size(distinct(true), args)
}
