/* Opening a lot, which fixes its plans, its profile and its criteria. */
#pragma once

#include "station/lots/lot.h"
#include "station/sampling/plans.h"

typedef struct {
    const char *name;
    const char *part; /* or a profile's file */
    int64_t size;
    const char *supplier;     /* may be NULL */
    const char *order_number; /* may be NULL */
    const char *arrived;      /* NULL for today */
    LcmMode mode;
    LcmLevel level;
    bool simulated;
    const char *resubmits; /* the name of a rejected lot; may be NULL */
    const char *operator_name;
} LcmLotRequest;

/* Checks all that can be checked without the records. */
bool lcm_lot_request_check(const LcmLotRequest *request, GError **error);

/* The record, with its plans, that opening would store. Nothing is stored. */
LcmLotRecord *lcm_lot_preview(LcmDb *db, const LcmLotRequest *request, GError **error);

/* Call it inside a transaction. */
LcmLot *lcm_lot_open(LcmDb *db, const LcmLotRequest *request, GError **error);
