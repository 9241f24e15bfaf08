//! The contenders' series as they stood at the split, and after it as each cell was first computed.

use std::collections::BTreeMap;

use crate::base::Problem;
use crate::library::kinds::vintages;
use crate::library::{Args, Context, Value};
use crate::panel::{Entity, Period, Series, Track};

pub struct Released {
    pub at_split: Series,
    /// Each cell's first value, and the vintage that gave it.
    cells: BTreeMap<Entity, BTreeMap<i32, (f64, i32)>>,
}

impl Released {
    /// One for each item of the list option, from the vintages `split` up to `last`.
    pub fn all(
        args: &Args<Value>,
        option: &'static str,
        split: Period,
        last: i32,
        context: &mut Context,
    ) -> Result<Vec<Self>, Problem> {
        if args.items(option).is_empty() {
            return Ok(Vec::new());
        }
        let periods: Vec<Period> =
            (split.index..=last.max(split.index)).map(|index| split.frequency.period(index)).collect();
        let results = vintages::run_at(option, &periods, context, |_, values| values.to_vec())
            .map_err(|problem| Problem { option: Some("split"), ..problem })?;
        let released = |item: usize| {
            let mut cells = BTreeMap::<Entity, BTreeMap<i32, (f64, i32)>>::new();
            let mut at_split = Series::new(split.frequency, []);
            for (vintage, series) in
                results.iter().filter_map(|(vintage, values)| Some((*vintage, values[item].series()?)))
            {
                series.cells().for_each(|(entity, period, value)| {
                    _ = cells
                        .entry(entity.clone())
                        .or_default()
                        .entry(period.index)
                        .or_insert((value, vintage.index))
                });
                at_split = if vintage == split { series.clone() } else { at_split };
            }
            Self { at_split, cells }
        };
        Ok((0..args.items(option).len()).map(released).collect())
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
            self.cells.iter().map(|(entity, cells)| (entity.clone(), track(cells))),
        )
    }
}
