//! The language's functions and model kinds. Each is declared once: what it takes, what it gives, how to
//! run it and what to show. Checking, the manifest and the reference all read those declarations.

mod args;
mod criterion;
mod declare;
pub mod functions;
pub mod kinds;
mod param;
pub mod reference;
pub mod schema;
mod supplied;
mod timeline;
mod troubles;
mod value;
mod view;

pub use args::{Arg, Args, Item, Labelled, Pick};
pub use criterion::{Criterion, Quantifier, Vocabulary};
pub use declare::{
    Basis, Body, Context, Form, Function, Future, Kind, Method, OutputDecl, Plan, Pointwise, Rerun,
};
pub use param::{Domain, Fallback, Param, Role, Takes};
pub use timeline::Timeline;
pub use troubles::Troubles;
pub use value::{Output, OutputType, Outputs, Shape, Type, Value, output_name};
pub use view::{Presentation, Replay, Style, View};
