//! The factor model in the report.

use super::Decomposition;
use crate::base::words::{code, count};
use crate::library::{Presentation, View, output_name};
use crate::math::moments::mean;
use crate::methods::cross_section::{across, weighted_mean};
use crate::panel::{Cell, Entity, Series};
use crate::report::{Bar, Bars, Block, Colour, Figure, Finding, Format, Listing};

/// Series that get charts of their own.
const MOST_SHOWN: usize = 12;

/// The equally weighted mean over the entities that the model kept.
fn index(series: &Series) -> Series {
    if series.entities().all(Entity::is_any) {
        series.clone()
    } else {
        Series::without_entities(series.frequency(), across(series, None, weighted_mean))
    }
}

fn drivers(view: &View, label: &str) -> Vec<Block> {
    let rows: Vec<Vec<Cell>> =
        view.outputs.table("drivers").rows().filter(|row| row[0].to_string() == label).collect();
    let groups: Vec<&[Vec<Cell>]> = rows.chunk_by(|a, b| a[1..3] == b[1..3]).collect();
    let Some((composite, by_beta)) = groups.split_first() else { return Vec::new() };
    let bars = composite
        .iter()
        .map(|row| Bar { label: row[3].to_string(), value: row[4].number(), colour: Colour::Blue })
        .collect();
    let figure = Figure::new(
        format!("What moves with {}", code(label)),
        "Share among the half of the variables that load most like it",
        [Bars { bars, format: Format::Percent(0), legend: Vec::new() }],
    );
    let columns = ["Class".to_owned()]
        .into_iter()
        .chain(by_beta.iter().map(|group| format!("Top {}", Format::Percent(0).of(group[0][2].number()))));
    let row = |class: usize| {
        [composite[class][3].to_string()]
            .into_iter()
            .chain(by_beta.iter().map(|group| Format::Percent(0).of(group[class][4].number())))
            .collect()
    };
    let listing = Listing::new(
        "By factor: shares of the largest loadings, with entities weighted by their betas on the index",
        1,
        columns,
    )
    .rows((0..composite.len()).map(row));
    vec![
        figure
            .note("Shares show comovement, not cause, and a class with more variables tends to have more.")
            .into(),
        listing.source(view.table_name("drivers")).into(),
    ]
}

pub fn show(view: &View) -> Presentation {
    let panel = &view.outputs.state::<Decomposition>().panel;
    let shares = view.outputs.table("variance");
    let [first, last] = [panel.periods[0], panel.periods[panel.periods.len() - 1]]
        .map(|period| panel.frequency.period(period));
    let mut finding = Finding::new(format!(
        "Common factors explain {} of the variance of {}.",
        Format::Percent(0).of(view.outputs.number("common_share")),
        count(view.count("columns"), "series")
    ));
    let mut blocks = vec![Block::Text(format!(
        "From {first} to {last}, the series are split into a part that {} drive through {}, and a part of their own. An accumulated common component is the path that a series would have taken on common shocks alone.",
        count(view.count("dynamic_factors"), "common shock"),
        count(view.count("static_factors"), "factor")
    ))];
    let with_entities =
        view.args.labelled("series").into_iter().filter(|(_, series)| !series.entities().all(Entity::is_any));
    let mut shown: Vec<_> = view.args.labelled("integrated").into_iter().chain(with_entities).collect();
    shown.extend(view.args.labelled("series").into_iter().take(if shown.is_empty() { 3 } else { 0 }));
    for (label, series) in shown.into_iter().take(MOST_SHOWN) {
        let [name, ahead] = ["common", "forecast"].map(|part| format!("{part}.{}", output_name(&label)));
        let common = view.outputs.series(&name);
        let forecast = view.outputs.series(&ahead);
        let own: Vec<f64> =
            shares.rows().filter(|row| row[0].to_string() == *label).map(|row| row[2].number()).collect();
        if own.is_empty() {
            continue;
        }
        finding.details.push(format!("For {} it is {}.", code(&label), Format::Percent(0).of(mean(&own))));
        let actual = series
            .within(panel.before..=last.index)
            .restricted(&common.entities().cloned().collect::<Vec<_>>());
        let plots = |[actual, common, forecast]: [&Series; 3]| {
            view.style.panels(
                &[("Observed", actual), ("Common component", common), ("Its forecast", forecast)],
                Format::General,
                false,
            )
        };
        let unit = if own.len() > 1 { "Mean across entities" } else { "" };
        blocks.push(
            Figure::new(
                format!("{} and its common component", code(&label)),
                unit,
                plots([&index(&actual), &index(common), &index(forecast)]),
            )
            .source(view.table_name(&name))
            .into(),
        );
        blocks.extend((own.len() > 1).then(|| {
            Block::Fold(
                "Each entity".into(),
                vec![Figure::new(code(&label), "", plots([&actual, common, forecast])).into()],
            )
        }));
        blocks.extend(drivers(view, &label));
    }
    finding.details = vec![finding.details[..finding.details.len().min(4)].join(" ")];
    blocks.push(Block::Fold(
        "The common share of each series' variance".into(),
        vec![view.listing("variance", "", 2, &["Series", view.style.heading(), "Common share"]).into()],
    ));
    Presentation { title: "Common factors".into(), finding: Some(finding), blocks }
}
