#include "station/actions/kinds.h"

#include <glib/gi18n.h>

#include "db/queries/run-queries.h"
#include "fixtures/base/error.h"
#include "station/bench/reference.h"
#include "station/bench/specs.h"
#include "station/lots/edits/closing.h"
#include "station/lots/edits/corrections.h"
#include "station/lots/edits/import-findings.h"
#include "station/lots/edits/import-readings.h"
#include "station/lots/edits/readings.h"
#include "station/lots/switching.h"
#include "station/qualification/steps.h"
#include "station/recording/touch-record.h"
#include "station/soak/soak.h"

#define INSPECTION(job) (&(LcmInspection){(job)->db, (job)->lot, (job)->serial, (job)->signoff.by})

static void add_warnings(LcmJob *job, const GPtrArray *warnings)
{
    for (unsigned i = 0; i < warnings->len; i++)
        g_ptr_array_add(job->result.warnings, g_strdup(warnings->pdata[i]));
}

static bool open_as(LcmJob *job, LcmLotRequest request, GError **error)
{
    request.operator_name = job->signoff.by;
    job->result.lot = lcm_lot_open(job->db, &request, error);
    return job->result.lot != NULL;
}

static bool open_lot(LcmJob *job, GError **error)
{
    return open_as(job, job->action->opening, error);
}

static bool resubmit_lot(LcmJob *job, GError **error)
{
    const LcmLotRequest *given = &job->action->opening;
    LcmLotRequest request = lcm_lot_request_resubmission(job->lot->record);

    request.name = given->name;
    request.arrived = given->arrived;
    if (given->size != 0)
        request.size = given->size;
    return open_as(job, request, error);
}

static bool close_lot(LcmJob *job, GError **error)
{
    const LcmLotVerdict seen = job->action->verdict_seen;

    if (!lcm_lot_close(job->db, job->lot, job->signoff.by, error))
        return false;
    return seen == LCM_LOT_OPEN || seen == job->lot->standing.verdict ||
           lcm_fail(error, LCM_ERROR_CHANGED,
                    _("The lot's records have changed meanwhile, and it stays open."));
}

static bool switch_severity(LcmJob *job, GError **error)
{
    return lcm_switching_decide(job->db, &job->action->switching.key,
                                job->action->switching.decision, &job->signoff, error);
}

static bool load_run(LcmJob *job, GError **error)
{
    g_autoptr(GPtrArray) runs = lcm_runs_new();

    lcm_db_load_run(job->db, job->action->id, runs);
    if (runs->len == 0)
        return lcm_db_check(job->db, error) &&
               lcm_fail(error, LCM_ERROR_NOT_FOUND, _("there is no run %u"),
                        (unsigned)job->action->id);
    job->result.run = g_ptr_array_steal_index(runs, 0);
    return true;
}

static bool void_refuted(LcmJob *job, GError **error)
{
    return load_run(job, error) &&
           lcm_reference_void_refuted(job->db, job->result.run, job->signoff.by, error);
}

static bool touch_run(LcmJob *job, GError **error)
{
    return load_run(job, error) &&
           lcm_touch_store_for_run(job->db, job->result.run, job->action->touch, error);
}

static bool end_soak(LcmJob *job, GError **error)
{
    return lcm_soak_end(job->db, job->action->id, &job->signoff, error);
}

/* The file's findings, or with a serial the action's own, against the lot's or else the
 * qualification's criteria. */
static bool read_findings(LcmJob *job, GError **error)
{
    const LcmAction *action = job->action;

    if (job->qualification != NULL) {
        job->samples = lcm_qualification_load(job->db, job->qualification, error);
        if (job->samples == NULL)
            return false;
    }

    const LcmSpec *spec = job->samples ? job->samples->spec : job->lot->terms->spec;
    job->findings =
        job->serial
            ? lcm_findings_file_make(spec, job->serial, action->findings, action->n_findings, error)
            : lcm_findings_file_read(spec, action->file.path, action->file.encoding, error);
    for (unsigned i = 0; job->findings != NULL && i < job->findings->units->len; i++)
        job->result.n_stored += ((const LcmListedUnit *)job->findings->units->pdata[i])->answered;
    return job->findings != NULL;
}

static bool import_findings(LcmJob *job, GError **error)
{
    g_autofree char *file_name = g_filename_display_basename(job->action->file.path);
    const LcmImport import = {file_name, job->signoff.by,
                              job->signoff.reason ? job->signoff : (LcmSignoff){0}};

    if (!lcm_lot_import(job->db, job->lot, job->findings, &import, error))
        return false;
    add_warnings(job, job->findings->warnings);
    return true;
}

static bool read_readings(LcmJob *job, GError **error)
{
    job->readings =
        lcm_readings_file_read(job->action->file.path, job->action->file.encoding, error);
    return job->readings != NULL;
}

static bool import_readings(LcmJob *job, GError **error)
{
    const LcmReadingsImport import = {job->readings, job->action->file.instrument, job->signoff};
    g_auto(LcmReadingsTally) tally = {0};

    if (!lcm_lot_import_readings(job->db, job->lot, &import, &tally, error))
        return false;
    job->result.n_stored = tally.n_added;
    job->result.n_known = tally.n_known;
    job->result.n_blank = tally.n_blank;
    job->result.n_failing = tally.n_failing;
    add_warnings(job, tally.warnings);
    return true;
}

static bool record_rohs(LcmJob *job, GError **error)
{
    return lcm_lot_record_rohs(job->db, job->lot, &job->action->rohs, &job->signoff, error);
}

static bool answer_feedback(LcmJob *job, GError **error)
{
    LcmFeedbackAnswer answer = job->action->feedback;

    answer.signoff = job->signoff;
    return lcm_feedback_answer(job->db, job->lot, &answer, 1, &job->result.n_stored, error);
}

static bool read_feedback(LcmJob *job, GError **error)
{
    g_autoptr(LcmFeedbackSheet) sheet = lcm_feedback_sheet_load(job->db, job->lot, error);

    if (sheet != NULL)
        job->feedback = lcm_feedback_file_read(sheet, job->action->file.path,
                                               job->action->file.encoding, job->signoff.by, error);
    return job->feedback != NULL;
}

static bool import_feedback(LcmJob *job, GError **error)
{
    const GArray *answers = job->feedback->answers;

    add_warnings(job, lcm_table_get_warnings(job->feedback->table));
    return lcm_feedback_answer(job->db, job->lot, (const void *)answers->data, answers->len,
                               &job->result.n_stored, error);
}

static bool answer_check(LcmJob *job, GError **error)
{
    const char *number = job->action->check.clause;
    const LcmClause *clause =
        number ? lcm_criteria_find_clause(job->lot->terms->spec->criteria, number) : NULL;

    if (number != NULL && clause == NULL)
        return lcm_fail(error, LCM_ERROR_NOT_FOUND, _("there is no clause %s"), number);
    return lcm_inspection_answer(INSPECTION(job), job->action->check.index, clause, error);
}

static bool count(LcmJob *job, GError **error)
{
    return lcm_inspection_count(INSPECTION(job), job->action->check.index,
                                job->action->check.n_shown, job->action->check.n_counted, error);
}

static bool rule_count(LcmJob *job, GError **error)
{
    return lcm_inspection_rule_on_count(INSPECTION(job), job->action->ruling, error);
}

static bool log_finding(LcmJob *job, GError **error)
{
    return lcm_inspection_log(INSPECTION(job), &job->action->finding, error);
}

static bool log_label(LcmJob *job, GError **error)
{
    return lcm_inspection_log_label(INSPECTION(job), job->action->label, error);
}

static bool rule_finding(LcmJob *job, GError **error)
{
    return lcm_inspection_rule(INSPECTION(job), job->action->id, job->action->ruling,
                               job->signoff.reason, error);
}

static bool withdraw_finding(LcmJob *job, GError **error)
{
    return lcm_inspection_withdraw(INSPECTION(job), job->action->id, job->signoff.reason, error);
}

static bool void_run(LcmJob *job, GError **error)
{
    return lcm_lot_void(job->db, job->lot, job->serial, job->action->id, &job->signoff, error);
}

static bool void_unit(LcmJob *job, GError **error)
{
    return lcm_lot_void(job->db, job->lot, job->serial, LCM_VOID_UNIT, &job->signoff, error);
}

static bool confirm_no_answer(LcmJob *job, GError **error)
{
    return lcm_lot_confirm(job->db, job->lot, job->serial, &job->signoff, error);
}

/* Without an instrument it would pass for one that the station measured. */
static bool add_reading(LcmJob *job, GError **error)
{
    LcmNewReading reading = job->action->reading;

    if (reading.instrument == NULL)
        reading.instrument = "";
    return lcm_lot_add_readings(job->db, job->lot, job->serial, &reading, 1, &job->signoff, error);
}

static bool withdraw_reading(LcmJob *job, GError **error)
{
    return lcm_lot_withdraw_reading(job->db, job->lot, job->serial, job->action->reading.name,
                                    &job->signoff, error);
}

static bool touch_unit(LcmJob *job, GError **error)
{
    return lcm_touch_store_for_unit(INSPECTION(job), job->action->touch, error);
}

static bool log_dead_touch(LcmJob *job, GError **error)
{
    return lcm_touch_log_dead(INSPECTION(job), error);
}

static bool open_qualification(LcmJob *job, GError **error)
{
    const char *part = job->action->qualification.part;
    g_autoptr(LcmSpec) spec = part ? lcm_spec_load(part, error) : NULL;
    const LcmQualificationOrder order = {
        .name = job->qualification,
        .spec = spec,
        .lot = job->lot,
        .test = job->action->qualification.test,
        .serials = job->action->qualification.serials,
        .simulated = job->action->qualification.simulated,
        .signoff = job->signoff,
    };

    return (part == NULL || spec != NULL) && lcm_qualification_open(job->db, &order, error);
}

static bool add_sample(LcmJob *job, GError **error)
{
    return lcm_qualification_add_sample(job->db, job->qualification, job->serial, &job->signoff,
                                        error);
}

static bool get_moment(const LcmJob *job, int64_t *moment_us, GError **error)
{
    const char *typed = job->action->exposure.moment;

    *moment_us = lcm_moment_get_now();
    return typed == NULL || lcm_moment_parse(typed, moment_us, error);
}

static bool start_exposure(LcmJob *job, GError **error)
{
    int64_t moment_us = 0;

    return get_moment(job, &moment_us, error) &&
           lcm_qualification_start(job->db, job->qualification, moment_us, &job->signoff, error);
}

static bool end_exposure(LcmJob *job, GError **error)
{
    LcmExposureEnd end = {0, job->action->exposure.applied, job->action->exposure.rest_as_asked};

    return get_moment(job, &end.moment_us, error) &&
           lcm_qualification_end(job->db, job->qualification, &end, &job->signoff, error);
}

static bool inspect_samples(LcmJob *job, GError **error)
{
    add_warnings(job, job->findings->warnings);
    return lcm_qualification_inspect(job->db, job->qualification, job->findings->units,
                                     &job->signoff, error);
}

static bool rule_sample(LcmJob *job, GError **error)
{
    return lcm_qualification_rule(job->db, job->qualification, job->serial, job->action->ruling,
                                  &job->signoff, error);
}

static bool confirm_sample(LcmJob *job, GError **error)
{
    return lcm_qualification_confirm(job->db, job->qualification, job->serial, &job->signoff,
                                     error);
}

static bool void_entry(LcmJob *job, GError **error)
{
    return lcm_qualification_void(job->db, job->qualification, (unsigned)job->action->id,
                                  &job->signoff, error);
}

enum {
    LOT = LCM_NEEDS_LOT,
    UNIT = LCM_NEEDS_UNIT,
    QUALIFICATION = LCM_NEEDS_QUALIFICATION,
    SAMPLE = LCM_NEEDS_SAMPLE,
    REASON = LCM_NEEDS_REASON,
    CORRECTS = LCM_NEEDS_REASON_TO_CORRECT,
};

const LcmActionRule lcm_action_rules[LCM_N_ACTION_KINDS] = {
    [LCM_ACTION_OPEN_LOT] = {"open lot", 0, open_lot},
    [LCM_ACTION_SWITCH] = {"switch", 0, switch_severity},
    [LCM_ACTION_VOID_REFUTED] = {"void refuted", 0, void_refuted},
    [LCM_ACTION_TOUCH_RUN] = {"touch run", 0, touch_run},
    [LCM_ACTION_END_SOAK] = {"end soak", REASON, end_soak},

    [LCM_ACTION_RESUBMIT_LOT] = {"resubmit lot", LOT, resubmit_lot},
    [LCM_ACTION_CLOSE_LOT] = {"close lot", LOT, close_lot},
    [LCM_ACTION_IMPORT_FINDINGS] = {"import findings", LOT | CORRECTS, import_findings,
                                    read_findings},
    [LCM_ACTION_IMPORT_READINGS] = {"import readings", LOT | CORRECTS, import_readings,
                                    read_readings},
    [LCM_ACTION_RECORD_ROHS] = {"record RoHS", LOT | CORRECTS, record_rohs},
    [LCM_ACTION_ANSWER_FEEDBACK] = {"answer feedback", LOT, answer_feedback},
    [LCM_ACTION_IMPORT_FEEDBACK] = {"import feedback", LOT, import_feedback, read_feedback},

    [LCM_ACTION_ANSWER_CHECK] = {"answer check", UNIT, answer_check},
    [LCM_ACTION_COUNT] = {"count", UNIT, count},
    [LCM_ACTION_RULE_COUNT] = {"rule count", UNIT, rule_count},
    [LCM_ACTION_LOG_FINDING] = {"log finding", UNIT, log_finding},
    [LCM_ACTION_LOG_LABEL] = {"log label", UNIT, log_label},
    [LCM_ACTION_LIST_FINDINGS] = {"list findings", UNIT | CORRECTS, import_findings, read_findings},
    [LCM_ACTION_RULE_FINDING] = {"rule finding", UNIT, rule_finding},
    [LCM_ACTION_WITHDRAW_FINDING] = {"withdraw finding", UNIT | REASON, withdraw_finding},
    [LCM_ACTION_VOID_RUN] = {"void run", UNIT | REASON, void_run},
    [LCM_ACTION_VOID_UNIT] = {"void unit", UNIT | REASON, void_unit},
    [LCM_ACTION_CONFIRM_NO_ANSWER] = {"confirm no answer", UNIT, confirm_no_answer},
    [LCM_ACTION_ADD_READING] = {"add reading", UNIT | CORRECTS, add_reading},
    [LCM_ACTION_WITHDRAW_READING] = {"withdraw reading", UNIT | REASON, withdraw_reading},
    [LCM_ACTION_TOUCH_UNIT] = {"touch unit", UNIT, touch_unit},
    [LCM_ACTION_LOG_DEAD_TOUCH] = {"log dead touch", UNIT, log_dead_touch},

    [LCM_ACTION_OPEN_QUALIFICATION] = {"open qualification", QUALIFICATION, open_qualification},
    [LCM_ACTION_ADD_SAMPLE] = {"add sample", SAMPLE, add_sample},
    [LCM_ACTION_START_EXPOSURE] = {"start exposure", QUALIFICATION, start_exposure},
    [LCM_ACTION_END_EXPOSURE] = {"end exposure", QUALIFICATION, end_exposure},
    [LCM_ACTION_INSPECT_SAMPLE] = {"inspect sample", SAMPLE, inspect_samples, read_findings},
    [LCM_ACTION_IMPORT_INSPECTIONS] = {"import inspections", QUALIFICATION, inspect_samples,
                                       read_findings},
    [LCM_ACTION_RULE_SAMPLE] = {"rule sample", SAMPLE, rule_sample},
    [LCM_ACTION_CONFIRM_SAMPLE] = {"confirm sample", SAMPLE, confirm_sample},
    [LCM_ACTION_VOID_ENTRY] = {"void entry", QUALIFICATION | REASON, void_entry},
};
