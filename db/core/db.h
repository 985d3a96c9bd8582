/* The station's records: one SQLite file, shared by the processes of one PC. Rows are only ever
 * added. A connection belongs to one thread at a time. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

#define LCM_DB_ERROR (lcm_db_error_quark())
GQuark lcm_db_error_quark(void);

typedef enum {
    LCM_DB_ERROR_STORAGE, /* the file cannot be read or written */
    LCM_DB_ERROR_FOREIGN, /* it is not ours, or of a later version; it was left untouched */
    LCM_DB_ERROR_DAMAGED, /* its pages make no sense, or its rows break the schema's rules */
} LcmDbError;

typedef enum {
    LCM_DB_CREATE,   /* makes the file if there is none */
    LCM_DB_EXISTING, /* a missing file reads as having no records; an unwritable one is only read */
    LCM_DB_READ_ONLY, /* the file is never changed, and nothing is left beside it */
} LcmDbMode;

/* Opened by db/schema/open.h. */
typedef struct LcmDb LcmDb;

void lcm_db_close(LcmDb *db);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmDb, lcm_db_close)

const char *lcm_db_get_path(const LcmDb *db);

/* Whether every write will be refused, by the mode or for want of access. */
bool lcm_db_is_read_only(const LcmDb *db);
/* Commits a change that changes nothing. */
bool lcm_db_try_write(LcmDb *db, GError **error);

/* The name that new records carry. It starts as the host's name. */
void lcm_db_set_station(LcmDb *db, const char *name);

/* From now on SQLite refuses every write through `db`. */
bool lcm_db_make_reader(LcmDb *db, GError **error);

/* A transaction that is rolled back unless it is committed. They nest: only the outermost counts.
 * Calls that add rows cannot fail by themselves: the first error sticks, and the commit reports it.
 *
 *     g_autoptr(LcmTransaction) transaction = lcm_db_begin(db);
 *     ...
 *     return lcm_db_commit(transaction, error);
 */
typedef struct LcmTransaction LcmTransaction;

/* Holds the write lock from the start, so what is read inside stays true until the commit. */
LcmTransaction *lcm_db_begin(LcmDb *db);
/* Sees one state of the file throughout, and blocks nobody. */
LcmTransaction *lcm_db_begin_reading(LcmDb *db);
/* When the outermost commit returns true, the rows are on the disk, in the file at its path. */
bool lcm_db_commit(LcmTransaction *transaction, GError **error);
void lcm_transaction_free(LcmTransaction *transaction);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmTransaction, lcm_transaction_free)

/* False, with the error, if a call inside the open transaction has failed. */
bool lcm_db_check(const LcmDb *db, GError **error);
