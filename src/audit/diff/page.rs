//! The moves of the latest values, as tables for the terminal and as a page.

use std::fs;
use std::path::Path;

use super::latest::{Latest, Move, Moves, Observation, Parts};
use super::{Change, Diff};
use crate::audit::folder::cannot_write;
use crate::base::words::{all_of, code, count};
use crate::base::{Code, Problem, Text, ToText, VERSION};
use crate::report::{Block, Finding, Format, Listing, Page, Section};

/// It also tells an earlier page, which may be replaced, from any other file.
const FOOTER: &str = "A comparison of two runs, made by macropru";

const METHOD: &str = "The parts are taken in the order of the columns. With the old options and fits, the old periods get \
                      their revised figures, and then the new periods are added. Then the models are fitted again, and last \
                      the options change. Another order would give other parts, with the same sum.";

impl Move {
    fn has_moved(&self) -> bool {
        self.old != self.new
            || self
                .parts
                .is_some_and(|parts| parts.all().iter().any(|part| *part != 0.0))
    }
}

impl Parts {
    const HEADINGS: [&str; 5] = [
        "revised data",
        "new periods",
        "refitting",
        "options",
        "other",
    ];

    fn all(self) -> [f64; 5] {
        [
            self.revised_data,
            self.new_periods,
            self.refitting,
            self.options,
            self.other,
        ]
    }
}

impl Moves {
    /// With three digits of the largest value, and two of the largest part.
    fn format(&self) -> Format {
        const MOST_DECIMALS: usize = 8;
        let is_percent = self.label.as_ref().is_some_and(|label| label.is_percent);
        let scale = if is_percent { 100.0 } else { 1.0 };
        let values = self
            .entities
            .iter()
            .flat_map(|row| [&row.old, &row.new])
            .flatten();
        let parts = self
            .entities
            .iter()
            .filter_map(|row| row.parts)
            .flat_map(Parts::all);
        let for_values = Format::decimals_for(values.map(|at| scale * at.value));
        let for_parts = Format::decimals_for(parts.map(|part| scale * part)).saturating_sub(1);
        let decimals = for_values.max(for_parts).min(MOST_DECIMALS);
        if is_percent {
            Format::Percent(decimals)
        } else {
            Format::Share(decimals)
        }
    }

    /// The entities that moved: those of the `focus`, and then the largest change first.
    fn listing(&self, focus: &[String]) -> Listing {
        let format = self.format();
        let in_points = |number: f64| match format {
            Format::Percent(decimals) => Format::Decimals(decimals).of(100.0 * number),
            _ => format.rounded(number),
        };
        let signed = |number: Option<f64>| match number {
            Some(0.0) => "0".to_owned(),
            Some(number) if number > 0.0 && in_points(number) != in_points(0.0) => {
                format!("+{}", in_points(number))
            }

            _ => in_points(number.unwrap_or(f64::NAN)).into(),
        };
        let period =
            |at: &Option<Observation>| at.as_ref().map_or("–".to_owned(), |at| at.period.clone());
        let values = |row: &Move| match [&row.old, &row.new]
            .map(|at| at.as_ref().map_or(f64::NAN, |at| at.value))
        {
            [old, new] if old == new => [format.of_output(old), "same".text()],
            both => format.apart(both),
        };
        let shown_parts = Parts::HEADINGS.len() - usize::from(!self.has_other());

        let mut moved: Vec<&Move> = self.entities.iter().filter(|row| row.has_moved()).collect();
        let size = |row: &Move| row.change.map_or(f64::INFINITY, f64::abs);
        moved.sort_by(|a, b| size(b).total_cmp(&size(a)));
        moved.sort_by_key(|row| !focus.contains(&row.entity));
        let title = match &self.label {
            Some(label) if label.is_percent => format!(
                "{} ({}), with changes in percentage points",
                label.name,
                code(&self.series)
            ),
            Some(label) if label.unit.is_empty() => {
                format!("{} ({})", label.name, code(&self.series))
            }
            Some(label) => format!("{}, {} ({})", label.name, label.unit, code(&self.series)),
            None => code(&self.series),
        };
        let mut listing = Listing::of(title, moved)
            .words("entity", |row| row.entity.clone())
            .words("from", |row| period(&row.old))
            .words("to", |row| period(&row.new))
            .figures("old", |row| values(row)[0].clone())
            .figures("new", |row| values(row)[1].clone())
            .figures("change", |row| match row.change {
                // One that is too small for the column's decimals must not look like none.
                Some(change) if change != 0.0 && in_points(change) == in_points(0.0) => {
                    Format::General
                        .signed(if matches!(format, Format::Percent(_)) {
                            100.0 * change
                        } else {
                            change
                        })
                        .into()
                }
                change => signed(change),
            });
        for (part, heading) in Parts::HEADINGS[..shown_parts].iter().enumerate() {
            listing = listing.figures(heading, |row| {
                signed(row.parts.map(|parts| parts.all()[part]))
            });
        }
        listing.listing()
    }
}

impl Latest {
    /// The headlines that moved.
    pub fn moved(&self) -> impl Iterator<Item = &str> {
        self.headlines
            .iter()
            .filter(|moves| moves.entities.iter().any(Move::has_moved))
            .map(|moves| &*moves.series)
    }

    /// One for each headline that moved.
    pub fn listings(&self) -> Vec<Listing> {
        self.headlines
            .iter()
            .map(|moves| moves.listing(&self.focus))
            .filter(|listing| !listing.rows.is_empty())
            .collect()
    }

    pub fn summary(&self) -> String {
        let turned = |how: &str| {
            self.signals
                .iter()
                .filter(|turn| turn.turned == how)
                .count()
        };
        format!(
            "{} of {} moved. {} turned on, and {} off.",
            self.listings().len(),
            count(self.headlines.len(), "headline"),
            count(turned("on"), "signal"),
            turned("off")
        )
    }

    /// One for each signal and direction.
    pub fn signal_sentences(&self) -> Vec<String> {
        let mut sentences = Vec::new();
        for turns in self.signals.chunk_by(|a, b| a.series == b.series) {
            for (how, words) in [
                ("on", "turned on"),
                ("off", "turned off"),
                ("gone", "was on, and has no value now"),
            ] {
                let places = turns.iter().filter(|turn| turn.turned == how).map(|turn| {
                    let last = turn.values.new.as_ref().or(turn.values.old.as_ref());
                    format!(
                        "{} {}",
                        turn.values.entity,
                        last.map_or("", |at| &at.period)
                    )
                    .trim()
                    .to_owned()
                });
                let places = all_of(places);
                if !places.is_empty() {
                    sentences.push(format!("{} {words}: {places}.", code(&turns[0].series)));
                }
            }
        }
        sentences
    }
}

fn section(id: &str, title: &str, blocks: Vec<Block>) -> Section {
    Section {
        id: id.to_owned(),
        title: title.text(),
        finding: None,
        blocks,
    }
}

fn items(lines: Vec<String>) -> Vec<Block> {
    if lines.is_empty() {
        vec![Block::Text("No change.".text())]
    } else {
        vec![Block::Items(lines.into_iter().map(Text::from).collect())]
    }
}

fn input_lines(change: &Change) -> Vec<String> {
    if change.variables.is_empty() {
        return vec![change.to_string()];
    }
    change.variables.iter().map(ToString::to_string).collect()
}

impl Diff {
    fn page(&self, latest: &Latest, names: [&Path; 2]) -> Page {
        let mut blocks = vec![Block::Text(METHOD.text())];
        blocks.extend(latest.listings().into_iter().map(Block::from));
        let finding = Finding {
            details: latest
                .signal_sentences()
                .into_iter()
                .map(Text::from)
                .collect(),
            ..Finding::new(latest.summary())
        };
        let moves = Section {
            finding: Some(finding),
            ..section("latest", "Latest values", blocks)
        };
        let [old, new] = names.map(|path| path.file_name().unwrap_or(path.as_os_str()).display());
        Page {
            title: format!("What changed from {old} to {new}").into(),
            introduction: Vec::new(),
            alerts: latest
                .notes
                .iter()
                .map(|note| (note.text(), moves.id.clone()))
                .collect(),
            pages: Vec::new(),
            sections: vec![
                moves,
                section(
                    "options",
                    "Options",
                    items(self.options.iter().map(Change::to_string).collect()),
                ),
                section(
                    "inputs",
                    "Inputs",
                    items(self.inputs.iter().flat_map(input_lines).collect()),
                ),
            ],
            footer: format!("{FOOTER} {VERSION}.").into(),
            ..Page::default()
        }
    }

    /// Replaces only an earlier page of this kind. `names` are those of the two runs.
    pub fn write_page(
        &self,
        latest: &Latest,
        names: [&Path; 2],
        file: &Path,
    ) -> Result<(), Problem> {
        if file.exists() && !fs::read_to_string(file).is_ok_and(|text| text.contains(FOOTER)) {
            let message = format!(
                "{} exists, and is no page that `diff` wrote",
                file.display()
            );
            return Err(
                Problem::new(Code::CannotWrite, message).help("name another file with `--page`")
            );
        }
        fs::write(file, self.page(latest, names).html()).map_err(|error| {
            cannot_write(file, &error).help("check that its folder exists and has room")
        })
    }
}
