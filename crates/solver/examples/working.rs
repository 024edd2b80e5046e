//! Prints worked solutions: `cargo run -p flyball-solver --example working -- MODEL [name=value…]`.
//!
//! With no values it works the examples of every model whose name starts with `MODEL`.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let name = arguments.first().map_or("", String::as_str);
    let given: Vec<(&str, &str)> = arguments.iter().filter_map(|argument| argument.split_once('=')).collect();
    if !given.is_empty() {
        println!("{}", flyball_solver::model(name)?.read(given)?.explain()?);
        return Ok(());
    }
    for model in flyball_solver::models().filter(|model| model.name.starts_with(name)) {
        for example in model.examples() {
            println!("# {}\n{}", model.name, model.read(example)?.explain()?);
        }
    }
    Ok(())
}
