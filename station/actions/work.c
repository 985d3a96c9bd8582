#include "station/actions/work.h"

#include "station/actions/writer.h"
#include "station/qualification/steps.h"

LcmRun *lcm_records_test(LcmRecords *records, LcmRig *rig, const LcmRunRequest *request,
                         const LcmWatch *watch, GError **error)
{
    return lcm_record_run(lcm_records_get_writer(records), rig, request, watch, error);
}

LcmRun *lcm_records_test_sample(LcmRecords *records, const LcmQualification *qualification,
                                LcmRig *rig, const char *serial, const char *operator_name,
                                const LcmWatch *watch, GError **error)
{
    return lcm_qualification_run(lcm_records_get_writer(records), qualification, rig, serial,
                                 operator_name, watch, error);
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
