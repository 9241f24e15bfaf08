//! A pack in another language.

use macropru::{Options, Scenario};

use crate::support::{Desk, files, project};

/// The French catalogue with `ж` for each letter, so that any Latin word in a report has come from elsewhere.
fn without_latin() -> String {
    let french = std::fs::read_to_string(project("locales/fr.ftl")).unwrap();
    let line = |line: &str| {
        let start = match line.trim_start().chars().next() {
            Some('[' | '*') => line.find(']'),
            Some('#') | None => None,
            _ if line.starts_with(' ') => line.find('}'),
            _ => line.find('='),
        };
        let Some(start) = start else {
            return format!("{line}\n");
        };
        let mut is_in_braces = false;
        let letter = |c: char| {
            is_in_braces = c == '{' || (is_in_braces && c != '}');
            if c.is_alphabetic() && !is_in_braces {
                'ж'
            } else {
                c
            }
        };
        format!(
            "{}{}\n",
            &line[..=start],
            line[start + 1..].chars().map(letter).collect::<String>()
        )
    };
    french.lines().map(line).collect()
}

/// What a reader is shown or told of a page, but for code and the citations of papers.
fn words_of(page: &str) -> String {
    let mut words = String::new();
    let mut is_hidden = false;
    let mut cells = 0;
    let mut is_in_methods = false;
    for (tag, text) in page.split('<').filter_map(|part| part.split_once('>')) {
        let name = tag.split(' ').next().unwrap();
        cells = if name == "tr" {
            0
        } else {
            cells + usize::from(name == "td")
        };
        is_in_methods = if name == "section" {
            tag.contains("id=\"methods\"")
        } else {
            is_in_methods
        };
        is_hidden =
            ["style", "script", "code"].contains(&name) || (is_hidden && !name.starts_with('/'));
        if !(is_hidden || is_in_methods && cells == 3) {
            words += &format!(" {text}");
        }
        words += tag
            .split_once("aria-label=\"")
            .map_or("", |(_, rest)| rest.split('"').next().unwrap());
        words.push('\n');
    }
    words
}

fn latin_words(text: &str) -> std::collections::BTreeSet<String> {
    text.split(|c: char| !c.is_ascii_alphabetic())
        .filter(|word| word.len() > 1)
        .map(str::to_lowercase)
        .collect()
}

#[test]
fn no_english_reaches_a_report_in_another_language() {
    let desk = Desk::with_samples();
    desk.write("xx.ftl", without_latin());
    let mut leaks = Vec::new();
    for name in [
        "early-warning",
        "default-probabilities",
        "structural-gap",
        "stress",
        "credit-losses",
        "stress-test",
        "market-risk",
        "full-monitor",
        "quarterly-pack-fr",
    ] {
        desk.write("xx.yaml", format!("version: 1\nextends: {name}.yaml\nreport: {{language: fr, catalogue: xx.ftl, annex: attached}}"));
        let run = Scenario::load(desk.path("xx.yaml"), &Options::new())
            .unwrap()
            .run()
            .unwrap();
        run.write(desk.path("run")).unwrap();

        // The author's own words: those of the specs without their comments, and of the data. Then the names of results.
        let mut own =
            String::from("amp lt gt quot csv yaml xx macropru correlation alpha beta mu theta ");
        for (file, bytes) in files(&desk.path("run/inputs"))
            .iter()
            .filter(|(file, _)| !file.ends_with(".ftl"))
        {
            let text = String::from_utf8_lossy(bytes);
            own.extend(
                text.lines()
                    .map(|line| format!("{file} {}\n", line.split("# ").next().unwrap())),
            );
        }
        own.extend(
            run.tables()
                .map(|table| format!("{table} {} ", run.table(table).unwrap().columns().join(" "))),
        );
        let own = latin_words(&own);
        let shown = words_of(run.report());
        assert!(shown.contains("жжжж"));
        for word in latin_words(&shown).difference(&own) {
            leaks.push(format!(
                "{name}: `{word}` in {}",
                shown
                    .lines()
                    .find(|line| latin_words(line).contains(word))
                    .unwrap()
            ));
        }
        let english_number = |line: &&str| {
            line.contains('ж')
                && line.as_bytes().windows(4).any(|four| {
                    four[0] == b' '
                        && four[1].is_ascii_digit()
                        && four[2] == b'.'
                        && four[3].is_ascii_digit()
                })
        };
        let numbers = shown
            .lines()
            .filter(english_number)
            .filter(|line| !line.contains(env!("CARGO_PKG_VERSION")));
        leaks.extend(
            numbers
                .take(3)
                .map(|line| format!("{name}: a point in {line}")),
        );
    }
    assert!(leaks.is_empty(), "{}", leaks.join("\n"));
}

const COUNTRIES: &str = "data: {d: {file: d.csv, country: c, time: t}}\nseries: {x: d.x}\nparams: {language: en}\nreport:
  language: language
  labels: {x: {label: X, decimals: 1}}
  pages:
    - text: '{highest(x)} | {last_period(x)} | {last(x[\"US\"])} | {0.073:.1%}'
    - table: x";

fn countries() -> Desk {
    let desk = Desk::new();
    desk.write(
        "d.csv",
        "c,t,x\nUS,2008M09,1207.25\nDE,2008M09,7.3\nES,2008M09,2\nAT,2008M09,1\n",
    );
    desk
}

#[test]
fn numbers_months_and_countries_follow_the_language_and_the_tables_do_not() {
    let desk = countries();
    let mut tables = Vec::new();
    for (language, sentence, order) in [
        (
            "en",
            "United States | 2008M09 | 1,207.2 | 7.3%",
            ["Austria", "Germany", "Spain", "United States"],
        ),
        (
            "fr",
            "États-Unis | sept._2008 | 1_207,2 | 7,3_%",
            ["Allemagne", "Autriche", "Espagne", "États-Unis"],
        ),
        (
            "es",
            "Estados Unidos | sept._2008 | 1.207,2 | 7,3_%",
            ["Alemania", "Austria", "España", "Estados Unidos"],
        ),
        (
            "DE",
            "Vereinigte Staaten | Sept._2008 | 1.207,2 | 7,3_%",
            ["Deutschland", "Österreich", "Spanien", "Vereinigte Staaten"],
        ),
        (
            "pt_BR",
            "Estados Unidos | set._2008 | 1_207,2 | 7,3%",
            ["Alemanha", "Áustria", "Espanha", "Estados Unidos"],
        ),
    ] {
        let run = desk
            .try_run(COUNTRIES, &Options::new().set("language", language))
            .unwrap();
        let page = run.report().replace(['\u{a0}', '\u{202f}'], "_");
        assert!(page.contains(sentence), "{language}");
        assert!(
            order
                .map(|name| page.find(&format!("<td>{name}<")).unwrap())
                .is_sorted(),
            "{language}"
        );
        run.write(desk.path("run")).unwrap();
        tables.push(files(&desk.path("run/tables")));
    }
    assert!(tables.iter().all(|own| *own == tables[0]));
}

#[test]
fn a_catalogue_rewords_a_language_or_adds_one() {
    let desk = countries();
    let spec = format!("{COUNTRIES}\n  catalogue: own.ftl");
    let in_language =
        |language: &str| desk.try_run(&spec, &Options::new().set("language", language));
    desk.write("own.ftl", "\u{feff}table = Tabella\r\nnumber-decimal = ,\r\ncountry-ES = Spagna\r\nchrat = x\r\npage-of = { $pages }\r\n");
    let italian = in_language("it").unwrap();
    assert!(
        ["Tabella 1.", "Spagna", "7,3", "lang=\"it\""]
            .iter()
            .all(|words| italian.report().contains(words))
    );
    let warnings = italian.warnings().join("\n");
    assert!(
        warnings.contains("passed over: `chrat` and `page-of`")
            && warnings.contains("texts in English"),
        "{warnings}"
    );
    let french = in_language("fr").unwrap();
    assert!(
        french.report().contains("Tabella 1.")
            && french.report().contains("Allemagne")
            && french.warnings().len() == 1
    );

    for (damaged, words) in [
        ("a = b\ntable Tabella\n".to_owned(), "line 2 is not Fluent"),
        ("table = a\ntable = b".to_owned(), "`table` twice"),
        (
            format!("table = {}", "{".repeat(100_000)),
            "braces are open",
        ),
        ("#".repeat(3 << 20), "the limit is"),
    ] {
        desk.write("own.ftl", damaged);
        assert!(in_language("fr").err().unwrap().contains(words), "{words}");
    }
    desk.refuses(
        &COUNTRIES.replace("language: en", "language: it"),
        "give a `catalogue`",
    );
    desk.command("doc de.ftl").expect(0, "table = Tabelle");
}
