import math

import numpy as np
import pytest
from support import needs_shared, reference
from surveyed_sites import SITES, geometry_difference, read_site

from baratinage_qt.common.messages import InputError
from baratinage_qt.hydraulics.section import checked_section
from baratinage_qt.hydraulics.section_laws import (
    Channel,
    SubSection,
    channel_law,
    critical_law,
    fitted_law,
    floodplain_law,
)

# Çengel and Cimbala, Fluid Mechanics, example 13-4.
TEXTBOOK = [(0, 6), (0, 3), (3, 0), (6, 3), (14, 3), (14, 6)]


def section(points):
    return checked_section(*np.array(points, dtype=float).T)


def compound(points, bank, manning, slope):
    whole = section(points)
    main, overbank = whole.between(0, bank), whole.between(bank, points[-1][0])
    return Channel(whole, SubSection(main, manning[0]), (SubSection(overbank, manning[1]),), slope)


def test_a_compound_channel_carries_the_textbook_discharge():
    channel, water = compound(TEXTBOOK, 6, (0.03, 0.05), 0.003), np.array([5.0])
    found = []
    for part in (channel.main, *channel.overbanks):
        wetted = part.section.wetted(water)
        found += [wetted.area[0], wetted.perimeter[0], part.conveyance(water)[0]]
    assert found == pytest.approx([21, 10.485, 1112.2, 16, 10, 437.75], rel=1e-4)
    assert channel.discharge(water) == pytest.approx([84.90], rel=1e-4)
    assert (channel.bank_full, channel.section.top) == (3, 6)


@pytest.mark.parametrize("order", [1, -1])
def test_a_trapezoid_has_its_closed_form_from_either_bank(order):
    depth = np.array([0, 0.3, 1.1, 2])
    wetted = section([(0, 12), (3, 10), (7, 10), (10, 12)][::order]).wetted(10 + depth)
    assert wetted.area == pytest.approx((4 + 1.5 * depth) * depth)
    assert wetted.perimeter[1:] == pytest.approx(4 + 2 * depth[1:] * math.hypot(1, 1.5))
    assert wetted.width[1:] == pytest.approx(4 + 3 * depth[1:])


def test_an_island_parts_the_water_and_walls_above_the_top_add_no_perimeter():
    wetted = section([(0, 2), (2, 0), (4, 2), (6, 0), (8, 2)]).wetted(np.array([1.0, 3.0]))
    assert wetted.area == pytest.approx([2, 16])
    assert wetted.width == pytest.approx([4, 8])
    assert wetted.perimeter == pytest.approx([4 * math.sqrt(2), 8 * math.sqrt(2)])


def test_a_wall_on_a_bank_goes_with_the_channel_that_it_holds():
    whole = section([(0, 3), (0, 1), (5, 1), (5, 0), (9, 0), (9, 1), (12, 1), (12, 3)])
    parts = [whole.between(*ends).wetted(np.array([2.0])) for ends in ((0, 5), (5, 9), (9, 12))]
    assert [(part.area[0], part.perimeter[0]) for part in parts] == [(5, 6), (8, 6), (3, 4)]


@pytest.mark.parametrize(
    ("points", "words"),
    [
        ([(0, 2), (1, 1), (0.8, 0.5), (2, 0), (4, 2)], "point 3: .* overhang"),
        ([(0, 2), (4, 2)], "at least 3 points, and this one has 2"),
        ([(0, 0), (2, 1.5), (4, 0)], "elevations, not depths"),
        ([(1, 2), (1, 0), (1, 2)], "holds no water"),
    ],
)
def test_what_is_no_section_is_refused_with_its_cause(points, words):
    with pytest.raises(InputError, match=words):
        section(points)


def test_a_power_law_is_found_again():
    stage = np.linspace(1, 3, 40)
    law = fitted_law(stage, 7 * (stage - 0.4) ** 1.8, -1)
    assert (law.b, law.a, law.c) == pytest.approx((0.4, 7, 1.8), rel=2e-3)


def test_a_triangular_channel_has_mannings_closed_form():
    whole = section([(0, 2), (6, 0), (12, 2)])
    law = channel_law(Channel(whole, SubSection(whole, 0.04), (), 0.001))
    a = 3 * (3 / (2 * math.sqrt(10))) ** (2 / 3) * math.sqrt(0.001) / 0.04
    assert (law.b, law.a, law.c) == pytest.approx((0, a, 8 / 3), rel=2e-3, abs=1e-3)


def test_a_floodplain_counts_only_if_it_carries_a_tenth_of_the_flow():
    points = [(0, 3), (0, 0), (10, 0), (10, 2), (510, 2), (510, 3)]
    law = floodplain_law(compound(points, 10, (0.03, 0.05), 0.001))
    assert (law.b, law.a, law.c) == pytest.approx((2, 500 * math.sqrt(0.001) / 0.05, 5 / 3), rel=5e-3)
    assert floodplain_law(compound([*points[:4], (12, 2), (12, 3)], 10, (0.03, 0.05), 0.001)) is None


@pytest.mark.parametrize(
    ("points", "a", "c"),
    [
        ([(0, 2), (0, 1), (5, 1), (5, 2)], 0.385 * 5 * math.sqrt(2 * 9.81), 1.5),
        ([(0, 2), (1, 1), (2, 2)], 0.8**2 * math.sqrt(0.2 * 2 * 9.81), 2.5),
    ],
    ids=["rectangle", "triangle"],
)
def test_critical_flow_has_the_closed_form_of_a_weir(points, a, c):
    depth, crest = np.array([0, 0.2, 0.9]), section(points)
    assert crest.critical_flow(1 + depth) == pytest.approx(a * depth**c, rel=3e-4)
    law = critical_law(crest)
    assert (law.b, law.a, law.c) == pytest.approx((1, a, c), rel=2e-3)


@needs_shared
@pytest.mark.parametrize("site", SITES)
def test_real_sections_match_their_references(site):
    derivation, expected = read_site(site)[0], reference(site)
    assert geometry_difference(site, derivation.request.channel) < 0.01
    assert derivation.request.channel.bank_full == pytest.approx(expected["bank_full"], abs=5e-4)
    for law, known in (
        (derivation.channel, expected["channel"]),
        (derivation.floodplain, expected["floodplain"]),
    ):
        assert (law is None) == (known is None)
        if law:
            assert law.b == pytest.approx(known["b"], abs=0.002)
            assert (law.a, law.c) == pytest.approx((known["a"], known["c"]), rel=0.01)
