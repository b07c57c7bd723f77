//! One row modulo sixteen primes.
//!
//! An entry is a sum below 2³²·p that stands for its quotient by 2³². It absorbs two products before
//! that multiple of p is taken off again. Once it is settled, its high half is the residue.

use std::array::from_fn;

use zariski_kernels::vector::{Kernel, Vector, dispatch};
use zariski_traits::RowBlock;

use crate::kernels::abreast::{Moduli, PRIMES, Residues, apart};
use crate::simd::Level;

/// So many sources share one pass over the targets.
const FUSED: usize = 4;

/// The sums of the even and of the odd primes.
#[derive(Clone, Copy, Default)]
#[repr(align(128))]
struct Sums([[u64; PRIMES / 2]; 2]);

impl Sums {
    #[inline(always)]
    fn load<V: Vector>(&self) -> [V; 2] {
        [V::load(&self.0[0]), V::load(&self.0[1])]
    }

    #[inline(always)]
    fn store<V: Vector>(&mut self, [even, odd]: [V; 2]) {
        even.store(&mut self.0[0]);
        odd.store(&mut self.0[1]);
    }

    #[inline(always)]
    fn is_zero(&self) -> bool {
        self.0.as_flattened().iter().fold(0, |any, sum| any | sum) == 0
    }
}

pub(super) struct ProductBlock {
    moduli: Moduli,
    level: Level,
    row: Vec<Sums>,
}

impl ProductBlock {
    pub(super) fn new(moduli: Moduli, level: Level) -> Self {
        Self { moduli, level, row: Vec::new() }
    }
}

impl RowBlock<Residues> for ProductBlock {
    #[inline]
    fn lanes(&self) -> usize {
        1
    }

    fn reset(&mut self, columns: usize) {
        self.row.clear();
        self.row.resize(columns, Sums::default());
    }

    fn settle(&mut self, column: usize) -> bool {
        dispatch(self.level, Settle(&self.moduli, &mut self.row[column]))
    }

    #[inline]
    fn get(&self, column: usize, _: usize) -> Residues {
        let Sums(sums) = &self.row[column];
        from_fn(|i| (sums[i % 2][i / 2] >> 32) as u32)
    }

    #[inline]
    fn set(&mut self, column: usize, _: usize, value: &Residues) {
        self.row[column] = Sums(from_fn(|k| from_fn(|i| u64::from(value[2 * i + k]) << 32)));
    }

    #[inline]
    fn clear(&mut self, column: usize) {
        self.row[column] = Sums::default();
    }

    fn subtract(&mut self, sources: &[u32], rows: &[&[Residues]], targets: &[u32]) {
        let (moduli, row) = (&self.moduli, &mut self.row[..]);
        dispatch(self.level, Subtract { moduli, row, sources, rows, targets });
    }
}

struct Settle<'a>(&'a Moduli, &'a mut Sums);

impl Kernel for Settle<'_> {
    type Output = bool;

    #[inline(always)]
    fn run<V: Vector>(self) -> bool {
        let Self(moduli, sums) = self;
        if sums.is_zero() {
            return false;
        }
        let residues = moduli.load::<V>().reduce(sums.load());
        sums.store([residues.shift_left(32), residues.and(V::splat(u64::MAX << 32))]);
        !sums.is_zero()
    }
}

struct Subtract<'a> {
    moduli: &'a Moduli,
    row: &'a mut [Sums],
    sources: &'a [u32],
    rows: &'a [&'a [Residues]],
    targets: &'a [u32],
}

impl Subtract<'_> {
    /// One pass for the next `COUNT` sources.
    #[inline(always)]
    fn pass<V: Vector, const COUNT: usize>(&mut self) {
        let primes = self.moduli.load::<V>().primes;
        let multiples = [primes[0].shift_left(32), primes[1].shift_left(32)];
        let (mut factors, mut rows) = ([primes; COUNT], [self.rows[0]; COUNT]);
        for k in 0..COUNT {
            let sums = self.row[self.sources[k] as usize].load::<V>();
            for half in 0..2 {
                factors[k][half] = primes[half].wrapping_sub(sums[half].shift_right(32));
            }
            rows[k] = &self.rows[k][..self.targets.len()];
        }
        for (j, &target) in self.targets.iter().enumerate() {
            let column = &mut self.row[target as usize];
            let mut sums = column.load::<V>();
            for k in 0..COUNT {
                let entries = apart(V::load_halves(&rows[k][j]));
                for half in 0..2 {
                    sums[half] =
                        sums[half].wrapping_add(factors[k][half].mul_halves(entries[half]));
                    if k % 2 == 1 || k + 1 == COUNT {
                        sums[half] = sums[half].reduce_halves(multiples[half]);
                    }
                }
            }
            column.store(sums);
        }
        (self.sources, self.rows) = (&self.sources[COUNT..], &self.rows[COUNT..]);
    }
}

impl Kernel for Subtract<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(mut self) {
        loop {
            match self.sources.len() {
                0 => return,
                1 => self.pass::<V, 1>(),
                2..FUSED => self.pass::<V, 2>(),
                _ => self.pass::<V, FUSED>(),
            }
        }
    }
}
