//! `maturity_simulation`: Geske's probabilities as the same debt is split otherwise between short and
//! long.

use super::day::{FirmDay, Reason};
use super::inputs::{Inputs, Quantity, WindowRules};
use super::rolling::{self, Structural};
use super::{LONG_DEBT, LONG_RATE, MATURITIES, PAPER, RATE, SHORT_DEBT, geske};
use crate::library::Dates;
use crate::library::prelude::*;
use crate::methods::structural::geske::BalanceSheet;

/// Into how many steps a curve cuts the short share.
const STEPS: usize = 50;

options! {
    /// Geske's probabilities over the short share of a fixed total debt, and the share that meets a
    /// target. Assets and their volatility stay as they are.
    pub struct MaturitySimulation {
        /// The value of assets: from the books, or a model's `asset_value`.
        assets: Input,
        /// The annual volatility of `assets`, as a decimal.
        volatility: Operand,
        #[like(SHORT_DEBT)]
        short_debt: Operand,
        #[like(LONG_DEBT)]
        long_debt: Operand,
        #[like(MATURITIES)]
        maturities: Vec<f64>,
        #[like(RATE)]
        rate: Operand,
        #[like(LONG_RATE)]
        long_rate: Option<Operand>,
        /// The highest acceptable short-run probability.
        #[within(Domain::SHARE.exclusive())]
        target: f64 = "0.1",
        /// The periods for which curves are drawn. By default, the last.
        at: Dates,
    }
}

row! {
    pub struct CurvePoint {
        entity: Entity,
        period: Period,
        short_share: f64,
        pd_short: f64,
        pd_forward: f64,
        pd_total: f64,
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct MaturityOutputs {
        /// The share of debt that is short.
        short_share: Series,
        /// The short-run probability at that share.
        pd_short: Series,
        /// The largest share at which it meets the target.
        target_share: Series,
        /// The three probabilities at each share.
        curve: Rows<CurvePoint>,
    }
}

pub struct DebtStructure {
    firm: BalanceSheet,
    pd_short: f64,
    target_share: f64,
}

impl Model for MaturitySimulation {
    const NAME: &str = "maturity_simulation";
    const METHOD: Method = Method {
        formula: "M1 = s D, M2 = (1 − s) D; the largest s with N(−k1) ≤ target",
        source: PAPER,
    };
    const BASIS: Basis = Basis::Data;

    without_fit!();
    type Outputs = MaturityOutputs;

    fn plan(options: &Planned<Self>, _: &mut Plan) -> Result<(), Problem> {
        super::plan_maturities(&options.maturities)
    }

    fn apply(&self, (): &(), context: &mut Context) -> Result<MaturityOutputs, Problem> {
        super::maturities(&self.maturities)?;
        let (_, readings) = rolling::fit_and_read(self, context);
        let pd_short = readings.series(|reading| reading.pd_short);
        let chosen = self.at.among(&pd_short, &mut context.notices);
        let mut curve = Vec::new();
        for (entity, period, reading) in readings
            .rows
            .iter()
            .filter(|(_, period, _)| chosen.contains(period))
        {
            for short_share in (0..=STEPS).map(|step| step as f64 / STEPS as f64) {
                let found = reading.firm.with_short_share(short_share).risk_neutral();
                curve.push(CurvePoint {
                    entity: entity.clone(),
                    period: *period,
                    short_share,
                    pd_short: found.short,
                    pd_forward: found.forward,
                    pd_total: found.total,
                });
            }
        }
        Ok(MaturityOutputs {
            short_share: readings.series(|reading| {
                let [short, long] = reading.firm.debts;
                short / (short + long)
            }),
            pd_short,
            target_share: readings.series(|reading| reading.target_share),
            curve: curve.into(),
        })
    }

    fn show(&self, outputs: &MaturityOutputs, view: &View) -> Presentation {
        let points: Vec<CurvePoint> = outputs.curve.iter().collect();
        let mut plots = Vec::new();

        let mut above = Vec::new();
        for curve in points.chunks(STEPS + 1) {
            let CurvePoint { entity, period, .. } = &curve[0];
            let at = |series: &Series| series.track(entity).at(period.index);
            let share = at(&outputs.short_share);
            let pd = at(&outputs.pd_short);
            let title = text![view.style.name(entity), ", ", period];
            plots.push(self.plot(title.clone(), curve, (share, pd)));

            above.extend((pd > self.target).then_some(title));
        }
        let limit = Format::Probability.of(self.target);
        let headline = if above.is_empty() {
            say!("default-none-needs-lengthen", limit)
        } else {
            say!("default-longer-debt-needed", limit, above = some_of(above))
        };
        let method = say!("default-total-debt-assets");
        let at = |series: &Series, row: &CurvePoint| series.track(&row.entity).at(row.period.index);
        let listing = Listing::of(
            say!("default-share-meets-target"),
            points.iter().step_by(STEPS + 1),
        )
        .words(view.style.heading(), |row| view.style.name(&row.entity))
        .words(say!("period"), |row| row.period.text())
        .numbers(say!("short-run-probability"), Format::Probability, |row| {
            at(&outputs.pd_short, row)
        })
        .numbers(say!("short-share"), Format::Percent(0), |row| {
            at(&outputs.short_share, row)
        })
        .numbers(
            say!("default-largest-share-within"),
            Format::Percent(0),
            |row| at(&outputs.target_share, row),
        )
        .marking(|row| at(&outputs.pd_short, row) > self.target)
        .listing()
        .note(say!("default-bold-rows-above"))
        .source(view.table_name(MaturityOutputs::KEYS.target_share));
        let figure = Figure::new(
            say!("default-probability-debt-structure"),
            say!("risk-neutral-probability"),
            plots,
        )
        .source(view.table_name(MaturityOutputs::KEYS.curve));
        Presentation::new(
            say!("debt-maturity"),
            (!points.is_empty()).then(|| Finding::new(headline)),
            vec![Block::Text(method), listing.into(), figure.into()],
        )
    }
}

impl MaturitySimulation {
    /// `actual` is the firm's own short share, with its probability.
    fn plot(&self, title: Text, curve: &[CurvePoint], actual: (f64, f64)) -> Plot {
        let lines = vec![
            Line::new(
                say!("short-run"),
                Colour::nth(0),
                curve
                    .iter()
                    .map(|point| (point.short_share, point.pd_short)),
            ),
            Line::new(
                say!("forward"),
                Colour::nth(1),
                curve
                    .iter()
                    .map(|point| (point.short_share, point.pd_forward)),
            ),
            Line::new(
                say!("target"),
                Colour::Grey,
                [(0.0, self.target), (1.0, self.target)],
            )
            .stroke(Stroke::Dashed),
            Line::new(say!("actual-share"), Colour::Black, [actual]).stroke(Stroke::Dots),
        ];
        Plot {
            title,
            x_label: say!("default-short-share-debt"),
            x_format: Format::Percent(0),
            y_format: Format::Probability,
            lines,
            ..Plot::default()
        }
    }
}

/// It estimates nothing: the assets and their volatility are given.
impl Structural for MaturitySimulation {
    type Estimate = ();
    type Reading = DebtStructure;

    fn inputs(&self) -> Inputs<'_> {
        Inputs {
            scope: &self.scope,
            leading: (Quantity::Assets, &self.assets),
            others: vec![
                (Quantity::Volatility, Some(&self.volatility)),
                (Quantity::ShortDebt, Some(&self.short_debt)),
                (Quantity::LongDebt, Some(&self.long_debt)),
                (Quantity::Rate, Some(&self.rate)),
                (Quantity::LongRate, self.long_rate.as_ref()),
            ],
            frequency: self.assets.frequency(),
            window: WindowRules::NONE,
        }
    }

    fn estimate(&self, _: &FirmDay) -> Result<(), Reason> {
        Ok(())
    }

    fn reimplied(&self, (): &(), _: &FirmDay) -> Result<(), Reason> {
        Ok(())
    }

    fn read(&self, (): &(), day: &FirmDay) -> Result<DebtStructure, Reason> {
        let maturities = [self.maturities[0], self.maturities[1]];
        let firm = geske::firm(
            day,
            day.now(Quantity::Assets),
            day.now(Quantity::Volatility),
            maturities,
        );
        Ok(DebtStructure {
            firm,
            pd_short: firm.risk_neutral().short,
            target_share: firm.share_for(self.target),
        })
    }
}
