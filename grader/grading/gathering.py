"""The one place where an assignment's submissions are gathered."""

from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase
from pathlib import Path

from generators.errors import InputError
from generators.key import Key
from grader.grading.questions import questions_of
from grader.submissions import Collected, collect

# What heatgrade itself keeps in each folder. Read as a submission, key.csv would give everyone full marks.
_IN_ISSUED = (
    *("key.json", "key.csv", "key-backup-*.json", "mail-merge.csv", "handouts.pdf"),
    *("overrides.csv", "plugins", "solutions", "results"),
)
_IN_RESULTS = (
    *("results.json", "grades.csv", "report.html", "gradebook-*.csv"),
    *("feedback", "feedback-*.zip", "feedback-mail-merge.csv"),
)


def gather(key: Key, folder: Path, paths: Sequence[Path], out: Path) -> Collected:
    """Read `paths`, leaving out what heatgrade wrote to the issued `folder` and to the results in `out`."""
    if not paths:
        raise InputError(f"no submissions were named. Give files, folders or an LMS's zip after {folder}.")
    own: dict[Path, tuple[str, ...]] = {folder.resolve(): _IN_ISSUED}
    own[out.resolve()] = own.get(out.resolve(), ()) + _IN_RESULTS
    # To grade the key's own table, as a trial, name it alone.
    is_trial = len(paths) == 1 and paths[0].name == "key.csv"
    found = list(paths) if is_trial else [each for path in paths for each in _without_own(path, own)]
    collected = collect(found, [variant.student for variant in key.variants], questions_of(key.assignment))
    if not collected.submissions and not collected.skipped:
        named = ", ".join(map(str, paths[:5]))
        raise InputError(
            f"{named}: no submissions here. Blank answer sheets and heatgrade's own files are not read."
        )
    return collected


def _without_own(path: Path, own: dict[Path, tuple[str, ...]]) -> Iterator[Path]:
    """`path`; or, where heatgrade's own files are inside it, everything else that it holds."""
    real = path.resolve()
    if path.exists() and any(fnmatchcase(real.name, pattern) for pattern in own.get(real.parent, ())):
        return
    if path.is_dir() and any(folder.is_relative_to(real) and folder.exists() for folder in own):
        for child in sorted(path.iterdir()):
            # A link to a folder above would be followed for ever.
            if not child.name.startswith((".", "~$")) and not real.is_relative_to(child.resolve()):
                yield from _without_own(child, own)
    elif not ((path / "results.json").is_file() and (path / "grades.csv").is_file()):
        yield path
