//! What an expression stands for while a spec is checked.

use std::ops::RangeInclusive;
use std::sync::Arc;

use crate::engine::graph::NodeId;
use crate::panel::{Period, PeriodRange};
use crate::spec::Expr;

#[derive(Clone)]
pub enum Term {
    /// A number, a series or a model.
    Node(NodeId),
    Text(Arc<str>),
    Period(Period),
    /// Whole numbers, which may be years.
    Steps(RangeInclusive<i32>),
    Range(PeriodRange),
    List(Arc<[ListItem]>),
    /// A source whose variables have names, by its own name.
    Source(Arc<str>),
}

/// An item of a list. Lists are flat, and all their items are known before anything runs.
#[derive(Clone)]
pub struct ListItem {
    /// With loop variables filled in.
    pub expr: Expr,
    pub label: Arc<str>,
    pub term: Term,
    /// See [`crate::library::Item::guards`].
    pub guards: Vec<NodeId>,
}

/// The names that hide entries, the innermost last: loop variables, a function's parameters, or equations.
#[derive(Clone, Default)]
pub struct Scope(Vec<(String, ListItem)>);

impl Scope {
    pub fn get(&self, name: &str) -> Option<&ListItem> {
        self.0
            .iter()
            .rev()
            .find(|(variable, _)| variable == name)
            .map(|(_, member)| member)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(name, _)| name.as_str())
    }

    #[must_use]
    pub fn with(&self, variable: &str, member: &ListItem) -> Self {
        Self(
            self.0
                .iter()
                .cloned()
                .chain([(variable.to_owned(), member.clone())])
                .collect(),
        )
    }

    pub fn push(&mut self, variable: &str, member: ListItem) {
        self.0.push((variable.to_owned(), member));
    }

    pub fn fill(&self, expr: &Expr) -> Expr {
        if self.0.is_empty() {
            expr.clone()
        } else {
            expr.filled(&|name| Some(self.get(name)?.expr.clone()))
        }
    }

    /// The canonical text.
    pub fn text(&self, expr: &Expr) -> Arc<str> {
        self.fill(expr).to_string().into()
    }
}
