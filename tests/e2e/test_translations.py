"""The Chinese catalogue has every message of the sources and the data files, and no other."""
import gettext
import re
import runpy
import subprocess

import pytest

from harness import BUILD, ROOT

pytestmark = pytest.mark.quick

UPDATE = runpy.run_path(str(ROOT / "ui/po/update.py"))
CATALOGUE, merge, select = UPDATE["CATALOGUE"], UPDATE["merge"], UPDATE["select"]


@pytest.fixture(scope="module")
def merged():
    return merge(ROOT, CATALOGUE)


@pytest.mark.parametrize("option", ["--untranslated", "--only-fuzzy", "--only-obsolete"])
def test_the_catalogue_is_up_to_date(merged, option):
    assert select(merged, option) == [], "see ./run translations"


def test_each_translation_takes_the_arguments_of_its_format(merged, tmp_path):
    done = subprocess.run(["msgfmt", "--check", "--output-file", tmp_path / "out.mo", "-"],
                          input=merged, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr


def test_the_built_catalogue_keeps_every_decimal_of_the_data_files():
    built = gettext.translation("lcmstation", BUILD / "ui/po", ["zh_TW"])
    assert built.gettext("INCOMPLETE") == "未完成"
    for path in UPDATE["list_files"](ROOT, UPDATE["DATA_FOLDERS"], "*"):
        for text in UPDATE["find_texts"](path):
            for number in re.findall(r"\d+\.\d+|\d{3,}", text):
                assert number in built.gettext(text), text


def test_new_files_are_found_and_lost_messages_are_obsolete(tmp_path):
    files = {
        "station/new/step.c": 'f(_("a new step"), "not marked");',
        "station/new/oven.plan": '# A plan\n[step 1]\ntitle = 5% "dry" heat\nunit = hours\n',
        "ui/cli/new.c": '_("stays English");',
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    merged = merge(tmp_path, CATALOGUE)
    wanted = "\n".join(select(merged, "--untranslated") + select(merged, "--only-fuzzy"))
    assert sorted(re.findall(r'^msgid "(.*)"', wanted, re.M)) == [r'5% \"dry\" heat', "a new step"]
    assert any('"INCOMPLETE"' in entry for entry in select(merged, "--only-obsolete"))
