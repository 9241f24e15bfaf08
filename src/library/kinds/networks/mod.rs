//! Second rounds: claims between banks, losses that pass along them, and fire sales.

mod contagion;
mod drawing;

pub use self::drawing::Snapshot;
mod fire_sales;
mod moment;
mod network;

pub use self::contagion::Contagion;
pub use self::fire_sales::FireSales;
pub use self::network::Network;

/// The table of rounds has a row for each of so many, and then one for all the rest.
const LISTED_ROUNDS: usize = 10;
