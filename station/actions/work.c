#include "station/actions/work.h"

#include <glib/gi18n.h>

#include "fixtures/base/error.h"
#include "station/actions/writer.h"

LcmRun *lcm_records_test(LcmRecords *records, LcmRig *rig, const LcmRunRequest *request,
                         const LcmWatch *watch, GError **error)
{
    LcmRunRequest checked = *request;

    checked.needs_proof = lcm_records_requires_proof(records);
    return lcm_record_run(lcm_records_get_writer(records), rig, &checked, watch, error);
}

bool lcm_records_connect(LcmRecords *records, LcmRig *rig, const LcmRunRequest *request,
                         GError **error)
{
    return lcm_record_connect(lcm_records_get_writer(records), rig, request, error);
}

static bool check_run(const LcmQualification *qualification, const LcmRig *rig, GError **error)
{
    const LcmQualificationRecord *record = qualification->record;
    const LcmExposure *exposure = &qualification->exposure;

    if (record->simulated != lcm_rig_is_simulated(rig))
        return lcm_fail(
            error, LCM_ERROR_INPUT,
            record->simulated
                ? _("qualification %s is simulated, and takes runs of the adapter sim only")
                : _("qualification %s is real, and takes no simulated runs"),
            record->name);
    if (exposure->start != NULL && exposure->end == NULL &&
        !lcm_qualification_heeds(qualification, LCM_PHASE_EXPOSURE))
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("the samples are still exposed; record the end of the exposure first"));
    return lcm_qualification_check_standing(qualification, error);
}

static void enter_run(LcmDb *db, LcmRun *run, const void *record)
{
    lcm_db_add_entry(db, ((const LcmQualificationRecord *)record)->id,
                     &(LcmEntry){.kind = LCM_ENTRY_RUN,
                                 .signoff.by = run->operator_name,
                                 .serial = run->serial,
                                 .run_id = run->id});
}

LcmRun *lcm_records_test_sample(LcmRecords *records, const LcmQualification *qualification,
                                LcmRig *rig, const char *serial, const char *operator_name,
                                const LcmWatch *watch, GError **error)
{
    const LcmRunRequest request = {.serial = serial,
                                   .operator_name = operator_name,
                                   .purpose = LCM_PURPOSE_QUALIFICATION,
                                   .needs_proof = lcm_records_requires_proof(records)};

    if (!check_run(qualification, rig, error) ||
        lcm_qualification_find_sample(qualification, serial, error) == NULL)
        return NULL;
    return lcm_record_linked_run(lcm_records_get_writer(records), rig, &request,
                                 &(LcmRunLink){enter_run, qualification->record}, watch, error);
}

LcmSoak *lcm_records_open_soak(LcmRecords *records, LcmRig *rig, const LcmSoakRequest *request,
                               GError **error)
{
    return lcm_soak_open(lcm_records_get_writer(records), rig, request, error);
}

bool lcm_records_run_soak(LcmRecords *records, LcmRig *rig, int64_t soak_id,
                          const LcmSoakSetup *setup, GError **error)
{
    return lcm_soak_run(lcm_records_get_writer(records), rig, soak_id, setup, error);
}
