//! The keys under `report`, each with what it means.

pub type Keys = &'static [(&'static str, &'static str)];

pub const REPORT: Keys = &[
    ("title", "The report's title, if it is not the spec's."),
    (
        "notes",
        "Paragraphs for the first page, after the `description`.",
    ),
    (
        "focus",
        "Entities that come first in every table and chart, and in `diff --latest`. A param may stand for them.",
    ),
    (
        "events",
        "A mapping from period to name. Each is marked on the charts whose span holds it.",
    ),
    (
        "sections",
        "The sections to show, in order: models by their names, `charts` and `series`. A model that is not shown has no headline either. `warnings`, `checks`, `methods`, `data` and `provenance` can be moved but not left out.",
    ),
    (
        "charts",
        "A list of charts, each a series, a list of series or a mapping with the keys below.",
    ),
    (
        "labels",
        "A mapping from a series, an output or a model to its name in words, or to a mapping with the keys below. Labels add to those of an extended spec.",
    ),
    (
        "sources",
        "A mapping from a source to the short name under the charts that use it. By default that is the first sentence of its `about`.",
    ),
    (
        "pages",
        "A list of blocks, which make the report your own document. The sections become its annex.",
    ),
    (
        "more_pages",
        "Blocks that follow the `pages` of an extended spec, which `pages` itself would replace.",
    ),
];

/// Of one of the report's `charts`.
pub const SKETCH: Keys = &[
    (
        "series",
        "The series to draw together, with a panel for each entity.",
    ),
    ("title", "By default, the series' labels."),
    ("unit", "Shown under the title."),
    ("note", "Shown under the chart."),
];

pub const LABEL: Keys = &[
    ("label", "The name in words."),
    ("unit", "Shown above the axis, and in tables."),
    (
        "decimals",
        "In tables and sentences, from 0 to 12. A table's column takes the most that any of its series has.",
    ),
    (
        "percent",
        "With `true`, a share such as a probability is shown as a percentage.",
    ),
];

/// A block is a mapping with one of these.
pub const BLOCK: Keys = &[
    ("heading", "Starts a page."),
    ("text", "Markdown, in which each `{…}` is an expression."),
    (
        "chart",
        "A series, a list of them, or a mapping with the keys below.",
    ),
    (
        "heatmap",
        "Likewise. It has a row for each series and entity, and a column for each period.",
    ),
    (
        "table",
        "Likewise. It has a row for each series and entity.",
    ),
    (
        "row",
        "Two or three of `text`, `chart`, `heatmap` and `table`, side by side.",
    ),
    (
        "finding",
        "A model's headline and its record, as \"In brief\" gives them.",
    ),
    (
        "section",
        "A model's finding with all its charts and tables, or a mapping with the key below.",
    ),
    ("repeat", "A mapping with the keys below."),
];

/// What charts, heatmaps and tables on a page have in common.
pub const EXHIBIT: Keys = &[
    ("series", "A series, or a list of them."),
    (
        "entities",
        "By default the one that `repeat` has reached, else all.",
    ),
    (
        "periods",
        "A range, of which an end may be open: `2000Q1..`.",
    ),
    (
        "title",
        "By default the labels. Like the next three, it may hold `{…}`.",
    ),
    ("unit", "By default that of the labels."),
    ("note", "Shown below."),
    ("source", "By default the sources behind the series."),
];

/// Besides [`EXHIBIT`].
pub const CHART: Keys = &[
    (
        "type",
        "`lines`, which is the default, `bars`, `stacked`, `scatter`, or `ranking` for the entities' latest values.",
    ),
    ("right", "Series that are drawn against a second axis."),
    (
        "contributions",
        "A model, whose contributions are stacked in place of `series`.",
    ),
    (
        "band",
        "Two quantiles, such as `[0.25, 0.75]`. The range between them across all entities lies behind the series.",
    ),
    (
        "fan",
        "Pairs of series, each a lower and an upper end, the widest first.",
    ),
    (
        "against",
        "For a scatter, the series along the bottom. Several entities give a dot each, in the latest period.",
    ),
    (
        "reference",
        "Levels at which a line is drawn: a list, or a mapping from name to level.",
    ),
    (
        "shade",
        "A series, such as a crisis record. The periods in which it is 1 are shaded.",
    ),
];

pub const HEATMAP: Keys = &[(
    "scale",
    "The calm value and the alarming one. By default 0 and 1 for shares, else the least and the greatest.",
)];

pub const TABLE: Keys = &[(
    "columns",
    "Any of `latest`, `change N`, `growth N`, `percentile`, `mean` and periods. By default `latest`.",
)];

pub const SECTION: Keys = &[(
    "file",
    "A model, whose file for a validator starts a page: its equation, data, sample, estimates, diagnostics, record out of sample and open warnings.",
)];

pub const REPEAT: Keys = &[
    (
        "for",
        "The name that stands for the entity, as in `gap[country]` and `{country}`.",
    ),
    ("in", "A list of entities."),
    ("blocks", "What is repeated."),
];

/// Without their meanings.
pub fn names(all: &[Keys]) -> Vec<&'static str> {
    all.iter()
        .flat_map(|keys| keys.iter())
        .map(|(key, _)| *key)
        .collect()
}
