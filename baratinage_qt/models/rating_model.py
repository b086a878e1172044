"""The rating models. docs/architecture.md lists what each must offer."""

from .bac import BacModel
from .formula.model import FormulaModel
from .kac import KacModel

RatingModel = KacModel | BacModel | FormulaModel
