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
    LcmStandard standard;
    LcmLevel level;
    bool simulated;
    const char *resubmits; /* a rejected lot, whose files, standard and level it takes; or NULL */
    const char *operator_name;
} LcmLotRequest;

/* Checks all that can be checked without the records. */
bool lcm_lot_request_check(const LcmLotRequest *request, GError **error);

/* The record, with its plans, that opening would store. Nothing is stored. */
LcmLotRecord *lcm_lot_preview(LcmDb *db, const LcmLotRequest *request, GError **error);

/* The plan that a class of this lot has at that size. */
LcmPlan lcm_lot_find_plan(const LcmLotRecord *record, int64_t size, LcmDecimal aql,
                          LcmSeverity severity);
/* "ISO 2859-1:1999, level II", translated. The caller frees it. */
char *lcm_lot_describe_sampling(const LcmLotRecord *record);
bool lcm_lot_check_size(int64_t size, GError **error);

/* Call it inside a transaction. */
LcmLot *lcm_lot_open(LcmDb *db, const LcmLotRequest *request, GError **error);
