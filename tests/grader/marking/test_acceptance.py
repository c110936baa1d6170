"""What counts as correct. Expected values are hand calculations at the reference givens."""

import pytest

from reference.engine.tolerance import Tolerance
from tests.grader.marking.student import marked, verdicts


@pytest.mark.parametrize(
    ("name", "question", "typed", "verdict"),
    [
        # 2 % of 942.5 kg
        ("stirred-tank", "mass", "960", "correct"),
        ("stirred-tank", "mass", "963", "incorrect"),
        # 5 % of Bi = 0.25
        ("meat-sterilization", "biot", "0.262", "correct"),
        ("meat-sterilization", "biot", "0.264", "incorrect"),
        # 1 % of the 225 K from 25 °C to 250 °C, around 140.7 °C
        ("meat-sterilization", "T_centre", "142.8", "correct"),
        ("meat-sterilization", "T_centre", "143.4", "incorrect"),
        # At least 0.3 K around 44.96 °C = 318.11 K, and 0.7 K in whole kelvin
        ("implant-heating", "T_max", "45.2", "correct"),
        ("implant-heating", "T_max", "45.4", "incorrect"),
        ("radiant-heater", "T_film", "289 K", "correct"),
        ("radiant-heater", "T_film", "289.0 K", "incorrect"),
        # A rise of 44.6 K converts with no offset
        ("steak-cooking", "microwave_rise", "80.4 °F", "correct"),
        ("stirred-tank", "time", "31 min 57 s", "correct"),
        ("stirred-tank", "time", "about half an hour", "unreadable"),
        ("stirred-tank", "time", "  ", "blank"),
        ("radiant-heater", "velocity_formula", "mu/(rho D) (h D/(k B Pr^0.33))^(1/n)", "correct"),
    ],
)
def test_tolerance(name, question, typed, verdict):
    assert verdicts(name, {question: typed}) == [verdict]


def test_a_key_of_zero_has_an_absolute_band():
    mild = {"T_air": -3}
    assert verdicts("soil-freezing", {"regime": "no frost", "depth": "0.01 cm"}, mild) == ["correct"] * 2
    assert verdicts("soil-freezing", {"depth": "0.5 cm"}, mild) == ["incorrect"]


def test_an_alternative_is_correct_and_named():
    mark = marked("bean-roasting", {"biot": "0.208"})["biot"]
    assert (mark.verdict, mark.score) == ("correct", mark.max_score)
    assert "radius" in mark.feedback


def test_interpolating_in_the_table_is_correct_but_does_not_widen_the_band():
    # Incropera's Example 5.5: 3.08 s from the table's rows for Bi = 1 and 2, 2.98 s exactly.
    givens = {"volume": 523.6, "area": 314.16, "h": 6000, "k": 20, "rho": 3000, "c": 1}
    givens |= {"T_initial": 335, "T_air": 20, "T_target": 50}
    found = [verdicts("bean-roasting", {"time": typed}, givens)[0] for typed in ("3.08", "2.98", "2.88")]
    assert found == ["correct", "correct", "incorrect"]


def test_what_follows_from_an_accepted_answer_is_correct():
    # 25 × (−9.7 + 15) = 132.5 is 5 % from the key's 125.6.
    assert verdicts("soil-freezing", {"T_surface": "-9.7", "flux": "132.5"}) == ["correct"] * 2
    assert verdicts("soil-freezing", {"flux": "132.5"}) == ["incorrect"]


def test_both_sides_are_accepted_at_a_limit():
    # Bi = 22.2 × 0.000833/0.18 = 0.103; lumped, t = 56.3 s × ln(225/50) = 84.7 s.
    at_limit, clear = {"h": 22.2}, {"h": 25}
    assert verdicts("bean-roasting", {"regime": "lumped", "time": "84.7"}, at_limit) == ["correct"] * 2
    assert verdicts("bean-roasting", {"regime": "distributed"}, at_limit) == ["correct"]
    assert verdicts("bean-roasting", {"regime": "lumped"}, clear) == ["lumped-above-limit"]


def test_charts_widen_chart_steps_and_what_follows_them_only():
    # 15 % longer than 71.9 min; then the centre ends at 250 − 225 × 1.038 × exp(−0.2306 × 3.68) = 150 °C.
    for answers in ({"time": "82.7"}, {"T_centre": "150"}):
        assert verdicts("meat-sterilization", answers, charts=True) == ["correct"]
        assert verdicts("meat-sterilization", answers) == ["incorrect"]
    assert verdicts("meat-sterilization", {"biot": "0.28"}, charts=True) == ["incorrect"]


@pytest.mark.parametrize(
    ("tolerance", "typed", "verdict"),
    [
        (Tolerance(0.1), "1020", "correct"),
        (Tolerance(0.005), "950", "incorrect"),
        (Tolerance(absolute=1), "943.4", "correct"),
        (Tolerance(absolute=1), "944", "incorrect"),
    ],
)
def test_the_instructors_tolerance(tolerance, typed, verdict):
    assert verdicts("stirred-tank", {"mass": typed}, tolerance=tolerance) == [verdict]


def test_two_readings_say_which_one_counted():
    mark = marked("radiant-heater", {"reynolds": "3,047"})["reynolds"]
    assert (mark.verdict, mark.value) == ("correct", 3047)
    assert "read as 3047" in mark.feedback
