/* Storing and finding lots. Call those that take no error inside a transaction. */
#pragma once

#include "db/core/db.h"
#include "db/records/lot.h"
#include "db/records/unit.h"

typedef struct {
    const char *supplier; /* by any of its names; this and the next three are NULL for any */
    const char *serial;   /* of one of its units */
    const char *from;     /* the first and the last day of arrival */
    const char *to;
    bool only_open;
    int64_t limit; /* only the latest so many; 0 for all */
} LcmLotFilter;

/* Reads the fields up to `plans`. */
void lcm_db_add_lot(LcmDb *db, const LcmLotRecord *record);

/* A copy in `strings`; NULL if there is no such lot. */
const char *lcm_db_name_lot(LcmDb *db, int64_t lot_id, GStringChunk *strings);

/* NULL if there is none of this name. */
LcmLotRecord *lcm_db_load_lot(LcmDb *db, const char *name);

/* Of LcmLotRecord, the latest first, in an array that frees them. */
GPtrArray *lcm_db_list_lots(LcmDb *db, const LcmLotFilter *filter, GError **error);

/* `results` has one for each plan. */
void lcm_db_add_decision(LcmDb *db, const LcmLotRecord *record, const LcmDecision *decision,
                         const LcmSwitchEvent *results);
/* `plans` is of LcmClassPlan. */
void lcm_db_resize_lot(LcmDb *db, int64_t lot_id, const LcmResize *resize, const GArray *plans);
void lcm_db_add_disposition(LcmDb *db, int64_t lot_id, const LcmDisposition *disposition);
void lcm_db_add_request(LcmDb *db, int64_t lot_id, const LcmRequest *request);

/* `results` has one for each plan, and `units` is of LcmClosedUnit. */
void lcm_db_close_lot(LcmDb *db, const LcmLotRecord *record, const LcmClosing *closing,
                      const LcmSwitchEvent *results, const GArray *units);

/* Of LcmClosedUnit, in the order of the sample. */
GArray *lcm_db_load_closed_units(LcmDb *db, int64_t lot_id, GStringChunk *strings);
