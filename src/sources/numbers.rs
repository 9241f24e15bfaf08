//! Numbers and missing values as files write them.

use super::periods::plausible;

/// What publishers and programs write for a missing value. Case is ignored.
pub const MISSING: [&str; 18] = [
    "", "NA", "N/A", "N.A.", "#N/A", "NaN", "ND", "null", "None", "<NA>", ".", "..", "...", "…",
    ":", "-", "–", "—",
];

/// The decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Decimal {
    Point,
    Comma,
}

impl Decimal {
    pub const NAMES: [&str; 4] = ["point", "comma", ".", ","];

    pub fn from_name(name: &str) -> Option<Self> {
        match name {
            "." | "point" => Some(Self::Point),
            "," | "comma" => Some(Self::Comma),
            _ => None,
        }
    }

    pub fn mark(self) -> char {
        if self == Self::Point { '.' } else { ',' }
    }

    /// A finite number as programs write it: with a decimal point, and nothing between its thousands.
    #[inline]
    pub fn parse_plain(text: &str) -> Option<f64> {
        short_decimal(text).or_else(|| text.parse().ok().filter(|number: &f64| number.is_finite()))
    }

    /// Reads a number with this mark. Thousands may be set apart by the other mark, a space or an apostrophe.
    pub fn parse(self, text: &str) -> Option<f64> {
        if self == Self::Point
            && let Some(number) = Self::parse_plain(text)
        {
            return Some(number);
        }
        let bracketed = text
            .strip_prefix('(')
            .and_then(|rest| rest.strip_suffix(')'));
        let negative = bracketed.or_else(|| text.strip_prefix(['-', '−', '–']));
        let digits = negative.unwrap_or_else(|| text.strip_prefix('+').unwrap_or(text));
        let (whole, rest) =
            digits.split_at(digits.find([self.mark(), 'e', 'E']).unwrap_or(digits.len()));
        let groups: Vec<&str> = whole
            .split(['.', ',', ' ', '\u{A0}', '\u{202F}', '\u{2009}', '\'', '’'])
            .collect();
        let grouped = match groups.as_slice() {
            // India sets apart pairs before the last three digits.
            [first, middle @ .., last] => {
                let even = |size: usize| {
                    first.len() <= size && middle.iter().all(|group| group.len() == size)
                };
                !first.is_empty()
                    && !first.starts_with('0')
                    && last.len() == 3
                    && (even(3) || even(2))
            }
            _ => true,
        };
        if !grouped
            || !groups
                .iter()
                .all(|group| group.bytes().all(|byte| byte.is_ascii_digit()))
            || (self == Self::Comma && rest.contains('.'))
        {
            return None;
        }
        let number: f64 = (groups.concat() + &rest.replacen(self.mark(), ".", 1))
            .parse()
            .ok()?;
        number
            .is_finite()
            .then_some(if negative.is_some() { -number } else { number })
    }
}

/// Up to 15 digits are a whole number that a float holds exactly, as it does the power of ten. So one division
/// rounds as the standard library would (Clinger, 1990).
#[inline]
fn short_decimal(text: &str) -> Option<f64> {
    const TENS: [f64; 15] = [
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14,
    ];
    let is_negative = text.starts_with('-');
    let digits = &text.as_bytes()[usize::from(is_negative)..];
    if digits.len() > TENS.len() || !digits.first()?.is_ascii_digit() {
        return None;
    }
    let mut whole = 0i64;
    let mut decimals = None;
    for (position, byte) in digits.iter().enumerate() {
        match byte {
            b'0'..=b'9' => whole = 10 * whole + i64::from(byte - b'0'),
            b'.' if decimals.is_none() => decimals = Some(digits.len() - position - 1),
            _ => return None,
        }
    }
    let size = whole as f64 / TENS[decimals.unwrap_or(0)];
    Some(f64::from_bits(
        size.to_bits() | u64::from(is_negative) << 63,
    ))
}

/// What one cell says about the decimal mark.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Evidence {
    /// It reads the same under either, or under neither.
    Nothing,
    Proves(Decimal),
    /// Like `1,234`, which has this mark: it reads differently under each.
    Ambiguous(Decimal),
}

pub fn evidence(text: &str) -> Evidence {
    let Some(mark) = text.bytes().find(|byte| matches!(byte, b'.' | b',')) else {
        return Evidence::Nothing;
    };
    match (Decimal::Point.parse(text), Decimal::Comma.parse(text)) {
        (Some(_), None) => Evidence::Proves(Decimal::Point),
        (None, Some(_)) => Evidence::Proves(Decimal::Comma),
        (Some(_), Some(_)) => Evidence::Ambiguous(if mark == b'.' {
            Decimal::Point
        } else {
            Decimal::Comma
        }),
        (None, None) => Evidence::Nothing,
    }
}

/// The cell without the letters that Eurostat writes after a value.
pub fn without_flags(text: &str) -> &str {
    let is_flags = |flags: &str| {
        flags.len() <= 4
            && flags
                .bytes()
                .all(|byte| byte.is_ascii_alphabetic() || matches!(byte, b'@' | b'|'))
    };
    text.rsplit_once(' ')
        .filter(|(_, flags)| is_flags(flags))
        .map_or(text, |(value, _)| value.trim_end())
}

/// Whether it is a number under either decimal mark.
pub fn is_numeral(text: &str) -> bool {
    [Decimal::Point, Decimal::Comma]
        .iter()
        .any(|decimal| decimal.parse(text).is_some())
}

/// 1 for `yes` and `true`, and 0 for `no` and `false`, in any case.
pub fn truth(text: &str) -> Option<f64> {
    let words = [("yes", 1.0), ("true", 1.0), ("no", 0.0), ("false", 0.0)];
    words
        .into_iter()
        .find(|(word, _)| word.eq_ignore_ascii_case(text))
        .map(|(_, value)| value)
}

/// Whether a cell is a word, a code or a date, as against a number that is mistyped, has a unit or was never computed.
pub fn is_text(cell: &str) -> bool {
    let is_code = cell.contains(|c: char| c.is_ascii_digit())
        && cell.chars().filter(|c| c.is_alphabetic()).count() > 3;
    // Python and Parquet give a cell of another type as `<list>` or `[…]`.
    let is_word = cell
        .trim_start_matches('<')
        .starts_with(char::is_alphabetic)
        || cell.starts_with('[')
        || (is_code && !cell.starts_with('=') && !cell.contains(['.', ',']));
    !is_numeral(cell)
        && truth(cell).is_none()
        && (is_word || cell.contains('_') || plausible(cell).is_some())
}

pub fn is_missing(text: &str) -> bool {
    !matches!(text.as_bytes(), [b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..])
        && MISSING
            .iter()
            .any(|marker| marker.eq_ignore_ascii_case(text))
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn short_decimals_are_the_standard_librarys(text in "-?[0-9]{0,9}\\.?[0-9.]{0,8}") {
            let plain = text.parse().ok().map(f64::to_bits);
            prop_assert_eq!(Decimal::parse_plain(&text).map(f64::to_bits), plain);
        }
    }

    #[test]
    fn reads_the_usual_spellings() {
        for text in [
            "-1234567.5",
            "-1,234,567.5",
            "−1 234 567.5",
            "(1'234'567.50)",
            "-1.2345675E+06",
            "-12,34,567.5",
        ] {
            assert_eq!(Decimal::Point.parse(text), Some(-1_234_567.5), "{text}");
        }
        for text in ["1234,5", "1.234,5", "+1\u{A0}234,50", "1,2345e3"] {
            assert_eq!(Decimal::Comma.parse(text), Some(1234.5), "{text}");
        }
    }

    #[test]
    fn refuses_what_is_no_number() {
        for text in [
            "abc", "1,5", "12,34", "0,123", "1.2.3", "5%", "12 m", "inf", "1e999", "--1", "(-1)",
            "1.5,3", "e5",
        ] {
            assert_eq!(Decimal::Point.parse(text), None, "{text}");
        }
    }

    #[test]
    fn weighs_evidence_for_the_decimal_mark() {
        assert_eq!(evidence("12"), Evidence::Nothing);
        assert_eq!(evidence("0,123"), Evidence::Proves(Decimal::Comma));
        assert_eq!(evidence("1,234,567"), Evidence::Proves(Decimal::Point));
        assert_eq!(evidence("1,234"), Evidence::Ambiguous(Decimal::Comma));
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn any_number_reads_back_exactly(number in prop::num::f64::NORMAL) {
            let text = crate::panel::exact(number);
            prop_assert_eq!(Decimal::Point.parse(&text), Some(number));
            prop_assert_eq!(Decimal::Comma.parse(&text.replace('.', ",")), Some(number));
        }

        #[test]
        fn any_text_is_a_finite_number_or_none(text in "[-+−(), .'eE0-9é]{0,12}") {
            prop_assert!([Decimal::Point, Decimal::Comma].iter().all(|d| d.parse(&text).is_none_or(f64::is_finite)));
        }
    }
}
