//! Scans lines of bare numbers, which is what the largest files hold, a chunk at a time.

use super::lines::Lines;

impl Lines {
    /// Scans for as long as whole chunks hold only lines `STATE` and `STATE STATE SMALL-NUMERAL`.
    /// Without AVX2 it scans nothing.
    pub(super) fn scan_numeric(&mut self, text: &[u8], at: usize, end: usize) -> usize {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2")
            && is_x86_feature_detected!("popcnt")
        {
            // SAFETY: the processor has the instructions that the function is compiled with.
            #[allow(unsafe_code)]
            return unsafe { avx2::scan(self, text, at, end) };
        }
        let _ = (text, end);
        at
    }
}

#[cfg(target_arch = "x86_64")]
mod avx2 {
    use super::Lines;
    use crate::automaton::{ListedEdge, StateId};
    use crate::bits::ones;
    use crate::error::Place;
    use crate::format::att::fields::{AFTER, BEFORE, CHUNK, Fields, ROOM};
    use crate::format::att::lines::FirstAccepting;
    use crate::format::att::tails::{NUMERALS, TailId, Tails};

    /// No chunk has more arcs. As a power of two, it lets an index be masked and not checked.
    const MOST_ARCS: usize = (ROOM / 3).next_power_of_two();

    /// The arcs of a chunk.
    struct Arcs {
        edges: [ListedEdge<TailId>; MOST_ARCS],
        sources: [StateId; MOST_ARCS],
        starts: [u32; MOST_ARCS],
    }

    #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
    pub(super) fn scan(lines: &mut Lines, text: &[u8], mut at: usize, end: usize) -> usize {
        let mut fields = Fields::new();
        let (edges, sources) = ([ListedEdge::default(); MOST_ARCS], [StateId::NONE; MOST_ARCS]);
        let mut arcs = Arcs { edges, sources, starts: [0; MOST_ARCS] };
        let end = end.min(text.len().saturating_sub(AFTER));
        while (BEFORE..end).contains(&at)
            && let Some(last) = memchr::memrchr(b'\n', &text[at..end.min(at + CHUNK)])
            && fields.read(&text[at - BEFORE..], last + 1)
            && store(lines, &fields, &mut arcs).is_some()
        {
            at += last + 1;
        }
        at
    }

    /// Adds all the lines, or none if one has neither one number nor three, or has a large label.
    #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
    fn store(lines: &mut Lines, fields: &Fields, arcs: &mut Arcs) -> Option<()> {
        let line_ends = &fields.line_ends[..fields.count.div_ceil(64)];
        let [arc_starts, lone] = classify(line_ends, fields.count)?;
        let Lines { last: section, tails, count: lines_before, .. } = lines;
        let edges_before = section.arcs.edges.len();
        let mut last_source = section.arcs.sources.last().copied().unwrap_or(StateId::NONE);
        let (mut edge_count, mut run_count) = (0, 0);
        for (word, &bits) in arc_starts[..line_ends.len()].iter().enumerate() {
            for at in ones(bits).map(|bit| word * 64 + bit) {
                let &[source, target, label] = fields.numbers[at..].first_chunk()?;
                let label = match tails.find_numeral(label as usize) {
                    Some(tail) => tail,
                    // Three numbers stand for each arc before it, and one for each other line.
                    None => add_tail(
                        tails,
                        [source, target, label],
                        *lines_before + at - 2 * edge_count + 1,
                    )?,
                };
                let (source, target) =
                    (StateId::new(source as usize), StateId::new(target as usize));
                arcs.edges[edge_count % MOST_ARCS] = ListedEdge { label, target };
                // Whether a run starts cannot be foreseen, so one is always written, and sometimes counted.
                arcs.sources[run_count % MOST_ARCS] = source;
                arcs.starts[run_count % MOST_ARCS] = (edges_before + edge_count) as u32;
                run_count += usize::from(source != std::mem::replace(&mut last_source, source));
                edge_count += 1;
            }
        }
        section.arcs.edges.extend_from_slice(&arcs.edges[..edge_count]);
        section.arcs.sources.extend_from_slice(&arcs.sources[..run_count]);
        section.arcs.starts.extend_from_slice(&arcs.starts[..run_count]);
        for (word, &bits) in lone[..line_ends.len()].iter().enumerate() {
            for at in ones(bits).map(|bit| word * 64 + bit) {
                section.first_accepting.get_or_insert(FirstAccepting {
                    arcs_before: edges_before + at / 3,
                    has_six_decimals: false,
                    ends_in_zero: false,
                });
                section.accepting.push(StateId::new(fields.numbers[at] as usize));
            }
        }
        *lines_before += fields.count - 2 * edge_count;
        Some(())
    }

    /// Bits for the numbers that start an arc, and for those that stand alone, if there are no other lines.
    #[inline]
    fn classify(line_ends: &[u64], count: usize) -> Option<[[u64; ROOM / 64]; 2]> {
        let (mut arcs, mut lone) = ([0; ROOM / 64], [0; ROOM / 64]);
        let (mut earlier_ends, mut earlier_arcs, mut faults) = (u64::MAX, 0, 0);
        for (word, &ends) in line_ends.iter().enumerate() {
            let own = u64::MAX >> (64 - (count - word * 64).min(64));
            let firsts = (ends << 1 | earlier_ends >> 63) & own;
            (arcs[word], lone[word]) = (firsts & !ends, firsts & ends);
            let seconds = arcs[word] << 1 | earlier_arcs >> 63;
            let thirds = arcs[word] << 2 | earlier_arcs >> 62;
            faults |= (seconds & ends) | (thirds & !ends);
            (earlier_ends, earlier_arcs) = (ends, arcs[word]);
        }
        (faults == 0).then_some([arcs, lone])
    }

    #[cold]
    fn add_tail(
        tails: &mut Tails,
        [source, target, label]: [u32; 3],
        line: usize,
    ) -> Option<TailId> {
        let digits = |number: u32| number.checked_ilog10().unwrap_or(0) as usize + 1;
        let place = Place { line, column: digits(source) + digits(target) + 3 };
        (u64::from(label) < NUMERALS)
            .then(|| tails.intern(itoa::Buffer::new().format(label).as_bytes(), place))
    }
}
