#include <gio/gio.h>
#include <glib/gi18n.h>

#include "fixtures/base/codes.h"
#include "station/bench/diagnosis.h"
#include "station/common/language.h"
#include "tests/support/suite.h"

static void use_chinese(void)
{
    lcm_language_set_up();
    bindtextdomain(GETTEXT_PACKAGE, BUILT_CATALOGUES);
    lcm_language_use(LCM_LANGUAGE_CHINESE);
}

static void assert_shown_as(const LcmDiagnosis *diagnosis, const char *expected)
{
    g_autofree char *shown = lcm_diagnosis_translate(diagnosis);

    ck_assert_str_eq(shown, expected);
}

static const struct {
    const char *text;
    const char *code;
    const char *facts;
    const char *chinese;
} stored[] = {
    {"DB6 stuck high", "line-stuck-high", "{\"line\":\"DB6\"}", "DB6 卡在高準位"},
    {"no module, or not seated", "no-module", "{}", "沒有模組，或模組未放妥"},
    {"Frame rate is 27.4 Hz; expected 52 to 57.6 Hz", "reading-out-of-range",
     "{\"title\":\"Frame rate\",\"value\":27.4,\"unit\":\"Hz\",\"min\":52,\"max\":57.6}",
     "畫面更新率為 27.4 Hz；規格為 52 至 57.6 Hz"},
    {"the step \"addressing\" passed only at the slowest pace", "passed-only-slowly",
     "{\"step\":\"addressing\"}", "步驟「定址」只在最慢速度下合格"},
    {"frame buffer: column 319, row 17, bit G5 reads 0", "pixel-bit-stuck",
     "{\"column\":319,\"row\":17,\"colour\":\"G\",\"bit\":5,\"value\":0}",
     "畫面緩衝區：第 319 行、第 17 列、位元 G5 讀值為 0"},
    {"wrong controller: the supplier reads 00FF, not 0157", "wrong-supplier-id",
     "{\"value\":255,\"expected\":343}", "控制器不符：供應商代碼為 00FF，應為 0157"},
    {"{odd} \"words\"", "release-1", "{\"message\":\"{odd} \\\"words\\\"\"}", "{odd} \"words\""},
};

/* With no catalogue it is as if every message had been reworded. */
START_TEST(release_1_keeps_its_words_and_its_chinese_when_messages_are_reworded)
{
    const LcmDiagnosis old = {.text = stored[_i].text};
    g_autofree char *facts = NULL;

    bindtextdomain(GETTEXT_PACKAGE, "/nonexistent");
    ck_assert_str_eq(_("no module, or not seated"), "no module, or not seated");
    assert_shown_as(&old, stored[_i].chinese);
    ck_assert_str_eq(lcm_diagnosis_identify(&old, &facts), stored[_i].code);
    ck_assert_str_eq(facts, stored[_i].facts);
    lcm_language_use(LCM_LANGUAGE_ENGLISH);
    assert_shown_as(&old, stored[_i].text);
}

START_TEST(no_sentence_of_release_1_is_taken_for_another)
{
    g_autoptr(GBytes) file = g_resources_lookup_data("/org/lcmstation/release-1.tsv", 0, NULL);
    g_auto(GStrv) lines = g_strsplit(g_bytes_get_data(file, NULL), "\n", -1);
    g_autoptr(GRegex) place = g_regex_new("\\{.*?\\}", 0, 0, NULL);
    unsigned n_rows = 0;

    for (char **line = lines; *line != NULL; line++) {
        if (!g_ascii_islower(**line))
            continue;

        g_autofree char *filled = g_regex_replace_literal(place, *line, -1, 0, "1234", 0, NULL);
        g_auto(GStrv) cells = g_strsplit(filled, "\t", -1);
        g_autofree char *facts = NULL;
        g_autofree char *shown = lcm_diagnosis_translate(&(LcmDiagnosis){.text = cells[1]});

        ck_assert_str_eq(lcm_diagnosis_identify(&(LcmDiagnosis){.text = cells[1]}, &facts),
                         cells[0]);
        ck_assert_str_ne(shown, cells[1]);
        n_rows++;
    }
    ck_assert_uint_gt(n_rows, 100);
}

START_TEST(the_sentence_comes_from_the_code_and_not_from_the_stored_words)
{
    const LcmDiagnosis diagnosis = {
        .text = "older words", .code = "line-stuck-high", .facts = "{\"line\":\"DB6\"}"};
    g_autofree char *english = lcm_diagnosis_in_english(&diagnosis);

    ck_assert_str_eq(english, "DB6 stuck high");
    assert_shown_as(&diagnosis, "DB6 卡在高準位");
}

static const LcmDiagnosis strangers[] = {
    {.text = "as stored", .code = "of-a-later-release", .facts = "{\"line\":\"E\"}"},
    {.text = "as stored", .code = "line-stuck-high", .facts = "{}"},
    {.text = "as stored", .code = "line-stuck-high", .facts = "{\"line\":[1]}"},
    {.text = "as stored", .code = "line-stuck-high", .facts = "not JSON"},
    {.text = "as stored", .code = "line-stuck-high"},
};

START_TEST(what_cannot_be_worded_is_shown_as_stored)
{
    assert_shown_as(&strangers[_i], "as stored");
}

#define CELL(bit)                                                                                  \
    "{\"chip\":\"CS1\",\"page\":3,\"column\":17,\"bit\":" #bit ",\"value\":0,\"address\":209}"

START_TEST(a_repeat_is_known_by_code_and_facts)
{
    const LcmDiagnosis cell = {.text = "words", .code = "ram-cell-stuck", .facts = CELL(5)};

    ck_assert(lcm_diagnosis_is_same(
        &cell, &(LcmDiagnosis){.text = "reworded", .code = cell.code, .facts = CELL(5)}));
    ck_assert(lcm_diagnosis_is_same(
        &cell, &(LcmDiagnosis){.text = "CS1 chip, page 3, column 17, bit 5 reads 0"}));
    ck_assert(!lcm_diagnosis_is_same(
        &cell, &(LcmDiagnosis){.text = "words", .code = cell.code, .facts = CELL(4)}));
    ck_assert(!lcm_diagnosis_is_same(
        &cell, &(LcmDiagnosis){.text = "words", .code = "ram-cell-disturbed", .facts = CELL(5)}));
}

START_TEST(an_error_of_the_fixture_keeps_its_code_and_facts)
{
    g_autoptr(GError) error = NULL;
    const char *facts = NULL;

    lcm_fail_coded(&error, LCM_ERROR_STATION,
                   LCM_CODE("instrument-silent", FACT("instrument", "ADC"), FACT("address", 0x48)));

    g_autoptr(GError) copy = g_error_copy(error);
    ck_assert_str_eq(lcm_error_get_code(copy, &facts), "instrument-silent");
    ck_assert_str_eq(facts, "{\"instrument\":\"ADC\",\"address\":72}");
    ck_assert_contains(copy->message, "48");
}

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, use_chinese, NULL);
    tcase_add_loop_test(tests, release_1_keeps_its_words_and_its_chinese_when_messages_are_reworded,
                        0, G_N_ELEMENTS(stored));
    tcase_add_test(tests, no_sentence_of_release_1_is_taken_for_another);
    tcase_add_test(tests, the_sentence_comes_from_the_code_and_not_from_the_stored_words);
    tcase_add_loop_test(tests, what_cannot_be_worded_is_shown_as_stored, 0,
                        G_N_ELEMENTS(strangers));
    tcase_add_test(tests, a_repeat_is_known_by_code_and_facts);
    tcase_add_test(tests, an_error_of_the_fixture_keeps_its_code_and_facts);
}
