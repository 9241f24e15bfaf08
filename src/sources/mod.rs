//! Files to series: bytes, then a grid of cells, then a layout that says which cell is what.

mod columns;
pub mod countries;
mod crisis;
mod files;
mod filter;
pub mod formats;
mod grid;
mod inspect;
mod keys;
mod layout;
mod load;
mod names;
mod numbers;
mod options;
mod periods;
mod register;
mod timeline;
mod variable;

pub use inspect::Inspection;
pub use keys::KEYS;
pub use load::{Source, load_all};
pub use options::SourceOptions;
