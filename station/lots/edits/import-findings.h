/* Adding a findings file to a lot. */
#pragma once

#include "station/judging/findings-file.h"
#include "station/lots/lot.h"

typedef struct {
    const char *file_name;
    const char *operator_name;
    LcmSignoff
        lifting; /* who takes back an earlier file's NG, and why; it need not have happened */
} LcmImport;

/* Whole or not at all. For each serial that the file answers, it supersedes the earlier imports.
 * It adds to the warnings of `file`. */
bool lcm_lot_import(LcmDb *db, LcmLot *lot, LcmFindingsFile *file, const LcmImport *import,
                    GError **error);
