//! `sweep`: the same models under every combination of some params.

mod show;

use std::fmt;
use std::sync::Arc;

use indexmap::IndexMap;

use super::full_name;
use crate::library::kinds::reruns::{self, Case};
use crate::library::prelude::*;
use crate::library::{Grid, Rerunnables};
use crate::panel::{Cell, Table};

options! {
    /// Runs models again with every combination of some params, as `--set` would. Files are read once,
    /// and so is every series computed that a param does not reach.
    pub struct Sweep {
        /// One model or several. Series and numbers serve too.
        of: Rerunnables,
        /// Each param with its values, as a list or as a range of whole numbers.
        over: Grid,
    }
}

outputs! {
    #[since("0.3.0")]
    pub struct SweepOutputs {
        /// A row for each combination: the params, then each number of `of`, as `MODEL.NAME` if there
        /// are several. The numbers of a combination that failed are blank.
        results: Table,
        /// The columns `output`, `entity`, `period` and `value` of each series, then the params.
        series: Table,
        /// How many combinations there are.
        combinations: usize,
        /// How many have no result.
        failed: usize,
        /// By combination.
        runs: Unlisted<Vec<Option<Run>>>,
    }
}

/// What one combination gave, by name.
pub struct Run {
    numbers: IndexMap<String, f64>,
    series: IndexMap<String, Series>,
}

struct Combination<'a> {
    grid: &'a Grid,
    index: usize,
}

impl fmt::Display for Combination<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&code(self.grid.describe(self.index)))
    }
}

impl Case for Combination<'_> {
    const NOUN: Text = say!("combination-within");
    const PLURAL: Text = say!("combinations-within");
    const UNIT: &'static str = "combinations";

    fn change(&self) -> Change {
        Change::Combination(self.index)
    }

    fn several(cases: &[&Self]) -> Text {
        text!["[", some_of(cases.iter().map(ToString::to_string)), "]"]
    }
}

impl Model for Sweep {
    const NAME: &str = "sweep";
    const METHOD: Method = Method {
        formula: "a run of the models for each combination of the params",
        source: "",
    };
    const BASIS: Basis = Basis::Data;
    const ESTIMATES: bool = false;
    const TAKES_KEYS: bool = true;

    /// The fits are those of the combinations.
    type Fit = ();
    type Outputs = SweepOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        options.of.fixed(&[])?;
        if options.of.is_empty() {
            return Err(Problem::new(Code::InvalidValue, "`of` is empty")
                .help("name a model")
                .at(Self::KEYS.of));
        }
        plan.reruns = options.over.len();
        Ok(())
    }

    fn fit(&self, _: &mut Context) -> Result<(), Problem> {
        Ok(())
    }

    fn apply(&self, (): &(), context: &mut Context) -> Result<SweepOutputs, Problem> {
        let combinations: Vec<Combination> = (0..self.over.len())
            .map(|index| Combination {
                grid: &self.over,
                index,
            })
            .collect();
        let runs = reruns::each(self.of.key, &combinations, context, |_, values| {
            self.run_of(values)
        })?;
        Ok(SweepOutputs {
            results: self.results(&runs),
            series: self.series(&runs),
            combinations: runs.len(),
            failed: runs.iter().filter(|run| run.is_none()).count(),
            runs: Unlisted(runs),
        })
    }

    fn show(&self, outputs: &SweepOutputs, view: &View) -> Presentation {
        show::show(self, outputs, view)
    }
}

impl Sweep {
    /// What the tables call one of the [`Value::parts`] of an item of `of`.
    fn name(&self, (label, value): &(Arc<str>, Value), part: &str) -> String {
        let is_model = value.outputs().is_some();
        if is_model && self.of.items.len() == 1 {
            part.to_owned()
        } else {
            full_name(label, is_model, part)
        }
    }

    fn run_of(&self, values: &[Value]) -> Run {
        let mut run = Run {
            numbers: IndexMap::new(),
            series: IndexMap::new(),
        };
        for (item, value) in self.of.items.iter().zip(values) {
            for (name, part) in value.parts() {
                match part.series() {
                    Some(series) => {
                        _ = run
                            .series
                            .insert(self.name(item, name), self.scope.narrowed(series))
                    }
                    None => _ = run.numbers.insert(self.name(item, name), part.number()),
                }
            }
        }
        run
    }

    /// A param that has the name of one of the `other` columns is called `params.NAME`.
    fn param_columns(&self, other: &[&str]) -> Vec<String> {
        let column = |name: &String| {
            if other.contains(&name.as_str()) {
                format!("params.{name}")
            } else {
                name.clone()
            }
        };
        self.over.0.iter().map(|(name, _)| column(name)).collect()
    }

    fn param_cells(&self, combination: usize) -> Vec<Cell> {
        let cell = |value: &str| {
            value
                .parse()
                .ok()
                .filter(|number: &f64| number.is_finite())
                .map_or(value.into(), Cell::Number)
        };
        self.over
            .settings(combination)
            .map(|(_, value)| cell(value))
            .collect()
    }

    fn results(&self, runs: &[Option<Run>]) -> Table {
        let names: Vec<&str> = number_names(runs);
        let row = |(combination, run): (usize, &Option<Run>)| {
            let number = |name: &&str| {
                run.as_ref()
                    .and_then(|run| run.numbers.get(*name).copied())
                    .unwrap_or(f64::NAN)
            };
            self.param_cells(combination)
                .into_iter()
                .chain(names.iter().map(number).map(Cell::from))
                .collect()
        };
        let columns = self
            .param_columns(&names)
            .into_iter()
            .chain(names.iter().map(|name| (*name).to_owned()));
        Table::new(columns, runs.iter().enumerate().map(row).collect())
    }

    fn series(&self, runs: &[Option<Run>]) -> Table {
        const COLUMNS: [&str; 4] = ["output", "entity", "period", "value"];
        // Each series of each combination, from its first row on.
        let mut parts = Vec::new();
        let mut rows = 0;
        for (combination, run) in runs.iter().enumerate() {
            for (name, series) in run.iter().flat_map(|run| &run.series) {
                let table = Table::of_tracks(Arc::new(series.clone()));
                rows += table.len();
                parts.push((
                    rows - table.len(),
                    Cell::from(name.as_str()),
                    table,
                    self.param_cells(combination),
                ));
            }
        }
        let columns = COLUMNS
            .map(str::to_owned)
            .into_iter()
            .chain(self.param_columns(&COLUMNS));
        Table::on_demand(columns, rows, move |row| {
            let (first, name, table, params) =
                &parts[parts.partition_point(|(first, ..)| *first <= row) - 1];
            [name.clone()]
                .into_iter()
                .chain(table.row(row - first))
                .chain(params.iter().cloned())
                .collect()
        })
    }
}

/// Of every combination, in the order in which they first come.
fn number_names(runs: &[Option<Run>]) -> Vec<&str> {
    let names: indexmap::IndexSet<&str> = runs
        .iter()
        .flatten()
        .flat_map(|run| run.numbers.keys())
        .map(String::as_str)
        .collect();
    names.into_iter().collect()
}
