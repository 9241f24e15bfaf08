//! From paths to quantiles, of each entity and of each index.

use std::collections::BTreeMap;
use std::sync::Arc;

use rayon::prelude::*;

use super::paths::Bounds;
use super::paths::Paths;
use super::{Forecast, Line};
use crate::library::kinds::gdfm::{Decomposition, Scale};
use crate::library::prelude::*;
use crate::math::matrix::Matrix;
use crate::math::moments::{add_scaled, quantile, sorted};

/// The name of the index that has no weights.
pub const EQUAL: &str = "equal";

choices! {
    /// The shocks that a forecast is made from.
    pub enum Shocks {
        Both = "both",
        Common = "common",
    }
}

row! {
    pub struct Quantile {
        /// `both`, or `common` for common shocks alone.
        components: Shocks,
        period: Period,
        horizon: usize,
        quantile: f64,
        value: f64,
    }
}

row! {
    pub struct EntityQuantile {
        series: Arc<str>,
        entity: Entity,
        quantile: Quantile,
    }
}

row! {
    pub struct IndexQuantile {
        series: Arc<str>,
        weights: Arc<str>,
        quantile: Quantile,
    }
}

/// What one forecast is of.
pub enum Subject {
    Entity(Entity),
    /// By the label of its weights, or [`EQUAL`].
    Index(Arc<str>),
}

pub struct Fan {
    pub label: Arc<str>,
    pub subject: Subject,
    /// The entities it is made of, with weights that sum to 1.
    members: Vec<(Entity, f64)>,
    /// Its latest value.
    pub last: f64,
    pub scale: Scale,
    pub bounds: Bounds,
    /// For each of [`Shocks`]: a row for each period ahead, and a column for each level.
    quantiles: [Matrix; 2],
}

impl Fan {
    /// At each level, `step` periods after the first.
    pub fn quantiles(&self, shocks: Shocks, step: usize) -> &[f64] {
        self.quantiles[shocks as usize].row(step)
    }
}

/// What scoring and the report need of a forecast.
pub struct Forecasts {
    pub frequency: Frequency,
    pub periods: Vec<i32>,
    /// From the widest down. The levels rise from the lower end of that, through a half, to its upper end.
    pub bands: Vec<f64>,
    pub fans: Vec<Fan>,
    pub are_probabilities: bool,
    /// The data of each series and entity, also past the sample.
    observed: BTreeMap<(Arc<str>, Entity), Track>,
}

fn levels(bands: &[f64]) -> Vec<f64> {
    // Rounding keeps 0.05 from being written as 0.04999999999999999.
    let level = |offset: f64| ((0.5 + offset) * 1e12).round() / 1e12;
    let lower = bands.iter().map(|band| level(-0.5 * band));
    lower
        .chain([0.5])
        .chain(bands.iter().rev().map(|band| level(0.5 * band)))
        .collect()
}

fn quantiles(paths: &[Matrix; 2], levels: &[f64]) -> [Matrix; 2] {
    let of_period = |values: &[f64]| {
        let sorted = sorted(values.to_vec());
        levels
            .iter()
            .map(|level| quantile(&sorted, *level))
            .collect::<Vec<f64>>()
    };
    paths
        .each_ref()
        .map(|paths| Matrix::from_rows(&paths.rows().map(of_period).collect::<Vec<_>>()))
}

/// Each index's name, and the weight in it of each entity of one series.
fn index_weights(
    model: &Forecast,
    paths: &[Paths],
    origin: i32,
    notices: &mut Notices,
) -> Vec<(Arc<str>, Vec<f64>)> {
    let entities = || paths.iter().map(|paths| &paths.column.entity);
    if entities().any(Entity::is_any) {
        return Vec::new();
    }
    let mut indices = vec![(Arc::from(EQUAL), vec![1.0; paths.len()])];
    for listed in model.weights.iter() {
        let latest = |entity: &Entity| {
            let last = listed
                .series
                .track(entity)
                .cells()
                .rfind(|(period, _)| *period <= origin);
            last.map_or(0.0, |(_, weight)| weight.max(0.0))
        };
        let weights: Vec<f64> = entities().map(latest).collect();
        let absent = all_of(
            entities()
                .zip(&weights)
                .filter(|(_, weight)| **weight == 0.0)
                .map(|(entity, _)| entity),
        );
        if !absent.is_empty() {
            let label = code(&listed.label);
            notices.note(say!("forecast-index-leaves-out", label, absent));
        }
        indices.push((listed.label.clone(), weights));
    }
    indices.retain_mut(|(_, weights)| {
        let total: f64 = weights.iter().sum();
        weights.iter_mut().for_each(|weight| *weight /= total);
        total > 0.0
    });
    indices
}

fn index_fan(name: Arc<str>, weights: Vec<f64>, paths: &[Paths], levels: &[f64]) -> Fan {
    let members: Vec<(&Paths, f64)> = paths
        .iter()
        .zip(weights)
        .filter(|(_, weight)| *weight > 0.0)
        .collect();
    let mut index = paths[0]
        .values
        .each_ref()
        .map(|values| Matrix::zeros(values.height(), values.width()));
    for (member, weight) in &members {
        for (sum, values) in index.iter_mut().zip(&member.values) {
            add_scaled(sum.values_mut(), values.values(), *weight);
        }
    }
    Fan {
        label: paths[0].column.label.clone(),
        subject: Subject::Index(name),
        scale: paths[0].column.scale,
        bounds: paths[0].bounds,
        members: members
            .iter()
            .map(|(member, weight)| (member.column.entity.clone(), *weight))
            .collect(),
        last: members
            .iter()
            .map(|(member, weight)| weight * member.last)
            .sum(),
        quantiles: quantiles(&index, levels),
    }
}

impl Forecasts {
    pub fn of(
        model: &Forecast,
        factors: &Decomposition,
        paths: &[Paths],
        notices: &mut Notices,
    ) -> Self {
        let mut bands = sorted(model.bands.clone());
        bands.dedup();
        bands.reverse();
        let levels = levels(&bands);
        let mut fans = Vec::new();
        for same in paths.chunk_by(|a, b| a.column.label == b.column.label) {
            fans.par_extend(same.par_iter().map(
                |Paths {
                     column,
                     last,
                     bounds,
                     values,
                 }| Fan {
                    label: column.label.clone(),
                    subject: Subject::Entity(column.entity.clone()),
                    members: vec![(column.entity.clone(), 1.0)],
                    last: *last,
                    scale: column.scale,
                    bounds: *bounds,
                    quantiles: quantiles(values, &levels),
                },
            ));
            for (name, weights) in index_weights(model, same, factors.panel.last_period(), notices)
            {
                fans.push(index_fan(name, weights, same, &levels));
            }
        }
        let mut observed = BTreeMap::new();
        for listed in model.series.iter() {
            observed.extend(
                listed
                    .series
                    .tracks()
                    .map(|(entity, track)| ((listed.label.clone(), entity.clone()), track.clone())),
            );
        }
        Self {
            frequency: factors.panel.frequency,
            periods: factors.panel.ahead(factors.settings.horizon),
            bands,
            fans,
            are_probabilities: model.has_probability_bounds()
                || paths.iter().all(|paths| paths.column.scale != Scale::Level),
            observed,
        }
    }

    /// NaN unless every member has a value.
    pub fn outcome(&self, fan: &Fan, period: i32) -> f64 {
        let value = |entity: &Entity| {
            self.observed
                .get(&(fan.label.clone(), entity.clone()))
                .map_or(f64::NAN, |track| track.at(period))
        };
        fan.members
            .iter()
            .map(|(entity, weight)| weight * value(entity))
            .sum()
    }

    /// The position of a line among the levels.
    pub fn level_of(&self, line: Line) -> usize {
        line as usize * self.bands.len()
    }

    /// One line of the entities of one series.
    pub fn line(
        &self,
        label: &str,
        line: Line,
        quantiles: impl Fn(&Fan, usize) -> Vec<f64>,
    ) -> Series {
        let track = |fan: &Fan| {
            let Subject::Entity(entity) = &fan.subject else {
                return None;
            };
            let values =
                (0..self.periods.len()).map(|step| quantiles(fan, step)[self.level_of(line)]);
            Some((
                entity.clone(),
                self.periods.iter().copied().zip(values).collect(),
            ))
        };
        Series::new(
            self.frequency,
            self.fans
                .iter()
                .filter(|fan| *fan.label == *label)
                .filter_map(track),
        )
    }

    fn rows(&self, fan: &Fan, levels: &[f64]) -> Vec<Quantile> {
        let mut rows = Vec::new();
        for components in Shocks::ALL {
            for (step, period) in self.periods.iter().enumerate() {
                rows.extend(levels.iter().zip(fan.quantiles(components, step)).map(
                    |(level, value)| Quantile {
                        components,
                        period: self.frequency.period(*period),
                        horizon: step + 1,
                        quantile: *level,
                        value: *value,
                    },
                ));
            }
        }
        rows
    }

    pub fn tables(&self) -> (Rows<EntityQuantile>, Rows<IndexQuantile>) {
        let levels = levels(&self.bands);
        let mut of_entities = Vec::new();
        let mut of_indices = Vec::new();
        for fan in &self.fans {
            for quantile in self.rows(fan, &levels) {
                let series = fan.label.clone();
                match &fan.subject {
                    Subject::Entity(entity) => of_entities.push(EntityQuantile {
                        series,
                        entity: entity.clone(),
                        quantile,
                    }),
                    Subject::Index(weights) => of_indices.push(IndexQuantile {
                        series,
                        weights: weights.clone(),
                        quantile,
                    }),
                }
            }
        }
        (of_entities.into(), of_indices.into())
    }
}
