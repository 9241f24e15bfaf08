//! Whether one series leads another: Granger's test, and coherence and phase by frequency.

use std::f64::consts::PI;

use crate::math::least_squares::LeastSquares;
use crate::math::matrix::Matrix;
use crate::math::moments::{centred, dot, vary};
use crate::math::student::fisher_tail;

/// Why there is no F statistic.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Untested {
    TooShort,
    ConstantEffect,
    ConstantCause,
    Collinear,
    /// Nothing is left to explain, so F would divide by rounding error.
    PerfectFit,
}

/// The F statistic and p-value for the lags of the cause, given a constant and the effect's own lags.
///
/// Each window has the effect and the cause over `lags + 1` periods.
pub fn granger(windows: &[(&[f64], &[f64])], lags: usize) -> Result<(f64, f64), Untested> {
    let freedom = windows
        .len()
        .checked_sub(2 * lags + 1)
        .filter(|freedom| *freedom > 0)
        .ok_or(Untested::TooShort)?;
    let effect_at = |k: usize| {
        windows
            .iter()
            .map(|(effect, _)| effect[k])
            .collect::<Vec<f64>>()
    };
    let cause_at = |k: usize| {
        windows
            .iter()
            .map(|(_, cause)| cause[k])
            .collect::<Vec<f64>>()
    };
    let columns: Vec<Vec<f64>> = (0..lags)
        .map(effect_at)
        .chain((0..lags).map(cause_at))
        .chain([effect_at(lags)])
        .collect();
    match columns.iter().position(|column| !vary(column)) {
        Some(position) if (lags..2 * lags).contains(&position) => {
            return Err(Untested::ConstantCause);
        }
        Some(_) => return Err(Untested::ConstantEffect),
        None => {}
    }
    let data = Matrix::from_rows(&columns).map_rows(centred);
    let products = data.times_transposed(&data);
    let regressors: Vec<usize> = (0..2 * lags).collect();
    let outcome = 2 * lags;
    let mut regression = LeastSquares::default();
    if !regression.refit(&products, &regressors, outcome, 1e-14) {
        return Err(Untested::Collinear);
    }
    let unexplained = regression.residual_norm() * regression.residual_norm();
    if unexplained <= 1e-12 * products[(outcome, outcome)] {
        return Err(Untested::PerfectFit);
    }
    // The cause's lags come last, so their effects hold what they explain beyond the effect's own lags.
    let of_cause = &regression.effects()[lags..];
    let f = dot(of_cause, of_cause) / lags as f64 / (unexplained / freedom as f64);
    Ok((f, fisher_tail(f, lags as f64, freedom as f64)))
}

/// At one frequency.
#[derive(Clone, Copy, Debug)]
pub struct Comovement {
    /// In radians for each period.
    pub frequency: f64,
    /// Squared.
    pub coherence: f64,
    /// Positive when the first series leads.
    pub phase: f64,
}

/// From Bartlett's window over `lags`, at twice as many frequencies up to pi.
pub fn cross_spectrum(first: &[f64], second: &[f64], lags: usize) -> Vec<Comovement> {
    let first = centred(first);
    let second = centred(second);
    // Lag 0 has half its weight, since it is counted on both sides.
    let bartlett = |lag: usize| {
        if lag == 0 {
            0.5
        } else {
            1.0 - lag as f64 / (lags + 1) as f64
        }
    };
    let covariances = |early: &[f64], late: &[f64]| -> Vec<f64> {
        (0..=lags)
            .map(|lag| dot(early, &late[lag..]) * bartlett(lag))
            .collect()
    };
    let own_first = covariances(&first, &first);
    let own_second = covariances(&second, &second);
    let ahead = covariances(&first, &second);
    let behind = covariances(&second, &first);
    let at = |step: usize| {
        let frequency = PI * step as f64 / (2 * lags) as f64;
        let (sines, cosines): (Vec<f64>, Vec<f64>) = (0..=lags)
            .map(|lag| libm::sincos(frequency * lag as f64))
            .unzip();
        let cospectrum = dot(&ahead, &cosines) + dot(&behind, &cosines);
        let quadrature = dot(&ahead, &sines) - dot(&behind, &sines);
        let coherence = (cospectrum * cospectrum + quadrature * quadrature)
            / (4.0 * dot(&own_first, &cosines) * dot(&own_second, &cosines));
        Comovement {
            frequency,
            coherence: coherence.clamp(0.0, 1.0),
            phase: libm::atan2(quadrature, cospectrum),
        }
    };
    (1..=2 * lags).map(at).collect()
}

/// The coherence that unrelated series exceed one time in twenty.
pub fn significant_coherence(periods: usize, lags: usize) -> f64 {
    1.0 - libm::pow(0.05, 1.0 / (1.5 * periods as f64 / (lags + 1) as f64 - 1.0))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::random::Seed;

    #[test]
    fn granger_matches_statsmodels() {
        let effect = [1.0, 3.0, 2.0, 5.0, 4.0, 9.0, 7.0, 6.0, 8.0, 3.0];
        let cause = [2.0, 1.0, 4.0, 4.0, 7.0, 6.0, 6.0, 9.0, 1.0, 5.0];
        let (f, p) = granger(
            &effect.windows(3).zip(cause.windows(3)).collect::<Vec<_>>(),
            2,
        )
        .unwrap();
        assert!((f - 7.7092287).abs() < 1e-6 && (p - 0.0657358070).abs() < 1e-9);
    }

    #[test]
    fn a_known_lead_and_coherence_are_recovered() {
        let mut random = Seed::new(1, "lead").stream(0);
        let first: Vec<f64> = (0..40_002).map(|_| random.normal()).collect();
        let second: Vec<f64> = first[..40_000]
            .iter()
            .map(|value| value + random.normal())
            .collect();
        for found in &cross_spectrum(&first[2..], &second, 100)[30..80] {
            assert!(
                (found.phase / found.frequency - 2.0).abs() < 0.25
                    && (found.coherence - 0.5).abs() < 0.1,
                "{found:?}"
            );
        }
    }
}
