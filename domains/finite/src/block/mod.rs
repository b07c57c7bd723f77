//! The row kernels of F4 for prime fields.

mod bits;
mod digits;
mod halves;
#[cfg(target_arch = "x86_64")]
mod ifma;
mod limbs;
mod narrow;
mod product;
mod vector;
mod word;

use zariski_traits::RowBlock;

use self::limbs::LimbBlock;
use crate::kernels::abreast::Residues;
use crate::{Zp, Zp64, ZpBig, ZpProduct, simd};

pub(crate) fn narrow(field: &Zp) -> impl RowBlock<u32> + use<> {
    word::WordBlock::new(field.modulus(), simd::level())
}

pub(crate) fn product(ring: &ZpProduct) -> impl RowBlock<Residues> + use<> {
    product::ProductBlock::new(ring.moduli, ring.level)
}

pub(crate) fn wide(field: &Zp64) -> LimbBlock<Zp64, 1> {
    LimbBlock::new(*field)
}

pub(crate) fn limbs<const N: usize>(field: &ZpBig<N>) -> LimbBlock<ZpBig<N>, N> {
    LimbBlock::new(*field)
}

#[cfg(test)]
mod tests {
    use zariski_traits::{Integer, Ring, Rng, ScalarBlock};

    use super::*;

    /// Runs each lane of `block` beside the block that every ring has. Half of the entries are −1,
    /// which fills a sum fastest.
    fn agrees_with_the_scalar_block<K: Ring>(
        field: &K,
        mut block: impl RowBlock<K::Elem>,
        lanes: usize,
    ) {
        let mut rng = Rng::new(field.characteristic());
        let mut draw =
            || if rng.below(2) == 0 { field.int(-1) } else { field.integer(&rng.bits(300)) };
        let lanes = block.narrow(lanes.min(block.lanes()));
        let mut twins: Vec<_> = (0..lanes).map(|_| ScalarBlock::new(field.clone())).collect();
        block.reset(23);
        for (lane, twin) in twins.iter_mut().enumerate() {
            twin.reset(23);
            for (column, value) in (0..23).map(|column| (column, draw())) {
                block.set(column, lane, &value);
                twin.set(column, lane, &value);
            }
        }
        for count in (1..=20).cycle().take(500) {
            let sources: Vec<u32> = (0..count).collect();
            let rows: Vec<_> = sources.iter().map(|_| [draw(), draw(), field.int(-1)]).collect();
            let rows: Vec<_> = rows.iter().map(|row| &row[..]).collect();
            block.subtract(&sources, &rows, &[22, 20, 21]);
            twins.iter_mut().for_each(|twin| twin.subtract(&sources, &rows, &[22, 20, 21]));
        }
        for column in 0..23 {
            block.settle(column);
            for (lane, twin) in twins.iter().enumerate() {
                assert_eq!(block.get(column, lane), twin.get(column, 0));
            }
        }
    }

    #[test]
    fn four_russians_agree_with_one_source_at_a_time() {
        let mut rng = Rng::new("bits");
        for (count, length) in [(1, 5), (3, 16), (9, 100), (64, 700)] {
            let sources: Vec<_> = (0..count).collect();
            let targets: Vec<_> = (count..count + length).rev().collect();
            let mut draw = |count| (0..count).map(|_| rng.below(2) as u32).collect::<Vec<_>>();
            let rows: Vec<_> = sources.iter().map(|_| draw(length)).collect();
            let rows: Vec<_> = rows.iter().map(Vec::as_slice).collect();
            let start: Vec<_> = (0..count + length).map(|_| draw(64)).collect();
            let mut block = narrow(&Zp::new(2).unwrap());
            block.reset(start.len());
            for (column, bits) in start.iter().enumerate() {
                bits.iter().enumerate().for_each(|(lane, bit)| block.set(column, lane, bit));
            }
            block.subtract(&sources, &rows, &targets);
            for (j, lane) in (0..targets.len()).flat_map(|j| (0..64).map(move |lane| (j, lane))) {
                let sum =
                    rows.iter().zip(&start).map(|(row, source)| row[j] * source[lane]).sum::<u32>();
                let target = targets[j] as usize;
                assert_eq!(block.get(target, lane), (start[target][lane] + sum) % 2);
            }
        }
    }

    #[test]
    fn every_level_agrees_with_plain_arithmetic() {
        let widths = |level| [1, 4, 8, 16].map(|lanes| (level, lanes));
        for (level, lanes) in simd::levels().flat_map(widths) {
            for p in [2, 3, 65521, (1 << 30) - 35, (1 << 30) + 3, (1 << 31) - 1] {
                agrees_with_the_scalar_block(
                    &Zp::new(p).unwrap(),
                    narrow::NarrowBlock::new(p, level),
                    lanes,
                );
            }
            let ring = crate::prime::product::tests::at_level(level);
            agrees_with_the_scalar_block(&ring, product(&ring), lanes);
            for field in [3, (1 << 52) + 21, u64::MAX - 58].map(|p| Zp64::new(p).unwrap()) {
                agrees_with_the_scalar_block(&field, LimbBlock::at_level(field, level), lanes);
            }
            let field = ZpBig::<4>::new(&((Integer::ONE << 256) - 189)).unwrap();
            agrees_with_the_scalar_block(&field, LimbBlock::at_level(field, level), lanes);
        }
    }
}
