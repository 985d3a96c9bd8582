/* The automatic test with its record. */
#pragma once

#include "station/bench/sequence.h"
#include "station/lots/lot.h"

typedef struct {
    const char *serial; /* in a lot, NULL takes the lot's next free number */
    const char *operator_name;
    LcmLot *lot; /* may be NULL; it is brought up to date */
    LcmPurpose purpose;
    /* A run begins at its fixture's stored pace. A reference run with this begins at the rig's
     * `first_pace` instead, and stores that if it passes. */
    bool sets_pace;
    bool needs_proof; /* it is refused on a fixture that is not proved, unless it is a reference */
} LcmRunRequest;

/* Whether the lot can take runs from this rig: it is open, and both are real or both simulated. */
bool lcm_record_check_lot(const LcmLot *lot, const LcmRig *rig, GError **error);

/* Opens the adapter. If it cannot, that is stored as an ERROR run, which is of no lot and so counts
 * against no unit. The error is in English, like the record. */
bool lcm_record_connect(LcmDb *db, LcmRig *rig, const LcmRunRequest *request, GError **error);

/* Records the start, tests the module and records the result. NULL, with an error, if the adapter
 * cannot be opened or the run cannot be stored: a result that is not on the disk is never shown.
 * A lot's unit is refused if another process is testing it, or has given it its first result since
 * the lot was read. */
LcmRun *lcm_record_run(LcmDb *db, LcmRig *rig, const LcmRunRequest *request, const LcmWatch *watch,
                       GError **error);

/* Ties a run to another record in the transaction that stores its start, so no crash parts them. */
typedef struct {
    void (*add)(LcmDb *db, LcmRun *run, const void *data);
    const void *data;
} LcmRunLink;

LcmRun *lcm_record_linked_run(LcmDb *db, LcmRig *rig, const LcmRunRequest *request,
                              const LcmRunLink *link, const LcmWatch *watch, GError **error);
