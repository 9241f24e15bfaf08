//! How near the calibrated probabilities and their rivals came to the target.

use std::sync::Arc;

use super::{Calibrate, CalibrateFit};
use crate::library::prelude::*;
use crate::math::moments::mean;

/// In a logarithm, a smaller probability counts as this.
const FLOOR: f64 = 1e-12;
const BINS: usize = 10;

/// A cell that has both a score and a target.
pub struct Row {
    pub entity: Entity,
    pub period: i32,
    pub score: f64,
    pub target: f64,
}

choices! {
    pub enum Span {
        Sample = "sample",
        Later = "later",
    }
}

choices! {
    pub enum Forecaster {
        Calibrated = "calibrated",
        Rival = "rival",
        Mean = "mean",
        LastKnown = "last_known",
    }
}

row! {
    pub struct Judged {
        /// `sample` or `later`.
        span: Span,
        /// `calibrated`, `rival`, the `mean` of the fit's targets or, later and for a target that is a probability, each entity's `last_known`.
        forecast: Forecaster,
        rival: Arc<str>,
        /// Those that every forecast has.
        cells: usize,
        brier: f64,
        /// The root mean square of ln(forecast / target), for a target that is a probability. Below 1e-12, either counts as that.
        log_error: f64,
        /// Its mean.
        log_bias: f64,
    }
}

row! {
    pub struct Reliability {
        span: Span,
        cells: usize,
        predicted: f64,
        observed: f64,
    }
}

fn record(model: &Calibrate, fit: &CalibrateFit, span: Span, rows: &[Row]) -> Vec<Judged> {
    let each = |forecast: &dyn Fn(&Row) -> f64| rows.iter().map(forecast).collect::<Vec<f64>>();
    let mut all = vec![(
        Forecaster::Calibrated,
        Arc::from(""),
        each(&|row| fit.curve.at(row.score)),
    )];
    for Labelled { label, series } in model.rivals.iter() {
        all.push((
            Forecaster::Rival,
            label.clone(),
            each(&|row| series.track(&row.entity).at(row.period)),
        ));
    }
    all.push((Forecaster::Mean, "".into(), each(&|_| fit.mean)));
    if span == Span::Later && !fit.has_outcomes {
        all.push((
            Forecaster::LastKnown,
            "".into(),
            each(&|row| fit.last_known.get(&row.entity).copied().unwrap_or(f64::NAN)),
        ));
    }
    let shared: Vec<usize> = (0..rows.len())
        .filter(|at| all.iter().all(|(.., values)| !values[*at].is_nan()))
        .collect();
    let judged = |(forecast, rival, values): (Forecaster, Arc<str>, Vec<f64>)| {
        let errors = |error: fn(f64, f64) -> f64| {
            shared
                .iter()
                .map(|at| error(values[*at], rows[*at].target))
                .collect::<Vec<f64>>()
        };
        let mean_square = |errors: &[f64]| {
            mean(
                &errors
                    .iter()
                    .map(|error| error * error)
                    .collect::<Vec<f64>>(),
            )
        };
        let in_logs = match fit.has_outcomes {
            true => vec![f64::NAN],
            false => errors(|forecast, target| libm::log(forecast.max(FLOOR) / target.max(FLOOR))),
        };
        Judged {
            span,
            forecast,
            rival,
            cells: shared.len(),
            brier: mean_square(&errors(|forecast, target| forecast - target)),
            log_error: mean_square(&in_logs).sqrt(),
            log_bias: mean(&in_logs),
        }
    };
    all.into_iter()
        .filter(|_| !shared.is_empty())
        .map(judged)
        .collect()
}

/// Equal probabilities stay in one bin.
fn reliability(fit: &CalibrateFit, span: Span, rows: &[Row]) -> Vec<Reliability> {
    let mut pairs: Vec<(f64, f64)> = rows
        .iter()
        .map(|row| (fit.curve.at(row.score), row.target))
        .collect();
    pairs.sort_by(|one, other| one.0.total_cmp(&other.0));
    let bin_of = |(own, _): &(f64, f64)| {
        pairs.partition_point(|(other, _)| other < own) * BINS / pairs.len()
    };
    let bin = |cells: &[(f64, f64)]| {
        let (predicted, observed): (Vec<f64>, Vec<f64>) = cells.iter().copied().unzip();
        Reliability {
            span,
            cells: cells.len(),
            predicted: mean(&predicted),
            observed: mean(&observed),
        }
    };
    pairs
        .chunk_by(|one, next| bin_of(one) == bin_of(next))
        .map(bin)
        .collect()
}

/// From the rows of each [`Span`].
pub fn of(
    model: &Calibrate,
    fit: &CalibrateFit,
    rows: [&[Row]; 2],
) -> (Rows<Judged>, Rows<Reliability>) {
    let spans = || Span::ALL.into_iter().zip(rows);
    (
        spans()
            .flat_map(|(span, rows)| record(model, fit, span, rows))
            .collect(),
        spans()
            .flat_map(|(span, rows)| reliability(fit, span, rows))
            .collect(),
    )
}
