//! Fitting, scoring and selecting every model of a space.

use std::cell::OnceCell;

use rayon::prelude::*;

use super::fits::Fits;
use super::frame::{EnsembleDesign, Frame};
use super::space::Space;
use crate::base::memo::Memo;
use crate::base::progress::Task;
use crate::math::lanes::Lanes;
use crate::methods::logit::{Fit, Fitter, Status};
use crate::methods::scoring::{Confusion, Cutoff, Ranking};

/// Models per piece of parallel work.
const BATCH: usize = 128;
/// Above this many models, only the selected ones keep their coefficients.
const ALL_COEFFICIENTS_UP_TO: usize = 100_000;

/// How a fitted model does on its own rows.
#[derive(Clone, Copy, Debug)]
pub struct ModelScore {
    pub log_likelihood: f64,
    pub auroc: f64,
    pub cutoff: Cutoff,
}

/// A fitted model, as the criterion for selection sees it.
pub struct Candidate<'a> {
    pub terms: &'a [usize],
    pub fit: &'a Fit,
    design: &'a EnsembleDesign,
    frame: &'a Frame,
    mu: f64,
    /// With the fitted probabilities. Ranking them costs as much as the fit, so it waits until it is needed.
    scored: OnceCell<(ModelScore, Vec<Lanes>)>,
}

impl Candidate<'_> {
    fn scored(&self) -> &(ModelScore, Vec<Lanes>) {
        self.scored.get_or_init(|| {
            let mut fitted = Vec::new();
            let mut ranking = Ranking::default();
            self.design
                .rank(self.terms, &self.fit.estimates, &mut fitted, &mut ranking);
            (
                ModelScore {
                    log_likelihood: self.fit.log_likelihood,
                    auroc: ranking.auroc(),
                    cutoff: ranking.best(self.mu),
                },
                fitted,
            )
        })
    }

    pub fn score(&self) -> ModelScore {
        self.scored().0
    }

    /// McFadden's.
    pub fn pseudo_r2(&self) -> f64 {
        1.0 - self.fit.log_likelihood / self.design.response.null_log_likelihood()
    }

    /// The outcomes in the entity at this position, at the panel's threshold.
    pub fn in_entity(&self, entity: usize) -> Confusion {
        let (score, fitted) = self.scored();
        self.design
            .by_entity(fitted, score.cutoff.threshold, self.frame.entities.len())[entity]
    }
}

#[derive(Default)]
struct Batch {
    outcomes: Vec<Result<Option<ModelScore>, Status>>,
    selected: Vec<bool>,
    /// Each model's estimates, then its standard errors, from its place in `starts`.
    coefficients: Vec<f64>,
    starts: Vec<u32>,
}

/// The result of each model.
pub struct Search {
    pub space: Space,
    batches: Vec<Batch>,
}

impl Search {
    /// With its score, if the search was told to keep those.
    pub fn outcome(&self, model: usize) -> Result<Option<ModelScore>, Status> {
        self.batches[model / BATCH].outcomes[model % BATCH]
    }

    pub fn is_selected(&self, model: usize) -> bool {
        self.batches[model / BATCH].selected[model % BATCH]
    }

    pub fn selected(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.space.len()).filter(|model| self.is_selected(*model))
    }

    /// Whether models that were not selected kept their coefficients.
    pub fn keeps_all_coefficients(&self) -> bool {
        self.space.len() <= ALL_COEFFICIENTS_UP_TO
    }

    /// Estimates and standard errors, the intercept first; empty for a model that did not keep them.
    pub fn coefficients(&self, model: usize) -> (&[f64], &[f64]) {
        let batch = &self.batches[model / BATCH];
        let position = model % BATCH;
        let numbers = &batch.coefficients
            [batch.starts[position] as usize..batch.starts[position + 1] as usize];
        numbers.split_at(numbers.len() / 2)
    }
}

/// Fits every model and selects those that `select` accepts. The benchmark joins them if there are any.
pub fn search(
    frame: &Frame,
    space: Space,
    mu: f64,
    keep_scores: bool,
    select: &(dyn Fn(&Space, &Candidate) -> bool + Sync),
    memo: &Memo,
    task: &dyn Task,
) -> Search {
    let mut search = Search {
        space,
        batches: Vec::new(),
    };
    let space = &search.space;
    let keep_all = search.keeps_all_coefficients();
    let fits = Fits::new(frame, space, memo);
    let fit_batch = |number: usize| {
        let mut fitter = Fitter::default();
        let mut batch = Batch {
            starts: vec![0],
            ..Batch::default()
        };
        for model in number * BATCH..space.len().min((number + 1) * BATCH) {
            let terms = space.terms(model);
            let design = frame.design(&terms);
            let mut selected = false;
            let outcome = fits
                .of(space, model, &terms, &design, &mut fitter)
                .map(|fit| {
                    let candidate = Candidate {
                        terms: &terms,
                        fit,
                        design: &design,
                        frame,
                        mu,
                        scored: OnceCell::new(),
                    };
                    selected = space.is_combination(model) && select(space, &candidate);
                    if selected || keep_all || space.benchmark() == Some(model) {
                        batch
                            .coefficients
                            .extend(fit.estimates.iter().chain(&fit.std_errors));
                    }
                    keep_scores.then(|| candidate.score())
                });
            batch.outcomes.push(outcome);
            batch.selected.push(selected);
            batch.starts.push(batch.coefficients.len() as u32);
        }
        batch.coefficients.shrink_to_fit();
        task.advance(batch.outcomes.len() as u64);
        batch
    };
    search.batches = (0..space.len().div_ceil(BATCH))
        .into_par_iter()
        .map(fit_batch)
        .panic_fuse()
        .collect();
    if let Some(benchmark) = search.space.benchmark()
        && search.outcome(benchmark).is_ok()
        && search.selected().next().is_some()
    {
        search.batches[benchmark / BATCH].selected[benchmark % BATCH] = true;
    }
    search
}
