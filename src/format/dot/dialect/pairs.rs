//! What the drawings of foma, HFST and OpenFst have in common: arcs with two sides and a weight.

use super::super::grammar::Caption;
use super::super::reading::Reading;
use crate::automaton::{StateId, Weight};
use crate::error::Result;
use crate::format::label::{Context, Epsilon};

/// One arc of a caption. An empty side is epsilon, and wildcards are spelled as in AT&T text.
pub(super) struct Arc<'t> {
    pub sides: [&'t str; 2],
    /// `None` is infinite: no path takes the arc.
    pub weight: Option<Weight>,
}

impl<'t> Arc<'t> {
    pub(super) fn unweighted(sides: [&'t str; 2]) -> Self {
        Self { sides, weight: Some(Weight::ZERO) }
    }
}

/// Adds the arcs of each caption. If their two sides never differ, it is an acceptor.
pub(super) fn add_arcs<'a>(
    reading: &mut Reading<'a>,
    captions: &[Caption<'a>],
    arcs: &[Vec<Arc<'_>>],
    context: &Context<'_>,
) -> Result<()> {
    let sides = arcs.iter().flatten().flat_map(|arc| arc.sides);
    let epsilon = Epsilon::decide(sides, context, reading.options);
    let mut lists = Vec::new();
    for arcs in arcs {
        let label = |arc: &Arc<'_>| {
            let [input, output] = arc.sides.map(|side| epsilon.apply(side));
            arc.weight.map(|weight| (reading.builder.pair(input, output), weight))
        };
        lists.push(arcs.iter().filter_map(label).collect());
    }
    reading.epsilon = Some(epsilon);
    reading.add_weighted_transitions(captions, &lists)
}

/// The text before the last slash and the weight after it, which is `None` if it is infinite.
pub(super) fn split_weight(text: &str) -> Option<(&str, Option<Weight>)> {
    let (rest, number) = text.rsplit_once('/').filter(|(rest, _)| !rest.is_empty())?;
    if ["Infinity", "inf"].contains(&number) {
        return Some((rest, None));
    }
    let value = number.parse().ok().filter(|_| number.ends_with(|c: char| c.is_ascii_digit()))?;
    Some((rest, Some(Weight::new(value)?)))
}

/// Makes the state accept, unless its weight is infinite.
pub(super) fn accept(reading: &mut Reading<'_>, state: StateId, weight: Option<Weight>) {
    match weight {
        Some(Weight::ZERO) => reading.builder.accept(state),
        Some(weight) => reading.builder.set_final_weight(state, weight),
        None => {}
    }
}

/// The two sides of `input:output`. Colons in symbols are not escaped, so the sides must be equal,
/// or only one cut possible.
pub(super) fn split_sides(text: &str) -> Option<[&str; 2]> {
    let cuts = text.match_indices(':').map(|(at, _)| [&text[..at], &text[at + 1..]]);
    let mut cuts = cuts.filter(|sides| !sides.contains(&""));
    cuts.clone()
        .find(|[input, output]| input == output)
        .or_else(|| cuts.next().filter(|_| cuts.next().is_none()))
}
