"""One pinned variant of bean-roasting, worked by hand, and the command line."""

import math
from pathlib import Path

from click.testing import CliRunner, Result

from grader.cli import cli

PINNED = """
[[problem]]
type = "bean-roasting"
id = "bean"
[problem.given]
volume = "50 mm^3"
area = "70 mm^2"
h = "7 W/(m^2*K)"
k = "0.2 W/(m*K)"
rho = "600 kg/m^3"
c = "2.5 kJ/(kg*K)"
T_initial = "25 degC"
T_air = "250 degC"
T_target = "200 degC"
"""
LENGTH = 50e-9 / 70e-6
BIOT = 7 * LENGTH / 0.2
TAU = 600 * 2500 * LENGTH / 7
TIME = TAU * math.log(225 / 50)
TIME_BY_LOG10 = TAU * math.log10(225 / 50)


def export(system: str, folder: Path, out: Path, *options: str) -> Result:
    return CliRunner().invoke(cli, ["export", system, str(folder), "--out", str(out), *options])
