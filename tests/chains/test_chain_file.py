# SPDX-License-Identifier: LGPL-2.1-or-later
import pytest

from fitbench import FitbenchError, read_chain

HEADER = "name,nominal,upper,lower,direction\n"
PLAIN = HEADER + "Корпус,50,0.1,0,+\nBearing,18.5,0,-0.12,-\n"
EXPECTED = [("Корпус", 50, 100, 0, 1), ("Bearing", 18.5, 0, -120, -1)]


def read(tmp_path, content):
    path = tmp_path / "chain.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return [(k.name, k.nominal_mm, k.upper_um, k.lower_um, k.ratio) for k in read_chain(path)]


@pytest.mark.parametrize(
    "content",
    [
        PLAIN,
        PLAIN.encode("utf-8-sig"),
        PLAIN.encode("utf-16"),
        PLAIN.encode("cp1251"),
        PLAIN.replace("\n", "\r\n"),
        PLAIN.replace(",", ";").replace(".", ","),
        PLAIN.replace(",", "\t").replace("-", "−"),
        "End play\n\n" + PLAIN.replace("\nB", "\n,,,,\nB").replace("name,", " Name ,"),
        "name,nominal (mm),upper [µm],lower [µm],direction\n"
        + "Корпус,50,100,0,+\nBearing,18.5,0,-120,-",
        "name,nominal,tolerance,direction\nКорпус,50,H10,+\nBearing,18.5,0/-0.12,-",
    ],
)
def test_files_as_people_save_them(tmp_path, content):
    assert read(tmp_path, content) == EXPECTED


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "no header"),
        (HEADER, "no links"),
        (b"\x00\x01\x02 binary", "not a text file"),
        ("name,nominal,direction\nA,5,+", "upper and lower"),
        (HEADER + "A,5,0,0.1,+", r"line 2 \(A\).*above the upper"),
        (HEADER + "A,5,,0,+", "'upper' is empty"),
        (HEADER + "A,nan,0.1,0,+", "not a length"),
        (HEADER + "A,5,0.1,0,up", "direction"),
        (HEADER + "A,-5,0.1,0,+", "negative"),
        (HEADER + "A,5,0,1,0,+", "more cells"),
        (HEADER + 'A,"1,250",0.1,0,+', "ambiguous"),
        ("name,nominal,upper,lower,tolerance,direction\nA,50,0.1,0,h11,+", "upper and lower say"),
        ("name,nominal,tolerance,direction,distribution\nA,5,h9,+,cauchy", "not a distribution"),
    ],
)
def test_bad_files_name_the_cause(tmp_path, content, cause):
    with pytest.raises(FitbenchError, match=cause):
        read(tmp_path, content)
