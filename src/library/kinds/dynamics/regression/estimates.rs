//! A regression's fit as equations and as tables, and what is doubtful about it.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::library::kinds::dynamics::Estimate;
use crate::library::kinds::dynamics::paths::Equations;
use crate::library::kinds::dynamics::terms::{Effects, Group, Terms};
use crate::library::kinds::outside::Support;
use crate::library::prelude::*;
use crate::methods::autoregression::Equation;
use crate::methods::regression::linear::{Fit, Test, Totals};

/// With fewer rows for each unit, its effect biases the own lags by much (Judson and Owen, 1999).
const SHORT_PANEL: usize = 30;

row! {
    pub struct Coefficient {
        /// Blank, unless `effects` is `separate`.
        entity: Entity,
        term: Arc<str>,
        figures: Estimate,
    }
}

row! {
    pub struct LongRun {
        entity: Entity,
        term: Arc<str>,
        estimate: f64,
        /// By the delta method.
        std_error: f64,
    }
}

row! {
    pub struct UnitEffect {
        entity: Entity,
        effect: f64,
    }
}

row! {
    pub struct PeriodEffect {
        period: Period,
        effect: f64,
    }
}

choices! {
    pub enum Check {
        LjungBox = "ljung_box",
        BreuschPagan = "breusch_pagan",
        JarqueBera = "jarque_bera",
        VarianceInflation = "variance_inflation",
    }
}

row! {
    pub struct Diagnostic {
        entity: Entity,
        /// `ljung_box` for autocorrelation, `breusch_pagan` for unequal variance, `jarque_bera` for normality, or
        /// `variance_inflation`.
        test: Check,
        /// Of a variance inflation.
        term: Arc<str>,
        statistic: f64,
        /// Of the chi-square distribution.
        degrees_of_freedom: Option<usize>,
        p_value: f64,
    }
}

pub struct RegressionFit {
    pub equations: Arc<Equations>,
    /// The units that the fit was given, with or without rows.
    pub offered: BTreeSet<Entity>,
    pub supports: Vec<Support>,
    pub coefficients: Rows<Coefficient>,
    pub long_run: Rows<LongRun>,
    pub diagnostics: Rows<Diagnostic>,
    pub totals: Totals,
}

/// What one group's fit gives.
struct Estimates {
    entity: Entity,
    equations: Vec<(Entity, Equation)>,
    period_effects: Track,
    /// Empty where nobody reads them.
    tables: Tables,
    totals: Totals,
    islands: usize,
}

#[derive(Default)]
struct Tables {
    coefficients: Vec<Coefficient>,
    long_run: Vec<LongRun>,
    diagnostics: Vec<Diagnostic>,
}

impl Estimates {
    fn of(terms: &Terms, own_lags: usize, group: &Group, fit: &Fit, with_tables: bool) -> Self {
        let owners = match terms.estimator.effects {
            Effects::Pooled | Effects::Separate => std::slice::from_ref(&group.entity),
            Effects::Fixed | Effects::TwoWay => &group.units,
        };
        let equations: Vec<(Entity, Equation)> = owners
            .iter()
            .zip(&fit.unit_effects)
            .map(|(unit, effect)| (unit.clone(), Equation::new(*effect, &fit.slopes, own_lags)))
            .collect();
        let tables = with_tables.then(|| Tables::of(terms, &equations[0].1, group, fit));
        Self {
            entity: group.entity.clone(),
            equations,
            period_effects: fit
                .period_effects
                .iter()
                .map(|(period, effect)| (group.period(*period), *effect))
                .collect(),
            tables: tables.unwrap_or_default(),
            totals: fit.totals(),
            islands: fit.islands,
        }
    }
}

impl Tables {
    fn of(terms: &Terms, equation: &Equation, group: &Group, fit: &Fit) -> Self {
        let own_lags = equation.own.len();
        let errors = terms.estimator.errors(&group.sample);
        let size = fit.slopes.len();
        let coefficient = |term: Arc<str>, estimate: f64, std_error: f64| Coefficient {
            entity: group.entity.clone(),
            term,
            figures: Estimate::new(estimate, std_error, fit.freedom(errors)),
        };
        let of_slope = |term: usize| {
            let alone: Vec<f64> = (0..size).map(|other| f64::from(other == term)).collect();
            coefficient(
                terms.regressors[term].label.clone(),
                fit.slopes[term],
                fit.standard_error(&alone, errors),
            )
        };
        let mut coefficients: Vec<Coefficient> = (0..size).map(of_slope).collect();
        if matches!(terms.estimator.effects, Effects::Pooled | Effects::Separate) {
            coefficients.push(coefficient(
                "intercept".into(),
                fit.unit_effects[0],
                fit.standard_error_of_intercept(errors),
            ));
        }
        let pull = equation.pull();
        let long_run = |term: usize| {
            let estimate = fit.slopes[term] / pull;
            let gradient: Vec<f64> = (0..size).map(|other| if other >= size - own_lags { estimate } else { f64::from(other == term) } / pull).collect();
            LongRun {
                entity: group.entity.clone(),
                term: terms.regressors[term].label.clone(),
                estimate,
                std_error: fit.standard_error(&gradient, errors),
            }
        };
        Self {
            coefficients,
            long_run: (0..size - own_lags).map(long_run).collect(),
            diagnostics: diagnostics(terms, own_lags, group, fit),
        }
    }
}

fn diagnostics(terms: &Terms, own_lags: usize, group: &Group, fit: &Fit) -> Vec<Diagnostic> {
    let of_test = |(test, found): (Check, Test)| Diagnostic {
        entity: group.entity.clone(),
        test,
        term: "".into(),
        statistic: found.statistic,
        degrees_of_freedom: Some(found.freedom),
        p_value: found.p_value(),
    };
    let inflation = |(term, listed): (usize, &Labelled)| Diagnostic {
        entity: group.entity.clone(),
        test: Check::VarianceInflation,
        term: listed.label.clone(),
        statistic: fit.variance_inflation(term),
        degrees_of_freedom: None,
        p_value: f64::NAN,
    };
    let tests = [
        (Check::LjungBox, fit.ljung_box(own_lags)),
        (Check::BreuschPagan, fit.breusch_pagan()),
        (Check::JarqueBera, fit.jarque_bera()),
    ];
    tests
        .into_iter()
        .map(of_test)
        .chain(terms.regressors.iter().enumerate().map(inflation))
        .collect()
}

impl RegressionFit {
    pub fn of(terms: &Terms, own_lags: usize, context: &mut Context) -> Result<Self, Problem> {
        let Context {
            notices,
            tables_are_read,
            ..
        } = context;
        let groups = terms.groups(notices)?;
        let estimates =
            |group: &Group, fit: &Fit| Estimates::of(terms, own_lags, group, fit, *tables_are_read);
        let mut all = terms.each(&groups, notices, estimates)?;
        warn(terms, own_lags, &groups[0], &all, notices);

        let predictors = &terms.regressors[..terms.regressors.len() - own_lags];
        let support = |(term, listed): (usize, &Labelled)| {
            Support::of(
                &listed.label,
                &groups
                    .iter()
                    .map(|group| &group.sample.regressors[term][..])
                    .collect::<Vec<_>>()
                    .concat(),
            )
        };
        let equations = Equations {
            labels: predictors
                .iter()
                .map(|listed| listed.label.clone())
                .collect(),
            by_unit: all
                .iter_mut()
                .flat_map(|own| own.equations.drain(..))
                .collect(),
            period_effects: std::mem::take(&mut all[0].period_effects),
        };
        equations.warn_if_explosive(terms.estimator.effects == Effects::Separate, notices);
        Ok(Self {
            equations: Arc::new(equations),
            offered: terms.units.iter().cloned().collect(),
            supports: predictors.iter().enumerate().map(support).collect(),
            coefficients: all
                .iter_mut()
                .flat_map(|own| own.tables.coefficients.drain(..))
                .collect(),
            long_run: all
                .iter_mut()
                .flat_map(|own| own.tables.long_run.drain(..))
                .collect(),
            diagnostics: all
                .iter_mut()
                .flat_map(|own| own.tables.diagnostics.drain(..))
                .collect(),
            totals: all
                .iter()
                .map(|own| own.totals)
                .reduce(Totals::with)
                .unwrap_or_default(),
        })
    }

    pub fn unit_effects(&self) -> Rows<UnitEffect> {
        self.equations
            .by_unit
            .iter()
            .map(|(unit, equation)| UnitEffect {
                entity: unit.clone(),
                effect: equation.intercept,
            })
            .collect()
    }

    pub fn period_effects(&self, frequency: Frequency) -> Rows<PeriodEffect> {
        self.equations
            .period_effects
            .cells()
            .map(|(period, effect)| PeriodEffect {
                period: frequency.period(period),
                effect,
            })
            .collect()
    }
}

/// `first` is the only group, unless each unit has its own.
fn warn(terms: &Terms, own_lags: usize, first: &Group, all: &[Estimates], notices: &mut Notices) {
    let rows = first.sample.outcome.len() / first.units.len();
    if own_lags > 0
        && first.units.len() > 1
        && terms.estimator.effects != Effects::Pooled
        && rows < SHORT_PANEL
    {
        notices.warn(say!("regression-short-panel", rows = count(rows, "row")));
    }
    if all[0].islands > 1 {
        notices.warn(say!("regression-islands", groups = all[0].islands));
    }
    let mut troubles = Troubles::default();
    for own in all.iter().filter(|own| own.totals.is_exact()) {
        troubles.warn(say!("regression-exact"), &own.entity, None);
    }
    troubles.tell(notices);
}
