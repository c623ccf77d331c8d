# SPDX-License-Identifier: LGPL-2.1-or-later
import xml.etree.ElementTree as ET

from pytest import approx

import fitbench
from fitbench.report.zone_diagram import zone_diagram


def test_zones_share_one_scale_and_carry_their_deviations():
    fit = fitbench.fit("40H7/f6")  # +25/0 and -25/-41
    svg = ET.fromstring(zone_diagram([fit.hole, fit.shaft]))
    (hole_y, hole_height), (shaft_y, shaft_height) = (
        (float(rect.get("y")), float(rect.get("height"))) for rect in svg.findall("{*}rect")[1:]
    )
    assert shaft_height / hole_height == approx(16 / 25, abs=0.01)
    assert (shaft_y - hole_y) / hole_height == approx(50 / 25, abs=0.01)
    texts = {text.text for text in svg.findall("{*}text")}
    assert {"+25", "0", "-25", "-41", "hole H7", "shaft f6"} <= texts
