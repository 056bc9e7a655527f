import ast
from graphlib import TopologicalSorter
from pathlib import Path

PACKAGE = Path(__file__).parents[1] / "isprime_fast"


def test_no_module_imports_one_that_imports_it():
    """The adapters count as one module, and imports for type checking count too."""
    imports = {}
    for file in PACKAGE.rglob("*.py"):
        parts = file.relative_to(PACKAGE).with_suffix("").parts
        for node in ast.walk(ast.parse(file.read_text())):
            if isinstance(node, ast.ImportFrom) and node.level == len(parts):
                names = {node.module.split(".")[0]} if node.module else {alias.name for alias in node.names}
                imports.setdefault(parts[0], set()).update(names - {parts[0]})
    order = list(TopologicalSorter(imports).static_order())
    assert order.index("_unwrapped") < order.index("_adapters") < order.index("_apply")
