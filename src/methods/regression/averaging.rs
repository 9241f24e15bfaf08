//! Bayesian model averaging under a uniform prior over models: by listing them all, or by sampling.

use std::collections::BTreeMap;

use rayon::prelude::*;

use crate::math::cholesky::Cholesky;
use crate::math::matrix::Matrix;
use crate::math::moments::{centred, mean, standard_deviation, vary};
use crate::math::random::Seed;
use crate::methods::logit::{Column, Fitter, Response, separating};

pub const MOST_LISTED: usize = 20;
pub const MOST_TERMS: usize = 128;
const CHAINS: usize = 8;

/// A bit for each term that is in a model.
pub type Model = u128;

pub fn terms(model: Model) -> impl Iterator<Item = usize> {
    (0..(Model::BITS - model.leading_zeros()) as usize).filter(move |term| model >> term & 1 == 1)
}

pub enum Family {
    /// Zellner's prior with g equal to the number of observations, as R's BMS has it.
    Linear { products: Matrix, means: Vec<f64>, count: f64 },
    /// Weights from Schwarz's criterion.
    Logit { response: Response, columns: Vec<Column> },
}

/// What one thread reuses from fit to fit.
#[derive(Default)]
pub struct Room {
    terms: Vec<usize>,
    products: Vec<f64>,
    factor: Cholesky,
    fitter: Fitter,
    /// Of the last fit: the intercept, and the slope of each of its terms.
    pub estimates: Vec<f64>,
}

impl Family {
    /// `columns` has a row for each term.
    pub fn linear(columns: &Matrix, outcomes: &[f64]) -> Self {
        let all = || columns.rows().chain([outcomes]);
        let deviations = Matrix::from_rows(
            &all()
                .map(|column| if vary(column) { centred(column) } else { vec![0.0; column.len()] })
                .collect::<Vec<_>>(),
        );
        Self::Linear {
            products: deviations.times_transposed(&deviations),
            means: all().map(mean).collect(),
            count: outcomes.len() as f64,
        }
    }

    pub fn logit(columns: &Matrix, outcomes: &[f64]) -> Self {
        Self::Logit {
            response: Response::new(outcomes.iter().map(|outcome| *outcome == 1.0)),
            columns: columns.rows().map(Column::new).collect(),
        }
    }

    /// The sets of terms that separate the outcomes, so that no model with one of them has an estimate.
    pub fn separating(&self) -> Vec<Vec<usize>> {
        match self {
            Self::Linear { .. } => Vec::new(),
            Self::Logit { response, columns } => separating(response, &columns.iter().collect::<Vec<_>>()),
        }
    }

    /// The model's log weight, up to a constant. `None` if it is rank-deficient or has no estimate.
    pub fn fit(&self, model: Model, room: &mut Room) -> Option<f64> {
        room.terms.clear();
        room.terms.extend(terms(model));
        let terms = &room.terms;
        let estimates = &mut room.estimates;
        let size = room.terms.len() as f64;
        estimates.clear();
        match self {
            Self::Linear { products, means, count } => {
                let outcome = means.len() - 1;
                room.products.clear();
                terms.iter().for_each(|i| room.products.extend(terms.iter().map(|j| products[(*i, *j)])));
                (size + 2.0 < *count && room.factor.refactor(&room.products, terms.len(), 1e-10))
                    .then_some(())?;
                estimates.extend(
                    [means[outcome]].into_iter().chain(terms.iter().map(|term| products[(outcome, *term)])),
                );
                let (intercept, slopes) = estimates.split_first_mut()?;
                room.factor.solve(slopes);
                let explained: f64 = terms
                    .iter()
                    .zip(&*slopes)
                    .map(|(term, slope)| slope * products[(outcome, *term)])
                    .sum::<f64>()
                    / products[(outcome, outcome)];
                for (term, slope) in terms.iter().zip(slopes) {
                    *slope *= count / (1.0 + count);
                    *intercept -= *slope * means[*term];
                }
                Some(
                    -0.5 * size * libm::log1p(*count)
                        - 0.5 * (count - 1.0) * libm::log1p(count * (1.0 - explained).max(0.0)),
                )
            }
            Self::Logit { response, .. } if terms.is_empty() => {
                estimates.push(libm::log(response.events as f64 / (response.rows - response.events) as f64));
                Some(response.null_log_likelihood())
            }
            Self::Logit { response, columns } => {
                let found = room
                    .fitter
                    .fit(response, &terms.iter().map(|term| &columns[*term]).collect::<Vec<_>>())
                    .ok()?;
                estimates.extend(&found.estimates);
                Some(found.log_likelihood - 0.5 * size * libm::log(response.rows as f64))
            }
        }
    }
}

/// The terms before `always` are in every model.
#[derive(Clone, Copy)]
pub struct Space {
    pub always: usize,
    pub candidates: usize,
}

impl Space {
    fn model(self, chosen: Model) -> Model {
        chosen << self.always | ((1 << self.always) - 1)
    }
}

pub struct Posterior {
    /// The models that matter, with probabilities that sum to 1, the likeliest first.
    pub models: Vec<(Model, f64)>,
    pub tried: usize,
    pub failed: usize,
    /// From sampling: the largest standard error of an inclusion probability, across the chains.
    pub error: f64,
}

impl Posterior {
    fn new(mut models: Vec<(Model, f64)>, tried: usize, failed: usize, error: f64) -> Self {
        models.sort_by(|a, b| b.1.total_cmp(&a.1));
        let total: f64 = models.iter().rev().map(|(_, weight)| weight).sum();
        Self {
            models: models.into_iter().map(|(model, weight)| (model, weight / total)).collect(),
            tried,
            failed,
            error,
        }
    }

    /// Every model. Beyond the `best` few, those under 1e-16 of the likeliest are dropped.
    pub fn listed(family: &Family, space: Space, best: usize, advance: impl Fn(u64) + Sync) -> Self {
        let mut ln_weights = vec![f64::NEG_INFINITY; 1 << space.candidates];
        ln_weights.par_chunks_mut(256).enumerate().for_each_init(
            Room::default,
            |room, (chunk, ln_weights)| {
                for (offset, ln_weight) in ln_weights.iter_mut().enumerate() {
                    *ln_weight = family
                        .fit(space.model((256 * chunk + offset) as Model), room)
                        .unwrap_or(f64::NEG_INFINITY);
                }
                advance(ln_weights.len() as u64);
            },
        );
        let top = ln_weights.iter().copied().fold(f64::NEG_INFINITY, f64::max);
        let least = ln_weights
            .clone()
            .select_nth_unstable_by(best.min(ln_weights.len()) - 1, |a, b| b.total_cmp(a))
            .1
            .min(top - 37.0);
        let kept =
            (0..).zip(&ln_weights).filter(|(_, ln_weight)| ln_weight.is_finite() && **ln_weight >= least);
        let failed = ln_weights.iter().filter(|ln_weight| !ln_weight.is_finite()).count();
        Self::new(
            kept.map(|(chosen, ln_weight)| (space.model(chosen), libm::exp(ln_weight - top))).collect(),
            ln_weights.len(),
            failed,
            f64::NAN,
        )
    }

    /// Chains that add, drop or swap a term. Each discards a first quarter on top of its share of `draws`.
    pub fn sampled(
        family: &Family,
        space: Space,
        draws: usize,
        seed: Seed,
        advance: impl Fn(u64) + Sync,
    ) -> Self {
        let length = draws / CHAINS;
        let chain = |number: usize| {
            let mut random = seed.stream(number as u64);
            let mut room = Room::default();
            let mut seen = BTreeMap::<Model, (f64, usize)>::new();
            let mut weigh = |chosen: Model, visits: usize| {
                let known = seen.entry(chosen).or_insert_with(|| {
                    (family.fit(space.model(chosen), &mut room).unwrap_or(f64::NEG_INFINITY), 0)
                });
                known.1 += visits;
                known.0
            };
            // The chains start apart, with ever more terms.
            let start = (0..space.candidates)
                .filter(|_| random.below(2 * CHAINS) < number)
                .map(|term| 1 << term)
                .sum();
            let mut now: Model = if weigh(start, 0).is_finite() { start } else { 0 };
            for step in 0..length / 4 + length {
                let [one, other] = [0; 2].map(|_| 1 << random.below(space.candidates));
                let proposal = now
                    ^ match random.below(2) {
                        0 => one,
                        _ if (now & one == 0) != (now & other == 0) => one | other,
                        _ => 0,
                    };
                if libm::log(random.uniform()) + weigh(now, usize::from(step >= length / 4))
                    < weigh(proposal, 0)
                {
                    now = proposal;
                }
            }
            advance(length as u64);
            seen
        };
        let chains: Vec<BTreeMap<Model, (f64, usize)>> = (0..CHAINS).into_par_iter().map(chain).collect();
        let included = |term: usize| {
            chains
                .iter()
                .map(|chain| {
                    chain
                        .iter()
                        .filter(|(chosen, _)| *chosen >> term & 1 == 1)
                        .map(|(_, (_, visits))| *visits as f64)
                        .sum::<f64>()
                        / length as f64
                })
                .collect::<Vec<f64>>()
        };
        let error = (0..space.candidates)
            .map(|term| standard_deviation(&included(term)) / (CHAINS as f64).sqrt())
            .fold(0.0, f64::max);
        let mut all = BTreeMap::<Model, (f64, usize)>::new();
        chains.iter().flatten().for_each(|(chosen, (ln_weight, visits))| {
            all.entry(*chosen).or_insert((*ln_weight, 0)).1 += visits
        });
        let visited = all
            .iter()
            .filter(|(_, (ln_weight, visits))| ln_weight.is_finite() && *visits > 0)
            .map(|(chosen, (_, visits))| (space.model(*chosen), *visits as f64));
        Self::new(
            visited.collect(),
            all.len(),
            all.values().filter(|(ln_weight, _)| !ln_weight.is_finite()).count(),
            error,
        )
    }

    /// The mean over the models of the `width` numbers that `add` adds for each, given its estimates and probability.
    pub fn average(
        &self,
        family: &Family,
        width: usize,
        add: impl Fn(Model, &[f64], f64, &mut [f64]) + Sync,
    ) -> Vec<f64> {
        let part = |models: &[(Model, f64)]| {
            let mut room = Room::default();
            let mut sums = vec![0.0; width];
            for (model, probability) in models {
                family.fit(*model, &mut room);
                add(*model, &room.estimates, *probability, &mut sums);
            }
            sums
        };
        let parts: Vec<Vec<f64>> =
            self.models.par_chunks(self.models.len().div_ceil(64).max(1)).map(part).collect();
        (0..width).map(|k| parts.iter().rev().map(|sums| sums[k]).sum()).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Sixteen correlated candidates, of which three matter, and one is the sum of two others.
    fn simulated() -> (Matrix, Vec<f64>) {
        let mut random = Seed::new(1, "models").stream(0);
        let shared: Vec<f64> = (0..300).map(|_| random.normal()).collect();
        let columns = Matrix::from_fn(16, 300, |_, row| shared[row] + random.normal());
        let columns = columns
            .map(|term, row, value| if term == 15 { columns[(13, row)] + columns[(14, row)] } else { value });
        let outcomes = (0..300)
            .map(|row| {
                f64::from(
                    random.uniform()
                        < super::super::logistic(
                            columns[(0, row)] - 0.8 * columns[(1, row)] + 0.3 * columns[(2, row)],
                        ),
                )
            })
            .collect();
        (columns, outcomes)
    }

    fn inclusion(posterior: &Posterior, family: &Family) -> Vec<f64> {
        posterior.average(family, 16, |model, _, probability, sums| {
            terms(model).for_each(|term| sums[term] += probability)
        })
    }

    #[test]
    fn the_sampler_agrees_with_enumeration_and_both_find_the_true_terms() {
        let (columns, outcomes) = simulated();
        for (family, space) in [
            (Family::linear(&columns, &outcomes), Space { always: 0, candidates: 16 }),
            (Family::logit(&columns, &outcomes), Space { always: 1, candidates: 8 }),
        ] {
            let listed = Posterior::listed(&family, space, 500, |_| ());
            let sampled = Posterior::sampled(&family, space, 400_000, Seed::new(1, "chain"), |_| ());
            let exact = inclusion(&listed, &family);
            let estimated = inclusion(&sampled, &family);
            assert!(
                exact
                    .iter()
                    .zip(&estimated)
                    .all(|(exact, estimated)| (exact - estimated).abs() < (3.0 * sampled.error).min(0.015)),
                "{exact:?} {estimated:?}"
            );
            assert!(exact[0] > 0.99 && exact[1] > 0.99 && mean(&exact[3..9]) < 0.2);
            assert_eq!(listed.failed, if space.candidates == 16 { 1 << 13 } else { 0 });
        }
    }
}
