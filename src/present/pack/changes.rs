//! What has moved since an earlier run, and why, in a few lines.

use super::Filler;
use crate::base::words::{all_of, code, grouped, some_of};
use crate::base::{Text, VERSION, say, text};
use crate::engine::pack::ChangesPlan;
use crate::engine::{self, Headline};
use crate::library::Label;
use crate::panel::{Entity, Period};
use crate::report::{Block, Format};

/// One entity's latest value at each stage on the way from the earlier run to this one.
struct Move<'a> {
    entity: &'a Entity,
    stages: [Option<(Period, f64)>; 5],
}

impl Move<'_> {
    /// A value that has come or gone is the largest move.
    fn size(&self) -> f64 {
        match (self.stages[0], self.stages[4]) {
            (Some((_, old)), Some((_, new))) => (new - old).abs(),
            (None, None) => 0.0,
            _ => f64::INFINITY,
        }
    }

    /// The parts that add up to it, the largest first. One of under a tenth is not named.
    fn causes(&self, format: Format) -> Text {
        let Some(values) = self
            .stages
            .into_iter()
            .map(|stage| Some(stage?.1))
            .collect::<Option<Vec<f64>>>()
        else {
            return Text::new();
        };
        let names = [
            say!("changes-revised"),
            say!("changes-new-periods"),
            say!("changes-refitting"),
            say!("changes-options"),
        ];
        let mut parts: Vec<(Text, f64)> = names
            .into_iter()
            .zip(values.windows(2).map(|pair| pair[1] - pair[0]))
            .filter(|(_, part)| *part != 0.0)
            .collect();
        parts.sort_by(|a, b| b.1.abs().total_cmp(&a.1.abs()));
        let count = parts.len();
        let largest = parts.first().map_or(0.0, |(_, part)| part.abs());
        parts.retain(|(_, part)| part.abs() >= 0.1 * largest);
        let sized = |(name, part): &(Text, f64)| {
            text![name, " (", super::table::change(*part, format), ")"]
        };
        match &parts[..] {
            [] => Text::new(),
            [(only, _)] if count == 1 => say!("changes-because", causes = only),
            [(only, _)] => say!("changes-mostly", cause = only),
            _ => say!("changes-because", causes = all_of(parts.iter().map(sized))),
        }
    }
}

impl Filler<'_> {
    fn moves<'h>(&self, headline: &'h Headline, plan: &ChangesPlan) -> Vec<Move<'h>> {
        let entities: indexmap::IndexSet<&Entity> = headline.stages[4]
            .entities()
            .chain(headline.stages[0].entities())
            .collect();
        let latest = |entity: &'h Entity| Move {
            entity,
            stages: headline
                .stages
                .each_ref()
                .map(|series| super::table::latest(series, entity)),
        };
        let is_wanted = |entity: &&Entity| {
            plan.entity
                .as_ref()
                .is_none_or(|own| !entity.has_name() || entity.as_str() == own.as_str())
        };
        entities
            .into_iter()
            .filter(is_wanted)
            .map(latest)
            .filter(|own| own.size() > 0.0)
            .collect()
    }

    fn label_of(&self, headline: &Headline) -> Label {
        headline
            .label
            .clone()
            .unwrap_or_else(|| Label::named(code(&headline.name)))
    }

    fn signal_lines(&self, headline: &Headline, moves: &[Move]) -> Vec<Text> {
        let style = &self.program.outline.style;
        let name = self
            .program
            .label(&headline.entry, self.program.results[&headline.entry])
            .map_or(code(&headline.entry).into(), |label| label.name);
        let is_on = |stage: Option<(Period, f64)>| stage.is_some_and(|(_, value)| value == 1.0);
        let line = |now_on: bool| {
            let turned: Vec<&Move> = moves
                .iter()
                .filter(|own| is_on(own.stages[4]) == now_on && is_on(own.stages[0]) != now_on)
                .collect();
            let whose = match &turned[..] {
                [] => return None,
                [only] => style.whose(only.entity),
                _ => say!(
                    "absence-for-entities",
                    entities = some_of(turned.iter().map(|own| style.name_in_sentence(own.entity)))
                ),
            };
            Some(if now_on {
                say!("changes-signals-now", name, whose)
            } else {
                say!("changes-signals-no-more", name, whose)
            })
        };
        [true, false].into_iter().filter_map(line).collect()
    }

    /// Of the first entity of the `focus` that has moved, else of the one that has moved most.
    fn value_line(&self, headline: &Headline, moves: &[Move]) -> Option<Text> {
        let style = &self.program.outline.style;
        let own = moves.iter().min_by(|a, b| {
            style
                .rank(a.entity)
                .cmp(&style.rank(b.entity))
                .then(b.size().total_cmp(&a.size()))
        })?;
        let label = self.label_of(headline);
        let name = if label.unit.is_empty() {
            label.name.clone()
        } else {
            text![label.name, " (", label.unit, ")"]
        };
        let whose = style.whose(own.entity);
        let values =
            [own.stages[0], own.stages[4]].map(|stage| stage.map_or(f64::NAN, |(_, value)| value));
        let [old, new] = label.format().apart(values);
        let dated = |value: Text, stage: Option<(Period, f64)>| match stage {
            None => say!("changes-no-value"),
            Some((Period::EVERY, _)) => value,
            Some((period, _)) => say!("bma-in-entity-now", entity = value, now = period),
        };
        Some(
            say!(
                "changes-moved",
                name,
                whose,
                old = dated(old, own.stages[0]),
                new = dated(new, own.stages[4])
            ) + own.causes(label.format()),
        )
    }

    pub(super) fn changes(&self, plan: &ChangesPlan) -> Vec<Block> {
        let earlier = &self.program.earlier[plan.run];
        let bridge = engine::bridge(
            &earlier.program,
            self.program,
            [earlier.as_of, self.as_of],
            plan.entries.as_deref(),
            self.progress,
        );
        let mut headlines: Vec<&Headline> = bridge.headlines.iter().collect();
        headlines.sort_by_key(|headline| {
            (
                !headline.is_signal,
                plan.entries
                    .iter()
                    .flatten()
                    .position(|entry| *entry == headline.entry),
                headline.label.is_none(),
            )
        });
        let mut lines = Vec::new();
        for headline in headlines {
            let moves = self.moves(headline, plan);
            lines.extend(if headline.is_signal {
                self.signal_lines(headline, &moves)
            } else {
                self.value_line(headline, &moves).into_iter().collect()
            });
        }

        let further = lines.split_off(plan.lines.min(lines.len())).len();
        let is_new = |entry: &&String| !earlier.program.results.contains_key(*entry);
        let new = all_of(plan.entries.iter().flatten().filter(is_new).map(code));
        let notes = [
            (bridge.headlines.is_empty()).then_some(say!("changes-nothing-shared")),
            (lines.is_empty() && !bridge.headlines.is_empty()).then_some(say!("changes-none")),
            (further > 0).then(|| say!("changes-further", further = grouped(further))),
            (!new.is_empty()).then(|| say!("changes-new-entries", names = new)),
            (earlier.engine != VERSION)
                .then(|| say!("changes-other-version", version = earlier.engine)),
        ];
        let notes = Text::joined(notes.into_iter().flatten(), " ");
        (!lines.is_empty())
            .then_some(Block::Items(lines))
            .into_iter()
            .chain((!notes.is_empty()).then_some(Block::Text(notes)))
            .collect()
    }
}
