//! A series in words, and how the words for a function's result follow from those for its input.

use super::{Arg, Args, Function, Type};
use crate::base::words::count;
use crate::panel::Frequency;
use crate::report::Format;

/// Its strings are those of a report.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Label {
    pub name: String,
    pub unit: String,
    pub decimals: Option<usize>,
    /// Whether it is a share that is shown as a percentage.
    pub is_percent: bool,
}

/// What a function does to the unit.
#[derive(Clone, Copy)]
enum Unit {
    Keeps,
    /// A difference of percentages is in points.
    Differs,
    Becomes(&'static str),
    Share,
}

/// What follows the input's name. `{}` is the function's number of periods.
const PHRASES: [(&str, &str, Unit); 30] = [
    ("growth", "growth over {}", Unit::Becomes("per cent")),
    ("change", "change over {}", Unit::Differs),
    ("lag", "{} earlier", Unit::Keeps),
    ("lead", "{} later", Unit::Keeps),
    ("rolling_mean", "mean over {}", Unit::Keeps),
    ("rolling_sum", "sum over {}", Unit::Keeps),
    ("rolling_sd", "standard deviation over {}", Unit::Differs),
    ("rolling_min", "least over {}", Unit::Keeps),
    ("rolling_max", "greatest over {}", Unit::Keeps),
    ("cumulative_sum", "cumulated", Unit::Keeps),
    ("hp_trend", "HP trend", Unit::Keeps),
    ("hp_gap", "gap to its HP trend", Unit::Differs),
    ("linear_gap", "gap to its linear trend", Unit::Differs),
    ("hamilton_gap", "Hamilton gap", Unit::Differs),
    ("cf_gap", "band-pass cycle", Unit::Differs),
    ("percentile", "percentile", Unit::Share),
    ("zscore", "z-score", Unit::Becomes("standard deviations")),
    ("cross_mean", "mean across entities", Unit::Keeps),
    ("cross_sum", "sum across entities", Unit::Keeps),
    ("rebase", "as an index", Unit::Becomes("")),
    ("log", "logarithm", Unit::Becomes("")),
    ("-", "negated", Unit::Keeps),
    ("resample", "", Unit::Keeps),
    ("upsample", "", Unit::Keeps),
    ("as_of", "", Unit::Keeps),
    ("within", "", Unit::Keeps),
    ("only", "", Unit::Keeps),
    ("interpolate", "", Unit::Keeps),
    ("last", "", Unit::Keeps),
    ("at", "", Unit::Keeps),
];

impl Label {
    pub fn named(name: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            ..Self::default()
        }
    }

    /// For a single number.
    pub fn format(&self) -> Format {
        match (self.is_percent, self.decimals) {
            (true, Some(decimals)) => Format::Percent(decimals),
            (true, None) => Format::Probability,
            (false, Some(decimals)) => Format::Decimals(decimals),
            (false, None) => Format::General,
        }
    }

    /// With more words after its name.
    #[must_use]
    pub fn qualified(self, words: &str) -> Self {
        if words.is_empty() {
            return self;
        }
        Self {
            name: format!("{}, {words}", self.name),
            ..self
        }
    }

    /// Of a function of this series, which is its first argument. `None` for a function that has no words.
    pub fn derived(
        self,
        function: &Function,
        args: &Args<Type>,
        frequency: Frequency,
    ) -> Option<Self> {
        let is_subtraction = function.name == "-" && function.params.len() == 2;
        let (_, phrase, unit) = PHRASES
            .iter()
            .find(|(name, ..)| *name == function.name && !is_subtraction)?;
        let number = |position: usize| match args.entries().get(position).map(|entry| &entry.arg) {
            Some(Arg::One(value)) => value.known(),
            _ => None,
        };
        let is_of_others =
            function.name == "cross_mean" && number(args.entries().len() - 1) == Some(1.0);
        let words = match () {
            _ if is_of_others => "mean of the others".to_owned(),
            _ if phrase.contains("{}") => {
                phrase.replace("{}", &count(number(1)? as usize, frequency.unit()))
            }
            _ => (*phrase).to_owned(),
        };
        let label = self.qualified(&words);
        Some(match unit {
            Unit::Keeps => label,
            Unit::Differs => Self {
                unit: label
                    .unit
                    .replace("per cent", "percentage points")
                    .replace("Per cent", "Percentage points"),
                ..label
            },
            Unit::Becomes(unit) => Self {
                unit: (*unit).to_owned(),
                ..Self::named(label.name)
            },
            Unit::Share => Self {
                is_percent: true,
                decimals: Some(0),
                ..Self::named(label.name)
            },
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::library::functions;

    #[test]
    fn every_phrase_is_of_a_function() {
        for (name, ..) in PHRASES {
            assert!(name == "-" || functions::find(name).is_some(), "{name}");
        }
    }
}
