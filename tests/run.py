# SPDX-License-Identifier: LGPL-2.1-or-later
"""Run pytest inside FreeCAD: tests/gui with a window, the rest without. See scripts/test."""

import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))

from fitbench.cli import freecad_process  # noqa: E402
from fitbench.errors import FitbenchError  # noqa: E402

VERSION = "'%d.%d' % sys.version_info[:2]"
NO_TESTS_SELECTED = 5


def python_version():
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as noise:
        answer = Path(folder, "version")
        statements = f"open({str(answer)!a}, 'w', buffering=1).write({VERSION} + chr(10))"
        freecad_process.run(statements, Path(folder), {}, window=False, output=noise)
        return answer.read_text().strip()


def run_pytest(arguments, window):
    with tempfile.TemporaryDirectory(prefix="fitbench-tests-") as name:
        home = Path(name)
        if window:  # installed as a user would have it
            (home / "Mod").mkdir()
            (home / "Mod" / "FitBench").symlink_to(ROOT)
        statements = (
            f"sys.path.append({str(ROOT / '.deps')!a} + os.sep + {VERSION}); "
            f"import pytest; status = int(pytest.main({arguments!a}))"
        )
        settings = {"FREECAD_USER_HOME": name, "FITBENCH_TEST_PYTHON": sys.executable}
        return freecad_process.run(statements, home, settings, window=window)


def main(arguments):
    if arguments == ["--python-version"]:
        print(python_version())
        return 0
    paths = [argument for argument in arguments if argument.startswith("tests")]
    options = [argument for argument in arguments if argument not in paths]
    statuses = []
    for window in (False, True):
        chosen = [p for p in paths or ("tests", "tests/gui") if p.startswith("tests/gui") == window]
        if chosen:
            statuses.append(run_pytest(chosen + options, window))
    ran = [status for status in statuses if status != NO_TESTS_SELECTED or not arguments]
    return int(any(ran) or not ran)


if __name__ == "__main__":
    freecad_process.stop_with_us()
    try:
        sys.exit(main(sys.argv[1:]))
    except FitbenchError as error:
        sys.exit(str(error))
