//! The options of a projection: its histories, and its equations, whose names hide entries.

use std::collections::BTreeMap;
use std::sync::Arc;

use indexmap::IndexSet;
use serde_json::Value as Json;

use super::prelude::*;
use super::spelled;
use crate::engine::graph::Node;
use crate::library::equations::{Equation, Operation, Subterm, System};
use crate::library::{Function, Future, Item};
use crate::panel::{ENTITY, Frequency};
use crate::spec::check_name;

/// An equation as it is written.
struct Written<'y> {
    name: &'y Scalar,
    expr: Expr,
    history: Option<NodeId>,
    /// What is known so far of the series that it defines.
    shape: Shape,
}

/// Each equation's unknown, and the node of its right side.
type Sides = Vec<(NodeId, Resolved<NodeId>)>;

impl Compiler<'_> {
    /// A mapping from name to expression, for the manifest.
    pub(super) fn spelled_by_name(&mut self, yaml: &Yaml) -> Resolved<Json> {
        let entries = self.diagnostics.absorb(yaml.entries(""))?;
        let spelled = |(name, body): &(Scalar, Yaml)| {
            Ok((
                name.text.to_string(),
                Json::from(spelled::out(&self.parsed(body)?).to_string()),
            ))
        };
        Ok(entries
            .iter()
            .map(spelled)
            .collect::<Resolved<BTreeMap<String, Json>>>()?
            .into_iter()
            .collect())
    }

    /// Each is an item whose class is its name.
    pub(super) fn histories(&mut self, yaml: &Yaml, what: &str) -> Resolved<Arg<NodeId>> {
        let entries = self.diagnostics.absorb(yaml.entries(what))?;
        let item = |(name, body): &(Scalar, Yaml)| {
            let expr = self.parsed(body)?;
            let value = self.operand(&expr, &Scope::default(), "a history")?;
            Ok(Item {
                label: expr.to_string().into(),
                class: Some(name.text.clone()),
                value,
                guards: Vec::new(),
            })
        };
        let items: Vec<_> = entries.iter().map(item).collect();
        items.into_iter().collect::<Resolved<_>>().map(Arg::List)
    }

    /// Fails for a call in an equation that reads the future.
    pub(super) fn check_not_ahead(
        &mut self,
        function: &Function,
        args: &Args<NodeId>,
        origin: &Origin,
    ) -> Resolved<()> {
        let is_ahead = match function.future {
            Future::Never => false,
            Future::Always => true,
            Future::If(flag) => {
                matches!(args.get(flag.name()), Some(Arg::One(set)) if self.graph[*set].ty.known() == Some(1.0))
            }
        };
        if is_ahead && self.is_in_equation {
            let message = format!(
                "an equation cannot read the future, as {} does",
                code(&origin.text)
            );
            let hint = "use `lag`; if it is of data that no equation changes, give it a name under `series`";
            return self.refuse(Code::LookAhead, origin.span, message, hint);
        }
        Ok(())
    }

    /// That of the histories, else that in which `over` is written.
    fn frequency_of_equations(
        &mut self,
        earlier: &Args<NodeId>,
        span: Span,
    ) -> Resolved<Frequency> {
        let Some(Arg::Range(over)) = earlier.get("over") else {
            return self.diagnostics.check().map(|()| Frequency::Annual);
        };
        let mut histories = Args::default();
        static HISTORY: Param = Param::new("history", Takes::Histories, "");
        histories.push(
            &HISTORY,
            Arg::List(earlier.items("history").to_vec()),
            "".into(),
        );
        let of_histories = self.frequency_of(&histories, &[span])?;
        Ok(of_histories
            .filter(|frequency| !frequency.is_timeless())
            .unwrap_or(over.frequency()))
    }

    fn written_equations<'y>(
        &mut self,
        yaml: &'y Yaml,
        what: &str,
        earlier: &Args<NodeId>,
    ) -> Resolved<Vec<Written<'y>>> {
        let entries = self.diagnostics.absorb(yaml.entries(what))?;
        if entries.is_empty() {
            return self.refuse(
                Code::InvalidValue,
                yaml.span,
                "the projection has no equation",
                "write `capital: lag(capital, 1) + profit`",
            );
        }
        if entries.len() > limits::EQUATIONS {
            let message = format!(
                "there are {} equations, and the limit is {}",
                grouped(entries.len()),
                grouped(limits::EQUATIONS)
            );
            return self.refuse(
                Code::LimitExceeded,
                yaml.span,
                message,
                "write one equation for all the values of a key",
            );
        }
        let frequency = self.frequency_of_equations(earlier, yaml.span)?;
        let mut names = BTreeMap::new();
        let written = |(name, body): &'y (Scalar, Yaml)| {
            self.diagnostics.absorb(check_name(name))?;
            if let Some(first) = names.insert(name.text.to_lowercase(), &name.text) {
                let message = format!(
                    "{} and {} differ only by case",
                    code(first),
                    code(&name.text)
                );
                return self.refuse(
                    Code::DuplicateName,
                    name.span,
                    message,
                    "rename one: names become file names",
                );
            }
            let history = earlier
                .items("history")
                .iter()
                .find(|item| item.class.as_ref() == Some(&name.text))
                .map(|item| item.value);
            let mut shape = Shape::without_entities(frequency);
            history
                .iter()
                .filter_map(|history| self.graph[*history].ty.shape())
                .for_each(|own| shape.widen(own));
            Ok(Written {
                name,
                expr: self.parsed(body)?,
                history,
                shape,
            })
        };
        let all: Vec<_> = entries.iter().map(written).collect();
        all.into_iter().collect()
    }

    /// Resolves each right side, with the unknowns in the shapes that they have so far.
    fn sides(&mut self, all: &[Written]) -> Sides {
        let mut scope = Scope::default();
        let mut unknowns = Vec::new();
        for Written { name, shape, .. } in all {
            let node = self.graph.add(Node::new(
                Op::Unknown,
                Type::Series(shape.clone()),
                self.origin(name.text.clone(), name.span),
            ));
            let expr = Expr::path(name.span, &name.text, Vec::new());
            scope.push(
                &name.text,
                ListItem {
                    expr,
                    label: name.text.clone(),
                    term: Term::Node(node),
                    guards: Vec::new(),
                },
            );
            unknowns.push(node);
        }
        let outer = std::mem::replace(&mut self.is_in_equation, true);
        let sides = all
            .iter()
            .zip(unknowns)
            .map(|(equation, unknown)| {
                (unknown, self.operand(&equation.expr, &scope, "an equation"))
            })
            .collect();
        self.is_in_equation = outer;
        sides
    }

    /// An unknown has the entities and keys of its history and of its right side, which may rest on other unknowns.
    /// So the sides are resolved again until no shape grows, and only the errors of that last round count.
    fn settled_sides(&mut self, all: &mut [Written]) -> Sides {
        // An entry's errors are reported once, so that must not be in a round whose errors are dropped.
        let named: IndexSet<String> = all
            .iter()
            .flat_map(|equation| equation.expr.free_names())
            .collect();
        let mut lacks_an_input = false;
        for name in named
            .iter()
            .filter(|name| all.iter().all(|equation| *equation.name.text != ***name))
        {
            if self.document.definitions.contains_key(name) {
                let place = all
                    .iter()
                    .find(|equation| equation.expr.free_names().contains(name))
                    .map_or(all[0].expr.span, |equation| equation.expr.span);
                lacks_an_input |= self.named(name, place).is_err();
            }
        }
        let mut earlier_errors = Vec::new();
        loop {
            let others = std::mem::take(self.diagnostics);
            let sides = self.sides(all);
            let errors = std::mem::replace(self.diagnostics, others);
            let mut has_grown = false;
            for (equation, (_, side)) in all.iter_mut().zip(&sides) {
                let before = equation.shape.clone();
                side.iter()
                    .filter_map(|side| self.graph[*side].ty.shape())
                    .for_each(|shape| equation.shape.widen(shape));
                has_grown |= equation.shape != before;
            }
            // Without that input's keys, the other equations would seem to lack them.
            if lacks_an_input && sides.iter().any(|(_, side)| side.is_err()) {
                return sides;
            }
            if !has_grown || self.exhausted.is_some() {
                self.diagnostics.report_all(errors.iter().cloned());
                if sides.iter().any(|(_, side)| side.is_err()) && self.diagnostics.check().is_ok() {
                    self.diagnostics.report_all(earlier_errors);
                }
                return sides;
            }
            earlier_errors.extend(errors.iter().cloned());
        }
    }

    /// Fails if a right side does not suit what its equation defines.
    fn check_side(&mut self, equation: &Written, side: NodeId) -> Resolved<()> {
        let name = code(&equation.name.text);
        let (wanted, own) = (
            equation.shape.frequency,
            self.graph[side].ty.shape().map(|shape| shape.frequency),
        );
        if let Some(own) = own.filter(|own| *own != wanted && !own.is_timeless()) {
            let message =
                format!("the projection is {wanted}, but the equation of {name} is {own}");
            return self.refuse(
                Code::FrequencyMismatch,
                equation.expr.span,
                message,
                "convert it with `resample` or `as_of`, or write `over` in such periods",
            );
        }
        // A bank's capital would otherwise be handed whole to each of its portfolios.
        let Some(history) = equation
            .history
            .and_then(|history| self.graph[history].ty.shape())
            .filter(|shape| !shape.is_single())
        else {
            return Ok(());
        };
        let keys = equation
            .shape
            .keys
            .keys()
            .map(|key| &**key)
            .chain(equation.shape.values(ENTITY).map(|_| ENTITY));
        match keys.into_iter().find(|key| history.values(key).is_none()) {
            Some(key) => {
                let message = format!(
                    "the equation of {name} has the key {}, which its history lacks",
                    code(key)
                );
                let hint = format!(
                    "sum over it with `cross_sum(x, over = \"{key}\")`, or give the history that key too"
                );
                self.refuse(Code::WrongType, equation.expr.span, message, hint)
            }
            None => Ok(()),
        }
    }

    /// The system, and the nodes that it is given.
    fn system(&self, all: &[Written], sides: &[(NodeId, NodeId)]) -> (System, Vec<NodeId>) {
        let unknowns = sides.iter().map(|(unknown, _)| *unknown);
        let mut within: IndexSet<NodeId> = unknowns.collect();
        for id in self.graph.behind(sides.iter().map(|(_, side)| *side)) {
            if self.graph[id]
                .inputs()
                .iter()
                .any(|input| within.contains(input))
            {
                within.insert(id);
            }
        }
        let read = within
            .iter()
            .flat_map(|id| self.graph[*id].inputs())
            .chain(sides.iter().map(|(_, side)| *side));
        let given: IndexSet<NodeId> = read.filter(|id| !within.contains(id)).collect();
        let order: IndexSet<NodeId> = within
            .iter()
            .take(all.len())
            .chain(&given)
            .chain(within.iter().skip(all.len()))
            .copied()
            .collect();
        let position = |id: &NodeId| order.get_index_of(id).expect("every input is a part");
        // A node is known by the text under which it was first written, and here its name is wanted.
        let mut texts: BTreeMap<NodeId, Arc<str>> = all
            .iter()
            .zip(sides)
            .map(|(equation, (_, side))| (*side, equation.expr.to_string().into()))
            .collect();
        for args in within.iter().filter_map(|id| self.graph[*id].args()) {
            texts.extend(
                args.written()
                    .into_iter()
                    .map(|(_, text, id)| (*id, text.into())),
            );
        }
        let part = |id: &NodeId| {
            let node = &self.graph[*id];
            let operation = match (given.get_index_of(id), &node.op) {
                (Some(position), _) => Operation::Given(position),
                (None, Op::Call(function, args)) => Operation::Call(function, args.map(position)),
                (None, Op::Select(series, entity)) => {
                    let mut args = Args::default();
                    args.push(
                        &functions::PICK.params[0],
                        Arg::One(position(series)),
                        "".into(),
                    );
                    args.push(
                        &functions::PICK.params[1],
                        Arg::Settings(vec![(ENTITY.into(), entity.word())]),
                        "".into(),
                    );
                    Operation::Call(&functions::PICK, args)
                }
                (None, _) => Operation::Unknown,
            };
            let text = texts
                .get(id)
                .filter(|_| given.contains(id))
                .unwrap_or(&node.origin.text)
                .clone();
            Subterm {
                operation,
                ty: node.ty.clone(),
                text,
            }
        };
        let equation = |(written, (_, side)): (&Written, &(NodeId, NodeId))| Equation {
            name: written.name.text.clone(),
            text: written.expr.to_string().into(),
            value: position(side),
            shape: written.shape.clone(),
            has_history: written.history.is_some(),
        };
        let system = System {
            frequency: all[0].shape.frequency,
            equations: all.iter().zip(sides).map(equation).collect(),
            parts: order.iter().map(part).collect(),
        };
        (system, given.into_iter().collect())
    }

    /// `earlier` holds `over` and the histories.
    pub(super) fn equations(
        &mut self,
        yaml: &Yaml,
        what: &str,
        earlier: &Args<NodeId>,
    ) -> Resolved<Arg<NodeId>> {
        let mut all = self.written_equations(yaml, what, earlier)?;
        let sides = self.settled_sides(&mut all);
        let checked = all.iter().zip(sides).map(|(equation, (unknown, side))| {
            self.check_side(equation, side?).and(Ok((unknown, side?)))
        });
        let sides = checked
            .collect::<Vec<_>>()
            .into_iter()
            .collect::<Resolved<Vec<_>>>()?;
        let (system, given) = self.system(&all, &sides);
        if let Some((equation, unknown)) = system
            .stepped(|position| self.graph[given[position]].ty.known().unwrap_or(1.0))
            .unfounded()
        {
            let name = &all[unknown].name.text;
            let message = format!(
                "the equation of {} needs earlier values of {}, which has no history",
                code(&all[equation].name.text),
                code(name)
            );
            let hint = format!("add `{name}` under `history`, as a series or a number");
            return self.refuse(Code::MissingKey, all[equation].expr.span, message, hint);
        }
        Ok(Arg::Equations(Arc::new(system), given))
    }
}
