//! One specification of the race: fitting every contender, and scoring it in each block.

use std::fmt;
use std::ops::RangeInclusive;
use std::sync::Arc;

use super::released::Released;
use crate::base::Problem;
use crate::library::{Args, Context, Value};
use crate::methods::evaluation::Observations;
use crate::methods::precrisis::onset;
use crate::methods::regression::Cells;
use crate::methods::regression::panel_logit::{self, Effects, Fitted};
use crate::panel::{Entity, Period, Series};

pub const BLOCKS: [&str; 4] = ["whole", "before", "after_all", "after_new"];

#[derive(Clone, Copy)]
pub enum Lag {
    One(i32),
    MeanOfTwo,
}

impl fmt::Display for Lag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Self::One(lag) = self { lag.fmt(f) } else { f.write_str("mean of 1 and 2") }
    }
}

impl Lag {
    fn apply(self, lagged: impl Fn(i32) -> Series) -> Series {
        if let Self::One(lag) = self {
            return lagged(lag);
        }
        let (first, second) = (lagged(1), lagged(2));
        Series::new(
            first.frequency(),
            first
                .tracks()
                .map(|(entity, track)| (entity.clone(), track.zip(second.track(entity), f64::midpoint))),
        )
    }
}

pub struct Heat {
    pub lag: Lag,
    pub effects: &'static str,
    pub target: &'static str,
}

/// What all heats share.
pub struct Course<'a> {
    args: &'a Args<Value>,
    entities: Vec<Entity>,
    /// All crisis periods, and first ones only.
    targets: [Series; 2],
    series: Vec<&'a Series>,
    /// Each contender's name, and its positions in `series`.
    contenders: Vec<(Arc<str>, Vec<usize>)>,
    /// The split, and each of `series` as it was released.
    real_time: Option<(Period, Vec<Released>)>,
}

impl<'a> Course<'a> {
    pub fn new(args: &'a Args<Value>, context: &mut Context) -> Result<Self, Problem> {
        let (target, mut contenders) =
            (args.binary("target")?, indexmap::IndexMap::<Arc<str>, Vec<usize>>::new());
        let (frequency, items): (_, Vec<_>) = (
            target.frequency(),
            ["indicators", "models"].into_iter().flat_map(|option| args.items(option)).collect(),
        );
        for (position, item) in
            items.iter().enumerate().filter(|(_, item)| item.guards.iter().all(|guard| guard.number() == 1.0))
        {
            let own = contenders.entry(item.class.clone().unwrap_or_else(|| item.label.clone())).or_default();
            own.extend(own.iter().all(|earlier| items[*earlier].label != item.label).then_some(position));
        }
        let span = target.within(args.sample(frequency)).span().filter(|_| contenders.len() > 1).ok_or_else(
            || {
                Problem::new("the race has no target in its sample, or fewer than two contenders")
                    .help("check `sample` and the lists")
            },
        )?;
        let mut real_time = None;
        if let Some(split) = args.range("split").map(|split| frequency.ended_by(split.last.last_day())) {
            if !(span.first.index..span.last.index).contains(&split.index)
                || (span.last.index - split.index) as usize > crate::base::limits::VINTAGES
            {
                return Err(Problem::new(format!(
                    "`split` must fall within the target's sample, {span}, and before its end"
                ))
                .help("choose an earlier or later period")
                .at("split"));
            }
            let mut released = Released::all(args, "indicators", split, span.last.index - 1, context)?;
            released.extend(Released::all(args, "models", split, span.last.index - 1, context)?);
            real_time = Some((split, released));
        }
        let series = items.iter().filter_map(|item| item.value.series()).collect();
        Ok(Self {
            args,
            entities: args.entities(),
            targets: [target.clone(), target.map(onset)],
            series,
            contenders: contenders.into_iter().collect(),
            real_time,
        })
    }

    pub fn names(&self) -> Vec<&str> {
        self.contenders.iter().map(|(name, _)| &**name).collect()
    }

    /// For each contender, its own columns in the cells that all of them have.
    fn cells(&self, lag: Lag, lagged: impl Fn(usize, i32) -> Series) -> Vec<Cells> {
        let all: Vec<Series> = self
            .contenders
            .iter()
            .flat_map(|(_, positions)| positions)
            .map(|position| lag.apply(|lag| lagged(*position, lag)))
            .collect();
        let (cells, mut first) = (Cells::new(&all.iter().collect::<Vec<_>>(), &self.entities), 0);
        let own = |(_, positions): &(Arc<str>, Vec<usize>)| {
            let start = first;
            first += positions.len();
            Cells {
                places: cells.places.clone(),
                values: crate::math::matrix::Matrix::from_fn(
                    cells.places.len(),
                    positions.len(),
                    |cell, column| cells.values[(cell, start + column)],
                ),
            }
        };
        self.contenders.iter().map(own).collect()
    }

    /// Noise to signal, loss and AUROC, with the cut-off: the given one, else the best.
    fn judge(
        &self,
        fitted: &Fitted,
        cells: &Cells,
        target: &Series,
        periods: &RangeInclusive<i32>,
        cutoff: Option<f64>,
    ) -> ([f64; 3], f64) {
        let (probability, mu) = (
            cells.series(&self.entities, target.frequency(), |cell| fitted.probability(cells, cell)),
            self.args.number("mu"),
        );
        let rows = Observations::new(target, &probability, &self.entities, periods);
        let judged = rows.judged(target, &probability, &self.entities, self.args.count("window") as i32);
        let cutoff = cutoff.unwrap_or_else(|| judged.ranking().best(mu).threshold);
        let scores = judged.confusion(cutoff).scores(mu);
        ([scores.noise_to_signal, scores.loss, rows.ranking().auroc()], cutoff)
    }

    /// For each block that there is, each contender's five statistics. NaN where there is none.
    pub fn run(&self, heat: &Heat) -> Vec<Vec<[f64; 5]>> {
        let (target, effects) =
            (&self.targets[usize::from(heat.target == "first")], Effects::from_name(heat.effects));
        let fit = |cells: &Cells, target: &Series, periods: RangeInclusive<i32>| {
            let (rows, outcomes) = cells.with_outcomes(|entity, period| {
                target.track(&self.entities[entity]).get(period).filter(|_| periods.contains(&period))
            });
            let fitted = crate::math::moments::vary(&outcomes)
                .then(|| panel_logit::fit(&rows, &outcomes, self.entities.len(), effects, false))?
                .ok()?;
            let (([noise, loss, auroc], cutoff), (slope, error)) = (
                self.judge(&fitted, cells, target, &periods, None),
                fitted.coefficients[usize::from(effects != Effects::Fixed)],
            );
            Some(([slope / error, fitted.pseudo_r2, noise, loss, auroc], fitted, cutoff))
        };
        let in_sample = |fits: &[Option<([f64; 5], Fitted, f64)>]| {
            fits.iter().map(|fit| fit.as_ref().map_or([f64::NAN; 5], |fit| fit.0)).collect()
        };
        let sample = self.args.sample(target.frequency());
        let whole: Vec<_> = self
            .cells(heat.lag, |position, lag| self.series[position].shifted(lag))
            .iter()
            .map(|cells| fit(cells, target, sample.clone()))
            .collect();
        let Some((split, released)) = &self.real_time else { return vec![in_sample(&whole)] };
        let known = target.within(i32::MIN..=split.index);
        let before: Vec<_> = self
            .cells(heat.lag, |position, lag| released[position].at_split.shifted(lag))
            .iter()
            .map(|cells| fit(cells, &known, *sample.start()..=split.index))
            .collect();
        let later = self.cells(heat.lag, |position, lag| released[position].lagged(lag));
        let after = self.targets.iter().map(|target| {
            let scored = before.iter().zip(&later).map(|(fit, cells)| {
                fit.as_ref().map(|(_, fitted, cutoff)| {
                    self.judge(fitted, cells, target, &(split.index + 1..=*sample.end()), Some(*cutoff)).0
                })
            });
            scored
                .map(|found| {
                    found.map_or([f64::NAN; 5], |[noise, loss, auroc]| {
                        [f64::NAN, f64::NAN, noise, loss, auroc]
                    })
                })
                .collect()
        });
        [in_sample(&whole), in_sample(&before)].into_iter().chain(after).collect()
    }
}
