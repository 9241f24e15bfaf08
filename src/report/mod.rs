//! A report described as data, and its rendering as one self-contained HTML page.

mod axis;
mod chart;
mod content;
mod flow;
mod format;
mod heatmap;
mod page;
mod plot;

pub use chart::{
    Band, Bar, Bars, Chart, Colour, Flow, Heatmap, Line, Plot, Scale, Stack, Step, Stroke,
};
pub use content::{Block, Figure, Finding, Listing, Page, Section};
pub use format::Format;
pub use page::{MOST_CHARTS, MOST_ROWS};
