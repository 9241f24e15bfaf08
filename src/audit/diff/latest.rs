//! Why each headline's latest value moved between two runs, in parts that add up.

use indexmap::{IndexMap, IndexSet};
use serde::Serialize;

use super::{Change, Side};
use crate::audit::Checked;
use crate::audit::artifact::Artifact;
use crate::audit::compare::CsvTable;
use crate::base::Problem;
use crate::base::progress::Progress;
use crate::base::words::{all_of, code, some_of};
use crate::engine::{self, Entry, Headline, Label, lineage};
use crate::panel::{Series, Table};
use crate::sources::KeyGroup;

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Observation {
    pub period: String,
    pub value: f64,
}

/// They add up to the new value less the old one.
#[derive(Clone, Copy, Debug, Default, Serialize)]
pub struct Parts {
    pub revised_data: f64,
    pub new_periods: f64,
    pub refitting: f64,
    pub options: f64,
    /// What cannot be told apart, or is not what this version computes.
    pub other: f64,
}

/// One entity's latest value in both runs. There are parts only if both have one.
#[derive(Debug, Serialize)]
pub struct Move {
    pub entity: String,
    pub old: Option<Observation>,
    pub new: Option<Observation>,
    pub change: Option<f64>,
    pub parts: Option<Parts>,
}

#[derive(Debug, Serialize)]
pub struct Moves {
    pub series: String,
    #[serde(skip)]
    pub label: Option<Label>,
    pub entities: Vec<Move>,
}

/// A signal whose latest value is not what it was. One that has no value is not on.
#[derive(Debug, Serialize)]
pub struct Turn {
    pub series: String,
    /// Also `gone`, for one that was on and has no value now.
    pub turned: &'static str,
    #[serde(flatten)]
    pub values: Move,
}

#[derive(Debug, Default, Serialize)]
pub struct Latest {
    pub headlines: Vec<Moves>,
    pub signals: Vec<Turn>,
    /// Where the parts are not what their names say.
    pub notes: Vec<String>,
    /// The entities that the new report puts first.
    #[serde(skip)]
    pub focus: Vec<String>,
}

type ByEntity = IndexMap<String, Observation>;

/// The rows of an entity are in the order of time.
fn last_rows(table: &[u8]) -> ByEntity {
    let table = CsvTable::new(table);
    let rows = table
        .entities()
        .zip(table.column("period"))
        .zip(table.column("value"));
    let observation = |((entity, period), value): ((String, &str), &str)| {
        let value = value.parse().ok().filter(|value: &f64| value.is_finite())?;
        Some((
            entity,
            Observation {
                period: period.to_owned(),
                value,
            },
        ))
    };
    rows.filter_map(observation).collect()
}

impl Parts {
    /// From the stored old value, through the five stages, to the stored new one.
    fn along(old: f64, stages: [Option<f64>; 5], new: f64) -> Self {
        let mut steps = [0.0; 6];
        let mut unsplit = 0.0;
        let mut last = old;
        let mut is_after_hole = false;
        for (step, value) in steps.iter_mut().zip(stages.into_iter().chain([Some(new)])) {
            if let Some(value) = value {
                *(if is_after_hole { &mut unsplit } else { step }) += value - last;
                last = value;
            }
            is_after_hole = value.is_none();
        }
        let [
            to_old,
            revised_data,
            new_periods,
            refitting,
            options,
            to_new,
        ] = steps;
        Self {
            revised_data,
            new_periods,
            refitting,
            options,
            other: to_old + unsplit + to_new,
        }
    }
}

fn moves(
    headline: &Headline,
    sides: &[Side; 2],
    has_new_options: bool,
) -> Result<Vec<Move>, Problem> {
    let stored = |side: &Side| {
        Ok::<_, Problem>(last_rows(
            &side
                .table(&Table::stem(&headline.name))?
                .unwrap_or_default(),
        ))
    };
    let old = stored(&sides[0])?;
    let new = stored(&sides[1])?;
    // As files, so that entities are spelt as in the stored tables.
    let as_file =
        |series: &Series| Artifact::Table(&Table::of_series(series.clone().into())).bytes();
    let stages = headline
        .stages
        .each_ref()
        .map(|series| last_rows(&as_file(series)));

    let of_entity = |entity: &String| {
        let stages = stages
            .each_ref()
            .map(|stage| stage.get(entity).map(|at| at.value));
        let both = old.get(entity).zip(new.get(entity));
        let mut parts = both.map(|(old, new)| Parts::along(old.value, stages, new.value));
        // With the same options, the last step only lets in the entities that the old data lacked.
        if let Some(parts) = parts.as_mut().filter(|_| !has_new_options) {
            parts.revised_data += std::mem::take(&mut parts.options);
        }
        Move {
            entity: entity.clone(),
            old: old.get(entity).cloned(),
            new: new.get(entity).cloned(),
            change: both.map(|(old, new)| new.value - old.value),
            parts,
        }
    };
    let entities: IndexSet<&String> = new.keys().chain(old.keys()).collect();
    Ok(entities.into_iter().map(of_entity).collect())
}

fn turn(series: &str, values: Move) -> Option<Turn> {
    let is_on = |at: &Option<Observation>| at.as_ref().map(|at| at.value == 1.0);
    let turned = match (is_on(&values.old), is_on(&values.new)) {
        (None | Some(false), Some(true)) => "on",
        (Some(true), Some(false)) => "off",
        (Some(true), None) => "gone",
        _ => return None,
    };
    Some(Turn {
        series: series.to_owned(),
        turned,
        values,
    })
}

impl Latest {
    /// `entries` are those of both specs, and `changes` those of their options.
    pub(super) fn between(
        sides: &[Side; 2],
        [old, new]: [Checked; 2],
        entries: &IndexMap<String, Entry>,
        changes: &[Change],
        progress: &dyn Progress,
    ) -> Result<Self, Problem> {
        let as_of = [old.settings.as_of, new.settings.as_of];
        let bridge = engine::bridge(&old.program, &new.program, as_of, None, progress);
        let is_of_source = |change: &Change| {
            entries
                .get(&change.entry)
                .is_some_and(|entry| entry.section == "data")
        };
        let options: Vec<&Change> = changes
            .iter()
            .filter(|change| !(is_of_source(change) && KeyGroup::Data.has(&change.key)))
            .collect();

        let mut latest = Self {
            notes: bridge.failures,
            focus: bridge.focus.iter().map(ToString::to_string).collect(),
            ..Self::default()
        };
        let real_time = bridge
            .headlines
            .iter()
            .filter(|headline| headline.is_real_time && !headline.is_signal);
        let real_time = some_of(real_time.map(|headline| code(&headline.name)));
        if !real_time.is_empty() {
            latest.notes.push(format!(
                "Every vintage is fitted anew. So for {real_time}, that refitting is within new periods and revised data."
            ));
        }
        for headline in bridge.headlines {
            let behind = lineage::behind(entries, [headline.entry.as_str()]);
            let reaches_it = |change: &&Change| {
                behind.contains(&change.entry.as_str())
                    || (change.entry.is_empty() && change.key == "seed")
            };
            let entities = moves(&headline, sides, options.iter().any(reaches_it))?;
            if headline.is_signal {
                latest.signals.extend(
                    entities
                        .into_iter()
                        .filter_map(|values| turn(&headline.name, values)),
                );
            } else {
                latest.headlines.push(Moves {
                    series: headline.name,
                    label: headline.label,
                    entities,
                });
            }
        }

        let read_otherwise = options
            .iter()
            .filter(|change| is_of_source(change) && !["", "delay"].contains(&change.key.as_str()));
        let read_otherwise =
            all_of(read_otherwise.map(|change| code(format!("{}.{}", change.entry, change.key))));
        if !read_otherwise.is_empty() {
            latest.notes.push(format!("What the change to {read_otherwise} does to the figures that are read counts as data, not as an option."));
        }
        let unsplit = some_of(
            latest
                .headlines
                .iter()
                .filter(|moves| moves.has_other())
                .map(|moves| code(&moves.series)),
        );
        if !unsplit.is_empty() {
            latest.notes.push(format!(
                "The part called other, of {unsplit}, has no single cause: a step between the runs has no value, or this \
                 version does not compute what a folder holds. `macropru replay` on each folder tells which."
            ));
        }
        Ok(latest)
    }
}

impl Moves {
    pub fn has_other(&self) -> bool {
        self.entities
            .iter()
            .filter_map(|row| row.parts)
            .any(|parts| parts.other != 0.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_steps_around_a_stage_without_a_value_are_not_told_apart() {
        let parts = Parts::along(
            1.0,
            [Some(1.5), Some(3.5), None, Some(7.5), Some(15.5)],
            15.5,
        );
        let all = [
            parts.revised_data,
            parts.new_periods,
            parts.refitting,
            parts.options,
            parts.other,
        ];
        assert_eq!(all, [2.0, 0.0, 0.0, 8.0, 4.5]);
    }
}
