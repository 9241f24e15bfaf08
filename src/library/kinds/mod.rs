//! The kinds of model. A new one is a file here and a line in [`ALL`].

mod asset_share;
mod bma;
mod cimdo;
mod clean_debt;
mod copula;
mod correlation;
mod default;
mod descriptive;
mod evaluate;
mod evidence;
#[cfg(test)]
mod example;
mod forecast;
mod gdfm;
mod gompertz;
mod horse_race;
mod leads;
mod logit;
mod logit_ensemble;
mod outside;
mod pool;
mod realtime;
mod scores;
mod signals;
mod vintages;
mod volatility;

use super::Kind;

pub static ALL: &[&Kind] = &[
    &signals::KIND,
    &logit_ensemble::KIND,
    &evaluate::KIND,
    &realtime::KIND,
    &default::merton::KIND,
    &default::geske::KIND,
    &default::heston_nandi::KIND,
    &default::maturity::KIND,
    &volatility::GARCH,
    &volatility::MIDAS,
    &volatility::RISKMETRICS,
    &clean_debt::KIND,
    &Kind::of::<pool::Pool>(),
    &asset_share::KIND,
    &cimdo::KIND,
    &gdfm::KIND,
    &copula::KIND,
    &forecast::KIND,
    &forecast::scores::KIND,
    &leads::GRANGER,
    &leads::SPECTRUM,
    &gompertz::KIND,
    &logit::KIND,
    &horse_race::KIND,
    &bma::KIND,
    &descriptive::DESCRIBE,
    &correlation::CORRELATION,
];

pub fn find(name: &str) -> Option<&'static Kind> {
    #[cfg(test)]
    if name == example::KIND.name {
        return Some(&example::KIND);
    }
    ALL.iter().copied().find(|kind| kind.name == name)
}
