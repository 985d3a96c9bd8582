/* The way of every action: its names are checked, its file is read, and it is stored whole. */
#include <glib/gi18n.h>

#include "fixtures/base/log.h"
#include "station/actions/kinds.h"
#include "station/actions/writer.h"
#include "station/common/names.h"

static void clear_job(LcmJob *job)
{
    g_free((char *)job->signoff.by);
    lcm_lot_free(job->lot);
    g_free(job->serial);
    g_free(job->qualification);
    g_clear_pointer(&job->findings, lcm_findings_file_free);
    lcm_qualification_free(job->samples);
    g_clear_pointer(&job->readings, lcm_table_free);
    g_clear_pointer(&job->feedback, lcm_feedback_file_free);
    lcm_action_result_clear(&job->result);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LcmJob, clear_job)

static bool sign(LcmJob *job, unsigned needs, GError **error)
{
    const char *reason = job->action->reason;
    const bool corrects = (needs & LCM_NEEDS_REASON_TO_CORRECT) && reason != NULL;

    job->signoff.by = lcm_name_clean(job->action->actor, _("the name of who decides"), error);
    job->signoff.reason = reason;
    return job->signoff.by != NULL &&
           lcm_signoff_check(&job->signoff, corrects || (needs & LCM_NEEDS_REASON), error);
}

static bool find_lot(LcmJob *job, GError **error)
{
    if (job->action->loaded_lot != NULL) {
        job->lot = lcm_lot_copy(job->action->loaded_lot);
        return true;
    }

    g_autofree char *name = lcm_name_clean(job->action->lot, _("the lot's id"), error);
    job->lot = name ? lcm_lot_load(job->db, name, error) : NULL;
    return job->lot != NULL;
}

static bool find_subjects(LcmJob *job, unsigned needs, GError **error)
{
    const LcmAction *action = job->action;

    if (needs & LCM_NEEDS_QUALIFICATION) {
        job->qualification =
            lcm_name_clean(action->qualification.name, _("the qualification's id"), error);
        if (job->qualification == NULL)
            return false;
    }
    if (needs & LCM_NEEDS_SERIAL) {
        job->serial = lcm_serial_clean(action->serial, error);
        if (job->serial == NULL)
            return false;
    }
    return (!(needs & LCM_NEEDS_LOT) && action->lot == NULL && action->loaded_lot == NULL) ||
           find_lot(job, error);
}

static bool store(LcmJob *job, const LcmActionRule *rule, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin(job->db);

    return rule->store(job, error) && lcm_db_commit(transaction, error);
}

/* Only after the commit, so that the caller's lot never shows what was not stored. */
static void hand_over(LcmJob *job, LcmActionResult *result)
{
    if (job->action->loaded_lot != NULL) {
        lcm_lot_swap(job->action->loaded_lot, job->lot);
    } else {
        lcm_db_advance_data_version(job->db);
        if (job->result.lot == NULL)
            job->result.lot = g_steal_pointer(&job->lot);
    }
    job->result.serial = g_steal_pointer(&job->serial);
    if (result != NULL) {
        *result = job->result;
        job->result = (LcmActionResult){0};
    }
}

static void log_job(const LcmJob *job, const LcmActionRule *rule, const GError *cause)
{
    const char *subject = job->lot ? job->lot->record->name : job->qualification;

    lcm_log(LCM_LOG_ACTION, "%s [%s%s%s] by %s: %s", rule->name, subject ? subject : "",
            job->serial ? " " : "", job->serial ? job->serial : "",
            job->signoff.by ? job->signoff.by : "nobody", cause ? cause->message : "done");
}

bool lcm_action_do(LcmRecords *records, const LcmAction *action, LcmActionResult *result,
                   GError **error)
{
    const LcmActionRule *rule = &lcm_action_rules[action->kind];
    g_auto(LcmJob) job = {action, lcm_records_get_writer(records),
                          .result.warnings = g_ptr_array_new_with_free_func(g_free)};
    GError *cause = NULL;
    const bool is_done =
        sign(&job, rule->needs, &cause) && find_subjects(&job, rule->needs, &cause) &&
        (rule->read == NULL || rule->read(&job, &cause)) && store(&job, rule, &cause);

    log_job(&job, rule, cause);
    if (is_done)
        hand_over(&job, result);
    else
        g_propagate_error(error, cause);
    return is_done;
}
