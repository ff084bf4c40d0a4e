//! An NFA with the fewest states.
