//! Rooted quotients by a reversing symmetry: connected triples that have a border or are not orientable.

use super::map_triples::MapTriples;
use super::triples::Triples;
use super::weights::{BySigns, Weights};
use crate::Family;
use crate::count::modular::{PrimeFields, Vector};

enum AllTriples<'a, V> {
    Hypermaps(Triples<'a, V>),
    Maps(MapTriples<'a, V>),
}

/// Room to find Q at one point after another.
pub(super) struct Quotients<'a, V> {
    field: PrimeFields<V>,
    inverses: &'a [V],
    triples: AllTriples<'a, V>,
    /// F, and then Q, by size.
    all: Vec<BySigns<V>>,
    connected: Vec<BySigns<V>>,
    /// h, by size.
    orientable: Vec<V>,
}

impl<'a, V: Vector> Quotients<'a, V> {
    /// `inverses` reach 2 × `max_size`.
    pub(super) fn new(
        field: PrimeFields<V>,
        inverses: &'a [V],
        family: Family,
        max_size: usize,
    ) -> Self {
        Self {
            field,
            inverses,
            triples: match family {
                Family::Hypermaps => AllTriples::Hypermaps(Triples::new(field, inverses, max_size)),
                Family::Maps => AllTriples::Maps(MapTriples::new(field, inverses, max_size)),
            },
            all: Vec::new(),
            connected: Vec::new(),
            orientable: Vec::new(),
        }
    }

    /// Q by size, up to `last`. For maps it is Q/2, which the half in their Burnside sum makes up for.
    pub(super) fn at(&mut self, weights: &Weights<V>, last: usize) -> &[BySigns<V>] {
        self.all.clear();
        self.all.push([V::splat(1.0); 4]);
        match &mut self.triples {
            AllTriples::Hypermaps(triples) => triples.weigh(weights, last, &mut self.all),
            AllTriples::Maps(triples) => triples.weigh(weights, last, &mut self.all),
        }
        V::kernel(
            #[inline(always)]
            || {
                self.keep_connected();
                self.drop_orientable(weights, last / 2);
            },
        );
        &self.connected
    }

    /// Cₖ = k Fₖ − Σ Cⱼ Fₖ₋ⱼ.
    #[inline(always)]
    fn keep_connected(&mut self) {
        self.connected.clear();
        self.connected.push([V::zero(); 4]);
        for (k, all) in self.all.iter().enumerate().skip(1) {
            let mut sums = [V::zero(); 4];
            for (part, rest) in self.connected[1..].iter().zip(self.all[..k].iter().rev()) {
                for sign in 0..4 {
                    sums[sign] = sums[sign].add_product(part[sign], rest[sign]);
                }
            }
            for sign in 0..4 {
                let connected = V::splat(k as f64) * all[sign] - sums[sign];
                sums[sign] = self.field.reduce(connected);
            }
            self.connected.push(sums);
        }
    }

    /// Takes w^d h(d) from the quotients of size 2d.
    #[inline(always)]
    fn drop_orientable(&mut self, weights: &Weights<V>, last: usize) {
        let field = self.field;
        let mut scale = match self.triples {
            AllTriples::Hypermaps(_) => {
                self.rooted_hypermaps(weights.rings, last);
                V::splat(1.0)
            }
            AllTriples::Maps(_) => {
                self.rooted_maps(weights.rings, last);
                self.inverses[2]
            }
        };
        for size in 1..=last {
            scale = field.product(scale, weights.w);
            for value in &mut self.connected[2 * size] {
                *value = field.reduce(*value - scale * self.orientable[size]);
            }
        }
    }

    /// The recurrence of Kazarian and Zograf, with all genera added.
    #[inline(always)]
    fn rooted_hypermaps(&mut self, [x, y, u]: [V; 3], last: usize) {
        let field = self.field;
        let h = &mut self.orientable;
        let s1 = field.reduce(x + y + u);
        let s2 = field.reduce(V::splat(4.0) * (x * y + x * u + y * u) - s1 * s1);
        h.clear();
        h.extend([V::zero(), field.product(field.product(x, y), u)]);
        for d in 2..=last {
            let factor = field.scaled(s2 + V::splat((d - 1).pow(2) as f64), (d - 2) as f64);
            let mut sum = factor * h[d - 2];
            sum = sum.add_product(field.scaled(s1, (2 * d - 1) as f64), h[d - 1]);
            for j in 1..d - 2 {
                let weight = ((4 + 6 * j) * (d - 2 - j)) as f64;
                sum = sum.add_product(field.scaled(h[j], weight), h[d - 2 - j]);
            }
            h.push(field.product(field.reduce(sum), self.inverses[d + 1]));
        }
    }

    /// The recurrence of Carrell and Chapuy, with all genera added.
    #[inline(always)]
    fn rooted_maps(&mut self, [x, u, _]: [V; 3], last: usize) {
        let field = self.field;
        let h = &mut self.orientable;
        h.clear();
        h.push(field.product(x, u));
        for n in 1..=last {
            let mut sum = field.scaled(x + u, (4 * n - 2) as f64) * h[n - 1];
            if n >= 2 {
                let weight = ((n - 1) * (2 * n - 1) * (2 * n - 3)) as f64;
                sum = sum.add_product(V::splat(weight), h[n - 2]);
            }
            for i in 0..n - 1 {
                let weight = (3 * (2 * i + 1) * (2 * (n - 2 - i) + 1)) as f64;
                sum = sum.add_product(field.scaled(h[i], weight), h[n - 2 - i]);
            }
            h.push(field.product(field.reduce(sum), self.inverses[n + 1]));
        }
    }
}
