//! Interned monomials. A table lives for one matrix, so dead monomials never pile up.

const EMPTY: u32 = u32::MAX;
/// The products that are looked up together, with a bit of a word for each.
const RUN: usize = 64;

/// Gives packed monomials consecutive indices, by open addressing.
pub(super) struct Table {
    words: usize,
    len: usize,
    monomials: Vec<u64>,
    slots: Vec<u32>,
}

#[inline(always)]
fn hash(monomial: impl Iterator<Item = u64>) -> usize {
    monomial.fold(0x243f_6a88_85a3_08d3, |state: u64, word| {
        let product = u128::from(state ^ word) * 0x9e37_79b9_7f4a_7c15;
        product as u64 ^ (product >> 64) as u64
    }) as usize
}

#[inline(always)]
fn differs(stored: &[u64], monomial: impl Iterator<Item = u64>) -> bool {
    stored.iter().zip(monomial).fold(0, |bits, (a, b)| bits | (a ^ b)) != 0
}

impl Table {
    pub(super) fn new(words: usize) -> Self {
        Self { words, len: 0, monomials: Vec::new(), slots: vec![EMPTY; 64] }
    }

    pub(super) fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub(super) fn get(&self, index: u32) -> &[u64] {
        &self.monomials[index as usize * self.words..][..self.words]
    }

    pub(super) fn intern(&mut self, monomial: &[u64]) -> u32 {
        self.reserve(1);
        self.find_or_add(monomial.len(), monomial.iter().copied())
    }

    pub(super) fn intern_product(&mut self, factor: &[u64], monomial: &[u64]) -> u32 {
        self.reserve(1);
        self.find_or_add(factor.len(), monomial.iter().zip(factor).map(|(a, b)| a + b))
    }

    /// Appends to `out` the index of `factor` times each of `monomials`, and to `absent` the
    /// places in `out` of the products that have none yet.
    pub(super) fn find_products(
        &self,
        factor: &[u64],
        monomials: &[u64],
        out: &mut Vec<u32>,
        absent: &mut Vec<u32>,
    ) {
        // A constant length lets the loops over words unroll.
        match factor.len() {
            1 => self.products(&factor[..1], monomials, out, absent),
            2 => self.products(&factor[..2], monomials, out, absent),
            3 => self.products(&factor[..3], monomials, out, absent),
            4 => self.products(&factor[..4], monomials, out, absent),
            _ => self.products(factor, monomials, out, absent),
        }
    }

    #[inline(always)]
    fn products(&self, factor: &[u64], all: &[u64], out: &mut Vec<u32>, absent: &mut Vec<u32>) {
        let (words, mask) = (factor.len(), self.slots.len() - 1);
        for monomials in all.chunks(RUN * words) {
            let product =
                |at: usize| monomials[at * words..][..words].iter().zip(factor).map(|(a, b)| a + b);
            // Most are in their first slot. A look there needs no branch, so the loads overlap.
            let start = out.len();
            out.resize(start + monomials.len() / words, EMPTY);
            for (at, index) in out[start..].iter_mut().enumerate() {
                *index = self.slots[hash(product(at)) & mask];
            }
            let mut missed = 0_u64;
            for (at, &index) in out[start..].iter().enumerate() {
                let stored =
                    self.monomials.get(index as usize * words..(index as usize + 1) * words);
                missed |= u64::from(stored.is_none_or(|m| differs(m, product(at)))) << at;
            }
            while missed != 0 {
                let at = missed.trailing_zeros() as usize;
                out[start + at] = self.slots[self.slot(words, product(at))];
                if out[start + at] == EMPTY {
                    absent.push((start + at) as u32);
                }
                missed &= missed - 1;
            }
        }
    }

    /// The slot that holds a monomial, or the empty one where it belongs.
    #[inline(always)]
    fn slot(&self, words: usize, monomial: impl Iterator<Item = u64> + Clone) -> usize {
        let mask = self.slots.len() - 1;
        let mut slot = hash(monomial.clone()) & mask;
        while self.slots[slot] != EMPTY
            && differs(
                &self.monomials[self.slots[slot] as usize * words..][..words],
                monomial.clone(),
            )
        {
            slot = (slot + 1) & mask;
        }
        slot
    }

    #[inline(always)]
    fn find_or_add(&mut self, words: usize, monomial: impl Iterator<Item = u64> + Clone) -> u32 {
        let slot = self.slot(words, monomial.clone());
        if self.slots[slot] == EMPTY {
            self.slots[slot] = self.len as u32;
            self.monomials.extend(monomial);
            self.len += 1;
        }
        self.slots[slot]
    }

    /// Keeps the slots at most a third full with `extra` more monomials.
    fn reserve(&mut self, extra: usize) {
        if 3 * (self.len + extra) <= self.slots.len() {
            return;
        }
        self.slots = vec![EMPTY; (4 * (self.len + extra)).next_power_of_two()];
        let mask = self.slots.len() - 1;
        for (monomial, index) in self.monomials.chunks_exact(self.words).zip(0..) {
            let mut slot = hash(monomial.iter().copied()) & mask;
            while self.slots[slot] != EMPTY {
                slot = (slot + 1) & mask;
            }
            self.slots[slot] = index;
        }
    }
}
