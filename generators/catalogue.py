"""The problem types by name: built in, from files that the user named, and from installed packages.

Each is imported when it is first asked for.
"""

import importlib
import pkgutil
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from generators import problems
from generators.errors import InputError, unknown

if TYPE_CHECKING:
    from generators.problem_type import ProblemType


class UnknownType(InputError):
    """No type of that name is built in, installed or in a named plugin."""


@cache
def built_in_names() -> tuple[str, ...]:
    return tuple(sorted(module.name.replace("_", "-") for module in pkgutil.iter_modules(problems.__path__)))


def type_names(plugins: Iterable[Path] = ()) -> list[str]:
    from generators.plugins import installed, load_plugins

    return sorted({*built_in_names(), *installed(), *load_plugins(plugins)})


def problem_type(name: str, plugins: Iterable[Path] = ()) -> "ProblemType":
    """`plugins` are Python files, which are run: pass only those that the user named."""
    from generators.plugins import installed, load_installed, load_plugins

    own = load_plugins(plugins)
    if name in built_in_names():
        found: ProblemType = importlib.import_module(f"{problems.__name__}.{name.replace('-', '_')}").problem
        return found
    if name in own:
        return own[name]
    if name in installed():
        return load_installed(installed()[name])
    raise UnknownType(unknown("problem type", name, [*type_names(), *own]))


def address_of(found: "ProblemType") -> tuple[str, tuple[Path, ...]]:
    """The arguments with which `problem_type` finds this type in another process."""
    from generators.plugins import plugin_of

    plugin = plugin_of(found)
    return found.name, (plugin.path,) if plugin else ()
