# SPDX-License-Identifier: LGPL-2.1-or-later
"""Run the `fitbench` command as a user does."""

import json
import os
import subprocess
from pathlib import Path

ROOT = Path(__file__).parents[1]


def run(*arguments, **settings):
    environment = {k: v for k, v in os.environ.items() if not k.startswith("PYTHON")} | settings
    return subprocess.run(
        [os.environ["FITBENCH_TEST_PYTHON"], "-m", "fitbench", *map(str, arguments)],
        cwd=ROOT,
        env=environment,
        capture_output=True,
        encoding="utf-8",
        check=False,
    )


def run_json(*arguments, status=0):
    done = run(*arguments, "--json")
    assert done.returncode == status, done.stderr
    return json.loads(done.stdout)


def refusal(*arguments, **settings):
    done = run(*arguments, **settings)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1), done.stderr
    return done.stderr


def pdf_text(path):
    command = ["pdftotext", "-raw", str(path), "-"]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout
