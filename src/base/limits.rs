//! Limits far above real use, past which input is refused at once. docs/language.md lists them.

pub const SPEC_BYTES: u64 = 4 << 20;
pub const DATA_BYTES: u64 = 2 << 30;
/// A font or a template, and what a template unpacks to. Then a logo or a catalogue.
pub const STYLE_BYTES: u64 = 32 << 20;
pub const SMALL_STYLE_BYTES: u64 = 2 << 20;
/// Along each side of a logo that is a PNG.
pub const LOGO_PIXELS: u32 = 4096;
/// Elements and texts in a logo, or in one part of a template.
pub const XML_NODES: u32 = 50_000;
/// Specs in one chain of `extends`.
pub const EXTENDS: usize = 16;
/// Levels of YAML lists and mappings, and of brackets in an expression.
pub const NESTING: usize = 48;
/// Operations that wait on one another in one expression, as in a long sum.
pub const EXPRESSION_DEPTH: usize = 200;
/// Expressions and names that wait on one another while a name is resolved.
pub const RESOLUTION_DEPTH: usize = 2000;
/// YAML values, and bytes of them, once aliases are expanded.
pub const YAML_NODES: usize = 500_000;
pub const YAML_BYTES: usize = 16 << 20;
/// Items of one list, and characters in the text of one item.
pub const LIST_ITEMS: usize = 100_000;
pub const LABEL_LENGTH: usize = 10_000;
/// Subexpressions of a spec once comprehensions are expanded.
pub const EXPANSION: usize = 3_000_000;
/// Periods in a shift or a window.
pub const PERIODS: usize = 100_000;
pub const VINTAGES: usize = 20_000;
/// Cells of a series that fills a calendar: a crisis record, `upsample` or `coalesce`.
pub const FILLED_CELLS: usize = 100_000_000;
/// What a workbook or an archive unpacks to.
pub const UNPACKED_BYTES: u64 = 2 << 30;
/// Cells of a file, blank ones before the last of a row included.
pub const GRID_CELLS: usize = 250_000_000;
/// Values on the paths of one forecast.
pub const SIMULATED_CELLS: usize = 500_000_000;

/// Runs of a model in one nest of sweeps, folds, scenarios and vintages.
pub const NESTED_RUNS: usize = 100_000;
/// Blocks of a report's pages, with their repeats.
pub const BLOCKS: usize = 10_000;
/// Values in one text.
pub const BLANKS: usize = 10_000;
/// Combinations of one sweep.
pub const COMBINATIONS: usize = 10_000;
/// Approved runs that each hold the one before.
pub const APPROVED_DEPTH: usize = 64;

/// Keys of one series, besides its entity.
pub const KEYS: usize = 8;
/// Combinations of entity and keys in the result of one operation.
pub const KEY_COMBINATIONS: usize = 10_000_000;
/// Equations of one projection.
pub const EQUATIONS: usize = 1000;
/// Specs that one spec extends, through all its parents.
pub const SPECS: usize = 64;
