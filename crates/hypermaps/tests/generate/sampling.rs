use hypermaps::Kind;
use hypermaps::generate::{Sampler, Selection};
use itertools::{Itertools, iproduct};

use super::{KINDS, class, hypermaps, list, maps};

const DRAWS_PER_CLASS: u64 = 100;

fn sampler(selection: Selection) -> Sampler {
    Sampler::new(&selection, &mut |_| {}).unwrap()
}

/// Pearson's chi-square has mean k − 1 and variance 2(k − 1); this allows four standard deviations.
fn assert_uniform(selection: Selection) {
    let mut sampler = sampler(selection);
    let draw = |index| sampler.draw(1, index, &mut |_| {}).hypermap;
    let classes = list(selection)
        .map(|h| class(selection.kind, &h))
        .collect_vec();
    let draws = (0..classes.len() as u64 * DRAWS_PER_CLASS).map(draw);
    let seen = draws.counts_by(|hypermap| class(selection.kind, &hypermap));
    assert_eq!(seen.len(), classes.len(), "{selection:?}");
    let expected = DRAWS_PER_CLASS as f64;
    let squares = classes
        .iter()
        .map(|class| (seen[class] as f64 - expected).powi(2));
    let chi_square = squares.sum::<f64>() / expected;
    let freedom = classes.len() as f64 - 1.0;
    assert!(
        (chi_square - freedom).abs() < 4.0 * (2.0 * freedom).sqrt(),
        "{selection:?}: {chi_square} with {freedom} degrees of freedom"
    );
}

#[test]
fn every_kind_passes_a_chi_square_test() {
    for kind in KINDS {
        assert_uniform(hypermaps(kind, 4));
        assert_uniform(hypermaps(kind, 5).of_genus(1));
        assert_uniform(hypermaps(kind, 6).of_genus(2));
        assert_uniform(maps(kind, 3));
        assert_uniform(maps(kind, 4).of_genus(1));
    }
}

#[test]
fn large_samples_have_their_genus() {
    for (kind, (darts, genus)) in iproduct!(KINDS, [(20, 0), (20, 3), (32, 12)]) {
        let draw = sampler(hypermaps(kind, darts).of_genus(genus)).draw(3, 0, &mut |_| {});
        assert_eq!(draw.hypermap.darts(), darts);
        assert_eq!(draw.hypermap.genus(), genus);
    }
}

#[test]
fn a_rooted_draw_tells_its_place_in_the_list() {
    let selection = hypermaps(Kind::Rooted, 7).of_genus(1);
    let draw = sampler(selection).draw(4, 0, &mut |_| {});
    let rank = draw.rank.unwrap().try_into().unwrap();
    assert_eq!(list(selection).nth(rank), Some(draw.hypermap));
}

#[test]
fn seeded_draws_are_pinned_and_need_no_earlier_draw() {
    for (selection, pinned) in [
        (hypermaps(Kind::Rooted, 8).of_genus(1), "1 5 7 6 3 0 4 2"),
        (hypermaps(Kind::Sensed, 8), "0 3 1 5 2 7 4 6"),
        (maps(Kind::Unsensed, 4).of_genus(0), "1 0 3 2 6 7 4 5"),
        (
            hypermaps(Kind::Rooted, 31).of_genus(13),
            "2 4 5 7 3 10 12 6",
        ),
    ] {
        let mut sampler = sampler(selection);
        let alone = sampler.clone().draw(2024, 5, &mut |_| {});
        let in_turn = (0..=5).map(|index| sampler.draw(2024, index, &mut |_| {}));
        assert_eq!(in_turn.collect_vec()[5], alone);
        assert_eq!(alone.hypermap.l().images()[..8].iter().join(" "), pinned);
    }
}

#[test]
fn empty_rare_and_huge_selections_are_refused() {
    for (darts, genus, cause) in [(4, 3, "at most 1"), (50, 0, "too rare"), (61, 29, "limit")] {
        let selection = hypermaps(Kind::Sensed, darts).of_genus(genus);
        let error = Sampler::new(&selection, &mut |_| {}).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}
