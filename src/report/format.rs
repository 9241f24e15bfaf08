//! Numbers for people to read. The tables of the run folder keep them exact.

use crate::base::words::grouped;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Format {
    /// Three significant digits, and all digits before the point.
    #[default]
    General,
    Decimals(usize),
    /// A share, as a percentage with this many decimals.
    Percent(usize),
    /// A percentage with two significant digits, down to one in a million.
    Probability,
}

impl Format {
    /// The decimals that give the largest of some numbers three digits, or none if all are whole.
    pub fn decimals_for(numbers: impl Iterator<Item = f64> + Clone) -> usize {
        let finite = numbers.filter(|number| number.is_finite());
        if finite.clone().all(|number| number == number.trunc()) {
            return 0;
        }
        let largest = finite.map(f64::abs).fold(0.0, f64::max);
        (2.0 - libm::log10(largest).floor()).clamp(0.0, 12.0) as usize
    }

    /// A dash for a missing number.
    pub fn of(self, number: f64) -> String {
        let size = number.abs();
        let text = match self {
            _ if number.is_nan() => return "–".to_owned(),
            _ if number == f64::INFINITY => return "never".to_owned(),
            Self::Probability if size > 0.0 && size < 1e-6 => return "<0.0001%".to_owned(),
            Self::Probability if size == 0.0 => "0%".to_owned(),
            Self::Probability => {
                fixed(
                    size * 100.0,
                    (-1.0 - libm::log10(size).floor()).max(0.0) as usize,
                ) + "%"
            }
            Self::Decimals(decimals) => fixed(size, decimals),
            Self::Percent(decimals) => fixed(size * 100.0, decimals) + "%",
            Self::General if size == size.trunc() && size < 1e15 => fixed(size, 0),
            Self::General if (1e-4..1e15).contains(&size) => {
                fixed(size, (2.0 - libm::log10(size).floor()).max(0.0) as usize)
            }
            Self::General => format!("{size:.2e}").replace('-', "−"),
        };
        // A number that rounds to zero gets no sign.
        if number < 0.0 && text.contains(|c: char| ('1'..='9').contains(&c)) {
            format!("−{text}")
        } else {
            text
        }
    }
}

/// As `{size:.decimals$}`, for a number that is not large or near a tie, and several times faster.
fn quickly_rounded(size: f64, decimals: usize) -> Option<String> {
    let unit = *[1, 10, 100, 1000, 10_000, 100_000u32].get(decimals)?;
    let scaled = size * f64::from(unit);
    let nearest = (scaled + 0.5) as u32;
    if !(scaled < 1e9 && (scaled - f64::from(nearest)).abs() < 0.499_99) {
        return None;
    }
    // The leading 1 keeps the zeros that follow the point, and then gives way to it.
    let mut text = (nearest / unit).to_string();
    if decimals > 0 {
        text.push('.');
        text.push_str(&(unit + nearest % unit).to_string()[1..]);
    }
    Some(text)
}

fn fixed(size: f64, decimals: usize) -> String {
    let text = quickly_rounded(size, decimals).unwrap_or_else(|| format!("{size:.decimals$}"));
    if size < 999.0 {
        return text;
    }
    let (whole, fraction) = text.split_at(text.find('.').unwrap_or(text.len()));
    grouped(whole) + fraction
}

#[cfg(test)]
mod tests {
    use super::*;

    proptest::proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn quick_rounding_is_the_standard_librarys(digits in 0..2_000_000u32, decimals in 0..7usize) {
            for size in [f64::from(digits) / 8.0, f64::from(digits) / 1e5, f64::from(digits) * 1e3] {
                let quick = quickly_rounded(size, decimals);
                let plain = format!("{size:.decimals$}");
                proptest::prop_assert!(quick.is_none_or(|text| text == plain));
            }
        }
    }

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
}
