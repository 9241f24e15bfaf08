//! Which entity, period and variable each cell of a grid belongs to.
//!
//! A row gives some of the three and a column the rest, so every layout comes down to lists of rows and of columns.

mod dates;
mod headings;
mod keyed;
mod rows;
mod variables;

use std::sync::Arc;

use indexmap::IndexMap;

use self::dates::Dated;
pub use self::headings::dated_end;
pub use self::variables::find_variable;
use super::filter::filter;
use super::register::Register;
use super::timeline::Timeline;
use crate::panel::Word;
use crate::sources::prelude::*;

/// What a row takes while its period is read and settled.
const BYTES_A_ROW: u64 = 80;

/// A row or a column, with what it says about its cells.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    pub at: u32,
    /// A position in [`Layout::entities`].
    pub entity: Option<u32>,
    pub period: Option<Period>,
    /// The day on which the publisher released the column.
    pub release: Option<Day>,
}

impl Line {
    fn bare(at: usize) -> Self {
        Self {
            at: at as u32,
            entity: None,
            period: None,
            release: None,
        }
    }
}

/// The cells where some rows and columns cross. A file has one block for each of its columns of periods.
#[derive(Clone, Debug)]
pub struct Block {
    pub rows: Arc<Vec<Line>>,
    pub columns: Arc<Vec<Line>>,
}

/// The cells of one variable.
#[derive(Clone)]
pub struct Cells {
    pub blocks: Vec<Block>,
    pub timeline: Arc<Timeline>,
}

impl Cells {
    pub fn columns(&self) -> impl Iterator<Item = &Line> {
        self.blocks.iter().flat_map(|block| block.columns.iter())
    }

    /// Only the columns that were released on this day.
    pub fn released_on(&self, day: Day) -> Self {
        let narrowed = |block: &Block| {
            let columns = block
                .columns
                .iter()
                .filter(|column| column.release == Some(day));
            Block {
                rows: block.rows.clone(),
                columns: Arc::new(columns.copied().collect()),
            }
        };
        Self {
            blocks: self.blocks.iter().map(narrowed).collect(),
            timeline: self.timeline.clone(),
        }
    }
}

/// A grid, with the cells of each of its variables.
#[derive(Clone)]
pub struct Layout {
    pub grid: Arc<Grid>,
    header_row: usize,
    pub entities: Vec<Entity>,
    /// By their names in the spec. A source of one series has one, with an empty name.
    pub variables: IndexMap<String, Cells>,
    /// The columns of periods.
    pub times: Vec<usize>,
    /// FRED-MD's row of transformation codes.
    pub transform_row: Option<usize>,
}

/// The columns that say what a row is.
struct Keys {
    entity: Option<usize>,
    /// Several where each ticker has its own dates.
    times: Vec<usize>,
    variable: Option<usize>,
    value: Option<usize>,
    /// Those under `keys`.
    further: Vec<(Word, usize)>,
}

impl Keys {
    fn find(header: Header, options: &SourceOptions) -> Result<Self, Problem> {
        let column = |name: &Option<ColumnName>, key| {
            name.as_ref()
                .map(|name| header.column(name, key))
                .transpose()
        };
        let entity = column(&options.entity, options.entity_key())?;
        let times = match &options.time {
            Some(name) if options.value.is_none() => header.time_columns(name)?,
            name => column(name, "time")?.into_iter().collect(),
        };
        let further = options
            .keys
            .iter()
            .map(|(key, name)| Ok((key.clone(), header.column(name, "keys")?)));
        Ok(Self {
            further: further.collect::<Result<_, Problem>>()?,
            entity,
            times,
            variable: column(&options.variable, "variable")?,
            value: column(&options.value, "value")?,
        })
    }
}

/// What is needed to turn rows and columns into a block.
struct BlockReader<'a> {
    header: Header<'a>,
    keys: &'a Keys,
    options: &'a SourceOptions,
    register: Register,
    notices: &'a mut Notices,
}

impl BlockReader<'_> {
    /// The rows with their periods, if the rows give them.
    fn rows(
        &mut self,
        rows: &[usize],
        group: &Dated,
        is_one_of_several: bool,
        period: Option<Period>,
    ) -> Result<Vec<Line>, Problem> {
        let beside = is_one_of_several.then_some(&group.columns[..]);
        match (group.time, period) {
            (Some(time), _) => {
                rows::dated(self.header, rows, time, beside, self.options, self.notices)
            }
            (None, Some(period)) => Ok(rows::of_one_period(self.header, rows, period)),
            (None, None) => Ok(rows.iter().copied().map(Line::bare).collect()),
        }
    }

    fn block(&mut self, mut rows: Vec<Line>, group: &Dated) -> Result<Block, Problem> {
        let columns = &group.columns[..];
        let header = self.header;
        let options = self.options;
        let columns = match (self.keys.value, options.across) {
            (Some(value), _) => vec![Line::bare(value)],
            (None, Across::Variables) => headings::variables(header, columns, &rows, self.notices),
            (None, Across::Entities | Across::Countries) => headings::entities(
                header,
                group,
                &rows,
                options,
                &mut self.register,
                self.notices,
            ),
            (None, Across::Vintages) => headings::releases(header, columns, options)?,
            (None, Across::Periods) => {
                let columns = headings::periods(header, columns, options)?;
                let is_filled = |row: &Line, column: &Line| {
                    !header
                        .grid
                        .cell(row.at as usize, column.at as usize)
                        .is_empty()
                };
                rows.retain(|row| columns.iter().any(|column| is_filled(row, column)));
                columns
            }
        };
        if !header.grid.is_typed() {
            rows::check_widths(header, &rows, &columns, self.notices)?;
        }
        if let Some(column) = self.keys.entity {
            rows::name_entities(header, &mut rows, column, options, &mut self.register)?;
        }
        Ok(Block {
            rows: Arc::new(rows),
            columns: Arc::new(columns),
        })
    }
}

impl Layout {
    pub fn header(&self) -> Header<'_> {
        Header {
            grid: &self.grid,
            row: self.header_row,
        }
    }

    /// What a variable's cells hold, where they are not missing.
    pub fn texts<'a>(&'a self, cells: &'a Cells) -> impl Iterator<Item = &'a str> {
        let crossings = cells.blocks.iter().flat_map(|block| {
            block
                .rows
                .iter()
                .flat_map(|row| block.columns.iter().map(|column| (row.at, column.at)))
        });
        crossings
            .map(|(row, column)| self.grid.cell(row as usize, column as usize))
            .filter(|text| !is_missing(text))
    }

    /// Without those whose periods a given `frequency` skips.
    pub fn rows_read(&self, frequency: Option<Frequency>) -> usize {
        let is_kept = |row: &&Line| {
            row.period
                .zip(frequency)
                .is_none_or(|(period, frequency)| Timeline::convert(period, frequency).is_some())
        };
        let mut is_read = vec![false; self.grid.height()];
        for block in self.variables.values().flat_map(|cells| &cells.blocks) {
            block
                .rows
                .iter()
                .filter(is_kept)
                .for_each(|row| is_read[row.at as usize] = true);
        }
        is_read.into_iter().filter(|is_read| *is_read).count()
    }

    /// `period` is that of a file without periods of its own.
    pub fn new(
        grid: Arc<Grid>,
        options: &SourceOptions,
        period: Option<Period>,
        notices: &mut Notices,
    ) -> Result<Self, Problem> {
        let options = &*options.for_shape_of(&grid);
        let row = find_header(&grid, options)?.row;
        let grid = with_groups(grid, row, options, notices)?;
        let header = Header { grid: &grid, row };
        let mut keys = Keys::find(header, options)?;
        headings::check(header, keys.times.first().copied(), options)?;
        header.note_letters(&options.columns(), notices);
        let (mut rows, mut key_columns) = filter(header, options, notices)?;
        memory::check(
            BYTES_A_ROW * rows.len() as u64,
            "dating its rows",
            "keep fewer with `where`",
        )?;
        key_columns.extend(keys.times.iter().chain(&keys.entity).chain(&keys.variable));
        key_columns.extend(keys.further.iter().map(|(_, column)| column));
        let width = if grid.is_typed() {
            rows.iter()
                .map(|row| grid.width(*row))
                .fold(header.width(), usize::max)
        } else {
            header.width()
        };
        key_columns.sort_unstable();
        let mut others: Vec<usize> = (0..width)
            .filter(|column| key_columns.binary_search(column).is_err())
            .collect();
        dates::find_more(header, &mut keys.times, &others, options, notices);
        others.retain(|column| keys.times.binary_search(column).is_err());
        let transform_row = find_transform_row(header, options)?;
        // Files that were pasted together repeat their header.
        rows.retain(|row| {
            Some(*row) != transform_row && !grid.cells(*row).eq(grid.cells(header.row))
        });

        let groups = dates::pair(header, &keys.times, &others, options)?;
        let mut reader = BlockReader {
            header,
            keys: &keys,
            options,
            register: Register::new(options.countries),
            notices,
        };
        let mut blocks = Vec::new();
        for group in &groups {
            let rows = reader.rows(&rows, group, groups.len() > 1, period)?;
            blocks.push(reader.block(rows, group)?);
        }
        let mut entities = reader.register.finish(
            if keys.entity.is_some() {
                "country"
            } else {
                "across"
            },
            notices,
        )?;
        blocks.retain(|block| !block.rows.is_empty() && !block.columns.is_empty());
        if blocks.is_empty() {
            return Err(
                Problem::new(Code::NoData, "there is no data under the header")
                    .help("check that the file is whole, and its layout"),
            );
        }
        if !keys.further.is_empty() {
            (blocks, entities) =
                keyed::with_keys(header, &keys.further, &blocks, &entities, notices)?;
        }
        let variables = gather(header, &keys, options, blocks, period)?;
        let header_row = header.row;
        Ok(Self {
            grid,
            header_row,
            entities,
            variables: variables::renamed(variables, &options.rename)?,
            times: keys.times,
            transform_row,
        })
    }
}

/// Each variable's cells. Variables with their own dates may differ in frequency.
fn gather(
    header: Header,
    keys: &Keys,
    options: &SourceOptions,
    blocks: Vec<Block>,
    period: Option<Period>,
) -> Result<IndexMap<String, Cells>, Problem> {
    let timeline = |blocks: &[Block]| {
        let lines = blocks
            .iter()
            .flat_map(|block| block.rows.iter().chain(&*block.columns));
        let frequency = options.frequency.or(period.map(|period| period.frequency));
        Timeline::new(lines.filter_map(|line| line.period), frequency).map(Arc::new)
    };
    let shared = (blocks.len() == 1).then(|| timeline(&blocks)).transpose()?;
    let mut by_name: IndexMap<&str, Vec<Block>> = IndexMap::new();
    for block in blocks {
        for (name, part) in variables::split(header, keys, options, block)? {
            by_name.entry(name).or_default().push(part);
        }
    }
    let cells = |(name, blocks): (&str, Vec<Block>)| {
        let timeline = shared.clone().map_or_else(|| timeline(&blocks), Ok)?;
        Ok((name.to_owned(), Cells { blocks, timeline }))
    };
    by_name.into_iter().map(cells).collect()
}

fn find_transform_row(header: Header, options: &SourceOptions) -> Result<Option<usize>, Problem> {
    let found = header
        .body()
        .take(2)
        .find(|row| header.is_transform_row(*row));
    if options.transform && found.is_none() {
        return Err(Problem::new(
            Code::InvalidLayout,
            "there is no `Transform:` row under the header",
        )
        .help("remove `transform`")
        .at("transform"));
    }
    Ok(found)
}

/// The row of the header, and the columns that say what a row is: that of periods, that of entities, and then those
/// of the keys. `None` unless the file has one each of the first two.
pub fn key_columns(grid: &Grid, options: &SourceOptions) -> Option<(usize, Vec<usize>)> {
    let header = find_header(grid, options).ok()?;
    let keys = Keys::find(header, options).ok()?;
    let [time] = keys.times[..] else { return None };
    let further = keys.further.iter().map(|(_, column)| *column);
    Some((
        header.row,
        [time, keys.entity?].into_iter().chain(further).collect(),
    ))
}

/// The grid with a header of two rows joined into the lower one.
fn with_groups(
    grid: Arc<Grid>,
    row: usize,
    options: &SourceOptions,
    notices: &mut Notices,
) -> Result<Arc<Grid>, Problem> {
    let header = Header { grid: &grid, row };
    let keys = Keys::find(header, options)?;
    let is_period = |name: &str| options.period_in(name).is_some();
    // With these keys, or with dates beside each ticker, a repeated name has a meaning of its own.
    let may_repeat = options.repeats.is_some()
        || keys.times.len() > 1
        || (options.across == Across::Periods && grid.cells(header.row).any(is_period));
    let named: Vec<usize> = options
        .columns()
        .iter()
        .flat_map(|name| name.find(grid.cells(header.row)))
        .collect();
    let joins = |column: usize| options.across != Across::Variables && !named.contains(&column);
    let Some(names) = (!may_repeat).then(|| header.with_groups(joins)).flatten() else {
        return Ok(grid);
    };
    let joined = names
        .iter()
        .zip(grid.cells(header.row))
        .filter(|(new, old)| new != old);
    notices.note(say!(
        "sources-header-two-rows",
        joined = some_of(joined.map(|(name, _)| code(name)))
    ));
    grid.with_row(header.row, &names).map(Arc::new)
}

fn find_header<'a>(grid: &'a Grid, options: &SourceOptions) -> Result<Header<'a>, Problem> {
    // A title may hold a date, but it is narrower than the rows below it.
    let heads_periods = |row: usize| {
        let full = row + 1 == grid.height()
            || (row + 1..grid.height().min(row + 4))
                .all(|below| grid.filled(below) <= grid.filled(row));
        full && grid
            .cells(row)
            .any(|cell| options.period_in(cell).is_some())
    };
    Header::find(grid, &options.columns(), options.header, |row| {
        if options.across == Across::Periods {
            heads_periods(row)
        } else {
            grid.filled(row) > 1
        }
    })
}
