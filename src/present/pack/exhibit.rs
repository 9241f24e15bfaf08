//! What charts, heatmaps and tables have in common: their series, entities, titles and sources. And heatmaps.

use indexmap::IndexSet;

use super::Filler;
use crate::base::words::{all_of, code, some_of};
use crate::base::{Code, Text, ToText, say, text};
use crate::engine::graph::{NodeId, Op};
use crate::engine::pack::{Exhibit, HeatmapPlan, Shown};
use crate::library::Label;
use crate::panel::{Entity, Series, Table, Track};
use crate::report::{Block, Chart, Figure, Format, Heatmap, Scale, literal};
use crate::spec::Diagnostic;

/// A series with its label.
pub struct Named {
    pub label: Label,
    /// In the periods that are shown.
    pub series: Series,
    /// In all periods.
    pub whole: Series,
    /// The name of the series, of which this may be one combination of `keys`.
    pub subject: Text,
    pub keys: Option<Entity>,
}

/// The series that they are, or are parts of.
pub fn subject_of<'a>(all: impl IntoIterator<Item = &'a Named>) -> Text {
    let mut subjects: Vec<&Named> = all.into_iter().collect();
    subjects.dedup_by(|one, other| one.keys.is_some() && one.subject == other.subject);
    some_of(subjects.iter().map(|named| &named.subject))
}

/// What stands above and below an exhibit.
pub struct Caption {
    pub title: Text,
    pub unit: Text,
    pub note: Text,
    pub tables: Vec<String>,
}

impl Caption {
    pub fn figure(self, charts: impl IntoIterator<Item = impl Into<Chart>>) -> Figure {
        Figure {
            note: self.note,
            sources: self.tables,
            ..Figure::new(self.title, self.unit, charts)
        }
    }
}

pub fn capitalised(text: &Text) -> Text {
    text.changed(|words, _| crate::base::words::capitalised(&words))
}

/// Each unit once.
pub fn units(all: &[Named]) -> Text {
    let distinct: IndexSet<&Text> = all
        .iter()
        .map(|named| &named.label.unit)
        .filter(|unit| !unit.is_empty())
        .collect();
    Text::joined(distinct, "; ")
}

/// Of an axis or a scale that they share.
pub fn shared_format(all: &[Named]) -> Format {
    match all.first() {
        Some(first)
            if all
                .iter()
                .all(|named| named.label.is_percent == first.label.is_percent) =>
        {
            first.label.format()
        }
        _ => Format::General,
    }
}

fn with_full_stop(sentence: &Text) -> Text {
    if sentence.is_empty() || sentence.ends_with(['.', '!', '?']) {
        sentence.text()
    } else {
        text![sentence, "."]
    }
}

impl Filler<'_> {
    /// Those that no screen has dropped.
    pub(super) fn named<'s>(
        &self,
        shown: impl IntoIterator<Item = &'s Shown>,
        exhibit: &Exhibit,
    ) -> Vec<Named> {
        let values = &self.outcome.values;
        let named = |item: &Shown| {
            let whole = values.get(item.value).series().filter(|_| {
                item.guards
                    .iter()
                    .all(|guard| values.get(*guard).number() == 1.0)
            })?;
            let label = self
                .program
                .label(&item.label, item.value)
                .unwrap_or_else(|| Label::named(code(item.label.replace('`', ""))));
            Some(Named {
                subject: label.name.clone(),
                label,
                series: whole.within(exhibit.periods.at(whole.frequency())),
                whole: whole.clone(),
                keys: None,
            })
        };
        shown.into_iter().filter_map(named).collect()
    }

    /// With a series that has keys as one for each combination of their values: a line, a stack, a row or a column.
    pub(super) fn by_keys(&self, all: Vec<Named>) -> Vec<Named> {
        let is_alone = all.len() == 1;
        let parts = |named: Named| {
            if named.whole.keys().is_empty() {
                return vec![named];
            }
            let part = |(keys, whole): (Entity, Series)| {
                let name = self.program.outline.style.name(&keys);
                let label = named.label.clone();
                Named {
                    label: if is_alone {
                        Label { name, ..label }
                    } else {
                        label.qualified(name)
                    },
                    series: Series::new(
                        whole.frequency(),
                        whole.entities().map(|entity| {
                            (
                                entity.clone(),
                                named.series.track(&keys.named_as(entity)).clone(),
                            )
                        }),
                    ),
                    whole,
                    subject: named.subject.clone(),
                    keys: Some(keys),
                }
            };
            named.whole.by_keys().into_iter().map(part).collect()
        };
        all.into_iter().flat_map(parts).collect()
    }

    /// Those that are listed, else all that have values. The blank one if the series have none.
    pub(super) fn entities<'s>(
        &self,
        exhibit: &Exhibit,
        series: impl IntoIterator<Item = &'s Series>,
    ) -> Vec<Entity> {
        let mut series: Vec<&Series> = series.into_iter().collect();
        let most_keys = series
            .iter()
            .map(|series| series.keys().len())
            .max()
            .unwrap_or(0);
        series.retain(|series| series.keys().len() == most_keys);
        if let Some(listed) = &exhibit.entities {
            let of_listed: Vec<Series> = series
                .iter()
                .filter(|_| most_keys > 0)
                .map(|series| series.restricted(listed))
                .collect();
            return if most_keys == 0 {
                listed.clone()
            } else {
                Series::entities_of(&of_listed)
            };
        }
        let tracks = series
            .into_iter()
            .flat_map(Series::tracks)
            .filter(|(entity, track)| !entity.is_any() && !track.is_empty());
        let present: IndexSet<&Entity> = tracks.map(|(entity, _)| entity).collect();
        if present.is_empty() {
            vec![Entity::any()]
        } else {
            self.program.outline.style.ordered(present)
        }
    }

    /// An exhibit without any value is an error, as a blank in a sentence is.
    pub(super) fn require(&mut self, has_values: bool, exhibit: &Exhibit) {
        if !has_values {
            let error = Diagnostic::error(
                Code::InsufficientData,
                "there is no value to show here, so the page cannot be written",
            );
            self.errors.push(
                error
                    .at(exhibit.span)
                    .help("check `periods` and `entities` against the data"),
            );
        }
    }

    /// `Source: …`, with every source behind these nodes.
    pub(super) fn sources(&self, nodes: &[NodeId]) -> Text {
        let graph = &self.program.graph;
        let own = graph.behind(nodes.iter().copied());
        // A scenario's file is behind its shocked world alone.
        let shocked = own
            .iter()
            .flat_map(|id| graph[*id].what_if.variants.iter().flatten().flatten());
        let behind = graph.behind(own.iter().chain(shocked).copied());
        let read = behind
            .iter()
            .map(|id| &graph[*id])
            .filter(|node| matches!(node.op, Op::Data { .. }));
        let name = |source: &str| {
            let options = &self.program.readings.get(source)?.options;
            let about = options.about.as_ref().map(|about| {
                about
                    .split(". ")
                    .next()
                    .unwrap_or_default()
                    .trim_end_matches('.')
                    .to_owned()
            });
            self.program
                .outline
                .sources
                .get(source)
                .cloned()
                .or_else(|| {
                    Some(literal(
                        &about.or(options.file_name().map(|name| name.to_string()))?,
                    ))
                })
        };
        let names: Vec<String> = read
            .filter_map(|node| name(&node.origin.owner))
            .collect::<IndexSet<_>>()
            .into_iter()
            .collect();
        match names.len() {
            0 => Text::new(),
            1 => say!("pack-source-names", names = names[0]),
            _ => say!("pack-sources-names", names = names.join("; ")),
        }
    }

    /// For the charts and tables of a model's own section.
    pub(super) fn name_sources(&self, blocks: &mut [Block], model: NodeId) {
        let sources = self.sources(&[model]);
        let add = |note: &mut Text| *note = text![with_full_stop(note), " ", sources].trimmed();
        for block in blocks {
            match block {
                Block::Figure(figure) => add(&mut figure.note),
                Block::Table(listing) => add(&mut listing.note),
                other => self.name_sources(other.inner_mut(), model),
            }
        }
    }

    /// `subject` and `unit` are for an exhibit that gives none of its own. A `remark` follows its note.
    pub(super) fn caption(
        &mut self,
        exhibit: &Exhibit,
        subject: Text,
        unit: Text,
        remark: impl ToText,
    ) -> Caption {
        let [title, own_unit, note, source] = [
            &exhibit.title,
            &exhibit.unit,
            &exhibit.note,
            &exhibit.source,
        ]
        .map(|template| Some(self.line(template.as_ref()?)));
        let whose = match exhibit.entities.as_deref() {
            Some([only]) => say!("pack-whose", entity = self.program.outline.style.name(only)),
            _ => Text::new(),
        };
        let is_hypothetical = exhibit
            .nodes
            .iter()
            .any(|node| self.program.graph.knowledge(*node).is_hypothetical);
        let sentences = [
            note.unwrap_or_default(),
            remark.text(),
            Text::joined(
                self.caveats(&exhibit.nodes, exhibit.entities.as_deref()),
                " ",
            ),
            if is_hypothetical {
                say!("pack-values-under-scenario")
            } else {
                Text::new()
            }
            .to_owned(),
            source.map_or_else(
                || self.sources(&exhibit.nodes),
                |source| say!("pack-source-source", source),
            ),
        ];
        let tables = exhibit
            .series
            .iter()
            .map(|item| Table::stem(&item.label))
            .filter(|name| self.outcome.tables.contains_key(name));
        Caption {
            title: title.unwrap_or(subject + &whose),
            unit: own_unit.unwrap_or_else(|| capitalised(&unit)),
            note: Text::joined(
                sentences
                    .iter()
                    .filter(|sentence| !sentence.is_empty())
                    .map(with_full_stop),
                " ",
            ),
            tables: Vec::from_iter(tables.collect::<IndexSet<String>>()),
        }
    }

    /// A remark that names the listed entities for which nothing is drawn.
    pub(super) fn absent(&self, entities: &[Entity], is_drawn: impl Fn(&Entity) -> bool) -> Text {
        let absent = all_of(
            entities
                .iter()
                .filter(|entity| !is_drawn(entity))
                .map(|entity| self.program.outline.style.name(entity)),
        );
        if absent.is_empty() {
            absent
        } else {
            say!("pack-no-values", absent)
        }
    }

    pub(super) fn heatmap(&mut self, plan: &HeatmapPlan) -> Figure {
        let HeatmapPlan { exhibit, scale, .. } = plan;
        let thresholds = self.thresholds(&plan.thresholds);
        let mut all = self.by_keys(self.named(&exhibit.series, exhibit));
        let entities = self.entities(exhibit, all.iter().map(|named| &named.series));
        let subject = subject_of(&all);
        let shared_words = strip_shared_words(&mut all);
        let style = &self.program.outline.style;
        let unmarked = Track::default();
        let mut rows = Vec::new();
        for entity in &entities {
            for named in &all {
                let name = match (entities.len(), all.len()) {
                    (1, _) => named.label.name.clone(),
                    (_, 1) => style.name(entity),
                    _ => text![style.name(entity), ": ", named.label.name],
                };
                rows.push((name, named.series.track(entity), &unmarked));
            }
        }
        let values = || {
            rows.iter()
                .flat_map(|(_, track, _)| track.values())
                .copied()
        };
        let least = values().fold(f64::INFINITY, f64::min);
        let greatest = values().fold(f64::NEG_INFINITY, f64::max);
        let is_rank =
            all.iter().all(|named| named.label.is_percent) && greatest > 0.5 && greatest <= 1.0;
        let (calm, alarming) = scale.unwrap_or(if is_rank {
            (0.0, 1.0)
        } else {
            (
                least,
                if greatest > least {
                    greatest
                } else {
                    least + 1.0
                },
            )
        });
        self.require(least.is_finite(), exhibit);

        let frequency = all.first().map(|named| named.series.frequency());
        let map = frequency.filter(|_| least.is_finite()).map(|frequency| {
            Heatmap::over_time(
                frequency,
                rows.clone(),
                thresholds.map_or(
                    Scale::Between(calm, alarming, shared_format(&all)),
                    |steps| Scale::Steps(steps, shared_format(&all)),
                ),
                "",
            )
        });
        let first = rows
            .iter()
            .filter_map(|(_, track, _)| track.periods().first())
            .min();
        let is_cut =
            first
                .zip(frequency)
                .zip(map.as_ref())
                .is_some_and(|((first, frequency), map)| {
                    map.columns[0] != frequency.period(*first).to_string()
                });
        let remark = if is_cut {
            say!("pack-earlier-periods-do")
        } else {
            say!("pack-white-no-value")
        };
        let has_holes = map
            .iter()
            .flat_map(|map| map.values.iter().flatten())
            .any(|value| value.is_nan());
        let unit = Text::joined(
            [shared_words, units(&all)]
                .iter()
                .filter(|words| !words.is_empty()),
            ", ",
        );
        self.caption(
            exhibit,
            subject,
            unit,
            if has_holes || is_cut {
                remark
            } else {
                Text::new()
            },
        )
        .figure(map)
    }
}

/// Takes off the words that end every label, such as `percentile`, and returns them.
fn strip_shared_words(all: &mut [Named]) -> Text {
    let ending = |named: &Named| {
        let name = &named.label.name;
        name.contains(", ").then(|| {
            name.changed(|words, _| words.rsplit(", ").next().unwrap_or_default().to_owned())
        })
    };
    let Some(shared) = all.first().and_then(ending).filter(|shared| {
        all.len() > 1
            && all
                .iter()
                .all(|named| ending(named).as_ref() == Some(shared))
    }) else {
        return Text::new();
    };
    for named in all {
        named.label.name = named.label.name.changed(|words, _| {
            words
                .rsplit_once(", ")
                .map_or(&*words, |(start, _)| start)
                .to_owned()
        });
    }
    shared
}
