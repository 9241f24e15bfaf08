//! Fan charts.

use super::fans::{EQUAL, Fan, Forecasts, Shocks, Subject};
use super::{Forecast, ForecastOutputs};
use crate::library::prelude::*;
use crate::report::Band;

/// Periods of history for each one ahead.
const HISTORY: usize = 4;

fn plot(view: &View, found: &Forecasts, fan: &Fan, shown: Shocks, format: Format) -> Plot {
    let middle = found.bands.len();
    let origin = found.periods[0] - 1;
    let path = |shocks: Shocks, level: usize| {
        let steps = found.periods.iter().enumerate();
        let ahead = steps
            .map(move |(step, period)| (f64::from(*period), fan.quantiles(shocks, step)[level]));
        [(f64::from(origin), fan.last)]
            .into_iter()
            .filter(|start| start.1.is_finite())
            .chain(ahead)
    };
    let span = origin - (HISTORY * found.periods.len()).max(24) as i32
        ..=found.periods[found.periods.len() - 1];
    let observed = Line::of_track(
        say!("observed"),
        Colour::Black,
        &span
            .map(|period| (period, found.outcome(fan, period)))
            .collect(),
        found.frequency,
    );
    let (name, other) = match shown {
        Shocks::Both => (say!("forecast-median-common-shocks"), Shocks::Common),
        Shocks::Common => (say!("forecast-median-idiosyncratic-shocks"), Shocks::Both),
    };
    let lines = vec![
        observed,
        Line::new(say!("median"), Colour::Blue, path(shown, middle)),
        Line::new(name, Colour::Red, path(other, middle)).stroke(Stroke::Dashed),
    ];
    let band = |(level, band): (usize, &f64)| Band {
        name: say!("forecast-band-band", band = Format::Percent(0).of(*band)),
        points: path(shown, level)
            .zip(path(shown, 2 * middle - level))
            .map(|(low, high)| (low.0, low.1, high.1))
            .collect(),
    };
    let title = match &fan.subject {
        Subject::Entity(entity) if entity.is_any() => Text::new(),
        Subject::Entity(entity) => view.style.name(entity),
        Subject::Index(weights) if &**weights == EQUAL => say!("equal-weights"),
        Subject::Index(weights) => say!("forecast-weighted-by-weights", weights = code(weights)),
    };
    Plot {
        bands: found.bands.iter().enumerate().map(band).collect(),
        events: view.style.events.clone(),
        ..Plot::over_time(title, found.frequency, format, lines)
    }
}

pub fn show(model: &Forecast, outputs: &ForecastOutputs, view: &View) -> Presentation {
    let keys = ForecastOutputs::KEYS;
    let found = &outputs.forecasts;
    let format = if found.are_probabilities {
        Format::Probability
    } else {
        Format::General
    };
    let last = found.periods.len() - 1;
    let method = say!(
        "forecast-common-idiosyncratic-part",
        paths = count(model.paths, "path"),
        settings = model.settings().in_words(&outputs.parameters)
    );
    let mut blocks = vec![Block::Text(method)];
    let mut sentences = Vec::new();
    for fans in found.fans.chunk_by(|a, b| a.label == b.label) {
        let (indices, entities): (Vec<&Fan>, Vec<&Fan>) = fans
            .iter()
            .partition(|fan| matches!(fan.subject, Subject::Index(_)));
        let label = code(&fans[0].label);
        let main = indices.first().unwrap_or(&entities[0]);
        let [low, median, high] = super::Line::ALL
            .map(|line| format.of(main.quantiles(model.components, last)[found.level_of(line)]));
        let subject = if indices.is_empty() {
            label.text()
        } else {
            say!("forecast-the-mean-of", label)
        };
        let alone = match model.components {
            Shocks::Both => Text::new(),
            Shocks::Common => say!("forecast-subject-alone"),
        };
        sentences.push(say!(
            "forecast-band",
            subject,
            alone,
            median,
            period = found.frequency.period(found.periods[last]),
            share = Format::Percent(0).of(found.bands[0]),
            low,
            high
        ));
        let figure = |title: Text, fans: &[&Fan], table: Key| {
            Block::from(
                Figure::new(
                    title,
                    "",
                    fans.iter()
                        .map(|fan| plot(view, found, fan, model.components, format)),
                )
                .source(view.table_name(table)),
            )
        };
        blocks.extend((!indices.is_empty()).then(|| {
            figure(
                say!("forecast-indices-of-label", label),
                &indices,
                keys.indices,
            )
        }));
        blocks.push(figure(
            say!("forecast-forecasts-of-label", label),
            &entities,
            keys.quantiles,
        ));
    }
    let coefficients = view
        .listing(keys.coefficients, "")
        .note(say!("forecast-parts-standard-deviations"));
    blocks.push(Block::Fold(
        say!("forecast-coefficients-behind-paths"),
        vec![coefficients.into()],
    ));
    let finding = Finding {
        details: sentences.split_off(1),
        ..Finding::new(sentences.swap_remove(0))
    };
    Presentation::new(say!("forecast"), finding, blocks)
}
