/* Readings from a spreadsheet, one to a row. */
#pragma once

#include "station/input/table.h"
#include "station/lots/lot.h"

/* `path` and `encoding` are as for lcm_table_read(). */
LcmTable *lcm_readings_file_read(const char *path, const char *encoding, GError **error);

typedef struct {
    LcmTable *table;
    const char *instrument; /* of the rows that name none; may be NULL */
    LcmSignoff signoff;     /* with a reason, the file may correct earlier readings */
} LcmReadingsImport;

typedef struct {
    unsigned n_added;
    unsigned n_known;    /* that were on record already */
    unsigned n_blank;    /* rows without a value */
    unsigned n_failing;  /* of the first two kinds */
    GPtrArray *warnings; /* texts */
} LcmReadingsTally;

void lcm_readings_tally_clear(LcmReadingsTally *tally);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LcmReadingsTally, lcm_readings_tally_clear)

/* Stores the whole file or nothing, and reads the lot again. */
bool lcm_lot_import_readings(LcmDb *db, LcmLot *lot, const LcmReadingsImport *import,
                             LcmReadingsTally *tally, GError **error);
