//! Finding the columns of many multiples at once.
//!
//! Nearly all products are in the table already, so threads look for them while it stays as it is.
//! The few new ones then enter in the sequence of the requests, whatever the number of threads.

use std::ops::Range;

use rayon::prelude::*;
use zariski_traits::control;

use super::lists::Lists;
use super::table::{RUN, Table};

/// The products that wait for each thread. The more do, the more often a new one is missed.
const WAVE: usize = 1 << 14;
/// The fewest products that are worth a thread.
const SHARE: usize = 1 << 12;

/// A part of a list, whose columns are a multiple of some monomials.
pub(super) struct Request<'a> {
    pub(super) list: u32,
    pub(super) start: u32,
    pub(super) monomials: &'a [u64],
}

/// The products of a run of requests.
#[derive(Default)]
struct Share {
    requests: Range<usize>,
    columns: Vec<u32>,
    /// The places in `columns` that are not known yet, and their monomials.
    places: Vec<u32>,
    missed: Vec<u64>,
}

/// Calls a method with the number of words first. As a constant, it lets loops unroll.
macro_rules! unrolled {
    ($share:ident.$method:ident($words:expr, $($argument:expr),*)) => {
        match $words {
            1 => $share.$method(1, $($argument),*),
            2 => $share.$method(2, $($argument),*),
            3 => $share.$method(3, $($argument),*),
            4 => $share.$method(4, $($argument),*),
            words => $share.$method(words, $($argument),*),
        }
    };
}

impl Share {
    #[inline(always)]
    fn find(&mut self, words: usize, requests: &[Request], multipliers: &[u64], table: &Table) {
        let requests = &requests[self.requests.clone()];
        let length: usize = requests.iter().map(|request| request.monomials.len()).sum();
        self.columns.resize(length / words, 0);
        let (mut run, mut filled, mut done) = (vec![0; RUN * words], 0, 0);
        for Request { list, monomials, .. } in requests {
            let (factor, mut rest) = (&multipliers[*list as usize * words..][..words], *monomials);
            while !rest.is_empty() {
                let part;
                (part, rest) = rest.split_at(rest.len().min(run.len() - filled));
                for (out, m) in run[filled..].chunks_exact_mut(words).zip(part.chunks_exact(words))
                {
                    out.iter_mut().zip(m).zip(factor).for_each(|((out, a), b)| *out = a + b);
                }
                filled += part.len();
                if filled < run.len() && done * words + filled < length {
                    continue;
                }
                let (run, count) = (&run[..filled], filled / words);
                let mut missed = table.find(words, run, &mut self.columns[done..][..count]);
                while missed != 0 {
                    let at = missed.trailing_zeros() as usize;
                    self.places.push((done + at) as u32);
                    self.missed.extend_from_slice(&run[at * words..][..words]);
                    missed &= missed - 1;
                }
                (filled, done) = (0, done + count);
            }
        }
    }

    #[inline(always)]
    fn complete(&mut self, words: usize, requests: &[Request], table: &mut Table, out: &mut Lists) {
        for (place, monomial) in self.places.drain(..).zip(self.missed.chunks_exact(words)) {
            self.columns[place as usize] = table.intern(monomial);
        }
        self.missed.clear();
        let mut rest = &self.columns[..];
        for Request { list, start, monomials } in &requests[self.requests.clone()] {
            let part;
            (part, rest) = rest.split_at(monomials.len() / words);
            out.write(*list, *start, part);
        }
    }
}

pub(super) struct Lookups<'a> {
    words: usize,
    threads: usize,
    requests: Vec<Request<'a>>,
    /// The words of all the products.
    length: usize,
    shares: Vec<Share>,
}

impl<'a> Lookups<'a> {
    pub(super) fn new(words: usize) -> Self {
        let threads = rayon::current_num_threads();
        Self { words, threads, requests: Vec::new(), length: 0, shares: Vec::new() }
    }

    #[inline]
    pub(super) fn push(&mut self, request: Request<'a>) {
        self.length += request.monomials.len();
        self.requests.push(request);
    }

    /// Whether enough wait, for a table with so many columns.
    #[inline]
    pub(super) fn is_full(&self, columns: usize) -> bool {
        self.length >= self.words * self.threads * WAVE.min(columns)
    }

    /// Fills the parts that were requested. Each list has one of the `multipliers`.
    pub(super) fn run(&mut self, multipliers: &[u64], columns: &mut Table, lists: &mut Lists) {
        control::checkpoint();
        let count = self.divide();
        let (words, requests, shares) = (self.words, &self.requests, &mut self.shares[..count]);
        let find = |share: &mut Share| unrolled!(share.find(words, requests, multipliers, columns));
        match shares {
            [share] => find(share),
            _ => shares.par_iter_mut().for_each(find),
        }
        for share in shares {
            unrolled!(share.complete(words, requests, columns, lists));
        }
        self.requests.clear();
        self.length = 0;
    }

    /// Deals the requests out to shares of like size, and gives the number of those.
    fn divide(&mut self) -> usize {
        let count = (self.length / self.words / SHARE).clamp(1, self.threads);
        self.shares.resize_with(count.max(self.shares.len()), Share::default);
        let (mut end, mut length) = (0, 0);
        for (share, number) in self.shares.iter_mut().zip(1..=count) {
            let start = end;
            while end < self.requests.len() && length * count < self.length * number {
                length += self.requests[end].monomials.len();
                end += 1;
            }
            share.requests = start..end;
        }
        count
    }
}
