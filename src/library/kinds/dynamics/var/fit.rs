//! Each entity's VAR: its rows, its order, and the tables that describe it.

use std::collections::BTreeMap;
use std::sync::Arc;

use rayon::prelude::*;

use super::{Criterion, Prior, Var};
use crate::library::kinds::dynamics::{BAND, Estimate};
use crate::library::kinds::redundant;
use crate::library::output_name;
use crate::library::prelude::*;
use crate::math::random::Seed;
use crate::methods::autoregression::largest_root;
use crate::methods::var::{self, Columns, Minnesota, Unfit};

row! {
    pub struct Coefficient {
        entity: Entity,
        /// The variable that is explained.
        equation: Arc<str>,
        /// A variable, or `intercept`.
        term: Arc<str>,
        lag: Option<usize>,
        figures: Estimate,
    }
}

row! {
    pub struct Response {
        entity: Entity,
        shock: Arc<str>,
        variable: Arc<str>,
        horizon: usize,
        value: f64,
        /// With `high`, it bounds 90% of the draws.
        low: f64,
        high: f64,
    }
}

row! {
    pub struct Specification {
        #[shown(entities)]
        entity: Entity,
        #[shown(numbers, say!("var-lags"))]
        lags: usize,
        #[shown(numbers, say!("observations"))]
        observations: usize,
        /// The modulus. From 1 up, a shock never dies out.
        #[shown(formatted, say!("var-largest-root"), Format::Decimals(3))]
        largest_root: f64,
    }
}

row! {
    pub struct Order {
        entity: Entity,
        lags: usize,
        aic: f64,
        bic: f64,
        hq: f64,
    }
}

pub struct VarFit {
    pub labels: Vec<Arc<str>>,
    /// `None` for an entity whose fit has failed.
    pub by_entity: BTreeMap<Entity, Option<var::Var>>,
    pub coefficients: Rows<Coefficient>,
    pub responses: Rows<Response>,
    pub specification: Rows<Specification>,
    pub orders: Rows<Order>,
}

/// The periods among `within` that have every variable at so many lags, with those values.
pub fn columns(
    variables: &[Labelled],
    entity: &Entity,
    lags: usize,
    within: std::ops::RangeInclusive<i32>,
) -> (Vec<i32>, Columns) {
    let tracks: Vec<&Track> = variables
        .iter()
        .map(|listed| listed.series.track(entity))
        .collect();
    let is_whole = |period: &i32| {
        tracks
            .iter()
            .all(|track| track.positions(period - lags as i32..=*period).len() == lags + 1)
    };
    let periods: Vec<i32> = tracks[0]
        .periods()
        .iter()
        .copied()
        .filter(|period| within.contains(period))
        .filter(is_whole)
        .collect();
    let at_lag = |lag: usize| {
        let earlier: Vec<i32> = periods.iter().map(|period| period - lag as i32).collect();
        tracks
            .iter()
            .map(|track| track.along(&earlier))
            .collect::<Vec<_>>()
    };
    let columns = Columns {
        now: at_lag(0),
        past: (1..=lags).flat_map(at_lag).collect(),
    };
    (periods, columns)
}

impl Var {
    fn columns(&self, entity: &Entity, lags: usize) -> Columns {
        columns(
            &self.variables,
            entity,
            lags,
            self.scope.sample(self.frequency()),
        )
        .1
    }

    /// By least squares, up to the highest order that leaves twice the rows that it needs.
    fn orders(&self, entity: &Entity) -> Vec<Order> {
        let has_room = |(lags, columns): &(usize, Columns)| {
            columns.rows() >= 2 * var::Var::rows_needed(self.variables.len(), *lags)
        };
        let Some((highest, columns)) = (1..=self.max_lags)
            .rev()
            .map(|lags| (lags, self.columns(entity, lags)))
            .find(has_room)
        else {
            return Vec::new();
        };
        let order = |lags: usize| {
            let [aic, bic, hq] = var::Var::fit(&columns.with_lags(lags), None)
                .ok()?
                .criteria();
            Some(Order {
                entity: entity.clone(),
                lags,
                aic,
                bic,
                hq,
            })
        };
        (1..=highest).filter_map(order).collect()
    }

    fn estimate(&self, entity: &Entity) -> Result<(var::Var, Vec<Order>), Problem> {
        let orders = if self.lags.given().is_none() {
            self.orders(entity)
        } else {
            Vec::new()
        };
        let criterion = |order: &Order| match self.criterion {
            Criterion::Aic => order.aic,
            Criterion::Bic => order.bic,
            Criterion::Hq => order.hq,
        };
        let best = orders
            .iter()
            .min_by(|a, b| criterion(a).total_cmp(&criterion(b)))
            .map_or(1, |order| order.lags);
        let columns = self.columns(entity, self.lags.given().unwrap_or(best));
        let persistence = self
            .persistence
            .iter()
            .copied()
            .cycle()
            .take(self.variables.len())
            .collect();
        let prior = (self.prior == Prior::Minnesota).then_some(Minnesota {
            tightness: self.tightness,
            persistence,
        });
        let fit = var::Var::fit(&columns, prior.as_ref()).map_err(|unfit| {
            self.refusal(entity, &columns, unfit)
                .at(Self::KEYS.variables)
        })?;
        Ok((fit, orders))
    }

    fn refusal(&self, entity: &Entity, columns: &Columns, unfit: Unfit) -> Problem {
        let labels: Vec<Arc<str>> = self
            .variables
            .iter()
            .map(|listed| listed.label.clone())
            .collect();
        let absent = some_of(
            self.variables
                .iter()
                .filter(|listed| listed.series.track(entity).is_empty())
                .map(|listed| code(&listed.label)),
        );
        match unfit {
            _ if !absent.is_empty() => Problem::new(Code::InsufficientData, format!("there is no value of {absent}")).help("check that the series share their entities"),
            Unfit::TooFewRows(needed) => Problem::new(Code::InsufficientData, format!("there are too few rows, where it needs {needed}"))
                .help(format!("it has {}: widen `sample`, take fewer lags or variables, or use `prior: minnesota`", count(columns.rows(), "row"))),
            Unfit::Collinear => {
                let m = labels.len();
                let of_past = (0..columns.past.len()).map(|at| format!("lag({}, {})", labels[at % m], at / m + 1).into());
                let all: Vec<Arc<str>> = of_past.chain(labels.iter().cloned()).collect();
                let at_once = redundant::in_words(&labels, columns.now.iter().map(Vec::as_slice), None);
                redundant::refusal(at_once.or_else(|| redundant::in_words(&all, columns.past.iter().chain(&columns.now).map(Vec::as_slice), None)), &labels)
            }
        }
    }

    fn names(&self) -> Vec<Arc<str>> {
        self.variables
            .iter()
            .map(|listed| output_name(&listed.label).into())
            .collect()
    }

    fn coefficients(&self, entity: &Entity, fit: &var::Var) -> Vec<Coefficient> {
        let names = self.names();
        let m = names.len();
        let mut rows = Vec::new();
        for (equation, name) in names.iter().enumerate() {
            let terms = (0..m * fit.lags())
                .map(|at| (names[at % m].clone(), Some(at / m + 1)))
                .chain([("intercept".into(), None)]);
            let estimates = fit
                .slopes
                .row(equation)
                .iter()
                .chain([&fit.intercepts[equation]])
                .zip(fit.standard_errors(equation));
            rows.extend(
                terms
                    .zip(estimates)
                    .map(|((term, lag), (estimate, error))| Coefficient {
                        entity: entity.clone(),
                        equation: name.clone(),
                        term,
                        lag,
                        figures: Estimate::new(*estimate, error, fit.freedom),
                    }),
            );
        }
        rows
    }

    /// Every entity has the same draws, so that none depends on which others there are.
    fn responses(&self, entity: &Entity, fit: &var::Var, seed: Option<Seed>) -> Vec<Response> {
        let names = self.names();
        let values = fit.responses(self.horizon);
        let bands = seed.map(|seed| fit.response_bands(self.horizon, BAND, self.draws, seed));
        let mut rows = Vec::new();
        for (shock, variable) in (0..names.len())
            .flat_map(|shock| (0..names.len()).map(move |variable| (shock, variable)))
        {
            rows.extend((0..=self.horizon).map(|horizon| {
                let [low, high] = [0, 1].map(|end| {
                    bands
                        .as_ref()
                        .map_or(f64::NAN, |bands| bands[end][horizon][(variable, shock)])
                });
                Response {
                    entity: entity.clone(),
                    shock: names[shock].clone(),
                    variable: names[variable].clone(),
                    horizon,
                    value: values[horizon][(variable, shock)],
                    low,
                    high,
                }
            }));
        }
        rows
    }
}

impl VarFit {
    pub fn of(model: &Var, context: &mut Context) -> Result<Self, Problem> {
        let m = model.variables.len();
        memory::check(
            (8 * model.draws * (model.horizon + 1) * m * m) as u64,
            "the draws of the responses",
            "take fewer `draws`, or a shorter `horizon`",
        )?;
        let entities = model.entities();
        let results: Vec<_> = entities
            .par_iter()
            .map(|entity| model.estimate(entity))
            .collect();
        if let (true, Some(Err(problem))) = (results.iter().all(Result::is_err), results.first()) {
            let place = if entities[0].is_any() {
                String::new()
            } else {
                format!("for {}, ", entities[0])
            };
            return Err(Problem {
                message: place + &problem.message,
                ..problem.clone()
            });
        }
        let mut troubles = Troubles::default();
        let (mut coefficients, mut responses, mut specification, mut orders) =
            (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        let mut by_entity = BTreeMap::new();
        for (entity, result) in entities.into_iter().zip(results) {
            match &result {
                Err(problem) => troubles.warn(
                    say!("regression-unit-fails", cause = problem.message),
                    &entity,
                    None,
                ),
                Ok((fit, tried)) => {
                    let largest_root = largest_root(&fit.slopes);
                    if largest_root >= 1.0 {
                        troubles.warn(say!("var-explosive"), &entity, None);
                    }
                    coefficients.extend(model.coefficients(&entity, fit));
                    responses.extend(model.responses(
                        &entity,
                        fit,
                        context.tables_are_read.then_some(context.seed),
                    ));
                    specification.push(Specification {
                        entity: entity.clone(),
                        lags: fit.lags(),
                        observations: fit.rows,
                        largest_root,
                    });
                    orders.extend_from_slice(tried);
                }
            }
            by_entity.insert(entity, result.ok().map(|(fit, _)| fit));
        }
        troubles.tell(&mut context.notices);
        Ok(Self {
            labels: model
                .variables
                .iter()
                .map(|listed| listed.label.clone())
                .collect(),
            by_entity,
            coefficients: coefficients.into(),
            responses: responses.into(),
            specification: specification.into(),
            orders: orders.into(),
        })
    }
}
