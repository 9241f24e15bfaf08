//! `riskmetrics`: an exponentially weighted volatility.

use super::annualised;
use super::show::figure;
use crate::library::absence::Counted;
use crate::library::prelude::*;
use crate::math::normal::two_sided_p;
use crate::methods::spacing::Spacing;
use crate::methods::volatility::riskmetrics::{self, Changes, DECAYS};

options! {
    /// An exponentially weighted volatility of log changes, with one decay for all entities. It
    /// starts from the mean square of an entity's first year, and steps over holes.
    pub struct RiskMetrics {
        /// Levels above zero, such as total assets.
        values: Input,
        /// The weight of the last variance. By default it is fitted.
        #[within(Domain::SHARE.exclusive())]
        decay: Option<f64>,
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct RiskMetricsOutputs {
        /// The annualised volatility of the next period, as forecast in each.
        volatility: Series,
        /// The decay, as given or fitted.
        decay: f64,
        /// The changes after each first year, in the sample.
        observations: usize,
        /// Their Gaussian log likelihood.
        log_likelihood: f64,
        /// The standard error of a fitted decay, from the Hessian.
        #[since("0.3.0")]
        std_error: f64,
        /// The p-value of Wald's test that the decay is RiskMetrics' own 0.94.
        #[since("0.3.0")]
        p_value: f64,
    }
}

/// The decay that RiskMetrics itself uses.
const CUSTOMARY: f64 = 0.94;

pub struct Decay {
    decay: f64,
    std_error: f64,
    observations: usize,
    log_likelihood: f64,
}

impl Model for RiskMetrics {
    const NAME: &str = "riskmetrics";
    const METHOD: Method = Method {
        formula: "h′ = (1 − ζ) ln(V / V(−1))² + ζ h",
        source: "Jin and Nadal De Simone (2011), Banque centrale du Luxembourg working paper 65",
    };
    const BASIS: Basis = Basis::InSample;

    type Fit = Decay;
    type Outputs = RiskMetricsOutputs;

    fn fit(&self, context: &mut Context) -> Result<Decay, Problem> {
        let mut troubles = Troubles::default();
        let changes: Vec<(Track, Spacing)> = self
            .scope
            .entities()
            .iter()
            .map(|entity| log_changes(self, entity, &mut troubles))
            .collect();
        troubles.tell(&mut context.notices);
        let mut sampled = Vec::new();
        for (track, spacing) in &changes {
            let kept = track.positions(self.scope.sample(self.values.frequency()));
            let year = spacing.year();
            sampled.push(Changes {
                values: &track.values()[kept.start.saturating_sub(year)..kept.end],
                year,
            });
        }
        let decay = self
            .decay
            .unwrap_or_else(|| riskmetrics::fit_decay(&sampled));
        let (log_likelihood, observations) = riskmetrics::log_likelihood(&sampled, decay);
        if self.decay.is_none() && observations < 2 {
            let message = "there are too few changes after the first year to fit the decay";
            return Err(Problem::new(Code::InsufficientData, message)
                .help("give `decay`, such as 0.94")
                .at(Self::KEYS.values));
        }
        if self.decay.is_none() && [DECAYS.0, DECAYS.1].contains(&decay) {
            context
                .notices
                .warn(say!("volatility-fitted-decay-bound", decay));
        }
        let std_error = match self.decay {
            Some(_) => f64::NAN,
            None => riskmetrics::standard_error(&sampled, decay),
        };
        Ok(Decay {
            decay,
            std_error,
            observations,
            log_likelihood,
        })
    }

    fn apply(&self, fit: &Decay, _: &mut Context) -> Result<RiskMetricsOutputs, Problem> {
        let Decay {
            decay,
            std_error,
            observations,
            log_likelihood,
        } = *fit;
        let frequency = self.values.frequency();
        let volatility = |entity: Entity| {
            let (changes, spacing) = log_changes(self, &entity, &mut Troubles::default());
            let variances = riskmetrics::variances(changes.values(), spacing.year(), decay);
            (
                entity,
                annualised(&variances, frequency, changes.periods(), spacing),
            )
        };
        let volatility = Series::new(frequency, self.scope.entities().into_iter().map(volatility));
        Ok(RiskMetricsOutputs {
            std_error,
            p_value: two_sided_p((decay - CUSTOMARY) / std_error),
            volatility,
            decay,
            observations,
            log_likelihood,
        })
    }

    fn counted(_: &Self::Outputs) -> Counted {
        Counted::Nobody
    }

    fn show(&self, outputs: &RiskMetricsOutputs, view: &View) -> Presentation {
        let mut method = say!(
            "volatility-variance-weighted-mean",
            values = self.values.text,
            decay = Format::Decimals(3).of(outputs.decay)
        );
        if outputs.std_error.is_finite() {
            method += &say!(
                "volatility-standard-error-p",
                std_error = Format::Decimals(4).of(outputs.std_error),
                customary = CUSTOMARY,
                p_value = Format::Share(3).of(outputs.p_value)
            );
        }
        let figure = figure(
            &[(Text::new(), &outputs.volatility)],
            say!("annual-volatility"),
            Format::Percent(1),
            view,
        );
        Presentation::new(
            say!("volatility-by-riskmetrics"),
            None,
            vec![Block::Text(method), figure],
        )
    }
}

/// An entity's log changes from row to row, and the spacing of the rows.
fn log_changes(model: &RiskMetrics, entity: &Entity, troubles: &mut Troubles) -> (Track, Spacing) {
    let values = &model.values;
    let frequency = values.frequency();
    let (positive, other): (Vec<_>, Vec<_>) =
        values.track(entity).cells().partition(|cell| cell.1 > 0.0);
    for (period, _) in other {
        troubles.warn(
            say!("volatility-left-out-because"),
            entity,
            Some(frequency.period(period)),
        );
    }
    let track: Track = positive.into_iter().collect();
    let spacing = Spacing::of(
        frequency,
        &track.periods()[track.positions(i32::MIN..=*model.scope.sample(frequency).end())],
    );
    let timeline = Timeline::new(entity, frequency, track.periods());
    if !frequency.is_regular() {
        timeline.check_spacing_around(spacing, troubles);
    } else if spacing == Spacing::nominal(frequency) {
        timeline.warn_of_holes(say!("volatility-change-across-hole"), troubles);
    } else {
        timeline.note_spacing(spacing, troubles);
    }
    timeline.check_levels_move("`values`", track.values(), troubles);
    timeline.check_leaps("`values`", track.values(), |_| true, troubles);
    let changes = track.zip(
        &track.shifted(frequency, spacing.step(frequency)),
        |now, last| libm::log(now / last),
    );
    if changes.len() < spacing.year() {
        troubles.warn(say!("volatility-no-result-want"), entity, None);
    }
    (changes, spacing)
}
