"""Writes the code in a Markdown page to files, and prints their names in order. scripts/parts/docs.sh runs them.

Usage: python3 scripts/doc_programs.py PAGE FOLDER

A `text` block is the expected output of the block before it. If the sentence before a block ends with "as `NAME`:", the
block is saved under that name for the page's commands. A table that follows `<!-- examples: LANGUAGE -->` becomes one
more program. In its last column, the last piece of code is a condition that must hold after the others have run.
"""

import re
import sys
from pathlib import Path

# For each language: the program, a statement, and an assertion.
TEMPLATES = {
    "c": (
        "#include <assert.h>\n#include <isprime_fast.h>\n#include <string.h>\nint main(void) {\n"
        "uint64_t a[] = {10, 97}, out[2], n; bool prime[2]; size_t len;\n%s}\n",
        "assert(%s == ISPRIME_FAST_OK);",
        "assert(%s);",
    ),
    "cpp": (
        "#include <cassert>\n#include <isprime_fast.hpp>\nusing namespace isprime_fast;\nint main() {\n%s}\n",
        "%s;",
        "assert((%s));",
    ),
    "fortran": (
        "program example\nuse isprime_fast\nlogical :: prime(2)\ninteger :: stat\n"
        "type(isprime_factors) :: f\n%send program\n",
        "%s",
        "if (.not. (%s)) error stop",
    ),
    "rust": (
        "use isprime_fast::*;\nfn main() -> Result<(), Error> {\n"
        "let (o, mut prime, mut out) = (&Options::default(), [false; 2], [0; 2]);\n%sOk(())\n}\n",
        "%s;",
        "assert!(%s);",
    ),
    "python": ("from isprime_fast import *\n%s", "%s", "assert %s"),
    "julia": ("using IsPrimeFast\n%s", "%s", "@assert %s"),
    "matlab": ("%s", "%s;", "assert(%s);"),
}
FENCED = r"(?P<installs><!-- installs -->\n)?^```(?P<language>\w*)\n(?P<code>(?s:.*?))^```\n"
TABLE = r"^<!-- examples: (?P<table>\w+) -->\n.*\n.*\n(?P<rows>(?:\|.*\n)+)"
INDENTED = r"(?P<indented>^\n(?: {4}|\t)|^[ \t]+```)"


def table_program(language: str, rows: str) -> str:
    program, statement, assertion = TEMPLATES[language]
    lines = []
    for row in rows.splitlines():
        *statements, condition = re.findall(r"`(.*?)`", row.split(" | ")[-1])
        lines += [statement % each for each in statements] + [assertion % condition]
    return program % "".join(line + "\n" for line in lines)


page, folder = map(Path, sys.argv[1:])
text, last = page.read_text(), folder
for found in re.finditer(f"{FENCED}|{TABLE}|{INDENTED}", text, re.MULTILINE):
    stem = f"{page.stem}-{text.count(chr(10), 0, found.start()) + 1}"
    if found["indented"]:
        sys.exit(f"{stem}: put this indented code between fences at the margin, so that it is run")
    elif found["language"] == "text":
        Path(f"{last}.expected").write_text(found["code"])
    elif found["language"] != "mermaid":
        last = folder / f"{stem}{'.installs' if found['installs'] else ''}.{found['table'] or found['language']}"
        last.write_text(table_program(found["table"], found["rows"]) if found["table"] else found["code"])
        if name := re.search(r"as\s`([^`]+)`:\n\n\Z", text[: found.start()]):
            Path(f"{last}.name").write_text(name[1])
        print(last)
