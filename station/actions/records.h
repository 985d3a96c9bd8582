/* The records as a face holds them. It reads through the reader, and changes them only by an action
 * (action.h) or by work on a bench (work.h). With its reader, it belongs to one thread at a time.
 */
#pragma once

#include "db/core/db.h"
#include "station/common/settings.h"

typedef struct LcmRecords LcmRecords;

/* `path` and `mode` are as for lcm_db_open(). */
LcmRecords *lcm_records_open(const char *path, LcmDbMode mode, GError **error);
void lcm_records_close(LcmRecords *records);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmRecords, lcm_records_close)

/* Takes the station's name, which new records carry, and whether units need a proved fixture. Until
 * then it is the host's name, and they do not. */
void lcm_records_follow_settings(LcmRecords *records, const LcmSettings *settings);
bool lcm_records_requires_proof(const LcmRecords *records);

/* A connection through which every write fails. It is closed with the records. */
LcmDb *lcm_records_get_reader(const LcmRecords *records);
