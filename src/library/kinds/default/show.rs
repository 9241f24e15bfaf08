//! Probabilities of default in the report.

use crate::base::words::{count, some_of};
use crate::library::{Presentation, View};
use crate::panel::{Entity, Series};
use crate::report::{Block, Figure, Finding, Format, Listing};

pub fn years(number: f64) -> String {
    format!("{} year{}", Format::General.of(number), if number == 1.0 { "" } else { "s" })
}

fn inputs(view: &View) -> String {
    let args = view.args;
    match args.text("method") {
        "book" => format!(
            "Assets are `{}`, with the volatility `{}`.",
            args.text("assets"),
            args.text("volatility")
        ),
        "two_equation" => format!(
            "Assets and their volatility are solved from `{}` and `{}`.",
            args.text("equity"),
            args.text("equity_volatility")
        ),
        _ => {
            let window = args
                .given_count("window")
                .map_or("year of changes".to_owned(), |changes| count(changes, "change"));
            let carried = match args.has("returns") {
                true => format!(", whose last value is carried back by `{}`", args.text("returns")),
                false => String::new(),
            };
            format!(
                "Assets and their volatility are implied by the last {window} in `{}`{carried}.",
                args.text("equity")
            )
        }
    }
}

/// Each entity's last reading: those of the last period first, the riskiest at the top.
fn latest(view: &View, shown: &[(&str, &str)]) -> Option<(Finding, Listing)> {
    let style = view.style;
    let pd = view.outputs.series(shown[0].1);
    let index = view.outputs.series("index");
    let now = pd.span()?.last;
    let index = index.track(&Entity::any());
    let mut readings: Vec<(&Entity, i32, f64)> = pd
        .tracks()
        .filter_map(|(entity, track)| {
            track.cells().next_back().map(|(period, value)| (entity, period, value))
        })
        .collect();
    readings.sort_by(|a, b| b.1.cmp(&a.1).then(b.2.total_cmp(&a.2)));
    let peak = index.cells().max_by(|a, b| a.1.total_cmp(&b.1))?;
    let subject = if readings.len() > 1 {
        "The asset-weighted probability of default"
    } else {
        "The probability of default"
    };
    let mut finding =
        Finding::new(format!("{subject} is {} in {now}.", Format::Probability.of(index.at(now.index))));
    let highest = readings
        .iter()
        .filter(|reading| reading.1 == now.index)
        .take(3)
        .map(|(entity, _, pd)| format!("{} ({})", style.name(entity), Format::Probability.of(*pd)));
    let highest =
        if readings.len() > 1 { format!(" The highest now: {}.", some_of(highest)) } else { String::new() };
    finding.details.push(format!(
        "It peaked at {} in {}.{highest}",
        Format::Probability.of(peak.1),
        now.frequency.period(peak.0)
    ));
    readings.sort_by_key(|reading| style.rank(reading.0));
    let mut columns: Vec<(&str, &str, Format)> =
        shown.iter().map(|(name, output)| (*name, *output, Format::Probability)).collect();
    columns.extend(view.args.has("market").then_some(("Actual", "actual_pd", Format::Probability)));
    columns.extend([
        ("Distance", "distance", Format::Decimals(1)),
        ("Asset volatility", "asset_volatility", Format::Percent(1)),
    ]);
    let row = |(entity, period, _): &(&Entity, i32, f64)| {
        let numbers = columns
            .iter()
            .map(|(_, output, format)| format.of(view.outputs.series(output).track(entity).at(*period)));
        (
            [style.name(entity), now.frequency.period(*period).to_string()]
                .into_iter()
                .chain(numbers)
                .collect(),
            style.focus.contains(entity),
        )
    };
    let listing = Listing::new(
        "Latest reading",
        2,
        [style.heading(), "Period"].into_iter().chain(columns.iter().map(|column| column.0)),
    );
    Some((
        finding,
        listing
            .marked_rows(readings.iter().map(row))
            .note("The distance to default is in standard deviations.")
            .source(view.table_name(shown[0].1)),
    ))
}

/// `shown` has each probability's label and output, the main one first.
pub fn probabilities(view: &View, model: &str, method: String, shown: &[(&str, &str)]) -> Presentation {
    let caveat = "Risk-neutral probabilities are higher than actual ones: read their ranking and their changes rather than their level.";
    let mut blocks = vec![Block::Text(format!("{method} {} {caveat}", inputs(view)))];
    let figure = |title: &str, shown: &[(&str, &str)]| {
        let lines: Vec<(&str, &Series)> =
            shown.iter().map(|(name, output)| (*name, view.outputs.series(output))).collect();
        let plots =
            view.style.decorated_panels(&lines, Format::Probability, false, |plot, _| plot.including_zero());
        Block::from(
            shown
                .iter()
                .fold(Figure::new(title, "Risk-neutral probability", plots), |figure, (_, output)| {
                    figure.source(view.table_name(output))
                }),
        )
    };
    if view.outputs.series(shown[0].1).entities().count() > 1 {
        blocks.push(figure(
            "Index of default risk",
            &[("Weighted by assets", "index"), ("Equal weights", "equal_index")],
        ));
    }
    let (finding, listing) = latest(view, shown).unzip();
    blocks.extend(listing.map(Block::from));
    blocks.push(figure("Probability of default", shown));
    Presentation { title: format!("Default risk by {model}"), finding, blocks }
}
