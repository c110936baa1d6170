"""Our commands beside a bare pint loop, as whole processes. See docs/figures.md for the method."""

import csv
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import click

from generators.catalogue import type_names

HEATGRADE = (sys.executable, "-m", "grader")
BASELINE = (sys.executable, "-c", "import pint, scipy.optimize; pint.UnitRegistry()")
FIVE_TYPES = ("implant-heating", "bean-roasting", "soil-freezing", "steak-cooking", "iron-plate")
HEAVY = {"numpy", "scipy", "pint", "faker", "typst"}
PINT_ANSWERS = 30_000


def run(*words):
    """Wall-clock seconds and peak GiB of one process."""
    start = time.perf_counter()
    process = subprocess.Popen([str(word) for word in words], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise click.ClickException(f"failed: {words}")
    return time.perf_counter() - start, usage.ru_maxrss / (2**30 if sys.platform == "darwin" else 2**20)


def median_run(repeats, command):
    runs = [run(*command(index)) for index in range(repeats)]
    return statistics.median(seconds for seconds, _ in runs), max(peak for _, peak in runs)


def issue(folder, names, size, repeats):
    """Time `generate` into fresh folders; the first of them is then answered."""
    folder.mkdir()
    problems = "".join(f'[[problem]]\ntype = "{name}"\n' for name in names)
    (folder / "hw.toml").write_text(f'title = "Speed"\nseed = "speed"\n{problems}', encoding="utf-8")
    roster = "".join(f"s{number},Student {number}\n" for number in range(size))
    (folder / "roster.csv").write_text(f"student,name\n{roster}", encoding="utf-8")
    words = ("generate", folder / "hw.toml", "--roster", folder / "roster.csv", "--no-handouts", "--out")
    timing = median_run(repeats, lambda index: (*HEATGRADE, *words, folder / f"hw{index}"))
    # In a process of its own: a child's peak memory starts from that of its parent.
    run(sys.executable, __file__, "--answer", folder)
    return timing


def answer(folder):
    from generators.key import load_key
    from grader.simulation.behaviours import Behaviour
    from grader.simulation.classroom import simulate, write_simulated

    key = load_key(folder / "hw0")
    shares = {Behaviour.RIGHT: 0.7, Behaviour.ONE_MISTAKE: 0.3}
    write_simulated(folder / "answers.csv", simulate(key.assignment, key.variants, 0, shares, blanks=0))


def answer_rows(folder):
    with (folder / "answers.csv").open(encoding="utf-8-sig", newline="") as file:
        yield from csv.DictReader(file)


def pint_rate(folder):
    """Answers a second for `Quantity(text).to(unit)`, on the key's own numbers in pint's own spelling."""
    import pint

    students = json.loads((folder / "hw0" / "key.json").read_bytes())["students"]
    answers = [
        answer for s in students for problem in s["problems"] for answer in problem["answers"].values()
    ]
    # Pint reads no °C from text, so temperatures go in as kelvin.
    texts = [
        (f"{answer['value']:.3g} {unit}", unit)
        for answer in answers
        if not isinstance(answer["value"], str)
        for unit in [answer["unit"].replace("degC", "K")]
    ][:PINT_ANSWERS]
    registry = pint.UnitRegistry()
    start = time.perf_counter()
    for text, unit in texts:
        registry.Quantity(text).to(unit)
    return len(texts) / (time.perf_counter() - start)


def measure_class(folder, size, repeats):
    generating = issue(folder, type_names(), size, repeats)
    words = ("grade", folder / "hw0", folder / "answers.csv", "--no-feedback", "--out")
    grading = median_run(repeats, lambda index: (*HEATGRADE, *words, folder / f"results{index}"))
    count = sum(1 for _ in answer_rows(folder))
    click.echo(f"{size:,} students, {count:,} answers")
    click.echo(f"  generate  {generating[0]:6.1f} s  {generating[1]:.2f} GiB")
    click.echo(f"  grade     {grading[0]:6.1f} s  {grading[1]:.2f} GiB  {count / grading[0]:,.0f} answers/s")
    return generating[0], grading[0], count


def measure_check(folder):
    """The student, of twenty, with most mistakes, since each problem with one must be diagnosed."""
    issue(folder, FIVE_TYPES, 20, 1)
    truths = json.loads((folder / "answers.truth.json").read_bytes())["students"]
    student = max(truths, key=lambda s: sum(len(truth["mistakes"]) for truth in s["problems"].values()))[
        "student"
    ]
    own = {row["question"]: row["answer"] for row in answer_rows(folder) if row["student"] == student}
    path = folder / "hw0" / "students" / student / "answers.json"
    path.write_text(json.dumps({"student": student, "answers": own}), encoding="utf-8")
    pairs = [(run(*BASELINE)[0], run(*HEATGRADE, "check", path)[0]) for _ in range(9)]
    baseline, checking = (statistics.median(times) for times in zip(*pairs, strict=True))
    click.echo(f"check  {checking:.2f} s, baseline {baseline:.2f} s: {checking / baseline:.2f} x")


def measure_help():
    words = (sys.executable, "-X", "importtime", "-m", "grader", "--help")
    lines = subprocess.run(words, capture_output=True, encoding="utf-8", check=True).stderr.splitlines()
    heavy = HEAVY & {line.rpartition("|")[2].strip() for line in lines}
    click.echo(
        f"--help {run(*HEATGRADE, '--help')[0]:.2f} s, imports of {sorted(HEAVY)}: {sorted(heavy) or 'none'}"
    )


@click.command()
@click.option("--students", default=2000)
@click.option("--tenfold/--no-tenfold", default=True, help="Also measure ten times the students.")
@click.option("--answer", "to_answer", type=Path, hidden=True)
def main(students, tenfold, to_answer):
    if to_answer:
        return answer(to_answer)
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        measure_help()
        measure_check(scratch / "one")
        generating, grading, count = measure_class(scratch / "class", students, 3)
        if tenfold:
            larger = measure_class(scratch / "larger", 10 * students, 1)
            click.echo(
                f"  over the smaller class: {larger[0] / generating:.1f} x, {larger[1] / grading:.1f} x"
            )
        rate = pint_rate(scratch / "class")
        click.echo(f"pint loop  {rate:,.0f} answers/s, so {count / rate:.1f} s for {count:,} answers")
        click.echo(f"  grade     {count / grading / rate:.1f} x its answers a second")
        click.echo(f"  generate  {generating * rate / count:.2f} x its time")


if __name__ == "__main__":
    main()
