//! What a Parquet column's numbers stand for. The format itself has no time zones, periods or index: Arrow and
//! pandas keep those in notes of their own.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use jiff::tz::{TimeZone, TimeZoneDatabase};
use parquet::basic::{LogicalType, TimeUnit, Type as Physical};
use parquet::file::metadata::FileMetaData;
use parquet::schema::types::Type;
use polars_arrow_format::ipc::planus::ReadAsRoot;
use polars_arrow_format::ipc::{self as arrow, MessageHeaderRef, MessageRef, TypeRef};
use serde_json::Value as Json;

use crate::base::words::code;
use crate::panel::Frequency;

pub enum Meaning {
    /// What its type says.
    Plain,
    /// A count since 1970. Without a zone, the date is that in UTC, which for a local time is the written one.
    Moment {
        per_second: i64,
        zone: Option<TimeZone>,
    },
    /// Periods since the first of 1970.
    Period(Frequency),
    /// Weekdays since then.
    Weekday,
    /// In words, after "holds".
    Unreadable(String),
}

pub struct ParquetColumn {
    pub name: String,
    pub meaning: Meaning,
    pub is_index: bool,
    /// Whether it holds instants, and nothing says where.
    pub has_lost_its_zone: bool,
}

/// An index of evenly spaced whole numbers, such as years, which pandas describes and does not store.
pub struct CountedIndex {
    pub name: String,
    pub start: i64,
    pub step: i64,
}

/// What Arrow's schema adds to a column's type.
enum ArrowType {
    Moment {
        per_second: i64,
        zone: Option<String>,
    },
    Duration,
}

/// What Arrow and pandas record in a file beside Parquet's own schema.
pub struct Metadata {
    arrow: Vec<(String, ArrowType)>,
    pandas: Json,
}

fn arrow_types(encoded: &str) -> Option<Vec<(String, ArrowType)>> {
    let bytes = STANDARD.decode(encoded).ok()?;
    // A marker, which old files lack, and the message's length come first.
    let message = bytes.strip_prefix(&[0xFF; 4]).unwrap_or(&bytes).get(4..)?;
    let MessageHeaderRef::Schema(schema) =
        MessageRef::read_as_root(message).ok()?.header().ok()??
    else {
        return None;
    };
    let of_field = |field: arrow::FieldRef| {
        let arrow_type = match field.type_().ok()?? {
            TypeRef::Timestamp(moment) => {
                let per_second = match moment.unit().ok()? {
                    arrow::TimeUnit::Second => 1,
                    arrow::TimeUnit::Millisecond => 1000,
                    arrow::TimeUnit::Microsecond => 1_000_000,
                    arrow::TimeUnit::Nanosecond => 1_000_000_000,
                };
                ArrowType::Moment {
                    per_second,
                    zone: moment
                        .timezone()
                        .ok()?
                        .filter(|zone| !zone.is_empty())
                        .map(str::to_owned),
                }
            }
            TypeRef::Date(date) if date.unit().ok()? == arrow::DateUnit::Millisecond => {
                ArrowType::Moment {
                    per_second: 1000,
                    zone: None,
                }
            }
            TypeRef::Duration(_) => ArrowType::Duration,
            _ => return None,
        };
        Some((field.name().ok()??.to_owned(), arrow_type))
    };
    Some(
        schema
            .fields()
            .ok()??
            .iter()
            .flatten()
            .filter_map(of_field)
            .collect(),
    )
}

/// By its name or its offset. The rules come with macropru, so that every machine has the same.
fn time_zone(name: &str) -> Option<TimeZone> {
    jiff::fmt::temporal::DateTimeParser::new()
        .parse_time_zone_with(&TimeZoneDatabase::bundled(), name)
        .ok()
}

/// From the frequency in pandas' `period[Q-DEC]`.
fn periods(frequency: &str) -> Meaning {
    match frequency {
        "D" => Meaning::Period(Frequency::Daily),
        "B" => Meaning::Weekday,
        "W" | "W-SUN" => Meaning::Period(Frequency::Weekly),
        "W-SAT" => Meaning::Unreadable(
            "weeks that start on Sunday, where macropru's start on Monday".to_owned(),
        ),
        other if other.starts_with("W-") => Meaning::Unreadable(format!(
            "weeks of pandas' frequency {}, which do not run from Monday to Sunday",
            code(other)
        )),
        "M" | "ME" => Meaning::Period(Frequency::Monthly),
        "Q" | "Q-DEC" | "QE-DEC" => Meaning::Period(Frequency::Quarterly),
        "A" | "Y" | "A-DEC" | "Y-DEC" | "YE-DEC" => Meaning::Period(Frequency::Annual),
        other => Meaning::Unreadable(format!("pandas' periods of frequency {}", code(other))),
    }
}

impl Metadata {
    pub fn of(file: &FileMetaData) -> Self {
        let note = |key: &str| {
            file.key_value_metadata()?
                .iter()
                .find(|pair| pair.key == key)?
                .value
                .as_deref()
        };
        Self {
            arrow: note("ARROW:schema")
                .and_then(arrow_types)
                .unwrap_or_default(),
            pandas: note("pandas")
                .and_then(|text| serde_json::from_str(text).ok())
                .unwrap_or_default(),
        }
    }

    fn indices(&self) -> impl Iterator<Item = &Json> {
        self.pandas["index_columns"]
            .as_array()
            .into_iter()
            .flatten()
    }

    /// Only one with a name means anything.
    pub fn counted_index(&self) -> Option<CountedIndex> {
        let index = self.indices().find(|index| index["kind"] == "range")?;
        Some(CountedIndex {
            name: index["name"].as_str()?.to_owned(),
            start: index["start"].as_i64()?,
            step: index["step"].as_i64()?,
        })
    }

    fn column(&self, field: &Type) -> ParquetColumn {
        let name = field.name();
        let described = self.pandas["columns"]
            .as_array()
            .into_iter()
            .flatten()
            .find(|column| column["field_name"] == name);
        let pandas = described.unwrap_or(&Json::Null);
        let arrow = self
            .arrow
            .iter()
            .find(|(own, _)| own == name)
            .map(|(_, arrow_type)| arrow_type);
        let frequency = pandas["numpy_type"]
            .as_str()
            .and_then(|kind| kind.strip_prefix("period[")?.strip_suffix(']'));
        let zone = match arrow {
            Some(ArrowType::Moment { zone, .. }) => zone.as_deref(),
            _ => pandas["metadata"]["timezone"].as_str(),
        };
        let moment = |per_second: i64| match zone.map(|name| (name, time_zone(name))) {
            Some((name, None)) => {
                Meaning::Unreadable(format!("times in the unknown zone {}", code(name)))
            }
            known => Meaning::Moment {
                per_second,
                zone: known.and_then(|(_, zone)| zone),
            },
        };
        let logical = field.get_basic_info().logical_type_ref();
        let is_old_timestamp = field.is_primitive() && field.get_physical_type() == Physical::INT96;
        let meaning = match (logical, arrow, frequency) {
            (Some(LogicalType::Timestamp(kind)), ..) if kind.unit == TimeUnit::NANOS => {
                moment(1_000_000_000)
            }
            (Some(LogicalType::Time(_)), ..) => Meaning::Unreadable("times of day".to_owned()),
            (_, Some(ArrowType::Duration), _) => Meaning::Unreadable("durations".to_owned()),
            (_, Some(ArrowType::Moment { per_second, .. }), _) => moment(*per_second),
            (.., Some(frequency)) => periods(frequency),
            // Other timestamps come with their own unit.
            _ if zone.is_some() => moment(1),
            _ => Meaning::Plain,
        };
        let is_instant = is_old_timestamp
            || matches!(logical, Some(LogicalType::Timestamp(kind)) if kind.is_adjusted_to_u_t_c);
        ParquetColumn {
            name: name.to_owned(),
            meaning,
            is_index: self.indices().any(|index| index == name),
            has_lost_its_zone: is_instant && zone.is_none() && arrow.is_none(),
        }
    }

    pub fn columns(&self, file: &FileMetaData) -> Vec<ParquetColumn> {
        file.schema()
            .get_fields()
            .iter()
            .map(|field| self.column(field))
            .collect()
    }
}
