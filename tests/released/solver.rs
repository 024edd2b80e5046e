//! `flyball-solver`, as it was released.

use std::collections::BTreeMap;
use std::error::Error;
use std::fmt::{Debug, Display};
use std::str::FromStr;

use flyball_solver::{
    Changes, Column, Explanation, Fault, Faults, Formula, Given, Input, Kind, Line, Model, Notation, Output, OwnStep,
    Problem, Quantity, Recipe, Refusal, Scope, Sign, Slip, Solution, Step, Table, Unit, Value, Values, model, models,
    nearest, number,
};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::AutoTraits;

fn items_of_root() {
    let _: fn(&str) -> Result<&'static Model, Fault> = model;
    fn call_models() -> impl Iterator<Item = &'static Model> {
        models()
    }
    fn call_nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
        nearest(name, candidates)
    }
}

fn struct_changes() {
    implements!(Changes: AutoTraits + Clone + Debug + Default);
    let _: fn(Changes, &str, &str) -> Changes = Changes::choose;
    let _: fn(Changes, usize) -> Changes = Changes::round_to;
    let _: fn(Changes, &str, f64) -> Changes = Changes::scale;
    let _: fn(Changes, &str, f64) -> Changes = Changes::set;
    const fn call_new() -> Changes {
        Changes::new()
    }
}

fn struct_column(it: Column) {
    let _: String = it.symbol;
    let _: Option<(String, String)> = it.worked;
    let _: String = it.unit;
    let _: Vec<String> = it.cells;
    implements!(Column: AutoTraits + Clone + Debug + Eq + PartialEq);
}

fn struct_explanation<'a>(_: Explanation<'a>) {
    implements!(Explanation<'static>: AutoTraits + Clone + Debug + Display);
    let _: fn(&Explanation<'a>) -> Vec<Given> = Explanation::given;
    let _: fn(Explanation<'a>, &[&str]) -> Explanation<'a> = Explanation::leading_to;
    let _: for<'s> fn(&'s Explanation<'a>) -> &'s [Line] = Explanation::lines;
    let _: for<'s> fn(&'s Explanation<'a>) -> &'s Solution<'a> = Explanation::solution;
    let _: for<'s> fn(&'s Explanation<'a>, &str) -> Option<&'s Step> = Explanation::step;
    fn call_steps<'s, 'a>(it: &'s Explanation<'a>) -> impl Iterator<Item = &'s Step> {
        Explanation::steps(it)
    }
}

fn struct_fault(it: Fault) {
    let _: Option<String> = it.input;
    let _: String = it.problem;
    let _: String = it.hint;
    implements!(Fault: AutoTraits + Clone + Debug + Display + Eq + Error + PartialEq);
    fn call_new(problem: impl Into<String>, hint: impl Into<String>) -> Fault {
        Fault::new(problem, hint)
    }
    fn call_unknown<'a>(what: &str, name: &str, known: impl IntoIterator<Item = &'a str>) -> Fault {
        Fault::unknown(what, name, known)
    }
}

fn struct_faults(it: Faults) {
    let _: Vec<Fault> = it.0;
    let _ = Faults(it.0);
    implements!(Faults: AutoTraits + Clone + Debug + Display + Eq + Error + PartialEq);
}

fn struct_formula() {
    implements!(Formula: AutoTraits + Clone + Debug + DeserializeOwned + Display + FromStr<Err = Fault> + PartialEq);
    implements!(Formula: Serialize + TryFrom<String, Error = Fault>);
    implements!(String: From<Formula>);
    let _: fn(&Formula, &Scope) -> Result<(), Fault> = Formula::check_condition;
    let _: fn(&Formula, &Scope, &Unit) -> Result<(), Fault> = Formula::check_number;
    let _: fn(&Formula, &Values, Option<&Solution<'_>>) -> Option<bool> = Formula::holds;
    let _: fn(&Formula) -> Vec<&str> = Formula::names;
    let _: fn(&Formula, &Values) -> Option<f64> = Formula::value;
}

fn struct_given(it: Given) {
    let _: String = it.name;
    let _: Value = it.value;
    implements!(Given: AutoTraits + Clone + Debug);
    let _: fn(&Given) -> String = Given::label;
    let _: fn(&Given, Notation) -> String = Given::statement;
}

fn struct_input(it: Input) {
    let _: &'static str = it.name;
    let _: &'static str = it.symbol;
    let _: &'static str = it.unit;
    let _: &'static str = it.about;
    let _: &'static [&'static str] = it.choices;
    let _: Option<&'static str> = it.default;
    let _: bool = it.optional;
    let _: bool = it.list;
    let _: bool = it.direction;
    let _: bool = it.whole;
    let _: Sign = it.sign;
    implements!(Input: AutoTraits + Debug);
    let _: fn(&Input, &Value) -> Result<(), Fault> = Input::check;
    let _: fn(&Input) -> Option<Value> = Input::default_value;
    let _: fn(&Input) -> bool = Input::is_needed;
    let _: fn(&Input) -> String = Input::pattern;
    let _: fn(&Input) -> String = Input::takes;
    let _: fn(&Input) -> Unit = Input::unit;
}

fn enum_kind(it: Kind) {
    match it {
        Kind::Number(value) => {
            let _: Unit = value;
        }
        Kind::Direction(value) => {
            let _: Unit = value;
        }
        Kind::List(first, second) => {
            let _: Unit = first;
            let _: Option<usize> = second;
        }
        Kind::Word(value) => {
            let _: Vec<String> = value;
        }
        _ => {}
    }
    implements!(Kind: AutoTraits + Clone + Debug + PartialEq);
    let _: fn(&Value) -> Kind = Kind::of;
    let _: fn(&Kind) -> Option<&Unit> = Kind::unit;
}

fn enum_line(it: Line) {
    match it {
        Line::Heading(value) => {
            let _: String = value;
        }
        Line::Note(value) => {
            let _: String = value;
        }
        Line::Step(value) => {
            let _: Step = value;
        }
        Line::Table(value) => {
            let _: Table = value;
        }
        _ => {}
    }
    implements!(Line: AutoTraits + Clone + Debug);
    let _: fn(&Line) -> &[Step] = Line::steps;
}

fn struct_model(it: Model) {
    let _: &'static str = it.name;
    let _: &'static str = it.title;
    let _: &'static str = it.about;
    let _: &'static [Input] = it.inputs;
    let _: &'static [Output] = it.outputs;
    implements!(Model: AutoTraits + Debug);
    let _: fn(&Model) -> String = Model::example_command;
    let _: fn(&Model, &str) -> Option<&'static Input> = Model::input;
    let _: fn(&Model, &str) -> Option<&'static Output> = Model::output;
    let _: fn(&'static Model, &Values) -> Result<Problem<'static>, Faults> = Model::pose;
    let _: fn(&Model) -> &'static str = Model::topic;
    fn call_examples(it: &Model) -> impl Iterator<Item = Vec<(&'static str, &'static str)>> {
        Model::examples(it)
    }
    fn call_read<'a>(
        it: &'static Model,
        written: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Result<Problem<'static>, Faults> {
        Model::read(it, written)
    }
}

fn enum_notation(it: Notation) {
    match it {
        Notation::Text => {}
        Notation::Typst => {}
        _ => {}
    }
    implements!(Notation: AutoTraits + Clone + Copy + Debug + Eq + PartialEq);
}

fn struct_output(it: Output) {
    let _: &'static str = it.name;
    let _: &'static str = it.unit;
    let _: &'static str = it.about;
    let _: &'static [&'static str] = it.choices;
    let _: bool = it.optional;
    let _: bool = it.list;
    let _: bool = it.direction;
    let _: bool = it.signed;
    implements!(Output: AutoTraits + Debug);
    let _: fn(&Output) -> String = Output::gives;
}

fn struct_own_step(it: OwnStep) {
    let _: String = it.name;
    let _: Formula = it.formula;
    let _: Unit = it.unit;
    let _: String = it.about;
    let _: Option<String> = it.symbol;
    let _: bool = it.direction;
    implements!(OwnStep: AutoTraits + Clone + Debug + DeserializeOwned + PartialEq + Serialize);
    let _: fn(&str, Formula, Unit) -> OwnStep = OwnStep::new;
}

fn struct_problem<'a>(_: Problem<'a>) {
    implements!(Problem<'static>: AutoTraits + Clone + Debug);
    let _: fn(&Problem<'a>) -> Result<Explanation<'a>, Refusal> = Problem::explain;
    let _: fn(&Problem<'a>) -> Option<&'static Model> = Problem::model;
    let _: fn(&Problem<'a>) -> Vec<Slip> = Problem::own_slips;
    let _: fn(&Problem<'a>, &Solution<'_>) -> Vec<Slip> = Problem::slips;
    let _: fn(&Problem<'a>) -> Result<Solution<'a>, Refusal> = Problem::solve;
    let _: fn(&Problem<'a>, &Changes) -> Solution<'a> = Problem::solve_as_far_as_possible;
    let _: fn(&Problem<'a>, &Slip, &Changes) -> Solution<'a> = Problem::solve_slipped;
    let _: fn(&Problem<'a>, &Changes) -> Result<Solution<'a>, Refusal> = Problem::solve_with;
    let _: for<'s> fn(&'s Problem<'a>) -> &'s Values = Problem::values;
    fn call_solve_each<'a, 's>(it: &'s Problem<'a>, slips: &'s [Slip]) -> impl Iterator<Item = Solution<'a>> + 's {
        Problem::solve_each(it, slips)
    }
}

fn struct_quantity() {
    implements!(Quantity: AutoTraits + Clone + Debug + DeserializeOwned + Display + FromStr<Err = Fault> + PartialEq);
    implements!(Quantity: Serialize + TryFrom<String, Error = Fault>);
    implements!(String: From<Quantity>);
    let _: fn(f64, Unit) -> Quantity = Quantity::new;
    let _: fn(&Quantity) -> f64 = Quantity::number;
    let _: fn(&Quantity, &Unit) -> Option<f64> = Quantity::number_in;
    let _: fn(&str, &Unit) -> Result<Quantity, Fault> = Quantity::parse_like;
    let _: fn(&Quantity) -> String = Quantity::pretty;
    let _: fn(&Quantity, usize) -> String = Quantity::rounded;
    let _: fn(&Quantity) -> f64 = Quantity::si;
    let _: fn(&Quantity) -> &Unit = Quantity::unit;
}

fn struct_recipe(it: Recipe) {
    let _: Option<String> = it.model;
    let _: Vec<OwnStep> = it.steps;
    let _: BTreeMap<String, String> = it.symbols;
    implements!(Recipe: AutoTraits + Clone + Debug + Default + DeserializeOwned + PartialEq + Serialize);
    let _: fn(&Recipe) -> Option<&'static Model> = Recipe::known_model;
    let _: for<'s> fn(&'s Recipe, &Values) -> Result<Problem<'s>, Faults> = Recipe::pose;
}

fn struct_refusal(it: Refusal) {
    let _: Vec<String> = it.inputs;
    let _: String = it.reason;
    implements!(Refusal: AutoTraits + Clone + Debug + Display + Eq + Error + PartialEq);
}

fn struct_scope() {
    implements!(Scope: AutoTraits + Clone + Debug + Default);
    let _: fn(&str) -> Result<(), Fault> = Scope::check_name;
    let _: fn(&Scope, &str, &str) -> Result<Kind, Fault> = Scope::find;
    let _: for<'s> fn(&'s Scope, &str) -> Option<&'s Kind> = Scope::get;
    let _: fn(&mut Scope, &str, Kind) = Scope::insert;
    let _: fn(&Values) -> Scope = Scope::of;
    let _: fn(&'static Model) -> Scope = Scope::steps_of;
    fn call_iter(it: &Scope) -> impl Iterator<Item = (&str, &Kind)> {
        Scope::iter(it)
    }
}

fn enum_sign(it: Sign) {
    match it {
        Sign::Positive => {}
        Sign::NotNegative => {}
        Sign::Any => {}
        _ => {}
    }
    implements!(Sign: AutoTraits + Clone + Copy + Debug + Eq + PartialEq);
}

fn struct_slip() {
    implements!(Slip: AutoTraits + Clone + Debug + PartialEq);
    let _: fn(&Slip) -> Slip = Slip::arbitrary;
    let _: fn(&Slip) -> &'static str = Slip::name;
    let _: fn(&Slip) -> String = Slip::reason;
    let _: fn(&Slip) -> &str = Slip::subject;
}

fn struct_solution<'a>(_: Solution<'a>) {
    implements!(Solution<'static>: AutoTraits + Clone + Debug + PartialEq);
    let _: fn(&Solution<'a>, &Model) -> Vec<(&'static Output, Value)> = Solution::outputs;
    let _: fn(&Solution<'a>, &str) -> Option<f64> = Solution::si;
    let _: fn(&Solution<'a>, &str) -> Option<Value> = Solution::value;
    let _: fn(&Solution<'a>, &str) -> Option<&'a str> = Solution::word;
}

fn struct_step() {
    implements!(Step: AutoTraits + Clone + Debug);
    let _: fn(&Step) -> &str = Step::about;
    let _: fn(&Step, Notation) -> Vec<String> = Step::chain;
    let _: fn(&Step) -> &'static [&'static str] = Step::choices;
    let _: fn(&Step, Notation) -> Option<String> = Step::formula;
    let _: fn(&Step) -> bool = Step::is_dimensionally_sound;
    let _: fn(&Step) -> bool = Step::is_direction;
    let _: fn(&Step) -> String = Step::name;
    let _: fn(&Step, Notation) -> Option<String> = Step::numbers;
    let _: fn(&Step, Notation) -> String = Step::result;
    let _: fn(&Step, Notation) -> String = Step::symbol;
    let _: fn(&Step) -> &Unit = Step::unit;
    let _: fn(&Step) -> Value = Step::value;
}

fn struct_table() {
    implements!(Table: AutoTraits + Clone + Debug);
    let _: fn(&Table, Notation) -> Vec<Column> = Table::columns;
    let _: fn(&Table) -> &[usize] = Table::rows;
    let _: fn(&Table) -> &[Step] = Table::steps;
}

fn struct_unit() {
    implements!(String: From<Unit>);
    implements!(Unit: AutoTraits + Clone + Debug + DeserializeOwned + Display + FromStr<Err = Fault> + PartialEq);
    implements!(Unit: Serialize + TryFrom<String, Error = Fault>);
    let _: fn(&Unit, &str) -> String = Unit::after;
    let _: fn(&Unit, f64, &Unit) -> Option<f64> = Unit::convert;
    let _: fn(&Unit) -> String = Unit::describe;
    let _: fn(&Unit, &Unit) -> bool = Unit::fits;
    let _: fn(&Unit) -> bool = Unit::is_angle;
    let _: fn(&Unit) -> bool = Unit::is_angular_speed;
    let _: fn(&Unit) -> bool = Unit::is_frequency;
    let _: fn(&Unit) -> &str = Unit::name;
    let _: fn() -> Unit = Unit::none;
    let _: fn(&Unit, f64) -> f64 = Unit::number_of;
    let _: fn(&str, &Unit) -> Result<Unit, Fault> = Unit::parse_like;
    let _: fn(&Unit) -> String = Unit::pretty;
    let _: fn(&str) -> Vec<Unit> = Unit::readings;
    let _: fn(&Unit, f64) -> f64 = Unit::to_si;
}

fn enum_value(it: Value) {
    match it {
        Value::Quantity(value) => {
            let _: Quantity = value;
        }
        Value::List(value) => {
            let _: Vec<Quantity> = value;
        }
        Value::Word(value) => {
            let _: String = value;
        }
    }
    implements!(Value: AutoTraits + Clone + Debug + DeserializeOwned + Display + FromStr<Err = Fault> + PartialEq);
    implements!(Value: Serialize);
    let _: fn(&str, Option<&Unit>) -> Result<Value, Fault> = Value::parse_like;
    let _: fn(&Value) -> String = Value::pretty;
    let _: fn(&Value) -> &[Quantity] = Value::quantities;
}

fn alias_values(it: Values) {
    let _: indexmap::IndexMap<String, Value> = it;
}

fn items_of_number() {
    let _: fn(f64, usize) -> String = number::plain;
    let _: fn(f64, usize) -> String = number::pretty;
    let _: fn(f64, usize) -> f64 = number::round;
}
