//! `describe` and `correlation`.

use rayon::prelude::*;

use crate::base::Problem;
use crate::base::words::code;
use crate::library::{
    Args, Basis, Context, Form, Kind, Labelled, Method, OutputDecl, Outputs, Param, Presentation, Role,
    Takes, Troubles, Value, View,
};
use crate::math::moments::vary;
use crate::methods::descriptive::{STATISTICS, describe, kendall, pearson};
use crate::panel::{Cell, Entity, Table};

pub static DESCRIBE: Kind = Kind {
    name: "describe",
    doc: "Four moments, the range and the first autocorrelation of each series in each entity. Kurtosis is raw: 3 for a normal variable.",
    method: Method {
        formula: "sd divides by n − 1; skewness, kurtosis and the autocorrelation by n",
        source: "",
    },
    options: &[
        Param::new("series", Takes::SeriesList, "The series, of any frequencies.").role(Role::OwnFrequency)
    ],
    outputs: &[&[OutputDecl("statistics", Form::Table, "A row for each series and entity.")]],
    basis: Basis::InSample,
    plan: |_| Ok(()),
    run: |args, _| {
        let mut rows = Vec::new();
        for (label, series) in args.labelled("series") {
            let row = |entity: Entity| {
                let statistics = describe(
                    &series.track(&entity).within(args.sample(series.frequency())),
                    series.frequency(),
                );
                [Cell::from(&*label), (&entity).into()]
                    .into_iter()
                    .chain(statistics.map(Cell::from))
                    .collect()
            };
            rows.extend(args.entities_of(&[series]).into_iter().map(row));
        }
        Ok(Outputs::of("statistics", Table::new(["series", "entity"].into_iter().chain(STATISTICS), rows)))
    },
    show: |view| {
        let columns = [
            "Series",
            view.style.heading(),
            "Observations",
            "Mean",
            "SD",
            "Skewness",
            "Kurtosis",
            "Least",
            "Greatest",
            "Autocorrelation",
        ];
        let listing =
            view.listing("statistics", "", 2, &columns).note("Kurtosis is 3 for a normal variable.");
        Presentation { title: "Descriptive statistics".into(), finding: None, blocks: vec![listing.into()] }
    },
};

pub static CORRELATION: Kind = Kind {
    name: "correlation",
    doc: "Kendall's tau-b and Pearson's correlation of pairs of series over time, in each entity, with two-sided p-values that assume independent periods.",
    method: Method { formula: "τ = (concordant − discordant) / √((n0 − n1)(n0 − n2))", source: "" },
    options: &[
        Param::new(
            "series",
            Takes::SeriesList,
            "Each is paired with each later one, or with each of `with`.",
        ),
        Param::new("with", Takes::SeriesList, "The other side of each pair.").optional(),
        Param::new(
            "periods",
            Takes::Ranges,
            "Sub-periods, each computed apart. By default, the whole sample.",
        )
        .optional(),
    ],
    outputs: &[&[OutputDecl("correlations", Form::Table, "A row for each pair, entity and sub-period.")]],
    basis: Basis::InSample,
    plan: |plan| match plan.args.items("series").len() < 2 && !plan.args.has("with") {
        true => Err(Problem::new("there is no pair to correlate")
            .help("list two series, or give `with`")
            .at("series")),
        false => Ok(()),
    },
    run: run_correlation,
    show: |view: &View| {
        let columns = [
            "Series",
            "With",
            view.style.heading(),
            "Periods",
            "Observations",
            "Kendall",
            "p-value",
            "Pearson",
            "p-value",
        ];
        let listing = view
            .listing("correlations", "", 4, &columns)
            .note("The p-values assume independent periods, so they are too small for persistent series.");
        Presentation { title: "Correlations".into(), finding: None, blocks: vec![listing.into()] }
    },
};

fn run_correlation(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let (firsts, others) = (args.labelled("series"), args.labelled("with"));
    let seconds = |position: usize| if args.has("with") { &others[..] } else { &firsts[position + 1..] };
    let pairs: Vec<(&Labelled, &Labelled)> = firsts
        .iter()
        .enumerate()
        .flat_map(|(position, first)| seconds(position).iter().map(move |second| (first, second)))
        .collect();
    let spans = if args.has("periods") {
        args.ranges("periods").iter().copied().map(Some).collect()
    } else {
        vec![args.range("sample")]
    };
    let rows_of = |((first, x), (second, y)): (&Labelled, &Labelled)| {
        let frequency = x.frequency();
        let mut rows = Vec::new();
        let mut troubles = Troubles::default();
        for (entity, span) in
            args.entities_of(&[x, y]).iter().flat_map(|entity| spans.iter().map(move |span| (entity, span)))
        {
            let own = x
                .track(entity)
                .within(args.sample(frequency))
                .within(span.map_or(i32::MIN..=i32::MAX, |span| span.inside(frequency)));
            let (xs, ys): (Vec<f64>, Vec<f64>) =
                own.cells().filter_map(|(period, value)| Some((value, y.track(entity).get(period)?))).unzip();
            let constant = [(first, &xs), (second, &ys)].into_iter().find(|(_, values)| !vary(values));
            if xs.len() < 3 {
                troubles.warn(
                    "some pairs have no correlation, for want of three common periods",
                    entity,
                    None,
                );
            } else if let Some((label, _)) = constant {
                let reason = format!(
                    "{} is constant, so it has no Kendall's tau and no Pearson's correlation",
                    code(label)
                );
                troubles.warn(&reason, entity, None);
            }
            // Rounding noise has ranks too, but they mean nothing.
            let rank = if constant.is_some() { (f64::NAN, f64::NAN) } else { kendall(&xs, &ys) };
            let linear = pearson(&xs, &ys);
            let keys = [
                Cell::from(&**first),
                (&**second).into(),
                entity.into(),
                span.map_or("all".to_owned(), |span| span.to_string()).into(),
                xs.len().into(),
            ];
            rows.push(
                keys.into_iter()
                    .chain([rank.0, rank.1, linear.0, linear.1].map(Cell::from))
                    .collect::<Vec<Cell>>(),
            );
        }
        (rows, troubles)
    };
    let mut rows = Vec::new();
    let mut troubles = Troubles::default();
    for (own_rows, own_troubles) in pairs.into_par_iter().map(rows_of).collect::<Vec<_>>() {
        rows.extend(own_rows);
        troubles.extend(own_troubles);
    }
    troubles.tell(&mut context.notices);
    Ok(Outputs::of(
        "correlations",
        Table::new(
            [
                "series",
                "with",
                "entity",
                "period",
                "observations",
                "kendall",
                "kendall_p_value",
                "pearson",
                "pearson_p_value",
            ],
            rows,
        ),
    ))
}
