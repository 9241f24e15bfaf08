//! A composite index in the report.

use super::warning::WarningOutputs;
use super::{Composite, CompositeOutputs};
use crate::library::absence::Incomplete;
use crate::library::kinds::coefficients;
use crate::library::kinds::contributions::Contributions;
use crate::library::kinds::design::probability_map;
use crate::library::kinds::track_record::{Outcomes, Readings};
use crate::library::prelude::*;

/// A sentence on the indicators that have no value behind the readings of `now`.
fn lacking(now: Period, view: &View) -> Option<Text> {
    let current = view
        .outputs
        .incomplete
        .iter()
        .filter(|own| own.period == now);
    Incomplete::in_words(current, view.style).map(|words| say!("composite-index-lacks", words))
}

/// The focus entities first, and then the highest index.
fn latest(outputs: &CompositeOutputs, view: &View) -> Option<(Text, Listing)> {
    let (now, mut latest) = outputs.index.latest()?;
    latest.sort_by_key(|(entity, _)| view.style.rank(entity));
    let value = |index: f64| Format::Decimals(2).of(index);
    let named = |(entity, index): &(Entity, f64)| value(*index) + &view.style.whose(entity);
    let sentence = say!(
        "composite-latest",
        now,
        latest = some_of(latest.iter().take(3).map(named)),
        movers = outputs.contributions.movers(&latest[0].0, now, view),
        lacking = lacking(now, view).unwrap_or_default()
    );
    let threshold = outputs
        .warning
        .as_ref()
        .map(|warning| warning.index_threshold);
    let coverage = |(entity, _): &(Entity, f64)| outputs.coverage.track(entity).at(now.index);
    let listing = Listing::of(say!("composite-the-index-in", now), latest)
        .words(view.style.heading(), |(entity, _)| view.style.name(entity))
        .figures(say!("index"), |(_, index)| value(*index))
        .numbers(say!("coverage"), Format::Percent(0), coverage)
        .marking(|(_, index)| threshold.is_some_and(|threshold| *index >= threshold))
        .listing()
        .note(say!("composite-coverage-share-indicators"))
        .source(view.table_name(CompositeOutputs::KEYS.index));
    Some((sentence, listing))
}

fn figure(model: &Composite, outputs: &CompositeOutputs, view: &View) -> Figure {
    let threshold = outputs
        .warning
        .as_ref()
        .map(|warning| outputs.index.map_values(|_| warning.index_threshold));
    let mut lines = vec![(say!("index"), &outputs.index)];
    lines.extend(
        threshold
            .as_ref()
            .map(|threshold| (say!("threshold-in-sample"), threshold)),
    );
    let plots = view
        .style
        .decorated_panels(&lines, Format::General, true, |mut plot, entity| {
            plot.lines
                .iter_mut()
                .skip(1)
                .for_each(|line| line.stroke = Stroke::Dashed);
            match &model.target {
                Some(target) => plot.shaded(say!("pre-crisis-periods"), target.track(entity)),
                None => plot,
            }
        });
    Figure::new(
        say!("the-index"),
        say!("composite-standard-deviations-median"),
        plots,
    )
    .source(view.table_name(CompositeOutputs::KEYS.index))
}

pub fn show(model: &Composite, outputs: &CompositeOutputs, view: &View) -> Presentation {
    let keys = CompositeOutputs::KEYS;
    let (sentence, listing) = latest(outputs, view).unzip();
    let mut finding = Finding::new(sentence.unwrap_or_else(|| say!("composite-no-cell-enough")));
    let method = say!(
        "composite-index-weighted-mean",
        indicators = count(outputs.contributions.terms.len(), "indicator")
    );
    let mut blocks = vec![Block::Text(method)];
    blocks.extend(listing.map(Block::from));
    blocks.push(figure(model, outputs, view).into());
    blocks.extend(outputs.contributions.block(keys.contributions, view));
    blocks.push(view.listing(keys.indicators, say!("indicators")).into());

    if let (Some(target), Some(warning)) = (&model.target, &outputs.warning) {
        let readings = Readings {
            probability: &warning.probability,
            threshold: warning.threshold,
            outside: &warning.outside,
            contributions: &Contributions::default(),
        };
        let of_index = finding.headline;
        finding = readings.finding(view);
        finding.headline += &text![" ", of_index];
        let outcomes = Outcomes {
            target,
            scope: &model.scope,
            mu: model.mu,
        };
        let index = |replay: &crate::library::Repetition| {
            Some(
                replay
                    .series(CompositeOutputs::KEYS.index)
                    .shifted(model.lag),
            )
        };
        outcomes.lead_with_index(&mut finding, Some(*warning.scored), index, view);
        blocks.extend([
            Block::Text(say!(
                "composite-pooled-logit-index",
                target = code(&target.text),
                threshold = Format::Probability.threshold(warning.threshold),
                index = Format::Decimals(2).of(warning.index_threshold)
            )),
            coefficients::listing(
                view,
                WarningOutputs::KEYS.coefficients,
                say!("composite-errors-clustered-entity"),
            ),
            probability_map(
                &warning.probability,
                WarningOutputs::KEYS.probability,
                target,
                &model.scope,
                view,
            ),
        ]);
    }
    Presentation::new(say!("composite-index"), finding, blocks)
}
