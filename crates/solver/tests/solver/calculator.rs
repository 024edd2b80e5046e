//! A pocket calculator for printed lines of working. It shares no code with the solver.

/// The value of arithmetic as it is printed: `2π × 480 / 60`, `tan⁻¹(−0.07667 / 2.984) + 360°`.
pub fn calculate(printed: &str) -> f64 {
    let text = printed.replace(" rad)", ")").replace(' ', "");
    let mut keys = Keys(&text);
    let value = keys.sum();
    assert!(keys.0.is_empty(), "cannot key in `{}` of `{printed}`", keys.0);
    value
}

struct Keys<'a>(&'a str);

type Function = fn(f64) -> f64;

const FUNCTIONS: [(&str, Function); 13] = [
    ("sin⁻¹", f64::asin),
    ("cos⁻¹", f64::acos),
    ("tan⁻¹", f64::atan),
    ("sinh", f64::sinh),
    ("cosh", f64::cosh),
    ("sin", f64::sin),
    ("cos", f64::cos),
    ("tan", f64::tan),
    ("exp", f64::exp),
    ("ln", f64::ln),
    ("√", f64::sqrt),
    ("∛", f64::cbrt),
    ("round", f64::round),
];

impl Keys<'_> {
    fn press(&mut self, key: &str) -> bool {
        self.0.strip_prefix(key).map(|rest| self.0 = rest).is_some()
    }

    fn sum(&mut self) -> f64 {
        let mut value = self.product();
        while let Some(sign) = [("+", 1.0), ("−", -1.0)].into_iter().find(|(key, _)| self.press(key)) {
            value += sign.1 * self.product();
        }
        value
    }

    fn product(&mut self) -> f64 {
        let mut value = if self.press("−") { -self.power() } else { self.power() };
        loop {
            if self.press("×") || self.0.starts_with('π') {
                value *= self.power();
            } else if self.press("/") {
                value /= self.power();
            } else {
                return value;
            }
        }
    }

    fn power(&mut self) -> f64 {
        let base = self.value();
        base.powf(if self.press("^") { self.value() } else { self.raised() })
    }

    fn raised(&mut self) -> f64 {
        let sign = if self.press("⁻") { -1.0 } else { 1.0 };
        let mut power = None;
        while let Some(digit) = "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|key| self.press(&key.to_string())) {
            power = Some(power.unwrap_or(0.0) * 10.0 + digit as f64);
        }
        sign * power.unwrap_or(1.0)
    }

    fn value(&mut self) -> f64 {
        let brackets: [(&str, &str, Function); 4] =
            [("(", ")", |x| x), ("|", "|", f64::abs), ("⌊", "⌋", f64::floor), ("⌈", "⌉", f64::ceil)];
        if let Some((_, close, function)) = brackets.into_iter().find(|(open, ..)| self.press(open)) {
            let inner = self.sum();
            assert!(self.press(close), "no {close} at `{}`", self.0);
            function(inner)
        } else if let Some((_, function)) = FUNCTIONS.into_iter().find(|(key, _)| self.press(key)) {
            let power = self.raised();
            function(self.value()).powf(power)
        } else if let Some((_, sign)) = [("min(", -1.0), ("max(", 1.0)].into_iter().find(|(key, _)| self.press(key)) {
            let mut best = sign * self.sum();
            while self.press(",") {
                best = best.max(sign * self.sum());
            }
            assert!(self.press(")"));
            sign * best
        } else if self.press("π") {
            std::f64::consts::PI
        } else {
            let (digits, rest) =
                self.0.split_at(self.0.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(self.0.len()));
            let number: f64 = digits.parse().unwrap_or_else(|_| panic!("no number at `{}`", self.0));
            self.0 = rest;
            if self.press("°") { number.to_radians() } else { number }
        }
    }
}
