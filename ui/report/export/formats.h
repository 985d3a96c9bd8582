/* The writers behind lcm_export_write(). The lot was loaded in English. */
#pragma once

#include "station/common/language.h"
#include "ui/report/export/workbook.h"

bool lcm_export_csv(const LcmDb *db, const LcmLot *lot, const char *path, GError **error);
bool lcm_export_openhtf(const LcmDb *db, const LcmLot *lot, const char *path, GError **error);
bool lcm_export_xlsx(LcmDb *db, const LcmLot *lot, LcmLanguage language, const char *path,
                     GError **error);

/* The feedback sheet as the worksheet "feedback", in the language that is in force. */
bool lcm_feedback_worksheet_add(LcmWorkbook *book, LcmDb *db, const LcmLot *lot, GError **error);
