//! The types that an option can have. Those that hold series are in `inputs`.

use std::marker::PhantomData;
use std::ops::RangeInclusive;
use std::sync::Arc;

use super::{Key, Scope};
use crate::base::Choice;
use crate::library::criterion::{Subject, Vocabulary};
use crate::library::{
    ApprovedRun, Arg, Args, Criterion, Domain, Grid, Pick, Role, Shocks, Takes, Type, Value,
};
use crate::panel::{Entity, PeriodRange, Word};

/// A type that a field of `options!` can have.
pub trait Argument: Sized + Sync {
    /// What is known of it before anything runs. A number is `None` if a model decides it.
    type Planned;

    const TAKES: Takes;
    const ROLE: Role = Role::Input;
    const IS_OPTIONAL: bool = false;

    fn planned(key: Key, args: &Args<Type>) -> Self::Planned;

    fn read(key: Key, scope: &Scope) -> Self;
}

/// The engine binds each option in the form that its type's `TAKES` asks for, so no spec can cause this.
pub(super) fn misbound(key: Key) -> ! {
    unreachable!("`{key}` was not bound in the form that its type declares")
}

/// The one number, series or model of an option.
pub(super) fn single<V>(key: Key, args: &Args<V>) -> &V {
    let Some(Arg::One(value)) = args.get(key.name()) else {
        misbound(key)
    };
    value
}

impl<T: Argument> Argument for Option<T> {
    type Planned = Option<T::Planned>;

    const TAKES: Takes = T::TAKES;
    const ROLE: Role = T::ROLE;
    const IS_OPTIONAL: bool = true;

    fn planned(key: Key, args: &Args<Type>) -> Self::Planned {
        args.has(key.name()).then(|| T::planned(key, args))
    }

    fn read(key: Key, scope: &Scope) -> Self {
        scope.args().has(key.name()).then(|| T::read(key, scope))
    }
}

macro_rules! numbers {
    ($($type:ty: $domain:expr;)+) => {$(
        impl Argument for $type {
            type Planned = Option<Self>;

            const TAKES: Takes = Takes::Number($domain);

            fn planned(key: Key, args: &Args<Type>) -> Option<Self> {
                single(key, args).known().map(|number| number as Self)
            }

            fn read(key: Key, scope: &Scope) -> Self {
                single(key, scope.args()).number() as Self
            }
        }

        impl Argument for Vec<$type> {
            type Planned = Vec<Option<$type>>;

            const TAKES: Takes = Takes::NumberList($domain);

            fn planned(key: Key, args: &Args<Type>) -> Self::Planned {
                let items = args.items(key.name()).iter();
                items.map(|item| item.value.known().map(|number| number as $type)).collect()
            }

            fn read(key: Key, scope: &Scope) -> Self {
                let members = scope.args().items(key.name()).iter().filter(|item| item.is_kept());
                members.map(|item| item.value.number() as $type).collect()
            }
        }
    )+};
}

numbers! {
    f64: Domain::ANY;
    usize: Domain::periods_from(0);
    i32: Domain::periods_from(0);
}

impl Argument for bool {
    type Planned = Self;

    const TAKES: Takes = Takes::Flag;

    fn planned(key: Key, args: &Args<Type>) -> Self {
        single(key, args).known() == Some(1.0)
    }

    fn read(key: Key, scope: &Scope) -> Self {
        single(key, scope.args()).number() == 1.0
    }
}

/// A whole number, or `auto` to let the model choose.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CountOrAuto {
    Auto,
    Count(usize),
}

impl CountOrAuto {
    /// `None` for `auto`.
    pub fn given(self) -> Option<usize> {
        if let Self::Count(count) = self {
            Some(count)
        } else {
            None
        }
    }
}

/// A [`CountOrAuto`] while a spec is checked.
pub struct PlannedCount {
    pub is_auto: bool,
}

impl Argument for CountOrAuto {
    type Planned = PlannedCount;

    const TAKES: Takes = Takes::CountOrAuto(Domain::periods_from(0));

    fn planned(key: Key, args: &Args<Type>) -> PlannedCount {
        PlannedCount {
            is_auto: !matches!(args.get(key.name()), Some(Arg::One(_))),
        }
    }

    fn read(key: Key, scope: &Scope) -> Self {
        match scope.args().get(key.name()) {
            Some(Arg::One(count)) => Self::Count(count.number() as usize),
            _ => Self::Auto,
        }
    }
}

/// Implements [`Argument`] for a type whose value is written out in the spec, and so is known when it is checked.
macro_rules! literal {
    ($(impl$(<$choice:ident>)? for $type:ty: $takes:expr, $form:pat => $value:expr;)+) => {$(
        impl$(<$choice: Choice>)? Argument for $type {
            type Planned = Self;

            const TAKES: Takes = $takes;

            fn planned(key: Key, args: &Args<Type>) -> Self {
                let value = if let Some($form) = args.get(key.name()) { $value } else { None };
                value.unwrap_or_else(|| misbound(key))
            }

            fn read(key: Key, scope: &Scope) -> Self {
                let value = if let Some($form) = scope.args().get(key.name()) { $value } else { None };
                value.unwrap_or_else(|| misbound(key))
            }
        }
    )+};
}

/// Names of the spec's own choice, each with its text.
pub type Settings = Vec<(Word, Word)>;

/// One of the spec's params.
pub struct ParamName(pub Word);

/// Sources, each with the one that it follows.
pub struct Follow(pub Shocks);

/// What a baseline follows, and its shocks.
pub struct Baseline(pub Shocks);

/// Each group's name and members.
pub type Groups = Vec<(Entity, Vec<Entity>)>;

literal! {
    impl<C> for C: Takes::Choice(C::WORDS), Arg::Choice(word) => C::from_word(word);
    impl<C> for Vec<C>: Takes::Choices(C::WORDS),
        Arg::Choices(words) => words.iter().map(|word| C::from_word(word)).collect();
    impl for RangeInclusive<i32>: Takes::Steps(Domain::periods_from(0)), Arg::Steps(steps) => Some(steps.clone());
    impl for PeriodRange: Takes::Range, Arg::Range(range) => Some(*range);
    impl for Vec<PeriodRange>: Takes::Ranges, Arg::Ranges(ranges) => Some(ranges.clone());
    impl for Vec<Entity>: Takes::Entities, Arg::Entities(entities) => Some(entities.clone());
    impl for Groups: Takes::Groups, Arg::Groups(groups) => Some(groups.clone());
    impl for Word: Takes::Word, Arg::Words(words) => words.first().cloned();
    impl for Vec<Word>: Takes::Words, Arg::Words(words) => Some(words.clone());
    impl for Settings: Takes::Settings, Arg::Settings(settings) => Some(settings.clone());
    impl for ParamName: Takes::Param, Arg::Words(words) => words.first().cloned().map(ParamName);
    impl for Shocks: Takes::Shocks, Arg::Shocks(shocks) => Some(shocks.clone());
    impl for Follow: Takes::Follow, Arg::Shocks(sources) => Some(Follow(sources.clone()));
    impl for Baseline: Takes::Baseline, Arg::Shocks(changes) => Some(Baseline(changes.clone()));
    impl for Grid: Takes::Grid, Arg::Grid(grid) => Some(grid.clone());
    impl for ApprovedRun: Takes::Folder, Arg::Folder(run) => Some(run.clone());
    impl for Vec<Pick>: Takes::Members, Arg::Members(picks) => Some(picks.clone());
}

/// The names that a [`Condition`] can use.
pub trait Statistics: Sync {
    const VOCABULARY: &'static Vocabulary;
}

/// A criterion such as `auroc > 0.5`, over the statistics `S`.
pub struct Condition<S> {
    criterion: Arc<Criterion>,
    /// The numbers of the spec that it refers to.
    numbers: Vec<Value>,
    pub text: Arc<str>,
    statistics: PhantomData<S>,
}

impl<S> Condition<S> {
    pub fn holds(&self, subject: &dyn Subject) -> bool {
        self.criterion.holds(subject, &self.numbers)
    }
}

impl<S: Statistics> Argument for Condition<S> {
    type Planned = ();

    const TAKES: Takes = Takes::Criterion(S::VOCABULARY);

    fn planned(_: Key, _: &Args<Type>) {}

    fn read(key: Key, scope: &Scope) -> Self {
        let Some(Arg::Criterion(criterion, numbers)) = scope.args().get(key.name()) else {
            misbound(key)
        };
        Self {
            criterion: criterion.clone(),
            numbers: numbers.clone(),
            text: scope.text(key).into(),
            statistics: PhantomData,
        }
    }
}

/// Declares a type that gives the one inside it a role, and otherwise stands for it.
macro_rules! roles {
    ($($(#[doc = $doc:literal])+ $name:ident<T = $usual:ty>;)+) => {$(
        $(#[doc = $doc])+
        pub struct $name<T = $usual>(T);

        stands_for!([T] $name<T> => 0: T);

        impl<T: Argument> Argument for $name<T> {
            type Planned = T::Planned;

            const TAKES: Takes = T::TAKES;
            const ROLE: Role = Role::$name;

            fn planned(key: Key, args: &Args<Type>) -> T::Planned {
                T::planned(key, args)
            }

            fn read(key: Key, scope: &Scope) -> Self {
                Self(T::read(key, scope))
            }
        }
    )+};
}

roles! {
    /// It must not read the future.
    Predictor<T = super::Input>;
    /// What a model is to predict. It may read the future, and the result is not blamed for that.
    Target<T = super::Input>;
    /// A target that is 1 before crises, so that a crisis record in its place is a mistake.
    PreCrisis<T = super::Input>;
    /// It may have another frequency than the other inputs.
    OwnFrequency<T = super::Input>;
    /// Periods at whose ends the data are cut, so that the model's inputs are computed as they stood then.
    Cuts<T = PeriodRange>;
    /// Which period a vintage's value is kept for. Below zero, the value comes from later data.
    Offset<T = i32>;
    /// The only later periods that a function reads, counted from its own.
    Ahead<T = RangeInclusive<i32>>;
    /// What a model explains, where its outputs carry that series on, so that it must not read the future.
    Explained<T = super::Input>;
    /// The period to which a scenario carries the sources.
    Until<T = PeriodRange>;
    /// How many of its target's last values a model uses. A model that has this carries its target on by itself.
    OwnLags<T = usize>;
    /// Series that a model forecasts from where their data end. They must not read the future.
    History<T = super::SeriesList>;
}

pub type Predictors = Predictor<super::SeriesList>;
