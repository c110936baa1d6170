"""The problem types by name. Each is imported when it is first asked for."""

import importlib
import pkgutil
from functools import cache
from typing import TYPE_CHECKING

from generators import problems
from generators.errors import InputError, unknown

if TYPE_CHECKING:
    from generators.problem_type import ProblemType


def type_names() -> list[str]:
    return sorted(module.name.replace("_", "-") for module in pkgutil.iter_modules(problems.__path__))


@cache
def problem_type(name: str) -> "ProblemType":
    if name not in type_names():
        raise InputError(unknown("problem type", name, type_names()))
    found: ProblemType = importlib.import_module(f"{problems.__name__}.{name.replace('-', '_')}").problem
    return found
