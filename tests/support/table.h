#pragma once

#include "station/input/table.h"

/* Reads the text from a file that messages call "f.csv". */
LcmTable *table_from_text(const char *text, const LcmColumn *columns, size_t n_columns,
                          GError **error);
