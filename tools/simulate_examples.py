"""Write the data of the simulated examples: python tools/simulate_examples.py, then tools/build_examples.py."""

import numpy as np
import pandas as pd
from scipy.signal import lfilter

from baratinage_qt.common.folders import resource


def write(name, **columns):
    pd.DataFrame(columns).to_csv(resource("examples", f"{name}.csv"), index=False, lineterminator="\n")


def floods(rng, hours, storms_a_year=30):
    """Hourly flow above zero, of mean about 1: seasonal storms through a quick and a slow reservoir."""
    season = 1 + 0.8 * np.cos(2 * np.pi * np.arange(hours) / 8766)
    rain = (rng.random(hours) < season * storms_a_year / 8766) * rng.exponential(8766 / storms_a_year, hours)
    for _ in range(3):
        rain = lfilter([1 / 8], [1, -7 / 8], rain)
    return (
        0.45 * lfilter([1 / 30], [1, -29 / 30], rain)
        + 0.55 * lfilter([1 / 900], [1, -899 / 900], rain, zi=[1.0])[0]
    )


def gauging_hours(rng, flow, count):
    """Routine visits, and a few in floods."""
    high = np.flatnonzero(flow > np.quantile(flow, 0.98))
    return np.sort(
        np.concatenate(
            [rng.choice(len(flow), count - count // 5, replace=False), rng.choice(high, count // 5)]
        )
    )


def stamps(time):
    return time.strftime("%Y-%m-%d %H:%M")


def brook():
    """Q = 9·(h − 0.2)^1.5 up to 0.8 m, then 7.5·(h − b)^1.67 with b set by continuity."""
    rng, time = np.random.default_rng(4), pd.date_range("2021-01-01", "2023-12-31 23:00", freq="h")
    flow, turn = 2.2 * floods(rng, len(time)), 9 * 0.6**1.5
    channel = 0.8 + (flow / 7.5) ** (1 / 1.67) - (turn / 7.5) ** (1 / 1.67)
    stage = np.where(flow < turn, 0.2 + (flow / 9) ** (1 / 1.5), channel)
    visits = gauging_hours(rng, flow, 36)
    gauged = flow[visits] * (1 + rng.normal(0, 0.035, 36) + rng.normal(0, 0.025, 36))
    write(
        "simulated-brook",
        time=stamps(time[visits]),
        stage=stage[visits].round(3),
        discharge=gauged.round(3),
        u_discharge_pct=7,
    )

    read = (
        stage + rng.normal(0, 0.001, len(time)) + rng.normal(0, 0.005, 19)[np.arange(len(time)) // (60 * 24)]
    )
    recorded = pd.Series(read.round(3), time)
    recorded["2021-08-17 09:00"] += 0.6
    recorded["2023-06-02":"2023-06-08"] = recorded["2023-06-02 00:00"]
    recorded = recorded.drop(recorded["2022-09-05":"2022-09-19"].index)
    write("simulated-brook-stages", time=stamps(recorded.index), stage=recorded.round(3))


brook()
