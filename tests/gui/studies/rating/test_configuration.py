import pytest
from driver import CTRL, Key

from baratinage_qt.gui.widgets.elements import tab_stops


@pytest.fixture
def page(user):
    user.click(user.window.start.new)
    page = user.workspace.configuration
    user.click(page.layouts[3])
    return page


def centre(page, segment, control):
    return page.matrix.cell_rect(segment, control).center().toPoint()


def test_the_matrix_by_drag_and_by_keyboard(user, page):
    assert page.component.matrix.rows == ("100", "010", "011")
    user.drag(page.matrix, centre(page, 0, 0), centre(page, 2, 0))
    assert page.component.matrix.rows == ("100", "110", "111")
    user.press(Key.Key_Down)
    user.press(Key.Key_Space)
    assert page.component.matrix.rows == ("100", "010", "011")
    user.press(Key.Key_Z, CTRL)
    assert page.component.matrix.rows == ("100", "110", "111")


def test_a_forbidden_cell_says_why_and_changes_nothing(user, page):
    before = user.document.project
    user.click(page.matrix, centre(page, 0, 2))
    assert page.hint.text() == "Not possible: control 3 starts only at k3."
    assert user.document.project == before


def test_controls_are_inserted_moved_and_removed_with_their_entries(user, page):
    def use_menu(index, text):
        next(
            action for action in page.cards[index].menu.actions() if action.text().startswith(text)
        ).trigger()

    for card, width in zip(page.cards, "123", strict=True):
        user.type(card.fields["width", "value"], width)
    use_menu(1, "Insert a control before")
    use_menu(3, "Move earlier")
    use_menu(0, "Remove")
    assert [card.fields["width", "value"].text() for card in page.cards] == ["", "3", "2"]
    for _ in range(3):
        user.tool(user.window.menus.undo)
    assert [card.fields["width", "value"].text() for card in page.cards] == ["1", "2", "3"]


def test_wrong_input_is_marked_where_it_is_typed_and_kept(user):
    curve = user.open_example()
    user.select(0)
    card = user.workspace.configuration.cards[0]
    field = card.fields["width", "value"]
    for text, reason in (("-14", "must be above 0"), ("1O", "“1O” is not a number")):
        user.type(field, text)
        user.select(1)
        user.select(0)
        assert (field.text(), field.property("state")) == (text, "wrong")
        assert reason in card._reasons.text()
        assert "control 1, Width" in user.results.banner.text()
        assert user.results.plot.content.rating is curve.rating
        assert not user.results.plot.content.is_current


def test_priors_that_allow_no_curve_are_marked_on_their_control(user):
    user.open_example()
    user.select(0)
    card = user.workspace.configuration.cards[1]
    user.type(card.fields["k", "value"], "-9")
    user.qtbot.waitUntil(lambda: "must be above that of control 1" in card._reasons.text(), timeout=20_000)
    assert card.fields["k", "value"].property("state") == "wrong"


def test_manning_and_direct_priors(user):
    user.open_example()
    user.select(0)
    card = user.workspace.configuration.cards[1]
    user.choose(tab_stops(card)[-2], "Manning n")
    user.activate()
    user.type(card.fields["manning", "value"], "0.04\t0.01")
    assert user.wait_for_curve().rating.parameter("a2").prior.parameters[0] == pytest.approx(
        110 * 0.001**0.5 / 0.04
    )
    user.choose(card.type, "Priors given directly")
    user.choose(card.fields["c", "law"], "Uniform")
    assert user.wait_for_curve().rating.parameter("c2").prior_interval == pytest.approx(
        (1.6225, 1.7175), abs=1e-3
    )


def test_the_prior_curve_has_its_own_band_and_table(user):
    user.open_example()
    user.select(0)
    user.choose(user.results.chooser, "Prior curve of Configuration")
    assert user.wait_for_curve().rating.fit.is_prior
    assert not any("Total" in column.title for column in user.results.curves.table.view.table.columns)


def test_trying_another_layout_loses_no_entry(user, page):
    for card, width in zip(page.cards, "123", strict=True):
        user.type(card.fields["width", "value"], width)
    user.click(page.layouts[0])
    user.click(page.layouts[2])
    assert user.workspace.component.matrix.rows == ("10", "11")
    user.click(page.layouts[3])
    assert [card.fields["width", "value"].text() for card in page.cards] == ["1", "2", "3"]
