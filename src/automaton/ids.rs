//! The 32-bit numbers that stand for states, symbols and colors.

/// Declares a 32-bit id. Sizes are checked against the limits where values enter, so `new` does not.
macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        $crate::automaton::id! { $(#[$doc])* pub(crate) $name }
    };
    ($(#[$doc:meta])* $visibility:vis $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        $visibility struct $name(u32);

        impl $name {
            /// The id with this number, which must fit in 32 bits.
            #[inline]
            $visibility const fn new(index: usize) -> Self {
                Self(index as u32)
            }

            /// Its number, from 0.
            #[inline]
            $visibility const fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}
pub(crate) use id;

id! {
    /// A state, numbered in the order of the input.
    pub StateId
}

id! {
    /// A symbol class, numbered in sorted order. In a Mealy machine, a class with an output.
    pub SymbolId
}

id! {
    /// What a state does when the word ends there: reject, accept, or accept with an output.
    /// States of different colors never merge.
    Color
}

impl StateId {
    /// No state, in tables too large to pay for an `Option`.
    pub(crate) const NONE: Self = Self(u32::MAX);

    #[inline]
    pub(crate) fn to_option(self) -> Option<Self> {
        (self != Self::NONE).then_some(self)
    }
}

impl SymbolId {
    /// The empty word. It sorts after every symbol.
    pub(crate) const EPSILON: Self = Self(u32::MAX);
}

impl Color {
    pub(crate) const REJECTING: Self = Self(0);
    pub(crate) const ACCEPTING: Self = Self(1);

    pub(crate) fn from_accepting(accepting: bool) -> Self {
        Self(accepting.into())
    }

    /// Accepting, with the output at this index of the automaton's outputs.
    pub(crate) fn from_output(output: usize) -> Self {
        Self::new(output + 2)
    }

    #[inline]
    pub(crate) fn is_accepting(self) -> bool {
        self != Self::REJECTING
    }

    pub(crate) fn output(self) -> Option<usize> {
        self.index().checked_sub(2)
    }
}
