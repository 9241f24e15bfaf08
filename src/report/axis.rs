//! Where ticks go, and how values map to positions.

use std::fmt;

use super::Format;

use crate::base::{Catalogue, Text, ToText, say};
use crate::panel::{Day, Frequency, push_exact};

/// A coordinate, written to a tenth of a unit.
#[derive(Clone, Copy)]
pub struct Px(pub f64);

impl Px {
    pub fn push_to(self, text: &mut String) {
        push_exact((self.0 * 10.0).round() / 10.0, text);
    }
}

impl fmt::Display for Px {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        self.push_to(&mut text);
        f.write_str(&text)
    }
}

pub fn extent(values: impl Iterator<Item = f64>) -> Option<(f64, f64)> {
    values.fold(None, |extent, value| {
        Some(extent.map_or((value, value), |(low, high): (f64, f64)| {
            (low.min(value), high.max(value))
        }))
    })
}

/// A range of values with labelled ticks.
pub struct Axis {
    pub low: f64,
    pub high: f64,
    pub ticks: Vec<(f64, String)>,
}

impl Axis {
    /// Widens the range to round numbers, about `wanted` steps apart.
    pub fn of_numbers(
        (low, high): (f64, f64),
        format: Format,
        wanted: usize,
        words: &Catalogue,
    ) -> Self {
        // The width of the range must not overflow.
        let low = low.clamp(-1e300, 1e300);
        let high = high.clamp(-1e300, 1e300);
        let size = low.abs().max(high.abs());
        // A range with next to no width is opened up, or no step would fit it.
        let margin = if high - low > 1e-9 * size && size > 1e-290 {
            0.0
        } else if size > 1e-290 {
            size / 10.0
        } else {
            1.0
        };
        let low = if low == 0.0 { low } else { low - margin };
        let high = high + margin;
        // The step is the first of 1, 2, 5 and 10 times a power of ten that is wide enough. Counts get whole steps.
        let least_step = ((high - low) / wanted as f64).max(if format == Format::Decimals(0) {
            1.0
        } else {
            0.0
        });
        let exponent = libm::log10(least_step).floor();
        let unit = libm::pow(10.0, exponent);
        let multiple = [1.0, 2.0, 5.0]
            .into_iter()
            .find(|multiple| multiple * unit >= least_step * 0.999)
            .unwrap_or(10.0);
        let step = multiple * unit;
        let decimals = -exponent - f64::from(multiple == 10.0);
        // The 1e-9 keeps a rounding error from adding a tick beyond an end that is round already.
        let first = (low / step + 1e-9).floor() as i64;
        let last = (high / step - 1e-9).ceil() as i64;
        let label = |value: f64| match format {
            Format::Percent(_) | Format::Probability if decimals <= 7.0 => {
                Format::Percent((decimals - 2.0).max(0.0) as usize).rounded(value)
            }
            Format::Percent(_) | Format::Probability if value != 0.0 => {
                Format::General.of(value * 100.0) + words.phrase("number-percent")
            }
            _ if decimals > 6.0 || step >= 1e15 => Format::General.of(value),
            _ => {
                match [
                    (1e12, say!("number-trillions")),
                    (1e9, say!("number-billions")),
                    (1e6, say!("number-millions")),
                ]
                .into_iter()
                .find(|(scale, _)| step >= *scale)
                {
                    Some((scale, suffix)) if value != 0.0 => {
                        Format::Decimals(0).of(value / scale) + suffix
                    }
                    _ => Format::Decimals(decimals.max(0.0) as usize).of(value),
                }
            }
        };
        let ticks = (first..=last)
            .map(|tick| tick as f64 * step)
            .map(|value| (value, label(value).in_words(words)))
            .collect();
        Self {
            low: first as f64 * step,
            high: last as f64 * step,
            ticks,
        }
    }

    /// Ends at these values, whether they are round or not.
    #[must_use]
    pub fn limited(mut self, (low, high): (f64, f64)) -> Self {
        let slack = 1e-9 * (high - low);
        self.ticks
            .retain(|(value, _)| (low - slack..=high + slack).contains(value));
        Self { low, high, ..self }
    }

    /// Values are indices of periods, each of which takes half a step to either side.
    pub fn of_time(
        (first, last): (f64, f64),
        frequency: Frequency,
        wanted: usize,
        words: &Catalogue,
    ) -> Self {
        Self {
            low: first - 0.5,
            high: last + 0.5,
            ticks: time_ticks(frequency, first, last, wanted)
                .into_iter()
                .map(|(at, label)| (at, label.in_words(words)))
                .collect(),
        }
    }

    /// From 0 at the low end to 1 at the high end.
    pub fn share(&self, value: f64) -> f64 {
        ((value - self.low) / (self.high - self.low)).clamp(0.0, 1.0)
    }
}

/// At most `wanted` ticks, at the starts of round years or, over a short time, of shorter periods.
pub fn time_ticks(frequency: Frequency, first: f64, last: f64, wanted: usize) -> Vec<(f64, Text)> {
    let day = |index: f64| frequency.period(index as i32).first_day();
    let start = day(first);
    let end = day(last);
    let steps = [
        (Frequency::Daily, &[1, 7][..]),
        (Frequency::Monthly, &[1, 3, 6]),
        (Frequency::Quarterly, &[1, 2]),
        (
            Frequency::Annual,
            &[1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 5000],
        ),
    ];
    let choices = steps
        .into_iter()
        .filter(|(unit, _)| *unit >= frequency)
        .flat_map(|(unit, steps)| steps.iter().map(move |step| (unit, *step)));
    let ticks = choices.map(|(unit, step): (Frequency, i32)| {
        let from = unit.containing(Day(start.0 - 1)).index + 1;
        let to = unit.containing(end).index;
        // Labels of quarters, months and days are wider than years.
        let most_ticks = if unit == Frequency::Annual {
            wanted
        } else {
            wanted * 2 / 3
        };
        let starts = (from + (-from).rem_euclid(step)..=to)
            .step_by(step as usize)
            .map(move |index| unit.period(index));
        (starts.clone().take(most_ticks + 1).count() <= most_ticks).then_some(starts)
    });
    let starts = ticks.flatten().next().into_iter().flatten();
    starts
        .map(|period| {
            (
                f64::from(frequency.containing(period.first_day()).index),
                period.text(),
            )
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels<T: std::borrow::Borrow<str>>(ticks: Vec<(f64, T)>) -> String {
        ticks
            .into_iter()
            .map(|tick| tick.1)
            .collect::<Vec<_>>()
            .join(" ")
    }

    #[test]
    fn a_coordinate_is_the_shortest_text_of_its_tenths() {
        for step in -300..12_000 {
            let value = f64::from(step) * 0.071;
            let plain = crate::panel::exact((value * 10.0).round() / 10.0);
            assert_eq!(Px(value).to_string(), plain);
        }
    }

    #[test]
    fn ticks_are_round() {
        assert_eq!(
            labels(Axis::of_numbers((-3.0, 11.0), Format::General, 4, &crate::base::ENGLISH).ticks),
            "−5 0 5 10 15"
        );
        assert_eq!(
            labels(
                Axis::of_numbers((0.0, 0.018), Format::Percent(1), 4, &crate::base::ENGLISH).ticks
            ),
            "0.0% 0.5% 1.0% 1.5% 2.0%"
        );
        assert_eq!(
            labels(Axis::of_numbers((0.0, 0.0), Format::General, 2, &crate::base::ENGLISH).ticks),
            "0.0 0.5 1.0"
        );
        assert_eq!(
            labels(time_ticks(
                Frequency::Quarterly,
                1985.0 * 4.0 + 1.0,
                2010.0 * 4.0,
                5
            )),
            "1990 1995 2000 2005 2010"
        );
        assert_eq!(
            labels(time_ticks(Frequency::Quarterly, 8000.0, 8002.0, 6)),
            "2000Q1 2000Q2 2000Q3"
        );
    }

    #[test]
    fn extreme_ranges_have_few_ticks() {
        for range in [
            (-1e308, 1e308),
            (5e-324, 1e-323),
            (1e15, 1e15 + 0.25),
            (-7.0, -7.0),
        ] {
            assert!(
                (2..=8).contains(
                    &Axis::of_numbers(range, Format::General, 4, &crate::base::ENGLISH)
                        .ticks
                        .len()
                ),
                "{range:?}"
            );
        }
    }
}
