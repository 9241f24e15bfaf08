//! Statistics across the entities present in each period.

use crate::panel::{Series, Track};

/// `f` of each period's values and their weights, in the sorted order of entities.
///
/// An entity counts when it has both. Without `weights`, each has weight 1.
pub fn across(values: &Series, weights: Option<&Series>, f: impl Fn(&[f64], &[f64]) -> f64) -> Track {
    /// Cells that are gathered at a time, so that a long series is never held twice.
    const AT_ONCE: usize = 1 << 22;
    let mut entities = Series::entities_of([values].into_iter().chain(weights));
    entities.retain(|entity| !entity.is_any());
    let mut result = Track::default();
    for periods in values.periods().chunks((AT_ONCE / entities.len().max(1)).max(1)) {
        let mut cells: Vec<(Vec<f64>, Vec<f64>)> = vec![Default::default(); periods.len()];
        for entity in &entities {
            let weights = weights.map(|weights| weights.track(entity));
            let mut next = 0;
            for (period, value) in
                values.track(entity).within(periods[0]..=periods[periods.len() - 1]).cells()
            {
                let place = if periods[next] == period {
                    next
                } else {
                    periods.partition_point(|other| *other < period)
                };
                next = place + 1;
                if let Some(weight) = weights.map_or(Some(1.0), |weights| weights.get(period)) {
                    cells[place].0.push(value);
                    cells[place].1.push(weight);
                }
            }
        }
        for (period, (values, weights)) in
            periods.iter().zip(cells).filter(|(_, (values, _))| !values.is_empty())
        {
            result.push(*period, f(&values, &weights));
        }
    }
    result
}

pub fn weighted_mean(values: &[f64], weights: &[f64]) -> f64 {
    values.iter().zip(weights).map(|(value, weight)| value * weight).sum::<f64>()
        / weights.iter().sum::<f64>()
}
