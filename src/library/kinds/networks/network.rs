//! `network`: who lends to whom, estimated from each bank's totals.

use std::sync::Arc;

use super::drawing::Snapshot;
use super::moment::{Filling, Moment, plan_by_entity, plan_key, when};
use crate::base::limits;
use crate::library::absence::Counted;
use crate::library::prelude::*;
use crate::math::moments::sum;
use crate::math::random::Seed;
use crate::methods::networks::Claim;
use crate::methods::networks::exposures::{Estimate, Totals};

const BORROWER: &str = "borrower";
/// Totals agree if they differ by no more than this share of all lending.
const AGREED: f64 = 1e-6;
/// Where known claims force others to zero, scaling comes this near to the totals and no nearer.
const NEARLY: f64 = 1e-4;
/// About what one claim takes, as a series.
const BYTES_OF_A_CLAIM: u64 = 300;

choices! {
    pub enum Density {
        MaxEntropy = "max_entropy",
        MinDensity = "min_density",
    }
}

options! {
    /// Estimates the claims between banks from what each lends to the others and borrows from them, in each period by
    /// itself. The totals do not decide the claims, so try both methods: the first tends to understate contagion, and the
    /// second to overstate it.
    pub struct Network {
        /// Each entity's total claims on the others.
        lending: Input,
        /// Its total debts to them.
        borrowing: Input,
        /// `max_entropy` spreads the claims evenly. `min_density` draws a network with few of them.
        method: Density = Density::MaxEntropy.name(),
        /// Claims that are kept as they are, with the lender as entity and the borrower as key. A zero rules a claim out.
        known: Option<Input>,
    }
}

outputs! {
    #[since("0.5.0")]
    pub struct NetworkOutputs {
        /// With the lender as entity, and the key `borrower`. A pair without a claim has no row.
        exposures: Series,
        latest: Unlisted<Option<Snapshot>>,
    }
}

fn figure(amount: f64) -> Text {
    Format::General.of(amount)
}

impl Network {
    /// What the `known` claims leave of the totals.
    fn totals(&self, now: Moment, banks: &[Entity], known: &[Claim]) -> Result<Totals, Problem> {
        let [lending, borrowing] = [&self.lending, &self.borrowing]
            .map(|input| now.values(&input.into(), banks, 0.0..=f64::INFINITY));
        let (lending, borrowing) = (lending?, borrowing?);
        let (lent, borrowed) = (sum(&lending), sum(&borrowing));
        if (lent - borrowed).abs() > AGREED * lent {
            let message = format!(
                "the totals do not agree{}: the banks lend {} and borrow {}, a difference of {}",
                when(now.period),
                figure(lent),
                figure(borrowed),
                figure((lent - borrowed).abs())
            );
            let hint = "check the units; add a bank for the rest of the world; or scale one side, as in `borrowing * cross_sum(lending) / cross_sum(borrowing)`";
            return Err(Problem::new(Code::InvalidValue, message)
                .help(hint)
                .at(Self::KEYS.borrowing));
        }
        let borrowing = borrowing
            .iter()
            .map(|own| {
                if lent == borrowed {
                    *own
                } else {
                    own * lent / borrowed
                }
            })
            .collect();
        let mut totals = Totals {
            lending,
            borrowing,
            closed: (0..banks.len()).map(|bank| vec![bank]).collect(),
        };
        for claim in known {
            totals.lending[claim.lender] -= claim.amount;
            totals.borrowing[claim.borrower] -= claim.amount;
            totals.closed[claim.lender].push(claim.borrower);
        }
        totals
            .closed
            .iter_mut()
            .for_each(|closed| closed.sort_unstable());
        for (option, left) in [
            (Self::KEYS.lending, &mut totals.lending),
            (Self::KEYS.borrowing, &mut totals.borrowing),
        ] {
            if let Some(bank) = left.iter().position(|left| *left < -AGREED * lent) {
                let message = format!(
                    "the known claims exceed the `{option}` of {} by {}",
                    now.place(&banks[bank]),
                    figure(-left[bank])
                );
                return Err(Problem::new(Code::InvalidValue, message)
                    .help("check that both are in the same units")
                    .at(Self::KEYS.known));
            }
            left.iter_mut().for_each(|left| *left = left.max(0.0));
        }
        Ok(totals)
    }

    fn estimate(
        &self,
        now: Moment,
        seed: Seed,
        troubles: &mut Troubles,
    ) -> Result<Snapshot, Problem> {
        let [lending, borrowing] = [&self.lending, &self.borrowing].map(Operand::from);
        let (banks, known) = now.claims(
            self.known.as_ref(),
            now.entities(&lending).chain(now.entities(&borrowing)),
            troubles,
        )?;
        let totals = self.totals(now, &banks, &known)?;
        if self.method == Density::MaxEntropy {
            let pairs = banks.len() * banks.len().saturating_sub(1);
            if pairs > limits::KEY_COMBINATIONS {
                let message = format!(
                    "{} banks have more than {} pairs",
                    grouped(banks.len()),
                    grouped(limits::KEY_COMBINATIONS)
                );
                return Err(Problem::new(Code::LimitExceeded, message)
                    .help("use `method: min_density`, or fewer banks")
                    .at(Self::KEYS.lending));
            }
            memory::check(
                pairs as u64 * BYTES_OF_A_CLAIM,
                "the network",
                "use `method: min_density`, or fewer banks",
            )?;
        }
        let all = sum(&totals.lending) + known.iter().map(|claim| claim.amount).sum::<f64>();
        let unmet = |(bank, amount): (usize, f64), hint: &str| {
            let message = format!(
                "the totals cannot be met: {} lends {} more than the others can borrow from it",
                now.place(&banks[bank]),
                figure(amount)
            );
            Err(Problem::new(Code::InvalidValue, message)
                .help(hint)
                .at(Self::KEYS.lending))
        };
        if banks.is_empty() {
            return Ok(Snapshot {
                period: now.period,
                banks,
                claims: known,
            });
        }
        if totals.hub().1 > AGREED * all {
            return unmet(
                totals.hub(),
                "nobody lends to itself, so take claims within its group out of its totals",
            );
        }
        let Estimate { mut claims, miss } = if self.method == Density::MaxEntropy {
            totals.max_entropy()
        } else {
            totals.min_density(seed)
        };
        if miss.1 > NEARLY * all {
            return unmet(
                miss,
                "check the claims under `known`, each of which closes a pair",
            );
        } else if miss.1 > AGREED * all {
            troubles.warn(
                say!("network-nearly", amount = figure(miss.1)),
                &banks[miss.0],
                now.dated(),
            );
        }
        claims.extend(known.into_iter().filter(|claim| claim.amount > 0.0));
        Ok(Snapshot {
            period: now.period,
            banks,
            claims,
        })
    }
}

impl Model for Network {
    const NAME: &str = "network";
    const METHOD: Method = Method {
        formula: "Σ(j) exposures(i, j) = lending(i), and Σ(i) exposures(i, j) = borrowing(j)",
        source: "Upper and Worms (2004); Anand, Craig and von Peter (2015)",
    };
    const BASIS: Basis = Basis::Data;
    const TAKES_KEYS: bool = true;

    without_fit!();
    type Outputs = NetworkOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        plan_by_entity(&[Self::KEYS.lending, Self::KEYS.borrowing], plan)?;
        if options.lending.entities.is_empty() {
            return Err(Problem::new(Code::WrongType, "`lending` has no entities")
                .help("give its source an `entity` column")
                .at(Self::KEYS.lending));
        }
        if let Some(known) = &options.known {
            plan_key(known, BORROWER, Self::KEYS.known, plan)?;
        }
        let banks = Arc::clone(&plan.shape.entities);
        plan.shape.set(&BORROWER.into(), banks);
        Ok(())
    }

    fn apply(&self, (): &(), context: &mut Context) -> Result<NetworkOutputs, Problem> {
        let (frequency, moments) = Moment::all(&self.scope, &mut context.notices);
        let key: Word = BORROWER.into();
        let (mut exposures, mut troubles, mut latest) =
            (Filling::default(), Troubles::default(), None);
        for now in moments {
            let snapshot = self.estimate(now, context.seed, &mut troubles)?;
            let Snapshot { banks, claims, .. } = &snapshot;
            exposures.add(
                now.period,
                claims.iter().map(|claim| {
                    (
                        banks[claim.lender].with(&key, &banks[claim.borrower].word()),
                        claim.amount,
                    )
                }),
            );
            latest = Some(snapshot);
        }
        troubles.tell(&mut context.notices);
        Ok(NetworkOutputs {
            exposures: exposures.series(frequency),
            latest: Unlisted(latest),
        })
    }

    /// A bank that lends nothing has no row.
    fn counted(_: &NetworkOutputs) -> Counted {
        Counted::Nobody
    }

    fn show(&self, outputs: &NetworkOutputs, view: &View) -> Presentation {
        let largest = outputs.latest.as_ref().and_then(|latest| {
            Some((
                latest,
                latest
                    .claims
                    .iter()
                    .max_by(|a, b| a.amount.total_cmp(&b.amount))?,
            ))
        });
        let Some((
            latest @ Snapshot {
                period,
                banks,
                claims,
            },
            largest,
        )) = largest
        else {
            return Presentation::new(
                say!("network"),
                Finding::new(say!("network-empty")),
                Vec::new(),
            );
        };
        let [lender, borrower] = [largest.lender, largest.borrower]
            .map(|bank| view.style.name_in_sentence(&banks[bank]));
        let density =
            Format::Percent(0).of(claims.len() as f64 / (banks.len() * (banks.len() - 1)) as f64);
        let mut finding = Finding::new(say!(
            "network-finding",
            banks = view.style.count(banks),
            when = when(*period),
            density,
            lender,
            borrower,
            amount = figure(largest.amount)
        ));
        finding.details.push(if self.method == Density::MaxEntropy {
            say!("network-even")
        } else {
            say!("network-sparse")
        });
        let drawing = latest
            .figure(|_| Colour::Blue, Vec::new(), view.style)
            .source(view.table_name(NetworkOutputs::KEYS.exposures));
        Presentation::new(say!("network"), finding, vec![drawing.into()])
    }
}
