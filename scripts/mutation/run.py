"""Tries the mutants of one group, and fails on a survivor that is not listed as harmless.

Usage: python3 scripts/mutation/run.py FOLDER GROUP, from the top of the project.

A build for each mutant would take days. So one build holds them all, each behind a switch, and a mutant meets only
those of its group's tests that reach it. Verdicts are kept in FOLDER, and a second run goes on from them.
"""

import hashlib
import json
import re
import sys
from collections import Counter
from pathlib import Path

import tomllib

from crate import Build, Crate
from mutants import Mutant, Site, find_sites, weave

HERE = Path(__file__).parent
SURVIVES, DOES_NOT_COMPILE = "survives", "does not compile"
HARMLESS = tuple(line for line in (HERE / "harmless.txt").read_text().splitlines() if re.match(r"\S+\.rs ", line))


def not_inlined(source: str) -> str:
    return source.replace("#[inline(always)]", "")


def digests(programs: dict[str, str]) -> set[bytes]:
    return {hashlib.sha256(Path(program).read_bytes()).digest() for program in set(programs.values())}


class Group:
    def __init__(self, folder: Path, files: list[str], tests: str, c_programs: bool = False) -> None:
        self.folder, self.tests = folder, re.compile(tests, re.VERBOSE)
        self.targets = ["--lib", "--test=c_programs"] if c_programs else ["--lib"]
        paths = [path for pattern in files for path in sorted(Path("src").glob(pattern))]
        self.sources = {str(path.relative_to("src")): path.read_text() for path in paths}
        self.sites = {path: find_sites(path, source) for path, source in self.sources.items()}
        # Not by line, so that a verdict outlasts changes elsewhere.
        self.keys: dict[Mutant, str] = {}
        seen = Counter[str]()
        for mutant in (mutant for sites in self.sites.values() for site in sites for mutant in site.mutants):
            seen[mutant.name] += 1
            self.keys[mutant] = f"{mutant.name} #{seen[mutant.name]}"
        self.journal = folder / "verdicts.jsonl"
        folder.mkdir(parents=True, exist_ok=True)
        self.journal.touch()
        self.verdicts: dict[str, str] = dict(map(json.loads, self.journal.read_text().splitlines()))
        self.kills = Counter[tuple[str, str]]()

    def is_due(self, mutant: Mutant) -> bool:
        verdict = self.verdicts.get(self.keys[mutant])
        return verdict is None or (verdict == SURVIVES and not mutant.name.startswith(HARMLESS))

    def record(self, mutant: Mutant, verdict: str) -> None:
        self.verdicts[self.keys[mutant]] = verdict
        with self.journal.open("a") as journal:
            print(json.dumps([self.keys[mutant], verdict]), file=journal)

    def judge(self, mutant: Mutant, crate: Crate, programs: dict[str, str], times: dict[str, float], on: str) -> None:
        """The tests that are quick, or have caught others in the same function, go first."""
        function = mutant.name.split(":")[0]
        for test in sorted(times, key=lambda test: times[test] / (1 + 10 * self.kills[function, test])):
            if crate.run(programs[test], test, 1 + round(5 * times[test]), MUTANT=on) is None:
                self.kills[function, test] += 1
                return self.record(mutant, f"caught by {test}")
        self.record(mutant, SURVIVES)

    def time(self, crate: Crate, programs: dict[str, str], test: str, **variables: str) -> float:
        seconds = crate.run(programs[test], test, 600, **variables)
        return sys.exit(f"{test} fails with no mutant") if seconds is None else seconds

    def weave_into(self, crate: Crate) -> tuple[dict[Site, int], Build]:
        """The number of each site, and the build, once the mutants that the compiler refuses are gone."""
        crate.write("switch.rs", (HERE / "switch.rs").read_text())
        crate.write("lib.rs", Path("src/lib.rs").read_text() + "mod switch;\n")
        while True:
            numbers: dict[Site, int] = {}
            places = {}
            for path, sites in self.sites.items():
                for site in sites:
                    site.mutants = [m for m in site.mutants if self.verdicts.get(self.keys[m]) != DOES_NOT_COMPILE]
                live = [site for site in sites if site.mutants and not site.is_constant]
                own = {site: len(numbers) + i for i, site in enumerate(live)}
                woven, places[f"src/{path}"] = weave(self.sources[path], own)
                crate.write(path, woven)
                numbers |= own
            build = crate.build()
            if not (errors := build.errors):
                return numbers, build
            refused = {mutant for path, byte, _ in errors for where, mutant in places.get(path, []) if byte in where}
            if not refused:
                sys.exit(errors[0][2])
            for mutant in refused:
                self.record(mutant, DOES_NOT_COMPILE)

    def try_switched(self) -> None:
        crate, trace = Crate(self.folder / "crate", 2, self.targets), self.folder / "trace"
        numbers, build = self.weave_into(crate)
        times, reached = {}, {}
        for test in filter(self.tests.search, build.tests):
            trace.write_bytes(b"")
            times[test] = self.time(crate, build.tests, test, MUTANT_TRACE=str(trace))
            reached[test] = set(memoryview(trace.read_bytes()).cast("H"))
        (self.folder / "times.json").write_text(json.dumps(times, indent=0))
        for site, number in numbers.items():
            concerned = {test: time for test, time in times.items() if number in reached[test]}
            for arm, mutant in enumerate(site.mutants, 1):
                if self.is_due(mutant):
                    self.judge(mutant, crate, build.tests, concerned, f"{number} {arm}")

    def try_constant(self) -> None:
        """With nothing inlined, a build takes a second or two. The tests are slow then, so only the quickest run."""
        crate = Crate(self.folder / "crate", 1, self.targets)
        for file in Path("src").rglob("*.rs"):
            crate.write(str(file.relative_to("src")), not_inlined(file.read_text()))
        programs = crate.build().tests
        timed = {test: crate.run(programs[test], test, 3) for test in filter(self.tests.search, programs)}
        times = {test: time for test, time in timed.items() if time is not None}
        original = digests(programs)
        for path, source in self.sources.items():
            for site in (site for site in self.sites[path] if site.is_constant):
                for mutant in filter(self.is_due, site.mutants):
                    crate.write(path, not_inlined(source[: site.start] + mutant.text + source[site.end :]))
                    if crate.build(seconds=15).errors:
                        self.record(mutant, DOES_NOT_COMPILE)
                    elif digests(programs) == original:
                        self.record(mutant, "compiles to the same program")
                    else:
                        self.judge(mutant, crate, programs, times, "")
            crate.write(path, not_inlined(source))

    def run(self) -> list[str]:
        """What is wrong."""
        sites = [site for sites in self.sites.values() for site in sites]
        due = {site.is_constant for site in sites if any(map(self.is_due, site.mutants))}
        if False in due:
            self.try_switched()
        if True in due:
            self.try_constant()
        print(self.folder.name, dict(Counter(self.verdicts[key].split(" by ")[0] for key in self.keys.values())))
        survivors = [(site, m) for site in sites for m in site.mutants if self.verdicts[self.keys[m]] == SURVIVES]
        unlisted = [f"{m.name}    (line {site.line})" for site, m in survivors if not m.name.startswith(HARMLESS)]
        ours = [entry for entry in HARMLESS if entry.split()[0] in self.sources]
        stale = [entry for entry in ours if not any(mutant.name.startswith(entry) for mutant in self.keys)]
        return unlisted + [f"{entry}    (is listed, but there is no such mutant)" for entry in stale]


if __name__ == "__main__":
    _, folder, name = sys.argv
    settings = tomllib.loads((HERE / "groups.toml").read_text())[name]
    if settings.pop("cpu_flag", "") in Path("/proc/cpuinfo").read_text():
        sys.exit("\n".join(Group(Path(folder, name).resolve(), **settings).run()) or 0)
    print(name, "was not run: this CPU lacks it")
