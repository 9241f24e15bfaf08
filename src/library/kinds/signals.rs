//! `signals`: each indicator on its own as an early warning.

use crate::library::prelude::*;
use std::sync::Arc;

use indexmap::IndexMap;
use rayon::prelude::*;

use super::evidence;
use super::scores::{self, EntityScores, MU, Performance, Statistic, TARGET};
use crate::library::{Condition, Kept, PreCrisis, Statistics, Subject, Vocabulary};
use crate::methods::evaluation::Observations;
use crate::methods::evidence::Evidence;
use crate::methods::scoring::{Confusion, Scores, roc};

/// How many ROC curves the report draws.
const CURVES: usize = 5;

/// What `keep` can ask of an indicator.
pub struct OfIndicators;

impl Statistics for OfIndicators {
    const VOCABULARY: &Vocabulary = &Vocabulary {
        statistics: &[Statistic::MEANINGS],
        of_slopes: &[],
        of_entities: scores::OF_ENTITIES,
    };
}

options! {
    /// Scores each indicator on its own against a target, and keeps those that meet a criterion.
    /// Higher must mean riskier: negate an indicator whose risk lies in low values.
    pub struct Signals {
        #[like(TARGET)]
        target: PreCrisis,
        /// The indicators to score.
        indicators: Predictors,
        #[like(MU)]
        mu: f64,
        /// Which indicators to keep.
        keep: Condition<OfIndicators> = "auroc > 0.5",
    }
}

row! {
    pub struct IndicatorScores {
        indicator: Arc<str>,
        observations: usize,
        positives: usize,
        auroc: f64,
        threshold: Trigger,
        scores: Scores,
        kept: bool,
    }
}

row! {
    pub struct IndicatorInEntity {
        indicator: Arc<str>,
        scores: EntityScores,
    }
}

row! {
    pub struct IndicatorEvidence {
        indicator: Arc<str>,
        evidence: Evidence,
    }
}

outputs! {
    #[since("0.2.0")]
    #[derive(Clone)]
    pub struct SignalsOutputs {
        /// Each indicator's statistics.
        indicators: Rows<IndicatorScores>,
        /// Each indicator's scores in each entity, at the panel's threshold.
        by_entity: Rows<IndicatorInEntity>,
        /// The crises, their waves and the entities behind the AUROC and the loss, with an interval
        /// for each that respects their clustering.
        #[since("0.3.0")]
        evidence: Rows<IndicatorEvidence>,
        /// How many indicators were scored.
        tried: usize,
        /// How many were kept.
        selected: usize,
        /// The indicators that meet `keep`, in their order.
        #[of(Signals::KEYS.indicators)]
        kept: Kept,
    }
}

struct Indicator<'a> {
    label: Arc<str>,
    performance: Performance,
    mu: f64,
    entities: &'a [Entity],
    by_entity: Vec<Confusion>,
    /// Left out inside a vintage, whose tables nobody reads.
    evidence: Option<Evidence>,
}

impl Subject for Indicator<'_> {
    fn statistic(&self, name: &str) -> f64 {
        self.performance.named(name)
    }

    fn of_entity(&self, _: &str, entity: &Entity) -> f64 {
        let position = self.entities.iter().position(|known| known == entity);
        position.map_or(f64::NAN, |position| {
            self.by_entity[position].scores(self.mu).usefulness
        })
    }
}

impl Model for Signals {
    const NAME: &str = "signals";
    const METHOD: Method = Method {
        formula: "signal = x ≥ θ; θ minimises μ t1 + (1 − μ) t2; usefulness = min(μ, 1 − μ) − loss",
        source: "Banque de France working paper 609",
    };
    const BASIS: Basis = Basis::InSample;

    /// The thresholds and the selection are all that a screen gives.
    type Fit = SignalsOutputs;
    type Outputs = SignalsOutputs;

    fn fit(&self, context: &mut Context) -> Result<SignalsOutputs, Problem> {
        let target = self.target.binary()?;
        let entities = self.scope.entities();
        let all = self.observations(target, &entities).confusion(1.0);
        let hint = "check `sample`, `entities` and the crisis record";
        scores::check_both_kinds(&self.target, all.observations(), all.positives, hint)?;
        let listed = scores::distinct(&self.indicators, &[], &mut context.notices);
        let has_data = |entity: &Entity| {
            listed
                .iter()
                .any(|listed| !listed.series.track(entity).is_empty())
        };
        scores::note_untargeted(target, &entities, has_data, &mut context.notices);

        let with_evidence = context.tables_are_read;
        let indicators: Vec<Indicator> = listed
            .par_iter()
            .map(|listed| self.scored(listed, &entities, with_evidence))
            .collect();
        let outputs = self.tables(&indicators);

        let unscored = indicators
            .iter()
            .filter(|indicator| indicator.performance.auroc.is_nan());
        let unscored = some_of(unscored.map(|indicator| code(&indicator.label)));
        if !unscored.is_empty() {
            context
                .notices
                .warn(say!("signals-not-scored-want", unscored));
        }
        if outputs.selected == 0 {
            context.notices.warn(say!("signals-no-indicator-meets"));
        }
        Ok(outputs)
    }

    fn apply(&self, fit: &SignalsOutputs, _: &mut Context) -> Result<SignalsOutputs, Problem> {
        Ok(fit.clone())
    }

    fn show(&self, outputs: &SignalsOutputs, view: &View) -> Presentation {
        let mut ranked: Vec<IndicatorScores> = outputs.indicators.iter().collect();
        ranked.sort_by(|a, b| b.auroc.max(0.0).total_cmp(&a.auroc.max(0.0)));
        let evidence_of: IndexMap<Arc<str>, Evidence> = outputs
            .evidence
            .iter()
            .map(|row| (row.indicator, row.evidence))
            .collect();

        let mut finding = Finding::new(say!(
            "signals-kept-of-selected",
            selected = outputs.selected,
            indicators = count(outputs.tried, "indicator")
        ));
        if let Some(best) = ranked.first().filter(|best| !best.auroc.is_nan()) {
            let IndicatorScores {
                threshold,
                observations,
                positives,
                auroc,
                scores,
                ..
            } = *best;
            finding.details.push(say!(
                "signals-best-own-sample",
                indicator = code(&best.indicator),
                threshold = Performance {
                    threshold: threshold.number(),
                    observations,
                    positives,
                    auroc,
                    scores
                }
                .in_words(),
                evidence_of = evidence::in_words(&evidence_of[&best.indicator], evidence::LEVEL)
            ));
        }
        let method = say!("signals-indicator-when-above", keep = self.keep.text);
        let blocks = vec![
            Block::Text(method),
            ranking(&ranked, &evidence_of, view).into(),
            self.curves(&ranked).into(),
        ];
        Presentation::new(say!("indicator-ranking"), finding, blocks)
    }
}

impl Signals {
    fn observations(&self, score: &Series, entities: &[Entity]) -> Observations {
        Observations::new(
            &self.target,
            score,
            entities,
            &self.scope.sample(self.target.frequency()),
        )
    }

    fn scored<'a>(
        &self,
        listed: &Labelled,
        entities: &'a [Entity],
        with_evidence: bool,
    ) -> Indicator<'a> {
        let rows = self.observations(&listed.series, entities);
        let ranking = rows.ranking();
        let performance = Performance::at(ranking.best(self.mu), ranking.auroc(), self.mu);
        let threshold = performance.threshold;
        Indicator {
            label: listed.label.clone(),
            performance,
            mu: self.mu,
            entities,
            by_entity: (0..entities.len())
                .map(|entity| rows.of_entity(entity).confusion(threshold))
                .collect(),
            evidence: with_evidence.then(|| {
                Evidence::of(&rows, &rows.signalling(threshold), self.mu, evidence::LEVEL)
            }),
        }
    }

    fn tables(&self, indicators: &[Indicator]) -> SignalsOutputs {
        let mut overall = Vec::new();
        let mut by_entity = Vec::new();
        let mut evidence = Vec::new();
        for indicator in indicators {
            let label = || indicator.label.clone();
            let Performance {
                threshold,
                observations,
                positives,
                auroc,
                scores,
            } = indicator.performance;
            let kept = !auroc.is_nan() && self.keep.holds(indicator);
            overall.push(IndicatorScores {
                indicator: label(),
                observations,
                positives,
                auroc,
                threshold: Trigger::of(threshold),
                scores,
                kept,
            });
            for (entity, confusion) in indicator.entities.iter().zip(&indicator.by_entity) {
                if !self.target.track(entity).is_empty() {
                    let scores = EntityScores::new(entity, *confusion, self.mu);
                    by_entity.push(IndicatorInEntity {
                        indicator: label(),
                        scores,
                    });
                }
            }
            evidence.extend(indicator.evidence.map(|evidence| IndicatorEvidence {
                indicator: label(),
                evidence,
            }));
        }
        let kept = Kept(
            overall
                .iter()
                .filter(|row| row.kept)
                .map(|row| row.indicator.clone())
                .collect(),
        );
        SignalsOutputs {
            indicators: overall.into(),
            by_entity: by_entity.into(),
            evidence: evidence.into(),
            tried: indicators.len(),
            selected: kept.0.len(),
            kept,
        }
    }

    fn curves(&self, ranked: &[IndicatorScores]) -> Figure {
        let entities = self.scope.entities();
        let curve = |(position, row): (usize, &IndicatorScores)| {
            let listed = self
                .indicators
                .iter()
                .find(|listed| listed.label == row.indicator)?;
            let points = roc(self.observations(&listed.series, &entities).pairs());
            Some(scores::roc_line(
                code(&listed.label),
                Colour::nth(position),
                points,
            ))
        };
        let curves = ranked
            .iter()
            .take(CURVES)
            .enumerate()
            .filter_map(curve)
            .collect();
        Figure::new(
            say!("signals-roc-curves-best"),
            say!("in-sample"),
            [scores::roc_plot(curves)],
        )
        .note(scores::ROC_NOTE)
    }
}

fn ranking(
    ranked: &[IndicatorScores],
    evidence_of: &IndexMap<Arc<str>, Evidence>,
    view: &View,
) -> Listing {
    let found = |row: &IndicatorScores| &evidence_of[&row.indicator];
    let keys = SignalsOutputs::KEYS;
    Listing::of(say!("indicators-best-first"), ranked)
        .words(say!("indicator"), |row| code(&row.indicator))
        .words(say!("kept"), |row| {
            if row.kept { say!("yes") } else { say!("no") }
        })
        .figures(say!("auroc"), |row| {
            evidence::with_interval(found(row).auroc)
        })
        .figures(say!("loss"), |row| evidence::with_interval(found(row).loss))
        .figures(say!("threshold"), |row| {
            Format::General.threshold(row.threshold)
        })
        .numbers(say!("missed"), Format::Percent(0), |row| row.scores.t1)
        .numbers(say!("false-alarms"), Format::Percent(0), |row| {
            row.scores.t2
        })
        .numbers(say!("usefulness"), Format::Decimals(3), |row| {
            row.scores.usefulness
        })
        .numbers(say!("noise-to-signal"), Format::Decimals(2), |row| {
            row.scores.noise_to_signal
        })
        .figures(say!("crises"), |row| grouped(found(row).crises))
        .figures(say!("entities"), |row| grouped(found(row).entities))
        .listing()
        .note(say!(
            "signals-sample-95-intervals",
            evidence = evidence::NOTE
        ))
        .source(view.table_name(keys.evidence))
        .source(view.table_name(keys.indicators))
        .source(view.table_name(keys.by_entity))
}
