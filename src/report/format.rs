//! Numbers for people to read. The tables of the run folder keep them exact.

use thousands::Separable;

use crate::base::{Catalogue, Meaning, Text, say, text};
use crate::panel::Trigger;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Format {
    /// Three significant digits, and all digits before the point.
    #[default]
    General,
    Decimals(usize),
    /// Likewise for a probability or another share, which is never shown as zero unless it is.
    Share(usize),
    /// A share, as a percentage with this many decimals. It too is never shown as zero unless it is.
    Percent(usize),
    /// A percentage with two significant digits, down to one in a million.
    Probability,
}

/// A number that has yet to be written.
struct Number {
    number: f64,
    format: Format,
    push: fn(Format, f64, &mut String),
}

impl Meaning for Number {
    fn in_words(&self, catalogue: &Catalogue) -> String {
        let mut text = String::new();
        (self.push)(self.format, self.number, &mut text);
        catalogue.digits(text)
    }
}

impl Format {
    /// The decimals that give the largest of some numbers three digits, or none if all are whole.
    pub fn decimals_for(numbers: impl Iterator<Item = f64> + Clone) -> usize {
        let finite = numbers.filter(|number| number.is_finite());
        if finite.clone().all(|number| number == number.trunc()) {
            return 0;
        }
        let largest = finite.map(f64::abs).fold(0.0, f64::max);
        (2.0 - magnitude(largest)).clamp(0.0, 12.0) as usize
    }

    /// A dash for a missing number.
    pub fn of(self, number: f64) -> Text {
        Text::of(Number {
            number,
            format: self,
            push: Self::push,
        })
    }

    pub fn threshold(self, trigger: Trigger) -> Text {
        match trigger {
            Trigger::At(threshold) => self.of(threshold),
            Trigger::Never => say!("never"),
        }
    }

    /// Of any number that a spec can name, which may be a model's threshold.
    pub fn of_output(self, number: f64) -> Text {
        self.threshold(Trigger::of(number))
    }

    /// For a difference or a tick of an axis, where what rounds to zero may be called so.
    pub fn rounded(self, number: f64) -> Text {
        Text::of(Number {
            number,
            format: self,
            push: Self::push_rounded,
        })
    }

    /// A number above zero gets a plus, unless it rounds to zero.
    pub fn signed(self, number: f64) -> Text {
        let text = self.rounded(number);
        if number > 0.0 && !is_zero(&text) {
            text!["+", text]
        } else {
            text
        }
    }

    /// With as many more decimals as it takes for two numbers to look different, if they are.
    pub fn apart(self, numbers: [f64; 2]) -> [Text; 2] {
        let with = |decimals: usize| match self {
            Self::Percent(least) => Self::Percent(decimals.max(least)),
            Self::Probability => Self::Percent(decimals),
            Self::Decimals(least) | Self::Share(least) => Self::Decimals(decimals.max(least)),
            Self::General => Self::Decimals(decimals),
        };
        let mut written = [self]
            .into_iter()
            .chain((1..=18).map(with))
            .map(|format| numbers.map(|number| format.of_output(number)));
        // `5` and `5.00` look alike too.
        let digits = |text: &Text| {
            text.replace('%', "")
                .trim_end_matches(|c: char| text.contains('.') && c == '0')
                .trim_end_matches('.')
                .to_owned()
        };
        let is_clear = |[one, other]: &[Text; 2]| {
            digits(one) != digits(other) || numbers[0] == numbers[1] || numbers[0].is_nan()
        };
        written
            .find(is_clear)
            .unwrap_or_else(|| numbers.map(|number| format!("{number:e}").into()))
    }

    /// [`Self::Share`] in place of [`Self::Decimals`], if all the `numbers` lie from 0 to 1.
    #[must_use]
    pub fn for_shares(self, numbers: impl IntoIterator<Item = f64>) -> Self {
        let mut known = numbers.into_iter().filter(|number| !number.is_nan());
        match self {
            Self::Decimals(decimals) if known.all(|number| (0.0..=1.0).contains(&number)) => {
                Self::Share(decimals)
            }
            other => other,
        }
    }

    /// Appends [`Self::of`].
    pub fn push(self, number: f64, text: &mut String) {
        let start = text.len();
        self.push_rounded(number, text);
        if matches!(self, Self::Share(_) | Self::Percent(_))
            && number > 0.0
            && number < 1.0
            && is_zero(&text[start..])
            && let Some(last_digit) = text.rfind('0')
        {
            text.replace_range(last_digit..=last_digit, "1");
            text.insert(start, '<');
        }
    }

    fn push_rounded(self, number: f64, text: &mut String) {
        let size = number.abs();
        match self {
            _ if number.is_nan() => return text.push('–'),
            _ if number == f64::INFINITY => return text.push('∞'),
            Self::Probability if size > 0.0 && size < 1e-6 => return text.push_str("<0.0001%"),
            _ => {}
        }
        let start = text.len();
        text.push_str(if number < 0.0 { "−" } else { "" });
        match self {
            Self::Probability if size == 0.0 => text.push('0'),
            Self::Probability => push_fixed(
                size * 100.0,
                (-1.0 - magnitude(size)).max(0.0) as usize,
                text,
            ),
            Self::Decimals(decimals) | Self::Share(decimals) => push_fixed(size, decimals, text),
            Self::Percent(decimals) => push_fixed(size * 100.0, decimals, text),
            Self::General if size == size.trunc() && size < 1e15 => push_fixed(size, 0, text),
            Self::General if (1e-4..1e15).contains(&size) => {
                push_fixed(size, (2.0 - magnitude(size)).max(0.0) as usize, text)
            }
            Self::General => text.push_str(&format!("{size:.2e}").replace('-', "−")),
        }
        if matches!(self, Self::Probability | Self::Percent(_)) {
            text.push('%');
        }
        // A number that rounds to zero gets no sign.
        if number < 0.0 && is_zero(&text[start..]) {
            text.remove(start);
        }
    }
}

fn is_zero(number: &str) -> bool {
    !number.bytes().any(|byte| matches!(byte, b'1'..=b'9'))
}

/// The decimal logarithm, rounded down.
fn magnitude(size: f64) -> f64 {
    libm::log10(size).floor()
}

fn push_fixed(size: f64, decimals: usize, text: &mut String) {
    text.push_str(&format!("{size:.decimals$}").separate_with_commas());
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounds_for_reading() {
        let general =
            [0.012345, -1234.5678, 3.0, 2.5e-9, f64::NAN].map(|number| Format::General.of(number));
        assert_eq!(general, ["0.0123", "−1,235", "3", "2.50e−9", "–"]);
        assert_eq!(
            (
                Format::Percent(1).of(0.2644),
                Format::Decimals(2).of(-0.001)
            ),
            ("26.4%".into(), "0.00".into())
        );
    }

    #[test]
    fn a_small_share_is_never_shown_as_zero() {
        let shares = Format::Decimals(3).for_shares([0.35, 0.0004, f64::NAN]);
        assert_eq!(
            [0.0004, 0.0, 0.35].map(|share| shares.of(share)),
            ["<0.001", "0.000", "0.350"]
        );
        assert_eq!(Format::Percent(0).of(0.004), "<1%");
        assert_eq!(Format::Percent(0).rounded(0.004), "0%");
        assert_eq!(Format::Decimals(1).for_shares([-2.0, 0.04]).of(0.04), "0.0");
    }
}
