import pytest
from click.testing import CliRunner
from pypdf import PdfReader

from grader.cli import cli


def run(*arguments):
    return CliRunner().invoke(cli, [str(argument) for argument in arguments])


@pytest.fixture
def issued(tmp_path):
    assignment, roster, out = tmp_path / "hw.toml", tmp_path / "roster.csv", tmp_path / "hw"
    assignment.write_text(
        'title = "T"\nseed = "a long invented seed"\n[[problem]]\ntype = "stirred-tank"\n', encoding="utf-8"
    )
    roster.write_text("student,name\ns1,Ada Invented\ns.2,Bo Invented\n", encoding="utf-8")
    assert run("generate", assignment, "--roster", roster, "--out", out, "--no-handouts").exit_code == 0
    return out


def test_solutions_for_one_student_and_then_for_all(issued):
    assert run("solutions", issued, "--student", "s.2").exit_code == 0
    assert sorted(path.name for path in (issued / "solutions").iterdir()) == ["s.2.html", "s.2.pdf"]
    assert "2 worked solutions" in run("solutions", issued).stdout
    assert "Ada Invented" in (issued / "solutions" / "s1.html").read_text(encoding="utf-8")
    assert not list((issued / "students").rglob("*.pdf"))


def test_an_unknown_student_is_refused(issued):
    result = run("solutions", issued, "--student", "s11")
    assert result.exit_code == 2
    assert "Did you mean 's1'?" in result.stderr


def test_another_paper_size_replaces_every_pdf(issued):
    def width(name):
        return round(PdfReader(issued / name).pages[0].mediabox.width)

    assignment, roster = issued.with_name("hw.toml"), issued.with_name("roster.csv")
    run("solutions", issued)
    assert width("solutions/s1.pdf") == 612  # 8.5 in
    assignment.write_text('paper = "a4"\n' + assignment.read_text(encoding="utf-8"), encoding="utf-8")
    assert run("generate", assignment, "--roster", roster, "--out", issued).exit_code == 0
    assert not list((issued / "solutions").iterdir())
    run("solutions", issued)
    widths = map(width, ("solutions/s1.pdf", "students/s1/handout.pdf", "handouts.pdf"))
    assert set(widths) == {595}  # 210 mm
