//! The language's functions and model kinds. Each is declared once: what it takes, what it gives, how to
//! run it and what to show. Checking, the manifest and the reference all read those declarations.

pub mod absence;
mod args;
mod criterion;
pub mod declare;
pub mod equations;
pub mod functions;
pub mod kinds;
mod label;
mod offers;
mod param;
mod prelude;
pub mod reference;
pub mod schema;
mod timeline;
mod troubles;
mod value;
mod view;

pub use args::{ApprovedRun, Arg, Args, Entry, Grid, Item, Pick, Shocks, Signer};
pub use criterion::{Criterion, Quantifier, Subject, Vocabulary};
pub use declare::*;
pub use label::Label;
pub use offers::{Offers, Revision, Scored};
pub use param::{Domain, Fallback, Param, Role, Takes};
pub use timeline::Timeline;
pub use troubles::Troubles;
pub use value::{Output, OutputType, Outputs, Shape, Type, Value, output_name};
pub use view::{Presentation, Repetition, Style, View};
