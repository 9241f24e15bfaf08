//! `calibrate`: from a score that ranks well to a probability whose level can be used.

mod record;
mod show;

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use self::record::{Judged, Reliability, Row};
use crate::library::prelude::*;
use crate::math::moments::{correlation, mean, vary};
use crate::methods::validation::calibration::{Curve, separates};
use crate::panel::exact;

const FEWEST_CELLS: usize = 10;

choices! {
    pub enum Shaping {
        Isotonic = "isotonic",
        Logistic = "logistic",
    }
}

options! {
    /// Maps a score to the mean of a target, by one curve for all entities. It is fitted on `sample`, applied to every
    /// period, and judged on the periods that follow.
    pub struct Calibrate {
        /// Higher means riskier, so a distance to default needs a minus.
        score: Predictor,
        /// Outcomes of 0 and 1, or probabilities such as those that CDS spreads imply.
        target: Target,
        /// `isotonic` only asks that the curve never falls. It is straight between its points, and flat outside them.
        method: Shaping = Shaping::Isotonic.name(),
        /// Other probabilities to judge on the same cells, such as the raw model's.
        rivals: Predictors = "[]",
    }
}

row! {
    pub struct Knot {
        score: f64,
        probability: f64,
    }
}

outputs! {
    #[since("0.5.0")]
    pub struct CalibrateOutputs {
        /// The curve at each score.
        probability: Series,
        /// Its mean squared error on the cells of the fit.
        brier: f64,
        /// The points of an isotonic curve, or 21 of a logistic one, over the scores of the fit.
        curve: Rows<Knot>,
        /// In the sample and later, the errors of the probability, of each rival and of a forecast without a model.
        record: Rows<Judged>,
        /// Likewise, the mean probability and the mean target in each tenth of the cells.
        reliability: Rows<Reliability>,
        has_outcomes: Unlisted<bool>,
    }
}

pub struct CalibrateFit {
    curve: Curve,
    /// The least and the greatest score.
    support: RangeInclusive<f64>,
    /// The first and the last period.
    periods: RangeInclusive<i32>,
    /// Whether the target is only ever 0 or 1.
    has_outcomes: bool,
    mean: f64,
    /// Each entity's last target.
    last_known: BTreeMap<Entity, f64>,
}

impl CalibrateFit {
    fn knots(&self) -> Rows<Knot> {
        let (low, high) = (*self.support.start(), *self.support.end());
        let scores: Vec<f64> = match &self.curve {
            Curve::Knots(knots) => knots.iter().map(|(score, _)| *score).collect(),
            Curve::Logistic { .. } => (0..=20)
                .map(|step| low + (high - low) * f64::from(step) / 20.0)
                .collect(),
        };
        scores
            .into_iter()
            .map(|score| Knot {
                score,
                probability: self.curve.at(score),
            })
            .collect()
    }
}

/// Fails unless each cell lies from 0 to 1.
fn check_shares(series: &Series, text: &str, key: Key) -> Result<(), Problem> {
    let Some((entity, period, value)) = series
        .cells()
        .find(|(.., value)| !(0.0..=1.0).contains(value))
    else {
        return Ok(());
    };
    let message = format!(
        "`{key}` must be from 0 to 1, but {} is {} at {}",
        code(text),
        exact(value),
        entity.at(period)
    );
    Err(Problem::new(Code::OutOfDomain, message)
        .help("write probabilities as decimals, not as percentages or spreads")
        .at(key))
}

impl Calibrate {
    /// The cells that have both a score and a target.
    fn rows(&self, periods: &RangeInclusive<i32>) -> Result<Vec<Row>, Problem> {
        let entities = self.scope.entities();
        check_shares(
            &self.target.restricted(&entities),
            &self.target.text,
            Self::KEYS.target,
        )?;
        let mut rows = Vec::new();
        for entity in entities {
            for (period, target) in self.target.track(&entity).within(periods.clone()).cells() {
                rows.extend(self.score.track(&entity).get(period).map(|score| Row {
                    entity: entity.clone(),
                    period,
                    score,
                    target,
                }));
            }
        }
        Ok(rows)
    }

    fn curve(
        &self,
        rows: &[Row],
        notices: &mut Notices,
    ) -> Result<(Curve, RangeInclusive<f64>), Problem> {
        let mut pairs: Vec<(f64, f64)> = rows.iter().map(|row| (row.score, row.target)).collect();
        pairs.sort_by(|one, other| one.0.total_cmp(&other.0).then(one.1.total_cmp(&other.1)));
        let (scores, targets): (Vec<f64>, Vec<f64>) = pairs.iter().copied().unzip();
        let hint = "check `sample`, and that the score and the target overlap";
        if pairs.len() < FEWEST_CELLS {
            let message = format!(
                "the score and the target share {}, and a curve needs {FEWEST_CELLS}",
                count(pairs.len(), "cell")
            );
            return Err(Problem::new(Code::InsufficientData, message)
                .help(hint)
                .at(Self::KEYS.target));
        }
        for (input, values) in [(&*self.target, &targets), (&*self.score, &scores)] {
            if !vary(values) {
                let message = format!(
                    "{} is {} in every cell of the fit",
                    code(&input.text),
                    exact(values[0])
                );
                return Err(Problem::new(Code::InsufficientData, message)
                    .help(hint)
                    .at(input.key));
            }
        }
        let curve = match self.method {
            Shaping::Isotonic => {
                if correlation(&scores, &targets) < 0.0 {
                    notices.warn(say!("calibrate-falls", score = code(&self.score.text)));
                }
                Curve::isotonic(&pairs)
            }
            Shaping::Logistic => (!separates(&pairs))
                .then(|| Curve::logistic(&pairs))
                .flatten()
                .ok_or_else(|| {
                    let message = format!(
                        "{} separates the outcomes, so no logistic curve fits best",
                        code(&self.score.text)
                    );
                    Problem::new(Code::Separation, message)
                        .help("write `method: isotonic`")
                        .at(Self::KEYS.score)
                })?,
        };
        Ok((curve, scores[0]..=scores[scores.len() - 1]))
    }
}

impl Model for Calibrate {
    const NAME: &str = "calibrate";
    const METHOD: Method = Method {
        formula: "p = f(s), f′ ≥ 0, min Σ (y − p)²; p = 1 / (1 + exp(−a − b s))",
        source: "Ayer, Brunk, Ewing, Reid and Silverman (1955); Papke and Wooldridge (1996)",
    };
    const BASIS: Basis = Basis::InSample;

    type Fit = CalibrateFit;
    type Outputs = CalibrateOutputs;

    fn fit(&self, context: &mut Context) -> Result<CalibrateFit, Problem> {
        let rows = self.rows(&self.scope.sample(self.target.frequency()))?;
        let (curve, support) = self.curve(&rows, &mut context.notices)?;
        let periods = || rows.iter().map(|row| row.period);
        let targets: Vec<f64> = rows.iter().map(|row| row.target).collect();
        Ok(CalibrateFit {
            curve,
            support,
            periods: periods().min().unwrap_or(0)..=periods().max().unwrap_or(0),
            has_outcomes: targets
                .iter()
                .all(|target| *target == 0.0 || *target == 1.0),
            mean: mean(&targets),
            last_known: rows
                .iter()
                .map(|row| (row.entity.clone(), row.target))
                .collect(),
        })
    }

    fn apply(
        &self,
        fit: &CalibrateFit,
        context: &mut Context,
    ) -> Result<CalibrateOutputs, Problem> {
        let entities = self.scope.entities();
        for rival in self.rivals.iter() {
            check_shares(
                &rival.series.restricted(&entities),
                &rival.label,
                Self::KEYS.rivals,
            )?;
        }
        let scores = self.score.restricted(&entities);
        let outside = scores
            .cells()
            .filter(|(.., score)| !fit.support.contains(score))
            .count();
        if outside > 0 {
            context.notices.note(say!(
                "calibrate-outside",
                outside = grouped(outside),
                all = grouped(scores.cell_count())
            ));
        }
        let rows = self.rows(&(*fit.periods.start()..=i32::MAX))?;
        let (fitted, later): (Vec<Row>, Vec<Row>) = rows
            .into_iter()
            .partition(|row| fit.periods.contains(&row.period));
        let squares: Vec<f64> = fitted
            .iter()
            .map(|row| fit.curve.at(row.score) - row.target)
            .map(|error| error * error)
            .collect();
        let (record, reliability) = record::of(self, fit, [&fitted, &later]);
        Ok(CalibrateOutputs {
            probability: scores.map_values(|score| fit.curve.at(score)),
            brier: mean(&squares),
            curve: fit.knots(),
            record,
            reliability,
            has_outcomes: Unlisted(fit.has_outcomes),
        })
    }

    fn show(&self, outputs: &CalibrateOutputs, view: &View) -> Presentation {
        show::show(self, outputs, view)
    }
}
