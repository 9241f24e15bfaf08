//! Each key of a source, declared once.

use std::path::PathBuf;

use encoding_rs::Encoding;
use indexmap::IndexMap;

use super::conditions::CONDITIONS;
use super::crisis::{CALM, Calm, CrisisOptions, EPISODES, Listed, closed_range};
use super::declare::keys;
use super::forms::{Form::Single, *};
use super::keyed::{KEY_COLUMNS, VALUES};
use super::{Accepts::*, OnePeriod};
use crate::base::decode::encoding;
use crate::base::words::without_passwords;
use crate::panel::{PeriodRange, Series, Word};
use crate::sources::filter::Condition;
use crate::sources::periods::{DateOrder, Years};
use crate::sources::prelude::*;
use crate::sources::repeats::Repeats;
use crate::sources::totals;

keys! {
    /// The keys of one entry under `data`, checked. Once they are, `entity` also stands for `country`.
    pub struct SourceOptions {
        /// A CSV, TSV, Excel, OpenDocument, Stata or Parquet file, perhaps in zip or gzip, relative to the spec that
        /// names it. One `*` in its name reads every match.
        #[among(OfTheFile, Data)]
        #[spelled(SourceOptions::file_name)]
        file: Option<PathBuf> = Single(Text, "a path", |text| Some(PathBuf::from(text.replace('\\', "/")))),
        /// The sheet of a workbook, or the file in a zip archive. By default, the one sheet that has the columns
        /// named here.
        #[among(OfTheFile)]
        sheet: Option<String> = TEXT,
        /// The row with the column names, from 1. By default, the first row that has the columns named here.
        #[among(OfTheFile)]
        header: Option<usize> = Single(Count, "a row number, from 1", |text| whole(text, u32::MAX as usize)),
        /// The column that names the entity. With neither this nor `country`, the entity is what `*` matches in
        /// `file`, or there is none.
        entity: Option<ColumnName> = COLUMN,
        /// Like `entity`, and turns ISO codes and names into ISO alpha-2. What is no country is left out, with a
        /// note. `"*"` takes it from the file's name.
        country: Option<ColumnName> = COLUMN,
        /// Further columns that tell rows apart: a mapping from a key's name to its column, as in
        /// `{portfolio: Exposure}`. Their values are text.
        #[among(OfSeries)]
        keys: Vec<(Word, ColumnName)> = KEY_COLUMNS,
        /// The column of periods. If several have this name, each dates the columns to its right. Like any key that
        /// names a column, it takes a letter, or a list of names of which the first that is there counts.
        #[among(OfSeries)]
        time: Option<ColumnName> = COLUMN,
        /// The one period of a file without a `time` column, or `all` for values that hold in every period. `"*"`
        /// takes it from the file's name.
        #[among(OfSeries, TakesParam)]
        period: Option<OnePeriod> = Single(Text, "a period such as `2020Q4`, `all`, or `\"*\"`", one_period),
        /// What runs along the header: `variables` (the default), `entities`, `countries`, `periods`, or `vintages`
        /// for a publisher's past releases.
        #[among(OfSeries)]
        #[spelled(|source| source.crisis.is_none().then(|| source.across.name().to_owned()))]
        across: Across = choice::<Across>(),
        /// Picks the entities, or the headers, that match it. What its one `*` stands for becomes the name, as in
        /// `"Q:*:P:A:C"`.
        #[among(OfSeries)]
        pattern: Option<String> = Single(Text, "a name with one `*`, such as `\"Q:*:P\"`", |text| {
            (text.matches('*').count() == 1).then(|| text.to_owned())
        }),
        /// How cells of one entity and period become one: `first`, `last`, `mean` or `sum`, by date and then by row.
        /// Without it they are an error.
        #[among(OfSeries)]
        repeats: Option<Repeats> = choice::<Repeats>(),
        /// The column that names the variable, in a file with a row for each.
        #[among(OfSeries)]
        variable: Option<ColumnName> = COLUMN,
        /// The column that holds the number, in a long file.
        #[among(OfSeries)]
        value: Option<ColumnName> = COLUMN,
        /// Keeps the rows whose columns have these values: a mapping from column to a value or a list, compared as
        /// text. `{column: {not: …}}` leaves rows out instead, and there a `*` stands for any text.
        filters as "where": Vec<Condition> = CONDITIONS,
        /// A mapping from a variable in the file to its name in the spec.
        #[among(OfSeries)]
        rename: Vec<(String, String)> = NEW_NAMES,
        /// Inferred when clear. When given, dates map to their period, and periods written at another frequency are
        /// skipped.
        #[among(NeedsNoFile)]
        frequency: Option<Frequency> = choice::<Frequency>(),
        /// More markers of a missing value, such as `[0]`. A row without a period is skipped if it holds one, such as
        /// `Total`.
        missing: Vec<String> = TEXTS,
        /// The text encoding, such as `gbk`, when it is not UTF-8, UTF-16 or Windows-1252.
        #[among(OfTheFile)]
        encoding: Option<&'static Encoding> =
            Single(Text, "a name such as `utf-8`, `windows-1250` or `gbk`", encoding),
        /// `point` or `comma`, when the numbers do not tell.
        #[among(OfTheFile, OfSeries)]
        decimal: Option<Decimal> = Single(Choice(&Decimal::NAMES), "`point` or `comma`", Decimal::from_name),
        /// `dmy`, `mdy`, `ymd`, or `excel` for day numbers, when the dates do not tell.
        dates: Option<DateOrder> = choice::<DateOrder>(),
        /// The years that two digits stand for, such as `1950..2049`.
        years: Option<Years> = Single(Text, "at most a hundred years, such as `1950..2049`", Years::from_text),
        /// The publication lag in periods (calendar days for daily data), honoured by `realtime` and `--as-of`. By
        /// default 0.
        #[among(NeedsNoFile, TakesParam)]
        #[spelled(|source| Some(source.delay.to_string()))]
        delay: i32 = Single(Periods, "a whole number of periods, from 0 up", number_of_periods),
        /// `true` applies the codes of a FRED-MD `Transform:` row.
        #[among(OfSeries)]
        #[spelled(|source| source.crisis.is_none().then(|| source.transform.to_string()))]
        transform: bool = Single(Flag, "`true` or `false`", |text| text.parse::<bool>().ok()),
        /// Pins the file's content: any other is an error.
        #[among(OfTheFile, Data)]
        sha256: Option<String> = Single(Hash, "64 hexadecimal digits", hash),
        /// Where the publisher offers the file.
        #[among(OfTheFile, Data, Citation, NeedsNoFile)]
        #[spelled(|source| source.url.as_deref().map(without_passwords))]
        url: Option<String> = TEXT,
        /// For values that are written in the spec: what each level of `values` is. `entity` and `period` may be
        /// among them, and any other name is a key.
        #[among(OfTheFile, OfSeries)]
        by: Vec<String> = TEXTS,
        /// The values, with one level of mapping for each name in `by`. Each is a number or a param. Without
        /// `period` in `by`, they hold in every period.
        #[among(OfTheFile, OfSeries, Data)]
        values: Option<Series> = VALUES,
        /// A citation for the report.
        #[among(Citation, NeedsNoFile)]
        about: Option<String> = TEXT,
    }
    besides(entry) {
        name: Scalar = entry.definition.name.clone(),
        /// The folder that `file` is relative to.
        base: PathBuf = entry.definition.base.clone(),
        countries: bool = false,
        /// The spec's texts in which an entity such as `Total` may be asked for by name.
        mentions_of_totals: Vec<String> = totals::mentions(entry.document),
        crisis: Option<CrisisOptions> = None,
        /// The value of each key that was written.
        written: IndexMap<String, Yaml> = entry.values(),
    }
}

keys! {
    /// Any one of these makes a source a crisis record.
    pub struct CrisisKeys {
        /// Crisis record: the range in which no episode means calm.
        #[among(Data, NeedsNoFile, TakesParam)]
        covers: Option<PeriodRange> = Single(Text, "a range such as `1985Q1..2009Q4`", closed_range),
        /// Crisis record: a mapping from entity to its list of episodes, such as `[1994Q1..1995Q4, 2008Q3..ongoing]`.
        #[among(Data, NeedsNoFile)]
        episodes: Listed = EPISODES,
        /// Crisis record: the file's column with each episode's start.
        start: Option<ColumnName> = COLUMN,
        /// Crisis record: the file's column with each episode's end, which may be `ongoing`.
        end: Option<ColumnName> = COLUMN,
        /// Crisis record: how many periods an episode lasts if its end is blank, marked as missing, or has no column.
        unknown_end: Option<i32> = Single(Count, "a whole number of periods, from 1 up", |text| {
            number_of_periods(text).filter(|periods| *periods > 0)
        }),
        /// Crisis record: entities that had no episode, or `all` for every entity.
        #[among(NeedsNoFile, TakesParam)]
        calm: Option<Calm> = CALM,
    }
}
