//! The system's allocator, asking for huge pages for large arrays.
//!
//! Large automata are read at random, and each array is fresh memory. With pages of 4 KiB, page
//! faults and misses of the address cache then take about a third of the time.
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};

const HUGE_PAGE: usize = 2 << 20;
const PAGE: usize = 4 << 10;
/// Room for the system allocator's own header.
const HEADER: usize = 64;

/// The binary's allocator. A library user's program keeps its own.
pub struct Allocator;

/// Linux aligns a mapping to huge pages only if its length is a multiple of one.
#[inline]
fn padded(layout: Layout) -> Layout {
    if layout.size() < HUGE_PAGE - HEADER {
        return layout;
    }
    let size = (layout.size() + HEADER).next_multiple_of(HUGE_PAGE) - HEADER;
    Layout::from_size_align(size, layout.align()).unwrap_or(layout)
}

#[inline]
fn advised(block: *mut u8, layout: Layout) -> *mut u8 {
    #[cfg(target_os = "linux")]
    if layout.size() >= HUGE_PAGE - HEADER && !block.is_null() {
        let before = block.addr() % PAGE;
        let advice = rustix::mm::Advice::LinuxHugepage;
        // SAFETY: the range is the pages of a live block, and this advice changes no contents.
        _ = unsafe {
            rustix::mm::madvise(block.wrapping_sub(before).cast(), before + layout.size(), advice)
        };
    }
    let _ = (layout, PAGE);
    block
}

// SAFETY: every call goes to `System`, and a block's layout is padded alike in all of them.
unsafe impl GlobalAlloc for Allocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let layout = padded(layout);
        advised(unsafe { System.alloc(layout) }, layout)
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        let layout = padded(layout);
        advised(unsafe { System.alloc_zeroed(layout) }, layout)
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        let Ok(new) = Layout::from_size_align(new_size, layout.align()).map(padded) else {
            return std::ptr::null_mut();
        };
        advised(unsafe { System.realloc(block, padded(layout), new.size()) }, new)
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { System.dealloc(block, padded(layout)) }
    }
}
