//! The spec as it would be with other params, with shocks, or with its sources carried on.
//!
//! Each such world resolves the names again. What a change does not reach comes out as the same node.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::prelude::*;
use crate::engine::graph::Node;
use crate::spec::Definition;

/// What a shock replaces.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Shocked<'a> {
    Series(&'a str),
    /// By its node in the spec as it stands.
    Variable(NodeId),
}

/// The shocks of one scenario.
pub struct ShockSet<'a> {
    pub owner: &'a str,
    pub expressions: BTreeMap<Shocked<'a>, Expr>,
    /// Those that something has asked for.
    pub reached: BTreeSet<Shocked<'a>>,
}

/// How a world differs from the spec.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Premises<'a> {
    /// Each by its position among [`Worlds::values`].
    pub params: BTreeMap<&'a str, usize>,
    /// The params whose values `solve` gives while it runs.
    pub varied: BTreeSet<&'a str>,
    /// The period to which each of these variables is carried.
    pub carried: BTreeMap<NodeId, Period>,
    /// For each of these sources, those that it follows, the outermost scenario's first.
    pub followed: BTreeMap<&'a str, Vec<&'a str>>,
    /// Positions among [`Worlds::shock_sets`], the outermost scenario first.
    pub shocks: Vec<usize>,
}

/// What has been resolved in one world.
#[derive(Default)]
pub struct World<'a> {
    pub resolved: BTreeMap<&'a str, Resolved>,
    /// The names that are being resolved.
    pub pending: BTreeSet<&'a str>,
    /// The items of each list option, by the model's name and the option's.
    pub offered: BTreeMap<(Arc<str>, &'static str), Arc<[ListItem]>>,
}

#[derive(Default)]
pub struct Worlds<'a> {
    /// Those of the world in which names are now resolved.
    pub premises: Premises<'a>,
    pub current: World<'a>,
    others: BTreeMap<Premises<'a>, World<'a>>,
    pub values: Vec<Yaml>,
    pub shock_sets: Vec<ShockSet<'a>>,
}

impl<'a> Worlds<'a> {
    /// Whether names have the meaning that the spec gives them.
    pub fn is_actual(&self) -> bool {
        self.premises == Premises::default()
    }

    /// The same params on today's data, unless that is the current world.
    pub fn of_fits(&self) -> Option<Premises<'a>> {
        let today = Premises {
            params: self.premises.params.clone(),
            varied: self.premises.varied.clone(),
            ..Premises::default()
        };
        (today != self.premises).then_some(today)
    }

    /// Makes another world the current one, and returns the premises of the one that was.
    fn enter(&mut self, premises: Premises<'a>) -> Premises<'a> {
        let left = std::mem::replace(&mut self.premises, premises);
        self.others
            .insert(left.clone(), std::mem::take(&mut self.current));
        self.current = self.others.remove(&self.premises).unwrap_or_default();
        left
    }
}

impl<'a> Compiler<'a> {
    pub(super) fn supposing<T>(
        &mut self,
        premises: Premises<'a>,
        resolve: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let left = self.worlds.enter(premises);
        let result = resolve(self);
        self.worlds.enter(left);
        result
    }

    /// An entry's text, which for a param depends on the world.
    pub(super) fn body_of(&self, definition: &Definition) -> Yaml {
        let replaced = self
            .worlds
            .premises
            .params
            .get(&*definition.name.text)
            .filter(|_| definition.section == Section::Params);
        replaced
            .map_or(&definition.body, |value| &self.worlds.values[*value])
            .clone()
    }

    /// What the innermost scenario that shocks it puts in its place. There, names are without that
    /// scenario's shocks.
    pub(super) fn shocked(&mut self, what: Shocked<'a>) -> Option<Resolved> {
        let mut premises = self.worlds.premises.clone();
        let sets = &mut self.worlds.shock_sets;
        let layer = premises
            .shocks
            .iter()
            .rposition(|set| sets[*set].expressions.contains_key(&what))?;
        let set = &mut sets[premises.shocks.remove(layer)];
        set.reached.insert(what);
        let owner = set.owner;
        let expr = set.expressions[&what].clone();
        Some(self.supposing(premises, |compiler| {
            compiler.within(owner, expr.span, |compiler| {
                compiler.resolve(&expr, &Scope::default())
            })
        }))
    }

    /// The `variable` at `position` in a source, as the current world has it: followed, then carried on, then shocked.
    pub(super) fn supposed_variable(
        &mut self,
        variable: NodeId,
        source: &str,
        position: usize,
    ) -> Resolved<NodeId> {
        if let Some(shocked) = self.shocked(Shocked::Variable(variable)) {
            return match shocked? {
                Term::Node(node) if self.graph[node].ty.shape().is_some() => Ok(node),
                _ => self.refuse(
                    Code::WrongType,
                    self.graph[variable].origin.span,
                    "with these params, a shock is no series",
                    "give the params values of one type",
                ),
            };
        }
        let joined = self.joined(variable, source, position)?;
        let Some(until) = self.worlds.premises.carried.get(&variable) else {
            return Ok(joined);
        };
        let Node { ty, origin, .. } = &self.graph[variable];
        Ok(self.graph.add(Node::new(
            Op::Carry(joined, *until),
            ty.clone(),
            origin.clone(),
        )))
    }
}
