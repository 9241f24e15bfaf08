//! `local_projection`: the path of a series after a shock, from a regression for each horizon.

use super::terms::{self, EFFECTS, ERRORS, Effects, ErrorKind, Estimator, Group, HAC_LAGS, Terms};
use super::{BAND, Estimate, SIGNIFICANT, response_plot};
use crate::library::kinds::scores;
use crate::library::prelude::*;
use crate::math::student::Student;
use crate::methods::regression::linear::Fit;
use crate::report::MOST_ROWS;

options! {
    /// For each h from 0, regresses target(t + h) − target(t − 1) on the shock and the controls at t. `sample` chooses
    /// the periods t, so an outcome may lie after it.
    pub struct LocalProjection {
        /// A level, such as 100 times the logarithm of output.
        target: Target,
        /// The series to which it responds.
        shock: Predictor,
        /// What else was known at t, such as lags of the target's change.
        controls: Predictors = "[]",
        /// The last h.
        #[within(Domain::whole(0, 1000))]
        horizon: usize,
        #[like(EFFECTS)]
        effects: Effects,
        #[like(ERRORS)]
        errors: ErrorKind,
        #[like(HAC_LAGS)]
        hac_lags: Option<usize>,
    }
}

row! {
    pub struct Response {
        /// Blank, unless `effects` is `separate`.
        entity: Entity,
        horizon: usize,
        figures: Estimate,
        observations: usize,
        /// With `high`, it bounds 90%.
        low: f64,
        high: f64,
    }
}

outputs! {
    #[since("0.5.0")]
    pub struct LocalProjectionOutputs {
        /// The shock's slope at each horizon.
        responses: Rows<Response>,
    }
}

impl LocalProjection {
    fn estimator(&self) -> Estimator {
        Estimator {
            effects: self.effects,
            errors: self.errors,
            hac_lags: self.hac_lags,
        }
    }

    fn at(
        &self,
        horizon: usize,
        regressors: &[Labelled],
        units: &[Entity],
        notices: &mut Notices,
    ) -> Result<Vec<Response>, Problem> {
        let frequency = self.target.frequency();
        let change = |track: &Track| {
            track
                .shifted(frequency, -(horizon as i32))
                .zip(&track.shifted(frequency, 1), crate::math::rounding::less)
        };
        let terms = Terms {
            target: &self.target.text,
            outcome: &self.target.map(change),
            regressors,
            weights: None,
            lead_in: 0,
            units,
            scope: &self.scope,
            estimator: self.estimator(),
            option: Self::KEYS.shock,
        };
        let response = |group: &Group, fit: &Fit| {
            let errors = terms.estimator.errors(&group.sample);
            let of_shock: Vec<f64> = (0..regressors.len())
                .map(|term| f64::from(term == 0))
                .collect();
            let figures = Estimate::new(
                fit.slopes[0],
                fit.standard_error(&of_shock, errors),
                fit.freedom(errors),
            );
            let [low, high] = BAND.map(|level| {
                figures.estimate
                    + Student(fit.freedom(errors) as f64).quantile(level) * figures.std_error
            });
            Response {
                entity: group.entity.clone(),
                horizon,
                figures,
                observations: group.sample.outcome.len(),
                low,
                high,
            }
        };
        terms.each(&terms.groups(notices)?, notices, response)
    }

    fn sentence(&self, responses: &[Response], view: &View) -> Text {
        let (shock, target, whose) = (
            code(&self.shock.text),
            code(&self.target.text),
            view.style.whose(&responses[0].entity),
        );
        let is_clear = |row: &&Response| row.figures.p_value < SIGNIFICANT;
        let Some(peak) = responses.iter().filter(is_clear).max_by(|a, b| {
            a.figures
                .estimate
                .abs()
                .total_cmp(&b.figures.estimate.abs())
        }) else {
            return say!("local-no-response", shock, target, whose);
        };
        let [effect, low, high] =
            [peak.figures.estimate, peak.low, peak.high].map(|value| Format::General.of(value));
        let after = count(peak.horizon, self.target.frequency().unit());
        say!(
            "local-peak",
            shock,
            target,
            whose,
            effect,
            after,
            low,
            high,
            clear = responses.iter().filter(is_clear).count(),
            all = responses.len()
        )
    }
}

impl Model for LocalProjection {
    const NAME: &str = "local_projection";
    const METHOD: Method = Method {
        formula: "y(t + h) − y(t − 1) = effects + β(h) shock(t) + γ(h)′controls(t) + e(t + h)",
        source: "Jordà (2005)",
    };
    const BASIS: Basis = Basis::InSample;
    const TAKES_KEYS: bool = true;

    type Fit = Rows<Response>;
    type Outputs = LocalProjectionOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        Estimator::plan(options.effects, options.errors, &options.target, plan)
    }

    fn fit(&self, context: &mut Context) -> Result<Rows<Response>, Problem> {
        let shock = vec![Labelled {
            label: self.shock.text.clone(),
            series: Series::clone(&self.shock),
        }];
        let controls = scores::distinct(&self.controls, &shock, &mut context.notices);
        let regressors = [shock, controls].concat();
        let units = terms::units(
            &self.target,
            regressors.iter().map(|listed| &listed.series),
            &self.scope,
        );
        let mut responses = self.at(0, &regressors, &units, &mut context.notices)?;
        let first = responses.len();
        let mut troubles = Troubles::default();
        for horizon in 1..=self.horizon {
            let later = self.at(horizon, &regressors, &units, &mut Notices::default());
            responses.extend(later.map_err(|problem| Problem {
                message: format!("at horizon {horizon}, {}", problem.message),
                ..problem
            })?);
        }
        let reached: std::collections::BTreeSet<&Entity> = responses
            .iter()
            .filter(|row| row.horizon == self.horizon)
            .map(|row| &row.entity)
            .collect();
        for row in responses[..first]
            .iter()
            .filter(|row| !reached.contains(&row.entity))
        {
            troubles.warn(say!("local-ends-early"), &row.entity, None);
        }
        troubles.tell(&mut context.notices);
        responses.sort_by(|a, b| a.entity.cmp(&b.entity));
        Ok(responses.into())
    }

    fn apply(
        &self,
        fit: &Rows<Response>,
        _: &mut Context,
    ) -> Result<LocalProjectionOutputs, Problem> {
        Ok(LocalProjectionOutputs {
            responses: fit.clone(),
        })
    }

    fn show(&self, outputs: &LocalProjectionOutputs, view: &View) -> Presentation {
        let all: Vec<Response> = outputs.responses.iter().collect();
        let mut units: Vec<&[Response]> = all.chunk_by(|a, b| a.entity == b.entity).collect();
        units.sort_by_key(|own| view.style.rank(&own[0].entity));
        let mut finding = Finding::new(self.sentence(units[0], view));
        finding.details.push(say!("local-not-causal"));
        if self.horizon > 0 && matches!(self.errors, ErrorKind::Classic | ErrorKind::Robust) {
            finding.details.push(say!("local-overlap"));
        }
        let plot = |own: &&[Response]| {
            response_plot(
                view.style.name(&own[0].entity),
                self.target.frequency(),
                own.iter()
                    .map(|row| [row.figures.estimate, row.low, row.high]),
            )
        };
        let table = view.table_name(LocalProjectionOutputs::KEYS.responses);
        let figure = Figure::new(
            say!(
                "local-figure",
                shock = code(&self.shock.text),
                target = code(&self.target.text)
            ),
            "",
            units.iter().map(plot),
        )
        .source(table.clone());
        let listing = Listing::of(
            say!("coefficients"),
            units.iter().copied().flatten().take(MOST_ROWS),
        )
        .words(say!("horizon"), |row| {
            text![row.horizon, view.style.whose(&row.entity)]
        })
        .figures(say!("estimate"), |row| row.figures.printed())
        .figures(say!("observations"), |row| grouped(row.observations))
        .listing();
        let listing = Listing {
            further_rows: all.len().saturating_sub(MOST_ROWS),
            ..listing
        }
        .note(self.estimator().in_words() + say!("dynamics-stars"))
        .source(table);
        Presentation::new(say!("local"), finding, vec![figure.into(), listing.into()])
    }
}
