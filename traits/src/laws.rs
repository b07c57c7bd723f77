//! The laws of each trait, as seeded property tests that anyone can run on a domain in one line.
//!
//! Each function takes the ring and a way to draw an element, also checks the laws of the traits
//! below it, and compares every kernel with its naive form. It panics at the first broken law.
//!
//! ```
//! # use zariski_traits::laws;
//! # use zariski_traits::naive::F5 as MY_FIELD;
//! laws::finite_field(&MY_FIELD);
//! laws::ring(&MY_FIELD, |rng| rng.below(5));
//! ```

use std::panic::{AssertUnwindSafe, catch_unwind};

use proptest::prelude::any;
use proptest::test_runner::{Config, RngSeed, TestCaseError, TestRunner};

use crate::{Domain, EuclideanDomain, Field, FiniteField, Integer, Ring, Rng, RowBlock, Ufd};

/// Draws elements, often the edge cases 0 and ±1.
struct Source<'a, R: Ring> {
    ring: &'a R,
    sample: &'a dyn Fn(&mut Rng) -> R::Elem,
    rng: Rng,
    /// Whether nearly every element is −1, which fills an unreduced accumulator fastest.
    extreme: bool,
}

impl<R: Ring> Source<'_, R> {
    fn element(&mut self) -> R::Elem {
        match self.rng.below(16) {
            n @ 0..=2 => self.ring.int(n as i64 - 1),
            4.. if self.extreme => self.ring.int(-1),
            _ => (self.sample)(&mut self.rng),
        }
    }

    fn elements(&mut self, count: usize) -> Vec<R::Elem> {
        (0..count).map(|_| self.element()).collect()
    }

    /// A length up to `most`, and often a short one.
    fn length(&mut self, most: u64) -> usize {
        let bound = if self.rng.below(3) == 0 { most.min(4) } else { most };
        self.rng.below(bound + 1) as usize
    }
}

fn for_all<R: Ring>(
    ring: &R,
    sample: &dyn Fn(&mut Rng) -> R::Elem,
    cases: u32,
    law: impl Fn(&mut Source<R>),
) {
    let config = Config {
        cases,
        rng_seed: RngSeed::Fixed(0),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..Config::default()
    };
    let outcome = TestRunner::new(config).run(&any::<u64>(), |key| {
        let mut source = Source { ring, sample, rng: Rng::new(key), extreme: key % 4 == 0 };
        catch_unwind(AssertUnwindSafe(|| law(&mut source)))
            .map_err(|_| TestCaseError::fail("the law above is broken"))
    });
    if let Err(failure) = outcome {
        panic!("{failure}");
    }
}

/// Checks the laws of [`Ring`] and its kernels.
pub fn ring<R: Ring>(r: &R, sample: impl Fn(&mut Rng) -> R::Elem) {
    assert!(r.is_zero(&r.integer(&r.characteristic())), "the characteristic is 0 in the ring");
    for_all(r, &sample, 64, |source| {
        axioms(r, &source.element(), &source.element(), &source.element());
        let [m, n] = [70, 200].map(|most| {
            let bits = source.length(most);
            source.rng.bits(bits) - source.rng.bits(bits)
        });
        integers_map_to(r, &m, &n);
    });
    for_all(r, &sample, 12, |source| {
        vector_kernels(r, source);
        convolution(r, source);
        matrix_product(r, source);
        row_block(r, source);
    });
    // A ring offers its transform only from some length on.
    for length in [24, 100, 400, 1024] {
        for_all(r, &sample, 3, |source| transform(r, source, length));
    }
}

fn axioms<R: Ring>(r: &R, a: &R::Elem, b: &R::Elem, c: &R::Elem) {
    let (sum, product) = (r.add(a, b), r.mul(a, b));
    assert_eq!(sum, r.add(b, a), "+ commutes");
    assert_eq!(product, r.mul(b, a), "* commutes");
    assert_eq!(r.add(&sum, c), r.add(a, &r.add(b, c)), "+ is associative");
    assert_eq!(r.mul(&product, c), r.mul(a, &r.mul(b, c)), "* is associative");
    assert_eq!(r.mul(&sum, c), r.add(&r.mul(a, c), &r.mul(b, c)), "* distributes over +");
    assert_eq!(r.add(a, &r.zero()), *a, "0 is neutral");
    assert_eq!(r.mul(a, &r.one()), *a, "1 is neutral");
    assert_eq!(r.add(a, &r.neg(a)), r.zero(), "neg inverts +");
    assert_eq!(r.sub(&sum, b), *a, "sub");
    assert_eq!((r.is_zero(a), r.is_one(a)), (*a == r.zero(), *a == r.one()), "is_zero, is_one");
    assert_eq!(r.pow(a, 3), r.mul(a, &r.mul(a, a)), "pow");
    assert_eq!(r.pow(a, 0), r.one(), "pow");
    let mut x = c.clone();
    r.add_mul(&mut x, a, b);
    assert_eq!(x, r.add(c, &product), "add_mul");
    r.sub_mul(&mut x, a, b);
    assert_eq!(x, *c, "sub_mul");
    r.add_assign(&mut x, a);
    assert_eq!(x, r.add(c, a), "add_assign");
    r.sub_assign(&mut x, a);
    assert_eq!(x, *c, "sub_assign");
}

fn integers_map_to<R: Ring>(r: &R, m: &Integer, n: &Integer) {
    // A ring of machine integers may refuse the values that it cannot hold.
    let images = || Ok([m, n, &(m + n), &(m * n)].map(|k| r.integer(k)));
    let Ok([a, b, sum, product]) = crate::control::catch(images) else { return };
    assert_eq!((r.add(&a, &b), r.mul(&a, &b)), (sum, product), "integer is a homomorphism");
    if let Some(small) = m.to_i64() {
        assert_eq!(r.int(small), a, "int");
    }
}

fn naive_dot<'a, R: Ring>(
    r: &R,
    pairs: impl Iterator<Item = (&'a R::Elem, &'a R::Elem)>,
) -> R::Elem {
    pairs.fold(r.zero(), |sum, (a, b)| r.add(&sum, &r.mul(a, b)))
}

fn vector_kernels<R: Ring>(r: &R, source: &mut Source<R>) {
    let n = source.length(70);
    let (x, y, a) = (source.elements(n), source.elements(n + 1), source.element());
    let expected = naive_dot(r, x.iter().zip(&y));
    assert_eq!(r.dot(x.iter().zip(&y)), expected, "dot");
    assert_eq!(r.inner_product(&x, &y), expected, "inner_product");
    let mut z = y.clone();
    r.axpy(&mut z, &a, &x);
    let sums = y.iter().zip(&x).map(|(y, x)| r.add(y, &r.mul(&a, x)));
    assert_eq!(z, sums.chain([y[n].clone()]).collect::<Vec<_>>(), "axpy");
}

fn convolution<R: Ring>(r: &R, source: &mut Source<R>) {
    let (m, n) = (source.length(70), source.length(70));
    let (a, b) = (source.elements(m), source.elements(n));
    for length in [m + n + 1, source.length((m + n) as u64)] {
        let mut out = vec![r.one(); length];
        r.convolve(&a, &b, &mut out);
        for (k, c) in out.iter().enumerate() {
            let pairs = (0..=k).filter_map(|i| a.get(i).zip(b.get(k - i)));
            assert_eq!(*c, naive_dot(r, pairs), "convolve");
        }
    }
}

fn transform<R: Ring>(r: &R, source: &mut Source<R>, length: usize) {
    let summands = 1 + source.length(2);
    let Some(transform) = r.transform(length, summands) else { return };
    let (period, n) = (transform.length(), transform.length().min(4 * length));
    assert!(period >= length, "transform: length");
    let mut factor = || {
        let lack = source.length(n as u64 - 1);
        source.elements(n - lack)
    };
    let factors: Vec<_> = (0..summands).map(|_| (factor(), factor())).collect();
    let spectra: Vec<_> =
        factors.iter().map(|(a, b)| (transform.forward(a), transform.forward(b))).collect();
    let skip = source.length(n as u64 - 1);
    let mut out = vec![r.one(); n - skip - source.length((n - skip - 1) as u64)];
    let pairs: Vec<_> = spectra.iter().map(|(a, b)| (a, b)).collect();
    transform.sum_of_products(&pairs, skip, &mut out);
    // Each naive coefficient costs n products, so a few stand for all.
    for k in (0..out.len()).step_by(n / 4).chain([out.len() - 1]) {
        let terms = factors.iter().flat_map(|(a, b)| {
            let partner =
                move |i| (skip + k).checked_sub(i).unwrap_or_else(|| period - i + skip + k);
            a.iter().enumerate().filter_map(move |(i, a)| Some((a, b.get(partner(i))?)))
        });
        assert_eq!(out[k], naive_dot(r, terms), "transform");
    }
}

fn matrix_product<R: Ring>(r: &R, source: &mut Source<R>) {
    let (rows, inner, columns) = (source.length(9), source.length(20), source.length(20));
    let (a, b) = (source.elements(rows * inner), source.elements(inner * columns));
    let mut out = vec![r.one(); rows * columns];
    r.mat_mul(&a, &b, &mut out, inner);
    for (at, c) in out.iter().enumerate() {
        let (i, j) = (at / columns, at % columns);
        let pairs = (0..inner).map(|k| (&a[i * inner + k], &b[k * columns + j]));
        assert_eq!(*c, naive_dot(r, pairs), "mat_mul");
    }
}

fn row_block<R: Ring>(r: &R, source: &mut Source<R>) {
    const SOURCES: usize = 20;
    const COLUMNS: usize = 26;
    let mut block = r.row_block();
    let lanes = block.lanes().div_ceil([1, 2, 3, 4, usize::MAX][source.rng.below(5) as usize]);
    block.reset(1);
    block.set(0, 0, &r.one());
    block.reset(COLUMNS);
    assert!((lanes..=block.lanes()).contains(&block.narrow(lanes)), "row_block: narrow");
    block.set(1, lanes - 1, &r.one());
    block.clear(1);
    assert!(!block.settle(1), "row_block: clear gives zero");
    assert!(!block.settle(0), "row_block: reset gives zero");
    let mut twin: Vec<_> = (0..COLUMNS).map(|_| source.elements(lanes)).collect();
    for (column, entries) in twin.iter().enumerate() {
        entries.iter().enumerate().for_each(|(lane, entry)| block.set(column, lane, entry));
    }
    for _ in 0..6 {
        let sources: Vec<_> = (0..=source.length(SOURCES as u64 - 1) as u32).collect();
        let targets = (SOURCES as u32..COLUMNS as u32).filter(|_| source.rng.below(4) > 0);
        let targets: Vec<_> = targets.collect();
        let rows: Vec<_> = sources.iter().map(|_| source.elements(targets.len())).collect();
        block.subtract(&sources, &rows.iter().map(Vec::as_slice).collect::<Vec<_>>(), &targets);
        for (j, &target) in targets.iter().enumerate() {
            for lane in 0..lanes {
                let sum = naive_dot(r, twin.iter().zip(&rows).map(|(s, row)| (&s[lane], &row[j])));
                twin[target as usize][lane] = r.sub(&twin[target as usize][lane], &sum);
            }
        }
    }
    for (column, entries) in twin.iter().enumerate() {
        let nonzero = entries.iter().any(|entry| !r.is_zero(entry));
        assert_eq!(block.settle(column), nonzero, "row_block: settle");
        let found: Vec<_> = (0..lanes).map(|lane| block.get(column, lane)).collect();
        assert_eq!(found, *entries, "row_block: subtract");
    }
}

/// Checks the laws of [`Domain`].
pub fn domain<R: Domain>(r: &R, sample: impl Fn(&mut Rng) -> R::Elem) {
    ring(r, &sample);
    for_all(r, &sample, 64, |source| {
        let (a, b) = (source.element(), source.element());
        if r.is_zero(&b) {
            return assert!(r.div_exact(&a, &b).is_err(), "division by zero fails");
        }
        assert_eq!(r.div_exact(&r.mul(&a, &b), &b).ok(), Some(Some(a.clone())), "ab / b = a");
        if let Ok(Some(quotient)) = r.div_exact(&a, &b) {
            assert_eq!(r.mul(&quotient, &b), a, "(a / b) b = a");
        }
    });
}

/// Checks the laws of [`Ufd`].
pub fn ufd<R: Ufd>(r: &R, sample: impl Fn(&mut Rng) -> R::Elem) {
    domain(r, &sample);
    let divides = |d: &R::Elem, a: &R::Elem| r.is_zero(a) || r.div(a, d).is_ok();
    for_all(r, &sample, 32, |source| {
        let c = source.element();
        let (a, b) = (r.mul(&source.element(), &c), r.mul(&source.element(), &c));
        let d = r.gcd(&a, &b).expect("a gcd exists");
        assert!(divides(&d, &a) && divides(&d, &b), "the gcd divides both");
        assert!(divides(&c, &d), "a common divisor divides the gcd");
        assert!(r.is_one(&r.unit_part(&d)), "the gcd is normalised");
        assert!(divides(&r.unit_part(&a), &r.one()), "the unit part is a unit");
    });
}

/// Checks the laws of [`EuclideanDomain`].
pub fn euclidean_domain<R: EuclideanDomain>(r: &R, sample: impl Fn(&mut Rng) -> R::Elem) {
    ufd(r, &sample);
    for_all(r, &sample, 32, |source| {
        let (mut a, mut b) = (source.element(), source.element());
        for _ in 0..100_000 {
            if r.is_zero(&b) {
                return assert!(r.div_rem(&a, &b).is_err(), "division by zero fails");
            }
            let (quotient, remainder) = r.div_rem(&a, &b).expect("the divisor is not zero");
            assert_eq!(r.add(&r.mul(&quotient, &b), &remainder), a, "a = qb + r");
            (a, b) = (b, remainder);
        }
        panic!("Euclid's algorithm ends");
    });
}

/// Checks the laws of [`Field`].
pub fn field<K: Field>(k: &K, sample: impl Fn(&mut Rng) -> K::Elem) {
    euclidean_domain(k, &sample);
    for_all(k, &sample, 64, |source| {
        let a = source.element();
        let product = k.inv(&a).ok().map(|inverse| k.mul(&a, &inverse));
        assert_eq!(product, (!k.is_zero(&a)).then(|| k.one()), "only 0 has no inverse");
    });
}

/// Checks the laws of [`FiniteField`], on uniformly random elements.
pub fn finite_field<K: FiniteField>(k: &K) {
    let sample = |rng: &mut Rng| k.random(rng);
    field(k, sample);
    let p = k.characteristic();
    for_all(k, &sample, 16, |source| {
        let (a, b) = (source.element(), source.element());
        let (x, y) = (k.coordinates(&a), k.coordinates(&b));
        assert_eq!(x.len(), k.degree(), "there is a coordinate per degree");
        assert_eq!(k.element(&x), a, "element inverts coordinates");
        let sums: Vec<_> = x.iter().zip(&y).map(|(x, y)| (x + y) % &p).collect();
        assert_eq!(k.coordinates(&k.add(&a, &b)), sums, "coordinates are linear");
        assert_eq!(k.pow_words(&a, k.size().words()), a, "a^q = a");
        assert_eq!(k.frobenius(&a), k.pow_words(&a, p.words()), "frobenius");
        assert_eq!(k.frobenius(&k.pth_root(&a)), a, "pth_root");
    });
}
