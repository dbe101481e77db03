//! Rejection sampling from boxes, envelopes and constraints.
