//! What the binary carries for those who have nothing else.

use crate::util::Scratch;

#[test]
fn every_command_in_the_help_has_a_man_page_and_is_completed() {
    let scratch = Scratch::new();
    let help = scratch.ok("--help").stdout;
    let listed = help.split_once("Commands:\n").unwrap().1.lines().take_while(|line| !line.starts_with("  help"));
    let commands: Vec<_> =
        listed.filter_map(|line| line[2..].split(' ').next()).filter(|name| !name.is_empty()).collect();
    assert!(commands.contains(&"reset-password"));

    scratch.ok("man --out man1");
    let mut pages: Vec<_> = commands.iter().map(|name| format!("flyball-{name}.1")).collect();
    pages.extend(["flyball.1", "flyball-bank-list.1"].map(str::to_owned));
    pages.sort();
    assert_eq!(scratch.files("man1"), pages);
    for shell in ["bash", "zsh", "fish", "powershell"] {
        let script = scratch.ok(&format!("completions {shell}")).stdout;
        assert!(commands.iter().all(|name| script.contains(name)) && !script.contains("worker"), "{shell}");
    }
}

#[test]
fn every_built_in_font_has_its_licence() {
    let licences = Scratch::new().ok("licences").stdout;
    for font in ["Noto Serif Devanagari", "Noto Naskh Arabic", "Libertinus", "NewComputerModern", "DejaVu", "Foxit"] {
        assert!(licences.contains(font), "{font}");
    }
}
