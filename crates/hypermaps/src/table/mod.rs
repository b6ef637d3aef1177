//! Tables of counts of every family and kind, and their file formats.
//!
//! ```
//! use hypermaps::table::{TableRequest, Table};
//!
//! let mut request = TableRequest::new((3..=5).into());
//! request.genera = Some((1..=1).into());
//! request.totals = true;
//!
//! let mut csv = Vec::new();
//! Table::new(request)?.write(&mut csv, &mut |_| {})?;
//! assert_eq!(csv, b"genus,darts,count\n1,3,1\n1,4,15\n1,5,165\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod counters;
mod estimate;
mod field;
mod limits;
mod request;
mod rows;
mod slot;
mod stages;
mod text;
mod workbook;
mod write;

pub use estimate::TableSize;
pub use limits::WORKBOOK_ROWS;
pub use request::{TableFormat, TableRange, TableRequest};
pub use write::WriteError;
#[doc(hidden)]
pub use {
    counters::Counters,
    limits::{Reach, reach},
    rows::Row,
    stages::TableStages,
};

use std::ops::Range;

use crate::Result;
use crate::count::modular::{Layer, Plan, Shape};
use counters::Source;

/// The estimated text of one part. It bounds the memory of a table that streams.
const PART_BYTES: u64 = 1 << 20;

/// A request that has been checked and laid out. Nothing is counted until it is read or written.
pub struct Table {
    request: TableRequest,
    /// In the order of the file.
    slots: Vec<Slot>,
    /// Runs of slots. There is at least one, even if it is empty.
    parts: Vec<Range<usize>>,
    /// Present if the counts come from the multi-modular counter.
    plan: Option<Plan>,
}

/// A genus and a size that some object has: one total, or one grid.
#[derive(Clone, Copy, Debug)]
struct Slot {
    genus: usize,
    size: usize,
}

impl Table {
    /// Refuses a request that makes no sense or is past a limit.
    pub fn new(request: TableRequest) -> Result<Self> {
        limits::check(&request)?;
        let slots = request.slots();
        let plan = (Source::of(&request) == Source::Primes).then(|| {
            let shape = if request.totals {
                Shape::Totals
            } else {
                Shape::Cells
            };
            let layers = slots.iter().map(|slot| Layer {
                genus: slot.genus,
                darts: slot.size,
            });
            Plan::new(request.kind, shape, layers.collect())
        });
        let table = Self {
            parts: parts(&request, &slots),
            request,
            slots,
            plan,
        };
        if request.format == TableFormat::Xlsx {
            WORKBOOK_ROWS.check(table.size().rows)?;
        }
        Ok(table)
    }

    /// What was asked for.
    pub fn request(&self) -> TableRequest {
        self.request
    }
}

fn parts(request: &TableRequest, slots: &[Slot]) -> Vec<Range<usize>> {
    let mut parts = Vec::new();
    let (mut start, mut bytes) = (0, 0);
    for (place, slot_bytes) in estimate::text_bytes(request, slots).enumerate() {
        if bytes >= PART_BYTES {
            parts.push(start..place);
            (start, bytes) = (place, 0);
        }
        bytes += slot_bytes;
    }
    parts.push(start..slots.len());
    parts
}
