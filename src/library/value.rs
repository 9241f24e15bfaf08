//! What a node of the graph gives when it runs, and what is known of that beforehand.

use std::any::Any;
use std::collections::BTreeSet;
use std::sync::Arc;

use indexmap::IndexMap;

use super::{AnyFit, Model, Part};
use crate::panel::{Entity, Frequency, Series, Table};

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
        if let Self::Number(number) = self { *number } else { f64::NAN }
    }

    pub fn series(&self) -> Option<&Series> {
        if let Self::Series(series) = self { Some(series) } else { None }
    }

    pub fn outputs(&self) -> Option<&Outputs> {
        if let Self::Model(outputs) = self { Some(outputs) } else { None }
    }

    /// The outputs of a model of the kind `M`.
    pub fn outputs_of<M: Model>(&self) -> Option<Arc<M::Outputs>> {
        self.outputs()?.typed::<M>()
    }

    /// An entity's values in these rising periods, NaN where it has none. A number is the same in all.
    pub fn along(&self, entity: &Entity, periods: &[i32]) -> Vec<f64> {
        self.series()
            .map_or_else(|| vec![self.number(); periods.len()], |series| series.track(entity).along(periods))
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

/// A model's results by name. Its getters are for the kind that made it, and panic on a wrong name.
#[derive(Clone, Debug, Default)]
pub struct Outputs {
    named: IndexMap<String, Output>,
    /// What related kinds need of the model, and no spec can name.
    state: Option<Arc<dyn Any + Send + Sync>>,
    fit: Option<AnyFit>,
}

/// The part of an output's name that comes from a list item's label.
pub fn output_name(label: &str) -> String {
    label.replace('`', "")
}

impl Outputs {
    pub fn new(typed: impl Part, fit: AnyFit) -> Self {
        let mut outputs = Self { fit: Some(fit), ..Self::default() };
        typed.list("", &mut outputs);
        outputs.with_state(typed)
    }

    /// As their kind declares them, if that is `M`.
    pub fn typed<M: Model>(&self) -> Option<Arc<M::Outputs>> {
        self.state.clone()?.downcast().ok()
    }

    pub fn fit(&self) -> Option<&AnyFit> {
        self.fit.as_ref()
    }

    pub fn of(name: &str, output: impl Into<Output>) -> Self {
        Self { named: [(name.to_owned(), output.into())].into(), ..Self::default() }
    }

    pub fn add(&mut self, name: impl Into<String>, output: impl Into<Output>) {
        self.named.insert(name.into(), output.into());
    }

    #[must_use]
    pub fn with_state(self, state: impl Any + Send + Sync) -> Self {
        Self { state: Some(Arc::new(state)), ..self }
    }

    pub fn state<T: Any>(&self) -> &T {
        self.state
            .as_ref()
            .and_then(|state| state.downcast_ref())
            .expect("the kind was checked to be the one that keeps this state")
    }

    pub fn get(&self, name: &str) -> Option<&Output> {
        self.named.get(name)
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &Output)> {
        self.named.iter().map(|(name, output)| (name.as_str(), output))
    }

    pub fn values(&self) -> impl Iterator<Item = (&str, &Value)> {
        self.iter().filter_map(
            |(name, output)| if let Output::Value(value) = output { Some((name, value)) } else { None },
        )
    }

    pub fn number(&self, name: &str) -> f64 {
        let Some(Output::Value(Value::Number(number))) = self.get(name) else {
            panic!("`{name}` is no number output")
        };
        *number
    }

    pub fn series(&self, name: &str) -> &Series {
        let Some(Output::Value(Value::Series(series))) = self.get(name) else {
            panic!("`{name}` is no series output")
        };
        series
    }

    pub fn table(&self, name: &str) -> &Table {
        let Some(Output::Table(table)) = self.get(name) else { panic!("`{name}` is no table output") };
        table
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
        Self { frequency: series.frequency(), entities: Arc::new(named.collect()) }
    }

    pub fn without_entities(frequency: Frequency) -> Self {
        Self { frequency, entities: Arc::default() }
    }
}

#[derive(Clone, Debug)]
pub enum Type {
    /// With its value, if that is known without running anything.
    Number(Option<f64>),
    Series(Shape),
    Model(Arc<IndexMap<String, OutputType>>),
}

impl Type {
    /// As [`Value::parts`].
    pub fn parts(&self) -> Vec<(&str, &Self)> {
        match self {
            Self::Model(outputs) => {
                let values = outputs.iter().map(|(name, output)| {
                    if let OutputType::Value(ty) = output { Some((name.as_str(), ty)) } else { None }
                });
                values.flatten().collect()
            }
            _ => vec![("value", self)],
        }
    }

    /// The value of a number that is known before anything runs.
    pub fn known(&self) -> Option<f64> {
        if let Self::Number(known) = self { *known } else { None }
    }

    pub fn shape(&self) -> Option<&Shape> {
        if let Self::Series(shape) = self { Some(shape) } else { None }
    }
}

#[derive(Clone, Debug)]
pub enum OutputType {
    Value(Type),
    Table,
    /// Some of the items of the list option with this name.
    Kept(&'static str),
}
