//! Enums whose variants a spec names with a word, such as `effects: fixed`.

/// What [`choices!`] declares.
pub trait Choice: Copy + Send + Sync + 'static {
    /// Each variant's word, in their order.
    const WORDS: &'static [&'static str];

    fn from_word(word: &str) -> Option<Self>;

    fn word(self) -> &'static str;
}

/// Declares an enum with the word for each variant: `Pooled = "pooled",`. One under `besides` is no choice of a spec's.
macro_rules! choices {
    (
        $(#[$attribute:meta])*
        $visibility:vis enum $name:ident {
            $($(#[doc = $doc:literal])* $variant:ident = $word:literal,)+
        }
        $(besides { $(#[doc = $other_doc:literal])* $other:ident = $other_word:literal })?
    ) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        $(#[$attribute])*
        $visibility enum $name {
            $($(#[doc = $doc])* $variant,)+
            $($(#[doc = $other_doc])* $other,)?
        }

        /// In a sentence too it is the word that a spec writes.
        impl $crate::base::ToText for $name {
            fn text(&self) -> $crate::base::Text {
                self.name().into()
            }
        }

        #[allow(dead_code, reason = "an enum needs only some of these")]
        impl $name {
            pub const ALL: [Self; [$($word),+].len()] = [$(Self::$variant),+];
            pub const NAMES: [&'static str; Self::ALL.len()] = [$($word),+];
            /// Each word with its variant's comment.
            pub const MEANINGS: &'static [(&'static str, &'static str)] =
                &[$(($word, concat!($($doc),*).trim_ascii())),+];

            pub const fn name(self) -> &'static str {
                [$($word,)+ $($other_word)?][self as usize]
            }

            pub fn from_name(name: &str) -> Option<Self> {
                match name {
                    $($word => Some(Self::$variant),)+
                    _ => None,
                }
            }
        }

        impl $crate::base::Choice for $name {
            const WORDS: &'static [&'static str] = &Self::NAMES;

            fn from_word(word: &str) -> Option<Self> {
                Self::from_name(word)
            }

            fn word(self) -> &'static str {
                self.name()
            }
        }
    };
}

pub(crate) use choices;
