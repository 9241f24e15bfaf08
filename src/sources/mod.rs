//! Files to series: bytes, then a grid of cells, then a layout that says which cell is what.

mod columns;
pub mod countries;
mod crisis;
mod delimited;
mod grid;
mod layout;
mod load;
mod numbers;
mod options;
mod periods;
mod timeline;
mod variable;

pub use load::{Source, load_all};
pub use options::{KEYS, SourceOptions};
