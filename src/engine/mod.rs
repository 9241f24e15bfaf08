//! From a spec to a graph, and from the graph to results. It knows no model but by its declaration.

mod approved;
mod bridge;
mod cache;
mod carry;
mod compile;
mod conditions;
mod evaluate;
mod explain;
pub mod graph;
pub mod hindsight;
mod history;
pub mod lineage;
mod misfits;
mod outcome;
pub mod pack;
pub mod program;
mod remark;
mod reviews;
pub mod roll_call;
mod survivors;
#[cfg(test)]
mod tests;
mod values;

pub use crate::library::{Label, Signer};
pub use approved::{Folders, OpenedRun};
pub use bridge::{Headline, bridge};
pub use compile::{Fact, Survey, compile, question, survey};
pub use explain::{Explainer, file_line};
pub use history::Ingredients;
pub use outcome::{Outcome, Verdict, answer, run};
pub use program::{Entry, Program};
pub use remark::Remark;
