//! Probabilities of default in the report.

use super::inputs::{Inputs, Quantity};
use super::readings::SharedOutputs;
use crate::library::prelude::*;

/// A probability that is drawn and listed.
pub struct Shown<'a> {
    label: Text,
    output: Key,
    series: &'a Series,
}

impl<'a> Shown<'a> {
    pub fn new(label: Text, output: Key, series: &'a Series) -> Self {
        Self {
            label,
            output,
            series,
        }
    }
}

/// An entity's last probability.
struct Latest<'a> {
    entity: &'a Entity,
    period: Period,
    pd: f64,
}

pub fn years(number: f64) -> Text {
    let number = Format::General.of(number);
    if number == "1" {
        say!("default-year", number)
    } else {
        say!("default-years", number)
    }
}

fn where_assets_come_from(inputs: &Inputs) -> Text {
    let (_, leading) = inputs.leading;
    let leading = &leading.text;
    let given = |wanted: Quantity| {
        inputs
            .others
            .iter()
            .find(|(quantity, _)| *quantity == wanted)?
            .1
    };
    if let Some(volatility) = given(Quantity::Volatility) {
        return say!(
            "default-assets-volatility",
            leading,
            volatility = volatility.text
        );
    }
    if let Some(volatility) = given(Quantity::EquityVolatility) {
        return say!(
            "default-assets-their-volatility",
            leading,
            volatility = volatility.text
        );
    }
    let window = inputs
        .window
        .changes
        .given()
        .map_or(say!("year-of-changes"), |changes| count(changes, "change"));
    let carried = (inputs.window.returns).map_or(Text::new(), |returns| {
        say!("default-whose-last-value", returns = returns.text)
    });
    say!(
        "default-assets-their-volatility-implied",
        window,
        leading,
        carried
    )
}

/// Those of the last period first, the riskiest at the top.
fn latest(pd: &Series) -> Vec<Latest<'_>> {
    let mut readings = Vec::new();
    for (entity, track) in pd.tracks() {
        let last = track.cells().next_back();
        readings.extend(last.map(|(period, value)| Latest {
            entity,
            period: pd.frequency().period(period),
            pd: value,
        }));
    }
    readings.sort_by(|a, b| b.period.cmp(&a.period).then(b.pd.total_cmp(&a.pd)));
    readings
}

fn finding(readings: &[Latest], index: &Series, view: &View) -> Option<Finding> {
    let now = readings.first()?.period;
    let index = index.track(&Entity::any());
    let (peak_period, peak) = index.cells().max_by(|a, b| a.1.total_cmp(&b.1))?;
    let mut subject = say!("default-probability");
    let mut detail = say!(
        "default-it-peaked-at",
        peak = Format::Probability.of(peak),
        period = now.frequency.period(peak_period)
    );
    if readings.len() > 1 {
        let named = |reading: &Latest| {
            text![
                view.style.name(reading.entity),
                " (",
                Format::Probability.of(reading.pd),
                ")"
            ]
        };
        let highest = readings
            .iter()
            .filter(|reading| reading.period == now)
            .take(3)
            .map(named);
        subject = say!("default-asset-weighted-probability");
        detail += &say!("default-highest-now", highest = some_of(highest));
    }
    let mut finding = Finding::new(say!(
        "default-latest",
        subject,
        probability = Format::Probability.of(index.at(now.index)),
        now
    ));
    finding.details.push(detail);
    Some(finding)
}

fn listing(
    mut readings: Vec<Latest>,
    shown: &[Shown],
    shared: &SharedOutputs,
    view: &View,
) -> Listing {
    let style = view.style;
    readings.sort_by_key(|reading| style.rank(reading.entity));
    let mut columns: Vec<(Text, &Series, Format)> = shown
        .iter()
        .map(|shown| (shown.label.clone(), shown.series, Format::Probability))
        .collect();
    columns.extend(
        shared
            .actual_pd
            .as_ref()
            .map(|actual| (say!("actual"), actual, Format::Probability)),
    );
    columns.push((say!("distance"), &shared.distance, Format::Decimals(1)));
    columns.push((
        say!("asset-volatility"),
        &shared.asset_volatility,
        Format::Percent(1),
    ));
    let mut listing = Listing::of(say!("latest-reading"), readings)
        .words(style.heading(), |row| style.name(row.entity))
        .words(say!("period"), |row| row.period.text());
    for (heading, series, format) in columns {
        listing = listing.numbers(heading, format, |row| {
            series.track(row.entity).at(row.period.index)
        });
    }
    listing
        .marking(|row| style.focus.contains(row.entity))
        .listing()
        .note(say!("default-distance-standard-deviations"))
        .source(view.table_name(shown[0].output))
}

fn figure(title: Text, shown: &[Shown], view: &View) -> Block {
    let lines: Vec<(Text, &Series)> = shown
        .iter()
        .map(|shown| (shown.label.clone(), shown.series))
        .collect();
    let plots = view
        .style
        .decorated_panels(&lines, Format::Probability, false, |plot, _| {
            plot.including_zero()
        });
    let figure = Figure::new(title, say!("risk-neutral-probability"), plots);
    shown
        .iter()
        .fold(figure, |figure, shown| {
            figure.source(view.table_name(shown.output))
        })
        .into()
}

/// The main probability comes first in `shown`.
pub fn probabilities(
    model: Text,
    method: Text,
    inputs: &Inputs,
    shown: &[Shown],
    shared: &SharedOutputs,
    view: &View,
) -> Presentation {
    let caveat = say!("default-risk-neutral-probabilities");
    let mut blocks = vec![Block::Text(text![
        method,
        " ",
        where_assets_come_from(inputs),
        " ",
        caveat
    ])];
    let readings = latest(shown[0].series);
    if readings.len() > 1 {
        let indices = [
            Shown::new(
                say!("weighted-by-assets"),
                SharedOutputs::KEYS.index,
                &shared.index,
            ),
            Shown::new(
                say!("equal-weights"),
                SharedOutputs::KEYS.equal_index,
                &shared.equal_index,
            ),
        ];
        blocks.push(figure(say!("default-index-risk"), &indices, view));
    }
    let finding = finding(&readings, &shared.index, view);
    blocks.extend(
        finding
            .is_some()
            .then(|| listing(readings, shown, shared, view).into()),
    );
    blocks.push(figure(say!("probability-of-default"), shown, view));
    Presentation::new(say!("default-risk", model), finding, blocks)
}
