//! Finds the exact Belyi functions of every passport of a genus, and reports the failures, the slowest passports and
//! the most bits. The arguments are the genus, the most darts, and optionally the least darts.
//!
//! ```sh
//! cargo run --release -p hypermaps-belyi --example survey -- 0 9
//! cargo run --release -p hypermaps-belyi --example survey -- 1 7
//! ```

use std::process::ExitCode;
use std::time::{Duration, Instant};

use hypermaps::generate::{Listing, Passport};
use hypermaps::{Error, Kind, Result};
use hypermaps_belyi::exact::{Orbit, Places, orbits_of};
use hypermaps_belyi::float::bits_for_digits;
use itertools::{Itertools, iproduct};

const SHOWN: usize = 5;
const DIGITS: usize = 30;

struct Row {
    passport: Passport,
    time: Duration,
    /// The size of each orbit.
    orbits: Vec<usize>,
    /// The orbits whose formula needs more than the field of moduli.
    larger_fields: usize,
    bits: usize,
}

fn main() -> ExitCode {
    let numbers: Option<Vec<usize>> = std::env::args().skip(1).map(|it| it.parse().ok()).collect();
    let (genus, sizes) = match numbers.as_deref() {
        Some(&[genus, most]) => (genus, 1..=most),
        Some(&[genus, most, least]) => (genus, least..=most),
        _ => {
            eprintln!("Give the genus and the most darts, as in: survey 0 9");
            return ExitCode::FAILURE;
        }
    };
    let mut rows = Vec::new();
    let mut failures = 0;
    for darts in sizes {
        for passport in passports(genus, darts) {
            match survey(&passport) {
                Ok(row) if row.orbits.is_empty() => {}
                Ok(row) => rows.push(row),
                Err(error) => {
                    println!("FAILED {passport}: {error}");
                    failures += 1;
                }
            }
        }
        eprintln!("{darts} darts are done.");
    }
    report(&rows, failures);
    ExitCode::from(u8::from(failures > 0))
}

/// Every order of the three lists is a passport of its own.
fn passports(genus: usize, darts: usize) -> Vec<Passport> {
    let lists = partitions(darts, darts);
    let triples = iproduct!(lists.clone(), lists.clone(), lists);
    let passports = triples.filter_map(|triple| Passport::new(triple.into()).ok());
    passports.filter(|it| it.genus() == Some(genus)).collect()
}

fn partitions(total: usize, largest: usize) -> Vec<Vec<usize>> {
    if total == 0 {
        return vec![Vec::new()];
    }
    let mut all = Vec::new();
    for first in 1..=largest.min(total) {
        for rest in partitions(total - first, first) {
            all.push([vec![first], rest].concat());
        }
    }
    all
}

fn survey(passport: &Passport) -> Result<Row> {
    let start = Instant::now();
    let orbits = orbits_of(passport, &mut |_| {})?;
    for orbit in &orbits {
        let embedding = &orbit.embeddings[0];
        let hypermap = &orbit.members[embedding.member];
        Places::exact(
            hypermap,
            orbit,
            embedding,
            bits_for_digits(DIGITS),
            &mut |_| {},
        )?;
    }
    let time = start.elapsed();
    let members = orbits.iter().flat_map(|orbit| orbit.members.clone());
    let listed = Listing::with_passport(passport, Kind::Sensed).map(|it| it.canonical());
    if !members.sorted().eq(listed.sorted()) {
        return Err(Error::CheckFailed(
            "the orbits do not partition the passport".into(),
        ));
    }
    let is_larger = |orbit: &&Orbit| orbit.field.degree() > orbit.members.len();
    Ok(Row {
        passport: passport.clone(),
        time,
        orbits: orbits.iter().map(|orbit| orbit.members.len()).collect(),
        larger_fields: orbits.iter().filter(is_larger).count(),
        bits: orbits.iter().map(|orbit| orbit.bits).max().unwrap_or(0),
    })
}

fn report(rows: &[Row], failures: usize) {
    let sizes = rows.iter().flat_map(|row| &row.orbits).collect_vec();
    let hypermaps: usize = sizes.iter().copied().sum();
    let larger_fields: usize = rows.iter().map(|row| row.larger_fields).sum();
    println!(
        "{} passports, {hypermaps} hypermaps, {} orbits, {failures} failures.",
        rows.len(),
        sizes.len()
    );
    println!("{larger_fields} orbits have a formula over more than the field of moduli.");
    let by_time = rows.iter().sorted_by_key(|row| row.time).collect_vec();
    if let Some(middle) = by_time.get(by_time.len() / 2) {
        let total: Duration = rows.iter().map(|row| row.time).sum();
        println!(
            "The time is {total:.1?} in all, and {:.1?} for the median passport.",
            middle.time
        );
    }
    let by_bits = rows.iter().sorted_by_key(|row| row.bits).collect_vec();
    for (heading, sorted) in [("The slowest:", by_time), ("The most bits:", by_bits)] {
        println!("{heading}");
        for row in sorted.iter().rev().take(SHOWN) {
            let orbits = row.orbits.iter().join(" + ");
            println!(
                "  {}: orbits {orbits}, {} bits, {:.2?}",
                row.passport, row.bits, row.time
            );
        }
    }
}
