# SPDX-License-Identifier: LGPL-2.1-or-later
"""The 3D view is the reference here: Part.getShape misplaces arrays that have LinkTransform."""

import random

import pytest
from building import Z, add, rod
from FreeCAD import Placement, Rotation, Vector
from pivy import coin

from fitbench.model.snapshot import Snapshot


def drawn_points(obj, local):
    """Where the 3D view puts a point of each solid under an object."""
    search = coin.SoSearchAction()
    search.setType(coin.SoType.fromName("SoBrepFaceSet"))
    search.setInterest(coin.SoSearchAction.ALL)
    search.apply(obj.ViewObject.RootNode)
    points = []
    for path in search.getPaths():
        placing = coin.SoGetMatrixAction(coin.SbViewportRegion())
        placing.apply(path)
        points.append(Vector(*placing.getMatrix().multVecMatrix(coin.SbVec3f(*local)).getValue()))
    return points


@pytest.mark.parametrize("seed", range(40))
def test_any_chain_of_links_is_placed_where_freecad_shows_it(doc, seed):
    draw = random.Random(seed)

    def anywhere():
        axis = Vector(*(draw.uniform(-1, 1) for _ in range(3)))
        return Placement(axis * 80, Rotation(axis + Z, draw.uniform(0, 360)))

    top = add(doc, "Pin", rod(8, 10))
    top.Placement = anywhere()
    for _ in range(3):
        kind = draw.choice(("part", "link", "link", "array"))
        outer = doc.addObject("App::Part" if kind == "part" else "App::Link", kind)
        if kind == "part":
            outer.addObject(top)
        else:
            outer.LinkedObject, outer.LinkTransform = top, draw.random() < 0.5
            if top.TypeId == "App::Part" and draw.random() < 0.3:
                outer.LinkedObject = top, f"{top.Group[0].Name}."
        if kind == "array":
            outer.ShowElement, outer.ElementCount = False, 2
            outer.PlacementList = [anywhere(), anywhere()]
            if draw.random() < 0.5:
                outer.ShowElement = True
        outer.Placement, top = anywhere(), outer
    doc.recompute()
    found = [i.frame.point(Z * 5) for i in Snapshot(doc).instances if i.root is top]
    shown = drawn_points(top, Z * 5)
    assert len(found) == len(shown)
    assert all(min((a - b).Length for b in shown) < 1e-3 for a in found)
