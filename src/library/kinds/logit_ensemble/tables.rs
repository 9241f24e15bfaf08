//! The models of a search as tables.

use std::sync::Arc;

use crate::library::kinds::coefficients::Coefficient;
use crate::library::prelude::*;
use crate::math::moments::dot;
use crate::methods::ensemble::{Availability, Ensemble, Search};
use crate::methods::logit::Status;
use crate::methods::regression::{Cells, logistic};
use crate::methods::scoring::Scores;

row! {
    pub struct MemberScores {
        model: String,
        /// `ok`, or why the fit failed.
        status: &'static str,
        selected: bool,
        log_likelihood: f64,
        auroc: f64,
        threshold: f64,
        t1: f64,
        t2: f64,
        loss: f64,
        usefulness: f64,
        observations: Option<usize>,
    }
}

row! {
    pub struct MemberCoefficient {
        model: String,
        coefficient: Coefficient,
    }
}

row! {
    pub struct MemberProbability {
        model: String,
        entity: Entity,
        period: Period,
        probability: f64,
    }
}

impl MemberProbability {
    pub fn table(members: &[(String, Series)]) -> Rows<Self> {
        let mut rows = Vec::new();
        for (model, series) in members {
            rows.extend(series.cells().map(|(entity, period, probability)| Self {
                model: model.clone(),
                entity: entity.clone(),
                period,
                probability,
            }));
        }
        rows.into()
    }
}

row! {
    pub struct Appearance {
        term: Arc<str>,
        models: usize,
        share: f64,
        /// Among the models that use it.
        share_positive: f64,
    }
}

row! {
    pub struct PredictorRows {
        term: Arc<str>,
        rows: usize,
        missing: usize,
        missing_alone: usize,
    }
}

/// An ensemble with the labels of its predictors.
pub struct Members {
    pub ensemble: Ensemble,
    pub labels: Vec<Arc<str>>,
}

impl Members {
    pub fn search(&self) -> &Search {
        &self.ensemble.search
    }

    pub fn name(&self, model: usize) -> String {
        let terms = self.search().space.terms(model);
        terms
            .iter()
            .map(|term| &*self.labels[*term])
            .collect::<Vec<_>>()
            .join(" + ")
    }

    /// The names and probabilities of the `wanted` most useful models that were selected.
    pub fn leading(
        &self,
        wanted: usize,
        lagged: &[Series],
        entities: &[Entity],
    ) -> Vec<(String, Series)> {
        if wanted == 0 {
            return Vec::new();
        }
        let search = self.search();
        let loss = |model: &usize| {
            let score = search.outcome(*model).ok().flatten();
            score.map_or(f64::INFINITY, |score| {
                score.cutoff.confusion.scores(self.ensemble.rules.mu).loss
            })
        };
        let mut selected: Vec<usize> = search.selected().collect();
        selected.sort_by(|a, b| loss(a).total_cmp(&loss(b)));
        let probability = |model: usize| {
            let (estimates, _) = search.coefficients(model);
            let predictors: Vec<&Series> = search
                .space
                .terms(model)
                .iter()
                .map(|term| &lagged[*term])
                .collect();
            let cells = Cells::new(&predictors, entities);
            let at =
                |cell: usize| logistic(estimates[0] + dot(&estimates[1..], cells.values.row(cell)));
            (
                self.name(model),
                cells.series(entities, predictors[0].frequency(), at),
            )
        };
        selected.into_iter().take(wanted).map(probability).collect()
    }

    pub fn scores(self: Arc<Self>) -> Rows<MemberScores> {
        Rows::on_demand(self.search().space.len(), move |model| {
            let outcome = self.search().outcome(model);
            let score = outcome.ok().flatten();
            let rates = score.map_or(Scores::MISSING, |score| {
                score.cutoff.confusion.scores(self.ensemble.rules.mu)
            });
            MemberScores {
                model: self.name(model),
                status: outcome.err().unwrap_or(Status::Ok).name(),
                selected: self.search().is_selected(model),
                log_likelihood: score.map_or(f64::NAN, |score| score.log_likelihood),
                auroc: score.map_or(f64::NAN, |score| score.auroc),
                threshold: score.map_or(f64::NAN, |score| score.cutoff.threshold),
                t1: rates.t1,
                t2: rates.t2,
                loss: rates.loss,
                usefulness: rates.usefulness,
                observations: score.map(|score| score.cutoff.confusion.observations()),
            }
        })
    }

    pub fn coefficients(self: Arc<Self>) -> Rows<MemberCoefficient> {
        // Each model that has coefficients, with the number of its first row.
        let mut starts = Vec::new();
        let mut rows = 0;
        for model in 0..self.search().space.len() {
            let (estimates, _) = self.search().coefficients(model);
            starts.extend((!estimates.is_empty()).then_some((model, rows)));
            rows += estimates.len();
        }
        Rows::on_demand(rows, move |row| {
            let (model, first) = starts[starts.partition_point(|(_, first)| *first <= row) - 1];
            let position = row - first;
            let (estimates, std_errors) = self.search().coefficients(model);
            let term = match position.checked_sub(1) {
                Some(slope) => &self.labels[self.search().space.terms(model)[slope]],
                None => "intercept",
            };
            MemberCoefficient {
                model: self.name(model),
                coefficient: Coefficient::new(term, estimates[position], std_errors[position]),
            }
        })
    }

    pub fn appearance(&self) -> Rows<Appearance> {
        let search = self.search();
        let mut uses = vec![0_usize; self.labels.len()];
        let mut positive = vec![0_usize; self.labels.len()];
        for model in search.selected() {
            let (estimates, _) = search.coefficients(model);
            for (term, slope) in search.space.terms(model).into_iter().zip(&estimates[1..]) {
                uses[term] += 1;
                positive[term] += usize::from(*slope > 0.0);
            }
        }
        let selected = search.selected().count();
        let row = |(term, label): (usize, &Arc<str>)| Appearance {
            term: label.clone(),
            models: uses[term],
            share: uses[term] as f64 / selected as f64,
            share_positive: positive[term] as f64 / uses[term] as f64,
        };
        self.labels.iter().enumerate().map(row).collect()
    }

    pub fn availability(&self) -> Rows<PredictorRows> {
        let row = |(label, count): (&Arc<str>, Availability)| PredictorRows {
            term: label.clone(),
            rows: count.present,
            missing: count.absent,
            missing_alone: count.absent_alone,
        };
        self.labels
            .iter()
            .zip(self.ensemble.estimation.availability())
            .map(row)
            .collect()
    }
}
