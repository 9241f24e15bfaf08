//! `compare`: several scores against one target, on the cells that all of them have.

mod show;

use std::sync::Arc;

use super::{evidence, scores};
use crate::library::prelude::*;
use crate::math::normal::two_sided_p;
use crate::methods::comparison::{Bin, Placements, brier, calibration};
use crate::methods::evaluation::{Observations, percentile_interval};
use crate::methods::evidence::Evidence;
use crate::methods::scoring::{RocPoint, roc};

const BINS: usize = 10;

options! {
    /// Scores several series against one target on the cells that all of them have, and tests the
    /// difference of each pair. Higher must mean riskier.
    pub struct Compare {
        /// 1 in pre-crisis periods and 0 in calm ones, as `precrisis` gives.
        target: Target,
        /// Probabilities, or any indicators.
        scores: Predictors,
        /// The coverage of the intervals.
        #[within(Domain::SHARE.exclusive())]
        level: f64 = "0.95",
        /// How often entities are resampled.
        #[within(Domain::whole(20, 1_000_000))]
        draws: usize = "2000",
    }
}

row! {
    pub struct ScoreRow {
        score: Arc<str>,
        auroc: f64,
        /// The mean squared error, for a score that lies from 0 to 1.
        brier: f64,
        auroc_low: f64,
        auroc_high: f64,
        /// `in sample`, `partly in sample`, `held out`, `real time` or `no fit`.
        earned: Earned,
    }
}

row! {
    pub struct PairRow {
        first: Arc<str>,
        second: Arc<str>,
        /// The first's AUROC less the second's.
        difference: f64,
        delong_z: f64,
        /// Two-sided. It takes periods as independent, so it is too small.
        delong_p: f64,
        /// The ends of the difference's interval when whole entities are resampled.
        low: f64,
        high: f64,
    }
}

row_of! {
    Bin as bin {
        cells = bin.cells,
        /// Their mean probability.
        predicted = bin.predicted,
        /// The share of them in which the target is 1.
        observed = bin.observed,
    }
}

row! {
    pub struct CalibrationRow {
        score: Arc<str>,
        bin: Bin,
    }
}

row! {
    pub struct RocRow {
        score: Arc<str>,
        point: RocPoint,
    }
}

outputs! {
    #[since("0.3.0")]
    pub struct CompareOutputs {
        /// Each score's AUROC, and on what it was earned.
        scores: Rows<ScoreRow>,
        /// Each pair's difference.
        pairs: Rows<PairRow>,
        /// The points of each ROC curve.
        roc: Rows<RocRow>,
        /// For probabilities: tenths of the cells, from the lowest probabilities up.
        calibration: Rows<CalibrationRow>,
        /// The cells that have the target and every score.
        observations: usize,
        /// The pre-crisis cells among them.
        positives: usize,
        /// The crises behind them.
        extent: Unlisted<Evidence>,
    }
}

/// One score on the common cells.
struct Rival {
    label: Arc<str>,
    rows: Observations,
    evidence: Evidence,
    placements: Placements,
    /// The AUROC in each draw of entities.
    resampled: Vec<f64>,
}

impl Rival {
    fn is_probability(&self) -> bool {
        self.rows
            .pairs()
            .all(|(_, score)| (0.0..=1.0).contains(&score))
    }
}

impl Model for Compare {
    const NAME: &str = "compare";
    const METHOD: Method = Method {
        formula: "z = (AUROC 1 − AUROC 2) / its standard error; Brier = mean (p − y)²",
        source: "DeLong, DeLong and Clarke-Pearson (1988)",
    };
    const BASIS: Basis = Basis::InSample;

    without_fit!();
    type Outputs = CompareOutputs;

    fn plan(options: &Planned<Self>, _: &mut Plan) -> Result<(), Problem> {
        if options.scores.len() < 2 {
            return Err(
                Problem::new(Code::InvalidValue, "a comparison needs two scores")
                    .help("list another, or score this one with `evaluate`")
                    .at(Self::KEYS.scores),
            );
        }
        Ok(())
    }

    fn apply(&self, (): &(), context: &mut Context) -> Result<CompareOutputs, Problem> {
        let rivals = self.rivals(context)?;
        let mut scores = Vec::new();
        let mut pairs = Vec::new();
        let mut curves = Vec::new();
        let mut bins = Vec::new();
        for (position, rival) in rivals.iter().enumerate() {
            let score = || rival.label.clone();
            scores.push(ScoreRow {
                score: score(),
                auroc: rival.evidence.auroc.value,
                brier: if rival.is_probability() {
                    brier(rival.rows.pairs())
                } else {
                    f64::NAN
                },
                auroc_low: rival.evidence.auroc.low,
                auroc_high: rival.evidence.auroc.high,
                earned: context
                    .grounds
                    .of_item(Self::KEYS.scores, &rival.label)
                    .earned(rival.rows.periods()),
            });
            pairs.extend(
                rivals[position + 1..]
                    .iter()
                    .map(|other| self.pair(rival, other)),
            );
            curves.extend(roc(rival.rows.pairs()).into_iter().map(|point| RocRow {
                score: score(),
                point,
            }));
            if rival.is_probability() {
                bins.extend(
                    calibration(rival.rows.pairs(), BINS)
                        .into_iter()
                        .map(|bin| CalibrationRow {
                            score: score(),
                            bin,
                        }),
                );
            }
        }
        let counted = rivals[0].rows.confusion(f64::INFINITY);
        Ok(CompareOutputs {
            scores: scores.into(),
            pairs: pairs.into(),
            roc: curves.into(),
            calibration: bins.into(),
            observations: counted.observations(),
            positives: counted.positives,
            extent: Unlisted(rivals[0].evidence),
        })
    }

    fn show(&self, outputs: &CompareOutputs, view: &View) -> Presentation {
        show::show(self, outputs, view)
    }
}

impl Compare {
    fn rivals(&self, context: &mut Context) -> Result<Vec<Rival>, Problem> {
        let target = self.target.binary()?;
        let entities = self.scope.entities();
        let sample = self.scope.sample(target.frequency());
        let listed = scores::distinct(&self.scores, &[], &mut context.notices);
        let mut all: Vec<Observations> = listed
            .iter()
            .map(|listed| Observations::new(target, &listed.series, &entities, &sample))
            .collect();
        let most = all.iter().map(|rows| rows.rows.len()).max().unwrap_or(0);
        for rows in &mut all {
            let has = |Labelled { series, .. }: &Labelled, entity: usize, period: i32| {
                series.track(&entities[entity]).get(period).is_some()
            };
            rows.rows.retain(|row| {
                listed
                    .iter()
                    .all(|listed| has(listed, row.entity, row.period))
            });
        }
        let counted = all
            .first()
            .map(|rows| rows.confusion(f64::INFINITY))
            .unwrap_or_default();
        let hint = "check `sample`, and that the scores overlap";
        scores::check_both_kinds(
            &self.target,
            counted.observations(),
            counted.positives,
            hint,
        )?;
        if counted.observations() < most {
            context.notices.note(say!(
                "compare-scores-compared-all",
                cells = count(counted.observations(), "cell"),
                most = grouped(most)
            ));
        }
        let task = context.task("scores", all.len());
        let rival = |(listed, rows): (&Labelled, Observations)| {
            let resampled = rows.resampled_aurocs(self.draws, context.seed);
            let mut evidence =
                Evidence::of(&rows, &rows.signalling(f64::INFINITY), 0.5, self.level);
            evidence::widen(
                &mut evidence.auroc,
                percentile_interval(resampled.clone(), self.level),
            );
            task.advance(1);
            Rival {
                label: listed.label.clone(),
                evidence,
                placements: Placements::of(rows.pairs()),
                resampled,
                rows,
            }
        };
        Ok(listed.iter().zip(all).map(rival).collect())
    }

    fn pair(&self, first: &Rival, second: &Rival) -> PairRow {
        let delong_z = first.placements.delong_z(&second.placements);
        let differences = first
            .resampled
            .iter()
            .zip(&second.resampled)
            .map(|(first, second)| first - second);
        let (low, high) =
            percentile_interval(differences.collect(), self.level).unwrap_or((f64::NAN, f64::NAN));
        PairRow {
            first: first.label.clone(),
            second: second.label.clone(),
            difference: first.evidence.auroc.value - second.evidence.auroc.value,
            delong_z,
            delong_p: if delong_z.is_nan() {
                f64::NAN
            } else {
                two_sided_p(delong_z)
            },
            low,
            high,
        }
    }
}
