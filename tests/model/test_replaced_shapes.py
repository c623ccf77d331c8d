# SPDX-License-Identifier: LGPL-2.1-or-later
"""A part's shape is replaced by a new export: turned or mirrored, numbered anew, perhaps edited.

Each part is symmetric but for one small feature, so that equal faces change places.
"""

import math
import random

import Part
import pytest
from building import add, plate, reshape, rod, stepped, tube
from FreeCAD import Matrix, Placement, Rotation, Vector

import fitbench


def bolted_plate():
    holes = [(8, x, y) for x in (15, 65) for y in (15, 65)]
    shape = plate(*holes, (20, 40, 40), size=(80, 80, 10)).cut(rod(4, 3, 7, 28, 11))
    return shape.translated(Vector(-40, -40, -5)), rod(3, 2, 3, 9, -31)


def two_seat_shaft():
    shape = stepped((30, 20), (40, 25), (50, 10), (40, 25), (30, 20)).translated(Vector(0, 0, -50))
    flat = Part.makeBox(5, 9, 8, Vector(17, -3, 12))
    return shape.cut(flat), rod(5, 6, 44)


def flange():
    turns = (math.tau * step / 6 for step in range(6))
    bolts = [rod(9, 12, -6, 40 * math.cos(turn), 40 * math.sin(turn)) for turn in turns]
    return tube(100, 30, 12, -6).cut([*bolts, rod(5, 4, 2, 24, 7)]), rod(3, 2, 4, -9, -25)


def turned(axis, degrees):
    return Placement(Vector(), Rotation(Vector(*axis), degrees)).toMatrix()


def mirrored(*signs):
    matrix = Matrix()
    matrix.scale(*signs)
    return matrix


MOVES = {
    "as it was": Matrix(),
    "end for end": turned((1, 0, 0), 180),
    "half round": turned((0, 0, 1), 180),
    "a quarter": turned((0, 0, 1), 90),
    "a sixth": turned((0, 0, 1), 60),
    "mirrored across": mirrored(-1, 1, 1),
    "mirrored along": mirrored(1, 1, -1),
}


def exported(shape, move, seed):
    faces = shape.transformed(move, True).Faces
    random.Random(seed).shuffle(faces)
    return Part.Solid(Part.Shell(faces))


def inner_point(face):
    points, triangles = face.copy().tessellate(0.05)
    middle = sum((points[corner] for corner in triangles[0]), Vector()) * (1 / 3)
    return face.valueAt(*face.Surface.parameter(middle))


@pytest.mark.parametrize("is_edited", [False, True])
@pytest.mark.parametrize("move", MOVES)
@pytest.mark.parametrize("make", [bolted_plate, two_seat_shaft, flange])
def test_no_specification_lands_on_an_equal_face(doc, make, move, is_edited):
    shape, drill = make()
    part = add(doc, "Part", exported(shape, Matrix(), 0))
    faces = part.Shape.Faces
    stored = fitbench.assign(doc, "Ra 1.6", *((part, f"Face{n + 1}") for n in range(len(faces))))
    points = {s.record: inner_point(faces[s.surfaces[0].faces[0] - 1]) for s in stored}
    reshape(part, exported(shape.cut(drill) if is_edited else shape, MOVES[move], 1))
    faces, found = part.Shape.Faces, [s for s in fitbench.specifications(doc) if s.surfaces]
    wrong = [
        spec.refs
        for spec in found
        for point in [Part.Vertex(MOVES[move].multVec(points[spec.record]))]
        if min(faces[n - 1].distToShape(point)[0] for n in spec.surfaces[0].faces) > 1e-3
    ]
    assert wrong == []
    assert move != "as it was" or len(found) == len(stored)
