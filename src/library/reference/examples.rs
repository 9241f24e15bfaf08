//! An example of each function and kind: a whole spec on the data that `init` writes.

/// Each starts with a line `== KIND` or `== FUNCTION()`, and has only its entries. The sources that it names are added.
const EXAMPLES: &str = include_str!("examples.txt");

/// Each source with how it is written where an example uses it.
const SOURCES: [(&str, &str); 12] = [
    (
        "sheets",
        "{file: data/banks.csv, entity: bank, keys: {item: item}, period: all, value: amount}",
    ),
    ("economy", "{file: data/economy.csv, time: quarter}"),
    (
        "adverse",
        "{file: data/scenarios.csv, time: quarter, where: {scenario: Severe}}",
    ),
    (
        "book",
        "{file: data/loan-books.csv, entity: bank, keys: {portfolio: portfolio}, time: quarter}",
    ),
    (
        "macro",
        "{file: data/economies.csv, entity: country, time: quarter}",
    ),
    (
        "crises",
        "{file: data/crises.csv, entity: country, start: start, end: end, frequency: quarterly, covers: 1985Q1..2024Q4, calm: all}",
    ),
    (
        "world",
        "{file: data/development.csv, entity: country, time: year}",
    ),
    (
        "shares",
        "{file: data/market-values.csv, time: date, across: entities}",
    ),
    ("market", "{file: data/market.csv, time: date}"),
    (
        "books",
        "{file: data/balance-sheets.csv, entity: firm, time: quarter}",
    ),
    (
        "monthly",
        "{file: data/indicators.csv, time: month, transform: true}",
    ),
    (
        "filings",
        "{file: data/filings.csv, entity: firm, time: period, value: long_debt, frequency: quarterly}",
    ),
];

fn uses(entries: &str, name: &str) -> bool {
    let code = entries.lines().filter_map(|line| line.split('#').next());
    let mut words =
        code.flat_map(|line| line.split(|c: char| !c.is_alphanumeric() && !"_:/".contains(c)));
    words.any(|word| word == name)
}

pub fn of_function(name: &str) -> String {
    block(name, &format!("{name}()"))
}

pub fn of_kind(name: &str) -> String {
    block(name, name)
}

/// As a block of Markdown. Empty if there is none.
fn block(name: &str, heading: &str) -> String {
    let mut examples = EXAMPLES
        .split("== ")
        .filter_map(|example| example.split_once('\n'));
    let Some((_, entries)) = examples.find(|(own, _)| *own == heading) else {
        return String::new();
    };
    let sources: String = SOURCES
        .iter()
        .filter(|(source, _)| uses(entries, source))
        .map(|(source, keys)| format!("  {source}: {keys}\n"))
        .collect();
    format!("```yaml\n# {name}.yaml\nversion: 1\ndata:\n{sources}{entries}```\n\n")
}
