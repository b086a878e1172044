"""The keys of the gaugings' uncertainties and of the structural error."""

from msgspec.structs import replace

from ....common.messages import located
from ....common.numbers import Entry, require_not_negative
from ....hydraulics.priors import PriorEntry
from ....models.structural import FORMS
from ....reading.toml_values import Toml, check_keys, number, numbers_of, prior_of, typed
from ....records.uncertainty import DEFAULTS
from ..inputs.error_model import ErrorModel
from ..inputs.gauging_set import GaugingSet
from .suggested import suggested_priors


def uncertainties_of(table: Toml, gaugings: GaugingSet) -> GaugingSet:
    percents: dict[str, dict[str, Entry]] = {}
    for key in ("default_uncertainty", "systematic_error"):
        entries = typed(table, key, dict, {})
        with located(key):
            check_keys(entries, DEFAULTS if key == "default_uncertainty" else entries)
            percents[key] = {name: require_not_negative(number(value)) for name, value in entries.items()}
    zero_flow = numbers_of(table, "zero_flow_uncertainty").get("zero_flow_uncertainty")
    return replace(
        gaugings,
        default_pct=percents["default_uncertainty"],
        zero_flow_half_width=zero_flow,
        systematic_pct=percents["systematic_error"],
    )


def error_model_of(table: Toml, model: ErrorModel) -> ErrorModel:
    with located("structural_error"):
        with located("model"):
            form = typed(table, "model", str, model.form)
            check_keys([form], FORMS)
        model = model.with_form(form)
        names = [f"gamma{count}" for count in range(1, len(model.gammas) + 1)]
        check_keys(table, ("model", "suggested", *names))
        for index, name in enumerate(names):
            if name in table:
                with located(name):
                    model = model.with_gamma(index, prior_of(table[name]))
        model.structural_error()
        marks = suggested_priors(table, ("gamma1", "gamma2"))
    if not marks:
        return model
    return replace(model, suggested=tuple(marks.get(name, PriorEntry()) for name in ("gamma1", "gamma2")))
