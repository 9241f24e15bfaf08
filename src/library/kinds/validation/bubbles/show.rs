//! Explosive episodes in the report.

use super::super::SIGNIFICANT;
use super::{Bubbles, BubblesOutputs, Episode, Gsadf};
use crate::library::prelude::*;
use crate::report::MOST_ROWS;

fn finding(model: &Bubbles, outputs: &BubblesOutputs, view: &View) -> Finding {
    let x = code(&model.x.text);
    let explosive: Vec<Gsadf> = outputs
        .gsadf
        .iter()
        .filter(|row| row.p_value < SIGNIFICANT)
        .collect();
    let whose = |entities: Vec<&Entity>| match some_of(
        entities
            .iter()
            .map(|entity| view.style.name_in_sentence(entity)),
    ) {
        none if none.is_empty() => none,
        entity => say!("view-for-entity", entity),
    };
    let mut finding = Finding::new(match &explosive[..] {
        [] => say!("bubbles-none", x),
        _ => say!(
            "bubbles-some",
            x,
            whose = whose(explosive.iter().map(|row| &row.entity).collect())
        ),
    });
    if let Some((now, latest)) = outputs.signal.latest() {
        let signalling: Vec<&Entity> = latest
            .iter()
            .filter(|(_, signal)| *signal == 1.0)
            .map(|(entity, _)| entity)
            .collect();
        finding.details.push(match signalling.is_empty() {
            true => say!("bubbles-not-now", now),
            false => say!("bubbles-now", now, whose = whose(signalling)),
        });
    }
    let counts = |episode: &Episode| {
        episode.lasting && explosive.iter().any(|row| row.entity == episode.entity)
    };
    if let Some(Episode {
        entity,
        start,
        end,
        change,
        ..
    }) = outputs
        .episodes
        .iter()
        .filter(counts)
        .max_by_key(|episode| episode.periods)
    {
        let whose = view.style.whose(&entity);
        finding.details.push(match change > 0.0 {
            true => say!("bubbles-longest-rise", start, end, whose),
            false => say!("bubbles-longest-fall", start, end, whose),
        });
    }
    finding.details.push(say!(
        "bubbles-caveat",
        share = Format::Probability.of(1.0 - model.level)
    ));
    finding
}

pub fn show(model: &Bubbles, outputs: &BubblesOutputs, view: &View) -> Presentation {
    let keys = BubblesOutputs::KEYS;
    let lines = [
        (say!("bubbles-statistic"), &outputs.statistic),
        (say!("bubbles-critical"), &outputs.critical),
    ];
    let plots = view
        .style
        .decorated_panels(&lines, Format::General, false, |plot, entity| {
            plot.shaded(say!("bubbles-signal"), outputs.signal.track(entity))
        });
    let figure = Figure::new(
        say!("bubbles-figure", x = code(&model.x.text)),
        say!("bubbles-unit"),
        plots,
    )
    .note(say!(
        "bubbles-method",
        window = outputs.window,
        draws = grouped(model.draws)
    ))
    .source(view.table_name(keys.statistic));
    let name = |entity: &Entity| {
        if entity.is_any() {
            code(&model.x.text).into()
        } else {
            view.style.name(entity)
        }
    };
    let tests = Listing::of(say!("tests"), outputs.gsadf.iter().take(MOST_ROWS))
        .words(view.style.heading(), |row| name(&row.entity))
        .numbers("GSADF", Format::Decimals(2), |row| row.gsadf)
        .numbers(say!("bubbles-critical-95"), Format::Decimals(2), |row| {
            row.critical_95
        })
        .numbers(say!("p-value"), Format::Share(3), |row| row.p_value)
        .marking(|row| row.p_value < SIGNIFICANT)
        .listing()
        .source(view.table_name(keys.gsadf));
    let tests = Listing {
        further_rows: outputs.gsadf.len().saturating_sub(MOST_ROWS),
        ..tests
    };
    let lasting: Vec<Episode> = outputs
        .episodes
        .iter()
        .filter(|episode| episode.lasting)
        .collect();
    let episodes = Listing::of(say!("bubbles-episodes"), &lasting)
        .words(view.style.heading(), |row| name(&row.entity))
        .words(say!("span-heading"), |row| {
            say!("span", first = row.start, last = row.end)
        })
        .numbers(say!("bubbles-statistic"), Format::Decimals(2), |row| {
            row.peak
        })
        .numbers(say!("bubbles-change"), Format::General, |row| row.change)
        .listing()
        .source(view.table_name(keys.episodes));
    let mut blocks = vec![figure.into(), tests.into()];
    blocks.extend((!lasting.is_empty()).then(|| episodes.into()));
    Presentation::new(say!("bubbles"), finding(model, outputs, view), blocks)
}
