//! `bubbles`: when a series was explosive.

mod show;

use std::collections::BTreeMap;

use rayon::prelude::*;

use crate::library::prelude::*;
use crate::math::moments::{greatest, quantile};
use crate::methods::validation::bubbles::{Design, RandomWalks, usual_window};

/// The work grows with the square of an entity's periods.
const MOST_PERIODS: usize = 10_000;
/// A window's rows, beyond its coefficients.
const FEWEST_SPARE_ROWS: usize = 3;

options! {
    /// In each period, the greatest Dickey-Fuller statistic among the windows that end there, against its value in
    /// simulated random walks. No window spans a hole. An entity can have up to 10,000 periods.
    pub struct Bubbles {
        /// A price over its fundamental, such as house prices over rents.
        x: Input,
        /// The fewest rows of a regression. By default T (0.01 + 1.8 / √T) of the longest entity, which moves as data are added.
        #[within(Domain::whole(5, MOST_PERIODS))]
        window: Option<usize>,
        /// Lagged changes in each regression. Keep them few, as the paper advises.
        #[within(Domain::whole(0, 12))]
        lags: usize = "0",
        /// The quantile that is the critical value.
        #[within(Domain::SHARE.exclusive())]
        level: f64 = "0.95",
        /// How many random walks are simulated.
        #[within(Domain::whole(100, 100_000))]
        draws: usize = "2000",
    }
}

row! {
    pub struct Gsadf {
        entity: Entity,
        observations: usize,
        gsadf: f64,
        /// The share of random walks that reach it.
        p_value: f64,
        critical_90: f64,
        critical_95: f64,
        critical_99: f64,
    }
}

row! {
    pub struct Episode {
        entity: Entity,
        start: Period,
        end: Period,
        periods: usize,
        /// The greatest statistic.
        peak: f64,
        /// Of `x`, from the period before the start to the peak. A crash is explosive too.
        change: f64,
        /// 1 if it has ln T periods or more, as the paper asks of a bubble.
        lasting: bool,
    }
}

outputs! {
    #[since("0.5.0")]
    pub struct BubblesOutputs {
        /// The backward sup ADF. With a given `window`, it uses no later data.
        statistic: Series,
        /// Its critical value in each period.
        critical: Series,
        /// 1 where the statistic is above that.
        signal: Series,
        /// Each entity's greatest statistic, which tests whether it ever was explosive.
        gsadf: Rows<Gsadf>,
        /// Each unbroken run of signals.
        episodes: Rows<Episode>,
        /// As given or chosen.
        window: usize,
    }
}

/// One entity's results.
struct Tested<'a> {
    entity: &'a Entity,
    levels: &'a Track,
    statistic: Track,
    critical: Track,
}

impl<'a> Tested<'a> {
    fn new(
        (entity, levels): (&'a Entity, &'a Track),
        frequency: Frequency,
        design: Design,
        critical_values: &[f64],
    ) -> Self {
        let (mut statistic, mut critical) = (Track::default(), Track::default());
        for stretch in levels.stretches(frequency) {
            let periods = levels.periods()[stretch.clone()]
                .iter()
                .skip(design.first());
            let found = periods
                .zip(design.statistics(&levels.values()[stretch]))
                .zip(critical_values);
            for ((period, own), threshold) in found.filter(|((_, own), _)| !own.is_nan()) {
                statistic.push(*period, own);
                critical.push(*period, *threshold);
            }
        }
        Self {
            entity,
            levels,
            statistic,
            critical,
        }
    }

    fn signal(&self) -> Track {
        self.statistic
            .zip(&self.critical, |own, critical| f64::from(own > critical))
    }

    /// `simulated` are the sorted values of random walks with as many statistics.
    fn gsadf(&self, simulated: &[f64]) -> Gsadf {
        let gsadf = greatest(self.statistic.values());
        let reaching = simulated.len() - simulated.partition_point(|other| *other < gsadf);
        Gsadf {
            entity: self.entity.clone(),
            observations: self.levels.len(),
            gsadf,
            p_value: (reaching + 1) as f64 / (simulated.len() + 1) as f64,
            critical_90: quantile(simulated, 0.9),
            critical_95: quantile(simulated, 0.95),
            critical_99: quantile(simulated, 0.99),
        }
    }

    fn episodes(&self, frequency: Frequency) -> Vec<Episode> {
        let (periods, levels) = (self.levels.periods(), self.levels.values());
        let (signal, statistic) = (self.signal().along(periods), self.statistic.along(periods));
        let signalling: Vec<usize> = (0..periods.len()).filter(|at| signal[*at] == 1.0).collect();
        let episode = |run: &[usize]| {
            let (first, last) = (run[0], run[run.len() - 1]);
            let peak = (first..=last)
                .max_by(|a, b| statistic[*a].total_cmp(&statistic[*b]))
                .unwrap_or(first);
            Episode {
                entity: self.entity.clone(),
                start: frequency.period(periods[first]),
                end: frequency.period(periods[last]),
                periods: run.len(),
                peak: statistic[peak],
                change: levels[peak] - levels[first - 1],
                lasting: run.len() as f64 >= libm::log(levels.len() as f64),
            }
        };
        signalling
            .chunk_by(|one, next| one + 1 == *next)
            .map(episode)
            .collect()
    }
}

/// The most periods that an entity has.
fn longest(series: &Series) -> usize {
    series
        .tracks()
        .map(|(_, track)| track.len())
        .max()
        .unwrap_or(0)
}

impl Bubbles {
    fn fewest_rows(&self) -> usize {
        self.lags + 2 + FEWEST_SPARE_ROWS
    }

    fn too_short(&self, design: Design) -> Problem {
        let message = format!(
            "{} must vary, and needs {} periods in a row",
            code(&self.x.text),
            design.first() + 1
        );
        Problem::new(Code::InsufficientData, message)
            .help("check `sample`, or lower `window`")
            .at(Self::KEYS.x)
    }

    fn random_walks(
        &self,
        periods: usize,
        design: Design,
        context: &Context,
    ) -> Result<RandomWalks, Problem> {
        if periods <= design.first() {
            return Err(self.too_short(design));
        }
        if periods > MOST_PERIODS {
            let message = format!(
                "an entity has {} periods, and the limit is {}",
                grouped(periods),
                grouped(MOST_PERIODS)
            );
            return Err(Problem::new(Code::LimitExceeded, message)
                .help("use `resample`, or a `sample`")
                .at(Self::KEYS.x));
        }
        memory::check(
            16 * (periods * self.draws) as u64,
            "simulating the random walks",
            "lower `draws`",
        )
        .map_err(|problem| problem.at(Self::KEYS.draws))?;
        let task = context.task("draws", self.draws);
        Ok(design.simulate(periods, self.draws, context.seed, |draws| {
            task.advance(draws)
        }))
    }
}

impl Model for Bubbles {
    const NAME: &str = "bubbles";
    const METHOD: Method = Method {
        formula: "BSADF(t) = sup ADF(s, t); GSADF = sup BSADF(t)",
        source: "Phillips, Shi and Yu (2015)",
    };
    const BASIS: Basis = Basis::InSample;
    const TAKES_KEYS: bool = true;

    /// The window.
    type Fit = usize;
    type Outputs = BubblesOutputs;

    fn basis(options: &Planned<Self>) -> Basis {
        if options.window.is_some() {
            Basis::Data
        } else {
            Basis::InSample
        }
    }

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        if options.x.frequency.is_timeless() {
            let message = format!("{} holds in every period", code(plan.text(Self::KEYS.x)));
            return Err(Problem::new(Code::FrequencyMismatch, message)
                .help("give a series over time")
                .at(Self::KEYS.x));
        }
        Ok(())
    }

    fn fit(&self, _: &mut Context) -> Result<usize, Problem> {
        let usual = || usual_window(longest(&self.scope.narrowed(&self.x))).max(self.fewest_rows());
        match self.window {
            Some(window) if window < self.fewest_rows() => {
                let message = format!(
                    "with {} lags, a window needs {} rows",
                    self.lags,
                    self.fewest_rows()
                );
                Err(Problem::new(Code::InvalidValue, message)
                    .help("raise `window`, or lower `lags`")
                    .at(Self::KEYS.window))
            }
            given => Ok(given.unwrap_or_else(usual)),
        }
    }

    fn apply(&self, window: &usize, context: &mut Context) -> Result<BubblesOutputs, Problem> {
        let design = Design {
            window: *window,
            lags: self.lags,
        };
        let series = self.scope.narrowed(&self.x);
        let frequency = series.frequency();
        let walks = self.random_walks(longest(&series), design, context)?;
        let critical_values = walks.critical_values(self.level);
        let tracks: Vec<(&Entity, &Track)> = series.tracks().collect();
        let mut tested: Vec<Tested> = tracks
            .into_par_iter()
            .map(|track| Tested::new(track, frequency, design, &critical_values))
            .collect();
        let mut troubles = Troubles::default();
        for own in &tested {
            if own.statistic.is_empty() {
                troubles.warn(
                    say!("bubbles-left-out", periods = design.first() + 1),
                    own.entity,
                    None,
                );
            } else if own.levels.stretches(frequency).count() > 1 {
                troubles.warn(say!("bubbles-holes"), own.entity, None);
            }
        }
        tested.retain(|own| !own.statistic.is_empty());
        if tested.is_empty() {
            return Err(self.too_short(design));
        }
        troubles.tell(&mut context.notices);
        let mut by_length = BTreeMap::<usize, Vec<f64>>::new();
        let gsadf = |own: &Tested| {
            own.gsadf(
                by_length
                    .entry(own.statistic.len())
                    .or_insert_with_key(|length| walks.gsadf(*length)),
            )
        };
        let of_all = |track: fn(&Tested) -> Track| {
            Series::new(
                frequency,
                tested.iter().map(|own| (own.entity.clone(), track(own))),
            )
        };
        Ok(BubblesOutputs {
            statistic: of_all(|own| own.statistic.clone()),
            critical: of_all(|own| own.critical.clone()),
            signal: of_all(|own| own.signal()),
            gsadf: tested.iter().map(gsadf).collect(),
            episodes: tested
                .iter()
                .flat_map(|own| own.episodes(frequency))
                .collect(),
            window: *window,
        })
    }

    fn show(&self, outputs: &BubblesOutputs, view: &View) -> Presentation {
        show::show(self, outputs, view)
    }
}
