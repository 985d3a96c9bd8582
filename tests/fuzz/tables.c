/* The targets for what comes from a spreadsheet. */
#include "db/journal/journal.h"
#include "station/actions/action.h"
#include "station/common/names.h"
#include "station/feedback/answers-file.h"
#include "station/input/serials.h"
#include "station/judging/findings-file.h"
#include "tests/fuzz/plant.h"
#include "tests/fuzz/targets.h"

static void check_serial(const char *serial)
{
    g_autofree char *clean = lcm_name_clean(serial, "the serial", NULL);

    g_assert_cmpstr(clean, ==, serial);
}

static void check_warnings(const GPtrArray *warnings)
{
    for (unsigned i = 0; i < warnings->len; i++)
        fuzz_check_text(warnings->pdata[i]);
}

static bool judge_file(const LcmSpec *spec, const char *path)
{
    GError *error = NULL;
    g_autoptr(LcmFindingsFile) file = lcm_findings_file_read(spec, path, NULL, &error);

    if (!fuzz_check_answer(file != NULL, &error))
        return false;
    check_warnings(file->warnings);
    for (unsigned i = 0; i < file->units->len; i++) {
        const LcmListedUnit *unit = file->units->pdata[i];

        check_serial(unit->serial);
        fuzz_judge(spec, unit->findings);
    }
    return true;
}

bool fuzz_findings(const char *bytes, size_t size)
{
    g_autoptr(FuzzFile) path = fuzz_file_write("findings.csv", bytes, size);

    /* The monochrome criteria, and those of the TFT. */
    return judge_file(fuzz_get_spec(0), path) || judge_file(fuzz_get_spec(1), path);
}

static void scan(const char *bytes, size_t size)
{
    g_autofree char *line = g_strndup(bytes, size);
    g_autofree char *serial = NULL;
    GError *error = NULL;

    if (fuzz_check_answer(lcm_serials_parse_line(line, true, &serial, &error), &error) && serial)
        check_serial(serial);
}

bool fuzz_serials(const char *bytes, size_t size)
{
    g_autoptr(FuzzFile) path = fuzz_file_write("serials.csv", bytes, size);
    GError *error = NULL;
    g_autoptr(GPtrArray) serials = lcm_serials_read(path, NULL, &error);

    scan(bytes, size);
    if (!fuzz_check_answer(serials != NULL, &error))
        return false;
    g_assert_cmpuint(serials->len, >, 0);
    for (unsigned i = 0; i < serials->len; i++)
        check_serial(serials->pdata[i]);
    return true;
}

bool fuzz_readings(const char *bytes, size_t size)
{
    g_autoptr(FuzzFile) path = fuzz_file_write("readings.csv", bytes, size);
    g_autoptr(LcmTransaction) never_committed =
        lcm_journal_begin(lcm_records_get_writer(fuzz_get_records()), "fuzz", "QA");
    g_autoptr(LcmLot) lot = lcm_lot_copy(fuzz_get_lot());
    const LcmAction action = {LCM_ACTION_IMPORT_READINGS, "QA", .loaded_lot = lot,
                              .file.path = path};
    g_auto(LcmActionResult) result = {0};
    GError *error = NULL;

    if (!fuzz_check_answer(lcm_action_do(fuzz_get_records(), &action, &result, &error), &error))
        return false;
    check_warnings(result.warnings);
    g_assert_cmpuint(lot->places->len, >, 0);
    return true;
}

bool fuzz_answers(const char *bytes, size_t size)
{
    static LcmFeedbackSheet *sheet;
    g_autoptr(FuzzFile) path = fuzz_file_write("answers.csv", bytes, size);
    GError *error = NULL;

    if (sheet == NULL)
        sheet = lcm_feedback_sheet_load(lcm_records_get_reader(fuzz_get_records()), fuzz_get_lot(),
                                        NULL);

    g_autoptr(LcmFeedbackFile) file = lcm_feedback_file_read(sheet, path, NULL, "QA", &error);
    if (!fuzz_check_answer(file != NULL, &error))
        return false;
    check_warnings(lcm_table_get_warnings(file->table));
    return true;
}
