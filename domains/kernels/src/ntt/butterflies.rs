//! The transform modulo one prime p < 2⁵⁰, on integers held as floats.
//!
//! Sizes below count multiples of p. A product of a value of size A < 4 with a root of unity has
//! size at most 1/2 + A/8, and a reduced value 1/2. Forwards, values enter at size 1, stay below
//! 2.2 between passes and leave below 1.25. Backwards they stay at most 1 until the last pass.
//!
//! A length 3m is split into three of length m by Good's map, which needs only cube roots of 1.
//! The spectrum is left in whatever order the butterflies put it.
//!
//! Reference: van der Hoeven, Lecerf and Quintin, *Modular SIMD arithmetic in Mathemagix* (2016).

use super::primes::{Float, Prime};
use crate::vector::{FloatModulus, Kernel, Vector};

/// The words of one vector.
pub(super) type Line = [u64; 8];

/// All passes within this many lines are done together, while they are in the nearest cache.
const BLOCK: usize = 256;

/// The butterflies with one table of roots.
#[derive(Clone, Copy)]
struct Butterflies<'a, V> {
    modulus: FloatModulus<V>,
    w: &'a [Float],
}

/// Cuts lines into four equal parts, and walks along them side by side.
#[inline(always)]
fn quarters(
    lines: &mut [Line],
) -> impl Iterator<Item = ((&mut Line, &mut Line), (&mut Line, &mut Line))> {
    let (first, second) = lines.split_at_mut(lines.len() / 2);
    halves(first).zip(halves(second))
}

#[inline(always)]
fn halves(
    lines: &mut [Line],
) -> std::iter::Zip<std::slice::IterMut<'_, Line>, std::slice::IterMut<'_, Line>> {
    let (first, second) = lines.split_at_mut(lines.len() / 2);
    first.iter_mut().zip(second)
}

impl<V: Vector> Butterflies<'_, V> {
    #[inline(always)]
    fn split(self, x: V, y: V, w: V) -> (V, V) {
        let product = y.mul_mod(w, self.modulus);
        (x.add(product), x.sub(product))
    }

    #[inline(always)]
    fn merge(self, x: V, y: V, w: V) -> (V, V) {
        (x.add(y), x.sub(y).mul_mod(w, self.modulus))
    }

    /// The roots for block j and for its halves.
    #[inline(always)]
    fn roots(self, j: usize) -> [V; 3] {
        [V::splat(self.w[j]), V::splat(self.w[2 * j]), V::splat(self.w[2 * j + 1])]
    }

    /// The roots for the three levels within lines 2j and 2j + 1, in the order of their lanes.
    #[inline(always)]
    fn lane_roots(self, j: usize) -> [V; 3] {
        let w = self.w;
        let (two, four) = (V::repeat_two(&w.as_chunks().0[j]), V::repeat_four(&w.as_chunks().0[j]));
        [two, four, V::load(&w.as_chunks().0[j])]
    }

    /// The top level, whose root is 1, in either direction.
    #[inline(always)]
    fn two(self, lines: &mut [Line]) {
        for (a, b) in halves(lines) {
            let (x, y) = (V::load(a), V::load(b));
            x.add(y).reduce(self.modulus).store(a);
            x.sub(y).reduce(self.modulus).store(b);
        }
    }

    #[inline(always)]
    fn split_four(self, lines: &mut [Line], j: usize) {
        let [w, left, right] = self.roots(j);
        for ((a, b), (c, d)) in quarters(lines) {
            let (x0, x2) = self.split(V::load(a).reduce(self.modulus), V::load(c), w);
            let (x1, x3) = self.split(V::load(b), V::load(d), w);
            let ((y0, y1), (y2, y3)) = (self.split(x0, x1, left), self.split(x2, x3, right));
            y0.store(a);
            y1.store(b);
            y2.store(c);
            y3.store(d);
        }
    }

    #[inline(always)]
    fn merge_four(self, lines: &mut [Line], j: usize) {
        let [w, left, right] = self.roots(j);
        for ((a, b), (c, d)) in quarters(lines) {
            let (x0, x1) = self.merge(V::load(a), V::load(b), left);
            let (x2, x3) = self.merge(V::load(c), V::load(d), right);
            let ((y0, y2), (y1, y3)) = (self.merge(x0, x2, w), self.merge(x1, x3, w));
            y0.reduce(self.modulus).store(a);
            y1.reduce(self.modulus).store(b);
            y2.store(c);
            y3.store(d);
        }
    }

    /// The last three levels, on two pairs of lines at once so that their delays overlap.
    #[inline(always)]
    fn split_lanes(self, lines: &mut [Line; 4], j: usize) {
        let roots = [self.lane_roots(2 * j), self.lane_roots(2 * j + 1)];
        let [a, b, c, d] = &*lines;
        let mut pairs = [(V::load(a), V::load(b)), (V::load(c), V::load(d))];
        for level in 0..3 {
            for (pair, w) in pairs.iter_mut().zip(&roots) {
                let (x, y) = V::zip(pair.0, pair.1);
                *pair =
                    self.split(if level == 1 { x } else { x.reduce(self.modulus) }, y, w[level]);
            }
        }
        store_pairs(pairs, lines);
    }

    #[inline(always)]
    fn merge_lanes(self, lines: &mut [Line; 4], j: usize) {
        let roots = [self.lane_roots(2 * j), self.lane_roots(2 * j + 1)];
        let [a, b, c, d] = &*lines;
        let mut pairs = [(V::load(a), V::load(b)), (V::load(c), V::load(d))];
        for level in (0..3).rev() {
            for (pair, w) in pairs.iter_mut().zip(&roots) {
                let (x, y) = self.merge(pair.0, pair.1, w[level]);
                *pair = V::unzip(if level == 2 { x } else { x.reduce(self.modulus) }, y);
            }
        }
        store_pairs(pairs, lines);
    }

    /// The transform of a power of two of lines, at least four, depth first.
    #[inline(always)]
    fn forward(self, lines: &mut [Line]) {
        let (top, block) = (lines.len().ilog2(), lines.len().min(BLOCK));
        if top % 2 == 1 {
            self.two(lines);
        }
        for first in (0..lines.len()).step_by(block) {
            for half_log in (1..=top / 2).rev() {
                let (log, size) = (2 * half_log, 1 << (2 * half_log));
                for j in (first + size - 1) >> log..(first + block + size - 1) >> log {
                    self.split_four(&mut lines[j << log..][..size], j);
                }
            }
            for (j, four) in lines[first..first + block].as_chunks_mut().0.iter_mut().enumerate() {
                self.split_lanes(four, first / 4 + j);
            }
        }
    }

    /// Undoes [`forward`](Self::forward), but for a factor of the length.
    #[inline(always)]
    fn backward(self, lines: &mut [Line]) {
        let (top, block) = (lines.len().ilog2(), lines.len().min(BLOCK));
        for first in (0..lines.len()).step_by(block) {
            for (j, four) in lines[first..first + block].as_chunks_mut().0.iter_mut().enumerate() {
                self.merge_lanes(four, first / 4 + j);
            }
            for log in (2..=top).step_by(2) {
                for j in first >> log..(first + block) >> log {
                    self.merge_four(&mut lines[j << log..][..1 << log], j);
                }
            }
        }
        if top % 2 == 1 {
            self.two(lines);
        }
    }
}

#[inline(always)]
fn store_pairs<V: Vector>([first, second]: [(V, V); 2], [a, b, c, d]: &mut [Line; 4]) {
    first.0.store(a);
    first.1.store(b);
    second.0.store(c);
    second.1.store(d);
}

/// Between a(x) mod x³ᵐ − 1 and the three a(ωˢ·x) mod xᵐ − 1.
#[inline(always)]
fn three<V: Vector, const FORWARD: bool>(lines: &mut [Line], prime: &Prime) {
    let (modulus, third) = (FloatModulus::<V>::new(prime.p), lines.len() / 3);
    let [once, twice] = &prime.thirds;
    let [once, twice] = if FORWARD { [once, twice] } else { [twice, once] };
    let u = V::splat(once[8 * third % 3]);
    let (first, rest) = lines.split_at_mut(third);
    for (i, (a, (b, c))) in first.iter_mut().zip(halves(rest)).enumerate() {
        let w1 = V::load(&once[8 * i % 3..].as_chunks().0[0]);
        let w2 = V::load(&twice[8 * i % 3..].as_chunks().0[0]);
        let (x0, mut x1, mut x2) = (V::load(a), V::load(b), V::load(c));
        if !FORWARD {
            (x1, x2) = (x1.mul_mod(w1, modulus), x2.mul_mod(w2, modulus));
        }
        let t = x1.sub(x2).mul_mod(u, modulus);
        let (mut y0, mut y1, mut y2) = (x0.add(x1).add(x2), x0.sub(x2).add(t), x0.sub(x1).sub(t));
        if FORWARD {
            (y0, y1, y2) = (y0.reduce(modulus), y1.mul_mod(w1, modulus), y2.mul_mod(w2, modulus));
        }
        y0.store(a);
        y1.store(b);
        y2.store(c);
    }
}

/// Transforms 2ᵏ or 3·2ᵏ lines, k ≥ 2, in place. Backwards it also multiplies by the length, and
/// leaves values below size 2.4.
pub(super) struct Ntt<'a, const FORWARD: bool>(pub(super) &'a mut [Line], pub(super) &'a Prime);

impl<const FORWARD: bool> Kernel for Ntt<'_, FORWARD> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(self) {
        let Self(lines, prime) = self;
        let part = 1 << lines.len().trailing_zeros();
        let w = &prime.twiddles(8 * part)[usize::from(!FORWARD)];
        let butterflies = Butterflies { modulus: FloatModulus::<V>::new(prime.p), w };
        if FORWARD && part < lines.len() {
            three::<V, true>(lines, prime);
        }
        for lines in lines.chunks_exact_mut(part) {
            if FORWARD { butterflies.forward(lines) } else { butterflies.backward(lines) }
        }
        if !FORWARD && part < lines.len() {
            three::<V, false>(lines, prime);
        }
    }
}
