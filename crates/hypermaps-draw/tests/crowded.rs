//! Long chains and deep nests, whose gaps can shrink below the rounding of a file.

#[allow(dead_code, reason = "each test file uses its own part")]
mod support;

use hypermaps::{Duality, Hypermap, Permutation};
use hypermaps_draw::{Drawing, DrawingOptions, Layout, PictureStyle, limits};

use support::families::{bundle, double_chain, nest, on_handles, onion};
use support::picture::Picture;

/// A plane hypermap with about so many darts.
type Shape = fn(usize) -> Hypermap;

fn assert_reads_back(hypermap: &Hypermap, layout: &Layout, style: PictureStyle) {
    let mut options = DrawingOptions::default();
    options.style = style;
    options.labels = false;
    let drawing = Drawing::new(layout, &options, &mut |_| {}).unwrap();
    let picture = Picture::read(&drawing.svg());
    assert_eq!(picture.crossing(), None, "{style:?} of {hypermap}");
    assert_eq!(picture.darts.len(), hypermap.darts());
    match style {
        PictureStyle::Medial => {}
        PictureStyle::Map => assert_eq!(&picture.r(), hypermap.r()),
        _ => assert_eq!(&picture.hypermap(), hypermap),
    }
}

/// With a thumbnail's budget, which gives up sooner.
fn assert_drawn(hypermap: &Hypermap, styles: &[PictureStyle]) {
    let layout = Layout::for_thumbnail(hypermap, None, &mut |_| {}).unwrap();
    for &style in styles {
        assert_reads_back(hypermap, &layout, style);
    }
}

#[test]
fn a_chain_of_75_double_edges_on_a_handle_reads_back() {
    let mut r = vec![vec![0, 4, 5, 6, 3, 1, 2]];
    r.extend((1..=74).map(|i| (4 * i + 3..=4 * i + 6).collect()));
    let mut l = vec![vec![0, 1, 2]];
    l.extend((0..=73).flat_map(|i| [vec![4 * i + 5, 4 * i + 8], vec![4 * i + 6, 4 * i + 7]]));
    let [r, l] = [r, l].map(|cycles| Permutation::from_cycles(303, &cycles).unwrap());
    let hypermap = Hypermap::new(r, l).unwrap();
    let layout = Layout::new(&hypermap, None, &mut |_| {}).unwrap();
    for style in [
        PictureStyle::Bipartite,
        PictureStyle::Regions,
        PictureStyle::Medial,
    ] {
        assert_reads_back(&hypermap, &layout, style);
    }
}

#[test]
fn chains_and_nests_read_back_at_the_limit_in_each_kind_of_surface() {
    let cases: [(Shape, usize, Duality); 6] = [
        (nest, 0, Duality::SwapHyperedgesFaces),
        (nest, 1, Duality::Identity),
        (onion, 1, Duality::Identity),
        (onion, 2, Duality::Identity),
        (double_chain, 2, Duality::Identity),
        (bundle, 20, Duality::Identity),
    ];
    for (shape, genus, duality) in cases {
        let plane = shape(limits::DARTS.max - 2 * genus - 1);
        let hypermap = on_handles(&plane, genus).dual(duality);
        assert_eq!(hypermap.genus(), genus);
        assert_drawn(&hypermap, &[PictureStyle::Bipartite]);
    }
}

#[test]
fn nested_loops_on_a_torus_read_back_as_a_map() {
    // Two loops that cross make the handle, and each later one lies inside the last.
    let darts = limits::DARTS.max;
    let mut edges = vec![vec![0, 2], vec![1, 3]];
    edges.extend((4..darts / 2 + 2).map(|dart| vec![dart, darts + 3 - dart]));
    let l = Permutation::from_cycles(darts, &edges).unwrap();
    let map = Hypermap::new(onion(darts).r().clone(), l).unwrap();
    assert_drawn(&map, &[PictureStyle::Map]);
}
