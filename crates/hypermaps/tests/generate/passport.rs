use hypermaps::generate::{Listing, Passport, PassportPattern};
use hypermaps::{Error, Hypermap, Kind};
use itertools::{Itertools, iproduct};

use super::{KINDS, class, hypermaps, list};

fn sensed(text: &str) -> Vec<Hypermap> {
    Listing::with_passport(&text.parse().unwrap(), Kind::Sensed).collect()
}

/// The listing has the `expected` classes once each, and resumes after each of its hypermaps.
pub(super) fn assert_lists(listing: Listing, kind: Kind, expected: &[&Hypermap], name: &str) {
    let found = listing.clone().collect_vec();
    let classes = found.iter().map(|h| class(kind, h)).sorted();
    let expected = expected.iter().map(|h| class(kind, h)).sorted();
    assert!(classes.eq(expected), "{name}");
    for (place, cursor) in found.iter().enumerate() {
        let mut rest = listing.clone().after(cursor).unwrap();
        assert_eq!(rest.next().as_ref(), found.get(place + 1), "{name}");
    }
    if let [cursor, rest @ ..] = &found[found.len() / 2..] {
        assert_eq!(listing.after(cursor).unwrap().collect_vec(), rest, "{name}");
    }
}

#[test]
fn every_triple_of_6_darts_gives_its_part_of_the_full_list() {
    for kind in KINDS {
        let all = list(hypermaps(kind, 6)).collect_vec();
        let parts = all.iter().into_group_map_by(|h| Passport::of(h).unwrap());
        let types = Vec::from_iter(all.iter().map(|h| h.r().cycle_type()).unique());
        assert_eq!(types.len(), 11);
        for (r, l, faces) in iproduct!(&types, &types, &types) {
            let passport = Passport::new([r, l, faces].map(Clone::clone)).unwrap();
            let listing = Listing::with_passport(&passport, kind);
            let expected = parts.get(&passport).map_or(&[][..], Vec::as_slice);
            assert_lists(listing, kind, expected, &passport.to_string());
        }
    }
}

#[test]
fn a_free_list_gives_its_part_of_the_full_list() {
    for kind in KINDS {
        let all = list(hypermaps(kind, 6)).collect_vec();
        for free in (0..3).powerset().filter(|it| matches!(it.len(), 1 | 2)) {
            let pattern = |hypermap: &&Hypermap| {
                let passport = Passport::of(hypermap).unwrap().to_string();
                let mut lists = passport.split('|').collect_vec();
                for &place in &free {
                    lists[place] = "*";
                }
                lists.join("|")
            };
            for (text, expected) in all.iter().into_group_map_by(pattern) {
                for genus in [None, Some(1)] {
                    let pattern = text.parse::<PassportPattern>().unwrap().of_genus(genus);
                    let listing = Listing::with_pattern(&pattern, kind);
                    let mut expected = expected.clone();
                    expected.retain(|h| genus.is_none_or(|g| g == h.genus()));
                    assert_lists(listing, kind, &expected, &text);
                }
            }
        }
    }
}

#[test]
fn a_pattern_says_why_it_is_empty_and_what_it_ignores() {
    let pattern = |text: &str, genus| text.parse::<PassportPattern>().unwrap().of_genus(genus);
    for (text, genus, reason) in [
        ("3^4 | 2^6 | *", Some(2), "only genus 0 to 1"),
        ("3 | 3 | 3", Some(0), "only genus 1"),
        ("1^3 | * | 2 1", None, "negative"),
        ("3 | 3 | 2 1", Some(0), "whole number"),
    ] {
        let empty = pattern(text, genus);
        assert_eq!(Listing::with_pattern(&empty, Kind::Rooted).next(), None);
        assert!(empty.why_empty().contains(reason), "{text}");
    }
    assert_eq!(pattern("3 | 3 | 3", None).note(), None);
    assert!(pattern("3T1-3_3_3-a", None).note().unwrap().contains("3T1"));
}

#[test]
fn known_passports() {
    let fano = sensed("7 | 3,3,1 | 2^2 1^3");
    assert_eq!(fano.len(), 2);
    assert_eq!(fano[0].to_string(), "(1,2,3,4,5,6,7), (1)(2,7,6)(3,5,4)");
    assert!(fano[0].mirror().isomorphism_to(&fano[1]).is_some());
    assert_eq!(sensed("3^8 | 2^12 | 4^6").len(), 1);
    assert_eq!(sensed("3^8 | 2^12 | 18 2 1^4").len(), 3);
}

#[test]
fn an_empty_passport_says_why() {
    for (text, reason) in [
        ("2 1 | 2 1 | 1^3", "negative"),
        ("3 | 3 | 2 1", "whole number"),
        ("2 2 | 2 2 | 3 1", "complete search"),
    ] {
        assert_eq!(sensed(text), []);
        let passport: Passport = text.parse().unwrap();
        assert!(passport.why_empty().contains(reason), "{text}");
    }
}

#[test]
fn passports_are_read_as_people_write_them() {
    for text in [
        "7 | 3^2 1 | 2^2 1^3",
        "7|1,3,3|2 ^ {2} 1^{3}",
        "7; 3²1; 2²1³",
        "[[7], [3,3,1], [2,2,1,1,1]]",
        "(7)(3^2,1)(2^2,1^3)",
        "7_3.3.1_2.2.1.1.1",
        "7, 3 3 1, 2 2 1 1 1",
        "[7, 3^2 1, 2^2 1^3]",
        "(7, 3^21, 2^21^3)",
        "7, 3+3+1, 2+2+1+1+1",
        "{7}, {3,3,1}, {2,2,1,1,1}",
        r"$\{7\} \mid \{3^{2},\,1\} \mid \left(2^2 \cdot 1^3\right)$",
        r"\(7\), \(3,3,1\), \(\mathbf{2^2} 1^3\)",
        "7\n3,3,1\n2,2,1,1,1\n",
        "Passport: λ_0 = (7), λ_1 = (3,3,1), λ_∞ = (2,2,1,1,1).",
        "7T5-7_3.3.1_2.2.1.1.1",
        "7T5-7_3.3.1_2.2.1.1.1-a",
        "https://www.lmfdb.org/Belyi/7T5/7/3.3.1/2.2.1.1.1/a/",
        "7T5-[7,3,2]-7-331-22111-g0",
    ] {
        let passport: Passport = text.parse().unwrap();
        assert_eq!(passport.to_string(), "7 | 3^2 1 | 2^2 1^3");
    }
    for (text, cause) in [
        ("", "three lists"),
        ("3 | 3", "three lists"),
        ("3 | 3 | ", "face degrees are missing"),
        ("3 | 3 | 2", "3, 3 and 2"),
        ("3 | x | 3", "\"x\" is not a degree"),
        ("3 | 3 | 0^99999999999", "not a degree"),
        ("3 | 3 | *", "free list"),
        ("3 | 2 | *", "two lists add up to 3 and 2"),
        ("* | * | *", "All three"),
        ("3 | 3 | 2 *", "* alone"),
        (r"3 | 3 | 1 \times 2", "\"×\" is not"),
        ("1^4000000000 | 3 | 3", "limit"),
    ] {
        let error: Error = text.parse::<Passport>().unwrap_err();
        assert!(error.to_string().contains(cause), "{text}: {error}");
    }
}
