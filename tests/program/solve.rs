use serde_json::Value;

use crate::util::{Scratch, arguments_of};

#[test]
fn json_gives_outputs_in_their_units_and_leaves_out_absent_ones() {
    let given = [
        "masses=[10 kg, 20 kg, 15 kg]",
        "radii=[0.2 m, 0.25 m, 0.15 m]",
        "angles=[0 deg, 60 deg, 150 deg]",
        "counter_radius=0.3 m",
    ];
    let run = Scratch::new().run_with(&[&["solve", "balancing.single-plane", "--json"], &given[..]].concat());
    let reply: Value = serde_json::from_str(&run.stdout).unwrap();
    let angle = &reply["outputs"]["counter_angle"];
    assert!((angle["value"].as_f64().unwrap() - 244.934).abs() < 1e-3);
    assert_eq!((&angle["unit"], &reply["outputs"]["unbalance"]["unit"]), (&"deg".into(), &"kg*m".into()));
    assert!(reply["outputs"].get("unbalanced_force").is_none());
    assert_eq!(reply["steps"][0]["numbers"], "10 × 0.2");
}

#[test]
fn the_example_that_a_model_shows_can_be_pasted() {
    let scratch = Scratch::new();
    let described = scratch.ok("solve gyroscopes.aeroplane").stdout;
    assert!(described.contains("speed of spin (usually 200 to 20000 rpm)\n"), "{described}");
    let example = described.lines().last().unwrap().trim().strip_prefix("flyball ").unwrap();
    let run = scratch.run_with(&arguments_of(example));
    assert!(run.stdout.contains("ω = 2π·N / 60") && run.stdout.contains("gyroscopic_couple"), "{}", run.stderr);
}

#[test]
fn refused_input_and_wrong_usage_have_their_own_statuses() {
    let scratch = Scratch::new();
    scratch.refused("solve governors.portr", &["did you mean `governors.porter`?"]);
    scratch.refused(
        "solve vibration.forced mass=10kg stiffness=4kN/m force_amplitude=5N forcing_angular_frequency=20rad/s",
        &["no steady state"],
    );
    scratch.misused("solve vibration.forced mass=10 kg", &["'kg'", "put quotation marks round one with a space"]);
    scratch.misused("generate exam.yaml --out issued", &["not provided:\n  <--roster <FILE>|--papers <N>>"]);
}
