//! Sixteen rows modulo a prime below 2³¹.
//!
//! An entry is kept in 0..M, where M is the greatest multiple of 2³²·p up to 2⁶³. It absorbs two
//! products, or eight if p < 2³⁰, before M is added back to the lanes that went negative.

#![allow(unsafe_code)]

#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::{__m256i, __m512i};

use zariski_traits::RowBlock;

use super::vector::Vector;
use crate::simd::Level;

const LANES: usize = 16;
/// So many sources share one pass over the targets: with AVX-512 they fill half the registers.
const FUSED: usize = 8;

/// The room for one column, or for several when fewer lanes are in use.
#[derive(Clone, Copy)]
#[repr(C, align(128))]
struct Line([u64; LANES]);

/// The lines as columns of `PARTS` vectors.
#[inline(always)]
fn view<V: Vector, const PARTS: usize>(lines: &mut [Line]) -> &mut [[V; PARTS]] {
    const { assert!(size_of::<Line>().is_multiple_of(size_of::<[V; PARTS]>())) };
    let columns = size_of_val(lines) / size_of::<[V; PARTS]>();
    // SAFETY: columns tile a line, which is aligned to its size, and vectors are plain bits.
    unsafe { std::slice::from_raw_parts_mut(lines.as_mut_ptr().cast(), columns) }
}

pub(super) struct NarrowBlock {
    level: Level,
    p: u64,
    /// M.
    multiple: u64,
    /// 2³² mod p.
    radix: u64,
    /// ⌊2³²·radix/p⌋ and ⌊2³²/p⌋, which give quotients within 1 (Shoup).
    quotients: [u64; 2],
    /// The lanes in use: 1, 4, 8 or 16.
    width: usize,
    columns: usize,
    lines: Vec<Line>,
}

impl NarrowBlock {
    /// Levels that the processor lacks count as the best that it has.
    pub(super) fn new(p: u32, level: Level) -> Self {
        let (p, level) = (u64::from(p), level.min(crate::simd::level()));
        let radix = (1 << 32) % p;
        let quotients = [(radix << 32) / p, (1 << 32) / p];
        Self {
            level,
            p,
            multiple: ((1 << 31) / p * p) << 32,
            radix,
            quotients,
            width: LANES,
            columns: 0,
            lines: Vec::new(),
        }
    }

    /// # Safety
    /// The processor must have the instructions of `V`.
    #[inline(always)]
    unsafe fn settle_with<V: Vector, const PARTS: usize>(&mut self, column: usize) -> bool {
        let width = size_of::<[V; PARTS]>() / 8;
        let is_zero = |lines: &mut [Line]| {
            let entries = &view::<u64, 1>(lines).as_flattened()[column * width..][..width];
            entries.iter().fold(0, |any, entry| any | entry) == 0
        };
        if is_zero(&mut self.lines) {
            return false;
        }
        // SAFETY: the caller vouches for the instructions.
        unsafe {
            let (p, twice, one) = (V::splat(self.p), V::splat(2 * self.p), V::splat(1));
            let (radix, [upper, lower]) = (V::splat(self.radix), self.quotients);
            for entry in &mut view::<V, PARTS>(&mut self.lines)[column] {
                let high = entry.high();
                let high = high.mul(radix).sub(high.mul(V::splat(upper)).high().mul(p));
                let low = entry.mul(one).sub(entry.mul(V::splat(lower)).high().mul(p));
                *entry = high.add(low).sub(twice).lift(twice).sub(p).lift(p);
            }
        }
        !is_zero(&mut self.lines)
    }

    /// # Safety
    /// The processor must have the instructions of `V`.
    #[inline(always)]
    unsafe fn subtract_with<V: Vector, const PARTS: usize>(
        &mut self,
        sources: &[u32],
        rows: &[&[u32]],
        targets: &[u32],
    ) {
        for (sources, rows) in sources.chunks(FUSED).zip(rows.chunks(FUSED)) {
            macro_rules! pass {
                ($($count:literal)*) => {
                    // SAFETY: the caller vouches for the instructions.
                    unsafe {
                        match (sources.len(), self.p < 1 << 30) {
                            $(
                                ($count, true) => self.pass::<V, PARTS, $count, 8>(sources, rows, targets),
                                ($count, false) => self.pass::<V, PARTS, $count, 2>(sources, rows, targets),
                            )*
                            _ => unreachable!("a chunk has 1 to 8 sources"),
                        }
                    }
                };
            }
            pass!(1 2 3 4 5 6 7 8);
        }
    }

    #[inline(always)]
    fn settle_single(&mut self, column: usize) -> bool {
        // SAFETY: words need no special instructions.
        unsafe { self.settle_with::<u64, 1>(column) }
    }

    #[inline(always)]
    fn subtract_single(&mut self, sources: &[u32], rows: &[&[u32]], targets: &[u32]) {
        #[inline(never)]
        fn several(block: &mut NarrowBlock, sources: &[u32], rows: &[&[u32]], targets: &[u32]) {
            // SAFETY: words need no special instructions.
            unsafe { block.subtract_with::<u64, 1>(sources, rows, targets) }
        }
        match sources.len() {
            // SAFETY: words need no special instructions.
            1 => unsafe { self.pass::<u64, 1, 1, 2>(sources, rows, targets) },
            _ => several(self, sources, rows, targets),
        }
    }

    /// One pass for `COUNT` sources, with a correction after each `DELAY` products.
    ///
    /// # Safety
    /// The processor must have the instructions of `V`.
    #[inline(always)]
    unsafe fn pass<V: Vector, const PARTS: usize, const COUNT: usize, const DELAY: usize>(
        &mut self,
        sources: &[u32],
        rows: &[&[u32]],
        targets: &[u32],
    ) {
        let columns = view::<V, PARTS>(&mut self.lines);
        // SAFETY: the caller vouches for the instructions, and `j` is below the length of each row.
        unsafe {
            let multiple = V::splat(self.multiple);
            let (mut factors, mut entries) = ([[multiple; PARTS]; COUNT], [targets; COUNT]);
            for k in 0..COUNT {
                factors[k] = columns[sources[k] as usize];
                entries[k] = &rows[k][..targets.len()];
            }
            for (j, &target) in targets.iter().enumerate() {
                let column = &mut columns[target as usize];
                let mut sums = *column;
                for k in 0..COUNT {
                    let entry = V::splat_low(*entries[k].get_unchecked(j));
                    for (sum, factor) in sums.iter_mut().zip(factors[k]) {
                        *sum = sum.sub(factor.mul(entry));
                        if (k + 1) % DELAY == 0 || k + 1 == COUNT {
                            *sum = sum.lift_high(multiple);
                        }
                    }
                }
                *column = sums;
            }
        }
    }
}

/// Writes a method that runs the generic `$body` at the block's level.
macro_rules! at_level {
    (fn $method:ident($($argument:ident: $type:ty),*) $(-> $output:ty)? => $body:ident, $single:ident) => {
        #[inline]
        fn $method(&mut self, $($argument: $type),*) $(-> $output)? {
            #[cfg(target_arch = "x86_64")]
            #[target_feature(enable = "avx512f")]
            fn avx512(block: &mut NarrowBlock, $($argument: $type),*) $(-> $output)? {
                // SAFETY: this function has the instructions.
                unsafe { match block.width {
                    4 => block.$body::<__m256i, 1>($($argument),*),
                    8 => block.$body::<__m512i, 1>($($argument),*),
                    _ => block.$body::<__m512i, 2>($($argument),*),
                } }
            }
            #[cfg(target_arch = "x86_64")]
            #[target_feature(enable = "avx2")]
            fn avx2(block: &mut NarrowBlock, $($argument: $type),*) $(-> $output)? {
                // SAFETY: this function has the instructions.
                unsafe { match block.width {
                    4 => block.$body::<__m256i, 1>($($argument),*),
                    8 => block.$body::<__m256i, 2>($($argument),*),
                    _ => block.$body::<__m256i, 4>($($argument),*),
                } }
            }
            #[inline(never)]
            fn portable(block: &mut NarrowBlock, $($argument: $type),*) $(-> $output)? {
                // SAFETY: words need no special instructions.
                unsafe { match block.width {
                    4 => block.$body::<u64, 4>($($argument),*),
                    8 => block.$body::<u64, 8>($($argument),*),
                    _ => block.$body::<u64, LANES>($($argument),*),
                } }
            }
            match self.level {
                _ if self.width == 1 => self.$single($($argument),*),
                #[cfg(target_arch = "x86_64")]
                // SAFETY: the level is one that the processor has.
                Level::Avx512 | Level::Ifma => unsafe { avx512(self, $($argument),*) },
                #[cfg(target_arch = "x86_64")]
                // SAFETY: the level is one that the processor has.
                Level::Avx2 => unsafe { avx2(self, $($argument),*) },
                _ => portable(self, $($argument),*),
            }
        }
    };
}

impl RowBlock<u32> for NarrowBlock {
    #[inline]
    fn lanes(&self) -> usize {
        LANES
    }

    fn reset(&mut self, columns: usize) {
        self.lines.clear();
        self.columns = columns;
        self.narrow(self.width);
    }

    #[inline]
    fn narrow(&mut self, lanes: usize) -> usize {
        self.width = if lanes == 1 { 1 } else { lanes.clamp(4, LANES).next_power_of_two() };
        let lines = (self.columns * self.width).div_ceil(LANES);
        if self.lines.len() < lines {
            self.lines.reserve_exact(lines - self.lines.len());
            self.lines.resize(lines, Line([0; LANES]));
        }
        self.width
    }

    at_level!(fn settle(column: usize) -> bool => settle_with, settle_single);

    #[inline]
    fn get(&self, column: usize, lane: usize) -> u32 {
        let at = column * self.width + lane;
        self.lines[at / LANES].0[at % LANES] as u32
    }

    #[inline]
    fn set(&mut self, column: usize, lane: usize, value: &u32) {
        let at = column * self.width + lane;
        self.lines[at / LANES].0[at % LANES] = (*value).into();
    }

    #[inline]
    fn clear(&mut self, column: usize) {
        match self.width {
            1 => view::<u64, 1>(&mut self.lines)[column] = [0],
            4 => view::<u64, 4>(&mut self.lines)[column] = [0; 4],
            8 => view::<u64, 8>(&mut self.lines)[column] = [0; 8],
            _ => self.lines[column] = Line([0; LANES]),
        }
    }

    at_level!(fn subtract(sources: &[u32], rows: &[&[u32]], targets: &[u32]) => subtract_with, subtract_single);
}
