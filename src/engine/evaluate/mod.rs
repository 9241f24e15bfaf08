//! Computing nodes, each once and in parallel, under some conditions.

mod model;

use std::collections::BTreeMap;
use std::sync::Arc;

use rayon::prelude::*;

use super::cache::{Cache, Computed};
use super::carry::carried;
use super::conditions::{Conditions, Reach};
use super::graph::{Graph, Node, NodeId, Op};
use super::values::Values;
use crate::base::progress::Progress;
use crate::base::words::code;
use crate::base::{Code, Notices, Problem, memory};
use crate::library::{Output, Value};
use crate::panel::{Frequency, Series, Track};

/// The nodes that failed in the first wave in which any did.
pub type Failures = Vec<(NodeId, Problem)>;

#[derive(Clone, Copy)]
pub struct Evaluator<'a> {
    graph: &'a Graph,
    seed: u64,
    conditions: &'a Conditions,
    progress: &'a dyn Progress,
    cache: &'a Cache,
    /// In a rerun, what the run that asked for it has computed.
    outer: Option<&'a Values>,
    /// Where [`Frozen::Earlier`](super::conditions::Frozen::Earlier) finds its fits.
    earlier: Option<&'a Values>,
    /// Whether the results are fits, which each of many reruns may ask for.
    is_taking_fits: bool,
}

impl<'a> Evaluator<'a> {
    pub fn new(
        graph: &'a Graph,
        seed: u64,
        conditions: &'a Conditions,
        progress: &'a dyn Progress,
        cache: &'a Cache,
    ) -> Self {
        Self {
            graph,
            seed,
            conditions,
            progress,
            cache,
            outer: None,
            earlier: None,
            is_taking_fits: false,
        }
    }

    #[must_use]
    pub fn after(self, earlier: Option<&'a Values>) -> Self {
        Self { earlier, ..self }
    }

    /// Computes `roots` and what they need.
    pub fn evaluate(&self, roots: impl IntoIterator<Item = NodeId>) -> Result<Values, Failures> {
        self.evaluate_past(roots, |_| false)
            .map(|(values, _)| values)
    }

    /// Likewise, but goes on past each failure that `is_borne`, without the nodes that need its result.
    pub fn evaluate_past(
        &self,
        roots: impl IntoIterator<Item = NodeId>,
        is_borne: impl Fn(&Problem) -> bool,
    ) -> Result<(Values, Failures), Failures> {
        let needed = self.graph.behind(roots);
        let mut values = Values::default();
        values.fits = self.fits(&needed)?.map(Box::new);
        let mut borne = Failures::new();
        for mut wave in self.waves(&needed) {
            if !borne.is_empty() {
                wave.retain(|(id, _)| values.has_all(self.graph[*id].inputs()));
            }
            let results: Vec<_> = (wave.par_iter())
                .map(|(id, essence)| self.find_or_compute(*id, essence, &values))
                .collect();
            let mut failures = Vec::new();
            for ((id, essence), result) in wave.into_iter().zip(results) {
                match result {
                    Ok(computed) => values.insert(id, essence, computed),
                    Err(problem) if is_borne(&problem) => borne.push((id, problem)),
                    Err(problem) => failures.push((id, problem)),
                }
            }
            if !failures.is_empty() {
                return Err(failures);
            }
        }
        Ok((values, borne))
    }

    /// Nodes that need only those of earlier waves, each with the conditions that reach it.
    fn waves(&self, needed: &[NodeId]) -> Vec<Vec<(NodeId, Conditions)>> {
        let mut placed = BTreeMap::<NodeId, (usize, Reach)>::new();
        let mut waves = Vec::<Vec<_>>::new();
        for id in needed {
            let node = &self.graph[*id];
            let inputs = node.inputs();
            let depth = inputs
                .iter()
                .map(|input| placed[input].0 + 1)
                .max()
                .unwrap_or(0);
            let reach = Reach::of(
                node,
                inputs.iter().map(|input| &placed[input].1),
                self.conditions,
            );
            waves.resize(waves.len().max(depth + 1), Vec::new());
            waves[depth].push((*id, reach.essence(self.conditions)));
            placed.insert(*id, (depth, reach));
        }
        waves
    }

    /// The models among `needed` as they are under the conditions of the fits, if those are not their own.
    fn fits(&self, needed: &[NodeId]) -> Result<Option<Values>, Failures> {
        let Some(conditions) = &self.conditions.of_fits() else {
            return Ok(None);
        };
        let estimates = |id: &&NodeId| {
            let node = &self.graph[**id];
            matches!(node.op, Op::Model(kind, _) if kind.can_be_frozen())
                && node.what_if.held.is_none()
        };
        let fitting = Evaluator {
            conditions,
            is_taking_fits: true,
            ..*self
        };
        fitting
            .evaluate(needed.iter().filter(estimates).copied())
            .map(Some)
    }

    fn find_or_compute(
        &self,
        id: NodeId,
        essence: &Conditions,
        values: &Values,
    ) -> Result<Computed, Problem> {
        let compute = || self.compute(id, values).map(Arc::new);
        let Some(outer) = self.outer.filter(|_| !self.cache.is_off()) else {
            return compute();
        };
        if let Some(known) = outer.under(id, essence) {
            return Ok(known.clone());
        }
        // A result that only one rerun can ask for would take the room of those that several do.
        if self.is_taking_fits || essence != self.conditions || self.cache.is_shared(id) {
            self.cache.get_or((id, essence.clone()), compute)
        } else {
            compute()
        }
    }

    fn compute(&self, id: NodeId, values: &Values) -> Result<(Value, Notices), Problem> {
        if self.progress.is_cancelled() {
            return Err(Problem::new(Code::Cancelled, "the run was cancelled"));
        }
        let node = &self.graph[id];
        let output = |model: NodeId, name: &str| values.get(model).outputs()?.get(name).cloned();

        let mut notices = Notices::default();
        let value = match &node.op {
            Op::Constant(number) => Value::Number(*number),
            Op::Data {
                series,
                delay,
                releases,
                ..
            } => Value::Series(match self.conditions.cut.filter(|_| !releases.is_empty()) {
                Some(cut) => match releases.known_on(cut) {
                    Some(release) => self.published(release, 0),
                    None => Arc::new(series.map(|_| Track::default())),
                },
                None => self.published(series, *delay),
            }),
            Op::Call(function, args) => {
                self.check_room(node, values)?;
                function.call(&values.of(args)?, &node.ty, &mut notices)?
            }
            Op::Model(kind, args) => {
                return self.model(id, kind, args, values);
            }
            Op::Output(model, name) => match output(*model, name) {
                Some(Output::Value(Value::Series(series)))
                    if series.is_empty()
                        && node.ty.shape().is_some_and(|shape| !shape.keys.is_empty()) =>
                {
                    node.ty.cast((*series).clone())
                }
                Some(Output::Value(value)) => value,
                _ => {
                    unreachable!("a model gives every output that it planned, and `{name}` is one")
                }
            },
            Op::Member { model, list, label } => Value::Number(f64::from(
                matches!(output(*model, list), Some(Output::Kept(kept)) if kept.contains(label)),
            )),
            Op::Unknown => node.ty.cast(Series::new(Frequency::Timeless, [])),
            Op::Trial(today) => match self.conditions.trials.get(&node.origin.text) {
                Some(bits) => Value::Number(f64::from_bits(*bits)),
                None => values.get(*today).clone(),
            },
            Op::Carry(of, until) => {
                let series = values.get(*of).series().expect("only a series is carried");
                carried(series, *until, &mut notices)?.into()
            }
            Op::Select(of, entity) => {
                let series = values
                    .get(*of)
                    .series()
                    .expect("only a series has entities");
                node.ty.cast(series.of_entity(entity))
            }
        };
        Ok((value, notices))
    }

    /// The periods that, after their delay, have ended by the cut.
    fn published(&self, series: &Arc<Series>, delay: i32) -> Arc<Series> {
        let last = self
            .conditions
            .cut
            .map(|cut| series.frequency().ended_by(cut).index - delay);
        match last.filter(|last| series.span().is_some_and(|span| span.last.index > *last)) {
            Some(last) => Arc::new(series.within(i32::MIN..=last)),
            None => series.clone(),
        }
    }

    /// A function that keeps the entities and the frequency of its series gives about as many cells as the least has.
    /// A vintage is not checked: its failure would leave a hole that another machine does not have.
    fn check_room(&self, node: &Node, values: &Values) -> Result<(), Problem> {
        let Some(shape) = node.ty.shape().filter(|_| self.outer.is_none()) else {
            return Ok(());
        };
        let inputs = node.inputs();
        let alike = inputs
            .iter()
            .filter(|input| self.graph[**input].ty.shape() == Some(shape));
        let cells = alike
            .filter_map(|input| values.get(*input).series())
            .map(Series::cell_count);
        memory::check(
            memory::of_cells(cells.min().unwrap_or(0)),
            &code(&node.origin.text),
            "use fewer entities or periods",
        )
    }
}
