//! `mes`: what a firm loses on the system's worst days.

use super::firms::{self, EntityRows, NO_WINDOW};
use super::ranking::Ranking;
use super::windows::Windows;
use super::{FREQUENCY, LEVEL, RETURNS, SYSTEM, WINDOW};
use crate::library::prelude::*;
use crate::methods::markets::tails::marginal_shortfall;

options! {
    /// The marginal expected shortfall: a firm's mean loss on the days of a window when the system is strictly below
    /// its `level` quantile.
    pub struct Mes {
        #[like(RETURNS)]
        returns: Input,
        #[like(SYSTEM)]
        system: Input,
        #[like(LEVEL)]
        level: f64,
        #[like(WINDOW)]
        window: CountOrAuto,
        #[like(FREQUENCY)]
        frequency: Frequency,
    }
}

outputs! {
    #[since("0.3.0")]
    pub struct MesOutputs {
        /// The mean loss on those days. It is positive, and in the unit of the returns.
        mes: Series,
    }
}

impl Model for Mes {
    const NAME: &str = "mes";
    const METHOD: Method = Method {
        formula: "MES = −mean(firm, where system < Q(system))",
        source: "Acharya, Pedersen, Philippon and Richardson (2017)",
    };
    const BASIS: Basis = Basis::Data;

    without_fit!();
    type Outputs = MesOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        plan.shape.frequency = plan.shape.frequency.max(options.frequency);
        firms::plan(&options.returns, (Self::KEYS.system, &options.system), plan)
    }

    fn apply(&self, (): &(), context: &mut Context) -> Result<MesOutputs, Problem> {
        let windows = Windows::new(self.window, self.returns.frequency(), self.frequency);
        let measure = |firm: &EntityRows, troubles: &mut Troubles| {
            let own = windows.within(&self.scope, &firm.periods);
            if own.is_empty() {
                troubles.warn(NO_WINDOW, &firm.entity, None);
            }
            let mut track = Track::default();
            for window in own {
                let period = Some(window.period);
                if (window.rows.len() as f64) * self.level < 2.0 {
                    troubles.warn(say!("mes-window-under-two"), &firm.entity, period);
                }
                match marginal_shortfall(
                    window.of(&firm.columns[0]),
                    window.of(&firm.columns[1]),
                    self.level,
                ) {
                    Some(mes) => track.push(window.period.index, mes),
                    None => troubles.warn(say!("mes-no-result-where"), &firm.entity, period),
                }
            }
            [track]
        };
        let [mes] = firms::measure_each(
            &[&self.returns, &self.system],
            &self.scope,
            windows.frequency,
            context,
            measure,
        );
        Ok(MesOutputs { mes })
    }

    fn show(&self, outputs: &MesOutputs, view: &View) -> Presentation {
        let ranking = Ranking {
            name: say!("mes"),
            unit: say!("mes-mean-loss-unit"),
            format: Format::General,
            series: &outputs.mes,
            output: MesOutputs::KEYS.mes,
        };
        let method = say!(
            "mes-firm-mean-loss",
            level = Format::Probability.of(self.level)
        );
        Presentation::new(
            say!("marginal-expected-shortfall"),
            ranking.finding(view),
            [Block::Text(method)]
                .into_iter()
                .chain(ranking.blocks(view))
                .collect(),
        )
    }
}
