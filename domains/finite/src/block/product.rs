//! Rows modulo several primes. One row has a prime in each lane of a vector; more rows fill the
//! lanes themselves, in a block for each prime.

use std::array::from_fn;

use zariski_kernels::vector::{Kernel, Vector, dispatch};
use zariski_traits::RowBlock;

use super::narrow::NarrowBlock;
use crate::ZpProduct;
use crate::prime::{PRIMES, Residues};
use crate::simd::Level;

/// The most sources whose entries are taken apart at once.
const FUSED: usize = 16;

/// For each prime, a sum in 0..2p².
#[derive(Clone, Copy, Default, PartialEq)]
#[repr(align(32))]
struct Sums([u64; PRIMES]);

pub(super) struct ProductBlock {
    ring: ZpProduct,
    level: Level,
    /// 2p² for each prime.
    multiples: Sums,
    columns: usize,
    is_single: bool,
    row: Vec<Sums>,
    blocks: [NarrowBlock; PRIMES],
    /// Whether the `blocks` have their columns yet.
    is_ready: bool,
    /// The entries of each source modulo one prime.
    planes: Vec<u32>,
}

impl ProductBlock {
    pub(super) fn new(ring: ZpProduct, level: Level) -> Self {
        let multiples = Sums(ring.0.map(|k| 2 * u64::from(k.modulus()).pow(2)));
        let blocks = ring.0.map(|k| NarrowBlock::new(k.modulus(), level));
        let (columns, is_single, row, is_ready, planes) = Default::default();
        Self { ring, level, multiples, columns, is_single, row, blocks, is_ready, planes }
    }

    fn claim_memory(&mut self) {
        if self.is_single {
            self.row.resize(self.columns, Sums::default());
        } else if !std::mem::replace(&mut self.is_ready, true) {
            self.blocks.iter_mut().for_each(|block| block.reset(self.columns));
        }
    }

    fn subtract_apart(&mut self, sources: &[u32], rows: &[&[Residues]], targets: &[u32]) {
        let length = targets.len();
        self.planes.resize(self.planes.len().max(FUSED * length), 0);
        for (sources, rows) in sources.chunks(FUSED).zip(rows.chunks(FUSED)) {
            for (i, block) in self.blocks.iter_mut().enumerate() {
                for (k, row) in rows.iter().enumerate() {
                    self.planes[k * length..].iter_mut().zip(*row).for_each(|(c, a)| *c = a[i]);
                }
                let planes: [_; FUSED] = from_fn(|k| &self.planes[k * length..][..length]);
                block.subtract(sources, &planes[..sources.len()], targets);
            }
        }
    }
}

impl RowBlock<Residues> for ProductBlock {
    fn lanes(&self) -> usize {
        self.blocks[0].lanes()
    }

    fn reset(&mut self, columns: usize) {
        self.row.clear();
        (self.columns, self.is_ready) = (columns, false);
        self.claim_memory();
    }

    fn narrow(&mut self, lanes: usize) -> usize {
        self.is_single = lanes == 1;
        let widths = self.blocks.each_mut().map(|block| block.narrow(lanes));
        self.claim_memory();
        widths[0]
    }

    #[inline]
    fn settle(&mut self, column: usize) -> bool {
        if !self.is_single {
            return self.blocks.each_mut().map(|block| block.settle(column)).contains(&true);
        }
        let sums = &mut self.row[column];
        if *sums != Sums::default() {
            sums.0 = from_fn(|i| self.ring.0[i].reduce(sums.0[i]).into());
        }
        *sums != Sums::default()
    }

    #[inline]
    fn get(&self, column: usize, lane: usize) -> Residues {
        match self.is_single {
            true => self.row[column].0.map(|sum| sum as u32),
            false => from_fn(|i| self.blocks[i].get(column, lane)),
        }
    }

    #[inline]
    fn set(&mut self, column: usize, lane: usize, value: &Residues) {
        match self.is_single {
            true => self.row[column] = Sums(value.map(u64::from)),
            false => self.blocks.iter_mut().zip(value).for_each(|(b, c)| b.set(column, lane, c)),
        }
    }

    #[inline]
    fn clear(&mut self, column: usize) {
        match self.is_single {
            true => self.row[column] = Sums::default(),
            false => self.blocks.iter_mut().for_each(|block| block.clear(column)),
        }
    }

    #[inline]
    fn subtract(&mut self, sources: &[u32], rows: &[&[Residues]], targets: &[u32]) {
        if !self.is_single {
            return self.subtract_apart(sources, rows, targets);
        }
        let (row, multiples) = (&mut self.row[..], self.multiples);
        dispatch(self.level, Subtract { row, multiples, sources, rows, targets });
    }
}

struct Subtract<'a> {
    row: &'a mut [Sums],
    multiples: Sums,
    sources: &'a [u32],
    rows: &'a [&'a [Residues]],
    targets: &'a [u32],
}

impl Kernel for Subtract<'_> {
    type Output = ();

    /// The compiler turns the loop over the primes into one vector of the level.
    #[inline(always)]
    fn run<V: Vector>(self) {
        for (&source, entries) in self.sources.iter().zip(self.rows) {
            let factors = self.row[source as usize].0.map(|factor| factor & u64::from(u32::MAX));
            for (&target, &entry) in self.targets.iter().zip(*entries) {
                let Sums(sums) = &mut self.row[target as usize];
                for i in 0..PRIMES {
                    let difference = sums[i].wrapping_sub(factors[i] * u64::from(entry[i]));
                    let borrow = (difference.cast_signed() >> 63).cast_unsigned();
                    sums[i] = difference.wrapping_add(borrow & self.multiples.0[i]);
                }
            }
        }
    }
}
