//! `pool`: groups of entities, each treated as one.

use std::sync::Arc;

use crate::base::words::{all_of, code, some_of};
use crate::base::{Code, Problem};
use crate::library::{
    Args, Basis, Context, Form, Kind, Method, OutputDecl, OutputType, Outputs, Param, Plan, Presentation,
    Role, Shape, Takes, Troubles, Type, Value, View, output_name,
};
use crate::math::moments;
use crate::methods::cross_section::{across, weighted_mean};
use crate::panel::{Cell, Entity, Series, Table};
use crate::report::{Block, Listing};

pub static KIND: Kind = Kind {
    name: "pool",
    doc: "Adds up or averages each of some series over groups of entities, such as size classes. Each is an output under its own name, \
          with the groups as entities: `classes.assets`. A group takes the members that are present, and changes in them are noted.",
    method: Method { formula: "x(group) = Σ x(member), or Σ w x / Σ w", source: "" },
    options: &[
        Param::new("series", Takes::SeriesList, "The series to pool.").role(Role::OwnFrequency),
        Param::new("groups", Takes::Groups, "Each group's name and members."),
        Param::new(
            "how",
            Takes::Choice(&["sum", "mean"]),
            "Amounts add up; rates and probabilities are averaged.",
        ),
        Param::new("weights", Takes::Series, "For a weighted mean.").optional(),
        Param::new("keep", Takes::Flag, "Keeps the single entities beside the groups."),
    ],
    outputs: &[&[OutputDecl("members", Form::Table, "The members of each group.")]],
    basis: Basis::Data,
    plan,
    run,
    show,
};

fn plan(plan: &mut Plan) -> Result<(), Problem> {
    let args = plan.args;
    if args.has("weights") && args.choice("how") == "sum" {
        return Err(Problem::new(Code::ConflictingKeys, "a sum takes no `weights`")
            .help("write `how: mean`")
            .at("weights"));
    }
    let keeps = matches!(args.one("keep"), Type::Number(Some(1.0)));
    let mut entities = if keeps { (*plan.shape.entities).clone() } else { Default::default() };
    if let Some((name, _)) = args.groups("groups").iter().find(|(name, _)| !entities.insert(name.clone())) {
        return Err(Problem::new(
            Code::DuplicateName,
            format!("the group {} has the name of an entity", code(name)),
        )
        .help("rename the group")
        .at("groups"));
    }
    let entities = Arc::new(entities);
    for (label, shape) in args.fixed_series("series", &["members"])? {
        if args.has("weights") && shape.frequency != plan.shape.frequency {
            return Err(Problem::new(
                Code::FrequencyMismatch,
                format!(
                    "{} is {}, but the weights are {}",
                    code(label),
                    shape.frequency,
                    plan.shape.frequency
                ),
            )
            .help("convert one with `resample` or `as_of`")
            .at("weights"));
        }
        plan.outputs.insert(
            output_name(label),
            OutputType::Value(Type::Series(Shape { frequency: shape.frequency, entities: entities.clone() })),
        );
    }
    Ok(())
}

fn run(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let entities = args.entities();
    let weights = args.weights("weights")?;
    let mut outputs = Outputs::default();
    let mut troubles = Troubles::default();
    for (label, series) in args.labelled("series") {
        let frequency = series.frequency();
        let series = series.within(args.sample(series.frequency())).restricted(&entities);
        let mut tracks: Vec<_> = series
            .tracks()
            .filter(|_| args.flag("keep"))
            .map(|(entity, track)| (entity.clone(), track.clone()))
            .collect();
        for (group, members) in args.groups("groups") {
            let members = Series::new(
                frequency,
                members.iter().map(|member| (member.clone(), series.track(member).clone())),
            );
            let counts = across(&members, weights, |values, _| values.len() as f64);
            for (_, (period, _)) in
                counts.cells().zip(counts.cells().skip(1)).filter(|(before, now)| before.1 != now.1)
            {
                troubles.note(
                    &format!("{} jumps when members enter or leave", code(&label)),
                    group,
                    Some(frequency.period(period)),
                );
            }
            let is_sum = args.choice("how") == "sum";
            tracks.push((
                group.clone(),
                across(&members, weights, |values, weights| {
                    if is_sum { moments::sum(values) } else { weighted_mean(values, weights) }
                }),
            ));
        }
        outputs.add(output_name(&label), Series::new(frequency, tracks));
    }
    troubles.tell(&mut context.notices);
    let members = args.groups("groups").iter().flat_map(|(group, members)| {
        members.iter().map(move |member| vec![Cell::from(group), member.into()])
    });
    outputs.add("members", Table::new(["group", "entity"], members.collect()));
    Ok(outputs)
}

fn show(view: &View) -> Presentation {
    let pooled = some_of(view.args.labelled("series").iter().map(|(label, _)| code(label)));
    let method = format!(
        "Each group is treated as one entity, with the {} of its members' {pooled}.",
        view.args.choice("how")
    );
    let row = |(group, members): &(Entity, Vec<Entity>)| {
        vec![group.to_string(), all_of(members.iter().map(|member| view.style.name(member)))]
    };
    let listing = Listing::new("", 2, ["Group", "Members"])
        .rows(view.args.groups("groups").iter().map(row))
        .source(view.table_name("members"));
    Presentation { title: "Groups".into(), finding: None, blocks: vec![Block::Text(method), listing.into()] }
}
