//! Markdown tables, printed as they grow and, with `--write`, put into a page of the docs.

use std::{env, fs};

/// Whether the command line names this section, or names none.
pub fn is_wanted(section: &str) -> bool {
    let mut named = env::args().skip(1).filter(|word| !word.starts_with("--")).peekable();
    named.peek().is_none() || named.any(|word| word == section)
}

pub fn is_writing() -> bool {
    env::args().any(|word| word == "--write")
}

pub struct Table {
    name: &'static str,
    text: String,
}

impl Table {
    pub fn new(name: &'static str, columns: &[&str]) -> Self {
        println!("\n{name}\n");
        let mut table = Self { name, text: String::new() };
        table.line(&format!("| {} |", columns.join(" | ")));
        table.line(&format!("| --- |{}", " ---: |".repeat(columns.len() - 1)));
        table
    }

    pub fn row(&mut self, label: &str, figures: &[f64]) {
        let cells: Vec<_> = figures.iter().map(|&figure| rounded(figure)).collect();
        self.line(&format!("| {label} | {} |", cells.join(" | ")));
    }

    pub fn line(&mut self, line: &str) {
        println!("{line}");
        self.text += &format!("{line}\n");
    }

    /// Replaces what stands between `<!-- name -->` and the next `<!-- end -->`, if the page shows this table.
    pub fn save(self, page: &str) {
        if is_writing() {
            let old = fs::read_to_string(page).expect("the page exists");
            let marker = format!("<!-- {} -->\n", self.name);
            let Some((before, rest)) = old.split_once(&marker) else { return };
            let after = &rest[rest.find("<!-- end -->").expect("the table has an end")..];
            fs::write(page, format!("{before}{marker}{}{after}", self.text))
                .expect("the page is writable");
        }
    }
}

fn rounded(figure: f64) -> String {
    match figure {
        ..9.995 => format!("{figure:.2}"),
        ..99.95 => format!("{figure:.1}"),
        ..1e6 => format!("{figure:.0}"),
        1e6.. => format!("{figure:.1e}"),
        _ => "n/a".into(),
    }
}
