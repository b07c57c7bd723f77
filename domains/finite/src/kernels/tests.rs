//! Each kernel, on each level of instructions, against sums of products.

use zariski_kernels::bits::Bits;
use zariski_kernels::ntt::{self, Natural};
use zariski_traits::{FiniteField, Integer, Ring, Rng, Transform, schoolbook};

use super::panel::{self, Panel};
use super::rows;
use crate::simd::levels;
use crate::{Zp, Zp64, ZpBig, ZpHuge};

/// Random elements, and then −1 throughout, which gives the largest sums.
fn samples<K: FiniteField>(field: &K, m: usize, n: usize) -> [[Vec<K::Elem>; 2]; 2] {
    let mut rng = Rng::new((m, n));
    let random = [m, n].map(|count| (0..count).map(|_| field.random(&mut rng)).collect());
    [random, [m, n].map(|count| vec![field.int(-1); count])]
}

fn product<K: Ring>(field: &K, a: &[K::Elem], b: &[K::Elem]) -> Vec<K::Elem> {
    let mut out = vec![field.zero(); a.len() + b.len() + 2];
    schoolbook(field, a, b, &mut out);
    out
}

/// Checks a function like [`Ring::convolve`] on whole products, short products and squares.
fn convolves<K: FiniteField>(
    field: &K,
    shapes: &[(usize, usize)],
    convolve: impl Fn(crate::simd::Level, [&[K::Elem]; 2], &mut [K::Elem]),
) {
    for [a, b] in shapes.iter().flat_map(|&(m, n)| samples(field, m, n)) {
        for (a, b) in [(&a, &b), (&b, &b)] {
            let expected = product(field, a, b);
            for (level, length) in levels().flat_map(|l| [(l, expected.len()), (l, a.len())]) {
                let mut out = vec![field.one(); length];
                convolve(level, [a, b], &mut out);
                assert!(out == expected[..length], "{level:?}: {} by {}", a.len(), b.len());
            }
        }
    }
}

fn transforms<K: Natural + FiniteField>(field: &K) {
    let n = field.crossover().next_power_of_two().max(32);
    let shapes = [(n, n), (n + 3, n + 1), (2 * n, n), (9 * n, n)];
    convolves(field, &shapes, |level, factors, out| ntt::convolve(level, field, factors, out));
}

#[test]
fn transforms_multiply_modulo_any_prime() {
    for p in [3, 32003, (1 << 31) - 1] {
        transforms(&Zp::new(p).unwrap());
    }
    for p in [(1 << 48) - 59, (1 << 49) - 81, u64::MAX - 58] {
        transforms(&Zp64::new(p).unwrap());
    }
    transforms(&ZpBig::<4>::new(&((Integer::ONE << 256) - 189)).unwrap());
    transforms(&ZpBig::<4>::new(&7.into()).unwrap());
    transforms(&ZpHuge::new(&((Integer::ONE << 521) - 1)).unwrap());
}

#[test]
fn long_products_have_the_product_of_the_values() {
    let field = Zp64::new(u64::MAX - 58).unwrap();
    let value = |a: &[u64]| zariski_polys::dense::evaluate(&field, a, &0x1234_5678_9abc_def1);
    for [a, b] in [3000, 8192, 16000].into_iter().flat_map(|n| samples(&field, n, n)) {
        for level in levels() {
            let mut out = vec![0; 2 * a.len()];
            ntt::convolve(level, &field, [&a, &b], &mut out);
            assert_eq!(value(&out), field.mul(&value(&a), &value(&b)), "{level:?}");
        }
    }
}

fn panels<K: Panel<W> + FiniteField, const W: usize>(field: &K) {
    let shapes = [(1, 1), (40, 3), (33, 32), (600, 512)];
    convolves(field, &shapes, |level, factors, out| panel::schoolbook(level, field, factors, out));
    for (rows, inner, columns) in [(1, 1, 1), (3, 7, 2), (2, 1100, 37)] {
        for [a, b] in samples(field, rows * inner, inner * columns) {
            let column = |j: usize| b[j..].iter().step_by(columns);
            let entry = |at| field.dot(a[at / columns * inner..].iter().zip(column(at % columns)));
            for level in levels() {
                let mut out = vec![field.one(); rows * columns];
                panel::mat_mul(level, field, [&a, &b], &mut out, inner);
                assert_eq!(out, (0..rows * columns).map(entry).collect::<Vec<_>>(), "{level:?}");
            }
        }
    }
}

#[test]
fn panels_multiply_polynomials_and_matrices() {
    for p in [2, 65521, (1 << 31) - 1] {
        panels(&Zp::new(p).unwrap());
    }
    for p in [3, u64::MAX - 58] {
        panels(&Zp64::new(p).unwrap());
    }
}

#[test]
fn rows_add_and_multiply() {
    for field in [2, 65521, (1 << 31) - 1].map(|p| Zp::new(p).unwrap()) {
        for [x, y] in [16, 17, 32, 63, 100].into_iter().flat_map(|n| samples(&field, n, n)) {
            let sums = x.iter().zip(&y).map(|(c, y)| field.add(y, &field.mul(&x[0], c)));
            let sums: Vec<_> = sums.collect();
            for level in levels() {
                assert_eq!(rows::inner_product(level, &field, &x, &y), field.dot(x.iter().zip(&y)));
                let mut z = y.clone();
                rows::axpy(level, &field, &mut z, x[0], &x);
                assert_eq!(z, sums, "{level:?}");
            }
        }
    }
}

#[test]
fn packed_bits_multiply() {
    let field = Zp::new(2).unwrap();
    let shapes = [(0, 0), (1, 1), (64, 64), (700, 65), (600, 1100)];
    convolves(&field, &shapes, |level, [a, b], out| Bits(level).convolve(a, b, out));
    let [[a, b], _] = samples(&field, 900, 700);
    for (bits, skip) in levels().flat_map(|level| [0, 64, 129, 1000].map(|s| (Bits(level), s))) {
        let mut out = vec![1; 550];
        bits.sum_of_products(&[(&bits.forward(&a), &bits.forward(&b))], skip, &mut out);
        assert_eq!(out, product(&field, &a, &b)[skip..skip + 550]);
    }
}

#[test]
fn room_for_many_summands_takes_a_fourth_prime() {
    let field = Zp64::new(u64::MAX - 58).unwrap();
    let transform = field.transform(96, 1 << 20).unwrap();
    for [a, b] in samples(&field, 50, 47) {
        let (x, y, mut out) = (transform.forward(&a), transform.forward(&b), vec![0; 91]);
        transform.sum_of_products(&[(&x, &y); 3], 5, &mut out);
        let triple = product(&field, &a, &b).into_iter().map(|c| field.mul(&c, &3));
        assert_eq!(out, triple.skip(5).take(91).collect::<Vec<_>>());
    }
}
