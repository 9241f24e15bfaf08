//! Applying a function cell by cell, aligned on entity, keys and period.

use crate::base::limits;
use crate::library::prelude::*;
use crate::library::{Args, Pointwise};
use crate::panel::join::{Side, joined};

/// A result that is NaN although its operands are there is marked infinite, for [`finite`] to count.
pub fn marked(result: f64) -> f64 {
    if result.is_nan() {
        f64::INFINITY
    } else {
        result
    }
}

/// Makes infinite results missing, with a note.
pub fn finite(value: Value, notices: &mut Notices) -> Value {
    match &value {
        Value::Number(number) if number.is_infinite() => {
            notices.note(say!("cells-result-not-finite"));
            Value::Number(f64::NAN)
        }
        Value::Series(series) => {
            let mut infinite = series.cells().filter(|cell| cell.2.is_infinite());
            let Some((entity, period, _)) = infinite.next() else {
                return value.clone();
            };
            let lost = count(infinite.count() + 1, "cell");
            notices.note(say!(
                "cells-result-not-finite-missing",
                lost,
                at = entity.at(period)
            ));
            series
                .map(|track| track.cells().filter(|cell| cell.1.is_finite()).collect())
                .into()
        }
        _ => value,
    }
}

/// Refuses a series that would fill too many cells of a calendar.
pub fn check_filled(cells: usize) -> Result<(), Problem> {
    if cells > limits::FILLED_CELLS {
        let message = format!(
            "the result would have {} cells, and the limit is {}",
            grouped(cells),
            grouped(limits::FILLED_CELLS)
        );
        return Err(
            Problem::new(Code::LimitExceeded, message).help("look for a stray period in the data")
        );
    }
    Ok(())
}

/// The cells that a number fills when it stands in for missing values: the span of all the operands, or
/// every day that any of them has.
fn calendar(series: &[&Series], entities: usize) -> Result<Vec<i32>, Problem> {
    let mut periods: Vec<i32> = series.iter().flat_map(|series| series.periods()).collect();
    periods.sort();
    periods.dedup();
    if let (true, Some(first), Some(last)) = (
        series[0].frequency().is_regular(),
        periods.first(),
        periods.last(),
    ) {
        periods = (*first..=*last).collect();
    }
    check_filled(periods.len() * entities).map(|()| periods)
}

/// Those that may have a result. A product of keys that would not fit is refused.
fn entities_of(function: &Pointwise, operands: &[&Value]) -> Result<Vec<Entity>, Problem> {
    let series = || operands.iter().filter_map(|operand| operand.series());
    if series().all(|series| series.keys().is_empty()) {
        return Ok(Series::entities_of(series()));
    }
    let side = |(at, operand): (usize, &&'_ Value)| Some((at, operand.series()?.clone()));
    let placed: Vec<(usize, Series)> = operands.iter().enumerate().filter_map(side).collect();
    let sides: Vec<Side> = placed
        .iter()
        .map(|(at, series)| Side::of(series, function.needs(*at, operands.len())))
        .collect();
    let entities = joined(&sides)?;
    let dated = series().filter(|series| !series.frequency().is_timeless() && !series.is_empty());
    let length = dated
        .map(|series| series.cell_count() / series.tracks().count())
        .min()
        .unwrap_or(1);
    let cells = entities.len() * length;
    let hint = "sum over a key, or choose among its values, before the operands meet";
    check_filled(cells).map_err(|problem| problem.help(hint))?;
    memory::check(memory::of_cells(cells), "the product of the keys", hint)?;
    Ok(entities)
}

pub fn apply(function: &Pointwise, operands: &[&Value]) -> Result<Value, Problem> {
    let mut cell: Vec<f64> = operands.iter().map(|operand| operand.number()).collect();
    let series: Vec<&Series> = operands
        .iter()
        .filter_map(|operand| operand.series())
        .collect();
    let without_series = function.of(&cell).map(marked);
    let Some(frequency) = series.iter().map(|series| series.frequency()).min() else {
        return Ok(Value::Number(without_series.unwrap_or(f64::NAN)));
    };
    let entities = entities_of(function, operands)?;
    // Beside a dated series, one that holds in every period is a number for each entity.
    let dated: Vec<&Series> = series
        .iter()
        .copied()
        .filter(|series| series.frequency() == frequency)
        .collect();
    let may_fill =
        without_series.is_some() || (function.sees_missing && dated.len() < series.len());
    let calendar = may_fill
        .then(|| calendar(&dated, entities.len()))
        .transpose()?;
    let track = |entity: Entity| {
        let mut tracks: Vec<(usize, &Track)> = Vec::with_capacity(series.len());
        for (at, series) in operands
            .iter()
            .enumerate()
            .filter_map(|(at, operand)| Some((at, operand.series()?)))
        {
            if series.frequency() == frequency {
                cell[at] = f64::NAN;
                tracks.push((at, series.track(&entity)));
            } else {
                cell[at] = series.track(&entity).at(Period::EVERY.index);
            }
        }
        let filled = calendar.as_ref().filter(|_| function.of(&cell).is_some());
        let relevant = if function.sees_missing {
            &tracks[..]
        } else {
            &tracks[..1]
        };
        let mut periods: Vec<i32> = relevant
            .iter()
            .flat_map(|(_, track)| track.periods())
            .chain(filled.into_iter().flatten())
            .copied()
            .collect();
        periods.sort();
        periods.dedup();
        let mut positions = vec![0; tracks.len()];
        let value = |period: i32| {
            for ((at, track), position) in tracks.iter().zip(&mut positions) {
                *position += track.periods()[*position..]
                    .iter()
                    .take_while(|earlier| **earlier < period)
                    .count();
                cell[*at] = if track.periods().get(*position) == Some(&period) {
                    track.values()[*position]
                } else {
                    f64::NAN
                };
            }
            Some((period, marked(function.of(&cell)?)))
        };
        let track = periods.into_iter().filter_map(value).collect();
        (entity, track)
    };
    Ok(Series::new(frequency, entities.into_iter().map(track)).into())
}

/// A number, or a series without entities, fills an entity also before it existed, and so invents its history.
pub fn warn_of_early_fills(args: &Args<Value>, notices: &mut Notices) {
    let operands: Vec<&Value> = args
        .entries()
        .iter()
        .flat_map(|entry| entry.arg.values())
        .collect();
    let series: Vec<&Series> = operands
        .iter()
        .filter_map(|operand| operand.series())
        .filter(|series| !series.frequency().is_timeless())
        .collect();
    let (shared, own): (Vec<&Series>, Vec<&Series>) = series
        .iter()
        .partition(|series| series.entities().all(Entity::is_any));
    let has_number = operands.iter().any(|operand| !operand.number().is_nan());
    let fillers = if has_number { &series } else { &shared };
    let Some(start) = fillers
        .iter()
        .filter_map(|series| Some(series.span()?.first))
        .min()
    else {
        return;
    };
    let reason = say!("cells-fills-entity-before");
    let mut troubles = Troubles::default();
    for entity in Series::entities_of(own.iter().copied()) {
        let first = own
            .iter()
            .filter_map(|series| series.track(&entity).periods().first())
            .min();
        if let Some(first) = first.filter(|first| **first > start.index) {
            troubles.warn_over(&reason, &entity, start, start.frequency.period(first - 1));
        }
    }
    troubles.tell(notices);
}
