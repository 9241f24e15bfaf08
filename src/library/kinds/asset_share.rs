//! `asset_share`: how much of a system's assets lies with its riskier firms.

use crate::base::Problem;
use crate::library::{
    Args, Basis, Context, Domain, Form, Kind, Method, OldOutput, Outputs, Param, Presentation, Shape, Takes,
    Value, View,
};
use crate::methods::cross_section::{across, weighted_mean};
use crate::panel::{Cell, Entity, Series, Table};
use crate::report::{Colour, Figure, Finding, Format, Line, Plot, Stroke};

pub static KIND: Kind = Kind {
    name: "asset_share",
    doc: "The cumulative share of assets against the probability of default, at chosen periods, and the share above one probability over time.",
    method: Method {
        formula: "share(p) = Σ V · 1(PD ≤ p) / Σ V",
        source: "Banque centrale du Luxembourg working paper 65, section IV.2",
    },
    options: &[
        Param::new("pd", Takes::Series, "Probabilities of default."),
        Param::new("weights", Takes::Series, "The assets."),
        Param::new("at", Takes::Ranges, "The periods for which the curve is drawn. By default, the last.")
            .optional(),
        Param::new(
            "above",
            Takes::Number(Domain::SHARE),
            "The probability past which a firm counts as risky.",
        )
        .or("0.1"),
    ],
    outputs: &[&[
        OldOutput("share", Form::Series, "The share of assets with a probability above `above`."),
        OldOutput(
            "curve",
            Form::Table,
            "The entities from the safest up, with their share and the cumulative share.",
        ),
    ]],
    basis: Basis::Data,
    declared: Vec::new,
    apply: None,
    plan: |plan| {
        plan.needs_entities("pd")?;
        plan.shape = Shape::without_entities(plan.shape.frequency);
        Ok(())
    },
    run,
    show,
};

fn run(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let pd = args.probabilities("pd")?;
    let weights = args.weights("weights")?;
    let above = args.number("above");
    let pd = pd.restricted(&args.entities()).within(args.sample(pd.frequency()));
    let risky = pd.map(|track| track.cells().map(|(period, pd)| (period, f64::from(pd > above))).collect());
    let share = Series::without_entities(pd.frequency(), across(&risky, weights, weighted_mean));
    let mut rows = Vec::new();
    for period in args.chosen_periods("at", &share, &mut context.notices) {
        let firm = |(entity, track): (&Entity, &crate::panel::Track)| {
            Some((entity.clone(), track.get(period.index)?, weights?.track(entity).get(period.index)?))
        };
        let mut firms: Vec<(Entity, f64, f64)> = pd.tracks().filter_map(firm).collect();
        firms.sort_by(|a, b| a.1.total_cmp(&b.1));
        let total = firms.iter().map(|firm| firm.2).sum::<f64>();
        let mut so_far = 0.0;
        for (entity, pd, weight) in firms {
            so_far += weight;
            rows.push(vec![
                Cell::from(period),
                (&entity).into(),
                pd.into(),
                (weight / total).into(),
                (so_far / total).into(),
            ]);
        }
    }
    let mut outputs = Outputs::default();
    outputs.add("share", share);
    outputs.add("curve", Table::new(["period", "entity", "pd", "share", "cumulative_share"], rows));
    Ok(outputs)
}

fn show(view: &View) -> Presentation {
    let above = view.args.number("above");
    let share = view.outputs.series("share");
    let rows = view.outputs.table("curve").rows().collect::<Vec<_>>();
    let steps = |(position, firms): (usize, &[Vec<Cell>])| {
        let corners = firms.iter().flat_map(|firm| {
            [(firm[2].number(), firm[4].number() - firm[3].number()), (firm[2].number(), firm[4].number())]
        });
        Line::new(firms[0][0].to_string(), Colour::nth(position), corners)
    };
    let mut lines: Vec<Line> = rows.chunk_by(|a, b| a[0] == b[0]).enumerate().map(steps).collect();
    let limit = Format::Probability.of(above);
    lines.push(
        Line::new(format!("A probability of {limit}"), Colour::Grey, [(above, 0.0), (above, 1.0)])
            .stroke(Stroke::Dashed),
    );
    let curve = Plot {
        x_label: "Probability of default".into(),
        x_format: Format::Probability,
        y_format: Format::Percent(0),
        x_covers: vec![0.0],
        lines,
        ..Plot::default()
    };
    let over_time = view
        .style
        .decorated_panels(&[("", share)], Format::Percent(0), false, |plot, _| plot.including_zero());
    let blocks = vec![
        Figure::new(
            "Cumulative share of assets",
            "Share held by firms at or below each probability",
            [curve],
        )
        .note("The further right a curve lies, the more of the system is at risk.")
        .source(view.table_name("curve"))
        .into(),
        Figure::new(format!("Share of assets with a probability above {limit}"), "", over_time)
            .source(view.table_name("share"))
            .into(),
    ];
    let finding = share.cells().last().map(|(_, now, share)| {
        Finding::new(format!(
            "{} of assets lie with firms whose probability of default is above {limit} in {now}.",
            Format::Percent(0).of(share)
        ))
    });
    Presentation { title: "Assets at risk".into(), finding, blocks }
}
