//! Computing nodes, each once and in parallel, on all the data or on those of an earlier date.

use std::sync::Arc;

use rayon::prelude::*;

use super::graph::{Graph, Node, NodeId, Op};
use super::reruns::Reruns;
use crate::base::progress::{Muted, Progress};
use crate::base::words::code;
use crate::base::{Code, Notice, Notices, Problem, memory};
use crate::library::{Arg, Args, Body, Change, Context, Key, Kind, Output, Rerun, Value, Windows, functions};
use crate::math::random::Seed;
use crate::panel::{Day, Series, Track};

#[derive(Clone, Copy)]
pub struct Evaluator<'a> {
    pub graph: &'a Graph,
    pub seed: u64,
    /// The last day of data. Without one, every cell counts as published.
    pub cut: Option<Day>,
    pub is_rerun: bool,
    pub progress: &'a dyn Progress,
    pub reruns: &'a Reruns,
}

/// The value of each node that was needed, with what computing it noticed.
pub struct Values(Vec<Option<(Value, Notices)>>);

impl Values {
    pub fn get(&self, node: NodeId) -> &Value {
        &self.0[node.0].as_ref().expect("a node is computed before it is read").0
    }

    /// Each notice of these nodes, with the name of the entry it arose in.
    pub fn notices<'a>(
        &'a self,
        graph: &'a Graph,
        nodes: &'a [NodeId],
    ) -> impl Iterator<Item = (&'a str, Notice)> {
        nodes.iter().map(|id| (&graph[*id], &self.0[id.0])).flat_map(|(node, computed)| {
            let notices = computed.iter().flat_map(|(_, notices)| notices.iter());
            let place = if matches!(node.op, Op::Model(..)) {
                String::new()
            } else {
                format!("in {}, ", code(&node.origin.text))
            };
            notices.map(move |notice| {
                (&*node.origin.owner, Notice { level: notice.level, text: format!("{place}{}", notice.text) })
            })
        })
    }
}

impl Evaluator<'_> {
    /// Computes `roots` and what they need. Stops after the first wave in which nodes fail.
    pub fn evaluate(
        &self,
        roots: impl IntoIterator<Item = NodeId>,
    ) -> Result<Values, Vec<(NodeId, Problem)>> {
        let mut depths = vec![0; self.graph.len()];
        let mut waves = Vec::<Vec<NodeId>>::new();
        for id in self.graph.behind(roots) {
            depths[id.0] = self.graph[id].inputs().iter().map(|input| depths[input.0] + 1).max().unwrap_or(0);
            waves.resize(waves.len().max(depths[id.0] + 1), Vec::new());
            waves[depths[id.0]].push(id);
        }
        let mut values = Values(vec![None; self.graph.len()]);
        for wave in waves {
            let results: Vec<_> = wave.par_iter().map(|id| self.compute(&self.graph[*id], &values)).collect();
            let mut failures = Vec::new();
            for (id, result) in wave.into_iter().zip(results) {
                values.0[id.0] = result.map_err(|problem| failures.push((id, problem))).ok();
            }
            if !failures.is_empty() {
                return Err(failures);
            }
        }
        Ok(values)
    }

    fn compute(&self, node: &Node, values: &Values) -> Result<(Value, Notices), Problem> {
        if self.progress.is_cancelled() {
            return Err(Problem::new(Code::Cancelled, "the run was cancelled"));
        }
        let output = |model: NodeId, name: &str| values.get(model).outputs()?.get(name).cloned();
        let valued = |args: &Args<NodeId>| {
            let args = args.map(|input| values.get(*input).clone());
            args.check_domains().map(|()| args)
        };
        let mut notices = Notices::default();
        let value = match &node.op {
            Op::Constant(number) => Value::Number(*number),
            Op::Data { series, delay, releases } => {
                Value::Series(match self.cut.filter(|_| !releases.is_empty()) {
                    Some(cut) => match releases.known_on(cut) {
                        Some(release) => self.published(release, 0),
                        None => Arc::new(series.map(|_| Track::default())),
                    },
                    None => self.published(series, *delay),
                })
            }
            Op::Call(function, args) => {
                self.check_room(node, values)?;
                let args = valued(args)?;
                let result = match &function.body {
                    Body::Pointwise(body) => functions::apply(
                        body,
                        &args.entries().iter().flat_map(|entry| entry.arg.values()).collect::<Vec<_>>(),
                    )?,
                    Body::Series(body) => body(&args)?.into(),
                };
                (function.caution)(&args, &mut notices);
                functions::finite(result, &mut notices)
            }
            Op::Model(kind, args) => {
                return self.model(kind, &node.origin.owner, args, &valued(args)?, values);
            }
            Op::Output(model, name) => match output(*model, name) {
                Some(Output::Value(value)) => value,
                _ => unreachable!("a model gives every output that it planned, and `{name}` is one"),
            },
            Op::Member { model, list, label } => Value::Number(f64::from(
                matches!(output(*model, list), Some(Output::Kept(kept)) if kept.contains(label)),
            )),
            Op::Select(of, entity) => {
                let series = values.get(*of).series().expect("only a series has entities");
                Series::without_entities(series.frequency(), series.track(entity).clone()).into()
            }
        };
        Ok((value, notices))
    }

    /// The periods that, after their delay, have ended by the cut.
    fn published(&self, series: &Arc<Series>, delay: i32) -> Arc<Series> {
        let last = self.cut.map(|cut| series.frequency().ended_by(cut).index - delay);
        match last.filter(|last| series.span().is_some_and(|span| span.last.index > *last)) {
            Some(last) => Arc::new(series.within(i32::MIN..=last)),
            None => series.clone(),
        }
    }

    fn model(
        &self,
        kind: &Kind,
        name: &str,
        nodes: &Args<NodeId>,
        args: &Args<Value>,
        values: &Values,
    ) -> Result<(Value, Notices), Problem> {
        let rerun = |option: Key, Change::Cut(day): Change| {
            self.rerun(
                &nodes.get(option.name()).into_iter().flat_map(Arg::values).copied().collect::<Vec<_>>(),
                day,
                values,
            )
        };
        let mut context = Context {
            name,
            notices: Notices::default(),
            seed: Seed::new(self.seed, name),
            cut: self.cut,
            tables_are_read: !self.is_rerun,
            windows: Windows::Held,
            progress: self.progress,
            rerun: &rerun,
        };
        let outputs = (kind.run)(args, &mut context)?;
        Ok((Value::Model(Arc::new(outputs)), context.notices))
    }

    /// Notices that the `latest` values have too are not repeated.
    fn rerun(&self, nodes: &[NodeId], day: Day, latest: &Values) -> Result<Rerun, Problem> {
        let cut = self.cut.map_or(day, |cut| cut.min(day));
        let compute = || self.as_of(nodes, cut);
        let mut rerun = if self.is_rerun { self.reruns.get_or(nodes, cut, compute) } else { compute() }?;
        if !rerun.notices.is_empty() {
            let behind = self.graph.behind(nodes.iter().copied());
            let known: Vec<_> = latest.notices(self.graph, &behind).collect();
            rerun
                .notices
                .retain(|(owner, notice)| !known.iter().any(|known| known.0 == owner && known.1 == *notice));
        }
        Ok(rerun)
    }

    fn as_of(&self, nodes: &[NodeId], cut: Day) -> Result<Rerun, Problem> {
        let progress = &Muted(self.progress);
        let earlier = Evaluator { cut: Some(cut), is_rerun: true, progress, ..*self };
        let values = earlier.evaluate(nodes.iter().copied()).map_err(|mut failures| {
            let (failed, problem) = failures.swap_remove(0);
            Problem {
                message: format!("in `{}` {}", self.graph[failed].origin.owner, problem.message),
                ..problem
            }
        })?;
        let behind = self.graph.behind(nodes.iter().copied());
        let notices = values.notices(self.graph, &behind).map(|(owner, notice)| (owner.to_owned(), notice));
        Ok(Rerun {
            values: nodes.iter().map(|node| values.get(*node).clone()).collect(),
            notices: notices.collect(),
        })
    }

    /// A function that keeps the entities and the frequency of its series gives about as many cells as the least has.
    /// A vintage is not checked: its failure would leave a hole that another machine does not have.
    fn check_room(&self, node: &Node, values: &Values) -> Result<(), Problem> {
        let Some(shape) = node.ty.shape().filter(|_| !self.is_rerun) else { return Ok(()) };
        let inputs = node.inputs();
        let alike = inputs.iter().filter(|input| self.graph[**input].ty.shape() == Some(shape));
        let cells = alike
            .filter_map(|input| values.get(*input).series())
            .map(|series| series.tracks().map(|(_, track)| track.len()).sum());
        memory::check(
            memory::of_cells(cells.min().unwrap_or(0)),
            &code(&node.origin.text),
            "use fewer entities or periods",
        )
    }
}
