//! Declaring the outputs of a kind as a struct.

use std::collections::BTreeSet;
use std::sync::Arc;

use indexmap::IndexMap;

use super::rows::columns;
use super::{Cells, ColumnDecl, Key, Rows};
use crate::base::Release;
use crate::library::{Output, Outputs, Value};
use crate::panel::{Series, Table, Trigger};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Series,
    /// A series whose value at t reads later data, whatever the `sample`.
    SeriesFromFuture,
    Number,
    Table,
    /// Some of the items of the list option with this name.
    Kept(&'static str),
}

/// What is declared of one output.
#[derive(Clone, Debug)]
pub struct OutputDecl {
    pub name: &'static str,
    pub form: Form,
    pub doc: &'static str,
    /// The release that added it.
    pub since: &'static str,
    /// Of a table whose columns do not depend on the spec.
    pub columns: Vec<ColumnDecl>,
    /// Whether it is listed before the others.
    pub is_main: bool,
}

impl OutputDecl {
    pub fn new(key: Key, doc: &'static str, since: &'static str) -> Self {
        Self {
            name: key.name(),
            form: Form::Number,
            doc: doc.trim_ascii(),
            since,
            columns: Vec::new(),
            is_main: false,
        }
    }
}

/// A type that a field of [`outputs!`] can have: that of one output, or another such struct, whose outputs stand in
/// its place.
pub trait Part: Send + Sync + 'static {
    /// Completes what the field says of itself, and adds it to `declared`.
    fn declare(field: OutputDecl, declared: &mut Vec<OutputDecl>);

    /// Adds it to the outputs that a spec can name.
    fn list(&self, name: &str, outputs: &mut Outputs);
}

macro_rules! parts {
    ($($type:ty: $form:expr, $output:expr;)+) => {$(
        impl Part for $type {
            fn declare(field: OutputDecl, declared: &mut Vec<OutputDecl>) {
                declared.push(OutputDecl { form: $form, ..field });
            }

            fn list(&self, name: &str, outputs: &mut Outputs) {
                outputs.add(name, $output(self));
            }
        }
    )+};
}

parts! {
    f64: Form::Number, f64::clone;
    usize: Form::Number, usize::clone;
    Trigger: Form::Number, |trigger: &Trigger| trigger.number();
    Series: Form::Series, Series::clone;
    FromFuture: Form::SeriesFromFuture, |series: &FromFuture| series.0.clone();
    Table: Form::Table, Table::clone;
    Kept: Form::Kept(""), |kept: &Kept| Output::Kept(kept.0.clone());
}

/// A series whose value at t reads later data, whatever the `sample`.
#[derive(Clone)]
pub struct FromFuture(pub Series);

stands_for!(FromFuture => 0: Series);

/// The labels of the items that a model keeps of the list option that `#[of(KEY)]` names.
#[derive(Clone)]
pub struct Kept(pub BTreeSet<Arc<str>>);

impl<R: Cells + 'static> Part for Rows<R> {
    fn declare(field: OutputDecl, declared: &mut Vec<OutputDecl>) {
        declared.push(OutputDecl {
            form: Form::Table,
            columns: columns::<R>(),
            ..field
        });
    }

    fn list(&self, name: &str, outputs: &mut Outputs) {
        outputs.add(name, self.table());
    }
}

/// An output that only some options give. The kind's `plan` omits it for the others.
impl<T: Part> Part for Option<T> {
    fn declare(field: OutputDecl, declared: &mut Vec<OutputDecl>) {
        T::declare(field, declared);
    }

    fn list(&self, name: &str, outputs: &mut Outputs) {
        if let Some(part) = self {
            part.list(name, outputs);
        }
    }
}

/// Series or numbers whose names come from the spec. The kind's `plan` adds each.
pub type Named<T = Series> = IndexMap<String, T>;

impl<T: Clone + Into<Value> + Send + Sync + 'static> Part for Named<T> {
    fn declare(_: OutputDecl, _: &mut Vec<OutputDecl>) {}

    fn list(&self, _: &str, outputs: &mut Outputs) {
        for (name, value) in self {
            outputs.add(name, Output::Value(value.clone().into()));
        }
    }
}

/// Series that a spec can name, but that `MODEL.*` and the kinds that run a model again pass over, since they restate
/// other outputs. The kind's `plan` adds each with `add_gathered`.
pub struct Gathered<T = Series>(pub T);
stands_for!([T] Gathered<T> => 0: T);

impl<T: Part> Part for Gathered<T> {
    fn declare(field: OutputDecl, declared: &mut Vec<OutputDecl>) {
        T::declare(field, declared);
    }

    fn list(&self, name: &str, outputs: &mut Outputs) {
        let added = outputs.added_by(|outputs| self.0.list(name, outputs));
        outputs.gathered.extend(added);
    }
}

/// Outputs that a spec can always name, and that get tables in the run folder only if they are wanted there.
pub struct Written<T> {
    pub outputs: T,
    pub is_wanted: bool,
}
stands_for!([T] Written<T> => outputs: T);

impl<T: Part> Part for Written<T> {
    fn declare(field: OutputDecl, declared: &mut Vec<OutputDecl>) {
        T::declare(field, declared);
    }

    fn list(&self, name: &str, outputs: &mut Outputs) {
        let added = outputs.added_by(|outputs| self.outputs.list(name, outputs));
        outputs
            .unwritten
            .extend(added.into_iter().filter(|_| !self.is_wanted));
    }
}

/// Outputs of another model, handed on under names of their own.
#[derive(Default)]
pub struct HandedOn(pub IndexMap<String, Output>);

impl Part for HandedOn {
    fn declare(_: OutputDecl, _: &mut Vec<OutputDecl>) {}

    fn list(&self, _: &str, outputs: &mut Outputs) {
        for (name, output) in &self.0 {
            outputs.add(name, output.clone());
        }
    }
}

/// What the report or a related kind needs of a model, and no spec can name.
#[derive(Clone)]
pub struct Unlisted<T>(pub T);

stands_for!([T] Unlisted<T> => 0: T);

impl<T: Send + Sync + 'static> Part for Unlisted<T> {
    fn declare(_: OutputDecl, _: &mut Vec<OutputDecl>) {}

    fn list(&self, _: &str, _: &mut Outputs) {}
}

/// The outputs of the struct `T`, the main ones first.
pub fn declared<T: Part>() -> Vec<OutputDecl> {
    let mut declared = Vec::new();
    T::declare(OutputDecl::new(Key::of_field(""), "", ""), &mut declared);
    declared.sort_by_key(|output| !output.is_main);
    declared
}

/// Declares a struct of outputs, in the order in which a run folder has them. See [`Part`] for the types.
///
/// `#[since("RELEASE")]` on the struct says which release added its outputs, and on a field that it came later.
/// `#[main]` lists an output first, in the reference and in `MODEL.*`. The fields' names are under `KEYS`.
macro_rules! outputs {
    (
        $(#[doc = $summary:literal])*
        #[since($first:literal)]
        $(#[derive($($derived:path),+)])?
        $visibility:vis struct $name:ident {
            $(
                $(#[doc = $doc:literal])*
                $(#[main $($nothing:literal)?])?
                $(#[since($since:literal)])?
                $(#[of($option:expr)])?
                $field:ident: $type:ty,
            )+
        }
    ) => {
        $(#[doc = $summary])*
        $(#[derive($($derived),+)])?
        $visibility struct $name {
            $($(#[doc = $doc])* pub $field: $type,)+
        }

        #[allow(dead_code, reason = "checks and reports name only some of the outputs")]
        const _: () = {
            use $crate::library::declare as __;

            $visibility struct Keys {
                $(pub $field: __::Key,)+
            }

            impl $name {
                pub const KEYS: Keys = Keys { $($field: __::Key::of_field(stringify!($field)),)+ };
            }

            impl __::Part for $name {
                fn declare(outer: __::OutputDecl, declared: &mut Vec<__::OutputDecl>) {
                    $(
                        let since = __::later_release(outer.since, [$($since,)? $first][0]);
                        let field = __::OutputDecl::new(Self::KEYS.$field, concat!($($doc),*), since);
                        $(let field = __::OutputDecl { is_main: true $(&& $nothing)?, ..field };)?
                        <$type as __::Part>::declare(field, declared);
                        $(
                            if let Some(kept) = declared.last_mut() {
                                kept.form = __::Form::Kept($option.name());
                            }
                        )?
                    )+
                }

                fn list(&self, _: &str, outputs: &mut $crate::library::Outputs) {
                    $(__::Part::list(&self.$field, Self::KEYS.$field.name(), outputs);)+
                }
            }
        };
    };
}

pub(crate) use outputs;

/// The later of two versions such as `0.3.0`.
pub fn later_release(one: &'static str, other: &'static str) -> &'static str {
    std::cmp::max_by_key(one, other, |version| Release::parse(version))
}
