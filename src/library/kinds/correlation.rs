//! `correlation`: how pairs of series move together.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::Arc;

use rayon::prelude::*;

use crate::base::words::{code, count};
use crate::base::{Code, Problem, memory};
use crate::library::{
    Args, Basis, Context, Form, Kind, Method, OldOutput, Outputs, Param, Presentation, Takes, Troubles,
    Value, View,
};
use crate::math::moments::vary;
use crate::methods::descriptive::{Ranks, kendall, pearson};
use crate::panel::{Cell, Entity, PeriodRange, Series, Table, Track};

pub static CORRELATION: Kind = Kind {
    name: "correlation",
    doc: "Kendall's tau-b and Pearson's correlation of pairs of series over time, in each entity, with two-sided p-values that assume independent periods.",
    method: Method { formula: "τ = (concordant − discordant) / √((n0 − n1)(n0 − n2))", source: "" },
    options: &[
        Param::new(
            "series",
            Takes::SeriesList,
            "Each is paired with each later one, or with each of `with`.",
        ),
        Param::new("with", Takes::SeriesList, "The other side of each pair.").optional(),
        Param::new(
            "periods",
            Takes::Ranges,
            "Sub-periods, each computed apart. By default, the whole sample.",
        )
        .optional(),
    ],
    outputs: &[&[OldOutput("correlations", Form::Table, "A row for each pair, entity and sub-period.")]],
    basis: Basis::InSample,
    declared: Vec::new,
    apply: None,
    plan: |plan| match plan.args.items("series").len() < 2 && !plan.args.has("with") {
        true => Err(Problem::new(Code::InvalidValue, "there is no pair to correlate")
            .help("list two series, or give `with`")
            .at("series")),
        false => Ok(()),
    },
    run,
    show: |view: &View| {
        let columns = [
            "Series",
            "With",
            view.style.heading(),
            "Periods",
            "Observations",
            "Kendall",
            "p-value",
            "Pearson",
            "p-value",
        ];
        let listing = view
            .listing("correlations", "", 4, &columns)
            .note("The p-values assume independent periods, so they are too small for persistent series.");
        Presentation { title: "Correlations".into(), finding: None, blocks: vec![listing.into()] }
    },
};

const COLUMNS: [&str; 9] = [
    "series",
    "with",
    "entity",
    "period",
    "observations",
    "kendall",
    "kendall_p_value",
    "pearson",
    "pearson_p_value",
];

/// One entity's values in one span of periods.
struct Sample {
    track: Track,
    ranks: Ranks,
}

impl Sample {
    fn new(track: Track) -> Self {
        Self { ranks: Ranks::of(track.values()), track }
    }

    /// Only the periods that the other has too.
    fn shared_with(&self, other: &Self) -> Self {
        Self::new(self.track.zip(&other.track, |own, _| own))
    }
}

/// A series, ranked once for all of its pairs.
struct Side<'a> {
    label: &'a str,
    series: &'a Series,
    /// A sample for each span.
    samples: BTreeMap<Entity, Vec<Sample>>,
}

impl<'a> Side<'a> {
    fn new(
        label: &'a str,
        series: &'a Series,
        sample: RangeInclusive<i32>,
        spans: &[Option<PeriodRange>],
    ) -> Self {
        let samples = |entity: &Entity| {
            let track = series.track(entity).within(sample.clone());
            let inside = |span: &Option<PeriodRange>| {
                span.map_or(sample.clone(), |span| span.inside(series.frequency()))
            };
            (entity.clone(), spans.iter().map(|span| Sample::new(track.within(inside(span)))).collect())
        };
        Self { label, series, samples: series.entities().chain([&Entity::any()]).map(samples).collect() }
    }

    fn sample(&self, entity: &Entity, span: usize) -> &Sample {
        &self.samples.get(entity).unwrap_or_else(|| &self.samples[&Entity::any()])[span]
    }
}

/// A row of the table, with its series and its span by their positions.
struct Row {
    sides: [u32; 2],
    span: u32,
    entity: Entity,
    observations: u32,
    /// Kendall's tau and Pearson's correlation, each followed by its p-value.
    figures: [f64; 4],
}

/// The number of common periods, and the figures of a [`Row`].
fn correlate(sides: [&Side; 2], entity: &Entity, span: usize, troubles: &mut Troubles) -> (usize, [f64; 4]) {
    let [mut x, mut y] = sides.map(|side| side.sample(entity, span));
    let shared;
    if x.track.periods() != y.track.periods() {
        shared = (x.shared_with(y), y.shared_with(x));
        (x, y) = (&shared.0, &shared.1);
    }
    let constant = sides.into_iter().zip([x, y]).find(|(_, sample)| !vary(sample.track.values()));
    if x.track.len() < 3 {
        troubles.warn("some pairs have no correlation, for want of three common periods", entity, None);
    } else if let Some((side, _)) = constant {
        let reason = format!(
            "{} is constant, so it has no Kendall's tau and no Pearson's correlation",
            code(side.label)
        );
        troubles.warn(&reason, entity, None);
    }
    // Rounding noise has ranks too, but they mean nothing.
    let rank = if constant.is_some() { (f64::NAN, f64::NAN) } else { kendall(&x.ranks, &y.ranks) };
    let linear = pearson(x.track.values(), y.track.values());
    (x.track.len(), [rank.0, rank.1, linear.0, linear.1])
}

/// `groups` hold the rows of each first series.
fn table(groups: Vec<Vec<Row>>, labels: Vec<Arc<str>>, spans: Vec<Option<PeriodRange>>) -> Table {
    let mut starts = vec![0];
    groups.iter().for_each(|group| starts.push(starts[starts.len() - 1] + group.len()));
    Table::on_demand(COLUMNS, starts[groups.len()], move |index| {
        let group = starts.partition_point(|start| *start <= index) - 1;
        let row = &groups[group][index - starts[group]];
        let [first, second] = row.sides.map(|side| Cell::from(&*labels[side as usize]));
        let span = spans[row.span as usize].map_or("all".to_owned(), |span| span.to_string());
        let keys = [first, second, (&row.entity).into(), span.into(), f64::from(row.observations).into()];
        keys.into_iter().chain(row.figures.map(Cell::from)).collect()
    })
}

fn run(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let firsts = args.labelled("series").len();
    let all = [args.labelled("series"), args.labelled("with")].concat();
    let partners = |first: usize| if args.has("with") { firsts..all.len() } else { first + 1..firsts };
    let spans: Vec<Option<PeriodRange>> = if args.has("periods") {
        args.ranges("periods").iter().copied().map(Some).collect()
    } else {
        vec![args.range("sample")]
    };
    let pairs: usize = (0..firsts).map(|first| partners(first).len()).sum();
    if context.tables_are_read {
        let entities = all.iter().map(|(_, series)| args.entities_of(&[series]).len()).min().unwrap_or(0);
        let needed = pairs * entities * spans.len() * size_of::<Row>();
        memory::check(
            needed as u64,
            &format!("correlating {}", count(pairs, "pair")),
            "name the few that matter under `with`",
        )
        .map_err(|problem| problem.at("series"))?;
    }
    let sides: Vec<Side> = all
        .par_iter()
        .map(|(label, series)| Side::new(label, series, args.sample(series.frequency()), &spans))
        .collect();
    let task = context.task("pairs", pairs);
    let rows_of = |first: usize| {
        let mut rows = Vec::with_capacity(partners(first).len());
        let mut troubles = Troubles::default();
        for second in partners(first) {
            let pair = [&sides[first], &sides[second]];
            for entity in args.entities_of(&pair.map(|side| side.series)) {
                for span in 0..spans.len() {
                    let (observations, figures) = correlate(pair, &entity, span, &mut troubles);
                    let sides = [first as u32, second as u32];
                    rows.push(Row {
                        sides,
                        span: span as u32,
                        entity: entity.clone(),
                        observations: observations as u32,
                        figures,
                    });
                }
            }
        }
        task.advance(partners(first).len() as u64);
        (rows, troubles)
    };
    let (groups, noticed): (Vec<Vec<Row>>, Vec<Troubles>) = (0..firsts).into_par_iter().map(rows_of).unzip();
    let mut troubles = Troubles::default();
    noticed.into_iter().for_each(|own| troubles.extend(own));
    troubles.tell(&mut context.notices);
    let labels = all.iter().map(|(label, _)| label.clone()).collect();
    Ok(Outputs::of("correlations", table(groups, labels, spans)))
}
