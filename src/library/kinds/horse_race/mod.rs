//! `horse_race`: indicators, or whole models, ranked over a grid of logit specifications.

mod heat;
mod released;

use rayon::prelude::*;

use self::heat::{BLOCKS, Course, Heat, Lag};
use super::logit::PAPER;
use super::scores::{MU, TARGET};
use crate::base::Problem;
use crate::base::words::{code, count, some_of};
use crate::library::{
    Args, Basis, Context, Domain, Form, Kind, Method, OutputDecl, Outputs, Param, Plan, Presentation, Role,
    Takes, Value, View,
};
use crate::math::moments::mean;
use crate::methods::regression::panel_logit::Effects;
use crate::methods::regression::race::{STATISTICS, points};
use crate::panel::{Cell, Table};
use crate::report::{Block, Finding};

pub static KIND: Kind = Kind {
    name: "horse_race",
    doc: "Fits each indicator, or each whole model, under every mix of lags, effects and targets, on the cells that all of them have, and scores \
          their ranks. With a `split` it also fits on the data as they stood then, and scores what followed with inputs as first computed.",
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
        Param::new("split", Takes::Range, "The last period before the out-of-sample test.").optional(),
        Param::new(
            "window",
            Takes::Number(Domain::periods_from(0)),
            "A signal within this many periods of a crisis is a hit, and no false alarm.",
        )
        .or("0"),
        MU,
    ],
    outputs: &[&[
        OutputDecl("results", Form::Table, "Each contender's statistics in each block and specification."),
        OutputDecl("averages", Form::Table, "Their means in each block."),
        OutputDecl(
            "scores",
            Form::Table,
            "The summed scores by block, over all statistics and on the AUROC alone. Ties share their mean rank.",
        ),
    ]],
    basis: Basis::InSample,
    plan,
    run,
    show,
};

fn plan(plan: &mut Plan) -> Result<(), Problem> {
    if plan.args.items("indicators").len() + plan.args.classes("models").len() < 2 {
        return Err(Problem::new("a race needs two contenders")
            .help("list them under `indicators` or `models`")
            .at("indicators"));
    }
    if plan.args.items("lags").is_empty() && plan.args.one("mean_of_two").known() == Some(0.0) {
        return Err(Problem::new("there is no lag to try").help("write `lags: [1]`").at("lags"));
    }
    match plan.shape.frequency.is_regular() {
        true => Ok(()),
        false => Err(Problem::new("a race counts calendar periods, but its target is daily")
            .help("use `resample`")
            .at("target")),
    }
}

fn run(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let course = Course::new(args, context)?;
    let lags = args
        .numbers("lags")
        .into_iter()
        .map(|lag| Lag::One(lag as i32))
        .chain(args.flag("mean_of_two").then_some(Lag::MeanOfTwo));
    let grid = lags.flat_map(|lag| {
        args.choices("effects").iter().flat_map(move |effects| {
            args.choices("targets").iter().map(move |target| Heat { lag, effects, target })
        })
    });
    let heats: Vec<Heat> = grid.collect();
    let task = context.task("specifications", heats.len());
    let results: Vec<_> =
        heats.par_iter().map(|heat| (heat, course.run(heat))).inspect(|_| task.advance(1)).collect();
    let (names, mut rows, mut averages) = (course.names(), Vec::new(), Vec::new());
    let (mut scores, mut unscored) =
        (vec![[[0.0; 5]; 2]; names.len()], indexmap::IndexMap::<(usize, usize), usize>::new());
    for (block, name) in BLOCKS.iter().enumerate().take(results[0].1.len()) {
        for (heat, blocks) in &results {
            for (contender, found) in blocks[block].iter().enumerate() {
                let keys = [
                    Cell::from(*name),
                    heat.lag.to_string().into(),
                    heat.effects.into(),
                    heat.target.into(),
                    names[contender].into(),
                ];
                rows.push(keys.into_iter().chain(found.map(Cell::from)).collect());
                found[4].is_nan().then(|| *unscored.entry((contender, block)).or_default() += 1);
            }
            for (statistic, (contender, points)) in (0..5).flat_map(|statistic| {
                points(&blocks[block], statistic).into_iter().enumerate().map(move |own| (statistic, own))
            }) {
                scores[contender]
                    .iter_mut()
                    .take(if statistic == 4 { 2 } else { 1 })
                    .for_each(|scores| [block, 4].into_iter().for_each(|column| scores[column] += points));
            }
        }
        let average = |contender: usize, statistic: usize| {
            mean(
                &results
                    .iter()
                    .map(|(_, blocks)| blocks[block][contender][statistic])
                    .filter(|value| value.is_finite())
                    .collect::<Vec<f64>>(),
            )
        };
        averages.extend(names.iter().enumerate().map(|(contender, own)| {
            [Cell::from(*name), (*own).into()]
                .into_iter()
                .chain((0..5).map(|statistic| average(contender, statistic).into()))
                .collect()
        }));
    }
    if !unscored.is_empty() {
        let cases = unscored.iter().map(|((contender, block), heats)| {
            format!(
                "{} in {} of `{}`",
                code(names[*contender]),
                count(*heats, "specification"),
                BLOCKS[*block]
            )
        });
        context
            .notices
            .warn(format!("some fits failed or had no crises to score, and rank last: {}", some_of(cases)));
    }
    let mut order: Vec<usize> = (0..names.len()).collect();
    order.sort_by(|a, b| scores[*b][0][4].total_cmp(&scores[*a][0][4]));
    let row = |on: usize, contender: usize| {
        [Cell::from(names[contender]), ["all", "auroc"][on].into()]
            .into_iter()
            .chain(scores[contender][on].map(Cell::from))
            .collect()
    };
    let mut outputs = Outputs::of(
        "results",
        Table::new(
            ["block", "lag", "effects", "target", "indicator"]
                .into_iter()
                .chain(STATISTICS.map(|(name, _)| name)),
            rows,
        ),
    );
    outputs.add(
        "averages",
        Table::new(["block", "indicator"].into_iter().chain(STATISTICS.map(|(name, _)| name)), averages),
    );
    outputs.add(
        "scores",
        Table::new(
            ["indicator", "statistics"].into_iter().chain(BLOCKS).chain(["total"]),
            (0..2)
                .flat_map(|on| order.iter().map(move |contender| (on, *contender)))
                .map(|(on, contender)| row(on, contender))
                .collect(),
        ),
    );
    Ok(outputs)
}

fn show(view: &View) -> Presentation {
    let mut scores: Vec<Vec<Cell>> = view.outputs.table("scores").rows().collect();
    scores.truncate(scores.len() / 2);
    let best = |of: &dyn Fn(&[Cell]) -> f64| {
        some_of(
            scores
                .iter()
                .filter(|row| scores.iter().all(|other| of(other) <= of(row)))
                .map(|row| code(&row[0])),
        )
    };
    let mut finding = Finding::new(format!(
        "The highest score of {} goes to {}.",
        count(scores.len(), "contender"),
        best(&|row| row[6].number())
    ));
    finding.details.push(match view.args.range("split") {
        Some(split) => format!(
            "Out of sample, after {}, it goes to {}.",
            split.last,
            best(&|row| row[4].number() + row[5].number())
        ),
        None => "That is in sample only; a `split` would test them out of sample.".to_owned(),
    });
    let titles = ["Whole sample", "Up to the split", "After it: all crisis periods", "After it: new crises"];
    let mut averages = view.listing(
        "averages",
        "Averages over the specifications",
        2,
        &["Block", "Contender", "z", "Pseudo R²", "Noise to signal", "Loss", "AUROC"],
    );
    averages.rows.iter_mut().for_each(|(row, _)| {
        row[0] = BLOCKS.iter().position(|block| *block == row[0]).map_or("", |block| titles[block]).to_owned()
    });
    let blocks = vec![
        Block::Text("In each specification and on each statistic, a contender gets a point for every rival that it beats. After the split, models keep their earlier coefficients and cut-off, and read their inputs as they were first computed.".into()),
        view.listing("scores", "Scores", 2, &[&["Contender", "Statistics"], &titles[..], &["Total"]].concat()).into(),
        averages.note("Lower is better for noise to signal and loss.").source(view.table_name("results")).into(),
    ];
    Presentation { title: "Horse race".into(), finding: Some(finding), blocks }
}
