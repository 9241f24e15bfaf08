//! `projection`: equations that are solved one period after another.

mod column;
mod parts;
mod run;
mod schedule;
mod show;
mod wants;

use std::sync::Arc;

use crate::base::limits;
use crate::base::words::suggest;
use crate::library::absence::Counted;
use crate::library::equations::System;
use crate::library::prelude::*;
use crate::library::{Arg, Args, Argument, Role, Takes, Type};

options! {
    /// Carries series forward by equations, in which each may use the others and its own past. Each equation is an
    /// output under its name: its history, then the computed values. Equations that need each other in one period
    /// are solved together.
    pub struct Projection {
        /// The periods to compute.
        over: PeriodRange,
        /// The values before `over`, for each equation whose past is read. A number, or a series that holds in every
        /// period, is the starting value.
        history: Option<Histories>,
        /// Each name with its expression, in any order. Here a name hides an entry of the same name. An equation may
        /// use any function that does not read the future.
        equations: Equations,
    }
}

outputs! {
    #[since("0.5.0")]
    pub struct ProjectionOutputs {
        paths: Named,
    }
}

/// Each by the name of its equation.
pub struct Histories(Vec<(Arc<str>, Value)>);

impl Argument for Histories {
    type Planned = Vec<Arc<str>>;
    const TAKES: Takes = Takes::Histories;
    const ROLE: Role = Role::OwnFrequency;

    fn planned(key: Key, args: &Args<Type>) -> Self::Planned {
        args.items(key.name())
            .iter()
            .filter_map(|item| item.class.clone())
            .collect()
    }

    fn read(key: Key, scope: &Scope) -> Self {
        let items = scope.args().items(key.name()).iter();
        Self(
            items
                .filter_map(|item| Some((item.class.clone()?, of_listed(&item.value, scope))))
                .collect(),
        )
    }
}

pub struct Equations {
    system: Arc<System>,
    given: Vec<Value>,
}

fn system_of<V>(key: Key, args: &Args<V>) -> (&Arc<System>, &[V]) {
    let Some(Arg::Equations(system, given)) = args.get(key.name()) else {
        unreachable!("equations are bound as such")
    };
    (system, given)
}

impl Argument for Equations {
    type Planned = Arc<System>;
    const TAKES: Takes = Takes::Equations;
    const ROLE: Role = Role::OwnFrequency;

    fn planned(key: Key, args: &Args<Type>) -> Arc<System> {
        system_of(key, args).0.clone()
    }

    fn read(key: Key, scope: &Scope) -> Self {
        let (system, given) = system_of(key, scope.args());
        Self {
            system: system.clone(),
            given: given.iter().map(|value| of_listed(value, scope)).collect(),
        }
    }
}

/// Only the model's `entities`, if it lists some.
fn of_listed(value: &Value, scope: &Scope) -> Value {
    match value.series().zip(scope.listed_entities()) {
        Some((series, listed)) => series.restricted(listed).into(),
        None => value.clone(),
    }
}

impl Model for Projection {
    const NAME: &str = "projection";
    const METHOD: Method = Method {
        formula: "y(t) = f(y(t), y(t − 1), …, x(t), x(t − 1), …), solved for each t in turn",
        source: "",
    };
    const BASIS: Basis = Basis::Data;
    const TAKES_KEYS: bool = true;

    without_fit!();
    type Outputs = ProjectionOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        let System {
            frequency,
            equations,
            ..
        } = &*options.equations;
        let names = || equations.iter().map(|equation| &*equation.name);
        if let Some(name) = options
            .history
            .iter()
            .flatten()
            .find(|name| names().all(|known| known != &***name))
        {
            let message = format!("{} has a history, but no equation", code(name));
            return Err(Problem::new(Code::UnknownName, message)
                .help(suggest(name, "equations", names()))
                .at(Self::KEYS.history));
        }
        let over = |fault: Code, message: String, hint: &str| {
            Err(Problem::new(fault, message).help(hint).at(Self::KEYS.over))
        };
        if !frequency.is_regular() {
            return over(
                Code::FrequencyMismatch,
                "a projection needs a calendar, and this one is daily".into(),
                "use `resample`, and write `over` in weeks or months",
            );
        }
        let periods = options.over.inside(*frequency);
        if periods.is_empty() || periods != options.over.touched(*frequency) {
            return over(
                Code::FrequencyMismatch,
                format!(
                    "the histories are {frequency}, and `over` is no range of whole {}s",
                    frequency.unit()
                ),
                "write it in such periods",
            );
        }
        if periods.clone().count() > limits::PERIODS {
            return over(
                Code::LimitExceeded,
                format!("`over` has more than {} periods", grouped(limits::PERIODS)),
                "shorten it",
            );
        }
        equations
            .iter()
            .for_each(|equation| plan.add_series(&equation.name, equation.shape.clone()));
        Ok(())
    }

    fn apply(&self, (): &(), context: &mut Context) -> Result<ProjectionOutputs, Problem> {
        let paths = run::project(self, context)?;
        let named = self.equations.system.equations.iter().zip(paths);
        Ok(ProjectionOutputs {
            paths: named
                .map(|(equation, path)| (equation.name.to_string(), self.scope.narrowed(&path)))
                .collect(),
        })
    }

    /// The first under `history`.
    fn main_series(&self) -> Option<String> {
        Some(self.history.as_ref()?.0.first()?.0.to_string())
    }

    /// It names those that it cannot project itself.
    fn counted(_: &ProjectionOutputs) -> Counted {
        Counted::Nobody
    }

    fn show(&self, outputs: &ProjectionOutputs, view: &View) -> Presentation {
        show::show(self, outputs, view)
    }
}

impl Projection {
    fn periods(&self) -> std::ops::RangeInclusive<i32> {
        self.over.inside(self.equations.system.frequency)
    }

    fn history_of(&self, name: &str) -> Option<&Value> {
        let (_, history) = self
            .history
            .as_ref()?
            .0
            .iter()
            .find(|(own, _)| **own == *name)?;
        Some(history)
    }
}
