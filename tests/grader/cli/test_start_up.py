import os
import subprocess
import sys
from importlib.metadata import version

from click.testing import CliRunner

from grader.cli import cli


def test_help_imports_nothing_heavy():
    words = [sys.executable, "-X", "importtime", "-m", "grader", "--help"]
    done = subprocess.run(words, capture_output=True, encoding="utf-8", check=True)
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "click" in imported
    assert not imported & {"numpy", "scipy", "pint", "faker", "typst"}


def test_version():
    assert version("heatgrade") in CliRunner().invoke(cli, ["--version"]).stdout


def test_the_shell_completes_commands_and_problem_types():
    def completed(line):
        asked = {
            "_HEATGRADE_COMPLETE": "bash_complete",
            "COMP_WORDS": line,
            "COMP_CWORD": str(line.count(" ")),
        }
        return CliRunner().invoke(cli, env=asked, prog_name="heatgrade").stdout.split()

    assert completed("heatgrade gen") == ["plain,generate"]
    assert completed("heatgrade solve bea") == ["plain,bean-roasting"]


def test_output_survives_a_legacy_code_page():
    words = [sys.executable, "-m", "grader", "solve", "stirred-tank"]
    done = subprocess.run(
        words, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"}, check=True
    )
    assert "θ" in done.stdout.decode("utf-8")
