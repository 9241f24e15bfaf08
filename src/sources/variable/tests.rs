//! Reading a file in parts, against a twin that reads it one cell after another.

use std::path::Path;
use std::sync::Arc;

use proptest::prelude::*;

use super::*;
use crate::base::inputs::{Inputs, ReadError, Request};
use crate::sources::formats::{self, Wanted};
use crate::spec::{Files, Section};

/// Answers every request with one spec.
struct Spec(String);

impl Inputs for Spec {
    fn read(&self, _: &Request) -> Result<Arc<Input>, ReadError> {
        Ok(Arc::new(Input::new(
            String::new(),
            self.0.clone().into_bytes(),
        )))
    }

    fn matching(&self, _: &Request) -> Vec<String> {
        Vec::new()
    }
}

pub fn options_of(keys: &str) -> SourceOptions {
    let spec = Spec(format!("version: 1\ndata: {{d: {{file: d.csv, {keys}}}}}"));
    let diagnostics = &mut Diagnostics::default();
    let document = Document::load(
        Path::new(""),
        &[],
        &spec,
        &mut Files::default(),
        diagnostics,
    )
    .unwrap();
    let definition = document.section(Section::Data).next().unwrap();
    SourceOptions::read(definition, &document, diagnostics).unwrap()
}

fn lay_out(keys: &str, csv: &str) -> (Layout, SourceOptions) {
    let options = options_of(&format!("missing: [-99], {keys}"));
    let notices = &mut Notices::default();
    let wanted = Wanted {
        sheet: None,
        encoding: None,
        columns: &[],
    };
    let grid = formats::read(csv.as_bytes(), wanted, notices).unwrap();
    (
        Layout::new(Arc::new(grid), &options, None, notices).unwrap(),
        options,
    )
}

/// Each entity's numbers in the order of the file, or the place of the first text that is no number.
fn cell_by_cell(layout: &Layout, block: &Block) -> Result<Vec<Vec<Observation>>, String> {
    let mut by_entity = vec![Vec::new(); layout.entities.len()];
    for row in block.rows.iter() {
        for column in block.columns.iter() {
            let text = layout.grid.cell(row.at as usize, column.at as usize);
            if ["", "NA", "-99.0"].contains(&text) {
                continue;
            }
            let Ok(value) = text.parse() else {
                return Err(layout.header().place(row.at as usize, column.at as usize));
            };
            let period = row.period.or(column.period).unwrap().index;
            let entity = row.entity.or(column.entity).unwrap() as usize;
            by_entity[entity].push(Observation {
                period,
                day: Day(0),
                value,
                row: row.at,
                column: column.at,
            });
        }
    }
    Ok(by_entity)
}

fn assert_parts_agree(keys: &str, csv: &str, size: PartSize) {
    let (layout, options) = lay_out(keys, csv);
    let cells = &layout.variables[0];
    let in_parts = CellReader::new(&layout, cells, &options).find_in_parts(
        size,
        Frequency::Annual,
        Decimal::Point,
    );
    match cell_by_cell(&layout, &cells.blocks[0]) {
        Ok(expected) => {
            let mut by_entity = in_parts.unwrap();
            // Parts are narrower than the file, so they give an entity's cells in another order.
            for observations in &mut by_entity {
                observations.sort_by_key(|cell| (cell.row, cell.column));
            }
            assert_eq!(by_entity, expected, "{keys}\n{csv}");
        }
        Err(place) => {
            assert_eq!(
                in_parts.unwrap_err().message,
                format!("{place}: `oops` is not a number")
            );
        }
    }
}

const ENTITIES: usize = 11;
const YEARS: usize = 13;

/// The same cells in a long file, with entities along the header, and with years along it. Each has its keys.
fn in_every_layout(cells: &[String]) -> [(&'static str, String); 3] {
    let cell = |entity: usize, year: usize| cells[year * ENTITIES + entity].clone();
    let entity_name = |entity: usize| format!("bank{entity}");
    let year_name = |year: usize| (2000 + year).to_string();
    let line = |first: String, rest: Vec<String>| format!("{first},{}\n", rest.join(","));

    let mut long = "year,bank,x\n".to_owned();
    let mut across_entities = line("year".into(), (0..ENTITIES).map(entity_name).collect());
    for year in 0..YEARS {
        across_entities += &line(
            year_name(year),
            (0..ENTITIES).map(|entity| cell(entity, year)).collect(),
        );
        for entity in 0..ENTITIES {
            long += &line(
                year_name(year),
                vec![entity_name(entity), cell(entity, year)],
            );
        }
    }
    let mut across_periods = line("bank".into(), (0..YEARS).map(year_name).collect());
    for entity in 0..ENTITIES {
        across_periods += &line(
            entity_name(entity),
            (0..YEARS).map(|year| cell(entity, year)).collect(),
        );
    }
    [
        ("time: year, entity: bank", long),
        ("time: year, across: entities", across_entities),
        ("entity: bank, across: periods", across_periods),
    ]
}

fn any_cell() -> impl Strategy<Value = String> {
    prop_oneof![
        6 => (0..1000).prop_map(|quarters| (f64::from(quarters) / 4.0).to_string()),
        1 => prop::sample::select(vec!["", "NA", "-99.0"]).prop_map(str::to_owned),
    ]
}

proptest! {
    #![proptest_config(crate::testing::seeded())]

    #[test]
    fn parts_of_any_size_give_the_same_numbers_and_blame_the_same_cell(
        mut cells in prop::collection::vec(any_cell(), ENTITIES * YEARS),
        wrong_cells in prop::collection::vec(0..ENTITIES * YEARS, 0..3),
        rows in 1..=YEARS + 1,
        columns in 1..=YEARS + 1,
    ) {
        for position in wrong_cells {
            cells[position] = "oops".to_owned();
        }
        for (keys, csv) in in_every_layout(&cells) {
            assert_parts_agree(keys, &csv, PartSize { rows, columns });
        }
    }
}

#[test]
fn a_file_longer_than_a_usual_part_is_read_whole() {
    let mut csv = "year,bank,x\n".to_owned();
    for row in 0..PartSize::USUAL.rows + 10 {
        csv += &format!("{},bank{},{row}\n", 1900 + row % 100, row / 100);
    }
    assert_parts_agree("time: year, entity: bank", &csv, PartSize::USUAL);
}

proptest! {
    #![proptest_config(crate::testing::seeded())]

    #[test]
    fn the_shortcut_for_wide_files_gives_up_or_agrees(
        years in prop::sample::select(vec![[2001, 2002, 2004], [2002, 2001, 2003], [2001, 2001, 2002]]),
        last in prop::sample::select(vec!["c", "a"]),
        texts in prop::collection::vec(prop::sample::select(vec!["1.5", "-2", "3e2", "0", "", "NA", "-99.0", "4.25", "1 000.5"]), 9),
    ) {
        let row = |(year, texts): (&i32, &[&str])| format!("{year},{},7\n", texts.join(","));
        let rows: String = years.iter().zip(texts.chunks(3)).map(row).collect();
        let (layout, options) = lay_out("time: t, across: entities", &format!("t,b,a,{last},d\n{rows}"));
        let (reader, frequency, decimal) = prepare(&layout, &layout.variables[0], &options).unwrap();
        let quick = reader.wide_tracks(frequency, decimal);
        if years == [2001, 2002, 2004] && last == "c" {
            prop_assert_eq!(quick.is_none(), texts.contains(&"1 000.5"));
        }
        if let Some(quick) = quick {
            let gathered = gather_by(&reader, frequency, decimal, &mut Notices::default()).unwrap();
            prop_assert_eq!(quick, tracks(&reader, gathered).unwrap());
        }
    }
}
