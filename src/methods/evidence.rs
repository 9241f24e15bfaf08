//! How much evidence stands behind an AUROC or a loss: the crises, the entities, and an interval.
//!
//! The periods before one crisis are hardly more than one observation, and crises come in waves across countries.
//! So the variance is a jackknife's that leaves out whole clusters: entities, or waves of crises, whichever gives
//! more. The interval is Wilson's for a share with that variance, with Student's quantile at one degree of
//! freedom less than there are entities with a crisis. Unlike a percentile interval, it stays wide when a few
//! crises happen to be predicted well.

use std::collections::{BTreeMap, BTreeSet};

use super::evaluation::{Observation, Observations};
use super::scoring::Confusion;
use crate::math::moments::mean;
use crate::math::student::Student;
use crate::panel::PeriodRange;

/// NaN at both ends where there is none.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    pub value: f64,
    pub low: f64,
    pub high: f64,
}

impl Estimate {
    pub const MISSING: Self = Self {
        value: f64::NAN,
        low: f64::NAN,
        high: f64::NAN,
    };
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Evidence {
    /// From the first period that was scored to the last.
    pub span: Option<PeriodRange>,
    /// Unbroken runs of positive periods in one entity.
    pub crises: usize,
    /// Groups of crises that start within three years.
    pub waves: usize,
    pub entities: usize,
    pub entities_with_crises: usize,
    pub auroc: Estimate,
    pub loss: Estimate,
}

/// For each row, the number of its cluster.
type Clusters = Vec<usize>;

/// A wave has the crises that start within this many years of its first.
const YEARS_IN_WAVE: i32 = 3;

/// The first period of each wave, from the `runs` of rows that are each one crisis or one calm period.
fn wave_starts(runs: &[&[Observation]], year: i32) -> Vec<i32> {
    let onsets: BTreeSet<i32> = runs
        .iter()
        .filter(|run| run[0].positive)
        .map(|run| run[0].period)
        .collect();
    let mut starts: Vec<i32> = Vec::new();
    for onset in onsets {
        if starts
            .last()
            .is_none_or(|start| onset - start >= YEARS_IN_WAVE * year)
        {
            starts.push(onset);
        }
    }
    starts
}

/// Each run goes with the last wave that had begun at its own start, or else with the first.
fn by_wave(runs: &[&[Observation]], starts: &[i32]) -> Clusters {
    let wave = |run: &[Observation]| {
        starts
            .partition_point(|start| *start <= run[0].period)
            .saturating_sub(1)
    };
    runs.iter()
        .flat_map(|run| std::iter::repeat_n(wave(run), run.len()))
        .collect()
}

/// Pairs of a positive and a calm row that are ranked rightly, a tie as a half.
#[derive(Clone, Copy, Default)]
struct Pairs {
    positives: f64,
    negatives: f64,
    wins: f64,
}

/// For each of the rows at these `positions`, which rise by score, the rightly ranked pairs that it is in.
fn wins(rows: &[Observation], positions: &[usize]) -> Vec<f64> {
    let positives =
        |positions: &[usize]| positions.iter().filter(|row| rows[**row].positive).count() as f64;
    let mut positives_above = positives(positions);
    let mut negatives_below = 0.0;
    let mut wins = Vec::with_capacity(positions.len());
    for tied in positions.chunk_by(|a, b| rows[*a].score == rows[*b].score) {
        let tied_positives = positives(tied);
        let tied_negatives = tied.len() as f64 - tied_positives;
        positives_above -= tied_positives;
        wins.extend(tied.iter().map(|row| match rows[*row].positive {
            true => negatives_below + 0.5 * tied_negatives,
            false => positives_above + 0.5 * tied_positives,
        }));
        negatives_below += tied_negatives;
    }
    wins
}

/// The AUROC without each cluster in turn.
fn aurocs_without_each(rows: &[Observation], clusters: &Clusters) -> Vec<f64> {
    let mut rising: Vec<usize> = (0..rows.len()).collect();
    rising.sort_by(|a, b| rows[*a].score.total_cmp(&rows[*b].score));
    let mut all = Pairs::default();
    let mut members: BTreeMap<usize, (Pairs, Vec<usize>)> = BTreeMap::new();
    for (row, wins) in rising.iter().zip(wins(rows, &rising)) {
        let (own, positions) = members.entry(clusters[*row]).or_default();
        for pairs in [&mut all, own] {
            pairs.positives += f64::from(rows[*row].positive);
            pairs.negatives += f64::from(!rows[*row].positive);
            pairs.wins += wins;
        }
        positions.push(*row);
    }
    // Summed over rows, a pair counts twice. So does a pair within the cluster, among those that go with it.
    let without = |(own, positions): &(Pairs, Vec<usize>)| {
        let within = 0.5 * wins(rows, positions).into_iter().sum::<f64>();
        (0.5 * all.wins - own.wins + within)
            / ((all.positives - own.positives) * (all.negatives - own.negatives))
    };
    members.values().map(without).collect()
}

/// The loss without each cluster in turn. A row signals if its score is 1 or more.
fn losses_without_each(rows: &[Observation], clusters: &Clusters, mu: f64) -> Vec<f64> {
    let mut all = Confusion::default();
    let mut members: BTreeMap<usize, Confusion> = BTreeMap::new();
    for (row, cluster) in rows.iter().zip(clusters) {
        all.record(row.positive, row.score >= 1.0);
        members
            .entry(*cluster)
            .or_default()
            .record(row.positive, row.score >= 1.0);
    }
    members
        .values()
        .map(|own| all.without(*own).scores(mu).loss)
        .collect()
}

/// The jackknife's variance. `None` if there is one cluster, or one holds all rows of a kind.
fn jackknife(without_each: &[f64]) -> Option<f64> {
    let count = without_each.len() as f64;
    let centre = mean(without_each);
    let squares: f64 = without_each
        .iter()
        .map(|value| (value - centre) * (value - centre))
        .sum();
    (count > 1.0 && centre.is_finite()).then(|| squares * (count - 1.0) / count)
}

/// Wilson's interval for a share of `count` independent trials, at this many standard errors.
fn wilson(share: f64, count: f64, reach: f64) -> Estimate {
    let pull = reach * reach / count;
    let half_width = (pull * share * (1.0 - share) + 0.25 * pull * pull).sqrt();
    let [low, high] = [-half_width, half_width]
        .map(|side| ((share + 0.5 * pull + side) / (1.0 + pull)).clamp(0.0, 1.0));
    Estimate {
        value: share,
        low,
        high,
    }
}

impl Evidence {
    /// `scored` has the scores. `signalled` has the same cells, in which a value of 1 or more is a signal.
    /// `level` is the coverage of the intervals.
    pub fn of(scored: &Observations, signalled: &Observations, mu: f64, level: f64) -> Self {
        let rows = &scored.rows;
        let year = scored.year();
        let goes_on = |before: &Observation, now: &Observation| {
            before.positive
                && now.positive
                && before.entity == now.entity
                && now.period - before.period <= year
        };
        let runs: Vec<&[Observation]> = rows.chunk_by(goes_on).collect();
        let crises = runs.iter().filter(|run| run[0].positive).count();
        let of_entities = || rows.chunk_by(|a, b| a.entity == b.entity);
        let entities_with_crises = of_entities()
            .filter(|own| own.iter().any(|row| row.positive))
            .count();
        let starts = wave_starts(&runs, year);
        let waves = starts.len();
        let clusterings: [Clusters; 2] = [
            rows.iter().map(|row| row.entity).collect(),
            by_wave(&runs, &starts),
        ];
        // With crises in one entity only, the waves are all that there is to go by.
        let independent = if entities_with_crises > 1 {
            entities_with_crises
        } else {
            waves
        };
        let estimate = |value: f64, without_each: &dyn Fn(&Clusters) -> Vec<f64>| {
            let variances = clusterings
                .iter()
                .filter_map(|clusters| jackknife(&without_each(clusters)));
            let Some(variance) = variances.reduce(f64::max).filter(|_| independent > 1) else {
                return Estimate {
                    value,
                    ..Estimate::MISSING
                };
            };
            // A perfect score has no variance to measure, and counts each crisis as one trial.
            let trials = if variance > 1e-20 {
                value * (1.0 - value) / variance
            } else {
                crises as f64
            };
            wilson(
                value,
                trials,
                Student(independent as f64 - 1.0).quantile(0.5 + 0.5 * level),
            )
        };
        let (first, last) = (scored.periods().min(), scored.periods().max());
        Self {
            span: first
                .zip(last)
                .map(|(first, last)| PeriodRange { first, last }),
            crises,
            waves,
            entities: of_entities().count(),
            entities_with_crises,
            auroc: estimate(scored.ranking().auroc(), &|clusters| {
                aurocs_without_each(rows, clusters)
            }),
            loss: estimate(signalled.confusion(1.0).scores(mu).loss, &|clusters| {
                losses_without_each(&signalled.rows, clusters, mu)
            }),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::normal;
    use crate::math::random::Seed;
    use crate::panel::{Entity, Frequency, Series, Track};

    /// Persistent scores, one standard deviation higher in the eight periods before each crisis. The first
    /// `stricken` entities have one each, or the only entity has them all.
    fn panel(seed: u64, entities: usize, stricken: usize) -> Observations {
        let mut random = Seed::new(seed, "panel").stream(0);
        let names: Vec<Entity> = (0..entities)
            .map(|entity| Entity::new(&entity.to_string()))
            .collect();
        let length = if entities == 1 {
            60 * stricken as i32
        } else {
            60
        };
        let mut targets = Vec::new();
        let mut scores = Vec::new();
        for (entity, name) in names.iter().enumerate() {
            let start = random.below(50) as i32;
            let is_positive =
                |period: i32| entity < stricken && (start..start + 8).contains(&(period % 60));
            let mut noise = random.normal();
            let score = |period: i32| {
                noise = 0.9 * noise + 0.19f64.sqrt() * random.normal();
                (period, noise + f64::from(is_positive(period)))
            };
            scores.push((name.clone(), (0..length).map(score).collect::<Track>()));
            targets.push((
                name.clone(),
                (0..length)
                    .map(|period| (period, f64::from(is_positive(period))))
                    .collect(),
            ));
        }
        let [target, score] =
            [targets, scores].map(|tracks| Series::new(Frequency::Quarterly, tracks));
        Observations::new(&target, &score, &names, &(0..=length))
    }

    #[test]
    fn the_intervals_cover_the_truth_with_few_crises_and_with_many() {
        let true_auroc = normal::cdf(std::f64::consts::FRAC_1_SQRT_2);
        let true_loss = normal::cdf(-0.5);
        for (entities, crises, most) in [
            (10, 2, 1000),
            (10, 3, 1000),
            (10, 6, 990),
            (1, 5, 995),
            (40, 30, 975),
        ] {
            let mut covered = [0; 2];
            for seed in 0..1000 {
                let rows = panel(seed, entities, crises);
                let found = Evidence::of(&rows, &rows.signalling(0.5), 0.5, 0.95);
                assert_eq!((found.crises, found.entities), (crises, entities));
                covered[0] +=
                    usize::from((found.auroc.low..=found.auroc.high).contains(&true_auroc));
                covered[1] += usize::from((found.loss.low..=found.loss.high).contains(&true_loss));
            }
            assert!(
                covered.iter().all(|covered| (925..=most).contains(covered)),
                "{crises} crises: {covered:?}"
            );
        }
    }

    #[test]
    fn leaving_out_a_cluster_agrees_with_scoring_the_rest() {
        let mut all = panel(1, 5, 4);
        all.rows
            .iter_mut()
            .for_each(|row| row.score = row.score.round());
        let clusters: Clusters = all.rows.iter().map(|row| row.entity).collect();
        let aurocs = aurocs_without_each(&all.rows, &clusters);
        let losses = losses_without_each(&all.rows, &clusters, 0.7);
        for entity in 0..5 {
            let mut rest = all.clone();
            rest.rows.retain(|row| row.entity != entity);
            assert_eq!(
                (aurocs[entity], losses[entity]),
                (rest.ranking().auroc(), rest.confusion(1.0).scores(0.7).loss)
            );
        }
    }

    #[test]
    fn one_crisis_gives_no_interval_and_a_perfect_score_a_wide_one() {
        let one = panel(1, 5, 1);
        assert!(Evidence::of(&one, &one, 0.5, 0.95).auroc.low.is_nan());
        let mut perfect = panel(1, 5, 4);
        perfect
            .rows
            .iter_mut()
            .for_each(|row| row.score = f64::from(row.positive));
        let found = Evidence::of(&perfect, &perfect, 0.5, 0.95).auroc;
        assert!(
            found.value == 1.0 && (0.2..0.5).contains(&found.low),
            "{found:?}"
        );
    }
}
