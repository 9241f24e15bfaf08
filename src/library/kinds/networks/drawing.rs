//! A picture of the largest banks, and of the largest claims among them.

use crate::library::Style;
use crate::library::prelude::*;
use crate::methods::networks::Claim;
use crate::report::{Chart, Link, Node, Web};

const MOST_BANKS: usize = 30;
const MOST_CLAIMS: usize = 90;

/// The banks and their claims in one period.
#[derive(Clone)]
pub struct Snapshot {
    pub period: Period,
    pub banks: Vec<Entity>,
    pub claims: Vec<Claim>,
}

impl Snapshot {
    pub fn figure(
        &self,
        colour: impl Fn(&Entity) -> Colour,
        legend: Vec<(Text, Colour)>,
        style: &Style,
    ) -> Figure {
        let mut sizes = vec![0.0; self.banks.len()];
        self.claims.iter().for_each(|claim| {
            [claim.lender, claim.borrower]
                .into_iter()
                .for_each(|bank| sizes[bank] += claim.amount)
        });
        let mut shown: Vec<usize> = (0..self.banks.len()).collect();
        shown.sort_by(|a, b| sizes[*b].total_cmp(&sizes[*a]));
        shown.sort_by_key(|bank| style.rank(&self.banks[*bank]));
        shown.truncate(MOST_BANKS);
        let place = |bank: usize| shown.iter().position(|own| *own == bank);
        let link = |claim: &Claim| {
            Some(Link {
                from: place(claim.lender)?,
                to: place(claim.borrower)?,
                size: claim.amount,
            })
        };
        let mut links: Vec<Link> = self
            .claims
            .iter()
            .filter(|claim| claim.amount > 0.0)
            .filter_map(link)
            .collect();
        links.sort_by(|a, b| a.size.total_cmp(&b.size));
        let links = links.split_off(links.len().saturating_sub(MOST_CLAIMS));
        let share = links.iter().map(|link| link.size).sum::<f64>()
            / self.claims.iter().map(|claim| claim.amount).sum::<f64>();
        let node = |bank: &usize| Node {
            name: style.name(&self.banks[*bank]),
            size: sizes[*bank],
            colour: colour(&self.banks[*bank]),
        };
        let web = Web {
            nodes: shown.iter().map(node).collect(),
            links,
            legend,
        };
        let note = say!(
            "networks-drawing-note",
            shown = shown.len(),
            all = style.count(&self.banks),
            share = Format::Percent(0).of(share)
        );
        Figure::new(
            say!("networks-drawing", when = super::moment::when(self.period)),
            "",
            [Chart::Web(web)],
        )
        .note(note)
    }
}
