"""A structural error model, as it is typed."""

from __future__ import annotations

from msgspec.structs import replace

from ....common.messages import Message, Problems
from ....hydraulics.priors import PriorEntry
from ....models.structural import BARATINAGE_UPPER, DEFAULT_UPPER, FORMS, ErrorForm, StructuralError
from ....project.component import Component

# For a γ in m³/s: a blank upper bound follows the largest gauged flow, where BaRatinAGE's is always the same.
_SIZED_TO_THE_RIVER = PriorEntry("uniform", (0.0, None))


_BARATINAGE_DEFAULT = PriorEntry("uniform", (0.0, BARATINAGE_UPPER))


def _default_priors(form: ErrorForm) -> tuple[PriorEntry, ...]:
    return tuple(PriorEntry("uniform", (0.0, DEFAULT_UPPER.get(meaning))) for meaning in FORMS[form].gammas)


class ErrorModel(Component, frozen=True, tag="error model"):
    form: ErrorForm = "linear"
    gammas: tuple[PriorEntry, ...] = _default_priors("linear")
    suggested: tuple[PriorEntry, ...] = ()  # priors of the linear form that were taken from the gaugings

    TITLE = Message.tr("Error model")

    def __post_init__(self) -> None:
        if len(self.gammas) != len(FORMS[self.form].gammas):
            raise ValueError(f"wrong number of priors for a {self.form} error model")

    def with_form(self, form: ErrorForm) -> ErrorModel:
        """With that form's default priors, since a γ means something else in each."""
        return replace(self, form=form, gammas=_default_priors(form))

    def with_gamma(self, index: int, prior: PriorEntry) -> ErrorModel:
        return replace(self, gammas=(*self.gammas[:index], prior, *self.gammas[index + 1 :]))

    def is_suggested(self, index: int) -> bool:
        """Whether the prior of this γ is still the suggested one."""
        return self.form == "linear" and self.suggested[index : index + 1] == (self.gammas[index],)

    def is_discharge(self, index: int) -> bool:
        return FORMS[self.form].gammas[index] not in DEFAULT_UPPER

    def with_our_defaults(self) -> ErrorModel:
        """With our default wherever it has BaRatinAGE's."""
        return self._with_swapped(_BARATINAGE_DEFAULT, _SIZED_TO_THE_RIVER)

    def with_baratinage_defaults(self) -> ErrorModel:
        """With BaRatinAGE's default wherever it has ours."""
        return self._with_swapped(_SIZED_TO_THE_RIVER, _BARATINAGE_DEFAULT)

    def _with_swapped(self, old: PriorEntry, new: PriorEntry) -> ErrorModel:
        gammas = (
            new if entry == old and self.is_discharge(index) else entry
            for index, entry in enumerate(self.gammas)
        )
        return replace(self, gammas=tuple(gammas))

    def structural_error(self) -> StructuralError:
        """Raises InputError with every field that is wrong."""
        problems, priors = Problems(), []
        for number, entry in enumerate(self.gammas, 1):
            with problems.at(f"γ{number}", f"gamma{number}"):
                is_default = entry == _SIZED_TO_THE_RIVER and self.is_discharge(number - 1)
                priors.append(None if is_default else entry.prior(positive=True))
        problems.raise_any()
        return StructuralError(tuple(priors), self.form)

    def validate(self) -> None:
        self.structural_error()
