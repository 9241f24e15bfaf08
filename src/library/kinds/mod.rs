//! The kinds of model. A new one is a file here and a line in [`ALL`].

mod asset_share;
mod bma;
mod cimdo;
mod clean_debt;
mod coefficients;
mod compare;
mod composite;
mod contributions;
mod copula;
mod correlation;
mod default;
mod dependence;
mod descriptive;
mod design;
mod dynamics;
mod evaluate;
mod evidence;
#[cfg(test)]
mod example;
mod forecast;
mod forest;
mod gdfm;
mod gompertz;
mod horse_race;
mod leads;
mod logit;
mod logit_ensemble;
mod markets;
mod networks;
mod outside;
mod pool;
mod projection;
mod realtime;
mod redundant;
mod reruns;
mod scores;
mod signals;
mod track_record;
mod validation;
mod vintages;
mod volatility;
mod what_if;

pub use self::contributions::Contributions;
pub use self::dynamics::Dynamics;
pub use self::forecast::Forecasts;
pub use self::networks::Snapshot;
pub use self::scores::Performance;
pub use self::what_if::Response;
use super::Kind;

pub static ALL: &[Kind] = &[
    Kind::of::<signals::Signals>(),
    Kind::of::<logit_ensemble::LogitEnsemble>(),
    Kind::of::<composite::Composite>(),
    Kind::of::<forest::Forest>(),
    Kind::of::<evaluate::Evaluate>(),
    Kind::of::<compare::Compare>(),
    Kind::of::<realtime::Realtime>(),
    Kind::of::<what_if::Frozen>(),
    Kind::of::<what_if::CrossValidate>(),
    Kind::of::<what_if::Scenario>(),
    Kind::of::<what_if::Sweep>(),
    Kind::of::<projection::Projection>(),
    Kind::of::<what_if::Solve>(),
    Kind::of::<dynamics::Regression>(),
    Kind::of::<dynamics::Backtest>(),
    Kind::of::<dynamics::Var>(),
    Kind::of::<dynamics::LocalProjection>(),
    Kind::of::<networks::Network>(),
    Kind::of::<networks::Contagion>(),
    Kind::of::<networks::FireSales>(),
    Kind::of::<default::Merton>(),
    Kind::of::<default::Geske>(),
    Kind::of::<default::HestonNandi>(),
    Kind::of::<default::MaturitySimulation>(),
    Kind::of::<volatility::Garch>(),
    Kind::of::<volatility::GarchMidas>(),
    Kind::of::<volatility::RiskMetrics>(),
    Kind::of::<clean_debt::CleanDebt>(),
    Kind::of::<pool::Pool>(),
    Kind::of::<asset_share::AssetShare>(),
    Kind::of::<cimdo::Cimdo>(),
    Kind::of::<markets::Covar>(),
    Kind::of::<markets::Mes>(),
    Kind::of::<markets::Srisk>(),
    Kind::of::<markets::Absorption>(),
    Kind::of::<markets::Spillovers>(),
    Kind::of::<markets::StressIndex>(),
    Kind::of::<markets::GrowthAtRisk>(),
    Kind::of::<gdfm::Gdfm>(),
    Kind::of::<copula::Copula>(),
    Kind::of::<forecast::Forecast>(),
    Kind::of::<forecast::ForecastScores>(),
    Kind::of::<leads::Granger>(),
    Kind::of::<leads::Spectrum>(),
    Kind::of::<gompertz::GompertzGap>(),
    Kind::of::<logit::Logit>(),
    Kind::of::<horse_race::HorseRace>(),
    Kind::of::<bma::Bma>(),
    Kind::of::<validation::Stationarity>(),
    Kind::of::<validation::Bubbles>(),
    Kind::of::<validation::Calibrate>(),
    Kind::of::<validation::Coverage>(),
    Kind::of::<descriptive::Describe>(),
    Kind::of::<correlation::Correlation>(),
];

pub fn find(name: &str) -> Option<&'static Kind> {
    #[cfg(test)]
    if name == example::KIND.name {
        return Some(&example::KIND);
    }
    ALL.iter().find(|kind| kind.name == name)
}
