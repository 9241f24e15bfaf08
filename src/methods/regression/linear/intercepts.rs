//! Partialling intercepts out of a column, exactly.
//!
//! With one set of intercepts that takes a mean. With two, the more numerous set is partialled out of the other's
//! dummies, whose normal equations are then solved (Wansbeek and Kapteyn, 1989).

use super::Sample;
use crate::math::cholesky::Cholesky;
use crate::math::matrix::Matrix;
use crate::math::moments::{add_scaled, mean};

/// With two sets of intercepts, the smaller has at most so many.
pub const MOST_OF_FEWER: usize = 3000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Intercepts {
    One,
    ByUnit,
    ByUnitAndPeriod,
}

/// One set of intercepts.
struct Levels {
    /// That of each row.
    of_row: Vec<u32>,
    /// The weight of each one's rows.
    weights: Vec<f64>,
}

impl Levels {
    fn new(of_row: Vec<u32>, count: usize, weights: &[f64]) -> Self {
        let mut levels = Self {
            of_row,
            weights: vec![0.0; count],
        };
        levels.weights = levels.sums(weights.iter().copied());
        levels
    }

    fn len(&self) -> usize {
        self.weights.len()
    }

    fn sums(&self, values: impl Iterator<Item = f64>) -> Vec<f64> {
        // One sum stays in a register, where each of several goes through memory.
        if self.len() == 1 {
            return vec![values.fold(0.0, |sum, value| sum + value)];
        }
        let mut sums = vec![0.0; self.len()];
        self.of_row
            .iter()
            .zip(values)
            .for_each(|(level, value)| sums[*level as usize] += value);
        sums
    }

    fn subtract(&self, effects: &[f64], from: &mut [f64]) {
        from.iter_mut()
            .zip(&self.of_row)
            .for_each(|(value, level)| *value -= effects[*level as usize]);
    }

    /// Takes each level's mean from its rows, and returns the means.
    fn demean(&self, values: &mut [f64], weights: &[f64]) -> Vec<f64> {
        let mut means = self.sums(
            values
                .iter()
                .zip(weights)
                .map(|(value, weight)| value * weight),
        );
        means
            .iter_mut()
            .zip(&self.weights)
            .for_each(|(sum, weight)| *sum /= weight);
        self.subtract(&means, values);
        means
    }
}

/// The smaller of two sets of intercepts.
struct Fewer {
    levels: Levels,
    /// Of D'W D, where D has the dummies less their means within the other set. The first level of each island is held at zero.
    factor: Cholesky,
    /// For each level of the larger set and of this one, the first level here that rows connect it with.
    island_of_more: Vec<usize>,
    island_of_fewer: Vec<usize>,
}

impl Fewer {
    fn new(levels: Levels, more: &Levels, weights: &[f64]) -> Option<Self> {
        let size = levels.len();
        let mut rows_of_more = vec![Vec::new(); more.len()];
        (0u32..)
            .zip(&more.of_row)
            .for_each(|(row, level)| rows_of_more[*level as usize].push(row));
        let level_of = |row: &u32| levels.of_row[*row as usize] as usize;

        let mut lower = Matrix::zeros(size, size).map_diagonal(|level, _| levels.weights[level]);
        let mut present = vec![0.0; size];
        for (rows, total) in rows_of_more.iter().zip(&more.weights) {
            rows.iter()
                .for_each(|row| present[level_of(row)] = weights[*row as usize]);
            let first = level_of(&rows[0]);
            for level in rows.iter().map(level_of) {
                add_scaled(
                    &mut lower.row_mut(level)[first..=level],
                    &present[first..=level],
                    -present[level] / total,
                );
            }
            rows.iter().for_each(|row| present[level_of(row)] = 0.0);
        }
        let products = Matrix::from_fn(size, size, |i, j| lower[(i.max(j), i.min(j))]);
        let islands = islands(&products);
        let is_held = |level: usize| islands[level] == level;
        let held = products.map(|i, j, product| {
            if is_held(i) || is_held(j) {
                f64::from(i == j)
            } else {
                product
            }
        });
        Some(Self {
            factor: Cholesky::of(&held, 0.0)?,
            island_of_more: rows_of_more
                .iter()
                .map(|rows| islands[level_of(&rows[0])])
                .collect(),
            island_of_fewer: islands,
            levels,
        })
    }

    /// The effects that explain most of a column from which the other set has been partialled out.
    fn effects(&self, column: &[f64], weights: &[f64]) -> Vec<f64> {
        let mut effects = self.levels.sums(
            column
                .iter()
                .zip(weights)
                .map(|(value, weight)| value * weight),
        );
        self.island_of_fewer
            .iter()
            .for_each(|first| effects[*first] = 0.0);
        self.factor.solve(&mut effects);
        effects
    }
}

/// For each level, the first that it is linked with by a chain of products other than zero.
fn islands(products: &Matrix) -> Vec<usize> {
    let mut islands: Vec<Option<usize>> = vec![None; products.height()];
    for first in 0..islands.len() {
        let mut reached = vec![first];
        while let Some(level) = reached.pop() {
            if islands[level].is_none() {
                islands[level] = Some(first);
                reached.extend(
                    (0..islands.len()).filter(|other| {
                        islands[*other].is_none() && products[(level, *other)] != 0.0
                    }),
                );
            }
        }
    }
    islands.into_iter().flatten().collect()
}

/// A column as the sum of its intercepts and a rest.
pub struct Parts {
    /// Times the root of the weight.
    pub rest: Vec<f64>,
    pub of_units: Vec<f64>,
    pub of_periods: Vec<f64>,
}

pub struct Partialling<'a> {
    weights: &'a [f64],
    more: Levels,
    fewer: Option<Fewer>,
    /// Those that have intercepts.
    periods: Vec<i32>,
    are_units_fewer: bool,
}

impl<'a> Partialling<'a> {
    /// `None` past [`MOST_OF_FEWER`].
    pub fn new(sample: &'a Sample, intercepts: Intercepts) -> Option<Self> {
        let weights = &sample.weights[..];
        let units = if intercepts == Intercepts::One {
            Levels::new(vec![0; weights.len()], 1, weights)
        } else {
            let of_row = (0..)
                .zip(&sample.units)
                .flat_map(|(unit, rows)| std::iter::repeat_n(unit, rows.len()));
            Levels::new(of_row.collect(), sample.units.len(), weights)
        };
        if intercepts != Intercepts::ByUnitAndPeriod {
            return Some(Self {
                weights,
                more: units,
                fewer: None,
                periods: Vec::new(),
                are_units_fewer: false,
            });
        }
        let periods = sample.distinct_periods();
        let of_row = sample
            .periods
            .iter()
            .map(|period| periods.partition_point(|other| other < period) as u32);
        let by_period = Levels::new(of_row.collect(), periods.len(), weights);
        let are_units_fewer = units.len() < by_period.len();
        let (more, fewer) = if are_units_fewer {
            (by_period, units)
        } else {
            (units, by_period)
        };
        if fewer.len() > MOST_OF_FEWER {
            return None;
        }
        Some(Self {
            weights,
            fewer: Some(Fewer::new(fewer, &more, weights)?),
            more,
            periods,
            are_units_fewer,
        })
    }

    pub fn periods(&self) -> &[i32] {
        &self.periods
    }

    pub fn islands(&self) -> usize {
        self.fewer.as_ref().map_or(1, |fewer| {
            fewer
                .island_of_fewer
                .iter()
                .enumerate()
                .filter(|(level, first)| level == *first)
                .count()
        })
    }

    /// How many intercepts are free.
    pub fn count(&self) -> usize {
        self.more.len()
            + self
                .fewer
                .as_ref()
                .map_or(0, |fewer| fewer.levels.len() - self.islands())
    }

    pub fn split(&self, column: &[f64]) -> Parts {
        let mut rest = column.to_vec();
        let mut of_more = self.more.demean(&mut rest, self.weights);
        let mut parts = match &self.fewer {
            None => Parts {
                rest,
                of_units: of_more,
                of_periods: Vec::new(),
            },
            Some(fewer) => {
                let of_fewer = fewer.effects(&rest, self.weights);
                fewer.levels.subtract(&of_fewer, &mut rest);
                add_scaled(
                    &mut of_more,
                    &self.more.demean(&mut rest, self.weights),
                    1.0,
                );
                let mut sets = [
                    (of_more, &fewer.island_of_more),
                    (of_fewer, &fewer.island_of_fewer),
                ];
                sets.rotate_left(usize::from(self.are_units_fewer));
                let [units, periods] = sets;
                with_periods_centred(rest, units, periods)
            }
        };
        for (value, weight) in parts
            .rest
            .iter_mut()
            .zip(self.weights)
            .filter(|(_, weight)| **weight != 1.0)
        {
            *value *= weight.sqrt();
        }
        parts
    }
}

/// A set's effects, and the island of each.
type Effects<'a> = (Vec<f64>, &'a Vec<usize>);

/// Moves the mean of each island's period effects into its units' effects.
fn with_periods_centred(
    rest: Vec<f64>,
    (mut of_units, unit_islands): Effects,
    (mut of_periods, period_islands): Effects,
) -> Parts {
    let mut by_island = std::collections::BTreeMap::<usize, Vec<f64>>::new();
    period_islands
        .iter()
        .zip(&of_periods)
        .for_each(|(island, effect)| by_island.entry(*island).or_default().push(*effect));
    let means: std::collections::BTreeMap<usize, f64> = by_island
        .iter()
        .map(|(island, effects)| (*island, mean(effects)))
        .collect();
    of_units
        .iter_mut()
        .zip(unit_islands)
        .for_each(|(effect, island)| *effect += means[island]);
    of_periods
        .iter_mut()
        .zip(period_islands)
        .for_each(|(effect, island)| *effect -= means[island]);
    Parts {
        rest,
        of_units,
        of_periods,
    }
}
