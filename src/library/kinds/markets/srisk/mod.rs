//! `srisk`: the capital that a firm would lack after a crash.

mod dynamic;

use self::dynamic::{Estimate, Pairs};
use super::firms::{self, EntityRows, NO_WINDOW};
use super::ranking::Ranking;
use super::windows::{Window, Windows};
use super::{FREQUENCY, RETURNS, SYSTEM, WINDOW};
use crate::library::absence::{Aggregation, name_absences};
use crate::library::prelude::*;
use crate::math::moments::sum;
use crate::methods::cross_section::across;
use crate::methods::markets::tails;

choices! {
    pub enum Beta {
        Dcc = "dcc",
        Rolling = "rolling",
    }
}

choices! {
    pub enum Lrmes {
        Formula = "formula",
        Simulated = "simulated",
    }
}

options! {
    /// The capital that each firm would lack if the system crashed, in the unit of its equity and debt.
    pub struct Srisk {
        #[like(RETURNS)]
        returns: Input,
        #[like(SYSTEM)]
        system: Input,
        /// The market value of the firm's shares.
        equity: Input,
        /// Its liabilities on the books, in the same unit.
        debt: Input,
        /// The equity that it should have, as a share of its assets.
        #[within(Domain::SHARE)]
        capital: f64 = "0.08",
        /// The system's fall, as a share.
        #[within(Domain::SHARE.exclusive())]
        crash: f64 = "0.4",
        /// `dcc` is the next day's, from a GJR-GARCH for each side and a DCC of the pair, fitted on the sample.
        /// `rolling` is by least squares on the window.
        beta: Beta = Beta::Dcc.name(),
        #[like(WINDOW)]
        window: CountOrAuto,
        #[like(FREQUENCY)]
        frequency: Frequency,
        /// `formula` is 1 − exp(ln(1 − crash) beta). `simulated` draws the pair's past surprises, and needs `dcc`
        /// and returns as decimals.
        lrmes: Lrmes = Lrmes::Formula.name(),
        /// For `simulated`: the rows over which the system is to fall.
        #[within(Domain::whole(1, 1000))]
        days: usize = "126",
        /// For `simulated`: how many are drawn. Only those with a crash count.
        #[within(Domain::whole(100, 1_000_000))]
        paths: usize = "10000",
    }
}

outputs! {
    #[since("0.3.0")]
    pub struct SriskOutputs {
        /// The capital that the firm would lack. It is never below zero.
        srisk: Series,
        /// How much the firm's return moves with the system's.
        beta: Series,
        /// The share of its equity that the firm loses in the crash.
        lrmes: Series,
        /// The firm's share of the total.
        share: Series,
        /// The sum over the firms that have a result in the period.
        total: Series,
        /// With `dcc`: each firm's estimates.
        coefficients: Option<Rows<Estimate>>,
    }
}

/// How a firm responds to the system at the end of a window. NaN is missing.
#[derive(Clone, Copy)]
struct Exposure {
    beta: f64,
    lrmes: f64,
}

impl Srisk {
    fn inputs(&self) -> [&Series; 4] {
        [&self.returns, &self.system, &self.equity, &self.debt]
    }

    fn by_formula(&self, beta: f64) -> Exposure {
        Exposure {
            beta,
            lrmes: tails::long_run_shortfall(beta, self.crash),
        }
    }

    fn rolling(&self, firm: &EntityRows, window: &Window, troubles: &mut Troubles) -> Exposure {
        let beta = tails::beta(window.of(&firm.columns[0]), window.of(&firm.columns[1]));
        if beta.is_none() {
            troubles.warn(
                say!("srisk-no-result-where-system"),
                &firm.entity,
                Some(window.period),
            );
        }
        self.by_formula(beta.unwrap_or(f64::NAN))
    }

    /// Its SRISK, beta and LRMES.
    fn tracks(&self, firm: &EntityRows, windows: &[Window], exposures: &[Exposure]) -> [Track; 3] {
        let mut tracks: [Track; 3] = Default::default();
        for (window, Exposure { beta, lrmes }) in windows.iter().zip(exposures) {
            let equity = firm.columns[2][window.last()];
            let debt = firm.columns[3][window.last()];
            let values = [
                tails::srisk(*lrmes, equity, debt, self.capital),
                *beta,
                *lrmes,
            ];
            tracks
                .iter_mut()
                .zip(values)
                .for_each(|(track, value)| track.push(window.period.index, value));
        }
        tracks
    }
}

/// A beta depends on the unit of each side, so one in per cent and the other in decimals is a hundred times off.
fn warn_of_units(firm: &EntityRows, exposures: &[Exposure], troubles: &mut Troubles) {
    let size = |column: &[f64]| column.iter().map(|value| value.abs()).sum::<f64>();
    let ratio = size(&firm.columns[0]) / size(&firm.columns[1]);
    if !exposures.is_empty() && !(0.05..=20.0).contains(&ratio) {
        let reason = say!("srisk-returns-system-differ");
        troubles.warn(reason, &firm.entity, None);
    }
}

impl Model for Srisk {
    const NAME: &str = "srisk";
    const METHOD: Method = Method {
        formula: "SRISK = max(0, k D − (1 − k) (1 − LRMES) E); LRMES = 1 − exp(ln(1 − crash) β)",
        source: "Brownlees and Engle (2017)",
    };
    const BASIS: Basis = Basis::InSample;

    /// `None` for a rolling beta.
    type Fit = Option<Pairs>;
    type Outputs = SriskOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        if options.beta == Beta::Rolling {
            if options.lrmes == Lrmes::Simulated {
                return Err(Problem::new(
                    Code::ConflictingKeys,
                    "a rolling beta has no model to simulate",
                )
                .help("write `beta: dcc`, or remove `lrmes`")
                .at(Self::KEYS.lrmes));
            }
            plan.omit(&[SriskOutputs::KEYS.coefficients]);
        }
        plan.shape.frequency = plan.shape.frequency.max(options.frequency);
        plan.add_series(
            SriskOutputs::KEYS.total,
            Shape::without_entities(plan.shape.frequency),
        );
        firms::plan(&options.returns, (Self::KEYS.system, &options.system), plan)
    }

    fn basis(options: &Planned<Self>) -> Basis {
        match options.beta {
            Beta::Dcc => Self::BASIS,
            Beta::Rolling => Basis::Data,
        }
    }

    fn fit(&self, context: &mut Context) -> Result<Option<Pairs>, Problem> {
        Ok((self.beta == Beta::Dcc).then(|| Pairs::of(self, context)))
    }

    fn apply(&self, pairs: &Option<Pairs>, context: &mut Context) -> Result<SriskOutputs, Problem> {
        self.equity.weights()?;
        self.debt.weights()?;
        if self.lrmes == Lrmes::Simulated {
            dynamic::check_simulation(self)?;
        }
        let pairs = match (self.beta, pairs) {
            (Beta::Rolling, _) => None,
            (Beta::Dcc, Some(pairs)) => Some(pairs),
            (Beta::Dcc, None) => {
                return Err(Problem::new(
                    Code::InvalidValue,
                    "the fit that is held has a rolling beta",
                )
                .help("write `beta: rolling`, as it had")
                .at(Self::KEYS.beta));
            }
        };
        let seed = context.seed;
        let windows = Windows::new(self.window, self.returns.frequency(), self.frequency);
        let measure = |firm: &EntityRows, troubles: &mut Troubles| {
            let own = if pairs.is_some() {
                windows.over(&firm.periods)
            } else {
                windows.within(&self.scope, &firm.periods)
            };
            if own.is_empty() {
                troubles.warn(NO_WINDOW, &firm.entity, None);
                return Default::default();
            }
            let exposures: Vec<Exposure> = match pairs {
                Some(pairs) => pairs.exposures(self, firm, &own, seed, troubles),
                None => own
                    .iter()
                    .map(|window| self.rolling(firm, window, troubles))
                    .collect(),
            };
            warn_of_units(firm, &exposures, troubles);
            let timeline = Timeline::new(&firm.entity, self.returns.frequency(), &firm.periods);
            timeline.check_leverage(
                ("equity", &firm.columns[2]),
                ("debt", &firm.columns[3]),
                troubles,
            );
            self.tracks(firm, &own, &exposures)
        };
        let [srisk, beta, lrmes] = firms::measure_each(
            &self.inputs(),
            &self.scope,
            windows.frequency,
            context,
            measure,
        );
        name_absences(
            &srisk,
            say!("the-total"),
            Aggregation::Total,
            &mut context.notices,
        );
        let lacks_returns =
            |entity: &Entity| !entity.is_any() && self.returns.track(entity).is_empty();
        let unseen = all_of(
            self.scope
                .entities_of(&[&self.equity])
                .into_iter()
                .filter(lacks_returns),
        );
        if !unseen.is_empty() {
            context
                .notices
                .warn(say!("srisk-total-lacks-firms", unseen));
        }
        let total = across(&srisk, None, |values, _| sum(values));
        let share = srisk
            .map(|track| track.zip(&total, |own, all| if all > 0.0 { own / all } else { 0.0 }));
        Ok(SriskOutputs {
            srisk,
            beta,
            lrmes,
            share,
            total: Series::new(windows.frequency, [(Entity::any(), total)]),
            coefficients: pairs.map(Pairs::coefficients),
        })
    }

    fn show(&self, outputs: &SriskOutputs, view: &View) -> Presentation {
        let unit = say!("srisk-unit-equity");
        let ranking = Ranking {
            name: say!("srisk"),
            unit: unit.clone(),
            format: Format::General,
            series: &outputs.srisk,
            output: SriskOutputs::KEYS.srisk,
        };
        let mut finding = ranking.finding(view);
        if let Some((now, total)) = outputs.total.latest() {
            let crash = Format::Percent(0).of(self.crash);
            finding.headline = match total[0].1 {
                0.0 => {
                    say!("srisk-no-firm-would", now, crash)
                }
                total => say!(
                    "srisk-together-firms-would",
                    headline = finding.headline,
                    total = Format::General.of(total),
                    crash
                ),
            };
        }
        let method = say!(
            "srisk-what-firm-would",
            capital = Format::Probability.of(self.capital)
        );
        let total = Figure::new(
            say!("total-srisk"),
            unit,
            view.style
                .panels(&[(say!("total"), &outputs.total)], Format::General, true),
        )
        .note(say!("srisk-firm-fails-lists"))
        .source(view.table_name(SriskOutputs::KEYS.total));
        Presentation::new(
            say!("srisk"),
            finding,
            [Block::Text(method), total.into()]
                .into_iter()
                .chain(ranking.blocks(view))
                .collect(),
        )
    }
}
