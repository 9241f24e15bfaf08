//! The early warning in the report: the answer first, then the evidence.

use std::cmp::Reverse;

use super::tables::{Appearance, PredictorRows};
use super::{EnsembleOutputs, LogitEnsemble};
use crate::base::words::{code, count, grouped, some_of};
use crate::library::Scored;
use crate::library::kinds::track_record::Outcomes;
use crate::library::kinds::{outside, scores};
use crate::library::{Earned, Presentation, Repetition, View};
use crate::methods::ensemble::{RowRule, Weighting};
use crate::methods::evaluation::Observations;
use crate::methods::scoring::{RocPoint, roc};
use crate::panel::{Entity, Period, Series};
use crate::report::{
    Bar, Bars, Block, Colour, Figure, Finding, Format, Heatmap, Listing, Scale, Stroke,
};

const PRE_CRISIS: &str = "Pre-crisis periods";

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
    threshold: f64,
    coverage: f64,
    alert: usize,
    signals: bool,
    /// Whether it is within a year of the latest of all.
    is_current: bool,
}

fn alert_names(model: &LogitEnsemble) -> Vec<String> {
    match model.alert_levels.len() {
        3 => ["Green", "Yellow", "Orange", "Red"]
            .map(str::to_owned)
            .into(),
        levels => (0..=levels)
            .map(|position| format!("Level {position}"))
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
            threshold: at(&outputs.threshold),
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

fn headline(current: &[&LatestReading], now: Period, view: &View) -> String {
    let signalling: Vec<String> = current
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
        format!("in {now}")
    } else {
        format!("at the latest reading ({earliest} to {now})")
    };
    let all = view.style.count(
        &current
            .iter()
            .map(|reading| reading.entity.clone())
            .collect::<Vec<_>>(),
    );
    match signalling.len() {
        0 if current.len() == 1 => format!("There is no signal {when}."),
        _ if current[0].entity.is_any() => format!("The model is signalling {when}."),
        0 => format!("None of {all} is signalling {when}."),
        1 => format!("1 of {all} is signalling {when}: {}.", signalling[0]),
        number if number == current.len() => format!("All {all} are signalling {when}."),
        number => format!(
            "{number} of {all} are signalling {when}: {}.",
            some_of(signalling)
        ),
    }
}

fn reading_table(model: &LogitEnsemble, readings: &[LatestReading], view: &View) -> Listing {
    let alerts = alert_names(model);
    let is_partial = readings.iter().any(|reading| reading.coverage < 0.995);
    let row = |reading: &LatestReading| {
        let mut cells = vec![
            view.style.name(&reading.entity),
            reading.period.to_string(),
            alerts[reading.alert].clone(),
            Format::Percent(1).of(reading.probability),
            Format::Percent(1).of(reading.threshold),
        ];
        cells.extend(is_partial.then(|| Format::Percent(0).of(reading.coverage)));
        (cells, reading.signals && reading.is_current)
    };
    let mut headings = vec![
        view.style.heading(),
        "Period",
        "Alert",
        "Probability",
        "Threshold",
    ];
    let mut note = "Bold rows signal.".to_owned();
    if is_partial {
        headings.push("Coverage");
        note += " Coverage is the share of the models' weight that had data.";
    }
    Listing::new("Latest reading", 3, headings)
        .marked_rows(readings.iter().map(row))
        .note(note)
        .source(view.table_name(EnsembleOutputs::KEYS.probability))
}

/// Who signals at their latest reading.
fn answer(model: &LogitEnsemble, outputs: &EnsembleOutputs, view: &View) -> Finding {
    let Some(now) = outputs.signal.span().map(|span| span.last) else {
        return Finding::new(format!(
            "There is no warning to give: of {}, none is both selected and useful.",
            count(outputs.tried, "model")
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
        String::new()
    } else {
        format!("{always} and ")
    };
    let place = match model.weights {
        Weighting::Panel => "over the whole panel",
        Weighting::Entity => "in the entity concerned",
    };
    let criterion = match &*model.select.text {
        "true" => String::new(),
        select => format!(" by `{select}`"),
    };
    Block::Text(format!(
        "Of {}, each with {with}{} of the candidates, {} could not be fitted and {} {} selected{criterion}. \
         The probability is their average, weighted by each model's usefulness {place}. It is the \
         probability that `{}` is 1, from data {} earlier.",
        count(outputs.tried, "logit model"),
        model.scope.text(LogitEnsemble::KEYS.choose),
        grouped(outputs.failed),
        grouped(outputs.selected),
        if outputs.selected == 1 { "was" } else { "were" },
        model.target.text,
        count(model.lag as usize, model.target.frequency().unit()),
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
        "In sample",
        Colour::Blue,
        outputs.roc.iter(),
    )];
    curves.extend(
        live.map(|live| scores::roc_line("In real time", Colour::Black, live.roc.iter().copied())),
    );
    Figure::new(
        "ROC curve of the averaged probability",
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
        ("Probability, in sample", &probability),
        ("Threshold, in sample", &threshold),
    ];
    lines.extend(live.map(|live| ("Probability, in real time", live.probability)));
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
        "Probability against its threshold",
        "Probability of being in a pre-crisis period",
        plots,
    )
    .note(
        "A good model is above its threshold in the shaded periods and below it elsewhere. Each \
             real-time vintage has a threshold of its own, which is not drawn.",
    )
    .source(view.table_name(EnsembleOutputs::KEYS.probability))
    .source(view.table_name(EnsembleOutputs::KEYS.threshold))
}

fn alerts(model: &LogitEnsemble, alert: &Series, when: &str, view: &View) -> Figure {
    let meaning = |(position, name): (usize, String)| match position.checked_sub(1) {
        None => format!("{name}: no signal"),
        Some(level) => {
            format!(
                "{name}: signal when misses weigh {}",
                Format::Percent(0).of(model.alert_levels[level])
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
    Figure::new("Alert levels", when, (!alert.is_empty()).then_some(map)).note(
        "The less a miss weighs, the higher the threshold, so a signal at a low weight is a strong one.",
    )
}

fn members(model: &LogitEnsemble, outputs: &EnsembleOutputs, view: &View) -> Option<Figure> {
    /// More lines cannot be told apart.
    const MOST_DRAWN: usize = 6;
    let drawn: Vec<(String, Series)> = outputs
        .leading
        .iter()
        .take(MOST_DRAWN)
        .map(|(name, series)| (code(name), since_target(model, series)))
        .collect();
    let lines: Vec<(&str, &Series)> = drawn
        .iter()
        .map(|(name, series)| (name.as_str(), series))
        .collect();
    (!lines.is_empty()).then(|| {
        let plots = view.style.panels(&lines, Format::Percent(0), true);
        Figure::new(
            "The most useful models, each by itself",
            "Probability, in sample",
            plots,
        )
        .source(view.table_name(EnsembleOutputs::KEYS.members))
    })
}

fn risk_factors(outputs: &EnsembleOutputs, view: &View) -> Figure {
    let legend = vec![
        ("Raises the risk in most of them".to_owned(), Colour::Blue),
        ("Lowers it in most of them".to_owned(), Colour::Orange),
    ];
    let mut used: Vec<Appearance> = outputs
        .appearance
        .iter()
        .filter(|row| row.models > 0)
        .collect();
    used.sort_by_key(|row| Reverse(row.models));
    let bar = |row: &Appearance| Bar {
        label: code(&row.term),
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
        "Risk factors in the selected models",
        "Share of the selected models that use each",
        [bars],
    )
    .source(view.table_name(EnsembleOutputs::KEYS.appearance))
}

fn selected_over_time(live: &Live, view: &View) -> Figure {
    let selected = EnsembleOutputs::KEYS.selected;
    let lines = [("Selected models", live.replay.series(selected))];
    let plots = view
        .style
        .decorated_panels(&lines, Format::Decimals(0), false, |plot, _| {
            plot.including_zero()
        });
    Figure::new(
        "Selected models over time",
        "Number of models, in real time",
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
    let row = |row: &PredictorRows| {
        vec![
            code(&row.term),
            Format::General.of(row.missing as f64),
            Format::General.of(row.missing_alone as f64),
        ]
    };
    let headings = [
        "Predictor",
        "Rows where it is missing",
        "Rows gained by dropping it alone",
    ];
    let listing = Listing::new("Series that cost the most rows", 1, headings)
        .rows(costly.iter().take(6).map(row))
        .note(format!(
            "All models are fitted on the {} where the target and every predictor exist.",
            count(outputs.performance.observations, "row")
        ))
        .source(view.table_name(EnsembleOutputs::KEYS.availability));
    (!costly.is_empty()).then_some(listing)
}

pub fn show(model: &LogitEnsemble, outputs: &EnsembleOutputs, view: &View) -> Presentation {
    let live = Live::of(model, view);
    let live = live.as_ref();
    let mut finding = answer(model, outputs, view);
    if let Some(names) = &*outputs.separating {
        finding.details.push(format!(
            "It leaves out what separates pre-crisis from calm periods perfectly: {names}."
        ));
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
                "In sample",
                view,
            )
            .source(view.table_name(alert)),
        );
        if let Some(Live { replay, .. }) = live {
            figures.push(
                alerts(model, replay.series(alert), "In real time", view)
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
    Presentation {
        title: "Early warning".into(),
        finding: Some(finding),
        blocks,
    }
}
