/* Soaks and their logs. Call all of these inside a transaction. */
#pragma once

#include "db/core/db.h"
#include "db/records/soak.h"

/* Stores the terms, and returns the id. */
int64_t lcm_db_add_soak(LcmDb *db, const LcmSoak *terms);
void lcm_db_add_soak_event(LcmDb *db, int64_t soak_id, const LcmSoakEvent *event);

/* Until it is let go of or this connection is closed, other connections see it as alive. Letting go
 * needs no transaction. */
void lcm_db_hold_soak(LcmDb *db, int64_t soak_id);
void lcm_db_let_go_of_soak(LcmDb *db, int64_t soak_id);

/* NULL if there is none. */
LcmSoak *lcm_db_load_soak(LcmDb *db, int64_t soak_id);
/* The id of this module's soak that is not over, or 0. */
int64_t lcm_db_find_open_soak(LcmDb *db, const char *part, const char *serial, bool simulated);
bool lcm_db_is_soak_over(LcmDb *db, int64_t soak_id);

/* Of LcmSoak: those that are not over, then the others, each newest first. A negative limit is
 * none.
 */
GPtrArray *lcm_db_list_soaks(LcmDb *db, int64_t limit);
/* The earliest `limit`, of LcmSoakFailure and of LcmSoakGap. A gap's strings are the soak's. */
GArray *lcm_db_list_soak_failures(LcmDb *db, const LcmSoak *soak, int64_t limit);
GArray *lcm_db_list_soak_gaps(LcmDb *db, LcmSoak *soak, int64_t limit);
