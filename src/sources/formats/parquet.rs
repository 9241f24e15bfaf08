//! Parquet files with flat columns.

use parquet::basic::{LogicalType, TimeUnit};
use parquet::file::reader::{FileReader, SerializedFileReader};
use parquet::record::Field;

use super::damaged;
use crate::base::Problem;
use crate::panel::Frequency;
use crate::sources::grid::Grid;

const MILLISECONDS_A_DAY: i64 = 86_400_000;

fn push(field: &Field, in_nanoseconds: bool, grid: &mut Grid) {
    let mut day = |count: i64, per_day: i64| {
        grid.push_cell(
            &Frequency::Daily
                .period(count.div_euclid(per_day).clamp(-10_000_000, 10_000_000) as i32)
                .to_string(),
        )
    };
    match field {
        Field::Date(days) => day((*days).into(), 1),
        Field::TimestampMillis(count) => day(*count, MILLISECONDS_A_DAY),
        Field::TimestampMicros(count) => day(*count, MILLISECONDS_A_DAY * 1000),
        Field::Long(count) if in_nanoseconds => day(*count, MILLISECONDS_A_DAY * 1_000_000),
        Field::Null => grid.push_cell(""),
        Field::Str(text) => grid.push_cell(text),
        Field::Bytes(bytes) => grid.push_cell(&String::from_utf8_lossy(bytes.data())),
        Field::Bool(truth) => grid.push_number(u8::from(*truth)),
        Field::Float(number) => grid.push_number(number),
        Field::Double(number) => grid.push_number(number),
        Field::Group(_)
        | Field::ListInternal(_)
        | Field::MapInternal(_)
        | Field::TimeMillis(_)
        | Field::TimeMicros(_) => grid.push_cell(&format!("[{field}]")),
        number => grid.push_number(number),
    }
}

pub fn read(bytes: &[u8]) -> Result<Grid, Problem> {
    let failed = |error| damaged("Parquet", error);
    let (reader, mut grid) =
        (SerializedFileReader::new(bytes::Bytes::copy_from_slice(bytes)).map_err(failed)?, Grid::typed());
    let file = reader.metadata().file_metadata();
    let fields = file.schema().get_fields();
    Grid::check_size((file.num_rows().max(0) as usize).saturating_mul(fields.len().max(1)))?;
    let is_in_nanoseconds = |kind: Option<&LogicalType>| matches!(kind, Some(LogicalType::Timestamp(moment)) if moment.unit == TimeUnit::NANOS);
    let in_nanoseconds: Vec<bool> =
        fields.iter().map(|field| is_in_nanoseconds(field.get_basic_info().logical_type_ref())).collect();
    fields.iter().for_each(|field| grid.push_cell(field.name()));
    grid.end_row(0)?;
    for (row, number) in reader.get_row_iter(None).map_err(failed)?.zip(1..) {
        row.map_err(failed)?
            .get_column_iter()
            .zip(&in_nanoseconds)
            .for_each(|((_, field), in_nanoseconds)| push(field, *in_nanoseconds, &mut grid));
        grid.end_row(number)?;
    }
    Ok(grid)
}
