//! `evaluate`: how well one score, and its signals, foresaw a target.

use super::evidence;
use super::scores::{self, EntityScores, MU, Performance, Record, WINDOWS};
use crate::library::prelude::*;
use crate::methods::evaluation::{Observations, Rates};
use crate::methods::evidence::Evidence;
use crate::methods::scoring::{RocPoint, roc};

options! {
    /// Scores one series, and its signals if they are given, against a target.
    pub struct Evaluate {
        /// 1 in pre-crisis periods and 0 in calm ones, as `precrisis` gives.
        target: Target,
        /// The series to score. Higher means riskier.
        score: Predictor,
        /// The signals that were given, as 0 and 1. Without it, the score signals at its best threshold.
        signal: Option<Predictor>,
        #[like(MU)]
        mu: f64,
        /// A signal within this many periods of a target of 1 is a hit, and no false alarm.
        window: i32 = "0",
        #[like(WINDOWS)]
        windows: Vec<i32>,
        /// The coverage of the intervals.
        #[within(Domain::SHARE.exclusive())]
        level: f64 = "0.95",
        /// How often entities are resampled. The AUROC's interval is widened to what that gives, if
        /// need be.
        #[within(Domain::whole(20, 1_000_000))]
        draws: usize = "2000",
    }
}

row! {
    pub struct Within {
        pairs: usize,
        auroc: f64,
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct EvaluateOutputs {
        performance: Performance,
        /// The lower end of the AUROC's interval; missing with one crisis.
        auroc_low: f64,
        /// Its upper end.
        auroc_high: f64,
        /// The crises, their waves and the entities behind the AUROC and the loss, with an interval
        /// for each that respects their clustering.
        #[since("0.3.0")]
        evidence: Rows<Evidence>,
        /// The best threshold; missing when `signal` is given.
        threshold: Trigger,
        /// The points of the ROC curve.
        roc: Rows<RocPoint>,
        /// The scores in each entity.
        by_entity: Rows<EntityScores>,
        /// For `window` and each of `windows`: how the signals did, each window with its own threshold.
        #[since("0.3.0")]
        rates: Rows<Rates>,
        /// The AUROC among pairs of cells of one period, which a drift in the score's level does not move.
#[since("0.5.0")]
within: Rows<Within>,
earned: Unlisted<Earned>,
    }
}

/// The cells that have the target and all that is scored.
struct Scored {
    entities: Vec<Entity>,
    /// With the score.
    rows: Observations,
}

impl Model for Evaluate {
    const NAME: &str = "evaluate";
    const METHOD: Method = Method {
        formula: "loss = μ t1 + (1 − μ) t2; AUROC = P(score before a crisis > score in calm)",
        source: "Banque de France working paper 609",
    };
    const BASIS: Basis = Basis::InSample;

    /// The best threshold in each window, the model's own first, unless signals are given.
    type Fit = Option<Vec<f64>>;
    type Outputs = EvaluateOutputs;

    fn fit(&self, _: &mut Context) -> Result<Self::Fit, Problem> {
        if self.signal.is_some() {
            return Ok(None);
        }
        let scored = self.scored()?;
        let best = |window: i32| {
            self.judged(&scored, window)
                .ranking()
                .best(self.mu)
                .threshold
        };
        Ok(Some(
            scores::windows(self.window, &self.windows)
                .into_iter()
                .map(best)
                .collect(),
        ))
    }

    fn apply(&self, fit: &Self::Fit, context: &mut Context) -> Result<EvaluateOutputs, Problem> {
        let scored = self.scored()?;
        let judged = self.judged(&scored, self.window);
        let rates = self.rates(&scored, fit.as_deref());
        let best = fit.as_ref().map(|thresholds| thresholds[0]);
        let Scored { entities, rows } = scored;
        let has_data = |entity: &Entity| !self.score.track(entity).is_empty();
        scores::note_untargeted(&self.target, &entities, has_data, &mut context.notices);

        let threshold = best.unwrap_or(1.0);
        let confusion = judged.confusion(threshold);
        if let Err(problem) = scores::check_both_kinds(
            &self.target,
            confusion.observations(),
            confusion.positives,
            "",
        ) {
            context.notices.warn(say!(
                "evaluate-nothing-could-scored",
                message = problem.message
            ));
        }
        let mut found = Evidence::of(&rows, &judged.signalling(threshold), self.mu, self.level);
        let resampled = rows.auroc_interval(self.level, self.draws, context.seed);
        evidence::widen(&mut found.auroc, resampled);
        let in_entity = |(position, entity): (usize, &Entity)| {
            EntityScores::new(
                entity,
                judged.of_entity(position).confusion(threshold),
                self.mu,
            )
        };
        let knowledge = context.grounds.of(&[Self::KEYS.score, Self::KEYS.signal]);
        let (auroc, pairs) = rows.auroc_within_periods();
        Ok(EvaluateOutputs {
            within: vec![Within { pairs, auroc }].into(),
            rates,
            earned: Unlisted(knowledge.earned(rows.periods())),
            performance: Performance::of_signals(confusion, rows.ranking().auroc(), self.mu),
            auroc_low: found.auroc.low,
            auroc_high: found.auroc.high,
            evidence: vec![found].into(),
            threshold: Trigger::of(best.unwrap_or(f64::NAN)),
            roc: roc(rows.pairs()).into(),
            by_entity: entities
                .iter()
                .enumerate()
                .map(in_entity)
                .filter(|row| row.observations > 0)
                .collect(),
        })
    }

    fn earned(outputs: &EvaluateOutputs) -> Earned {
        *outputs.earned
    }

    fn show(&self, outputs: &EvaluateOutputs, view: &View) -> Presentation {
        let performance = outputs.performance;
        let evidence = outputs.evidence.only();
        let when = match *outputs.earned {
            Earned::RealTime | Earned::HeldOut if self.signal.is_none() => &say!(
                "evaluate-threshold-chosen-hindsight",
                heading = outputs.earned.heading()
            ),
            Earned::NoFit if self.signal.is_some() => &say!("evaluate-given-signals"),
            Earned::NoFit => &Earned::InSample.heading(),
            earned => &earned.heading(),
        };
        let score = text!["`", self.score.text, "`"];
        let finding = if performance.auroc.is_nan() {
            Finding::new(say!("evaluate-could-not-scored", score))
        } else {
            let mut finding = Finding::new(text![
                when,
                evidence::span_in_words(&evidence),
                ", ",
                score,
                " ",
                performance.in_words(),
                "."
            ]);
            finding
                .details
                .push(evidence::in_words(&evidence, self.level));
            let within = outputs.within.only();
            if *outputs.earned == Earned::RealTime && within.pairs > 0 {
                finding.details.push(say!(
                    "evaluate-within",
                    auroc = Format::Decimals(2).of(within.auroc)
                ));
            }
            finding
        };

        let record = Record {
            heading: when.text(),
            performance,
            evidence,
        };
        let summary =
            scores::comparison(say!("scores"), &[record], self.mu).source(view.summary_name());
        let curve = scores::roc_line(score, Colour::Blue, outputs.roc.iter());
        let curve = Figure::new(say!("roc-curve"), when, [scores::roc_plot(vec![curve])])
            .note(scores::ROC_NOTE)
            .source(view.table_name(EvaluateOutputs::KEYS.roc));
        let mut blocks = vec![
            self.method(outputs),
            summary.into(),
            curve.into(),
            view.listing(EvaluateOutputs::KEYS.by_entity, say!("scores-by-entity"))
                .note(say!("evaluate-entity-without-pre"))
                .into(),
        ];
        if !self.windows.is_empty() {
            let rates = view.listing(EvaluateOutputs::KEYS.rates, say!("by-window"));
            blocks.push(rates.note(scores::RATES_NOTE).into());
        }
        Presentation::new(say!("evaluation"), finding, blocks)
    }
}

impl Evaluate {
    fn scored(&self) -> Result<Scored, Problem> {
        let target = self.target.binary()?;
        let signal = self
            .signal
            .as_ref()
            .map(|signal| signal.binary())
            .transpose()?;
        let entities = self.scope.entities();
        let mut rows = Observations::new(
            target,
            &self.score,
            &entities,
            &self.scope.sample(target.frequency()),
        );
        if let Some(signal) = signal {
            rows.rows.retain(|row| {
                signal
                    .track(&entities[row.entity])
                    .get(row.period)
                    .is_some()
            });
        }
        Ok(Scored { entities, rows })
    }

    /// The cells with what signals there, after a window has forgiven near misses.
    fn judged(&self, scored: &Scored, window: i32) -> Observations {
        let signalling = self.signal.as_ref().unwrap_or(&self.score);
        scored
            .rows
            .judged(&self.target, signalling, &scored.entities, window)
    }

    fn rates(&self, scored: &Scored, thresholds: Option<&[f64]>) -> Rows<Rates> {
        let in_window = |(position, window): (usize, i32)| {
            let threshold = thresholds.map_or(1.0, |thresholds| thresholds[position]);
            let of_score = scored
                .rows
                .judged(&self.target, &self.score, &scored.entities, window);
            Rates {
                auroc: of_score.ranking().auroc(),
                ..Rates::of(&self.judged(scored, window), window, threshold, self.mu)
            }
        };
        scores::windows(self.window, &self.windows)
            .into_iter()
            .enumerate()
            .map(in_window)
            .collect()
    }

    fn method(&self, outputs: &EvaluateOutputs) -> Block {
        let mut method = say!(
            "evaluate-set-against",
            score = self.score.text,
            target = self.target.text
        );
        method += &match &self.signal {
            Some(signal) => say!("evaluate-with-the-signals", signal = signal.text),
            None => say!(
                "evaluate-signals-threshold-least",
                threshold = Format::General.threshold(outputs.threshold)
            ),
        };
        if self.window > 0 {
            method += &say!("evaluate-signal-up-periods", window = self.window);
        }
        Block::Text(method)
    }
}
