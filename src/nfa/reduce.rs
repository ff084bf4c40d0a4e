//! Makes an NFA smaller in polynomial time.
//!
//! After trimming and removing epsilon edges, a pass merges the states that are bisimilar or that
//! simulate each other, and drops each edge for which its source has a better one. Passes
//! alternate between the automaton and its reverse until neither shrinks. Each pass keeps the
//! language on its own; the two directions are never mixed within one.

use super::{Pace, Simulation, bisimulation, without_epsilon};
use crate::automaton::{Graph, StateId, chosen};
use crate::error::{Error, Result};
use crate::limits::Limits;

/// A graph, and which state of the input each of its states descends from.
pub(crate) struct Reduced {
    pub graph: Graph,
    /// In order. A merged state descends from its first member.
    pub origins: Vec<StateId>,
    /// False if simulation took too long or too much memory, so that only bisimulation was used.
    pub is_simulated: bool,
}

/// An epsilon-free NFA for the same words, with no more states. Colors other than plain acceptance
/// are lost; [`Plain`](super::Plain) keeps them.
pub(crate) fn reduce(graph: &Graph, limits: &Limits) -> Result<Reduced> {
    let (reduced, interruption) = reduce_until_stopped(graph, limits)?;
    interruption.map_or(Ok(reduced), Err)
}

/// Like [`reduce`], but once the epsilon edges are gone, an error comes with the NFA so far.
pub(crate) fn reduce_until_stopped(
    graph: &Graph,
    limits: &Limits,
) -> Result<(Reduced, Option<Error>)> {
    Pace::alone(limits, async |pace| {
        let mut reduced = Reduced::trimmed(graph);
        if reduced.graph.state_count() == 0 {
            reduced.graph = Graph::empty_language(graph.symbol_count());
            reduced.origins.push(graph.starts().first().copied().unwrap_or_default());
            return Ok((reduced, None));
        }
        if reduced.graph.has_epsilon() {
            reduced.graph = without_epsilon(&reduced.graph, pace).await?;
            reduced.trim();
        }
        // Bisimulation is cheap, and leaves less for simulation to do.
        for pass in [Pass::Bisimulation, Pass::Simulation] {
            if let Err(error) = reduced.in_both_directions(pass, pace).await {
                return Ok((reduced, Some(error)));
            }
        }
        Ok((reduced, None))
    })
}

#[derive(Clone, Copy)]
enum Pass {
    Bisimulation,
    Simulation,
}

impl Reduced {
    /// Just the useful states; none at all for the empty language.
    fn trimmed(graph: &Graph) -> Self {
        let useful = graph.useful();
        Self { graph: graph.restricted(&useful), origins: chosen(&useful), is_simulated: true }
    }

    fn trim(&mut self) {
        let Self { graph, origins, .. } = Self::trimmed(&self.graph);
        self.replace(graph, &origins);
    }

    /// Goes on with a graph whose states descend from the `kept` ones of the present graph.
    fn replace(&mut self, graph: Graph, kept: &[StateId]) {
        self.origins = kept.iter().map(|state| self.origins[state.index()]).collect();
        self.graph = graph;
    }

    async fn in_both_directions(&mut self, pass: Pass, pace: &mut Pace) -> Result<()> {
        loop {
            let size = self.graph.size();
            pace.limits.report(|| format!("{} states", self.graph.state_count()));
            self.shrink(pass, pace).await?;
            self.graph = self.graph.reversed();
            let backwards = self.shrink(pass, pace).await;
            self.graph = self.graph.reversed();
            if backwards.is_err() || self.graph.size() == size {
                return backwards;
            }
        }
    }

    async fn shrink(&mut self, pass: Pass, pace: &mut Pace) -> Result<()> {
        match pass {
            Pass::Bisimulation => {
                if let Some((graph, kept)) = bisimulation::merged(&self.graph, pace).await? {
                    self.replace(graph, &kept);
                }
            }
            Pass::Simulation if self.is_simulated => {
                let Some(simulation) = Simulation::if_affordable(&self.graph, pace).await? else {
                    self.is_simulated = false;
                    return Ok(());
                };
                // Nothing enters the later ones of similar states any more, so trimming drops them.
                self.graph = simulation.pruned(&self.graph, pace).await?;
                self.trim();
            }
            Pass::Simulation => {}
        }
        Ok(())
    }
}
