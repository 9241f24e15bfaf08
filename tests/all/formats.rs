//! One small panel in every format, and saved in every usual way, gives one result or a clear refusal.

use std::io::{Cursor, Write};
use std::sync::Arc;

use macropru::Options;
use parquet::basic::Compression;
use parquet::data_type::{ByteArrayType, DoubleType, Int32Type};
use parquet::file::properties::WriterProperties;
use parquet::file::writer::SerializedFileWriter;
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};

use crate::support::{Desk, assert_warns, shown};

const CLEAN: &str = "c,t,x\nCôte,2008-09-30,1234.5\nCôte,2008-12-31,-2\n";
const WANTED: &str = "Côte 2008Q3=1234.5, Côte 2008Q4=-2";

fn spec(keys: &str) -> String {
    format!("data:\n  d: {{file: f, entity: c, time: t, {keys}}}\nseries: {{it: d.x}}")
}

fn read(file: impl AsRef<[u8]>, keys: &str) -> String {
    Desk::new()
        .write("f", file)
        .try_run(&spec(keys), &Options::new())
        .map_or_else(|error| error, |run| shown(&run, "it"))
}

#[track_caller]
fn refused(file: impl AsRef<[u8]>, keys: &str, words: &str) {
    Desk::new().write("f", file).refuses(&spec(keys), words);
}

fn utf16(text: &str) -> Vec<u8> {
    format!("\u{FEFF}{text}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect()
}

fn workbook(change: impl Fn(&mut rust_xlsxwriter::Worksheet)) -> Vec<u8> {
    let mut workbook = Workbook::new();
    workbook.add_worksheet().write(0, 0, "Read me").unwrap();
    let sheet = workbook
        .add_worksheet()
        .write(0, 0, "A title")
        .unwrap()
        .write_row(2, 1, ["c", "t", "x"])
        .unwrap();
    for (row, (month, day, x)) in [(3, (9, 30, 1234.5)), (4, (12, 31, -2.0))] {
        let date = ExcelDateTime::from_ymd(2008, month, day).unwrap();
        sheet
            .write(row, 1, "Côte")
            .unwrap()
            .write(row, 3, x)
            .unwrap();
        sheet
            .write_datetime_with_format(row, 2, date, &Format::new().set_num_format("mmm-yy"))
            .unwrap();
    }
    change(sheet);
    workbook.save_to_buffer().unwrap()
}

fn parquet(compression: Compression) -> Vec<u8> {
    let columns =
        "message m { required binary c (UTF8); required int32 t (DATE); optional double x; }";
    let schema = Arc::new(parquet::schema::parser::parse_message_type(columns).unwrap());
    let properties = Arc::new(
        WriterProperties::builder()
            .set_compression(compression)
            .build(),
    );
    let mut file = SerializedFileWriter::new(Vec::new(), schema, properties).unwrap();
    let mut group = file.next_row_group().unwrap();
    for position in 0..3 {
        let mut column = group.next_column().unwrap().unwrap();
        match position {
            0 => column
                .typed::<ByteArrayType>()
                .write_batch(&vec!["Côte".into(); 3], None, None),
            1 => column
                .typed::<Int32Type>()
                .write_batch(&[14_152, 14_244, 14_334], None, None),
            _ => column
                .typed::<DoubleType>()
                .write_batch(&[1234.5, -2.0], Some(&[1, 1, 0]), None),
        }
        .unwrap();
        column.close().unwrap();
    }
    group.close().unwrap();
    file.into_inner().unwrap()
}

/// Format 114, with quarters as Stata counts them and a missing value in the last row.
fn stata() -> Vec<u8> {
    let padded =
        |text: &str, length: usize| [text.as_bytes(), &vec![0; length - text.len()]].concat();
    let mut bytes = [
        &[114, 2, 1, 0, 3, 0, 3, 0, 0, 0][..],
        &[0; 99],
        &[4, 252, 255],
    ]
    .concat();
    bytes.extend(["c", "t", "x"].map(|name| padded(name, 33)).concat());
    bytes.extend([0; 8]);
    bytes.extend(
        ["%4s", "%tq", "%10.0g"]
            .map(|format| padded(format, 49))
            .concat(),
    );
    bytes.extend([0; 3 * 33 + 3 * 81 + 5]);
    for (quarter, x) in [
        (194i16, 1234.5),
        (195, -2.0),
        (196, f64::from_bits(0x7FE0 << 48)),
    ] {
        bytes.extend([&b"C\xF4te"[..], &quarter.to_le_bytes(), &x.to_le_bytes()].concat());
    }
    bytes
}

fn zipped(files: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in files {
        archive
            .start_file(*name, zip::write::SimpleFileOptions::default())
            .unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn binary_files() -> Vec<Vec<u8>> {
    let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    gzip.write_all(CLEAN.as_bytes()).unwrap();
    let codecs = [
        Compression::SNAPPY,
        Compression::BROTLI(Default::default()),
        Compression::GZIP(Default::default()),
        Compression::ZSTD(Default::default()),
    ];
    let others = [
        workbook(|_| ()),
        stata(),
        gzip.finish().unwrap(),
        zipped(&[("Metadata_a.csv", "x"), ("a.csv", CLEAN)]),
    ];
    codecs.map(parquet).into_iter().chain(others).collect()
}

#[test]
fn every_format_gives_the_same_series() {
    for (position, file) in binary_files().iter().enumerate() {
        assert_eq!(read(file, ""), WANTED, "file {position}");
    }
    assert_eq!(read(workbook(|_| ()), "sheet: sheet2, header: 3"), WANTED);
}

#[test]
fn a_damaged_file_is_read_or_refused_and_never_a_crash() {
    for file in binary_files() {
        for at in (0..file.len()).step_by(file.len() / 25) {
            let mut flipped = file.clone();
            flipped[at] ^= 0x55;
            for said in [read(&file[..at], ""), read(flipped, "")] {
                assert!(said.contains("help: ") || said.contains("2008Q"), "{said}");
            }
        }
    }
}

#[test]
fn text_as_people_save_it_gives_the_same_series() {
    let dated = |first: &str, second: &str| {
        CLEAN
            .replace("2008-09-30", first)
            .replace("2008-12-31", second)
    };
    let texts = [
        format!("\u{FEFF}{}", CLEAN.replace('\n', "\r\n")),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace('\n', "\n\n,,\n"),
        CLEAN.replace(',', " , "),
        CLEAN.replace(',', "\t"),
        CLEAN.replace(',', ";").replace("1234.5", "1.234,5"),
        CLEAN
            .replace("1234.5", "\"1,234.5\"")
            .replace("-2\n", "(2)"),
        CLEAN
            .replace("1234.5", "1\u{A0}234.5")
            .replace(",-2", ",−2"),
        format!("Table 1\n\n{CLEAN}Source: invented\n"),
        dated("2008-Q3", "Q4 2008"),
        dated("2008:Q3", "2008q4"),
        dated("20080930", "20081231"),
        dated("30/09/2008", "31/12/2008"),
        dated("9/30/2008", "12/31/2008"),
        dated("2008-09-30T00:00:00Z", "2008-12-31 00:00"),
        dated("39721", "39813"),
    ];
    let windows = encoding_rs::WINDOWS_1252.encode(CLEAN).0.into_owned();
    for file in texts
        .map(String::into_bytes)
        .into_iter()
        .chain([utf16(CLEAN), windows])
    {
        assert_eq!(
            read(&file, ""),
            WANTED,
            "{}",
            String::from_utf8_lossy(&file)
        );
    }
}

#[test]
fn what_is_ambiguous_names_the_option_that_settles_it() {
    let dates = "c,t,x\nCôte,01/07/2008,1234.5\nCôte,01/10/2008,-2\n";
    refused(dates, "", "`dates: dmy`");
    assert_eq!(read(dates, "dates: dmy"), WANTED);
    refused(format!("{CLEAN},Total,1232.5\n"), "", "under `missing`");
    assert_eq!(
        read(format!("{CLEAN},Total,1232.5\n"), "missing: Total"),
        WANTED
    );
    refused(
        "c,t,x,y\na,2000,1,2\na,20O1,3,nv\n",
        "missing: nv",
        "`20O1` is not a period",
    );
    let marks = "c;t;x\na;2008;1.234\n";
    refused(marks, "", "`decimal: point`");
    assert_eq!(read(marks, "decimal: comma"), "a 2008=1234");
    refused(
        zipped(&[("a.csv", CLEAN), ("b.csv", CLEAN)]),
        "",
        "name one with `sheet`",
    );
}

#[test]
fn no_fault_passes_for_a_missing_value() {
    refused(
        CLEAN.replace(",-2", ",-2e"),
        "",
        "f: row 3, column `x`: `-2e` is not a number",
    );
    refused(CLEAN.replace("1234.5", "1,234.5"), "", "row 2 has 4 cells");
    refused(
        workbook(|sheet| _ = sheet.write(4, 3, "see note")),
        "",
        "sheet `Sheet2`: row 5, column `x`",
    );
    refused("<!DOCTYPE html><p>Sign in", "", "web page");
    let run = Desk::new()
        .write("f", format!("{CLEAN}côte.,2009-03-31,1\n"))
        .run(&spec(""));
    assert_warns(&run, "look like one");
}

#[test]
fn odd_spaces_and_a_column_of_remarks_change_no_entity() {
    assert_eq!(
        read("c,t,x\nA bank,2000,1\nA\u{A0}bank,2001,2\n", ""),
        "A bank 2000=1, A bank 2001=2"
    );
    let run = Desk::new()
        .write("f", "t,A,remark\n2000,1,revised\n2001,2,\n")
        .run("data: {d: {file: f, time: t, across: entities}}\nseries: {it: d}");
    assert_eq!(shown(&run, "it"), "A 2000=1, A 2001=2");
    assert_warns(&run, "`remark` holds words");
}

#[test]
fn a_name_with_odd_spaces_is_the_same_in_every_source() {
    let run = Desk::new()
        .write("d", "b,t,x\nA  bank,2001,2\n")
        .write("c", "b,s,e\nA  bank,2001,2001\n")
        .run(
            "data:
  d: {file: d, entity: b, time: t}
  c: {file: c, entity: b, start: s, end: e, frequency: annual, covers: 2000..2001}
series: {it: d.x * c}",
        );
    assert_eq!(shown(&run, "it"), "A bank 2001=2");
}

#[test]
fn stray_far_cells_and_years_allocate_nothing_between() {
    assert_eq!(
        read(
            workbook(|sheet| _ = sheet.write(1_048_575, 16_383, "stray")),
            ""
        ),
        WANTED
    );
    assert_eq!(
        read(
            "c,t,x\na,2008-01-01,1\na,9999-12-31,2\n",
            "frequency: daily"
        ),
        "a 2008-01-01=1, a 9999-12-31=2"
    );
}

#[test]
fn an_archive_that_says_it_is_too_large_is_refused() {
    let mut file = workbook(|_| ());
    let entry = file
        .windows(4)
        .position(|bytes| bytes == b"PK\x01\x02")
        .unwrap();
    file[entry + 24..entry + 28].copy_from_slice(&3_000_000_000u32.to_le_bytes());
    refused(file, "", "unpacks to more than");
}

#[test]
fn a_pattern_reads_a_file_for_each_entity_and_replays() {
    let desk = Desk::new();
    desk.write("in/gdp_FRA.csv", "t,x\n2000,1\n")
        .write("in/gdp_UK.csv", "x;t\n2,5;2000\n")
        .write("in/notes.txt", "");
    let run =
        desk.run("data:\n  d: {file: in/gdp_*.csv, country: \"*\", time: t}\nseries: {it: d.x}");
    assert_eq!(shown(&run, "it"), "FR 2000=1, GB 2000=2.5");
    run.write(desk.path("out")).unwrap();
    desk.command("replay out").expect(0, "Identical");
}

#[test]
fn a_spec_as_people_save_it_works_or_says_what_to_change() {
    let clean = "version: 1\ntitle: Côte\nseries:\n  it: 1 + 2\nchecks: it == 3\n";
    let run = |file: Vec<u8>| Desk::new().write("s.yaml", file).command("run s.yaml");
    for file in [
        format!("\u{FEFF}{}", clean.replace('\n', "\r\n")).into_bytes(),
        utf16(clean),
        encoding_rs::WINDOWS_1252.encode(clean).0.into_owned(),
    ] {
        run(file).expect(0, "Côte\n");
    }
    run(clean.replace("  it", "\tit").into_bytes()).expect(1, "tab");
    run(clean
        .replace("1 + 2", "resample(it, “annual”)")
        .into_bytes())
    .expect(1, "quote");
}

#[test]
fn a_merged_cell_counts_in_each_of_its_rows() {
    let merged = workbook(|sheet| _ = sheet.merge_range(3, 1, 4, 1, "Côte", &Format::new()));
    assert_eq!(read(merged, ""), WANTED);
}

/// The Stata file with another format for its time column.
fn stata_in(format: &str) -> Vec<u8> {
    let mut file = stata();
    let at = file.windows(3).position(|bytes| bytes == b"%tq").unwrap();
    file[at..at + format.len()].copy_from_slice(format.as_bytes());
    file
}

#[test]
fn statas_date_formats_count_whatever_their_alignment() {
    assert_eq!(read(stata_in("%-tq"), ""), WANTED);
    assert_eq!(
        read(stata_in("%-tmCCYY"), ""),
        "Côte 1976M03=1234.5, Côte 1976M04=-2"
    );
    refused(stata_in("%tbnyse"), "", "business calendar");
}

/// Whole numbers of this type in `t`, with pandas' notes on that column.
fn parquet_of(time_type: &str, times: [i64; 2], notes: &str) -> Vec<u8> {
    let columns = format!(
        "message m {{ required binary c (UTF8); required int64 t {time_type}; required double x; }}"
    );
    let schema = Arc::new(parquet::schema::parser::parse_message_type(&columns).unwrap());
    let notes = format!(r#"{{"columns": [{{"name": "t", "field_name": "t", {notes}}}]}}"#);
    let notes = vec![parquet::file::metadata::KeyValue::new(
        "pandas".to_owned(),
        notes,
    )];
    let properties = Arc::new(
        WriterProperties::builder()
            .set_key_value_metadata(Some(notes))
            .build(),
    );
    let mut file = SerializedFileWriter::new(Vec::new(), schema, properties).unwrap();
    let mut group = file.next_row_group().unwrap();
    for position in 0..3 {
        let mut column = group.next_column().unwrap().unwrap();
        match position {
            0 => column
                .typed::<ByteArrayType>()
                .write_batch(&vec!["Côte".into(); 2], None, None),
            1 => column
                .typed::<parquet::data_type::Int64Type>()
                .write_batch(&times, None, None),
            _ => column
                .typed::<DoubleType>()
                .write_batch(&[1234.5, -2.0], None, None),
        }
        .unwrap();
        column.close().unwrap();
    }
    group.close().unwrap();
    file.into_inner().unwrap()
}

#[test]
fn parquets_periods_and_time_zones_are_those_of_its_writer() {
    assert_eq!(
        read(
            parquet_of("", [154, 155], r#""numpy_type": "period[Q-DEC]""#),
            ""
        ),
        WANTED
    );
    refused(
        parquet_of("", [154, 155], r#""numpy_type": "period[Q-MAR]""#),
        "",
        "Q-MAR",
    );
    // pandas gives these numbers to the weeks from 1 and 8 March 2021.
    let weeks = |end: &str| {
        parquet_of(
            "",
            [2671, 2672],
            &format!(r#""numpy_type": "period[W-{end}]""#),
        )
    };
    assert_eq!(
        read(weeks("SUN"), "frequency: weekly"),
        "Côte 2021W09=1234.5, Côte 2021W10=-2"
    );
    refused(weeks("SAT"), "frequency: weekly", "start on Sunday");
    // Midnight of 1 July and 1 October 2008 in Tokyo, which in UTC is the quarter before.
    let midnights = [1_214_838_000_000, 1_222_786_800_000];
    let zone = r#""pandas_type": "datetimetz", "metadata": {"timezone": "Asia/Tokyo"}"#;
    assert_eq!(
        read(parquet_of("(TIMESTAMP(MILLIS,true))", midnights, zone), ""),
        WANTED
    );
}

#[test]
fn a_zip_gives_the_one_file_that_has_the_columns() {
    let clutter = [
        ("data/", ""),
        ("__MACOSX/data/._a.csv", CLEAN),
        ("data/notes.txt", "Invented.\n"),
        ("data/a.csv", CLEAN),
    ];
    assert_eq!(read(zipped(&clutter), ""), WANTED);
}

#[test]
fn a_quote_that_never_closes_swallows_no_rows() {
    refused("c,t,x\n\"Elm,2000,1\nOak,2000,2\n", "", "quote");
    assert_eq!(
        read("c,t,x\nElm 5\",2000,1\nOak,2000,2\n", ""),
        "Elm 5\" 2000=1, Oak 2000=2"
    );
}

#[test]
fn other_formats_are_refused_by_name() {
    refused(
        "<?xml version=\"1.0\"?><message:GenericData xmlns:message=\"http://www.sdmx.org/resources\">",
        "",
        "SDMX",
    );
    refused(b"RDX3\nX\n\0\0\0\x03", "", "write.csv");
}

#[test]
fn a_negative_day_of_a_workbook_lies_before_1900() {
    let early = workbook(|sheet| {
        // openpyxl's numbers for the last days of 1890 and 1891.
        for (row, day) in [(3, -3286), (4, -2921)] {
            sheet
                .write_number_with_format(row, 2, day, &Format::new().set_num_format("yyyy-mm-dd"))
                .unwrap();
        }
    });
    assert_eq!(
        read(early, "frequency: daily"),
        "Côte 1890-12-31=1234.5, Côte 1891-12-31=-2"
    );
}
