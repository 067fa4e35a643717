"""What CPython makes of the projects in the folders that are named.

Prints, for each, its imports by the syntax tree and by Python's own finder,
and the error, if any, of importing each of its modules first.
"""

import ast
import importlib
import importlib.machinery
import importlib.util
import json
import os
import sys
import traceback
from pathlib import Path


def name_of(file):
    parts = file.with_suffix("").parts
    return ".".join(parts[:-1] if parts[-1] == "__init__" else parts)


def file_of(name):
    """Finds a module without running the packages around it."""
    path = [os.getcwd()]
    for part in name.split("."):
        spec = path and importlib.machinery.PathFinder.find_spec(part, path)
        if not spec:
            return None
        path = list(spec.submodule_search_locations or [])
    return spec.origin and os.path.relpath(spec.origin)


def imports_in(node, package, kind="static"):
    if isinstance(node, ast.Import):
        for alias in node.names:
            yield file_of(alias.name), node.lineno, kind
    elif isinstance(node, ast.ImportFrom):
        written = "." * node.level + (node.module or "")
        base = importlib.util.resolve_name(written, package)
        for alias in node.names:
            found = file_of(f"{base}.{alias.name}") or file_of(base)
            yield found, node.lineno, kind
    for field, value in ast.iter_fields(node):
        inner = kind
        if field == "body" and isinstance(node, ast.If):
            if "TYPE_CHECKING" in ast.dump(node.test):
                inner = "type"
        elif field == "body" and isinstance(node, ast.FunctionDef):
            inner = "type" if kind == "type" else "lazy"
        for child in value if isinstance(value, list) else [value]:
            if isinstance(child, ast.AST):
                yield from imports_in(child, package, inner)


def failure_of(file):
    before = set(sys.modules)
    try:
        importlib.import_module(name_of(file))
    except (ImportError, AttributeError, NameError) as error:
        frame = traceback.extract_tb(error.__traceback__)[-1]
        return f"{file} {os.path.relpath(frame.filename)}:{frame.lineno}"
    finally:
        for name in set(sys.modules) - before:
            del sys.modules[name]


def study(folder):
    os.chdir(folder)
    sys.path[0] = folder
    files = sorted(Path().rglob("*.py"))
    imports = {
        f"{file}:{line} {kind} {target}"
        for file in files
        for target, line, kind in imports_in(
            ast.parse(file.read_bytes()), ".".join(file.parent.parts)
        )
        if target
    }
    failures = filter(None, map(failure_of, files))
    return {"imports": sorted(imports), "failures": sorted(failures)}


sys.dont_write_bytecode = True
print(json.dumps([study(folder) for folder in sys.argv[1:]]))
