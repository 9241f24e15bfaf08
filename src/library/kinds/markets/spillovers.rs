//! `spillovers`: how much of each market's surprises comes from the others.

use std::sync::Arc;

use super::FREQUENCY;
use super::panel::{Content, Members, Panel};
use super::ranking::Ranking;
use super::windows::{Window, Windows};
use crate::library::absence::Counted;
use crate::library::kinds::redundant;
use crate::library::prelude::*;
use crate::methods::markets::spillovers::Shares;

/// A table of more entities is drawn, and not written out.
const MOST_LISTED: usize = 8;
const GROWING: Text = say!("spillovers-responses-shocks-grow");
const SINGULAR: Text = say!("spillovers-var-singular-constant");

options! {
    /// The spillover table of a VAR with a constant, from its generalised variance decomposition. With a `window`,
    /// also its path through time.
    pub struct Spillovers {
        /// Volatilities or returns, by entity.
        series: Input,
        /// The number of lags in the VAR.
        #[within(Domain::whole(1, 100))]
        lags: usize = "4",
        /// The steps of the forecast whose errors are decomposed.
        #[within(Domain::whole(1, 1000))]
        horizon: usize = "10",
        /// The rows in a window, before lagging.
        #[within(Domain::periods_from(5))]
        window: Option<usize>,
        #[like(FREQUENCY)]
        frequency: Frequency,
    }
}

row! {
    pub struct Share {
        to: Entity,
        from: Entity,
        /// Of the variance of the forecast error of `to`.
        share: f64,
    }
}

outputs! {
    #[since("0.3.0")]
    pub struct RollingOutputs {
        /// With a `window`, as are the next three: the total in each.
        index: Series,
        /// The sum of the entity's shares in the others' variances.
        given: Series,
        /// The others' share in its own.
        received: Series,
        /// Given less received.
        net: Series,
    }
}

outputs! {
    #[since("0.3.0")]
    pub struct SpilloverOutputs {
        rolling: Option<RollingOutputs>,
        /// Over the rows of the sample that all entities have. The shares of each `to` sum to 1.
        shares: Rows<Share>,
        /// The mean share that comes from the others.
        total: f64,
        /// The same table, for the report.
        whole: Unlisted<Option<Whole>>,
    }
}

/// The table of the whole sample.
#[derive(Clone)]
pub struct Whole {
    entities: Vec<Entity>,
    span: PeriodRange,
    shares: Shares,
}

impl Whole {
    fn rows(&self) -> impl Iterator<Item = Share> {
        self.entities
            .iter()
            .zip(self.shares.table.rows())
            .flat_map(|(to, row)| {
                self.entities.iter().zip(row).map(|(from, share)| Share {
                    to: to.clone(),
                    from: from.clone(),
                    share: *share,
                })
            })
    }

    fn block(&self, view: &View) -> Block {
        let Self {
            entities,
            span,
            shares,
        } = self;
        let names: Vec<Text> = entities
            .iter()
            .map(|entity| view.style.name(entity))
            .collect();
        let title = say!(
            "spillovers-spillover-table",
            first = span.first,
            last = span.last
        );
        let note = say!("spillovers-row-splits-one");
        let source = view.table_name(SpilloverOutputs::KEYS.shares);
        if names.len() > MOST_LISTED {
            let others = shares.table.map_diagonal(|_, _| f64::NAN);
            let greatest = others.values().iter().copied().fold(0.0, f64::max);
            let map = Heatmap::square(
                names,
                others.rows().map(<[f64]>::to_vec).collect(),
                Scale::Rising(greatest, Format::Percent(0)),
            );
            return Figure::new(title, say!("spillovers-row-column"), [map])
                .note(note)
                .source(source)
                .into();
        }
        let row = |name: Text, values: Vec<f64>| -> Vec<Text> {
            [name]
                .into_iter()
                .chain(values.into_iter().map(|share| Format::Percent(1).of(share)))
                .collect()
        };
        let each = || 0..names.len();
        let of_entities = each().map(|i| {
            (
                row(
                    names[i].clone(),
                    [shares.table.row(i), &[shares.received(i)]].concat(),
                ),
                false,
            )
        });
        let given = row(
            say!("to-the-others"),
            each()
                .map(|j| shares.given(j))
                .chain([shares.total()])
                .collect(),
        );
        let headings = [say!("to")]
            .into_iter()
            .chain(names.iter().cloned())
            .chain([say!("from-the-others")]);
        Listing::new(title, 1, headings)
            .marked_rows(of_entities.chain([(given, true)]))
            .note(say!("spillovers-corner-total", note))
            .source(source)
            .into()
    }
}

impl Spillovers {
    /// On the rows that every entity has.
    fn whole(&self, context: &mut Context) -> Result<Whole, Text> {
        let series = self.scope.narrowed(&self.series);
        let (entities, tracks): (Vec<Entity>, Vec<&Track>) = series
            .tracks()
            .filter(|(_, track)| !track.is_empty())
            .map(|(entity, track)| (entity.clone(), track))
            .unzip();
        if entities.len() < 2 {
            return Err(say!("spillovers-fewer-two-entities"));
        }
        let all = series.periods();
        let common: Vec<i32> = all
            .iter()
            .copied()
            .filter(|period| tracks.iter().all(|track| track.get(*period).is_some()))
            .collect();
        let columns: Vec<Vec<f64>> = tracks.iter().map(|track| track.along(&common)).collect();
        let frequency = series.frequency();
        let rows = count(common.len(), frequency.unit());
        let shares = Shares::of(
            &columns.iter().map(Vec::as_slice).collect::<Vec<_>>(),
            self.lags,
            self.horizon,
        )
        .ok_or_else(|| {
            let names: Vec<Arc<str>> = entities
                .iter()
                .map(|entity| entity.as_str().into())
                .collect();
            let has_rows = common.len() > entities.len() * self.lags;
            let cause = has_rows
                .then(|| redundant::in_words(&names, columns.iter().map(Vec::as_slice), None))
                .flatten();
            let cause = cause.map_or(SINGULAR.to_owned(), |words| {
                say!("spillovers-var-singular-since", words)
            });
            say!(
                "spillovers-the-have-in",
                cause,
                entities = count(entities.len(), "entity"),
                rows
            )
        })?;
        let span = PeriodRange {
            first: frequency.period(common[0]),
            last: frequency.period(common[common.len() - 1]),
        };
        if shares.responses_grow {
            context
                .notices
                .warn(say!("spillovers-in-the-table", growing = GROWING));
        }
        if common.len() < all.len() {
            let short = entities
                .iter()
                .zip(&tracks)
                .filter(|(_, track)| track.len() < all.len());
            context.notices.note(say!(
                "spillovers-table-all-entities",
                rows,
                span,
                short = some_of(short.map(|(entity, _)| entity))
            ));
        }
        Ok(Whole {
            entities,
            span,
            shares,
        })
    }

    fn rolling(&self, length: usize, context: &mut Context) -> RollingOutputs {
        let panel = Panel::of(
            &self.series,
            &self.scope,
            Content::Values,
            &mut context.notices,
        );
        let rule = Windows::new(
            CountOrAuto::Count(length),
            self.series.frequency(),
            self.frequency,
        );
        let windows = panel.windows(rule, &self.scope);
        let measure = |_: &Window, members: &Members| {
            let shares = Shares::of(&members.columns, self.lags, self.horizon)?;
            let flows = members
                .positions
                .iter()
                .enumerate()
                .map(|(i, position)| (*position, shares.given(i), shares.received(i)));
            Some((
                shares.total(),
                shares.responses_grow,
                flows.collect::<Vec<_>>(),
            ))
        };
        let results = panel.measure_each(&windows, context, measure);

        let mut index = Track::default();
        let mut given = vec![Track::default(); panel.entities.len()];
        let mut received = given.clone();
        let mut troubles = Troubles::default();
        for (window, result) in windows
            .iter()
            .zip(results)
            .filter_map(|(window, result)| Some((window, result?)))
        {
            let Some((total, responses_grow, flows)) = result else {
                troubles.warn(
                    say!("spillovers-no-result-where", singular = SINGULAR),
                    &Entity::any(),
                    Some(window.period),
                );
                continue;
            };
            if length - self.lags < 3 * flows.len() * self.lags {
                let reason = say!("spillovers-index-too-high");
                troubles.warn(reason, &Entity::any(), Some(window.period));
            }
            if responses_grow {
                troubles.warn(GROWING, &Entity::any(), Some(window.period));
            }
            index.push(window.period.index, total);
            for (position, to_others, from_others) in flows {
                given[position].push(window.period.index, to_others);
                received[position].push(window.period.index, from_others);
            }
        }
        troubles.tell(&mut context.notices);
        let [given, received] = [given, received]
            .map(|tracks| Series::new(rule.frequency, panel.entities.iter().cloned().zip(tracks)));
        RollingOutputs {
            index: Series::without_entities(rule.frequency, index),
            net: given.zip(&received, |given, received| given - received),
            given,
            received,
        }
    }
}

impl Model for Spillovers {
    const NAME: &str = "spillovers";
    const METHOD: Method = Method {
        formula: "share(i, j) ∝ Σ(h) (A(h) Σ)(i, j)² / Σ(j, j); total = the mean over i of 1 − share(i, i)",
        source: "Diebold and Yilmaz (2012)",
    };
    const BASIS: Basis = Basis::InSample;

    /// `None` where only the windows have results.
    type Fit = Option<Whole>;
    type Outputs = SpilloverOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        plan.needs_entities(Self::KEYS.series)?;
        plan.shape.frequency = plan.shape.frequency.max(options.frequency);
        if options.window.is_some() {
            plan.add_series(
                RollingOutputs::KEYS.index,
                Shape::without_entities(plan.shape.frequency),
            );
        } else {
            plan.omit_all::<RollingOutputs>();
        }
        Ok(())
    }

    fn fit(&self, context: &mut Context) -> Result<Option<Whole>, Problem> {
        let size = self.scope.entities().len() as u64;
        let columns = size * (self.lags as u64 + 1);
        let rows = self.series.periods().len() as u64;
        // A VAR with more coefficients than rows is refused before it takes any room.
        let numbers = if size * (self.lags as u64) < rows {
            columns * (2 * rows + 3 * columns) + size * size * self.horizon as u64
        } else {
            0
        };
        memory::check(
            8 * numbers,
            "the VAR",
            "give fewer `entities` or `lags`, or a shorter `horizon`",
        )?;
        match self.whole(context) {
            Ok(whole) => Ok(Some(whole)),
            Err(why) if self.window.is_some() => {
                context.notices.warn(say!("spillovers-no-table-whole", why));
                Ok(None)
            }
            Err(why) => Err(Problem::new(Code::InsufficientData, why)
                .help("give fewer `entities` or `lags`, or a longer `sample`")
                .at(Self::KEYS.series)),
        }
    }

    fn apply(
        &self,
        whole: &Option<Whole>,
        context: &mut Context,
    ) -> Result<SpilloverOutputs, Problem> {
        let mut troubles = Troubles::default();
        let series = self.scope.narrowed(&self.series);
        for (entity, track) in series.tracks() {
            Timeline::of(entity, &series).check_padding(
                code(&self.series.text),
                track.values(),
                &mut troubles,
            );
        }
        troubles.tell(&mut context.notices);
        Ok(SpilloverOutputs {
            rolling: self.window.map(|length| self.rolling(length, context)),
            shares: whole.iter().flat_map(Whole::rows).collect(),
            total: whole
                .as_ref()
                .map_or(f64::NAN, |whole| whole.shares.total()),
            whole: Unlisted(whole.clone()),
        })
    }

    fn counted(outputs: &SpilloverOutputs) -> Counted {
        match (&outputs.rolling, &*outputs.whole) {
            (Some(rolling), _) => Counted::In(rolling.net.clone()),
            (None, Some(Whole { entities, span, .. })) => {
                let at_the_end =
                    |entity: &Entity| (entity.clone(), Track::from_iter([(span.last.index, 1.0)]));
                Counted::In(Series::new(
                    span.frequency(),
                    entities.iter().map(at_the_end),
                ))
            }
            (None, None) => Counted::Nobody,
        }
    }

    fn show(&self, outputs: &SpilloverOutputs, view: &View) -> Presentation {
        let percent = Format::Percent(1);
        let mut sentences = Vec::new();
        let mut blocks = vec![Block::Text(say!(
            "spillovers-spillover-share-variance",
            steps = count(self.horizon, "step")
        ))];
        if let Some(whole) = &*outputs.whole {
            sentences.push(say!(
                "spillovers-variance-came-others",
                first = whole.span.first,
                last = whole.span.last,
                share = percent.of(outputs.total)
            ));
            blocks.push(whole.block(view));
        }
        if let Some(rolling) = &outputs.rolling {
            let keys = RollingOutputs::KEYS;
            sentences.extend(rolling.index.latest().map(|(now, index)| {
                say!(
                    "spillovers-spillover-index",
                    now,
                    index = percent.of(index[0].1)
                )
            }));
            let plots =
                view.style
                    .panels(&[(say!("index"), &rolling.index)], Format::Percent(0), true);
            blocks.push(
                Figure::new(
                    say!("the-spillover-index"),
                    say!("spillovers-share-variance-comes"),
                    plots,
                )
                .source(view.table_name(keys.index))
                .into(),
            );
            let ranking = Ranking {
                name: say!("net-spillover"),
                unit: say!("given-less-received"),
                format: percent,
                series: &rolling.net,
                output: keys.net,
            };
            blocks.extend(ranking.blocks(view));
        }
        Presentation::new(
            say!("spillovers"),
            (!sentences.is_empty()).then(|| Finding::new(Text::joined(sentences, " "))),
            blocks,
        )
    }
}
