//! The computations of a spec, each once. A node's inputs always come before it.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Index;
use std::sync::{Arc, OnceLock};

use indexmap::IndexMap;

use crate::base::Problem;
use crate::base::progress::Progress;
use crate::library::{
    AnyFit, Arg, Args, Entry, Function, Kind, Knowledge, Role, Shape, Takes, Type,
};
use crate::panel::{Entity, Period, Series};
use crate::sources::Releases;
use crate::spec::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(pub usize);

#[derive(Clone)]
pub enum Op {
    Constant(f64),
    /// A variable of a source, the periods by which it is published late, and its past releases if they are known.
    Data {
        series: Arc<Series>,
        delay: i32,
        releases: Releases,
        /// The entities that its file has, but without a value.
        blank: Arc<[Entity]>,
    },
    Call(&'static Function, Args<NodeId>),
    Model(&'static Kind, Args<NodeId>),
    /// A model's number or series.
    Output(NodeId, String),
    /// 1 if a model's list holds the item with this label.
    Member {
        model: NodeId,
        list: String,
        label: Arc<str>,
    },
    Select(NodeId, Entity),
    /// A source's variable, with each entity's last value repeated up to this period.
    Carry(NodeId, Period),
    /// What an equation of a projection defines, as its equations see it. Only that model gives it values.
    Unknown,
    /// A param that `solve` varies: the value that is being tried, else that of this node.
    Trial(NodeId),
}

/// Where a node was first written.
#[derive(Clone)]
pub struct Origin {
    /// The name of the entry, or `checks` or `report`.
    pub owner: Arc<str>,
    pub text: Arc<str>,
    pub span: Span,
    /// The place of each argument that was written.
    pub arguments: Vec<(&'static str, Span)>,
}

impl Origin {
    /// The place of the argument that a problem blames, else of the whole.
    pub fn blame(&self, option: Option<&str>) -> Span {
        self.arguments
            .iter()
            .find(|(name, _)| Some(*name) == option)
            .map_or(self.span, |(_, span)| *span)
    }
}

#[derive(Clone)]
pub struct Node {
    pub op: Op,
    pub ty: Type,
    pub origin: Origin,
    pub what_if: WhatIf,
}

/// The nodes that stand for a model's `of` under other params or shocks, or why there are none.
pub type Variant = Result<Vec<NodeId>, Problem>;

/// How often some model runs for one value of a node.
#[derive(Clone, Copy)]
pub struct Runs {
    /// Vintages within vintages are shared, so they do not multiply.
    pub vintages: usize,
    pub others: usize,
}

impl Default for Runs {
    fn default() -> Self {
        Self {
            vintages: 1,
            others: 1,
        }
    }
}

impl Runs {
    pub fn total(self) -> usize {
        self.vintages.saturating_mul(self.others)
    }
}

/// The fits of an approved run, by the names of their models. They are taken when they are first asked for.
pub trait ApprovedFits: Send + Sync {
    fn fits(&self, progress: &dyn Progress) -> Result<&BTreeMap<String, AnyFit>, Problem>;
}

/// What only a model has, and only in a question of "what if".
#[derive(Clone, Default)]
pub struct WhatIf {
    /// For a model on shocked data: the same model on today's, whose fit it applies.
    pub held: Option<NodeId>,
    /// They are no inputs: each is evaluated when the model asks for it, and may fail alone.
    pub variants: Vec<Variant>,
    pub approved: Option<Arc<dyn ApprovedFits>>,
    pub runs: Runs,
}

impl Node {
    pub fn new(op: Op, ty: Type, origin: Origin) -> Self {
        Self {
            op,
            ty,
            origin,
            what_if: WhatIf::default(),
        }
    }

    /// Its options that it runs again under other conditions.
    pub fn rerun_options(&self) -> impl Iterator<Item = &Entry<NodeId>> {
        let entries = self.args().into_iter().flat_map(Args::entries);
        entries.filter(|entry| matches!(entry.param.takes, Takes::Node | Takes::Nodes))
    }

    /// The option that it learns from, if it is such a model.
    pub fn learnt(&self) -> Option<&Entry<NodeId>> {
        self.args()?
            .entries()
            .iter()
            .find(|entry| entry.param.role.is_learnt())
    }

    /// Whether it is a model that carries its target on by itself.
    pub fn has_own_lags(&self) -> bool {
        self.args().is_some_and(|args| args.has_role(Role::OwnLags))
    }

    pub fn args(&self) -> Option<&Args<NodeId>> {
        if let Op::Call(_, args) | Op::Model(_, args) = &self.op {
            Some(args)
        } else {
            None
        }
    }

    pub fn inputs(&self) -> Vec<NodeId> {
        match &self.op {
            Op::Constant(_) | Op::Data { .. } | Op::Unknown => Vec::new(),
            Op::Output(input, _)
            | Op::Member { model: input, .. }
            | Op::Select(input, _)
            | Op::Trial(input)
            | Op::Carry(input, _) => {
                vec![*input]
            }
            Op::Call(_, args) | Op::Model(_, args) => {
                let mut inputs = Vec::new();
                args.map(|input| inputs.push(*input));
                inputs.extend(self.what_if.held);
                inputs
            }
        }
    }

    /// Whether it is a model that runs its inputs again under other conditions.
    pub fn reruns(&self) -> bool {
        let mut params = self
            .args()
            .into_iter()
            .flat_map(Args::entries)
            .map(|entry| entry.param);
        params.any(|param| param.role == Role::Cuts) || self.rerun_options().next().is_some()
    }

    /// The nodes under each option that it may run again.
    pub fn rerun_roots(&self) -> Vec<Vec<NodeId>> {
        let entries = self
            .args()
            .filter(|_| self.reruns())
            .into_iter()
            .flat_map(Args::entries);
        let own = entries.map(|entry| entry.arg.values().into_iter().copied().collect());
        own.chain(self.what_if.variants.iter().flatten().cloned())
            .collect()
    }

    /// Equal for models of one name with the same inputs.
    pub fn bindings(&self) -> Bindings {
        self.bindings_to(|input| input)
    }

    fn bindings_to(&self, node: impl Fn(NodeId) -> NodeId) -> Bindings {
        let args = self
            .args()
            .map(|args| args.map(|input| node(*input)))
            .unwrap_or_default();
        let variants = self.what_if.variants.iter().cloned();
        Bindings {
            args: args
                .entries()
                .iter()
                .map(|entry| (entry.param.name, entry.arg.clone()))
                .collect(),
            variants: variants
                .map(|variant| variant.map_err(|problem| problem.message))
                .collect(),
        }
    }

    /// With each input passed through `node`, so that nodes of two graphs can be compared.
    pub fn identity(&self, node: impl Fn(NodeId) -> NodeId) -> Identity {
        match &self.op {
            Op::Constant(number) => Identity::Constant(number.to_bits()),
            Op::Data { .. } => Identity::Named(self.origin.text.clone()),
            Op::Model(..) => Identity::Model(
                self.origin.text.clone(),
                self.bindings_to(node),
                self.what_if.held,
            ),
            Op::Call(function, _) => Identity::Call(function.name, self.bindings_to(node)),
            Op::Carry(series, until) => Identity::Carry(node(*series), *until),
            Op::Unknown => Identity::Unknown(
                self.origin.owner.clone(),
                self.origin.text.clone(),
                self.ty.shape().cloned(),
            ),
            Op::Trial(today) => Identity::Trial(self.origin.text.clone(), node(*today)),
            Op::Output(model, name) => Identity::Output(node(*model), name.clone()),
            Op::Member { model, list, label } => {
                Identity::Member(node(*model), list.clone(), label.clone())
            }
            Op::Select(series, entity) => Identity::Select(node(*series), entity.clone()),
        }
    }
}

/// What a call or a model is given.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Bindings {
    args: Vec<(&'static str, Arg<NodeId>)>,
    variants: Vec<Result<Vec<NodeId>, String>>,
}

/// Equal for nodes that compute the same thing.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Identity {
    /// The number's bits.
    Constant(u64),
    /// Known by its name alone, as a source's variable is.
    Named(Arc<str>),
    Model(Arc<str>, Bindings, Option<NodeId>),
    Call(&'static str, Bindings),
    Carry(NodeId, Period),
    Output(NodeId, String),
    Member(NodeId, String, Arc<str>),
    /// With its model, its name and its shape.
    Unknown(Arc<str>, Arc<str>, Option<Shape>),
    Trial(Arc<str>, NodeId),
    Select(NodeId, Entity),
}

#[derive(Clone, Default)]
pub struct Graph {
    nodes: Vec<Node>,
    known: IndexMap<Identity, NodeId>,
    /// The models of which an expression reads a table.
    looked_up: BTreeSet<NodeId>,
    /// Of each node, once the graph is whole and `hindsight` has worked it out.
    pub(super) knowledge: OnceLock<Vec<Knowledge>>,
}

impl Graph {
    /// Of any series in it.
    pub fn entities(&self) -> std::collections::BTreeSet<Entity> {
        let shapes = self
            .nodes
            .iter()
            .flat_map(|node| node.ty.parts())
            .filter_map(|(_, ty)| ty.shape());
        shapes
            .flat_map(|shape| shape.entities.iter().cloned())
            .collect()
    }

    /// The node that already computes this, else a new one.
    pub fn add(&mut self, node: Node) -> NodeId {
        *self
            .known
            .entry(node.identity(|input| input))
            .or_insert_with(|| {
                self.nodes.push(node);
                NodeId(self.nodes.len() - 1)
            })
    }

    /// Notes that an expression reads one of the model's tables.
    pub fn look_up(&mut self, model: NodeId) {
        self.looked_up.insert(model);
    }

    pub fn is_looked_up(&self, model: NodeId) -> bool {
        self.looked_up.contains(&model)
    }

    /// Gives a variable other figures, which must have its frequency and no further entities.
    pub fn set_data(&mut self, variable: NodeId, figures: Arc<Series>, past: Releases) {
        if let Op::Data {
            series, releases, ..
        } = &mut self.nodes[variable.0].op
        {
            *series = figures;
            *releases = past;
        }
    }

    #[cfg(test)]
    pub fn replace_data(&mut self, replace: impl Fn(&Series) -> Arc<Series>) {
        for node in &mut self.nodes {
            if let Op::Data { series, .. } = &mut node.op {
                *series = replace(series);
            }
        }
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (NodeId, &Node)> {
        self.nodes
            .iter()
            .enumerate()
            .map(|(index, node)| (NodeId(index), node))
    }

    /// The nodes that a scenario computes anew on its shocked data. None for any other node.
    pub fn moved_by_shocks(&self, scenario: &Node) -> Vec<NodeId> {
        let mut entries = scenario.args().into_iter().flat_map(Args::entries);
        let has_shocks = entries.any(|entry| matches!(entry.arg, Arg::Shocks(_)));
        let (true, [Ok(baseline), Ok(shocked)]) = (has_shocks, &scenario.what_if.variants[..])
        else {
            return Vec::new();
        };
        let unmoved = self.behind(baseline.iter().copied().chain(scenario.inputs()));
        let mut moved = self.behind(shocked.iter().copied());
        moved.retain(|id| unmoved.binary_search(id).is_err());
        moved
    }

    /// The nodes within projections' equations that depend on what those define.
    pub fn within_equations(&self) -> BTreeSet<NodeId> {
        let mut within = BTreeSet::new();
        for (id, node) in self.iter() {
            if matches!(node.op, Op::Unknown)
                || (!within.is_empty() && node.inputs().iter().any(|input| within.contains(input)))
            {
                within.insert(id);
            }
        }
        within
    }

    /// `roots` and all that they depend on, inputs first.
    pub fn behind(&self, roots: impl IntoIterator<Item = NodeId>) -> Vec<NodeId> {
        let mut waiting: BTreeSet<NodeId> = roots.into_iter().collect();
        let mut needed = Vec::new();
        while let Some(last) = waiting.pop_last() {
            needed.push(last);
            waiting.extend(self[last].inputs());
        }
        needed.reverse();
        needed
    }
}

impl Index<NodeId> for Graph {
    type Output = Node;

    fn index(&self, id: NodeId) -> &Node {
        &self.nodes[id.0]
    }
}
