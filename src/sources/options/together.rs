//! Which keys of a source need, or rule out, one another.

use super::{KeyGroup, OnePeriod, SourceKey};
use crate::sources::prelude::*;
use crate::spec::Fields;

impl SourceOptions {
    pub(super) fn check_together(&self, fields: &Fields, diagnostics: &mut Diagnostics) {
        let across = format!("`across: {}`", self.across.name());
        let is_written_out = !self.has("file") && (!self.by.is_empty() || self.has("values"));
        let (what, needed, refused): (&str, &[&str], &[&str]) = match self.across {
            _ if is_written_out => (
                "a source that is written in the spec",
                &["by", "values"],
                &[],
            ),
            _ if self.has("episodes") => (
                "a crisis record with `episodes`",
                &["frequency", "covers"],
                &[],
            ),
            _ if self.is_crisis_record() => (
                "a crisis record",
                &["frequency", "covers", "file", "start", "end"],
                &[],
            ),
            Across::Variables if self.has("variable") => (
                "a long file with `variable`",
                &["file", "time", "value"],
                &["transform"],
            ),
            Across::Variables => ("a source", &["file", "time"], &[]),
            Across::Periods if self.has("time") && self.has("value") => {
                (&across, &["file"], &["transform", "period"])
            }
            Across::Periods => (
                &across,
                &["file"],
                &["time", "value", "transform", "period"],
            ),
            Across::Vintages => (
                &across,
                &["file", "time"],
                &["value", "transform", "period", "delay"],
            ),
            Across::Entities | Across::Countries => (
                &across,
                &["file", "time"],
                &["entity", "country", "value", "transform"],
            ),
        };
        let is_given = |key: &str| {
            self.has(key)
                || (key == "time" && self.has("period"))
                || (key == "end" && self.has("unknown_end"))
        };
        for key in needed.iter().filter(|key| !is_given(key)) {
            let hint = match *key {
                "time" => {
                    "name the column of periods; if they run along the header, write `across: periods`; if the file is of one date, give `period`, or `period: all`"
                }
                _ => SourceKey::find(key).map_or("", |key| key.meaning),
            };
            diagnostics.report(
                Diagnostic::error(Code::MissingKey, format!("{what} needs `{key}`"))
                    .at(self.name.span)
                    .help(hint),
            );
        }
        let is_refused = |key: &&str| match () {
            _ if is_written_out => !["by", "values", "about", "delay"].contains(key),
            _ if ["by", "values"].contains(key) => true,
            _ if self.has("episodes") => !KeyGroup::NeedsNoFile.has(key),
            _ if self.is_crisis_record() => KeyGroup::OfSeries.has(key),
            _ => refused.contains(key),
        };
        for key in fields.keys().filter(is_refused) {
            let span = fields.key_span(key).unwrap_or(self.name.span);
            diagnostics.report(
                Diagnostic::error(
                    Code::ConflictingKeys,
                    format!("`{key}` does not go with {what}"),
                )
                .at(span)
                .help("remove it"),
            );
        }
        let stars = self
            .file
            .as_ref()
            .map_or(0, |file| file.to_string_lossy().matches('*').count());
        let is_named_by_file = (self.has("entity") || self.has("country")) && self.entity.is_none();
        let is_timeless = self.period == Some(OnePeriod::Given(Period::EVERY))
            || self
                .values
                .as_ref()
                .is_some_and(|values| values.frequency().is_timeless());
        let refusal = match () {
            _ if stars > 1 || (stars == 1 && !self.is_pattern()) => Some((
                "`file` takes one `*`, in the file's own name",
                "write a pattern such as `prices/*.csv`",
            )),
            _ if stars == 1
                && (self.is_crisis_record() || self.has("sha256") || self.has("url")) =>
            {
                Some((
                    "a pattern of files cannot be pinned, fetched or be a crisis record",
                    "name one file",
                ))
            }
            _ if stars == 1 && self.across == Across::Vintages => {
                Some(("releases are read from one file", "name it, without a `*`"))
            }
            _ if self.has("time") && self.has("period") => Some((
                "a source has `time` or `period`, not both",
                "`period` is for a file without a column of periods",
            )),
            _ if is_timeless && (self.has("delay") || self.has("frequency")) => Some((
                "values that hold in every period have no `delay` or `frequency`",
                "remove it, or date the values",
            )),
            _ if self.period == Some(OnePeriod::FromFileName)
                && (stars == 0 || is_named_by_file) =>
            {
                Some((
                    "`*` as the period needs a `*` of its own in `file`",
                    "write a pattern such as `banks_*.csv`, or the period",
                ))
            }
            _ if self.has("pattern")
                && self.entity.is_none()
                && (self.has("value") || self.across == Across::Periods) =>
            {
                Some((
                    "`pattern` has no names to match",
                    "name the column that holds them as `entity` or `country`",
                ))
            }
            _ if stars == 0 && is_named_by_file => Some((
                "`*` as the entity needs a `*` in `file`",
                "name the column of entities",
            )),
            _ => None,
        };
        diagnostics.report_all(refusal.map(|(message, hint)| {
            Diagnostic::error(Code::ConflictingKeys, message)
                .at(self.span_of("file").unwrap_or(self.name.span))
                .help(hint)
        }));
        if let (Some(entity), Some(country)) =
            (fields.key_span("entity"), fields.key_span("country"))
        {
            let hint = "keep `country` if the entities are countries, else `entity`";
            diagnostics.report(
                Diagnostic::error(
                    Code::ConflictingKeys,
                    "a source has `entity` or `country`, not both",
                )
                .at(country)
                .at(entity)
                .help(hint),
            );
        }
    }
}
