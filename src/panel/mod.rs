//! The data model: periods, entities, series and tables.

mod entity;
pub mod join;
mod period;
mod series;
mod table;
mod track;
mod trigger;

pub use entity::{ENTITY, Entity, Word};
pub use period::{Day, Frequency, Period, PeriodRange, WEEK_FROM_SUNDAY};
pub use series::Series;
pub use table::{Cell, Table, exact, push_exact};
pub use track::Track;
pub use trigger::Trigger;
