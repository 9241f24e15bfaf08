//! How functions and kinds of model are declared: as structs of options and of outputs, with comments that become
//! the reference. docs/architecture.md adds a kind from start to finish.

/// Lets a type stand for one of its fields.
macro_rules! stands_for {
    ($([$($generic:tt)+])? $type:path => $field:tt: $target:ty) => {
        impl$(<$($generic)+>)? std::ops::Deref for $type {
            type Target = $target;

            fn deref(&self) -> &$target {
                &self.$field
            }
        }
    };
}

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
