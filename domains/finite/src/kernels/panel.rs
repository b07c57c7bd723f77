//! Matrix products and schoolbook products over word primes, with delayed reduction.
//!
//! Both add Σₖ aₖ·(row k of b) to a few adjacent outputs, the *panel*, which stays in registers.
//! In a product of polynomials the rows are the shifts of one factor.

use smallvec::SmallVec;
use zariski_kernels::vector::{FloatModulus, Kernel, Vector, dispatch};
use zariski_traits::{Ring, control};

use crate::prime::Sum;
use crate::simd::Level;
use crate::{Zp, Zp64};

/// The most rows between two reductions.
const DEPTH: usize = 512;

/// A field with a kernel for panels of W entries.
pub(crate) trait Panel<const W: usize>: Ring<Elem: Copy + Default> {
    /// Adds Σₖ a\[k\]·b\[k·stride + j\] to each out\[j\], over at most [`DEPTH`] values of k.
    fn accumulate<V: Vector>(
        &self,
        a: &[Self::Elem],
        b: &[Self::Elem],
        stride: usize,
        out: &mut [Self::Elem; W],
    );
}

impl Panel<32> for Zp {
    #[inline(always)]
    fn accumulate<V: Vector>(&self, a: &[u32], b: &[u32], stride: usize, out: &mut [u32; 32]) {
        #[inline(always)]
        fn add_row<V: Vector>(sums: &mut [V; 4], a: u32, row: &[u32]) {
            let (a, row) = (V::splat(u64::from(a) * (1 << 32 | 1)), row[..32].as_chunks().0);
            for i in 0..2 {
                let entries = V::load_halves(&row[i]);
                sums[2 * i] = sums[2 * i].wrapping_add(entries.mul_halves(a));
                sums[2 * i + 1] =
                    sums[2 * i + 1].wrapping_add(entries.shift_right(32).mul_halves(a));
            }
        }

        // Four products fit in a word. The sum modulo 2⁶⁴ of such words and the sum of their high
        // halves tell the sum of their low halves.
        let (zero, (fours, rest)) = (V::splat(0), a.as_chunks::<4>());
        let (mut wrapped, mut high) = ([zero; 4], [zero; 4]);
        add_row(&mut wrapped, 1, out);
        for (k, &a) in rest.iter().enumerate() {
            add_row(&mut wrapped, a, &b[(4 * fours.len() + k) * stride..]);
        }
        for i in 0..4 {
            high[i] = wrapped[i].shift_right(32);
        }
        for (k, four) in fours.iter().enumerate() {
            let (mut sums, rows) = ([zero; 4], &b[4 * k * stride..][..3 * stride + 32]);
            for (i, &a) in four.iter().enumerate() {
                add_row(&mut sums, a, &rows[i * stride..]);
            }
            for i in 0..4 {
                wrapped[i] = wrapped[i].wrapping_add(sums[i]);
                high[i] = high[i].wrapping_add(sums[i].shift_right(32));
            }
        }
        let modulus = FloatModulus::new(self.modulus().into());
        let radix = V::float(self.reduce(1 << 32).into());
        for i in 0..4 {
            let low = wrapped[i].wrapping_sub(high[i].shift_left(32)).to_float();
            let sum = high[i].to_float().mul_mod(radix, modulus).add(low);
            wrapped[i] = sum.canonical(modulus).to_integer();
        }
        for (i, out) in out.as_chunks_mut().0.iter_mut().enumerate() {
            wrapped[2 * i].xor(wrapped[2 * i + 1].shift_left(32)).store_halves(out);
        }
    }
}

impl Panel<16> for Zp64 {
    /// Digits of 22 bits of a meet digits of 32 bits of b, so that sums stay below 2⁶³.
    #[inline(always)]
    fn accumulate<V: Vector>(&self, a: &[u64], b: &[u64], stride: usize, out: &mut [u64; 16]) {
        let (mask, mut sums) = (V::splat((1 << 22) - 1), [[[V::splat(0); 3]; 2]; 2]);
        for (k, &a) in a.iter().enumerate() {
            let (a, row) = (V::splat(a), b[k * stride..][..16].as_chunks().0);
            let digits = [a.and(mask), a.shift_right(22).and(mask), a.shift_right(44)];
            for ([low, high], entries) in sums.iter_mut().zip(row) {
                let entries = V::load(entries);
                for i in 0..3 {
                    low[i] = low[i].wrapping_add(entries.mul_halves(digits[i]));
                    high[i] = high[i].wrapping_add(entries.shift_right(32).mul_halves(digits[i]));
                }
            }
        }
        for (sums, out) in sums.iter().zip(out.as_chunks_mut::<8>().0) {
            let mut words = [[0; 8]; 6];
            for (sum, words) in sums.as_flattened().iter().zip(&mut words) {
                sum.store(words);
            }
            for (j, out) in out.iter_mut().enumerate() {
                let term = |i: usize, shift: u32| u128::from(words[i][j]) << shift;
                let low = u128::from(*out) + term(0, 0) + term(1, 22) + term(2, 44);
                let high = term(3, 0) + term(4, 22) + term(5, 44) + (low >> 32);
                let low = high << 32 | u128::from(low as u32);
                *out = self.reduce_sum(Sum { low, high: (high >> 96) as u64 });
            }
        }
    }
}

/// One panel, which may be narrower than W.
struct Accumulate<'a, K: Ring, const W: usize> {
    field: &'a K,
    a: &'a [K::Elem],
    b: &'a [K::Elem],
    stride: usize,
    out: &'a mut [K::Elem],
}

impl<K: Panel<W>, const W: usize> Kernel for Accumulate<'_, K, W> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(self) {
        let (Self { field, a, b, stride, out }, mut padded) = (self, [K::Elem::default(); W]);
        let narrow = out.len() < W;
        if narrow {
            padded[..out.len()].copy_from_slice(out);
        }
        field.accumulate::<V>(a, b, stride, out.first_chunk_mut().unwrap_or(&mut padded));
        if narrow {
            out.copy_from_slice(&padded[..out.len()]);
        }
    }
}

/// [`Ring::mat_mul`].
pub(crate) fn mat_mul<K: Panel<W>, const W: usize>(
    level: Level,
    field: &K,
    [a, b]: [&[K::Elem]; 2],
    out: &mut [K::Elem],
    inner: usize,
) {
    out.fill(field.zero());
    if a.is_empty() || b.is_empty() {
        return;
    }
    let columns = b.len() / inner;
    if columns <= W / 8 {
        for j in 0..columns {
            let column: Vec<_> = b[j..].iter().step_by(columns).copied().collect();
            for (row, out) in a.chunks(inner).zip(out.chunks_mut(columns)) {
                out[j] = field.inner_product(row, &column);
            }
        }
        return;
    }
    let mut packed = vec![[field.zero(); W]; inner.min(DEPTH)];
    for first in (0..inner).step_by(DEPTH) {
        let last = inner.min(first + DEPTH);
        for start in (0..columns).step_by(W) {
            control::checkpoint();
            let end = columns.min(start + W);
            for (packed, k) in packed.iter_mut().zip(first..last) {
                let row = &b[k * columns..][start..end];
                match row.first_chunk() {
                    Some(whole) => *packed = *whole,
                    None => packed[..row.len()].copy_from_slice(row),
                }
            }
            for (row, out) in a.chunks(inner).zip(out.chunks_mut(columns)) {
                let (a, b, out) = (&row[first..last], packed.as_flattened(), &mut out[start..end]);
                dispatch(level, Accumulate { field, a, b, stride: W, out });
            }
        }
    }
}

/// [`Ring::convolve`] in O(n²), for a `short` factor of at most [`DEPTH`] coefficients.
pub(crate) fn schoolbook<K: Panel<W>, const W: usize>(
    level: Level,
    field: &K,
    [long, short]: [&[K::Elem]; 2],
    out: &mut [K::Elem],
) {
    assert!(short.len() <= DEPTH, "longer factors go to the transform");
    // The short factor backwards, then the long one between two margins of zeros.
    let mut buffer =
        SmallVec::<[_; 192]>::from_elem(field.zero(), short.len() + long.len() + 2 * W);
    let (reversed, padded) = buffer.split_at_mut(short.len());
    reversed.iter_mut().zip(short.iter().rev()).for_each(|(copy, c)| *copy = *c);
    padded[W..W + long.len()].copy_from_slice(long);
    out.fill(field.zero());
    let length = out.len().min((long.len() + short.len()).saturating_sub(1));
    for (out, start) in out[..length].chunks_mut(W).zip((0..).step_by(W)) {
        // The coefficients i of the short factor that reach this panel.
        let (least, end) =
            ((start + 1usize).saturating_sub(long.len()), short.len().min(start + W));
        let a = &reversed[short.len() - end..short.len() - least];
        let b = &padded[W + start + 1 - end..];
        dispatch(level, Accumulate { field, a, b, stride: 1, out });
    }
}
