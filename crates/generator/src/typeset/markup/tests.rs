//! What a student reads, for what an author types.

use super::*;
use crate::typeset;

fn filled(text: &str) -> String {
    let mut variant = Variant::default();
    let values = [("n", "3"), ("x", "-3"), ("r", "5 mm"), ("big", "2e11"), ("part", "2/3"), ("k", "4 N/m")];
    variant.values = values.into_iter().map(|(name, value)| (name.to_owned(), value.parse().unwrap())).collect();
    Placeholders::of(&variant).fill(text).unwrap()
}

/// Checks the HTML of each text, which Typst makes from the same content as the printed page.
#[track_caller]
fn check(table: &[(&str, &str)], plain: fn(&str) -> String) {
    let shown = |text: &str| match typeset::html([filled(text).as_str()].into_iter()) {
        Ok(html) => plain(&html[0]),
        Err(fault) => fault.problem,
    };
    let found = table.iter().map(|(text, expected)| (text, shown(text), expected));
    let wrong: Vec<_> = found.filter(|(_, shown, expected)| shown != *expected).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

fn with_tags(html: &str) -> String {
    html.replace("&lt;", "<").replace("&gt;", ">").replace('\u{a0}', "⍽")
}

/// Maths on one line, with `^` before an exponent, and no spaces.
fn as_a_line(html: &str) -> String {
    let marked = html.replace("<msup>", "{").replace("</msup>", "}^").replace("<mfrac>", "[").replace("</mfrac>", "]");
    let text: String = marked.split('<').map(|piece| piece.rsplit('>').next().unwrap()).collect();
    text.split_whitespace().collect()
}

#[test]
fn signs_that_are_meant_as_themselves_are_printed() {
    let texts = [
        "Shaft AB // CD, and EF//GH.",
        "// to the axis",
        "a/*b and c*/d, or /* this",
        "Stay under the <limit> if x <5 or <y",
        "It is ~5 mm (~0.2 in), or ~ that, and x=~2",
        "From 10~20, 100~200, 30°~40° or 5 mm~8 mm",
        "Pulleys @300 rpm; ask a@b.org",
        "2 * 3 * 4, (a+b)*(c+d)*e and x**2",
        "Take r* and s*, or 5 * 3",
        "x_(max) and y_(min); fill in ____ or _",
        "- 5 N",
        "+ T cos θ",
        "= 5 kg",
        "/ s",
        "2. The crank",
        "Is it + or -? Take --5, a --> b and c <-- d",
        "C:\\data\\2024 and \\omega",
        "Gear #2, the # of teeth, #3rd and C#",
        "It costs $5 and $6",
        "Watt`s and Porter`s",
        "See https://example.org/~a_b_/c",
    ];
    check(&texts.map(|text| (text, text)), with_tags);
}

#[test]
fn so_is_one_that_a_long_line_happens_to_break_before() {
    check(
        &[
            ("The torque is 500\n- 90 sin θ in all", "The torque is 500 - 90 sin θ in all"),
            ("T = 500\n+ 90 sin θ\n+ 30 cos θ", "T = 500 + 90 sin θ + 30 cos θ"),
            ("The ratio is\n2. Find the speed.", "The ratio is 2. Find the speed."),
            ("So v\n= ωr\n= 5 m/s", "So v = ωr = 5 m/s"),
            ("{{ n }}~{{ r }} and {{ n }}*{{ n }}*2", "3~5⍽mm and 3*3*2"),
            ("*AB // CD* and `{{ r }}`", "<strong>AB // CD</strong> and <code>5⍽mm</code>"),
        ],
        with_tags,
    );
}

#[test]
fn markup_keeps_working() {
    check(
        &[
            ("*bold*, (_italic_) and *{{ n }}*", "<strong>bold</strong>, (<em>italic</em>) and <strong>3</strong>"),
            ("**bold** and *Note: *this", "<strong>bold</strong> and <strong>Note:</strong> this"),
            ("5~% of {{ n }}~K in Fig.~3, or 10~000", "5⍽% of 3⍽K in Fig.⍽3, or 10⍽000"),
            ("10--20 --- so \\* \\$ \\\\ a\\ b", "10–20 — so * $ \\ a<br>b"),
            ("Given\n- 5 kg\n- 6 kg", "<p>Given</p><ul><li>5 kg</li><li>6 kg</li></ul>"),
            ("Note:\n- one thing", "<p>Note:</p><ul><li>one thing</li></ul>"),
            ("+ a\n+ b", "<ol><li>a</li><li>b</li></ol>"),
            ("/ Lift: how far\n/ Dwell: rest", "<dl><dt>Lift</dt><dd>how far</dd><dt>Dwell</dt><dd>rest</dd></dl>"),
            ("#let a = 2 // twice\n#(a * 3) #strong[b]", "6 <strong>b</strong>"),
            ("#show <key>: strong\n#[this] <key>", "<strong>this</strong>"),
        ],
        |html| with_tags(html).trim().to_owned(),
    );
}

#[test]
fn a_value_keeps_its_meaning_in_a_formula() {
    check(
        &[
            ("${{ x }}^2$", "{(−3)2}^"),
            ("${{ r }}^2$", "{(5mm)2}^"),
            ("$pi{{ big }}^2$", "𝜋{(2×10¹¹)2}^"),
            ("${{ part }}^2$", "{(2/3)2}^"),
            ("$1 - {{ x }} + {{ x }} times {{ x }}$", "1−(−3)+(−3)×(−3)"),
            ("$-{{ x }}$", "−(−3)"),
            ("$1 \\/ {{ big }}$", "1/(2×10¹¹)"),
            ("$2 {{ n }}$", "2(3)"),
            ("${{ n }} {{ n }}$", "(3)(3)"),
            ("${{ k }} x$", "(4N/m)𝑥"),
            ("$10^-3 + 10^-{{ n }}$", "{10−3}^+{10−3}^"),
            ("$\"of {{ r }}\"$", "of5mm"),
            ("$A B // C D$", "𝐴𝐵//𝐶𝐷"),
            ("{{ x }}² - {{ x }} + 1/{{ big }}", "(−3)²-(−3)+1/(2×10¹¹)"),
            // These need no brackets.
            ("${{ n }}^2 + e^{{ x }} + ({{ x }})^2$", "{32}^+{𝑒−3}^+{(−3)2}^"),
            ("$y = {{ x }}, {{ r }}/{{ big }}$", "𝑦=−3,[5mm2×10¹¹]"),
            ("Take {{ x }} or {{ r }}.", "Take−3or5mm."),
        ],
        as_a_line,
    );
}

#[test]
fn a_note_stays_off_the_paper_and_swallows_nothing_after_it() {
    for text in ["Find it. // it is 42", "// it is 42\nFind it.", "Find /* 42 */ it."] {
        let html = typeset::html([(filled(text) + " Take g.").as_str()].into_iter()).unwrap();
        assert_eq!(html[0].split_whitespace().collect::<Vec<_>>(), ["Find", "it.", "Take", "g."]);
        assert_eq!(as_meant(text.to_owned()).1.len(), 1, "{text}");
    }
}

#[test]
fn any_run_of_signs_is_settled_in_a_few_steps() {
    use rand::seq::IndexedRandom;
    let pieces: Vec<&str> =
        "/|*|_|~|-|+|=|$|#|\\|`|<|>|@|\"|;|^|?|.|:|[|]|(|)| |\n|2|é|ω|a|#\"−3 mm\";".split('|').collect();
    let mut rng = crate::support::random::stream(&["signs"]);
    for _ in 0..3000 {
        let text: String = (0..12).map(|_| *pieces.choose(&mut rng).unwrap()).collect();
        let (meant, doubts) = as_meant(text.clone());
        assert!(doubts.iter().all(|doubt| !doubt.fault.problem.contains("signs")), "{text:?}");
        assert_eq!(as_meant(meant.clone()).0, meant, "{text:?}");
    }
}
