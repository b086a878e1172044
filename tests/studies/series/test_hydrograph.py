"""Discharge series against a plain NumPy Monte Carlo, and against closed forms."""

from functools import cache
from itertools import pairwise

import numpy as np
import pytest
from msgspec.structs import replace
from support import bac, fixed, kac, points_of, preset, record_of, seconds, simulated_request

from baratinage_qt.common.progress import unwatched
from baratinage_qt.models.structural import StructuralError
from baratinage_qt.records.times import DAY, EARLIEST, HOUR, LATEST
from baratinage_qt.studies.rating.fitting.bands import bands
from baratinage_qt.studies.rating.fitting.fit import FitInput, fit
from baratinage_qt.studies.series import hydrograph as module
from baratinage_qt.studies.series.flows import HydrographRequest, Validity
from baratinage_qt.studies.series.hydrograph import hydrograph, step_hydrograph, total_realisations
from baratinage_qt.studies.stages.limnigraph import Edit, Errors, Redraws, StageRequest
from baratinage_qt.studies.stages.marks import Mark

START = seconds("2021-01-01")


@cache
def river():
    """With scatter beyond the gaugings' own, so that the structural error counts."""
    request = simulated_request()
    return fit(replace(request, points=tuple(replace(p, sd=p.sd / 3) for p in request.points)).fit_input)


@cache
def straight(slope=10.0, gamma=0.0):
    """Q = slope·h exactly, with a constant structural sd."""
    error = StructuralError((fixed(gamma),), "constant")
    return fit(
        FitInput(
            kac("1", fixed(0), fixed(slope), fixed(1)),
            error,
            points_of([0.5, 2], [slope / 2, 2 * slope], 1.0),
        )
    )


def asked(curve, record, stages=None, **settings):
    return HydrographRequest(
        StageRequest(record, **stages or {}), (Validity(curve, EARLIEST, LATEST),), **settings
    )


def regular(days, step):
    return START + np.arange(0, days * DAY + 1, step)


def half_width(flows, band):
    return np.diff(flows.bounds[band], axis=0)[0] / 2


def plain_curve(parameters, stage):
    k1, a1, c1, k2, a2, c2 = parameters
    b2 = k2 - (a1 * (k2 - k1) ** c1 / a2) ** (1 / c2)
    return np.where(stage < k2, a1 * np.maximum(stage - k1, 0) ** c1, a2 * np.maximum(stage - b2, 0) ** c2)


@pytest.fixture(scope="module")
def monte_carlo():
    """Ours, and 4,096 realisations [cases, steps, draws] drawn one by one; also those with no noise."""
    rng, curve = np.random.default_rng(7), river()
    time = np.append(START + np.sort(rng.choice(59 * 24, 500, replace=False)) * HOUR, START + 59 * DAY)
    time[0] = START
    stage = 0.25 + 2.2 * np.sin((time - START) / DAY / 4) ** 4
    random, group = 0.01 + 0.01 * stage, (time - START) // (20 * DAY)
    record = record_of(
        time,
        stage,
        u_stage_random=random,
        u_stage_systematic=0.04,
        systematic_index=group,
        u_stage_datum=0.02,
    )
    made = hydrograph(asked(curve, record, {"longest_step": 9 * DAY}))

    draws = curve.draws.reshape(8, -1)
    count = draws.shape[1]
    steady = (
        stage[:, None] + 0.02 * rng.standard_normal((3, count))[group] + 0.01 * rng.standard_normal(count)
    )
    noisy = steady + random[:, None] / 2 * rng.standard_normal(steady.shape)
    parametric = plain_curve(draws[:6], noisy)
    total = parametric + (draws[6] + draws[7] * parametric) * rng.standard_normal(steady.shape)
    cases = np.array([plain_curve(curve.maxpost[:6], noisy), parametric, total])
    return made, time, plain_curve(curve.maxpost[:6], stage), cases, plain_curve(draws[:6], steady)


def assert_bands_agree(flows, cases, tolerance):
    """Each bound within this share of the band's width."""
    expected = np.quantile(cases, [0.025, 0.975], axis=2).transpose(1, 0, 2)
    gaps = np.abs(flows.bounds - expected) / np.diff(expected, axis=1)
    assert gaps.max() < tolerance
    assert gaps.mean() < tolerance / 3


def plain_means(time, values, edges):
    """By the trapezoidal rule, on every hour."""
    hours = np.arange(time[0], time[-1] + 1, HOUR)
    before = np.searchsorted(time, hours, "right").clip(max=len(time) - 1) - 1
    share = ((hours - time[before]) / np.diff(time)[before])[:, None]
    hourly = values[..., before, :] * (1 - share) + values[..., before + 1, :] * share
    cuts = (edges - time[0]) // HOUR
    return np.stack(
        [np.trapezoid(hourly[..., a : b + 1, :], axis=-2) / (b - a) for a, b in pairwise(cuts)],
        -2,
    )


def test_steps_agree_with_a_plain_monte_carlo(monte_carlo):
    made, _, maxpost, cases, _ = monte_carlo
    assert made.steps.maxpost == pytest.approx(maxpost, rel=1e-9)
    assert_bands_agree(made.steps, cases, 0.06)


@pytest.mark.parametrize("scale", ["day", "month"])
def test_means_and_volumes_agree_with_it(monte_carlo, scale):
    made, time, maxpost, cases, _ = monte_carlo
    summary = made.summaries[scale]
    edges = summary.periods.edges
    means = plain_means(time, maxpost[:, None], edges)[:, 0]
    assert summary.flows["mean"].maxpost == pytest.approx(means, rel=1e-9)
    assert summary.flows["volume"].maxpost == pytest.approx(means * np.diff(edges), rel=1e-9)
    assert_bands_agree(summary.flows["mean"], plain_means(time, cases, edges), 0.12)
    assert summary.periods.is_complete.all()


@pytest.mark.parametrize(("statistic", "find"), [("maximum", np.argmax), ("minimum", np.argmin)])
def test_extremes_agree_with_it(monte_carlo, statistic, find):
    made, _, maxpost, cases, steady = monte_carlo
    flows = made.summaries["year"].flows[statistic]
    assert flows.maxpost == pytest.approx([maxpost[find(maxpost)]])
    assert_bands_agree(flows, np.take_along_axis(cases, find(steady, axis=0)[None, None], 1), 0.12)


def test_the_flow_duration_curve_agrees_with_it(monte_carlo):
    made, time, maxpost, cases, _ = monte_carlo
    (percent, flows), edges = made.duration, made.summaries["day"].periods.edges
    assert (percent[0], percent[-1]) == (2, 98)  # 59 days tell no rarer flow

    def exceeded(values):
        return np.quantile(plain_means(time, values, edges), 1 - percent / 100, axis=-2, method="weibull")

    assert flows.maxpost == pytest.approx(exceeded(maxpost[:, None])[:, 0])
    expected, daily = exceeded(cases).transpose(1, 0, 2), plain_means(time, cases, edges)
    day = np.argsort(daily[1], axis=0)[np.round((1 - percent / 100) * 60 - 1).astype(int)]
    expected[2] = expected[1] + np.take_along_axis(daily[2] - daily[1], day, 0)
    assert_bands_agree(flows, expected, 0.12)


def test_the_flow_duration_curve_of_a_steady_river_is_level():
    record = record_of(START + DAY * np.arange(365), 1.0, is_daily=True)
    _, flows = hydrograph(asked(straight(gamma=1.0), record)).duration
    assert flows.bounds[2, 0] == pytest.approx(10 - 1.96, abs=0.35)
    assert flows.bounds[2, 1] == pytest.approx(10 + 1.96, abs=0.35)


def test_with_no_stage_error_the_bands_are_those_of_the_rating_table():
    stage = np.random.default_rng(0).uniform(-0.2, 3, 3000)
    stage[5] = 9000  # a wild spike must not coarsen the others
    made, table = (
        step_hydrograph(asked(river(), record_of(START + 900 * np.arange(3000), stage))),
        bands(river(), stage),
    )
    assert np.array_equal(made.steps.bounds[0], [made.steps.maxpost] * 2)
    expected = np.array([table.parametric_low, table.parametric_high])
    assert np.all(np.abs(made.steps.bounds[1] - expected) <= 0.02 * np.diff(expected, axis=0) + 2e-3)
    assert np.array_equal(made.marks & Mark.EXTRAPOLATED > 0, (stage < 0.15) | (stage > 2.5))


def test_a_sensor_offset_survives_a_yearly_mean_and_reading_noise_vanishes():
    time = regular(365, HOUR)

    def yearly(stages=None, **errors):
        made = hydrograph(asked(straight(), record_of(time, 1.0, **errors), stages))
        return half_width(made.summaries["year"].flows["mean"], 0)[0]

    # ± 2 cm is a sd of 0.1 m³/s on this curve.
    assert yearly(u_stage_systematic=0.02) == pytest.approx(0.196, rel=0.01)
    assert yearly(u_stage_random=0.02) == pytest.approx(0.196 / np.sqrt(8760), rel=0.12)
    monthly = {"calibrations": Redraws(every=365 / 12 * DAY)}
    assert yearly(monthly, u_stage_systematic=0.02) == pytest.approx(0.196 / np.sqrt(12), rel=0.12)
    halves = {"levellings": Redraws((START + 182 * DAY,))}
    assert yearly(halves, u_stage_datum=0.02) == pytest.approx(0.196 / np.sqrt(2), rel=0.12)


@pytest.mark.parametrize("step", [6 * HOUR, HOUR, 60])
def test_the_band_of_a_peak_does_not_depend_on_the_time_step(step):
    time = regular(10, step)
    stage = 1 + np.exp(-(((time - START) / DAY - 5) ** 2) / 8)
    made = hydrograph(asked(straight(gamma=0.4), record_of(time, stage, u_stage_random=0.06)))
    peak = made.summaries["year"].flows["maximum"]
    assert peak.maxpost == pytest.approx([20])
    assert peak.bounds[0, :, 0] == pytest.approx([20 - 1.96 * 0.3, 20 + 1.96 * 0.3], abs=0.01)
    assert peak.bounds[2, :, 0] == pytest.approx([20 - 1.96 * 0.5, 20 + 1.96 * 0.5], abs=0.12)


def test_a_missed_peak_raises_the_maxima_alone():
    def summary(below=None, reading=None):
        errors = (Errors(EARLIEST, LATEST, (reading, None, None, None, 0.2), below),)
        record = record_of(START + DAY * np.arange(31), np.linspace(1, 2, 31), is_daily=True)
        return hydrograph(asked(straight(), record, {"errors": errors})).summaries["month"].flows

    flows = summary()
    assert flows["maximum"].maxpost == pytest.approx([20 + 2 * np.log(2)])
    assert flows["maximum"].bounds[0, :, 0] == pytest.approx(20 - 2 * np.log([0.975, 0.025]), rel=1e-3)
    assert flows["mean"].bounds[0, :, 0] == pytest.approx([15, 15])
    assert flows["minimum"].maxpost == pytest.approx([10])
    assert summary(below=1.5)["maximum"].maxpost == pytest.approx([20])
    rng = np.random.default_rng(0)
    median = np.median(rng.exponential(0.2, 10**6) + rng.normal(0, 0.15, 10**6))
    assert summary(reading=0.3)["maximum"].maxpost == pytest.approx([20 + 10 * median], abs=0.01)


def test_a_structural_error_that_persists_follows_the_closed_form():
    made = hydrograph(
        asked(straight(gamma=1.0), record_of(regular(365, HOUR), 1.0), correlation_time=5.0 * DAY)
    )
    for scale, days in (("day", 1), ("month", 30.4), ("year", 365)):
        x = days / 5  # the variance of the mean of an Ornstein-Uhlenbeck process
        sd = np.sqrt(2 * (x - 1 + np.exp(-x)) / x**2)
        total, if_independent, shares = made.budgets[scale].typical
        assert total == pytest.approx(19.6 * sd, rel=0.1)
        assert if_independent == pytest.approx(19.6 / np.sqrt(24 * days), rel=0.1)
        assert shares == pytest.approx([0, 0, 0, 100], abs=1e-3)


def test_the_budget_shares_out_the_variance():
    made = hydrograph(
        asked(
            straight(gamma=0.3),
            record_of(regular(60, HOUR), 1.0, u_stage_random=0.04, u_stage_systematic=0.02),
        )
    )
    for scale, steps in (("step", 1), ("day", 24), ("week", 168)):
        variances = np.array([0.04 / steps, 0.01, 0, 0.09 / steps])
        total, _, shares = made.budgets[scale].typical
        assert shares == pytest.approx(100 * variances / variances.sum(), abs=1.5)
        assert total == pytest.approx(19.6 * np.sqrt(variances.sum()), rel=0.05)


def test_means_are_weighted_by_time_and_a_day_between_two_steps_has_extremes():
    time = START + np.array([0, HOUR, 2 * HOUR, DAY, 4 * DAY])
    days = hydrograph(
        asked(straight(), record_of(time, [3, 3, 1, 1, 4]), {"longest_step": 5 * DAY})
    ).summaries["day"]
    assert days.flows["mean"].maxpost == pytest.approx([(30 + 20 + 22 * 10) / 24, 15, 25, 35])
    assert days.flows["minimum"].maxpost == pytest.approx([10, 10, 20, 30])
    assert days.flows["maximum"].maxpost[:3] == pytest.approx([30, 20, 30])


def test_gaps_stay_gaps_and_incomplete_periods_are_marked():
    time = np.delete(regular(6, HOUR)[:-1], slice(30, 80))
    stage = np.where(time == START + 4 * DAY + 5 * HOUR, np.nan, 1.0)
    days = hydrograph(asked(straight(), record_of(time, stage))).summaries["day"]
    assert days.flows["mean"].maxpost == pytest.approx([10, 10, np.nan, 10, 10, 10], nan_ok=True)
    assert np.isnan(days.flows["maximum"].bounds[..., 2]).all()
    assert days.periods.coverage * 24 == pytest.approx([24, 5, 0, 16, 22, 23])
    assert days.periods.is_complete.tolist() == [True, False, False, False, False, True]
    assert days.flows["volume"].maxpost[1] == pytest.approx(10 * 5 * HOUR)


def test_daily_stages_before_1900_and_a_year_that_starts_in_october():
    days = np.arange("1839-10-01", "1841-12-01", dtype="M8[D]")
    stage = np.where(days < np.datetime64("1840-10-01"), 1.0, 2.0)
    years = hydrograph(
        asked(straight(), record_of(days.astype("M8[s]"), stage, is_daily=True), first_month=10)
    ).summaries["year"]
    assert years.periods.edges.tolist() == [seconds(f"{year}-10-01") for year in range(1839, 1843)]
    assert years.flows["volume"].maxpost == pytest.approx(np.array([366 * 10, 365 * 20, 61 * 20]) * DAY)
    assert years.periods.is_complete.tolist() == [True, True, False]


def test_each_curve_rates_its_period_and_flags_follow_through():
    time = regular(4, HOUR)
    flags = np.where(time < START + HOUR, "Ice", np.where(time < START + DAY, "P", "A"))
    stages = StageRequest(record_of(time, 1.0, flags=flags), edits=(Edit("ice", START + 3 * DAY, LATEST),))
    curves = (Validity(straight(), EARLIEST, START + DAY), Validity(straight(20.0), START + 2 * DAY, LATEST))
    made = hydrograph(HydrographRequest(stages, curves))
    days = made.summaries["day"]
    assert days.flows["mean"].maxpost == pytest.approx([10, np.nan, 20, 20], nan_ok=True)
    assert made.counts[Mark.NO_CURVE] == 23
    assert (days.periods.marks & Mark.ICE > 0).tolist() == [True, False, False, True]
    assert days.periods.flags == ["Ice; P", "A", "A", "A"]


def test_negative_bounds_can_be_cut():
    record = record_of(regular(1, HOUR), 0.01)
    whole, cut = (hydrograph(asked(straight(gamma=1.0), record, cut_at_zero=cut)) for cut in (False, True))
    assert whole.steps.bounds[2, 0].max() < -1
    assert cut.steps.bounds.min() == cut.summaries["day"].flows["minimum"].bounds.min() == 0
    assert np.array_equal(cut.steps.bounds[:, 1], whole.steps.bounds[:, 1])


def test_exported_realisations_are_the_ones_behind_the_bands():
    time = regular(12, HOUR)
    made = hydrograph(
        asked(
            river(),
            record_of(time, 1 + np.sin(time / 1e5) / 2, u_stage_random=0.02),
            correlation_time=1.0 * DAY,
        )
    )
    steps, days, peaks = (
        np.vstack([*total_realisations(made, *what, unwatched)])
        for what in (("step", "mean"), ("day", "mean"), ("day", "maximum"))
    )
    summary = made.summaries["day"]
    assert plain_means(time, steps, summary.periods.edges) == pytest.approx(days, rel=1e-5)
    for draws, statistic in ((days, "mean"), (peaks, "maximum")):
        assert pytest.approx(summary.flows[statistic].bounds[2]) == np.sort(draws)[:, [12, 487]].T


def test_it_fills_in_as_it_goes_and_the_threads_change_nothing(monkeypatch):
    time, seen = regular(90, HOUR), []
    request = asked(
        river(), record_of(time, 1 + np.sin(time / 1e5) / 2, u_stage_random=0.02), correlation_time=1.0 * DAY
    )
    monkeypatch.setenv("BARATINAGE_THREADS", "3")
    whole = hydrograph(request).summaries["day"].flows["mean"].bounds
    monkeypatch.setenv("BARATINAGE_THREADS", "1")
    monkeypatch.setattr(module, "_INTERIM_SECONDS", 0)
    assert np.array_equal(
        hydrograph(request, interim=seen.append).summaries["day"].flows["mean"].bounds, whole
    )
    parts = [each.summaries["day"].flows["mean"].bounds for each in seen[1:]]
    known = [int(np.isfinite(part[2, 0]).sum()) for part in parts]
    assert known == sorted(known)
    assert 0 < known[len(known) // 2] < 90
    assert all(
        np.array_equal(part[..., :count], whole[..., :count])
        for part, count in zip(parts, known, strict=True)
    )


def test_every_model_gives_the_same_discharge_at_shared_and_at_own_stages():
    controls = np.array([[0.0], [8], [1.5], [0.3], [14], [1.67], [1.5], [20], [1.67]])
    formula = preset("trapezoidal channel", b=0.1, B_r=5, m=1, K_s=30, S_0=0.001).model()
    stage = np.append(np.linspace(-0.5, 3, 36), np.nan)
    for model, parameters in (
        (kac("100 010 011"), controls),
        (bac("100 010 011", 5.0), controls),
        (formula, np.array([[prior.mode] for prior in formula.priors])),
    ):
        shared = model.discharge(parameters, stage)[:, 0]
        assert shared[-2] > 1
        assert np.isnan(shared[-1])
        assert model.discharge(np.repeat(parameters, len(stage), axis=1), stage[np.newaxis])[
            0
        ] == pytest.approx(shared, nan_ok=True)


@pytest.mark.parametrize(
    ("times", "stage"), [([0], 1.0), ([0, 0], 1.0), ([0, 60, 120], np.nan), ([0, 400 * DAY], 1.0)]
)
def test_a_record_with_next_to_nothing_in_it(times, stage):
    made = hydrograph(asked(river(), record_of(START + np.array(times), stage, u_stage_random=0.01)))
    assert made.is_whole
    assert (made.peak is None) == np.isnan(stage)


def test_a_day_s_mean_lies_between_its_extremes_when_a_step_falls_on_midnight():
    made = hydrograph(asked(straight(), record_of(START + 12 * HOUR * np.arange(7), [1, 1, 5, 1, 0.2, 1, 1])))
    flows = made.summaries["day"].flows
    assert flows["maximum"].maxpost == pytest.approx([50, 50, 10])
    assert flows["minimum"].maxpost == pytest.approx([10, 2, 2])


def test_an_outage_is_a_gap_though_the_record_had_longer_steps_before():
    time = np.concatenate(
        [DAY * np.arange(10), 10 * DAY + 900 * np.arange(100), 12 * DAY + 900 * np.arange(100)]
    )
    starts, ends = step_hydrograph(asked(straight(), record_of(START + time, 1.0))).stages.gaps
    assert (starts - START).tolist() == [10 * DAY + 900 * 99]
    assert (ends - START).tolist() == [12 * DAY]
