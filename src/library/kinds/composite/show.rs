//! A composite index in the report.

use super::warning::WarningOutputs;
use super::{Composite, CompositeOutputs};
use crate::base::words::{code, count, some_of};
use crate::library::absence::Incomplete;
use crate::library::kinds::coefficients;
use crate::library::kinds::contributions::Contributions;
use crate::library::kinds::design::probability_map;
use crate::library::kinds::track_record::{Outcomes, Readings};
use crate::library::{Presentation, View};
use crate::panel::{Entity, Period};
use crate::report::{Block, Figure, Finding, Format, Listing, Stroke};

/// A sentence on the indicators that have no value behind the readings of `now`.
fn lacking(now: Period, view: &View) -> Option<String> {
    let current = view
        .outputs
        .incomplete
        .iter()
        .filter(|own| own.period == now);
    Incomplete::in_words(current, view.style).map(|words| format!(" The index lacks {words}."))
}

/// The focus entities first, and then the highest index.
fn latest(outputs: &CompositeOutputs, view: &View) -> Option<(String, Listing)> {
    let (now, mut latest) = outputs.index.latest()?;
    latest.sort_by_key(|(entity, _)| view.style.rank(entity));
    let value = |index: f64| Format::Decimals(2).of(index);
    let named = |(entity, index): &(Entity, f64)| value(*index) + &view.style.whose(entity);
    let sentence = format!(
        "In {now} the index is {}.{}{}",
        some_of(latest.iter().take(3).map(named)),
        outputs.contributions.movers(&latest[0].0, now, view),
        lacking(now, view).unwrap_or_default()
    );
    let row = |(entity, index): &(Entity, f64)| {
        let coverage = outputs.coverage.track(entity).at(now.index);
        let signals = outputs
            .warning
            .as_ref()
            .is_some_and(|warning| *index >= warning.index_threshold);
        (
            vec![
                view.style.name(entity),
                value(*index),
                Format::Percent(0).of(coverage),
            ],
            signals,
        )
    };
    let listing = Listing::new(
        format!("The index in {now}"),
        1,
        [view.style.heading(), "Index", "Coverage"],
    )
    .marked_rows(latest.iter().map(row))
    .note("Coverage is the share of the indicators' weight that had data.")
    .source(view.table_name(CompositeOutputs::KEYS.index));
    Some((sentence, listing))
}

fn figure(model: &Composite, outputs: &CompositeOutputs, view: &View) -> Figure {
    let threshold = outputs
        .warning
        .as_ref()
        .map(|warning| outputs.index.map_values(|_| warning.index_threshold));
    let mut lines = vec![("Index", &outputs.index)];
    lines.extend(
        threshold
            .as_ref()
            .map(|threshold| ("Threshold, in sample", threshold)),
    );
    let plots = view
        .style
        .decorated_panels(&lines, Format::General, true, |mut plot, entity| {
            plot.lines
                .iter_mut()
                .skip(1)
                .for_each(|line| line.stroke = Stroke::Dashed);
            match &model.target {
                Some(target) => plot.shaded("Pre-crisis periods", target.track(entity)),
                None => plot,
            }
        });
    Figure::new("The index", "Standard deviations from the median", plots)
        .source(view.table_name(CompositeOutputs::KEYS.index))
}

pub fn show(model: &Composite, outputs: &CompositeOutputs, view: &View) -> Presentation {
    let keys = CompositeOutputs::KEYS;
    let (sentence, listing) = latest(outputs, view).unzip();
    let mut finding = Finding::new(
        sentence.unwrap_or_else(|| "No cell has enough indicators for an index.".to_owned()),
    );
    let method = format!(
        "The index is the weighted mean of {}, each in standard deviations from its median over all entities. \
         The weights are given, not estimated.",
        count(outputs.contributions.terms.len(), "indicator")
    );
    let mut blocks = vec![Block::Text(method)];
    blocks.extend(listing.map(Block::from));
    blocks.push(figure(model, outputs, view).into());
    blocks.extend(
        outputs
            .contributions
            .figure(keys.contributions, view)
            .map(Block::from),
    );
    blocks.push(
        view.listing(
            keys.indicators,
            "Indicators",
            1,
            &["Indicator", "Weight", "Median", "Standard deviation"],
        )
        .into(),
    );

    if let (Some(target), Some(warning)) = (&model.target, &outputs.warning) {
        let readings = Readings {
            probability: &warning.probability,
            threshold: warning.threshold,
            outside: &warning.outside,
            contributions: &Contributions::default(),
        };
        let of_index = finding.headline;
        finding = readings.finding(view);
        finding.headline += &format!(" {of_index}");
        let outcomes = Outcomes {
            target,
            scope: &model.scope,
            mu: model.mu,
        };
        outcomes.lead(&mut finding, Some(*warning.scored), view);
        blocks.extend([
            Block::Text(format!(
                "A pooled logit of {} on the index gives the probability. It signals from {}, which is an index of {}.",
                code(&target.text), Format::Probability.of(warning.threshold), Format::Decimals(2).of(warning.index_threshold)
            )),
            coefficients::listing(view, WarningOutputs::KEYS.coefficients, "Errors are clustered by entity."),
            probability_map(&warning.probability, WarningOutputs::KEYS.probability, target, &model.scope, view),
        ]);
    }
    Presentation {
        title: "Composite index".into(),
        finding: Some(finding),
        blocks,
    }
}
