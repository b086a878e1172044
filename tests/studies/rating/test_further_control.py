"""Adding the control that a typed curve lacks, on simulated rivers whose controls are known."""

import numpy as np
import pytest
from msgspec.structs import replace

from baratinage_qt.hydraulics.control import Control
from baratinage_qt.hydraulics.priors import Estimate, PriorEntry
from baratinage_qt.records.gaugings import Gauging
from baratinage_qt.studies.rating.editing import new_project, with_approval
from baratinage_qt.studies.rating.fitting.missing_control import missing_control
from baratinage_qt.studies.rating.fitting.rating import rate
from baratinage_qt.studies.rating.inputs.formula_configuration import FormulaConfiguration
from baratinage_qt.studies.rating.request import request_for
from baratinage_qt.studies.rating.suggesting.further_control import draft_of, suggest_control
from baratinage_qt.studies.rating.suggesting.placements import placements

STAGES = np.linspace(0.2, 3.0, 24)
FIXED_BED = np.zeros(len(STAGES))
CHANNEL = Control(
    estimates={
        "k": Estimate(0.0, 0.4),
        "width": Estimate(10.0, 2.0),
        "slope": Estimate(0.0016, 0.0004),
        "strickler": Estimate(25.0, 5.0),
    }
)


def channel(stage):
    return 10 * stage**1.67


def with_overflow(stage):
    return channel(stage) + 90 * np.maximum(stage - 2, 0) ** 1.67


def with_riffle(stage):
    """A V from 0.1 m, which meets the channel at 1 m."""
    return np.where(stage < 1, 10 * ((stage - 0.1) / 0.9) ** 2.5, channel(stage))


def station(river, level="k", bed=FIXED_BED):
    """Typed as one channel. Gaugings on a raised bed are of the first period."""
    project = new_project()
    configuration, gaugings, _, curve = project.components
    flows = river(STAGES) * np.random.default_rng(0).normal(1, 0.02, len(STAGES))
    rows = tuple(
        Gauging(
            stage=float(stage + rise), discharge=float(flow), u_discharge_pct=4.0, period=1.0 if rise else 2.0
        )
        for stage, flow, rise in zip(STAGES, flows, bed, strict=True)
    )
    configuration = replace(configuration.with_control(0, CHANNEL).with_level(level), max_stage=5.0)
    if bed.any():
        configuration = configuration.with_shifts([""])
    return project.with_component(configuration).with_component(replace(gaugings, gaugings=rows)), curve


def test_with_offsets_a_missing_riffle_is_added_below_and_what_was_typed_stays():
    project, curve = station(with_riffle, "b")
    advice = suggest_control(project, curve)
    riffle, typed = advice.project.components[0].controls
    assert typed == project.components[0].controls[0]
    assert riffle.suggested_symbols == ("b", "a", "c")
    assert advice.rating.fit.converged
    assert advice.rating.parameter("k2").maxpost == pytest.approx(1, abs=0.2)
    assert advice.rating.discharge(STAGES) == pytest.approx(with_riffle(STAGES), rel=0.05)
    assert advice.project.get(curve.id).extrapolation is None  # the riffle does not act in floods


def test_a_control_for_the_low_flows_moves_the_stage_at_which_the_typed_one_starts():
    project, curve = station(with_riffle)
    *_, below = placements(project.components[0], rate(request_for(project, curve)), 1.0)
    typed = below.configuration.controls[1]
    assert (typed.activation_stage, typed.suggested_symbols) == (1.0, ("k",))
    assert typed.prior("a") == CHANNEL.prior("a")


def test_by_period_the_bend_is_found_on_one_bed_and_only_a_control_that_takes_over_moves_with_it():
    project, curve = station(with_overflow, bed=np.resize([0.0, 0.4], len(STAGES)))
    rating = rate(request_for(project, curve))
    bend = missing_control(rating).stage
    assert bend == pytest.approx(2, abs=0.25)
    moving = {
        each.way: each.configuration.periods.shifts[0].offsets
        for each in placements(project.components[0], rating, bend)
    }
    assert moving == {"replaces": (0, 1), "joins": (0,), "below": (0, 1)}


def test_a_formula_is_told_the_stage_and_what_can_be_done():
    project, curve = station(with_overflow)
    formula = FormulaConfiguration(formula="a*pos(h)^1.67")
    prior = replace(formula.parameter("a"), estimate=Estimate(10.0, 4.0))
    curve = replace(curve, configuration=formula.id)
    advice = suggest_control(
        project.with_component(formula.with_parameter("a", prior)).with_component(curve), curve
    )
    assert "missing near" in str(advice.verdict)
    assert "A formula has no controls" in str(advice.details[0])
    assert advice.project is None


def test_an_approved_curve_has_a_draft_until_that_is_deleted():
    project, curve = station(channel)
    project = with_approval(project, curve, "1", "2024-01-01", "")
    approved, draft = project.components[-2:]
    assert draft_of(project, approved) == draft
    assert draft_of(project.without(draft.id), approved) is None


def test_a_type_takes_over_a_direct_stage_but_no_coefficient():
    priors = {"k": PriorEntry("uniform", (1.0, 2.0)), "a": PriorEntry("normal", (30.0, 3.0))}
    weir = Control(direct=True, direct_priors=priors).with_type("rectangular weir")
    assert weir.estimate("k").value == 1.5
    assert weir.estimate("k").half_width == pytest.approx(0.48, abs=0.01)
    assert weir.estimate("width") == Estimate()
