//! Dealing the cells of a panel into folds for cross-validation.

use crate::math::random::Random;

/// A cell that has a target.
#[derive(Clone, Copy, Debug)]
pub struct Cell {
    /// The position of its entity.
    pub entity: usize,
    pub period: i32,
    pub is_positive: bool,
}

/// For each of `items` things, its fold: as even a deal as there is, in a random order, from `first` on.
fn dealt(items: usize, folds: usize, first: usize, random: &mut Random) -> Vec<usize> {
    let mut deal: Vec<usize> = (first..first + items).map(|turn| turn % folds).collect();
    for last in 1..items {
        deal.swap(last, random.below(last + 1));
    }
    deal
}

/// For each of so many entities, its fold. With a fold for each, they keep their order.
pub fn by_entity(entities: usize, folds: usize, random: &mut Random) -> Vec<usize> {
    if folds >= entities {
        (0..entities).collect()
    } else {
        dealt(entities, folds, 0, random)
    }
}

fn crises(cells: &[Cell]) -> impl Iterator<Item = &[Cell]> {
    let is_same = |one: &Cell, next: &Cell| {
        one.is_positive
            && next.is_positive
            && one.entity == next.entity
            && one.period + 1 == next.period
    };
    cells.chunk_by(is_same)
}

/// How many unbroken runs of positive cells there are.
pub fn count_crises(cells: &[Cell]) -> usize {
    crises(cells).filter(|run| run[0].is_positive).count()
}

/// For each cell, its fold. The cells before one crisis stay together, and crises and calm cells are
/// each spread evenly, as in Bluwstein and others (2020). `cells` go by entity and then by period.
pub fn by_crisis(cells: &[Cell], folds: usize, random: &mut Random) -> Vec<usize> {
    let number = count_crises(cells);
    let mut of_crises = dealt(number, folds, 0, random).into_iter();
    let calm = cells.iter().filter(|cell| !cell.is_positive).count();
    let mut of_calm = dealt(calm, folds, number, random).into_iter();
    let mut all = Vec::with_capacity(cells.len());
    for run in crises(cells) {
        let fold = if run[0].is_positive {
            of_crises.next()
        } else {
            of_calm.next()
        };
        all.extend(fold.into_iter().cycle().take(run.len()));
    }
    all
}

/// The first and last period of each block, with as many of the rising `periods` as the others, or one less.
pub fn blocks(periods: &[i32], folds: usize) -> Vec<(i32, i32)> {
    let start = |fold: usize| (fold * periods.len()).div_ceil(folds);
    (0..folds)
        .map(|fold| (periods[start(fold)], periods[start(fold + 1) - 1]))
        .collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::math::random::Seed;

    #[test]
    fn blocks_cover_the_periods_once() {
        assert_eq!(blocks(&[1, 2, 3, 4, 7, 8, 9], 3), [(1, 3), (4, 7), (8, 9)]);
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn a_crisis_stays_whole_and_each_fold_has_its_share(
            targets in prop::collection::vec(prop::bool::weighted(0.3), 40..200),
            folds in 2..6_usize,
        ) {
            let cells: Vec<Cell> = (0..).zip(targets)
                .map(|(cell, is_positive): (i32, bool)| Cell { entity: cell as usize / 20, period: cell % 20, is_positive })
                .collect();
            let dealt = by_crisis(&cells, folds, &mut Seed::new(1, "folds").stream(0));
            let mut crises = vec![0_usize; folds];
            for (position, cell) in cells.iter().enumerate().filter(|(_, cell)| cell.is_positive) {
                if cell.period > 0 && cells[position - 1].is_positive {
                    prop_assert_eq!(dealt[position], dealt[position - 1]);
                } else {
                    crises[dealt[position]] += 1;
                }
            }
            prop_assert!(crises.iter().max().unwrap() - crises.iter().min().unwrap() <= 1);
        }
    }
}
