//! Arithmetic modulo sixteen odd primes below 2³¹, with one in each half of a lane.
//!
//! Reference: Montgomery, *Modular multiplication without trial division*, 1985.

use zariski_kernels::vector::{Kernel, Vector};

/// The number of primes.
pub(crate) const PRIMES: usize = 16;
/// An entry for each prime.
pub(crate) type Residues = [u32; PRIMES];

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Moduli {
    primes: Residues,
    /// −1/p modulo 2³².
    inverses: Residues,
}

impl Moduli {
    /// `None` unless all are odd.
    pub(crate) fn new(primes: Residues) -> Option<Self> {
        let inverse = |p: u32| {
            let newton = |x: u32, _| x.wrapping_mul(2_u32.wrapping_sub(p.wrapping_mul(x)));
            (0..4).fold(p, newton).wrapping_neg()
        };
        primes.iter().all(|p| p % 2 == 1).then(|| Self { primes, inverses: primes.map(inverse) })
    }

    #[inline(always)]
    pub(crate) fn load<V: Vector>(&self) -> Loaded<V> {
        let both = V::load_halves(&self.primes);
        Loaded { both, primes: apart(both), inverses: apart(V::load_halves(&self.inverses)) }
    }
}

/// The even and the odd residues, in the low halves of a vector each.
#[inline(always)]
pub(crate) fn apart<V: Vector>(residues: V) -> [V; 2] {
    [residues, residues.shift_right(32)]
}

#[derive(Clone, Copy)]
pub(crate) struct Loaded<V> {
    pub(crate) both: V,
    pub(crate) primes: [V; 2],
    inverses: [V; 2],
}

impl<V: Vector> Loaded<V> {
    /// The residues of the quotients by 2³², for even and odd sums below 2³²·p.
    #[inline(always)]
    pub(crate) fn reduce(&self, mut sums: [V; 2]) -> V {
        for (k, sum) in sums.iter_mut().enumerate() {
            *sum = sum.wrapping_add(sum.mul_halves(self.inverses[k]).mul_halves(self.primes[k]));
        }
        sums[0].shift_right(32).xor(sums[1]).reduce_halves(self.both)
    }

    #[inline(always)]
    fn mul(&self, a: V, b: V) -> V {
        let (a, b) = (apart(a), apart(b));
        self.reduce([a[0].mul_halves(b[0]), a[1].mul_halves(b[1])])
    }
}

/// y += a·x, as far as the shorter slice goes.
pub(crate) struct Axpy<'a> {
    pub(crate) moduli: &'a Moduli,
    pub(crate) y: &'a mut [Residues],
    pub(crate) a: &'a Residues,
    pub(crate) x: &'a [Residues],
}

impl Kernel for Axpy<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(self) {
        let (moduli, a) = (self.moduli.load::<V>(), V::load_halves(self.a));
        for (y, x) in self.y.iter_mut().zip(self.x) {
            let sum = V::load_halves(y).wrapping_add(moduli.mul(a, V::load_halves(x)));
            sum.reduce_halves(moduli.both).store_halves(y);
        }
    }
}

/// The (p − 2)-th power.
pub(crate) struct Inverse<'a> {
    pub(crate) moduli: &'a Moduli,
    pub(crate) one: &'a Residues,
    pub(crate) a: &'a Residues,
}

impl Kernel for Inverse<'_> {
    type Output = Residues;

    #[inline(always)]
    fn run<V: Vector>(self) -> Residues {
        const ONES: u64 = 1 << 32 | 1;
        let (moduli, one) = (self.moduli.load::<V>(), V::load_halves(self.one));
        let exponents = moduli.both.wrapping_sub(V::splat(2 * ONES));
        let (mut power, mut square) = (one, V::load_halves(self.a));
        for place in 0..31 {
            let bits = exponents.shift_right(place).and(V::splat(ONES));
            // 2³² − 1 times each bit fills its half.
            let mask = bits.shift_left(32).wrapping_sub(bits);
            power = moduli.mul(power, one.xor(one.xor(square).and(mask)));
            square = moduli.mul(square, square);
        }
        let mut inverse = [0; PRIMES];
        power.store_halves(&mut inverse);
        inverse
    }
}
