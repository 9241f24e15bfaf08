//! `bma`: which predictors earn their place, across all combinations of them.

use super::logit::{CRISIS_TARGET, LAG, PAPER, Separators, frame, outside, probability_map, separators};
use super::outside::OUTSIDE;
use super::scores;
use crate::base::words::{code, count, grouped, some_of};
use crate::base::{Code, Problem};
use crate::library::{
    Args, Basis, Context, Domain, Form, Kind, Method, OldOutput, Outputs, Param, Presentation, Role, Takes,
    Value, View,
};
use crate::math::lanes::{Lanes, at, pack};
use crate::math::moments::{dot, vary};
use crate::methods::logit::predict;
use crate::methods::regression::averaging::{Family, MOST_LISTED, MOST_TERMS, Posterior, Space, terms};
use crate::panel::{Cell, Table};
use crate::report::{Bar, Bars, Block, Colour, Figure, Finding, Format};

const BEST: usize = 500;

pub static KIND: Kind = Kind {
    name: "bma",
    doc: "Bayesian model averaging with a uniform prior over models, on the cells that have every candidate. A rank-deficient model has no weight.",
    method: Method {
        formula: "P(model) ∝ (1 + n)^(−k/2) (1 + n (1 − R²))^(−(n−1)/2), or exp(−BIC / 2)",
        source: PAPER,
    },
    options: &[
        Param {
            doc: "0 or 1, such as a crisis record. The linear family takes any series.",
            ..CRISIS_TARGET
        },
        Param::new("candidates", Takes::SeriesList, "Predictors that may be in a model.")
            .role(Role::Predictor),
        Param::new("always", Takes::SeriesList, "Predictors that are in every model.")
            .role(Role::Predictor)
            .or("[]"),
        LAG,
        Param::new(
            "family",
            Takes::Choice(&["linear", "logit"]),
            "`linear` has Zellner's prior with g equal to the observations; `logit` has BIC weights.",
        ),
        Param::new(
            "route",
            Takes::Choice(&["auto", "sampling"]),
            "`auto` lists every model up to 20 candidates, and samples past that.",
        ),
        Param::new(
            "draws",
            Takes::Number(Domain::whole(1000, 100_000_000)),
            "Steps of the sampler, over its eight chains.",
        )
        .or("400000"),
    ],
    outputs: &[&[
        OldOutput(
            "inclusion",
            Form::Table,
            "Each term's probability of inclusion; its mean, with 0 where it is excluded; and how often it is positive when included.",
        ),
        OldOutput("models", Form::Table, "The 500 likeliest models."),
        OldOutput(
            "probability",
            Form::Series,
            "The averaged prediction. In the linear family it may leave the range from 0 to 1.",
        ),
        OUTSIDE,
        OldOutput("observations", Form::Number, "The cells it is fitted on."),
        OldOutput("tried", Form::Number, "How many models were fitted."),
        OldOutput("failed", Form::Number, "How many of them have no weight."),
        OldOutput("size", Form::Number, "The expected number of predictors."),
        OldOutput(
            "sampling_error",
            Form::Number,
            "After sampling, the largest standard error of an inclusion probability across the chains.",
        ),
    ]],
    basis: Basis::InSample,
    declared: Vec::new,
    apply: None,
    plan: |_| Ok(()),
    run,
    show,
};

fn run(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let is_logit = args.choice("family") == "logit";
    let entities = args.entities();
    let frequency = if is_logit { args.binary("target")? } else { args.series("target") }.frequency();
    let always = scores::distinct(args, "always", &[], &mut context.notices);
    let predictors =
        [always.clone(), scores::distinct(args, "candidates", &always, &mut context.notices)].concat();
    let space = Space { always: always.len(), candidates: predictors.len() - always.len() };
    let width = predictors.len();
    if space.candidates == 0 || width > MOST_TERMS {
        return Err(Problem::new(
            Code::InvalidValue,
            format!(
                "there are {}, and it takes from 1 to {MOST_TERMS} with `always`",
                count(space.candidates, "candidate")
            ),
        )
        .help("change the list")
        .at("candidates"));
    }
    let (cells, rows, outcomes) = frame(args, &predictors, &entities, &mut context.notices);
    if outcomes.len() < 4 || !vary(&outcomes) {
        return Err(Problem::new(
            Code::InsufficientData,
            format!(
                "the target does not vary over the {} that have every candidate",
                count(outcomes.len(), "cell")
            ),
        )
        .help("check `sample`, or drop the shortest candidates")
        .at("candidates"));
    }
    let family =
        (if is_logit { Family::logit } else { Family::linear })(&rows.values.transposed(), &outcomes);
    let samples = space.candidates > MOST_LISTED || args.choice("route") == "sampling";
    let task = context.task("models", if samples { args.count("draws") } else { 1 << space.candidates });
    let posterior = if samples {
        Posterior::sampled(&family, space, args.count("draws"), context.seed, |steps| task.advance(steps))
    } else {
        Posterior::listed(&family, space, BEST, |steps| task.advance(steps))
    };
    let causes = if posterior.failed > 0 { family.separating() } else { Vec::new() };
    let separating = (!causes.is_empty()).then(|| separators(&causes, |own| &predictors[own].0));
    if posterior.models.is_empty() {
        let hint = match &separating {
            Some(names) => format!("the target is separated by {names}; take that out of `always`"),
            None => "the predictors under `always` may be collinear".to_owned(),
        };
        let fault = if separating.is_some() { Code::Separation } else { Code::Collinearity };
        return Err(Problem::new(fault, "no model could be fitted").help(hint).at("always"));
    }
    if let Some(names) = &separating {
        context.notices.warn(format!(
            "a model has no estimate and no weight if it separates crises from calm, so the best predictors look like the worst: {names}"
        ));
    }
    if posterior.failed > 0 {
        context.notices.note(format!(
            "{} of {} are rank-deficient or have no estimate, and got no weight",
            grouped(posterior.failed),
            count(posterior.tried, "model")
        ));
    }
    if posterior.error > 0.02 {
        context.notices.warn(format!(
            "the chains disagree: an inclusion probability has a standard error of {}; raise `draws`",
            Format::Decimals(3).of(posterior.error)
        ));
    }
    // For each term: its inclusion, its mean and its chance of being positive. Then the intercept, and the logit's predictions.
    let (columns, predicted): (Vec<Vec<Lanes>>, _) = (
        cells.values.transposed().rows().map(|column| pack(column.iter().copied(), 0.0)).collect(),
        if is_logit { cells.places.len() } else { 0 },
    );
    let sums =
        posterior.average(&family, 3 * width + 1 + predicted, |model, estimates, probability, sums| {
            for (term, slope) in terms(model).zip(&estimates[1..]) {
                [1.0, *slope, f64::from(*slope > 0.0)]
                    .into_iter()
                    .enumerate()
                    .for_each(|(part, value)| sums[part * width + term] += probability * value);
            }
            sums[3 * width] += probability * estimates[0];
            if is_logit {
                let mut own = vec![Lanes::ZERO; columns[0].len()];
                predict(
                    estimates,
                    &terms(model).map(|term| &columns[term][..]).collect::<Vec<_>>(),
                    &mut own,
                );
                sums[3 * width + 1..]
                    .iter_mut()
                    .enumerate()
                    .for_each(|(cell, sum)| *sum += probability * at(&own, cell));
            }
        });
    let inclusion = predictors.iter().enumerate().map(|(term, (label, _))| {
        vec![
            Cell::from(&**label),
            sums[term].min(1.0).into(),
            sums[width + term].into(),
            (sums[2 * width + term] / sums[term]).min(1.0).into(),
        ]
    });
    let name = |model| {
        Some(terms(model).map(|term| &*predictors[term].0).collect::<Vec<_>>().join(" + "))
            .filter(|name| !name.is_empty())
            .unwrap_or_else(|| "intercept".to_owned())
    };
    let mut outputs = Outputs::of(
        "inclusion",
        Table::new(["term", "probability", "mean", "positive"], inclusion.collect()),
    );
    outputs.add(
        "models",
        Table::new(
            ["model", "probability"],
            posterior
                .models
                .iter()
                .take(BEST)
                .map(|(model, probability)| vec![name(*model).into(), (*probability).into()])
                .collect(),
        ),
    );
    let probability = cells.series(&entities, frequency, |cell| {
        if is_logit {
            sums[3 * width + 1 + cell]
        } else {
            sums[3 * width] + dot(&sums[width..2 * width], cells.values.row(cell))
        }
    });
    outputs.add("outside", outside(args, &probability, &predictors, &rows, &mut context.notices));
    outputs.add("probability", probability);
    [("observations", outcomes.len()), ("tried", posterior.tried), ("failed", posterior.failed)]
        .into_iter()
        .for_each(|(name, number)| outputs.add(name, number));
    outputs.add("size", sums[..width].iter().sum::<f64>());
    outputs.add("sampling_error", posterior.error);
    Ok(outputs.with_state(Separators(separating)))
}

fn show(view: &View) -> Presentation {
    let mut rows: Vec<Vec<Cell>> = view.outputs.table("inclusion").rows().collect();
    rows.sort_by(|a, b| b[1].number().total_cmp(&a[1].number()));
    let likely: Vec<String> =
        rows.iter().filter(|row| row[1].number() > 0.5).map(|row| code(&row[0])).collect();
    let mut finding = Finding::new(if likely.is_empty() {
        "No predictor is more likely in the model than not.".to_owned()
    } else {
        format!("More likely in the model than not: {}.", some_of(likely))
    });
    if let Separators(Some(names)) = view.outputs.state() {
        finding.headline +=
            &format!(" But this ranking leaves out what separates crises from calm perfectly: {names}.");
    }
    let legend = vec![("Raises the target".to_owned(), Colour::Red), ("Lowers it".to_owned(), Colour::Blue)];
    let bars = rows
        .iter()
        .map(|row| Bar {
            label: code(&row[0]),
            value: row[1].number(),
            colour: legend[usize::from(row[2].number() < 0.0)].1,
        })
        .collect();
    let error = view.outputs.number("sampling_error");
    let route = if error.is_nan() {
        "That is all of them.".to_owned()
    } else {
        format!(
            "They were sampled; the chains agree on every inclusion probability to a standard error of {}.",
            Format::Decimals(3).of(error)
        )
    };
    let mut best = view.listing("models", "The likeliest models", 1, &["Predictors", "Probability"]);
    best.rows.truncate(10);
    let mut blocks = vec![
        Block::Text(format!(
            "{} of {} were weighed on {}. {route} Cells count as independent, so a persistent target makes the evidence look stronger than it is.",
            count(view.count("tried"), &format!("{} model", view.args.choice("family"))),
            code(view.args.text("target")),
            count(view.count("observations"), "cell")
        )),
        Figure::new(
            "Probability of inclusion",
            "Before the data it is 50% for each candidate",
            [Bars { bars, format: Format::Percent(0), legend }],
        )
        .source(view.table_name("inclusion"))
        .into(),
        best.into(),
    ];
    blocks.extend(
        (view.args.choice("family") == "logit")
            .then(|| Block::Fold("Averaged probabilities".into(), vec![probability_map(view)])),
    );
    Presentation { title: "Model averaging".into(), finding: Some(finding), blocks }
}
