//! Versions of macropru, in their order.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Release(pub u32, pub u32, pub u32);

impl Release {
    /// The first with a run folder.
    pub const FIRST: Self = Self(0, 2, 0);

    /// `None` unless it is three numbers, such as `0.3.0`.
    pub fn parse(version: &str) -> Option<Self> {
        let numbers: Result<Vec<u32>, _> = version.split('.').map(str::parse).collect();
        match numbers.ok()?[..] {
            [major, minor, patch] => Some(Self(major, minor, patch)),
            _ => None,
        }
    }

    pub fn current() -> Self {
        Self::parse(super::VERSION).expect("the crate's version is three numbers")
    }
}

impl fmt::Display for Release {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}.{}", self.0, self.1, self.2)
    }
}
