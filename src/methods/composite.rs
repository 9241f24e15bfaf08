//! A weighted mean of standardised indicators, as in the ECB's domestic systemic risk indicator (Lang, Izzo,
//! Fahr and Ruzicka, 2019).

use crate::math::moments::{quantile, sorted, standard_deviation, vary};

/// An indicator's place in the index.
#[derive(Clone, Copy, Debug)]
pub struct Ingredient {
    pub median: f64,
    /// NaN for one that does not vary, and so counts as missing.
    pub sd: f64,
    pub weight: f64,
}

impl Ingredient {
    /// From its values, pooled over entities and periods.
    pub fn of(values: Vec<f64>, weight: f64) -> Self {
        Self {
            sd: if vary(&values) {
                standard_deviation(&values)
            } else {
                f64::NAN
            },
            median: if values.is_empty() {
                f64::NAN
            } else {
                quantile(&sorted(values), 0.5)
            },
            weight,
        }
    }
}

/// The index in one cell.
pub struct IndexReading {
    /// The share of the weight whose indicators are present.
    pub coverage: f64,
    /// w z / Σ w over those present, and 0 for the others. They sum to the index.
    pub contributions: Vec<f64>,
}

impl IndexReading {
    /// From each indicator's value, with NaN for a missing one. `None` if none has a weight and a value.
    pub fn of(ingredients: &[Ingredient], values: &[f64]) -> Option<Self> {
        let mut all_weight = 0.0;
        let mut present_weight = 0.0;
        let mut contributions = vec![0.0; values.len()];
        for ((Ingredient { median, sd, weight }, value), contribution) in
            ingredients.iter().zip(values).zip(&mut contributions)
        {
            let z = (value - median) / sd;
            all_weight += weight;
            if !z.is_nan() {
                present_weight += weight;
                *contribution = weight * z;
            }
        }
        contributions
            .iter_mut()
            .for_each(|contribution| *contribution /= present_weight);
        (present_weight > 0.0).then_some(Self {
            coverage: present_weight / all_weight,
            contributions,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn those_present_share_the_weight() {
        let ingredients = [
            (vec![1.0, 2.0, 3.0], 3.0),
            (vec![0.0, 10.0, 20.0], 1.0),
            (vec![5.0, 5.0], 4.0),
        ]
        .map(|(values, weight)| Ingredient::of(values, weight));
        let both = IndexReading::of(&ingredients, &[4.0, 0.0, 9.0]).unwrap();
        assert_eq!(
            (both.coverage, both.contributions),
            (0.5, vec![1.5, -0.25, 0.0])
        );
        let one = IndexReading::of(&ingredients, &[f64::NAN, 0.0, 9.0]).unwrap();
        assert_eq!(
            (one.coverage, one.contributions),
            (0.125, vec![0.0, -1.0, 0.0])
        );
        assert!(IndexReading::of(&ingredients, &[f64::NAN, f64::NAN, 9.0]).is_none());
    }
}
