#include "ui/report/export/export.h"

#include "ui/report/export/formats.h"
#include "ui/report/files/output.h"

const char *const lcm_export_format_names[] = {"csv", "xlsx", "openhtf", NULL};

static bool write_lot(LcmDb *db, const LcmLot *lot, LcmExportFormat format, LcmLanguage language,
                      const char *path, GError **error)
{
    switch (format) {
    case LCM_EXPORT_CSV:
        return lcm_export_csv(db, lot, path, error);
    case LCM_EXPORT_XLSX:
        return lcm_export_xlsx(db, lot, language, path, error);
    case LCM_EXPORT_OPENHTF:
        return lcm_export_openhtf(db, lot, path, error);
    }
    g_return_val_if_reached(false);
}

bool lcm_export_write(LcmDb *db, const char *lot, LcmExportFormat format, LcmLanguage language,
                      const char *path, GError **error)
{
    /* So that the feedback sheet is of the same moment as the tables. */
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    const LcmLanguage before = lcm_language_use(LCM_LANGUAGE_ENGLISH);
    g_autoptr(LcmLot) loaded = lcm_lot_load(db, lot, error);

    lcm_language_use(before);
    return loaded != NULL && lcm_output_spare_records(db, path, error) &&
           write_lot(db, loaded, format, language, path, error) &&
           lcm_db_commit(transaction, error);
}
