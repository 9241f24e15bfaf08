//! `copula`: how some series depend on one another, apart from their own distributions.

use rayon::prelude::*;

use crate::base::words::{all_of, code, count};
use crate::base::{Code, Notices, Problem};
use crate::library::{
    Args, Basis, Context, Domain, Form, Kind, Method, OldOutput, Outputs, Param, Presentation, Shape, Takes,
    Value, View,
};
use crate::math::matrix::Matrix;
use crate::math::moments::{mean, vary};
use crate::methods::copula::margin::Margin;
use crate::methods::copula::{Copula, Design};
use crate::panel::{Cell, Series, Table, Track};
use crate::report::{Block, Figure, Finding, Format};

pub const FAMILY: Param =
    Param::new("family", Takes::Choice(&["gaussian", "t"]), "A t copula lets extremes come together.");
pub const DYNAMICS: Param = Param::new(
    "dynamics",
    Takes::Choice(&["constant", "dcc"]),
    "Whether correlations follow recent comovement.",
);
pub const MARGINS: Param = Param::new(
    "margins",
    Takes::Choice(&["ranks", "pareto_tails"]),
    "Mean ranks over T + 1, or a Gaussian kernel with generalised Pareto tails.",
);
pub const TAIL: Param = Param::new(
    "tail",
    Takes::Number(Domain::between(0.0, 0.5).exclusive()),
    "The share in each Pareto tail.",
)
.or("0.1");
pub const PAIRS: Param =
    Param::new("pairs", Takes::Choice(&["contiguous", "all"]), "The pairs whose likelihoods are summed.");
pub const PARAMETERS: &[OldOutput] = &[
    OldOutput(
        "alpha",
        Form::Number,
        "The weight of the last comovement in the correlation; 0 if it is constant.",
    ),
    OldOutput("beta", Form::Number, "The weight of the last correlation."),
    OldOutput(
        "degrees_of_freedom",
        Form::Number,
        "The median over pairs, each from 2.1 to 100; missing for a Gaussian copula.",
    ),
];

const FEWEST_PERIODS: usize = 12;

pub static KIND: Kind = Kind {
    name: "copula",
    doc: "A Gaussian or t copula of many components, by composite likelihood over pairs. Each entity of each series is a component. \
          One that has under half of the periods, or does not vary, is left out; the rest are cut to their common periods.",
    method: Method {
        formula: "Q = (1 − α − β) Q̄ + α z(−1) z(−1)′ + β Q(−1); ρ(i, j) = Q(i, j) / √(Q(i, i) Q(j, j))",
        source: "Engle, Shephard and Sheppard (2008), as in Banque centrale du Luxembourg working paper 75",
    },
    options: &[
        Param::new("series", Takes::SeriesList, "Series without memory, such as standardised residuals."),
        FAMILY,
        DYNAMICS,
        MARGINS,
        TAIL,
        PAIRS,
    ],
    outputs: &[
        PARAMETERS,
        &[
            OldOutput("observations", Form::Number, "The common periods."),
            OldOutput("components", Form::Number, "How many were used."),
            OldOutput("log_likelihood", Form::Number, "The sum of the pairs' Gaussian likelihoods."),
            OldOutput("correlation", Form::Series, "The mean correlation of the pairs."),
            OldOutput(
                "pairs",
                Form::Table,
                "Each pair's mean and last correlation, and its degrees of freedom.",
            ),
            OldOutput("tails", Form::Table, "With `pareto_tails`: each tail's shape and scale."),
        ],
    ],
    basis: Basis::InSample,
    declared: Vec::new,
    apply: None,
    plan: |plan| {
        plan.shape = Shape::without_entities(plan.shape.frequency);
        Ok(())
    },
    run,
    show,
};

/// Fits the margins and the copula that the options ask for, and adds the [`PARAMETERS`].
pub fn fit(
    sample: &Matrix,
    names: &[String],
    args: &Args<Value>,
    notices: &mut Notices,
    outputs: &mut Outputs,
) -> (Vec<Margin>, Copula) {
    let has_tails = args.choice("margins") == "pareto_tails";
    let margin = |row: usize| {
        has_tails
            .then(|| Margin::with_tails(sample.row(row), args.number("tail")))
            .flatten()
            .unwrap_or_else(|| Margin::of_ranks(sample.row(row)))
    };
    let margins: Vec<Margin> = (0..sample.height()).into_par_iter().map(margin).collect();
    let ranked: Vec<&String> = names
        .iter()
        .zip(&margins)
        .filter(|(_, margin)| has_tails && margin.tails.is_none())
        .map(|(name, _)| name)
        .collect();
    if !ranked.is_empty() {
        notices.warn(format!(
            "ranks stand in for Pareto tails that have under five values, so raise `tail`: {}",
            all_of(ranked)
        ));
    }
    let design = Design {
        is_student: args.choice("family") == "t",
        is_dynamic: args.choice("dynamics") == "dcc",
        all_pairs: args.choice("pairs") == "all",
    };
    let copula = Copula::fit(&sample.map(|row, _, value| margins[row].cdf(value)), design);
    let offered = if design.all_pairs { names.len() * (names.len() - 1) / 2 } else { names.len() - 1 };
    if copula.pairs.len() < offered {
        notices.note(format!(
            "{} of components move as one, and were left out of the likelihood",
            count(offered - copula.pairs.len(), "pair")
        ));
    }
    if !copula.converged {
        notices.warn("the dynamics of the correlation did not converge, so it was taken as constant");
    }
    ["alpha", "beta"]
        .into_iter()
        .zip([copula.alpha, copula.beta])
        .for_each(|(name, value)| outputs.add(name, if copula.converged { value } else { f64::NAN }));
    outputs.add("degrees_of_freedom", copula.student().map_or(f64::NAN, |student| student.0));
    (margins, copula)
}

fn run(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let listed = args.labelled("series");
    let mut outputs = Outputs::default();
    let components = listed.iter().flat_map(|(label, series)| {
        args.entities_of(&[series]).into_iter().map(move |entity| {
            (entity.at(label), series.track(&entity).within(args.sample(series.frequency())))
        })
    });
    let components: Vec<(String, Track)> = components.collect();
    let longest = components.iter().map(|(_, track)| track.len()).max().unwrap_or(0);
    let (kept, dropped): (Vec<_>, Vec<_>) =
        components.into_iter().partition(|(_, track)| 2 * track.len() >= longest && vary(track.values()));
    if !dropped.is_empty() {
        context.notices.warn(format!(
            "left out, because they have under half of the periods or do not vary: {}",
            all_of(dropped.iter().map(|(name, _)| code(name)))
        ));
    }
    let shared = kept
        .iter()
        .map(|(_, track)| track.clone())
        .reduce(|all, track| all.zip(&track, |value, _| value))
        .unwrap_or_default();
    let sample =
        Matrix::from_rows(&kept.iter().map(|(_, track)| track.along(shared.periods())).collect::<Vec<_>>());
    if kept.len() < 2 || shared.len() < FEWEST_PERIODS || !sample.rows().all(vary) {
        let message = format!(
            "a copula needs two components that vary over {FEWEST_PERIODS} common periods, and there are {} over {}",
            kept.len(),
            shared.len()
        );
        return Err(Problem::new(Code::InsufficientData, message)
            .help("check `sample` and `entities`")
            .at("series"));
    }
    if shared.len() < longest {
        context.notices.note(format!(
            "{} left out, in which not every component has a value",
            count(longest - shared.len(), "period")
        ));
    }
    let names: Vec<String> = kept.into_iter().map(|(name, _)| name).collect();
    let (margins, copula) = fit(&sample, &names, args, &mut context.notices, &mut outputs);
    let mut overall = vec![0.0; shared.len()];
    let mut pairs = Vec::new();
    for (position, pair) in copula.pairs.iter().enumerate() {
        let path = copula.correlations(*pair);
        overall.iter_mut().zip(&path).for_each(|(overall, own)| *overall += own / copula.pairs.len() as f64);
        let numbers =
            [mean(&path), path[path.len() - 1], copula.freedoms.get(position).copied().unwrap_or(f64::NAN)];
        pairs.push(
            [pair.0, pair.1]
                .map(|component| Cell::from(names[component].as_str()))
                .into_iter()
                .chain(numbers.map(Cell::from))
                .collect(),
        );
    }
    let tails = names.iter().zip(&margins).flat_map(|(name, margin)| {
        ["lower", "upper"]
            .into_iter()
            .zip(margin.tails.into_iter().flatten())
            .map(|(side, tail)| vec![name.as_str().into(), side.into(), tail.shape.into(), tail.scale.into()])
    });
    outputs.add("observations", shared.len());
    outputs.add("components", names.len());
    outputs.add("log_likelihood", copula.log_likelihood);
    outputs.add(
        "correlation",
        Series::without_entities(
            listed[0].1.frequency(),
            shared.periods().iter().copied().zip(overall).filter(|_| !pairs.is_empty()).collect(),
        ),
    );
    outputs.add(
        "pairs",
        Table::new(["series", "with", "mean_correlation", "last_correlation", "degrees_of_freedom"], pairs),
    );
    outputs.add("tails", Table::new(["series", "tail", "shape", "scale"], tails.collect()));
    Ok(outputs)
}

/// The fitted copula in a sentence.
pub fn in_words(view: &View) -> String {
    let number = |name: &str| Format::General.of(view.outputs.number(name));
    let family = if view.args.choice("family") == "t" {
        format!("a t copula with {} degrees of freedom", number("degrees_of_freedom"))
    } else {
        "a Gaussian copula".to_owned()
    };
    let dynamics = if view.args.choice("dynamics") == "dcc" {
        format!("move with alpha {} and beta {}", number("alpha"), number("beta"))
    } else {
        "are constant".to_owned()
    };
    format!("They are joined by {family}, whose correlations {dynamics}.")
}

fn show(view: &View) -> Presentation {
    let correlation = view.outputs.series("correlation");
    let finding = correlation.cells().last().map(|(_, now, value)| {
        Finding::new(format!(
            "The mean correlation of {} is {} in {now}.",
            count(view.outputs.table("pairs").len(), "pair"),
            Format::Decimals(2).of(value)
        ))
    });
    let blocks = vec![
        Block::Text(format!(
            "There are {} over {}. {}",
            count(view.count("components"), "component"),
            count(view.count("observations"), "period"),
            in_words(view)
        )),
        Figure::new(
            "Mean correlation of the pairs",
            "",
            view.style.panels(&[("", correlation)], Format::Decimals(2), false),
        )
        .source(view.table_name("correlation"))
        .into(),
        view.listing(
            "pairs",
            "Pairs",
            2,
            &["Component", "With", "Mean correlation", "Last correlation", "Degrees of freedom"],
        )
        .note("Fewer degrees of freedom mean that extremes come together more often.")
        .into(),
    ];
    Presentation { title: "Dependence".into(), finding, blocks }
}
