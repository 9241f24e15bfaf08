//! The shortcut against the general reader.

use super::*;
use crate::math::random::Seed;
use crate::sources::variable::{self, tests::options_of};

/// 40 entities over 600 periods, which is several times the top.
fn rows(period: impl Fn(usize) -> String, quote: &str) -> Vec<String> {
    let mut random = Seed::new(1, "long").stream(0);
    let mut row = |cell: usize| {
        let value = match random.below(20) {
            0 => "NA".to_owned(),
            1 => String::new(),
            2 => format!("{:e}", random.normal()),
            _ => format!("{:.3}", 100.0 * random.normal()),
        };
        format!(
            "{quote}Crédit {}{quote},{},{quote}{value}{quote},word",
            cell / 600,
            period(cell % 600)
        )
    };
    (0..24_000).map(&mut row).collect()
}

fn quarter(step: usize) -> String {
    format!("{}Q{}", 1850 + step / 4, 1 + step % 4)
}

/// What the shortcut reads, after checking that the general reader gives the same.
fn shortcut(text: &str) -> Option<Series> {
    let options = options_of("entity: bank, time: t");
    let input = Arc::new(Input::new(String::new(), text.into()));
    let (file, digest) = LongFile::open(&input, &options)?;
    let series = file.series(&digest, "x")?;
    let notices = &mut Notices::default();
    let grid = formats::read(text.as_bytes(), formats::Wanted::default(), notices).unwrap();
    let layout = Layout::new(Arc::new(grid), &options, None, notices).unwrap();
    let plain = variable::read(&layout, &layout.variables["x"], &options, notices).unwrap();
    assert_eq!(series.frequency(), plain.frequency());
    assert!(series.tracks().eq(plain.tracks()));
    assert_eq!(
        (file.rows, &*notices),
        (layout.rows_read(None), &Notices::default())
    );
    Some(series)
}

#[test]
fn regular_files_are_read_as_by_the_general_reader() {
    // Only the last dates prove that the day comes first.
    let day = |step: usize| {
        format!(
            "{}/{}/{}",
            if step < 590 { 1 } else { 28 },
            1 + step % 12,
            1900 + step / 12
        )
    };
    let month = |step: usize| format!("{}-{:02}-01", 1900 + step / 12, 1 + step % 12);
    let mut shuffled = rows(quarter, "");
    let mut random = Seed::new(2, "long").stream(0);
    shuffled.sort_by_cached_key(|_| random.below(1 << 40));
    for rows in [rows(quarter, ""), rows(month, "\""), shuffled] {
        let text = format!("bank,t,x,note\n{}", rows.join("\n"));
        for text in [
            text.clone(),
            format!(
                "\u{FEFF}A title\r\n\r\n{}\r\n\r\n",
                text.replace('\n', "\r\n")
            ),
            text.replace(',', "\t"),
        ] {
            assert_eq!(shortcut(&text).unwrap().entities().count(), 40);
        }
    }
    shortcut(&format!("bank,t,x,note\n{}", rows(day, "").join("\n")));
}

#[test]
fn anything_unusual_is_left_to_the_general_reader() {
    let regular = format!("bank,t,x,note\n{}", rows(quarter, "").join("\n"));
    for last in [
        "Crédit 1,1850Q1,5,again\nCrédit 1,1850Q1,6,again",
        "New,1850Q1,many,",
        "New,1850Q1,inf,",
        "New,1850Q1,\"1,5\",",
        "New,1850Q1,1",
        "New,1850Q1,1,,",
        "New,1850,1,",
        "New,total,,",
        ",1850Q1,1,",
        "crédit 1,1850Q1,1,",
        "New,1850Q1,1,a\rb",
        "New,1850Q1,1,\"open",
        "\nNew,1850Q1,1,",
        "bank,t,x,note",
    ] {
        assert!(shortcut(&format!("{regular}\n{last}")).is_none(), "{last}");
    }
}
