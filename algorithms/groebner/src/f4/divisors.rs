//! Finding a leading monomial that divides a given one, among 64 candidates at a time.

use super::shapes::Shapes;

/// Exponents beyond this are told apart only by the final test.
const MOST_LEVELS: u32 = 32;

/// For each variable and exponent, a mask of the elements whose lead has at most that exponent.
pub(super) struct Divisors<'a> {
    shapes: &'a Shapes<'a>,
    elements: &'a [u32],
    /// For each variable, the index of its first mask and the number of its masks.
    levels: Vec<(u32, u32)>,
    stride: usize,
    masks: Vec<u64>,
    exponents: Vec<u32>,
    wanted: Vec<u32>,
}

impl<'a> Divisors<'a> {
    /// An index of `elements`, of which the earlier are preferred.
    pub(super) fn new(shapes: &'a Shapes, elements: &'a [u32]) -> Self {
        let leads: Vec<_> =
            elements.iter().map(|&element| shapes.lead_exponents(element)).collect();
        let mut levels = Vec::new();
        let mut stride = 1;
        for var in 0..shapes.packing().nvars() {
            let count = leads.iter().map(|lead| lead[var]).max().unwrap_or(0).min(MOST_LEVELS);
            levels.push((stride, count));
            stride += count;
        }
        // The first mask of a group marks the elements that exist.
        let mut masks = vec![0; stride as usize * leads.len().div_ceil(64)];
        for (masks, leads) in masks.chunks_mut(stride as usize).zip(leads.chunks(64)) {
            for (bit, lead) in leads.iter().enumerate() {
                masks[0] |= 1 << bit;
                for (&(first, count), &e) in
                    levels.iter().zip(lead.iter()).filter(|(l, e)| **e < l.1)
                {
                    masks[(first + e) as usize..(first + count) as usize]
                        .iter_mut()
                        .for_each(|mask| *mask |= 1 << bit);
                }
            }
        }
        let exponents = vec![0; levels.len()];
        let wanted = vec![0; levels.len() + 1];
        Self { shapes, elements, levels, stride: stride as usize, masks, exponents, wanted }
    }

    /// The first element whose lead divides `monomial`.
    pub(super) fn find(&mut self, monomial: &[u64]) -> Option<u32> {
        let packing = self.shapes.packing();
        packing.unpack(monomial, &mut self.exponents);
        let mut count = 0;
        for (&(first, levels), &e) in self.levels.iter().zip(&self.exponents) {
            self.wanted[count] = first.wrapping_add(e);
            count += usize::from(e < levels);
        }
        for (masks, elements) in self.masks.chunks_exact(self.stride).zip(self.elements.chunks(64))
        {
            let wanted = self.wanted[..count].iter();
            let mut candidates = wanted.fold(masks[0], |all, &at| all & masks[at as usize]);
            while candidates != 0 {
                let element = elements[candidates.trailing_zeros() as usize];
                if packing.divides(self.shapes.lead(element), monomial) {
                    return Some(element);
                }
                candidates &= candidates - 1;
            }
        }
        None
    }
}
