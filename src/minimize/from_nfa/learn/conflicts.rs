//! The cheap source of suffixes: two nodes of one class that a symbol takes to different classes.
//! A suffix separates those classes, so with the symbol in front it separates the two nodes.

use super::antichain::NodeId;
use super::hypothesis::Hypothesis;
use crate::automaton::SymbolId;
use crate::bits;

/// Symbols, each with the number of a suffix to put it in front of, that settle all conflicts with
/// the first node of each class.
pub(super) fn find(hypothesis: &Hypothesis<'_>, symbol_count: usize) -> Vec<(SymbolId, usize)> {
    let (classes, width) = (&hypothesis.classes, hypothesis.suffixes.width());
    let mut firsts = vec![None; classes.count()];
    let mut found = Vec::new();
    // For each symbol, the suffixes that it has been put in front of.
    let mut chosen = vec![0; symbol_count * width];
    let mut pairs: Vec<[Option<NodeId>; 2]> = vec![[None; 2]; symbol_count];
    let nothing = vec![0; width];
    for node in hypothesis.explored() {
        let first = *firsts[classes.class(node).index()].get_or_insert(node);
        let row =
            |node| hypothesis.moves(node).map(|(symbol, target)| (symbol, classes.class(target)));
        if first == node || row(first).eq(row(node)) {
            continue;
        }
        for (side, node) in [first, node].into_iter().enumerate() {
            hypothesis
                .moves(node)
                .for_each(|(symbol, target)| pairs[symbol.index()][side] = Some(target));
        }
        let (mut is_settled, mut candidate) = (false, None);
        for (symbol, _) in hypothesis.moves(first).chain(hypothesis.moves(node)) {
            let [first, second] = std::mem::take(&mut pairs[symbol.index()])
                .map(|target| target.map_or(&nothing[..], |target| classes.signature(target)));
            let differences = || first.iter().zip(second).map(|(first, second)| first ^ second);
            let chosen = &chosen[symbol.index() * width..];
            is_settled |= differences().zip(chosen).any(|(differs, chosen)| differs & chosen != 0);
            candidate = candidate.or_else(|| Some((symbol, bits::members(differences()).next()?)));
        }
        if let Some((symbol, suffix)) = candidate.filter(|_| !is_settled) {
            bits::insert(&mut chosen[symbol.index() * width..], suffix);
            found.push((symbol, suffix));
        }
    }
    found
}
