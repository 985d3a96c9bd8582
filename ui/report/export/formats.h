/* The writers behind lcm_export_write(). The lot was loaded in English. */
#pragma once

#include "station/common/language.h"
#include "station/lots/lot.h"

bool lcm_export_csv(const LcmDb *db, const LcmLot *lot, const char *path, GError **error);
bool lcm_export_openhtf(const LcmDb *db, const LcmLot *lot, const char *path, GError **error);
bool lcm_export_xlsx(LcmDb *db, const LcmLot *lot, LcmLanguage language, const char *path,
                     GError **error);
