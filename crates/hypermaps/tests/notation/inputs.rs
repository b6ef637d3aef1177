//! The inputs of `tests/data/inputs.json` and `more-inputs.json`, which have the shapes found in reports, transcripts and papers.

use super::*;

pub(super) fn inputs() -> Vec<Value> {
    serde_json::from_str(include_str!("../../../../tests/data/inputs.json")).unwrap()
}

pub(super) fn bytes(input: &Value) -> Option<Vec<u8>> {
    let hex = input["hex"].as_str()?;
    let byte = |at: usize| u8::from_str_radix(&hex[at..at + 2], 16).unwrap();
    Some((0..hex.len()).step_by(2).map(byte).collect())
}

/// The samples of every file of `tests/data`, each with a `text` or with the `hex` of a file.
pub(super) fn all_samples() -> Vec<Value> {
    let files = [
        include_str!("../../../../tests/data/notations.json"),
        include_str!("../../../../tests/data/inputs.json"),
        include_str!("../../../../tests/data/more-inputs.json"),
        include_str!("../../../../tests/data/short-texts.json"),
    ];
    let samples = |file| serde_json::from_str::<Vec<Value>>(file).unwrap();
    files.into_iter().flat_map(samples).collect()
}

pub(super) fn text_of(sample: &Value) -> Result<String, hypermaps::Error> {
    match bytes(sample) {
        Some(bytes) => decode(&bytes),
        None => Ok(sample["text"].as_str().unwrap().into()),
    }
}

#[test]
fn each_input_gives_its_facts_or_is_flagged() {
    let mut inputs = all_samples();
    inputs.retain(|it| it["kind"].is_string() && it["expect"].is_string());
    assert_eq!(inputs.len(), 225 + 54);
    let is_wrong = |input: &&Value| {
        let text = text_of(input).unwrap();
        let names = [
            "darts",
            "genus",
            "vertices",
            "hyperedges",
            "faces",
            "automorphisms",
        ];
        let expected = names.map(|name| input["facts"][name].as_u64().map(|it| it as usize));
        match read(&text) {
            Ok(reading) if reading.warnings.is_empty() => {
                let differs = |(expected, found): (&Option<usize>, usize)| {
                    expected.is_some_and(|it| it != found)
                };
                !input["facts"].is_object()
                    || expected.iter().zip(facts(&reading.hypermap)).any(differs)
            }
            _ => input["expect"] != "flag",
        }
    };
    let wrong: Vec<_> = inputs
        .iter()
        .filter(is_wrong)
        .map(|it| &it["text"])
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}
