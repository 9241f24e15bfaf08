//! The composite indicator of systemic stress of Holló, Kremer and Lo Duca (2012).

use crate::math::matrix::Matrix;
use crate::math::moments::{dot, mean, sorted, sum};
use crate::methods::expanding::{self, Rank};

/// Each segment's indicators, over the same periods.
pub type Segments = Vec<Vec<Vec<f64>>>;

/// What the first periods give.
pub struct Start {
    /// Each indicator's values, sorted.
    values: Segments,
    covariance: Matrix,
}

pub struct StressReading {
    pub index: f64,
    /// Each segment's part of the index that perfect correlation would give.
    pub segments: Vec<f64>,
    /// What the actual correlation takes off that.
    pub correlation: f64,
}

/// Each value's rank as a share, with the mean rank for ties. The first `early` are set among those of the start,
/// and later ones among those and the later ones so far.
fn ranks(start: &[f64], values: &[f64], early: usize) -> Vec<f64> {
    let (first, later) = values.split_at(early);
    let so_far = expanding::ranks(&[start, later].concat());
    first
        .iter()
        .map(|value| Rank::among(start, *value))
        .chain(so_far.into_iter().skip(start.len()))
        .map(Rank::mean)
        .collect()
}

/// For each period, each segment's mean rank.
fn stress(start: &Segments, segments: &Segments, early: usize) -> Matrix {
    let ranked = |(start, own): (&Vec<Vec<f64>>, &Vec<Vec<f64>>)| {
        start
            .iter()
            .zip(own)
            .map(|(start, values)| ranks(start, values, early))
            .collect()
    };
    let ranks: Segments = start.iter().zip(segments).map(ranked).collect();
    Matrix::from_fn(segments[0][0].len(), segments.len(), |period, segment| {
        mean(
            &ranks[segment]
                .iter()
                .map(|own| own[period])
                .collect::<Vec<f64>>(),
        )
    })
}

/// A rank's median is a half.
fn around_median(stress: &[f64]) -> Vec<f64> {
    stress.iter().map(|s| s - 0.5).collect()
}

impl Start {
    pub fn of(segments: &Segments) -> Self {
        let periods = segments[0][0].len();
        let values: Segments = segments
            .iter()
            .map(|own| own.iter().cloned().map(sorted).collect())
            .collect();
        let mut covariance = Matrix::zeros(segments.len(), segments.len());
        for s in stress(&values, segments, periods).rows() {
            covariance.add_outer(&around_median(s), 1.0 / periods as f64);
        }
        Self { values, covariance }
    }

    /// For each period, of which the first `early` are those of the start. The `weights` sum to 1.
    pub fn run(
        &self,
        segments: &Segments,
        early: usize,
        weights: &[f64],
        decay: f64,
    ) -> Vec<StressReading> {
        let mut covariance = self.covariance.clone();
        let read = |s: &[f64]| {
            covariance
                .values_mut()
                .iter_mut()
                .for_each(|entry| *entry *= decay);
            covariance.add_outer(&around_median(s), 1.0 - decay);
            let variances = covariance.diagonal();
            let correlation =
                covariance.map(|i, j, entry| entry / (variances[i] * variances[j]).sqrt());
            let weighted: Vec<f64> = weights.iter().zip(s).map(|(w, s)| w * s).collect();
            let index = dot(&weighted, &correlation.apply(&weighted));
            let mean = sum(&weighted);
            StressReading {
                index,
                segments: weighted.iter().map(|part| part * mean).collect(),
                correlation: index - mean * mean,
            }
        };
        stress(&self.values, segments, early)
            .rows()
            .map(read)
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn segments_that_move_as_one_give_the_square_of_their_rank() {
        let values = [3.0, 1.0, 4.0, 2.0, 9.0, 2.5];
        let twins = |values: &[f64]| vec![vec![values.to_vec()]; 2];
        let readings = Start::of(&twins(&values[..4])).run(&twins(&values), 4, &[0.3, 0.7], 0.93);
        for (reading, rank) in readings.iter().zip([0.75, 0.25, 1.0, 0.5, 1.0, 0.5]) {
            assert!(
                (reading.index - rank * rank).abs() < 1e-14 && reading.correlation.abs() < 1e-14
            );
        }
    }
}
