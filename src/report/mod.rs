//! A report described as data, and its rendering: as one self-contained HTML page, as a PDF, and piece by piece
//! as SVG and LaTeX.

pub use latex::pdflatex_knows;
mod axis;
mod bars;
mod chart;
mod content;
mod drawing;
mod exports;
mod flow;
mod format;
mod heatmap;
mod latex;
mod legend;
pub mod markdown;
mod page;
mod paper;
mod plot;
mod reword;
mod svg;
mod text;
mod web;

pub use chart::{
    Band, Bar, Bars, Chart, Colour, Flow, Heatmap, Line, Plot, Scale, Stack, Step, Stroke,
};
pub use content::{Block, Figure, Finding, Listing, Page, Prose, Section};
pub use format::Format;
pub use page::{MOST_CHARTS, MOST_ROWS};
pub use web::{Link, Node, Web};

pub use reword::Reword;
pub use text::{literal, printed};
