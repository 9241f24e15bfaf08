//! A panel logit in the report.

use super::{Logit, LogitOutputs, STEPS};
use crate::library::kinds::design::probability_map;
use crate::library::kinds::track_record::{Outcomes, Readings};
use crate::library::kinds::{coefficients, scores};
use crate::library::prelude::*;
use crate::methods::regression::panel_logit::Effects;
use crate::methods::regression::surface::Surface;
use crate::report::Band;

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
            name: say!(
                "logit-above-probability",
                probability = Format::Percent(0).of(probability)
            ),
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
        Line::new(say!("threshold"), Colour::Red, threshold).stroke(Stroke::Dashed),
        Line::new(
            say!(
                "logit-path-of-entity",
                entity = view.style.name_in_sentence(entity)
            ),
            Colour::Black,
            path.clone(),
        ),
        Line::new(say!("latest"), Colour::Black, path.last().copied()).stroke(Stroke::Dots),
    ];
    Plot {
        x_label: code(&other.label).into(),
        y_label: code(&own.text).into(),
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
            outputs.threshold.number(),
            &predictors[surface.x.predictor],
            own,
            entity,
            view,
        )
    });
    let figure = Figure::new(
        say!("probability-surfaces"),
        say!("logit-other-predictors-their"),
        plots,
    )
    .note(say!("logit-focus-under-report"))
    .source(view.table_name(LogitOutputs::KEYS.surface));
    Some(figure)
}

fn dynamic_threshold(model: &Logit, own: &Input, threshold: &Series, view: &View) -> Figure {
    let label = code(&own.text);
    let shown = own.over_cells_of(threshold);
    let lines = [(label.text(), &shown), (say!("its-threshold"), threshold)];
    let plots = view
        .style
        .decorated_panels(&lines, Format::General, false, |mut plot, entity| {
            plot.lines[1].stroke = Stroke::Dashed;
            plot.shaded(
                say!("design-is-1-target", target = code(&model.target.text)),
                model.target.track(entity),
            )
        });
    let unit = say!("logit-value-model-signals", label);
    Figure::new(say!("dynamic-threshold"), unit, plots)
        .source(view.table_name(LogitOutputs::KEYS.dynamic_threshold))
}

fn finding(model: &Logit, outputs: &LogitOutputs, view: &View) -> Finding {
    let readings = Readings {
        probability: &outputs.probability,
        threshold: outputs.threshold,
        outside: &outputs.outside,
        contributions: &outputs.contributions,
    };
    let mut finding = readings.finding(view);
    let outcomes = Outcomes {
        target: &model.target,
        scope: &model.scope,
        mu: model.mu,
    };
    outcomes.lead(&mut finding, Some(*outputs.scored), view);
    finding
}

/// How the slopes were estimated, as a note under them.
fn estimation(model: &Logit) -> Text {
    let Some(restraint) = model.restraint() else {
        return say!(
            "logit-errors-are-errors",
            errors = term(model.errors.name())
        );
    };
    let signs = if restraint.is_positive {
        say!("logit-kept-above-zero")
    } else {
        Text::new()
    };
    say!("logit-slopes-shrunk-they", lambda = restraint.lambda, signs)
}

pub fn show(model: &Logit, outputs: &LogitOutputs, view: &View) -> Presentation {
    let effects = match model.effects {
        Effects::Pooled => say!("no-entity"),
        Effects::Fixed | Effects::Random => term(model.effects.name()),
    };
    let method = say!(
        "logit-effects-data-earlier",
        effects,
        target = code(&model.target.text),
        cells = count(outputs.performance.observations, "cell"),
        entities = count(outputs.entities, "entity"),
        periods = count(model.lag as usize, model.target.frequency().unit()),
        threshold = Format::Probability.threshold(outputs.threshold),
        pseudo_r2 = Format::Decimals(2).of(outputs.pseudo_r2)
    );
    let keys = LogitOutputs::KEYS;
    let mut blocks = vec![
        Block::Text(method),
        coefficients::listing(view, keys.coefficients, estimation(model)),
        probability_map(
            &outputs.probability,
            keys.probability,
            &model.target,
            &model.scope,
            view,
        ),
    ];
    blocks.extend(outputs.contributions.block(keys.contributions, view));
    if let (Some(own), Some(threshold)) = (&model.threshold_for, &outputs.dynamic_threshold) {
        blocks.push(dynamic_threshold(model, own, threshold, view).into());
        blocks.extend(surfaces(model, outputs, own, threshold, view).map(Block::from));
    }
    Presentation::new(
        say!("crisis-probability"),
        finding(model, outputs, view),
        blocks,
    )
}
