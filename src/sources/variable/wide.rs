//! A shortcut for the plainest wide file: a column for each entity, periods that rise, and numbers as programs
//! write them. Its cells go straight to their tracks. Anything else is left to the general reader, which also
//! words every error.

use rayon::prelude::*;

use super::CellReader;
use crate::sources::prelude::*;
use crate::sources::timeline::Timeline;

impl CellReader<'_> {
    /// `None` if the file is not that plain.
    pub(super) fn wide_tracks(
        &self,
        frequency: Frequency,
        decimal: Decimal,
    ) -> Option<Vec<(Entity, Track)>> {
        let [block] = &self.cells.blocks[..] else {
            return None;
        };
        if decimal != Decimal::Point || self.options.repeats.is_some() {
            return None;
        }
        let entities = block.columns.iter().map(|column| column.entity);
        let mut entities: Vec<u32> = entities.collect::<Option<_>>()?;
        entities.sort_unstable();
        let period = |row: &Line| {
            let written = row.period.filter(|_| row.entity.is_none())?;
            Timeline::convert(written, frequency)
        };
        let periods: Vec<i32> = block.rows.iter().map(period).collect::<Option<_>>()?;
        let has_each_entity_once = entities
            .into_iter()
            .eq(0..self.layout.entities.len() as u32);
        if !has_each_entity_once || !periods.is_sorted_by(|one, next| one < next) {
            return None;
        }
        // Enough columns that a row's cells fill the processor's lines of memory, and enough parts for the threads.
        let parts = block
            .columns
            .par_chunks((block.columns.len() / 8).clamp(1, 32));
        let parts: Vec<_> = parts
            .map(|columns| self.of_columns(&block.rows, &periods, columns))
            .collect::<Option<_>>()?;
        Some(parts.into_iter().flatten().collect())
    }

    fn of_columns(
        &self,
        rows: &[Line],
        periods: &[i32],
        columns: &[Line],
    ) -> Option<Vec<(Entity, Track)>> {
        let room = |_| {
            (
                Vec::with_capacity(rows.len()),
                Vec::with_capacity(rows.len()),
            )
        };
        let mut found: Vec<(Vec<i32>, Vec<f64>)> = columns.iter().map(room).collect();
        for (row, period) in rows.iter().zip(periods) {
            for (column, (periods, values)) in columns.iter().zip(&mut found) {
                let Some(text) = self.text(row, column) else {
                    continue;
                };
                let value = Decimal::parse_plain(text)?;
                if !self.missing_numbers.contains(&value) {
                    periods.push(*period);
                    values.push(value);
                }
            }
        }
        let named = |(column, (periods, values)): (&Line, _)| {
            let entity = self.layout.entities[column.entity? as usize].clone();
            Some((entity, Track::of_rising(periods, values)))
        };
        columns.iter().zip(found).map(named).collect()
    }
}
