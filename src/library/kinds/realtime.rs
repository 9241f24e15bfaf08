//! `realtime`: any result as it would have been computed at the time.

use indexmap::IndexMap;

use super::vintages::{self, OF, VINTAGES};
use crate::base::Problem;
use crate::base::limits::PERIODS;
use crate::base::words::{all_of, code, count};
use crate::library::{
    Args, Basis, Context, Domain, Form, Kind, Method, OldOutput, OutputType, Outputs, Param, Plan,
    Presentation, Role, Shape, Takes, Type, Value, View,
};
use crate::panel::{Cell, Entity, Period, Series, Table, Track};
use crate::report::{Block, Figure, Format, Listing};

pub static KIND: Kind = Kind {
    name: "realtime",
    doc: "Runs a model, a series or a number again for each vintage, with every source cut to what had been published by its end. \
          Each series output keeps the value that a vintage gave for its own period plus `offset`, and each number becomes a \
          series over vintages. They keep their names; for a plain series or number the output is `value`.",
    method: Method {
        formula: "value(t) = the node's value at t + offset, from the data published by the end of t",
        source: "",
    },
    options: &[
        OF,
        VINTAGES,
        Param::new(
            "offset",
            Takes::Number(Domain::whole(-(PERIODS as i32), PERIODS)),
            "Which period to keep, counted from the vintage's own: -1 for data published a period late. Further back than the sources' `delay`, it reads the future.",
        ).role(Role::Offset)
        .or("0"),
    ],
    outputs: &[&[OldOutput(
        "revisions",
        Form::Table,
        "For each kept cell, its first value, its value on all the data, and their difference.",
    )]],
    basis: Basis::RealTime,
    declared: Vec::new,
    apply: None,
    plan,
    run,
    show,
};

fn plan(plan: &mut Plan) -> Result<(), Problem> {
    vintages::plan(plan)?;
    let over_vintages = Shape::without_entities(plan.shape.frequency);
    for (name, part) in plan.args.one("of").parts() {
        plan.outputs.insert(
            name.to_owned(),
            OutputType::Value(Type::Series(part.shape().unwrap_or(&over_vintages).clone())),
        );
    }
    Ok(())
}

/// What one vintage gave for one output.
#[derive(Default)]
struct Kept {
    cells: Vec<(Entity, i32, f64)>,
    /// The offset, nearest to the one asked for, at which it has a value.
    nearest: Option<i32>,
}

/// A vintage's own period is the last that has ended. In daily data it is the last day observed in the vintage.
fn keep(vintage: Period, value: &Value, offset: i32) -> Kept {
    let Some(series) = value.series() else {
        return Kept { cells: vec![(Entity::any(), vintage.index, value.number())], nearest: None };
    };
    let frequency = series.frequency();
    let mut kept = Kept::default();
    let own = frequency.ended_by(vintage.last_day()).index;
    for (entity, track) in series.tracks() {
        let periods = track.periods();
        let period = match frequency.is_regular() {
            true => Some(own + offset),
            false => {
                let last = track.positions(vintage.first_day().0..=own).next_back();
                last.and_then(|last| periods.get(last.checked_add_signed(offset as isize)?)).copied()
            }
        };
        kept.cells.extend(period.and_then(|period| Some((entity.clone(), period, track.get(period)?))));
        let offsets = periods.iter().map(|period| period - own).filter(|_| frequency.is_regular());
        kept.nearest = offsets.chain(kept.nearest).min_by_key(|found| (found - offset).abs());
    }
    kept
}

fn run(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let parts = args.one("of").parts();
    let offset = args.number("offset") as i32;
    let results = vintages::run(args, context, |vintage, value| {
        let kept =
            value.parts().into_iter().map(|(name, part)| (name.to_owned(), keep(vintage, part, offset)));
        kept.collect::<IndexMap<String, Kept>>()
    })?;
    let mut outputs = Outputs::default();
    let mut revisions = Vec::new();
    let mut empty = IndexMap::<Option<i32>, Vec<String>>::new();
    for (name, last) in parts {
        let kept = || results.iter().filter_map(|(_, outputs)| outputs.get(name));
        let order = last.series().into_iter().flat_map(Series::entities);
        let mut tracks: IndexMap<Entity, Track> =
            order.map(|entity| (entity.clone(), Track::default())).collect();
        for (entity, period, value) in kept().flat_map(|kept| &kept.cells) {
            // When several vintages share a period, the first one stays.
            let track = tracks.entry(entity.clone()).or_default();
            if track.periods().last().is_none_or(|latest| latest < period) {
                track.push(*period, *value);
            }
        }
        let frequency = last
            .series()
            .map(Series::frequency)
            .or(args.range("vintages").map(|range| range.frequency()))
            .expect("`vintages` is required");
        let series = Series::new(frequency, tracks).within(args.sample(frequency));
        let series =
            args.listed_entities("entities").map_or(series.clone(), |entities| series.restricted(entities));
        if let Some(last) = last.series() {
            if let Some(vintages) = args
                .range("vintages")
                .map(|range| range.frequency())
                .filter(|vintages| frequency.is_regular() && *vintages > frequency)
            {
                let each = vintages.unit();
                let one = frequency.unit();
                context.notices.note(format!("the vintages are {vintages}, so one {one} of each {each} is kept; write them in {one}s to keep all"));
            }
            if series.is_empty() && !results.is_empty() {
                let nearest =
                    kept().filter_map(|kept| kept.nearest).min_by_key(|found| (found - offset).abs());
                empty.entry(nearest.filter(|found| *found != offset)).or_default().push(code(name));
            }
            revisions.extend(series.cells().map(|(entity, period, first)| {
                let last = last.track(entity).at(period.index);
                vec![
                    Cell::from(name),
                    entity.into(),
                    period.into(),
                    first.into(),
                    last.into(),
                    (last - first).into(),
                ]
            }));
        }
        outputs.add(name, series);
    }
    for (nearest, names) in empty {
        let remedy =
            nearest.map_or(String::new(), |offset| format!("; `offset: {offset}` would keep values"));
        context.notices.warn(format!(
            "no vintage gave a value of {} for its own period plus {offset}{remedy}",
            all_of(names)
        ));
    }
    outputs.add(
        "revisions",
        Table::new(["output", "entity", "period", "first", "final", "revision"], revisions),
    );
    Ok(outputs)
}

fn show(view: &View) -> Presentation {
    let args = view.args;
    let of = view.args.text("of");
    let parts = args.one("of").parts();
    let mut blocks = vec![Block::Text(format!(
        "`{of}` was computed again for each vintage in {}, each time from nothing but the periods published by then. \
         Past data are taken as they stand today: later revisions by their publishers are undone only for a source with `across: vintages`.",
        view.range("vintages")
    ))];
    if view.reads_future {
        blocks.push(Block::Text(format!(
            "With an `offset` of {}, each value comes from a later vintage than its own. It has hindsight, and is no real-time result.",
            args.number("offset")
        )));
    }
    if let Some((name, last)) = parts.iter().find_map(|(name, part)| Some((*name, part.series()?))) {
        let first = view.outputs.series(name);
        let span = first.span().map_or(0..=0, |span| span.inside(first.frequency()));
        let last = last.within(span).restricted(&first.entities().cloned().collect::<Vec<_>>());
        let plots = view.style.panels(
            &[
                (
                    if view.reads_future { "As computed a while later" } else { "As computed at the time" },
                    first,
                ),
                ("As computed on all the data", &last),
            ],
            Format::General,
            false,
        );
        let subject = if name == "value" { code(of) } else { code(format!("{of}.{name}")) };
        blocks.push(
            Figure::new(format!("{subject}, then and now"), "", plots).source(view.table_name(name)).into(),
        );
    } else {
        let lines: Vec<(&str, &Series)> =
            parts.iter().map(|(name, _)| (*name, view.outputs.series(name))).take(1).collect();
        blocks.extend(lines.first().map(|(name, _)| {
            Figure::new(format!("`{name}` by vintage"), "", view.style.panels(&lines, Format::General, false))
                .source(view.table_name(name))
                .into()
        }));
    }
    let mut sizes: IndexMap<String, Vec<f64>> = IndexMap::new();
    for row in view.outputs.table("revisions").rows().filter(|row| row[5].number().is_finite()) {
        sizes.entry(row[0].to_string()).or_default().push(row[5].number());
    }
    let row = |(name, revisions): (String, Vec<f64>)| {
        let sizes: Vec<f64> = revisions.iter().map(|revision| revision.abs()).collect();
        let numbers = [
            crate::math::moments::mean(&revisions),
            crate::math::moments::mean(&sizes),
            sizes.iter().copied().fold(0.0, f64::max),
        ];
        [code(name), count(sizes.len(), "cell")]
            .into_iter()
            .chain(numbers.map(|number| Format::General.of(number)))
            .collect()
    };
    if !sizes.is_empty() {
        let listing = Listing::new(
            "Revisions",
            2,
            ["Output", "Compared", "Mean revision", "Mean size", "Largest size"],
        )
        .rows(sizes.into_iter().map(row));
        blocks.push(
            listing
                .note("A revision is the value on all the data less the value at the time.")
                .source(view.table_name("revisions"))
                .into(),
        );
    }
    Presentation {
        title: if view.reads_future { "Replay with hindsight" } else { "Real-time replay" }.into(),
        finding: None,
        blocks,
    }
}
