import numpy as np
import pytest

from baratinage_qt.common.messages import InputError
from baratinage_qt.reading.options import ReadOptions
from baratinage_qt.reading.source import Source
from baratinage_qt.studies.survey.importing import read_points

POINTS = np.array([(0, 102.5), (1.25, 100.125), (4, 102.75)])


def read(text, usual_unit="m"):
    points, notes = read_points(Source("table", text), ReadOptions(), usual_unit)
    return np.array(points), " ".join(map(str, notes))


@pytest.mark.parametrize(
    "text",
    [
        "distance,elevation\n0,102.5\n1.25,100.125\n4,102.75",
        "0\t102,5\n1,25\t100,125\n4\t102,75",
        "0 102,5\n1,25 100,125\n4 102,75",
        "Profil du pont\n\nCote (m NGF);Abscisse (m);Remarque\n102,5;0;rive\n100,125;1,25\n102,75;4;rive",
        "Point,Distance (m),Bed level (cm),Depth\n1,0,10250,0\n2,1.25,10012.5,2\n3,4,10275,0",
        "y;z\nm;m\n0;102.5\n1.25;100.125\n4;102.75",
        "across,up\n0,102.5\n1.25,100.125\n4,102.75",
    ],
)
def test_the_same_points_are_read_however_they_are_written(text):
    assert read(text)[0] == pytest.approx(POINTS)


def test_feet_come_from_a_title_or_from_the_project_and_an_assumption_is_said():
    rows = "0,102.5\n1.25,100.125\n4,102.75"
    for text, usual, said in (
        ("Station (ft),Elevation (ft)\n" + rows, "m", False),
        ("Station,Elevation (feet)\n" + rows, "m", True),
        (rows, "ft", True),
    ):
        points, notes = read(text, usual)
        assert points == pytest.approx(0.3048 * POINTS)
        assert ("ft was assumed" in notes) == said


def test_no_row_is_dropped_silently():
    points, notes = read("distance,elevation\n0,3\n1,rock\n2,\n3,-9999\n4,0\n5,1\n6,2\n7,3")
    assert len(points) == 5
    assert "line 3 was skipped: “rock”" in notes
    assert "line 4 was skipped" in notes
    assert "line 5 was skipped" in notes


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("distance,depth\n0,0\n1,2\n2,0", "depths"),
        ("x,y,z\n500,300,12\n501,302,10\n502,304,12", "map coordinates"),
        ("1,0,12\n2,1.5,10\n3,4,12", "two columns"),
        ("distance (yd),elevation\n0,2\n1,0\n2,2", "“yd” is not a known unit"),
        ("distance,elevation 2019,elevation 2020\n0,2,2\n1,0,1\n2,2,2", "only one of the columns"),
        ("0\t1,234\n1\t1,002\n2\t1,250", "either decimal mark"),
    ],
)
def test_a_table_that_could_be_misread_is_refused(text, words):
    with pytest.raises(InputError, match=words):
        read(text)
