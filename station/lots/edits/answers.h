/* What the operator says of a unit. Each call is on the disk when it returns, and has brought the
 * lot up to date. */
#pragma once

#include "station/judging/fields.h"
#include "station/lots/lot.h"
#include "station/lots/units/finding-history.h"

/* Where, and by whom. */
typedef struct {
    LcmDb *db;
    LcmLot *lot;
    const char *serial;
    const char *operator_name;
} LcmInspection;

/* Pass, or NG under `clause`, which is a yes/no clause. Of the counting check this is the ruling,
 * and Pass is taken only after the second wrong count. */
bool lcm_inspection_answer(const LcmInspection *inspection, unsigned check, const LcmClause *clause,
                           GError **error);

bool lcm_inspection_count(const LcmInspection *inspection, unsigned check, unsigned n_shown,
                          unsigned n_counted, GError **error);

/* After the second wrong count. */
bool lcm_inspection_rule_on_count(const LcmInspection *inspection, LcmRuling ruling,
                                  GError **error);

bool lcm_inspection_log(const LcmInspection *inspection, const LcmFinding *finding, GError **error);

/* Logs a label that names another part than the lot's as mixed product types. */
bool lcm_inspection_log_label(const LcmInspection *inspection, const char *label, GError **error);

/* On a finding that the tables leave to the operator. `reason` may be NULL, unless the ruling takes
 * back an NG. */
bool lcm_inspection_rule(const LcmInspection *inspection, int64_t finding_id, LcmRuling ruling,
                         const char *reason, GError **error);

/* Takes back a finding that was logged by mistake. */
bool lcm_inspection_withdraw(const LcmInspection *inspection, int64_t finding_id,
                             const char *reason, GError **error);
