//! A row or a column that totals the others is no entity: it would count twice in every sum across entities.

use std::collections::BTreeMap;

use crate::base::Text;
use crate::base::inputs::wildcard;
use crate::methods::cross_section::across_keys;
use crate::sources::prelude::*;

/// Words that make a name sound like that of a total.
const WORDS: [&str; 14] = [
    "total",
    "totals",
    "sum",
    "all",
    "aggregate",
    "overall",
    "system",
    "totale",
    "totaal",
    "summe",
    "gesamt",
    "insgesamt",
    "ensemble",
    "合计",
];
/// Published parts are rounded, so they miss their total by up to this share of their sizes.
const ROUNDING: f64 = 0.005;
/// Without such a name, a sum must hold in this many periods to be more than chance.
const PERIODS_OF_PROOF: usize = 3;

/// But one period is proof if three parts or more, written with so many digits, meet their total this closely.
const PRECISE_DIGITS: usize = 3;
const PRECISE_ROUNDING: f64 = 0.0002;

fn significant_digits(value: f64) -> usize {
    let written = format!("{:.5e}", value.abs());
    written
        .split('e')
        .next()
        .unwrap_or_default()
        .replace('.', "")
        .trim_end_matches('0')
        .len()
}

pub fn has_total_word(text: &str) -> bool {
    text.split(|c: char| !c.is_alphabetic())
        .any(|word| WORDS.iter().any(|total| total.eq_ignore_ascii_case(word)))
}

/// The texts of a spec in which it may ask for a total by name.
pub fn mentions(document: &Document) -> Vec<String> {
    document
        .texts()
        .into_iter()
        .filter(|text| has_total_word(text))
        .map(str::to_owned)
        .collect()
}

/// What all entities add up to in one period.
#[derive(Clone, Copy, Default)]
struct Sum {
    values: f64,
    /// The sum of absolute values, to which rounding errors are proportional.
    sizes: f64,
    nonzero: usize,
    /// Whether some value has several digits, so that a sum is unlikely to hold by chance.
    is_precise: bool,
    present: usize,
}

fn sums(series: &Series) -> BTreeMap<i32, Sum> {
    // A total is the sum in every period, so a few of each entity's tell, and a large file is not read twice.
    let ends = series
        .tracks()
        .take(50)
        .flat_map(|(_, track)| track.cells().step_by(track.len().div_ceil(8).max(1)));
    let mut sums: BTreeMap<i32, Sum> = ends.map(|(period, _)| (period, Sum::default())).collect();
    for (_, track) in series.tracks() {
        for (period, sum) in &mut sums {
            let Some(value) = track.get(*period) else {
                continue;
            };
            sum.values += value;
            sum.sizes += value.abs();
            sum.nonzero += usize::from(value != 0.0);
            sum.present += 1;
            sum.is_precise = sum.is_precise || significant_digits(value) >= PRECISE_DIGITS;
        }
    }
    sums
}

/// In how many periods the track is the sum of at least two others, where a precise sum counts as full proof. None if it is not their sum in some period
/// that has at least `fewest_entities` entities.
fn periods_as_sum(track: &Track, sums: &BTreeMap<i32, Sum>, fewest_entities: usize) -> usize {
    let mut proved = 0;
    for (value, all) in sums
        .iter()
        .filter_map(|(period, sum)| Some((track.get(*period)?, sum)))
    {
        let others = all.values - value;
        let their_sizes = all.sizes - value.abs();
        let is_sum = (value - others).abs() <= ROUNDING * their_sizes;
        if !is_sum && all.nonzero > 1 && all.present >= fewest_entities {
            return 0;
        }
        let is_precise = all.is_precise
            && all.nonzero > 3
            && (value - others).abs() <= PRECISE_ROUNDING * their_sizes;
        if is_sum && all.nonzero > 2 && value != 0.0 {
            proved += if is_precise { PERIODS_OF_PROOF } else { 1 };
        }
    }
    proved
}

/// A name for `not` that covers these totals if they differ in one word, or else the first of them.
fn common_form(names: &[&Entity]) -> String {
    let words = |name: &Entity| {
        name.as_str()
            .split(' ')
            .map(str::to_owned)
            .collect::<Vec<_>>()
    };
    let first = words(names[0]);
    let with_star = |at: usize| {
        let mut form = first.clone();
        form[at] = "*".to_owned();
        form.join(" ")
    };
    let covers_all = |form: &String| {
        names
            .iter()
            .all(|name| wildcard(form, name.as_str()).is_some())
    };
    let forms = (0..first.len())
        .filter(|_| names.len() > 1 && first.len() > 1)
        .map(with_star);
    forms
        .clone()
        .find(covers_all)
        .unwrap_or_else(|| names[0].to_string())
}

/// Each entity's sum over all its keys.
pub fn over_keys(series: &Series) -> Series {
    across_keys(series, None, series.keys(), |values, _| values.iter().sum())
}

/// The series without an entity that is both called a total and is one, unless the spec mentions it.
pub fn without_total(series: Series, options: &SourceOptions, notices: &mut Notices) -> Series {
    if series.tracks().nth(2).is_none() {
        return series;
    }
    let sums = sums(&series);
    let fullest = sums.values().map(|sum| sum.present).max().unwrap_or(0);
    let mut left_out: Vec<Entity> = Vec::new();
    // A total may change its name, as `33 banks` becomes `34 banks`, so the proofs of all names count together.
    let mut kept_sums: Vec<&Entity> = Vec::new();
    let mut proof = 0;
    for (entity, track) in series.tracks() {
        let name = code(entity);
        let is_called_total = has_total_word(entity.as_str());
        // A published total may include a part that is blank.
        let proved = periods_as_sum(track, &sums, if is_called_total { fullest } else { 0 });
        let is_asked_for = || {
            options
                .mentions_of_totals
                .iter()
                .any(|text| text.contains(entity.as_str()))
        };
        let is_only_that = || {
            ["total", "grand total", "sum"]
                .iter()
                .any(|word| word.eq_ignore_ascii_case(entity.as_str()))
        };
        if is_called_total && proved > 0 && !is_asked_for() {
            notices.warn(say!("sources-sum-other-entities", name));
            left_out.push(entity.clone());
        } else if proved > 0 {
            kept_sums.push(entity);
            proof += if is_called_total {
                PERIODS_OF_PROOF
            } else {
                proved
            };
        } else if is_only_that() && !is_asked_for() {
            notices.warn(say!("sources-not-sum-other", name));
        }
    }
    if proof >= PERIODS_OF_PROOF {
        let number = kept_sums.len();
        let remedy = options
            .entity
            .as_ref()
            .filter(|_| options.pattern.is_none())
            .map_or_else(Text::new, |column| {
                let filter = format!(
                    "`where: {{{}: {{not: [{}]}}}}`",
                    quoted(&column.0[0]),
                    quoted(&common_form(&kept_sums))
                );
                say!("sources-leave-out-with", number, filter)
            });
        notices.warn(say!(
            "sources-sum-other-entities-sum",
            kept_sums = some_of(kept_sums.iter().map(code)),
            number,
            remedy
        ));
    }
    if left_out.is_empty() {
        return series;
    }
    let kept = series
        .tracks()
        .filter(|(entity, _)| !left_out.contains(entity));
    Series::new(
        series.frequency(),
        kept.map(|(entity, track)| (entity.clone(), track.clone())),
    )
}
