//! `realtime`: any result as it would have been computed at the time.

use std::sync::Arc;

use indexmap::IndexMap;

use super::reruns;
use super::vintages::{self, OF, VINTAGES};
use crate::base::limits::PERIODS;
use crate::library::prelude::*;
use crate::library::{Offset, Revision};
use crate::math::moments::mean;

options! {
    /// Runs a model, a series or a number again for each vintage, with every source cut to what had
    /// been published by its end. Each series output keeps the value that a vintage gave for its own
    /// period plus `offset`, and each number, like each value that holds in every period, becomes a series over vintages. They keep their names;
    /// for a plain series or number the output is `value`. So `auroc` holds each vintage's AUROC in its own
    /// sample. For the record in real time, `evaluate` the output `probability`.
    pub struct Realtime {
        #[like(OF)]
        of: Rerunnable,
        #[like(VINTAGES)]
        vintages: Cuts,
        /// Which period to keep, counted from the vintage's own: -1 for data published a period late.
        /// Further back than the sources' `delay`, it reads the future.
        #[within(Domain::whole(-(PERIODS as i32), PERIODS))]
        offset: Offset = "0",
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct RealtimeOutputs {
        kept: Named,
        /// How far each kept cell was revised.
        revisions: Rows<Revision>,
    }
}

/// What one vintage gave for one output.
#[derive(Default)]
struct Kept {
    cells: Vec<(Entity, i32, f64)>,
    /// The offset, nearest to the one asked for, at which it has a value.
    nearest: Option<i32>,
}

/// Any other value is kept for the period of its vintage.
fn dated(value: &Value) -> Option<&Series> {
    value
        .series()
        .filter(|series| !series.frequency().is_timeless())
}

/// A vintage's own period is the last that has ended. In daily data it is the last day observed in the vintage.
fn keep(vintage: Period, value: &Value, offset: i32) -> Kept {
    let Some(series) = value.series() else {
        return Kept {
            cells: vec![(Entity::any(), vintage.index, value.number())],
            nearest: None,
        };
    };
    let frequency = series.frequency();
    if frequency.is_timeless() {
        return Kept {
            cells: series
                .cells()
                .map(|(entity, _, value)| (entity.clone(), vintage.index, value))
                .collect(),
            nearest: None,
        };
    }
    let mut kept = Kept::default();
    let own = frequency.ended_by(vintage.last_day()).index;
    for (entity, track) in series.tracks() {
        let periods = track.periods();
        let period = match frequency.is_regular() {
            true => Some(own + offset),
            false => {
                let last = track.positions(vintage.first_day().0..=own).next_back();
                last.and_then(|last| periods.get(last.checked_add_signed(offset as isize)?))
                    .copied()
            }
        };
        kept.cells
            .extend(period.and_then(|period| Some((entity.clone(), period, track.get(period)?))));
        let offsets = periods
            .iter()
            .map(|period| period - own)
            .filter(|_| frequency.is_regular());
        kept.nearest = offsets
            .chain(kept.nearest)
            .min_by_key(|found| (found - offset).abs());
    }
    kept
}

impl Model for Realtime {
    const NAME: &str = "realtime";
    const METHOD: Method = Method {
        formula: "value(t) = the node's value at t + offset, from the data published by the end of t",
        source: "",
    };
    const BASIS: Basis = Basis::RealTime;
    const ESTIMATES: bool = false;
    const TAKES_KEYS: bool = true;

    /// The fits are those of the vintages.
    type Fit = ();
    type Outputs = RealtimeOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        vintages::plan(options.vintages, Self::KEYS.vintages, plan)?;
        let over_vintages = Shape::without_entities(plan.shape.frequency);
        for (name, part) in options.of.parts() {
            let mut shape = part.shape().unwrap_or(&over_vintages).clone();
            if shape.frequency.is_timeless() {
                shape.frequency = over_vintages.frequency;
            }
            plan.add_series(name, shape);
        }
        Ok(())
    }

    fn fit(&self, _: &mut Context) -> Result<(), Problem> {
        Ok(())
    }

    fn apply(&self, (): &(), context: &mut Context) -> Result<RealtimeOutputs, Problem> {
        reruns::note_sample(&self.scope, &mut context.notices);
        let offset = *self.offset;
        let keep_all = |vintage: Period, value: &Value| -> IndexMap<String, Kept> {
            value
                .parts()
                .into_iter()
                .map(|(name, part)| (name.to_owned(), keep(vintage, part, offset)))
                .collect()
        };
        let results = vintages::run(
            &self.of,
            *self.vintages,
            Self::KEYS.vintages,
            context,
            keep_all,
        )?;
        let mut joined = Named::new();
        let mut revisions = Vec::new();
        // The series without a value, by the offset that would give them some.
        let mut empty = IndexMap::<Option<i32>, Vec<Text>>::new();
        for (name, today) in self.of.parts() {
            let kept: Vec<&Kept> = results
                .iter()
                .filter_map(|(_, outputs)| outputs.get(name))
                .collect();
            let series = self.joined(&kept, today.series());
            if let Some(today) = dated(today) {
                self.note_coarse_vintages(today, &mut context.notices);
                if series.is_empty() && !results.is_empty() {
                    let nearest = kept
                        .iter()
                        .filter_map(|kept| kept.nearest)
                        .min_by_key(|found| (found - offset).abs());
                    empty
                        .entry(nearest.filter(|found| *found != offset))
                        .or_default()
                        .push(code(name).into());
                }
                let output: Arc<str> = name.into();
                revisions.extend(series.cells().map(|(entity, period, first)| {
                    let last = today.track(entity).at(period.index);
                    let entity = entity.clone();
                    Revision {
                        output: output.clone(),
                        entity,
                        period,
                        first,
                        r#final: last,
                        revision: last - first,
                    }
                }));
            }
            joined.insert(name.to_owned(), series);
        }
        for (nearest, names) in empty {
            let remedy = nearest.map_or(Text::new(), |offset| {
                let unless = if offset < 0 {
                    say!("realtime-every-source-delay", offset = -offset)
                } else {
                    Text::new()
                };
                say!("realtime-offset-would-keep", offset, unless)
            });
            context.notices.warn(say!(
                "realtime-no-vintage-gave",
                names = all_of(names),
                offset,
                remedy
            ));
        }
        Ok(RealtimeOutputs {
            kept: joined,
            revisions: revisions.into(),
        })
    }

    fn main_series(&self) -> Option<String> {
        self.of.main_series().map(|(name, _)| name.to_owned())
    }

    fn offers(outputs: &RealtimeOutputs) -> Offers {
        Offers {
            revisions: Some(outputs.revisions.clone()),
            ..Offers::default()
        }
    }

    fn show(&self, outputs: &RealtimeOutputs, view: &View) -> Presentation {
        let mut blocks = vec![Block::Text(say!(
            "realtime-computed-again-vintage",
            name = self.of.text,
            vintages = *self.vintages
        ))];
        if view.reads_future {
            blocks.push(Block::Text(say!(
                "realtime-offset-value-comes",
                offset = *self.offset
            )));
        }
        blocks.extend(self.figure(outputs, view).map(Block::from));
        blocks.extend(revision_sizes(outputs, view).map(Block::from));
        let title = if view.reads_future {
            say!("replay-with-hindsight")
        } else {
            say!("real-time-replay")
        };
        Presentation::new(title, None, blocks)
    }
}

impl Realtime {
    /// One output over the vintages. `today` is that output on all the data, unless it is a number.
    fn joined(&self, kept: &[&Kept], today: Option<&Series>) -> Series {
        let order = today.into_iter().flat_map(Series::entities);
        let mut tracks: IndexMap<Entity, Track> = order
            .map(|entity| (entity.clone(), Track::default()))
            .collect();
        for (entity, period, value) in kept.iter().flat_map(|kept| &kept.cells) {
            // When several vintages share a period, the first one stays.
            let track = tracks.entry(entity.clone()).or_default();
            if track.periods().last().is_none_or(|latest| latest < period) {
                track.push(*period, *value);
            }
        }
        let frequency = today
            .map(Series::frequency)
            .filter(|own| !own.is_timeless())
            .unwrap_or(self.vintages.frequency());
        self.scope.narrowed(&Series::new(frequency, tracks))
    }

    fn note_coarse_vintages(&self, series: &Series, notices: &mut Notices) {
        let vintages = self.vintages.frequency();
        if series.frequency().is_regular() && vintages > series.frequency() {
            let (each, _) = vintages.units();
            let (one, units) = series.frequency().units();
            notices.note(say!(
                "realtime-vintages-one-kept",
                vintages = term(vintages.name()),
                one,
                each,
                units
            ));
        }
    }

    /// The first series, then and now. Without one, the first number by vintage.
    fn figure(&self, outputs: &RealtimeOutputs, view: &View) -> Option<Figure> {
        let parts = self.of.parts();
        let Some((name, today)) = parts
            .iter()
            .find_map(|(name, part)| Some((*name, dated(part)?)))
        else {
            let (name, series) = outputs.kept.first()?;
            let plots = view
                .style
                .panels(&[(name.into(), series)], Format::General, false);
            return Some(
                Figure::new(say!("realtime-by-vintage-name", name), "", plots)
                    .source(view.table_name(name)),
            );
        };
        let first = &outputs.kept[name];
        let then = if view.reads_future {
            say!("realtime-computed-while-later")
        } else {
            say!("realtime-computed-time")
        };
        let lines = [
            (then, first),
            (
                say!("realtime-computed-all-data"),
                &today.over_cells_of(first),
            ),
        ];
        let plots = view.style.panels(&lines, Format::General, false);
        let of = &self.of.text;
        let subject = if name == "value" {
            code(of)
        } else {
            code(format!("{of}.{name}"))
        };
        Some(
            Figure::new(say!("realtime-then-and-now", subject), "", plots)
                .source(view.table_name(name)),
        )
    }
}

fn revision_sizes(outputs: &RealtimeOutputs, view: &View) -> Option<Listing> {
    let mut by_output: IndexMap<Arc<str>, Vec<f64>> = IndexMap::new();
    for row in outputs
        .revisions
        .iter()
        .filter(|row| row.revision.is_finite())
    {
        by_output.entry(row.output).or_default().push(row.revision);
    }
    let sizes = |revisions: &[f64]| -> Vec<f64> {
        revisions.iter().map(|revision| revision.abs()).collect()
    };
    let listing = Listing::of(say!("revisions"), &by_output)
        .words(say!("output"), |(name, _)| code(name))
        .words(say!("compared"), |(_, all)| count(all.len(), "cell"))
        .numbers(say!("mean-revision"), Format::General, |(_, all)| mean(all))
        .numbers(say!("mean-size"), Format::General, |(_, all)| {
            mean(&sizes(all))
        })
        .numbers(say!("largest-size"), Format::General, |(_, all)| {
            sizes(all).into_iter().fold(0.0, f64::max)
        })
        .listing()
        .note(say!("realtime-revision-value-all"))
        .source(view.table_name(RealtimeOutputs::KEYS.revisions));
    (!by_output.is_empty()).then_some(listing)
}
