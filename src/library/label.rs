//! A series in words, and how the words for a function's result follow from those for its input.

use super::{Arg, Args, Function, Type};
use crate::base::words::{all_of, capitalised, count};
use crate::base::{Text, ToText, say, text};
use crate::panel::Frequency;
use crate::report::{Format, literal};

/// Its strings are those of a report.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Label {
    pub name: Text,
    pub unit: Text,
    pub decimals: Option<usize>,
    /// Whether it is a share that is shown as a percentage.
    pub is_percent: bool,
}

/// What a function does to the unit.
enum Unit {
    Keeps,
    /// A difference of percentages is in points.
    Differs,
    Becomes(Text),
    Share,
}

/// What follows the name of a function's input, and what becomes of its unit. `periods` is the function's second argument.
fn phrase(function: &str, periods: Option<Text>) -> Option<(Text, Unit)> {
    Some(match function {
        "growth" => (
            say!("growth-over", periods = periods?),
            Unit::Becomes(say!("per-cent")),
        ),
        "change" => (say!("change-over", periods = periods?), Unit::Differs),
        "lag" => (say!("earlier", periods = periods?), Unit::Keeps),
        "lead" => (say!("later", periods = periods?), Unit::Keeps),
        "rolling_mean" => (say!("mean-over", periods = periods?), Unit::Keeps),
        "rolling_sum" => (say!("sum-over", periods = periods?), Unit::Keeps),
        "rolling_sd" => (say!("deviation-over", periods = periods?), Unit::Differs),
        "rolling_min" => (say!("least-over", periods = periods?), Unit::Keeps),
        "rolling_max" => (say!("greatest-over", periods = periods?), Unit::Keeps),
        "cumulative_sum" => (say!("cumulated"), Unit::Keeps),
        "hp_trend" => (say!("hp-trend"), Unit::Keeps),
        "hp_gap" => (say!("label-gap-hp-trend"), Unit::Differs),
        "linear_gap" => (say!("label-gap-linear-trend"), Unit::Differs),
        "hamilton_gap" => (say!("hamilton-gap"), Unit::Differs),
        "cf_gap" => (say!("band-pass-cycle"), Unit::Differs),
        "percentile" => (say!("percentile"), Unit::Share),
        "zscore" => (say!("z-score"), Unit::Becomes(say!("standard-deviations"))),
        "cross_mean" => (say!("mean-across-entities-within"), Unit::Keeps),
        "cross_sum" => (say!("sum-across-entities"), Unit::Keeps),
        "peak" => (say!("label-peak"), Unit::Keeps),
        "trough" => (say!("label-trough"), Unit::Keeps),
        "total" => (say!("label-total"), Unit::Keeps),
        "rebase" => (say!("as-an-index"), Unit::Becomes(Text::new())),
        "log" => (say!("logarithm"), Unit::Becomes(Text::new())),
        "-" => (say!("negated"), Unit::Keeps),
        "resample" | "upsample" | "as_of" | "within" | "only" | "except" | "[]" | "rekey"
        | "with_key" | "round" | "interpolate" | "last" | "at" => (Text::new(), Unit::Keeps),
        _ => return None,
    })
}

impl Label {
    pub fn named(name: impl Into<Text>) -> Self {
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
    pub fn qualified(self, words: impl ToText) -> Self {
        let words = words.text();
        if words.is_empty() {
            return self;
        }
        Self {
            name: text![self.name, ", ", words],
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

        let number = |position: usize| match args.entries().get(position).map(|entry| &entry.arg) {
            Some(Arg::One(value)) => value.known(),
            _ => None,
        };
        let is_of_others = function.name == "cross_mean"
            && matches!(args.get("others"), Some(Arg::One(flag)) if flag.known() == Some(1.0));
        let periods = number(1).map(|periods| count(periods as usize, frequency.unit()));
        let (words, unit) = phrase(function.name, periods).filter(|_| !is_subtraction)?;
        let label = self.qualified(match args.get("over") {
            _ if is_of_others => say!("label-mean-others"),
            Some(Arg::Words(keys)) if function.name == "cross_mean" => {
                say!("label-mean-over", keys = all_of(keys))
            }
            Some(Arg::Words(keys)) if function.name == "cross_sum" => {
                say!("label-sum-over", keys = all_of(keys))
            }
            _ => match args.get("values") {
                Some(Arg::Settings(values)) => {
                    Text::joined(values.iter().map(|(_, value)| literal(value)), ", ")
                }
                _ => words,
            },
        });
        Some(match unit {
            Unit::Keeps => label,
            Unit::Differs => Self {
                unit: label.unit.changed(|unit, catalogue| {
                    let [level, difference] = [say!("per-cent"), say!("percentage-points")]
                        .map(|words| words.in_words(catalogue));
                    match () {
                        // German's word for the points holds that for per cent.
                        _ if unit.contains(&difference) => unit,
                        _ if unit.contains(&level) => unit.replace(&level, &difference),
                        _ => unit.replace(&capitalised(&level), &capitalised(&difference)),
                    }
                }),
                ..label
            },
            Unit::Becomes(unit) => Self {
                unit,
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
        let worded =
            functions::all().filter(|function| phrase(function.name, Some(Text::new())).is_some());
        assert_eq!(worded.filter(|function| function.name != "-").count(), 36);
    }
}
