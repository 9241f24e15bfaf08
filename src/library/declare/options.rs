//! Declaring the options of a kind, or the arguments of a function, as a struct.

use std::marker::PhantomData;

use super::{Argument, Scope};
use crate::library::{Args, Domain, Param, Type};

/// What [`options!`] declares.
pub trait Options: Sized + Sync {
    /// The same fields, each with what is known of it before anything runs.
    type Planned;

    /// The comment on the struct, which the reference prints.
    const DOC: &'static str;
    const PARAMS: &'static [Param];

    fn planned(args: &Args<Type>) -> Self::Planned;

    fn read(scope: Scope) -> Self;
}

/// The options of `T` while a spec is checked.
pub type Planned<T> = <T as Options>::Planned;

/// An option that several kinds have. A field takes its comment, domain and default with `#[like(NAME)]`.
pub struct Shared<T>(Param, PhantomData<T>);

impl<T: Argument> Shared<T> {
    pub const fn new() -> Self {
        Self(Param::of::<T>(), PhantomData)
    }

    pub const fn like(self, shared: Self) -> Self {
        shared
    }

    /// An empty comment leaves the one that is there.
    pub const fn documented(self, doc: &'static str) -> Self {
        if doc.is_empty() {
            self
        } else {
            Self(
                Param {
                    doc: doc.trim_ascii(),
                    ..self.0
                },
                PhantomData,
            )
        }
    }

    pub const fn within(self, domain: Domain) -> Self {
        Self(
            Param {
                takes: self.0.takes.within(domain),
                ..self.0
            },
            PhantomData,
        )
    }

    pub const fn or(self, default: &'static str) -> Self {
        Self(self.0.or(default), PhantomData)
    }

    pub const fn named(self, name: &'static str) -> Param {
        assert!(!self.0.doc.is_empty(), "every option needs a comment");
        Param { name, ..self.0 }
    }
}

/// Declares options that several kinds have, written as the fields of [`options!`] are.
macro_rules! shared_options {
    ($(
        $(#[doc = $doc:literal])+
        $(#[within($domain:expr)])?
        $visibility:vis const $name:ident: $type:ty $(= $default:expr)?;
    )+) => {$(
        $(#[doc = $doc])+
        $visibility const $name: $crate::library::declare::Shared<$type> =
            $crate::library::declare::Shared::<$type>::new()
                .documented(concat!($($doc),+))
                $(.within($domain))?
                $(.or($default))?;
    )+};
}

/// Declares a struct of options. Checking, defaults, the schema, the manifest and the reference follow from it.
///
/// A field's type says what it takes and what role it has: see [`Argument`]. `#[within(DOMAIN)]` bounds a number,
/// and `= "TEXT"` gives the default as a spec would write it. A field without one is required, unless it is an
/// `Option`. The struct also gets the field `scope`, and its fields' names under `KEYS`.
macro_rules! options {
    (
        $(#[doc = $summary:literal])+
        $visibility:vis struct $name:ident {
            $(
                $(#[doc = $doc:literal])*
                $(#[like($shared:path)])?
                $(#[within($domain:expr)])?
                $field:ident: $type:ty $(= $default:expr)?,
            )+
        }
    ) => {
        $(#[doc = $summary])+
        $visibility struct $name {
            $($(#[doc = $doc])* pub $field: $type,)+
            #[allow(dead_code, reason = "a function has no `entities` or `sample`")]
            pub scope: $crate::library::declare::Scope,
        }

        #[allow(dead_code, reason = "checks and messages need only some of the fields")]
        const _: () = {
            use $crate::library::declare as __;

            $visibility struct Keys {
                $(pub $field: __::Key,)+
            }

            $visibility struct PlannedOptions {
                $(pub $field: <$type as __::Argument>::Planned,)+
            }

            impl $name {
                pub const KEYS: Keys = Keys { $($field: __::Key::of_field(stringify!($field)),)+ };
            }

            impl __::Options for $name {
                type Planned = PlannedOptions;

                const DOC: &'static str = concat!($($summary),+).trim_ascii();
                const PARAMS: &'static [$crate::library::Param] = &[$(
                    __::Shared::<$type>::new()
                        $(.like($shared))?
                        .documented(concat!($($doc),*))
                        $(.within($domain))?
                        $(.or($default))?
                        .named(Self::KEYS.$field.name()),
                )+];

                fn planned(args: &$crate::library::Args<$crate::library::Type>) -> PlannedOptions {
                    PlannedOptions { $($field: <$type as __::Argument>::planned(Self::KEYS.$field, args),)+ }
                }

                fn read(scope: __::Scope) -> Self {
                    Self { $($field: __::Argument::read(Self::KEYS.$field, &scope),)+ scope }
                }
            }
        };
    };
}

pub(crate) use {options, shared_options};
