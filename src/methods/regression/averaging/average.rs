//! What the models of a posterior say together.

use rayon::prelude::*;

use super::family::{Family, Workspace};
use super::{Model, Posterior, terms};
use crate::math::lanes::{Lanes, at, pack, unpack};
use crate::math::matrix::Matrix;
use crate::math::moments::dot;
use crate::methods::logit::contributions::{self, add_term, to_chords};
use crate::methods::logit::predict;

/// The models are summed in this many shares, whatever the number of threads, so the bits do not
/// depend on that.
const SHARES: usize = 64;

/// One logit of the average.
pub struct AveragedLogit {
    pub model: Model,
    pub probability: f64,
    /// The intercept, and the slope of each of its terms.
    pub estimates: Vec<f64>,
}

/// Means over the models, each weighted by its probability.
#[derive(Default)]
pub struct Average {
    pub intercept: f64,
    /// By term: the probability that it is in the model.
    pub inclusion: Vec<f64>,
    /// By term, with 0 where it is excluded.
    pub slopes: Vec<f64>,
    /// By term: the probability that it is in the model with a positive slope.
    pub positive: Vec<f64>,
    /// A mean of logits is no logit, so that family keeps its models. Empty for the linear one.
    pub members: Vec<AveragedLogit>,
}

fn shares<T: Sync>(models: &[T]) -> rayon::slice::Chunks<'_, T> {
    models.par_chunks(models.len().div_ceil(SHARES).max(1))
}

/// The sum of the shares' sums, the least likely models first.
fn total<'a>(
    shares: impl DoubleEndedIterator<Item = &'a Vec<f64>> + Clone,
    width: usize,
) -> Vec<f64> {
    (0..width)
        .map(|position| shares.clone().rev().map(|sums| sums[position]).sum())
        .collect()
}

fn packed(cells: &Matrix) -> Vec<Vec<Lanes>> {
    cells
        .transposed()
        .rows()
        .map(|column| pack(column.iter().copied(), 0.0))
        .collect()
}

impl Average {
    fn of_share(models: &[(Model, f64)], family: &Family, width: usize) -> Self {
        let zeros = || vec![0.0; width];
        let mut sums = Self {
            inclusion: zeros(),
            slopes: zeros(),
            positive: zeros(),
            ..Self::default()
        };
        let mut workspace = Workspace::default();
        for &(model, probability) in models {
            family.fit(model, &mut workspace);
            let estimates = &workspace.estimates;
            sums.intercept += probability * estimates[0];
            for (term, slope) in terms(model).zip(&estimates[1..]) {
                sums.inclusion[term] += probability;
                sums.slopes[term] += probability * slope;
                sums.positive[term] += probability * f64::from(*slope > 0.0);
            }
            if matches!(family, Family::Logit { .. }) {
                sums.members.push(AveragedLogit {
                    model,
                    probability,
                    estimates: estimates.clone(),
                });
            }
        }
        sums
    }

    /// `width` is the number of terms.
    pub fn of(posterior: &Posterior, family: &Family, width: usize) -> Self {
        let parts: Vec<Self> = shares(&posterior.models)
            .map(|models| Self::of_share(models, family, width))
            .collect();
        Self {
            intercept: parts.iter().rev().map(|part| part.intercept).sum(),
            inclusion: total(parts.iter().map(|part| &part.inclusion), width),
            slopes: total(parts.iter().map(|part| &part.slopes), width),
            positive: total(parts.iter().map(|part| &part.positive), width),
            members: parts.into_iter().flat_map(|part| part.members).collect(),
        }
    }

    /// For each term, what it adds to the averaged logit in each row of `cells`. `means` are those of the
    /// terms in the rows of the fit.
    pub fn contributions(&self, cells: &Matrix, means: &[f64]) -> Vec<Vec<f64>> {
        if cells.height() == 0 {
            return vec![Vec::new(); means.len()];
        }
        let columns = packed(cells);
        let of_share = |members: &[AveragedLogit]| {
            let mut chords = vec![Lanes::ZERO; columns[0].len()];
            let mut sums = vec![chords.clone(); means.len()];
            for AveragedLogit {
                model,
                probability,
                estimates,
            } in members
            {
                let predictors: Vec<&[Lanes]> =
                    terms(*model).map(|term| &columns[term][..]).collect();
                let own_means: Vec<f64> = terms(*model).map(|term| means[term]).collect();
                predict(estimates, &predictors, &mut chords);
                to_chords(
                    &contributions::WeightedLogit {
                        estimates,
                        means: &own_means,
                        predictors: &predictors,
                    },
                    &mut chords,
                );
                for (term, slope) in terms(*model).zip(&estimates[1..]) {
                    add_term(
                        &mut sums[term],
                        &chords,
                        &columns[term],
                        means[term],
                        probability * slope,
                    );
                }
            }
            sums.iter()
                .map(|sums| unpack(sums, cells.height()))
                .collect()
        };
        let parts: Vec<Vec<Vec<f64>>> = shares(&self.members).map(of_share).collect();
        (0..means.len())
            .map(|term| total(parts.iter().map(|part| &part[term]), cells.height()))
            .collect()
    }

    /// The averaged prediction for each row of `cells`.
    pub fn predict(&self, cells: &Matrix) -> Vec<f64> {
        if self.members.is_empty() || cells.height() == 0 {
            return cells
                .rows()
                .map(|row| self.intercept + dot(&self.slopes, row))
                .collect();
        }
        let columns = packed(cells);
        let of_share = |members: &[AveragedLogit]| {
            let mut sums = vec![0.0; cells.height()];
            let mut own = vec![Lanes::ZERO; columns[0].len()];
            for member in members {
                let predictors: Vec<&[Lanes]> =
                    terms(member.model).map(|term| &columns[term][..]).collect();
                predict(&member.estimates, &predictors, &mut own);
                for (cell, sum) in sums.iter_mut().enumerate() {
                    *sum += member.probability * at(&own, cell);
                }
            }
            sums
        };
        let parts: Vec<Vec<f64>> = shares(&self.members).map(of_share).collect();
        total(parts.iter(), cells.height())
    }
}
