//! The types of the options that hold series and models.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use indexmap::IndexSet;

use super::argument::{misbound, single};
use super::{Argument, Key, Model, Scope};
use crate::base::words::code;
use crate::base::{Code, Notices, Problem, say};
use crate::library::{Args, Item, Role, Shape, Takes, Type, Value, output_name};
use crate::panel::{Entity, Period, PeriodRange, Series, exact};

/// A series, as an option gives it. It stands for the series itself.
#[derive(Clone)]
pub struct Input {
    pub key: Key,
    /// As the spec writes it.
    pub text: Arc<str>,
    series: Series,
    scope: Scope,
}

stands_for!(Input => series: Series);

impl Input {
    /// The series, if each of its cells in the model's entities is `wanted`.
    fn checked(
        &self,
        is_right: fn(f64) -> bool,
        wanted: &str,
        hint: &str,
    ) -> Result<&Series, Problem> {
        let listed = self.scope.listed_entities();
        let counts = |entity: &Entity| {
            entity.is_any() || listed.is_none_or(|listed| listed.contains(entity))
        };
        let wrong = self
            .series
            .cells()
            .find(|(entity, _, value)| !is_right(*value) && counts(entity));
        let Some((entity, period, value)) = wrong else {
            return Ok(&self.series);
        };
        let message = format!(
            "`{}` must be {wanted}, but {} is {} at {}",
            self.key,
            code(&self.text),
            exact(value),
            entity.at(period)
        );
        Err(Problem::new(Code::OutOfDomain, message)
            .help(hint)
            .at(self.key))
    }

    pub fn binary(&self) -> Result<&Series, Problem> {
        let hint = "use a crisis record, `precrisis`, or a comparison such as `x > 0`";
        self.checked(|value| value == 0.0 || value == 1.0, "0 or 1", hint)
    }

    pub fn probabilities(&self) -> Result<&Series, Problem> {
        let hint = "write probabilities as decimals, not as percentages or spreads";
        self.checked(|value| value <= 1.0, "at most 1", hint)
    }

    pub fn weights(&self) -> Result<&Series, Problem> {
        self.checked(
            |value| value >= 0.0,
            "from 0 up",
            "to leave such entities out, write `max(x, 0)`",
        )
    }
}

impl Argument for Input {
    type Planned = Shape;

    const TAKES: Takes = Takes::Series;

    fn planned(key: Key, args: &Args<Type>) -> Shape {
        single(key, args)
            .shape()
            .unwrap_or_else(|| misbound(key))
            .clone()
    }

    fn read(key: Key, scope: &Scope) -> Self {
        let series = single(key, scope.args())
            .series()
            .unwrap_or_else(|| misbound(key));
        Self {
            key,
            text: scope.text(key).into(),
            series: series.clone(),
            scope: scope.clone(),
        }
    }
}

/// Declares a type of option that stands for a [`Value`].
macro_rules! values {
    ($($(#[doc = $doc:literal])+ $name:ident: $takes:expr, $role:expr;)+) => {$(
        $(#[doc = $doc])+
        #[derive(Clone)]
        pub struct $name {
            #[allow(dead_code, reason = "only what is run again needs its key")]
            pub key: Key,
            /// As the spec writes it.
            pub text: Arc<str>,
            value: Value,
        }

        stands_for!($name => value: Value);

        impl Argument for $name {
            type Planned = Type;

            const TAKES: Takes = $takes;
            const ROLE: Role = $role;

            fn planned(key: Key, args: &Args<Type>) -> Type {
                single(key, args).clone()
            }

            fn read(key: Key, scope: &Scope) -> Self {
                Self { key, text: scope.text(key).into(), value: single(key, scope.args()).clone() }
            }
        }
    )+};
}

values! {
    /// A series or a number.
    Operand: Takes::Operand, Role::Input;
    /// A model, a series or a number that is to be run again under other conditions.
    Rerunnable: Takes::Node, Role::OwnFrequency;
}

impl From<&Input> for Operand {
    fn from(input: &Input) -> Self {
        Self {
            key: input.key,
            text: input.text.clone(),
            value: input.series.clone().into(),
        }
    }
}

/// Periods that are asked for, such as those for which a table is made.
pub struct Dates {
    key: Key,
    /// `None` if the option is absent.
    ranges: Option<Vec<PeriodRange>>,
}

impl Dates {
    pub fn are_given(&self) -> bool {
        self.ranges.is_some()
    }

    /// For each period or range, the last period in it that `series` has. Without any, its last.
    pub fn among(&self, series: &Series, notices: &mut Notices) -> Vec<Period> {
        let frequency = series.frequency();
        let periods = series.periods();
        let Some(ranges) = &self.ranges else {
            return periods
                .last()
                .map(|last| frequency.period(*last))
                .into_iter()
                .collect();
        };
        let mut chosen = IndexSet::new();
        for range in ranges {
            match periods
                .iter()
                .rfind(|period| range.touched(frequency).contains(period))
            {
                Some(period) => _ = chosen.insert(frequency.period(*period)),
                None => notices.warn(say!("inputs-no-result-asks", range, key = self.key)),
            }
        }
        chosen.into_iter().collect()
    }
}

impl Argument for Dates {
    type Planned = ();

    const TAKES: Takes = Takes::Ranges;
    const IS_OPTIONAL: bool = true;

    fn planned(_: Key, _: &Args<Type>) {}

    fn read(key: Key, scope: &Scope) -> Self {
        Self {
            key,
            ranges: Argument::read(key, scope),
        }
    }
}

/// Another model, of the kind `M`. It stands for that model's outputs.
pub struct ModelOf<M: Model> {
    /// Its name.
    pub text: Arc<str>,
    outputs: Arc<M::Outputs>,
}

stands_for!([M: Model] ModelOf<M> => outputs: M::Outputs);

impl<M: Model> Argument for ModelOf<M> {
    type Planned = Type;

    const TAKES: Takes = Takes::Model(M::NAME);

    fn planned(key: Key, args: &Args<Type>) -> Type {
        single(key, args).clone()
    }

    fn read(key: Key, scope: &Scope) -> Self {
        let outputs = single(key, scope.args())
            .outputs_of::<M>()
            .unwrap_or_else(|| misbound(key));
        Self {
            text: scope.text(key).into(),
            outputs,
        }
    }
}

/// A series of a list, with its canonical text.
#[derive(Clone, Debug)]
pub struct Labelled {
    pub label: Arc<str>,
    pub series: Series,
}

impl Labelled {
    fn of(item: &Item<Value>) -> Option<Self> {
        Some(Self {
            label: item.label.clone(),
            series: item.value.series()?.clone(),
        })
    }
}

/// A list of series. It stands for those that no screen has dropped.
#[derive(Clone)]
pub struct SeriesList {
    pub key: Key,
    members: Vec<Labelled>,
    scope: Scope,
}

stands_for!(SeriesList => members: [Labelled]);

/// An item of a list, whether or not a screen has dropped it.
#[derive(Clone)]
pub struct Offered {
    pub item: Labelled,
    /// The name that it stands under, in a mapping of lists.
    pub class: Option<Arc<str>>,
    pub is_kept: bool,
}

impl SeriesList {
    /// A rerun of the option gives a value for each of these.
    pub fn offered(&self) -> Vec<Offered> {
        let offered = |item: &Item<Value>| {
            Some(Offered {
                item: Labelled::of(item)?,
                class: item.class.clone(),
                is_kept: item.is_kept(),
            })
        };
        self.scope
            .args()
            .items(self.key.name())
            .iter()
            .filter_map(offered)
            .collect()
    }
}

/// The series of these lists that have the `labels` of a fit, in their order.
pub fn with_labels(labels: &[Arc<str>], lists: &[&SeriesList]) -> Result<Vec<Labelled>, Problem> {
    let offered = lists.iter().flat_map(|list| list.offered());
    let by_label: BTreeMap<Arc<str>, Labelled> = offered
        .map(|offered| (offered.item.label.clone(), offered.item))
        .collect();
    let find = |label: &Arc<str>| {
        by_label.get(label).cloned().ok_or_else(|| {
            let message = format!(
                "the fit that is held uses {}, which is not listed here",
                code(label)
            );
            Problem::new(Code::UnknownName, message).help("list the same series as the fit had")
        })
    };
    labels.iter().map(find).collect()
}

/// A list of series while a spec is checked. An item with guards may yet be dropped by a screen.
pub struct PlannedList {
    pub key: Key,
    items: Vec<Item<Type>>,
}

stands_for!(PlannedList => items: [Item<Type>]);

impl PlannedList {
    /// For a list whose labels name outputs, so that they must be known and differ, also from those `taken`.
    pub fn fixed(&self, taken: &[&str]) -> Result<Vec<(&str, &Shape)>, Problem> {
        let file_name = |label: &str| output_name(label).to_lowercase();
        let mut seen: BTreeSet<String> = taken
            .iter()
            .chain(&["summary"])
            .map(|name| file_name(name))
            .collect();
        for item in &self.items {
            if !item.guards.is_empty() {
                let message = format!("`{}` cannot take a list that a model chooses", self.key);
                return Err(Problem::new(Code::WrongType, message)
                    .help("list the series themselves")
                    .at(self.key));
            }
            if !seen.insert(file_name(&item.label)) {
                let message = format!("two outputs would be called {}", code(&item.label));
                return Err(Problem::new(Code::DuplicateName, message)
                    .help("list it once, or give it another name under `series`")
                    .at(self.key));
            }
        }
        Ok(self
            .items
            .iter()
            .filter_map(|item| Some((&*item.label, item.value.shape()?)))
            .collect())
    }

    /// How many names the items stand under, in a mapping of lists.
    pub fn classes(&self) -> usize {
        self.items
            .chunk_by(|one, next| one.class == next.class)
            .count()
    }
}

impl Argument for SeriesList {
    type Planned = PlannedList;

    const TAKES: Takes = Takes::SeriesList;

    fn planned(key: Key, args: &Args<Type>) -> PlannedList {
        PlannedList {
            key,
            items: args.items(key.name()).to_vec(),
        }
    }

    fn read(key: Key, scope: &Scope) -> Self {
        let kept = scope
            .args()
            .items(key.name())
            .iter()
            .filter(|item| item.is_kept());
        Self {
            key,
            members: kept.filter_map(Labelled::of).collect(),
            scope: scope.clone(),
        }
    }
}

/// Some series under one name.
pub struct Class {
    pub name: Arc<str>,
    pub members: Vec<Labelled>,
}

/// A mapping from name to series. It stands for the list of them all.
pub struct Classes(SeriesList);

stands_for!(Classes => 0: SeriesList);

impl Classes {
    pub fn by_name(&self) -> Vec<Class> {
        let class = |items: &[Offered]| {
            let members = items.iter().map(|offered| offered.item.clone()).collect();
            Some(Class {
                name: items[0].class.clone()?,
                members,
            })
        };
        self.offered()
            .chunk_by(|one, next| one.class == next.class)
            .filter_map(class)
            .collect()
    }
}

impl Argument for Classes {
    type Planned = PlannedList;

    const TAKES: Takes = Takes::Classes;

    fn planned(key: Key, args: &Args<Type>) -> PlannedList {
        SeriesList::planned(key, args)
    }

    fn read(key: Key, scope: &Scope) -> Self {
        Self(SeriesList::read(key, scope))
    }
}

/// Models, series or numbers that are to be run again under other conditions.
pub struct Rerunnables {
    pub key: Key,
    /// Each with its text.
    pub items: Vec<(Arc<str>, Value)>,
}

impl Argument for Rerunnables {
    type Planned = PlannedList;

    const TAKES: Takes = Takes::Nodes;
    const ROLE: Role = Role::OwnFrequency;

    fn planned(key: Key, args: &Args<Type>) -> PlannedList {
        SeriesList::planned(key, args)
    }

    fn read(key: Key, scope: &Scope) -> Self {
        let items = scope.args().items(key.name()).iter();
        Self {
            key,
            items: items
                .map(|item| (item.label.clone(), item.value.clone()))
                .collect(),
        }
    }
}
