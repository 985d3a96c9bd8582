/* What the operator says of a unit. */
#include "db/queries/unit-queries.h"
#include "station/actions/job.h"
#include "station/lots/units/finding-history.h"
#include "station/spec/part-number.h"

static const LcmCheck *find_check(const LcmJob *job, unsigned index, GError **error)
{
    if (index < job->lot->terms->checks->len)
        return lcm_terms_get_check(job->lot->terms, index);
    lcm_fail(error, LCM_ERROR_NOT_FOUND, _("the lot has no such check"));
    return NULL;
}

static bool store_answer(const LcmJob *job, const LcmCheck *check, LcmAnswer answer)
{
    answer.run_id = job->unit->run->id;
    answer.check = check->name;
    answer.signoff.by = job->signoff.by;
    lcm_db_add_answer(job->db, job->unit->record->id, &answer);
    return true;
}

/* Pass, or NG under `clause`. Of the counting check this is the ruling. */
static bool answer_check(const LcmJob *job, unsigned index, const LcmClause *clause, GError **error)
{
    const LcmCheck *check = find_check(job, index, error);
    LcmAnswer answer = {.kind = clause ? LCM_ANSWER_NG : LCM_ANSWER_PASS,
                        .clause = clause ? clause->number : NULL};

    if (check == NULL)
        return false;
    if (clause != NULL && !clause->is_yes_no)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("clause %s is judged by size and count: log the finding instead"),
                        clause->number);
    if (check->kind == LCM_CHECK_COUNT) {
        if (clause == NULL && job->unit->n_miscounts < LCM_MAX_MISCOUNTS)
            return lcm_fail(error, LCM_ERROR_INPUT, _("the count of unit %s needs no ruling"),
                            job->serial);
        answer.signoff.reason = "ruled";
    }
    if (clause == NULL && job->unit->answers[index] == LCM_ANSWER_NG)
        answer.signoff.reason = "in place of an NG";
    return store_answer(job, check, answer);
}

bool lcm_do_answer_check(LcmJob *job, GError **error)
{
    const char *number = job->action->check.clause;
    const LcmClause *clause =
        number ? lcm_criteria_find_clause(job->lot->terms->spec->criteria, number) : NULL;

    if (number != NULL && clause == NULL)
        return lcm_fail(error, LCM_ERROR_NOT_FOUND, _("there is no clause %s"), number);
    return answer_check(job, job->action->check.index, clause, error);
}

bool lcm_do_count(LcmJob *job, GError **error)
{
    const unsigned n_shown = job->action->check.n_shown;
    const unsigned n_counted = job->action->check.n_counted;
    g_autofree char *note = g_strdup_printf("%u shown, %u counted", n_shown, n_counted);
    const LcmAnswer answer = {.kind = n_shown == n_counted ? LCM_ANSWER_PASS : LCM_ANSWER_MISCOUNT,
                              .signoff.reason = note};

    if (job->unit->n_miscounts >= LCM_MAX_MISCOUNTS)
        return lcm_fail(error, LCM_ERROR_INPUT, _("the count was wrong twice, and needs a ruling"));

    const LcmCheck *check = find_check(job, job->action->check.index, error);
    return check != NULL && store_answer(job, check, answer);
}

bool lcm_do_rule_count(LcmJob *job, GError **error)
{
    const unsigned index = lcm_terms_find_count(job->lot->terms);
    const LcmCheck *check = find_check(job, index, error);

    return check != NULL &&
           answer_check(job, index,
                        job->action->ruling == LCM_RULING_NG ? check->clauses->pdata[0] : NULL,
                        error);
}

bool lcm_job_log_finding(LcmJob *job, LcmFinding finding, bool falls_with_run, GError **error)
{
    LcmLoggedFinding logged = {.finding = finding, .logged.by = job->signoff.by};

    if (!lcm_unit_check_finding(job->unit, job->lot->terms, &logged.finding, error))
        return false;
    logged.run_id = falls_with_run && job->unit->run ? job->unit->run->id : 0;
    lcm_db_add_finding(job->db, lcm_lot_enter_unit(job->db, job->lot, job->unit), &logged);
    return true;
}

bool lcm_do_log_finding(LcmJob *job, GError **error)
{
    return lcm_job_log_finding(job, job->action->finding, true, error);
}

/* No fault of the fixture changes a label, so voiding a run leaves it. In production, each
 * inspection starts afresh. */
bool lcm_do_log_label(LcmJob *job, GError **error)
{
    const LcmSpec *spec = job->lot->terms->spec;
    g_autoptr(GPtrArray) differences = lcm_part_compare(job->action->label, spec->profile->part);
    g_autofree char *note = g_strdup_printf("label: %s", job->action->label);
    LcmFinding finding = lcm_finding_make(spec->criteria->automatic[LCM_DEFECT_WRONG_TYPE]);

    if (differences->len == 0)
        return lcm_fail(error, LCM_ERROR_INPUT, _("the label names the lot's own part"));
    finding.note = note;
    return lcm_job_log_finding(job, finding, job->lot->terms->mode == LCM_MODE_PRODUCTION, error);
}

static bool find_finding(const LcmJob *job, unsigned *index, GError **error)
{
    for (*index = 0; *index < job->unit->findings->len; ++*index)
        if (lcm_unit_get_finding(job->unit, *index)->id == job->action->id)
            return true;
    return lcm_fail(error, LCM_ERROR_NOT_FOUND, _("unit %s has no finding %u in force"),
                    job->serial, (unsigned)job->action->id);
}

bool lcm_do_rule_finding(LcmJob *job, GError **error)
{
    const LcmAction *action = job->action;
    unsigned index = 0;

    if (!find_finding(job, &index, error))
        return false;

    const LcmRuling earlier = lcm_unit_get_finding(job->unit, index)->ruling;
    if (earlier == LCM_RULING_NONE && !lcm_unit_is_finding_open(job->unit, index))
        return lcm_fail(error, LCM_ERROR_INPUT, _("the tables decide finding %u: %s"),
                        (unsigned)action->id, lcm_reasons_find(job->unit->reasons, index)->text);
    /* A second row would hide who gave the ruling, and why. */
    if (earlier == action->ruling)
        return true;
    if (earlier == LCM_RULING_NG && !lcm_reason_require(action->reason, error))
        return false;
    lcm_db_rule(job->db, action->id, action->ruling, &job->signoff);
    return true;
}

bool lcm_do_withdraw_finding(LcmJob *job, GError **error)
{
    unsigned index = 0;

    if (!find_finding(job, &index, error))
        return false;
    lcm_db_withdraw(job->db, job->action->id, &job->signoff);
    return true;
}
