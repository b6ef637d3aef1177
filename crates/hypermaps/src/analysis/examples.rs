//! Famous hypermaps, each built from its definition.

use std::collections::HashMap;
use std::hash::Hash;

use itertools::Itertools;
use strum::{EnumProperty, EnumString, IntoStaticStr, VariantArray};

use crate::{Duality, Error, Hypermap, Permutation, Random};

/// A famous hypermap.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Hash, EnumProperty, EnumString, IntoStaticStr, VariantArray,
)]
#[strum(serialize_all = "kebab-case", parse_err_ty = Error, parse_err_fn = no_such_example)]
#[non_exhaustive]
pub enum Example {
    /// The tetrahedron, as an ordinary map.
    #[strum(props(title = "Tetrahedron", about = "Three triangles at each vertex"))]
    Tetrahedron,
    /// The cube.
    #[strum(props(title = "Cube", about = "Three squares at each vertex"))]
    Cube,
    /// The octahedron.
    #[strum(props(title = "Octahedron", about = "Four triangles at each vertex"))]
    Octahedron,
    /// The dodecahedron.
    #[strum(props(title = "Dodecahedron", about = "Three pentagons at each vertex"))]
    Dodecahedron,
    /// The icosahedron.
    #[strum(props(title = "Icosahedron", about = "Five triangles at each vertex"))]
    Icosahedron,
    /// The Fano plane on the torus: its points are the vertices and its lines the hyperedges.
    #[strum(props(
        title = "Fano plane",
        about = "Seven points and seven lines on a torus"
    ))]
    FanoPlane,
    /// A plane tree whose monodromy group is that of the Fano plane.
    #[strum(props(title = "Fano tree", about = "A tree with the group of the Fano plane"))]
    FanoTree,
    /// The other Fano tree, its mirror image.
    #[strum(props(title = "The other Fano tree", about = "The mirror image of the first"))]
    MirrorFanoTree,
    /// A plane tree whose monodromy group is the Mathieu group M₂₃.
    #[strum(props(title = "Mathieu tree", about = "A tree with the Mathieu group M₂₃"))]
    MathieuTree,
    /// Klein's quartic, tiled by heptagons.
    #[strum(props(title = "Klein quartic", about = "Three heptagons at each vertex"))]
    KleinQuartic,
    /// The Bolza surface, the most symmetric of genus 2, tiled by octagons.
    #[strum(props(title = "Bolza surface", about = "Three octagons at each vertex"))]
    BolzaSurface,
    /// Bring's surface, the most symmetric of genus 4, tiled by pentagons.
    #[strum(props(title = "Bring's surface", about = "Four pentagons at each vertex"))]
    BringSurface,
}

impl Example {
    /// Every example, in the order of a menu.
    pub const ALL: &[Self] = Self::VARIANTS;

    /// Its name in a link or on a command line, such as `fano-plane`. [`str::parse`] reads it.
    pub fn key(self) -> &'static str {
        self.into()
    }

    /// Its name for people.
    pub fn title(self) -> &'static str {
        self.get_str("title").expect("each has a title")
    }

    /// A few words on what it is.
    pub fn description(self) -> &'static str {
        self.get_str("about").expect("each has a description")
    }

    /// Builds the hypermap.
    pub fn hypermap(self) -> Hypermap {
        let triangulated = |sides| modular_map(sides).dual(Duality::SwapVerticesFaces);
        match self {
            Self::Tetrahedron => modular_map(3),
            Self::Cube => modular_map(4),
            Self::Octahedron => triangulated(4).rooted_at(0),
            Self::Dodecahedron => modular_map(5),
            Self::Icosahedron => triangulated(5).rooted_at(0),
            Self::FanoPlane => fano_plane(),
            Self::FanoTree => fano_tree(),
            Self::MirrorFanoTree => fano_tree().mirror(),
            Self::MathieuTree => mathieu_tree(),
            Self::KleinQuartic => modular_map(7),
            Self::BolzaSurface => bolza_surface(),
            Self::BringSurface => bring_surface(),
        }
    }
}

fn no_such_example(_: &str) -> Error {
    let keys = Example::ALL.iter().map(|example| example.key()).join(", ");
    Error::Invalid(format!(
        "There is no example of that name. Use one of {keys}."
    ))
}

/// The hypermap whose darts are all that two bijections reach from `first`, numbered vertex by vertex.
fn orbit<Dart: Copy + Eq + Hash>(
    first: Dart,
    r: impl Fn(Dart) -> Dart,
    l: impl Fn(Dart) -> Dart,
) -> Hypermap {
    let mut darts = Vec::new();
    let mut numbers = HashMap::new();
    let mut entry = Some(first);
    let mut next = 0;
    while let Some(mut dart) = entry {
        while !numbers.contains_key(&dart) {
            numbers.insert(dart, darts.len());
            darts.push(dart);
            dart = r(dart);
        }
        entry = darts.get(next).copied().map(&l);
        next += 1;
    }
    let images =
        |step: &dyn Fn(Dart) -> Dart| darts.iter().map(|&dart| numbers[&step(dart)]).collect();
    Hypermap::from_valid_images(images(&r), images(&l))
}

/// The regular map with three n-gons at each vertex on the modular curve X(n). Its darts are the
/// elements of SL(2, Z/n) up to sign, which R and L multiply by matrices of orders 3 and 2.
fn modular_map(n: i32) -> Hypermap {
    let up_to_sign = |matrix: [i32; 4]| {
        let reduced = |sign: i32| matrix.map(|entry| (sign * entry).rem_euclid(n));
        reduced(1).min(reduced(-1))
    };
    orbit(
        up_to_sign([1, 0, 0, 1]),
        |[a, b, c, d]| up_to_sign([b, b - a, d, d - c]),
        |[a, b, c, d]| up_to_sign([b, -a, d, -c]),
    )
}

/// The darts are the elements of GL(2, Z/3). R adds the first column to the second, and L swaps them.
fn bolza_surface() -> Hypermap {
    orbit(
        [1, 0, 0, 1],
        |[a, b, c, d]| [a, (a + b) % 3, c, (c + d) % 3],
        |[a, b, c, d]| [b, a, d, c],
    )
}

/// The darts are the orders of five things. R rotates the first four, and L swaps the last two.
fn bring_surface() -> Hypermap {
    orbit(
        [0, 1, 2, 3, 4],
        |[a, b, c, d, e]| [b, c, d, a, e],
        |[a, b, c, d, e]| [a, b, c, e, d],
    )
}

/// Modulo 7, the point p lies on the line k when p − k is 1, 2 or 4. A dart is such a pair, and doubling
/// the difference turns it about its point or about its line.
fn fano_plane() -> Hypermap {
    let doubled = |centre: i32, other: i32| (2 * other - centre).rem_euclid(7);
    orbit(
        (1, 0),
        |(p, k)| (p, doubled(p, k)),
        |(p, k)| (doubled(k, p), k),
    )
}

/// The darts are the non-zero vectors of three bits. R rotates the bits; L adds the second to the first.
fn fano_tree() -> Hypermap {
    orbit(1u8, |v| (v << 1 | v >> 2) & 7, |v| v ^ (v >> 1 & 1))
}

/// M₂₃ is generated by t ↦ t + 1 and by t ↦ t³/9 on the squares modulo 23, t ↦ 9t³ elsewhere. The first is
/// the one face of a tree, whose L is the first involution of the group that gives genus 0.
fn mathieu_tree() -> Hypermap {
    const P: usize = 23;
    let is_square = |t: usize| (0..P).any(|root| root * root % P == t);
    let ninth = (1..P).find(|x| 9 * x % P == 1).expect("23 is prime");
    let permutation = |image: &dyn Fn(usize) -> usize| {
        Permutation::from_valid_images((0..P).map(|t| image(t) % P).collect())
    };
    let face = permutation(&|t| t + 1);
    let cubing = permutation(&|t| {
        let factor = if is_square(t) { ninth } else { 9 };
        factor * t.pow(3)
    });

    let generators = [&face, &cubing];
    let mut random = Random::new(0);
    let walk = itertools::iterate(face.clone(), |g| g.after(generators[random.below(2)]));
    let involutions = walk.filter_map(|g| involution_among_powers(&g));
    let tree = involutions
        .filter_map(|l| Hypermap::new(face.after(&l), l).ok())
        .find(|hypermap| hypermap.genus() == 0)
        .expect("the walk has no end");
    orbit(0, |dart| tree.r().apply(dart), |dart| tree.l().apply(dart))
}

/// The power of `g` that has order 2, if the order of `g` is even.
fn involution_among_powers(g: &Permutation) -> Option<Permutation> {
    let identity = Permutation::identity(g.darts());
    let mut power = g.clone();
    while power.after(&power) != identity {
        power = power.after(g);
    }
    (power != identity).then_some(power)
}
