/* Work on a bench, which stores as it goes and so is no single action. */
#pragma once

#include "station/actions/records.h"
#include "station/qualification/qualification.h"
#include "station/recording/recorder.h"
#include "station/soak/runner.h"

/* As lcm_record_connect() and lcm_record_run(). The settings decide whether it needs a proof. */
bool lcm_records_connect(LcmRecords *records, LcmRig *rig, const LcmRunRequest *request,
                         GError **error);
LcmRun *lcm_records_test(LcmRecords *records, LcmRig *rig, const LcmRunRequest *request,
                         const LcmWatch *watch, GError **error);
/* The same on a rig made of the qualification's spec. The run is of no lot. */
LcmRun *lcm_records_test_sample(LcmRecords *records, const LcmQualification *qualification,
                                LcmRig *rig, const char *serial, const char *operator_name,
                                const LcmWatch *watch, GError **error);

/* As lcm_soak_open() and lcm_soak_run(). */
LcmSoak *lcm_records_open_soak(LcmRecords *records, LcmRig *rig, const LcmSoakRequest *request,
                               GError **error);
bool lcm_records_run_soak(LcmRecords *records, LcmRig *rig, int64_t soak_id,
                          const LcmSoakSetup *setup, GError **error);
