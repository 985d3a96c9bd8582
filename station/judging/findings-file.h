/* The file in which inspectors list what they saw: one row for each thing. */
#pragma once

#include "station/judging/judge.h"

typedef struct {
    const char *serial;
    bool answered;    /* a row has its defect filled in, so the unit was gone through */
    const char *note; /* of its `none` rows; may be NULL */
    GArray *findings; /* of LcmFinding, checked; `none` adds nothing */
} LcmListedUnit;

typedef struct {
    GPtrArray *units;    /* of LcmListedUnit, in the order first named */
    GPtrArray *warnings; /* texts: blank rows, columns passed over */
    GStringChunk *strings;
} LcmFindingsFile;

/* Whole or not at all. `path` and `encoding` are as for lcm_table_read(). */
LcmFindingsFile *lcm_findings_file_read(const LcmSpec *spec, const char *path, const char *encoding,
                                        GError **error);
/* As if a file had listed these for one unit. Their texts must outlive it. */
LcmFindingsFile *lcm_findings_file_make(const LcmSpec *spec, const char *serial,
                                        const LcmFinding *findings, size_t n_findings,
                                        GError **error);
void lcm_findings_file_free(LcmFindingsFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmFindingsFile, lcm_findings_file_free)

/* The header's names, ending with NULL. */
extern const char *const lcm_findings_columns[];
