//! The logit on a panel: pooled, with fixed effects by the exact conditional likelihood, or with random
//! effects by adaptive Gauss-Hermite quadrature.

use std::ops::Range;

use super::{Cells, add_outer, add_scaled, logistic, standard_error};
use crate::math::lanes::{Lanes, WIDTH, pack, vectorised};
use crate::math::matrix::Matrix;
use crate::math::moments::{dot, mean, standard_deviation, vary};
use crate::math::quadrature::hermite;
use crate::methods::logit::{Column, Fitter, Response, Status};

const BLOCKS: usize = 3;
const NODES: usize = BLOCKS * WIDTH;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Effects {
    Pooled,
    Fixed,
    Random,
}

impl Effects {
    pub const NAMES: [&str; 3] = ["pooled", "fixed", "random"];

    pub fn from_name(name: &str) -> Self {
        [Self::Pooled, Self::Fixed, Self::Random]
            .into_iter()
            .find(|effects| Self::NAMES[*effects as usize] == name)
            .unwrap_or(Self::Pooled)
    }
}

/// One entity's rows: standardised regressors, after a 1 unless effects are fixed, and outcomes.
struct Group {
    rows: Matrix,
    outcomes: Vec<f64>,
}

/// A log likelihood with its gradient. `complete` less `lost` is the information.
struct Terms {
    value: f64,
    score: Vec<f64>,
    complete: Matrix,
    lost: Matrix,
}

impl Terms {
    fn zero(size: usize) -> Self {
        Self {
            value: 0.0,
            score: vec![0.0; size],
            complete: Matrix::zeros(size, size),
            lost: Matrix::zeros(size, size),
        }
    }
}

/// The log probability of an outcome.
fn ln_chance(outcome: f64, index: f64) -> f64 {
    outcome * index - index.max(0.0) - libm::log1p(libm::exp(-index.abs()))
}

impl Group {
    fn plain(&self, parameters: &[f64]) -> Terms {
        let mut terms = Terms::zero(parameters.len());
        for (row, outcome) in self.rows.rows().zip(&self.outcomes) {
            let index = dot(row, parameters);
            let chance = logistic(index);
            terms.value += ln_chance(*outcome, index);
            add_scaled(&mut terms.score, row, outcome - chance);
            add_outer(&mut terms.complete, row, chance * (1.0 - chance));
        }
        terms
    }

    /// The intercept at which the entity's expected number of events is its actual one.
    fn intercept(&self, slopes: &[f64]) -> f64 {
        likeliest_effect(&self.rows.apply(slopes), self.outcomes.iter().sum(), 1.0, 0.0).0
    }

    /// Given the number of events. A recursion over the rows carries, for each count so far, its probability
    /// and the first two moments of the sum of the regressors where events fall.
    fn conditional(&self, slopes: &[f64]) -> Terms {
        let (size, events, intercept, mut terms) = (
            slopes.len(),
            self.outcomes.iter().sum::<f64>() as usize,
            self.intercept(slopes),
            Terms::zero(slopes.len()),
        );
        let mut counts = vec![(0.0, vec![0.0; size], Matrix::zeros(size, size)); events + 1];
        counts[0].0 = 1.0;
        for (row, outcome) in self.rows.rows().zip(&self.outcomes) {
            let index = dot(row, slopes) + intercept;
            let (yes, no) = (logistic(index), logistic(-index));
            terms.value += ln_chance(*outcome, index);
            add_scaled(&mut terms.score, row, *outcome);
            for count in (0..=events).rev() {
                let (fewer, [(mass, first, second), ..]) = counts.split_at_mut(count) else { continue };
                [std::slice::from_mut(mass), first, second.values_mut()]
                    .into_iter()
                    .flatten()
                    .for_each(|value| *value *= no);
                let Some((before, sums, squares)) = fewer.last() else { continue };
                *mass += yes * before;
                for i in 0..size {
                    first[i] += yes * (sums[i] + before * row[i]);
                    (0..size).for_each(|j| {
                        second[(i, j)] += yes
                            * (squares[(i, j)]
                                + sums[i] * row[j]
                                + row[i] * sums[j]
                                + before * row[i] * row[j])
                    });
                }
            }
        }
        let (mass, first, second) = &counts[events];
        add_scaled(&mut terms.score, first, -1.0 / mass);
        Terms {
            value: terms.value - libm::log(*mass),
            complete: second.map(|i, j, value| (value - first[i] * first[j] / mass) / mass),
            ..terms
        }
    }
}

vectorised! {
    /// The effect that, times `spread`, best explains the number of events, under a normal prior with this
    /// precision; and the curvature there.
    fn likeliest_effect(indices: &[f64], events: f64, spread: f64, precision: f64) -> (f64, f64) {
        let blocks = pack(indices.iter().copied(), -1e9);
        let (mut effect, mut low, mut high, mut curvature) = (0.0, f64::NEG_INFINITY, f64::INFINITY, precision);
        for _ in 0..200 {
            let (mut expected, mut variance) = (Lanes::ZERO, Lanes::ZERO);
            for block in &blocks {
                let chance = Lanes::ONE / ((-(*block + spread * effect)).exp() + 1.0);
                expected += chance;
                variance += chance * (Lanes::ONE - chance);
            }
            let slope = spread * (events - expected.sum()) - precision * effect;
            curvature = spread * spread * variance.sum() + precision;
            *(if slope > 0.0 { &mut low } else { &mut high }) = effect;
            let reach = 4.0 + effect.abs();
            let step = (slope / curvature.max(1e-300)).clamp(-reach, reach);
            if step.abs() < 1e-11 {
                break;
            }
            // Newton's step, unless it leaves the bracket.
            effect = if low < effect + step && effect + step < high { effect + step } else { 0.5 * (low + high) };
        }
        (effect, curvature)
    }
}

vectorised! {
    /// A group's terms integrated over a standard normal effect, whose coefficient is the last parameter. Each
    /// lane is a node of the rule.
    fn integrated(group: &Group, parameters: &[f64], rule: &[(f64, f64)]) -> Terms {
        let (last, indices) = (parameters.len() - 1, group.rows.apply(parameters));
        let (mode, curvature) = likeliest_effect(&indices, group.outcomes.iter().sum(), parameters[last], 1.0);
        let width = 1.0 / curvature.sqrt();
        let (nodes, weights) = (pack(rule.iter().map(|point| point.0), 0.0), pack(rule.iter().map(|point| point.1), 1.0));
        let (mut effects, mut values) = ([Lanes::ZERO; BLOCKS], [Lanes::ZERO; BLOCKS]);
        let (mut scores, mut variances) = (vec![[Lanes::ZERO; BLOCKS]; last + 1], vec![[Lanes::ZERO; BLOCKS]; indices.len()]);
        for block in 0..BLOCKS {
            let (node, effect) = (nodes[block], nodes[block] * width + mode);
            let mut value = (weights[block] * width).ln() + (node * node - effect * effect) * 0.5;
            for (position, (row, outcome)) in group.rows.rows().zip(&group.outcomes).enumerate() {
                let index = effect * parameters[last] + indices[position];
                let small = (-index.abs()).exp();
                let chance = index.choose(|index| index > 0.0, Lanes::ONE, small) / (small + 1.0);
                value += index * *outcome - (index + index.abs()) * 0.5 - (small + 1.0).ln();
                let surprise = -chance + *outcome;
                for (score, regressor) in scores.iter_mut().zip(row) {
                    score[block] += surprise * *regressor;
                }
                scores[last][block] += surprise * effect;
                variances[position][block] = chance * (Lanes::ONE - chance);
            }
            (effects[block], values[block]) = (effect, value);
        }
        let (top, mut all) = (values.iter().map(|value| value.greatest()).fold(f64::NEG_INFINITY, f64::max), Terms::zero(last + 1));
        let mut shares = values;
        for share in &mut shares {
            *share = (*share - top).exp();
        }
        let mass: f64 = shares.iter().map(|share| share.sum()).sum();
        all.value = top + libm::log(mass);
        let expect = |first: &[Lanes; BLOCKS], second: &[Lanes; BLOCKS]| {
            let mut total = Lanes::ZERO;
            for block in 0..BLOCKS {
                total += shares[block] * first[block] * second[block];
            }
            total.sum() / mass
        };
        let (ones, squares) = ([Lanes::ONE; BLOCKS], effects.map(|effect| effect * effect));
        for (row, variance) in group.rows.rows().zip(&variances) {
            let (plain, crossed) = (expect(variance, &ones), expect(variance, &effects));
            for i in 0..last {
                (0..last).for_each(|j| all.complete[(i, j)] += plain * row[i] * row[j]);
                all.complete[(i, last)] += crossed * row[i];
                all.complete[(last, i)] += crossed * row[i];
            }
            all.complete[(last, last)] += expect(variance, &squares);
        }
        all.score = scores.iter().map(|score| expect(score, &ones)).collect();
        all.lost = all.lost.map(|i, j, _| expect(&scores[i], &scores[j]) - all.score[i] * all.score[j]);
        all
    }
}

struct Peak {
    parameters: Vec<f64>,
    value: f64,
    information: Matrix,
    /// A row for each group.
    scores: Matrix,
}

/// Newton's method on the sum of the groups' terms.
fn climb(
    groups: &[Group],
    mut parameters: Vec<f64>,
    terms: impl Fn(&Group, &[f64]) -> Terms,
) -> Result<Peak, Status> {
    let summed = |parameters: &[f64]| {
        let (each, mut all): (Vec<Terms>, _) =
            (groups.iter().map(|group| terms(group, parameters)).collect(), Terms::zero(parameters.len()));
        for own in &each {
            all.value += own.value;
            [
                (&mut all.score[..], &own.score[..]),
                (all.complete.values_mut(), own.complete.values()),
                (all.lost.values_mut(), own.lost.values()),
            ]
            .into_iter()
            .for_each(|(all, own)| add_scaled(all, own, 1.0));
        }
        (all, Matrix::from_rows(&each.into_iter().map(|own| own.score).collect::<Vec<_>>()))
    };
    let (mut now, mut scores) = summed(&parameters);
    for round in 0..100 {
        // Far from the peak the information may be indefinite, and less of what was lost is taken off.
        let information = |share: f64| now.complete.map(|i, j, value| value - share * now.lost[(i, j)]);
        let step = [1.0, 0.9, 0.6, 0.0]
            .into_iter()
            .find_map(|share| information(share).solve(now.score.clone(), 1e-10))
            .ok_or(if round == 0 { Status::Collinear } else { Status::Separated })?;
        let longest = step.iter().fold(0.0, |most, step| step.abs().max(most));
        if longest < 1e-8 {
            return Ok(Peak { information: information(1.0), parameters, value: now.value, scores });
        }
        let trials = std::iter::successors(Some((4.0 / longest).min(1.0)), |length| Some(length / 2.0))
            .take(12)
            .map(|length| {
                let trial: Vec<f64> =
                    parameters.iter().zip(&step).map(|(value, step)| value + length * step).collect();
                (summed(&trial), trial)
            });
        // The quadrature's nodes move with the parameters, which blurs the likelihood a little.
        ((now, scores), parameters) =
            { trials }.find(|((trial, _), _)| trial.value >= now.value - 1e-2).ok_or(Status::NotConverged)?;
        if parameters.iter().any(|value| value.abs() > 60.0) {
            return Err(Status::Separated);
        }
    }
    Err(Status::NotConverged)
}

#[derive(Clone, Debug)]
pub struct Fitted {
    /// The intercept, unless effects are fixed, and then the slopes: each with its standard error.
    pub coefficients: Vec<(f64, f64)>,
    /// By the position of the entity. With fixed effects, NaN for one that was dropped.
    pub intercepts: Vec<f64>,
    pub slopes: Vec<f64>,
    pub entity_sd: f64,
    pub log_likelihood: f64,
    /// Against the same effects without regressors.
    pub pseudo_r2: f64,
    pub entities: usize,
}

impl Fitted {
    pub fn probability(&self, cells: &Cells, cell: usize) -> f64 {
        logistic(self.intercepts[cells.places[cell].0] + dot(&self.slopes, cells.values.row(cell)))
    }
}

/// The outcomes must have both kinds. `entities` is how many positions there are.
pub fn fit(
    cells: &Cells,
    outcomes: &[f64],
    entities: usize,
    effects: Effects,
    clustered: bool,
) -> Result<Fitted, Status> {
    let (columns, offset) = (cells.values.transposed(), usize::from(effects != Effects::Fixed));
    let scales: Vec<(f64, f64)> = columns
        .rows()
        .map(|column| vary(column).then(|| (mean(column), standard_deviation(column))))
        .collect::<Option<_>>()
        .ok_or(Status::Collinear)?;
    let clusters: Vec<Range<usize>> = cells
        .clusters()
        .filter(|cluster| effects != Effects::Fixed || vary(&outcomes[cluster.clone()]))
        .collect();
    let standardised =
        |cell: usize, column: usize| (cells.values[(cell, column)] - scales[column].0) / scales[column].1;
    let groups = |width: usize| {
        let rows = |cluster: &Range<usize>| {
            Matrix::from_fn(cluster.len(), offset + width, |row, k| {
                if k < offset {
                    1.0
                } else {
                    standardised(cluster.start + row, k - offset)
                        - if offset == 0 { standardised(cluster.start, k) } else { 0.0 }
                }
            })
        };
        clusters
            .iter()
            .map(|cluster| Group { rows: rows(cluster), outcomes: outcomes[cluster.clone()].to_vec() })
            .collect::<Vec<Group>>()
    };
    if effects != Effects::Fixed {
        let columns: Vec<Column> = columns.rows().map(Column::new).collect();
        Fitter::default().fit(
            &Response::new(outcomes.iter().map(|outcome| *outcome == 1.0)),
            &columns.iter().collect::<Vec<_>>(),
        )?;
    }
    let (rule, base) = (hermite(NODES), libm::log(mean(outcomes) / (1.0 - mean(outcomes))));
    let peak = |width: usize| {
        let start = [&[base][..offset], &vec![0.0; width]].concat();
        match effects {
            Effects::Pooled => climb(&groups(width), start, Group::plain),
            Effects::Random => climb(&groups(width), [start, vec![1.0]].concat(), |group, parameters| {
                integrated(group, parameters, &rule)
            }),
            Effects::Fixed => climb(&groups(width), start, Group::conditional),
        }
    };
    let found = peak(scales.len())?;
    let null = match effects {
        Effects::Fixed => {
            groups(scales.len()).iter().map(|group| group.conditional(&vec![0.0; scales.len()]).value).sum()
        }
        _ => peak(0).map_or(f64::NAN, |null| null.value),
    };
    // Each coefficient in the data's units is a linear form in the standardised ones.
    let coefficient = |own: usize| {
        let weight = |k: usize| match k.checked_sub(offset).map(|column| scales.get(column)) {
            None => f64::from(own == 0),
            Some(Some((centre, spread))) => {
                (if own < offset { -centre } else { f64::from(own == k) }) / spread
            }
            Some(None) => 0.0,
        };
        let form: Vec<f64> = (0..found.parameters.len()).map(weight).collect();
        (
            dot(&form, &found.parameters),
            standard_error(&form, &found.information, clustered.then_some(&found.scores)),
        )
    };
    let coefficients: Vec<(f64, f64)> = (0..offset + scales.len()).map(coefficient).collect();
    let (slopes, mut intercepts): (Vec<f64>, _) = (
        coefficients[offset..].iter().map(|(slope, _)| *slope).collect(),
        vec![if offset == 1 { coefficients[0].0 } else { f64::NAN }; entities],
    );
    for (cluster, group) in clusters.iter().zip(groups(scales.len())).filter(|_| effects == Effects::Fixed) {
        intercepts[cells.places[cluster.start].0] =
            group.intercept(&found.parameters) - dot(&slopes, cells.values.row(cluster.start));
    }
    let entity_sd = found.parameters.get(offset + scales.len()).map_or(f64::NAN, |spread| spread.abs());
    Ok(Fitted {
        coefficients,
        intercepts,
        slopes,
        entity_sd,
        log_likelihood: found.value,
        pseudo_r2: 1.0 - found.value / null,
        entities: clusters.len(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::random::Seed;

    /// An unbalanced panel with slopes 0.8 and -0.05. The first regressor leans on the entity's effect by `lean`.
    fn simulated(spread: f64, lean: f64) -> (Cells, Vec<f64>) {
        let (mut random, mut places, mut rows, mut outcomes) =
            (Seed::new(1, "panel").stream(0), Vec::new(), Vec::new(), Vec::new());
        for entity in 0..400 {
            let effect = spread * random.normal();
            for period in 0..4 + entity as i32 % 9 {
                let row = vec![random.normal() + lean * effect, 50.0 + 10.0 * random.normal()];
                outcomes.push(f64::from(
                    random.uniform() < logistic(1.5 + effect + 0.8 * row[0] - 0.05 * row[1]),
                ));
                places.push((entity, period));
                rows.push(row);
            }
        }
        (Cells { places, values: Matrix::from_rows(&rows) }, outcomes)
    }

    #[test]
    fn each_estimator_recovers_the_slopes_of_its_own_model() {
        for (effects, spread, lean) in [
            (Effects::Pooled, 0.0, 0.0),
            (Effects::Fixed, 1.0, 1.0),
            (Effects::Random, 1.2, 0.0),
            (Effects::Random, 0.0, 0.0),
        ] {
            let (cells, outcomes) = simulated(spread, lean);
            let [classic, clustered] =
                [false, true].map(|clustered| fit(&cells, &outcomes, 400, effects, clustered).unwrap());
            for (((estimate, error), (_, robust)), truth) in
                classic.coefficients.iter().zip(&clustered.coefficients).rev().zip([-0.05, 0.8, 1.5])
            {
                assert!(
                    (estimate - truth).abs() < 3.0 * error && (robust / error - 1.0).abs() < 0.15,
                    "{effects:?}: {estimate} {error} {robust}"
                );
            }
            assert!(
                effects != Effects::Random || (classic.entity_sd - spread).abs() < 0.3,
                "{}",
                classic.entity_sd
            );
        }
    }

    #[test]
    fn fixed_intercepts_give_each_entity_its_number_of_events() {
        let (cells, outcomes) = simulated(1.0, 1.0);
        let found = fit(&cells, &outcomes, 400, Effects::Fixed, false).unwrap();
        for cluster in cells.clusters() {
            let miss: f64 =
                cluster.clone().map(|cell| found.probability(&cells, cell) - outcomes[cell]).sum();
            assert!(if vary(&outcomes[cluster]) { miss.abs() < 1e-9 } else { miss.is_nan() });
        }
    }

    #[test]
    fn fixed_effects_name_what_they_cannot_fit() {
        let (cells, outcomes) = simulated(1.0, 0.0);
        let with = |value: &dyn Fn(usize) -> f64| Cells {
            values: cells.values.map(|cell, column, own| if column == 0 { value(cell) } else { own }),
            ..cells.clone()
        };
        assert_eq!(
            fit(&with(&|cell| cells.places[cell].0 as f64), &outcomes, 400, Effects::Fixed, false)
                .unwrap_err(),
            Status::Collinear
        );
        assert_eq!(
            fit(
                &with(&|cell| outcomes[cell] + cells.places[cell].0 as f64 * 0.01),
                &outcomes,
                400,
                Effects::Fixed,
                false
            )
            .unwrap_err(),
            Status::Separated
        );
    }
}
