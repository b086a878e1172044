"""The discharge uncertainty of a gauging that states none, from its grade or its method.

All figures are 95 % half-widths in percent. Those of the methods are from Mansanarez (2016), table 2.2.
The USGS gives the first three grades; it has no figure for "poor".
"""

import re
from collections.abc import Mapping
from functools import lru_cache

from ..common.messages import Message
from ..common.text import plain

# Each method's name, and the words that mean it.
METHODS = {
    "adcp": (Message.tr("ADCP"), r"\badcp|profil|doppler profiler"),
    "radar": (Message.tr("Radar or video"), r"radar|\bsvr\b|\b(ls|st)?p?iv\b|video|image"),
    "dilution": (Message.tr("Tracer dilution"), r"dilu|trace|traza|\bsalt\b|\bsel\b|\bdye\b"),
    "floats": (Message.tr("Floats"), r"float|flott|flotador"),
    "volumetric": (Message.tr("Volumetric"), r"volum|bucket|seau|empot"),
    "formula": (Message.tr("Hydraulic formula"), r"formul|slope.area|indirect"),
    "current meter": (
        Message.tr("Current meter"),
        r"current|moulinet|molinete|courantom|wading|\badv\b|flowtracker|perche",
    ),
}
GRADES = {
    "excellent": (Message.tr("Excellent"), r"^(e|excel.*)$"),
    "good": (Message.tr("Good"), r"^(g|good|bon|bonne|buen[oa])$"),
    "fair": (Message.tr("Fair"), r"^(f|fair|moyen|moyenne|regular)$"),
    "poor": (Message.tr("Poor"), r"^(p|poor|mauvaise?|mal[oa])$"),
}
# A method alone counts as used in good conditions; with the grade "poor", in poor ones.
DEFAULTS = {
    "adcp": 5.0,
    "current meter": 7.0,
    "dilution": 3.0,
    "volumetric": 5.0,
    "radar": 10.0,
    "floats": 10.0,
    "formula": 5.0,
    "adcp, poor": 10.0,
    "current meter, poor": 15.0,
    "dilution, poor": 10.0,
    "volumetric, poor": 10.0,
    "radar, poor": 20.0,
    "floats, poor": 50.0,
    "formula, poor": 40.0,
    "excellent": 2.0,
    "good": 5.0,
    "fair": 8.0,
    "poor": 15.0,
    "other": 8.0,
}


@lru_cache(maxsize=256)
def default_key(method: str, grade: str) -> str:
    """The key of DEFAULTS that applies. A grade is the hydrographer's own judgement, so it comes first."""
    known_method, known_grade = _recognise(method, METHODS), _recognise(grade, GRADES)
    if known_method and known_grade == "poor":
        return f"{known_method}, poor"
    return known_grade or known_method or "other"


def _recognise(text: str, known: Mapping[str, tuple[Message, str]]) -> str:
    return next((key for key, (_, words) in known.items() if re.search(words, plain(text).strip())), "")
