//! Chinese remainders, in Lagrange's form and in Newton's.
//!
//! Lagrange: x = Σ yᵢ·M/pᵢ with yᵢ = rᵢ/(M/pᵢ) mod pᵢ. The cofactors of a few moduli are
//! tabulated, and such sums meet along a product tree. Newton: x + M·t takes one more residue.
//!
//! Cost: O(M(n) log n) for a product of n words by [`Crt`]; O(n) for each [`CrtStep`].
//!
//! Reference: von zur Gathen and Gerhard, *Modern Computer Algebra*, §5.4 and §10.3.

use smallvec::SmallVec;
use zariski_traits::{Error, Integer, Result, Ring, control};

use crate::divisor::div_rem;
use crate::prime::WordResidues;
use crate::{Z, limbs};

/// The most moduli whose cofactors are tabulated together.
const LEAF_MODULI: usize = 96;

fn not_coprime() -> Error {
    Error::invalid("the moduli must be positive and pairwise coprime")
}

fn inverse(a: &Integer, modulus: &Integer) -> Result<Integer> {
    let (gcd, inverse, _) = a.extended_gcd(modulus);
    if gcd.is_one() && *modulus > 0 { Ok(inverse.rem_euclid(modulus)) } else { Err(not_coprime()) }
}

/// Division by a fixed unit modulo a word.
#[derive(Clone, Debug)]
struct Divider {
    modulus: u64,
    inverse: u64,
    /// ⌊2⁶⁴·inverse/modulus⌋, which gives the quotient of a product within 1 (Shoup).
    scaled: u64,
}

impl Divider {
    fn new(unit: u64, modulus: u64) -> Result<Self> {
        let (mut remainders, mut cofactors) = ([modulus, unit], [0, 1_i128]);
        while let Some(quotient) = remainders[0].checked_div(remainders[1]) {
            remainders = [remainders[1], remainders[0] - quotient * remainders[1]];
            cofactors = [cofactors[1], cofactors[0] - i128::from(quotient) * cofactors[1]];
        }
        if remainders[0] != 1 {
            return Err(not_coprime());
        }
        let inverse = cofactors[0].rem_euclid(modulus.into()) as u64;
        let scaled = ((u128::from(inverse) << 64) / u128::from(modulus)) as u64;
        Ok(Self { modulus, inverse, scaled })
    }

    #[inline]
    fn divide(&self, a: u64) -> u64 {
        let (a, modulus) = (u128::from(a), u128::from(self.modulus));
        let rest = a * u128::from(self.inverse) - ((a * u128::from(self.scaled)) >> 64) * modulus;
        rest.min(rest.wrapping_sub(modulus)) as u64
    }
}

/// Chinese remainders for fixed word moduli, prepared once for many vectors of residues.
///
/// ```
/// # use zariski_integers::Crt;
/// let crt = Crt::new(&[3, 5, 7])?;
/// assert_eq!(crt.combine(&[2, 3, 2]), 23);
/// assert_eq!(crt.symmetric(&[2, 4, 6]), -1);
/// # zariski_traits::Result::<()>::Ok(())
/// ```
#[derive(Clone, Debug)]
pub struct Crt {
    tree: Node,
    dividers: Vec<Divider>,
    half: Integer,
    /// 1/pᵢ.
    reciprocals: Vec<f64>,
}

#[derive(Clone, Debug)]
struct Node {
    product: Integer,
    below: Below,
}

#[derive(Clone, Debug)]
enum Below {
    /// Runs of moduli whose terms add up within a word, each with its cofactor.
    Runs(Vec<Run>),
    Halves(Box<[Node; 2]>),
}

#[derive(Clone, Debug)]
struct Run {
    /// The cofactors of the moduli within the run.
    weights: Vec<u64>,
    cofactor: Integer,
}

impl Node {
    /// The tree over `moduli`, whose neighbours have the product `outside`. Appends their dividers.
    fn new(moduli: &[u64], outside: &Integer, dividers: &mut Vec<Divider>) -> Result<Self> {
        control::checkpoint();
        let product = product(moduli);
        let outside = div_rem(outside, &product).1;
        if moduli.len() > LEAF_MODULI {
            let (left, right) = moduli.split_at(moduli.len() / 2);
            let left = Self::new(left, &Z.mul(&outside, &self::product(right)), dividers)?;
            let right = Self::new(right, &Z.mul(&outside, &left.product), dividers)?;
            return Ok(Self { product, below: Below::Halves(Box::new([left, right])) });
        }
        for &p in moduli {
            let cofactor = (&product / Integer::from(p)).rem_word(p);
            dividers.push(Divider::new(WordResidues(p).mul(&cofactor, &outside.rem_word(p)), p)?);
        }
        let per_run = if moduli.iter().all(|&p| p <= 1 << 31) { 2 } else { 1 };
        let run = |run: &[u64]| {
            let total: u64 = run.iter().product();
            let weights = run.iter().map(|p| total / p).collect();
            Run { weights, cofactor: &product / Integer::from(total) }
        };
        let below = Below::Runs(moduli.chunks(per_run).map(run).collect());
        Ok(Self { product, below })
    }

    /// Σ yᵢ·product/pᵢ − multiple·product, with a yᵢ for each of its moduli.
    fn sum(&self, y: &mut &[u64], multiple: u64) -> Integer {
        match &self.below {
            Below::Halves(halves) => {
                let [left, right] = &**halves;
                Z.mul(&left.sum(y, multiple), &right.product)
                    + Z.mul(&right.sum(y, 0), &left.product)
            }
            Below::Runs(runs) => {
                let (product, mut sum) = (self.product.words(), SmallVec::<[u64; 16]>::new());
                sum.resize(product.len() + 1, 0);
                let sum = &mut sum[..];
                sum[product.len()] = limbs::add_mul(sum, product, multiple);
                limbs::negate(sum);
                for Run { weights, cofactor } in runs {
                    let factor = weights.iter().zip(*y).map(|(w, y)| w * y).sum();
                    *y = &y[weights.len()..];
                    let (row, above) = sum.split_at_mut(cofactor.words().len());
                    limbs::add_word(above, limbs::add_mul(row, cofactor.words(), factor));
                }
                limbs::signed(sum, sum[product.len()] >> 63 == 1)
            }
        }
    }

    /// Appends the residues of `n`, by a remainder tree.
    fn residues(&self, n: &Integer, dividers: &[Divider], out: &mut Vec<u64>) {
        match &self.below {
            Below::Halves(halves) => {
                halves
                    .iter()
                    .for_each(|half| half.residues(&div_rem(n, &half.product).1, dividers, out));
            }
            Below::Runs(runs) => {
                let count = runs.iter().map(|run| run.weights.len()).sum();
                out.extend(dividers[out.len()..][..count].iter().map(|d| n.rem_word(d.modulus)));
            }
        }
    }
}

fn product(words: &[u64]) -> Integer {
    if words.len() <= 8 {
        return words.iter().map(|&word| Integer::from(word)).product();
    }
    let (left, right) = words.split_at(words.len() / 2);
    Z.mul(&product(left), &product(right))
}

impl Crt {
    /// Prepares for these moduli. Fails unless they are positive and pairwise coprime.
    pub fn new(moduli: &[u64]) -> Result<Self> {
        if moduli.contains(&0) {
            return Err(not_coprime());
        }
        let mut dividers = Vec::with_capacity(moduli.len());
        let tree = Node::new(moduli, &Integer::ONE, &mut dividers)?;
        let reciprocals = moduli.iter().map(|&p| (p as f64).recip()).collect();
        Ok(Self { half: &tree.product >> 1, tree, dividers, reciprocals })
    }

    /// M, the product of the moduli.
    pub fn modulus(&self) -> &Integer {
        &self.tree.product
    }

    /// The integer in `0..M` with these residues. Panics unless there is one for each modulus.
    pub fn combine(&self, residues: &[u64]) -> Integer {
        let x = self.symmetric(residues);
        if x.is_negative() { x + self.modulus() } else { x }
    }

    /// Like [`combine`](Self::combine), but in (−M/2, M/2].
    pub fn symmetric(&self, residues: &[u64]) -> Integer {
        assert_eq!(residues.len(), self.dividers.len(), "there is a residue for each modulus");
        let mut y = SmallVec::<[u64; 32]>::from_slice(residues);
        // The nearest multiple of M is Σ yᵢ/pᵢ, rounded; floats may be out by one.
        let mut multiple = 0.5;
        for ((y, divider), reciprocal) in y.iter_mut().zip(&self.dividers).zip(&self.reciprocals) {
            *y = divider.divide(*y);
            multiple += *y as f64 * reciprocal;
        }
        let x = self.tree.sum(&mut &y[..], multiple as u64);
        if x.cmp_abs(&self.half).is_lt() {
            return x;
        }
        let x = x.rem_euclid(self.modulus());
        if x > self.half { x - self.modulus() } else { x }
    }

    /// The residues of `n`.
    pub fn residues(&self, n: &Integer) -> Vec<u64> {
        let mut residues = Vec::with_capacity(self.dividers.len());
        self.tree.residues(n, &self.dividers, &mut residues);
        residues
    }
}

/// One step of Newton's form: from residues modulo M to residues modulo M·p.
#[derive(Clone, Debug)]
pub struct CrtStep {
    old: Integer,
    divider: Divider,
}

impl CrtStep {
    /// Prepares to add the modulus `p`. Fails unless it is positive and coprime to `modulus`.
    pub fn new(modulus: &Integer, p: u64) -> Result<Self> {
        if p == 0 {
            return Err(not_coprime());
        }
        Ok(Self { old: modulus.clone(), divider: Divider::new(modulus.rem_word(p), p)? })
    }

    /// M·p.
    pub fn modulus(&self) -> Integer {
        &self.old * Integer::from(self.divider.modulus)
    }

    /// Gives `x` this residue modulo p by adding the least multiple of M, and tells whether it
    /// changed. A value in (−M/2, M/2] lands in (−Mp/2, Mp/2], so a true integer stops changing.
    pub fn extend(&self, x: &mut Integer, residue: u64) -> bool {
        let p = self.divider.modulus;
        let t = self.divider.divide(WordResidues(p).sub(&(residue % p), &x.rem_word(p)));
        if t > p - t || (t == p - t && *x > 0) {
            Z.sub_mul(x, &self.old, &(p - t).into());
        } else if t != 0 {
            Z.add_mul(x, &self.old, &t.into());
        }
        t != 0
    }
}

/// The least non-negative solution of the congruences (residue, modulus), and the product of the
/// moduli, by Newton's form. Fails unless the moduli are positive and pairwise coprime.
pub fn chinese_remainder(congruences: &[(Integer, Integer)]) -> Result<(Integer, Integer)> {
    congruences.iter().try_fold((Integer::ZERO, Integer::ONE), |(x, product), (residue, m)| {
        control::checkpoint();
        let t = (inverse(&product, m)? * (residue - &x)).rem_euclid(m);
        Ok((x + t * &product, product * m))
    })
}
