"""From a stage series to the request that computes its limnigraph."""

from ...common.messages import located
from .component import StageSeries
from .limnigraph import StageRequest


def stage_request(series: StageSeries) -> StageRequest:
    with located("", series.id):
        return series.request()
