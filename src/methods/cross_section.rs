//! Statistics across the entities present in each period.

use std::collections::BTreeMap;

use crate::panel::{Series, Track};

/// `f` of each period's values and their weights, in the sorted order of entities.
///
/// An entity counts when it has both. Without `weights`, each has weight 1.
pub fn across(values: &Series, weights: Option<&Series>, f: impl Fn(&[f64], &[f64]) -> f64) -> Track {
    let mut periods: BTreeMap<i32, (Vec<f64>, Vec<f64>)> = BTreeMap::new();
    for entity in Series::entities_of([values].into_iter().chain(weights)).iter().filter(|e| !e.is_any()) {
        let weights = weights.map(|weights| weights.track(entity));
        for (period, value) in values.track(entity).cells() {
            if let Some(weight) = weights.map_or(Some(1.0), |weights| weights.get(period)) {
                let (values, weights) = periods.entry(period).or_default();
                values.push(value);
                weights.push(weight);
            }
        }
    }
    periods.into_iter().map(|(period, (values, weights))| (period, f(&values, &weights))).collect()
}

pub fn weighted_mean(values: &[f64], weights: &[f64]) -> f64 {
    values.iter().zip(weights).map(|(value, weight)| value * weight).sum::<f64>()
        / weights.iter().sum::<f64>()
}
