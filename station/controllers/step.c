#include "station/controllers/step.h"

#include <glib/gi18n.h>

enum {
    MAX_MARKED_CELLS = 4096,
};

G_GNUC_PRINTF(4, 0)
static void add_valist(LcmTest *test, LcmDiagnosisKind kind, const char *clause, const char *format,
                       va_list arguments)
{
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    const bool has_arguments = !g_str_equal(text, format) && !g_str_equal(format, "%s");
    const LcmDiagnosis diagnosis = {
        .step = test->step,
        .kind = kind,
        .clause = lcm_run_keep(test->run, clause),
        .text = lcm_run_keep(test->run, text),
        .format = has_arguments ? lcm_run_keep(test->run, format) : NULL,
    };

    g_array_append_val(test->run->diagnoses, diagnosis);
    if (kind == LCM_DIAGNOSIS_STATION)
        test->outcome = LCM_OUTCOME_ERROR;
    else if (lcm_diagnosis_is_defect(&diagnosis) && test->outcome == LCM_OUTCOME_PASS)
        test->outcome = LCM_OUTCOME_NG;
}

#define ADD_DIAGNOSIS(test, kind, clause, format)                                                  \
    do {                                                                                           \
        va_list arguments;                                                                         \
        va_start(arguments, format);                                                               \
        add_valist(test, kind, clause, format, arguments);                                         \
        va_end(arguments);                                                                         \
    } while (0)

void lcm_test_fail(LcmTest *test, LcmDefect defect, const char *format, ...)
{
    ADD_DIAGNOSIS(test, LCM_DIAGNOSIS_DEFECT, test->criteria->automatic[defect], format);
}

void lcm_test_fail_pin(LcmTest *test, LcmDefect defect, const char *format, ...)
{
    ADD_DIAGNOSIS(test, LCM_DIAGNOSIS_PIN, test->criteria->automatic[defect], format);
}

void lcm_test_fail_limit(LcmTest *test, const LcmLimit *limit, const char *format, ...)
{
    const char *clause =
        limit->clause ? limit->clause : test->criteria->automatic[LCM_DEFECT_MALFUNCTION];

    ADD_DIAGNOSIS(test, LCM_DIAGNOSIS_PIN, clause, format);
}

void lcm_test_blame_station(LcmTest *test, const char *format, ...)
{
    ADD_DIAGNOSIS(test, LCM_DIAGNOSIS_STATION, NULL, format);
}

void lcm_test_warn(LcmTest *test, const char *format, ...)
{
    ADD_DIAGNOSIS(test, LCM_DIAGNOSIS_WARNING, NULL, format);
}

void lcm_test_note(LcmTest *test, const char *format, ...)
{
    ADD_DIAGNOSIS(test, LCM_DIAGNOSIS_NOTE, NULL, format);
}

/* NG under the limit's clause, or a warning if it has none. */
G_GNUC_PRINTF(3, 4)
static void report_reading(LcmTest *test, const LcmLimit *limit, const char *format, ...)
{
    ADD_DIAGNOSIS(test, limit->clause ? LCM_DIAGNOSIS_DEFECT : LCM_DIAGNOSIS_WARNING, limit->clause,
                  format);
}

/* A range has a word in it, which must be part of the format to be translated. */
static void report_beyond_limit(LcmTest *test, const LcmLimit *limit, double value)
{
    const LcmNumberText reading = lcm_number_format(value);
    g_autofree char *allowed = lcm_limit_describe(limit);

    if (limit->min != LCM_DECIMAL_NONE && limit->max != LCM_DECIMAL_NONE)
        report_reading(test, limit, N_("%s is %s %s; expected %s to %s %s"), limit->title,
                       reading.text, limit->unit, lcm_decimal_format(limit->min, 0).text,
                       lcm_decimal_format(limit->max, 0).text, limit->unit);
    else
        report_reading(test, limit, N_("%s is %s %s; expected %s"), limit->title, reading.text,
                       limit->unit, allowed);
}

void lcm_test_fail_data_lines(LcmTest *test, const LcmLineFaults *faults, const char *chip)
{
    const LcmDefect defect = LCM_DEFECT_MALFUNCTION;

    for (unsigned i = 0; i < faults->n_faults; i++) {
        const LcmLineFault *fault = &faults->faults[i];

        if (fault->kind == LCM_LINE_STUCK_LOW)
            lcm_test_fail_pin(test, defect, N_("DB%u stuck low"), fault->line);
        else if (fault->kind == LCM_LINE_STUCK_HIGH)
            lcm_test_fail_pin(test, defect, N_("DB%u stuck high"), fault->line);
        else if (fault->kind == LCM_LINE_SHORTED)
            lcm_test_fail_pin(test, defect, N_("DB%u shorted to DB%u"), fault->line, fault->other);
        else
            lcm_test_fail_pin(test, defect, N_("DB%u is open or erratic"), fault->line);
    }
    if (chip != NULL)
        lcm_test_note(test, N_("only the %s chip shows it, so the fault is on the module"), chip);
}

void lcm_test_find_no_module(LcmTest *test)
{
    test->run->no_module = true;
    lcm_test_blame_station(test, N_("no module, or not seated"));
}

void lcm_test_record(LcmTest *test, const LcmLimit *limit, double value, LcmReadingOutcome outcome)
{
    const LcmMeasurement measurement = {
        .step = test->step,
        .name = lcm_run_keep(test->run, limit->name),
        .value = lcm_decimal_to_double(lcm_decimal_from_double(value)),
        .min = lcm_decimal_to_double(limit->min),
        .max = lcm_decimal_to_double(limit->max),
        .unit = lcm_run_keep(test->run, limit->unit),
        .outcome = outcome,
    };

    g_array_append_val(test->run->measurements, measurement);
}

void lcm_test_measure(LcmTest *test, const LcmLimit *limit, double value)
{
    const LcmReadingOutcome outcome = lcm_limit_judge(limit, value);

    lcm_test_record(test, limit, value, outcome);
    if (outcome == LCM_READING_NG || outcome == LCM_READING_WARNING)
        report_beyond_limit(test, limit, value);
}

void lcm_test_mark_cell(LcmTest *test, unsigned x, unsigned y)
{
    const LcmCell cell = {x, y};

    if (test->run->cells->len < MAX_MARKED_CELLS)
        g_array_append_val(test->run->cells, cell);
}
