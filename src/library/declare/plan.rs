//! What a declaration can check, and say about its result, before anything runs.

use indexmap::IndexMap;

use std::collections::BTreeSet;
use std::sync::Arc;

use super::outputs::declared;
use super::{Key, Part};
use crate::base::words::code;
use crate::base::{Code, Problem};
use crate::library::{Args, OutputType, Shape, Type};
use crate::panel::Entity;

pub struct Plan<'a> {
    pub args: &'a Args<Type>,
    /// The result's shape. It starts as the inputs' common frequency and all their entities.
    pub shape: Shape,
    /// A model's outputs besides the declared ones, and those that have another shape than `shape`.
    pub outputs: IndexMap<String, OutputType>,
    /// Declared outputs that these options do not give.
    pub omitted: Vec<&'static str>,
    /// How often the model runs its inputs again: by vintage, and in other ways.
    pub vintages: usize,
    pub reruns: usize,
    /// Whether a model with a target is among those that it may run again.
    pub has_learner: bool,
}

pub type Planner = fn(&mut Plan) -> Result<(), Problem>;

impl<'a> Plan<'a> {
    pub fn new(args: &'a Args<Type>, shape: Shape) -> Self {
        Self {
            args,
            shape,
            outputs: IndexMap::new(),
            omitted: Vec::new(),
            vintages: 1,
            reruns: 1,
            has_learner: false,
        }
    }

    /// An option as the spec writes it, in canonical form. Empty if it is absent.
    pub fn text(&self, option: Key) -> &'a str {
        self.args.text(option.name())
    }

    pub fn has(&self, option: Key) -> bool {
        self.args.has(option.name())
    }

    /// Says that these options do not give these outputs.
    pub fn omit(&mut self, outputs: &[Key]) {
        self.omitted
            .extend(outputs.iter().map(|output| output.name()));
    }

    /// Likewise for all the outputs of a struct that `outputs!` declares.
    pub fn omit_all<T: Part>(&mut self) {
        self.omitted
            .extend(declared::<T>().iter().map(|output| output.name));
    }

    /// Adds a series whose name comes from the spec, or gives a declared one a shape of its own.
    pub fn add_series(&mut self, name: impl ToString, shape: Shape) {
        self.outputs
            .insert(name.to_string(), OutputType::Value(Type::Series(shape)));
    }

    /// Adds a series or a number whose name comes from the spec.
    pub fn add(&mut self, name: impl ToString, like: &Type) {
        let own = like
            .shape()
            .map_or(Type::Number(None), |shape| Type::Series(shape.clone()));
        self.outputs
            .insert(name.to_string(), OutputType::Value(own));
    }

    /// As [`Self::add`], for a [`Gathered`](super::Gathered) series.
    pub fn add_gathered(&mut self, name: impl ToString, ty: Type) {
        if ty.shape().is_some() {
            self.outputs
                .insert(name.to_string(), OutputType::Gathered(ty));
        }
    }

    /// The values of a key of the inputs, or their entities. If they lack it, it blames `option`.
    pub fn key(&self, key: &str, option: Key) -> Result<Arc<BTreeSet<Entity>>, Problem> {
        let x = self.args.entries().first().map_or("", |entry| &entry.text);
        self.shape
            .values(key)
            .cloned()
            .ok_or_else(|| self.shape.lacks(key, x).at(option))
    }

    /// Fails if the inputs have no entities, and blames `option`.
    pub fn needs_entities(&self, option: Key) -> Result<(), Problem> {
        if self.shape.entities.is_empty() {
            let message = format!("{} has no entities to go across", code(self.text(option)));
            return Err(Problem::new(Code::WrongType, message)
                .help(match self.shape.keys.keys().next() {
                    Some(key) => format!("to go across a key, write `over = \"{key}\"`"),
                    None => "give its source an `entity` or `country` column".to_owned(),
                })
                .at(option));
        }
        Ok(())
    }
}
