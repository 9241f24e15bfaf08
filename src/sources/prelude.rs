//! What nearly every step of reading a source works with.

pub(super) use super::columns::Header;
pub(super) use super::countries;
pub(super) use super::grid::Grid;
pub(super) use super::layout::{Layout, Line};
pub(super) use super::names::{ColumnName, quoted, whole_number, without_footnotes};
pub(super) use super::numbers::{Decimal, is_missing, is_numeral};
pub(super) use super::options::{Across, SourceOptions};
pub(super) use super::periods::{Reading, plausible};
pub(super) use crate::base::inputs::Input;
pub(super) use crate::base::words::{all_of, code, count, some_of, suggest};
pub(super) use crate::base::{Code, Notices, Problem, memory, say};
pub(super) use crate::panel::{Day, Entity, Frequency, Period, Series, Track};
pub(super) use crate::spec::{Diagnostic, Diagnostics, Document, Scalar, Yaml};
