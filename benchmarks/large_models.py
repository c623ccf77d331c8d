# SPDX-License-Identifier: LGPL-2.1-or-later
"""Large parts and assemblies: scripts/benchmark runs this. docs/benchmarks.md has the method.

Name some of CASES to run only those. With --quick it leaves out the models of ten times the
size, which take some minutes.
"""

import gc
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

FACES, PARTS, ROUNDS, LARGE_ROUNDS = 10_000, 500, 7, 5
CASES = ("perforated", "counterbored", "pocketed", "linked", "distinct")


def timed(work, *arguments):
    """Return the processor time, which other programs disturb less than they do the clock's."""
    gc.collect()
    start = time.process_time()
    work(*arguments)
    return time.process_time() - start


def judged(what, times, against, base_times, target):
    """The machine's speed drifts, so each time is set against the other of its own round."""
    import FreeCAD

    seconds = median(times)
    ratio = median(ours / base for ours, base in zip(times, base_times, strict=True))
    print(
        f"\nFreeCAD {'.'.join(FreeCAD.Version()[:3])}, {what}: {seconds:.2f} s, "
        f"{ratio:.1f}× {against}   target {target}×"
    )
    return ratio <= target


def bare_loop(shape):
    for face in shape.Faces:
        face.Surface  # noqa: B018
        u0, _, v0, _ = face.ParameterRange
        face.normalAt(u0, v0)


def reading(name, shape, holes, rounds):
    import FreeCAD

    import fitbench

    def read(doc):
        found = fitbench.features(doc)
        kinds = [feature.kind for feature in found]
        assert kinds.count("hole") == holes and "width" in kinds

    bare, ours = [], []
    for _ in range(rounds):
        doc = FreeCAD.newDocument("Large")
        part = doc.addObject("Part::Feature", "Plate")
        part.Shape = shape
        bare.append(timed(bare_loop, part.Shape))
        ours.append(timed(read, doc))
        FreeCAD.closeDocument(doc.Name)
        forget()
    what = f"features of {name}, {shape.countElement('Face')} faces"
    return judged(what, ours, "the bare loop", bare, 2)


def forget():
    from fitbench.model.geometry.scan import forget_scans

    forget_scans(set())


def saved_stack(folder, count, linked):
    """Save a stack whose neighbours have a fit, and whose first spacer has a toleranced height."""
    import FreeCAD
    import large_shapes

    import fitbench

    doc = large_shapes.stack(count, linked)
    mates = fitbench.mates(doc)
    fitbench.assign(doc, "H7", *(mate.hole for mate in mates))
    fitbench.assign(doc, "h6", *(mate.shaft for mate in mates))
    fitbench.assign(doc, "0/-0.05", "Assembly.Spacer0x.Face3", "Assembly.Spacer0x.Face5")
    path = str(Path(folder, f"stack{count}.FCStd"))
    doc.saveAs(path)
    FreeCAD.closeDocument(doc.Name)
    return path


def mates_and_chain(doc, count):
    import fitbench

    mates = fitbench.mates(doc)
    ends = "Assembly.Spacer0x.Face3", f"Assembly.Spacer{count - 1}x.Face5"
    chain = fitbench.stackup(doc, *ends, store=False)
    assert [mate.spec for mate in mates] == ["H7/h6"] * (count - 1)
    assert len(chain.links) == count


def stack_times(path, count):
    """Return the time to open a stack, and then to find its mates and a chain through it all."""
    import FreeCAD

    from fitbench.workflow import observer

    observer.uninstall()  # the time to open is FreeCAD's alone
    forget()
    times = timed(FreeCAD.openDocument, path), timed(mates_and_chain, FreeCAD.ActiveDocument, count)
    FreeCAD.closeDocument(FreeCAD.ActiveDocument.Name)
    return times


def assemblies(linked, counts):
    met = []
    with tempfile.TemporaryDirectory() as folder:
        smaller = saved_stack(folder, counts[0] // 10, linked)
        for count in counts:
            path = saved_stack(folder, count, linked)
            rounds = [
                (stack_times(smaller, count // 10)[1], *stack_times(path, count))
                for _ in range(ROUNDS if count == PARTS else LARGE_ROUNDS)
            ]
            fewer, opening, ours = zip(*rounds, strict=True)
            what = f"mates and a chain, {count} {'linked' if linked else 'distinct'} parts"
            met.append(judged(what, ours, f"the time for {count // 10}", fewer, 15))
            met.append(judged(what, ours, "opening the file", opening, 2))
            smaller = path
    return met


def plates(name, quick):
    import large_shapes

    holes = {"perforated": FACES - 6, "counterbored": (FACES - 6) // 3 * 2, "pocketed": 0}[name]
    shape = getattr(large_shapes, f"{name}_plate")(FACES)
    met = [reading(f"a {name} plate", shape, holes, ROUNDS)]
    if not quick:
        ten = large_shapes.side_by_side(shape, 10)
        met.append(reading(f"ten {name} plates", ten, 10 * holes, LARGE_ROUNDS))
    return met


def inside_freecad(case, quick):
    if case in ("linked", "distinct"):
        met = assemblies(case == "linked", [PARTS] if quick else [PARTS, 10 * PARTS])
    else:
        met = plates(case, quick)
    return int(not all(met))


if __name__ == "__main__":
    import inside

    # Each has a FreeCAD of its own, as one that has held a large shape opens files more slowly.
    chosen = [case for case in CASES if case in sys.argv] or CASES
    sys.exit(max([inside.run("large_models", case, "--quick" in sys.argv) for case in chosen]))
