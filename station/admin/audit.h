/* Verifies the records, and works every stored verdict out again. */
#pragma once

#include "db/core/db.h"

typedef struct {
    GPtrArray *problems; /* translated texts; the records are sound if there are none */
    GPtrArray
        *rule_changes; /* the same, on lots that other rules closed otherwise than these would */
    int64_t n_runs;
    int64_t n_lots;
    int64_t n_units;
} LcmAudit;

/* Of one state of the file, while other processes go on writing. What keeps it from reading on is a
 * problem like any other. */
LcmAudit lcm_audit_run(LcmDb *db);
void lcm_audit_clear(LcmAudit *audit);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LcmAudit, lcm_audit_clear)
