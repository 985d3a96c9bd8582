/* A writer's hold on the write-ahead log: whose turn it is, and whether the files are still where
 * they were opened. All but the first call do nothing with NULL, which a file without a log has. */
#pragma once

#include <sqlite3.h>

#include "db/core/db.h"

typedef struct LcmWal LcmWal;

/* `connection` has read the file in WAL mode. It and `path` must outlive the result. */
LcmWal *lcm_wal_new(sqlite3 *connection, const char *path, GError **error);
void lcm_wal_free(LcmWal *wal);

/* SQLite before 3.51.3 can lose commits if one connection starts the log anew while another
 * checkpoints. So we commit and checkpoint only in our turn, which the kernel ends at death. */
bool lcm_wal_try_turn(LcmWal *wal);
void lcm_wal_end_turn(LcmWal *wal);

/* These two are for one's turn. The first fails if the database, its -wal or its -shm was moved,
 * deleted or replaced. The second folds the log into the file, if it can, and frees its room. */
bool lcm_wal_check_place(LcmWal *wal, GError **error);
void lcm_wal_empty(LcmWal *wal);

/* Before the first read: refuses a log that another file has left at `path`, as SQLite would apply
 * it to this one, or delete it. `connection` is NULL if the file is yet to be made. */
bool lcm_wal_check_origin(sqlite3 *connection, const char *path, GError **error);
