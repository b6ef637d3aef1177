use itertools::Itertools;
use serde_json::json;

use super::{HAND_IN, HAND_IN_TEXT, SET, changed, column, mark, marks, parsed};

const COUNT: &str = "/answers/count~1hypermaps~1rooted~10~14~12,2,2/text/0";

fn from(name: &str) -> String {
    changed(HAND_IN, "/name", json!(name))
}

#[test]
fn each_bad_file_is_named_and_the_rest_are_marked() {
    let texts = [
        from("Emmy"),
        changed(HAND_IN, "/set", json!("another")),
        HAND_IN[..200].into(),
        from("  EMMY "),
        SET.into(),
        from(" "),
        from("Ada"),
    ];
    let marks = marks(SET, &texts);
    assert_eq!(column(&marks["students"], "name"), ["Ada", "Emmy"]);
    let remarks = &marks["remarks"];
    assert_eq!(
        column(remarks, "source"),
        ["file 2", "file 3", "file 4", "file 5", "file 6"]
    );
    let expected = [
        "another set",
        "damaged",
        "second hand-in",
        "a set, not",
        "name",
    ];
    for (message, words) in column(remarks, "message").into_iter().zip(expected) {
        assert!(message.contains(words), "{message}");
    }
}

#[test]
fn texts_are_found_in_mail_that_has_wrapped_and_quoted_them() {
    let lines = HAND_IN_TEXT.as_bytes().chunks(60);
    let quoted = lines
        .map(|line| String::from_utf8_lossy(line))
        .join("\r\n> ");
    let cut = &HAND_IN_TEXT[..90];
    let marks = marks(
        SET,
        &[format!("Dear Dr X,\n{cut}\nSorry, again:\n> {quoted}\nAda")],
    );
    assert_eq!(marks["students"][0]["right"], 8);
    assert_eq!(column(&marks["remarks"], "source"), ["file 1, hand-in 1"]);
}

#[test]
fn answers_follow_their_problems_when_the_set_is_edited() {
    let mut set = parsed(SET);
    set["title"] = json!("Renamed");
    set["items"][0]["words"] = json!("Other words");
    set["items"].as_array_mut().unwrap().reverse();
    let reordered = marks(&set.to_string(), &[HAND_IN]);
    assert_eq!(reordered["students"][0]["marks"][10]["answer"], "(acd)");
    assert_eq!(reordered["students"][0]["right"], 8);

    let other_question = changed(SET, "/items/8/content/kind", json!("sensed"));
    let outdated = marks(&other_question, &[HAND_IN]);
    assert_eq!(outdated["students"][0]["marks"][7]["outcome"], "blank");
    assert_eq!(column(&outdated["remarks"], "kind"), ["outdated"]);
}

#[test]
fn a_large_class_has_its_commonest_mistakes_first() {
    let answers = ["17", "17", "17", "56", "56", "1"].into_iter().cycle();
    let hand_in = |(number, answer)| changed(&from(&format!("No. {number}")), COUNT, json!(answer));
    let texts = (0..300).zip(answers).map(hand_in).collect_vec();
    let count = &marks(SET, &texts)["problems"][7];
    assert_eq!(count["right"], 150);
    assert_eq!(column(&count["mistakes"], "example"), ["56", "1"]);
    assert_eq!(count["mistakes"][0]["students"], 100);
    assert!(column(&count["mistakes"], "hint")[0].contains("the total"));
    assert!(mark(SET, &[""; 1001]).is_err());
}

#[test]
fn names_stay_text_in_both_spreadsheets() {
    let names = ["=1+1", "\t@SUM(A1)", "Zoë \"Z\"; <b>&\u{1}"];
    let marks = mark(SET, &names.map(from)).unwrap();
    let csv = String::from_utf8(marks.csv()).unwrap();
    let lines = csv.lines().collect_vec();
    assert!(lines[0].starts_with("\u{feff}\"Name\",\"Right\",\"Problem 1\","));
    assert_eq!(lines[1], r#""'=1+1",8,1,1,1,1,1,1,1,1,0,"",0"#);
    assert!(lines[2].starts_with(r#""'@SUM(A1)",8"#));
    assert!(lines[3].starts_with(r#""Zoë ""Z""; <b>&",8"#));
    assert!(lines[6].starts_with(r#""Right answers","",3,"#));

    let sheet = hypermaps::notation::decode(&marks.xlsx()).unwrap();
    for name in ["=1+1", "@SUM(A1)", "<b>&", "Common mistake 1"] {
        assert!(sheet.contains(name), "{sheet}");
    }
}
