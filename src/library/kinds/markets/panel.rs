//! Several entities' rows side by side, though they list, fail and close on different days.

use std::ops::Range;

use rayon::prelude::*;

use super::windows::{Window, Windows};
use crate::library::absence::{Aggregation, name_absences};
use crate::library::prelude::*;
use crate::methods::markets::align::summed_to;

/// An entity that has had no value for more rows than this is no longer waited for.
const LONGEST_HOLIDAY: usize = 10;

/// What a panel holds, which decides how many of the entities that are trading must have a row for it to count.
#[derive(Clone, Copy, PartialEq)]
pub enum Content {
    /// Any series. All must have the row.
    Values,
    /// Most must have it. The returns of a row that does not count are added to the next.
    Returns,
}

/// For each row, a number of entities.
struct Attendance {
    present: Vec<usize>,
    /// Those that had a value no longer ago than a holiday lasts.
    trading: Vec<usize>,
    /// Those that are absent, and come back as soon.
    on_holiday: Vec<usize>,
}

impl Attendance {
    fn of<'a>(tracks: impl Iterator<Item = &'a Track>, rows: &[i32]) -> Self {
        let mut all = Self {
            present: vec![0; rows.len()],
            trading: vec![0; rows.len()],
            on_holiday: vec![0; rows.len()],
        };
        for track in tracks {
            let mut last_seen: Option<usize> = None;
            for (row, value) in track.along(rows).into_iter().enumerate() {
                if !value.is_nan() {
                    let absent = last_seen.replace(row).map_or(row, |seen| seen + 1)..row;
                    if absent.len() <= LONGEST_HOLIDAY {
                        all.on_holiday[absent]
                            .iter_mut()
                            .for_each(|count| *count += 1);
                    }
                    all.present[row] += 1;
                }
                all.trading[row] +=
                    usize::from(last_seen.is_some_and(|seen| row - seen <= LONGEST_HOLIDAY));
            }
        }
        all
    }

    /// By what is known on the day.
    fn counts_at_once(&self, row: usize, content: Content) -> bool {
        match content {
            Content::Values => self.present[row] == self.trading[row],
            Content::Returns => 2 * self.present[row] > self.trading[row],
        }
    }

    /// By what is known on the next day that counts at once. The days after a failure turn out to be no holiday.
    fn counts(&self, row: usize, content: Content) -> bool {
        match content {
            Content::Values => self.on_holiday[row] == 0,
            Content::Returns => self.counts_at_once(row, content),
        }
    }
}

pub struct Panel {
    pub entities: Vec<Entity>,
    frequency: Frequency,
    periods: Vec<i32>,
    /// The rows that were known on their own day to count. Only these end a window.
    ends: Vec<usize>,
    /// By entity. NaN is missing.
    columns: Vec<Vec<f64>>,
}

/// The entities that have some rows whole, by their positions, and their values there.
pub struct Members<'a> {
    pub positions: Vec<usize>,
    pub columns: Vec<&'a [f64]>,
}

impl Panel {
    pub fn of(series: &Series, scope: &Scope, content: Content, notices: &mut Notices) -> Self {
        let entities = scope.entities_of(&[series]);
        let all = Track::periods_of(entities.iter().map(|entity| series.track(entity)));
        let attendance = Attendance::of(entities.iter().map(|entity| series.track(entity)), &all);
        let kept: Vec<usize> = (0..all.len())
            .filter(|row| attendance.counts(*row, content))
            .collect();
        let periods: Vec<i32> = kept.iter().map(|row| all[*row]).collect();
        let ends = (0..kept.len())
            .filter(|row| attendance.counts_at_once(kept[*row], content))
            .collect();
        let frequency = series.frequency();
        if periods.len() < all.len() {
            let left_out = count(all.len() - periods.len(), frequency.unit());
            notices.note(say!("panel-left-out-since", left_out));
        }
        let mut troubles = Troubles::default();
        for entity in entities.iter().filter(|_| content == Content::Returns) {
            let returns = series.track(entity).values();
            Timeline::of(entity, series).check_returns("returns", returns, &mut troubles);
        }
        Timeline::new(&Entity::any(), frequency, &periods).check_unbroken(&mut troubles);
        troubles.tell(notices);
        let has_holidays =
            content == Content::Returns && !frequency.is_regular() && periods.len() < all.len();
        let column = |entity: &Entity| match series.track(entity) {
            returns if has_holidays => summed_to(returns, &periods).along(&periods),
            values => values.along(&periods),
        };
        let columns = entities.iter().map(column).collect();
        Self {
            entities,
            frequency,
            periods,
            ends,
            columns,
        }
    }

    pub fn windows(&self, rule: Windows, scope: &Scope) -> Vec<Window> {
        rule.within_ending_in(scope, &self.periods, self.ends.clone())
    }

    pub fn members(&self, rows: Range<usize>) -> Members<'_> {
        let whole = self
            .columns
            .iter()
            .map(|column| &column[rows.clone()])
            .enumerate();
        let (positions, columns) = whole
            .filter(|(_, own)| own.iter().all(|value| !value.is_nan()))
            .unzip();
        Members { positions, columns }
    }

    /// A cell for each entity that has the whole of a window.
    pub fn counted(&self, windows: &[Window], frequency: Frequency) -> Series {
        let track = |column: &Vec<f64>| {
            let whole = windows
                .iter()
                .filter(|window| !window.of(column).iter().any(|value| value.is_nan()));
            whole
                .map(|window| (window.period.index, 1.0))
                .collect::<Track>()
        };
        Series::new(
            frequency,
            self.entities
                .iter()
                .cloned()
                .zip(self.columns.iter().map(track)),
        )
    }

    /// What `measure` makes of each window that at least two entities have whole. Those that lack one are named.
    pub fn measure_each<T: Send>(
        &self,
        windows: &[Window],
        context: &mut Context,
        measure: impl Fn(&Window, &Members) -> T + Sync,
    ) -> Vec<Option<T>> {
        let task = context.task("windows", windows.len());
        let measured = |window: &Window| {
            let members = self.members(window.rows.clone());
            let result = (members.positions.len() >= 2).then(|| measure(window, &members));
            task.advance(1);
            (result, members.positions)
        };
        let (results, members): (Vec<Option<T>>, Vec<Vec<usize>>) =
            windows.par_iter().map(measured).panic_fuse().unzip();

        let mut troubles = Troubles::default();
        for (window, members) in windows.iter().zip(&members) {
            let period = Some(window.period);
            if members.len() < 2 {
                troubles.warn(say!("panel-no-result-where"), &Entity::any(), period);
            }
        }
        if let Some(first) = windows.first() {
            let counted = self.counted(windows, first.period.frequency);
            name_absences(
                &counted,
                say!("panel-result-takes-whole"),
                Aggregation::Average,
                &mut context.notices,
            );
        }
        troubles.tell(&mut context.notices);
        if windows.is_empty() {
            let rows = count(self.periods.len(), self.frequency.unit());
            context.notices.warn(say!("panel-no-whole-window", rows));
        }
        results
    }
}
