//! Finding the columns of many multiples at once.
//!
//! In a dense system nearly all products are in the table already, so threads look for them while it stays as it is.
//! Each fills a page of the lists, and the few new products enter afterwards. Their indices depend
//! on the number of threads, but the columns are sorted in the end.

use std::borrow::Cow;

use rayon::prelude::*;
use zariski_traits::control;

use super::lists::{Lists, PAGE};
use crate::f4::monomials::{RUN, Table};

/// The products that wait at first. The more do, the more often a new one is missed.
const WAVE: usize = 1 << 14;
/// The most pages that wait for each thread.
const MOST_PAGES: usize = 8;
/// Waves grow while at most one product in so many is missed.
const RARE: usize = 16;

/// While more than one product in so many is new, and the table has fewer columns than the cache
/// holds, looking first only doubles the work.
const NOVEL: usize = 8;
const CACHED: usize = 1 << 15;

/// A part of a list, whose columns are a multiple of some monomials.
pub(super) struct Request<'a> {
    pub(super) list: u32,
    pub(super) start: u32,
    pub(super) monomials: Cow<'a, [u64]>,
}

/// The products for one page.
#[derive(Default)]
struct Share {
    columns: Vec<u32>,
    /// The places in the page that are not known yet, and their monomials.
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
            5 => $share.$method(5, $($argument),*),
            6 => $share.$method(6, $($argument),*),
            7 => $share.$method(7, $($argument),*),
            words => $share.$method(words, $($argument),*),
        }
    };
}

impl Share {
    #[inline(always)]
    fn find(&mut self, words: usize, requests: &[Request], multipliers: &[u64], table: &Table) {
        let length: usize = requests.iter().map(|request| request.monomials.len()).sum();
        self.columns.resize(length / words, 0);
        let (mut run, mut filled, mut done) = (vec![0; RUN * words], 0, 0);
        for Request { list, monomials, .. } in requests {
            let (factor, mut rest) =
                (&multipliers[*list as usize * words..][..words], &**monomials);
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

    /// Enters the products one by one, without looking for them first.
    #[inline(always)]
    fn intern(
        &mut self,
        words: usize,
        requests: &[Request],
        multipliers: &[u64],
        table: &mut Table,
        lists: &mut Lists,
    ) {
        self.missed.resize(words, 0);
        let product = &mut self.missed[..words];
        for &Request { list, start, ref monomials } in requests {
            let factor = &multipliers[list as usize * words..][..words];
            for (column, m) in lists.rest(list, start).iter_mut().zip(monomials.chunks_exact(words))
            {
                product.iter_mut().zip(m).zip(factor).for_each(|((out, a), b)| *out = a + b);
                *column = table.intern(product);
            }
        }
        self.missed.clear();
    }

    /// Copies what was found to the page, in which each request now has its start.
    fn write(&mut self, words: usize, requests: &[Request], page: &mut [u32]) {
        let (mut places, mut done) = (self.places.iter_mut().peekable(), 0);
        for Request { start, monomials, .. } in requests {
            let part = &self.columns[done as usize..][..monomials.len() / words];
            page[*start as usize..][..part.len()].copy_from_slice(part);
            let end = done + part.len() as u32;
            while let Some(place) = places.next_if(|place| **place < end) {
                *place = *place - done + start;
            }
            done = end;
        }
    }

    #[inline(always)]
    fn complete(&mut self, words: usize, table: &mut Table, page: &mut [u32]) {
        for (place, monomial) in self.places.drain(..).zip(self.missed.chunks_exact(words)) {
            page[place as usize] = table.intern(monomial);
        }
        self.missed.clear();
    }
}

pub(super) struct Lookups<'a> {
    words: usize,
    requests: Vec<Request<'a>>,
    /// The words of all the products.
    length: usize,
    /// How many products may wait, now and at most.
    wave: usize,
    widest: usize,
    shares: Vec<Share>,
    /// Whether many of the latest products were new.
    is_novel: bool,
}

impl<'a> Lookups<'a> {
    pub(super) fn new(words: usize) -> Self {
        let widest = match rayon::current_num_threads() {
            1 => WAVE,
            threads => threads * MOST_PAGES * PAGE,
        };
        Self {
            words,
            requests: Vec::new(),
            length: 0,
            wave: 1,
            widest,
            shares: vec![Share::default()],
            is_novel: true,
        }
    }

    #[inline]
    pub(super) fn push(&mut self, request: Request<'a>) {
        self.length += request.monomials.len();
        self.requests.push(request);
    }

    /// Whether enough wait, for a table with so many columns.
    #[inline]
    pub(super) fn is_full(&self, columns: usize) -> bool {
        self.length >= self.words * self.wave.max(WAVE.min(columns))
    }

    /// Fills the parts that were requested. Each list has one of the `multipliers`.
    pub(super) fn run(&mut self, multipliers: &[u64], columns: &mut Table, lists: &mut Lists) {
        control::checkpoint();
        let (words, products, before) = (self.words, self.length / self.words, columns.len());
        if self.is_novel && before < CACHED {
            let share = &mut self.shares[0];
            unrolled!(share.intern(words, &self.requests, multipliers, columns, lists));
        } else {
            self.find_first(multipliers, columns, lists);
        }
        self.is_novel = NOVEL * (columns.len() - before) > products;
        self.requests.clear();
        self.length = 0;
    }

    fn find_first(&mut self, multipliers: &[u64], columns: &mut Table, lists: &mut Lists) {
        let (words, products) = (self.words, self.length / self.words);
        self.requests.iter_mut().for_each(|request| request.start += lists.offset(request.list));
        self.requests.sort_by_key(|request| lists.page(request.list));
        let groups = self.requests.chunk_by(|a, b| lists.page(a.list) == lists.page(b.list));
        let groups: Vec<_> = groups.collect();
        let pages: Vec<_> = groups.iter().map(|group| lists.page(group[0].list)).collect();
        self.shares.resize_with(groups.len().max(self.shares.len()), Share::default);
        let mut tasks: Vec<_> =
            self.shares.iter_mut().zip(lists.pages(&pages)).zip(groups).collect();
        let find = |((share, page), requests): &mut ((&mut Share, &mut [u32]), &[Request])| {
            unrolled!(share.find(words, requests, multipliers, columns));
            share.write(words, requests, page);
        };
        if products > PAGE / 2 {
            tasks.par_iter_mut().with_max_len(1).for_each(find);
        } else {
            tasks.iter_mut().for_each(find);
        }
        let mut missed = 0;
        for ((share, page), _) in tasks {
            missed += share.places.len();
            unrolled!(share.complete(words, columns, page));
        }
        self.wave = match RARE * missed <= products {
            true => self.wave.max(2 * products).min(self.widest),
            false => self.wave / 2,
        };
    }
}
