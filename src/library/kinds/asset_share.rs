//! `asset_share`: how much of a system's assets lies with its riskier firms.

use crate::library::Dates;
use crate::library::absence::{Aggregation, Counted, name_absences, with_weights};
use crate::library::prelude::*;
use crate::methods::cross_section::{across, weighted_mean};

options! {
    /// The cumulative share of assets against the probability of default, at chosen periods, and the
    /// share above one probability over time.
    pub struct AssetShare {
        /// Probabilities of default.
        pd: Input,
        /// The assets.
        weights: Input,
        /// The periods for which the curve is drawn. By default, the last.
        at: Dates,
        /// The probability past which a firm counts as risky.
        #[within(Domain::SHARE)]
        above: f64 = "0.1",
    }
}

row! {
    pub struct FirmShare {
        period: Period,
        entity: Entity,
        pd: f64,
        share: f64,
        cumulative_share: f64,
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct AssetShareOutputs {
        /// The share of assets with a probability above `above`.
        share: Series,
        /// The entities from the safest up, with their share and the cumulative share.
        curve: Rows<FirmShare>,
/// The cells that have both a probability and a weight.
counted: Unlisted<Series>,
}
}

impl Model for AssetShare {
    const NAME: &str = "asset_share";
    const METHOD: Method = Method {
        formula: "share(p) = Σ V · 1(PD ≤ p) / Σ V",
        source: "Banque centrale du Luxembourg working paper 65, section IV.2",
    };
    const BASIS: Basis = Basis::Data;

    without_fit!();
    type Outputs = AssetShareOutputs;

    fn plan(_: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        plan.needs_entities(Self::KEYS.pd)?;
        plan.shape = Shape::without_entities(plan.shape.frequency);
        Ok(())
    }

    fn apply(&self, (): &(), context: &mut Context) -> Result<AssetShareOutputs, Problem> {
        let frequency = self.pd.frequency();
        let pd = self
            .pd
            .probabilities()?
            .restricted(&self.scope.entities())
            .within(self.scope.sample(frequency));
        let weights = self.weights.weights()?;
        let risky = pd.map_values(|pd| f64::from(pd > self.above));
        let share =
            Series::without_entities(frequency, across(&risky, Some(weights), weighted_mean));
        let periods = self.at.among(&share, &mut context.notices);
        let curve = periods
            .into_iter()
            .flat_map(|period| curve(&pd, weights, period))
            .collect();
        let counted = with_weights(&pd, Some(weights));
        name_absences(
            &counted,
            say!("the-share"),
            Aggregation::Average,
            &mut context.notices,
        );
        Ok(AssetShareOutputs {
            share,
            curve,
            counted: Unlisted(counted),
        })
    }

    fn counted(outputs: &AssetShareOutputs) -> Counted {
        Counted::In((*outputs.counted).clone())
    }

    fn show(&self, outputs: &AssetShareOutputs, view: &View) -> Presentation {
        let limit = Format::Probability.of(self.above);
        let rows: Vec<FirmShare> = outputs.curve.iter().collect();
        let steps = |(position, firms): (usize, &[FirmShare])| {
            let corners = |firm: &FirmShare| {
                [
                    (firm.pd, firm.cumulative_share - firm.share),
                    (firm.pd, firm.cumulative_share),
                ]
            };
            Line::new(
                firms[0].period.to_string(),
                Colour::nth(position),
                firms.iter().flat_map(corners),
            )
        };
        let mut lines: Vec<Line> = rows
            .chunk_by(|a, b| a.period == b.period)
            .enumerate()
            .map(steps)
            .collect();
        let upright = [(self.above, 0.0), (self.above, 1.0)];
        lines.push(
            Line::new(
                say!("assets-a-probability-of", limit),
                Colour::Grey,
                upright,
            )
            .stroke(Stroke::Dashed),
        );
        let curve = Plot {
            x_label: say!("probability-of-default"),
            x_format: Format::Probability,
            y_format: Format::Percent(0),
            x_covers: vec![0.0],
            lines,
            ..Plot::default()
        };
        let curve = Figure::new(
            say!("assets-cumulative-share"),
            say!("assets-share-held-firms"),
            [curve],
        )
        .note(say!("assets-further-right-curve"))
        .source(view.table_name(AssetShareOutputs::KEYS.curve));
        let plots = view.style.decorated_panels(
            &[(Text::new(), &outputs.share)],
            Format::Percent(0),
            false,
            |plot, _| plot.including_zero(),
        );
        let over_time = Figure::new(say!("assets-share-probability-above", limit), "", plots)
            .source(view.table_name(AssetShareOutputs::KEYS.share));
        let finding = outputs.share.cells().last().map(|(_, now, share)| {
            Finding::new(say!(
                "assets-lie-firms-whose",
                share = Format::Percent(0).of(share),
                limit,
                now
            ))
        });
        Presentation::new(
            say!("assets-at-risk"),
            finding,
            vec![curve.into(), over_time.into()],
        )
    }
}

/// The firms of one period, from the safest up.
fn curve(pd: &Series, weights: &Series, period: Period) -> Vec<FirmShare> {
    let firm = |(entity, track): (&Entity, &Track)| {
        Some((
            entity.clone(),
            track.get(period.index)?,
            weights.track(entity).get(period.index)?,
        ))
    };
    let mut firms: Vec<(Entity, f64, f64)> = pd.tracks().filter_map(firm).collect();
    firms.sort_by(|(_, one, _), (_, other, _)| one.total_cmp(other));
    let total: f64 = firms.iter().map(|(.., weight)| weight).sum();
    let mut so_far = 0.0;
    let mut rows = Vec::new();
    for (entity, pd, weight) in firms {
        so_far += weight;
        rows.push(FirmShare {
            period,
            entity,
            pd,
            share: weight / total,
            cumulative_share: so_far / total,
        });
    }
    rows
}
