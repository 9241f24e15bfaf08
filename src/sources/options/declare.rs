//! Declaring the keys of a source as a struct.

use super::keys::{CrisisKeys, SourceOptions};

/// What may stand under a key, as the schema and the editor see it.
#[derive(Clone, Copy, PartialEq)]
pub enum Accepts {
    Text,
    Texts,
    Column,
    Choice(&'static [&'static str]),
    Flag,
    /// A whole number from 1.
    Count,
    /// A whole number from 0.
    Periods,
    Hash,
    Conditions,
    NewNames,
    Keys,
    Values,
    Episodes,
}

/// Keys that some part of the program treats alike.
#[derive(Clone, Copy, PartialEq)]
pub enum KeyGroup {
    /// It says how the source's own file is written or where it is from, and so does not hold for a frame.
    OfTheFile,
    /// It lays out series, and so does not go with a crisis record.
    OfSeries,
    /// It goes with episodes that are listed in the spec.
    NeedsNoFile,
    /// It says where the figures are, or what they are, and not how they are read.
    Data,
    /// It changes nothing that is read.
    Citation,
    /// Its value may be a param.
    TakesParam,
}

impl KeyGroup {
    pub fn has(self, key: &str) -> bool {
        SourceKey::find(key).is_some_and(|key| key.groups.contains(&self))
    }
}

pub struct SourceKey {
    pub name: &'static str,
    pub meaning: &'static str,
    pub accepts: Accepts,
    pub(super) groups: &'static [KeyGroup],
    /// Its value for the manifest, where that is not simply what was written.
    pub spelled: fn(&SourceOptions) -> Option<String>,
}

impl SourceKey {
    pub fn all() -> impl Iterator<Item = &'static Self> {
        SourceOptions::KEYS.iter().chain(CrisisKeys::KEYS)
    }

    pub fn find(name: &str) -> Option<&'static Self> {
        Self::all().find(|key| key.name == name)
    }

    pub fn meanings() -> Vec<(&'static str, &'static str)> {
        Self::all().map(|key| (key.name, key.meaning)).collect()
    }
}

/// Declares a struct of keys. Reading, the schema, the editor, the manifest and the reference follow from it.
///
/// A field's comment is the key's meaning, and `= FORM` says how it is read. A key that is left out has its type's
/// default. `#[among(…)]` names its [`KeyGroup`]s. The fields under `besides` are no keys.
macro_rules! keys {
    (
        $(#[doc = $summary:literal])+
        pub struct $name:ident {$(
            $(#[doc = $doc:literal])+
            $(#[among($($group:ident),+)])?
            $(#[spelled($spelled:expr)])?
            $field:ident $(as $key:literal)?: $type:ty = $form:expr,
        )+}
        $(besides($entry:ident) {
            $($(#[doc = $other_doc:literal])* $other:ident: $other_type:ty = $value:expr,)+
        })?
    ) => {
        $(#[doc = $summary])+
        #[derive(Clone, Debug)]
        pub struct $name {
            $($(#[doc = $doc])+ pub $field: $type,)+
            $($($(#[doc = $other_doc])* pub $other: $other_type,)+)?
        }

        impl $name {
            pub(super) const KEYS: &[super::SourceKey] = &[$(super::SourceKey {
                name: keys!(@first $($key,)? stringify!($field)),
                meaning: concat!($($doc),+).trim_ascii(),
                accepts: $form.accepts(),
                groups: &[$($(super::KeyGroup::$group),+)?],
                spelled: keys!(@first $($spelled,)? |_| None),
            },)+];

            pub(super) fn of(entry: &mut super::forms::SourceEntry) -> Self {
                $(let $entry = &*entry; $(let $other = $value;)+)?
                Self {
                    $($field: $form.read(entry, keys!(@first $($key,)? stringify!($field))),)+
                    $($($other,)+)?
                }
            }
        }
    };
    (@first $first:expr $(, $fallback:expr)?) => { $first };
}

pub(super) use keys;
