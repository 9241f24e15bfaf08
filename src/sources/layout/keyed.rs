//! Giving each row's cells the values of the source's `keys`.

use std::sync::Arc;

use indexmap::IndexMap;

use super::Block;
use crate::base::limits;
use crate::base::quick::{QuickMap, QuickSet};
use crate::panel::Word;
use crate::panel::join::check_combinations;
use crate::sources::prelude::*;

/// Numbers each combination of an entity and the keys' values.
struct Combinations<'a> {
    header: Header<'a>,
    keys: &'a [(Word, usize)],
    /// For each key, its texts with the values that they give.
    values: Vec<QuickMap<&'a str, Word>>,
    numbers: QuickSet<(Option<u32>, Positions)>,
}

/// Of a row's texts, one for each key.
type Positions = [u32; limits::KEYS];

impl Combinations<'_> {
    fn positions(&mut self, row: &Line) -> Positions {
        let mut positions = Positions::default();
        for (((_, column), values), position) in
            self.keys.iter().zip(&mut self.values).zip(&mut positions)
        {
            let text = self.header.grid.name(row.at as usize, *column);
            let entry = values.entry(text);
            *position = entry.index() as u32;
            entry.or_insert_with(|| Entity::new(text).word());
        }
        positions
    }

    fn keyed(&mut self, line: &Line, positions: Positions) -> Line {
        let (number, _) = self.numbers.insert_full((line.entity, positions));
        Line {
            entity: Some(number as u32),
            ..*line
        }
    }

    /// Where the columns name the entities, each combination of the keys becomes a block.
    fn blocks(&mut self, block: &Block) -> Vec<Block> {
        if block.columns.iter().all(|column| column.entity.is_none()) {
            let rows = block.rows.iter().map(|row| {
                let positions = self.positions(row);
                self.keyed(row, positions)
            });
            return vec![Block {
                rows: Arc::new(rows.collect()),
                columns: block.columns.clone(),
            }];
        }
        let mut groups = IndexMap::<Positions, Vec<Line>>::new();
        block
            .rows
            .iter()
            .for_each(|row| groups.entry(self.positions(row)).or_default().push(*row));
        let block = |(positions, rows): (Positions, Vec<Line>)| Block {
            rows: Arc::new(rows),
            columns: Arc::new(
                block
                    .columns
                    .iter()
                    .map(|column| self.keyed(column, positions))
                    .collect(),
            ),
        };
        groups.into_iter().map(block).collect()
    }

    /// Of values that are blank, or that differ only by case.
    fn caution(&self, notices: &mut Notices) {
        for ((key, _), values) in self.keys.iter().zip(&self.values) {
            if values.contains_key("") {
                notices.warn(say!("keys-blank-value", key = code(key)));
            }
            let mut first = IndexMap::<String, &Word>::new();
            let alike = values.values().filter_map(|value| {
                let earlier = first
                    .insert(value.to_lowercase(), value)
                    .filter(|earlier| *earlier != value)?;
                Some(all_of([code(earlier), code(value)]))
            });
            let alike = some_of(alike);
            if !alike.is_empty() {
                notices.warn(say!("keys-differ-by-case", key = code(key), alike));
            }
        }
    }
}

/// The blocks and the entities of a file, with the keys in these columns.
pub fn with_keys(
    header: Header,
    keys: &[(Word, usize)],
    blocks: &[Block],
    entities: &[Entity],
    notices: &mut Notices,
) -> Result<(Vec<Block>, Vec<Entity>), Problem> {
    let mut combinations = Combinations {
        header,
        keys,
        values: vec![QuickMap::default(); keys.len()],
        numbers: QuickSet::default(),
    };
    let mut blocks: Vec<Block> = blocks
        .iter()
        .flat_map(|block| combinations.blocks(block))
        .collect();
    combinations.caution(notices);
    check_combinations(combinations.numbers.len())
        .map_err(|problem| problem.help("keep fewer rows with `where`").at("keys"))?;

    // Texts that differ only in their spaces are one value.
    let mut distinct = QuickSet::default();
    let number = |(entity, positions): &(Option<u32>, Positions)| {
        let values = combinations
            .values
            .iter()
            .zip(positions)
            .map(|(values, position)| values[*position as usize].clone());
        let named = entity.map_or_else(Entity::any, |entity| entities[entity as usize].clone());
        distinct
            .insert_full(named.with_keys(keys.iter().map(|(key, _)| key.clone()).zip(values)))
            .0 as u32
    };
    let numbers: Vec<u32> = combinations.numbers.iter().map(number).collect();
    if distinct.len() < numbers.len() {
        let lines = blocks
            .iter_mut()
            .flat_map(|block| [&mut block.rows, &mut block.columns]);
        for line in lines.flat_map(Arc::make_mut) {
            line.entity = line.entity.map(|old| numbers[old as usize]);
        }
    }
    Ok((blocks, distinct.into_iter().collect()))
}
