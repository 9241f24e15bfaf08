//! Probabilities of default in the report.

use super::inputs::{Inputs, Quantity};
use super::readings::SharedOutputs;
use crate::base::words::{count, some_of};
use crate::library::{Key, Presentation, View};
use crate::panel::{Entity, Period, Series};
use crate::report::{Block, Figure, Finding, Format, Listing};

/// A probability that is drawn and listed.
pub struct Shown<'a> {
    label: &'static str,
    output: Key,
    series: &'a Series,
}

impl<'a> Shown<'a> {
    pub fn new(label: &'static str, output: Key, series: &'a Series) -> Self {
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

pub fn years(number: f64) -> String {
    format!(
        "{} year{}",
        Format::General.of(number),
        if number == 1.0 { "" } else { "s" }
    )
}

fn where_assets_come_from(inputs: &Inputs) -> String {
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
        return format!(
            "Assets are `{leading}`, with the volatility `{}`.",
            volatility.text
        );
    }
    if let Some(volatility) = given(Quantity::EquityVolatility) {
        return format!(
            "Assets and their volatility are solved from `{leading}` and `{}`.",
            volatility.text
        );
    }
    let window = inputs
        .window
        .changes
        .given()
        .map_or("year of changes".to_owned(), |changes| {
            count(changes, "change")
        });
    let carried = (inputs.window.returns).map_or(String::new(), |returns| {
        format!(", whose last value is carried back by `{}`", returns.text)
    });
    format!("Assets and their volatility are implied by the last {window} in `{leading}`{carried}.")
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
    let mut subject = "The probability of default";
    let mut detail = format!(
        "It peaked at {} in {}.",
        Format::Probability.of(peak),
        now.frequency.period(peak_period)
    );
    if readings.len() > 1 {
        let named = |reading: &Latest| {
            format!(
                "{} ({})",
                view.style.name(reading.entity),
                Format::Probability.of(reading.pd)
            )
        };
        let highest = readings
            .iter()
            .filter(|reading| reading.period == now)
            .take(3)
            .map(named);
        subject = "The asset-weighted probability of default";
        detail += &format!(" The highest now: {}.", some_of(highest));
    }
    let mut finding = Finding::new(format!(
        "{subject} is {} in {now}.",
        Format::Probability.of(index.at(now.index))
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
    let mut columns: Vec<(&str, &Series, Format)> = shown
        .iter()
        .map(|shown| (shown.label, shown.series, Format::Probability))
        .collect();
    columns.extend(
        shared
            .actual_pd
            .as_ref()
            .map(|actual| ("Actual", actual, Format::Probability)),
    );
    columns.push(("Distance", &shared.distance, Format::Decimals(1)));
    columns.push((
        "Asset volatility",
        &shared.asset_volatility,
        Format::Percent(1),
    ));
    let row = |Latest { entity, period, .. }: &Latest| {
        let mut cells = vec![style.name(entity), period.to_string()];
        cells.extend(
            columns
                .iter()
                .map(|(_, series, format)| format.of(series.track(entity).at(period.index))),
        );
        (cells, style.focus.contains(entity))
    };
    let headings = [style.heading(), "Period"]
        .into_iter()
        .chain(columns.iter().map(|(heading, ..)| *heading));
    Listing::new("Latest reading", 2, headings)
        .marked_rows(readings.iter().map(row))
        .note("The distance to default is in standard deviations.")
        .source(view.table_name(shown[0].output))
}

fn figure(title: &str, shown: &[Shown], view: &View) -> Block {
    let lines: Vec<(&str, &Series)> = shown
        .iter()
        .map(|shown| (shown.label, shown.series))
        .collect();
    let plots = view
        .style
        .decorated_panels(&lines, Format::Probability, false, |plot, _| {
            plot.including_zero()
        });
    let figure = Figure::new(title, "Risk-neutral probability", plots);
    shown
        .iter()
        .fold(figure, |figure, shown| {
            figure.source(view.table_name(shown.output))
        })
        .into()
}

/// The main probability comes first in `shown`.
pub fn probabilities(
    model: &str,
    method: &str,
    inputs: &Inputs,
    shown: &[Shown],
    shared: &SharedOutputs,
    view: &View,
) -> Presentation {
    let caveat = "Risk-neutral probabilities are higher than actual ones: read their ranking and \
                  their changes rather than their level.";
    let mut blocks = vec![Block::Text(format!(
        "{method} {} {caveat}",
        where_assets_come_from(inputs)
    ))];
    let readings = latest(shown[0].series);
    if readings.len() > 1 {
        let indices = [
            Shown::new(
                "Weighted by assets",
                SharedOutputs::KEYS.index,
                &shared.index,
            ),
            Shown::new(
                "Equal weights",
                SharedOutputs::KEYS.equal_index,
                &shared.equal_index,
            ),
        ];
        blocks.push(figure("Index of default risk", &indices, view));
    }
    let finding = finding(&readings, &shared.index, view);
    blocks.extend(
        finding
            .is_some()
            .then(|| listing(readings, shown, shared, view).into()),
    );
    blocks.push(figure("Probability of default", shown, view));
    Presentation {
        title: format!("Default risk by {model}"),
        finding,
        blocks,
    }
}
