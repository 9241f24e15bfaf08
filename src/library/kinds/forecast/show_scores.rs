//! A forecast's record in the report.

use std::collections::BTreeMap;
use std::sync::Arc;

use indexmap::IndexMap;

use super::scores::{ENTITIES, ForecastScores, Rival, Scored, ScoresOutputs};
use crate::library::prelude::*;

pub fn show(model: &ForecastScores, outputs: &ScoresOutputs, view: &View) -> Presentation {
    let keys = ScoresOutputs::KEYS;
    let method = say!(
        "forecast-made-again-vintage",
        name = model.of.text,
        vintages = *model.vintages
    );
    let errors = by_horizon(
        outputs
            .scores
            .iter()
            .map(|row| (row.scored, row.accuracy.rmse)),
        Format::General,
    );
    let errors = Figure::new(
        say!("forecast-error-median"),
        say!("forecast-root-mean-squared"),
        errors,
    )
    .source(view.table_name(keys.scores));
    let all = view
        .listing(keys.scores, "")
        .note(say!("forecast-theil-three-proportions"));
    let blocks = vec![
        Block::Text(method),
        coverage_figure(outputs, view).into(),
        errors.into(),
        Block::Fold(say!("all-scores"), vec![all.into()]),
    ];
    Presentation::new(
        say!("the-forecast-record"),
        (outputs.forecasts > 0).then(|| finding(outputs)),
        blocks,
    )
}

fn finding(outputs: &ScoresOutputs) -> Finding {
    let mut finding = Finding::new(say!(
        "forecast-real-time-outcomes",
        coverage = Format::Percent(0).of(outputs.coverage),
        band = Format::Percent(0).of(outputs.band)
    ));
    if outputs.rmse >= outputs.rmse_no_change {
        finding.headline += say!("forecast-median-did-no");
    }
    finding.details.push(say!(
        "forecast-common-shocks-alone",
        coverage_common = Format::Percent(0).of(outputs.coverage_common),
        forecasts = count(outputs.forecasts, "forecast"),
        rmse = Format::Decimals(2).of(outputs.rmse / outputs.rmse_no_change)
    ));
    let mut combined = say!(
        "forecast-combined-headline",
        ratio = Format::Decimals(2).of(outputs.rmse_combined / outputs.rmse_no_change),
        band = Format::Percent(0).of(outputs.band),
        coverage = Format::Percent(0).of(outputs.coverage_combined)
    );
    if outputs.rmse_combined >= outputs.rmse_no_change {
        combined += say!("forecast-combined-no-better");
    }
    finding.details.push(combined);
    finding
        .details
        .extend(outputs.weights.iter().next_back().map(|last| {
            let [weight, widening] =
                [last.weight, last.widening].map(|value| Format::Decimals(2).of(value));
            say!("forecast-combined-weight", weight, widening)
        }));
    finding
}

fn coverage_figure(outputs: &ScoresOutputs, view: &View) -> Figure {
    let widest = outputs.bands.iter().filter(|row| row.band == outputs.band);
    let mut plots = by_horizon(
        widest.map(|row| (row.scored, row.coverage)),
        Format::Percent(0),
    );
    for plot in &mut plots {
        let nominal: Vec<(f64, f64)> = plot.lines[0]
            .points
            .iter()
            .map(|(horizon, _)| (*horizon, outputs.band))
            .collect();
        plot.lines
            .push(Line::new(say!("nominal"), Colour::Grey, nominal).stroke(Stroke::Dashed));
    }
    let title = say!(
        "forecast-coverage-band",
        band = Format::Percent(0).of(outputs.band)
    );
    Figure::new(title, say!("forecast-share-outcomes-within"), plots)
        .note(say!("forecast-below-nominal-line"))
        .source(view.table_name(ScoresOutputs::KEYS.bands))
}

/// A plot for the pooled entities of each series, with a line over the horizons for each rival.
fn by_horizon(values: impl Iterator<Item = (Scored, f64)>, format: Format) -> Vec<Plot> {
    type Lines = BTreeMap<Rival, Vec<(f64, f64)>>;
    let mut by_series: IndexMap<Arc<str>, Lines> = IndexMap::new();
    for (scored, value) in values.filter(|(scored, _)| *scored.scope == *ENTITIES) {
        let points = by_series
            .entry(scored.series)
            .or_default()
            .entry(scored.components)
            .or_default();
        points.push((scored.horizon as f64, value));
    }
    let line = |(rival, points): (Rival, Vec<(f64, f64)>)| {
        let name = match rival {
            Rival::Both => say!("both-components"),
            Rival::Common => say!("common-alone"),
            Rival::NoChange => say!("no-change"),
        };
        Line::new(name, Colour::nth(rival as usize), points)
    };
    let plot = |(label, lines): (Arc<str>, Lines)| Plot {
        title: code(label).into(),
        x_label: say!("periods-ahead"),
        x_format: Format::Decimals(0),
        y_format: format,
        lines: lines.into_iter().map(line).collect(),
        ..Plot::default()
    };
    by_series
        .into_iter()
        .map(plot)
        .map(Plot::including_zero)
        .collect()
}
