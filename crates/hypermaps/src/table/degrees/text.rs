//! A table by degrees, in any file format.

use std::io::{self, BufWriter, Write};

use itertools::Itertools;

use super::counts::DegreeCounts;
use crate::Family;
use crate::count::degrees::DegreeCount;
use crate::passport::ROLES;
use crate::table::request::Heading;
use crate::table::style::Style;
use crate::table::{TableFormat, bfile, workbook};

impl DegreeCounts<'_> {
    /// In the format of the request.
    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        match self.request.format {
            TableFormat::Xlsx => workbook::write(out, |sheet| self.write_text(sheet)),
            _ => self.write_text(out),
        }
    }

    fn write_text(&self, out: &mut dyn Write) -> io::Result<()> {
        let request = self.request;
        let style = Style::with_heading(request, &self.heading());
        let mut out = BufWriter::new(out);
        out.write_all(style.head.as_bytes())?;
        let first_index = bfile::first_index(request, &self.wanted.layers);
        for (place, (row, count)) in self.rows_of_file().into_iter().enumerate() {
            let keys = match (request.format, row) {
                (TableFormat::Bfile, _) | (_, None) => vec![(first_index + place).to_string()],
                (_, Some(row)) => self.keys(row),
            };
            let opening = style.opening(0, &keys);
            // Each row begins with what parts it from the one before.
            let separator = if place == 0 { style.between_rows } else { "" };
            let opening = &opening[separator.len()..];
            write!(out, "{opening}{}{}", style.wrap(&count), style.after)?;
        }
        out.write_all(style.foot.as_bytes())?;
        out.flush()
    }

    /// Each row with its count in decimal. A b-file of totals has its zeros too.
    fn rows_of_file(&self) -> Vec<(Option<&DegreeCount>, String)> {
        if !self.request.is_bfile_of_totals() {
            return self.rows.iter().map(with_count).collect();
        }
        let mut rows = self.rows.iter().peekable();
        let total = |layer| {
            let row = rows.next_if(|row| row.layer == layer);
            row.map_or((None, "0".into()), with_count)
        };
        self.wanted.layers.iter().copied().map(total).collect()
    }

    /// How many of the three lists the cells are split by. They are the first.
    fn split_lists(&self) -> usize {
        self.wanted.split.iter().filter(|&&it| it).count()
    }

    fn heading(&self) -> Heading {
        let mut heading = self.request.heading();
        if !self.rules.are_free() {
            heading.title += &format!(", {}", self.rules);
        }
        let lists = self.split_lists();
        if lists > 0 {
            // A passport has all three lists, so a map is written as the hypermap that it is.
            let degrees = ROLES[..lists].iter().map(|role| format!("{role}_degrees"));
            let numbers = &Family::Hypermaps.cell_names()[lists..];
            heading.names = vec!["genus".into(), "darts".into()];
            heading.names.extend(degrees);
            heading
                .names
                .extend(numbers.iter().map(ToString::to_string));
            heading.lists = 2..2 + lists;
        }
        heading
    }

    fn keys(&self, row: &DegreeCount) -> Vec<String> {
        let family = match self.split_lists() {
            0 => row.layer.family,
            _ => Family::Hypermaps,
        };
        let size = row.layer.darts() / family.darts(1);
        let mut keys = vec![row.layer.genus.to_string(), size.to_string()];
        let Some(cell) = row.cell else { return keys };
        for (role, nodes) in cell.numbers().into_iter().enumerate() {
            match &row.lists[role] {
                Some(list) => keys.push(list_text(list, self.request.format)),
                None if family == Family::Maps && role == 1 => {}
                None => keys.push(nodes.to_string()),
            }
        }
        keys
    }
}

fn with_count(row: &DegreeCount) -> (Option<&DegreeCount>, String) {
    (Some(row), row.count.to_string())
}

fn list_text(list: &[usize], format: TableFormat) -> String {
    match format {
        TableFormat::Json => format!("[{}]", list.iter().join(",")),
        TableFormat::Latex => {
            let power = |(nodes, degree): (usize, &usize)| match nodes {
                1 => degree.to_string(),
                _ => format!("{degree}^{{{nodes}}}"),
            };
            format!(
                "${}$",
                list.iter().dedup_with_count().map(power).join("\\;")
            )
        }
        _ => list.iter().join(" "),
    }
}
