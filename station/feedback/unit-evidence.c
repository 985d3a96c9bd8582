#include "station/feedback/unit-evidence.h"

#include <glib/gi18n.h>

static LcmEvidence add_failure(LcmLineTally *tally, const LcmUnit *unit, const char *name,
                               const char *cause)
{
    g_autofree char *word = g_strdelimit(g_strdup(name), " ", '-');
    const LcmLineFailure failure = {unit->record->id, .cause = g_intern_string(word)};

    g_array_append_val(tally->failures, failure);
    if (!g_ptr_array_find_with_equal_func(tally->causes, cause, g_str_equal, NULL))
        g_ptr_array_add(tally->causes, g_strdup(cause));
    return LCM_EVIDENCE_NG;
}

static LcmEvidence stronger(LcmEvidence first, LcmEvidence second)
{
    return MAX(first, second);
}

/* The clause that a reading fails by the profile's limit, or NULL. */
static const LcmClause *find_failed_clause(const LcmSpec *spec, const LcmMeasurement *measurement)
{
    if (measurement->outcome != LCM_READING_NG)
        return NULL;

    const LcmLimit *limit = lcm_profile_find_limit(spec->profile, measurement->name);
    return limit && limit->clause ? lcm_criteria_find_clause(spec->criteria, limit->clause) : NULL;
}

/* Quantities share clauses: a backlight's current fails the clause of its colour. So a failure that
 * a reading accounts for belongs to that reading's line alone. */
static bool fails_beyond_readings(const LcmSpec *spec, const LcmUnit *unit, const LcmClause *clause)
{
    int n_failures = 0;

    for (unsigned i = 0; i < unit->failures->len; i++)
        n_failures += lcm_unit_get_failure(unit, i)->clause == clause;
    for (unsigned i = 0; n_failures > 0 && i < unit->readings->len; i++)
        n_failures -=
            find_failed_clause(spec, &lcm_unit_get_reading(unit, i)->measurement) == clause;
    return n_failures > 0;
}

static LcmEvidence ask_clauses(LcmLineTally *tally, const LcmUnit *unit)
{
    LcmEvidence evidence = LCM_EVIDENCE_NONE;

    for (unsigned i = 0; i < unit->reasons->len; i++) {
        const LcmReason *reason = unit->reasons->pdata[i];
        if (reason->judged == LCM_JUDGED_OPEN &&
            g_ptr_array_find(tally->clauses, reason->clause, NULL))
            evidence = LCM_EVIDENCE_DOUBT;
    }
    for (unsigned i = 0; i < tally->clauses->len; i++) {
        const LcmClause *clause = tally->clauses->pdata[i];

        if (fails_beyond_readings(tally->terms->spec, unit, clause)) {
            g_autofree char *cause = g_strdup_printf("%s %s", clause->number, _(clause->text));
            evidence = add_failure(tally, unit, clause->name, cause);
        }
    }
    return evidence;
}

/* An imported finding answers every pattern, even of a module that could not show one. */
static bool could_show_patterns(const LcmCriteria *criteria, const LcmUnit *unit)
{
    for (unsigned i = 0; i < unit->failures->len; i++)
        if (g_str_equal(lcm_unit_get_failure(unit, i)->clause->number,
                        criteria->automatic[LCM_DEFECT_NO_FUNCTION]))
            return false;
    return unit->run != NULL && unit->run->outcome == LCM_OUTCOME_PASS;
}

static LcmEvidence ask_checks(LcmLineTally *tally, const LcmUnit *unit)
{
    const bool was_lit = could_show_patterns(tally->terms->spec->criteria, unit);

    for (unsigned i = 0; i < tally->checks->len; i++) {
        const unsigned index = g_array_index(tally->checks, unsigned, i);
        const bool needs_light =
            lcm_terms_get_check(tally->terms, index)->kind != LCM_CHECK_CHECKLIST;

        if (unit->answers[index] != LCM_ANSWER_PASS || (needs_light && !was_lit))
            return LCM_EVIDENCE_NONE;
    }
    tally->n_passed_by_eye += tally->checks->len > 0;
    return tally->checks->len > 0 ? LCM_EVIDENCE_PASS : LCM_EVIDENCE_NONE;
}

static bool failed_by_reading(const LcmSpec *spec, const LcmRun *run, const LcmStep *step)
{
    for (unsigned i = 0; i < run->measurements->len; i++) {
        const LcmMeasurement *measurement = lcm_run_get_measurement(run, i);
        if (g_str_equal(measurement->step, step->name) && find_failed_clause(spec, measurement))
            return true;
    }
    return false;
}

static LcmEvidence ask_failed_run(LcmLineTally *tally, const LcmUnit *unit, const LcmRun *run)
{
    LcmEvidence evidence = LCM_EVIDENCE_NONE;

    for (unsigned i = 0; i < run->steps->len; i++) {
        const LcmStep *step = lcm_run_get_step(run, i);

        if (step->outcome == LCM_OUTCOME_NG && lcm_form_matches(tally->line->steps, step->name) &&
            !failed_by_reading(tally->terms->spec, run, step)) {
            g_autofree char *cause = g_strdup_printf(_("The step \"%s\" failed"), _(step->name));
            evidence = add_failure(tally, unit, step->name, cause);
        }
    }
    return evidence;
}

/* A run that passed skips only the steps that its fixture cannot do. */
static bool passed_steps(const LcmFormLine *line, const LcmRun *run)
{
    bool passed = false;

    for (unsigned i = 0; *line->steps != NULL && i < run->steps->len; i++) {
        const LcmStep *step = lcm_run_get_step(run, i);

        if (!lcm_form_matches(line->steps, step->name))
            continue;
        if (step->outcome != LCM_OUTCOME_PASS && run->outcome != LCM_OUTCOME_PASS)
            return false;
        passed |= step->outcome == LCM_OUTCOME_PASS;
    }
    return passed;
}

static LcmEvidence ask_steps(LcmLineTally *tally, const LcmUnit *unit)
{
    const bool only_answers = tally->terms->spec->profile->controller->falling_silent_is_ng;
    LcmEvidence evidence = LCM_EVIDENCE_NONE;

    if (unit->run != NULL && passed_steps(tally->line, unit->run))
        evidence = only_answers ? LCM_EVIDENCE_ANSWERS_ONLY : LCM_EVIDENCE_PASS;
    tally->n_passed_by_steps += evidence == LCM_EVIDENCE_PASS;
    for (unsigned i = 0; i < unit->failures->len; i++)
        if (lcm_unit_get_failure(unit, i)->run != NULL)
            evidence =
                stronger(evidence, ask_failed_run(tally, unit, lcm_unit_get_failure(unit, i)->run));
    return evidence;
}

static LcmReadingOutcome find_outcome(const LcmUnit *unit, const char *name)
{
    const LcmReading *reading = lcm_unit_find_reading(unit, name);

    return reading ? reading->measurement.outcome : LCM_READING_NOT_MEASURED;
}

static LcmEvidence object_by_readings(LcmLineTally *tally, const LcmUnit *unit,
                                      const GPtrArray *all)
{
    LcmEvidence evidence = LCM_EVIDENCE_NONE;

    for (unsigned i = 0; i < all->len; i++) {
        const LcmSeries *series = all->pdata[i];
        const LcmReadingOutcome outcome = find_outcome(unit, series->name);

        if (outcome == LCM_READING_WARNING)
            evidence = stronger(evidence, LCM_EVIDENCE_DOUBT);
        if (outcome == LCM_READING_NG) {
            g_autofree char *cause =
                g_strdup_printf(_("%s is outside its limits"), _(series->title));
            evidence = add_failure(tally, unit, series->name, cause);
        }
    }
    return evidence;
}

/* It takes all of a line's quantities to pass it: a width says nothing of the height. What a line
 * takes only for want of another cannot pass it. */
static LcmEvidence ask_readings(LcmLineTally *tally, const LcmUnit *unit)
{
    bool all_pass = tally->series->len > 0 && tally->line->rest == LCM_REST_NONE;

    for (const char *const *size = tally->line->sizes; *size != NULL; size++)
        all_pass &= find_outcome(unit, *size) == LCM_READING_PASS;
    for (unsigned i = 0; i < tally->series->len; i++)
        all_pass &= find_outcome(unit, ((const LcmSeries *)tally->series->pdata[i])->name) ==
                    LCM_READING_PASS;
    return all_pass ? LCM_EVIDENCE_PASS : object_by_readings(tally, unit, tally->series);
}

static LcmEvidence ask_other_readings(LcmLineTally *tally, const LcmUnit *unit)
{
    return object_by_readings(tally, unit, tally->also);
}

LcmEvidence lcm_line_tally_ask(LcmLineTally *tally, const LcmUnit *unit)
{
    static LcmEvidence (*const witnesses[])(LcmLineTally *, const LcmUnit *) = {
        ask_clauses, ask_steps, ask_checks, ask_readings, ask_other_readings,
    };
    LcmEvidence evidence = LCM_EVIDENCE_NONE;

    for (size_t i = 0; i < G_N_ELEMENTS(witnesses); i++)
        evidence = stronger(evidence, witnesses[i](tally, unit));
    return evidence;
}

/* A check that could not have failed the line cannot pass it. */
static bool bears_on_line(const LcmLineTally *tally, const LcmCheck *check)
{
    for (unsigned i = 0; i < check->clauses->len; i++)
        if (g_ptr_array_find(tally->clauses, check->clauses->pdata[i], NULL))
            return lcm_form_matches(tally->line->checks, check->name);
    return false;
}

void lcm_line_tally_init(LcmLineTally *tally, const LcmForm *form, const LcmFormLine *line,
                         const LcmTerms *terms, const GPtrArray *all_series)
{
    const GPtrArray *clauses = terms->spec->criteria->clauses;

    *tally = (LcmLineTally){
        .line = line,
        .terms = terms,
        .clauses = g_ptr_array_new(),
        .series = g_ptr_array_new(),
        .also = g_ptr_array_new(),
        .checks = g_array_new(FALSE, FALSE, sizeof(unsigned)),
        .causes = g_ptr_array_new_with_free_func(g_free),
        .failures = g_array_new(FALSE, FALSE, sizeof(LcmLineFailure)),
    };
    for (unsigned i = 0; i < clauses->len; i++)
        if (lcm_form_line_has_clause(form, line, clauses->pdata[i]))
            g_ptr_array_add(tally->clauses, clauses->pdata[i]);
    for (unsigned i = 0; i < all_series->len; i++) {
        LcmSeries *series = all_series->pdata[i];

        if (lcm_form_line_has_limit(form, line, terms->spec, series->name))
            g_ptr_array_add(tally->series, series);
        else if (lcm_form_matches(line->also, series->name))
            g_ptr_array_add(tally->also, series);
    }
    for (unsigned i = 0; i < terms->checks->len; i++)
        if (bears_on_line(tally, lcm_terms_get_check(terms, i)))
            g_array_append_val(tally->checks, i);
}

void lcm_line_tally_clear(LcmLineTally *tally)
{
    g_ptr_array_unref(tally->clauses);
    g_ptr_array_unref(tally->series);
    g_ptr_array_unref(tally->also);
    g_array_unref(tally->checks);
    g_ptr_array_unref(tally->causes);
    g_array_unref(tally->failures);
}
