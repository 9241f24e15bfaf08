//! Files to series: bytes, then a grid of cells, then a layout that says which cell is what.

mod cache;
mod columns;
pub mod countries;
mod crisis;
mod files;
mod filter;
pub mod formats;
mod grid;
mod header;
mod inspect;
mod layout;
mod load;
mod long;
mod markers;
mod merge;
mod names;
mod numbers;
mod options;
mod periods;
mod prelude;
mod register;
mod releases;
mod remedies;
mod repeats;
mod timeline;
mod totals;
mod variable;

pub use cache::Cache;
pub use inspect::Inspection;
pub use load::{Source, Variable, column_names, load_all};
pub use options::{Accepts, KeyGroup, SourceKey, SourceOptions, params_of};
pub use releases::Releases;
