//! Statistics across the entities present in each period.

use crate::panel::{Series, Track};

/// `f` of each period's values and their weights, in the sorted order of entities.
///
/// An entity counts when it has both. Without `weights`, each has weight 1.
pub fn across(values: &Series, weights: Option<&Series>, f: impl Fn(&[f64], &[f64]) -> f64) -> Track {
    let periods = values.periods();
    let mut cells: Vec<(Vec<f64>, Vec<f64>)> = vec![Default::default(); periods.len()];
    for entity in Series::entities_of([values].into_iter().chain(weights)).iter().filter(|e| !e.is_any()) {
        let (weights, mut next) = (weights.map(|weights| weights.track(entity)), 0);
        for (period, value) in values.track(entity).cells() {
            let place =
                if periods[next] == period { next } else { periods.partition_point(|other| *other < period) };
            next = place + 1;
            if let Some(weight) = weights.map_or(Some(1.0), |weights| weights.get(period)) {
                cells[place].0.push(value);
                cells[place].1.push(weight);
            }
        }
    }
    let present = periods.into_iter().zip(cells).filter(|(_, (values, _))| !values.is_empty());
    present.map(|(period, (values, weights))| (period, f(&values, &weights))).collect()
}

pub fn weighted_mean(values: &[f64], weights: &[f64]) -> f64 {
    values.iter().zip(weights).map(|(value, weight)| value * weight).sum::<f64>()
        / weights.iter().sum::<f64>()
}
