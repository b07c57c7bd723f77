//! Lists of columns, side by side in pages, so that growing never copies them.

use std::collections::BTreeSet;

use rayon::prelude::*;

/// The columns of a full page, unless one list needs more.
pub(super) const PAGE: usize = 1 << 16;
/// A smaller hole is not worth filling.
const LEAST_HOLE: usize = 64;

#[derive(Clone, Debug, Default)]
pub(crate) struct Lists {
    pages: Vec<Vec<u32>>,
    /// The page of each list, and its offset there.
    starts: Vec<(u32, u32)>,
    /// The room that lists have moved out of, by its size and its start.
    holes: BTreeSet<(usize, (u32, u32))>,
}

impl Lists {
    pub(super) fn len(&self) -> usize {
        self.starts.len()
    }

    /// The columns that all lists have room for.
    pub(super) fn room(&self) -> usize {
        self.pages.iter().map(Vec::len).sum()
    }

    #[inline]
    pub(super) fn get(&self, list: u32, len: u32) -> &[u32] {
        let (page, offset) = self.starts[list as usize];
        &self.pages[page as usize][offset as usize..][..len as usize]
    }

    /// A list from this place on, and whatever follows it in its page.
    #[inline]
    pub(super) fn rest(&mut self, list: u32, start: u32) -> &mut [u32] {
        let (page, offset) = self.starts[list as usize];
        &mut self.pages[page as usize][(offset + start) as usize..]
    }

    #[inline]
    pub(super) fn page(&self, list: u32) -> u32 {
        self.starts[list as usize].0
    }

    /// Where a list starts in its page.
    #[inline]
    pub(super) fn offset(&self, list: u32) -> u32 {
        self.starts[list as usize].1
    }

    /// The pages with these ascending numbers.
    pub(super) fn pages(&mut self, numbers: &[u32]) -> impl Iterator<Item = &mut [u32]> {
        let (mut pages, mut next) = (self.pages.iter_mut(), 0);
        numbers.iter().filter_map(move |&number| {
            let skipped = number - std::mem::replace(&mut next, number + 1);
            pages.nth(skipped as usize).map(Vec::as_mut_slice)
        })
    }

    /// Adds a list, which holds any columns at first.
    pub(super) fn push(&mut self, room: usize) -> &mut [u32] {
        if room >= LEAST_HOLE
            && let Some(&(size, (page, offset))) = self.holes.range((room, (0, 0))..).next()
        {
            self.holes.remove(&(size, (page, offset)));
            self.vacate(size - room, (page, offset + room as u32));
            self.starts.push((page, offset));
            return &mut self.pages[page as usize][offset as usize..][..room];
        }
        let page = self.open(room);
        let offset = page.len();
        page.resize(offset + room, 0);
        &mut page[offset..]
    }

    /// Adds a list with these columns.
    #[inline]
    pub(super) fn push_with(&mut self, columns: impl ExactSizeIterator<Item = u32>) {
        self.open(columns.len()).extend(columns);
    }

    /// Starts a list at the end of a page that has this room, and gives the page.
    #[inline]
    fn open(&mut self, room: usize) -> &mut Vec<u32> {
        let last = self.pages.last().map_or((0, 0), |page| (page.len(), page.capacity()));
        if self.pages.is_empty() || last.0 + room > last.1 {
            self.pages.push(Vec::with_capacity((4 * last.1).clamp(256, PAGE).max(room)));
        }
        let at = self.pages.len() - 1;
        self.starts.push((at as u32, self.pages[at].len() as u32));
        &mut self.pages[at]
    }

    /// Puts the `other` lists in the place of these.
    pub(super) fn replace(&mut self, lists: impl Iterator<Item = u32>, other: Self) {
        for (list, (page, offset)) in lists.zip(other.starts) {
            self.starts[list as usize] = (self.pages.len() as u32 + page, offset);
        }
        self.pages.extend(other.pages);
    }

    /// Moves a list from the room that it `had` to more.
    pub(super) fn enlarge(&mut self, list: u32, had: u32, room: usize) {
        let columns = self.get(list, had).to_vec();
        self.push(room)[..columns.len()].copy_from_slice(&columns);
        let start = self.starts.swap_remove(list as usize);
        self.vacate(columns.len(), start);
    }

    fn vacate(&mut self, size: usize, start: (u32, u32)) {
        if size >= LEAST_HOLE {
            self.holes.insert((size, start));
        }
    }

    pub(super) fn rename(&mut self, names: &[u32]) {
        let rename = |page: &mut Vec<u32>| {
            page.iter_mut().for_each(|column| *column = names[*column as usize]);
        };
        if self.room() > PAGE {
            self.pages.par_iter_mut().for_each(rename);
        } else {
            self.pages.iter_mut().for_each(rename);
        }
    }

    /// Keeps only the lists of the `uses`, each a list and a length, and numbers them in that
    /// sequence.
    pub(super) fn renumber<'a>(&mut self, uses: impl Iterator<Item = (&'a mut u32, u32)>) {
        self.starts = self.used(uses).iter().map(|&(list, _)| self.starts[list as usize]).collect();
    }

    /// Like [`renumber`](Self::renumber), in a copy that lies in that sequence too.
    pub(super) fn gathered<'a>(&self, uses: impl Iterator<Item = (&'a mut u32, u32)>) -> Self {
        let mut gathered = Self::default();
        for (list, len) in self.used(uses) {
            gathered.push(len as usize).copy_from_slice(self.get(list, len));
        }
        gathered
    }

    /// Renumbers the `uses`, and gives the old number and the greatest length of each list.
    fn used<'a>(&self, uses: impl Iterator<Item = (&'a mut u32, u32)>) -> Vec<(u32, u32)> {
        let (mut names, mut used) = (vec![u32::MAX; self.len()], Vec::with_capacity(self.len()));
        for (list, len) in uses {
            let name = &mut names[*list as usize];
            if *name == u32::MAX {
                *name = used.len() as u32;
                used.push((*list, 0));
            }
            let longest = &mut used[*name as usize].1;
            (*list, *longest) = (*name, len.max(*longest));
        }
        used
    }
}
