//! A report described as data, and its rendering: as one self-contained HTML page, as a PDF, for Word and PowerPoint, and piece by piece
//! as SVG and LaTeX.

pub use latex::pdflatex_knows;
mod axis;
mod bars;
mod chart;
mod content;
mod drawing;
mod exports;
mod flow;
mod font;
mod format;
mod heatmap;
mod latex;
mod lead;
mod legend;
mod logo;
mod look;
pub mod markdown;
mod office;
mod page;
mod palette;
mod paper;
mod plot;
mod raster;
mod reword;
mod svg;
mod text;
mod volume;
mod web;

pub use chart::{Band, Bar, Bars, Chart, Flow, Heatmap, Line, Plot, Scale, Stack, Step, Stroke};
pub use content::{Block, Figure, Finding, Listing, Page, Prose, Section};
pub use drawing::Rgb;
pub use font::{Font, Fonts};
pub use format::Format;
pub use logo::Logo;
pub use look::{Look, Paper};
pub use office::{Deck, Stationery};
pub use page::{MOST_CHARTS, MOST_ROWS};
pub use palette::{Colour, Thresholds};
pub use web::{Link, Node, Web};

pub use reword::Reword;
pub use text::{literal, printed};
