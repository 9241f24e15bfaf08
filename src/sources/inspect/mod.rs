//! What a file holds, as comments, and the entries under `data` that read it. Each entry is tried before it is shown.

mod guess;
mod profile;
mod shapes;

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::Arc;

use encoding_rs::Encoding;

use self::guess::{Keys, Sheet};
use self::profile::Holds;
use super::formats::{self, Wanted};
use super::layout::dated_end;
use super::{Source, SourceOptions, Variable, load_all, periods, remedies};
use crate::base::Remedy;
use crate::base::inputs::{Inputs, ReadError, Request, Role};
use crate::base::words::grouped;
use crate::sources::prelude::*;
use crate::spec::{Files, Section, is_name, written_name};

/// Columns and sheets past these numbers are counted, not described.
const MOST_COLUMNS: usize = 24;
const MOST_SHEETS: usize = 40;

pub struct Inspection<'a> {
    pub input: Arc<Input>,
    /// As the entry will name the file.
    pub path: &'a str,
    pub sheet: Option<&'a str>,
    pub encoding: Option<&'static Encoding>,
}

/// A spec in memory, and the one file that it reads.
struct Trial(Arc<Input>, Arc<Input>);

impl Inputs for Trial {
    fn read(&self, request: &Request) -> Result<Arc<Input>, ReadError> {
        Ok(if matches!(request.role, Role::Spec(_)) {
            &self.0
        } else {
            &self.1
        }
        .clone())
    }

    fn matching(&self, _: &Request) -> Vec<String> {
        vec![self.1.name.clone()]
    }
}

fn no_values() -> Diagnostic {
    Diagnostic::error(Code::NoData, "it has no values")
}

fn entry(name: &str, keys: &Keys) -> String {
    let line = |(key, (value, comment)): (&&str, &(String, String))| {
        format!(
            "    {key}: {value}{}{comment}\n",
            if comment.is_empty() { "" } else { "    # " }
        )
    };
    format!("  {name}:\n{}", keys.iter().map(line).collect::<String>())
}

/// A name for a source or a key, from that of a file, a sheet or a column.
fn name_from(text: &str, otherwise: &str, taken: &mut BTreeSet<String>) -> String {
    let words: Vec<String> = text
        .split(|c: char| !c.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty())
        .take(3)
        .map(str::to_lowercase)
        .collect();
    let stem = Some(words.join("_"))
        .filter(|stem| is_name(stem) && stem.len() < 40)
        .unwrap_or_else(|| otherwise.to_owned());
    let mut names = [stem.clone()]
        .into_iter()
        .chain((2..).map(|number| format!("{stem}_{number}")));
    names
        .find(|name| taken.insert(name.clone()))
        .unwrap_or_default()
}

fn columns(sheet: &Sheet) -> Vec<String> {
    let (headed, named): (Vec<_>, Vec<_>) = sheet
        .columns
        .iter()
        .partition(|column| periods::plausible(column.name).is_some());
    let describe = |column: &&profile::ColumnProfile| {
        let examples: Vec<String> = column
            .values
            .keys()
            .take(3)
            .map(|text| code(text.chars().take(30).collect::<String>()))
            .collect();
        let holds = match column.holds {
            Holds::Nothing => return format!("  {}: empty", code(column.name)),
            Holds::Numbers => "numbers".to_owned(),
            Holds::Periods => count(column.values.len(), "period").into(),
            Holds::Countries => count(column.values.len(), "country").into(),
            Holds::Text => count(column.values.len(), "text").into(),
        };
        format!(
            "  {}: {holds}, such as {}",
            code(column.name),
            examples.join(", ")
        )
    };
    let mut lines: Vec<String> = named.iter().take(MOST_COLUMNS).map(describe).collect();
    lines.extend(
        (named.len() > MOST_COLUMNS)
            .then(|| format!("  and {}", count(named.len() - MOST_COLUMNS, "more column"))),
    );
    lines.extend(headed.first().zip(headed.last()).map(|(first, last)| {
        format!(
            "  {} for periods, from {} to {}",
            count(headed.len(), "column"),
            code(first.name),
            code(last.name)
        )
    }));
    lines
}

impl Inspection<'_> {
    fn load(&self, name: &str, keys: &Keys) -> Result<Source, Diagnostic> {
        let spec = format!("version: 1\ndata:\n{}", entry(name, keys));
        let inputs = Trial(
            Arc::new(Input::new(String::new(), spec.into_bytes())),
            self.input.clone(),
        );
        let diagnostics = &mut Diagnostics::default();
        let source = Document::load(
            Path::new(""),
            &[],
            &inputs,
            &mut Files::default(),
            diagnostics,
        )
        .and_then(|document| {
            let options = document
                .section(Section::Data)
                .map(|definition| SourceOptions::read(definition, &document, diagnostics))
                .collect::<Result<Vec<_>, _>>()?;
            load_all(&options, &inputs, None, diagnostics)
                .pop()
                .transpose()
        });
        let first_error = || diagnostics.iter().next().cloned().unwrap_or_else(no_values);
        source.ok().flatten().ok_or_else(first_error)
    }

    /// What the entry gives, in sentences, or its first error.
    fn attempt(&self, name: &str, keys: &Keys, sheet: &Sheet) -> Result<Vec<String>, Diagnostic> {
        let mut source = self.load(name, keys)?;
        let variables: Vec<String> = source
            .variables()
            .map(|variable| format!("{name}.{}", written_name(variable)))
            .collect();
        let mut read: Vec<(&str, Arc<Series>)> = Vec::new();
        let mut errors: Vec<Diagnostic> = Vec::new();
        let is_text = |name: &str| {
            sheet
                .columns
                .iter()
                .any(|column| column.name == name && column.holds != Holds::Numbers)
        };
        let texts: Vec<bool> = source.variables().map(is_text).collect();
        for position in 0..variables.len().max(1) {
            match source.read(position) {
                Ok(Variable { series, .. }) => read.extend(
                    (!series.is_empty())
                        .then(|| (variables.get(position).map_or(name, String::as_str), series)),
                ),
                Err(_) if texts.get(position) == Some(&true) => {}
                Err(error) => errors.push(error),
            }
        }
        let spans = || read.iter().filter_map(|(_, series)| series.span());
        let (Some(first), Some(last)) = (
            spans()
                .map(|span| span.first)
                .min_by_key(|period| period.first_day()),
            spans()
                .map(|span| span.last)
                .max_by_key(|period| period.last_day()),
        ) else {
            return Err(errors.into_iter().next().unwrap_or_else(no_values));
        };
        let entities = Series::entities_of(read.iter().map(|(_, series)| &**series));
        let entities = entities
            .iter()
            .filter(|entity| entity.has_name())
            .map(Entity::as_str)
            .collect::<BTreeSet<_>>()
            .len();
        let when = match first {
            Period::EVERY => "for every period".to_owned(),
            _ => format!("{} from {first} to {last}", first.frequency),
        };
        let whom = if entities == 0 {
            String::new()
        } else {
            format!(" for {}", count(entities, "entity"))
        };
        let mut said = vec![format!(
            "This entry gives {}{whom}, {when}: {}",
            count(read.len(), "series"),
            some_of(read.iter().map(|(name, _)| name))
        )];
        said.extend(source.rows_read().map(|kept| {
            let dropped = sheet.rows.len().saturating_sub(kept);
            format!(
                "It keeps {} of {}, and drops {}.",
                grouped(kept),
                count(kept + dropped, "row"),
                grouped(dropped)
            )
        }));
        if keys
            .get("where")
            .is_some_and(|(_, comment)| comment.starts_with("choose"))
        {
            said.push("The rows have several frequencies or units. An entry reads one choice of them under `where`, so write one for each that you need.".to_owned());
        }
        said.extend(errors.first().map(|error| {
            format!(
                "{} cannot be used, such as: {}",
                count(errors.len(), "column"),
                error.with_hints()
            )
        }));
        said.extend(source.notices.iter().take(5).map(|notice| {
            format!(
                "Note: {}",
                notice.text.chars().take(200).collect::<String>()
            )
        }));
        Ok(said)
    }

    /// The keys of a file without periods whose own name, or whose sheet's, ends in one.
    fn cross_section(&self, laid: &Sheet, sheet: Option<&str>) -> Option<Keys> {
        let stem = self.input.name.split('.').next()?;
        let (_, reading) = sheet
            .into_iter()
            .chain([stem])
            .find_map(|name| dated_end(name, periods::read))?;
        let mut keys = laid.keys_without_periods()?;
        keys.insert(
            "period",
            (
                reading.settled(None)?.to_string(),
                "a guess from its name".into(),
            ),
        );
        Some(keys)
    }

    /// The comments on one sheet, and its entry if it has periods.
    fn sheet(&self, sheet: Option<&str>, name: &str) -> Result<(Vec<String>, String), Problem> {
        let grid = formats::read(
            &self.input.bytes,
            Wanted {
                sheet,
                encoding: self.encoding,
                columns: &[],
            },
            &mut Notices::default(),
        )?;
        if grid.height() == 0 {
            return Err(Problem::new(Code::NoData, "it is empty")
                .help("check that it was saved or downloaded whole"));
        }
        let row = Header::likeliest(&grid).row;
        let in_one_row = Sheet::new(Header { grid: &grid, row });
        let names = in_one_row
            .header
            .with_groups(|column| in_one_row.is_quarter_or_month(column));
        let joined = names
            .filter(|_| !shapes::has_dates_beside_each(&in_one_row.columns))
            .map(|names| grid.with_row(row, &names))
            .transpose()?;
        let laid = joined
            .as_ref()
            .map_or(in_one_row, |grid| Sheet::new(Header { grid, row }));
        let header = match grid.number(laid.header.row) {
            0 => String::new(),
            row => format!(" under a header in row {row}"),
        };
        let mut said = vec![format!(
            "{}: {}{header}.",
            code(sheet.unwrap_or(&self.input.name)),
            count(laid.rows.len(), "row")
        )];
        said.extend(columns(&laid));
        let Some(guessed) = laid
            .keys()
            .or_else(|| self.cross_section(&laid, sheet))
            .or_else(|| laid.keys_of_table())
        else {
            said.push("No column and no header holds periods, so it gives no series.".to_owned());
            said.extend(laid.keys_without_periods().into_iter().flatten().map(|(key, (column, _))| {
                format!("If it is of one date, read it with `{key}: {column}` and a `period`, such as `period: 2020Q4`; or with `period: all` if its values hold in every period.")
            }));
            let numeric = || {
                laid.columns
                    .iter()
                    .filter(|column| column.holds == Holds::Numbers)
            };
            if numeric().count() > 2
                && numeric().all(|column| column.name.ends_with(|c: char| c.is_ascii_digit()))
            {
                said.push("If its columns are periods, head them so, as in `2026Q1`, and write `across: periods`.".to_owned());
            } else if numeric().count() > 0 && laid.keys_without_periods().is_none() {
                said.push("No one column names its rows. If it is of one date, give a `period`, one column as `entity` and one as `variable`.".to_owned());
            }
            return Ok((said, String::new()));
        };
        let given = [
            ("file", Some(self.path)),
            ("sheet", sheet),
            ("encoding", self.encoding.map(Encoding::name)),
        ];
        let mut keys: Keys = given
            .into_iter()
            .filter_map(|(key, value)| Some((key, (quoted(value?), String::new()))))
            .chain(guessed)
            .collect();
        // A title may have the names of the columns too.
        if self
            .load(name, &keys)
            .is_ok_and(|source| source.header_row().is_some_and(|found| found != row))
        {
            keys.insert("header", (grid.number(row).to_string(), String::new()));
        }
        let mut tried = self.attempt(name, &keys, &laid);
        let loses_little =
            |remedy: &&Remedy| **remedy != remedies::KEEP_LAST || laid.has_few_repeats();
        for remedy in remedies::ALL.into_iter().filter(loses_little) {
            if tried
                .as_ref()
                .is_err_and(|error| error.remedy == Some(remedy))
            {
                keys.insert(remedy.key, (remedy.value.into(), remedy.comment.into()));
                tried = self.attempt(name, &keys, &laid);
            }
        }
        said.extend(tried.unwrap_or_else(|error| {
            vec![format!(
                "This entry needs a change first: {}",
                error.with_hints()
            )]
        }));
        Ok((said, entry(name, &keys)))
    }

    /// YAML that can be added to a spec as it is.
    pub fn text(&self) -> Result<String, Problem> {
        let in_file = |problem: Problem| Problem {
            message: format!("{}: {}", self.input.name, problem.message),
            ..problem
        };
        let all = formats::sheets(&self.input.bytes).map_err(in_file)?;
        let sheets: Vec<Option<&str>> = if self.sheet.is_some() || all.len() < 2 {
            vec![self.sheet]
        } else {
            all.iter().map(|sheet| Some(sheet.as_str())).collect()
        };
        let mut text = "data:\n".to_owned();
        let mut taken = BTreeSet::new();
        for sheet in sheets.iter().take(MOST_SHEETS) {
            let stem = self
                .input
                .name
                .rsplit_once('.')
                .map_or(&*self.input.name, |(stem, _)| stem);
            let name = name_from(sheet.unwrap_or(stem), "source", &mut taken);
            let (said, entry) = match self.sheet(*sheet, &name) {
                Err(problem) if sheets.len() > 1 => (
                    vec![format!(
                        "{}: {}.",
                        code(sheet.unwrap_or_default()),
                        problem.message
                    )],
                    String::new(),
                ),
                found => found.map_err(in_file)?,
            };
            text.extend(
                said.iter()
                    .map(|line| format!("  # {}\n", line.replace(|c: char| c.is_control(), " "))),
            );
            text += &(entry + "\n");
        }
        if sheets.len() > MOST_SHEETS {
            text += &format!(
                "  # There are {}: name one with `--sheet`.\n",
                count(sheets.len(), "sheet")
            );
        }
        Ok(text + &format!("  # To pin the file, add `sha256: {}`.", self.input.sha256))
    }
}
