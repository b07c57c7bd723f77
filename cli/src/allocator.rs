//! The command's allocator, with a message and the status of a limit in place of an abort when
//! memory runs out.
//!
//! mimalloc is the quickest on small blocks, such as those of integers. But it keeps each size
//! apart, and the matrices of F4 then take twice their room. So larger blocks go to the system's
//! allocator, which joins free neighbours.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::io::Write;

use mimalloc::MiMalloc;

use zariski_cli::LIMIT;

/// The most bytes of a small block.
const SMALL: usize = 1 << 10;

struct Allocator;

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

/// Lets the next matrix have the memory of the last. glibc would give it back in between, and
/// taking it again costs a tenth of the time.
pub fn keep_free_memory() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    for (option, megabytes) in
        [(libc::M_TRIM_THRESHOLD, 256), (libc::M_MMAP_THRESHOLD, 32), (libc::M_TOP_PAD, 16)]
    {
        // SAFETY: glibc takes its own lock, and refuses a value that it cannot use.
        unsafe { libc::mallopt(option, megabytes << 20) };
    }
}

#[inline]
fn or_exit(pointer: *mut u8) -> *mut u8 {
    if pointer.is_null() {
        out_of_memory();
    }
    pointer
}

#[cold]
fn out_of_memory() -> ! {
    let _ = std::io::stderr().write_all(b"error: out of memory\n");
    std::process::exit(LIMIT.into())
}

/// Calls a method of the allocator that serves blocks of this size.
macro_rules! by_size {
    ($size:expr, $method:ident($($argument:expr),*)) => {
        if $size <= SMALL { MiMalloc.$method($($argument),*) } else { System.$method($($argument),*) }
    };
}

// SAFETY: a block's size tells which allocator made it, and exiting does not unwind.
unsafe impl GlobalAlloc for Allocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps the contract of `alloc`.
        or_exit(unsafe { by_size!(layout.size(), alloc(layout)) })
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps the contract of `alloc_zeroed`.
        or_exit(unsafe { by_size!(layout.size(), alloc_zeroed(layout)) })
    }

    #[inline]
    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller keeps the contract of `realloc`, so the new layout is valid. A new
        // block is not null, and does not overlap the old.
        unsafe {
            if (size <= SMALL) == (layout.size() <= SMALL) {
                return or_exit(by_size!(size, realloc(pointer, layout, size)));
            }
            let moved = self.alloc(Layout::from_size_align_unchecked(size, layout.align()));
            moved.copy_from_nonoverlapping(pointer, size.min(layout.size()));
            self.dealloc(pointer, layout);
            moved
        }
    }

    #[inline]
    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller keeps the contract of `dealloc`.
        unsafe { by_size!(layout.size(), dealloc(pointer, layout)) }
    }
}
