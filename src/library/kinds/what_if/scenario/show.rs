//! A scenario's section of the report.

use super::{Effect, Response, Scenario, ScenarioOutputs};
use crate::library::prelude::*;
use crate::math::rounding::is_negligible;

impl Response {
    /// A difference of probabilities is in percentage points.
    fn difference(&self, effect: &Effect) -> Text {
        let sign = if effect.difference > 0.0 { "+" } else { "" };
        match self.format {
            Format::Probability | Format::Percent(_) => say!(
                "scenario-points-sign-effect",
                sign,
                effect = Format::Decimals(2).of(100.0 * effect.difference)
            ),
            format => text![sign, format.rounded(effect.difference)],
        }
    }
}

pub fn show(model: &Scenario, outputs: &ScenarioOutputs, view: &View) -> Presentation {
    let carried = model.until.as_ref().map_or(Text::new(), |until| {
        say!("scenario-both-source-last", last = until.last)
    });
    let in_baseline = model
        .baseline
        .iter()
        .flat_map(|all| &all.0.0)
        .map(|(name, change)| (say!("scenario-of-baseline", name = code(name)), change));
    let changes = model
        .follow
        .iter()
        .map(|all| &all.0)
        .chain(&model.shocks)
        .flat_map(|all| &all.0)
        .map(|(name, change)| (code(name).into(), change));
    let shocks = Listing::of(say!("shocks"), changes.chain(in_baseline))
        .words(say!("series"), |(name, _)| name.clone())
        .words(say!("becomes"), |(_, shock)| {
            text!["`", shock.replace('`', ""), "`"]
        });
    let mut blocks = vec![
        Block::Text(say!("scenario-values-under-hypothetical", carried)),
        shocks.listing().into(),
    ];
    let mut sentences = Vec::new();
    for (position, response) in outputs.main.iter().enumerate() {
        let response = &Response {
            format: view.style.format(&response.name, response.format),
            ..response.clone()
        };
        let effects = response.effects();
        let latest = latest(&effects, view);
        sentences.extend(sentence(response, &effects, view));
        if !response.shocked.frequency().is_timeless() {
            blocks.push(figure(response, &effects, view).into());
        }
        blocks.push(listing(response, &latest, view).into());
        blocks.extend(compared(position, response, view).into_iter().flatten());
    }
    // The last of `of` is the furthest from the shock, and so the answer.
    let finding = sentences.pop().map(|headline| Finding {
        details: sentences,
        ..Finding::new(headline)
    });
    Presentation::new(say!("scenario"), finding, blocks)
}

/// Those of the last period that has both values: the focus entities, then the largest effect first.
fn latest<'a>(effects: &'a [Effect], view: &View) -> Vec<&'a Effect> {
    let whole = || effects.iter().filter(|effect| !effect.difference.is_nan());
    let last = whole().map(|effect| effect.period).max();
    let mut latest: Vec<&Effect> = whole()
        .filter(|effect| Some(effect.period) == last)
        .collect();
    latest.sort_by(|a, b| b.difference.abs().total_cmp(&a.difference.abs()));
    latest.sort_by_key(|effect| view.style.rank(&effect.entity));
    latest
}

/// The effect at its peak, of the first focus entity or else of any, and what is left of it in the end.
fn sentence(response: &Response, effects: &[Effect], view: &View) -> Option<Text> {
    let whole = || effects.iter().filter(|effect| !effect.difference.is_nan());
    let rank = whole()
        .map(|effect| view.style.rank(&effect.entity))
        .min()?;
    let first_in_rank = || whole().filter(|effect| view.style.rank(&effect.entity) == rank);
    let largest = first_in_rank()
        .map(|effect| effect.difference.abs())
        .fold(0.0, f64::max);
    // Of a plateau, the last period.
    let peak = first_in_rank()
        .filter(|effect| is_negligible(largest - effect.difference.abs(), largest))
        .max_by_key(|effect| effect.period)?;
    let last = whole().rfind(|effect| effect.entity == peak.entity)?;
    let mut whose = view.style.whose(&peak.entity);
    if first_in_rank().any(|effect| effect.entity != peak.entity) {
        whose += say!("scenario-where-moves-most");
    }
    let figures = |effect: &Effect| {
        let [scenario, baseline] =
            [effect.scenario, effect.baseline].map(|value| response.format.of(value));
        match effect.period {
            Period::EVERY => say!("scenario-against", scenario, baseline),
            period => say!("scenario-against-baseline", scenario, period, baseline),
        }
    };
    let mut sentence = say!(
        "scenario-under-would-baseline",
        response = code(&response.name),
        whose,
        peak = figures(peak)
    );
    if last.period != peak.period {
        sentence += &say!("scenario-peak-effect-end", last = figures(last));
    }
    Some(sentence)
}

/// From somewhat before the first period that the shocks move.
fn shown_periods(effects: &[Effect]) -> std::ops::RangeInclusive<i32> {
    let moved = effects
        .iter()
        .filter(|effect| effect.difference != 0.0)
        .map(|effect| effect.period.index);
    let last = effects
        .iter()
        .map(|effect| effect.period.index)
        .max()
        .unwrap_or(0);
    let from = moved
        .min()
        .map_or(i32::MIN, |first| first - (3 * (last - first)).max(12));
    from..=last
}

fn figure(response: &Response, effects: &[Effect], view: &View) -> Figure {
    let shown = shown_periods(effects);
    let [baseline, shocked] =
        [&response.baseline, &response.shocked].map(|series| series.within(shown.clone()));
    let lines = [
        (say!("scenario-hypothetical"), &shocked),
        (say!("baseline"), &baseline),
    ];
    let plots = view
        .style
        .decorated_panels(&lines, response.format, false, |mut plot, _| {
            plot.lines[0].colour = Colour::Red;
            plot.lines[0].stroke = Stroke::Dashed;
            plot.lines[1].colour = Colour::Blue;
            plot
        });
    Figure::new(
        say!("scenario-baseline", response = code(&response.name)),
        "",
        plots,
    )
    .source(view.table_name(&response.name))
}

fn listing(response: &Response, latest: &[&Effect], view: &View) -> Listing {
    Listing::of(
        say!("scenario-end", response = code(&response.name)),
        latest,
    )
    .words(view.style.heading(), |row| view.style.name(&row.entity))
    .words(say!("period"), |row| row.period.text())
    .numbers(say!("baseline"), response.format, |row| row.baseline)
    .numbers(say!("scenario"), response.format, |row| row.scenario)
    .figures(say!("difference"), |row| response.difference(row))
    .marking(|row| view.style.focus.contains(&row.entity))
    .listing()
    .source(view.table_name(ScenarioOutputs::KEYS.effects))
}

/// One chart and one table of a response under this scenario and its siblings, if it has any.
fn compared(position: usize, own: &Response, view: &View) -> Option<[Block; 2]> {
    let others = view.siblings.iter().filter_map(|other| {
        Some((
            other.name,
            other.outputs.offers.responses.as_ref()?.get(position)?,
        ))
    });
    let all: Vec<(&str, &Response)> = others.chain([(view.name, own)]).collect();
    if all.len() < 2 || own.shocked.frequency().is_timeless() {
        return None;
    }
    let effects: Vec<Vec<Effect>> = all.iter().map(|(_, response)| response.effects()).collect();
    let shown = shown_periods(&effects.concat());
    let is_one_baseline = all
        .iter()
        .all(|(_, response)| response.baseline == own.baseline);
    let mut lines: Vec<(Text, Series)> = all
        .iter()
        .map(|(name, response)| (code(name).into(), response.shocked.within(shown.clone())))
        .collect();
    lines.extend(is_one_baseline.then(|| (say!("baseline"), own.baseline.within(shown))));
    let lines: Vec<(Text, &Series)> = lines
        .iter()
        .map(|(name, series)| (name.clone(), series))
        .collect();
    let title = say!("scenario-compared", response = code(&own.name));
    let figure = Figure::new(&title, "", view.style.panels(&lines, own.format, false))
        .source(view.table_name(&own.name));

    let mut rows = Vec::new();
    for ((name, _), effects) in all.iter().zip(&effects) {
        for of_entity in effects.chunk_by(|a, b| a.entity == b.entity) {
            let whole = || {
                of_entity
                    .iter()
                    .filter(|effect| !effect.difference.is_nan())
            };
            rows.extend(
                whole()
                    .max_by(|a, b| a.difference.abs().total_cmp(&b.difference.abs()))
                    .zip(whole().next_back())
                    .map(|(peak, last)| (name, peak, last)),
            );
        }
    }
    rows.sort_by_key(|(_, peak, _)| (view.style.rank(&peak.entity), &peak.entity));
    let listing = Listing::of(title, rows)
        .words(say!("scenario"), |(name, peak, _)| {
            text![code(name), view.style.whose(&peak.entity)]
        })
        .words(say!("scenario-in-period"), |(_, peak, _)| {
            peak.period.text()
        })
        .numbers(say!("scenario-furthest"), own.format, |(_, peak, _)| {
            peak.scenario
        })
        .numbers(say!("baseline"), own.format, |(_, peak, _)| peak.baseline)
        .numbers(say!("scenario-at-end"), own.format, |(.., last)| {
            last.scenario
        })
        .listing();
    Some([
        figure.into(),
        listing
            .source(view.table_name(ScenarioOutputs::KEYS.effects))
            .into(),
    ])
}
