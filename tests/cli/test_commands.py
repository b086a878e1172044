import json
import math
import os
import subprocess
import sys

import openpyxl
import pytest
from support import BROOK, GREEN_RIVER, SHARED, STATIONS, example, needs_shared, rated
from terminal import as_json, run

from baratinage_qt.engine import diagnostics, sampler
from baratinage_qt.project.file import save_project
from baratinage_qt.studies.kinds import KINDS

GAUGINGS = GREEN_RIVER.with_suffix(".csv")
FEET = ("--stage-unit", "ft", "--discharge-unit", "ft3/s")


def test_fit_prints_the_documented_json():
    found = as_json("fit", GREEN_RIVER, "--stages", "2.145792,9")
    assert set(found) >= {"parameters", "table", "converged", "seconds", "warnings"}
    assert set(found["parameters"]) == {"k1", "a1", "c1", "b1", "k2", "a2", "c2", "b2", "gamma1", "gamma2"}
    assert set(found["parameters"]["b2"]) == {"maxpost", "q025", "q500", "q975", "ess", "rhat"}
    gauged, high = found["table"]
    assert gauged["maxpost"] == pytest.approx(345.4, rel=0.05)  # the first gauging: 12,199 ft³/s at 7.04 ft
    bounds = [
        gauged[key] for key in ("total_low", "parametric_low", "maxpost", "parametric_high", "total_high")
    ]
    assert bounds == sorted(bounds)
    assert (gauged["extrapolated"], high["extrapolated"], found["converged"]) == (False, True, True)


def test_seed_and_gaugings_can_be_replaced(tmp_path):
    (tmp_path / "few.csv").write_text("stage,discharge\n1,50\n2,200\n3,x\n3,450\n", encoding="utf-8")
    arguments = ("fit", GREEN_RIVER, "--stages", "2", "--gaugings", tmp_path / "few.csv")
    first, again, other = (as_json(*arguments, "--seed", seed) for seed in (5, 5, 6))
    assert first["table"] == again["table"] != other["table"]
    assert first["table"][0]["maxpost"] == pytest.approx(200, rel=0.1)
    assert "line 4 was skipped" in first["warnings"][0]


def test_a_station_without_gaugings_has_a_null_total_band(tmp_path):
    (tmp_path / "s.toml").write_text(
        '[[control]]\nk = "0 ± 1"\na = "10 ± 2"\nc = { fixed = 2 }', encoding="utf-8"
    )
    found = as_json("fit", tmp_path / "s.toml", "--stages", "2")
    assert (found["table"][0]["maxpost"], found["table"][0]["total_low"]) == (pytest.approx(40), None)
    assert found["parameters"]["c1"]["rhat"] is None


def test_fit_writes_each_format_and_reads_its_own_project(tmp_path):
    summary = run("fit", GREEN_RIVER, "-o", tmp_path / "p.baratin").stdout
    assert "Converged." in summary
    assert run("fit", tmp_path / "p.baratin", "-o", tmp_path / "t.xlsx").stdout == summary
    assert "Rating table" in openpyxl.load_workbook(tmp_path / "t.xlsx")
    run("fit", tmp_path / "p.baratin", "--stages", "1,2", "-o", tmp_path / "t.csv")
    assert len((tmp_path / "t.csv").read_text(encoding="utf-8-sig").splitlines()) == 3


def test_one_of_several_curves_must_be_named(tmp_path):
    project, curve = rated(GREEN_RIVER)
    save_project(
        tmp_path / "p.baratin",
        project.with_component(project.copy_of(curve.component)),
        [curve.rating],
        kinds=KINDS,
    )
    assert "--curve" in run("fit", tmp_path / "p.baratin", status=2).stderr
    assert as_json("fit", tmp_path / "p.baratin", "--curve", "Rating curve 2")["converged"]


def test_a_fit_that_does_not_converge_gives_its_result_and_status_3(monkeypatch):
    monkeypatch.setattr(diagnostics, "MIN_ESS", 10**9)
    monkeypatch.setattr(sampler, "ATTEMPTS", sampler.ATTEMPTS[:1])
    found = as_json("fit", GREEN_RIVER, status=3)
    assert found["table"]
    assert not found["converged"]
    assert "Not converged" in found["warnings"][0]


def test_read_converts_and_sorts():
    found = as_json("read", GAUGINGS, *FEET)
    first = found["rows"][0]
    assert (found["kind"], len(found["rows"]), found["skipped"]) == ("gaugings", 36, [])
    assert first["time"] == "2011-06-09T09:32:15-07:00"
    assert (first["stage"], first["discharge"]) == pytest.approx((12.32 * 0.3048, 29617.364 * 0.028316846592))
    assert first["u_discharge_pct"] == pytest.approx(200 * 395.90558 / 29617.364, rel=1e-5)


def test_read_a_stage_record(tmp_path):
    (tmp_path / "h.csv").write_text("time,stage\n2020-01-02,1.5\n2020-01-01,\n", encoding="utf-8")
    found = as_json("read", tmp_path / "h.csv")
    assert (found["kind"], found["rows"]) == ("stage", [{"time": "2020-01-02", "stage": 1.5}])
    assert found["skipped"][0]["line"] == 3
    assert "line 3 was skipped" in run("read", tmp_path / "h.csv").stdout


def test_what_read_writes_reads_back_the_same(tmp_path):
    run("read", GAUGINGS, *FEET, "-o", tmp_path / "si.csv")
    before, after = as_json("read", GAUGINGS, *FEET)["rows"], as_json("read", tmp_path / "si.csv")["rows"]
    assert after == [pytest.approx(row) for row in before]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("fit", "nowhere.toml"), "nowhere.toml: there is no such file"),
        (("shifts", GAUGINGS), "not a project file"),
        (("fit", GAUGINGS, "--gaugings", GAUGINGS), "a table of gaugings already"),
        (("fit", GREEN_RIVER, "--stages", "1,x"), "--stages: “x” is not a number"),
        (("fit", GREEN_RIVER, "--seed", "-1"), "seed: cannot be negative"),
        (("fit", GREEN_RIVER, "-o", "t.doc"), "must end in"),
        (("read", GAUGINGS, "--stage-unit", "yd"), "“yd” is not one of"),
        (("read", GREEN_RIVER), "green-river.toml"),
    ],
)
def test_bad_input_gives_one_message_and_status_2(arguments, words):
    result = run(*arguments, status=2)
    assert words in result.stderr
    assert (result.stdout, result.stderr.count("\n")) == ("", 1)


def test_the_real_command_survives_a_windows_code_page():
    command = [sys.executable, "-m", "baratinage_qt.cli", "fit", GREEN_RIVER]
    done = subprocess.run(
        command, capture_output=True, check=True, env={**os.environ, "PYTHONIOENCODING": "cp1252"}
    )
    assert "γ1" in done.stdout.decode()


def test_checks_a_new_gauging_and_the_draws(tmp_path):
    found = as_json("fit", GREEN_RIVER, "--stages", "1", "--check", "2,400,5", "--draws", tmp_path / "d.csv")
    levels = {check["check"]: check["level"] for check in found["checks"]}
    assert (levels["convergence"], levels["new gauging"]) == ("good", "warning")
    lines = (tmp_path / "d.csv").read_text(encoding="utf-8-sig").splitlines()
    assert lines[0] == "chain,k1,a1,c1,k2,a2,c2,gamma1,gamma2,b1,b2,log_posterior"
    assert len(lines) > 4096


@pytest.fixture
def stage_file(tmp_path):
    lines = (
        f"2021-{month:02}-{day:02}T{hour:02}:00+01:00,{100 + day}\n"
        for month in (9, 10)
        for day in range(1, 31)
        for hour in (0, 12)
    )
    (path := tmp_path / "stages.csv").write_text("time,stage (cm)\n" + "".join(lines), encoding="utf-8")
    return path


def test_hydrograph_prints_the_documented_json(stage_file):
    found = as_json("hydrograph", GREEN_RIVER, stage_file, "--u-systematic", "0.02")
    first, (rated_row,) = found["rows"][0], as_json("fit", GREEN_RIVER, "--stages", "1.01")["table"]
    assert (len(found["rows"]), first["time"], first["maxpost"]) == (
        120,
        "2021-09-01T00:00:00+01:00",
        rated_row["maxpost"],
    )
    bounds = [
        first[key]
        for key in (
            "total_low",
            "parametric_low",
            "stage_low",
            "maxpost",
            "stage_high",
            "parametric_high",
            "total_high",
        )
    ]
    assert bounds == sorted(set(bounds))
    assert found["seconds"] > 0
    years = as_json(
        "hydrograph", GREEN_RIVER, stage_file, "--per", "year", "--year-start", "10", "--statistic", "maximum"
    )
    assert [(row["time"], row["at"], row["complete"]) for row in years["rows"]] == [
        ("2020-10-01", "2021-09-30T00:00:00+01:00", False),
        ("2021-10-01", "2021-10-30T00:00:00+01:00", False),
    ]
    assert [row["scale"] for row in years["budget"]] == ["step", "day", "week", "month", "year"]


def test_hydrograph_writes_files_and_reads_its_own_project(tmp_path, stage_file):
    assert (
        "Highest flow"
        in run(
            "hydrograph",
            BROOK,
            stage_file,
            "--per",
            "month",
            "-o",
            tmp_path / "a.baratin",
            "--realisations",
            tmp_path / "a.csv",
        ).stdout
    )
    assert len((tmp_path / "a.csv").read_text(encoding="utf-8").splitlines()) == 3
    ours, again = as_json("hydrograph", BROOK, stage_file), as_json("hydrograph", tmp_path / "a.baratin")
    assert again["rows"] == ours["rows"]
    assert ours["rows"][0]["stage_low"] < ours["rows"][0]["maxpost"]  # the station file's own errors apply


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("--per", "week"), "not one of"),
        (("--statistic", "volume"), "needs a period"),
        (("--u-random", "-1"), "negative"),
        (("--year-start", "13"), "month"),
    ],
)
def test_hydrograph_refuses_bad_options(stage_file, arguments, words):
    assert words in run("hydrograph", GREEN_RIVER, stage_file, *arguments, status=2).stderr


@needs_shared
def test_the_aisne_peaks_in_june_2022_as_in_baratinage():
    rows = as_json("hydrograph", STATIONS / "aisne.toml", SHARED / "stations" / "aisne" / "stage.csv")["rows"]
    assert max(row["maxpost"] for row in rows) == pytest.approx(2.607, rel=0.03)


@needs_shared
def test_read_takes_the_two_usgs_files_together():
    found = as_json("read", SHARED / "imports" / "usgs_waterdata_*.csv")
    assert (found["kind"], len(found["rows"]), found["rows"][0]["stage"]) == ("gaugings", 5, 0.42672)


def test_a_batch_goes_on_past_a_bad_station_and_writes_reports_with_no_screen(tmp_path):
    (tmp_path / "bad.toml").write_text("nme = 1", encoding="utf-8")
    stations = [
        GREEN_RIVER.with_suffix(".baratin"),
        tmp_path / "bad.toml",
        GREEN_RIVER.with_name("isere.toml"),
    ]
    command = [
        sys.executable,
        "-m",
        "baratinage_qt.cli",
        "fit",
        *stations,
        "--json",
        "-o",
        tmp_path / "{station}.pdf",
    ]
    environment = {name: value for name, value in os.environ.items() if name != "DISPLAY"} | {
        "BARATINAGE_THREADS": "2"
    }
    done = subprocess.run(command, capture_output=True, encoding="utf-8", env=environment, check=False)
    first, bad, last = json.loads(done.stdout)["stations"]
    assert (done.returncode, first["converged"], "nme" in bad["error"], "nme" in done.stderr) == (
        2,
        True,
        True,
        True,
    )
    assert last["table"] == as_json("fit", stations[2])["table"]
    assert sorted(path.name for path in tmp_path.glob("*.pdf")) == ["green-river.pdf", "isere.pdf"]
    assert "{station}" in run("fit", *stations, "-o", tmp_path / "one.xlsx", status=2).stderr


def test_a_family_s_table_names_its_curve_and_at_chooses_it():
    station = example("simulated-twin-gauge")
    found = as_json("fit", station, "--stages", "1.2,1.6", "--at", "1.5")
    assert found["setting"] == {"kind": "stage_aux", "at": 1.5}
    no_fall, held = (row["maxpost"] for row in found["table"])
    assert no_fall is None
    assert held == pytest.approx(2400 * 3.6**1.67 * (0.07 / 3000) ** 0.5, rel=0.05)
    for discharge, level in ((held, "good"), (1.5 * held, "warning")):
        checks = as_json("fit", station, "--at", "1.5", "--check", f"1.6,{discharge},5")["checks"]
        assert [each["level"] for each in checks if each["check"] == "new gauging"] == [level]
    assert "backwater" in as_json("hydrograph", station)["rows"][0]["marks"]


def test_shifts_prints_the_documented_json(tmp_path):
    station = example("simulated-shifts")
    found = as_json(
        "shifts",
        station,
        "--stage-record",
        station.with_name("simulated-shifts-stages.csv"),
        "-o",
        tmp_path / "a.xlsx",
    )
    assert [shift["time"][:4] for shift in found["shifts"]] == ["2002", "2007", "2016"]
    assert all(shift["low"] <= shift["time"] <= shift["high"] for shift in found["shifts"])
    assert found["seconds"] > 0
    assert openpyxl.load_workbook(tmp_path / "a.xlsx")["Proposed shifts"].max_row == 4
    assert "from 2 to 10" in run("shifts", station, "--most-segments", "1", status=2).stderr


def test_floods_prints_the_documented_json(tmp_path):
    # The Gumbel quantiles of 100 + 30·y, at Gringorten's positions.
    rows = (
        f"{1900 + (37 * n) % 100},{100 - 30 * math.log(-math.log((n + 0.56) / 100.12))}\n" for n in range(100)
    )
    (path := tmp_path / "maxima.csv").write_text("year,discharge\n" + "".join(rows), encoding="utf-8")
    found = as_json("floods", path, "--return-periods", "10,100", "--law", "gumbel")
    assert [row["return_period"] for row in found["quantiles"]] == [10, 100]
    assert [row["maxpost"] for row in found["quantiles"]] == pytest.approx([167.5, 238], rel=0.01)
    assert all(row["total_low"] < row["maxpost"] < row["total_high"] for row in found["quantiles"])
    assert "would be lost" in run("floods", path, "-o", path, status=2).stderr
