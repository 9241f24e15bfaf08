//! What a node of the graph gives when it runs, and what is known of that beforehand.

use std::any::Any;
use std::collections::BTreeSet;
use std::fmt;
use std::sync::Arc;

use indexmap::IndexMap;

use super::absence::{Counted, Incomplete};
use super::{AnyFit, ColumnDecl, Earned, Key, Model, Offers, OutputDecl, Part, declared};
use crate::panel::{Entity, Frequency, Series, Table, exact};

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
            if let Output::Value(value) = output {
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
#[derive(Clone, Debug, PartialEq)]
pub struct Shape {
    pub frequency: Frequency,
    /// The entities it may have; none for a series without entities.
    pub entities: Arc<BTreeSet<Entity>>,
}

impl Shape {
    pub fn of(series: &Series) -> Self {
        let named = series.entities().filter(|entity| !entity.is_any()).cloned();
        Self {
            frequency: series.frequency(),
            entities: Arc::new(named.collect()),
        }
    }

    pub fn without_entities(frequency: Frequency) -> Self {
        Self {
            frequency,
            entities: Arc::default(),
        }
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
            Self::Series(shape) if shape.frequency == Frequency::Annual => {
                f.write_str("an annual series")
            }
            Self::Series(shape) => write!(f, "a {} series", shape.frequency),
            Self::Model(_) => f.write_str("a model"),
        }
    }
}

impl Type {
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
    Table,
    /// Some of the items of the list option with this name.
    Kept(&'static str),
}
