//! Records what an algorithm does, step by step.
