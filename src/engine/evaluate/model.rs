//! Running one model: where its fit comes from, and what it can ask of the engine.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::Evaluator;
use crate::base::progress::Muted;
use crate::base::words::code;
use crate::base::{Code, Level, Notices, Problem};
use crate::engine::conditions::Frozen;
use crate::engine::graph::{NodeId, Op};
use crate::engine::hindsight::options;
use crate::engine::values::Values;
use crate::library::{
    AnyFit, Arg, Args, Argument, Change, Context, Input, Key, Kind, Learner, Rerun, Role, Scope,
    Value,
};
use crate::math::random::Seed;
use crate::methods::steady::steadied;

impl Evaluator<'_> {
    pub(super) fn model(
        &self,
        id: NodeId,
        kind: &Kind,
        inputs: &Args<NodeId>,
        values: &Values,
    ) -> Result<(Value, Notices), Problem> {
        let args = Self::args_of(kind, inputs, values)?.with_predictors(steadied);
        let under = |option: Key| -> Vec<NodeId> {
            inputs
                .get(option.name())
                .into_iter()
                .flat_map(Arg::values)
                .copied()
                .collect()
        };
        let name = &self.graph[id].origin.owner;
        let seed = match Scope::new(args.clone()).own_seed() {
            Some(own) => Seed::new(own, ""),
            None => Seed::new(self.seed, name),
        };
        let mut context = Context {
            name,
            notices: Notices::default(),
            seed,
            cut: self.conditions.cut,
            tables_are_read: !self.conditions.is_brief || self.graph.is_looked_up(id),
            progress: self.progress,
            grounds: self.graph.grounds(inputs),
            memo: &self.cache.memo,
            rerun: &|option, change| self.rerun(id, &under(option), &change, values),
            learner: &|option| self.learner(&under(option), values),
        };
        let mut outputs = match kind.apply {
            Some(apply)
                if let Some(fit) = self.other_fit(id, kind, &args, values, &mut context)? =>
            {
                apply(&args, &fit, &mut context)?
            }
            _ => (kind.run)(&args, &mut context)?,
        };
        let types = inputs
            .values()
            .into_iter()
            .flat_map(|input| self.graph[*input].ty.parts());
        let shapes = types.filter_map(|(_, part)| part.shape());
        outputs.keys = Vec::from_iter(
            shapes
                .flat_map(|shape| shape.keys.keys().cloned())
                .collect::<BTreeSet<_>>(),
        );
        Ok((Value::Model(Arc::new(outputs)), context.notices))
    }

    fn args_of(
        kind: &Kind,
        inputs: &Args<NodeId>,
        values: &Values,
    ) -> Result<Args<Value>, Problem> {
        let args = values.of(inputs)?;
        if kind.takes_keys {
            Ok(args)
        } else {
            args.aligned()
        }
    }

    /// The model's fit, if it is not to be taken on the very data that it is applied to.
    fn other_fit(
        &self,
        id: NodeId,
        kind: &Kind,
        args: &Args<Value>,
        values: &Values,
        context: &mut Context,
    ) -> Result<Option<AnyFit>, Problem> {
        let node = &self.graph[id];
        let fit_of = |values: &Values, model: NodeId| {
            values
                .find(model)?
                .outputs()
                .map(|outputs| outputs.fit().clone())
        };
        if let Some(today) = node.what_if.held {
            return Ok(fit_of(values, today));
        }
        let frozen = match self.conditions.frozen.filter(|_| kind.can_be_frozen()) {
            Some(Frozen::AsOf(_)) => values.fits.as_ref().and_then(|fits| fit_of(fits, id)),
            Some(Frozen::Approved(holder)) => Some(self.approved_fit(holder, &node.origin.owner)?),
            Some(Frozen::Earlier) => self.earlier.and_then(|earlier| fit_of(earlier, id)),
            None => None,
        };
        if let Some(fit) = frozen {
            return Ok(Some((kind.roll_on)(args, &fit)));
        }
        if self.conditions.hidden.is_empty() || node.learnt().is_none() {
            return Ok(None);
        }
        let hidden = self.conditions.hidden.iter();
        let visible = hidden.fold(args.clone(), |args, hidden| {
            args.with_targets(|target| hidden.from(target))
        });
        (kind.fit)(&visible, context).map(Some)
    }

    fn approved_fit(&self, holder: NodeId, model: &str) -> Result<AnyFit, Problem> {
        let approved = self.graph[holder]
            .what_if
            .approved
            .as_ref()
            .expect("only a model with a run folder asks for its fits");
        approved
            .fits(self.progress)?
            .get(model)
            .cloned()
            .ok_or_else(|| {
                Problem::new(
                    Code::UnknownName,
                    format!("the approved run has no fit of {}", code(model)),
                )
                .help("freeze only models that it has")
            })
    }

    /// The nodes `today` of the model `asking`, or their variant, under the changed conditions.
    ///
    /// Notices that the `outer` values have too are not repeated.
    fn rerun(
        &self,
        asking: NodeId,
        today: &[NodeId],
        change: &Change,
        outer: &Values,
    ) -> Result<Rerun, Problem> {
        let what_if = &self.graph[asking].what_if;
        let nodes = match change {
            Change::Combination(index) => what_if.variants[*index].clone()?,
            Change::Baseline | Change::Trial(..) => what_if.variants[0].clone()?,
            Change::Shocked => what_if.variants[1].clone()?,
            _ => today.to_vec(),
        };
        if let Some(approved) = &what_if.approved {
            approved.fits(self.progress)?;
        }
        let inner = Evaluator {
            conditions: &self.conditions.changed(change, asking),
            progress: &Muted(self.progress),
            outer: Some(outer),
            is_taking_fits: false,
            ..*self
        };
        let values = inner
            .evaluate(nodes.iter().copied())
            .map_err(|mut failures| {
                let (failed, problem) = failures.swap_remove(0);
                Problem {
                    message: format!(
                        "in `{}` {}",
                        self.graph[failed].origin.owner, problem.message
                    ),
                    ..problem
                }
            })?;

        let behind = self.graph.behind(nodes.iter().chain(today).copied());
        let known: Vec<_> = outer.notices(self.graph, &behind).collect();
        let of_fits = values
            .fits
            .iter()
            .flat_map(|fits| fits.notices(self.graph, &behind));
        let all = of_fits
            .filter(|(_, notice)| notice.level == Level::Warning)
            .chain(values.notices(self.graph, &behind));
        Ok(Rerun {
            values: nodes.iter().map(|node| values.get(*node).clone()).collect(),
            notices: all
                .filter(|notice| !known.contains(notice))
                .map(|(owner, notice)| (owner.to_owned(), notice))
                .collect(),
        })
    }

    fn learner(&self, nodes: &[NodeId], values: &Values) -> Option<Learner> {
        let behind = self.graph.behind(nodes.iter().copied());
        let model = behind
            .iter()
            .rev()
            .map(|id| &self.graph[*id])
            .find(|node| node.learnt().is_some())?;
        let option = model.learnt()?;
        let scope = Scope::new(values.of(model.args()?).and_then(Args::aligned).ok()?);
        Some(Learner {
            target: Input::read(Key::of_field(option.param.name), &scope),
            ahead: self.periods_ahead(**option.arg.values().first()?),
            scope,
        })
    }

    /// How far the functions behind a series look past its own period, added up along the longest route.
    fn periods_ahead(&self, series: NodeId) -> i32 {
        let mut ahead = BTreeMap::<NodeId, i32>::new();
        for id in self.graph.behind([series]) {
            let node = &self.graph[id];
            let own = options(node, Role::Ahead).map(|arg| match arg {
                Arg::Steps(window) => *window.end(),
                Arg::One(periods) => self.graph[*periods].ty.known().unwrap_or(0.0) as i32,
                _ => 0,
            });
            let inputs = if matches!(node.op, Op::Model(..)) {
                Vec::new()
            } else {
                node.inputs()
            };
            let inherited = inputs.iter().map(|input| ahead[input]).max().unwrap_or(0);
            ahead.insert(id, inherited.saturating_add(own.sum()));
        }
        ahead[&series]
    }
}
