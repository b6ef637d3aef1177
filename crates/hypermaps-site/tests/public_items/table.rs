//! The items of `hypermaps::table`.

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::io::Write;
use std::ops::RangeInclusive;

use hypermaps::count::{CountMethod, Counter};
use hypermaps::table::{
    Row, Table, TableFormat, TableRange, TableRequest, TableSize, TableStages, WriteError,
};
use hypermaps::{Cell, CellRanges, Error, Family, Kind, Limit, Progress, Result, table};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::AutoTraits;

fn limits() {
    let _: Limit = table::WORKBOOK_ROWS;
}

fn row(row: Row)
where
    Row<'static>: AutoTraits + Copy + Debug + Eq,
{
    let _: usize = row.genus;
    let _: usize = row.size;
    let _: Option<Cell> = row.cell;
    let _: &str = row.count;
}

fn table()
where
    Table: AutoTraits,
{
    let _: fn(&Table) -> TableStages = Table::stages;
    let _: fn(&Table, usize, &mut Counter, Progress) -> Result<Vec<i32>> = Table::residues;
    let _: fn(&Table, usize, &[i32], &mut Counter, Progress) -> Result<Vec<u8>> = Table::part_text;
    let _: fn(&Table, Option<&[i32]>, &mut Counter, Progress, &mut dyn FnMut(Row)) -> Result<()> =
        Table::for_each_row;
    let _: fn(&Table, &[String]) -> Result<Vec<u8>> = Table::known_grid_text;
    let _: fn(&Table, &mut dyn Write, Progress) -> Result<(), WriteError> = Table::write;
    let _: fn(TableRequest) -> Result<Table> = Table::new;
    let _: fn(&Table) -> TableSize = Table::size;
    let _: fn(&Table) -> TableRequest = Table::request;
}

fn table_format()
where
    TableFormat: AutoTraits + Copy + Debug + Default + DeserializeOwned + Eq + Serialize,
{
    let _ = TableFormat::Csv;
    let _ = TableFormat::Json;
    let _ = TableFormat::Bfile;
    let _ = TableFormat::Latex;
    let _ = TableFormat::Xlsx;
}

fn table_range(table_range: TableRange)
where
    TableRange: AutoTraits + Copy + Debug + DeserializeOwned + Display + Eq + Hash + Serialize,
    TableRange: From<RangeInclusive<usize>>,
{
    let _: usize = table_range.from;
    let _: usize = table_range.to;
    let _ = TableRange {
        from: table_range.from,
        to: table_range.to,
    };
}

fn table_request(table_request: TableRequest)
where
    TableRequest: AutoTraits + Copy + Debug + DeserializeOwned + Eq,
{
    let _: Family = table_request.family;
    let _: Kind = table_request.kind;
    let _: TableRange = table_request.sizes;
    let _: Option<TableRange> = table_request.genera;
    let _: CellRanges = table_request.cells;
    let _: bool = table_request.totals;
    let _: TableFormat = table_request.format;
    let _: CountMethod = table_request.method;

    let _: fn(TableRange) -> TableRequest = TableRequest::new;
}

fn table_size(table_size: TableSize)
where
    TableSize: AutoTraits + Copy + Debug + Eq + Serialize,
{
    let _: usize = table_size.rows;
    let _: u64 = table_size.bytes;
}

fn table_stages(table_stages: TableStages)
where
    TableStages: AutoTraits + Clone + Debug + Eq + Serialize,
{
    let _: usize = table_stages.batches;
    let _: Vec<Vec<usize>> = table_stages.shares;
    let _: bool = table_stages.parallel;
}

fn write_error()
where
    WriteError: Send + Sync + Unpin + std::error::Error,
    WriteError: From<Error>,
    WriteError: From<std::io::Error>,
{
    let _: fn(Error) -> WriteError = WriteError::Count;
    let _: fn(std::io::Error) -> WriteError = WriteError::Output;
}
