import re

import numpy as np
import pytest
from scipy import stats
from support import BROOK, GREEN_RIVER, ROOT, evaluate_equation

import baratinage_qt


def test_a_fit_in_a_few_lines(tmp_path):
    curve = baratinage_qt.fit(str(GREEN_RIVER), seed=3)
    assert curve.converged
    assert curve.discharge(2.145792) == pytest.approx(345.4, rel=0.05)
    assert np.isnan(curve.discharge([[1, np.nan]])).tolist() == [[False, True]]
    assert curve.table([1, 2]).maxpost.tolist() == pytest.approx(
        [evaluate_equation(curve.equation, h) for h in (1, 2)], rel=1e-5
    )
    assert curve.parameters.loc["c2", "q500"] == pytest.approx(1.67, abs=0.06)
    assert curve.draws.c2.median() == pytest.approx(curve.parameters.loc["c2", "q500"])
    assert curve.checks.set_index("check").level["convergence"] == "good"
    curve.export(tmp_path / "green.baratin")
    assert baratinage_qt.fit(tmp_path / "green.baratin").table().equals(curve.table())


def test_read_warns_of_each_skipped_row(tmp_path):
    (tmp_path / "g.csv").write_text("150;2\n?;3\n", encoding="utf-8")
    with pytest.raises(baratinage_qt.InputError, match="no titles"):
        baratinage_qt.read(tmp_path / "g.csv")
    with pytest.warns(UserWarning) as caught:
        frame = baratinage_qt.read(tmp_path / "g.csv", columns=["stage", "discharge"], stage_unit="cm")
    assert "line 2 was skipped" in str(caught[-1].message)
    assert frame[["stage", "discharge"]].to_numpy().tolist() == [[1.5, 2]]


def test_the_manual_lists_all_that_is_public():
    page = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    members = [
        name
        for name in dir(baratinage_qt.fit(GREEN_RIVER.with_suffix(".baratin")))
        if not name.startswith("_")
    ]
    assert [name for name in (*baratinage_qt.__all__, *members) if not re.search(rf"`{name}\b", page)] == []


def test_hydrograph_gives_the_commands_rows():
    with pytest.warns(UserWarning, match="spikes"):
        months = baratinage_qt.hydrograph(
            BROOK.with_suffix(".baratin"), per="month", statistic="volume", cut_at_zero=True
        )
    assert months.loc[~months["complete"], "time"].tolist() == ["2022-09-01"]
    assert (months["total_low"] < months["maxpost"]).all()
    stages = baratinage_qt.read(BROOK.with_name("simulated-brook-stages.csv"))
    january = baratinage_qt.fit(BROOK.with_suffix(".baratin")).discharge(stages["stage"][: 31 * 24 + 1])
    assert months["maxpost"][0] == pytest.approx(3600 * (january.sum() - january[[0, -1]].mean()))


def test_shifts_finds_a_bed_that_dropped(tmp_path):
    """Simulated: Q = 10·(h − b)^1.5, where b drops by 20 cm between June and July 2012."""
    rng, rows = np.random.default_rng(0), ["time,stage,discharge,u_discharge_pct"]
    for month, depth in enumerate(rng.uniform(0.4, 1.5, 60)):
        flow = 10 * depth**1.5 * rng.normal(1, 0.02)
        rows.append(f"{2010 + month // 12}-{month % 12 + 1:02}-15,{depth - 0.2 * (month >= 30)},{flow},4")
    (tmp_path / "g.csv").write_text("\n".join(rows), encoding="utf-8")
    text = 'gaugings = "g.csv"\n[[control]]\nk = "0 ± 0.5"\na = "10 ± 4"\nc = "1.5 ± 0.05"'
    (tmp_path / "s.toml").write_text(text, encoding="utf-8")
    (time,) = baratinage_qt.shifts(tmp_path / "s.toml")["time"]
    assert "2012-06-15" <= time <= "2012-07-16"
    assert baratinage_qt.shifts(tmp_path / "s.toml", least_days=1500).empty
    with pytest.raises(baratinage_qt.InputError, match="criterion"):
        baratinage_qt.shifts(tmp_path / "s.toml", criterion="DIC")


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_floods_agree_with_scipy(tmp_path):
    maxima = stats.gumbel_r(100, 30).rvs(60, random_state=1)
    rows = "".join(f"{1960 + year},{flow}\n" for year, flow in enumerate(maxima))
    (tmp_path / "m.csv").write_text("year,discharge\n" + rows, encoding="utf-8")
    found = baratinage_qt.floods(tmp_path / "m.csv", return_periods=[10, 100], law="Gumbel")
    assert found["return_period"].tolist() == [10, 100]
    expected = stats.gumbel_r(*stats.gumbel_r.fit(maxima)).isf([0.1, 0.01])
    assert found["maxpost"].to_numpy() == pytest.approx(expected, rel=0.005)
    assert np.all((found["total_low"] < expected) & (expected < found["total_high"]))
    with pytest.raises(baratinage_qt.InputError):
        baratinage_qt.floods([])
