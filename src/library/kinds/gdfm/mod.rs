//! `gdfm`: the common and the idiosyncratic part of many series.

mod columns;
mod run;
mod scale;
mod show;

pub use columns::Column;
pub use run::Decomposition;
pub use scale::Scale;

use std::sync::Arc;

use crate::base::words::code;
use crate::base::{Code, Problem};
use crate::library::{
    Basis, Domain, Form, Kind, Method, OldOutput, OutputType, Param, Plan, Shape, Takes, Type, output_name,
};

const PARTS: [&str; 3] = ["common", "idiosyncratic", "forecast"];

pub static KIND: Kind = Kind {
    name: "gdfm",
    doc: "The one-sided generalised dynamic factor model. Each entity of each series is a column. For each series there are the outputs \
          `common.NAME`, `idiosyncratic.NAME` and `forecast.NAME`, in its own units. A column needs three quarters of the sample's \
          periods and must vary; its holes count as its mean.",
    method: Method { formula: "χ(t + h) = Γχ(h) Z (Z′ Γ(0) Z)⁻¹ Z′ x(t)", source: "Forni, Hallin, Lippi and Reichlin (2005), as in Banque centrale du Luxembourg working paper 75" },
    options: &[
        Param::new("series", Takes::SeriesList, "Stationary series.").or("[]"),
        Param::new("integrated", Takes::SeriesList, "Series that are differenced going in and accumulated coming out, such as probabilities of default.").or("[]"),
        Param::new("transform", Takes::Choice(&["none", "probit"]), "With `probit`, the `probabilities` go in as their normal quantiles, and come out as probabilities again."),
        Param::new("probabilities", Takes::SeriesList, "Which of the series `transform` applies to. By default, the `integrated` ones, or all if there are none.").optional(),
        scale::FLOOR,
        Param::new("dynamic_factors", Takes::CountOrAuto(Domain::whole(1, 100)), "The number of common shocks. `auto` follows Hallin and Liška.").or("auto"),
        Param::new("static_factors", Takes::CountOrAuto(Domain::whole(1, 500)), "The number of factors that carry them. `auto` follows Alessi, Barigozzi and Capasso.").or("auto"),
        Param::new("horizon", Takes::Number(Domain::whole(0, 120)), "How many periods the common component is forecast.").or("6"),
        Param::new("classes", Takes::Classes, "Classes of the series, such as real activity and credit, to which common components are attributed.").optional(),
    ],
    outputs: &[&[
        OldOutput("variance", Form::Table, "The common component's share of each column's variance."),
        OldOutput("loadings", Form::Table, "Each standardised column's loading on each static factor."),
        OldOutput("factors", Form::Table, "The static factors, uncorrelated and of unit variance."),
        OldOutput("drivers", Form::Table, "For each series that is integrated or has entities, each class's share among the top variables, by two methods."),
        OldOutput("dynamic_factors", Form::Number, "As given or chosen."),
        OldOutput("static_factors", Form::Number, "As given or chosen."),
        OldOutput("columns", Form::Number, "How many were used."),
        OldOutput("observations", Form::Number, "The periods of the sample."),
        OldOutput("common_share", Form::Number, "The mean of the variance shares."),
    ]],
    basis: Basis::InSample,
    declared: Vec::new,
    apply: None,
    plan,
    run: run::run,
    show: show::show,
};

fn plan(plan: &mut Plan) -> Result<(), Problem> {
    let stationary = plan.args.fixed_series("series", &[])?;
    let integrated = plan
        .args
        .fixed_series("integrated", &stationary.iter().map(|(label, _)| *label).collect::<Vec<_>>())?;
    let inputs = [stationary, integrated].concat();
    if inputs.is_empty() {
        return Err(Problem::new(Code::MissingKey, "the model has no series")
            .help("list them under `series` or `integrated`")
            .at("series"));
    }
    if plan.args.has("probabilities") && plan.args.choice("transform") == "none" {
        return Err(Problem::new(
            Code::ConflictingKeys,
            "`probabilities` does nothing without a `transform`",
        )
        .help("write `transform: probit`")
        .at("probabilities"));
    }
    if let Some(item) = plan
        .args
        .items("probabilities")
        .iter()
        .find(|item| inputs.iter().all(|(known, _)| *known != &*item.label))
    {
        return Err(Problem::new(
            Code::UnknownName,
            format!("{} is not one of the model's series", code(&item.label)),
        )
        .help("name it as `series` or `integrated` does")
        .at("probabilities"));
    }
    let mut classed = std::collections::BTreeSet::new();
    for label in plan.args.items("classes").iter().map(|item| &item.label) {
        if !classed.insert(label) || inputs.iter().all(|(known, _)| *known != &**label) {
            return Err(Problem::new(
                Code::InvalidValue,
                format!("{} is in two classes, or is not one of the model's series", code(label)),
            )
            .help("name it once, as `series` or `integrated` does")
            .at("classes"));
        }
    }
    for (part, (label, shape)) in PARTS.iter().flat_map(|part| inputs.iter().map(move |input| (part, input)))
    {
        let entities = Arc::new(shape.entities.intersection(&plan.shape.entities).cloned().collect());
        plan.outputs.insert(
            format!("{part}.{}", output_name(label)),
            OutputType::Value(Type::Series(Shape { entities, ..**shape })),
        );
    }
    Ok(())
}
