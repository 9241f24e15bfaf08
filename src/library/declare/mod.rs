//! How functions and kinds of model are declared: as structs of options and of outputs, with comments that become
//! the reference. docs/architecture.md adds a kind from start to finish.

mod argument;
mod context;
mod function;
mod inputs;
mod key;
mod knowledge;
mod model;
mod options;
mod outputs;
mod plan;
mod rows;
mod scope;

pub use argument::*;
pub use context::*;
pub use function::*;
pub use inputs::*;
pub use key::*;
pub use knowledge::*;
pub use model::*;
pub use options::*;
pub use outputs::*;
pub use plan::*;
pub use rows::*;
pub use scope::*;
