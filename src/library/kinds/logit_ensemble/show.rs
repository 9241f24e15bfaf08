//! The early warning in the report: the answer first, then the evidence.

use crate::library::prelude::*;
use std::cmp::Reverse;

use super::tables::{Appearance, PredictorRows};
use super::{EnsembleOutputs, LogitEnsemble};
use crate::library::Repetition;
use crate::library::kinds::track_record::Outcomes;
use crate::library::kinds::{outside, scores};
use crate::methods::ensemble::{RowRule, Weighting};
use crate::methods::evaluation::Observations;
use crate::methods::scoring::{RocPoint, roc};

const PRE_CRISIS: Text = say!("pre-crisis-periods");

/// The model as a `realtime` node re-ran it, scored against the target as it is known now.
struct Live<'a> {
    replay: Repetition<'a>,
    probability: &'a Series,
    roc: Vec<RocPoint>,
}

impl<'a> Live<'a> {
    fn of(model: &LogitEnsemble, view: &View<'a>) -> Option<Self> {
        let replay = *view.replays.iter().find(|replay| !replay.has_hindsight)?;
        let entities = model.scope.entities();
        let probability = replay.series(EnsembleOutputs::KEYS.probability);
        let scored = Observations::new(
            &model.target,
            probability,
            &entities,
            &(i32::MIN..=i32::MAX),
        );
        Some(Self {
            replay,
            probability,
            roc: roc(scored.pairs()),
        })
    }
}

/// What the model last said of an entity.
struct LatestReading {
    entity: Entity,
    period: Period,
    probability: f64,
    threshold: Trigger,
    coverage: f64,
    alert: usize,
    signals: bool,
    /// Whether it is within a year of the latest of all.
    is_current: bool,
}

fn alert_names(model: &LogitEnsemble) -> Vec<Text> {
    match model.alert_levels.len() {
        3 => [say!("green"), say!("yellow"), say!("orange"), say!("red")].into(),
        levels => (0..=levels)
            .map(|position| say!("ensemble-level-position", position))
            .collect(),
    }
}

/// The focus entities first, then the highest probability.
fn latest_readings(
    model: &LogitEnsemble,
    outputs: &EnsembleOutputs,
    now: Period,
    view: &View,
) -> Vec<LatestReading> {
    let latest = |entity: Entity| {
        let period = now
            .frequency
            .period(*outputs.signal.track(&entity).periods().last()?);
        let at = |series: &Series| series.track(&entity).at(period.index);
        Some(LatestReading {
            period,
            probability: at(&outputs.probability),
            threshold: Trigger::of(at(&outputs.threshold)),
            coverage: at(&outputs.coverage),
            alert: at(&outputs.alert) as usize,
            signals: at(&outputs.signal) == 1.0,
            is_current: period.last_day().0 > now.last_day().0 - 365,
            entity,
        })
    };
    let mut readings: Vec<LatestReading> = model
        .scope
        .entities()
        .into_iter()
        .filter_map(latest)
        .collect();
    readings.sort_by(|a, b| b.probability.total_cmp(&a.probability));
    readings.sort_by_key(|reading| view.style.rank(&reading.entity));
    readings
}

fn headline(current: &[&LatestReading], now: Period, view: &View) -> Text {
    let signalling: Vec<Text> = current
        .iter()
        .filter(|reading| reading.signals)
        .map(|reading| view.style.name(&reading.entity))
        .collect();
    let earliest = current
        .iter()
        .map(|reading| reading.period)
        .min()
        .unwrap_or(now);
    let when = if earliest == now {
        say!("ensemble-in-now", now)
    } else {
        say!("ensemble-latest-reading", earliest, now)
    };
    let all = view.style.count(
        &current
            .iter()
            .map(|reading| reading.entity.clone())
            .collect::<Vec<_>>(),
    );
    match signalling.len() {
        0 if current.len() == 1 => say!("ensemble-no-signal", when),
        _ if current[0].entity.is_any() => say!("ensemble-model-signalling", when),
        0 => say!("ensemble-none-signalling", all, when),
        1 => say!(
            "ensemble-1-signalling",
            all,
            when,
            signalling = signalling[0]
        ),
        number if number == current.len() => say!("ensemble-all-signalling", all, when),
        number => say!(
            "ensemble-of-are-signalling",
            number,
            all,
            when,
            signalling = some_of(signalling)
        ),
    }
}

fn reading_table(model: &LogitEnsemble, readings: &[LatestReading], view: &View) -> Listing {
    let alerts = alert_names(model);
    let is_partial = readings.iter().any(|reading| reading.coverage < 0.995);
    let mut listing = Listing::of(say!("latest-reading"), readings)
        .words(view.style.heading(), |row| view.style.name(&row.entity))
        .words(say!("period"), |row| row.period.text())
        .words(say!("alert"), |row| alerts[row.alert].clone())
        .numbers(say!("probability"), Format::Percent(1), |row| {
            row.probability
        })
        .figures(say!("threshold"), |row| {
            Format::Percent(1).threshold(row.threshold)
        })
        .marking(|row| row.signals && row.is_current);
    let mut note = say!("bold-rows-signal");
    if is_partial {
        listing = listing.numbers(say!("coverage"), Format::Percent(0), |row| row.coverage);
        note += say!("ensemble-coverage-share-models");
    }
    listing
        .listing()
        .note(note)
        .source(view.table_name(EnsembleOutputs::KEYS.probability))
}

/// Who signals at their latest reading.
fn answer(model: &LogitEnsemble, outputs: &EnsembleOutputs, view: &View) -> Finding {
    let Some(now) = outputs.signal.span().map(|span| span.last) else {
        return Finding::new(say!(
            "ensemble-no-warning-give",
            models = count(outputs.tried, "model")
        ));
    };
    let readings = latest_readings(model, outputs, now, view);
    let current: Vec<&LatestReading> = readings
        .iter()
        .filter(|reading| reading.is_current)
        .collect();
    let mut finding = Finding::new(headline(&current, now, view));

    let reported: Vec<(Entity, Period)> = current
        .iter()
        .map(|reading| (reading.entity.clone(), reading.period))
        .collect();
    outside::qualify(&mut finding, &outputs.outside, &reported, view);
    if let Some(LatestReading { entity, period, .. }) = current.first() {
        finding.headline += &outputs.contributions.movers(entity, *period, view);
    }
    finding
        .blocks
        .push(reading_table(model, &readings, view).into());
    finding
}

fn method(model: &LogitEnsemble, outputs: &EnsembleOutputs) -> Block {
    let always = some_of(model.always.iter().map(|listed| code(&listed.label)));
    let with = if always.is_empty() {
        Text::new()
    } else {
        say!("ensemble-and-always", always)
    };
    let place = match model.weights {
        Weighting::Panel => say!("ensemble-over-whole-panel"),
        Weighting::Entity => say!("ensemble-entity-concerned"),
    };
    let criterion = match &*model.select.text {
        "true" => Text::new(),
        select => say!("ensemble-by-select", select),
    };
    Block::Text(say!(
        "ensemble-method",
        models = count(outputs.tried, "logit model"),
        with,
        choose = model.scope.text(LogitEnsemble::KEYS.choose),
        failed = grouped(outputs.failed),
        selected = grouped(outputs.selected),
        number = outputs.selected,
        criterion,
        place,
        target = model.target.text,
        periods = count(model.lag as usize, model.target.frequency().unit())
    ))
}

/// From the first period that has a target.
fn since_target(model: &LogitEnsemble, series: &Series) -> Series {
    series.within(
        model
            .target
            .span()
            .map_or(i32::MIN, |span| span.first.index)..=i32::MAX,
    )
}

fn roc_curves(outputs: &EnsembleOutputs, live: Option<&Live>, view: &View) -> Figure {
    let mut curves = vec![scores::roc_line(
        say!("in-sample"),
        Colour::Blue,
        outputs.roc.iter(),
    )];
    curves.extend(live.map(|live| {
        scores::roc_line(
            say!("in-real-time"),
            Colour::Black,
            live.roc.iter().copied(),
        )
    }));
    Figure::new(
        say!("ensemble-roc-curve-averaged"),
        "",
        [scores::roc_plot(curves)],
    )
    .note(scores::ROC_NOTE)
    .source(view.table_name(EnsembleOutputs::KEYS.roc))
}

fn probabilities(
    model: &LogitEnsemble,
    outputs: &EnsembleOutputs,
    live: Option<&Live>,
    view: &View,
) -> Figure {
    let probability = since_target(model, &outputs.probability);
    let threshold = since_target(model, &outputs.threshold);
    let mut lines = vec![
        (say!("probability-in-sample"), &probability),
        (say!("threshold-in-sample"), &threshold),
    ];
    lines.extend(live.map(|live| (say!("ensemble-probability-real-time"), live.probability)));
    let plots =
        view.style
            .decorated_panels(&lines, Format::Percent(1), true, |mut plot, entity| {
                plot.lines[1].stroke = Stroke::Dashed;
                plot.lines
                    .iter_mut()
                    .skip(2)
                    .for_each(|line| line.colour = Colour::Black);
                plot.including_zero()
                    .shaded(PRE_CRISIS, model.target.track(entity))
            });
    Figure::new(
        say!("ensemble-probability-against-threshold"),
        say!("ensemble-probability-being-pre"),
        plots,
    )
    .note(say!("ensemble-good-model-above"))
    .source(view.table_name(EnsembleOutputs::KEYS.probability))
    .source(view.table_name(EnsembleOutputs::KEYS.threshold))
}

fn alerts(model: &LogitEnsemble, alert: &Series, when: Text, view: &View) -> Figure {
    let meaning = |(position, name): (usize, Text)| match position.checked_sub(1) {
        None => say!("ensemble-alert-no-signal", name),
        Some(level) => {
            say!(
                "ensemble-signal-when-misses",
                name,
                alert_levels = Format::Percent(0).of(model.alert_levels[level])
            )
        }
    };
    let scale = Scale::Alerts(
        alert_names(model)
            .into_iter()
            .enumerate()
            .map(meaning)
            .collect(),
    );
    let entities = view.style.ordered(alert.entities());
    let rows = entities.iter().map(|entity| {
        (
            view.style.name(entity),
            alert.track(entity),
            model.target.track(entity),
        )
    });
    let map = Heatmap::over_time(alert.frequency(), rows, scale, PRE_CRISIS);
    Figure::new(
        say!("alert-levels"),
        when,
        (!alert.is_empty()).then_some(map),
    )
    .note(say!("ensemble-less-miss-weighs"))
}

fn members(model: &LogitEnsemble, outputs: &EnsembleOutputs, view: &View) -> Option<Figure> {
    /// More lines cannot be told apart.
    const MOST_DRAWN: usize = 6;
    let drawn: Vec<(Text, Series)> = outputs
        .leading
        .iter()
        .take(MOST_DRAWN)
        .map(|(name, series)| (code(name).into(), since_target(model, series)))
        .collect();
    let lines: Vec<(Text, &Series)> = drawn
        .iter()
        .map(|(name, series)| (name.clone(), series))
        .collect();
    (!lines.is_empty()).then(|| {
        let plots = view.style.panels(&lines, Format::Percent(0), true);
        Figure::new(
            say!("ensemble-most-useful-models"),
            say!("probability-in-sample"),
            plots,
        )
        .source(view.table_name(EnsembleOutputs::KEYS.members))
    })
}

fn risk_factors(outputs: &EnsembleOutputs, view: &View) -> Figure {
    let legend = vec![
        (say!("ensemble-raises-risk-most"), Colour::Blue),
        (say!("ensemble-lowers-most-them"), Colour::Orange),
    ];
    let mut used: Vec<Appearance> = outputs
        .appearance
        .iter()
        .filter(|row| row.models > 0)
        .collect();
    used.sort_by_key(|row| Reverse(row.models));
    let bar = |row: &Appearance| Bar {
        label: code(&row.term).into(),
        value: row.share,
        colour: if row.share_positive < 0.5 {
            Colour::Orange
        } else {
            Colour::Blue
        },
    };
    let bars = Bars {
        bars: used.iter().map(bar).collect(),
        format: Format::Percent(0),
        legend,
    };
    Figure::new(
        say!("ensemble-risk-factors-selected"),
        say!("ensemble-share-selected-models"),
        [bars],
    )
    .source(view.table_name(EnsembleOutputs::KEYS.appearance))
}

fn selected_over_time(live: &Live, view: &View) -> Figure {
    let selected = EnsembleOutputs::KEYS.selected;
    let lines = [(say!("selected-models"), live.replay.series(selected))];
    let plots = view
        .style
        .decorated_panels(&lines, Format::Decimals(0), false, |plot, _| {
            plot.including_zero()
        });
    Figure::new(
        say!("ensemble-selected-models-over"),
        say!("ensemble-number-models-real"),
        plots,
    )
    .source(live.replay.table_name(selected))
}

fn costly_series(outputs: &EnsembleOutputs, view: &View) -> Option<Listing> {
    let mut costly: Vec<PredictorRows> = outputs
        .availability
        .iter()
        .filter(|row| row.missing > 0)
        .collect();
    costly.sort_by_key(|row| Reverse(row.missing));
    let listing = Listing::of(say!("ensemble-series-cost-most"), costly.iter().take(6))
        .words(say!("predictor"), |row| code(&row.term))
        .figures(say!("ensemble-rows-where-missing"), |row| {
            grouped(row.missing)
        })
        .figures(say!("ensemble-rows-gained-dropping"), |row| {
            grouped(row.missing_alone)
        })
        .listing()
        .note(say!(
            "ensemble-all-models-fitted",
            rows = count(outputs.performance.observations, "row")
        ))
        .source(view.table_name(EnsembleOutputs::KEYS.availability));
    (!costly.is_empty()).then_some(listing)
}

pub fn show(model: &LogitEnsemble, outputs: &EnsembleOutputs, view: &View) -> Presentation {
    let live = Live::of(model, view);
    let live = live.as_ref();
    let mut finding = answer(model, outputs, view);
    if let Some(names) = &*outputs.separating {
        finding
            .details
            .push(say!("ensemble-leaves-out-what", names));
    }
    if !outputs.performance.auroc.is_nan() {
        let in_sample = Scored {
            earned: Earned::InSample,
            performance: outputs.performance,
            evidence: outputs.evidence.only(),
            mu: model.mu,
        };
        let outcomes = Outcomes {
            target: &model.target,
            scope: &model.scope,
            mu: model.mu,
        };
        outcomes.lead(&mut finding, Some(in_sample), view);
    }

    let mut figures = Vec::new();
    if !outputs.probability.is_empty() {
        let alert = EnsembleOutputs::KEYS.alert;
        figures.push(roc_curves(outputs, live, view));
        figures.push(probabilities(model, outputs, live, view));
        figures.extend(
            outputs
                .contributions
                .figure(EnsembleOutputs::KEYS.contributions, view),
        );
        figures.push(
            alerts(
                model,
                &since_target(model, &outputs.alert),
                say!("in-sample"),
                view,
            )
            .source(view.table_name(alert)),
        );
        if let Some(Live { replay, .. }) = live {
            figures.push(
                alerts(model, replay.series(alert), say!("in-real-time"), view)
                    .source(replay.table_name(alert)),
            );
        }
        figures.extend(members(model, outputs, view));
        figures.push(risk_factors(outputs, view));
    }
    figures.extend(live.map(|live| selected_over_time(live, view)));
    let mut blocks = vec![method(model, outputs)];
    blocks.extend(figures.into_iter().map(Block::from));
    if model.rows == RowRule::Common {
        blocks.extend(costly_series(outputs, view).map(Block::from));
    }
    Presentation::new(say!("early-warning"), finding, blocks)
}
