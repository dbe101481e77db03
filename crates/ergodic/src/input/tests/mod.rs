//! One table, saved in every way, reads the same.

mod properties;

use std::io::Cursor;

use encoding_rs::{WINDOWS_1250, WINDOWS_1252};

use super::options::{Delimiter, Mark};
use super::*;

/// The header, if there is one, and the numbers.
type Table = (Vec<String>, Vec<Vec<f64>>);

fn open(bytes: impl AsRef<[u8]>, options: &Options) -> Result<Reader> {
    Reader::new("f", Cursor::new(bytes.as_ref().to_vec()), options)
}

fn read_with(bytes: impl AsRef<[u8]>, options: &Options) -> Result<Table> {
    let mut reader = open(bytes, options)?;
    let (mut names, mut rows, width) = (Vec::new(), Vec::new(), reader.width());
    if reader.has_header() {
        let header = reader.next_row()?.unwrap();
        names = header
            .cells()
            .map(|cell| cell.text().into_owned())
            .collect();
    }
    while let Some(row) = reader.next_row()? {
        row.require_width(width)?;
        rows.push(
            row.cells()
                .map(|cell| cell.number())
                .collect::<Result<_>>()?,
        );
    }
    Ok((names, rows))
}

fn read(bytes: impl AsRef<[u8]>) -> Table {
    let text = String::from_utf8_lossy(bytes.as_ref()).into_owned();
    read_with(bytes, &Options::default()).unwrap_or_else(|error| panic!("{text:?}: {error}"))
}

fn refusal(bytes: impl AsRef<[u8]>) -> String {
    read_with(bytes, &Options::default())
        .unwrap_err()
        .to_string()
}

fn cells(text: &str) -> Vec<Vec<String>> {
    let mut reader = open(text, &Options::default()).unwrap();
    let mut rows = Vec::new();
    while let Some(row) = reader.next_row().unwrap() {
        rows.push(row.cells().map(|cell| cell.text().into_owned()).collect());
    }
    rows
}

const CLEAN: &str = "sol,chuva\n0.9,0.1\n0.5,0.5\n";

#[test]
fn every_way_of_saving_a_table_reads_the_same() {
    let expected = (
        vec!["sol".into(), "chuva".into()],
        vec![vec![0.9, 0.1], vec![0.5, 0.5]],
    );
    for text in [
        CLEAN,
        "\u{feff}sol,chuva\r\n0.9,0.1\r\n0.5,0.5",
        "sol,chuva\r0.9,0.1\r0.5,0.5\r\u{1a}",
        "sol;chuva\n0,9;0,1\n0,5;0,5\n",
        "sep=;\nsol;chuva\n0.9;0.1\n0.5;0.5\n",
        "sol\tchuva\n0,9\t0,1\n0,5\t0,5\n",
        "  sol   chuva\n  0,9   0,1 \n  0,5 \t 0,5\n",
        "sol chuva\n90 % 10 %\n50 % 50 %\n",
        "\"sol\", \"chuva\"\n\"0,9\", \"0,1\"\n\"0,5\", \"0,5\"\n",
        "sol , chuva\u{a0}\n9/10 , 1 / 10\n½,50%\n",
        "sol,chuva,,\n9e-1,1D-1,,\n,,,\n   \n.5,+0.5,,\n,,,\n",
        ";;\n;sol;chuva\n;0,9;0,1\n;0,5;0,5\n",
        "Homework 3\nsol,chuva\n0.9,0.1\n0.5,0.5\n",
        "Homework 3\nsol chuva\n0.9 0.1\n0.5 0.5\n",
        "Weather, week 3\n\nsol;chuva\n0,9;0,1\n0,5;0,5\n",
        "Author,Ana\nRows,2\n,\nsol,chuva\n0.9,0.1\n0.5,0.5\n",
        "sol,chuva\n(p),(p)\n0.9,0.1\n0.5,0.5\n",
        "# a \"comment\nsol,chuva\n# 1,2\n0.9,0.1\n0.5,0.5\n#\n",
        "```\n| sol | chuva |\n|:---|---:|\n| 0.9 | 0.1 |\n| 0.5 | 0.5 |\n```\n",
    ] {
        assert_eq!(read(text), expected, "{text:?}");
    }
}

#[test]
fn a_title_over_bare_numbers_is_not_a_header() {
    for text in [
        "Weather\n0,1\n1,0\n",
        "Homework 3 of 2024\n0 1\n1 0\n",
        "Weather;\n0;1\n1;0\n",
    ] {
        assert_eq!(
            read(text),
            (vec![], vec![vec![0.0, 1.0], vec![1.0, 0.0]]),
            "{text:?}"
        );
        let notes = open(text, &Options::default()).unwrap().notes();
        assert_eq!(notes, ["f: line 1 was taken for a title"]);
    }
}

#[test]
fn utf16_reads_with_or_without_a_byte_order_mark() {
    for text in [CLEAN.to_owned(), format!("\u{feff}{CLEAN}")] {
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            let bytes: Vec<u8> = text.encode_utf16().flat_map(order).collect();
            assert_eq!(read(bytes), read(CLEAN));
        }
    }
}

#[test]
fn accents_survive_a_windows_code_page_and_the_guess_is_noted() {
    for (encoding, names) in [
        (WINDOWS_1252, ["São Paulo", "variância"]),
        (WINDOWS_1252, ["año", "Valparaíso"]),
        (WINDOWS_1252, ["Växjö", "Umeå"]),
        (WINDOWS_1252, ["café", "thé"]),
        (WINDOWS_1250, ["słońce", "śnieg"]),
        (WINDOWS_1250, ["Łódź", "Gdańsk"]),
    ] {
        let text = format!("{}\n0,9;0,1\n0,5;0,5\n", names.join(";"));
        let bytes = encoding.encode(&text).0;
        assert_eq!(read(&bytes).0, names);
        assert!(open(&bytes, &Options::default()).unwrap().notes()[0].contains("--encoding"));

        let given = Options {
            encoding: Some(encoding),
            ..Options::default()
        };
        assert_eq!(read_with(&bytes, &given).unwrap().0, names);
        assert!(open(&bytes, &given).unwrap().notes().is_empty());
    }
}

#[test]
fn names_keep_their_commas_quotes_and_spaces() {
    let names =
        &cells("\"a,b\",Sigma[1,2],\"say \"\"hi\"\"\",\"two\nlines\",5\" disk\n1,2,3,4,5\n")[0];
    assert_eq!(
        names,
        &["a,b", "Sigma[1,2]", "say \"hi\"", "two lines", "5\" disk"]
    );
    assert_eq!(
        cells("State 1\t1\t0\nState 2\t0\t1\n")[1],
        ["State 2", "0", "1"]
    );
    assert_eq!(cells("#,x\n1,0.5\n")[0], ["#", "x"]);
}

#[test]
fn a_header_may_leave_the_row_names_unheaded() {
    let rows = cells("     [,1] [,2]\n[1,]  0.9  0.1\n[2,]  0.5  0.5\n");
    assert_eq!(rows[..2], [&["[,1]", "[,2]"][..], &["[1,]", "0.9", "0.1"]]);
}

#[test]
fn special_values_are_read() {
    let row = &read("1.5e-322,inf,+inf,-Inf,−2,TRUE,NaN,NA,,#DIV/0!,1\n").1[0];
    let infinity = f64::INFINITY;
    assert_eq!(
        row[..6],
        [1.5e-322, infinity, infinity, -infinity, -2.0, 1.0]
    );
    assert!(row[6..10].iter().all(|x| x.is_nan()));
    assert!(
        read("x\n1\n#N/A\n\"\"\n2\n").1[1..3]
            .iter()
            .all(|row| row[0].is_nan())
    );
}

#[test]
fn one_column_with_decimal_commas_is_told_from_two_columns() {
    let numbers = "1,5\n2,25\n3,5\n4,5\n";
    assert_eq!(read(format!("x\n{numbers}")).1[1], [2.25]);
    assert_eq!(read(format!("x,y\n{numbers}")).1[1], [2.0, 25.0]);
    assert_eq!(read(format!("{numbers}-0,05\n")).1[1], [2.25]);
    assert!(refusal(numbers).starts_with("f, line 1: `1,5` could be two columns or one number"));

    let one = Options {
        decimal: Some(Mark::Comma),
        ..Options::default()
    };
    let two = Options {
        delimiter: Some(Delimiter::Comma),
        ..Options::default()
    };
    assert_eq!(read_with(numbers, &one).unwrap().1[1], [2.25]);
    assert_eq!(read_with(numbers, &two).unwrap().1[1], [2.0, 25.0]);
}

#[test]
fn a_possible_thousands_separator_is_never_guessed_at() {
    for text in ["7\t1,234\n", "0.5\t1,234\n", "0,5;1.234\n"] {
        assert!(refusal(text).contains("line 1, column 2: `1"), "{text}");
        assert!(refusal(text).contains("--decimal"), "{text}");
    }
    let given = |mark| Options {
        decimal: Some(mark),
        ..Options::default()
    };
    assert_eq!(
        read_with("7\t1,234\n", &given(Mark::Point)).unwrap().1,
        [[7.0, 1234.0]]
    );
    assert_eq!(
        read_with("7\t1,234\n", &given(Mark::Comma)).unwrap().1,
        [[7.0, 1.234]]
    );
    assert_eq!(read("0,5\t1,234\n").1, [[0.5, 1.234]]);
}

#[test]
fn thousands_separators_are_read_where_they_can_mean_nothing_else() {
    for text in [
        "7,\"1,234.5\"",
        "7;1.234,5",
        "7;1 234,5",
        "7\t1\u{a0}234,5",
        "７,１２３４．５",
    ] {
        assert_eq!(read(text).1, [[7.0, 1234.5]], "{text}");
    }
    assert_eq!(read("1 234,5\n2 345,5\n").1, [[1.0, 234.5], [2.0, 345.5]]);
    assert_eq!(read("Run\n\"\"\nx\n1.5\n").0, ["x"]);
}

#[test]
fn a_fault_is_named_with_its_place() {
    for (text, message) in [
        (
            "a,b\r\n\r\n1,2\r\n3,x\r\n5,6",
            "f, line 4, column 2: `x` is not a number",
        ),
        (
            "0.5,O.5\n0.5,0.5\n0.5,0.5",
            "f, line 1, column 2: `O.5` is not a number",
        ),
        (
            ";1;2\n;3;4/0\n",
            "f, line 2, column 3: `4/0` divides by zero",
        ),
        (
            "1\n1,0,0\n0,1,0\n",
            "f, line 1, column 2: this row has 1 cell, but the table has 3",
        ),
        (
            "a,b\n1,2\n3,\"4\n",
            "f, line 3, column 2: a quote opens and is never closed",
        ),
        (
            "a,b\n0,9,0,1\n0,5,0,5\n",
            "f, line 1: there are 2 cells here, but 4 on line 2",
        ),
        (
            "a,b\nkg,m\n1,2\n",
            "f, line 2: this line and line 1 both look like the names",
        ),
        (
            "a,b\n",
            "f, line 1: this line has no numbers, and no rows follow it",
        ),
        (
            "x\nabout 2.5\n3\n4\n",
            "f, line 2, column 1: `about 2.5` is not a number",
        ),
        ("", "f: there is no table here"),
        ("PK\x03\x04", "cannot read f: it is a workbook"),
        ("1,2\n3,4\0", "f, line 2: there is a zero byte"),
    ] {
        assert!(
            refusal(text).starts_with(message),
            "{text:?} gave: {}",
            refusal(text)
        );
    }
}

#[test]
fn endless_lines_and_countless_columns_are_refused() {
    let endless = Reader::new("f", io::repeat(b'1'), &Options::default());
    assert!(
        endless
            .err()
            .unwrap()
            .to_string()
            .contains("limit of 64 MiB")
    );
    let given = Options {
        delimiter: Some(Delimiter::Comma),
        ..Options::default()
    };
    let error = read_with("1,".repeat(1_000_001), &given).unwrap_err();
    assert!(error.to_string().contains("limit of 1,000,000"));
}

#[test]
fn looking_ahead_counts_rows_and_not_comments_or_blank_lines() {
    let text = "# 1\nx\n1,2\r\n\r\n3,4\r5,6";
    assert!(lines::more_than(text.as_bytes(), 2).unwrap());
    assert!(!lines::more_than(text.as_bytes(), 3).unwrap());
}
