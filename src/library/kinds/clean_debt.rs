//! `clean_debt`: interim debt figures squared with annual ones.

use crate::base::words::count;
use crate::base::{Code, Problem};
use crate::library::{
    Args, Basis, Context, Domain, Form, Kind, Method, OldOutput, Outputs, Param, Plan, Presentation, Role,
    Takes, Value, View,
};
use crate::methods::debt_cleaning::clean;
use crate::panel::{Cell, Frequency, Series, Table};
use crate::report::{Block, Listing};

const RULES: [&str; 4] = [
    "A zero is missing.",
    "At the end of a year, the annual figure replaces the interim one.",
    "In a year with no annual figure, interim figures are dropped if they were far from the annual ones at the ends of both neighbouring years.",
    "If those years have only annual figures, an interim figure is dropped when it is far from both.",
];

pub static KIND: Kind = Kind {
    name: "clean_debt",
    doc: "Squares quarterly or monthly debt with annual figures by four rules, and lists every value it changes. Years are calendar years. The last two rules read the following year.",
    method: Method {
        formula: "far: |interim − annual| > ratio × |annual|",
        source: "Banque centrale du Luxembourg working paper 65, appendix A",
    },
    options: &[
        Param::new("interim", Takes::Series, "The quarterly or monthly figures."),
        Param::new("annual", Takes::Series, "The annual figures, which are trusted more.")
            .role(Role::OwnFrequency),
        Param::new(
            "ratio",
            Takes::Number(Domain::POSITIVE),
            "How far from an annual figure is far, as a share of it.",
        )
        .or("0.5"),
    ],
    outputs: &[&[
        OldOutput("debt", Form::SeriesFromFuture, "The cleaned figures."),
        OldOutput("changes", Form::Table, "Each changed value: its rule, and the value before and after."),
        OldOutput("changed", Form::Number, "How many there are."),
    ]],
    basis: Basis::InSample,
    declared: Vec::new,
    apply: None,
    plan,
    run,
    show,
};

fn plan(plan: &mut Plan) -> Result<(), Problem> {
    let hint = |option: &str, frequency: &str| {
        format!(
            "give its source `frequency: {frequency}`, or write resample({}, \"{frequency}\")",
            plan.args.text(option)
        )
    };
    if plan.args.one("annual").shape().is_some_and(|shape| shape.frequency != Frequency::Annual) {
        return Err(Problem::new(Code::FrequencyMismatch, "`annual` must be an annual series")
            .help(hint("annual", "annual"))
            .at("annual"));
    }
    if ![Frequency::Monthly, Frequency::Quarterly].contains(&plan.shape.frequency) {
        return Err(Problem::new(Code::FrequencyMismatch, "`interim` must be quarterly or monthly")
            .help(hint("interim", "quarterly"))
            .at("interim"));
    }
    Ok(())
}

fn run(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let interim = args.series("interim");
    let annual = args.series("annual");
    let mut tracks = Vec::new();
    let mut rows = Vec::new();
    let frequency = interim.frequency();
    for entity in args.entities() {
        let (track, changes) = clean(
            interim.track(&entity),
            annual.track(&entity),
            frequency.per_year() as i32,
            args.number("ratio"),
        );
        for change in changes {
            let (of, name) =
                if change.in_annual { (Frequency::Annual, "annual") } else { (frequency, "interim") };
            let row = vec![
                Cell::from(&entity),
                of.period(change.period).into(),
                name.into(),
                change.rule.into(),
                change.before.into(),
                change.after.into(),
            ];
            rows.extend(args.sample(of).contains(&change.period).then_some(row));
        }
        tracks.push((entity, track.within(args.sample(frequency))));
    }
    if !rows.is_empty() {
        context.notices.note(format!(
            "the cleaning rules changed {}, listed in `{}.changes`",
            count(rows.len(), "value"),
            context.name
        ));
    }
    let mut outputs = Outputs::default();
    outputs.add("debt", Series::new(frequency, tracks));
    outputs.add("changed", rows.len());
    outputs.add("changes", Table::new(["entity", "period", "series", "rule", "before", "after"], rows));
    Ok(outputs)
}

fn show(view: &View) -> Presentation {
    let changes = view.outputs.table("changes");
    let rules = RULES.iter().zip(1u8..).map(|(rule, number)| {
        vec![
            number.to_string(),
            (*rule).to_owned(),
            changes.rows().filter(|row| row[3].number() == f64::from(number)).count().to_string(),
        ]
    });
    let mut blocks = vec![
        Listing::new("Rules", 2, ["Rule", "Meaning", "Values changed"])
            .rows(rules)
            .source(view.table_name("debt"))
            .into(),
    ];
    let all = view.listing(
        "changes",
        "",
        3,
        &[view.style.heading(), "Period", "Series", "Rule", "Before", "After"],
    );
    blocks.extend((changes.len() > 0).then(|| Block::Fold("Every changed value".into(), vec![all.into()])));
    Presentation { title: "Debt cleaning".into(), finding: None, blocks }
}
