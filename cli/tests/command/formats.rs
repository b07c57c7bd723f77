//! Files as people save them, and results as other systems read them.

use std::fs;

use crate::{failure, run, text};

#[test]
fn a_file_may_be_in_any_encoding_with_any_line_ends() {
    let (folder, content) = (
        tempfile::tempdir().unwrap(),
        "\u{feff}α, y\r\n7\r\n\r\nα² − y, # a parabola\r\n2 α y = 1,\r\n",
    );
    let wide =
        |bytes: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(bytes).collect();
    let unmarked = format!("\n{}", &content[3..]);
    for bytes in [
        content.into(),
        wide(u16::to_le_bytes, content),
        wide(u16::to_be_bytes, content),
        wide(u16::to_le_bytes, &unmarked),
    ] {
        let path = folder.path().join("system");
        fs::write::<_, Vec<u8>>(&path, bytes).unwrap();
        assert_eq!(text(&["expand", path.to_str().unwrap()]), "α^2 + 6*y,\n2*α*y + 6\n");
    }
}

#[test]
fn an_unreadable_file_is_named() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("latin-1");
    assert!(failure(2, &["expand", path.to_str().unwrap()]).contains("cannot read"));
    fs::write(&path, b"x,\n\xe9").unwrap();
    assert!(failure(2, &["expand", path.to_str().unwrap()]).contains("line 2 is not UTF-8"));
}

#[test]
fn an_empty_input_is_the_zero_ideal_with_a_warning() {
    let output = run(&["gb", "--format", "singular"]);
    assert!(output.stdout.starts_with(b"ideal z_basis = ideal(number(0));"));
    assert!(output.stderr.starts_with(b"warning: <stdin> is empty"));
}

#[test]
fn our_own_output_is_input() {
    let arguments = ["gb", "-e", "x^2 = y/3, x*y = 1"];
    let basis = text(&arguments);
    for form in [&[][..], &["--json"], &["--format", "msolve"]] {
        let output = text(&[&arguments[..], form].concat());
        assert_eq!(text(&["expand", "--vars", "x,y", "-e", &output]), basis, "{form:?}");
    }
}

#[test]
fn each_format_has_its_spelling() {
    for (format, expected) in [
        ("singular", "ideal z_polys = ideal(number(1)/2*x(1)^2 - y_2, number(3));"),
        ("sage", "polys = [1/2*x_1^2 - y_2, 3]"),
        ("sympy", "polys = [Rational(1, 2)*x_1**2 - y_2, Rational(3)]"),
        ("maple", "z_polys := [1/2*x[1]^2 - y_2, 3]:"),
        ("Mathematica", "polys = {1/2*x[1]^2 - y$2, 3};"),
        ("msolve", "x_1,y_2\n0\n1/2*x_1^2-y_2,\n3"),
        ("latex", r"\[ \text{polys} = \left[\frac{1}{2} x_{1}^{2} - y_{2}, 3\right] \]"),
    ] {
        assert_eq!(
            text(&["expand", "-e", "x[1]^2/2 - y_2, 3", "--format", format]).trim_end(),
            expected
        );
    }
}

#[test]
fn a_name_that_a_system_cannot_take_is_refused() {
    for (format, input, cause) in [
        ("sympy", "lambda", "lambda"),
        ("mathematica", "E + 1", "name E"),
        ("sage", "x[1] + x_1", "both"),
    ] {
        assert!(
            failure(2, &["expand", "-e", input, "--format", format]).contains(cause),
            "{format}"
        );
    }
    assert!(
        failure(2, &["expand", "-e", "t*x", "--field", "Q(t)", "--format", "msolve"])
            .contains("over Q or GF(p)")
    );
}
