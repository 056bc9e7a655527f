//! No module imports from a layer above it. The layers are read from the table in docs/architecture.md.

use std::fs;
use std::path::{Path, PathBuf};

fn files_in(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files_in(&entry.unwrap().path())).collect(),
        Err(_) => {
            Vec::from_iter(path.extension().is_some_and(|kind| kind == "rs").then(|| path.into()))
        }
    }
}

/// The first name of each path that starts at `crate::`, with or without braces.
fn imports(source: &str) -> Vec<String> {
    let code: Vec<_> = source.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
    let mut names = Vec::new();
    for path in code.join(" ").split("crate::").skip(1) {
        let (mut depth, mut starts) = (0, vec![usize::from(path.starts_with('{'))]);
        for (i, letter) in path.char_indices().take_while(|_| path.starts_with('{')) {
            depth += i32::from(letter == '{') - i32::from(letter == '}');
            match (depth, letter) {
                (0, _) => break,
                (1, ',') => starts.push(i + 1),
                _ => {}
            }
        }
        let name_at = |start: usize| {
            path[start..]
                .trim_start()
                .chars()
                .take_while(|&c| c.is_alphanumeric() || c == '_')
                .collect()
        };
        names.extend(starts.into_iter().map(name_at).filter(|name: &String| !name.is_empty()));
    }
    names
}

#[test]
fn paths_are_read() {
    assert_eq!(
        imports("use crate::{a::{b, c}, D,};\n// crate::e\nf(crate::g::h, i)"),
        ["a", "D", "g"]
    );
}

#[test]
fn no_module_imports_from_above() {
    let page = fs::read_to_string("docs/architecture.md").unwrap();
    let rows = page.lines().skip_while(|line| !line.starts_with("| Layer")).skip(2);
    let layers: Vec<Vec<_>> = rows
        .map_while(|row| row.split('|').nth(1))
        .map(|cell| {
            cell.split('`')
                .skip(1)
                .step_by(2)
                .map(|name| name.split(['/', '.']).next().unwrap())
                .collect()
        })
        .collect();
    let depth = |module: &str| layers.iter().position(|layer| layer.contains(&module));
    for file in files_in(Path::new("src"))
        .iter()
        .filter(|file| !file.iter().any(|part| part == "tests" || part == "tests.rs"))
    {
        let module = file.iter().nth(1).unwrap().to_str().unwrap().trim_end_matches(".rs");
        let own = depth(module).unwrap_or_else(|| panic!("{module} is in no layer"));
        for name in imports(&fs::read_to_string(file).unwrap()) {
            let other = match name.as_str() {
                "Error" | "Fault" => "error",
                "Method" | "Options" => "options",
                name if depth(name).is_some() => name,
                _ => "lib",
            };
            assert!(
                other == module || depth(other).unwrap() > own,
                "{} imports {name}",
                file.display()
            );
        }
    }
}
