//! A chart on a page.

use super::Filler;
use super::exhibit::{Named, shared_format, subject_of, units};
use crate::base::words::code;
use crate::base::{Text, ToText, say};
use crate::engine::pack::{ChartPlan, ChartType, Shown};
use crate::math::moments::{quantile, sorted};
use crate::methods::cross_section::across;
use crate::panel::{Entity, Frequency, Period, Series, Track};
use crate::report::{
    Band, Bar, Bars, Chart, Colour, Figure, Format, Line, MOST_CHARTS, Plot, Reword, Stack, Stroke,
};

/// More entities of one series get a panel each.
const MOST_LINES: usize = 6;

/// A chart's series.
struct Parts {
    left: Vec<Named>,
    right: Vec<Named>,
    fan: Vec<Named>,
}

fn band_between(name: Text, lower: &Track, upper: &Track) -> Band {
    let point = |(period, low): (i32, f64)| Some((f64::from(period), low, upper.get(period)?));
    Band {
        name,
        points: lower.cells().filter_map(point).collect(),
    }
}

fn of_entities(series: &Series, entities: &[Entity]) -> Series {
    Series::new(
        series.frequency(),
        entities
            .iter()
            .map(|entity| (entity.clone(), series.track(entity).clone())),
    )
}

/// The range between two quantiles of all the entities, whichever are drawn.
fn spread(series: &Series, (low, high): (f64, f64)) -> Band {
    let [lower, upper] = [low, high].map(|level| {
        across(series, None, |values, _| {
            quantile(&sorted(values.to_vec()), level)
        })
    });
    let [low, high] = [low, high].map(|level| Format::General.of(100.0 * level));
    band_between(say!("pack-all-percentiles", low, high), &lower, &upper)
}

/// A period in which a part is missing has no stack, since the others would pass for the whole.
/// Among `are_keys`, an entity need not have every value.
fn stacks(tracks: &[(Text, &Track)], are_stacked: bool, are_keys: bool) -> Vec<Stack> {
    let mut periods = Track::periods_of(tracks.iter().map(|(_, track)| *track));
    periods.retain(|period| {
        !are_stacked
            || tracks
                .iter()
                .all(|(_, track)| track.get(*period).is_some() || (are_keys && track.is_empty()))
    });
    let stack = |(position, (name, track)): (usize, &(Text, &Track))| Stack {
        name: name.clone(),
        colour: Colour::of_bars(position),
        values: periods
            .iter()
            .map(|period| (f64::from(*period), track.get(*period).unwrap_or(0.0)))
            .collect(),
    };
    tracks.iter().enumerate().map(stack).collect()
}

/// Each stretch in which `marks` is 1, in periods of the chart.
fn stretches(marks: &Series, entity: &Entity, frequency: Frequency) -> Vec<(i32, i32)> {
    let own = marks.frequency();
    let (_, stretches) = Plot::default().shaded("", marks.track(entity)).shading;
    let converted = |(first, last): (i32, i32)| {
        (
            frequency.containing(own.period(first).first_day()).index,
            frequency.containing(own.period(last).last_day()).index,
        )
    };
    stretches.into_iter().map(converted).collect()
}

impl Filler<'_> {
    /// Reference lines, shades and events, over what the plot has drawn.
    fn decorated(
        &self,
        mut plot: Plot,
        plan: &ChartPlan,
        levels: &[f64],
        entities: &[Entity],
    ) -> Plot {
        let Some((first, last)) = plot.x_extent() else {
            return plot;
        };
        for ((name, _), level) in plan.references.iter().zip(levels) {
            plot.lines.push(
                Line::new(name, Colour::Grey, [(first, *level), (last, *level)])
                    .stroke(Stroke::Dashed),
            );
        }
        let Some(frequency) = plot.time else {
            return plot;
        };
        if let Some(marks) = self.named(&plan.shade, &plan.exhibit).first() {
            let whose = if let [only] = entities {
                only.clone()
            } else {
                Entity::any()
            };
            let mut shaded = stretches(&marks.whole, &whose, frequency);
            shaded.retain(|(from, to)| f64::from(*to) >= first && f64::from(*from) <= last);
            plot.shading = (marks.label.name.clone(), shaded);
        }
        Plot {
            events: self.program.outline.style.events.clone(),
            ..plot
        }
    }

    /// For one entity, or for several of one series.
    fn over_time(
        &self,
        plan: &ChartPlan,
        parts: &Parts,
        entities: &[Entity],
        frequency: Frequency,
    ) -> Plot {
        let style = &self.program.outline.style;
        let is_by_entity = entities.len() != 1 || plan.band.is_some();
        let mut tracks: Vec<(Text, &Track)> = Vec::new();
        for named in &parts.left {
            let name = |entity: &Entity| {
                if is_by_entity {
                    style.name(entity)
                } else {
                    named.label.name.clone()
                }
            };
            tracks.extend(
                entities
                    .iter()
                    .map(|entity| (name(entity), named.series.track(entity))),
            );
        }
        let mut plot = Plot::over_time(
            "",
            frequency,
            shared_format(if parts.left.is_empty() {
                &parts.fan
            } else {
                &parts.left
            }),
            Vec::new(),
        );
        if plan.kind == ChartType::Lines {
            let line = |(position, (name, track)): (usize, &(Text, &Track))| {
                Line::of_track(name, Colour::nth(position), track, frequency)
            };
            plot.lines = tracks.iter().enumerate().map(line).collect();
        } else {
            plot.stacks = stacks(
                &tracks,
                plan.kind == ChartType::Stacked,
                parts.left.iter().all(|named| named.keys.is_some()),
            );
            plot.side_by_side = plan.kind == ChartType::Bars;
        }
        if let Some((levels, named)) = plan.band.zip(parts.left.first()) {
            plot.bands.push(spread(&named.series, levels));
            if entities.is_empty() {
                let median = across(&named.series, None, |values, _| {
                    quantile(&sorted(values.to_vec()), 0.5)
                });
                plot.lines.push(Line::of_track(
                    say!("median"),
                    Colour::Blue,
                    &median,
                    frequency,
                ));
            }
        }
        if let [entity] = entities {
            for ends in parts.fan.chunks_exact(2) {
                let name = say!(
                    "pack-range",
                    low = ends[0].label.name,
                    high = ends[1].label.name
                );
                plot.bands.push(band_between(
                    name,
                    ends[0].series.track(entity),
                    ends[1].series.track(entity),
                ));
            }
            for (position, named) in parts.right.iter().enumerate() {
                let colour = if plot.stacks.is_empty() {
                    Colour::nth(plot.lines.len() + position)
                } else {
                    [Colour::Black, Colour::Purple][position % 2]
                };
                plot.right.push(Line::of_track(
                    say!("pack-right-axis", label = named.label.name),
                    colour,
                    named.series.track(entity),
                    frequency,
                ));
            }
            plot.right_format = shared_format(&parts.right);
        }
        plot
    }

    /// One plot with its entity's name left to the caption, or a titled one for each, over one span of time.
    fn panels(&self, entities: &[Entity], plot: impl Fn(&Entity) -> Plot) -> Vec<Plot> {
        let titled = |entity: &Entity| {
            let title = if entities.len() > 1 {
                self.program.outline.style.name(entity)
            } else {
                Text::new()
            };
            Plot {
                title,
                ..plot(entity)
            }
        };
        let mut plots: Vec<Plot> = entities.iter().take(MOST_CHARTS).map(titled).collect();
        Plot::align(&mut plots, false);
        // A page only counts the others.
        plots.resize_with(entities.len(), Plot::default);
        plots
    }

    fn through_time(&mut self, plan: &ChartPlan, levels: &[f64]) -> Figure {
        let exhibit = &plan.exhibit;
        let [left, right, fan] =
            [&exhibit.series, &plan.right, &plan.fan].map(|shown| self.named(shown, exhibit));
        // A band and a fan go around whole tracks.
        let left = if plan.band.is_none()
            && fan.is_empty()
            && right.iter().all(|named| named.whole.keys().is_empty())
        {
            self.by_keys(left)
        } else {
            left
        };
        let parts = Parts { left, right, fan };
        let all = || parts.left.iter().chain(&parts.right).chain(&parts.fan);
        let entities = match (&exhibit.entities, plan.band) {
            (None, Some(_)) => Vec::new(),
            _ => self.entities(exhibit, all().map(|named| &named.series)),
        };
        let is_one_plot = entities.len() <= MOST_LINES
            && all().count() == 1
            && (plan.shade.is_none() || entities.len() < 2);
        let plots = match all().next().map(|named| named.series.frequency()) {
            None => Vec::new(),
            Some(frequency) => {
                let plot = |entities: &[Entity]| {
                    self.decorated(
                        self.over_time(plan, &parts, entities, frequency),
                        plan,
                        levels,
                        entities,
                    )
                };
                if is_one_plot || entities.is_empty() {
                    vec![plot(&entities)]
                } else {
                    self.panels(&entities, |entity| plot(std::slice::from_ref(entity)))
                }
            }
        };
        self.require(plots.iter().any(|plot| plot.x_extent().is_some()), exhibit);

        let unit = match (
            units(if parts.left.is_empty() {
                &parts.fan
            } else {
                &parts.left
            }),
            units(&parts.right),
        ) {
            (left, right) if right.is_empty() => left,
            (left, right) if left.is_empty() => say!("pack-unit-right", right),
            (left, right) => say!("pack-units-left-right", left, right),
        };
        let subject = subject_of(
            parts
                .left
                .iter()
                .chain(&parts.right)
                .chain(parts.fan.iter().filter(|_| parts.left.is_empty())),
        );
        let remark = self.absent(&entities, |entity| {
            all().any(|named| !named.series.track(entity).is_empty())
        });
        self.caption(exhibit, subject, unit, &remark).figure(plots)
    }

    fn contributions(&mut self, plan: &ChartPlan, model: &Shown, levels: &[f64]) -> Figure {
        let exhibit = &plan.exhibit;
        let outputs = self.outcome.values.get(model.value).outputs();
        let found = outputs
            .and_then(|outputs| outputs.contributions.clone())
            .unwrap_or_default();
        let first = found.terms.first().map(|(_, series)| series);
        let entities = self.entities(exhibit, first);
        let range = first
            .filter(|_| exhibit.periods.are_given())
            .map(|series| exhibit.periods.at(series.frequency()));
        let plots = self.panels(&entities, |entity| {
            let plot = found
                .plot(entity, range.clone(), &self.program.outline.style)
                .unwrap_or_default();
            self.decorated(plot, plan, levels, std::slice::from_ref(entity))
        });
        self.require(plots.iter().any(|plot| plot.x_extent().is_some()), exhibit);
        let name = self
            .program
            .label(&model.label, model.value)
            .map_or(code(&model.label).into(), |label| label.name);
        let remark = self.absent(&entities, |entity| {
            first.is_some_and(|series| !series.track(entity).is_empty())
        });
        let mut figure = self
            .caption(
                exhibit,
                say!("pack-and-its-contributions", name),
                found.unit.meaning().text(),
                &remark,
            )
            .figure(plots);
        figure.reword(&|text| self.vocabulary.apply(text));
        figure
    }

    /// A dot for each entity in the latest period, or for one entity a dot for each period.
    fn scatter(&mut self, plan: &ChartPlan, levels: &[f64]) -> Figure {
        let exhibit = &plan.exhibit;
        let both = self.named(exhibit.series.iter().chain(&plan.against), exhibit);
        let [y, x] = &both[..] else {
            self.require(false, exhibit);
            return Figure::new("", "", Vec::<Plot>::new());
        };
        let entities = self.entities(exhibit, [&y.series, &x.series]);
        // What holds in every period goes with any.
        let dated = |own: &Named, other: &Named| {
            of_entities(
                if own.series.frequency().is_timeless() {
                    &other.series
                } else {
                    &own.series
                },
                &entities,
            )
        };
        let shared = dated(y, x).zip(&dated(x, y), |y, _| y);
        let now = entities
            .iter()
            .filter_map(|entity| shared.track(entity).periods().last())
            .max()
            .copied();
        let when = now.map_or(Text::new(), |now| shared.frequency().period(now).text());
        let point = |entity: &Entity, period: i32| {
            let value = |series: &Series| {
                series
                    .track(entity)
                    .get(if series.frequency().is_timeless() {
                        Period::EVERY.index
                    } else {
                        period
                    })
            };
            value(&x.series).zip(value(&y.series))
        };
        let latest = |entity: &Entity| point(entity, now?);
        let mut plot = Plot {
            x_label: x.label.name.clone(),
            y_label: y.label.name.clone(),
            x_format: x.label.format(),
            y_format: y.label.format(),
            ..Plot::default()
        };
        let mut remark = Text::new();
        if let [only] = &entities[..] {
            let earlier = shared
                .track(only)
                .periods()
                .iter()
                .filter_map(|period| point(only, *period));
            plot.lines
                .push(Line::new(say!("earlier-title"), Colour::Sky, earlier).stroke(Stroke::Dots));
            plot.lines
                .push(Line::new(when, Colour::Black, latest(only)).stroke(Stroke::Dots));
        } else {
            plot.names = entities
                .iter()
                .filter_map(|entity| {
                    Some((latest(entity)?, self.program.outline.style.name(entity)))
                })
                .collect();
            plot.lines.push(
                Line::new("", Colour::Blue, plot.names.iter().map(|(point, _)| *point))
                    .stroke(Stroke::Dots),
            );
            let absent = self.absent(&entities, |entity| latest(entity).is_some());
            remark = if when.is_empty() {
                absent
            } else {
                say!("pack-in-when-absent", when, absent)
            };
        }
        self.require(now.is_some(), exhibit);
        let plot = self.decorated(plot, plan, levels, &entities);
        self.caption(
            exhibit,
            say!("pack-against", y = y.label.name, x = x.label.name),
            units(&both),
            remark.trimmed(),
        )
        .figure([plot])
    }

    /// The entities in the latest period, the highest first.
    fn ranking(&mut self, plan: &ChartPlan) -> Figure {
        let exhibit = &plan.exhibit;
        let all = self.named(&exhibit.series, exhibit);
        let entities = self.entities(exhibit, all.iter().map(|named| &named.series));
        let Some((named, (now, latest))) = all
            .first()
            .and_then(|named| Some((named, of_entities(&named.series, &entities).latest()?)))
        else {
            self.require(false, exhibit);
            return Figure::new("", "", Vec::<Bars>::new());
        };
        let style = &self.program.outline.style;
        let bar = |(entity, value): &(Entity, f64)| Bar {
            label: style.name(entity),
            value: *value,
            colour: if style.focus.contains(entity) {
                Colour::Navy
            } else {
                Colour::Sky
            },
        };
        let format = super::table::column_format(
            latest.iter().map(|(_, value)| (&named.label, *value)),
        )(&named.label);
        let bars = Bars {
            bars: latest.iter().map(bar).collect(),
            format,
            legend: Vec::new(),
        };
        let absent = self.absent(&entities, |entity| {
            latest.iter().any(|(own, _)| own == entity)
        });
        let remark = if now == Period::EVERY {
            absent
        } else {
            say!("pack-in-now-absent", now, absent)
        };
        self.caption(
            exhibit,
            named.label.name.clone(),
            units(&all),
            remark.trimmed(),
        )
        .figure([bars])
    }

    pub(super) fn chart(&mut self, plan: &ChartPlan) -> Figure {
        let levels: Vec<f64> = plan
            .references
            .iter()
            .map(|(_, level)| self.number(level))
            .collect();
        let mut figure = match (&plan.contributions, plan.kind) {
            (Some(model), _) => self.contributions(plan, model, &levels),
            (None, ChartType::Scatter) => self.scatter(plan, &levels),
            (None, ChartType::Ranking) => self.ranking(plan),
            (None, ChartType::Waterfall) => self.waterfall(plan),
            (None, ChartType::Network) => self.network(plan),
            (None, ChartType::Lines | ChartType::Bars | ChartType::Stacked) => {
                self.through_time(plan, &levels)
            }
        };
        let mut is_cut = false;
        for chart in &mut figure.charts {
            chart.recolour(&plan.colours);
            if let (Chart::Plot(plot), Some((low, high))) = (chart, plan.limits) {
                plot.y_limits = plan.limits;
                is_cut |= plot.points().any(|(_, y)| y < low || y > high);
            }
        }
        if is_cut {
            figure.note = (say!("pack-beyond-limits") + &figure.note).trimmed();
        }
        figure
    }
}
