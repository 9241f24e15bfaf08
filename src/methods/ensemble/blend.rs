//! Averaging the selected models: equations 20 to 26 of the paper.

use rayon::prelude::*;

use super::frame::Frame;
use super::search::Search;
use crate::base::choices;
use crate::math::lanes::{self, Lanes, WIDTH, vectorised};
use crate::methods::logit;
use crate::methods::logit::contributions::{WeightedLogit, add_term, to_chords};
use crate::methods::scoring::{Confusion, Ranking, RocPoint, TIE, base_rate, roc};
use crate::panel::Series;

choices! {
    /// Where a model's usefulness, which is its weight, is measured.
    pub enum Weighting {
        Panel = "panel",
        /// In each entity. One where no model is useful takes the panel's weights.
        Entity = "entity",
    }
}

choices! {
    pub enum ThresholdRule {
        /// The least loss of the averaged probability on the estimation rows.
        Optimal = "optimal",
        /// The models' own thresholds, averaged as their probabilities are.
        Averaged = "averaged",
        /// From the share of pre-crisis periods in the estimation rows.
        BaseRate = "base_rate",
    }
}

pub struct BlendRules {
    pub mu: f64,
    /// A `mu` for each level of alert.
    pub alert_levels: Vec<f64>,
    pub weighting: Weighting,
    pub threshold: ThresholdRule,
    pub min_coverage: f64,
    /// Whether [`Readings::contributions`] are wanted.
    pub explains: bool,
}

impl BlendRules {
    /// The ensemble's own `mu`, then those of the other levels of alert.
    fn mus(&self) -> Vec<f64> {
        let others = self
            .alert_levels
            .iter()
            .copied()
            .filter(|mu| *mu != self.mu);
        [self.mu].into_iter().chain(others).collect()
    }
}

/// Fitted models, with the rows that give each its weight and its threshold.
pub struct Ensemble {
    pub estimation: Frame,
    pub search: Search,
    pub rules: BlendRules,
}

/// What an ensemble says of each cell.
#[derive(Clone)]
pub struct Readings {
    pub probability: Series,
    pub threshold: Series,
    pub signal: Series,
    pub coverage: Series,
    pub votes: Series,
    pub alert: Series,
    /// For each predictor, if the rules ask for them: what it adds to the probability.
    pub contributions: Vec<Series>,
}

/// An ensemble on the data that it was estimated on.
pub struct Blend {
    pub readings: Readings,
    /// For each `mu`, the threshold with the least loss, or that of the base rate.
    pub optimal: Vec<f64>,
    /// On the estimation rows.
    pub auroc: f64,
    pub confusion: Confusion,
    pub roc: Vec<RocPoint>,
    /// The positions of the entities that took the panel's weights for want of their own.
    pub on_panel_weights: Vec<usize>,
}

/// Weighted sums over the models that have inputs for a cell.
#[derive(Clone, Copy, Default)]
struct Sums {
    weight: Lanes,
    probability: Lanes,
    threshold: Lanes,
}

/// The sums under one set of weights, and each entity's total weight.
#[derive(Clone)]
struct Tally {
    sums: Vec<Sums>,
    totals: Vec<f64>,
    /// By predictor, where they are wanted.
    contributions: Vec<Vec<Lanes>>,
}

vectorised! {
    fn add_model(sums: &mut [Sums], probabilities: &[Lanes], weight: f64, threshold: f64) {
        for (sum, p) in sums.iter_mut().zip(probabilities) {
            let present = p.choose(f64::is_nan, Lanes::ZERO, Lanes::splat(weight));
            sum.weight += present;
            sum.probability += p.choose(f64::is_nan, Lanes::ZERO, *p * weight);
            sum.threshold += present * threshold;
            lanes::block_by_block();
        }
    }
}

vectorised! {
    /// Adds `vote` of each value to `votes`. NaN stands for no vote, on either side.
    fn add_votes<V: Fn(f64) -> f64>(votes: &mut [Lanes], values: &[Lanes], vote: V) {
        for (sum, values) in votes.iter_mut().zip(values) {
            let more = values.map(&vote);
            let first = values.choose(f64::is_nan, *values, more);
            *sum = sum.choose(f64::is_nan, first, values.choose(f64::is_nan, *sum, *sum + more));
            lanes::block_by_block();
        }
    }
}

impl Tally {
    fn add(
        &mut self,
        frame: &Frame,
        probabilities: &[Lanes],
        threshold: f64,
        usefulness: impl Fn(usize) -> f64,
    ) {
        for (entity, blocks) in frame.blocks.iter().enumerate() {
            let weight = usefulness(entity);
            if weight >= TIE {
                add_model(
                    &mut self.sums[blocks.clone()],
                    &probabilities[blocks.clone()],
                    weight,
                    threshold,
                );
                self.totals[entity] += weight;
            }
        }
    }

    /// Adds the shares of a member with these `terms` and `chords`.
    fn explain(
        &mut self,
        frame: &Frame,
        member: &WeightedLogit,
        terms: &[usize],
        chords: &[Lanes],
        usefulness: impl Fn(usize) -> f64,
    ) {
        for (entity, blocks) in frame.blocks.iter().enumerate() {
            let weight = usefulness(entity);
            for (position, term) in terms.iter().enumerate().filter(|_| weight >= TIE) {
                let sums = &mut self.contributions[*term][blocks.clone()];
                let values = &member.predictors[position][blocks.clone()];
                let factor = weight * member.estimates[position + 1];
                add_term(
                    sums,
                    &chords[blocks.clone()],
                    values,
                    member.means[position],
                    factor,
                );
            }
        }
    }

    fn merge(&mut self, other: &Self) {
        for (sum, more) in self
            .contributions
            .iter_mut()
            .flatten()
            .zip(other.contributions.iter().flatten())
        {
            *sum += *more;
        }
        for (sum, more) in self.sums.iter_mut().zip(&other.sums) {
            sum.weight += more.weight;
            sum.probability += more.probability;
            sum.threshold += more.threshold;
        }
        self.totals
            .iter_mut()
            .zip(&other.totals)
            .for_each(|(total, more)| *total += more);
    }
}

/// What some of the selected models add up to.
#[derive(Clone)]
struct Pool {
    /// For each `mu`: under the panel's weights, then under the entities' if they are wanted.
    tallies: Vec<Vec<Tally>>,
    /// Signalling models; NaN until one has inputs.
    votes: Vec<Lanes>,
}

impl Pool {
    fn empty(frame: &Frame, rules: &BlendRules) -> Self {
        let tally = Tally {
            sums: vec![Sums::default(); frame.block_count()],
            totals: vec![0.0; frame.entities.len()],
            contributions: Vec::new(),
        };
        let schemes = if rules.weighting == Weighting::Entity {
            2
        } else {
            1
        };
        let mut tallies = vec![vec![tally; schemes]; rules.mus().len()];
        for tally in tallies[0].iter_mut().filter(|_| rules.explains) {
            tally.contributions =
                vec![vec![Lanes::ZERO; frame.block_count()]; frame.predictors.len()];
        }
        Self {
            tallies,
            votes: vec![Lanes::splat(f64::NAN); frame.block_count()],
        }
    }

    /// Adds models, read on the cells of `frame`. They vote at the ensemble's own `mu`.
    fn with(mut self, ensemble: &Ensemble, models: &[usize], frame: &Frame) -> Self {
        let Ensemble {
            estimation,
            search,
            rules,
        } = ensemble;
        let mus = rules.mus();
        let in_estimation: Vec<Option<usize>> = (frame.entities.iter())
            .map(|entity| estimation.entities.iter().position(|known| known == entity))
            .collect();
        let mut fitted = Vec::new();
        let mut chords = Vec::new();
        let mut ranking = Ranking::default();
        let mut everywhere = vec![Lanes::ZERO; frame.block_count()];
        for &model in models {
            let terms = search.space.terms(model);
            let (estimates, _) = search.coefficients(model);
            let design = estimation.design(&terms);
            design.rank(&terms, estimates, &mut fitted, &mut ranking);
            let predictors: Vec<&[Lanes]> = terms
                .iter()
                .map(|term| frame.predictors[*term].as_slice())
                .collect();
            logit::predict(estimates, &predictors, &mut everywhere);
            let means: Vec<f64> = terms.iter().map(|term| design.means[*term]).collect();
            let member = WeightedLogit {
                estimates,
                means: &means,
                predictors: &predictors,
            };
            if rules.explains {
                chords.clone_from(&everywhere);
                to_chords(&member, &mut chords);
            }
            for (level, &mu) in mus.iter().enumerate() {
                let cutoff = ranking.best(mu);
                let add = |tally: &mut Tally, usefulness: &dyn Fn(usize) -> f64| {
                    tally.add(frame, &everywhere, cutoff.threshold, usefulness);
                    if !tally.contributions.is_empty() {
                        tally.explain(frame, &member, &terms, &chords, usefulness);
                    }
                };
                let usefulness = cutoff.confusion.scores(mu).usefulness;
                add(&mut self.tallies[level][0], &|_| usefulness);
                if let Some(tally) = self.tallies[level].get_mut(1) {
                    let own =
                        design.by_entity(&fitted, cutoff.threshold, estimation.entities.len());
                    add(tally, &|entity| {
                        in_estimation[entity]
                            .map_or(0.0, |entity| own[entity].scores(mu).usefulness)
                    });
                }
                if level == 0 {
                    add_votes(&mut self.votes, &everywhere, |p| {
                        f64::from(p >= cutoff.threshold)
                    });
                }
            }
        }
        self
    }

    fn merge(&mut self, other: &Self) {
        for (tally, more) in self
            .tallies
            .iter_mut()
            .flatten()
            .zip(other.tallies.iter().flatten())
        {
            tally.merge(more);
        }
        add_votes(&mut self.votes, &other.votes, |votes| votes);
    }
}

/// Pairs of (pre-crisis, probability) on the estimation rows that have one.
fn scored<'a>(
    frame: &'a Frame,
    probability: &'a [f64],
) -> impl Iterator<Item = (bool, f64)> + Clone + 'a {
    frame
        .estimation_rows()
        .iter()
        .map(|row| (row.positive, probability[row.cell]))
        .filter(|row| !row.1.is_nan())
}

/// The ensemble at one `mu`, cell by cell. NaN is missing.
struct Level {
    probability: Vec<f64>,
    threshold: Vec<f64>,
    coverage: Vec<f64>,
    /// By predictor, where they are wanted.
    contributions: Vec<Vec<f64>>,
}

impl Level {
    /// With the models' own thresholds averaged.
    fn new(frame: &Frame, tallies: &[Tally], rules: &BlendRules) -> Self {
        let missing = vec![f64::NAN; frame.block_count() * WIDTH];
        let mut probability = missing.clone();
        let mut threshold = missing.clone();
        let mut contributions = vec![missing.clone(); tallies[0].contributions.len()];
        let mut coverage = missing;
        for (entity, blocks) in frame.blocks.iter().enumerate() {
            let Some(tally) = tallies.iter().rfind(|tally| tally.totals[entity] > 0.0) else {
                continue;
            };
            for cell in blocks.start * WIDTH..blocks.end * WIDTH {
                let sums = &tally.sums[cell / WIDTH];
                let lane = cell % WIDTH;
                let weight = sums.weight.0[lane];
                if weight > 0.0 {
                    coverage[cell] = weight / tally.totals[entity];
                }
                if coverage[cell] >= rules.min_coverage {
                    probability[cell] = sums.probability.0[lane] / weight;
                    threshold[cell] = sums.threshold.0[lane] / weight;
                    for (own, sums) in contributions.iter_mut().zip(&tally.contributions) {
                        own[cell] = lanes::at(sums, cell) / weight;
                    }
                }
            }
        }
        Self {
            probability,
            threshold,
            coverage,
            contributions,
        }
    }

    fn signal_from(&mut self, optimal: f64) {
        for threshold in self
            .threshold
            .iter_mut()
            .filter(|threshold| !threshold.is_nan())
        {
            *threshold = optimal;
        }
    }

    fn signal(&self, cell: usize) -> Option<bool> {
        let threshold = self.threshold[cell];
        (!threshold.is_nan()).then(|| self.probability[cell] >= threshold)
    }
}

impl Ensemble {
    /// The sums of the selected models on the cells of `frame`, and from them a level for each `mu`.
    fn levels(&self, frame: &Frame) -> (Pool, Vec<Level>) {
        let selected: Vec<usize> = self.search.selected().collect();
        let empty = Pool::empty(frame, &self.rules);
        // The shares depend on the number of models alone, so that sums do not depend on the threads.
        let shares = selected.par_chunks(selected.len().div_ceil(16).max(128));
        let pools: Vec<Pool> = shares
            .map(|models| empty.clone().with(self, models, frame))
            .collect();
        let mut pool = empty;
        pools.iter().for_each(|share| pool.merge(share));
        let levels = pool
            .tallies
            .iter()
            .map(|tallies| Level::new(frame, tallies, &self.rules))
            .collect();
        (pool, levels)
    }

    fn readings(
        &self,
        frame: &Frame,
        pool: &Pool,
        levels: &mut [Level],
        optimal: &[f64],
    ) -> Readings {
        if self.rules.threshold != ThresholdRule::Averaged {
            levels
                .iter_mut()
                .zip(optimal)
                .for_each(|(level, optimal)| level.signal_from(*optimal));
        }
        let mus = self.rules.mus();
        let main = &levels[0];
        let level_of = |mu: &f64| &levels[mus.iter().position(|known| known == mu).unwrap_or(0)];
        let alert_levels: Vec<&Level> = self.rules.alert_levels.iter().map(level_of).collect();
        let alert = |cell: usize| {
            let last = alert_levels
                .iter()
                .rposition(|level| level.signal(cell) == Some(true));
            main.signal(cell).map_or(f64::NAN, |_| {
                last.map_or(0.0, |position| position as f64 + 1.0)
            })
        };
        Readings {
            probability: frame.series(|cell| main.probability[cell]),
            threshold: frame.series(|cell| main.threshold[cell]),
            signal: frame.series(|cell| main.signal(cell).map_or(f64::NAN, f64::from)),
            coverage: frame.series(|cell| main.coverage[cell]),
            votes: frame.series(|cell| lanes::at(&pool.votes, cell)),
            alert: frame.series(alert),
            contributions: main
                .contributions
                .iter()
                .map(|values| frame.series(|cell| values[cell]))
                .collect(),
        }
    }

    pub fn blend(&self) -> Blend {
        let frame = &self.estimation;
        let (pool, mut levels) = self.levels(frame);
        let rankings: Vec<Ranking> = levels
            .iter()
            .map(|level| Ranking::of(scored(frame, &level.probability)))
            .collect();
        let (rows, positives) = frame.size();
        let threshold = |(ranking, mu): (&Ranking, f64)| match self.rules.threshold {
            ThresholdRule::BaseRate => base_rate(positives as f64 / rows as f64, mu),
            ThresholdRule::Optimal | ThresholdRule::Averaged => ranking.best(mu).threshold,
        };
        let optimal: Vec<f64> = rankings
            .iter()
            .zip(self.rules.mus())
            .map(threshold)
            .collect();
        let readings = self.readings(frame, &pool, &mut levels, &optimal);
        let main = &levels[0];
        let outcomes = frame
            .estimation_rows()
            .iter()
            .filter_map(|row| Some((row.positive, main.signal(row.cell)?)));
        let own_weights = pool.tallies[0]
            .get(1)
            .map_or(&[][..], |tally| &tally.totals);
        Blend {
            readings,
            optimal,
            auroc: rankings[0].auroc(),
            confusion: Confusion::of(outcomes),
            roc: roc(scored(frame, &main.probability)),
            on_panel_weights: (0..own_weights.len())
                .filter(|entity| own_weights[*entity] == 0.0)
                .collect(),
        }
    }

    /// On other cells, with the weights and the `optimal` thresholds of its [`Blend`].
    pub fn read(&self, frame: &Frame, optimal: &[f64]) -> Readings {
        let (pool, mut levels) = self.levels(frame);
        self.readings(frame, &pool, &mut levels, optimal)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::random::Seed;

    #[test]
    fn the_vector_sums_are_the_plain_sums_over_the_models_with_inputs() {
        const CELLS: usize = 3 * WIDTH;
        let mut random = Seed::new(1, "blend").stream(0);
        let mut sums = [Sums::default(); CELLS / WIDTH];
        let mut plain = [[0.0; 3]; CELLS];
        for _ in 0..10 {
            let weight = random.uniform();
            let threshold = random.uniform();
            let draw = |_| {
                if random.below(3) == 0 {
                    f64::NAN
                } else {
                    random.uniform()
                }
            };
            let probabilities: Vec<f64> = (0..CELLS).map(draw).collect();
            add_model(
                &mut sums,
                &lanes::pack_repeating(&probabilities),
                weight,
                threshold,
            );
            for ([of_weights, of_probabilities, of_thresholds], p) in
                plain.iter_mut().zip(probabilities)
            {
                if !p.is_nan() {
                    *of_weights += weight;
                    *of_probabilities += weight * p;
                    *of_thresholds += weight * threshold;
                }
            }
        }
        for (cell, plain) in plain.into_iter().enumerate() {
            let Sums {
                weight,
                probability,
                threshold,
            } = sums[cell / WIDTH];
            assert_eq!(
                [weight, probability, threshold].map(|sum| sum.0[cell % WIDTH]),
                plain
            );
        }
    }
}
