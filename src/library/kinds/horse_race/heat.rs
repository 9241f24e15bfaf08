//! One specification of the race: fitting every contender, and scoring it in each block.

use std::fmt;
use std::ops::RangeInclusive;
use std::sync::Arc;

use indexmap::IndexMap;

use super::released::Released;
use crate::base::{Code, Problem, limits};
use crate::library::kinds::evidence::LEVEL;
use crate::library::{Args, Context, Value};
use crate::methods::evaluation::Observations;
use crate::methods::evidence::Evidence;
use crate::methods::precrisis::onset;
use crate::methods::regression::Cells;
use crate::methods::regression::panel_logit::{self, Effects, Failure, Fitted};
use crate::panel::{Entity, Period, Series};

pub const BLOCKS: [&str; 4] = ["whole", "before", "after_all", "after_new"];

/// The options that list the series in the race.
const LISTS: [&str; 3] = ["indicators", "models", "baselines"];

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
        let first = lagged(1);
        let second = lagged(2);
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

/// How one contender did in one block of one heat.
#[derive(Clone, Copy)]
pub struct Showing {
    /// z, pseudo R², noise to signal, loss and AUROC. NaN where there is none.
    pub statistics: [f64; 5],
    pub evidence: Option<Evidence>,
    /// Whether it has no fit because it predicts perfectly.
    pub separates: bool,
}

impl Showing {
    const NONE: Self = Self { statistics: [f64::NAN; 5], evidence: None, separates: false };
}

/// A contender's fit, and the probability from which it signals.
struct Trained {
    fitted: Fitted,
    cutoff: f64,
}

/// The race as it stood at the split.
struct Split {
    period: Period,
    /// As [`Course::targets`], from the crises that had been published by then.
    targets: [Series; 2],
    /// Each of the course's series, as it was released.
    released: Vec<Released>,
}

fn all_and_first(target: &Series) -> [Series; 2] {
    [target.clone(), target.map(onset)]
}

impl Split {
    /// `last` is the last period of the target.
    fn new(args: &Args<Value>, period: Period, last: i32, context: &mut Context) -> Result<Self, Problem> {
        let mut released = Vec::new();
        for option in LISTS {
            released.extend(Released::all(args, option, period, last - 1, context)?);
        }
        let then = (context.rerun)(
            crate::library::Key::of_field("target"),
            crate::library::Change::Cut(period.last_day()),
        )
        .map_err(|problem| Problem { option: Some("split"), ..problem })?;
        let target = then.values[0].series().expect("the target is a series");
        Ok(Self { period, targets: all_and_first(target), released })
    }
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
    /// How many of them are ranked. The others are baselines.
    pub ranked: usize,
    split: Option<Split>,
}

impl<'a> Course<'a> {
    pub fn new(args: &'a Args<Value>, context: &mut Context) -> Result<Self, Problem> {
        let target = args.binary("target")?;
        let frequency = target.frequency();
        let items: Vec<_> = LISTS.into_iter().flat_map(|option| args.items(option)).collect();
        let first_baseline = items.len() - args.items("baselines").len();
        let mut contenders = IndexMap::<Arc<str>, Vec<usize>>::new();
        for (position, item) in
            items.iter().enumerate().filter(|(_, item)| item.guards.iter().all(|guard| guard.number() == 1.0))
        {
            let own = contenders.entry(item.class.clone().unwrap_or_else(|| item.label.clone())).or_default();
            own.extend(own.iter().all(|earlier| items[*earlier].label != item.label).then_some(position));
        }
        let ranked = contenders.values().filter(|positions| positions[0] < first_baseline).count();
        let span = target.within(args.sample(frequency)).span().filter(|_| ranked > 1).ok_or_else(|| {
            Problem::new(
                Code::InsufficientData,
                "the race has no target in its sample, or fewer than two contenders",
            )
            .help("check `sample` and the lists")
        })?;
        let mut split = None;
        if let Some(period) = args.range("split").map(|split| frequency.ended_by(split.last.last_day())) {
            if !(span.first.index..span.last.index).contains(&period.index)
                || (span.last.index - period.index) as usize > limits::VINTAGES
            {
                return Err(Problem::new(
                    Code::InvalidValue,
                    format!("`split` must fall within the target's sample, {span}, and before its end"),
                )
                .help("choose an earlier or later period")
                .at("split"));
            }
            split = Some(Split::new(args, period, span.last.index, context)?);
        }
        Ok(Self {
            args,
            entities: args.entities(),
            targets: all_and_first(target),
            series: items.iter().filter_map(|item| item.value.series()).collect(),
            contenders: contenders.into_iter().collect(),
            ranked,
            split,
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
        let cells = Cells::new(&all.iter().collect::<Vec<_>>(), &self.entities);
        let mut first = 0;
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
    ) -> (Showing, f64) {
        let mu = self.args.number("mu");
        let probability =
            cells.series(&self.entities, target.frequency(), |cell| fitted.probability(cells, cell));
        let rows = Observations::new(target, &probability, &self.entities, periods);
        let judged = rows.judged(target, &probability, &self.entities, self.args.count("window") as i32);
        let cutoff = cutoff.unwrap_or_else(|| judged.ranking().best(mu).threshold);
        let scores = judged.confusion(cutoff).scores(mu);
        let evidence = Evidence::of(&rows, &judged.signalling(cutoff), mu, LEVEL);
        let statistics = [f64::NAN, f64::NAN, scores.noise_to_signal, scores.loss, evidence.auroc.value];
        (Showing { statistics, evidence: Some(evidence), separates: false }, cutoff)
    }

    /// Fits a contender on these periods, and scores it there.
    fn train(
        &self,
        cells: &Cells,
        target: &Series,
        periods: RangeInclusive<i32>,
        effects: Effects,
    ) -> (Showing, Option<Trained>) {
        let (rows, outcomes) = cells.with_outcomes(|entity, period| {
            target.track(&self.entities[entity]).get(period).filter(|_| periods.contains(&period))
        });
        if !crate::math::moments::vary(&outcomes) {
            return (Showing::NONE, None);
        }
        let fitted = match panel_logit::fit(&rows, &outcomes, self.entities.len(), effects, false) {
            Ok(fitted) => fitted,
            Err(failure) => {
                return (
                    Showing { separates: matches!(failure, Failure::Separated(_)), ..Showing::NONE },
                    None,
                );
            }
        };
        let (mut showing, cutoff) = self.judge(&fitted, cells, target, &periods, None);
        let (slope, error) = fitted.coefficients[usize::from(effects != Effects::Fixed)];
        showing.statistics[..2].copy_from_slice(&[slope / error, fitted.pseudo_r2]);
        (showing, Some(Trained { fitted, cutoff }))
    }

    /// For each block that there is, how each contender did.
    pub fn run(&self, heat: &Heat) -> Vec<Vec<Showing>> {
        let which = usize::from(heat.target == "first");
        let effects = Effects::from_name(heat.effects);
        let sample = self.args.sample(self.targets[0].frequency());
        let whole = self.cells(heat.lag, |position, lag| self.series[position].shifted(lag));
        let whole = whole
            .iter()
            .map(|cells| self.train(cells, &self.targets[which], sample.clone(), effects).0)
            .collect();
        let Some(Split { period, targets, released }) = &self.split else { return vec![whole] };
        let (before, trained): (Vec<Showing>, Vec<Option<Trained>>) = self
            .cells(heat.lag, |position, lag| released[position].at_split.shifted(lag))
            .iter()
            .map(|cells| self.train(cells, &targets[which], *sample.start()..=period.index, effects))
            .unzip();
        let later = self.cells(heat.lag, |position, lag| released[position].lagged(lag));
        let after = self.targets.iter().map(|target| {
            let test = |(trained, cells): (&Option<Trained>, &Cells)| match trained {
                Some(Trained { fitted, cutoff }) => {
                    self.judge(fitted, cells, target, &(period.index + 1..=*sample.end()), Some(*cutoff)).0
                }
                None => Showing::NONE,
            };
            trained.iter().zip(&later).map(test).collect()
        });
        [whole, before].into_iter().chain(after).collect()
    }
}
