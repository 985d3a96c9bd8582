/* The one way in which the command line and the window make a report. */
#pragma once

#include "db/core/db.h"
#include "station/common/language.h"
#include "station/common/settings.h"

typedef enum {
    LCM_REPORT_FEEDBACK,
    LCM_REPORT_LOT,
    LCM_REPORT_NONCONFORMANCE,
    LCM_REPORT_UNIT,
    LCM_REPORT_SUPPLIER,
    LCM_REPORT_QUALIFICATION,
    LCM_REPORT_SOAK,
} LcmReportKind;

/* A text that is not given is NULL. */
typedef struct {
    LcmReportKind kind;
    const char *lot;           /* of a unit, only if its serial is in several */
    const char *serial;        /* of a unit */
    const char *qualification; /* without one, all of the lot's */
    int64_t soak;              /* with 0, all of the lot's */
    const char *supplier;
    const char *from; /* the first and the last day of arrival of the supplier's lots */
    const char *to;
    bool simulated;    /* the supplier's simulated lots, in place of the real ones */
    const char *paper; /* if not that of the settings */
    LcmLanguage language;
    const char *path;
} LcmReportRequest;

/* The file appears whole or not at all. */
bool lcm_report_write(LcmDb *db, const LcmSettings *settings, const LcmReportRequest *request,
                      GError **error);
