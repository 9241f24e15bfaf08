//! `correlation`: how pairs of series move together.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::Arc;

use rayon::prelude::*;

use crate::library::prelude::*;
use crate::math::moments::vary;
use crate::methods::descriptive::{Ranks, kendall, pearson};

options! {
    /// Kendall's tau-b and Pearson's correlation of pairs of series over time, in each entity, with
    /// two-sided p-values that assume independent periods.
    pub struct Correlation {
        /// Each is paired with each later one, or with each of `with`.
        series: SeriesList,
        /// The series on the other side of each pair.
        with: Option<SeriesList>,
        /// Sub-periods, each computed apart. By default, the whole sample.
        periods: Option<Vec<PeriodRange>>,
    }
}

row! {
    #[derive(Copy)]
    pub struct Figures {
        #[shown(numbers, say!("observations"))]
        observations: usize,
        #[shown(numbers, say!("kendall"))]
        kendall: f64,
        #[shown(numbers, say!("p-value"))]
        kendall_p_value: f64,
        #[shown(numbers, say!("pearson"))]
        pearson: f64,
        #[shown(numbers, say!("p-value"))]
        pearson_p_value: f64,
    }
}

row! {
    pub struct Pair {
        #[shown(terms, say!("series"))]
        series: Arc<str>,
        #[shown(terms, say!("with"))]
        with: Arc<str>,
        #[shown(entities)]
        entity: Entity,
        /// The sub-period, or `all`.
        #[shown(words, say!("periods"))]
        period: String,
        figures: Figures,
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct CorrelationOutputs {
        /// A row for each pair, entity and sub-period.
        correlations: Rows<Pair>,
    }
}

/// One entity's values in one span of periods.
struct Sample {
    track: Track,
    ranks: Ranks,
}

impl Sample {
    fn new(track: Track) -> Self {
        Self {
            ranks: Ranks::of(track.values()),
            track,
        }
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
            (
                entity.clone(),
                spans
                    .iter()
                    .map(|span| Sample::new(track.within(inside(span))))
                    .collect(),
            )
        };
        Self {
            label,
            series,
            samples: series
                .entities()
                .chain([&Entity::any()])
                .map(samples)
                .collect(),
        }
    }

    fn sample(&self, entity: &Entity, span: usize) -> &Sample {
        &self
            .samples
            .get(entity)
            .unwrap_or_else(|| &self.samples[&Entity::any()])[span]
    }
}

/// A [`Pair`] as millions of them are kept: with its series and its span by their positions.
struct CompactPair {
    sides: [u32; 2],
    span: u32,
    entity: Entity,
    figures: Figures,
}

fn correlate(sides: [&Side; 2], entity: &Entity, span: usize, troubles: &mut Troubles) -> Figures {
    let [mut x, mut y] = sides.map(|side| side.sample(entity, span));
    let shared;
    if x.track.periods() != y.track.periods() {
        shared = (x.shared_with(y), y.shared_with(x));
        (x, y) = (&shared.0, &shared.1);
    }
    let constant = sides
        .into_iter()
        .zip([x, y])
        .find(|(_, sample)| !vary(sample.track.values()));
    if x.track.len() < 3 {
        troubles.warn(say!("correlation-some-pairs-no"), entity, None);
    } else if let Some((side, _)) = constant {
        let reason = say!("correlation-constant-no-kendall", label = code(side.label));
        troubles.warn(&reason, entity, None);
    }
    // Rounding noise has ranks too, but they mean nothing.
    let (kendall, kendall_p_value) = if constant.is_some() {
        (f64::NAN, f64::NAN)
    } else {
        kendall(&x.ranks, &y.ranks)
    };
    let (pearson, pearson_p_value) = pearson(x.track.values(), y.track.values());
    Figures {
        observations: x.track.len(),
        kendall,
        kendall_p_value,
        pearson,
        pearson_p_value,
    }
}

/// `groups` hold the pairs of each first series.
fn table(
    groups: Vec<Vec<CompactPair>>,
    labels: Vec<Arc<str>>,
    spans: Vec<Option<PeriodRange>>,
) -> Rows<Pair> {
    let mut starts = vec![0];
    groups
        .iter()
        .for_each(|group| starts.push(starts[starts.len() - 1] + group.len()));
    Rows::on_demand(starts[groups.len()], move |index| {
        let group = starts.partition_point(|start| *start <= index) - 1;
        let pair = &groups[group][index - starts[group]];
        let [series, with] = pair.sides.map(|side| labels[side as usize].clone());
        let period = spans[pair.span as usize].map_or("all".to_owned(), |span| span.to_string());
        Pair {
            series,
            with,
            entity: pair.entity.clone(),
            period,
            figures: pair.figures,
        }
    })
}

impl Model for Correlation {
    const NAME: &str = "correlation";
    const METHOD: Method = Method {
        formula: "τ = (concordant − discordant) / √((n0 − n1)(n0 − n2))",
        source: "",
    };
    const BASIS: Basis = Basis::InSample;

    without_fit!();
    type Outputs = CorrelationOutputs;

    fn plan(options: &Planned<Self>, _: &mut Plan) -> Result<(), Problem> {
        if options.series.len() < 2 && options.with.is_none() {
            return Err(
                Problem::new(Code::InvalidValue, "there is no pair to correlate")
                    .help("list two series, or give `with`")
                    .at(Self::KEYS.series),
            );
        }
        Ok(())
    }

    fn apply(&self, (): &(), context: &mut Context) -> Result<CorrelationOutputs, Problem> {
        let firsts = self.series.len();
        let all: Vec<&Labelled> = self
            .series
            .iter()
            .chain(self.with.iter().flat_map(|with| with.iter()))
            .collect();
        let partners = |first: usize| {
            if self.with.is_some() {
                firsts..all.len()
            } else {
                first + 1..firsts
            }
        };
        let spans: Vec<Option<PeriodRange>> = match &self.periods {
            Some(periods) => periods.iter().copied().map(Some).collect(),
            None => vec![self.scope.sample_range()],
        };
        let pairs: usize = (0..firsts).map(|first| partners(first).len()).sum();
        if context.tables_are_read {
            let entities = all
                .iter()
                .map(|listed| self.scope.entities_of(&[&listed.series]).len())
                .min()
                .unwrap_or(0);
            let needed = pairs * entities * spans.len() * size_of::<CompactPair>();
            let what = format!("correlating {}", count(pairs, "pair"));
            memory::check(
                needed as u64,
                &what,
                "name the few that matter under `with`",
            )
            .map_err(|problem| problem.at(Self::KEYS.series))?;
        }
        let sides: Vec<Side> = all
            .par_iter()
            .map(|Labelled { label, series }| {
                Side::new(label, series, self.scope.sample(series.frequency()), &spans)
            })
            .collect();
        let task = context.task("pairs", pairs);
        let pairs_of = |first: usize| {
            let mut pairs = Vec::with_capacity(partners(first).len());
            let mut troubles = Troubles::default();
            for second in partners(first) {
                let both = [&sides[first], &sides[second]];
                for entity in self.scope.entities_of(&both.map(|side| side.series)) {
                    pairs.extend((0..spans.len()).map(|span| CompactPair {
                        sides: [first as u32, second as u32],
                        span: span as u32,
                        entity: entity.clone(),
                        figures: correlate(both, &entity, span, &mut troubles),
                    }));
                }
            }
            task.advance(partners(first).len() as u64);
            (pairs, troubles)
        };
        let (groups, noticed): (Vec<_>, Vec<Troubles>) = (0..firsts)
            .into_par_iter()
            .map(pairs_of)
            .panic_fuse()
            .unzip();
        let mut troubles = Troubles::default();
        noticed.into_iter().for_each(|own| troubles.extend(own));
        troubles.tell(&mut context.notices);
        let labels = all.iter().map(|listed| listed.label.clone()).collect();
        Ok(CorrelationOutputs {
            correlations: table(groups, labels, spans),
        })
    }

    fn show(&self, _: &CorrelationOutputs, view: &View) -> Presentation {
        let listing = view
            .listing(CorrelationOutputs::KEYS.correlations, "")
            .note(say!("correlation-p-values-assume"));
        Presentation::new(say!("correlations"), None, vec![listing.into()])
    }
}
