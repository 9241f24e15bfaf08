//! `granger` and `spectrum`: whether one series leads another.

use std::f64::consts::TAU;

use crate::base::Problem;
use crate::base::words::code;
use crate::library::{
    Args, Basis, Context, Domain, Form, Kind, Method, OldOutput, Outputs, Param, Presentation, Takes,
    Troubles, Value, View,
};
use crate::math::moments::vary;
use crate::methods::leads::{Untested, cross_spectrum, granger, significant_coherence};
use crate::panel::{Cell, Entity, Table};
use crate::report::{Block, Colour, Figure, Finding, Format, Line, Plot, Stroke};

pub static GRANGER: Kind = Kind {
    name: "granger",
    doc: "Whether the past of one series helps to predict another, and the other way round, in each entity. Both are cut to their common periods before they are lagged.",
    method: Method {
        formula: "F test of b = 0 in y = c + Σ a(i) y(−i) + Σ b(i) x(−i)",
        source: "Granger (1969), with the shares of Banque centrale du Luxembourg working paper 75, table 2a",
    },
    options: &[
        Param::new("cause", Takes::Series, "The series that may lead."),
        Param::new("effect", Takes::Series, "The series that may follow."),
        Param::new("lags", Takes::Number(Domain::whole(1, 200)), "Of each series.").or("1"),
    ],
    outputs: &[&[
        OldOutput("tests", Form::Table, "Each entity's F statistic and p-value, both ways."),
        OldOutput(
            "shares",
            Form::Table,
            "At 1%, 5% and 10%: the share of entities in which only the cause leads, only the effect, both or neither.",
        ),
    ]],
    basis: Basis::InSample,
    declared: Vec::new,
    apply: None,
    plan: |_| Ok(()),
    run: run_granger,
    show: show_granger,
};

pub static SPECTRUM: Kind = Kind {
    name: "spectrum",
    doc: "The coherence and phase of two series at each length of cycle, in each entity, on their longest common stretch.",
    method: Method {
        formula: "coherence = |f(x, y)|² / (f(x) f(y)); phase = arg f(x, y); Bartlett's lag window",
        source: "",
    },
    options: &[
        Param::new("series", Takes::Series, "A stationary series. The phase is positive where it leads."),
        Param::new("with", Takes::Series, "The other."),
        Param::new(
            "lags",
            Takes::CountOrAuto(Domain::whole(1, 10_000)),
            "The window's length. `auto` is the root of the number of periods.",
        )
        .or("auto"),
    ],
    outputs: &[&[OldOutput(
        "spectrum",
        Form::Table,
        "By cycles a period: the cycle's length, the squared coherence and its 5% level, the phase in cycles, and the lead in periods.",
    )]],
    basis: Basis::InSample,
    declared: Vec::new,
    apply: None,
    plan: |_| Ok(()),
    run: run_spectrum,
    show: show_spectrum,
};

/// The two series' values on each stretch of the sample that both have.
type Stretches = Vec<[Vec<f64>; 2]>;

fn paired(args: &Args<Value>, options: [&str; 2]) -> Vec<(Entity, Stretches)> {
    let [first, second] = options.map(|option| args.series(option));
    let of_entity = |entity: Entity| {
        let own = first
            .track(&entity)
            .within(args.sample(first.frequency()))
            .zip(second.track(&entity), |value, _| value);
        let other = second.track(&entity).along(own.periods());
        let stretches = own
            .stretches(first.frequency())
            .map(|stretch| [own.values()[stretch.clone()].to_vec(), other[stretch].to_vec()])
            .collect();
        (entity, stretches)
    };
    let all: Vec<(Entity, Stretches)> =
        args.entities_of(&[first, second]).into_iter().map(of_entity).collect();
    // An entity that only one of them has is no failure, unless it was asked for or there is no other.
    let keeps_all = args.has("entities") || all.iter().all(|(_, stretches)| stretches.is_empty());
    all.into_iter().filter(|(_, stretches)| keeps_all || !stretches.is_empty()).collect()
}

fn untested(why: Untested, explained: &str) -> String {
    let cause = match why {
        Untested::TooShort => "the common periods are too few for these `lags`".to_owned(),
        Untested::Constant => "one of the series is constant".to_owned(),
        Untested::Collinear => {
            "the lags are collinear, as when one series is a multiple or a lag of the other".to_owned()
        }
        Untested::PerfectFit => {
            format!("the lags give a perfect fit of {}, so no error is left to test against", code(explained))
        }
    };
    format!("not tested, because {cause}")
}

fn run_granger(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let lags = args.count("lags");
    let mut troubles = Troubles::default();
    let mut rows = Vec::new();
    let mut p_values = Vec::new();
    for (entity, stretches) in paired(args, ["effect", "cause"]) {
        let windows = |effect: usize| {
            stretches
                .iter()
                .flat_map(|pair| pair[effect].windows(lags + 1).zip(pair[1 - effect].windows(lags + 1)))
                .collect::<Vec<_>>()
        };
        match (granger(&windows(0), lags), granger(&windows(1), lags)) {
            (Ok(forward), Ok(reverse)) => {
                rows.push(
                    [Cell::from(&entity), windows(0).len().into()]
                        .into_iter()
                        .chain([forward.0, forward.1, reverse.0, reverse.1].map(Cell::from))
                        .collect(),
                );
                p_values.push([forward.1, reverse.1]);
            }
            (Err(why), _) => troubles.warn(&untested(why, args.text("effect")), &entity, None),
            (_, Err(why)) => troubles.warn(&untested(why, args.text("cause")), &entity, None),
        }
    }
    troubles.tell(&mut context.notices);
    let shares = [0.01, 0.05, 0.1].map(|level: f64| {
        let share = |leads: [bool; 2]| {
            p_values.iter().filter(|own| own.map(|p| p < level) == leads).count() as f64
                / p_values.len() as f64
        };
        [level, share([true, false]), share([false, true]), share([true, true]), share([false, false])]
            .map(Cell::from)
            .into()
    });
    let mut outputs = Outputs::of(
        "tests",
        Table::new(["entity", "observations", "f", "p_value", "f_reverse", "p_value_reverse"], rows),
    );
    outputs
        .add("shares", Table::new(["level", "cause_only", "effect_only", "both", "neither"], shares.into()));
    Ok(outputs)
}

fn show_granger(view: &View) -> Presentation {
    let [cause, effect] = ["cause", "effect"].map(|option| code(view.args.text(option)));
    let row = view.outputs.table("shares").row(1);
    let [only, reverse, both] = [1, 2, 3].map(|column| Format::Percent(0).of(row[column].number()));
    let finding = Finding::new(format!(
        "At the 5% level, {cause} alone leads in {only} of the cases, {effect} alone in {reverse}, and each leads the other in {both}."
    ));
    let blocks = vec![
        Block::Text(format!(
            "The test asks whether the past of {cause} helps to predict {effect} beyond its own past. It shows order in time, not cause."
        )),
        view.listing(
            "shares",
            "Share of cases",
            0,
            &["Level", "Only the first leads", "Only the second", "Both", "Neither"],
        )
        .into(),
        view.listing(
            "tests",
            "Tests",
            1,
            &[view.style.heading(), "Observations", "F", "p-value", "F, reverse", "p-value, reverse"],
        )
        .into(),
    ];
    Presentation {
        title: "Who leads".into(),
        finding: Some(finding).filter(|_| !row[1].number().is_nan()),
        blocks,
    }
}

fn run_spectrum(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let mut troubles = Troubles::default();
    let mut rows = Vec::new();
    for (entity, stretches) in paired(args, ["series", "with"]) {
        if stretches.len() > 1 {
            troubles.note("only the longest stretch without a hole was used", &entity, None);
        }
        let [first, second] = stretches.into_iter().max_by_key(|pair| pair[0].len()).unwrap_or_default();
        let lags = if args.is_auto("lags") { first.len().isqrt() } else { args.count("lags") };
        if first.len() < (2 * lags).max(8) || !vary(&first) || !vary(&second) {
            troubles.warn(
                "left out, for want of twice `lags` common periods in which both vary",
                &entity,
                None,
            );
            continue;
        }
        for found in cross_spectrum(&first, &second, lags) {
            let numbers = [
                found.frequency / TAU,
                TAU / found.frequency,
                found.coherence,
                significant_coherence(first.len(), lags),
                found.phase / TAU,
                found.phase / found.frequency,
            ];
            rows.push([Cell::from(&entity)].into_iter().chain(numbers.map(Cell::from)).collect());
        }
    }
    troubles.tell(&mut context.notices);
    Ok(Outputs::of(
        "spectrum",
        Table::new(["entity", "frequency", "cycle", "coherence", "significant", "phase", "lead"], rows),
    ))
}

fn show_spectrum(view: &View) -> Presentation {
    let (rows, unit): (Vec<Vec<Cell>>, _) =
        (view.outputs.table("spectrum").rows().collect(), view.args.series("series").frequency().unit());
    let figure = |title: &str, meaning: String, columns: &[(&str, usize)], covers: [f64; 2]| {
        let plot = |rows: &[Vec<Cell>]| {
            let line = |(name, column): &(&str, usize)| {
                Line::new(
                    *name,
                    if *column == 4 { Colour::Grey } else { Colour::Blue },
                    rows.iter().map(|row| (row[1].number(), row[*column].number())),
                )
                .stroke(if *column == 4 { Stroke::Dashed } else { Stroke::Solid })
            };
            let title =
                if rows[0][0].to_string().is_empty() { String::new() } else { view.style.cell(&rows[0][0]) };
            Plot {
                title,
                x_label: format!("Cycles a {unit}"),
                y_format: Format::Decimals(2),
                y_covers: covers.into(),
                lines: columns.iter().map(line).collect(),
                ..Plot::default()
            }
        };
        Block::from(
            Figure::new(title, meaning, rows.chunk_by(|a, b| a[0] == b[0]).map(plot))
                .source(view.table_name("spectrum")),
        )
    };
    let [first, second] = ["series", "with"].map(|option| code(view.args.text(option)));
    let blocks = vec![
        Block::Text(format!(
            "{first} and {second} are compared cycle by cycle, with the slow cycles on the left. The phase means something only where the coherence is above its 5% level."
        )),
        figure(
            "Coherence",
            "Share of the variance that they have in common".into(),
            &[("Coherence", 3), ("5% level", 4)],
            [0.0, 1.0],
        ),
        figure("Phase", format!("Share of a cycle by which {first} leads"), &[("Phase", 5)], [-0.1, 0.1]),
    ];
    Presentation { title: "Coherence and phase".into(), finding: None, blocks }
}
