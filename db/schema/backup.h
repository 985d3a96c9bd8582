/* Copies of the records. Each appears whole or not at all, and is checked before it does. */
#pragma once

#include "db/core/db.h"

/* Copies what has been committed, while other processes go on writing. It replaces an earlier copy,
 * but never a database that a station works on. */
bool lcm_db_back_up(const char *source, const char *target, GError **error);
/* For a caller that nobody runs beside: it also clears away a copy that a kill left half made. */
bool lcm_db_back_up_in_turn(const char *source, const char *target, GError **error);

/* Refuses a `target` that a copy of `db` must not replace: a database of another program or of a
 * later version, or with a record that `db` lacks; and any, if `db` is damaged. It must not be a
 * file of `db` itself. */
bool lcm_db_check_superseded(LcmDb *db, const char *target, GError **error);
