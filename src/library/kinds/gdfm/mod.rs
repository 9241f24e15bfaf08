//! `gdfm`: the common and the idiosyncratic part of many series.

mod columns;
mod decomposition;
mod scale;
mod show;
mod tables;

pub use self::columns::PanelColumn;
pub use self::decomposition::Decomposition;
pub use self::scale::Scale;

use std::collections::BTreeSet;
use std::sync::Arc;

use self::columns::Panel;
use self::tables::GdfmOutputs;

use crate::library::prelude::*;
use crate::library::{Classes, Type, output_name};

choices! {
    pub enum Transform {
        None = "none",
        Probit = "probit",
    }
}

choices! {
    /// The outputs that each series has.
    pub enum Component {
        Common = "common",
        Idiosyncratic = "idiosyncratic",
        Forecast = "forecast",
    }
}

/// The key that tells the series apart.
const SERIES: &str = "series";

impl Component {
    /// The name of this output for the series with that label.
    pub fn of(self, label: &str) -> String {
        format!("{}.{}", self.name(), output_name(label))
    }
}

options! {
    /// The one-sided generalised dynamic factor model. Each entity of each series is a column. For
    /// each series there are the outputs `common.NAME`, `idiosyncratic.NAME` and `forecast.NAME`, in
    /// its own units. `common`, `idiosyncratic` and `forecast` hold them all, under the key `series`.
    /// A column needs three quarters of the sample's periods and must vary; its holes count as its mean.
    pub struct Gdfm {
        /// Stationary series.
        series: SeriesList = "[]",
        /// Series that are differenced going in and accumulated coming out, such as probabilities of
        /// default.
        integrated: SeriesList = "[]",
        /// With `probit`, the `probabilities` go in as their normal quantiles, and come out as
        /// probabilities again.
        transform: Transform = Transform::None.name(),
        /// Which of the series `transform` applies to. By default, the `integrated` ones, or all if
        /// there are none.
        probabilities: Option<SeriesList>,
        /// Before the probit, probabilities are kept this far from 0 and 1. Time spent on the floor
        /// passes for calm, so keep it low.
        #[within(Domain::between(1e-300, 0.1))]
        floor: f64 = "1e-30",
        /// The number of common shocks. `auto` follows Hallin and Liška.
        #[within(Domain::whole(1, 100))]
        dynamic_factors: CountOrAuto = "auto",
        /// The number of factors that carry them. `auto` follows Alessi, Barigozzi and Capasso.
        #[within(Domain::whole(1, 500))]
        static_factors: CountOrAuto = "auto",
        /// How many periods the common component is forecast.
        #[within(Domain::whole(0, 120))]
        horizon: usize = "6",
        /// Classes of the series, such as real activity and credit, to which common components are
        /// attributed.
        classes: Option<Classes>,
        /// The shares of the variables with the largest loadings that `drivers` counts, by the method `beta`.
        #[within(Domain::between(0.0001, 1.0))]
        tops: Vec<f64> = "[0.1, 0.2, 0.3, 0.5, 1]",
        /// One of the series. The table `differences` sets the others' drivers against its.
        against: Option<Input>,
/// In `entity_drivers`, a composite loading below this counts as none.
#[within(Domain::NON_NEGATIVE)]
cut_point: f64 = "0.0001",
/// With `false`, the run folder has no table for each series, but only the three with keys. A spec can still name each.
table_for_each: bool = "true",
    }
}

impl Model for Gdfm {
    const NAME: &str = "gdfm";
    const METHOD: Method = Method {
        formula: "χ(t + h) = Γχ(h) Z (Z′ Γ(0) Z)⁻¹ Z′ x(t)",
        source: "Forni, Hallin, Lippi and Reichlin (2005), as in Banque centrale du Luxembourg working paper 75",
    };
    const BASIS: Basis = Basis::InSample;

    type Fit = Arc<Decomposition>;
    type Outputs = GdfmOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        let mut inputs = options.series.fixed(&[])?;
        let stationary: Vec<&str> = inputs.iter().map(|(label, _)| *label).collect();
        inputs.extend(options.integrated.fixed(&stationary)?);
        if inputs.is_empty() {
            return Err(Problem::new(Code::MissingKey, "the model has no series")
                .help("list them under `series` or `integrated`")
                .at(Self::KEYS.series));
        }
        let is_unknown = |label: &str| inputs.iter().all(|(known, _)| *known != label);
        if let Some(probabilities) = &options.probabilities {
            if options.transform == Transform::None {
                return Err(Problem::new(
                    Code::ConflictingKeys,
                    "`probabilities` does nothing without a `transform`",
                )
                .help("write `transform: probit`")
                .at(Self::KEYS.probabilities));
            }
            if let Some(item) = probabilities.iter().find(|item| is_unknown(&item.label)) {
                let message = format!("{} is not one of the model's series", code(&item.label));
                return Err(Problem::new(Code::UnknownName, message)
                    .help("name it as `series` or `integrated` does")
                    .at(Self::KEYS.probabilities));
            }
        }
        if options.against.is_none() {
            plan.omit(&[GdfmOutputs::KEYS.differences]);
        } else if options.classes.is_none() || is_unknown(plan.text(Self::KEYS.against)) {
            return Err(Problem::new(
                Code::InvalidValue,
                "`against` needs `classes`, and must be one of the model's series",
            )
            .help("name it as `series` or `integrated` does")
            .at(Self::KEYS.against));
        }
        let mut classed = BTreeSet::new();
        for item in options.classes.iter().flat_map(|classes| classes.iter()) {
            if !classed.insert(&item.label) || is_unknown(&item.label) {
                let message = format!(
                    "{} is in two classes, or is not one of the model's series",
                    code(&item.label)
                );
                return Err(Problem::new(Code::InvalidValue, message)
                    .help("name it once, as `series` or `integrated` does")
                    .at(Self::KEYS.classes));
            }
        }
        let mut gathered = plan.shape.clone();
        gathered.keys.insert(
            SERIES.into(),
            Arc::new(
                inputs
                    .iter()
                    .map(|(label, _)| Entity::new(&output_name(label)))
                    .collect(),
            ),
        );
        for component in Component::ALL {
            plan.add_gathered(component.name(), Type::Series(gathered.clone()));
            for (label, shape) in &inputs {
                let entities = Arc::new(
                    shape
                        .entities
                        .intersection(&plan.shape.entities)
                        .cloned()
                        .collect(),
                );
                plan.add_series(component.of(label), Shape::new(shape.frequency, entities));
            }
        }
        Ok(())
    }

    fn fit(&self, context: &mut Context) -> Result<Arc<Decomposition>, Problem> {
        let panel = Panel::new(self, &mut context.notices)?;
        Decomposition::estimate(self, panel, context).map(Arc::new)
    }

    fn apply(
        &self,
        fit: &Arc<Decomposition>,
        context: &mut Context,
    ) -> Result<GdfmOutputs, Problem> {
        let today = Panel::offered(self)?;
        fit.panel.warn_of_changes(&today, &mut context.notices);
        Ok(GdfmOutputs::of(self, Arc::new(fit.on(&today)?)))
    }

    fn fit_and_apply(
        &self,
        context: &mut Context,
    ) -> Result<(Arc<Decomposition>, GdfmOutputs), Problem> {
        let fit = self.fit(context)?;
        Ok((fit.clone(), GdfmOutputs::of(self, fit)))
    }

    fn main_series(&self) -> Option<String> {
        self.integrated
            .first()
            .map(|listed| Component::Common.of(&listed.label))
    }

    fn show(&self, outputs: &GdfmOutputs, view: &View) -> Presentation {
        show::show(self, outputs, view)
    }
}

impl Gdfm {
    /// Each with whether it is integrated.
    fn inputs(&self) -> impl Iterator<Item = (&Labelled, bool)> {
        let stationary = self.series.iter().map(|listed| (listed, false));
        stationary.chain(self.integrated.iter().map(|listed| (listed, true)))
    }

    fn scale_of(&self, label: &str, is_integrated: bool) -> Scale {
        let is_probability = match &self.probabilities {
            Some(listed) => listed
                .offered()
                .iter()
                .any(|offered| *offered.item.label == *label),
            None => is_integrated || self.integrated.is_empty(),
        };
        if is_probability && self.transform == Transform::Probit {
            Scale::Probit { floor: self.floor }
        } else {
            Scale::Level
        }
    }
}
