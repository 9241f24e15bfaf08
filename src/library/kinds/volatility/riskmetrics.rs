//! `riskmetrics`: an exponentially weighted volatility.

use super::show::figure;
use super::{VOLATILITY, annualised};
use crate::base::{Code, Problem};
use crate::library::{
    Args, Basis, Context, Domain, Form, Kind, Method, OldOutput, Outputs, Param, Presentation, Takes,
    Timeline, Troubles, Value,
};
use crate::methods::spacing::Spacing;
use crate::methods::volatility::riskmetrics::{self, Changes};
use crate::panel::{Entity, Series, Track};
use crate::report::{Block, Format};

pub static KIND: Kind = Kind {
    name: "riskmetrics",
    doc: "An exponentially weighted volatility of log changes, with one decay for all entities. It starts from the mean square of an entity's first year, and steps over holes.",
    method: Method {
        formula: "h′ = (1 − ζ) ln(V / V(−1))² + ζ h",
        source: "Jin and Nadal De Simone (2011), Banque centrale du Luxembourg working paper 65",
    },
    options: &[
        Param::new("values", Takes::Series, "Levels above zero, such as total assets."),
        Param::new(
            "decay",
            Takes::Number(Domain::SHARE.exclusive()),
            "The weight of the last variance. By default it is fitted.",
        )
        .optional(),
    ],
    outputs: &[&[
        VOLATILITY,
        OldOutput("decay", Form::Number, "As given or fitted."),
        OldOutput("observations", Form::Number, "The changes after each first year, in the sample."),
        OldOutput("log_likelihood", Form::Number, "Their Gaussian log likelihood."),
    ]],
    basis: Basis::InSample,
    declared: Vec::new,
    apply: None,
    plan: |_| Ok(()),
    run,
    show: |view| {
        let method = format!(
            "Each variance is a weighted mean of the last one and the last squared change in `{}`. The last one weighs {}.",
            view.args.text("values"),
            Format::Decimals(3).of(view.outputs.number("decay"))
        );
        Presentation {
            title: "Volatility by RiskMetrics".into(),
            finding: None,
            blocks: vec![
                Block::Text(method),
                figure(view, &[("", "volatility")], "Annual volatility", Format::Percent(1)),
            ],
        }
    },
};

/// An entity's log changes from row to row, and the spacing of the rows.
fn log_changes(args: &Args<Value>, entity: &Entity, troubles: &mut Troubles) -> (Track, Spacing) {
    let values = args.series("values");
    let frequency = values.frequency();
    let (positive, other): (Vec<_>, Vec<_>) = values.track(entity).cells().partition(|cell| cell.1 > 0.0);
    for (period, _) in other {
        troubles.warn(
            "left out, because `values` must be above zero",
            entity,
            Some(frequency.period(period)),
        );
    }
    let track: Track = positive.into_iter().collect();
    let spacing =
        Spacing::of(frequency, &track.periods()[track.positions(i32::MIN..=*args.sample(frequency).end())]);
    let timeline = Timeline { entity, frequency, periods: track.periods() };
    if !frequency.is_regular() {
        timeline.check_spacing_around(spacing, troubles);
    } else if spacing == Spacing::nominal(frequency) {
        timeline.warn_of_holes(
            "the change across a hole is lost, and the variance goes on from before it",
            troubles,
        );
    } else {
        timeline.note_spacing(spacing, troubles);
    }
    timeline.check_levels_move("`values`", track.values(), troubles);
    let changes =
        track.zip(&track.shifted(frequency, spacing.step(frequency)), |now, last| libm::log(now / last));
    if changes.len() < spacing.year() {
        troubles.warn("there is no result, for want of a year of changes", entity, None);
    }
    (changes, spacing)
}

fn run(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let frequency = args.series("values").frequency();
    let entities = args.entities();
    let mut troubles = Troubles::default();
    let changes: Vec<(Track, Spacing)> =
        entities.iter().map(|entity| log_changes(args, entity, &mut troubles)).collect();
    troubles.tell(&mut context.notices);
    let sampled: Vec<Changes> = changes
        .iter()
        .map(|(track, spacing)| {
            let kept = track.positions(args.sample(frequency));
            let year = spacing.year();
            Changes { values: &track.values()[kept.start.saturating_sub(year)..kept.end], year }
        })
        .collect();
    let decay = if args.has("decay") { args.number("decay") } else { riskmetrics::fit_decay(&sampled) };
    let (log_likelihood, observations) = riskmetrics::log_likelihood(&sampled, decay);
    if !args.has("decay") && observations < 2 {
        return Err(Problem::new(
            Code::InsufficientData,
            "there are too few changes after the first year to fit the decay",
        )
        .help("give `decay`, such as 0.94")
        .at("values"));
    }
    if !args.has("decay") && [riskmetrics::DECAYS.0, riskmetrics::DECAYS.1].contains(&decay) {
        context.notices.warn(format!("the fitted decay is at its bound of {decay}; consider giving `decay`"));
    }
    let tracks = changes.iter().map(|(track, spacing)| {
        annualised(
            &riskmetrics::variances(track.values(), spacing.year(), decay),
            frequency,
            track.periods(),
            *spacing,
        )
    });
    let mut outputs = Outputs::default();
    outputs.add("volatility", Series::new(frequency, entities.iter().cloned().zip(tracks)));
    outputs.add("decay", decay);
    outputs.add("observations", observations);
    outputs.add("log_likelihood", log_likelihood);
    Ok(outputs)
}
