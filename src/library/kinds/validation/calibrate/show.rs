//! A calibration in the report.

use super::record::{Forecaster, Judged, Span};
use super::{Calibrate, CalibrateOutputs};
use crate::library::prelude::*;

impl Span {
    fn heading(self) -> Text {
        match self {
            Self::Sample => say!("in-sample"),
            Self::Later => say!("calibrate-later"),
        }
    }
}

impl Judged {
    fn name(&self) -> Text {
        match self.forecast {
            Forecaster::Calibrated => say!("calibrate-calibrated"),
            Forecaster::Rival => code(&self.rival).into(),
            Forecaster::Mean => say!("calibrate-mean"),
            Forecaster::LastKnown => say!("calibrate-last-known"),
        }
    }

    fn error(&self) -> f64 {
        if self.log_error.is_nan() {
            self.brier
        } else {
            self.log_error
        }
    }
}

/// On the later periods, if there are any.
fn finding(model: &Calibrate, outputs: &CalibrateOutputs, view: &View) -> Option<Finding> {
    let span = outputs.record.iter().next_back()?.span;
    let record: Vec<Judged> = outputs
        .record
        .iter()
        .filter(|row| row.span == span)
        .collect();
    let (own, others) = record.split_first()?;
    let (when, score) = (span.heading(), code(&model.score.text));
    let mut finding = Finding::new(match *outputs.has_outcomes {
        true => say!(
            "calibrate-brier",
            when,
            score,
            brier = Format::General.of(own.brier)
        ),
        false => say!(
            "calibrate-factor",
            when,
            score,
            factor = Format::General.of(libm::exp(own.log_error)),
            error = Format::General.of(own.log_error)
        ),
    });
    let better = all_of(
        others
            .iter()
            .filter(|other| other.error() <= own.error())
            .map(Judged::name),
    );
    if !better.is_empty() {
        finding.headline += say!("calibrate-no-better", better);
        finding.alert = Some(say!("calibrate-alert", name = code(view.name), better));
    }
    let with_error =
        |other: &Judged| text![other.name(), " (", Format::General.of(other.error()), ")"];
    finding.details.push(say!(
        "calibrate-others",
        others = all_of(others.iter().map(with_error)),
        cells = count(own.cells, "cell")
    ));
    if own.log_bias.abs() > std::f64::consts::LN_2 {
        finding.details.push(say!(
            "calibrate-biased",
            ratio = Format::General.of(libm::exp(own.log_bias))
        ));
    }
    if span == Span::Sample {
        finding.details.push(say!("calibrate-untested"));
    }
    Some(finding)
}

fn reliability(outputs: &CalibrateOutputs) -> Plot {
    let line = |span: Span| {
        let bins = outputs.reliability.iter().filter(|bin| bin.span == span);
        Line::new(
            span.heading(),
            Colour::nth(span as usize),
            bins.map(|bin| (bin.predicted, bin.observed)),
        )
        .stroke(Stroke::Dots)
    };
    let most = outputs
        .reliability
        .iter()
        .map(|bin| bin.predicted)
        .fold(0.0, f64::max);
    let right = Line::new(
        say!("right-on-average"),
        Colour::Grey,
        [(0.0, 0.0), (most, most)],
    )
    .stroke(Stroke::Dashed);
    Plot {
        x_label: say!("predicted-probability"),
        y_label: say!("observed"),
        x_format: Format::Percent(0),
        y_format: Format::Percent(0),
        lines: [right]
            .into_iter()
            .chain(Span::ALL.map(line))
            .filter(|line| !line.points.is_empty())
            .collect(),
        ..Plot::default()
    }
}

pub fn show(model: &Calibrate, outputs: &CalibrateOutputs, view: &View) -> Presentation {
    let keys = CalibrateOutputs::KEYS;
    let mut columns = Listing::of(say!("scores"), outputs.record.iter())
        .words(say!("periods"), |row| row.span.heading())
        .words(say!("forecast"), Judged::name)
        .figures(say!("cells"), |row| grouped(row.cells))
        .numbers(say!("brier-score"), Format::General, |row| row.brier);
    if !*outputs.has_outcomes {
        columns = columns
            .numbers(say!("calibrate-log-error"), Format::Decimals(2), |row| {
                row.log_error
            })
            .numbers(say!("calibrate-log-bias"), Format::Decimals(2), |row| {
                row.log_bias
            });
    }
    let record = columns
        .marking(|row| row.forecast == Forecaster::Calibrated)
        .listing()
        .source(view.table_name(keys.record));
    let curve = Plot {
        x_label: code(&model.score.text).into(),
        y_format: Format::Percent(0),
        lines: vec![Line::new(
            "",
            Colour::Blue,
            outputs
                .curve
                .iter()
                .map(|knot| (knot.score, knot.probability)),
        )],
        ..Plot::default()
    };
    let curve = Figure::new(
        say!("calibrate-curve"),
        say!("probability"),
        [curve.including_zero()],
    )
    .source(view.table_name(keys.curve));
    let reliability = Figure::new(
        say!("calibrate-reliability"),
        say!("calibrate-bins"),
        [reliability(outputs)],
    )
    .source(view.table_name(keys.reliability));
    let blocks = vec![
        record.into(),
        Block::Row(vec![curve.into(), reliability.into()]),
    ];
    Presentation::new(say!("calibration"), finding(model, outputs, view), blocks)
}
