//! A panel logit in the report.

use super::{Logit, LogitOutputs, STEPS};
use crate::base::Notices;
use crate::base::words::{code, count, some_of};
use crate::library::kinds::design::probability_map;
use crate::library::kinds::{coefficients, evidence, outside, scores};
use crate::library::{Input, Labelled, Presentation, View};
use crate::methods::regression::panel_logit::Effects;
use crate::methods::regression::surface::Surface;
use crate::panel::{Entity, Series};
use crate::report::{Band, Block, Colour, Figure, Finding, Format, Line, Plot, Stroke};

/// One entity's path over a surface, whose `threshold` is a contour.
fn surface_plot(
    surface: &Surface,
    threshold: f64,
    other: &Labelled,
    own: &Input,
    entity: &Entity,
    view: &View,
) -> Plot {
    let path: Vec<(f64, f64)> = own
        .track(entity)
        .cells()
        .filter_map(|(period, y)| Some((other.series.track(entity).get(period)?, y)))
        .collect();
    let xs = || path.iter().map(|(x, _)| *x);
    let ys = || path.iter().map(|(_, y)| *y);
    let left = xs().fold(surface.x.low, f64::min);
    let right = xs().fold(surface.x.high, f64::max);
    let low = ys().fold(surface.y.low, f64::min);
    let high = ys().fold(surface.y.high, f64::max);
    let contour = |probability: f64| {
        let xs = (0..=4 * STEPS)
            .map(move |step| left + (right - left) * step as f64 / (4 * STEPS) as f64);
        xs.map(move |x| (x, surface.contour(probability, x)))
    };
    let band = |probability: f64| {
        let riskier = contour(probability).map(|(x, y)| {
            let y = y.clamp(low, high);
            if surface.y.slope > 0.0 {
                (x, y, high)
            } else {
                (x, low, y)
            }
        });
        Band {
            name: format!("Above {}", Format::Percent(0).of(probability)),
            points: riskier.collect(),
        }
    };
    let threshold = contour(threshold).map(|(x, y)| {
        (
            x,
            if (low..=high).contains(&y) {
                y
            } else {
                f64::NAN
            },
        )
    });
    let lines = vec![
        Line::new("Threshold", Colour::Red, threshold).stroke(Stroke::Dashed),
        Line::new(
            format!("Path of {}", view.style.name(entity)),
            Colour::Black,
            path.clone(),
        ),
        Line::new("Latest", Colour::Black, path.last().copied()).stroke(Stroke::Dots),
    ];
    Plot {
        x_label: other.label.replace('`', ""),
        y_label: own.text.replace('`', ""),
        bands: [0.05, 0.1, 0.25, 0.5].map(band).into(),
        lines,
        square: true,
        ..Plot::default()
    }
}

/// With the path of a focus entity, else of the one with the highest probability.
fn surfaces(
    model: &Logit,
    outputs: &LogitOutputs,
    own: &Input,
    threshold: &Series,
    view: &View,
) -> Option<Figure> {
    let peak = |entity: &&Entity| {
        outputs
            .probability
            .track(entity)
            .values()
            .iter()
            .copied()
            .fold(0.0, f64::max)
            .to_bits()
    };
    let with_target = threshold
        .entities()
        .filter(|entity| !model.target.track(entity).is_empty());
    let in_focus = view
        .style
        .focus
        .iter()
        .find(|focus| !threshold.track(focus).is_empty());
    let entity = in_focus
        .or(with_target.max_by_key(peak))
        .filter(|_| !outputs.surfaces.is_empty())?;
    let predictors = scores::distinct(&model.predictors, &[], &mut Notices::default());
    let plots = outputs.surfaces.iter().map(|surface| {
        surface_plot(
            surface,
            outputs.threshold,
            &predictors[surface.x.predictor],
            own,
            entity,
            view,
        )
    });
    let figure = Figure::new(
        "Probability surfaces",
        "With the other predictors at their medians",
        plots,
    )
    .note("`focus` under `report` chooses whose path is drawn.")
    .source(view.table_name(LogitOutputs::KEYS.surface));
    Some(figure)
}

fn dynamic_threshold(model: &Logit, own: &Input, threshold: &Series, view: &View) -> Figure {
    let label = code(&own.text);
    let shown = own.over_cells_of(threshold);
    let lines = [(label.as_str(), &shown), ("Its threshold", threshold)];
    let plots = view
        .style
        .decorated_panels(&lines, Format::General, false, |mut plot, entity| {
            plot.lines[1].stroke = Stroke::Dashed;
            plot.shaded(
                &format!("{} is 1", code(&model.target.text)),
                model.target.track(entity),
            )
        });
    let unit =
        format!("The value of {label} at which the model signals, given the other predictors");
    Figure::new("Dynamic threshold", unit, plots)
        .source(view.table_name(LogitOutputs::KEYS.dynamic_threshold))
}

fn finding(outputs: &LogitOutputs, view: &View) -> Option<Finding> {
    let (now, latest) = outputs.probability.latest()?;
    let signalling: Vec<String> = latest
        .iter()
        .filter(|(_, probability)| *probability >= outputs.threshold)
        .map(|(entity, _)| view.style.name(entity))
        .collect();
    let entities: Vec<Entity> = latest.into_iter().map(|(entity, _)| entity).collect();
    let names = if signalling.is_empty() {
        String::new()
    } else {
        format!(": {}", some_of(&signalling))
    };
    let mut finding = Finding::new(format!(
        "For {now}, the model signals in {} of {}{names}.",
        signalling.len(),
        view.style.count(&entities)
    ));
    let record = outputs
        .performance
        .in_words()
        .replace("pre-crisis", "crisis");
    finding
        .details
        .push(format!("In sample, with hindsight, it {record}."));
    finding.details.push(evidence::in_words(
        &outputs.evidence.only(),
        evidence::LEVEL,
    ));
    let readings: Vec<_> = entities.into_iter().map(|entity| (entity, now)).collect();
    outside::qualify(&mut finding, &outputs.outside, &readings, view);
    let main = readings
        .iter()
        .min_by_key(|(entity, _)| view.style.rank(entity));
    finding
        .headline
        .extend(main.map(|(entity, _)| outputs.contributions.movers(entity, now, view)));
    Some(finding)
}

pub fn show(model: &Logit, outputs: &LogitOutputs, view: &View) -> Presentation {
    let effects = match model.effects {
        Effects::Pooled => "no entity",
        Effects::Fixed | Effects::Random => model.effects.name(),
    };
    let method = format!(
        "A logit with {effects} effects of {}, on {} in {}, from data {} earlier. \
         It signals from a probability of {}. McFadden's pseudo R² is {}.",
        code(&model.target.text),
        count(outputs.performance.observations, "cell"),
        count(outputs.entities, "entity"),
        count(model.lag as usize, model.target.frequency().unit()),
        Format::Probability.of(outputs.threshold),
        Format::Decimals(2).of(outputs.pseudo_r2)
    );
    let keys = LogitOutputs::KEYS;
    let mut blocks = vec![
        Block::Text(method),
        coefficients::listing(
            view,
            keys.coefficients,
            &format!("Errors are {}.", model.errors.name()),
        ),
        probability_map(
            &outputs.probability,
            keys.probability,
            &model.target,
            &model.scope,
            view,
        ),
    ];
    blocks.extend(
        outputs
            .contributions
            .figure(keys.contributions, view)
            .map(Block::from),
    );
    if let (Some(own), Some(threshold)) = (&model.threshold_for, &outputs.dynamic_threshold) {
        blocks.push(dynamic_threshold(model, own, threshold, view).into());
        blocks.extend(surfaces(model, outputs, own, threshold, view).map(Block::from));
    }
    Presentation {
        title: "Crisis probability".into(),
        finding: finding(outputs, view),
        blocks,
    }
}
