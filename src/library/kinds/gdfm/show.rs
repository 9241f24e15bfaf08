//! The factor model in the report.

use super::tables::EntityDriver;
use super::tables::{Attribution, DriverShare, GdfmOutputs, Unclassed};
use super::{Component, Gdfm};
use crate::library::prelude::*;
use crate::math::moments::mean;
use crate::methods::cross_section::{across, weighted_mean};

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

/// A row for each class, and a column for each of the `groups`.
fn by_top(title: Text, groups: &[&[DriverShare]], format: Format) -> Listing {
    let tops = groups.iter().map(|group| {
        say!(
            "gdfm-top-group",
            group = Format::General.of(100.0 * group[0].top)
        )
    });
    let classes = groups.first().copied().unwrap_or_default();
    let row = |(class, first): (usize, &DriverShare)| {
        let shares = groups.iter().map(|group| format.of(group[class].share));
        [first.class.text()].into_iter().chain(shares).collect()
    };
    Listing::new(title, 1, [say!("class")].into_iter().chain(tops))
        .rows(classes.iter().enumerate().map(row))
}

fn differences(label: &str, model: &Gdfm, outputs: &GdfmOutputs, view: &View) -> Option<Listing> {
    let is_wanted = |row: &DriverShare| *row.series == *label && row.method == Attribution::Beta;
    let rows: Vec<DriverShare> = outputs
        .differences
        .as_ref()?
        .iter()
        .filter(is_wanted)
        .collect();
    let groups: Vec<&[DriverShare]> = rows.chunk_by(|a, b| a.top == b.top).collect();
    let title = say!(
        "gdfm-shares-less-those",
        other = code(&model.against.as_ref()?.text)
    );
    (!groups.is_empty()).then(|| {
        by_top(title, &groups, Format::Percent(1))
            .source(view.table_name(GdfmOutputs::KEYS.differences))
    })
}

fn drivers(label: &str, model: &Gdfm, outputs: &GdfmOutputs, view: &View) -> Vec<Block> {
    let rows: Vec<DriverShare> = outputs
        .drivers
        .iter()
        .filter(|row| *row.series == *label)
        .collect();
    let groups: Vec<&[DriverShare]> = rows
        .chunk_by(|a, b| a.method == b.method && a.top == b.top)
        .collect();
    let Some((composite, by_beta)) = groups.split_first() else {
        return Vec::new();
    };
    let bar = |row: &DriverShare| Bar {
        label: row.class.text(),
        value: row.share,
        colour: Colour::Blue,
    };
    let bars = Bars {
        bars: composite.iter().map(bar).collect(),
        format: Format::Percent(0),
        legend: Vec::new(),
    };
    let unit = say!("gdfm-share-among-half");
    let mut note = say!("gdfm-shares-show-comovement");
    let unclassed = model
        .classes
        .as_ref()
        .and_then(|classes| Unclassed::of(label, classes, &outputs.decomposition));
    if let Some(Unclassed { labels, share }) = unclassed {
        note += &say!(
            "gdfm-they-leave-out",
            share = Format::Percent(0).of(share),
            labels = some_of(labels.iter().map(code))
        );
    }
    let figure = Figure::new(say!("gdfm-what-moves", label = code(label)), unit, [bars]).note(note);

    let title = say!("gdfm-factor-shares-largest");
    let listing = by_top(title.to_owned(), by_beta, Format::Percent(0))
        .source(view.table_name(GdfmOutputs::KEYS.drivers));
    vec![figure.into(), listing.into()]
}

/// A row for each entity, and a column for each class.
fn entity_drivers(label: &str, outputs: &GdfmOutputs, view: &View) -> Option<Listing> {
    let rows: Vec<EntityDriver> = outputs
        .entity_drivers
        .iter()
        .filter(|row| *row.series == *label)
        .collect();
    let entities: Vec<&[EntityDriver]> = rows.chunk_by(|a, b| a.entity == b.entity).collect();
    let [first, _, ..] = entities[..] else {
        return None;
    };
    let headings = [view.style.heading()]
        .into_iter()
        .chain(first.iter().map(|row| row.class.text()));
    let cells = |own: &&[EntityDriver]| {
        [view.style.name(&own[0].entity)]
            .into_iter()
            .chain(own.iter().map(|row| Format::Percent(0).of(row.share)))
            .collect()
    };
    let listing = Listing::new(
        say!("gdfm-entity-drivers", label = code(label)),
        1,
        headings,
    )
    .rows(entities.iter().map(cells));
    Some(listing.source(view.table_name(GdfmOutputs::KEYS.entity_drivers)))
}

/// Those that are integrated or have entities, else the first three.
fn shown(model: &Gdfm) -> Vec<&Labelled> {
    let with_entities = model
        .series
        .iter()
        .filter(|listed| !listed.series.entities().all(Entity::is_any));
    let shown: Vec<&Labelled> = model
        .integrated
        .iter()
        .chain(with_entities)
        .take(MOST_SHOWN)
        .collect();
    if shown.is_empty() {
        model.series.iter().take(3).collect()
    } else {
        shown
    }
}

fn charts(listed: &Labelled, has_entities: bool, outputs: &GdfmOutputs, view: &View) -> Vec<Block> {
    let panel = &outputs.decomposition.panel;
    let name = Component::Common.of(&listed.label);
    let common = &outputs.components[&name];
    let forecast = &outputs.components[&Component::Forecast.of(&listed.label)];
    let entities: Vec<Entity> = common.entities().cloned().collect();
    let actual = listed
        .series
        .within(panel.before..=panel.last_period())
        .restricted(&entities);
    let plots = |actual: &Series, common: &Series, forecast: &Series| {
        let lines = [
            (say!("observed"), actual),
            (say!("common-component"), common),
            (say!("its-forecast"), forecast),
        ];
        view.style.panels(&lines, Format::General, false)
    };
    let label = code(&listed.label);
    let unit = if has_entities {
        say!("mean-across-entities")
    } else {
        Text::new()
    };
    let means = plots(&index(&actual), &index(common), &index(forecast));
    let mut blocks = vec![
        Figure::new(say!("gdfm-common-component", label), unit, means)
            .source(view.table_name(GdfmOutputs::KEYS.common))
            .source(view.table_name(GdfmOutputs::KEYS.forecast))
            .into(),
    ];
    if has_entities {
        let each = Figure::new(label, "", plots(&actual, common, forecast));
        blocks.push(Block::Fold(say!("each-entity"), vec![each.into()]));
    }
    blocks
}

pub fn show(model: &Gdfm, outputs: &GdfmOutputs, view: &View) -> Presentation {
    let panel = &outputs.decomposition.panel;
    let mut blocks = vec![Block::Text(say!(
        "gdfm-series-split-into",
        first = panel.frequency.period(panel.periods[0]),
        last = panel.frequency.period(panel.last_period()),
        shocks = count(outputs.dynamic_factors, "common shock"),
        factors = count(outputs.static_factors, "factor")
    ))];
    let mut sentences = Vec::new();
    for listed in shown(model) {
        let own = outputs
            .variance
            .iter()
            .filter(|row| row.series == listed.label);
        let shares: Vec<f64> = own.map(|row| row.common_share).collect();
        if !shares.is_empty() {
            sentences.push(say!(
                "gdfm-for-it-is",
                label = code(&listed.label),
                mean = Format::Percent(0).of(mean(&shares))
            ));
            blocks.extend(charts(listed, shares.len() > 1, outputs, view));
            blocks.extend(drivers(&listed.label, model, outputs, view));
            blocks.extend(entity_drivers(&listed.label, outputs, view).map(Block::from));
            blocks.extend(differences(&listed.label, model, outputs, view).map(Block::from));
        }
    }
    let shares = view.listing(GdfmOutputs::KEYS.variance, "");
    blocks.push(Block::Fold(
        say!("gdfm-common-share-series"),
        vec![shares.into()],
    ));

    let mut finding = Finding::new(say!(
        "gdfm-common-factors-explain",
        common_share = Format::Percent(0).of(outputs.common_share),
        series = count(outputs.columns, "series")
    ));
    sentences.truncate(4);
    finding.details.push(Text::joined(sentences, " "));
    Presentation::new(say!("common-factors"), finding, blocks)
}
