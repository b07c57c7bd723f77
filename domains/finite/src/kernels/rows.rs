//! Operations on rows over [`Zp`].

use zariski_kernels::vector::{Kernel, Vector, dispatch};

use crate::Zp;
use crate::simd::Level;

/// The inner product, as far as the shorter slice goes, which is at least sixteen entries.
pub(crate) fn inner_product(level: Level, field: &Zp, a: &[u32], b: &[u32]) -> u32 {
    let length = a.len().min(b.len());
    assert!((length as u64) < 1 << 33, "the sum has room for 2³³ products");
    field.reduce_wide(dispatch(level, InnerProduct(&a[..length], &b[..length])))
}

/// y += a·x, as far as the shorter slice goes, which is at least sixteen entries.
pub(crate) fn axpy(level: Level, field: &Zp, y: &mut [u32], a: u32, x: &[u32]) {
    let (p, ratio) = (field.modulus(), field.ratio(a));
    dispatch(level, Axpy { y, x, a, ratio, p });
}

/// Of two slices of one length.
struct InnerProduct<'a>(&'a [u32], &'a [u32]);

/// The sixteen entries from i on keep the last i halves of a vector.
const KEEP_LAST: [[u32; 16]; 2] = [[0; 16], [u32::MAX; 16]];

/// In each lane, the sum of the products of the low halves and of the high halves.
#[inline(always)]
fn two_products<V: Vector>(a: V, b: &[u32; 16]) -> V {
    let b = V::load_halves(b);
    a.mul_halves(b).wrapping_add(a.shift_right(32).mul_halves(b.shift_right(32)))
}

impl Kernel for InnerProduct<'_> {
    type Output = u128;

    /// Four products fit a lane. The sum of these modulo 2⁶⁴ and the sum of their high halves tell
    /// the sum of their low halves.
    #[inline(always)]
    fn run<V: Vector>(self) -> u128 {
        let ((a, rest), (b, _)) = (self.0.as_chunks::<16>(), self.1.as_chunks::<16>());
        let last = self.0.len() - 16;
        let mask = V::load_halves(&KEEP_LAST.as_flattened()[rest.len()..].as_chunks().0[0]);
        let tail = V::load_halves(&self.0[last..].as_chunks().0[0]).and(mask);
        let mut wrapped = two_products(tail, &self.1[last..].as_chunks().0[0]);
        let ((a, a_odd), (b, b_odd)) = (a.as_chunks::<2>(), b.as_chunks::<2>());
        if let ([a], [b]) = (a_odd, b_odd) {
            wrapped = wrapped.wrapping_add(two_products(V::load_halves(a), b));
        }
        let mut high = wrapped.shift_right(32);
        for (a, b) in a.iter().zip(b) {
            let sum = two_products(V::load_halves(&a[0]), &b[0]);
            let sum = sum.wrapping_add(two_products(V::load_halves(&a[1]), &b[1]));
            (wrapped, high) = (wrapped.wrapping_add(sum), high.wrapping_add(sum.shift_right(32)));
        }
        let mut lanes = [[0; 8]; 2];
        wrapped.wrapping_sub(high.shift_left(32)).store(&mut lanes[0]);
        high.store(&mut lanes[1]);
        u128::from(lanes[0].iter().sum::<u64>()) + (u128::from(lanes[1].iter().sum::<u64>()) << 32)
    }
}

/// Shoup's product: with `ratio` = ⌊2³²·a/p⌋, the quotient of a·x by p is known up to 1.
struct Axpy<'a> {
    y: &'a mut [u32],
    x: &'a [u32],
    a: u32,
    ratio: u32,
    p: u32,
}

impl Axpy<'_> {
    /// y + a·x on sixteen entries.
    #[inline(always)]
    fn at<V: Vector>(&self, start: usize) -> V {
        let (a, ratio) = (V::splat(self.a.into()), V::splat(self.ratio.into()));
        let p = V::splat(u64::from(self.p) << 32 | u64::from(self.p));
        let even = V::load_halves(&self.x[start..start + 16].as_chunks().0[0]);
        let mut products = [even, even.shift_right(32)];
        for x in &mut products {
            let quotient = x.mul_halves(ratio).shift_right(32);
            *x = x.mul_halves(a).wrapping_sub(quotient.mul_halves(p));
        }
        let product = products[0].xor(products[1].shift_left(32)).reduce_halves(p);
        let y = V::load_halves(&self.y[start..start + 16].as_chunks().0[0]);
        y.wrapping_add(product).reduce_halves(p)
    }
}

impl Kernel for Axpy<'_> {
    type Output = ();

    /// The last sixteen entries overlap with those before them, so
    /// they are read first and written last.
    #[inline(always)]
    fn run<V: Vector>(self) {
        let last = self.y.len().min(self.x.len()) - 16;
        let tail = self.at::<V>(last);
        for i in 0..last.div_ceil(16) {
            let sum = self.at::<V>(16 * i);
            sum.store_halves(&mut self.y[16 * i..16 * i + 16].as_chunks_mut().0[0]);
        }
        tail.store_halves(&mut self.y[last..].as_chunks_mut().0[0]);
    }
}
