//! The structural gap in the report.

use std::collections::BTreeMap;

use super::cyclicality::{Comovement, Measure, Periods};
use super::{GompertzGap, GompertzOutputs};
use crate::library::Repetition;
use crate::library::kinds::coefficients;
use crate::library::kinds::realtime::RealtimeOutputs;
use crate::library::prelude::*;
use crate::math::moments::mean;

const GAP_COUNT: usize = 3;
const GAPS: [(Key, Text); GAP_COUNT] = [
    (GompertzOutputs::KEYS.gap, say!("structural-gap")),
    (GompertzOutputs::KEYS.hp_gap, say!("hp-gap")),
    (GompertzOutputs::KEYS.linear_gap, say!("linear-gap")),
];

/// The mean revision of each gap in each vintage, over the entities that have all three.
fn revisions(replay: &Repetition) -> Option<Listing> {
    let mut by_period: BTreeMap<Period, BTreeMap<Entity, [f64; GAP_COUNT]>> = BTreeMap::new();
    for row in replay.outputs.offers.revisions.as_ref()?.iter() {
        if let Some(gap) = GAPS.iter().position(|(gap, _)| *gap.name() == *row.output) {
            let own = by_period
                .entry(row.period)
                .or_default()
                .entry(row.entity)
                .or_insert([f64::NAN; GAP_COUNT]);
            own[gap] = row.revision;
        }
    }
    let row = |(period, mut by_entity): (Period, BTreeMap<Entity, [f64; GAP_COUNT]>)| {
        by_entity.retain(|_, revisions| revisions.iter().all(|revision| revision.is_finite()));
        let cell = |gap: usize| {
            let revisions: Vec<f64> = by_entity.values().map(|revisions| revisions[gap]).collect();
            let sizes: Vec<f64> = revisions.iter().map(|revision| revision.abs()).collect();
            text![
                Format::Decimals(1).of(mean(&revisions)),
                " (",
                Format::Decimals(1).of(mean(&sizes)),
                ")"
            ]
        };
        (!by_entity.is_empty()).then(|| {
            [period.text()]
                .into_iter()
                .chain((0..GAP_COUNT).map(cell))
                .collect()
        })
    };
    let headings = [say!("vintage")]
        .into_iter()
        .chain(GAPS.map(|(_, name)| name));
    let listing = Listing::new(say!("gompertz-how-far-gap"), 1, headings)
        .rows(by_period.into_iter().filter_map(row))
        .note(say!("gompertz-mean-gap-all"))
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
            say!("all")
        } else {
            group.text()
        };
        let correlations = measures
            .iter()
            .map(|row| Format::Decimals(2).of(row.correlation));
        let periods = match periods {
            Periods::All => say!("all"),
            Periods::Crisis => say!("gompertz-in-crises"),
            Periods::Calm => say!("gompertz-in-calm"),
        };
        [group, periods, grouped(observations)]
            .into_iter()
            .chain(correlations)
            .collect()
    };
    let headings = [
        &[say!("group"), say!("periods"), say!("cells")][..],
        &GAPS.map(|(_, name)| name),
        &[say!("gompertz-change-ratio")],
    ]
    .concat();
    Listing::new(say!("correlation-with-growth"), 2, headings)
        .rows(rows.chunks(Measure::ALL.len()).map(row))
        .note(say!("gompertz-gap-falls-when"))
        .source(view.table_name(GompertzOutputs::KEYS.cyclicality))
}

fn finding(gap: &Series, view: &View) -> Option<Finding> {
    let (now, latest) = gap.latest()?;
    let entities: Vec<Entity> = latest.iter().map(|(entity, _)| entity.clone()).collect();
    let mut finding = Finding::new(say!(
        "gompertz-credit-above-structural",
        latest = latest.iter().filter(|(_, gap)| *gap > 0.0).count(),
        entities = view.style.count(&entities),
        now
    ));
    let named = |(entity, gap): &(Entity, f64)| {
        text![
            view.style.name(entity),
            " (",
            Format::Decimals(0).of(*gap),
            ")"
        ]
    };
    finding.details.push(say!(
        "gompertz-largest-gaps-points",
        latest = some_of(latest.iter().take(5).map(named))
    ));
    Some(finding)
}

pub fn show(model: &GompertzGap, outputs: &GompertzOutputs, view: &View) -> Presentation {
    let keys = GompertzOutputs::KEYS;
    let entities: Vec<Entity> = outputs.gap.entities().cloned().collect();
    let lines = [
        (say!("ratio"), &model.ratio.over_cells_of(&outputs.gap)),
        (
            say!("structural-level"),
            &outputs.structural.restricted(&entities),
        ),
    ];
    let plots = view
        .style
        .decorated_panels(&lines, Format::General, false, |plot, _| {
            plot.including_zero()
        });
    let method = say!(
        "gompertz-structural-level-what",
        cells = count(outputs.observations, "cell"),
        explained = Format::Percent(0).of(outputs.explained),
        saturation = Format::General.of(outputs.saturation)
    );
    let mut blocks = vec![
        Block::Text(method),
        Figure::new(
            say!("gompertz-ratio-against-structural"),
            code(&model.ratio.text),
            plots,
        )
        .source(view.table_name(keys.structural))
        .source(view.table_name(keys.gap))
        .into(),
        coefficients::listing(
            view,
            keys.coefficients,
            say!("composite-errors-clustered-entity"),
        ),
    ];
    blocks.extend(view.replays.iter().filter_map(revisions).map(Block::from));
    if model.growth.is_some() {
        blocks.push(cyclicality(outputs, view).into());
    }
    Presentation::new(
        say!("structural-credit-gap"),
        finding(&outputs.gap, view),
        blocks,
    )
}
