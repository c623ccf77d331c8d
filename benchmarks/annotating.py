# SPDX-License-Identifier: LGPL-2.1-or-later
"""Annotating 100 specifications, against the page's own recompute: scripts/benchmark runs this."""

import sys
import time
from statistics import median

ROUNDS = 7


def drawn_plate(detailed):
    """A plate with 60 different holes, 20 roughnesses, 19 frames and a datum, on an A1 page.

    Plain, it has one view. Detailed, its holes are counterbored and chamfered, and it has a plan,
    a side view and a section, as a workshop drawing would.
    """
    import FreeCAD
    import Part
    from building import X, Y, Z, add, page, plate, rod, view

    import fitbench
    from fitbench.drawing.sheets import title_blocks

    doc = FreeCAD.newDocument("Benchmark")
    holes = [(8 + 0.1 * i, 40 + 66 * (i % 10), 35 + 62 * (i // 10)) for i in range(60)]
    shape = plate(*holes, size=(680, 390, 20))
    if detailed:
        cones = [Part.makeCone(d / 2 + 1, d / 2, 1, FreeCAD.Vector(x, y, 0)) for d, x, y in holes]
        shape = shape.cut([*cones, *(rod(d + 7, 6, 14, x, y) for d, x, y in holes)])
    part = add(doc, "Plate", shape)
    bores = [f for f in fitbench.features(doc) if f.kind == "hole" and f.size_mm < 14]
    fitbench.assign(doc, "H7", *bores)
    fitbench.assign(doc, "Ra 1.6", *bores[::3])
    fitbench.assign(doc, "datum A", "@0,100,5")
    fitbench.assign(doc, "parallelism 0.05 A", *bores[1:58:3])
    assert len(fitbench.specifications(doc)) == 100
    sheet = page(doc)
    sheet.Template.Template = title_blocks.template("A1", "ISO")
    plan = view(sheet, [part], Z, X=400, Y=350)
    if detailed:
        view(sheet, [part], X, right=Z * -1, X=790, Y=350)
        cut = {
            "BaseView": plan,
            "SectionNormal": Y * -1,
            "SectionOrigin": FreeCAD.Vector(340, 35, 10),
        }
        view(sheet, [part], Y * -1, kind="DrawViewSection", X=400, Y=100, **cut)
    if FreeCAD.GuiUp:  # 0.20 draws a page only while it is open
        sheet.ViewObject.doubleClicked()
    return doc, sheet


def ratio_on(detailed):
    import FreeCAD
    from building import recompute, without_observer

    import fitbench

    annotating, recomputing = [], []
    for _ in range(ROUNDS):
        doc, sheet = drawn_plate(detailed)
        start = time.perf_counter()
        done = fitbench.annotate(doc)
        annotating.append(time.perf_counter() - start)
        assert (len(done.added), done.left_out, done.new_pages) == (100, [], [])
        with without_observer():
            for obj in (sheet, *sheet.Views):
                obj.touch()
            start = time.perf_counter()
            recompute(doc)
            recomputing.append(time.perf_counter() - start)
        FreeCAD.closeDocument(doc.Name)
    ratio = median(ours / own for ours, own in zip(annotating, recomputing, strict=True))
    where = f"FreeCAD {'.'.join(FreeCAD.Version()[:3])} {'window' if FreeCAD.GuiUp else 'console'}"
    print(
        f"\n{where}, {'detailed' if detailed else 'plain'} page: annotating takes "
        f"{median(annotating):.2f} s, {ratio:.1f}× its recompute   target 2×"
    )
    return ratio


def inside_freecad():
    return int(max(ratio_on(False), ratio_on(True)) > 2)


if __name__ == "__main__":
    import inside

    sys.exit(inside.run("annotating") | inside.run("annotating", window=True))
