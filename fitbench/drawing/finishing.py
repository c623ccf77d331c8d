# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a page gets besides its callouts, and then a place for everything that waits for one."""

from __future__ import annotations

from collections.abc import Sequence

from fitbench.drawing import symbols, tags
from fitbench.drawing.annotations import Annotations
from fitbench.drawing.callouts import Callout
from fitbench.drawing.placing.balloons import Balloons
from fitbench.drawing.placing.placer import draw_piece
from fitbench.drawing.reading.views import View
from fitbench.drawing.sheets import furniture, underlay, upkeep
from fitbench.model.compat import DocumentObject

_PIECE_NAMES = {
    "table": "FitTable",
    "roughness": "GeneralRoughness",
    "note": "GeneralNote",
    "data": "GearTable",
}


class Finisher:
    def __init__(self, annotations: Annotations) -> None:
        self.all = annotations

    def finish(self, *, add: bool) -> dict[DocumentObject, Callout]:
        """Bring title blocks, hatching, centre lines and tables up to date, and place all.

        Return the dimensions that TechDraw measures wrongly where they were placed.
        """
        upkeep.update_title_blocks(self.all.doc, self.all.style)
        pages = self.all.pages()
        self._underlay([view for drawn in pages.values() for view in drawn], add=add)
        for page, drawn in pages.items():
            self._furnish(page, drawn, add=add)
            self.all.placer.place_page(page, drawn)
        self.all.hand_over()
        misread = self.all.measure_placed()
        for obj in self.all.keys:
            if symbols.dimension_of(obj):
                symbols.catch_up(obj)
        Balloons(self.all).update(pages)
        self.all.hand_over()
        self.all.placer.forget_placed()
        return misread

    def _underlay(self, drawn: Sequence[View], *, add: bool) -> None:
        wanted = {
            f"lines:{v.obj.Name}": v
            for v in drawn
            if hasattr(v.obj, tags.SHEET)
            or not v.is_current
            or self.all.placer.guides_of(v).strokes
        }
        for key in list(self.all.extras):
            if key.startswith("lines:") and key not in wanted:
                self.all.withdraw(self.all.extras.pop(key))
        for key, view in wanted.items():
            if view.is_current and (add or key in self.all.extras):
                if key not in self.all.extras:
                    self.all.extras[key] = self.all.new_symbol(
                        view.page, view.obj, "Lines", key=key
                    )
                    symbols.follow(self.all.extras[key], None)
                obj, guides = self.all.extras[key], self.all.placer.guides_of(view)
                if not underlay.is_current(obj, view, guides):
                    underlay.draw(obj, view, *self.all.placer.lines_of(view), guides)

    def present(self, page: DocumentObject) -> dict[str, DocumentObject]:
        return {
            key: obj for key, obj in self.all.extras.items() if key.startswith(f"page:{page.Name}:")
        }

    def wanted(self, page: DocumentObject, drawn: Sequence[View]) -> dict[str, furniture.Piece]:
        parts = list(dict.fromkeys(instance.part for view in drawn for instance in view.instances))
        shown = [callout for callout, _ in self.all.shown(page)]
        pieces = furniture.pieces(self.all.model, page, parts, shown, self.all.style)
        return {f"page:{page.Name}:{piece.name}": piece for piece in pieces}

    def _furnish(self, page: DocumentObject, drawn: Sequence[View], *, add: bool) -> None:
        present = self.present(page)
        wanted = self.wanted(page, drawn) if add or present or hasattr(page, tags.SHEET) else {}
        for key in present.keys() - wanted.keys():
            self.all.withdraw(self.all.extras.pop(key))
        for key, piece in wanted.items():
            # An ESKD title block has no field for the general tolerances, so they need the note.
            if key not in present and (add or (piece.name == "note" and hasattr(page, tags.SHEET))):
                obj = self.all.new_symbol(
                    page, None, _PIECE_NAMES[piece.name.partition(":")[0]], key=key
                )
                self.all.extras[key], self.all.placer.pieces[obj] = obj, (page, piece)
            elif key in present and tags.read(obj := present[key]).get("text") != piece.text:
                if symbols.is_placed_by_us(obj):
                    self.all.placer.pieces[obj] = page, piece
                else:
                    draw_piece(obj, piece, symbols.offset(obj))
            page.purgeTouched()
