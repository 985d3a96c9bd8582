#include <glib/gi18n.h>
#include <glib/gstdio.h>

#include "db/queries/run-queries.h"
#include "db/schema/open.h"
#include "station/bench/diagnosis.h"
#include "station/bench/specs.h"
#include "station/common/language.h"
#include "station/judging/judge.h"
#include "station/recording/recorder.h"
#include "tests/support/sim-rig.h"
#include "tests/support/suite.h"

#define RG "RG12864B-BIW-V"
#define TFT "RFC570B-EIW-DAN"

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
    const char *faults;
    const char *english;
    const char *chinese;
} faults[] = {
    {"stuck=DB6:1", "DB6 stuck high", "DB6 卡在高準位"},
    {"no-reset", "RST has no effect: it is open or stuck high", "RST 無作用：開路或卡在高準位"},
    {"display-stuck=CS2:on", "CS2 chip: status reads 10 during reset, not 30",
     "CS2 晶片：重置期間狀態讀值為 10，應為 30"},
    {"empty", "no module, or not seated", "沒有模組，或模組未放妥"},
};

/* Tests a module as the unit A1, and returns the runs that the database then has of it. */
static GPtrArray *record_and_read_back(const char *specs, GCancellable *stop)
{
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autofree char *path = g_build_filename(folder, "records.db", NULL);
    g_autofree char *lock = g_strconcat(path, "-live", NULL);
    g_auto(SimRig) top = sim_rig_make(RG, NULL, specs);
    const LcmRunRequest request = {.serial = "A1", .operator_name = "Mei"};
    LcmDb *db = lcm_db_open(path, LCM_DB_CREATE, NULL);
    g_autoptr(LcmRun) run =
        lcm_record_run(db, top.rig, &request, &(LcmWatch){.cancellable = stop}, NULL);
    GPtrArray *runs = lcm_db_find_runs(db, "A1", NULL);

    ck_assert_ptr_nonnull(run);
    lcm_db_close(db);
    g_remove(lock);
    g_remove(path);
    g_rmdir(folder);
    return runs;
}

START_TEST(a_run_is_stored_in_english_and_shown_in_chinese)
{
    g_autoptr(GPtrArray) runs = record_and_read_back(faults[_i].faults, NULL);
    const LcmRun *run = runs->pdata[0];
    const LcmDiagnosis *last = lcm_run_get_diagnosis(run, run->diagnoses->len - 1);

    ck_assert_str_eq(lcm_run_get_step(run, 0)->name, "presence");
    ck_assert_str_eq(last->text, faults[_i].english);
    assert_shown_as(last, faults[_i].chinese);
    lcm_language_use(LCM_LANGUAGE_ENGLISH);
    assert_shown_as(last, faults[_i].english);
}

START_TEST(an_error_that_ends_a_run_is_stored_in_english)
{
    g_autoptr(GCancellable) stop = g_cancellable_new();

    g_cancellable_cancel(stop);

    g_autoptr(GPtrArray) runs = record_and_read_back("", stop);
    const LcmDiagnosis *diagnosis = lcm_run_get_diagnosis(runs->pdata[0], 0);
    ck_assert_str_eq(diagnosis->text, "aborted");
    ck_assert_str_eq(diagnosis->code, "aborted");
    assert_shown_as(diagnosis, "已中斷");
}

static const struct {
    const char *part;
    const char *kind;
    unsigned count;
    int64_t size_nm;
    const char *reason;
} findings[] = {
    {RG, "spot", 3, 150000, "點狀缺點 3 處，大於 0.10 且不超過 0.20 mm；允許 2 處"},
    {RG, "spot", 12, 50000, "點狀缺點 12 處，不超過 0.10 mm；數量不計"},
    {TFT, "spot", 1, 600000, "點狀缺點 1 處，大於 0.50 mm；不允許"},
};

START_TEST(a_reason_is_a_chinese_sentence_with_its_numbers)
{
    g_autoptr(LcmSpec) spec = lcm_spec_load(findings[_i].part, NULL);
    g_autofree LcmFinding *all = g_new(LcmFinding, findings[_i].count);

    for (unsigned i = 0; i < findings[_i].count; i++) {
        all[i] = lcm_finding_make(findings[_i].kind);
        all[i].length_nm = findings[_i].size_nm;
    }

    g_autoptr(GPtrArray) reasons = lcm_judge(spec, all, findings[_i].count);
    ck_assert_str_eq(lcm_reasons_find(reasons, 0)->text, findings[_i].reason);
}

static void *say_pass(void *data G_GNUC_UNUSED)
{
    return _("PASS");
}

START_TEST(another_thread_stays_in_english)
{
    ck_assert_str_eq(_("PASS"), "合格");
    ck_assert_str_eq(g_thread_join(g_thread_new("other", say_pass, NULL)), "PASS");
    ck_assert_str_eq(_("PASS"), "合格");
    ck_assert_int_eq(lcm_language_use(LCM_LANGUAGE_ENGLISH), LCM_LANGUAGE_CHINESE);
    ck_assert_str_eq(_("PASS"), "PASS");
}

START_TEST(a_language_is_named_in_any_usual_spelling)
{
    g_autoptr(GError) error = NULL;
    LcmLanguage language;

    ck_assert_int_eq(lcm_language_choose("ZH-tw"), LCM_LANGUAGE_CHINESE);
    ck_assert_int_eq(lcm_language_choose("zh"), LCM_LANGUAGE_CHINESE);
    ck_assert_int_eq(lcm_language_choose("EN"), LCM_LANGUAGE_ENGLISH);
    ck_assert(!lcm_language_parse("zh_CN", &language, &error));
    ck_assert_contains(error->message, "「zh_CN」");
}

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, use_chinese, NULL);
    tcase_add_loop_test(tests, a_run_is_stored_in_english_and_shown_in_chinese, 0,
                        G_N_ELEMENTS(faults));
    tcase_add_test(tests, an_error_that_ends_a_run_is_stored_in_english);
    tcase_add_loop_test(tests, a_reason_is_a_chinese_sentence_with_its_numbers, 0,
                        G_N_ELEMENTS(findings));
    tcase_add_test(tests, another_thread_stays_in_english);
    tcase_add_test(tests, a_language_is_named_in_any_usual_spelling);
}
