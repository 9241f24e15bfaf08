//! `evaluate`: how well one score, and its signals, foresaw a target.

use super::evidence::{self, EVIDENCE};
use super::scores::{self, MU, Performance, SUMMARY, TARGET};
use crate::base::Problem;
use crate::library::{
    Args, Basis, Context, Domain, Form, Kind, Method, OldOutput, Outputs, Param, Presentation, Role, Takes,
    Value, View,
};
use crate::methods::evaluation::Observations;
use crate::methods::evidence::Evidence;
use crate::methods::scoring::roc;
use crate::panel::Table;
use crate::report::{Block, Colour, Figure, Finding, Format, Listing};

pub static KIND: Kind = Kind {
    name: "evaluate",
    doc: "Scores one series, and its signals if they are given, against a target.",
    method: Method {
        formula: "loss = μ t1 + (1 − μ) t2; AUROC = P(score before a crisis > score in calm)",
        source: "Banque de France working paper 609",
    },
    options: &[
        TARGET,
        Param::new("score", Takes::Series, "Higher means riskier.").role(Role::Predictor),
        Param::new(
            "signal",
            Takes::Series,
            "The signals that were given, as 0 and 1. Without it, the score signals at its best threshold.",
        )
        .role(Role::Predictor)
        .optional(),
        MU,
        Param::new(
            "window",
            Takes::Number(Domain::periods_from(0)),
            "A signal within this many periods of a target of 1 is a hit, and no false alarm.",
        )
        .or("0"),
        Param::new(
            "level",
            Takes::Number(Domain::SHARE.exclusive()),
            "The coverage of the intervals.",
        )
        .or("0.95"),
        Param::new(
            "draws",
            Takes::Number(Domain::whole(20, 1_000_000)),
            "How often entities are resampled. The AUROC's interval is widened to what that gives, if need be.",
        )
        .or("2000"),
    ],
    outputs: &[
        &SUMMARY,
        &[
            OldOutput(
                "auroc_low",
                Form::Number,
                "The lower end of the AUROC's interval; missing with one crisis.",
            ),
            OldOutput("auroc_high", Form::Number, "Its upper end."),
            OldOutput("threshold", Form::Number, "The best threshold; missing when `signal` is given."),
            EVIDENCE,
            scores::ROC,
            OldOutput("by_entity", Form::Table, "The scores in each entity."),
        ],
    ],
    basis: Basis::InSample,
    declared: Vec::new,
    apply: None,
    plan: |_| Ok(()),
    run,
    show,
};

fn run(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let target = args.binary("target")?;
    let score = args.series("score");
    let entities = args.entities();
    let mu = args.number("mu");
    let signal = args.has("signal").then(|| args.binary("signal")).transpose()?;
    let mut rows = Observations::new(target, score, &entities, &args.sample(target.frequency()));
    rows.rows.retain(|row| {
        signal.is_none_or(|signal| signal.track(&entities[row.entity]).get(row.period).is_some())
    });
    scores::note_untargeted(
        target,
        &entities,
        |entity| !score.track(entity).is_empty(),
        &mut context.notices,
    );

    let judged = rows.judged(target, signal.unwrap_or(score), &entities, args.count("window") as i32);
    let best = signal.is_none().then(|| judged.ranking().best(mu).threshold);
    let threshold = best.unwrap_or(1.0);
    let confusion = judged.confusion(threshold);
    if let Err(problem) = scores::check_both_kinds(confusion.observations(), confusion.positives, "") {
        context.notices.warn(format!("nothing could be scored: {}", problem.message));
    }
    let mut found = Evidence::of(&rows, &judged.signalling(threshold), mu, args.number("level"));
    let resampled = rows.auroc_interval(args.number("level"), args.count("draws"), context.seed);
    if let Some((low, high)) = resampled.filter(|_| !found.auroc.low.is_nan()) {
        found.auroc.low = found.auroc.low.min(low);
        found.auroc.high = found.auroc.high.max(high);
    }
    let by_entity = entities
        .iter()
        .enumerate()
        .map(|(position, entity)| (entity, judged.of_entity(position).confusion(threshold)));
    let by_entity = by_entity
        .filter(|(_, confusion)| confusion.observations() > 0)
        .map(|(entity, confusion)| scores::entity_cells(entity, confusion, mu).collect());

    let mut outputs = Outputs::default();
    Performance::of_signals(rows.ranking().auroc(), confusion, mu).add_summary(&mut outputs);
    outputs.add("auroc_low", found.auroc.low);
    outputs.add("auroc_high", found.auroc.high);
    outputs.add("evidence", evidence::table(&found));
    outputs.add("threshold", best.unwrap_or(f64::NAN));
    outputs.add("roc", scores::roc_table(&roc(rows.pairs())));
    outputs.add("by_entity", Table::new(scores::entity_columns(), by_entity.collect()));
    Ok(outputs)
}

fn show(view: &View) -> Presentation {
    let args = view.args;
    let statistic = |name: &str| view.outputs.number(name);
    let inputs = ["score", "signal"].into_iter().filter(|name| args.has(name));
    let basis = inputs.map(|name| *view.bases.one(name)).max().unwrap_or(Basis::Data);
    let when = match basis {
        Basis::RealTime if args.has("signal") => "In real time",
        Basis::RealTime => "In real time, at a threshold chosen with hindsight",
        Basis::Data if args.has("signal") => "At the given signals",
        Basis::Data | Basis::InSample => "In sample",
    };
    let score = format!("`{}`", args.text("score"));
    let mut finding = Finding::new(match statistic("auroc").is_nan() {
        true => format!("{score} could not be scored: that takes both pre-crisis and calm periods."),
        false => format!("{when}, {score} {}.", scores::in_words(&statistic)),
    });
    let found = evidence::of_row(&view.outputs.table("evidence").row(0));
    if !statistic("auroc").is_nan() {
        finding.details.push(evidence::in_words(&found, args.number("level")));
    }

    let mut method = format!("{score} is set against `{}`", args.text("target"));
    method += &match args.has("signal") {
        true => format!(", with the signals of `{}`.", args.text("signal")),
        false => format!(
            ", and signals from the threshold with the least loss, {}.",
            Format::General.of(statistic("threshold"))
        ),
    };
    if args.count("window") > 0 {
        method += &format!(
            " A signal up to {} periods from a target of 1 counts as a hit and is no false alarm.",
            args.count("window")
        );
    }
    let summary = scores::comparison("Scores", &[(when.to_owned(), &statistic, found)], args.number("mu"))
        .source(view.table_name("summary"));
    let curve = scores::roc_line(score, Colour::Blue, view.outputs.table("roc"));
    let curve = Figure::new("ROC curve", when, [scores::roc_plot(vec![curve])])
        .note(scores::ROC_NOTE)
        .source(view.table_name("roc"));
    let by_entity = view.outputs.table("by_entity");
    let formats = [
        Format::Decimals(0),
        Format::Decimals(0),
        Format::Percent(0),
        Format::Percent(0),
        Format::Decimals(3),
        Format::Decimals(3),
    ];
    let by_entity = Listing::new(
        "Scores by entity",
        1,
        [view.style.heading(), "Periods", "Pre-crisis", "Missed", "False alarms", "Loss", "Usefulness"],
    )
    .rows(by_entity.rows().map(|row| {
        [view.style.cell(&row[0])]
            .into_iter()
            .chain(formats.iter().zip(&row[1..]).map(|(format, cell)| format.of(cell.number())))
            .collect()
    }))
    .note("An entity has scores only if it has both pre-crisis and calm periods.")
    .source(view.table_name("by_entity"));
    Presentation {
        title: "Evaluation".into(),
        finding: Some(finding),
        blocks: vec![Block::Text(method), summary.into(), curve.into(), by_entity.into()],
    }
}
