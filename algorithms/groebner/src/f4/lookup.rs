//! Finding the columns of many multiples at once.
//!
//! Nearly all products are in the table already, so threads look for them while it stays as it is.
//! The few new ones then enter in the sequence of the requests, whatever the number of threads.

use std::ops::Range;

use rayon::prelude::*;
use zariski_traits::control;

use super::lists::Lists;
use super::table::Table;

/// The most products that wait. The more do, the more often a new one is missed.
const WAVE: usize = 1 << 16;
/// The fewest products that are worth a thread.
const SHARE: usize = 1 << 12;

/// A part of a list, whose columns are a multiple of some monomials.
pub(super) struct Request<'a> {
    pub(super) list: u32,
    pub(super) part: Range<usize>,
    pub(super) multiplier: u32,
    pub(super) monomials: &'a [u64],
}

/// The products of a run of requests.
#[derive(Default)]
struct Share {
    requests: Range<usize>,
    columns: Vec<u32>,
    absent: Vec<u32>,
}

#[derive(Default)]
pub(super) struct Lookups<'a> {
    requests: Vec<Request<'a>>,
    products: usize,
    shares: Vec<Share>,
}

impl<'a> Lookups<'a> {
    pub(super) fn push(&mut self, request: Request<'a>) {
        self.products += request.part.len();
        self.requests.push(request);
    }

    /// Whether enough wait, for a table with so many columns.
    pub(super) fn is_full(&self, columns: usize) -> bool {
        self.products >= WAVE.min(2 * columns)
    }

    /// Fills the parts that were requested.
    pub(super) fn run(&mut self, multipliers: &Table, columns: &mut Table, lists: &mut Lists) {
        control::checkpoint();
        let count = self.divide();
        let (requests, shares) = (&self.requests, &mut self.shares[..count]);
        let find = |share: &mut Share| {
            share.columns.clear();
            share.absent.clear();
            for Request { multiplier, monomials, .. } in &requests[share.requests.clone()] {
                let factor = multipliers.get(*multiplier);
                columns.find_products(factor, monomials, &mut share.columns, &mut share.absent);
            }
        };
        match shares {
            [share] => find(share),
            _ => shares.par_iter_mut().for_each(find),
        }
        for share in shares {
            let (mut start, mut absent) =
                (0, share.absent.iter().map(|&at| at as usize).peekable());
            for Request { list, part, multiplier, monomials } in &requests[share.requests.clone()] {
                let (out, factor) =
                    (lists.get_mut(*list, part.clone()), multipliers.get(*multiplier));
                out.copy_from_slice(&share.columns[start..][..part.len()]);
                while let Some(at) = absent.next_if(|&at| at < start + part.len()) {
                    let monomial = &monomials[(at - start) * factor.len()..][..factor.len()];
                    out[at - start] = columns.intern_product(factor, monomial);
                }
                start += part.len();
            }
        }
        self.requests.clear();
        self.products = 0;
    }

    /// Deals the requests out to shares of like size, and gives the number of those.
    fn divide(&mut self) -> usize {
        let count = (self.products / SHARE).max(1);
        let count = if count > 1 { count.min(rayon::current_num_threads()) } else { 1 };
        self.shares.resize_with(count.max(self.shares.len()), Share::default);
        let (mut end, mut products) = (0, 0);
        for (share, number) in self.shares.iter_mut().zip(1..=count) {
            let start = end;
            while end < self.requests.len() && products * count < self.products * number {
                products += self.requests[end].part.len();
                end += 1;
            }
            share.requests = start..end;
        }
        count
    }
}
