//! `maturity_simulation`: Geske's probabilities as the same debt is split otherwise between short and long.

use super::rows::{Needs, Rows};
use super::{ASSETS, LONG_DEBT, LONG_RATE, MATURITIES, PAPER, RATE, SHORT_DEBT, VOLATILITY, geske};
use crate::base::Problem;
use crate::base::words::some_of;
use crate::library::{
    Args, Basis, Context, Domain, Form, Kind, Method, OldOutput, Outputs, Param, Presentation, Takes, Value,
    View,
};
use crate::methods::structural::geske::Firm;
use crate::panel::{Cell, Table};
use crate::report::{Block, Colour, Figure, Finding, Format, Line, Listing, Plot, Stroke};

const STEPS: usize = 50;
/// A firm's numbers, as a row keeps them.
const FIRM: [&str; 6] = ["assets", "volatility", "short_debt", "long_debt", "rate", "long_rate"];

pub static KIND: Kind = Kind {
    name: "maturity_simulation",
    doc: "Geske's probabilities over the short share of a fixed total debt, and the share that meets a target. Assets and their volatility stay as they are.",
    method: Method {
        formula: "M1 = s D, M2 = (1 − s) D; the largest s with N(−k1) ≤ target", source: PAPER
    },
    options: &[
        Param {
            doc: "The value of assets: from the books, or a model's `asset_value`.",
            ..ASSETS.required()
        },
        VOLATILITY.required(),
        SHORT_DEBT,
        LONG_DEBT,
        MATURITIES,
        RATE,
        LONG_RATE,
        Param::new(
            "target",
            Takes::Number(Domain::SHARE.exclusive()),
            "The highest acceptable short-run probability.",
        )
        .or("0.1"),
        Param::new("at", Takes::Ranges, "The periods for which curves are drawn. By default, the last.")
            .optional(),
    ],
    outputs: &[&[
        OldOutput("short_share", Form::Series, "The share of debt that is short."),
        OldOutput("pd_short", Form::Series, "The short-run probability at that share."),
        OldOutput("target_share", Form::Series, "The largest share at which it meets the target."),
        OldOutput("curve", Form::Table, "The three probabilities at each share."),
    ]],
    basis: Basis::Data,
    declared: Vec::new,
    apply: None,
    plan: |plan| super::plan_maturities(plan),
    run,
    show,
};

fn run(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let maturities = super::maturities(&args.numbers("maturities"))?;
    let rows = Rows::compute(args, context, Needs::LastDay, |day| {
        let firm = geske::firm(day, day.now("assets"), day.now("volatility"), maturities);
        let results = [
            ("short_share", firm.debts[0] / (firm.debts[0] + firm.debts[1])),
            ("pd_short", firm.risk_neutral().short),
            ("target_share", firm.share_for(args.number("target"))),
        ];
        Ok(FIRM.map(|name| (name, day.now(name))).into_iter().chain(results).collect())
    });
    let chosen = args.chosen_periods("at", &rows.series("pd_short"), &mut context.notices);
    let mut curve = Vec::new();
    for (entity, period, row) in rows.rows.iter().filter(|(_, period, _)| chosen.contains(period)) {
        let [assets, volatility, short, long, rate, long_rate] =
            std::array::from_fn(|position| row[position].1);
        let firm = Firm { assets, volatility, debts: [short, long], rates: [rate, long_rate], maturities };
        for share in (0..=STEPS).map(|step| step as f64 / STEPS as f64) {
            let found = firm.with_short_share(share).risk_neutral();
            curve.push(vec![
                entity.into(),
                Cell::from(*period),
                share.into(),
                found.short.into(),
                found.forward.into(),
                found.total.into(),
            ]);
        }
    }
    let mut outputs = Outputs::default();
    ["short_share", "pd_short", "target_share"]
        .into_iter()
        .for_each(|name| outputs.add(name, rows.series(name)));
    outputs.add(
        "curve",
        Table::new(["entity", "period", "short_share", "pd_short", "pd_forward", "pd_total"], curve),
    );
    Ok(outputs)
}

fn show(view: &View) -> Presentation {
    let (target, rows): (f64, Vec<Vec<Cell>>) =
        (view.args.number("target"), view.outputs.table("curve").rows().collect());
    let mut plots = Vec::new();
    let mut listed = Vec::new();
    let mut above = Vec::new();
    for curve in rows.chunks(STEPS + 1) {
        let (Cell::Entity(entity), Cell::Period(period)) = (&curve[0][0], &curve[0][1]) else { continue };
        let [share, pd, allowed] = ["short_share", "pd_short", "target_share"]
            .map(|name| view.outputs.series(name).track(entity).at(period.index));
        let line = |name: &str, column: usize| {
            Line::new(
                name,
                Colour::nth(column - 3),
                curve.iter().map(|row| (row[2].number(), row[column].number())),
            )
        };
        let marks = [
            Line::new("Target", Colour::Grey, [(0.0, target), (1.0, target)]).stroke(Stroke::Dashed),
            Line::new("Actual share", Colour::Black, [(share, pd)]).stroke(Stroke::Dots),
        ];
        let lines = [line("Short run", 3), line("Forward", 4)].into_iter().chain(marks).collect();
        let title = format!("{}, {period}", view.style.name(entity));
        plots.push(Plot {
            title: title.clone(),
            x_label: "Short share of debt".into(),
            x_format: Format::Percent(0),
            y_format: Format::Probability,
            lines,
            ..Plot::default()
        });
        listed.push((
            vec![
                view.style.name(entity),
                period.to_string(),
                Format::Probability.of(pd),
                Format::Percent(0).of(share),
                Format::Percent(0).of(allowed),
            ],
            pd > target,
        ));
        above.extend((pd > target).then_some(title));
    }
    let limit = Format::Probability.of(target);
    let finding = Finding::new(match above.is_empty() {
        true => format!(
            "None needs to lengthen its debt to keep the short-run probability of default within {limit}."
        ),
        false => format!(
            "Longer debt is needed to bring the short-run probability of default within {limit}: {}.",
            some_of(above)
        ),
    });
    let listing = Listing::new(
        "The share that meets the target",
        2,
        [
            view.style.heading(),
            "Period",
            "Short-run probability",
            "Short share",
            "Largest share within target",
        ],
    );
    let blocks = vec![
        Block::Text("Total debt, assets and their volatility are held fixed. Longer debt lowers the short-run probability of default and raises the forward one.".into()),
        listing.marked_rows(listed).note("Bold rows are above the target.").source(view.table_name("target_share")).into(),
        Figure::new("Probability of default by debt structure", "Risk-neutral probability", plots).source(view.table_name("curve")).into(),
    ];
    Presentation {
        title: "Debt maturity".into(),
        finding: Some(finding).filter(|_| !rows.is_empty()),
        blocks,
    }
}
