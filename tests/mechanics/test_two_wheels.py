import math

import pytest
from contract import spread
from hypothesis import given
from hypothesis import strategies as st

from shkiv.mechanics import euler, two_wheels
from shkiv.mechanics.loop import Circle, Loop
from shkiv.sheet import Term


@given(spread(10, 1000), spread(10, 1000), spread(1.001, 30), st.booleans())
def test_length_and_centre_invert_each_other_and_agree_with_the_tangents(d1, d2, apart, crossed):
    centre = apart * (d1 + d2) / 2
    wheels = Term(d1), Term(d2)
    length = two_wheels.exact_length(*wheels, Term(centre), crossed)
    assert two_wheels.exact_centre(*wheels, length, crossed) == pytest.approx(centre)
    loop = Loop.round([Circle(0, d1), Circle(centre, d2, -1 if crossed else 1)])
    assert loop.length == pytest.approx(length.value)
    assert min(loop.wraps) == pytest.approx(two_wheels.wrap(*wheels, Term(centre), crossed).value)


@given(spread(10, 1000), spread(10, 1000), spread(1.001, 30))
def test_the_handbook_pair_invert_each_other(d1, d2, apart):
    centre = apart * (d1 + d2) / 2
    w, y = two_wheels.arcs(Term(d1), Term(d2)), two_wheels.offset_squared(Term(d1), Term(d2))
    length = two_wheels.handbook_length(Term(centre), w, y)
    assert two_wheels.handbook_centre(length, w, y).value == pytest.approx(centre)


def test_wedge_effect_jindal_example_21_3():
    wedged = euler.wedge_friction(Term(0.28), Term(38))
    spin = euler.centrifugal_tension(Term(0.35), Term(math.pi * 250 / 60)).value
    assert spin == pytest.approx(59.97, abs=0.005)
    ratio = euler.tension_ratio(wedged, Term(158.3862)).value
    assert ratio == pytest.approx((520.7 - 59.97) / (102.7 - 59.97), rel=1e-3)
