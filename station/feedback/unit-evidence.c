#include "station/feedback/unit-evidence.h"

#include <glib/gi18n.h>

#include "station/controllers/controller.h"

static LcmProof add_failure(LcmHearing *hearing, const LcmUnit *unit, const char *name,
                            const char *cause)
{
    g_autofree char *word = g_strdelimit(g_strdup(name), " ", '-');

    g_string_append_printf(hearing->failures, "%" G_GINT64_FORMAT ":%s ", unit->record->id, word);
    if (!g_ptr_array_find_with_equal_func(hearing->causes, cause, g_str_equal, NULL))
        g_ptr_array_add(hearing->causes, g_strdup(cause));
    return LCM_PROOF_NG;
}

static LcmProof stronger(LcmProof first, LcmProof second)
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

static LcmProof ask_clauses(LcmHearing *hearing, const LcmUnit *unit)
{
    LcmProof proof = LCM_PROOF_NONE;

    for (unsigned i = 0; i < unit->reasons->len; i++) {
        const LcmReason *reason = unit->reasons->pdata[i];
        if (reason->judged == LCM_JUDGED_OPEN &&
            g_ptr_array_find(hearing->clauses, reason->clause, NULL))
            proof = LCM_PROOF_DOUBT;
    }
    for (unsigned i = 0; i < hearing->clauses->len; i++) {
        const LcmClause *clause = hearing->clauses->pdata[i];

        if (fails_beyond_readings(hearing->terms->spec, unit, clause)) {
            g_autofree char *cause = g_strdup_printf("%s %s", clause->number, _(clause->text));
            proof = add_failure(hearing, unit, clause->name, cause);
        }
    }
    return proof;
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

static LcmProof ask_checks(LcmHearing *hearing, const LcmUnit *unit)
{
    const bool was_lit = could_show_patterns(hearing->terms->spec->criteria, unit);

    for (unsigned i = 0; i < hearing->checks->len; i++) {
        const unsigned index = g_array_index(hearing->checks, unsigned, i);
        const bool needs_light =
            lcm_terms_get_check(hearing->terms, index)->kind != LCM_CHECK_CHECKLIST;

        if (unit->answers[index] != LCM_ANSWER_PASS || (needs_light && !was_lit))
            return LCM_PROOF_NONE;
    }
    return hearing->checks->len > 0 ? LCM_PROOF_PASS : LCM_PROOF_NONE;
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

static LcmProof ask_failed_run(LcmHearing *hearing, const LcmUnit *unit, const LcmRun *run)
{
    LcmProof proof = LCM_PROOF_NONE;

    for (unsigned i = 0; i < run->steps->len; i++) {
        const LcmStep *step = lcm_run_get_step(run, i);

        if (step->outcome == LCM_OUTCOME_NG && lcm_form_matches(hearing->line->steps, step->name) &&
            !failed_by_reading(hearing->terms->spec, run, step)) {
            g_autofree char *cause = g_strdup_printf(_("The step \"%s\" failed"), _(step->name));
            proof = add_failure(hearing, unit, step->name, cause);
        }
    }
    return proof;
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

static LcmProof ask_steps(LcmHearing *hearing, const LcmUnit *unit)
{
    const bool only_answers = hearing->terms->spec->profile->controller->falling_silent_is_ng;
    LcmProof proof = LCM_PROOF_NONE;

    if (unit->run != NULL && passed_steps(hearing->line, unit->run))
        proof = only_answers ? LCM_PROOF_ANSWERS_ONLY : LCM_PROOF_PASS;
    for (unsigned i = 0; i < unit->failures->len; i++)
        if (lcm_unit_get_failure(unit, i)->run != NULL)
            proof =
                stronger(proof, ask_failed_run(hearing, unit, lcm_unit_get_failure(unit, i)->run));
    return proof;
}

static LcmReadingOutcome find_outcome(const LcmUnit *unit, const char *name)
{
    const LcmReading *reading = lcm_unit_find_reading(unit, name);

    return reading ? reading->measurement.outcome : LCM_READING_NOT_MEASURED;
}

static LcmProof object_by_readings(LcmHearing *hearing, const LcmUnit *unit, const GPtrArray *all)
{
    LcmProof proof = LCM_PROOF_NONE;

    for (unsigned i = 0; i < all->len; i++) {
        const LcmSeries *series = all->pdata[i];
        const LcmReadingOutcome outcome = find_outcome(unit, series->name);

        if (outcome == LCM_READING_WARNING)
            proof = stronger(proof, LCM_PROOF_DOUBT);
        if (outcome == LCM_READING_NG) {
            g_autofree char *cause =
                g_strdup_printf(_("%s is outside its limits"), _(series->title));
            proof = add_failure(hearing, unit, series->name, cause);
        }
    }
    return proof;
}

/* It takes all of a line's quantities to pass it: a width says nothing of the height. What a line
 * takes only for want of another cannot pass it. */
static LcmProof ask_readings(LcmHearing *hearing, const LcmUnit *unit)
{
    bool all_pass = hearing->series->len > 0 && hearing->line->rest == LCM_REST_NONE;

    for (const char *const *size = hearing->line->sizes; *size != NULL; size++)
        all_pass &= find_outcome(unit, *size) == LCM_READING_PASS;
    for (unsigned i = 0; i < hearing->series->len; i++)
        all_pass &= find_outcome(unit, ((const LcmSeries *)hearing->series->pdata[i])->name) ==
                    LCM_READING_PASS;
    return all_pass ? LCM_PROOF_PASS : object_by_readings(hearing, unit, hearing->series);
}

static LcmProof ask_other_readings(LcmHearing *hearing, const LcmUnit *unit)
{
    return object_by_readings(hearing, unit, hearing->also);
}

LcmProof lcm_hearing_ask(LcmHearing *hearing, const LcmUnit *unit)
{
    static LcmProof (*const witnesses[])(LcmHearing *, const LcmUnit *) = {
        ask_clauses, ask_steps, ask_checks, ask_readings, ask_other_readings,
    };
    LcmProof proof = LCM_PROOF_NONE;

    for (size_t i = 0; i < G_N_ELEMENTS(witnesses); i++)
        proof = stronger(proof, witnesses[i](hearing, unit));
    return proof;
}

/* A check that could not have failed the line cannot pass it. */
static bool bears_on_line(const LcmHearing *hearing, const LcmCheck *check)
{
    for (unsigned i = 0; i < check->clauses->len; i++)
        if (g_ptr_array_find(hearing->clauses, check->clauses->pdata[i], NULL))
            return lcm_form_matches(hearing->line->checks, check->name);
    return false;
}

void lcm_hearing_init(LcmHearing *hearing, const LcmForm *form, const LcmFormLine *line,
                      const LcmTerms *terms, const GPtrArray *all_series)
{
    const GPtrArray *clauses = terms->spec->criteria->clauses;

    *hearing = (LcmHearing){
        .line = line,
        .terms = terms,
        .clauses = g_ptr_array_new(),
        .series = g_ptr_array_new(),
        .also = g_ptr_array_new(),
        .checks = g_array_new(FALSE, FALSE, sizeof(unsigned)),
        .causes = g_ptr_array_new_with_free_func(g_free),
        .failures = g_string_new(NULL),
    };
    for (unsigned i = 0; i < clauses->len; i++)
        if (lcm_form_line_has_clause(form, line, clauses->pdata[i]))
            g_ptr_array_add(hearing->clauses, clauses->pdata[i]);
    for (unsigned i = 0; i < all_series->len; i++) {
        LcmSeries *series = all_series->pdata[i];

        if (lcm_form_line_has_limit(form, line, terms->spec, series->name))
            g_ptr_array_add(hearing->series, series);
        else if (lcm_form_matches(line->also, series->name))
            g_ptr_array_add(hearing->also, series);
    }
    for (unsigned i = 0; i < terms->checks->len; i++)
        if (bears_on_line(hearing, lcm_terms_get_check(terms, i)))
            g_array_append_val(hearing->checks, i);
}

void lcm_hearing_clear(LcmHearing *hearing)
{
    g_ptr_array_unref(hearing->clauses);
    g_ptr_array_unref(hearing->series);
    g_ptr_array_unref(hearing->also);
    g_array_unref(hearing->checks);
    g_ptr_array_unref(hearing->causes);
    g_string_free(hearing->failures, TRUE);
}
