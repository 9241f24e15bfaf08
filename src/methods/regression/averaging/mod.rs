//! Bayesian model averaging under a uniform prior over models: by listing them all, or by sampling.

mod average;
mod family;
mod listing;

use std::collections::BTreeMap;

use rayon::prelude::*;

pub use self::average::Average;
pub use self::family::{Expected, Family};
use self::family::{Linear, Workspace};
use crate::math::moments::{greatest, standard_deviation};
use crate::math::random::Seed;

pub const MOST_LISTED: usize = 20;
pub const MOST_TERMS: usize = 128;
const CHAINS: usize = 8;

/// A bit for each term that is in a model.
pub type Model = u128;

pub fn terms(model: Model) -> impl Iterator<Item = usize> {
    let mut rest = model;
    std::iter::from_fn(move || {
        let first = (rest != 0).then(|| rest.trailing_zeros() as usize);
        rest &= rest.wrapping_sub(1);
        first
    })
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

/// A model that a chain has proposed.
#[derive(Clone, Copy)]
struct Tried {
    /// Minus infinity if it has no estimate.
    ln_weight: f64,
    /// After the burn-in.
    visits: usize,
}

/// One Metropolis chain over the sets of candidates, with `length` draws after its burn-in.
fn chain(
    family: &Family,
    space: Space,
    number: usize,
    length: usize,
    seed: Seed,
) -> BTreeMap<Model, Tried> {
    let mut random = seed.stream(number as u64);
    let mut workspace = Workspace::default();
    let mut seen = BTreeMap::new();
    let mut weigh = |chosen: Model, visits: usize| {
        let tried = seen.entry(chosen).or_insert_with(|| Tried {
            ln_weight: family
                .fit(space.model(chosen), &mut workspace)
                .unwrap_or(f64::NEG_INFINITY),
            visits: 0,
        });
        tried.visits += visits;
        tried.ln_weight
    };
    // The chains start apart, with ever more terms.
    let first_terms = (0..space.candidates).filter(|_| random.below(2 * CHAINS) < number);
    let start = first_terms.map(|term| 1 << term).sum();
    let mut now: Model = if weigh(start, 0).is_finite() {
        start
    } else {
        0
    };
    let burn_in = length / 4;
    for step in 0..burn_in + length {
        let one = 1 << random.below(space.candidates);
        let other = 1 << random.below(space.candidates);
        let can_swap = (now & one == 0) != (now & other == 0);
        let flipped = match random.below(2) {
            0 => one,
            _ if can_swap => one | other,
            _ => 0,
        };
        let proposal = now ^ flipped;
        let ln_weight = weigh(now, usize::from(step >= burn_in));
        if libm::log(random.uniform()) + ln_weight < weigh(proposal, 0) {
            now = proposal;
        }
    }
    seen
}

/// The log weight of each set of candidates, or minus infinity where there is no estimate.
fn one_by_one(family: &Family, space: Space, advance: impl Fn(u64) + Sync) -> Vec<f64> {
    const AT_ONCE: usize = 256;
    let mut ln_weights = vec![f64::NEG_INFINITY; 1 << space.candidates];
    let fit_chunk = |workspace: &mut Workspace, (chunk, ln_weights): (usize, &mut [f64])| {
        for (offset, ln_weight) in ln_weights.iter_mut().enumerate() {
            let model = space.model((AT_ONCE * chunk + offset) as Model);
            *ln_weight = family.fit(model, workspace).unwrap_or(f64::NEG_INFINITY);
        }
        advance(ln_weights.len() as u64);
    };
    ln_weights
        .par_chunks_mut(AT_ONCE)
        .enumerate()
        .panic_fuse()
        .for_each_init(Workspace::default, fit_chunk);
    ln_weights
}

/// Likewise, and many times faster. Each choice among the first candidates is one piece of work.
fn by_partialling(linear: &Linear, space: Space, advance: impl Fn(u64) + Sync) -> Vec<f64> {
    let firsts = space.candidates.min(6);
    let first_free = space.always + firsts;
    let piece = |chosen: usize| {
        let mut ln_weights = vec![f64::NEG_INFINITY; 1 << (space.candidates - firsts)];
        linear.weigh_all(
            space.model(chosen as Model),
            first_free,
            |model, ln_weight| {
                ln_weights[model.unbounded_shr(first_free as u32) as usize] = ln_weight;
            },
        );
        advance(ln_weights.len() as u64);
        ln_weights
    };
    let pieces: Vec<Vec<f64>> = (0..1 << firsts).into_par_iter().map(piece).collect();
    (0..1 << space.candidates)
        .map(|chosen: usize| pieces[chosen % (1 << firsts)][chosen >> firsts])
        .collect()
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
            models: models
                .into_iter()
                .map(|(model, weight)| (model, weight / total))
                .collect(),
            tried,
            failed,
            error,
        }
    }

    /// Every model. Beyond the `best` few, those under 1e-16 of the likeliest are dropped.
    pub fn listed(
        family: &Family,
        space: Space,
        best: usize,
        advance: impl Fn(u64) + Sync,
    ) -> Self {
        let ln_weights = match family {
            Family::Linear(linear) if linear.expected.is_none() => {
                by_partialling(linear, space, advance)
            }
            _ => one_by_one(family, space, advance),
        };
        let top = greatest(&ln_weights);
        let last_rank = best.min(ln_weights.len()) - 1;
        let last_of_best = *ln_weights
            .clone()
            .select_nth_unstable_by(last_rank, |a, b| b.total_cmp(a))
            .1;
        let least = last_of_best.min(top - 37.0);
        let kept = (0..)
            .zip(&ln_weights)
            .filter(|(_, ln_weight)| ln_weight.is_finite() && **ln_weight >= least);
        let models = kept
            .map(|(chosen, ln_weight)| (space.model(chosen), libm::exp(ln_weight - top)))
            .collect();
        let failed = ln_weights
            .iter()
            .filter(|ln_weight| !ln_weight.is_finite())
            .count();
        Self::new(models, ln_weights.len(), failed, f64::NAN)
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
        let run = |number: usize| {
            let tried = chain(family, space, number, length, seed);
            advance(length as u64);
            tried
        };
        let chains: Vec<BTreeMap<Model, Tried>> = (0..CHAINS).into_par_iter().map(run).collect();
        let inclusion = |chain: &BTreeMap<Model, Tried>, term: usize| {
            let with_term = chain.iter().filter(|(chosen, _)| *chosen >> term & 1 == 1);
            with_term.map(|(_, tried)| tried.visits as f64).sum::<f64>() / length as f64
        };
        let standard_error = |term: usize| {
            let by_chain: Vec<f64> = chains.iter().map(|chain| inclusion(chain, term)).collect();
            standard_deviation(&by_chain) / (CHAINS as f64).sqrt()
        };
        let error = (0..space.candidates)
            .map(standard_error)
            .fold(0.0, f64::max);
        let mut all = BTreeMap::<Model, Tried>::new();
        for (chosen, tried) in chains.iter().flatten() {
            all.entry(*chosen)
                .or_insert(Tried {
                    visits: 0,
                    ..*tried
                })
                .visits += tried.visits;
        }
        let visited = all
            .iter()
            .filter(|(_, tried)| tried.ln_weight.is_finite() && tried.visits > 0);
        let models = visited
            .map(|(chosen, tried)| (space.model(*chosen), tried.visits as f64))
            .collect();
        let failed = all
            .values()
            .filter(|tried| !tried.ln_weight.is_finite())
            .count();
        Self::new(models, all.len(), failed, error)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::matrix::Matrix;
    use crate::math::moments::mean;

    /// Sixteen correlated candidates, of which three matter, and one is the sum of two others.
    fn simulated() -> (Matrix, Vec<f64>) {
        let mut random = Seed::new(1, "models").stream(0);
        let shared: Vec<f64> = (0..300).map(|_| random.normal()).collect();
        let columns = Matrix::from_fn(16, 300, |_, row| shared[row] + random.normal());
        let columns = columns.map(|term, row, value| {
            if term == 15 {
                columns[(13, row)] + columns[(14, row)]
            } else {
                value
            }
        });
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
        Average::of(posterior, family, 16).inclusion
    }

    #[test]
    fn partialling_gives_the_weights_of_separate_fits() {
        let (columns, outcomes) = simulated();
        let family = Family::linear(&columns, &outcomes);
        let Family::Linear(linear) = &family else {
            unreachable!()
        };
        for always in [3, 12, 15] {
            let space = Space {
                always,
                candidates: 16 - always,
            };
            let fast = by_partialling(linear, space, |_| ());
            let plain = one_by_one(&family, space, |_| ());
            assert!(plain.contains(&f64::NEG_INFINITY) && fast.len() == plain.len());
            assert!(
                fast.iter()
                    .zip(plain)
                    .all(|(fast, plain)| *fast == plain || (fast - plain).abs() < 1e-9)
            );
        }
    }

    #[test]
    fn the_sampler_agrees_with_enumeration_and_both_find_the_true_terms() {
        let (columns, outcomes) = simulated();
        for (family, space) in [
            (
                Family::linear(&columns, &outcomes),
                Space {
                    always: 0,
                    candidates: 16,
                },
            ),
            (
                Family::logit(&columns, &outcomes),
                Space {
                    always: 1,
                    candidates: 8,
                },
            ),
        ] {
            let listed = Posterior::listed(&family, space, 500, |_| ());
            let sampled =
                Posterior::sampled(&family, space, 400_000, Seed::new(1, "chain"), |_| ());
            let exact = inclusion(&listed, &family);
            let estimated = inclusion(&sampled, &family);
            assert!(
                exact
                    .iter()
                    .zip(&estimated)
                    .all(|(exact, estimated)| (exact - estimated).abs()
                        < (3.0 * sampled.error).min(0.015)),
                "{exact:?} {estimated:?}"
            );
            assert!(exact[0] > 0.99 && exact[1] > 0.99 && mean(&exact[3..9]) < 0.2);
            assert_eq!(
                listed.failed,
                if space.candidates == 16 { 1 << 13 } else { 0 }
            );
        }
    }
}
