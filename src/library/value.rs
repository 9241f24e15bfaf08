//! What a node of the graph gives when it runs, and what is known of that beforehand.

use std::any::Any;
use std::collections::BTreeSet;
use std::fmt;
use std::sync::Arc;

use indexmap::IndexMap;

use std::collections::BTreeMap;

use super::absence::{Counted, Incomplete};
use super::{AnyFit, ColumnDecl, Earned, Key, Model, Offers, OutputDecl, Part, declared};
use crate::base::words::{all_of, code, suggest};
use crate::base::{Code, Problem};
use crate::panel::join::Side;
use crate::panel::{ENTITY, Entity, Frequency, Series, Table, Word, exact};

#[derive(Clone, Debug)]
pub enum Value {
    /// NaN is missing.
    Number(f64),
    Series(Arc<Series>),
    Model(Arc<Outputs>),
}

impl From<Series> for Value {
    fn from(series: Series) -> Self {
        Self::Series(Arc::new(series))
    }
}

impl Value {
    /// The number; anything else counts as missing.
    pub fn number(&self) -> f64 {
        if let Self::Number(number) = self {
            *number
        } else {
            f64::NAN
        }
    }

    pub fn series(&self) -> Option<&Series> {
        if let Self::Series(series) = self {
            Some(series)
        } else {
            None
        }
    }

    pub fn outputs(&self) -> Option<&Outputs> {
        if let Self::Model(outputs) = self {
            Some(outputs)
        } else {
            None
        }
    }

    /// The outputs of a model under an option that is declared to take the kind `M`.
    pub(super) fn outputs_of<M: Model>(&self) -> Option<Arc<M::Outputs>> {
        self.outputs()?.typed::<M>()
    }

    /// An entity's values in these rising periods, NaN where it has none. A number is the same in all.
    pub fn along(&self, entity: &Entity, periods: &[i32]) -> Vec<f64> {
        self.series().map_or_else(
            || vec![self.number(); periods.len()],
            |series| series.track(entity).along(periods),
        )
    }

    /// The series that stands for it, with its name among the [`Self::parts`].
    pub fn main_series(&self) -> Option<(&str, &Series)> {
        let all: Vec<(&str, &Series)> = self
            .parts()
            .into_iter()
            .filter_map(|(name, part)| Some((name, part.series()?)))
            .collect();
        let named = |wanted: &str| all.iter().find(|(name, _)| *name == wanted).copied();
        let chosen = self.outputs().and_then(|outputs| match &outputs.main {
            Some(main) => named(main),
            None => (outputs.declared)()
                .iter()
                .find_map(|output| named(output.name)),
        });
        chosen.or(all.first().copied())
    }

    /// A model's numbers and series by name. Any other value is its own output, called `value`.
    pub fn parts(&self) -> Vec<(&str, &Self)> {
        match self {
            Self::Model(outputs) => outputs.values().collect(),
            _ => vec![("value", self)],
        }
    }
}

#[derive(Clone, Debug)]
pub enum Output {
    /// A number or a series.
    Value(Value),
    Table(Table),
    /// The labels of the items that it keeps of a list option.
    Kept(BTreeSet<Arc<str>>),
}

/// A model's results, by the names that a spec knows them under.
#[derive(Clone, Debug)]
pub struct Outputs {
    named: IndexMap<String, Output>,
    /// The struct that the kind declares them in.
    typed: Arc<dyn Any + Send + Sync>,
    fit: AnyFit,
    /// The series that stands for the model, if it is not the first that `declared` has.
    main: Option<String>,
    declared: fn() -> Vec<OutputDecl>,
    /// On what its numbers were earned.
    pub earned: Earned,
    pub offers: Offers,
    pub counted: Counted,
    pub incomplete: Vec<Incomplete>,
    /// If it has such a table.
    pub contributions: Option<super::kinds::Contributions>,
    /// Those that the entities in its tables may have.
    pub keys: Vec<Word>,
    /// The names of those that are [`Gathered`](super::Gathered).
    pub(super) gathered: BTreeSet<String>,
    /// The names of those that get no table.
    pub unwritten: BTreeSet<String>,
}

/// The part of an output's name that comes from a list item's label.
pub fn output_name(label: &str) -> String {
    label.replace('`', "")
}

impl Outputs {
    pub fn new<M: Model>(model: &M, typed: M::Outputs, fit: AnyFit) -> Self {
        let earned = M::earned(&typed);
        let typed = Arc::new(typed);
        let mut outputs = Self {
            named: IndexMap::new(),
            typed: typed.clone(),
            fit,
            main: model.main_series(),
            declared: declared::<M::Outputs>,
            earned,
            offers: M::offers(&typed),
            counted: M::counted(&typed),
            incomplete: model.incomplete(&typed),
            contributions: None,
            keys: Vec::new(),
            gathered: BTreeSet::new(),
            unwritten: BTreeSet::new(),
        };
        typed.list("", &mut outputs);
        outputs
    }

    /// As their kind declares them, if that is `M`.
    pub(super) fn typed<M: Model>(&self) -> Option<Arc<M::Outputs>> {
        self.typed.clone().downcast().ok()
    }

    /// The columns that its kind declares for a table.
    pub fn columns(&self, table: Key) -> Vec<ColumnDecl> {
        let mut declared = (self.declared)().into_iter();
        declared
            .find(|output| output.name == table.name())
            .map(|output| output.columns)
            .unwrap_or_default()
    }

    pub fn fit(&self) -> &AnyFit {
        &self.fit
    }

    pub fn add(&mut self, name: impl Into<String>, output: impl Into<Output>) {
        self.named.insert(name.into(), output.into());
    }

    /// The names of the outputs that `list` adds.
    pub(super) fn added_by(&mut self, list: impl FnOnce(&mut Self)) -> Vec<String> {
        let before = self.named.len();
        list(self);
        self.named.keys().skip(before).cloned().collect()
    }

    pub fn get(&self, name: &str) -> Option<&Output> {
        self.named.get(name)
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &Output)> {
        self.named
            .iter()
            .map(|(name, output)| (name.as_str(), output))
    }

    pub fn values(&self) -> impl Iterator<Item = (&str, &Value)> {
        self.iter().filter_map(|(name, output)| {
            if let Output::Value(value) = output
                && !self.gathered.contains(name)
            {
                Some((name, value))
            } else {
                None
            }
        })
    }
}

impl From<f64> for Output {
    fn from(number: f64) -> Self {
        Self::Value(Value::Number(number))
    }
}

impl From<usize> for Output {
    fn from(count: usize) -> Self {
        (count as f64).into()
    }
}

impl From<Series> for Output {
    fn from(series: Series) -> Self {
        Self::Value(series.into())
    }
}

impl From<Table> for Output {
    fn from(table: Table) -> Self {
        Self::Table(table)
    }
}

/// What is known of a series before it is computed.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Shape {
    pub frequency: Frequency,
    /// The entities it may have; none for a series without entities.
    pub entities: Arc<BTreeSet<Entity>>,
    /// Each of its keys, with the values that it may have.
    pub keys: BTreeMap<Word, Arc<BTreeSet<Entity>>>,
}

impl Shape {
    pub fn of(series: &Series) -> Self {
        let side = Side::of(series, true);
        let values = |key: &str| {
            Arc::new(
                side.values(key)
                    .into_iter()
                    .map(|value| Entity::new(value))
                    .collect(),
            )
        };
        Self {
            frequency: series.frequency(),
            entities: values(ENTITY),
            keys: series
                .keys()
                .iter()
                .map(|key| (key.clone(), values(key)))
                .collect(),
        }
    }

    pub fn new(frequency: Frequency, entities: Arc<BTreeSet<Entity>>) -> Self {
        Self {
            frequency,
            entities,
            keys: BTreeMap::new(),
        }
    }

    pub fn without_entities(frequency: Frequency) -> Self {
        Self::new(frequency, Arc::default())
    }

    /// The values of a key, or for [`ENTITY`] the entities. `None` if it lacks that.
    pub fn values(&self, key: &str) -> Option<&Arc<BTreeSet<Entity>>> {
        if key == ENTITY {
            Some(&self.entities).filter(|entities| !entities.is_empty())
        } else {
            self.keys.get(key)
        }
    }

    /// The error for a key that the series written as `text` lacks.
    pub fn lacks(&self, key: &str, text: &str) -> Problem {
        let known = self
            .keys
            .keys()
            .map(|key| &**key)
            .chain(self.values(ENTITY).map(|_| ENTITY));
        let hint = if self.is_single() {
            "name its columns under its source's `entity` and `keys`".to_owned()
        } else {
            suggest(key, "keys", known)
        };
        Problem::new(
            Code::UnknownName,
            format!("{} has no key {}", code(text), code(key)),
        )
        .help(hint)
    }

    /// Gives it a key, or its entities.
    pub fn set(&mut self, key: &Word, values: Arc<BTreeSet<Entity>>) {
        if **key == *ENTITY {
            self.entities = values;
        } else {
            self.keys.insert(key.clone(), values);
        }
    }

    pub fn remove(&mut self, key: &str) {
        if key == ENTITY {
            self.entities = Arc::default();
        }
        self.keys.remove(key);
    }

    /// Adds the entities and the keys of another.
    pub fn widen(&mut self, other: &Self) {
        let add = |own: &mut Arc<BTreeSet<Entity>>, more: &Arc<BTreeSet<Entity>>| {
            if !Arc::ptr_eq(own, more) && !more.is_subset(own) {
                *own = if own.is_subset(more) {
                    more.clone()
                } else {
                    Arc::new(own.union(more).cloned().collect())
                };
            }
        };
        add(&mut self.entities, &other.entities);
        for (key, values) in &other.keys {
            add(self.keys.entry(key.clone()).or_default(), values);
        }
    }

    /// Whether it has neither entities nor keys.
    pub fn is_single(&self) -> bool {
        self.entities.is_empty() && self.keys.is_empty()
    }

    /// A series of this shape without values.
    pub fn empty(&self) -> Series {
        Series::empty(self.frequency, self.keys.keys().cloned().collect())
    }
}

#[derive(Clone, Debug)]
pub enum Type {
    /// With its value, if that is known without running anything.
    Number(Option<f64>),
    Series(Shape),
    Model(Arc<IndexMap<String, OutputType>>),
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(Some(number)) => write!(f, "the number {}", exact(*number)),
            Self::Number(None) => f.write_str("a number that a model gives"),
            Self::Series(shape) if !shape.keys.is_empty() => {
                let plain = Self::Series(Shape::without_entities(shape.frequency));
                write!(f, "{plain}, by {}", all_of(shape.keys.keys().map(code)))
            }
            Self::Series(shape) if shape.frequency.is_timeless() => {
                f.write_str("a series that holds in every period")
            }
            Self::Series(shape) if shape.frequency == Frequency::Annual => {
                f.write_str("an annual series")
            }
            Self::Series(shape) => write!(f, "a {} series", shape.frequency),
            Self::Model(_) => f.write_str("a model"),
        }
    }
}

impl Type {
    /// One value that holds in every period is a number.
    pub fn of(shape: Shape) -> Self {
        if shape.frequency.is_timeless() && shape.is_single() {
            Self::Number(None)
        } else {
            Self::Series(shape)
        }
    }

    /// Makes a computed series the value that this type promises: a number, or if it is empty one with its keys.
    pub fn cast(&self, series: Series) -> Value {
        match self.shape() {
            None => Value::Number(series.cells().next().map_or(f64::NAN, |(.., value)| value)),
            Some(shape) if series.is_empty() => shape.empty().into(),
            Some(_) => series.into(),
        }
    }

    /// As [`Value::parts`].
    pub fn parts(&self) -> Vec<(&str, &Self)> {
        match self {
            Self::Model(outputs) => {
                let values = outputs.iter().map(|(name, output)| {
                    if let OutputType::Value(ty) = output {
                        Some((name.as_str(), ty))
                    } else {
                        None
                    }
                });
                values.flatten().collect()
            }
            _ => vec![("value", self)],
        }
    }

    /// Whether it is a model with this table.
    pub fn has_table(&self, table: Key) -> bool {
        matches!(self, Self::Model(outputs) if matches!(outputs.get(table.name()), Some(OutputType::Table)))
    }

    /// The value of a number that is known before anything runs.
    pub fn known(&self) -> Option<f64> {
        if let Self::Number(known) = self {
            *known
        } else {
            None
        }
    }

    pub fn shape(&self) -> Option<&Shape> {
        if let Self::Series(shape) = self {
            Some(shape)
        } else {
            None
        }
    }
}

#[derive(Clone, Debug)]
pub enum OutputType {
    Value(Type),
    /// See [`Gathered`](super::Gathered).
    Gathered(Type),
    Table,
    /// Some of the items of the list option with this name.
    Kept(&'static str),
}
