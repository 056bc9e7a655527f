"""Sets each constant and rule in src/tuning to odd and extreme values. Each must give right answers or no build.

Usage: python3 scripts/mutation/tuning.py FOLDER [PATTERN], from the top of the project.

A constant needs a build for each value. One build holds all the rules, each behind a switch.
"""

import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from crate import Build, Crate

SOURCES = {f"tuning/{file.name}": file.read_text() for file in sorted(Path("src/tuning").glob("*.rs"))}
CONSTANT = re.compile(r"^ *(?:pub )?const (?P<name>[A-Z]\w*): (?P<type>.*?) =(?P<value>(?s:.*?));$", re.MULTILINE)
RULE = re.compile(
    r"^(?P<indent> *)(?:pub )?fn (?P<name>\w+)\([^()]*\) -> (?P<type>bool|u64|usize|Option<u64>|Counting) "
    r"(?P<body>\{$(?s:.*?)^(?P=indent)\})",
    re.MULTILINE,
)
# What each value becomes. For a `bool` and a `Counting`, these choose among the variants.
CHANGES = {"zero": "0", "one": "1", "odd": "(VALUE / 2).saturating_mul(3) | 1", "huge": "TYPE::MAX"}
SWITCH = """
pub trait Tuned { fn changed(self, change: usize) -> Self; }
impl Tuned for u64 { fn changed(self, change: usize) -> Self { [CHANGES][change] } }
impl Tuned for usize { fn changed(self, change: usize) -> Self { (self as u64).changed(change) as usize } }
impl Tuned for bool { fn changed(self, change: usize) -> Self { [false, true, !self, self][change] } }
impl Tuned for Option<u64> {
    fn changed(self, change: usize) -> Self { (change > 0).then(|| self.unwrap_or(9).changed(change)) }
}
impl Tuned for count::Counting {
    fn changed(self, change: usize) -> Self { [Self::Counters, Self::Blocks, Self::Words, self][change] }
}
static RULE: std::sync::LazyLock<usize> = std::sync::LazyLock::new(|| std::env::var("RULE").unwrap().parse().unwrap());
pub fn switch<T: Tuned>(rule: usize, value: T) -> T {
    if *RULE / 4 == rule { value.changed(*RULE % 4) } else { value }
}
""".replace("CHANGES", ", ".join(change.replace("VALUE", "self").replace("TYPE", "u64") for change in CHANGES.values()))
# A bad choice may be slow. These tests take under a second each with the shipped choices.
SECONDS = 30


def verdict(crate: Crate, build: Build, rule: int = 0) -> str:
    if build.errors:
        return "does not compile"
    failed = [
        test for test, program in build.tests.items() if crate.run(program, test, SECONDS, RULE=str(rule)) is None
    ]
    return f"FAILS {' '.join(failed)}" if failed or not build.tests else "is right"


def try_rules(crate: Crate, pattern: str) -> Iterator[tuple[str, str]]:
    names = [""]
    for path, source in SOURCES.items():
        for rule in reversed(list(RULE.finditer(source))):
            body = f"{{ super::switch({len(names)}, (|| -> {rule['type']} {rule['body']})()) }}"
            source = source[: rule.start("body")] + body + source[rule.end("body") :]
            names.append(f"{path} {rule['name']}")
        crate.write(path, source + SWITCH * path.endswith("mod.rs"))
    build = crate.build()
    if verdict(crate, build) != "is right":
        sys.exit(f"the tests fail with no change: {build.errors[:1]}")
    for number, name in enumerate(names):
        for i, change in enumerate(CHANGES):
            if name and re.search(pattern, name):
                yield f"{name} {change}", verdict(crate, build, 4 * number + i)
    for path, source in SOURCES.items():
        crate.write(path, source)


def changed(constant: re.Match[str], change: str) -> str:
    """In a table, every number changes."""
    kind = "usize" if "usize" in constant["type"] else "u64"
    expression = change.replace("TYPE", kind).replace("VALUE", f"{{ let old: {kind} = VALUE; old }}")
    if constant["type"] == kind:
        return " " + expression.replace("VALUE", constant["value"])
    return re.sub(r"\d[\d_]*", lambda number: expression.replace("VALUE", number[0]), constant["value"])


def try_constants(crate: Crate, pattern: str) -> Iterator[tuple[str, str]]:
    for path, source in SOURCES.items():
        for constant in CONSTANT.finditer(source):
            name = f"{path} {constant['name']}"
            for change, expression in CHANGES.items() if re.search(pattern, name) else ():
                start, end = constant.span("value")
                crate.write(path, source[:start] + changed(constant, expression) + source[end:])
                yield f"{name} {change}", verdict(crate, crate.build())
        crate.write(path, source)


if __name__ == "__main__":
    crate, pattern = Crate(Path(sys.argv[1]).resolve(), 1, ["--test=any_tuning"]), "".join(sys.argv[2:])
    # As in the shipped library.
    crate.environment |= {"CARGO_PROFILE_DEV_DEBUG_ASSERTIONS": "false", "CARGO_PROFILE_DEV_OVERFLOW_CHECKS": "false"}
    verdicts = Counter[str]()
    for trials in try_rules, try_constants:
        for name, outcome in trials(crate, pattern):
            print(name, outcome, flush=True)
            verdicts[outcome.split()[0]] += 1
    sys.exit(f"{verdicts['FAILS']} changes gave a wrong answer, a panic or no end" if verdicts["FAILS"] else 0)
