#include "station/controllers/step.h"

#include <math.h>

enum {
    MAX_MARKED_CELLS = 4096,
};

static void add(LcmTest *test, LcmDiagnosisKind kind, const char *clause, const char *code,
                const char *facts)
{
    const LcmDiagnosis diagnosis = {
        .step = test->step,
        .kind = kind,
        .clause = lcm_run_keep(test->run, clause),
        .code = code,
        .facts = lcm_run_keep(test->run, facts),
    };

    g_array_append_val(test->run->diagnoses, diagnosis);
    if (kind == LCM_DIAGNOSIS_STATION)
        test->outcome = LCM_OUTCOME_ERROR;
    else if (lcm_diagnosis_is_defect(&diagnosis) && test->outcome == LCM_OUTCOME_PASS)
        test->outcome = LCM_OUTCOME_NG;
}

static void report(LcmTest *test, LcmDiagnosisKind kind, const char *clause, LcmCoded found)
{
    g_autofree char *facts = lcm_facts_encode(&found);

    add(test, kind, clause, found.code, facts);
}

void lcm_test_fail(LcmTest *test, LcmDefect defect, LcmCoded found)
{
    report(test, LCM_DIAGNOSIS_DEFECT, test->criteria->automatic[defect], found);
}

void lcm_test_fail_pin(LcmTest *test, LcmDefect defect, LcmCoded found)
{
    report(test, LCM_DIAGNOSIS_PIN, test->criteria->automatic[defect], found);
}

void lcm_test_fail_limit(LcmTest *test, const LcmLimit *limit, LcmCoded found)
{
    const char *clause =
        limit->clause ? limit->clause : test->criteria->automatic[LCM_DEFECT_MALFUNCTION];

    report(test, LCM_DIAGNOSIS_PIN, clause, found);
}

void lcm_test_blame_station(LcmTest *test, LcmCoded found)
{
    report(test, LCM_DIAGNOSIS_STATION, NULL, found);
}

void lcm_test_warn(LcmTest *test, LcmCoded found)
{
    report(test, LCM_DIAGNOSIS_WARNING, NULL, found);
}

void lcm_test_note(LcmTest *test, LcmCoded found)
{
    report(test, LCM_DIAGNOSIS_NOTE, NULL, found);
}

void lcm_test_report_error(LcmTest *test, LcmDiagnosisKind kind, const GError *error)
{
    const char *facts = NULL;
    const char *code = lcm_error_get_code(error, &facts);

    if (code != NULL)
        add(test, kind, NULL, code, facts);
    else
        report(test, kind, NULL, LCM_CODE("station-error", FACT("message", error->message)));
}

static LcmCoded describe_reading(const LcmLimit *limit, double value)
{
    const double min = lcm_decimal_to_double(limit->min);
    const double max = lcm_decimal_to_double(limit->max);
    const char *below = limit->exclusive ? "<" : "≤";
    const char *above = limit->exclusive ? ">" : "≥";

    if (!isnan(min) && !isnan(max))
        return LCM_CODE("reading-out-of-range", FACT("quantity", limit->name),
                        FACT("title", limit->title), FACT("value", value),
                        FACT("unit", limit->unit), FACT("min", min), FACT("max", max));
    return LCM_CODE("reading-beyond-limit", FACT("quantity", limit->name),
                    FACT("title", limit->title), FACT("value", value), FACT("unit", limit->unit),
                    FACT("relation", isnan(min) ? below : above),
                    FACT("limit", isnan(min) ? max : min));
}

static void fail_data_line(LcmTest *test, const LcmLineFault *fault, const char *chip)
{
    const LcmDefect defect = LCM_DEFECT_MALFUNCTION;
    g_autofree char *line = g_strdup_printf("DB%u", fault->line);
    g_autofree char *other = g_strdup_printf("DB%u", fault->other);

    if (fault->kind == LCM_LINE_STUCK_LOW)
        lcm_test_fail_pin(test, defect,
                          LCM_CODE("line-stuck-low", FACT("line", line), FACT("chip", chip)));
    else if (fault->kind == LCM_LINE_STUCK_HIGH)
        lcm_test_fail_pin(test, defect,
                          LCM_CODE("line-stuck-high", FACT("line", line), FACT("chip", chip)));
    else if (fault->kind == LCM_LINE_SHORTED)
        lcm_test_fail_pin(test, defect,
                          LCM_CODE("lines-shorted", FACT("line", line), FACT("other_line", other),
                                   FACT("chip", chip)));
    else
        lcm_test_fail_pin(test, defect,
                          LCM_CODE("line-erratic", FACT("line", line), FACT("chip", chip)));
}

void lcm_test_fail_data_lines(LcmTest *test, const LcmLineFaults *faults, const char *chip)
{
    for (unsigned i = 0; i < faults->n_faults; i++)
        fail_data_line(test, &faults->faults[i], chip);
    if (chip != NULL)
        lcm_test_note(test, LCM_CODE("one-chip-only", FACT("chip", chip)));
}

void lcm_test_find_no_module(LcmTest *test)
{
    test->run->no_module = true;
    lcm_test_blame_station(test, LCM_CODE("no-module"));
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
        report(test, limit->clause ? LCM_DIAGNOSIS_DEFECT : LCM_DIAGNOSIS_WARNING, limit->clause,
               describe_reading(limit, value));
}

void lcm_test_mark_cell(LcmTest *test, unsigned x, unsigned y)
{
    const LcmCell cell = {x, y};

    if (test->run->cells->len < MAX_MARKED_CELLS)
        g_array_append_val(test->run->cells, cell);
}
