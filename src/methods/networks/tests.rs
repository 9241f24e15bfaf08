use proptest::prelude::*;

use super::Claim;
use super::contagion::{Network, Rule};
use super::exposures::Totals;
use super::fire_sales::{Bank, Markets};
use crate::math::moments::sum;
use crate::math::random::{Random, Seed};

/// Each pair has a claim with the chance `density`.
fn claims(banks: usize, density: f64, random: &mut Random) -> Vec<Claim> {
    let pairs = (0..banks)
        .flat_map(|lender| (0..banks).map(move |borrower| (lender, borrower)))
        .filter(|(lender, borrower)| lender != borrower);
    let mut claims = Vec::new();
    for (lender, borrower) in pairs {
        if random.uniform() < density {
            claims.push(Claim {
                lender,
                borrower,
                amount: libm::exp(random.normal()),
            });
        }
    }
    claims
}

fn totals(banks: usize, claims: &[Claim]) -> Totals {
    let mut totals = Totals {
        lending: vec![0.0; banks],
        borrowing: vec![0.0; banks],
        closed: (0..banks).map(|bank| vec![bank]).collect(),
    };
    for claim in claims {
        totals.lending[claim.lender] += claim.amount;
        totals.borrowing[claim.borrower] += claim.amount;
    }
    totals
}

fn uniform(count: usize, size: f64, random: &mut Random) -> Vec<f64> {
    (0..count).map(|_| size * random.uniform()).collect()
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 100, ..crate::testing::seeded() })]

    #[test]
    fn estimated_claims_meet_the_totals(banks in 2..12usize, density in 0.1..1.0, seed in 0..1000u64) {
        let wanted = totals(banks, &claims(banks, density, &mut Seed::new(seed, "").stream(0)));
        let sparse = wanted.min_density(Seed::new(seed, "sparse")).claims;
        prop_assert!(sparse.len() < 2 * banks);
        for claims in [wanted.max_entropy().claims, sparse] {
            let got = totals(banks, &claims);
            prop_assert!(claims.iter().all(|claim| claim.lender != claim.borrower && claim.amount > 0.0));
            prop_assert!(got.lending.iter().chain(&got.borrowing).zip(wanted.lending.iter().chain(&wanted.borrowing)).all(|(got, wanted)| (got - wanted).abs() < 1e-8));
        }
    }

    #[test]
    fn no_shock_gives_no_contagion_and_a_larger_one_never_less(banks in 2..40usize, method in 0..3usize, seed in 0..1000u64) {
        let mut random = Seed::new(seed, "").stream(0);
        let claims = claims(banks, 0.2, &mut random);
        let (capital, debt) = (uniform(banks, 8.0, &mut random), totals(banks, &claims).borrowing);
        let rule = |bank: usize| [Rule::cascade(capital[bank], 0.7), Rule::debtrank(capital[bank], 0.7), Rule::clearing(capital[bank], debt[bank] + 1.0)][method];
        let network = Network::new(&claims, (0..banks).map(rule).collect(), capital.clone());
        let none = vec![0.0; banks];
        prop_assert_eq!(&network.after(&none).unwrap().losses, &none);

        let first = uniform(banks, 3.0, &mut random);
        let larger: Vec<f64> = first.iter().map(|loss| loss + random.uniform()).collect();
        let [small, large] = [&first, &larger].map(|first| network.after(first).unwrap());
        prop_assert!(small.losses.iter().zip(&large.losses).all(|(small, large)| small <= large));
        prop_assert!((small.rounds.iter().map(|round| round.loss).sum::<f64>() - sum(&small.losses)).abs() < 1e-9);

        // Each default in turn is a first loss that is large enough.
        for (bank, impact) in network.each(&none, |_| ()).unwrap().into_iter().enumerate() {
            let mut first = none.clone();
            first[bank] = 1000.0;
            let outcome = network.after(&first).unwrap();
            prop_assert!((impact.loss - (sum(&outcome.losses) - 1000.0)).abs() < 1e-8);
            prop_assert_eq!(impact.failures + 1, outcome.rounds.iter().map(|round| round.failures).sum::<usize>());
        }
    }

        #[test]
    fn each_default_in_a_sparse_network_comes_on_top_of_the_first_losses(banks in 20..80usize, is_cascade: bool, seed in 0..1000u64) {
        let mut random = Seed::new(seed, "").stream(0);
        let claims = claims(banks, 1.5 / banks as f64, &mut random);
        let mut capital = uniform(banks, 2.0, &mut random);
        capital[3] = 0.0;
        let mut first = vec![0.0; banks];
        first[17] = 1.0;
        let rule = if is_cascade { Rule::cascade } else { Rule::debtrank };
        let network = Network::new(&claims, capital.iter().map(|capital| rule(*capital, 0.7)).collect(), capital.clone());
        for (bank, impact) in network.each(&first, |_| ()).unwrap().into_iter().enumerate() {
            let mut first = first.clone();
            first[bank] = 1000.0;
            let outcome = network.after(&first).unwrap();
            prop_assert!((impact.loss - (sum(&outcome.losses) - sum(&first))).abs() < 1e-8);
            prop_assert_eq!(impact.failures + 1, outcome.rounds.iter().map(|round| round.failures).sum::<usize>());
        }
    }

#[test]
    fn clearing_conserves_money(banks in 2..20usize, seed in 0..1000u64) {
        let mut random = Seed::new(seed, "").stream(0);
        let claims = claims(banks, 0.4, &mut random);
        let (capital, first, totals) = (uniform(banks, 2.0, &mut random), uniform(banks, 4.0, &mut random), totals(banks, &claims));
        let other_debt = 100.0;
        let rules = (0..banks).map(|bank| Rule::clearing(capital[bank], totals.borrowing[bank] + other_debt)).collect();
        let losses = Network::new(&claims, rules, capital.clone()).after(&first).unwrap().losses;
        // The first losses end with the banks' owners and their other creditors.
        let borne = |bank: usize| losses[bank].min(capital[bank]) + (losses[bank] - capital[bank]).max(0.0) * other_debt / (totals.borrowing[bank] + other_debt);
        prop_assert!(((0..banks).map(borne).sum::<f64>() - sum(&first)).abs() < 1e-9);
    }

    #[test]
    fn sales_restore_the_limit_and_less_capital_never_lowers_a_loss(count in 1..10usize, seed in 0..1000u64) {
        let mut random = Seed::new(seed, "").stream(0);
        let bank = |_| Bank { holdings: uniform(3, 20.0, &mut random), other_assets: 70.0, capital: 3.0 + 4.0 * random.uniform(), max_leverage: 20.0 };
        let banks: Vec<Bank> = (0..count).map(bank).collect();
        let with_capital = |factor: f64| banks.iter().map(|bank| Bank { capital: factor * bank.capital, ..bank.clone() }).collect::<Vec<_>>();
        let markets = |banks| Markets { banks, impact: &[0.001, 0.003, 0.006], exponent: 0.5 };
        let (weaker, strong) = (with_capital(0.9), with_capital(3.0));
        let (least, greatest, worse) = (markets(&banks).least().unwrap(), markets(&banks).greatest().unwrap(), markets(&weaker).least().unwrap());
        for (at, own) in least.positions.iter().enumerate() {
            prop_assert!(own.loss <= greatest.positions[at].loss + 1e-10 && own.loss <= worse.positions[at].loss + 1e-10);
            prop_assert!(own.sold == 0.0 || own.sold == 1.0 || (own.leverage - 20.0).abs() < 1e-9);
        }
        prop_assert_eq!(markets(&strong).least().unwrap().discounts, [0.0; 3]);
    }
}

#[test]
fn a_tiny_loss_grows_for_thousands_of_rounds() {
    let claims = [(0, 1), (1, 0)].map(|(lender, borrower)| Claim {
        lender,
        borrower,
        amount: 1.01,
    });
    let outcome = Network::new(&claims, vec![Rule::debtrank(1.0, 1.0); 2], vec![1.0; 2])
        .after(&[1e-20, 0.0])
        .unwrap();
    assert!(outcome.rounds.len() > 4000 && outcome.losses == [1.01, 1.01]);
}

#[test]
fn maximum_entropy_gives_the_seven_banks_of_anand_craig_and_von_peter() {
    let totals = Totals {
        lending: vec![7.0, 5.0, 3.0, 1.0, 3.0, 0.0, 1.0],
        borrowing: vec![4.0, 5.0, 5.0, 0.0, 0.0, 2.0, 4.0],
        closed: (0..7).map(|bank| vec![bank]).collect(),
    };
    let of_first: Vec<f64> = totals
        .max_entropy()
        .claims
        .iter()
        .filter(|claim| claim.lender == 0)
        .map(|claim| (100.0 * claim.amount).round() / 100.0)
        .collect();
    assert_eq!(of_first, [2.53, 2.18, 0.74, 1.55]);
    assert!(totals.min_density(Seed::new(0, "")).claims.len() <= 8);
}
