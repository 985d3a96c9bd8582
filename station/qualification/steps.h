/* Adding to a qualification's record, in the order that makes it a proof. Each call is one
 * transaction in which the record is read afresh, and changes nothing if it fails. A sign-off's
 * reason is a note, and may be NULL unless it is said to be needed. */
#pragma once

#include "station/bench/sequence.h"
#include "station/lots/lot.h"
#include "station/qualification/qualification.h"

typedef struct {
    const char *name;
    const LcmSpec *spec; /* may be NULL with a lot, whose own is then taken */
    const LcmLot *lot;   /* may be NULL, or closed */
    const char *test;
    const char *const *serials; /* ends with NULL */
    bool simulated;             /* a simulated lot's is so in any case */
    LcmSignoff signoff;
} LcmQualificationOrder;

bool lcm_qualification_open(LcmDb *db, const LcmQualificationOrder *order, GError **error);

/* Until the exposure starts. */
bool lcm_qualification_add_sample(LcmDb *db, const char *name, const char *serial,
                                  const LcmSignoff *signoff, GError **error);

/* As lcm_record_run(), on a rig made of the qualification's spec. The run is of no lot. */
LcmRun *lcm_qualification_run(LcmDb *db, const LcmQualification *qualification, LcmRig *rig,
                              const char *serial, const char *operator_name, const LcmWatch *watch,
                              GError **error);

/* Every sample must have passed a run by then. Neither time may lie in the future. */
bool lcm_qualification_start(LcmDb *db, const char *name, int64_t moment_us,
                             const LcmSignoff *signoff, GError **error);

typedef struct {
    int64_t moment_us;
    const char *const *applied; /* each as "hot_c=81"; ends with NULL, or is NULL */
    bool rest_as_asked;         /* else every condition of the test must be among those */
} LcmExposureEnd;

/* An exposure that falls short is recorded too. */
bool lcm_qualification_end(LcmDb *db, const char *name, const LcmExposureEnd *end,
                           const LcmSignoff *signoff, GError **error);

/* `units` are of LcmListedUnit; those not answered are passed over. A sample has one inspection
 * before the exposure at most, and one after the recovery. */
bool lcm_qualification_inspect(LcmDb *db, const char *name, const GPtrArray *units,
                               const LcmSignoff *signoff, GError **error);

/* Settles what the sample's latest inspection leaves to a person. A PASS needs a reason. */
bool lcm_qualification_rule(LcmDb *db, const char *name, const char *serial, LcmRuling ruling,
                            const LcmSignoff *signoff, GError **error);

/* Makes an NG of the sample's latest run, in which nothing answered from the socket. */
bool lcm_qualification_confirm(LcmDb *db, const char *name, const char *serial,
                               const LcmSignoff *signoff, GError **error);

/* Needs a reason. Entry 1 stands for the whole record. */
bool lcm_qualification_void(LcmDb *db, const char *name, unsigned number, const LcmSignoff *signoff,
                            GError **error);
