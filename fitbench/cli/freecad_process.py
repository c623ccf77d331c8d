# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find FreeCAD, and run FitBench inside it."""

from __future__ import annotations

import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import uuid
from contextlib import suppress
from pathlib import Path
from typing import IO, Any

from fitbench.cli.outcome import Outcome
from fitbench.errors import FitbenchError

VARIABLE = "FITBENCH_FREECAD"
_CONSOLE_NAMES = ("freecadcmd", "FreeCADCmd", "FreeCADCmd.exe", "freecadcmd.exe", "freecad.cmd")
_WINDOW_NAMES = ("freecad", "FreeCAD", "FreeCAD.exe", "freecad.exe")
_WINDOW_SECONDS = 900

# FreeCAD runs a script twice and exits with 0 whatever happens, unless the script exits itself.
# The package is loaded by location, as the folder around it may belong to another Python.
_RUNNER = """\
import importlib.util, os, sys, traceback
import FreeCAD

def run():
    status = 70
    sys.stdout = sys.stderr = open(1, "w", encoding="utf-8", buffering=1, closefd=False)
    try:
        installed = getattr(sys.modules.get("fitbench"), "__file__", "")
        if os.path.realpath(installed) != {package!a}:
            for name in [name for name in sys.modules if name.partition(".")[0] == "fitbench"]:
                del sys.modules[name]
            spec = importlib.util.spec_from_file_location("fitbench", {package!a})
            sys.modules["fitbench"] = importlib.util.module_from_spec(spec)
            spec.loader.exec_module(sys.modules["fitbench"])
        {statements}
    except BaseException:
        traceback.print_exc()
    sys.stdout.flush()
    os._exit(status)

if FreeCAD.GuiUp:
    from PySide import QtCore
    QtCore.QTimer.singleShot(0, run)
else:
    run()
"""

# The Start page would open instead, which kills FreeCAD 0.20 when it runs as root.
_PREFERENCES = """\
<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp">
<FCParamGroup Name="Preferences"><FCParamGroup Name="General">
<FCText Name="AutoloadModule">PartWorkbench</FCText>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""


def call(module: str, function: str, options: dict[str, Any], *, window: bool = False) -> Outcome:
    """Run a command of `fitbench.cli` inside FreeCAD."""
    with tempfile.TemporaryDirectory(prefix="fitbench-") as name:
        folder = Path(name)
        request = {"module": module, "function": function, "options": options}
        (folder / "request.json").write_text(json.dumps(request))
        statements = f"from fitbench.cli.worker import serve; status = serve({name!a})"
        settings = {"FITBENCH_NO_OBSERVER": "1", "TMPDIR": name}
        # Without a window the user's add-ons must load, or their objects would lose data.
        if window:
            settings["FREECAD_USER_HOME"] = name
        with (folder / "log").open("wb") as log:
            status = run(statements, folder, settings, window=window, output=log)
        if not (folder / "reply.json").exists():
            lines = (folder / "log").read_text(errors="replace").strip().splitlines() or [""]
            raise FitbenchError(f"FreeCAD stopped with status {status}: {lines[-1].strip()[:300]}")
        reply = json.loads((folder / "reply.json").read_text())
    if "error" in reply:
        raise FitbenchError(reply["error"])
    return Outcome(**reply)


def run(
    statements: str,
    folder: Path,
    settings: dict[str, str],
    *,
    window: bool,
    output: IO[bytes] | None = None,
) -> int:
    """Run one line of Python, which sets `status`, in a FreeCAD with default preferences."""
    package = str(Path(__file__).resolve().parents[1] / "__init__.py")
    # FreeCAD imports a script by its name, and would take any other of that name on its path.
    script, preferences = folder / f"fitbench_{uuid.uuid4().hex}.py", folder / "user.cfg"
    script.write_text(_RUNNER.format(package=package, statements=statements))
    preferences.write_text(_PREFERENCES)
    foreign = ("PYTHONHOME", "PYTHONPATH", "VIRTUAL_ENV", "QT_QPA_PLATFORM", "WAYLAND_DISPLAY")
    environment = {key: value for key, value in os.environ.items() if key not in foreign}
    command = [*command_line(window=window), "-u", str(preferences), str(script)]
    try:
        process = subprocess.Popen(
            command,
            env=environment | settings,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=subprocess.STDOUT,
            start_new_session=True,
        )
    except OSError as error:
        raise FitbenchError(f"Cannot start {command[0]}: {error.strerror}.") from error
    try:
        return process.wait(_WINDOW_SECONDS if window else None)
    except subprocess.TimeoutExpired as error:
        raise FitbenchError(f"FreeCAD's window gave no answer in {_WINDOW_SECONDS} s.") from error
    finally:
        if process.poll() is None:
            _stop(process)


def stop_with_us() -> None:
    """Have a termination signal unwind this process, so that no FreeCAD is left running."""
    signal.signal(signal.SIGTERM, lambda number, _frame: sys.exit(128 + number))


def _stop(process: subprocess.Popen[bytes]) -> None:
    """Stop FreeCAD together with the virtual screen that was started for it."""
    with suppress(OSError):
        if sys.platform == "win32":
            process.kill()
        else:
            os.killpg(process.pid, signal.SIGTERM)


def command_line(*, window: bool) -> list[str]:
    program = _find(_WINDOW_NAMES if window else _CONSOLE_NAMES)
    if not window:
        return [program] if "cmd" in Path(program).name.lower() else [program, "--console"]
    if sys.platform != "linux":
        return [program]
    if shutil.which("xvfb-run"):
        return ["xvfb-run", "-a", "-s", "-screen 0 1600x1000x24", program]
    if not os.environ.get("DISPLAY"):
        raise FitbenchError("PDF export needs a screen; install the packages xvfb and xauth.")
    return [program]


def _find(names: tuple[str, ...]) -> str:
    chosen = os.environ.get(VARIABLE)
    if not chosen:
        found = next(filter(None, map(shutil.which, (*names, *_WINDOW_NAMES))), None)
        if found is None:
            raise FitbenchError(f"FreeCAD was not found; install it, or set {VARIABLE} to it.")
        return found
    given = Path(shutil.which(chosen) or chosen)
    is_ours = given.name in _CONSOLE_NAMES + _WINDOW_NAMES
    folders = [given, given / "bin"] if given.is_dir() else [given.parent] if is_ours else []
    nearby = [folder / name for folder in folders for name in names]
    program = next((p for p in (*nearby, given) if p.is_file() and os.access(p, os.X_OK)), None)
    if program is None or not given.exists():
        raise FitbenchError(f"{VARIABLE} is {chosen}, which is not FreeCAD's program or folder.")
    return str(program)
