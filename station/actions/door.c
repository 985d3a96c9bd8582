/* The way of every action: its names are checked, its file is read, and it is stored whole. */
#include "db/journal/journal.h"
#include "fixtures/base/log.h"
#include "station/actions/job.h"
#include "station/actions/new-serials.h"
#include "station/actions/writer.h"
#include "station/lots/decisions.h"

/* What the door sees to before a kind's own function is called. */
typedef enum {
    REASON = 1 << 0,
    CORRECTS = 1 << 1, /* a reason makes it a correction, so it is not blank if it is given */
    RULING = 1 << 2,
    SERIAL = 1 << 3,
    QUALIFICATION = 1 << 4, /* that is not voided */
    LOT = 1 << 5,
    OPEN = 1 << 6, /* these three are of the lot and its unit */
    RECORDED = 1 << 7,
    TESTED = 1 << 8,
    ANY_LOT = 1 << 9, /* it may change lots that it does not name */

    SAMPLE = QUALIFICATION | SERIAL,
    UNIT = LOT | OPEN | SERIAL,
    KNOWN_UNIT = UNIT | RECORDED,
    TESTED_UNIT = KNOWN_UNIT | TESTED,
    IMPORT = LOT | OPEN | CORRECTS,
} Need;

typedef struct {
    const char *name;
    unsigned needs; /* of Need */
    bool (*store)(LcmJob *job, GError **error);
    /* Before the write lock is taken, as a file may be slow to come. May be NULL. */
    bool (*read)(LcmJob *job, GError **error);
} Kind;

static const Kind kinds[LCM_N_ACTION_KINDS] = {
    [LCM_ACTION_OPEN_LOT] = {"open lot", 0, lcm_do_open_lot, NULL},
    [LCM_ACTION_SWITCH] = {"switch", 0, lcm_do_switch, NULL},
    [LCM_ACTION_VOID_REFUTED] = {"void refuted", ANY_LOT, lcm_do_void_refuted, NULL},
    [LCM_ACTION_TOUCH_RUN] = {"touch run", 0, lcm_do_touch_run, NULL},
    [LCM_ACTION_END_SOAK] = {"end soak", REASON, lcm_do_end_soak, NULL},
    [LCM_ACTION_CALIBRATE] = {"calibrate", 0, lcm_do_calibrate, NULL},
    [LCM_ACTION_MERGE_SUPPLIERS] = {"merge suppliers", REASON, lcm_do_merge_suppliers, NULL},

    [LCM_ACTION_RESUBMIT_LOT] = {"resubmit lot", LOT, lcm_do_resubmit_lot, NULL},
    [LCM_ACTION_CLOSE_LOT] = {"close lot", LOT, lcm_do_close_lot, NULL},
    [LCM_ACTION_CANCEL_LOT] = {"cancel lot", LOT | OPEN | REASON, lcm_do_cancel_lot, NULL},
    [LCM_ACTION_RESIZE_LOT] = {"resize lot", LOT | OPEN | REASON, lcm_do_resize_lot, NULL},
    [LCM_ACTION_DISPOSE_LOT] = {"dispose of lot", LOT | REASON, lcm_do_dispose_lot, NULL},
    [LCM_ACTION_REQUEST_ACTION] = {"request action", LOT, lcm_do_request_action, NULL},
    [LCM_ACTION_RECORD_REPLY] = {"record reply", LOT, lcm_do_record_reply, NULL},
    [LCM_ACTION_IMPORT_FINDINGS] = {"import findings", IMPORT, lcm_do_import_findings,
                                    lcm_job_read_findings},
    [LCM_ACTION_IMPORT_READINGS] = {"import readings", IMPORT, lcm_do_import_readings,
                                    lcm_job_read_readings},
    [LCM_ACTION_RECORD_ROHS] = {"record RoHS", LOT | CORRECTS, lcm_do_record_rohs, NULL},
    [LCM_ACTION_ANSWER_FEEDBACK] = {"answer feedback", LOT, lcm_do_answer_feedback, NULL},
    [LCM_ACTION_IMPORT_FEEDBACK] = {"import feedback", LOT, lcm_do_import_feedback,
                                    lcm_job_read_feedback},

    [LCM_ACTION_ANSWER_CHECK] = {"answer check", TESTED_UNIT, lcm_do_answer_check, NULL},
    [LCM_ACTION_COUNT] = {"count", TESTED_UNIT, lcm_do_count, NULL},
    [LCM_ACTION_RULE_COUNT] = {"rule count", TESTED_UNIT | RULING, lcm_do_rule_count, NULL},
    [LCM_ACTION_LOG_FINDING] = {"log finding", UNIT, lcm_do_log_finding, NULL},
    [LCM_ACTION_LOG_LABEL] = {"log label", UNIT, lcm_do_log_label, NULL},
    [LCM_ACTION_LIST_FINDINGS] = {"list findings", UNIT | CORRECTS, lcm_do_import_findings,
                                  lcm_job_read_findings},
    [LCM_ACTION_RULE_FINDING] = {"rule finding", KNOWN_UNIT | RULING, lcm_do_rule_finding, NULL},
    [LCM_ACTION_WITHDRAW_FINDING] = {"withdraw finding", KNOWN_UNIT | REASON,
                                     lcm_do_withdraw_finding, NULL},
    [LCM_ACTION_VOID_RUN] = {"void run", KNOWN_UNIT | REASON, lcm_do_void_run, NULL},
    [LCM_ACTION_VOID_UNIT] = {"void unit", KNOWN_UNIT | REASON, lcm_do_void_unit, NULL},
    [LCM_ACTION_CONFIRM_NO_ANSWER] = {"confirm no answer", KNOWN_UNIT, lcm_do_confirm_no_answer,
                                      NULL},
    [LCM_ACTION_UPHOLD] = {"uphold", KNOWN_UNIT | REASON, lcm_do_uphold, NULL},
    [LCM_ACTION_ADD_READING] = {"add reading", UNIT | CORRECTS, lcm_do_add_reading, NULL},
    [LCM_ACTION_WITHDRAW_READING] = {"withdraw reading", KNOWN_UNIT | REASON,
                                     lcm_do_withdraw_reading, NULL},
    [LCM_ACTION_TOUCH_UNIT] = {"touch unit", KNOWN_UNIT, lcm_do_touch_unit, NULL},
    [LCM_ACTION_LOG_DEAD_TOUCH] = {"log dead touch", UNIT, lcm_do_log_dead_touch, NULL},

    [LCM_ACTION_OPEN_QUALIFICATION] = {"open qualification", 0, lcm_do_open_qualification, NULL},
    [LCM_ACTION_ADD_SAMPLE] = {"add sample", SAMPLE, lcm_do_add_sample, NULL},
    [LCM_ACTION_START_EXPOSURE] = {"start exposure", QUALIFICATION, lcm_do_start_exposure, NULL},
    [LCM_ACTION_END_EXPOSURE] = {"end exposure", QUALIFICATION, lcm_do_end_exposure, NULL},
    [LCM_ACTION_INSPECT_SAMPLE] = {"inspect sample", SAMPLE, lcm_do_inspect_samples,
                                   lcm_job_read_sample_findings},
    [LCM_ACTION_IMPORT_INSPECTIONS] = {"import inspections", QUALIFICATION, lcm_do_inspect_samples,
                                       lcm_job_read_sample_findings},
    [LCM_ACTION_RULE_SAMPLE] = {"rule sample", SAMPLE | RULING, lcm_do_rule_sample, NULL},
    [LCM_ACTION_CONFIRM_SAMPLE] = {"confirm sample", SAMPLE, lcm_do_confirm_sample, NULL},
    [LCM_ACTION_VOID_ENTRY] = {"void entry", QUALIFICATION | REASON, lcm_do_void_entry, NULL},
};

static void clear_job(LcmJob *job)
{
    g_free((char *)job->signoff.by);
    if (job->action->loaded_lot == NULL)
        lcm_lot_free(job->lot);
    g_free(job->serial);
    g_clear_pointer(&job->unit, lcm_unit_unref);
    lcm_qualification_free(job->qualification);
    lcm_findings_file_free(job->findings);
    lcm_spec_free(job->spec);
    g_clear_pointer(&job->readings, lcm_table_free);
    g_clear_pointer(&job->feedback, lcm_feedback_file_free);
    lcm_action_result_clear(&job->result);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LcmJob, clear_job)

void lcm_job_warn(LcmJob *job, const GPtrArray *warnings)
{
    for (unsigned i = 0; i < warnings->len; i++)
        g_ptr_array_add(job->result.warnings, g_strdup(warnings->pdata[i]));
}

static bool sign(LcmJob *job, unsigned needs, GError **error)
{
    const char *reason = job->action->reason;
    const bool needs_reason = (needs & REASON) || ((needs & CORRECTS) && reason != NULL);

    job->signoff.by = lcm_name_clean(job->action->actor, _("the name of who decides"), error);
    job->signoff.reason = reason;
    return job->signoff.by != NULL && (!needs_reason || lcm_reason_require(reason, error)) &&
           lcm_note_check(reason, _("the reason"), error);
}

static bool read_arguments(LcmJob *job, unsigned needs, GError **error)
{
    const LcmAction *action = job->action;

    if ((needs & RULING) && action->ruling == LCM_RULING_NONE)
        return lcm_fail(error, LCM_ERROR_INPUT, _("a ruling is needed"));
    if ((needs & SERIAL) && (job->serial = lcm_serial_clean(action->serial, error)) == NULL)
        return false;
    if (job->lot != NULL || (action->lot == NULL && !(needs & LOT)))
        return true;

    g_autofree char *name = lcm_name_clean(action->lot, _("the lot's id"), error);
    job->lot = name ? lcm_lot_load(job->db, name, error) : NULL;
    return job->lot != NULL;
}

bool lcm_job_update_lot(LcmJob *job, GError **error)
{
    job->is_lot_ahead = true;
    return lcm_lot_refresh(job->db, job->lot, error);
}

/* The lot of an earlier release may have a verdict that is not on record, and that has to hold. */
static bool catch_up(LcmJob *job, GError **error)
{
    job->is_lot_ahead = job->lot->record->rules == 0;
    return job->is_lot_ahead ? lcm_lot_note_decision(job->db, job->lot, error)
                             : lcm_lot_refresh(job->db, job->lot, error);
}

static bool admit_serial(const LcmJob *job, GError **error)
{
    g_autoptr(LcmNewSerials) new_serials = lcm_new_serials_new(job->lot, NULL);

    return lcm_new_serials_admit(new_serials, job->serial, error);
}

static bool load_subject(LcmJob *job, unsigned needs, GError **error)
{
    if (needs & QUALIFICATION) {
        job->qualification = lcm_job_load_qualification(job, error);
        return job->qualification && lcm_qualification_check_standing(job->qualification, error);
    }
    if (job->lot == NULL)
        return true;
    if ((needs & OPEN) && !lcm_lot_check_open(job->lot, error))
        return false;
    if ((needs & UNIT) != UNIT)
        return true;
    job->unit = lcm_lot_load_unit(job->db, job->lot, job->serial);
    if (!lcm_db_check(job->db, error))
        return false;
    if ((needs & RECORDED) && job->unit->record->id == 0)
        return lcm_fail(error, LCM_ERROR_NOT_FOUND, _("lot %s has no unit %s"),
                        job->lot->record->name, job->serial);
    if (!(needs & RECORDED) && !job->unit->in_lot && !admit_serial(job, error))
        return false;
    return !(needs & TESTED) || job->unit->run != NULL ||
           lcm_fail(error, LCM_ERROR_INPUT, _("unit %s needs its automatic test first"),
                    job->serial);
}

static bool settle_lot(LcmJob *job, int64_t n_units_before, GError **error)
{
    job->is_lot_ahead = true;
    return lcm_lot_note_decision(job->db, job->lot, error) &&
           (job->lot->standing.n_units <= n_units_before || lcm_lot_check_room(job->lot, 0, error));
}

static bool store(LcmJob *job, const Kind *kind, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_journal_begin(job->db, kind->name, job->signoff.by);
    const LcmBookmark before = lcm_db_get_bookmark(job->db);

    if (job->lot != NULL && !catch_up(job, error))
        return false;

    const int64_t n_units = job->lot ? job->lot->standing.n_units : 0;
    return load_subject(job, kind->needs, error) && kind->store(job, error) &&
           (!(kind->needs & ANY_LOT) || lcm_lots_note_decisions(job->db, before, error)) &&
           (job->lot == NULL || settle_lot(job, n_units, error)) &&
           lcm_db_commit(transaction, error);
}

static void log_job(const LcmJob *job, const Kind *kind, const GError *cause)
{
    const char *subject = job->lot ? job->lot->record->name : job->action->qualification.name;

    lcm_log(LCM_LOG_ACTION, "%s [%s%s%s] by %s: %s", kind->name, subject ? subject : "",
            job->serial ? " " : "", job->serial ? job->serial : "",
            job->signoff.by ? job->signoff.by : "nobody", cause ? cause->message : "done");
}

static void hand_over(LcmJob *job, LcmActionResult *result)
{
    *result = job->result;
    job->result = (LcmActionResult){0};
    result->serial = g_steal_pointer(&job->serial);
    if (result->lot == NULL && job->action->loaded_lot == NULL)
        result->lot = g_steal_pointer(&job->lot);
}

bool lcm_action_do(LcmRecords *records, const LcmAction *action, LcmActionResult *result,
                   GError **error)
{
    const Kind *kind = &kinds[action->kind];
    g_auto(LcmJob) job = {action, lcm_records_get_writer(records), .lot = action->loaded_lot,
                          .result.warnings = g_ptr_array_new_with_free_func(g_free)};
    GError *cause = NULL;
    const bool is_done =
        sign(&job, kind->needs, &cause) && read_arguments(&job, kind->needs, &cause) &&
        (kind->read == NULL || kind->read(&job, &cause)) && store(&job, kind, &cause);

    if (!is_done && job.is_lot_ahead && action->loaded_lot != NULL)
        lcm_lot_recover(job.db, job.lot);
    log_job(&job, kind, cause);
    if (!is_done)
        g_propagate_error(error, cause);
    else if (result != NULL)
        hand_over(&job, result);
    return is_done;
}
