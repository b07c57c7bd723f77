//! Primality by the Baillie–PSW test: a strong test to base 2, then a Lucas test.
//!
//! No composite is known to pass both, and none below 2⁶⁴ does.
//!
//! Cost: about three modular powers.
//!
//! Reference: Baillie, Fiori and Wagstaff, "Strengthening the Baillie–PSW primality test", 2021.

use zariski_traits::{Integer, Ring, Rng, control, kind};

use crate::Zn;

const SMALL_PRIMES: [u64; 15] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47];

/// Whether `n` is prime: a proof below 2⁶⁴, and above that a test without a known exception.
pub fn is_prime(n: &Integer) -> bool {
    if *n < 2 {
        return false;
    }
    if let Some(p) = SMALL_PRIMES.into_iter().find(|&p| n.rem_word(p) == 0) {
        return n.to_u64() == Some(p);
    }
    match n.to_u64() {
        Some(word) => baillie_psw(&WordResidues(word), n),
        None => Zn::new(n.clone()).is_ok_and(|ring| baillie_psw(&ring, n)),
    }
}

/// A uniformly random odd prime of exactly `bits` bits.
///
/// # Panics
/// Unless `bits` is in `2..=64`.
pub fn random_prime(rng: &mut Rng, bits: u32) -> u64 {
    assert!((2..=64).contains(&bits), "a word prime has 2 to 64 bits");
    loop {
        let candidate = rng.word() >> (64 - bits) | 1 << (bits - 1) | 1;
        if is_prime(&candidate.into()) {
            return candidate;
        }
    }
}

fn baillie_psw<R: Ring>(ring: &R, n: &Integer) -> bool {
    passes_base_two(ring, n) && n.isqrt().pow(2) != *n && passes_lucas(ring, n)
}

/// (d, s) with n = d·2ˢ and d odd.
fn split_twos(n: Integer) -> (Integer, usize) {
    let twos = n.trailing_zeros().unwrap_or(0);
    (n >> twos, twos)
}

/// Whether 2ᵈ = 1 or some 2^(d·2ʳ) = −1, for n − 1 = d·2ˢ and r < s.
fn passes_base_two<R: Ring>(ring: &R, n: &Integer) -> bool {
    let (d, s) = split_twos(n - 1);
    let power = (0..d.bits()).rfold(ring.one(), |power, i| {
        pause(i);
        let square = ring.mul(&power, &power);
        if d.bit(i) { ring.add(&square, &square) } else { square }
    });
    ring.is_one(&power) || reaches(power, &ring.int(-1), s, |x| ring.mul(x, x))
}

/// The extra strong test, on the sequences with Q = 1 and the least P for which P² − 4 is not a
/// square modulo n. There is such a P unless n is a square.
fn passes_lucas<R: Ring>(ring: &R, n: &Integer) -> bool {
    let Some(p) = (3..).find(|p| jacobi(p * p - 4, n) == -1) else { return false };
    let (p, two) = (ring.int(p as i64), ring.int(2));
    let double = |v: &R::Elem| ring.sub(&ring.mul(v, v), &two);
    let (d, s) = split_twos(n + 1);
    let (v, next) = (0..d.bits()).rfold((two.clone(), p.clone()), |(v, next), i| {
        pause(i);
        let odd = ring.sub(&ring.mul(&v, &next), &p);
        if d.bit(i) { (odd, double(&next)) } else { (double(&v), odd) }
    });
    let u_vanishes = ring.mul(&two, &next) == ring.mul(&p, &v);
    (u_vanishes && (v == two || v == ring.neg(&two))) || reaches(v, &ring.zero(), s - 1, double)
}

/// Whether `target` is among the first `count` iterates of `step`.
fn reaches<E: Eq>(start: E, target: &E, count: usize, step: impl Fn(&E) -> E) -> bool {
    let iterates = std::iter::successors(Some(start), |x| Some(step(x)));
    iterates.take(count).enumerate().inspect(|&(i, _)| pause(i)).any(|(_, x)| x == *target)
}

fn pause(step: usize) {
    if step % 128 == 127 {
        control::checkpoint();
    }
}

/// The Jacobi symbol (a/n), for a > 0 and odd n > 0.
fn jacobi(a: u64, n: &Integer) -> i32 {
    // Reciprocity makes the symbol depend only on n modulo 8a.
    let (mut a, mut n, mut sign) = (a, n.rem_word(8 * a), 1);
    while a != 0 {
        let twos = a.trailing_zeros();
        a >>= twos;
        if (twos % 2 == 1 && matches!(n % 8, 3 | 5)) != (a % 4 == 3 && n % 4 == 3) {
            sign = -sign;
        }
        (a, n) = (n % a, a);
    }
    if n == 1 { sign } else { 0 }
}

/// The residues modulo a word, on which the tests allocate nothing.
#[derive(Clone, PartialEq)]
pub(crate) struct WordResidues(pub(crate) u64);

impl Ring for WordResidues {
    type Elem = u64;
    type Kind = kind::Generic;

    fn characteristic(&self) -> Integer {
        self.0.into()
    }

    fn integer(&self, n: &Integer) -> u64 {
        n.rem_word(self.0)
    }

    fn add(&self, &a: &u64, &b: &u64) -> u64 {
        if a >= self.0 - b { a - (self.0 - b) } else { a + b }
    }

    fn neg(&self, &a: &u64) -> u64 {
        if a == 0 { 0 } else { self.0 - a }
    }

    fn mul(&self, &a: &u64, &b: &u64) -> u64 {
        (u128::from(a) * u128::from(b) % u128::from(self.0)) as u64
    }
}
