"""Every diagnosis is a code with facts, and has a sentence in both languages."""
import gettext
import hashlib
import re
import runpy
from pathlib import Path

import pytest

from harness import BUILD, ROOT

pytestmark = pytest.mark.quick

CODES = runpy.run_path(str(ROOT / "ui/po/diagnoses.py"))
ROWS, USES = CODES["read_sentences"](), CODES["read_uses"]()
SENTENCES = {code: sentence for code, sentence, _ in ROWS}
RELEASE_1 = ROOT / "station/bench/release-1.tsv"


def list_places(sentence):
    return set(re.findall(r"\{([^}]*)\}", sentence))


def test_each_code_has_one_sentence_and_is_used():
    assert len(SENTENCES) == len(ROWS) > 100
    assert set(SENTENCES) == {code for code, _, _ in USES}
    assert [code for code in SENTENCES if not re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)*", code)] == []


def test_a_sentence_uses_only_the_facts_that_each_use_gives():
    for code, names, _ in USES:
        wanted = {re.sub(":hex4?$", "", place) for place in list_places(SENTENCES[code])}
        assert wanted <= set(names) and len(set(names)) == len(names), code


def test_the_chinese_has_the_same_facts():
    chinese = gettext.translation("lcmstation", BUILD / "ui/po", ["zh_TW"]).gettext
    for code, sentence in SENTENCES.items():
        assert list_places(chinese(sentence)) == list_places(sentence), code
        assert code == "station-error" or re.search("[\u4e00-\u9fff]", chinese(sentence)), code


def test_a_controller_keeps_its_codes_to_itself():
    homes = {code: home for code, _, home in ROWS if home.parent == Path("station/controllers")}
    assert homes and [code for code, _, folder in USES if homes.get(code, folder) != folder] == []


def test_the_manual_lists_every_code_and_explains_every_fact():
    page = CODES["PAGE"].read_text()
    assert page == CODES["make_page"](), "see ./run reference"
    explained = set(re.findall(r"`(\w+)`", page.partition(CODES["HEADING"])[0]))
    assert {name for _, names, _ in USES for name in names} - explained == set()


def test_the_wording_of_release_1_is_never_edited():
    assert hashlib.sha256(RELEASE_1.read_bytes()).hexdigest() == (
        "0cf7a1a8698d15454f507368df5fbf5c207886e1c3b0b12592f015ba39896b03")


@pytest.mark.parametrize("part, fault, code, facts", [
    ("RG12864B-BIW-V", "stuck=DB6:1", "line-stuck-high", {"line": "DB6"}),
    ("RFC570B-EIW-DAN", "stuck=DB6:1", "line-stuck-high", {"line": "DB6"}),
    ("RX2402A-FHW", "nack-op=30", "instruction-nack", {"command": 0x30}),
])
def test_a_defect_has_its_code_and_facts_in_json(station, part, fault, code, facts):
    run = station.json("test", "--module", part, "--serial", "1", "--adapter", "sim",
                       "--fault", fault, code=1)
    assert [(defect["code"], defect["facts"]) for defect in run["defects"]] == [(code, facts)]
