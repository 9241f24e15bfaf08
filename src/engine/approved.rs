//! The fits of an earlier run, taken again from its own spec and inputs.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::OnceLock;

use indexmap::IndexMap;

use super::cache::Cache;
use super::conditions::Conditions;
use super::evaluate::Evaluator;
use super::graph::{ApprovedFits, NodeId};
use super::outcome::tables;
use super::program::Program;
use crate::base::progress::Progress;
use crate::base::words::code;
use crate::base::{Code, Problem};
use crate::library::{AnyFit, Signer};
use crate::panel::{Period, Table};

/// A run folder, with its spec checked again.
pub struct OpenedRun {
    pub program: Program,
    pub as_of: Option<Period>,
    /// The version that wrote it.
    pub engine: String,
    pub manifest_sha256: String,
    pub signers: Vec<Signer>,
    /// The SHA-256 of each table that the folder has of the models that were asked for.
    pub tables: IndexMap<String, String>,
    /// The SHA-256 that a table has as a file.
    pub digest: fn(&Table) -> String,
}

/// Opens run folders for the engine, which knows nothing of their layout.
pub trait Folders: Sync {
    /// For the model `entry` of a spec in `base`, which needs the fits of these `models`. Errors call it the `noun`.
    fn open(
        &self,
        noun: &str,
        entry: &str,
        base: &Path,
        path: &Path,
        models: &[&str],
    ) -> Result<OpenedRun, Problem>;
}

type Fits = BTreeMap<String, AnyFit>;

pub struct Approved {
    run: OpenedRun,
    /// In that run's graph.
    models: IndexMap<String, NodeId>,
    fits: OnceLock<Result<Fits, Problem>>,
}

impl Approved {
    pub fn new(run: OpenedRun, models: IndexMap<String, NodeId>) -> Self {
        Self {
            run,
            models,
            fits: OnceLock::new(),
        }
    }

    fn take(&self, progress: &dyn Progress) -> Result<Fits, Problem> {
        let OpenedRun {
            program,
            as_of,
            digest,
            ..
        } = &self.run;
        let conditions = Conditions {
            cut: as_of.map(Period::last_day),
            ..Conditions::default()
        };
        let cache = Cache::new(&program.graph);
        let evaluator = Evaluator::new(&program.graph, program.seed, &conditions, progress, &cache);
        let values =
            evaluator
                .evaluate(self.models.values().copied())
                .map_err(|mut failures| {
                    let (_, problem) = failures.swap_remove(0);
                    Problem {
                        message: format!(
                            "the approved run cannot be made again: {}",
                            problem.message
                        ),
                        option: None,
                        ..problem
                    }
                })?;
        let fresh = tables(&self.models, &values);
        for (name, recorded) in &self.run.tables {
            if fresh
                .get(name)
                .is_none_or(|table| digest(table) != *recorded)
            {
                let message = format!(
                    "the approved run's inputs do not give its table {}",
                    code(name)
                );
                return Err(Problem::new(Code::HashMismatch, message)
                    .help("`macropru replay` on that folder says what differs"));
            }
        }
        let fit = |(name, node): (&String, &NodeId)| {
            Some((name.clone(), values.get(*node).outputs()?.fit().clone()))
        };
        Ok(self.models.iter().filter_map(fit).collect())
    }
}

impl ApprovedFits for Approved {
    fn fits(&self, progress: &dyn Progress) -> Result<&Fits, Problem> {
        // Taken outside the lock: a thread that waits for its own work may be handed another call of this.
        let fits = self.fits.get().unwrap_or_else(|| {
            let taken = self.take(progress);
            self.fits.get_or_init(|| taken)
        });
        fits.as_ref().map_err(Clone::clone)
    }
}
