"""A wide channel whose plants grow and die each year, and bend in the flow (Perret, Renard and Le Coz 2020).

With depth y, Q0 = a·y^M and U = Q/(B·y), Q solves Q²·[1 + d·Ks²·y^(1/3)/(8g)·min(1, (U/Uχ)^χ)] = Q0².
There B and Ks only scale d and Uχ, which the gaugings estimate, so they are held at their central values.
"""

import math
from typing import Literal, Self

import numpy as np
from msgspec.structs import replace

from ..common.arrays import Array
from ..common.messages import Message, tr
from ..engine.compiler import kernel
from ..engine.distributions import Prior
from ..engine.fastmath import exp, log
from ..engine.unknown import Unknown
from ..records.times import DAY
from .conditions import Observed, Regime, Setting, SettingKind, for_each_draw
from .physical import PhysicalModel

PlantState = Literal["none", "growing", "peak", "declining"]
_DATES = ("t_start", "t_fastest", "t_peak")
_VAGUENESS = 10.0  # days: the sd with which an observer tells where the cycle stands
_OTHER = "other"


class VegetationModel(PhysicalModel, frozen=True, tag="vegetation"):
    """After the typical year's parameters come each year's departures from them.

    Years with no gauging or observation share one further set of departures, which keeps its prior.
    """

    width: float  # m
    strickler: float
    first_month: int
    density_sd: float  # of the log of a year's density
    date_sd: float  # days; 0 gives every year the same dates
    observations: tuple[tuple[int, PlantState], ...] = ()  # with their times in s
    highest: float | None = None  # m; it gives no discharge above this stage
    years: tuple[int, ...] = ()  # in which each cycle starts

    SETTING = "time"
    NEEDS = Message.tr("it has no date, or lies above the configuration's highest stage.")

    @property
    def inputs(self) -> tuple[str, ...]:
        return ("time",)

    @property
    def _yearly(self) -> tuple[str, ...]:
        return ("density", *_DATES) if self.date_sd else ("density",)

    def _by_year(self, pattern: str) -> tuple[str, ...]:
        return tuple(pattern.format(name, year) for name in self._yearly for year in (*self.years, _OTHER))

    @property
    def names(self) -> tuple[str, ...]:
        return super().names + self._by_year("d_{}_{}")

    @property
    def priors(self) -> tuple[Prior, ...]:
        spreads = (self.density_sd if name == "density" else self.date_sd for name in self._yearly)
        laws = (Prior("normal", (0.0, sd)) if sd else Prior("fixed", (0.0,)) for sd in spreads)
        return self.measured + tuple(law for law in laws for _ in range(len(self.years) + 1))

    @property
    def derived_names(self) -> tuple[str, ...]:
        return self._by_year("{}_{}")

    def quantity_of(self, name: str) -> str:
        if "t_" in name:
            return "d"
        if "density" in name:
            return ""
        return super().quantity_of(name)

    def conditions(self, observed: Observed) -> Array:
        return observed.time[np.newaxis]

    def for_gaugings(self, conditions: Array) -> Self:
        time = np.append(conditions[0], [time for time, _ in self.observations])
        return replace(self, years=tuple(np.unique(self._year_of(time)).tolist()))

    def unknowns(self, stage: Array, discharge: Array) -> list[Unknown]:
        return [*super().unknowns(stage, discharge), *map(Unknown, self.priors[len(self.measures) :])]

    def _year_of(self, time: Array) -> Array:
        months = np.nan_to_num(time).astype(np.int64).astype("M8[s]").astype("M8[M]").astype(int)
        return (months - self.first_month + 1) // 12 + 1970

    def _start_of(self, year: Array) -> Array:
        return (12 * (year - 1970) + self.first_month - 1).astype("M8[M]").astype("M8[s]").astype(float)

    def _placed(self, time: Array) -> tuple[Array, Array]:
        """The index of each time's departures, and its day in its cycle's year."""
        year, known = self._year_of(time), np.array([*self.years, 10**6])
        index = np.searchsorted(known, year)
        return np.where(known[index] == year, index, len(self.years)), (time - self._start_of(year)) / DAY

    def _cycles(self, parameters: Array) -> Array:
        """The peak density and the three dates, [4, years + 1, n]."""
        p, count = self.named(parameters), parameters.shape[1]
        departures = parameters[len(self.measures) :].reshape(len(self._yearly), -1, count)
        cycles = np.empty((4, *departures.shape[1:]))
        cycles[0] = p["density"] * np.exp(departures[0])
        cycles[1:] = np.array([p[name] for name in _DATES])[:, np.newaxis] + (
            departures[1:] if self.date_sd else 0
        )
        return cycles

    def derived(self, parameters: Array) -> Array:
        return self._cycles(parameters)[: len(self._yearly)].reshape(-1, parameters.shape[1])

    def is_feasible(self, parameters: Array) -> Array:
        return super().is_feasible(parameters) & self._is_ordered(parameters, self._cycles(parameters))

    def _is_ordered(self, parameters: Array, cycles: Array) -> Array:
        _, start, fastest, peak = cycles
        bending = self.named(parameters)["chi"]
        return (
            ((start > 0) & (start < fastest) & (fastest < peak) & (peak < 365)).all(axis=0)
            & (bending >= -2)
            & (bending <= 0)
        )

    def density(self, parameters: Array, time: Array) -> Array:
        """Shape [m, n], at time[m] in s. NaN for an infeasible set or an unknown time."""
        cycles, density = self._cycles(parameters), np.empty((len(time), parameters.shape[1]))
        _density(
            cycles, *self._placed(time), np.where(self._is_ordered(parameters, cycles), 0.0, np.nan), density
        )
        return density

    def discharge(self, parameters: Array, stage: Array, conditions: Array) -> Array:
        """Shape [m, n], at stage[m] or [m, n]."""
        p, discharge = self.named(parameters), self.density(parameters, conditions[0])
        with np.errstate(all="ignore"):
            rows = np.array([np.log(p["a"]), p["h0"], p["M"], p["chi"], np.log(p["U_chi"] * self.width)])
        _discharge(
            rows,
            for_each_draw(stage, rows.shape[1]),
            self.strickler**2 / (8 * 9.81),
            discharge,
            np.empty((4, rows.shape[1])),
        )
        return discharge

    @property
    def has_evidence(self) -> bool:
        return bool(self.observations)

    def log_evidence(self, parameters: Array) -> Array | float:
        """Gaussian in the days by which an observation misses its part of the cycle."""
        if not self.observations:
            return 0.0
        index, day = self._placed(np.array([time for time, _ in self.observations], dtype=float))
        _, start, fastest, peak = self._cycles(parameters)[:, index]
        end, day, total = 2 * peak - fastest, day[:, np.newaxis], 0.0
        misses = {
            "none": np.minimum(day - start, end - day),
            "growing": np.maximum(start - day, day - peak),
            "peak": np.abs(day - peak),
            "declining": np.maximum(peak - day, day - end),
        }
        for row, (_, state) in enumerate(self.observations):
            total -= 0.5 * (np.maximum(misses[state][row], 0) / _VAGUENESS) ** 2
        return total

    def usual_setting(self, stage: Array, conditions: Array, kind: SettingKind) -> Setting:
        """The day of the latest gauging; with none, a day in summer."""
        return Setting(
            kind, float(conditions[0].max() if len(stage) else self._start_of(np.array(2000)) + 200 * DAY)
        )

    def family(self, stage: Array, conditions: Array, shown: Setting, size: float) -> list[Setting]:
        """The middle of each month of the year on show."""
        first = (
            self._start_of(self._year_of(np.array(shown.value)))
            .astype(np.int64)
            .astype("M8[s]")
            .astype("M8[M]")
        )
        return [
            Setting("time", time + 14 * DAY)
            for time in (first + np.arange(12)).astype("M8[s]").astype(float).tolist()
        ]

    def regimes(self, best: Array, stage: Array, conditions: Array) -> Array:
        return np.where(self.covers(stage), Regime.PLAIN, Regime.BEYOND).astype(np.int8)

    def covers(self, stage: Array) -> Array:
        return ~(stage > (np.inf if self.highest is None else self.highest))

    def stage_range(self, low: float, high: float, stage: Array) -> tuple[float, float]:
        return low, min(high, self.highest) if self.highest is not None and self.highest > low else high

    def guides(self, best: Array, draws: Array, stage: Array) -> dict[str, Array]:
        """Times, and the density's MaxPost and 95 % bounds then."""
        first, last = self._start_of(
            np.array([min(self.years, default=2000), max(self.years, default=2000) + 1])
        )
        time = np.linspace(first, last - DAY, min(3000, int((last - first) / (3 * DAY))))
        bounds = np.quantile(
            self.density(draws[:, :: max(1, draws.shape[1] // 400)], time), [0.025, 0.975], axis=1
        )
        return {"cycle": np.array([time, self.density(best, time)[:, 0], *bounds])}

    def equation_values(self, maxpost: dict[str, float], best: Array, setting: Setting) -> dict[str, float]:
        """The cycle of the year on show, and the day `t` in it."""
        (year,), (day,) = self._placed(np.array([setting.value]))
        cycle = zip(("density", *_DATES), self._cycles(best)[:, year, 0].tolist(), strict=True)
        return (
            {name: float(row[0]) for name, row in self.named(best).items()} | dict(cycle) | {"t": float(day)}
        )

    def equation_units(self) -> str:
        return tr("h in m, Q in m³/s, t in days since the start of the plants' year")

    def equations(self) -> list[str]:
        return [
            "t_end = 2 * t_peak - t_fastest",
            "d = density * ((t - t_start) / (t_peak - t_start))^((t_peak - t_start) / (t_peak - t_fastest)) "
            "* (t_end - t) / (t_end - t_peak) if t_start < t < t_end else 0",
            f"Q^2 * (1 + {self.strickler**2 / (8 * 9.81):.7g} * d * (h - h0)^(1/3) "
            f"* min(1, (Q / ({self.width:.7g} * (h - h0) * U_chi))^chi)) = (a * (h - h0)^M)^2",
            "Q = 0 if h <= h0",
        ]


@kernel
def _density(cycles: Array, year: Array, day: Array, infeasible: Array, density: Array) -> None:
    for m in range(len(day)):
        most, start, fastest, peak = (
            cycles[0, year[m]],
            cycles[1, year[m]],
            cycles[2, year[m]],
            cycles[3, year[m]],
        )
        t = day[m]
        for i in range(len(most)):
            rise, decline = peak[i] - start[i], peak[i] - fastest[i]
            left = 1.0 + (peak[i] - t) / decline
            value = most[i] * left * exp(rise / decline * log((t - start[i]) / rise))
            density[m, i] = infeasible[i] + (0.0 if (t <= start[i]) | (left <= 0.0) else value)


@kernel
def _discharge(rows: Array, stage: Array, drag: float, discharge: Array, work: Array) -> None:
    """`discharge` comes in as the density. With u = ln(Q/Q0), bent plants give e^(2u) + e^(k + (2 + χ)·u) = 1.

    Halley's method finds the zero of that sum's log. Bending only lessens the drag, so u stays above that of
    upright plants.
    """
    log_size, bed, power, bending, log_limit = rows[0], rows[1], rows[2], rows[3], rows[4]
    log_depth, upright, k, u = work[0], work[1], work[2], work[3]
    n = stage.shape[1]
    for m in range(len(stage)):
        weedy = 0
        for i in range(n):
            log_depth[i], u[i] = log(max(stage[m, i] - bed[i], 1e-9)), 0.0
            weedy += discharge[m, i] > 0.0
        if weedy:
            for i in range(n):
                stiff = log(drag * max(discharge[m, i], 1e-30)) + log_depth[i] / 3.0
                upright[i] = -0.5 * log(1.0 + exp(stiff))
                k[i] = stiff + bending[i] * (log_size[i] - log_limit[i] + (power[i] - 1.0) * log_depth[i])
                u[i] = max(upright[i], min(0.0, -k[i] / (2.0 + 1e-9 + bending[i])))
            for _ in range(40):
                unsettled = 0
                for i in range(n):
                    ratio = exp(k[i] + bending[i] * u[i])  # of the plants' drag to the bed's
                    share = ratio / (1.0 + ratio)
                    excess, slope = 2.0 * u[i] + log(1.0 + ratio), 2.0 + 1e-9 + bending[i] * share
                    bend = 0.5 * excess * bending[i] * bending[i] * share * (1.0 - share)
                    moved = u[i] - excess * slope / max(slope * slope - bend, 0.5 * slope * slope)
                    moved = max(upright[i], min(0.0, moved))
                    unsettled += abs(moved - u[i]) > 4e-3
                    u[i] = moved
                if unsettled == 0:
                    break
        for i in range(n):
            flow = exp(log_size[i] + power[i] * log_depth[i] + u[i])
            is_known = abs(stage[m, i] + discharge[m, i] + log_size[i]) < math.inf
            discharge[m, i] = (flow if stage[m, i] > bed[i] else 0.0) if is_known else math.nan
