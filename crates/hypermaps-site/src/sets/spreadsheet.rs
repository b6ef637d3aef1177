//! The marks as CSV and as xlsx. Names and hints come from students, so no text may become a formula.

use csv::{QuoteStyle, WriterBuilder};
use hypermaps::table::workbook_of;
use quick_xml::escape::escape;

use super::hand_in::one_line;
use super::marks::{COMMONEST, MarkOutcome, Marks, ProblemMarks};

/// Without it, Excel reads a CSV file in the encoding of its own country.
const BYTE_ORDER_MARK: &str = "\u{feff}";
/// A spreadsheet takes a field that starts with one of these for a formula.
const FORMULA_SIGNS: [char; 4] = ['=', '+', '-', '@'];

/// The header and the names stay in view.
const SHEET_HEAD: &str = r#"<sheetViews><sheetView workbookViewId="0"><pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/></sheetView></sheetViews>"#;
const TEXT_STYLE: usize = 1;
const BOLD_STYLE: usize = 2;

enum Field {
    Empty,
    Number(usize),
    Text(String),
}

fn text(words: &str) -> Field {
    Field::Text(one_line(words))
}

impl Marks {
    /// A row for each student, an empty row, and then the rows that sum up each problem.
    fn rows(&self) -> Vec<Vec<Field>> {
        let mut header = vec![text("Name"), text("Right")];
        header.extend((1..=self.problems.len()).map(|number| text(&format!("Problem {number}"))));
        let width = header.len();
        let mut rows = vec![header];
        for student in &self.students {
            let mut row = vec![text(&student.name), Field::Number(student.right)];
            row.extend(student.marks.iter().map(|mark| match mark.outcome {
                MarkOutcome::Right => Field::Number(1),
                MarkOutcome::Wrong | MarkOutcome::Unreadable => Field::Number(0),
                MarkOutcome::Blank => Field::Empty,
            }));
            rows.push(row);
        }
        rows.push((0..width).map(|_| Field::Empty).collect());
        rows.push(self.summary("Question", |problem| text(&problem.question)));
        rows.push(self.summary("Right answers", |problem| Field::Number(problem.right)));
        for rank in 0..COMMONEST {
            let label = format!("Common mistake {}", rank + 1);
            rows.push(
                self.summary(&label, |problem| match problem.mistakes.get(rank) {
                    Some(mistake) => text(&format!("{} × {}", mistake.students, mistake.hint)),
                    None => Field::Empty,
                }),
            );
        }
        rows
    }

    fn summary(&self, label: &str, field: impl Fn(&ProblemMarks) -> Field) -> Vec<Field> {
        let mut row = vec![text(label), Field::Empty];
        row.extend(self.problems.iter().map(field));
        row
    }

    pub fn csv(&self) -> Vec<u8> {
        // Quotes keep a text whole even where the separator is taken to be a semicolon.
        let mut writer = WriterBuilder::new()
            .quote_style(QuoteStyle::NonNumeric)
            .from_writer(Vec::from(BYTE_ORDER_MARK));
        for row in self.rows() {
            let fields = row.into_iter().map(|field| match field {
                Field::Empty => String::new(),
                Field::Number(number) => number.to_string(),
                Field::Text(words) if words.starts_with(FORMULA_SIGNS) => format!("'{words}"),
                Field::Text(words) => words,
            });
            writer
                .write_record(fields)
                .expect("the rows are equally long");
        }
        writer.into_inner().expect("memory takes every write")
    }

    pub fn xlsx(&self) -> Vec<u8> {
        let last_column = self.problems.len() + 2;
        let mut sheet = format!(
            r#"{SHEET_HEAD}<cols><col min="1" max="1" width="28" customWidth="1"/><col min="2" max="{last_column}" width="12" customWidth="1"/></cols><sheetData>"#
        );
        for (place, row) in self.rows().iter().enumerate() {
            let style = if place == 0 { BOLD_STYLE } else { TEXT_STYLE };
            sheet += "<row>";
            for field in row {
                sheet += &match field {
                    Field::Empty => "<c/>".into(),
                    Field::Number(number) => format!("<c><v>{number}</v></c>"),
                    Field::Text(words) => format!(
                        r#"<c s="{style}" t="inlineStr"><is><t>{}</t></is></c>"#,
                        escape(words)
                    ),
                };
            }
            sheet += "</row>";
        }
        sheet += "</sheetData>";
        workbook_of("Marks", &sheet).expect("memory takes every write")
    }
}
