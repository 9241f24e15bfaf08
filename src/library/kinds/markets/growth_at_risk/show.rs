//! Growth at risk in the report: the fan, and how often growth fell below each quantile.

use super::{GrowthAtRisk, GrowthOutputs, position, series_name};
use crate::library::Outputs;
use crate::library::prelude::*;
use crate::report::Band;

/// A tail that is reached this many times as often as it should be is too thin to rely on.
const TOO_OFTEN: f64 = 2.0;

/// For each level, the share of the outcomes that fell below its quantile.
struct Coverage {
    outcomes: usize,
    below: Vec<f64>,
}

impl Coverage {
    fn of(outputs: &Outputs, levels: &[f64], outcome: &Series) -> Option<Self> {
        let is_below = |level: &f64| {
            let name = series_name(*level);
            let quantile = outputs.values().find(|(own, _)| *own == name)?.1.series()?;
            let pairs = quantile.cells().filter_map(|(entity, period, value)| {
                Some((outcome.track(entity).get(period.index)?, value))
            });
            // The rows that a fit passes through are on it, up to rounding.
            Some(
                pairs
                    .map(|(outcome, quantile)| outcome < quantile - 1e-9 * quantile.abs())
                    .collect::<Vec<bool>>(),
            )
        };
        let all: Vec<Vec<bool>> = levels.iter().map(is_below).collect::<Option<_>>()?;
        let share = |own: &Vec<bool>| {
            own.iter().filter(|is_below| **is_below).count() as f64 / own.len() as f64
        };
        (!all[0].is_empty()).then(|| Self {
            outcomes: all[0].len(),
            below: all.iter().map(share).collect(),
        })
    }
}

fn headline(model: &GrowthAtRisk, outputs: &GrowthOutputs, view: &View) -> Text {
    let Some((now, mut latest)) = outputs.at_risk.latest() else {
        return say!("growth-no-period-every");
    };
    latest.reverse();
    latest.sort_by_key(|(entity, _)| view.style.rank(entity));
    let named = |(entity, at_risk): &(Entity, f64)| {
        let whose = view.style.whose(entity);
        let median = outputs.median.track(entity).at(now.index);
        say!(
            "growth-median-at-risk-whose",
            at_risk = Format::General.of(*at_risk),
            whose,
            median = Format::General.of(median)
        )
    };
    let mut sentence = say!(
        "growth-chance-over-next",
        now,
        level = Format::Probability.of(model.level),
        periods = count(model.horizon, now.frequency.unit()),
        latest = some_of(latest.iter().take(3).map(named))
    );
    let (first, _) = &latest[0];
    if let Some(chance) = outputs
        .recession
        .as_ref()
        .and_then(|series| series.track(first).get(now.index))
    {
        let whose = view.style.whose(first);
        sentence += &say!(
            "growth-chance-below-zero",
            chance = Format::Probability.of(chance),
            whose
        );
    }
    if outputs.outside.iter().any(|row| row.period == now) {
        sentence += say!("growth-predictor-far-outside");
    }
    sentence
}

fn fan(model: &GrowthAtRisk, outputs: &GrowthOutputs, outcome: &Series, view: &View) -> Figure {
    let levels = model.levels();
    let lines = [
        (say!("median"), &outputs.median),
        (
            say!("what-followed"),
            &outcome.over_cells_of(&outputs.median),
        ),
    ];
    let plots = view
        .style
        .decorated_panels(&lines, Format::General, true, |mut plot, entity| {
            for (low, high) in levels
                .iter()
                .zip(levels.iter().rev())
                .take(levels.len() / 2)
            {
                let [lower, upper] =
                    [low, high].map(|level| outputs.each[&series_name(*level)].track(entity));
                plot.bands.push(Band {
                    name: say!(
                        "growth-to-low-high",
                        low = Format::Probability.of(*low),
                        high = Format::Probability.of(*high)
                    ),
                    points: lower
                        .cells()
                        .zip(upper.values())
                        .map(|((period, low), high)| (f64::from(period), low, *high))
                        .collect(),
                });
            }
            if let Some(line) = plot.lines.get_mut(1) {
                line.colour = Colour::Black;
                line.stroke = Stroke::Dashed;
            }
            plot
        });
    let unit = say!(
        "growth-mean-over-next",
        periods = count(model.horizon, outcome.frequency().unit())
    );
    Figure::new(say!("growth-fan"), unit, plots)
        .note(say!("growth-value-stands-date"))
        .source(view.table_name(GrowthOutputs::KEYS.quantiles))
}

fn why_untested(view: &View) -> Text {
    if view.replays.is_empty() {
        say!("growth-not-been-tested")
    } else if view.replays.iter().all(|replay| replay.has_hindsight) {
        say!("growth-replay-no-test")
    } else {
        say!("growth-real-time-replay")
    }
}

pub fn show(model: &GrowthAtRisk, outputs: &GrowthOutputs, view: &View) -> Presentation {
    let levels = model.levels();
    let outcome = model.growth.map(|track| model.outcome(track));
    let mut replays = view.replays.iter().filter(|replay| !replay.has_hindsight);
    let live = replays.find_map(|replay| Coverage::of(replay.outputs, &levels, &outcome));
    let own = Coverage::of(
        view.outputs,
        &levels,
        &outcome.within(model.scope.sample(outcome.frequency())),
    );

    let mut finding = Finding::new(headline(model, outputs, view));
    let tail = position(&levels, model.level);
    let level = Format::Probability.of(model.level);
    match &live {
        Some(Coverage { outcomes, below }) => {
            let verdict = if below[tail] >= TOO_OFTEN * model.level {
                say!("growth-understates-risk")
            } else {
                Text::new()
            };
            let share = Format::Percent(1).of(below[tail]);
            finding.headline = say!(
                "growth-real-time-fell",
                share,
                outcomes = count(*outcomes, "outcome"),
                level,
                verdict
            ) + &finding.headline;
            finding.details.push(say!("growth-outcomes-overlap-come"));
        }
        None => finding.details.push(why_untested(view).text()),
    }
    let records: Vec<(Text, Coverage)> = [(say!("in-real-time"), live), (say!("in-sample"), own)]
        .into_iter()
        .filter_map(|(name, record)| Some((name, record?)))
        .collect();
    let row = |(position, level): (usize, &f64)| {
        let shares = records
            .iter()
            .map(|(_, record)| Format::Percent(1).of(record.below[position]));
        [Format::Probability.of(*level)]
            .into_iter()
            .chain(shares)
            .collect()
    };
    let listing = Listing::new(
        say!("growth-outcomes-below-quantile"),
        1,
        [say!("quantile")]
            .into_iter()
            .chain(records.iter().map(|(name, _)| name.clone())),
    )
    .rows(levels.iter().enumerate().map(row))
    .note(say!("growth-right-model-quantile"));
    finding.blocks.push(listing.into());

    let coefficients = view.listing(GrowthOutputs::KEYS.coefficients, say!("coefficients"));
    let blocks: Vec<Block> = vec![
        fan(model, outputs, &outcome, view).into(),
        coefficients.into(),
    ];
    Presentation::new(say!("growth-at-risk"), finding, blocks)
}
