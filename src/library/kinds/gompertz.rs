//! `gompertz_gap`: credit against the level that a country's development explains.

use indexmap::IndexMap;

use crate::base::words::{code, count, some_of};
use crate::base::{Code, Problem};
use crate::library::functions::trends::{HOLES, around_holes, warn_of_restarts};
use crate::library::{
    Args, Basis, Context, Domain, Form, Kind, Method, OldOutput, Outputs, Param, Plan, Presentation, Role,
    Takes, Value, View,
};
use crate::math::moments::mean;
use crate::methods::regression::Cells;
use crate::methods::regression::gompertz::{self, Unfitted};
use crate::methods::trends::Filter;
use crate::methods::{descriptive, windows};
use crate::panel::{Cell, Entity, Frequency, Series, Table, Track};
use crate::report::{Block, Figure, Finding, Format, Listing};

use super::logit::{COEFFICIENTS, PAPER, coefficient_row, coefficients};

const GAPS: [(&str, &str); 3] =
    [("gap", "Structural gap"), ("hp_gap", "HP gap"), ("linear_gap", "Linear gap")];

pub static KIND: Kind = Kind {
    name: "gompertz_gap",
    doc: "Fits the credit ratio as a Gompertz curve of income, and gives the gap to its long-run level. Income and each driver enter in three \
          parts: the long mean, the medium mean less that, and the value less the medium mean. Errors are clustered by entity.",
    method: Method {
        formula: "E[ratio] = exp((a + z′c) exp(g exp(b′y)) + f′x), by Poisson quasi-likelihood",
        source: PAPER,
    },
    options: &[
        Param::new("ratio", Takes::Series, "Credit in per cent of GDP."),
        Param::new("income", Takes::Series, "Income per head: y."),
        Param::new("drivers", Takes::SeriesList, "Series that shift the ratio: x.").or("[]"),
        Param::new(
            "saturation",
            Takes::SeriesList,
            "Series whose long means shift the level that it tends to: z.",
        )
        .or("[]"),
        Param::new("long_run", Takes::Number(Domain::periods_from(3)), "Periods in the long trailing mean.")
            .or("15"),
        Param::new("medium_run", Takes::Number(Domain::periods_from(2)), "Periods in the medium one.")
            .or("5"),
        Param::new(
            "lambda",
            Takes::Number(Domain::POSITIVE),
            "The smoothing of the HP gap that it is compared with.",
        )
        .or("1600"),
        Param {
            doc: "What the HP and linear trends do after a hole in the ratio: start afresh, with a warning, or go on.",
            ..HOLES
        },
        Param::new("growth", Takes::Series, "GDP growth, with which each gap is correlated.")
            .role(Role::Target)
            .optional(),
        Param::new("crises", Takes::Series, "A crisis record, by which those correlations are split.")
            .role(Role::Target)
            .optional(),
    ],
    outputs: &[&[
        OldOutput("gap", Form::Series, "The ratio less its structural level."),
        OldOutput("structural", Form::Series, "The fit with the medium and short parts at zero."),
        OldOutput("fitted", Form::Series, "The whole fit."),
        OldOutput(
            "hp_gap",
            Form::SeriesFromFuture,
            "For comparison, the two-sided HP gap. Under `realtime` it is one-sided, and its revisions show.",
        ),
        OldOutput("linear_gap", Form::SeriesFromFuture, "Likewise from a straight line."),
        OldOutput("coefficients", Form::Table, "The estimates."),
        OldOutput(
            "correlations",
            Form::Table,
            "With `growth`: each gap's pooled correlation with it, in the sample.",
        ),
        OldOutput("observations", Form::Number, "The cells it is fitted on."),
        OldOutput("deviance", Form::Number, "Poisson's."),
        OldOutput("explained", Form::Number, "The share of the deviance around the mean that it explains."),
        OldOutput(
            "saturation",
            Form::Number,
            "The ratio that the mean cell tends to as income grows, before drivers.",
        ),
    ]],
    basis: Basis::InSample,
    declared: Vec::new,
    apply: None,
    plan,
    run,
    show,
};

fn plan(plan: &mut Plan) -> Result<(), Problem> {
    match ["medium_run", "long_run"].map(|option| plan.args.one(option).known()) {
        [Some(medium), Some(long)] if medium >= long => {
            Err(Problem::new(Code::InvalidValue, "`medium_run` must be shorter than `long_run`")
                .help("the paper takes 5 and 15 years")
                .at("medium_run"))
        }
        _ => Ok(()),
    }
}

/// The regressors with their names: three parts of income, the saturating means, and three parts of each driver.
fn regressors(args: &Args<Value>) -> (Vec<String>, Vec<Series>) {
    let trailing = |series: &Series, option: &str| {
        series.map(|track| windows::rolling(track, series.frequency(), args.count(option), mean))
    };
    let less = |a: &Series, b: &Series| {
        Series::new(
            a.frequency(),
            a.tracks().map(|(entity, track)| (entity.clone(), track.zip(b.track(entity), |a, b| a - b))),
        )
    };
    let parts = |label: &str, series: &Series| {
        let long = trailing(series, "long_run");
        let medium = trailing(series, "medium_run");
        [("long", long.clone()), ("medium", less(&medium, &long)), ("short", less(series, &medium))]
            .map(|(part, series)| (format!("{label}: {part}"), series))
    };
    let saturating = args
        .labelled("saturation")
        .into_iter()
        .map(|(label, series)| (format!("{label}: saturation"), trailing(series, "long_run")));
    parts("income", args.series("income"))
        .into_iter()
        .chain(saturating)
        .chain(args.labelled("drivers").into_iter().flat_map(|(label, series)| parts(&label, series)))
        .unzip()
}

fn correlations(args: &Args<Value>, outputs: &Outputs, entities: &[Entity]) -> Result<Table, Problem> {
    let crises = args.has("crises").then(|| args.binary("crises")).transpose()?;
    let mut rows = Vec::new();
    if args.has("growth") {
        let cells = Cells::new(
            &GAPS
                .iter()
                .map(|(name, _)| outputs.series(name))
                .chain([args.series("growth")])
                .collect::<Vec<_>>(),
            entities,
        );
        for (name, state) in [("all", None), ("crisis", Some(1.0)), ("calm", Some(0.0))]
            .into_iter()
            .take(if crises.is_some() { 3 } else { 1 })
        {
            let counts = |entity: usize, period: i32| {
                args.sample(args.series("ratio").frequency()).contains(&period)
                    && (state.is_none()
                        || crises.and_then(|crises| crises.track(&entities[entity]).get(period)) == state)
            };
            let kept = cells
                .with_outcomes(|entity, period| counts(entity, period).then_some(0.0))
                .0
                .values
                .transposed();
            let correlation = |gap: usize| {
                if kept.width() == 0 { f64::NAN } else { descriptive::pearson(kept.row(gap), kept.row(3)).0 }
            };
            rows.push(
                [Cell::from(name), kept.width().into()]
                    .into_iter()
                    .chain((0..3).map(|gap| correlation(gap).into()))
                    .collect(),
            );
        }
    }
    Ok(Table::new(["periods", "observations"].into_iter().chain(GAPS.map(|(name, _)| name)), rows))
}

fn run(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let ratio = args.weights("ratio")?.unwrap_or(args.series("ratio"));
    let entities = args.entities();
    let (names, regressors) = regressors(args);
    let cells = Cells::new(&regressors.iter().collect::<Vec<_>>(), &entities);
    let frequency = ratio.frequency();
    let saturating = args.labelled("saturation").len();
    let (rows, ratios) = cells.with_outcomes(|entity, period| {
        ratio.track(&entities[entity]).get(period).filter(|_| args.sample(frequency).contains(&period))
    });
    if ratios.len() < 3 * (names.len() + 2) {
        let message = format!(
            "only {} have the ratio and `long_run` unbroken periods of every other series",
            count(ratios.len(), "cell")
        );
        return Err(Problem::new(Code::InsufficientData, message)
            .help("check `sample`, shorten `long_run`, or drop a series")
            .at("long_run"));
    }
    let found = gompertz::fit(&rows, &ratios, saturating).map_err(|why| match why {
        Unfitted::Collinear(column) => Problem::new(
            Code::Collinearity,
            format!("{} is constant, or a combination of other terms", code(&names[column])),
        )
        .help("remove that series; one that never changes belongs under `saturation`"),
        Unfitted::NotConverged => Problem::new(
            Code::NotConverged,
            "the curve did not converge from any start",
        )
        .help(
            "the data may show no saturation: try more entities, a wider range of income, or fewer drivers",
        ),
    })?;
    let curve = &found.curve;
    let mut outputs = Outputs::default();
    let unused: Vec<&Entity> = entities
        .iter()
        .enumerate()
        .filter(|(position, entity)| {
            !ratio.track(entity).is_empty()
                && rows.places.binary_search_by_key(position, |place| place.0).is_err()
        })
        .map(|(_, entity)| entity)
        .collect();
    if !unused.is_empty() {
        context.notices.note(format!(
            "not in the fit, for want of a cell in the sample with every input: {}",
            crate::base::words::all_of(unused)
        ));
    }
    let level = libm::exp(mean(&rows.values.rows().map(|row| curve.ceiling(row)).collect::<Vec<f64>>()));
    let largest = ratios.iter().copied().fold(0.0, f64::max);
    if curve.parameters[1] >= 0.0
        || curve.parameters[2] >= 0.0
        || !(0.5 * mean(&ratios)..=2.0 * largest).contains(&level)
    {
        let [level, largest] = [level, largest].map(|number| Format::General.of(number.min(f64::MAX)));
        context.notices.warn(format!("the curve does not rise to a level near the data: it tends to {level}, and the largest ratio is {largest}; trust it only within the incomes observed"));
    }
    let structural = cells.series(&entities, frequency, |cell| curve.structural(cells.values.row(cell)));
    outputs.add(
        "gap",
        Series::new(
            frequency,
            structural.tracks().map(|(entity, level)| {
                (entity.clone(), ratio.track(entity).zip(level, |ratio, level| ratio - level))
            }),
        ),
    );
    outputs.add("structural", structural);
    outputs.add("fitted", cells.series(&entities, frequency, |cell| curve.expected(cells.values.row(cell))));
    let own_ratio = ratio.restricted(&entities);
    warn_of_restarts(args, &own_ratio, "holes: bridge", &mut context.notices);
    for (name, lambda) in [("hp_gap", Some(args.number("lambda"))), ("linear_gap", None)] {
        let trend = |track: &Track| {
            around_holes(args, track, frequency, |values| Filter { lambda, two_sided: true }.trend(values))
        };
        outputs.add(name, own_ratio.map(|track| track.zip(&trend(track), |ratio, trend| ratio - trend)));
    }
    if frequency != Frequency::Annual && [args.count("medium_run"), args.count("long_run")] == [5, 15] {
        context.notices.warn(format!(
            "the default means of 5 and 15 periods are meant for years, and here count {}s; give `medium_run` and `long_run`",
            frequency.unit()
        ));
    }
    let terms = ["level", "curvature"].into_iter().chain(names.iter().map(String::as_str));
    outputs.add(
        "coefficients",
        Table::new(
            COEFFICIENTS,
            terms
                .zip(curve.parameters.iter().zip(&found.std_errors))
                .map(|(term, (estimate, error))| coefficient_row(term, (*estimate, *error)))
                .collect(),
        ),
    );
    outputs.add("correlations", correlations(args, &outputs, &entities)?);
    outputs.add("observations", ratios.len());
    [
        ("deviance", found.deviance),
        ("explained", 1.0 - found.deviance / found.null_deviance),
        ("saturation", if level.is_finite() { level } else { f64::NAN }),
    ]
    .into_iter()
    .for_each(|(name, value)| outputs.add(name, value));
    Ok(outputs)
}

/// The mean revision of each gap in each vintage, over the entities that have all three.
fn revisions(name: &str, replay: &Outputs) -> Listing {
    let mut cells: IndexMap<(String, String), [f64; 3]> = IndexMap::new();
    for row in replay.table("revisions").rows() {
        GAPS.iter().position(|(gap, _)| *gap == row[0].to_string()).into_iter().for_each(|gap| {
            cells.entry((row[2].to_string(), row[1].to_string())).or_insert([f64::NAN; 3])[gap] =
                row[5].number()
        });
    }
    cells.retain(|_, gaps| gaps.iter().all(|revision| revision.is_finite()));
    cells.sort_keys();
    let cells: Vec<(String, [f64; 3])> =
        cells.into_iter().map(|((period, _), gaps)| (period, gaps)).collect();
    let row = |same: &[(String, [f64; 3])]| {
        let average = |gap: usize, f: fn(f64) -> f64| {
            Format::Decimals(1).of(mean(&same.iter().map(|(_, gaps)| f(gaps[gap])).collect::<Vec<f64>>()))
        };
        [same[0].0.clone()]
            .into_iter()
            .chain(
                (0..3)
                    .map(|gap| format!("{} ({})", average(gap, |revision| revision), average(gap, f64::abs))),
            )
            .collect()
    };
    Listing::new("How far each gap was revised", 1, ["Vintage"].into_iter().chain(GAPS.map(|(_, name)| name)))
        .rows(cells.chunk_by(|a, b| a.0 == b.0).map(row))
        .note("The mean of the gap on all the data less the gap at the time, in points; in brackets, the mean size.")
        .source(format!("{name}.revisions"))
}

fn show(view: &View) -> Presentation {
    let gap = view.outputs.series("gap");
    let structural = view.outputs.series("structural");
    let finding = gap.span().map(|span| {
        let mut now: Vec<(&Entity, f64)> =
            gap.tracks().filter_map(|(entity, track)| Some((entity, track.get(span.last.index)?))).collect();
        now.sort_by(|a, b| b.1.total_cmp(&a.1));
        let all = view.style.count(&now.iter().map(|(entity, _)| (*entity).clone()).collect::<Vec<_>>());
        let mut finding = Finding::new(format!(
            "Credit is above its structural level in {} of {all} in {}.",
            now.iter().filter(|(_, gap)| *gap > 0.0).count(),
            span.last
        ));
        finding.details.push(format!(
            "The largest gaps, in points: {}.",
            some_of(now.iter().take(5).map(|(entity, gap)| format!(
                "{} ({})",
                view.style.name(entity),
                Format::Decimals(0).of(*gap)
            )))
        ));
        finding
    });
    let ratio = view
        .args
        .series("ratio")
        .restricted(&gap.entities().cloned().collect::<Vec<_>>())
        .within(gap.span().map_or(0..=0, |span| span.inside(gap.frequency())));
    let plots = view.style.decorated_panels(
        &[
            ("Ratio", &ratio),
            ("Structural level", &structural.restricted(&gap.entities().cloned().collect::<Vec<_>>())),
        ],
        Format::General,
        false,
        |plot, _| plot.including_zero(),
    );
    let method = format!(
        "The structural level is what long-run income and the drivers explain. Fitted on {}, the curve explains {} of the deviance, and tends to {} as income grows.",
        count(view.count("observations"), "cell"),
        Format::Percent(0).of(view.outputs.number("explained")),
        Format::General.of(view.outputs.number("saturation"))
    );
    let mut blocks = vec![
        Block::Text(method),
        Figure::new("The ratio against its structural level", code(view.args.text("ratio")), plots)
            .source(view.table_name("structural"))
            .source(view.table_name("gap"))
            .into(),
        coefficients(view, "Errors are clustered by entity."),
    ];
    blocks.extend(view.replays.iter().map(|replay| revisions(replay.name, replay.outputs).into()));
    blocks.extend(view.args.has("growth").then(|| {
        view.listing(
            "correlations",
            "Correlation with growth",
            1,
            &["Periods", "Cells", GAPS[0].1, GAPS[1].1, GAPS[2].1],
        )
        .note("A gap that falls when growth rises would release buffers in booms.")
        .into()
    }));
    Presentation { title: "Structural credit gap".into(), finding, blocks }
}
