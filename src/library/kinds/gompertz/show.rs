//! The structural gap in the report.

use std::collections::BTreeMap;

use super::cyclicality::{Comovement, Measure};
use super::{GompertzGap, GompertzOutputs};
use crate::base::words::{code, count, grouped, some_of};
use crate::library::kinds::coefficients;
use crate::library::kinds::realtime::RealtimeOutputs;
use crate::library::{Key, Presentation, Repetition, View};
use crate::math::moments::mean;
use crate::panel::{Entity, Period, Series};
use crate::report::{Block, Figure, Finding, Format, Listing};

const GAPS: [(Key, &str); 3] = [
    (GompertzOutputs::KEYS.gap, "Structural gap"),
    (GompertzOutputs::KEYS.hp_gap, "HP gap"),
    (GompertzOutputs::KEYS.linear_gap, "Linear gap"),
];

/// The mean revision of each gap in each vintage, over the entities that have all three.
fn revisions(replay: &Repetition) -> Option<Listing> {
    let mut by_period: BTreeMap<Period, BTreeMap<Entity, [f64; GAPS.len()]>> = BTreeMap::new();
    for row in replay.outputs.offers.revisions.as_ref()?.iter() {
        if let Some(gap) = GAPS.iter().position(|(gap, _)| *gap.name() == *row.output) {
            let own = by_period
                .entry(row.period)
                .or_default()
                .entry(row.entity)
                .or_insert([f64::NAN; GAPS.len()]);
            own[gap] = row.revision;
        }
    }
    let row = |(period, mut by_entity): (Period, BTreeMap<Entity, [f64; GAPS.len()]>)| {
        by_entity.retain(|_, revisions| revisions.iter().all(|revision| revision.is_finite()));
        let cell = |gap: usize| {
            let revisions: Vec<f64> = by_entity.values().map(|revisions| revisions[gap]).collect();
            let sizes: Vec<f64> = revisions.iter().map(|revision| revision.abs()).collect();
            format!(
                "{} ({})",
                Format::Decimals(1).of(mean(&revisions)),
                Format::Decimals(1).of(mean(&sizes))
            )
        };
        (!by_entity.is_empty()).then(|| {
            [period.to_string()]
                .into_iter()
                .chain((0..GAPS.len()).map(cell))
                .collect()
        })
    };
    let headings = ["Vintage"].into_iter().chain(GAPS.map(|(_, name)| name));
    let listing = Listing::new("How far each gap was revised", 1, headings)
        .rows(by_period.into_iter().filter_map(row))
        .note("The mean of the gap on all the data less the gap at the time, in points; in brackets, the mean size.")
        .source(replay.table_name(RealtimeOutputs::KEYS.revisions));
    Some(listing)
}

fn cyclicality(outputs: &GompertzOutputs, view: &View) -> Listing {
    let rows: Vec<Comovement> = outputs.cyclicality.iter().collect();
    let row = |measures: &[Comovement]| {
        let Comovement {
            group,
            periods,
            observations,
            ..
        } = &measures[0];
        let group = if group.is_any() {
            "All".to_owned()
        } else {
            group.to_string()
        };
        let correlations = measures
            .iter()
            .map(|row| Format::Decimals(2).of(row.correlation));
        [group, periods.name().to_owned(), grouped(observations)]
            .into_iter()
            .chain(correlations)
            .collect()
    };
    let headings = [
        &["Group", "Periods", "Cells"][..],
        &GAPS.map(|(_, name)| name),
        &["Change of the ratio"],
    ]
    .concat();
    Listing::new("Correlation with growth", 2, headings)
        .rows(rows.chunks(Measure::ALL.len()).map(row))
        .note("A gap that falls when growth rises would release buffers in booms.")
        .source(view.table_name(GompertzOutputs::KEYS.cyclicality))
}

fn finding(gap: &Series, view: &View) -> Option<Finding> {
    let (now, latest) = gap.latest()?;
    let entities: Vec<Entity> = latest.iter().map(|(entity, _)| entity.clone()).collect();
    let mut finding = Finding::new(format!(
        "Credit is above its structural level in {} of {} in {now}.",
        latest.iter().filter(|(_, gap)| *gap > 0.0).count(),
        view.style.count(&entities)
    ));
    let named = |(entity, gap): &(Entity, f64)| {
        format!(
            "{} ({})",
            view.style.name(entity),
            Format::Decimals(0).of(*gap)
        )
    };
    finding.details.push(format!(
        "The largest gaps, in points: {}.",
        some_of(latest.iter().take(5).map(named))
    ));
    Some(finding)
}

pub fn show(model: &GompertzGap, outputs: &GompertzOutputs, view: &View) -> Presentation {
    let keys = GompertzOutputs::KEYS;
    let entities: Vec<Entity> = outputs.gap.entities().cloned().collect();
    let lines = [
        ("Ratio", &model.ratio.over_cells_of(&outputs.gap)),
        (
            "Structural level",
            &outputs.structural.restricted(&entities),
        ),
    ];
    let plots = view
        .style
        .decorated_panels(&lines, Format::General, false, |plot, _| {
            plot.including_zero()
        });
    let method = format!(
        "The structural level is what long-run income and the drivers explain. Fitted on {}, the curve \
         explains {} of the deviance, and tends to {} as income grows.",
        count(outputs.observations, "cell"),
        Format::Percent(0).of(outputs.explained),
        Format::General.of(outputs.saturation)
    );
    let mut blocks = vec![
        Block::Text(method),
        Figure::new(
            "The ratio against its structural level",
            code(&model.ratio.text),
            plots,
        )
        .source(view.table_name(keys.structural))
        .source(view.table_name(keys.gap))
        .into(),
        coefficients::listing(view, keys.coefficients, "Errors are clustered by entity."),
    ];
    blocks.extend(view.replays.iter().filter_map(revisions).map(Block::from));
    if model.growth.is_some() {
        blocks.push(cyclicality(outputs, view).into());
    }
    Presentation {
        title: "Structural credit gap".into(),
        finding: finding(&outputs.gap, view),
        blocks,
    }
}
