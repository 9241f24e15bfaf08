//! A panel logit in the report.

use super::{STEPS, Surface};
use crate::base::Notices;
use crate::base::words::{code, count, some_of};
use crate::library::kinds::{evidence, outside, scores};
use crate::library::{Presentation, View};
use crate::panel::{Entity, Series};
use crate::report::{Band, Block, Colour, Figure, Finding, Format, Heatmap, Line, Plot, Scale, Stroke};

pub fn coefficients(view: &View, note: &str) -> Block {
    view.listing("coefficients", "Estimates", 1, &["Term", "Estimate", "Standard error", "z", "p-value"])
        .note(note)
        .into()
}

/// The model's `probability` by entity and period, with the target's ones marked.
pub fn probability_map(view: &View) -> Block {
    let target = view.args.series("target");
    let probability = view.outputs.series("probability");
    let first = target
        .span()
        .map_or(i32::MIN, |span| span.first.index)
        .max(*view.args.sample(target.frequency()).start());
    let shown = probability.within(first..=i32::MAX);
    let entities =
        view.style.ordered(probability.entities().filter(|entity| !target.track(entity).is_empty()));
    let rows =
        entities.iter().map(|entity| (view.style.name(entity), shown.track(entity), target.track(entity)));
    let map = Heatmap::over_time(
        shown.frequency(),
        rows,
        Scale::Rising(0.6, Format::Percent(0)),
        &format!("{} is 1", code(view.args.text("target"))),
    );
    let figure = Figure::new(
        "Probability by entity and period",
        "The darkest colour is 60% or more",
        [map].into_iter().filter(|_| !entities.is_empty()),
    );
    figure
        .note("Each probability is dated at the period it is for. Entities without a target are not drawn.")
        .source(view.table_name("probability"))
        .into()
}

fn surface(
    view: &View,
    surface: &Surface,
    [(label, other), (_, own)]: [(&str, &Series); 2],
    entity: &Entity,
) -> Plot {
    let [(left, right), (low, high)] = surface.ranges;
    let path: Vec<(f64, f64)> = own
        .track(entity)
        .cells()
        .filter_map(|(period, value)| Some((other.track(entity).get(period)?, value)))
        .collect();
    let widened = |axis: usize, (low, high): (f64, f64)| {
        path.iter()
            .map(|point| [point.0, point.1][axis])
            .fold((low, high), |(low, high), value| (low.min(value), high.max(value)))
    };
    let (left, right) = widened(0, (left, right));
    let (low, high) = widened(1, (low, high));
    let contour = |probability: f64| {
        let xs = (0..=4 * STEPS).map(move |step| left + (right - left) * step as f64 / (4 * STEPS) as f64);
        xs.map(move |x| {
            (
                x,
                (libm::log(probability / (1.0 - probability)) - surface.intercept - surface.slopes[0] * x)
                    / surface.slopes[1],
            )
        })
    };
    let band = |probability: f64| {
        let riskier = contour(probability).map(|(x, y)| {
            if surface.slopes[1] > 0.0 { (x, y.clamp(low, high), high) } else { (x, low, y.clamp(low, high)) }
        });
        Band { name: format!("Above {}", Format::Percent(0).of(probability)), points: riskier.collect() }
    };
    let threshold = contour(view.outputs.number("threshold"))
        .map(|(x, y)| (x, if (low..=high).contains(&y) { y } else { f64::NAN }));
    let name = view.style.name(entity);
    let lines = vec![
        Line::new("Threshold", Colour::Red, threshold).stroke(Stroke::Dashed),
        Line::new(format!("Path of {name}"), Colour::Black, path.clone()),
        Line::new("Latest", Colour::Black, path.last().copied()).stroke(Stroke::Dots),
    ];
    Plot {
        x_label: label.replace('`', ""),
        y_label: view.args.text("threshold_for").replace('`', ""),
        bands: [0.05, 0.1, 0.25, 0.5].map(band).into(),
        lines,
        square: true,
        ..Plot::default()
    }
}

fn thresholds(view: &View) -> Vec<Block> {
    let own = view.args.series("threshold_for");
    let threshold = view.outputs.series("dynamic_threshold");
    let label = code(view.args.text("threshold_for"));
    let shown = own
        .restricted(&threshold.entities().cloned().collect::<Vec<_>>())
        .within(threshold.span().map_or(0..=0, |span| span.inside(own.frequency())));
    let plots = view.style.decorated_panels(
        &[(&label, &shown), ("Its threshold", threshold)],
        Format::General,
        false,
        |mut plot, entity| {
            plot.lines[1].stroke = Stroke::Dashed;
            plot.shaded(
                &format!("{} is 1", code(view.args.text("target"))),
                view.args.series("target").track(entity),
            )
        },
    );
    let mut blocks = vec![
        Figure::new(
            "Dynamic threshold",
            format!("The value of {label} at which the model signals, given the other predictors"),
            plots,
        )
        .source(view.table_name("dynamic_threshold"))
        .into(),
    ];
    let swing = |entity: &&Entity| {
        view.outputs
            .series("probability")
            .track(entity)
            .values()
            .iter()
            .copied()
            .fold(0.0, f64::max)
            .to_bits()
    };
    let known = || threshold.entities().filter(|entity| !view.args.series("target").track(entity).is_empty());
    let predictors = scores::distinct(view.args, "predictors", &[], &mut Notices::default());
    if let (Some(entity), [_, ..]) = (
        view.style
            .focus
            .iter()
            .find(|focus| !threshold.track(focus).is_empty())
            .or(known().max_by_key(swing)),
        &view.outputs.state::<Vec<Surface>>()[..],
    ) {
        let plots = view.outputs.state::<Vec<Surface>>().iter().map(|found| {
            surface(view, found, [(&predictors[found.other].0, predictors[found.other].1), ("", own)], entity)
        });
        blocks.push(
            Figure::new("Probability surfaces", "With the other predictors at their medians", plots)
                .note("`focus` under `report` chooses whose path is drawn.")
                .source(view.table_name("surface"))
                .into(),
        );
    }
    blocks
}

pub fn show(view: &View) -> Presentation {
    let statistic = |name: &str| view.outputs.number(name);
    let signal = view.outputs.series("signal");
    let finding = signal.span().map(|span| {
        let mut now: Vec<(&Entity, f64)> = view
            .outputs
            .series("probability")
            .tracks()
            .filter_map(|(entity, track)| Some((entity, track.get(span.last.index)?)))
            .collect();
        now.sort_by(|a, b| b.1.total_cmp(&a.1));
        let signalling: Vec<String> = now
            .iter()
            .filter(|(_, probability)| *probability >= statistic("threshold"))
            .map(|(entity, _)| view.style.name(entity))
            .collect();
        let all = view.style.count(&now.iter().map(|(entity, _)| (*entity).clone()).collect::<Vec<_>>());
        let names = if signalling.is_empty() { String::new() } else { format!(": {}", some_of(&signalling)) };
        let mut finding = Finding {
            details: vec![
                format!(
                    "In sample, with hindsight, it {}.",
                    scores::in_words(&statistic).replace("pre-crisis", "crisis")
                ),
                evidence::in_words(
                    &evidence::of_row(&view.outputs.table("evidence").row(0)),
                    evidence::LEVEL,
                ),
            ],
            ..Finding::new(format!(
                "For {}, the model signals in {} of {all}{names}.",
                span.last,
                signalling.len()
            ))
        };
        let readings: Vec<_> = now.iter().map(|(entity, _)| ((*entity).clone(), span.last)).collect();
        outside::qualify(&mut finding, view, &readings);
        finding
    });
    let method = format!(
        "A logit with {} of {}, on {} in {}, from data {} earlier. It signals from a probability of {}. McFadden's pseudo R² is {}.",
        if view.args.choice("effects") == "pooled" {
            "no entity effects".to_owned()
        } else {
            format!("{} effects", view.args.choice("effects"))
        },
        code(view.args.text("target")),
        count(view.count("observations"), "cell"),
        count(view.count("entities"), "entity"),
        count(view.args.count("lag"), signal.frequency().unit()),
        Format::Probability.of(statistic("threshold")),
        Format::Decimals(2).of(statistic("pseudo_r2"))
    );
    let mut blocks = vec![
        Block::Text(method),
        coefficients(view, &format!("Errors are {}.", view.args.choice("errors"))),
        probability_map(view),
    ];
    blocks.extend(view.args.has("threshold_for").then(|| thresholds(view)).into_iter().flatten());
    Presentation { title: "Crisis probability".into(), finding, blocks }
}
