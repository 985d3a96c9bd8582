/* The one way in which the command line and the window export a lot. */
#pragma once

#include "db/core/db.h"
#include "station/common/language.h"

typedef enum {
    LCM_EXPORT_CSV,     /* a folder of tables */
    LCM_EXPORT_XLSX,    /* one workbook */
    LCM_EXPORT_OPENHTF, /* a folder with a test record for each run */
} LcmExportFormat;

/* "csv", "xlsx" and "openhtf", ending with NULL. */
extern const char *const lcm_export_format_names[];

/* `language` is that of the workbook's feedback sheet. Each file appears whole or not at all. */
bool lcm_export_write(LcmDb *db, const char *lot, LcmExportFormat format, LcmLanguage language,
                      const char *path, GError **error);
