//! A finished run: its tables, its checks and what it noticed.

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

use super::cache::Cache;
use super::conditions::Conditions;
use super::evaluate::{Evaluator, Failures};
use super::graph::{Graph, NodeId, Op};
use super::program::{Check, Program, Question};
use super::remark::Remark;
use super::values::Values;
use super::{reviews, roll_call, survivors};
use crate::base::progress::Progress;
use crate::base::words::{all_of, code, count, grouped};
use crate::base::{Code, Level, Notice, Problem, Text, ToText, say};
use crate::library::{Output, Value};
use crate::panel::{Cell, Entity, Period, Table};
use crate::report::Format;
use crate::spec::Diagnostic;

/// The table of a model's numbers, or of the spec's own.
const SUMMARY: &str = "summary";
const SUMMARY_COLUMNS: [&str; 2] = ["name", "value"];

/// The result of an entry of `checks`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Verdict {
    pub check: Text,
    pub passed: bool,
    /// The figures behind it.
    pub detail: Text,
}

impl Verdict {
    /// The check that a run with `--as-of` fails for each thing that it leaves out.
    pub fn too_early(what: impl ToText, detail: String) -> Self {
        Self {
            check: say!("check-enough-data", what),
            passed: false,
            detail: detail.into(),
        }
    }
}

pub struct Outcome {
    pub values: Values,
    /// Those of checking, then those of running.
    pub remarks: Vec<Remark>,
    pub verdicts: Vec<Verdict>,
    /// By the name of each one's file, without `.csv`.
    pub tables: IndexMap<String, Table>,
}

impl Outcome {
    /// Every number by its name in the spec, such as `warning.auroc`. A missing one is NaN.
    pub fn numbers(&self) -> impl Iterator<Item = (String, f64)> {
        let summaries = self.tables.iter().filter_map(|(name, table)| {
            let prefix = name.strip_suffix(SUMMARY)?;
            let is_summary = prefix.is_empty() || prefix.ends_with('.');
            (is_summary && table.columns() == SUMMARY_COLUMNS).then_some((prefix, table))
        });
        summaries.flat_map(|(prefix, table)| {
            table
                .rows()
                .map(move |row| (format!("{prefix}{}", row[0]), row[1].number()))
        })
    }
}

/// Runs everything, with the sources cut at the end of `as_of`.
pub fn run(
    program: &Program,
    as_of: Option<Period>,
    progress: &dyn Progress,
) -> Result<Outcome, Vec<Diagnostic>> {
    run_with(program, as_of, progress, &Cache::new(&program.graph))
}

pub fn run_with(
    program: &Program,
    as_of: Option<Period>,
    progress: &dyn Progress,
    cache: &Cache,
) -> Result<Outcome, Vec<Diagnostic>> {
    let graph = &program.graph;
    let charted = program
        .outline
        .sketches
        .iter()
        .flat_map(|sketch| &sketch.lines)
        .map(|(_, node)| *node);
    let read = program
        .readings
        .values()
        .flat_map(|reading| &reading.variables)
        .copied();
    let roots = program
        .results
        .values()
        .copied()
        .chain(program.checks.iter().map(|check| check.node))
        .chain(charted)
        .chain(program.outline.pack.nodes.iter().copied())
        .chain(read);
    let needed = graph.behind(roots);
    let conditions = Conditions {
        cut: as_of.map(Period::last_day),
        ..Conditions::default()
    };
    let evaluator = Evaluator::new(graph, program.seed, &conditions, progress, cache);
    let placed = |failures: Failures| placed(failures, graph, as_of);
    let (values, too_early) = evaluator
        .evaluate_past(needed.iter().copied(), |problem| {
            as_of.is_some() && may_pass_with_time(problem)
        })
        .map_err(placed)?;
    let (computed, lost): (Vec<_>, Vec<_>) = program
        .results
        .iter()
        .partition(|(_, node)| values.has_all([**node]));
    let is_model = |(_, node): &(&String, &NodeId)| matches!(graph[**node].op, Op::Model(..));
    if !too_early.is_empty() && !computed.iter().any(is_model) {
        return Err(placed(too_early));
    }

    let mut remarks = program.remarks.clone();
    let mut verdicts = Vec::new();
    for (node, problem) in &too_early {
        let owner = &graph[*node].origin.owner;
        let needs_it = |(name, entry): &&(&String, &NodeId)| {
            ***name != **owner && graph.behind([**entry]).contains(node)
        };
        let others = match all_of(lost.iter().filter(needs_it).map(|(name, _)| code(name))) {
            none if none.is_empty() => none,
            names => say!("outcome-and-with-it", names),
        };
        let text = say!(
            "outcome-left-out",
            as_of = as_of.unwrap_or(Period::EVERY),
            message = problem.message,
            others
        );
        remarks.push(Remark::new(owner, &Notice::warning(text)));
        verdicts.push(Verdict::too_early(code(owner), problem.message.clone()));
    }
    remarks.extend(
        values
            .notices(graph, &needed)
            .map(|(owner, notice)| Remark::new(owner, &notice)),
    );
    remarks.extend(
        needed
            .iter()
            .filter_map(|id| absence(program, &values, *id)),
    );
    for warning in as_of
        .into_iter()
        .flat_map(|cut| survivors::at_cut(graph, &program.readings, &needed, cut))
    {
        remarks.push(Remark::new("", &Notice::warning(warning.words())));
    }
    let empty = program.results.iter().filter(|(_, node)| {
        values
            .find(**node)
            .and_then(Value::series)
            .is_some_and(|series| series.is_empty())
    });
    remarks.extend(
        empty.map(|(name, _)| Remark::new(name, &Notice::warning(say!("outcome-no-values")))),
    );
    verdicts.extend(
        program
            .checks
            .iter()
            .map(|check| verdict(check, program, &values)),
    );
    if !program.outline.reviews.is_empty() {
        reviews::apply(&program.outline.reviews, &graph.entities(), &mut remarks);
    }
    Ok(Outcome {
        tables: tables(&program.results, &values),
        values,
        remarks,
        verdicts,
    })
}

fn placed(failures: Failures, graph: &Graph, as_of: Option<Period>) -> Vec<Diagnostic> {
    let cut = as_of.map_or(String::new(), |period| {
        format!(" on the data published by {period}")
    });
    let placed = failures.into_iter().map(|(node, mut problem)| {
        let origin = &graph[node].origin;
        problem.message = format!("`{}` failed{cut}: {}", origin.owner, problem.message);
        let span = origin.blame(problem.option);
        Diagnostic::from(problem).at(span)
    });
    placed.collect()
}

/// An item's label, and its value.
type Labelled = (String, Value);

/// The value of each item that no screen drops. Then the warnings that came of it.
pub fn answer(
    question: &Question,
    as_of: Option<Period>,
    progress: &dyn Progress,
) -> Result<(Vec<Labelled>, Vec<Remark>), Vec<Diagnostic>> {
    let Question {
        graph, seed, items, ..
    } = question;
    let conditions = Conditions {
        cut: as_of.map(Period::last_day),
        ..Conditions::default()
    };
    let cache = Cache::new(graph);
    let needed = graph.behind(
        items
            .iter()
            .flat_map(|item| item.guards.iter().chain([&item.value]))
            .copied(),
    );
    let values = Evaluator::new(graph, *seed, &conditions, progress, &cache)
        .evaluate(needed.iter().copied())
        .map_err(|failures| placed(failures, graph, as_of))?;
    let kept = items.iter().filter(|item| {
        item.guards
            .iter()
            .all(|guard| values.get(*guard).number() == 1.0)
    });
    let warnings = values
        .notices(graph, &needed)
        .filter(|(_, notice)| notice.level == Level::Warning)
        .map(|(owner, notice)| Remark::new(owner, &notice));
    Ok((
        kept.map(|item| (item.label.to_string(), values.get(item.value).clone()))
            .collect(),
        warnings.collect(),
    ))
}

/// Whether more data could mend it.
fn may_pass_with_time(problem: &Problem) -> bool {
    use Code::{Collinearity, InsufficientData, NotConverged, Separation};
    matches!(
        problem.code,
        InsufficientData | Collinearity | Separation | NotConverged
    )
}

/// A remark on whoever is missing from the node's latest figures. What runs a model again leaves that to the model.
fn absence(program: &Program, values: &Values, id: NodeId) -> Option<Remark> {
    let node = Some(&program.graph[id]).filter(|node| node.rerun_options().next().is_none())?;
    let absentees = roll_call::absentees(&program.graph, values, id)?;
    let place = match node.op {
        Op::Model(..) => say!("outcome-the-result"),
        _ => code(&node.origin.text).into(),
    };
    let notice = Notice {
        level: absentees.level(),
        text: say!(
            "outcome-absentees",
            place,
            absentees = absentees.in_words(Entity::text)
        ),
    };
    Some(Remark::new(&node.origin.owner, &notice))
}

fn verdict(check: &Check, program: &Program, values: &Values) -> Verdict {
    let Some(value) = values.find(check.node) else {
        return Verdict {
            check: check.text.text(),
            passed: false,
            detail: say!("check-needs-model"),
        };
    };
    let (passed, detail) = match value.series() {
        Some(series) => {
            let cells = series.cells().count();
            let mut failing = series.cells().filter(|cell| cell.2 == 0.0);
            match failing.next() {
                Some((entity, period, _)) => (
                    false,
                    say!(
                        "check-fails-in",
                        failing = grouped(failing.count() + 1),
                        cells = count(cells, "cell"),
                        first = entity.at(period)
                    ),
                ),
                None if cells == 0 => (false, say!("check-no-cell")),
                None => (true, say!("check-holds-in", cells = count(cells, "cell"))),
            }
        }
        None => (
            value.number() != 0.0 && !value.number().is_nan(),
            Text::joined(figures(check.node, program, values), ", "),
        ),
    };
    Verdict {
        check: check.text.text(),
        passed,
        detail,
    }
}

/// The models' numbers that a check reads.
fn figures(node: NodeId, program: &Program, values: &Values) -> Vec<Text> {
    let read = &program.graph[node];
    match &read.op {
        Op::Output(..) => {
            let number = values.get(node).number();
            let value = if number.is_nan() {
                say!("check-missing")
            } else {
                Format::General.of_output(number)
            };
            vec![say!("check-figure", name = code(&read.origin.text), value)]
        }
        Op::Call(..) => {
            let mut behind = indexmap::IndexSet::from([node]);
            for position in 0.. {
                let Some(next) = behind.get_index(position).map(|next| &program.graph[*next])
                else {
                    break;
                };
                behind.extend(if matches!(next.op, Op::Call(..)) {
                    next.inputs()
                } else {
                    Vec::new()
                });
            }
            behind
                .into_iter()
                .filter(|id| matches!(program.graph[*id].op, Op::Output(..)))
                .flat_map(|id| figures(id, program, values))
                .collect()
        }
        _ => Vec::new(),
    }
}

pub fn tables(results: &IndexMap<String, NodeId>, values: &Values) -> IndexMap<String, Table> {
    let mut tables = IndexMap::new();
    let named = results.iter().filter_map(|(name, node)| {
        Some((name.as_str(), Output::Value(values.find(*node)?.clone())))
    });
    add_tables("", named.collect(), &mut tables);
    tables
}

/// A table for each series and table, and one called `summary` for the numbers.
fn add_tables(prefix: &str, outputs: Vec<(&str, Output)>, tables: &mut IndexMap<String, Table>) {
    let mut numbers = Vec::new();
    for (name, output) in outputs {
        match output {
            Output::Value(Value::Number(number)) => {
                numbers.push(vec![Cell::from(name), number.into()])
            }
            Output::Value(Value::Series(series)) => {
                _ = tables.insert(
                    Table::stem(&format!("{prefix}{name}")),
                    Table::of_series(series),
                )
            }
            Output::Value(Value::Model(outputs)) => add_tables(
                &format!("{name}."),
                outputs
                    .iter()
                    .filter(|(name, _)| !outputs.unwritten.contains(*name))
                    .map(|(name, output)| match output {
                        Output::Table(table) => (name, table.with_keys(&outputs.keys).into()),
                        _ => (name, output.clone()),
                    })
                    .collect(),
                tables,
            ),
            Output::Table(table) => {
                _ = tables.insert(Table::stem(&format!("{prefix}{name}")), table)
            }
            Output::Kept(_) => {}
        }
    }
    if !numbers.is_empty() {
        tables.insert(
            format!("{prefix}{SUMMARY}"),
            Table::new(SUMMARY_COLUMNS, numbers),
        );
    }
}
