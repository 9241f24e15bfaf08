//! Declaring the columns of a table as a struct.

use std::sync::Arc;

use super::Key;
use crate::base::{Choice, Text};
use crate::panel::{Cell, Entity, Period, Table, Trigger};
use crate::report::Format;

#[derive(Clone, Debug)]
pub struct ColumnDecl {
    pub name: &'static str,
    /// Empty where the name says it all.
    pub doc: &'static str,
    /// How a report lists it, if it does.
    pub shown: Option<Shown>,
}

/// What `#[shown(…)]` says of a field.
#[derive(Clone, Debug)]
pub enum Shown {
    Words(Text),
    /// Expressions of the spec, which are set as code.
    Terms(Text),
    /// Its heading depends on whether they are countries.
    Entities,
    Numbers(Text, Format),
}

impl Shown {
    pub fn words(heading: Text) -> Self {
        Self::Words(heading)
    }

    pub fn terms(heading: Text) -> Self {
        Self::Terms(heading)
    }

    pub fn entities() -> Self {
        Self::Entities
    }

    pub fn numbers(heading: impl Into<Text>) -> Self {
        Self::Numbers(heading.into(), Format::General)
    }

    pub fn formatted(heading: Text, format: Format) -> Self {
        Self::Numbers(heading, format)
    }
}

/// A type that a field of [`row!`] can have: that of one cell, or another row, whose columns stand in its place.
pub trait Cells {
    fn declare(column: ColumnDecl, columns: &mut Vec<ColumnDecl>) {
        columns.push(column);
    }

    fn push(self, cells: &mut Vec<Cell>);
}

macro_rules! cells {
    ($($type:ty => $cell:expr,)+) => {$(
        impl Cells for $type {
            fn push(self, cells: &mut Vec<Cell>) {
                cells.push($cell(self));
            }
        }
    )+};
}

cells! {
    f64 => Cell::from,
    usize => Cell::from,
    bool => Cell::from,
    Period => Cell::from,
    Trigger => |trigger: Trigger| Cell::from(trigger.number()),
    Entity => Cell::Entity,
    String => Cell::Text,
    &'static str => Cell::from,
    Arc<str> => |text: Arc<str>| Cell::from(&*text),
    Cell => std::convert::identity,
}

impl<C: Choice> Cells for C {
    fn push(self, cells: &mut Vec<Cell>) {
        cells.push(self.word().into());
    }
}

/// `None` is a blank cell.
impl Cells for Option<usize> {
    fn push(self, cells: &mut Vec<Cell>) {
        cells.push(self.map_or(Cell::Number(f64::NAN), Cell::from));
    }
}

/// The columns of the row `R`.
pub fn columns<R: Cells>() -> Vec<ColumnDecl> {
    let mut columns = Vec::new();
    R::declare(ColumnDecl::of_field("", "", None), &mut columns);
    columns
}

/// Declares a table's row. Each field is a column, and its comment is what the reference says of that.
///
/// `#[shown(words, HEADING)]` puts it in the report's listing of the table. See [`Shown`] for the other ways.
macro_rules! row {
    (
        $(#[$attribute:meta])*
        $visibility:vis struct $name:ident {
            $($(#[doc = $doc:literal])* $(#[shown($how:ident $(, $with:expr)*)])? $field:ident: $type:ty,)+
        }
    ) => {
        #[derive(Clone, Debug)]
        $(#[$attribute])*
        $visibility struct $name {
            $($(#[doc = $doc])* pub $field: $type,)+
        }

        impl $crate::library::declare::Cells for $name {
            fn declare(_: $crate::library::declare::ColumnDecl, columns: &mut Vec<$crate::library::declare::ColumnDecl>) {
                $(
                    let shown = None$(.or(Some($crate::library::declare::Shown::$how($($with),*))))?;
                    let column = $crate::library::declare::ColumnDecl::of_field(stringify!($field), concat!($($doc),*), shown);
                    <$type as $crate::library::declare::Cells>::declare(column, columns);
                )+
            }

            fn push(self, cells: &mut Vec<$crate::panel::Cell>) {
                $($crate::library::declare::Cells::push(self.$field, cells);)+
            }
        }
    };
}

/// Declares the columns of a type that is defined elsewhere, each with the expression that gives its cell.
macro_rules! row_of {
    ($type:ty as $value:ident { $($(#[doc = $doc:literal])* $(#[shown($how:ident $(, $with:expr)*)])? $column:ident = $cell:expr,)+ }) => {
        impl $crate::library::declare::Cells for $type {
            fn declare(
                _: $crate::library::declare::ColumnDecl,
                columns: &mut Vec<$crate::library::declare::ColumnDecl>,
            ) {
                use $crate::library::declare::ColumnDecl;
                $(
                    let shown = None$(.or(Some($crate::library::declare::Shown::$how($($with),*))))?;
                    columns.push(ColumnDecl::of_field(stringify!($column), concat!($($doc),*), shown));
                )+
            }

            fn push(self, cells: &mut Vec<$crate::panel::Cell>) {
                let $value = self;
                $($crate::library::declare::Cells::push($cell, cells);)+
            }
        }
    };
}

pub(crate) use {row, row_of};

impl ColumnDecl {
    pub fn of_field(field: &'static str, doc: &'static str, shown: Option<Shown>) -> Self {
        Self {
            name: Key::of_field(field).name(),
            doc: doc.trim_ascii(),
            shown,
        }
    }
}

/// A table whose rows are of the type `R`. A copy shares them.
#[derive(Clone)]
pub struct Rows<R> {
    len: usize,
    row: Arc<dyn Fn(usize) -> R + Send + Sync>,
}

impl<R: Cells + 'static> Rows<R> {
    /// Rows that are made when they are read, so that a table of millions costs no more than the numbers behind it.
    pub fn on_demand(len: usize, row: impl Fn(usize) -> R + Send + Sync + 'static) -> Self {
        Self {
            len,
            row: Arc::new(row),
        }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    /// The row of a table that has exactly one.
    pub fn only(&self) -> R {
        (self.row)(0)
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = R> + ExactSizeIterator + Clone + '_ {
        (0..self.len).map(|index| (self.row)(index))
    }

    pub fn table(&self) -> Table {
        let names: Vec<&str> = columns::<R>().iter().map(|column| column.name).collect();
        let width = names.len();
        let row = self.row.clone();
        Table::on_demand(names, self.len, move |index| {
            let mut cells = Vec::with_capacity(width);
            row(index).push(&mut cells);
            cells
        })
    }
}

impl<R: Cells + Clone + Send + Sync + 'static> From<Vec<R>> for Rows<R> {
    fn from(rows: Vec<R>) -> Self {
        Self::on_demand(rows.len(), move |index| rows[index].clone())
    }
}

impl<R: Cells + Clone + Send + Sync + 'static> FromIterator<R> for Rows<R> {
    fn from_iter<I: IntoIterator<Item = R>>(rows: I) -> Self {
        rows.into_iter().collect::<Vec<R>>().into()
    }
}
