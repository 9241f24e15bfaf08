//! `covar`: what the system stands to lose when one firm is in trouble.

use std::sync::Arc;

use indexmap::IndexMap;
use rayon::prelude::*;

use super::firms::{self, EntityRows};
use super::ranking::Ranking;
use super::{LEVEL, RETURNS, SYSTEM};
use crate::library::kinds::redundant;
use crate::library::prelude::*;
use crate::methods::markets::tails::{self, Losses};
use crate::methods::regression::quantile::Unsolved;

options! {
    /// The system's value at risk when a firm is at its own, from quantile regressions. Losses are positive, in the
    /// unit of the returns.
    pub struct Covar {
        #[like(RETURNS)]
        returns: Input,
        #[like(SYSTEM)]
        system: Input,
        /// Series that describe the market. Each enters lagged by one row. Without any, the results do not vary over time.
        state: Predictors = "[]",
        #[like(LEVEL)]
        level: f64,
    }
}

row! {
    pub struct Slope {
        entity: Entity,
        /// `tail` and `median` for the firm's return, and `system` for the system's.
        regression: &'static str,
        /// `intercept`, `firm`, or one of the state.
        term: Arc<str>,
        estimate: f64,
    }
}

row! {
    pub struct SlopeError {
        slope: Slope,
        std_error: f64,
    }
}

outputs! {
    #[since("0.3.0")]
    pub struct CovarOutputs {
        /// How much more the system stands to lose with the firm at its value at risk than at its median.
        delta_covar: Series,
        /// The system's value at risk with the firm at its own.
        covar: Series,
        /// The firm's value at risk.
        var: Series,
        /// The estimates of each firm's three regressions.
        coefficients: Rows<Slope>,
/// The same with Powell's standard errors, and as the regression `delta_covar` each firm's mean over the sample.
#[since("0.5.0")]
errors: Rows<SlopeError>,
    }
}

pub struct CovarFit {
    state: Vec<Arc<str>>,
    /// `None` for a firm whose fit failed.
    firms: IndexMap<Entity, Option<FirmFit>>,
}

struct FirmFit {
    estimates: tails::Covar,
    /// `None` where no table is read.
    errors: Option<tails::Errors>,
}

const DELTA_COVAR: &str = "delta_covar";

/// A column of ones, and then the firm's columns after its returns and the system's.
fn regressors<'a>(firm: &'a EntityRows, ones: &'a [f64]) -> Vec<&'a [f64]> {
    [ones]
        .into_iter()
        .chain(firm.columns[2..].iter().map(Vec::as_slice))
        .collect()
}

impl Covar {
    fn inputs(&self, state: &[Labelled]) -> Vec<Series> {
        let lagged = state.iter().map(|listed| listed.series.shifted(1));
        [(*self.returns).clone(), (*self.system).clone()]
            .into_iter()
            .chain(lagged)
            .collect()
    }

    fn fit_firm(&self, firm: &EntityRows, with_errors: bool) -> Result<FirmFit, Text> {
        let rows = firm.periods.len();
        // With fewer rows in the tail than coefficients, the fit only joins the worst days.
        if (rows as f64) * self.level < firm.columns.len() as f64 {
            return Err(say!("covar-not-fitted-too"));
        }
        let ones = vec![1.0; rows];
        let reason = |why| match why {
            Unsolved::Collinear => {
                let state = self.state.iter().map(|listed| listed.label.clone());
                let labels: Vec<Arc<str>> = state.chain([self.returns.text.clone()]).collect();
                let columns = firm.columns[2..].iter().chain([&firm.columns[0]]);
                let words = redundant::in_words(&labels, columns.map(Vec::as_slice), None);
                say!(
                    "covar-not-fitted-since",
                    words = redundant::refusal(words, &labels).message
                )
            }
            Unsolved::NotConverged => {
                say!("covar-not-fitted-since-quantile")
            }
        };
        let (own, system, state) = (&firm.columns[0], &firm.columns[1], regressors(firm, &ones));
        let estimates = tails::Covar::fit(own, system, &state, self.level).map_err(reason)?;
        let errors = with_errors.then(|| estimates.errors(own, system, &state, self.level));
        Ok(FirmFit { estimates, errors })
    }
}

impl CovarFit {
    /// A row for each number of one firm's three regressions.
    fn slopes(&self, entity: &Entity, numbers: &tails::Covar) -> Vec<Slope> {
        let of_firm: Vec<Arc<str>> = [Arc::from("intercept")]
            .into_iter()
            .chain(self.state.clone())
            .collect();
        let mut of_system = of_firm.clone();
        of_system.insert(1, "firm".into());
        let mut rows = Vec::new();
        for (regression, terms, estimates) in [
            ("tail", &of_firm, &numbers.tail),
            ("median", &of_firm, &numbers.median),
            ("system", &of_system, &numbers.system),
        ] {
            let row = |(term, estimate): (&Arc<str>, &f64)| Slope {
                entity: entity.clone(),
                regression,
                term: term.clone(),
                estimate: *estimate,
            };
            rows.extend(terms.iter().zip(estimates).map(row));
        }
        rows
    }

    fn fitted(&self) -> impl Iterator<Item = (&Entity, &FirmFit)> {
        self.firms
            .iter()
            .filter_map(|(entity, fit)| Some((entity, fit.as_ref()?)))
    }

    fn coefficients(&self) -> Rows<Slope> {
        self.fitted()
            .flat_map(|(entity, fit)| self.slopes(entity, &fit.estimates))
            .collect()
    }

    fn errors(&self) -> Rows<SlopeError> {
        let mut rows = Vec::new();
        for (entity, FirmFit { estimates, errors }) in self.fitted() {
            let Some(errors) = errors else { continue };
            let both = self
                .slopes(entity, estimates)
                .into_iter()
                .zip(self.slopes(entity, &errors.coefficients));
            rows.extend(both.map(|(slope, error)| SlopeError {
                slope,
                std_error: error.estimate,
            }));
            let (estimate, std_error) = errors.delta_covar;
            let slope = Slope {
                entity: entity.clone(),
                regression: DELTA_COVAR,
                term: "mean".into(),
                estimate,
            };
            rows.push(SlopeError { slope, std_error });
        }
        rows.into()
    }
}

impl Model for Covar {
    const NAME: &str = "covar";
    const METHOD: Method = Method {
        formula: "Q(system) = a + b firm + c' state(−1); ΔCoVaR = b (median(firm) − Q(firm))",
        source: "Adrian and Brunnermeier (2016)",
    };
    const BASIS: Basis = Basis::InSample;

    type Fit = CovarFit;
    type Outputs = CovarOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        firms::plan(&options.returns, (Self::KEYS.system, &options.system), plan)
    }

    fn fit(&self, context: &mut Context) -> Result<CovarFit, Problem> {
        let inputs = self.inputs(&self.state);
        let inputs: Vec<&Series> = inputs.iter().collect();
        let entities = self.scope.entities_of(&[&self.returns]);
        let task = context.task("entities", entities.len());
        let with_errors = context.tables_are_read;
        let fit_one = |entity: &Entity| {
            let firm = EntityRows::beside_system(
                entity,
                &inputs,
                self.scope.sample(self.returns.frequency()),
            );
            let fit = self.fit_firm(&firm, with_errors);
            task.advance(1);
            fit
        };
        let fits: Vec<_> = entities.par_iter().map(fit_one).panic_fuse().collect();
        let firms = firms::name_failures(entities.into_iter().zip(fits), &mut context.notices);
        Ok(CovarFit {
            state: self
                .state
                .iter()
                .map(|listed| listed.label.clone())
                .collect(),
            firms,
        })
    }

    fn apply(&self, fit: &CovarFit, context: &mut Context) -> Result<CovarOutputs, Problem> {
        let inputs = self.inputs(&with_labels(&fit.state, &[&self.state])?);
        let measure = |firm: &EntityRows, troubles: &mut Troubles| {
            let Some(own) = firms::estimate_of(&firm.entity, &fit.firms, troubles) else {
                return Default::default();
            };
            let Losses {
                var,
                covar,
                delta_covar,
            } = own
                .estimates
                .losses(&regressors(firm, &vec![1.0; firm.periods.len()]));
            [delta_covar, covar, var]
                .map(|values| firm.periods.iter().copied().zip(values).collect::<Track>())
        };
        let inputs: Vec<&Series> = inputs.iter().collect();
        let [delta_covar, covar, var] = firms::measure_each(
            &inputs,
            &self.scope,
            self.returns.frequency(),
            context,
            measure,
        );
        Ok(CovarOutputs {
            delta_covar,
            covar,
            var,
            coefficients: fit.coefficients(),
            errors: fit.errors(),
        })
    }

    fn show(&self, outputs: &CovarOutputs, view: &View) -> Presentation {
        let ranking = Ranking {
            name: say!("delta-covar"),
            unit: say!("covar-system-further-loss"),
            format: Format::General,
            series: &outputs.delta_covar,
            output: CovarOutputs::KEYS.delta_covar,
        };
        let method = say!(
            "covar-delta-how-much",
            level = Format::Probability.of(self.level)
        );
        let mut means: Vec<SlopeError> = outputs
            .errors
            .iter()
            .filter(|row| row.slope.regression == DELTA_COVAR)
            .collect();
        means.sort_by(|one, other| other.slope.estimate.total_cmp(&one.slope.estimate));
        let errors = Listing::of(say!("covar-errors"), means)
            .words(view.style.heading(), |row| {
                view.style.name(&row.slope.entity)
            })
            .numbers(say!("mean"), Format::General, |row| row.slope.estimate)
            .numbers(say!("standard-error"), Format::General, |row| row.std_error)
            .listing()
            .note(say!("covar-errors-note"))
            .source(view.table_name(CovarOutputs::KEYS.errors));
        Presentation::new(
            say!("covar"),
            ranking.finding(view),
            [Block::Text(method)]
                .into_iter()
                .chain(ranking.blocks(view))
                .chain([errors.into()])
                .collect(),
        )
    }
}
