//! Any table reads back exactly, and no bytes at all can cause a panic.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{Options, open, read};

/// Asks a reader everything. A refusal is fine here, and only a panic fails.
fn exhaust(bytes: &[u8]) {
    let Ok(mut reader) = open(bytes, &Options::default()) else {
        return;
    };
    reader.names_in_comment();
    while let Ok(Some(row)) = reader.next_row() {
        row.cells()
            .for_each(|cell| drop((cell.text(), cell.is_number(), cell.number())));
    }
    reader.notes();
}

const PIECES: [&str; 30] = [
    ",", ",", ";", "\t", " ", "|", "\n", "\n", "\r", "\"", "#", "0", "1", "234", "0.5", ".", "-",
    "/", "%", "e", "x", "é", "−", "\u{a0}", "[", "]", "NA", "(m)", "sep=;", "\u{feff}",
];

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(stat_assert::seed()),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn no_bytes_cause_a_panic(bytes in prop::collection::vec(any::<u8>(), 0..100)) {
        exhaust(&bytes);
    }

    #[test]
    fn no_jumble_of_table_parts_causes_a_panic(
        pieces in prop::collection::vec(prop::sample::select(&PIECES[..]), 0..40),
    ) {
        exhaust(pieces.concat().as_bytes());
    }

    #[test]
    fn any_table_reads_back_exactly(
        values in prop::collection::vec(prop_oneof![-1e3..1e3, prop::num::f64::NORMAL], 20..40),
        width in 1..5_usize,
        (delimiter, mark) in prop::sample::select(
            &[(",", "."), (", ", "."), (";", ","), (";", "."), ("\t", ","), ("\t", "."), ("  ", ","), (" ", ".")][..],
        ),
        ending in prop::sample::select(&["\n", "\r\n", "\r", "\n\n"][..]),
        quote in prop::sample::select(&["", "\""][..]),
        title in prop::sample::select(&["", "Run 7, May\n\n", "# seed = 1\n"][..]),
    ) {
        let names: Vec<String> = (0..width).map(|j| format!("θ{j}")).collect();
        let rows: Vec<Vec<f64>> = values.chunks_exact(width).map(<[f64]>::to_vec).collect();
        let written = |row: &Vec<f64>| row.iter().map(|x| format!("{x:?}").replace('.', mark)).collect();
        let mut text = title.to_owned();
        for cells in [names.clone()].into_iter().chain(rows.iter().map(written)) {
            let cells: Vec<String> = cells.iter().map(|cell| format!("{quote}{cell}{quote}")).collect();
            text += &(cells.join(delimiter) + ending);
        }
        prop_assert_eq!(read(&text), (names, rows), "{:?}", text);
    }
}
