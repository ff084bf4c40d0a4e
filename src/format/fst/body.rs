//! The states and arcs of a vector or const file, streamed into flat arrays.

use foldhash::HashMap;

use super::bytes::{Bytes, damaged};
use super::header::{Header, Layout};
use crate::automaton::{EdgeList, LabelId, ListedEdge, StateId, Weight};
use crate::error::Result;
use crate::limits::{Limit, Limits};

const WORK: &str = "the automaton";
/// The const layout pads to this, so that it can be mapped into memory.
const ALIGNMENT: u64 = 16;
/// The limits are checked after this many states or arcs.
const BETWEEN_CHECKS: usize = 1 << 16;

#[derive(Default)]
pub(super) struct Body {
    pub state_count: usize,
    /// Their symbols are positions in [`Body::labels`].
    pub arcs: EdgeList,
    /// The weight of each arc, up to the last that is not zero.
    pub weights: Vec<Weight>,
    pub finals: Vec<(StateId, Weight)>,
    /// Each distinct input and output label.
    pub labels: Vec<[i32; 2]>,
    /// How many arcs were left out for their infinite weight.
    pub impassable_count: usize,
    /// The position of each label that is small and the same on both sides, plus one.
    small_labels: Vec<u32>,
    other_labels: HashMap<[i32; 2], u32>,
    greatest_target: Option<u32>,
}

impl Body {
    pub(super) fn read(bytes: &mut Bytes<'_>, header: &Header, limits: &Limits) -> Result<Self> {
        let mut body = Self { small_labels: vec![0; 1 << 16], ..Self::default() };
        bytes.part = "its states and arcs";
        match header.layout {
            Layout::Vector => body.read_vector(bytes, header, limits)?,
            Layout::Const { is_aligned, arc_count } => {
                let alignment = if is_aligned { ALIGNMENT } else { 1 };
                bytes.align(alignment)?;
                let arc_counts = body.read_const_states(bytes, header, arc_count, limits)?;
                bytes.align(alignment)?;
                for (state, count) in arc_counts.into_iter().enumerate() {
                    body.read_arcs(bytes, StateId::new(state), count.into(), limits)?;
                }
            }
        }
        let count = body.state_count;
        if !bytes.is_at_end()? {
            return Err(damaged(format!("more follows the {count} states that its header counts")));
        }
        let is_missing = |state: &u64| *state >= count as u64;
        if let Some(state) = header.start.filter(is_missing) {
            return Err(damaged(format!("it starts in state {state}, but has {count} states")));
        }
        if let Some(state) = body.greatest_target.filter(|&state| is_missing(&state.into())) {
            let state = state.cast_signed();
            return Err(damaged(format!(
                "an arc leads to state {state}, but it has {count} states"
            )));
        }
        Ok(body)
    }

    fn read_vector(
        &mut self,
        bytes: &mut Bytes<'_>,
        header: &Header,
        limits: &Limits,
    ) -> Result<()> {
        while match header.state_count {
            Some(count) => (self.state_count as u64) < count,
            None => !bytes.is_at_end()?,
        } {
            let state = self.add_state(bytes.f32()?, limits)?;
            let count = bytes.i64()?;
            let count = u64::try_from(count)
                .map_err(|_| damaged(format!("state {} has {count} arcs", state.index())))?;
            self.read_arcs(bytes, state, count, limits)?;
        }
        Ok(())
    }

    /// Returns how many arcs each state has.
    fn read_const_states(
        &mut self,
        bytes: &mut Bytes<'_>,
        header: &Header,
        arc_count: u64,
        limits: &Limits,
    ) -> Result<Vec<u32>> {
        let (mut counts, mut total) = (Vec::new(), 0);
        for _ in 0..header.state_count.unwrap_or(0) {
            let state = self.add_state(bytes.f32()?, limits)?;
            let (first, count) = (bytes.i32()?.cast_unsigned(), bytes.i32()?.cast_unsigned());
            // The numbers of input and output epsilons, which the arcs show too.
            bytes.array::<8>()?;
            if u64::from(first) != total {
                let state = state.index();
                return Err(damaged(format!(
                    "the arcs of state {state} do not follow the earlier ones"
                )));
            }
            total += u64::from(count);
            counts.push(count);
        }
        if total != arc_count {
            return Err(damaged(format!(
                "its header counts {arc_count} arcs, and its states {total}"
            )));
        }
        Ok(counts)
    }

    #[inline]
    fn add_state(&mut self, final_weight: f32, limits: &Limits) -> Result<StateId> {
        let state = StateId::new(self.state_count);
        self.state_count += 1;
        if self.state_count.is_multiple_of(BETWEEN_CHECKS) {
            limits.check(Limit::States, self.state_count, WORK)?;
        }
        if let Some(weight) = weight(final_weight, state)? {
            self.finals.push((state, weight));
        }
        Ok(state)
    }

    #[inline]
    fn read_arcs(
        &mut self,
        bytes: &mut Bytes<'_>,
        source: StateId,
        count: u64,
        limits: &Limits,
    ) -> Result<()> {
        for _ in 0..count {
            let arc = bytes.array::<16>()?;
            let field = |index: usize| arc.as_chunks::<4>().0[index];
            let target = u32::from_le_bytes(field(3));
            self.greatest_target = self.greatest_target.max(Some(target));
            let Some(weight) = weight(f32::from_le_bytes(field(2)), source)? else {
                self.impassable_count += 1;
                continue;
            };
            let position = self.arcs.edges.len();
            if weight != Weight::ZERO {
                self.weights.resize(position, Weight::ZERO);
                self.weights.push(weight);
            }
            let symbol = self.symbol([field(0), field(1)].map(i32::from_le_bytes));
            self.arcs
                .push(source, ListedEdge { label: symbol, target: StateId::new(target as usize) });
            if position.is_multiple_of(BETWEEN_CHECKS) {
                limits.check(Limit::Transitions, position + 1, WORK)?;
            }
        }
        Ok(())
    }

    #[inline]
    fn symbol(&mut self, label: [i32; 2]) -> LabelId {
        let slot = match self.small_labels.get_mut(label[0].cast_unsigned() as usize) {
            Some(slot) if label[0] == label[1] => slot,
            _ => self.other_labels.entry(label).or_default(),
        };
        if *slot == 0 {
            self.labels.push(label);
            *slot = self.labels.len() as u32;
        }
        LabelId::new(*slot as usize - 1)
    }
}

/// `None` for infinity, which stands for no way at all.
#[inline]
fn weight(value: f32, state: StateId) -> Result<Option<Weight>> {
    match Weight::new(value) {
        None if value != f32::INFINITY => Err(damaged(format!(
            "state {} has the weight {value}, which is no cost",
            state.index()
        ))),
        weight => Ok(weight),
    }
}
