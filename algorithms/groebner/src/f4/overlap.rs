//! Whether neighbouring rows need the same pivots.
//!
//! A block subtracts a pivot from all its lanes if any needs it. In a sparse system few do, and the
//! rows are reduced sooner one at a time.

use super::matrix::{BUNDLE, Matrix, effort};

/// Rows go one at a time unless a pivot serves about so many of a full block.
const SHARING: usize = 5;

impl Matrix {
    /// Follows a sample of rows through the pivots, with a bit for each.
    pub(super) fn scatters(&self) -> bool {
        let start = self.rows.len().saturating_sub(BUNDLE) / 2;
        let sample = &self.rows[start..self.rows.len().min(start + BUNDLE)];
        let (mut needs, mut together, mut apart) = (vec![0_u16; self.columns()], 0, 0);
        let mark = |needs: &mut [u16], columns: &[u32], bits: u16| {
            columns.iter().for_each(|&column| needs[column as usize] |= bits);
        };
        for (row, lane) in sample.iter().zip(0..) {
            mark(&mut needs, self.tail(row), 1 << lane);
            mark(&mut needs, row.lead.as_slice(), 1 << lane);
        }
        let most = SHARING.min(sample.len() * SHARING / 8);
        for (offset, &at) in self.pivot_at.iter().enumerate().rev() {
            let bits = needs[self.free + offset];
            if bits == 0 {
                continue;
            }
            let tail = self.tail(&self.pivots[at as usize]);
            mark(&mut needs, tail, bits);
            together += effort(1, tail.len());
            apart += effort(1, tail.len()) * bits.count_ones() as usize;
            // The lower the columns, the more the rows share.
            if apart > most * together + (1 << 16) {
                break;
            }
        }
        apart < most * together
    }
}
