//! A row or a column that totals the others is no entity: it would count twice in every sum across entities.

use std::collections::BTreeMap;

use crate::base::Notices;
use crate::base::words::code;
use crate::panel::{Entity, Series, Track};
use crate::spec::Document;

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
        }
    }
    sums
}

/// In how many periods the track is the sum of at least two others. None if it is not their sum in some period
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
        proved += usize::from(is_sum && all.nonzero > 2 && value != 0.0);
    }
    proved
}

/// The series without an entity that is both called a total and is one, unless the spec `mentions` it.
pub fn without_total(series: Series, mentions: &[String], notices: &mut Notices) -> Series {
    if series.tracks().nth(2).is_none() {
        return series;
    }
    let sums = sums(&series);
    let fullest = sums.values().map(|sum| sum.present).max().unwrap_or(0);
    let mut left_out: Vec<Entity> = Vec::new();
    for (entity, track) in series.tracks() {
        let name = code(entity);
        let is_called_total = has_total_word(entity.as_str());
        // A published total may include a part that is blank.
        let proved = periods_as_sum(track, &sums, if is_called_total { fullest } else { 0 });
        let is_asked_for = || mentions.iter().any(|text| text.contains(entity.as_str()));
        let is_only_that = || {
            ["total", "grand total", "sum"]
                .iter()
                .any(|word| word.eq_ignore_ascii_case(entity.as_str()))
        };
        if is_called_total && proved > 0 && !is_asked_for() {
            notices.warn(format!(
                "{name} is the sum of the other entities, and was left out"
            ));
            left_out.push(entity.clone());
        } else if proved >= if is_called_total { 1 } else { PERIODS_OF_PROOF } {
            notices.warn(format!("{name} is the sum of the other entities, so a sum or a mean across entities counts them twice"));
        } else if is_only_that() && !is_asked_for() {
            notices.warn(format!("{name} is not the sum of the other entities, and is read as one more; if it is a total, remove it"));
        }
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
