#include "station/lots/units/unit.h"

#include <glib/gi18n.h>

#include "station/bench/touch/panel.h"
#include "station/lots/units/verdict.h"

static void clear_failure(void *failure)
{
    g_free(((LcmFailure *)failure)->text);
}

static void fill(LcmUnit *unit, LcmUnitRecord *record, const LcmTerms *terms, const LcmRun *only)
{
    unit->record = record;
    unit->failures = g_array_new(FALSE, FALSE, sizeof(LcmFailure));
    g_array_set_clear_func(unit->failures, clear_failure);
    unit->listings = g_ptr_array_new();
    unit->findings = g_array_new(FALSE, FALSE, sizeof(LcmFinding));
    unit->readings = g_array_new(FALSE, FALSE, sizeof(LcmReading));
    unit->logged_readings = g_ptr_array_new();
    unit->missing = g_ptr_array_new();
    unit->answers = g_new0(LcmAnswerKind, terms->checks->len);
    lcm_verdict_work_out(unit, terms, only);
}

static void empty(LcmUnit *unit)
{
    g_array_unref(unit->failures);
    g_ptr_array_unref(unit->listings);
    g_array_unref(unit->findings);
    g_array_unref(unit->readings);
    g_ptr_array_unref(unit->logged_readings);
    g_ptr_array_unref(unit->missing);
    g_ptr_array_unref(unit->reasons);
    g_free(unit->answers);
}

static LcmVerdict judge_inspection(LcmUnitRecord *record, const LcmTerms *terms, const LcmRun *run)
{
    LcmUnit unit = {0};

    fill(&unit, record, terms, run);
    empty(&unit);
    /* A later try that found the socket empty takes nothing from a finished inspection. */
    if (unit.verdict == LCM_VERDICT_INCOMPLETE && unit.lacks == LCM_LACKS_MODULE)
        return LCM_VERDICT_PASS;
    return unit.verdict;
}

/* Since it was last voided whole. */
static bool is_reworked(const LcmUnitRecord *record)
{
    bool found = false;

    for (unsigned i = 0; i < record->listings->len; i++) {
        const LcmListing *listing = &g_array_index(record->listings, LcmListing, i);
        found = listing->answered && (found || listing->scope == LCM_SUPERSEDES_REWORKED);
    }
    return found;
}

LcmUnit *lcm_unit_new(LcmUnitRecord *record, const LcmTerms *terms)
{
    LcmUnit *unit = g_atomic_rc_box_new0(LcmUnit);
    const LcmRun *first = NULL;
    const LcmRun *last = NULL;

    for (unsigned i = 0; i < record->runs->len; i++) {
        if (lcm_run_counts(record->runs->pdata[i])) {
            last = record->runs->pdata[i];
            first = first ? first : last;
        }
    }
    fill(unit, record, terms, terms->mode == LCM_MODE_PRODUCTION ? last : NULL);
    if (first != last || (first != NULL && unit->lacks & LCM_LACKS_MODULE))
        unit->first_verdict = judge_inspection(record, terms, first);
    if (unit->first_verdict == LCM_VERDICT_INCOMPLETE)
        unit->first_verdict = unit->verdict;
    if (is_reworked(record))
        unit->first_verdict = LCM_VERDICT_NG;
    unit->suspicion = lcm_unit_find_suspicion(unit);
    return unit;
}

LcmUnit *lcm_unit_ref(LcmUnit *unit)
{
    return g_atomic_rc_box_acquire(unit);
}

static void clear_unit(void *data)
{
    LcmUnit *unit = data;

    empty(unit);
    lcm_unit_record_free(unit->record);
}

void lcm_unit_unref(LcmUnit *unit)
{
    if (unit != NULL)
        g_atomic_rc_box_release_full(unit, clear_unit);
}

const LcmReading *lcm_unit_find_reading(const LcmUnit *unit, const char *name)
{
    for (unsigned i = 0; i < unit->readings->len; i++)
        if (g_str_equal(lcm_unit_get_reading(unit, i)->measurement.name, name))
            return lcm_unit_get_reading(unit, i);
    return NULL;
}

bool lcm_unit_is_finding_open(const LcmUnit *unit, unsigned index)
{
    for (unsigned i = 0; i < unit->reasons->len; i++) {
        const LcmReason *reason = unit->reasons->pdata[i];

        for (unsigned j = 0; reason->judged == LCM_JUDGED_OPEN && j < reason->findings->len; j++)
            if (g_array_index(reason->findings, unsigned, j) == index)
                return lcm_unit_get_finding(unit, index)->ruling == LCM_RULING_NONE;
    }
    return false;
}

bool lcm_unit_needs_check(const LcmUnit *unit, const LcmTerms *terms, unsigned index)
{
    const LcmAnswerKind answer = unit->answers[index];

    return (answer == LCM_ANSWER_NONE || answer == LCM_ANSWER_MISCOUNT) &&
           (lcm_terms_get_check(terms, index)->classes & ~unit->settled_classes) != 0;
}

unsigned lcm_unit_find_next_check(const LcmUnit *unit, const LcmTerms *terms)
{
    unsigned index = 0;

    while (index < terms->checks->len && !lcm_unit_needs_check(unit, terms, index))
        index++;
    return index;
}

bool lcm_unit_needs_touch(const LcmUnit *unit, const LcmTerms *terms)
{
    return (unit->lacks & LCM_LACKS_TOUCH) != 0 && lcm_touch_is_due_after(unit->run) &&
           (lcm_touch_get_classes(terms->spec) & ~unit->settled_classes) != 0;
}

bool lcm_unit_is_under_test(const LcmUnit *unit)
{
    const GPtrArray *runs = unit->record->runs;

    for (unsigned i = 0; i < runs->len; i++)
        if (((const LcmRun *)runs->pdata[i])->outcome == LCM_OUTCOME_RUNNING)
            return true;
    return false;
}

bool lcm_unit_awaits_operator(const LcmUnit *unit, const LcmTerms *terms)
{
    return unit->run != NULL && (unit->lacks & LCM_LACKS_MODULE) == 0 &&
           (lcm_unit_find_next_check(unit, terms) < terms->checks->len ||
            lcm_unit_needs_touch(unit, terms) || (unit->lacks & LCM_LACKS_RULING) != 0);
}

char *lcm_failure_describe(const LcmFailure *failure)
{
    return g_strdup_printf("%s: %s", failure->clause->number, failure->text);
}

bool lcm_unit_fails(const LcmUnit *unit, const LcmClause *clause)
{
    for (unsigned i = 0; i < unit->failures->len; i++)
        if (lcm_unit_get_failure(unit, i)->clause == clause)
            return true;
    return false;
}

GStrv lcm_unit_list_clauses(const LcmUnit *unit, const LcmTerms *terms)
{
    const GPtrArray *clauses = terms->spec->criteria->clauses;
    g_autoptr(GStrvBuilder) numbers = g_strv_builder_new();

    for (unsigned i = 0; unit->failures->len > 0 && i < clauses->len; i++)
        if (lcm_unit_fails(unit, clauses->pdata[i]))
            g_strv_builder_add(numbers, ((const LcmClause *)clauses->pdata[i])->number);
    return g_strv_builder_end(numbers);
}

static void describe_open_findings(const LcmUnit *unit, GPtrArray *texts)
{
    for (unsigned i = 0; i < unit->reasons->len; i++) {
        const LcmReason *reason = unit->reasons->pdata[i];
        if (reason->judged == LCM_JUDGED_OPEN)
            g_ptr_array_add(texts, g_strdup_printf(_("a ruling is needed under %s: %s"),
                                                   reason->clause->number, reason->text));
    }
}

GPtrArray *lcm_unit_describe_lacks(const LcmUnit *unit, const LcmTerms *terms)
{
    const unsigned all_classes = (1U << terms->spec->criteria->n_classes) - 1;
    GPtrArray *texts = g_ptr_array_new_with_free_func(g_free);
    unsigned n_open = 0;

    if ((unit->settled_classes & all_classes) == all_classes)
        return texts;
    for (unsigned i = 0; i < terms->checks->len; i++)
        n_open += unit->answers[i] == LCM_ANSWER_NONE && lcm_unit_needs_check(unit, terms, i);
    if (unit->lacks & LCM_LACKS_RUN)
        g_ptr_array_add(texts, g_strdup(_("the automatic test has not come to a result")));
    if (unit->lacks & LCM_LACKS_MODULE)
        g_ptr_array_add(texts, g_strdup(_("the module gave no answer: retest it, void the run, or "
                                          "confirm it as NG")));
    if (lcm_unit_needs_touch(unit, terms))
        g_ptr_array_add(texts, g_strdup(_("the touch panel's targets have not been pressed")));
    else if (unit->lacks & LCM_LACKS_TOUCH && unit->verdict != LCM_VERDICT_NG)
        g_ptr_array_add(texts, g_strdup(_("the touch panel has failed before: retest it on a "
                                          "fixture that can test it")));
    if (n_open > 0)
        g_ptr_array_add(
            texts, g_strdup_printf(_("checks not answered: %u of %u"), n_open, terms->checks->len));
    if (unit->lacks & LCM_LACKS_COUNT_RULING)
        g_ptr_array_add(texts, g_strdup(_("the count was wrong twice, and needs a ruling")));
    describe_open_findings(unit, texts);
    for (unsigned i = 0; i < unit->missing->len; i++) {
        const LcmLimit *limit = unit->missing->pdata[i];

        g_ptr_array_add(texts, g_strdup_printf(_("a reading is needed: %s (%s)"), _(limit->title),
                                               limit->name));
    }
    return texts;
}

GPtrArray *lcm_unit_list_warnings(const LcmUnit *unit)
{
    GPtrArray *warnings = g_ptr_array_new();

    for (unsigned i = 0; i < unit->record->runs->len; i++) {
        const LcmRun *run = unit->record->runs->pdata[i];

        for (unsigned j = 0; !lcm_signoff_is_given(&run->voided) && j < run->diagnoses->len; j++)
            if (lcm_run_get_diagnosis(run, j)->kind == LCM_DIAGNOSIS_WARNING)
                g_ptr_array_add(warnings, (void *)lcm_run_get_diagnosis(run, j));
    }
    return warnings;
}

static bool fails_on_proved_fixture(const LcmUnit *unit, const LcmClause *clause)
{
    for (unsigned i = 0; i < unit->failures->len; i++) {
        const LcmFailure *failure = lcm_unit_get_failure(unit, i);

        if (failure->clause == clause && failure->run != NULL && failure->run->proof_id != 0 &&
            failure->run->suspicion == LCM_SUSPICION_CONFIRMED)
            return true;
    }
    return false;
}

LcmSuspicion lcm_unit_find_suspicion(const LcmUnit *unit)
{
    LcmSuspicion found = LCM_SUSPICION_NONE;

    for (unsigned i = 0; i < unit->failures->len; i++) {
        const LcmFailure *failure = lcm_unit_get_failure(unit, i);

        if (fails_on_proved_fixture(unit, failure->clause))
            found = MAX(found, LCM_SUSPICION_CONFIRMED);
        else if (failure->run != NULL)
            found = MAX(found, failure->run->suspicion);
    }
    return found;
}

bool lcm_unit_is_disputed(const LcmUnit *unit)
{
    for (unsigned i = 0; unit->suspicion == LCM_SUSPICION_REFUTED && i < unit->failures->len; i++) {
        const LcmRun *run = lcm_unit_get_failure(unit, i)->run;

        if (run != NULL && run->suspicion == LCM_SUSPICION_REFUTED &&
            !lcm_signoff_is_given(&run->upheld))
            return true;
    }
    return false;
}

const char *lcm_suspicion_describe(LcmSuspicion suspicion)
{
    switch (suspicion) {
    case LCM_SUSPICION_UNCONFIRMED:
        return _(
            "Unconfirmed. A fault of the fixture would look the same: test the reference module.");
    case LCM_SUSPICION_CONFIRMED:
        return _("Confirmed: the reference module passed on the same fixture.");
    case LCM_SUSPICION_REFUTED:
        return _("The reference module failed too, so the fixture is suspect.");
    default:
        return NULL;
    }
}
