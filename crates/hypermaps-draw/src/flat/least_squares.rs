//! Sparse linear least squares over points of the plane: the normal equations, by a Cholesky
//! factorisation in 2 × 2 blocks and in minimum-degree order. It is written here because it must count its work,
//! and give the same bits on every machine, which a library that picks its kernels at run time does not.

use itertools::izip;
use kurbo::Vec2;

/// Added to the diagonal, absolutely and relatively, since moving the whole picture costs nothing. More is
/// safer against rounding, but blurs the small gaps of a first drawing.
const RIDGE: f64 = 1e-12;
const RELATIVE_RIDGE: f64 = 1e-14;

/// A sum of squares. Each is (residual + Σ gradient · move of a point)².
#[derive(Clone, Default)]
pub(super) struct LeastSquares {
    residuals: Vec<f64>,
    /// Where the gradients of each square stop.
    stops: Vec<usize>,
    gradients: Vec<(usize, Vec2)>,
}

/// A 2 × 2 matrix, by columns.
type Block = [Vec2; 2];

fn times(block: &Block, v: Vec2) -> Vec2 {
    block[0] * v.x + block[1] * v.y
}

/// The degree of a point that is pinned or eliminated.
const DONE: u32 = u32::MAX;

fn least(degrees: &[u32]) -> Option<usize> {
    let least = degrees
        .iter()
        .copied()
        .min()
        .filter(|&least| least != DONE)?;
    degrees.iter().position(|&degree| degree == least)
}

/// Empty lists with room for the neighbours of a usual point, since growing them would take a tenth of the time.
fn lists<T>(count: usize) -> Vec<Vec<T>> {
    (0..count).map(|_| Vec::with_capacity(32)).collect()
}

impl LeastSquares {
    /// Adds a square, with its residual and gradients multiplied by `scale`.
    #[inline]
    pub(super) fn add(&mut self, scale: f64, residual: f64, gradients: &[(usize, Vec2)]) {
        self.residuals.push(scale * residual);
        self.gradients
            .extend(gradients.iter().map(|&(point, g)| (point, g * scale)));
        self.stops.push(self.gradients.len());
    }

    /// Adds weight × |gap + move of `to` − move of `from`|².
    pub(super) fn add_spring(&mut self, weight: f64, from: usize, to: usize, gap: Vec2) {
        for axis in [Vec2::new(1.0, 0.0), Vec2::new(0.0, 1.0)] {
            self.add(weight.sqrt(), gap.dot(axis), &[(from, -axis), (to, axis)]);
        }
    }

    pub(super) fn len(&self) -> usize {
        self.residuals.len()
    }

    pub(super) fn total(&self) -> f64 {
        self.residuals
            .iter()
            .map(|residual| residual * residual)
            .sum()
    }

    #[inline(always)]
    fn row(&self, square: usize) -> &[(usize, Vec2)] {
        let start = square.checked_sub(1).map_or(0, |before| self.stops[before]);
        &self.gradients[start..self.stops[square]]
    }

    /// The moves that make the sum least, and the number of block products that finding them took.
    pub(super) fn minimise(&self, pinned: &[bool]) -> (Vec<Vec2>, usize) {
        let count = pinned.len();
        let mut touching = lists(count);
        for square in 0..self.residuals.len() {
            for &(point, gradient) in self
                .row(square)
                .iter()
                .filter(|&&(point, _)| !pinned[point])
            {
                touching[point].push((square, gradient));
            }
        }
        let order = self.elimination_order(pinned);
        let mut moves = vec![Vec2::ZERO; count];
        let mut work = vec![Block::default(); count];
        let mut columns: Vec<Vec<(usize, Block)>> = Vec::with_capacity(order.len());
        let mut pivots = Vec::with_capacity(order.len());
        // For each point, the earlier columns that hold it, and where.
        let mut held = lists::<(usize, usize)>(count);
        // Finding the order counts too, and on thousands of points it is most of the work.
        let fill: usize = order.iter().map(|(_, later)| later.len()).sum();
        let mut products = order.len() * (count / 4) + fill * count.div_ceil(64) / 3;
        // Each column of the factor, and with it one step of forward substitution.
        for (point, later) in &order {
            let point = *point;
            for &other in later.iter().chain([&point]) {
                work[other] = Block::default();
            }
            for &(square, own) in &touching[point] {
                moves[point] -= own * self.residuals[square];
                for &(other, gradient) in self.row(square) {
                    work[other][0] += gradient * own.x;
                    work[other][1] += gradient * own.y;
                }
            }
            let ridge = RIDGE + RELATIVE_RIDGE * (work[point][0].x + work[point][1].y);
            for &(column, place) in &held[point] {
                let rest = &columns[column][place..];
                let (_, [first, second]) = rest[0];
                let rows = [Vec2::new(first.x, second.x), Vec2::new(first.y, second.y)];
                for (other, block) in rest {
                    let sum = &mut work[*other];
                    sum[0] -= times(block, rows[0]);
                    sum[1] -= times(block, rows[1]);
                }
                products += rest.len();
            }
            // The diagonal block is T Tᵀ, for T = [a 0; b c].
            let a = (work[point][0].x.max(0.0) + ridge).sqrt();
            let b = work[point][0].y / a;
            let c = ((work[point][1].y - b * b).max(0.0) + ridge).sqrt();
            let x = moves[point].x / a;
            let solved = Vec2::new(x, (moves[point].y - b * x) / c);
            moves[point] = solved;
            let mut column = Vec::with_capacity(later.len());
            for &other in later {
                let first = work[other][0] / a;
                let block = [first, (work[other][1] - first * b) / c];
                moves[other] -= times(&block, solved);
                held[other].push((columns.len(), column.len()));
                column.push((other, block));
            }
            columns.push(column);
            pivots.push([a, b, c]);
        }
        // Back substitution.
        for ((point, _), column, [a, b, c]) in izip!(&order, &columns, pivots).rev() {
            let mut rest = moves[*point];
            for (other, block) in column {
                rest -= Vec2::new(block[0].dot(moves[*other]), block[1].dot(moves[*other]));
            }
            let y = rest.y / c;
            moves[*point] = Vec2::new((rest.x - b * y) / a, y);
        }
        (moves, products)
    }

    /// The free points in the order of their elimination, each with the later ones that it then touches.
    fn elimination_order(&self, pinned: &[bool]) -> Vec<(usize, Vec<usize>)> {
        let words = pinned.len().div_ceil(64);
        let mut linked = vec![0u64; pinned.len() * words];
        for square in 0..self.residuals.len() {
            let free = self
                .row(square)
                .iter()
                .map(|&(point, _)| point)
                .filter(|&p| !pinned[p]);
            for a in free.clone() {
                for b in free.clone() {
                    linked[a * words + b / 64] |= 1 << (b % 64);
                }
            }
        }
        let size = |set: &[u64]| set.iter().map(|word| word.count_ones()).sum::<u32>();
        let degree = |(set, &pinned): (&[u64], &bool)| if pinned { DONE } else { size(set) };
        let mut degrees: Vec<u32> = linked.chunks(words).zip(pinned).map(degree).collect();
        let mut ranks = vec![0; pinned.len()];
        let mut order = Vec::with_capacity(pinned.len());
        while let Some(point) = least(&degrees) {
            linked[point * words + point / 64] &= !(1 << (point % 64));
            let own = linked[point * words..][..words].to_vec();
            let mut later = Vec::with_capacity(degrees[point] as usize);
            for (index, mut word) in own.iter().copied().enumerate() {
                while word != 0 {
                    later.push(64 * index + word.trailing_zeros() as usize);
                    word &= word - 1;
                }
            }
            for &other in &later {
                let set = &mut linked[other * words..][..words];
                for (word, more) in set.iter_mut().zip(&own) {
                    *word |= more;
                }
                set[point / 64] &= !(1 << (point % 64));
                degrees[other] = size(set);
            }
            degrees[point] = DONE;
            ranks[point] = order.len();
            order.push((point, later));
        }
        for (_, later) in &mut order {
            later.sort_unstable_by_key(|&point| ranks[point]);
        }
        order
    }
}
