import re
from pathlib import Path

import pytest

from grader import api

GUIDE = Path(__file__).parents[2] / "docs" / "python.md"


def test_the_guides_example_prints_what_it_says(tmp_path, monkeypatch, capsys):
    (code,) = re.findall(r"```python\n(.*?)```", GUIDE.read_text(encoding="utf-8"), re.DOTALL)
    monkeypatch.chdir(tmp_path)
    exec(compile(code, GUIDE.name, "exec"), {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"  # (.*)", code)
    assert (tmp_path / "hw" / "results" / "feedback" / "s1.html").is_file()


def test_an_answer_that_does_not_exist_has_a_reason():
    answers = api.solve("bean-roasting", {"T_target": 300})["answers"]
    assert answers["time"]["value"] is None
    assert "T_target" in answers["time"]["reason"]
    assert answers["biot"]["value"] == pytest.approx(15 * (50 / 60 * 1e-3) / 0.18)


def test_bad_input_raises_with_the_nearest_name():
    with pytest.raises(api.InputError, match="bean-roasting"):
        api.solve("bean-rosting")
