//! `var`: a vector autoregression for each entity, with forecasts that may take some paths as given.

mod fit;
mod forecast;
mod show;

use std::sync::Arc;

use self::fit::{Coefficient, Order, Response, Specification, VarFit};
use self::forecast::{Outlook, Surprise};
use crate::base::words::suggest;
use crate::library::absence::Counted;
use crate::library::prelude::*;
use crate::library::{Classes, History, output_name};

const MOST_VARIABLES: usize = 30;
const MOST_LAGS: usize = 24;
/// Variables times periods, in one forecast.
const MOST_CELLS: usize = 2000;
/// The key of the series that it gives.
const VARIABLE: &str = "variable";

choices! {
    pub enum Prior {
        Flat = "flat",
        Minnesota = "minnesota",
    }
}

choices! {
    pub enum Criterion {
        Bic = "bic",
        Aic = "aic",
        Hq = "hq",
    }
}

options! {
    /// Regresses each variable on the lags of all, with an intercept, for each entity by itself. With `conditions`, a
    /// path for some variables becomes a scenario for all. Its series have the key `variable`, as in
    /// `economy.path[variable = "gdp"]`.
    pub struct Var {
        /// In Cholesky's order: a shock to one moves only itself and the later ones at once. A scenario's `follow` and
        /// `until` do not extend them, so the forecast starts where the data end.
        variables: History,
        /// The order, or `auto` to choose it for each entity.
        #[within(Domain::whole(1, MOST_LAGS))]
        lags: CountOrAuto = "auto",
        /// The highest order that `auto` tries. It tries fewer if the rows are too few.
        #[within(Domain::whole(1, MOST_LAGS))]
        max_lags: usize = "8",
        /// What `auto` minimises, on rows that are the same for all orders: Schwarz's, Akaike's, or Hannan and Quinn's.
        criterion: Criterion = Criterion::Bic.name(),
        /// The periods of the forecast, and the last of the responses.
        #[within(Domain::whole(1, MOST_CELLS))]
        horizon: usize = "12",
        /// Some of the variables, each with a series of its future values. It may cover any periods.
        conditions: Option<Classes>,
        /// `flat` is least squares. `minnesota` draws each equation towards its own first lag alone.
        prior: Prior = Prior::Flat.name(),
        /// With `minnesota`: the standard deviation of a variable's own first lag. Less is tighter.
        #[within(Domain::between(1e-6, 1e6))]
        tightness: f64 = "0.2",
        /// With `minnesota`: the mean of that lag, for all variables or for each. Take 1 for a level, and 0 for a rate of growth.
        persistence: Vec<f64> = "[1]",
        /// Draws from the posterior, for the bands of the responses.
        #[within(Domain::whole(100, 100_000))]
        draws: usize = "1000",
    }
}

outputs! {
    #[since("0.5.0")]
    pub struct VarOutputs {
        /// From after the last period that has all variables: the mean, given the fit and all the conditions, later ones too.
        forecast: Series,
        /// With `high`, it bounds 90%, given the fit.
        low: Series,
        /// See `low`.
        high: Series,
        /// The data up to that period, and then the forecast.
        path: Series,
        /// One period ahead, with the observed lags.
        fitted: Series,
        /// To one standard deviation of each shock.
        responses: Rows<Response>,
        /// With a prior, their posterior means and standard deviations.
        coefficients: Rows<Coefficient>,
        /// Each entity's order and largest root.
        specification: Rows<Specification>,
        /// With `lags: auto`: the criteria of each order.
        orders: Option<Rows<Order>>,
        surprises: Unlisted<Vec<Surprise>>,
    }
}

/// An entity's series of one variable.
fn unit(entity: &Entity, label: &str) -> Entity {
    entity.with(&VARIABLE.into(), &Entity::new(&output_name(label)).word())
}

impl Model for Var {
    const NAME: &str = "var";
    const METHOD: Method = Method {
        formula: "y(t) = c + A(1) y(t − 1) + … + A(p) y(t − p) + u(t)",
        source: "Sims (1980); Waggoner and Zha (1999); Bańbura, Giannone and Reichlin (2010)",
    };
    const BASIS: Basis = Basis::InSample;

    type Fit = VarFit;
    type Outputs = VarOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        let refuse = |fault: Code, message: String, hint: &str, option: Key| {
            Err(Problem::new(fault, message).help(hint).at(option))
        };
        let names: Vec<String> = options
            .variables
            .fixed(&[])?
            .into_iter()
            .map(|(label, _)| output_name(label))
            .collect();
        if !(1..=MOST_VARIABLES).contains(&names.len()) {
            return refuse(
                Code::LimitExceeded,
                format!(
                    "there are {}, and it takes from 1 to {MOST_VARIABLES}",
                    count(names.len(), "variable")
                ),
                "change the list, or use `gdfm` for a large panel",
                Self::KEYS.variables,
            );
        }
        if !plan.shape.frequency.is_regular() {
            return refuse(
                Code::FrequencyMismatch,
                "a forecast needs a calendar, and these series are daily".into(),
                "use `resample`",
                Self::KEYS.variables,
            );
        }
        if options
            .horizon
            .is_some_and(|horizon| horizon * names.len() > MOST_CELLS)
        {
            return refuse(
                Code::LimitExceeded,
                format!(
                    "the variables times the periods must be at most {}",
                    grouped(MOST_CELLS)
                ),
                "shorten `horizon`",
                Self::KEYS.horizon,
            );
        }
        if ![1, names.len()].contains(&options.persistence.len()) {
            return refuse(
                Code::InvalidValue,
                format!("`persistence` needs one number, or {}", names.len()),
                "give one for each variable, in their order",
                Self::KEYS.persistence,
            );
        }
        let mut conditioned = options
            .conditions
            .iter()
            .flat_map(|list| list.iter())
            .filter_map(|item| item.class.as_deref());
        if let Some(name) = conditioned.find(|name| !names.contains(&output_name(name))) {
            return refuse(
                Code::UnknownName,
                format!(
                    "{} has a condition, but is none of the `variables`",
                    code(name)
                ),
                &suggest(name, "variables", names.iter().map(String::as_str)),
                Self::KEYS.conditions,
            );
        }
        if !options.lags.is_auto {
            plan.omit(&[VarOutputs::KEYS.orders]);
        }
        plan.shape.set(
            &VARIABLE.into(),
            Arc::new(names.iter().map(|name| Entity::new(name)).collect()),
        );
        Ok(())
    }

    fn fit(&self, context: &mut Context) -> Result<VarFit, Problem> {
        VarFit::of(self, context)
    }

    fn apply(&self, fit: &VarFit, context: &mut Context) -> Result<VarOutputs, Problem> {
        let outlook = Outlook::of(self, fit, &mut context.notices)?;
        let series = |tracks: Vec<(Entity, Track)>| Series::new(self.frequency(), tracks);
        Ok(VarOutputs {
            forecast: series(outlook.forecast),
            low: series(outlook.low),
            high: series(outlook.high),
            path: series(outlook.path),
            fitted: series(outlook.fitted),
            responses: fit.responses.clone(),
            coefficients: fit.coefficients.clone(),
            specification: fit.specification.clone(),
            orders: self.lags.given().is_none().then(|| fit.orders.clone()),
            surprises: Unlisted(outlook.surprises),
        })
    }

    /// It names those without a forecast itself.
    fn counted(_: &VarOutputs) -> Counted {
        Counted::Nobody
    }

    fn show(&self, outputs: &VarOutputs, view: &View) -> Presentation {
        show::show(self, outputs, view)
    }
}

impl Var {
    fn frequency(&self) -> Frequency {
        self.variables[0].series.frequency()
    }

    fn entities(&self) -> Vec<Entity> {
        self.scope.entities_of(
            &self
                .variables
                .iter()
                .map(|listed| &listed.series)
                .collect::<Vec<_>>(),
        )
    }
}
