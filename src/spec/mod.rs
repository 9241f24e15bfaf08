//! From the text of a spec to its entries and expressions, with the place of everything.

mod diagnostic;
mod document;
mod expr;
mod fields;
mod formula;
mod frames;
mod inherit;
pub mod libraries;
mod loader;
mod names;
mod parse;
mod render;
pub mod report_keys;
mod shield;
mod yaml;

pub use diagnostic::{Diagnostic, Diagnostics, Files, Reported, Severity, Span};
pub use document::{Definition, Document, SPEC_KEYS, Section};
pub use expr::{Argument, Clause, Expr, Operator, Path, Syntax};
pub use fields::Fields;
pub use formula::{FUNCTION_KEYS, Formula};
pub use frames::frame_file;
pub use names::{
    KEYWORDS, check as check_name, check_key as check_key_name, is_name, written as written_name,
};
pub use parse::{blank_ends, parse_item, parse_whole};
pub use render::render;
pub use yaml::{Node, Scalar, Yaml};
