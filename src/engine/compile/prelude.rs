//! What nearly every part of the compiler works with.

pub(super) use super::term::{ListItem, Scope, Term};
pub(super) use super::{Compiler, Resolved};
pub(super) use crate::base::words::{code, grouped, some_of, suggest};
pub(super) use crate::base::{Code, limits};
pub(super) use crate::engine::graph::{NodeId, Op, Origin};
pub(super) use crate::library::{Arg, Args, OutputType, Param, Shape, Takes, Type, functions};
pub(super) use crate::panel::{Entity, Period};
pub(super) use crate::spec::{Diagnostic, Expr, Scalar, Section, Span, Syntax, Yaml};
