//! `absorption`: how tightly markets are coupled, and how unusual a day is.

use super::panel::{Content, Members, Panel};
use super::windows::{Window, Windows};
use super::{FREQUENCY, RETURNS, WINDOW};
use crate::library::absence::Counted;
use crate::library::prelude::*;
use crate::methods::expanding::percentiles_among_all;
use crate::methods::markets::absorption::{ratio, turbulence};

options! {
    /// The share of the returns' variance that a few common movements absorb, among the entities that have the whole window.
    pub struct Absorption {
        #[like(RETURNS)]
        returns: Input,
        #[like(WINDOW)]
        window: CountOrAuto,
        /// The number of eigenvalues over that of the entities. It is rounded half up, to at least one.
        #[within(Domain::SHARE)]
        share: f64 = "0.2",
        #[like(FREQUENCY)]
        frequency: Frequency,
    }
}

outputs! {
    #[since("0.3.0")]
    pub struct AbsorptionOutputs {
        /// The share of the variance in the largest eigenvalues of the covariance.
        ratio: Series,
        /// The squared Mahalanobis distance of the period's last row from the window before it.
        turbulence: Series,
        /// How many entities the ratio is of.
        entities: Series,
counted: Unlisted<Series>,
}
}

impl Model for Absorption {
    const NAME: &str = "absorption";
    const METHOD: Method = Method {
        formula: "ratio = Σ largest λ / Σ λ; turbulence = (r − μ)' Σ⁻¹ (r − μ)",
        source: "Kritzman, Li, Page and Rigobon (2011); Kritzman and Li (2010)",
    };
    const BASIS: Basis = Basis::Data;

    without_fit!();
    type Outputs = AbsorptionOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        plan.needs_entities(Self::KEYS.returns)?;
        plan.shape = Shape::without_entities(plan.shape.frequency.max(options.frequency));
        Ok(())
    }

    fn apply(&self, (): &(), context: &mut Context) -> Result<AbsorptionOutputs, Problem> {
        let panel = Panel::of(
            &self.returns,
            &self.scope,
            Content::Returns,
            &mut context.notices,
        );
        let rule = Windows::new(self.window, self.returns.frequency(), self.frequency);
        let windows = panel.windows(rule, &self.scope);
        let measure = |window: &Window, members: &Members| {
            let with_day_before = window
                .rows
                .start
                .checked_sub(1)
                .map(|first| panel.members(first..window.rows.end));
            let distance = with_day_before
                .filter(|members| !members.columns.is_empty())
                .map(|members| turbulence(&members.columns));
            (
                ratio(&members.columns, self.share),
                distance,
                members.columns.len(),
            )
        };
        let results = panel.measure_each(&windows, context, measure);

        let mut tracks: [Track; 3] = Default::default();
        let mut troubles = Troubles::default();
        for (window, result) in windows.iter().zip(results) {
            let Some((ratio, distance, entities)) = result else {
                continue;
            };
            let mut warn = |reason| troubles.warn(reason, &Entity::any(), Some(window.period));
            if entities >= window.rows.len() {
                warn(say!("absorption-ratio-too-high"));
            }
            if ratio.is_none() {
                warn(say!("absorption-no-ratio-where"));
            }
            if distance == Some(None) {
                warn(say!("absorption-no-turbulence-where"));
            }
            let values = [ratio, distance.flatten(), Some(entities as f64)];
            tracks.iter_mut().zip(values).for_each(|(track, value)| {
                track.push(window.period.index, value.unwrap_or(f64::NAN))
            });
        }
        troubles.tell(&mut context.notices);
        let [ratio, turbulence, entities] =
            tracks.map(|track| Series::without_entities(rule.frequency, track));
        Ok(AbsorptionOutputs {
            ratio,
            turbulence,
            entities,
            counted: Unlisted(panel.counted(&windows, rule.frequency)),
        })
    }

    fn counted(outputs: &AbsorptionOutputs) -> Counted {
        Counted::In((*outputs.counted).clone())
    }

    fn show(&self, outputs: &AbsorptionOutputs, view: &View) -> Presentation {
        let keys = AbsorptionOutputs::KEYS;
        let ratios = outputs.ratio.track(&Entity::any()).values();
        let headline = outputs
            .ratio
            .latest()
            .zip(percentiles_among_all(ratios).last())
            .map_or(
                say!("absorption-no-window-ratio"),
                |((now, latest), rank)| {
                    let [ratio, rank] =
                        [latest[0].1, *rank].map(|share| Format::Percent(0).of(share));
                    say!("absorption-ratio-above-history", now, ratio, rank)
                },
            );
        let figure = |title: Text, unit: Text, series: &Series, format: Format, output| -> Block {
            Figure::new(
                title.clone(),
                unit,
                view.style.panels(&[(title, series)], format, true),
            )
            .source(view.table_name(output))
            .into()
        };
        let method = say!("absorption-when-few-common");
        Presentation::new(
            say!("absorption-ratio"),
            Finding::new(headline),
            vec![
                Block::Text(method.to_owned()),
                figure(
                    say!("absorption-ratio"),
                    say!("absorption-share-variance"),
                    &outputs.ratio,
                    Format::Percent(0),
                    keys.ratio,
                ),
                figure(
                    say!("turbulence"),
                    say!("absorption-squared-distance-usual"),
                    &outputs.turbulence,
                    Format::General,
                    keys.turbulence,
                ),
            ],
        )
    }
}
