#include "station/controllers/step.h"

#include <math.h>

enum {
    MAX_MARKED_CELLS = 4096,
    MAX_MISREADS = 4096,
    MAX_LISTED_CELLS = 4,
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

void lcm_test_fail_guess(LcmTest *test, LcmDefect defect, LcmCoded found)
{
    test->seen.n_guesses++;
    if (g_strv_contains(test->profile->confirmed, found.code))
        lcm_test_fail(test, defect, found);
    else
        lcm_test_warn(test, found);
}

void lcm_test_fail_retention(LcmTest *test)
{
    const GArray *misreads = test->seen.misreads;

    for (unsigned i = 0; i < misreads->len; i++) {
        const LcmMisread *misread = &g_array_index(misreads, LcmMisread, i);
        const unsigned bit = (unsigned)__builtin_ctz(misread->expected ^ misread->found);
        const LcmCellPlace place = test->controller->memory->locate(test->driver, misread, bit);

        lcm_test_mark_cell(test, place.dot.x, place.dot.y);
        if (i < MAX_LISTED_CELLS)
            lcm_test_fail(test, LCM_DEFECT_MEMORY,
                          LCM_CODE("cell-retention", FACT("x", place.dot.x), FACT("y", place.dot.y),
                                   FACT("address", misread->address), FACT("bit", bit),
                                   FACT("value", misread->found >> bit & 1),
                                   FACT("limit_ms", LCM_RETENTION_MS), FACT("chip", place.chip),
                                   FACT("colour", place.colour)));
    }
}

bool lcm_test_compare(LcmTest *test, LcmMisread read)
{
    if (read.found == read.expected)
        return true;
    if (test->seen.misreads->len < MAX_MISREADS)
        g_array_append_val(test->seen.misreads, read);
    lcm_test_see_wrong(test);
    return false;
}

void lcm_test_see_wrong(LcmTest *test)
{
    test->seen.n_wrong++;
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

LcmTest *lcm_trial_run(const LcmTest *test, const LcmStepProgram *step)
{
    LcmTest *trial = g_memdup2(test, sizeof *test);

    trial->run = lcm_run_new();
    trial->step = step->name;
    trial->outcome = LCM_OUTCOME_PASS;
    trial->seen = (LcmSeen){.misreads = g_array_new(FALSE, FALSE, sizeof(LcmMisread))};
    step->run(trial);
    return trial;
}

void lcm_trial_free(LcmTest *trial)
{
    lcm_run_unref(trial->run);
    g_array_unref(trial->seen.misreads);
    g_free(trial);
}

void lcm_test_adopt(LcmTest *test, const LcmTest *trial)
{
    const LcmRun *found = trial->run;

    for (unsigned i = 0; i < found->diagnoses->len; i++) {
        const LcmDiagnosis *diagnosis = lcm_run_get_diagnosis(found, i);
        add(test, diagnosis->kind, diagnosis->clause, diagnosis->code, diagnosis->facts);
    }
    for (unsigned i = 0; i < found->measurements->len; i++) {
        LcmMeasurement measurement = *lcm_run_get_measurement(found, i);
        measurement.name = lcm_run_keep(test->run, measurement.name);
        measurement.unit = lcm_run_keep(test->run, measurement.unit);
        g_array_append_val(test->run->measurements, measurement);
    }
    g_array_append_vals(test->run->cells, found->cells->data, found->cells->len);
    test->run->no_module |= found->no_module;
}

void lcm_test_remember(LcmTest *test, const LcmTest *trial)
{
    const LcmDiagnosis *cause = lcm_run_get_cause(trial->run);

    if (cause == NULL)
        return;
    lcm_test_note(test, LCM_CODE("first-seen-as"));
    add(test, LCM_DIAGNOSIS_NOTE, NULL, cause->code, cause->facts);
}
