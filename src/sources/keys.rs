//! The keys of a source.

/// Each key with what it means, for the reference.
pub const KEYS: [(&str, &str); 31] = [
    (
        "file",
        "A CSV, TSV, Excel, OpenDocument, Stata or Parquet file, perhaps in zip or gzip, relative to the spec that names it. One `*` in its name reads every match.",
    ),
    (
        "sheet",
        "The sheet of a workbook, or the file in a zip archive. By default, the one sheet that has the columns named here.",
    ),
    (
        "header",
        "The row with the column names, from 1. By default, the first row that has the columns named here.",
    ),
    (
        "entity",
        "The column that names the entity. With neither this nor `country`, the entity is what `*` matches in `file`, or there is none.",
    ),
    (
        "country",
        "Like `entity`, and turns ISO codes and names into ISO alpha-2. What is no country is left out, with a note. `\"*\"` takes it from the file's name.",
    ),
    (
        "time",
        "The column of periods. If several have this name, each dates the columns to its right. Like any key that names a column, it takes a letter, or a list of names of which the first that is there counts.",
    ),
    (
        "period",
        "The one period of a file without a `time` column. `\"*\"` takes it from the file's name.",
    ),
    (
        "across",
        "What runs along the header: `variables` (the default), `entities`, `countries`, `periods`, or `vintages` for a publisher's past releases.",
    ),
    (
        "pattern",
        "Picks the entities, or the headers, that match it. What its one `*` stands for becomes the name, as in `\"Q:*:P:A:C\"`.",
    ),
    (
        "repeats",
        "How cells of one entity and period become one: `first`, `last`, `mean` or `sum`, by date and then by row. Without it they are an error.",
    ),
    (
        "variable",
        "The column that names the variable, in a file with a row for each.",
    ),
    ("value", "The column that holds the number, in a long file."),
    (
        "where",
        "Keeps the rows whose columns have these values: a mapping from column to a value or a list, compared as text. `{column: {not: …}}` leaves rows out instead, and there a `*` stands for any text.",
    ),
    (
        "rename",
        "A mapping from a variable in the file to its name in the spec.",
    ),
    (
        "frequency",
        "Inferred when clear. When given, dates map to their period, and periods written at another frequency are skipped.",
    ),
    (
        "missing",
        "More markers of a missing value, such as `[0]`. A row without a period is skipped if it holds one, such as `Total`.",
    ),
    (
        "encoding",
        "The text encoding, such as `gbk`, when it is not UTF-8, UTF-16 or Windows-1252.",
    ),
    (
        "decimal",
        "`point` or `comma`, when the numbers do not tell.",
    ),
    (
        "dates",
        "`dmy`, `mdy`, `ymd`, or `excel` for day numbers, when the dates do not tell.",
    ),
    (
        "years",
        "The years that two digits stand for, such as `1950..2049`.",
    ),
    (
        "delay",
        "The publication lag in periods (calendar days for daily data), honoured by `realtime` and `--as-of`. By default 0.",
    ),
    (
        "transform",
        "`true` applies the codes of a FRED-MD `Transform:` row.",
    ),
    ("sha256", "Pins the file's content: any other is an error."),
    ("url", "Where the publisher offers the file."),
    ("about", "A citation for the report."),
    (
        "covers",
        "Crisis record: the range in which no episode means calm.",
    ),
    (
        "episodes",
        "Crisis record: a mapping from entity to its list of episodes, such as `[1994Q1..1995Q4, 2008Q3..ongoing]`.",
    ),
    (
        "start",
        "Crisis record: the file's column with each episode's start.",
    ),
    (
        "end",
        "Crisis record: the file's column with each episode's end, which may be `ongoing`.",
    ),
    (
        "unknown_end",
        "Crisis record: how many periods an episode lasts if its end is blank, marked as missing, or has no column.",
    ),
    (
        "calm",
        "Crisis record: entities that had no episode, or `all` for every entity.",
    ),
];

/// The words that a key takes, if it takes one of a few.
pub fn choices(key: &str) -> &'static [&'static str] {
    match key {
        "across" => &["variables", "entities", "countries", "periods", "vintages"],
        "repeats" => &["first", "last", "mean", "sum"],
        "frequency" => &crate::panel::Frequency::NAMES,
        "decimal" => &["point", "comma", ".", ","],
        "dates" => &["dmy", "mdy", "ymd", "excel"],
        _ => &[],
    }
}
