//! Statistical assertions with a stated false-alarm rate.
