//! Running a model for each firm at the end of each period. No firm stops another.

use rayon::prelude::*;

use super::day::{Day, Reason};
use super::firm::{Firm, leading};
use crate::base::words::count;
use crate::library::{Args, Context, Outputs, Troubles, Value};
use crate::methods::cross_section::{across, weighted_mean};
use crate::methods::spacing::Spacing;
use crate::panel::{Entity, Frequency, Period, Series, Track};

/// A model's values by the names of its outputs.
pub type Row = Vec<(&'static str, f64)>;

/// What a model needs of the days before the one that it is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Needs {
    /// As much of a window as there is, and only for the correlation with a `market`.
    LastDay,
    /// A whole window. By default that is a year, with at least this many changes.
    Window { fewest: usize },
}

impl Needs {
    pub const YEAR: Self = Self::Window { fewest: 4 };

    /// The changes in the window that ends at this row of the firm.
    fn changes(self, args: &Args<Value>, firm: &Firm, end: usize) -> usize {
        if !args.has("window") {
            return 0;
        }
        let fewest = if let Self::Window { fewest } = self { fewest } else { 8 };
        args.given_count("window").unwrap_or_else(|| match firm.spacing_at(end) {
            // The paper's year.
            Spacing::TRADING_DAYS => 250,
            spacing => spacing.year().max(fewest),
        })
    }
}

/// One estimate: its period, and the first and last of the firm's rows in its window.
#[derive(Clone, Copy)]
struct Window {
    period: Period,
    start: usize,
    end: usize,
}

/// A window for the firm's last row in each period of the sample.
fn windows(
    args: &Args<Value>,
    firm: &Firm,
    frequency: Frequency,
    needs: Needs,
    troubles: &mut Troubles,
) -> Vec<Window> {
    let sample = args.sample(frequency);
    let mut windows = Vec::new();
    let mut next = 0;
    while let Some(day) = firm.periods.get(next) {
        let period = frequency.containing(firm.frequency.period(*day).first_day());
        let last = firm.frequency.ended_by(period.last_day()).index;
        next = firm.periods.partition_point(|day| *day <= last);
        let end = next - 1;
        let changes = needs.changes(args, firm, end);
        if sample.contains(&period.index) && (needs == Needs::LastDay || end >= changes) {
            windows.push(Window { period, start: end.saturating_sub(changes), end });
        }
    }
    if let (Some(first), Some(last)) = (windows.first(), windows.last()) {
        firm.check_rows(first.start, last.end, needs != Needs::LastDay || args.has("market"), troubles);
        return windows;
    }
    let wanted = match firm.periods.len().checked_sub(1).filter(|_| needs != Needs::LastDay) {
        Some(end) => format!(
            "a whole `window`, which takes {}",
            count(needs.changes(args, firm, end) + 1, "observation")
        ),
        None => "a period".to_owned(),
    };
    troubles.warn(&format!("there is no result, for want of {wanted} with every input"), &firm.entity, None);
    windows
}

pub struct Rows {
    pub frequency: Frequency,
    pub rows: Vec<(Entity, Period, Row)>,
}

impl Rows {
    /// Runs `model` on each firm's last day of each period.
    pub fn compute(
        args: &Args<Value>,
        context: &mut Context,
        needs: Needs,
        model: impl Fn(&Day) -> Result<Row, Reason> + Sync,
    ) -> Self {
        let observed = leading(args).frequency();
        let frequency =
            if args.has("frequency") { observed.max(args.frequency("frequency")) } else { observed };
        let gather = |entity: &Entity| {
            let mut troubles = Troubles::default();
            let firm = Firm::gather(args, entity, &mut troubles);
            let windows = windows(args, &firm, frequency, needs, &mut troubles);
            (firm, windows, troubles)
        };
        let mut entities = args.entities();
        if args.has("returns") && !args.has("entities") {
            // A file of share prices often has an index too, which is no firm.
            entities.retain(|entity| !leading(args).track(entity).is_empty());
        }
        let firms: Vec<_> = entities.par_iter().map(gather).collect();
        let jobs: Vec<(&Firm, Window)> = firms
            .iter()
            .flat_map(|(firm, windows, _)| windows.iter().map(move |window| (firm, *window)))
            .collect();
        let task = context.task("estimates", jobs.len());
        let run = |&(firm, window): &(&Firm, Window)| {
            let day = Day::new(args, firm, window.start, window.end);
            let result = model(&day);
            task.advance(1);
            (firm.entity.clone(), window.period, result, day.into_cautions())
        };
        let results: Vec<_> = jobs.par_iter().with_max_len(16).map(run).collect();
        let mut troubles = Troubles::default();
        firms.into_iter().for_each(|(.., own)| troubles.extend(own));
        let mut rows = Vec::new();
        for (entity, period, result, cautions) in results {
            match result {
                Ok(row) => {
                    cautions.into_iter().for_each(|reason| troubles.warn(reason, &entity, Some(period)));
                    rows.push((entity, period, row));
                }
                Err(reason) => troubles.warn(reason, &entity, Some(period)),
            }
        }
        troubles.tell(&mut context.notices);
        Self { frequency, rows }
    }

    /// The finite values under a name.
    pub fn series(&self, name: &str) -> Series {
        let cell = |(_, period, row): &(Entity, Period, Row)| {
            row.iter()
                .find(|(known, value)| *known == name && value.is_finite())
                .map(|(_, value)| (period.index, *value))
        };
        Series::new(
            self.frequency,
            self.rows
                .chunk_by(|a, b| a.0 == b.0)
                .map(|rows| (rows[0].0.clone(), rows.iter().filter_map(cell).collect::<Track>())),
        )
    }

    /// The model's `own` series, of which the first is its probability, and those that every model has.
    pub fn outputs(&self, args: &Args<Value>, own: &[&str]) -> Outputs {
        let mut outputs = Outputs::default();
        let names = own.iter().chain(&[
            "asset_value",
            "asset_volatility",
            "distance",
            "actual_pd",
            "actual_distance",
        ]);
        names
            .filter(|name| args.has("market") || !name.starts_with("actual"))
            .for_each(|name| outputs.add(*name, self.series(name)));
        let pd = self.series(own[0]);
        let assets = self.series("asset_value");
        for (name, weights) in [("index", Some(&assets)), ("equal_index", None)] {
            let index = if pd.entities().any(Entity::is_any) {
                pd.track(&Entity::any()).clone()
            } else {
                across(&pd, weights, weighted_mean)
            };
            outputs.add(name, Series::without_entities(self.frequency, index));
        }
        outputs
    }
}
