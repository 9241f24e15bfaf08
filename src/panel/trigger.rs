//! The score from which a model signals.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Trigger {
    /// NaN if there was nothing to choose it on.
    At(f64),
    /// No threshold does better than staying silent.
    Never,
}

impl Trigger {
    /// From a number of the language, whose tables and expressions have "never" as infinity.
    pub fn of(number: f64) -> Self {
        if number == f64::INFINITY {
            Self::Never
        } else {
            Self::At(number)
        }
    }

    /// The reverse of [`Self::of`].
    pub fn number(self) -> f64 {
        match self {
            Self::At(threshold) => threshold,
            Self::Never => f64::INFINITY,
        }
    }

    pub fn is_reached_by(self, score: f64) -> bool {
        matches!(self, Self::At(threshold) if score >= threshold)
    }
}
