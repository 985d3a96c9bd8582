/* An action between the door and the function that stores its kind. For this folder alone. */
#pragma once

#include <glib/gi18n.h>

#include "fixtures/base/error.h"
#include "station/actions/action.h"
#include "station/common/names.h"
#include "station/feedback/answers-file.h"
#include "station/judging/findings-file.h"
#include "station/lots/intake.h"
#include "station/qualification/qualification.h"

typedef struct {
    const LcmAction *action;
    LcmDb *db;
    LcmSignoff signoff; /* checked */
    /* The door fills in those of these that the kind needs. */
    LcmLot *lot;
    char *serial;
    LcmUnit *unit; /* these two as the records have them under the write lock */
    LcmQualification *qualification;
    /* What has been read of a file before the lock was taken. */
    LcmFindingsFile *findings;
    LcmSpec *spec; /* a qualification's, which those point into */
    LcmTable *readings;
    LcmFeedbackFile *feedback;
    bool is_lot_ahead; /* it has read what is not committed yet */
    LcmActionResult result;
} LcmJob;

/* Copies them into the result. */
void lcm_job_warn(LcmJob *job, const GPtrArray *warnings);
/* Makes the lot show what the job has added so far. */
bool lcm_job_update_lot(LcmJob *job, GError **error);
LcmQualification *lcm_job_load_qualification(const LcmJob *job, GError **error);
/* The action's `id` as a run outside any lot, which is kept in the result. */
LcmRun *lcm_job_load_run(LcmJob *job, GError **error);
/* With `falls_with_run`, voiding the unit's run takes it back. */
bool lcm_job_log_finding(LcmJob *job, LcmFinding finding, bool falls_with_run, GError **error);
/* Counts it in the result, unless it is on record already. */
bool lcm_job_store_reading(LcmJob *job, const char *serial, const LcmNewReading *reading,
                           GError **error);

bool lcm_job_read_findings(LcmJob *job, GError **error);
bool lcm_job_read_sample_findings(LcmJob *job, GError **error);
bool lcm_job_read_readings(LcmJob *job, GError **error);
bool lcm_job_read_feedback(LcmJob *job, GError **error);

/* Each adds its rows inside the door's transaction, which a refusal rolls back. */
bool lcm_do_open_lot(LcmJob *job, GError **error);
bool lcm_do_resubmit_lot(LcmJob *job, GError **error);
bool lcm_do_close_lot(LcmJob *job, GError **error);
bool lcm_do_cancel_lot(LcmJob *job, GError **error);
bool lcm_do_resize_lot(LcmJob *job, GError **error);
bool lcm_do_dispose_lot(LcmJob *job, GError **error);
bool lcm_do_request_action(LcmJob *job, GError **error);
bool lcm_do_record_reply(LcmJob *job, GError **error);
bool lcm_do_calibrate(LcmJob *job, GError **error);
bool lcm_do_merge_suppliers(LcmJob *job, GError **error);
bool lcm_do_uphold(LcmJob *job, GError **error);
bool lcm_do_switch(LcmJob *job, GError **error);
bool lcm_do_record_rohs(LcmJob *job, GError **error);
bool lcm_do_answer_feedback(LcmJob *job, GError **error);
bool lcm_do_import_feedback(LcmJob *job, GError **error);
bool lcm_do_import_findings(LcmJob *job, GError **error);
bool lcm_do_import_readings(LcmJob *job, GError **error);
bool lcm_do_answer_check(LcmJob *job, GError **error);
bool lcm_do_count(LcmJob *job, GError **error);
bool lcm_do_rule_count(LcmJob *job, GError **error);
bool lcm_do_log_finding(LcmJob *job, GError **error);
bool lcm_do_log_label(LcmJob *job, GError **error);
bool lcm_do_rule_finding(LcmJob *job, GError **error);
bool lcm_do_withdraw_finding(LcmJob *job, GError **error);
bool lcm_do_void_run(LcmJob *job, GError **error);
bool lcm_do_void_unit(LcmJob *job, GError **error);
bool lcm_do_void_refuted(LcmJob *job, GError **error);
bool lcm_do_confirm_no_answer(LcmJob *job, GError **error);
bool lcm_do_end_soak(LcmJob *job, GError **error);
bool lcm_do_add_reading(LcmJob *job, GError **error);
bool lcm_do_withdraw_reading(LcmJob *job, GError **error);
bool lcm_do_touch_unit(LcmJob *job, GError **error);
bool lcm_do_touch_run(LcmJob *job, GError **error);
bool lcm_do_log_dead_touch(LcmJob *job, GError **error);
bool lcm_do_open_qualification(LcmJob *job, GError **error);
bool lcm_do_add_sample(LcmJob *job, GError **error);
bool lcm_do_start_exposure(LcmJob *job, GError **error);
bool lcm_do_end_exposure(LcmJob *job, GError **error);
bool lcm_do_inspect_samples(LcmJob *job, GError **error);
bool lcm_do_rule_sample(LcmJob *job, GError **error);
bool lcm_do_confirm_sample(LcmJob *job, GError **error);
bool lcm_do_void_entry(LcmJob *job, GError **error);
