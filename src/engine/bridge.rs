//! The way from one run to another, with one thing changed at each stage.
//!
//! | stage | spec | data | fits |
//! |---|---|---|---|
//! | `old` | old | old | old |
//! | `revised` | old | new figures for the old periods | old |
//! | `extended` | old | new | old |
//! | `refitted` | old | new | new |
//! | `new` | new | new | new |

use std::collections::BTreeMap;
use std::sync::Arc;

use indexmap::IndexMap;

use super::cache::Cache;
use super::conditions::{Conditions, Frozen};
use super::evaluate::Evaluator;
use super::graph::{Graph, NodeId, Op};
use super::program::Program;
use super::values::Values;
use crate::base::progress::Progress;
use crate::base::words::code;
use crate::library::{Basis, Label, Value};
use crate::panel::{Day, Entity, Period, Series, Table, Track};
use crate::sources::Releases;

/// The name under which a model gives its signal.
const SIGNAL: &str = "signal";

/// A series that both runs have: a model's main one, its signal, or an entry of `series`.
pub struct Headline {
    /// As a spec would refer to it.
    pub name: String,
    pub entry: String,
    pub label: Option<Label>,
    /// Whether it is only ever 0 or 1.
    pub is_signal: bool,
    /// Whether it comes from vintages, whose fits no stage can hold.
    pub is_real_time: bool,
    /// Each entity's last value at each stage, in their order. Empty where a stage failed.
    pub stages: [Series; 5],
}

pub struct Bridge {
    /// Those of models first.
    pub headlines: Vec<Headline>,
    /// What could not be computed on the way.
    pub failures: Vec<String>,
    /// The entities that the new report puts first.
    pub focus: Vec<Entity>,
}

/// A variable that both specs read.
struct Variable {
    old: NodeId,
    new: NodeId,
    old_releases: Releases,
    /// The new file's figures, for the old entities.
    series: Series,
    releases: Releases,
}

struct Stager<'a> {
    entries: Vec<String>,
    progress: &'a dyn Progress,
    failures: Vec<String>,
}

impl Stager<'_> {
    /// The variables, and those of the entries that do not fail. Models apply the `earlier` fits, if there are any.
    fn evaluate(
        &mut self,
        stage: &str,
        (program, graph): (&Program, &Graph),
        cut: Option<Day>,
        earlier: Option<&Values>,
    ) -> Values {
        let conditions = Conditions {
            cut,
            frozen: earlier.map(|_| Frozen::Earlier),
            is_brief: true,
            ..Conditions::default()
        };
        let cache = Cache::new(graph);
        let evaluator =
            Evaluator::new(graph, program.seed, &conditions, self.progress, &cache).after(earlier);
        let entries = self.entries.iter().map(|entry| program.results[entry]);
        let roots = entries.chain(variables(program).into_values());
        let (values, failures) = evaluator
            .evaluate_past(roots, |_| true)
            .unwrap_or_else(|failures| (Values::default(), failures));
        for (failed, problem) in failures {
            let owner = code(&graph[failed].origin.owner);
            self.failures
                .push(format!("{owner} failed {stage}: {}", problem.message));
        }
        values
    }
}

/// By their names, such as `macro.credit`.
fn variables(program: &Program) -> BTreeMap<Arc<str>, NodeId> {
    let nodes = program.graph.iter();
    let data = nodes.filter(|(_, node)| matches!(node.op, Op::Data { .. }));
    data.map(|(id, node)| (node.origin.text.clone(), id))
        .collect()
}

fn shared_variables(old: &Program, new: &Program) -> Vec<Variable> {
    let new_nodes = variables(new);
    let shared = |(name, old_node): (Arc<str>, NodeId)| {
        let new_node = *new_nodes.get(&name)?;
        let Op::Data {
            series: old_series,
            releases: old_releases,
            ..
        } = &old.graph[old_node].op
        else {
            return None;
        };
        let Op::Data {
            series, releases, ..
        } = &new.graph[new_node].op
        else {
            return None;
        };
        // The old spec was checked for the old entities.
        let of_old_entities = |series: &Series| {
            let tracks = old_series
                .entities()
                .map(|entity| (entity.clone(), series.track(entity).clone()));
            Series::new(series.frequency(), tracks)
        };
        (series.frequency() == old_series.frequency()).then(|| Variable {
            old: old_node,
            new: new_node,
            old_releases: old_releases.clone(),
            series: of_old_entities(series),
            releases: releases.map(of_old_entities),
        })
    };
    variables(old).into_iter().filter_map(shared).collect()
}

/// The new figures, ending where the old ones do. Where the new ones end earlier, the old ones go on.
fn revised(old: &Series, new: &Series) -> Series {
    let track = |old: &Track, new: &Track| -> Track {
        let (Some(old_end), Some(new_end)) = (old.periods().last(), new.periods().last()) else {
            return Track::default();
        };
        let beyond = old.cells().filter(|(period, _)| period > new_end);
        new.cells()
            .filter(|(period, _)| period <= old_end)
            .chain(beyond)
            .collect()
    };
    let tracks = old
        .tracks()
        .map(|(entity, old)| (entity.clone(), track(old, new.track(entity))));
    Series::new(old.frequency(), tracks)
}

/// An entry's own series, or with `output` one of its model's.
fn series_of<'a>(value: Option<&'a Value>, output: Option<&str>) -> Option<&'a Series> {
    let Some(output) = output else {
        return value?.series();
    };
    let (_, part) = value?
        .parts()
        .into_iter()
        .find(|(name, _)| *name == output)?;
    part.series()
}

fn is_binary(series: &Series) -> bool {
    series
        .cells()
        .all(|(.., value)| value == 0.0 || value == 1.0)
}

/// `values` are the entry's at each stage.
fn headlines(
    entry: &str,
    new: &Program,
    labels: &IndexMap<String, Label>,
    values: [Option<&Value>; 5],
) -> Vec<Headline> {
    let node = new.results[entry];
    let mut outputs = match values[4] {
        Some(model @ Value::Model(_)) => {
            let main = model.main_series().map(|(name, _)| name);
            main.into_iter().chain([SIGNAL]).map(Some).collect()
        }
        _ => vec![None],
    };
    outputs.dedup();
    let headline = |output: Option<&str>| {
        let stages = values.map(|value| series_of(value, output));
        let newest = stages[4]?;
        let is_signal = stages.into_iter().flatten().all(is_binary);
        // A target says what came later, and is no signal.
        if is_signal && output.is_none() && new.graph.knowledge(node).reads_future {
            return None;
        }
        let last_values = |series: Option<&Series>| match series {
            Some(series) => series.map(|track| track.cells().next_back().into_iter().collect()),
            None => newest.map(|_| Track::default()),
        };
        let name = output.map_or(entry.to_owned(), |output| format!("{entry}.{output}"));
        Some(Headline {
            label: labels.get(&Table::stem(&name)).cloned(),
            name,
            entry: entry.to_owned(),
            is_signal,
            is_real_time: new.graph.knowledge(node).basis == Basis::RealTime,
            stages: stages.map(last_values),
        })
    };
    outputs.into_iter().filter_map(headline).collect()
}

/// `as_of` is the old run's and the new one's. It follows the entries under `only`, or all that both have.
pub fn bridge(
    old: &Program,
    new: &Program,
    as_of: [Option<Period>; 2],
    only: Option<&[String]>,
    progress: &dyn Progress,
) -> Bridge {
    let [old_cut, new_cut] = as_of.map(|period| period.map(Period::last_day));
    let is_actual = |node: NodeId| !new.graph.knowledge(node).is_hypothetical;
    let shared = new
        .results
        .iter()
        .filter(|(name, node)| old.results.contains_key(*name) && is_actual(**node));
    let mut entries: Vec<String> = shared.map(|(name, _)| name.clone()).collect();
    entries.retain(|entry| only.is_none_or(|only| only.contains(entry)));
    entries.sort_by_key(|entry| new.kind_of(entry).is_none());
    let mut stager = Stager {
        entries,
        progress,
        failures: Vec::new(),
    };
    let variables = shared_variables(old, new);
    let mut graph = old.graph.clone();

    let at_old = stager.evaluate("in the old run", (old, &graph), old_cut, None);
    let at_new = stager.evaluate("in the new run", (new, &new.graph), new_cut, None);

    for variable in &variables {
        let seen = |values: &Values, node: NodeId| values.find(node)?.series().cloned();
        if let Some((before, after)) = seen(&at_old, variable.old).zip(seen(&at_new, variable.new))
        {
            let series = Arc::new(revised(&before, &after));
            let past = &variable.old_releases;
            let past = old_cut.map_or(past.clone(), |cut| past.ending_with(cut, &series));
            graph.set_data(variable.old, series, past);
        }
    }
    let at_revised = stager.evaluate("on the revised data", (old, &graph), old_cut, Some(&at_old));

    for variable in variables {
        graph.set_data(variable.old, Arc::new(variable.series), variable.releases);
    }
    let at_extended = stager.evaluate(
        "with its old fit on the new data",
        (old, &graph),
        new_cut,
        Some(&at_old),
    );
    let at_refitted = stager.evaluate(
        "with its old options on the new data",
        (old, &graph),
        new_cut,
        None,
    );

    let labels = new.table_labels();
    let of_entry = |entry: &String| {
        let node = old.results[entry];
        let values = [
            at_old.find(node),
            at_revised.find(node),
            at_extended.find(node),
            at_refitted.find(node),
            at_new.find(new.results[entry]),
        ];
        headlines(entry, new, &labels, values)
    };
    Bridge {
        headlines: stager.entries.iter().flat_map(of_entry).collect(),
        failures: stager.failures,
        focus: new.outline.style.focus.clone(),
    }
}
