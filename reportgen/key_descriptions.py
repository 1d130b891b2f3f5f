"""What each key of a job means, from the docstring below its field.

pydantic can collect these itself, but parses every class's source at import to do so, which delays each run.
"""

import ast
import inspect
import textwrap
from functools import cache
from itertools import pairwise
from typing import Any


@cache
def descriptions(model: type) -> dict[str, str]:
    found = {}
    for base in (one for one in reversed(model.__mro__) if one.__module__.startswith("reportgen.")):
        [definition] = ast.parse(textwrap.dedent(inspect.getsource(base))).body
        for pair in pairwise(ast.iter_child_nodes(definition)):
            match pair:
                case ast.AnnAssign(target=ast.Name(id=key)), ast.Expr(value=ast.Constant(value=str(text))):
                    found[key] = inspect.cleandoc(text)
    return found


def add_descriptions(schema: dict[str, Any], model: type) -> None:
    for key, text in descriptions(model).items():
        if key in schema["properties"]:
            schema["properties"][key]["description"] = text
