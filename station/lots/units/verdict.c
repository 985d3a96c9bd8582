#include "station/lots/units/verdict.h"

#include <glib/gi18n.h>

#include "station/bench/diagnosis.h"
#include "station/bench/touch/fit.h"
#include "station/bench/touch/panel.h"
#include "station/spec/measurement.h"

typedef struct {
    LcmUnit *unit;
    const LcmTerms *terms;
    const LcmRun *only;
    unsigned open_classes; /* that an answer or a ruling could still fail */
} Judging;

/* The run whose inspection takes in what was recorded after `run_id`. */
static const LcmRun *find_inspection(const LcmUnitRecord *record, int64_t run_id)
{
    const int64_t place = lcm_unit_record_get_place(record, run_id);
    const LcmRun *found = NULL;

    for (unsigned i = 0; i < record->runs->len; i++) {
        const LcmRun *run = record->runs->pdata[i];
        if (lcm_run_counts(run) && (found == NULL || run->place <= place))
            found = run;
    }
    return found;
}

static bool is_in_scope(const Judging *judging, int64_t run_id)
{
    return judging->only == NULL || find_inspection(judging->unit->record, run_id) == judging->only;
}

static bool stands(const Judging *judging, int64_t run_id)
{
    const LcmRun *run = find_inspection(judging->unit->record, run_id);

    return (run_id == 0 || (run != NULL && run->id == run_id)) && is_in_scope(judging, run_id);
}

/* Takes over `text`. */
static void add_failure(Judging *judging, const char *number, char *text, const LcmRun *run)
{
    const LcmCriteria *criteria = judging->terms->spec->criteria;
    LcmFailure failure = {.clause = lcm_criteria_find_clause(criteria, number), .run = run};

    if (failure.clause == NULL)
        failure.clause =
            lcm_criteria_find_clause(criteria, criteria->automatic[LCM_DEFECT_MALFUNCTION]);
    failure.text = text;
    g_array_append_val(judging->unit->failures, failure);
    judging->unit->failed_classes |= 1U << failure.clause->class_index;
}

static void keep_reading(LcmUnit *unit, LcmReading reading)
{
    LcmReading *kept = (LcmReading *)lcm_unit_find_reading(unit, reading.measurement.name);

    if (reading.measurement.outcome == LCM_READING_NOT_MEASURED)
        return;
    if (kept == NULL)
        g_array_append_val(unit->readings, reading);
    else if (kept->measurement.outcome != LCM_READING_NG &&
             (reading.measurement.outcome == LCM_READING_NG ||
              lcm_unit_record_get_place(unit->record, reading.run_id) >=
                  lcm_unit_record_get_place(unit->record, kept->run_id)))
        *kept = reading;
}

static void judge_run(Judging *judging, const LcmRun *run)
{
    for (unsigned i = 0; i < run->measurements->len; i++)
        keep_reading(judging->unit,
                     (LcmReading){*lcm_run_get_measurement(run, i), .run_id = run->id});
    if (lcm_signoff_is_given(&run->confirmed))
        add_failure(
            judging, judging->terms->spec->criteria->automatic[LCM_DEFECT_NO_FUNCTION],
            g_strdup_printf(_("no answer from the module, confirmed by %s"), run->confirmed.by),
            run);
    for (unsigned i = 0; run->outcome == LCM_OUTCOME_NG && i < run->diagnoses->len; i++) {
        const LcmDiagnosis *diagnosis = lcm_run_get_diagnosis(run, i);
        if (lcm_diagnosis_is_defect(diagnosis))
            add_failure(judging, diagnosis->clause, lcm_diagnosis_translate(diagnosis), run);
    }
}

static void judge_runs(Judging *judging)
{
    LcmUnit *unit = judging->unit;

    unit->lacks = LCM_LACKS_RUN;
    for (unsigned i = 0; i < unit->record->runs->len; i++) {
        const LcmRun *run = unit->record->runs->pdata[i];

        unit->in_lot |= !lcm_signoff_is_given(&run->voided);
        if (!is_in_scope(judging, run->id))
            continue;
        if (lcm_run_is_unanswered(run))
            unit->lacks = LCM_LACKS_MODULE;
        if (lcm_run_counts(run)) {
            unit->run = run;
            unit->lacks = 0;
            judge_run(judging, run);
        }
    }
    if (unit->lacks != 0)
        judging->open_classes = ~0U;
}

static void find_listings(Judging *judging)
{
    LcmUnit *unit = judging->unit;

    for (unsigned i = 0; i < unit->record->listings->len; i++) {
        const LcmListing *listing = &g_array_index(unit->record->listings, LcmListing, i);
        const bool of_voided_retest =
            judging->only != NULL &&
            lcm_unit_record_get_place(unit->record, listing->run_id) > judging->only->place;

        if (!is_in_scope(judging, listing->run_id) || of_voided_retest)
            continue;
        for (unsigned j = unit->listings->len; j-- > 0;)
            if (lcm_listing_supersedes(listing, unit->listings->pdata[j]))
                g_ptr_array_remove_index(unit->listings, j);
        if (listing->answered)
            g_ptr_array_add(unit->listings, (void *)listing);
    }
    unit->in_lot |= unit->listings->len > 0;
}

static bool is_in_force(const Judging *judging, const LcmLoggedFinding *logged)
{
    const GPtrArray *listings = judging->unit->listings;

    if (lcm_signoff_is_given(&logged->withdrawn))
        return false;
    for (unsigned i = 0; i < listings->len; i++)
        if (((const LcmListing *)listings->pdata[i])->id == logged->listing_id)
            return true;
    return logged->listing_id == 0 && stands(judging, logged->run_id);
}

static void judge_findings(Judging *judging)
{
    LcmUnit *unit = judging->unit;

    for (unsigned i = 0; i < unit->record->findings->len; i++) {
        const LcmLoggedFinding *logged =
            &g_array_index(unit->record->findings, LcmLoggedFinding, i);
        if (is_in_force(judging, logged))
            g_array_append_val(unit->findings, logged->finding);
    }
    unit->in_lot |= unit->findings->len > 0;
    unit->reasons =
        lcm_judge(judging->terms->spec, (const void *)unit->findings->data, unit->findings->len);
    for (unsigned i = 0; i < unit->reasons->len; i++) {
        const LcmReason *reason = unit->reasons->pdata[i];

        if (reason->judged == LCM_JUDGED_NG)
            add_failure(judging, reason->clause->number, g_strdup(reason->text), NULL);
        if (reason->judged == LCM_JUDGED_OPEN) {
            unit->lacks |= LCM_LACKS_RULING;
            judging->open_classes |= 1U << reason->clause->class_index;
        }
    }
}

static void fail_by_answer(Judging *judging, const LcmCheck *check, const LcmAnswer *answer)
{
    const LcmClause *clause =
        lcm_criteria_find_clause(judging->terms->spec->criteria, answer->clause);
    g_autofree char *title = lcm_check_describe(check);

    add_failure(judging, answer->clause,
                g_strdup_printf("%s (%s)", clause ? _(clause->text) : answer->clause, title), NULL);
}

/* An NG can be answered anew only within its own inspection. */
static LcmAnswerKind judge_check(Judging *judging, const LcmCheck *check)
{
    LcmUnit *unit = judging->unit;
    const LcmAnswer *latest = NULL;
    const LcmAnswer *failed = NULL;
    unsigned n_miscounts = 0;

    for (unsigned i = 0; i < unit->record->answers->len; i++) {
        const LcmAnswer *answer = &g_array_index(unit->record->answers, LcmAnswer, i);

        if (!g_str_equal(answer->check, check->name) || !stands(judging, answer->run_id))
            continue;
        if (failed != NULL && failed->run_id != answer->run_id)
            fail_by_answer(judging, check, failed);
        failed = answer->kind == LCM_ANSWER_NG ? answer : NULL;
        if (answer->kind != LCM_ANSWER_MISCOUNT || (latest && latest->run_id != answer->run_id))
            n_miscounts = 0;
        n_miscounts += answer->kind == LCM_ANSWER_MISCOUNT;
        latest = answer;
    }
    if (failed != NULL)
        fail_by_answer(judging, check, failed);
    unit->n_miscounts += n_miscounts;
    if (latest != NULL && (n_miscounts == 0 || n_miscounts >= LCM_MAX_MISCOUNTS))
        return latest->kind;
    return unit->listings->len > 0 ? LCM_ANSWER_PASS : LCM_ANSWER_NONE;
}

static void judge_answers(Judging *judging)
{
    LcmUnit *unit = judging->unit;

    for (unsigned i = 0; i < judging->terms->checks->len; i++) {
        const LcmCheck *check = lcm_terms_get_check(judging->terms, i);

        unit->answers[i] = judge_check(judging, check);
        if (unit->answers[i] == LCM_ANSWER_PASS || unit->answers[i] == LCM_ANSWER_NG)
            continue;
        unit->lacks |=
            unit->answers[i] == LCM_ANSWER_MISCOUNT ? LCM_LACKS_COUNT_RULING : LCM_LACKS_ANSWERS;
        judging->open_classes |= check->classes;
    }
}

static void judge_reading(Judging *judging, const LcmLoggedReading *logged)
{
    const LcmProfile *profile = judging->terms->spec->profile;
    const LcmLimit *limit = lcm_profile_find_limit(profile, logged->name);
    const LcmReading reading = {lcm_measurement_from_logged(logged, profile), logged->instrument,
                                logged, logged->run_id};

    g_ptr_array_add(judging->unit->logged_readings, (void *)logged);
    keep_reading(judging->unit, reading);
    if (reading.measurement.outcome != LCM_READING_NG)
        return;

    g_autofree char *value = lcm_measurement_describe_value(&reading.measurement);
    g_autofree char *limits = lcm_limit_describe(limit);
    add_failure(
        judging, limit->clause,
        logged->instrument != NULL
            ? g_strdup_printf(_("%s is %s, and must be %s (typed in from %s)"), _(limit->title),
                              value, limits, logged->instrument)
            : g_strdup_printf(_("%s is %s, and must be %s"), _(limit->title), value, limits),
        NULL);
}

static void judge_readings(Judging *judging)
{
    const GArray *all = judging->unit->record->readings;

    for (unsigned i = 0; i < all->len; i++) {
        const LcmLoggedReading *logged = &g_array_index(all, LcmLoggedReading, i);
        const bool typed = logged->instrument != NULL;

        if (lcm_signoff_is_given(&logged->withdrawn))
            continue;
        judging->unit->in_lot |= typed;
        if (typed ? is_in_scope(judging, logged->run_id) : stands(judging, logged->run_id))
            judge_reading(judging, logged);
    }
}

static bool run_fails(const LcmRun *run, const LcmLimit *limit)
{
    for (unsigned i = 0; lcm_run_counts(run) && i < run->measurements->len; i++) {
        const LcmMeasurement *taken = lcm_run_get_measurement(run, i);
        if (taken->outcome == LCM_READING_NG && g_str_equal(taken->name, limit->name))
            return true;
    }
    return false;
}

static bool reading_fails(const Judging *judging, const LcmLoggedReading *logged,
                          const LcmLimit *limit)
{
    const Judging all = {.unit = judging->unit};

    return g_str_equal(logged->name, limit->name) && !lcm_signoff_is_given(&logged->withdrawn) &&
           (logged->instrument != NULL || stands(&all, logged->run_id)) &&
           lcm_limit_judge(limit, lcm_decimal_to_double(logged->value_millionths)) ==
               LCM_READING_NG;
}

/* A retest that does not look at what failed must not pass the unit. */
static bool failed_earlier(const Judging *judging, const LcmLimit *limit)
{
    const LcmUnitRecord *record = judging->unit->record;

    if (judging->only == NULL)
        return false;
    for (unsigned i = 0; i < record->runs->len && record->runs->pdata[i] != judging->only; i++)
        if (run_fails(record->runs->pdata[i], limit))
            return true;
    for (unsigned i = 0; i < record->readings->len; i++) {
        const LcmLoggedReading *logged = &g_array_index(record->readings, LcmLoggedReading, i);
        if (lcm_unit_record_get_place(record, logged->run_id) < judging->only->place &&
            reading_fails(judging, logged, limit))
            return true;
    }
    return false;
}

static void find_missing_readings(Judging *judging)
{
    const GArray *limits = judging->terms->spec->profile->limits;
    LcmUnit *unit = judging->unit;

    for (unsigned i = 0; i < limits->len; i++) {
        const LcmLimit *limit = &g_array_index(limits, LcmLimit, i);

        if ((!limit->required && !failed_earlier(judging, limit)) ||
            lcm_unit_find_reading(unit, limit->name) != NULL)
            continue;
        g_ptr_array_add(unit->missing, (void *)limit);
        unit->lacks |= LCM_LACKS_READINGS;
        if (limit->clause != NULL)
            judging->open_classes |=
                1U << lcm_criteria_find_clause(judging->terms->spec->criteria, limit->clause)
                          ->class_index;
    }
}

/* Its readings are judged with all the others. */
static void judge_touch(Judging *judging, const LcmTouchRecord *record)
{
    g_autoptr(GPtrArray) faults = lcm_touch_describe_faults(record->faults);

    judging->unit->touch = record;
    for (unsigned i = 0; i < faults->len && !(record->faults & LCM_TOUCH_GUESSED); i++)
        add_failure(judging, lcm_touch_get_clause(judging->terms->spec), g_strdup(faults->pdata[i]),
                    NULL);
}

static void judge_touches(Judging *judging)
{
    LcmUnit *unit = judging->unit;
    bool is_due = lcm_touch_is_due_after(unit->run);

    for (unsigned i = 0; i < unit->record->runs->len; i++) {
        const LcmRun *run = unit->record->runs->pdata[i];

        is_due |= lcm_run_counts(run) && unit->run != NULL && run->place < unit->run->place &&
                  lcm_touch_has_failed(run);
        for (unsigned j = 0; j < run->touches->len && stands(judging, run->id); j++)
            judge_touch(judging, lcm_run_get_touch(run, j));
    }
    if (is_due && unit->touch == NULL) {
        unit->lacks |= LCM_LACKS_TOUCH;
        judging->open_classes |= lcm_touch_get_classes(judging->terms->spec);
    }
}

/* A defective counts in its gravest class, so only a graver one that is still open matters. */
static unsigned find_settled_classes(const Judging *judging)
{
    const LcmUnit *unit = judging->unit;
    unsigned unsettled = 0;

    if (unit->verdict == LCM_VERDICT_INCOMPLETE)
        return 0;
    if (judging->terms->mode == LCM_MODE_INCOMING)
        for (unsigned i = 0; i < LCM_MAX_CLASSES && (unit->failed_classes >> i & 1U) == 0; i++)
            unsettled |= judging->open_classes & 1U << i;
    return ~unsettled;
}

void lcm_verdict_work_out(LcmUnit *unit, const LcmTerms *terms, const LcmRun *only)
{
    Judging judging = {unit, terms, only, 0};

    judge_runs(&judging);
    find_listings(&judging);
    judge_findings(&judging);
    judge_answers(&judging);
    judge_touches(&judging);
    judge_readings(&judging);
    find_missing_readings(&judging);

    if (unit->failures->len > 0)
        unit->verdict = LCM_VERDICT_NG;
    else
        unit->verdict = unit->lacks == 0 ? LCM_VERDICT_PASS : LCM_VERDICT_INCOMPLETE;
    unit->settled_classes = find_settled_classes(&judging);
}
