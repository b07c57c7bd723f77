//! Substituting one polynomial in another.
//!
//! Modulo f, cut g into blocks of m coefficients. One matrix product with the table of
//! 1, h, …, hᵐ⁻¹ evaluates all blocks at h; what is left is a polynomial in H = hᵐ.
//!
//! Cost: n² operations in the matrix product and O(√n) modular products, for degree n.
//!
//! Reference: Brent and Kung, *Fast algorithms for manipulating formal power series* (1978).

use zariski_traits::{Ring, control};

use super::basic::{Dense, add, add_to, mul, pow, trimmed};
use super::cyclic::{Cyclic, Operand};
use super::modulus::Modulus;

/// The most coefficients in the table of powers of h. The powers of H get an eighth as many.
const TABLE: usize = 1 << 24;

/// The map g ↦ g(h) mod f for fixed h and f, from [`Modulus::composer`].
pub struct Composer<R: Ring> {
    modulus: Modulus<R>,
    /// m.
    block: usize,
    /// The rows 1, h, …, hᵐ⁻¹.
    table: Vec<R::Elem>,
    cyclic: Cyclic<R>,
    /// H, H², …, so that the products of several blocks share one reduction.
    giants: Vec<Operand<R>>,
}

impl<R: Ring> Modulus<R> {
    /// g(h) mod f.
    pub fn compose(&self, g: &[R::Elem], h: &[R::Elem]) -> Dense<R> {
        Composer::new(self, h, g.len(), 1).compose(g)
    }

    /// Prepares to substitute h in about `uses` residues.
    #[inline(never)]
    pub fn composer(&self, h: &[R::Elem], uses: usize) -> Composer<R> {
        Composer::new(self, h, self.degree(), uses.max(1))
    }

    /// b, b², b³, …, each computed only when it is asked for.
    fn powers(&self, b: Dense<R>) -> impl Iterator<Item = Dense<R>> {
        let (mut multiplier, mut power) = (None, b.clone());
        (0..).map(move |i| {
            if i > 0 {
                control::checkpoint();
                power = self.mul_by(&power, multiplier.get_or_insert_with(|| self.multiplier(&b)));
            }
            power.clone()
        })
    }
}

impl<R: Ring> Composer<R> {
    fn new(modulus: &Modulus<R>, h: &[R::Elem], length: usize, uses: usize) -> Self {
        let (ring, n) = (modulus.ring(), modulus.degree().max(1));
        let block = (uses.saturating_mul(length) / 2).isqrt().min(length).min(TABLE / n).max(1);
        let more_blocks = length.saturating_sub(1) / block;
        let group = uses.saturating_mul(more_blocks).isqrt().min(more_blocks).min(TABLE / 8 / n);
        let mut table = Vec::with_capacity(block * n);
        table.push(ring.one());
        let mut powers = modulus.powers(modulus.reduce(h));
        for row in 1..block {
            table.resize(row * n, ring.zero());
            table.extend(powers.next().unwrap_or_default());
        }
        table.resize(block * n, ring.zero());
        let cyclic = Cyclic::new(ring, 2 * n - 1, group.max(1));
        let giants = modulus.powers(powers.next().unwrap_or_default()).take(group.max(1));
        let giants = giants.map(|giant| cyclic.prepare(&giant)).collect();
        Self { modulus: modulus.clone(), block, table, cyclic, giants }
    }

    /// g(h) mod f.
    pub fn compose(&self, g: &[R::Elem]) -> Dense<R> {
        let Self { modulus, block, table, cyclic, giants } = self;
        let (ring, n, rows) = (modulus.ring(), table.len() / block, g.len().div_ceil(*block));
        let mut g = g.to_vec();
        g.resize(rows * block, ring.zero());
        // Horner's rule, on as many blocks at a time as there are giants, and fit in memory.
        let mut value = Vec::new();
        let batch = (TABLE / n / giants.len()).max(1) * giants.len();
        for coefficients in g.chunks(batch * block).rev() {
            let mut blocks = vec![ring.zero(); coefficients.len() / block * n];
            ring.mat_mul(coefficients, table, &mut blocks, *block);
            for group in blocks.chunks(giants.len() * n).rev() {
                control::checkpoint();
                let (first, others) = group.split_at(n);
                let others: Vec<_> =
                    others.chunks(n).chain([&value[..]]).map(|b| cyclic.prepare(b)).collect();
                let pairs: Vec<_> = others.iter().zip(giants).map(Into::into).collect();
                let mut sum = cyclic.sum(&pairs, 0..2 * n - 1);
                add_to(ring, &mut sum, first);
                value = modulus.reduce(&trimmed(ring, sum));
            }
        }
        value
    }
}

/// a(x + c): by Horner's rule on short blocks, which are then joined in pairs, in O(M(n) log n).
#[inline(never)]
pub fn taylor_shift<R: Ring>(ring: &R, a: &[R::Elem], c: &R::Elem) -> Dense<R> {
    // In characteristic 0 the coefficients grow long, and additions stay cheaper than products.
    let block = if a.len() <= 32 || ring.characteristic().is_zero() { 512 } else { 16 };
    if a.len() <= block {
        return shift_by_horner(ring, a, c);
    }
    let mut blocks: Vec<_> = a.chunks(block).map(|a| shift_by_horner(ring, a, c)).collect();
    let mut power = pow(ring, &[c.clone(), ring.one()], block as u64 / 2);
    while blocks.len() > 1 {
        power = mul(ring, &power, &power);
        let join = |pair: &[Dense<R>]| {
            control::checkpoint();
            add(ring, &pair[0], &mul(ring, pair.get(1).map_or(&[], Vec::as_slice), &power))
        };
        blocks = blocks.chunks(2).map(join).collect();
    }
    blocks.pop().unwrap_or_default()
}

fn shift_by_horner<R: Ring>(ring: &R, a: &[R::Elem], c: &R::Elem) -> Dense<R> {
    let (mut a, unit) = (a.to_vec(), ring.is_one(c));
    for i in (1..a.len()).rev() {
        if i % 8 == 0 {
            control::checkpoint();
        }
        for j in i..a.len() {
            let (below, above) = a.split_at_mut(j);
            if unit {
                ring.add_assign(&mut below[j - 1], &above[0]);
            } else {
                ring.add_mul(&mut below[j - 1], c, &above[0]);
            }
        }
    }
    trimmed(ring, a)
}
