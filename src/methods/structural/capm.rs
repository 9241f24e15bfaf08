//! The drift of a firm's assets by the CAPM, which turns a risk-neutral probability into an actual one.

use crate::math::moments::{correlation, differences, standard_deviation, sum};
use crate::methods::markets::align::over_shared_days;
use crate::methods::spacing::Spacing;
use crate::panel::{Frequency, Track};

/// Pairs of returns needed for a correlation with the market.
const FEWEST_PAIRS: usize = 8;
/// How a firm's assets move with the market. NaN without one, or with too few returns.
#[derive(Clone, Copy)]
pub struct MarketRisk {
    correlation: f64,
    /// The market's, for a year.
    volatility: f64,
}

impl MarketRisk {
    pub const UNKNOWN: Self = Self {
        correlation: f64::NAN,
        volatility: f64::NAN,
    };

    /// The excess return for each unit of the firm's own volatility: ρ premium / σ(market).
    pub fn reward(self, premium: f64) -> f64 {
        self.correlation * premium / self.volatility
    }
}

/// The logarithms of a firm's assets or equity over a window.
pub struct LogValues<'a> {
    pub logarithms: &'a [f64],
    pub periods: &'a [i32],
    pub frequency: Frequency,
    pub spacing: Spacing,
}

impl LogValues<'_> {
    /// The changes in these logarithms beside the market's returns over the same spans, and the spans in a year.
    fn beside_market(&self, market: &Track) -> (Vec<f64>, Vec<f64>, f64) {
        let Self {
            periods,
            logarithms,
            ..
        } = *self;

        let so_far = &market.periods()[market.positions(i32::MIN..=periods[periods.len() - 1])];
        let market_spacing = Spacing::recent(self.frequency, so_far);
        let of_window =
            &market.periods()[market.positions(periods[0] + 1..=periods[periods.len() - 1])];
        let has_own_holidays = !self.frequency.is_regular() && of_window != &periods[1..];
        if market_spacing == self.spacing && has_own_holidays {
            let changes = periods[1..]
                .iter()
                .copied()
                .zip(differences(logarithms))
                .collect();
            let [own, summed] = over_shared_days(&changes, market);
            // Some spans are longer than a row, so a year has fewer of them.
            let days = summed.periods().first().zip(summed.periods().last());
            let rows = days.map_or(1, |(first, last)| market.positions(*first..=*last).len());
            let per_year = self.spacing.per_year() * summed.len() as f64 / rows as f64;
            return (own.values().to_vec(), summed.values().to_vec(), per_year);
        }
        if market_spacing == self.spacing {
            let pairs = differences(logarithms)
                .into_iter()
                .zip(market.along(&periods[1..]));
            let (own, market) = pairs.filter(|(_, market)| !market.is_nan()).unzip();
            return (own, market, self.spacing.per_year());
        }
        // The rarer rows set the spans, and the market's returns within each are added up.
        let market_is_rarer = market_spacing.per_year() < self.spacing.per_year();
        let rows: Vec<usize> = (0..periods.len())
            .filter(|row| !market_is_rarer || market.get(periods[*row]).is_some())
            .collect();
        let over = |span: &[usize]| {
            let returns =
                &market.values()[market.positions(periods[span[0]] + 1..=periods[span[1]])];
            (!returns.is_empty()).then(|| (logarithms[span[1]] - logarithms[span[0]], sum(returns)))
        };
        let (own, market) = rows.windows(2).filter_map(over).unzip();
        (
            own,
            market,
            market_spacing.per_year().min(self.spacing.per_year()),
        )
    }

    pub fn market_risk(&self, market: &Track) -> MarketRisk {
        let (own, market, per_year) = self.beside_market(market);
        MarketRisk {
            correlation: if own.len() < FEWEST_PAIRS {
                f64::NAN
            } else {
                correlation(&own, &market)
            },
            volatility: standard_deviation(&market) * per_year.sqrt(),
        }
    }
}
