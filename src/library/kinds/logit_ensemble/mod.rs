//! `logit_ensemble`: every combination of predictors as a pooled logit, selected and averaged.

mod fit;
mod select;
mod show;
mod tables;

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use self::fit::EnsembleFit;
use self::select::OfModels;
use self::tables::{Appearance, MemberCoefficient, MemberProbability, MemberScores, PredictorRows};
use super::contributions::{Contributions, Unit};
use super::design::LAG;
use super::outside::{self, Extrapolation, Support};
use super::scores::{MU, Performance, TARGET};
use crate::library::prelude::*;
use crate::library::{Condition, PreCrisis};
use crate::methods::ensemble::{
    Frame, MOST_MODELS, Readings, RowRule, Space, ThresholdRule, Weighting,
};
use crate::methods::evidence::Evidence;
use crate::methods::scoring::RocPoint;

options! {
    /// Fits a pooled logit for every combination of candidates, selects among them, and averages
    /// their probabilities by usefulness.
    pub struct LogitEnsemble {
        #[like(TARGET)]
        target: PreCrisis,
        /// Predictors that are in every model.
        always: Predictors = "[]",
        /// Predictors to combine.
        candidates: Predictors,
        /// How many candidates a model has.
        #[within(Domain::whole(0, 100))]
        choose: RangeInclusive<i32>,
        #[like(LAG)]
        lag: i32,
        /// Which fitted models enter the average.
        select: Condition<OfModels> = "true",
        #[like(MU)]
        mu: f64,
        /// The share of weight that must have inputs for a cell to get a probability.
        #[within(Domain::SHARE)]
        min_coverage: f64 = "0.5",
        /// Where a model's usefulness, which is its weight, is measured.
        weights: Weighting = Weighting::Panel.name(),
        /// Optimised on the averaged probability, the weighted mean of the models' own, or from the share of ones
        /// in the rows of the fit.
        threshold: ThresholdRule = ThresholdRule::Optimal.name(),
        /// Fit all models on the rows where every predictor exists, or each on its own.
        rows: RowRule = RowRule::Common.name(),
        /// All the predictors of one model that joins any selection that is not empty.
        benchmark: Option<Predictors>,
        /// A `mu` for each level of alert, the mildest first.
        #[within(Domain::SHARE)]
        alert_levels: Vec<f64> = "[0.7, 0.6, 0.5]",
        /// For how many of the selected models, the most useful first, their own probabilities are wanted.
        #[within(Domain::whole(1, 1000))]
        members: Option<usize>,
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct EnsembleOutputs {
        /// The crises, their waves and the entities behind the AUROC and the loss, with an interval
        /// for each that respects their clustering.
        #[since("0.3.0")]
        evidence: Rows<Evidence>,
        /// Each lagged predictor behind a probability that is over one standard deviation outside the
        /// range of the fit's rows, with that range.
        #[since("0.3.0")]
        outside: Rows<Extrapolation>,
        /// The weighted mean of the selected models' probabilities, wherever their inputs exist.
        probability: Series,
        /// The probability from which it signals.
        threshold: Series,
        /// 1 where the probability reaches the threshold.
        signal: Series,
        /// The share of the weight whose models have inputs.
        coverage: Series,
        /// How many selected models signal, each at its own threshold.
        votes: Series,
        /// The position of the last of `alert_levels` that signals, or 0.
        alert: Series,
        /// Each model's status, whether it was selected, and its statistics.
        models: Rows<MemberScores>,
        /// Estimates of every fitted model; past 100,000 models, of the selected ones.
        coefficients: Rows<MemberCoefficient>,
        /// For each predictor, how many selected models use it.
        appearance: Rows<Appearance>,
        /// For each predictor, the rows with a target that have it, and those that lack it alone.
        availability: Rows<PredictorRows>,
        /// How many models there are.
        tried: usize,
        /// How many are collinear, separated or not converged.
        failed: usize,
        /// How many were selected.
        selected: usize,
        performance: Performance,
        /// The points of the ROC curve.
        roc: Rows<RocPoint>,
        /// Each model's probability less that at the means, split in proportion to its terms in log odds,
        /// and weighted.
        #[since("0.3.0")]
        contributions: Contributions,
        /// With `members`: each of those models' own probability.
        #[since("0.3.0")]
        members: Option<Rows<MemberProbability>>,
        /// The same, by the model's name.
        leading: Unlisted<Vec<(String, Series)>>,
        /// The predictors that separate the target, in words.
        separating: Unlisted<Option<Text>>,
    }
}

impl Model for LogitEnsemble {
    const NAME: &str = "logit_ensemble";
    const METHOD: Method = Method {
        formula: "p(m) = 1 / (1 + exp(−α − β′x(−lag))); P = Σ w(m) p(m) / Σ w(m); w = usefulness",
        source: "Banque de France working paper 609",
    };
    const BASIS: Basis = Basis::InSample;

    type Fit = EnsembleFit;
    type Outputs = EnsembleOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        if options.members.is_none() {
            plan.omit(&[EnsembleOutputs::KEYS.members]);
        }
        let free = options.candidates.iter().filter(|candidate| {
            options
                .always
                .iter()
                .all(|always| always.label != candidate.label)
        });
        let possible: BTreeSet<_> = free.clone().map(|item| &item.label).collect();
        let certain: BTreeSet<_> = free
            .filter(|item| item.guards.is_empty())
            .map(|item| &item.label)
            .collect();
        let choose = plan.text(Self::KEYS.choose);
        let fewest = *options.choose.start() as usize;
        if fewest > possible.len() {
            let there = match possible.len() {
                1 => "is 1 candidate".to_owned(),
                number => format!("are {number} candidates"),
            };
            let message = format!("`choose` is {choose}, but there {there} besides `always`");
            return Err(Problem::new(Code::InvalidValue, message)
                .help("choose fewer, or add candidates")
                .at(Self::KEYS.choose));
        }
        if fewest == 0 && options.always.is_empty() {
            let message = "with `choose` at 0 and no `always`, a model would have no predictor";
            return Err(Problem::new(Code::InvalidValue, message)
                .help("choose at least 1")
                .at(Self::KEYS.choose));
        }
        if options
            .benchmark
            .as_ref()
            .is_some_and(|benchmark| benchmark.is_empty())
        {
            return Err(
                Problem::new(Code::InvalidValue, "the benchmark has no predictor")
                    .help("list its predictors, or remove it")
                    .at(Self::KEYS.benchmark),
            );
        }
        check_size(certain.len(), &options.choose, choose)
    }

    fn fit(&self, context: &mut Context) -> Result<EnsembleFit, Problem> {
        EnsembleFit::of(self, context).map(|(fit, _)| fit)
    }

    fn apply(&self, fit: &EnsembleFit, context: &mut Context) -> Result<EnsembleOutputs, Problem> {
        let mut lists: Vec<&SeriesList> = vec![&self.always, &self.candidates];
        lists.extend(self.benchmark.as_deref());
        let entities = self.scope.entities();
        let lagged = self.lagged(&with_labels(&fit.members.labels, &lists)?, &entities);
        let frame = Frame::without_target(self.target.frequency(), &lagged, entities);
        let readings = fit.members.ensemble.read(&frame, &fit.blend.optimal);
        Ok(outputs(self, fit, readings, &lagged, &mut context.notices))
    }

    /// Choosing the threshold has already read every model on every cell.
    fn fit_and_apply(
        &self,
        context: &mut Context,
    ) -> Result<(EnsembleFit, EnsembleOutputs), Problem> {
        let (fit, lagged) = EnsembleFit::of(self, context)?;
        let outputs = outputs(
            self,
            &fit,
            fit.blend.readings.clone(),
            &lagged,
            &mut context.notices,
        );
        Ok((fit, outputs))
    }

    fn show(&self, outputs: &EnsembleOutputs, view: &View) -> Presentation {
        show::show(self, outputs, view)
    }
}

impl LogitEnsemble {
    fn lagged(&self, predictors: &[Labelled], entities: &[Entity]) -> Vec<Series> {
        predictors
            .iter()
            .map(|listed| listed.series.restricted(entities).shifted(self.lag))
            .collect()
    }
}

fn outputs(
    model: &LogitEnsemble,
    fit: &EnsembleFit,
    readings: Readings,
    lagged: &[Series],
    notices: &mut Notices,
) -> EnsembleOutputs {
    let Readings {
        probability,
        threshold,
        signal,
        coverage,
        votes,
        alert,
        contributions,
    } = readings;
    let explained = |(term, support): &(usize, Support)| {
        Some((support.label.clone(), contributions.get(*term)?.clone()))
    };
    let members = &fit.members;
    let used = fit
        .supports
        .iter()
        .map(|(term, support)| (support, &lagged[*term]));
    let leading = members.leading(model.members.unwrap_or(0), lagged, &model.scope.entities());
    EnsembleOutputs {
        members: model.members.map(|_| MemberProbability::table(&leading)),
        leading: Unlisted(leading),
        contributions: Contributions {
            terms: fit.supports.iter().filter_map(explained).collect(),
            unit: Unit::Probability,
        },
        evidence: vec![fit.evidence].into(),
        outside: outside::check(&probability, used, notices),
        probability,
        threshold,
        signal,
        coverage,
        votes,
        alert,
        models: members.clone().scores(),
        coefficients: members.clone().coefficients(),
        appearance: members.appearance(),
        availability: members.availability(),
        tried: members.search().space.len(),
        failed: fit.failed,
        selected: members.search().selected().count(),
        performance: fit.performance,
        roc: fit.blend.roc.clone().into(),
        separating: Unlisted(fit.separating.clone()),
    }
}

fn sizes(choose: &RangeInclusive<i32>) -> RangeInclusive<usize> {
    *choose.start() as usize..=*choose.end() as usize
}

/// `written` is `choose` as the spec has it.
fn check_size(
    candidates: usize,
    choose: &RangeInclusive<i32>,
    written: &str,
) -> Result<(), Problem> {
    let models = Space::count(candidates, sizes(choose));
    if models > MOST_MODELS {
        let models = if models == u128::MAX {
            "more than 10^36".to_owned()
        } else {
            grouped(models).into()
        };
        let message = format!(
            "choosing {written} of {} gives {models} models, and the limit is {}",
            count(candidates, "candidate"),
            grouped(MOST_MODELS)
        );
        return Err(Problem::new(Code::LimitExceeded, message)
            .help("choose fewer, or screen the candidates first with `signals`")
            .at(LogitEnsemble::KEYS.choose));
    }
    Ok(())
}
