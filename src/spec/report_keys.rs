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
    (
        "templates",
        "A mapping from a heading such as `country_page(country, x = gap)` to blocks, for `use`. They add to those of an extended spec.",
    ),
    (
        "language",
        "`en`, which is the default, `fr`, `es`, `de` or `pt`. With a `catalogue`, the code of any language.",
    ),
    (
        "catalogue",
        "A Fluent file whose messages replace macropru's own.",
    ),
    (
        "style",
        "A mapping with the keys below. Each replaces that key of an extended spec, and `~` takes it back.",
    ),
    (
        "annex",
        "With `separate`, the `pages` and their annex are two files in each format. By default it is `attached`.",
    ),
    (
        "reviewed",
        "A list of warnings that have been answered, each with the keys below. They add to those of an extended spec.",
    ),
];

pub const STYLE: Keys = &[
    (
        "logo",
        "An SVG or PNG file. Only its shapes or its pixels are used.",
    ),
    (
        "colours",
        "A list such as `[\"#003366\", \"#c8102e\"]`, for the series of a chart in turn. The first is that of headings too.",
    ),
    (
        "font",
        "A TrueType or OpenType file, or a mapping with the keys below.",
    ),
    ("paper", "`a4`, which is the default, or `letter`."),
    ("footer", "Words for the foot of every page and slide."),
    (
        "template",
        "A Word file, a PowerPoint file, or a list of both. Their styles, headers and masters are kept, and their pages dropped.",
    ),
];

pub const FONT: Keys = &[
    ("regular", "Its file. Required."),
    (
        "bold",
        "Without this file, the regular letters are thickened.",
    ),
    ("italic", "Without this file, they are slanted."),
];

pub const REVIEW: Keys = &[
    (
        "about",
        "The entry that the warning starts with, or one of its outputs. Required.",
    ),
    (
        "entity",
        "One, or a list. A warning stays open until every entity that it names has a review. By default all.",
    ),
    (
        "says",
        "Words that the warning has in English, where an entry has several.",
    ),
    ("because", "The reason, which the annex prints. Required."),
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
    (
        "use",
        "One of the `templates` with its arguments, as in `country_page(\"ES\")`.",
    ),
    (
        "changes",
        "What has moved since an earlier run, and why. A mapping with the keys below.",
    ),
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
        "`lines`, which is the default, `bars`, `stacked`, `scatter`, `ranking` for the entities' latest values, `waterfall` for a start and the steps from it, or `network` for claims by lender and borrower.",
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
    (
        "limits",
        "The two ends of the left axis. A note says so if a value lies beyond them.",
    ),
    (
        "colours",
        "For this chart, in place of those of the `style`.",
    ),
    (
        "end",
        "The name of a waterfall's last bar, which is the sum of the others.",
    ),
];

pub const HEATMAP: Keys = &[
    (
        "scale",
        "The calm value and the alarming one. By default 0 and 1 for shares, else the least and the greatest.",
    ),
    (
        "thresholds",
        "In place of a `scale`: levels at which the colour steps, as in a table.",
    ),
];

pub const TABLE: Keys = &[
    (
        "columns",
        "Any of `latest`, `change N`, `growth N`, `percentile`, `mean` and periods, or mappings with the keys below. By default `latest`.",
    ),
    (
        "where",
        "A condition. The rows for which its latest value holds are kept.",
    ),
    (
        "sort",
        "A series, or a column such as `change 4`. The highest comes first, and with a minus before it the lowest.",
    ),
    (
        "top",
        "How many rows to show. Without `sort`, those that are highest in the first column.",
    ),
    (
        "total",
        "`sum` or `mean`: a last row, over all that `where` keeps. `true` is `sum`.",
    ),
    (
        "thresholds",
        "One to three levels from calm to alarming, which colour the cells of `latest`, `mean` and periods. Where less is worse they fall, and one alone is written twice.",
    ),
];

pub const COLUMN: Keys = &[
    (
        "series",
        "Its own. The table then has a row for each entity.",
    ),
    (
        "show",
        "`latest`, which is the default, `change N`, `growth N`, `percentile`, `mean` or a period.",
    ),
    ("title", "Its heading."),
    (
        "thresholds",
        "For this column alone. Those of a share, a growth or a percentile are written as shares: `0.05`.",
    ),
];

pub const CHANGES: Keys = &[
    (
        "since",
        "The folder of the earlier run, with its inputs. They become inputs of this one. Required.",
    ),
    (
        "series",
        "The entries of `series` and `models` to follow, in their order. By default all that both runs have.",
    ),
    ("top", "How many lines to show. By default 6."),
];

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
