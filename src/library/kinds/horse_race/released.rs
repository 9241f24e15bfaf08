//! The contenders' series as they stood at the split, and after it as each cell was first computed.

use std::collections::BTreeMap;

use crate::library::kinds::vintages;
use crate::library::prelude::*;

pub struct Released {
    pub at_split: Series,
    /// Each cell's first value, and the vintage that gave it.
    cells: BTreeMap<Entity, BTreeMap<i32, (f64, i32)>>,
}

impl Released {
    /// One for each item that the list offers, from the vintages `split` up to `last`.
    pub fn all(
        list: &SeriesList,
        split: Period,
        last: i32,
        context: &mut Context,
    ) -> Result<Vec<Self>, Problem> {
        let items = list.offered().len();
        if items == 0 {
            return Ok(Vec::new());
        }
        let periods: Vec<Period> = (split.index..=last.max(split.index))
            .map(|index| split.frequency.period(index))
            .collect();
        let results = vintages::run_at(list.key, &periods, context, |_, values| values.to_vec())?;
        let released = |item: usize| {
            let mut released = Self {
                at_split: Series::new(split.frequency, []),
                cells: BTreeMap::new(),
            };
            for (vintage, values) in &results {
                let Some(series) = values[item].series() else {
                    continue;
                };
                for (entity, period, value) in series.cells() {
                    let own = released.cells.entry(entity.clone()).or_default();
                    own.entry(period.index).or_insert((value, vintage.index));
                }
                if *vintage == split {
                    released.at_split = series.clone();
                }
            }
            released
        };
        Ok((0..items).map(released).collect())
    }

    /// Moved `lag` periods on, and kept only where it was out before the period it is then used for.
    pub fn lagged(&self, lag: i32) -> Series {
        let track = |cells: &BTreeMap<i32, (f64, i32)>| {
            cells
                .iter()
                .filter(|(period, (_, vintage))| *vintage < *period + lag)
                .map(|(period, (value, _))| (period + lag, *value))
                .collect::<Track>()
        };
        Series::new(
            self.at_split.frequency(),
            self.cells
                .iter()
                .map(|(entity, cells)| (entity.clone(), track(cells))),
        )
    }
}
