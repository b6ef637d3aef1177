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

mod bfile;
mod counts;
mod degrees;
mod estimate;
mod request;
mod rows;
mod stages;
mod style;
mod text;
mod warning;
mod workbook;
mod write;

pub use crate::ranges::TableRange;
pub use counts::TableCounts;
pub use degrees::{DegreeCounts, DegreeRow, DegreeTable};
pub use request::{TableFormat, TableRequest};
pub use rows::Row;
pub use stages::TableStages;
pub use text::TablePart;
pub use warning::TableWarning;
pub use workbook::{WORKBOOK_ROWS, workbook_of};
pub use write::WriteError;

use std::ops::Range;

use serde::Serialize;

use crate::count::job::Job;
use crate::count::layer::Layer;
use crate::{Error, Family, Limit, Result};

/// The estimated text of one part. It bounds the memory of a table that streams.
const PART_BYTES: u64 = 1 << 20;

/// A request that has been checked and laid out. Nothing is counted until it is read or written.
pub struct Table {
    request: TableRequest,
    /// Its layers come in the order of the file.
    job: Box<dyn Job>,
    /// Runs of layers. There is at least one, even if it is empty.
    parts: Vec<Range<usize>>,
}

/// How large a table is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TableSize {
    /// The exact number of rows, without the header.
    pub rows: usize,
    /// An estimate of the length of the file.
    pub bytes: u64,
}

impl Table {
    /// Refuses a request that makes no sense or is past a limit.
    pub fn new(request: TableRequest) -> Result<Self> {
        let job = request.job()?;
        let table = Self {
            request,
            parts: parts(&request, &job.wanted().layers),
            job,
        };
        if request.format == TableFormat::Xlsx {
            WORKBOOK_ROWS.check(table.size().rows)?;
        }
        Ok(table)
    }

    /// As [`Self::new`], but a spreadsheet that is too long is refused by its last size, which a user can change.
    /// It serves this project's own programs.
    #[doc(hidden)]
    pub fn for_user(request: TableRequest) -> Result<Self> {
        match Self::new(request) {
            Err(Error::PastLimit { limit, .. }) if limit == WORKBOOK_ROWS => {
                Err(Error::PastLimit {
                    limit: workbook_sizes(&request),
                    asked: request.sizes.to,
                })
            }
            result => result,
        }
    }

    /// The size of the file. Finding it counts nothing.
    pub fn size(&self) -> TableSize {
        let leading = match self.request.format {
            TableFormat::Bfile => bfile::leading_terms(&self.request).len(),
            _ => 0,
        };
        TableSize {
            rows: leading + self.request.rows(self.layers()),
            bytes: estimate::file_bytes(&self.request, self.layers()),
        }
    }

    /// What was asked for.
    pub fn request(&self) -> TableRequest {
        self.request
    }

    fn layers(&self) -> &[Layer] {
        &self.job.wanted().layers
    }
}

/// The last size up to which the rows of a table fit a spreadsheet.
fn workbook_sizes(request: &TableRequest) -> Limit {
    let mut rows_by_size = vec![0; request.sizes.to + 1];
    for layer in request.layers() {
        rows_by_size[layer.size] += request.rows(&[layer]);
    }
    let mut rows = 0;
    let fitting = rows_by_size.iter().take_while(|&&more| {
        rows += more;
        rows <= WORKBOOK_ROWS.max
    });
    Limit {
        what: match request.family {
            Family::Hypermaps => "darts for this table as a spreadsheet (CSV goes further)",
            Family::Maps => "edges for this table as a spreadsheet (CSV goes further)",
        },
        max: fitting.count() - 1,
    }
}

fn parts(request: &TableRequest, layers: &[Layer]) -> Vec<Range<usize>> {
    let mut parts = Vec::new();
    let mut start = 0;
    let mut bytes = 0;
    for (place, layer_bytes) in estimate::text_bytes(request, layers).enumerate() {
        // The head of a b-file of totals speaks of all its terms.
        if bytes >= PART_BYTES && !request.is_bfile_of_totals() {
            parts.push(start..place);
            start = place;
            bytes = 0;
        }
        bytes += layer_bytes;
    }
    parts.push(start..layers.len());
    parts
}
