/* The station's journal, which is the order of things. Each transaction that appends is one entry.
 * An entry leaves the file as a line of JSON, and its hash is that line's SHA-256. */
#pragma once

#include "db/core/db.h"
#include "db/journal/kind.h"

/* Like lcm_db_begin(). What is appended before the commit becomes one entry, under the names that
 * were given first. They must outlive the transaction. */
LcmTransaction *lcm_journal_begin(LcmDb *db, const char *action, const char *actor);

/* For record.c, before and after it adds a row. */
int64_t lcm_journal_take_place(LcmDb *db);
void lcm_journal_fill_place(LcmDb *db, int64_t place, const LcmRecordKind *kind, int64_t key);

/* Call the rest inside a transaction. */

/* Of the latest entry; 0 if there is none. */
int64_t lcm_journal_get_last_number(LcmDb *db);

/* The number of the first entry after this one; 0 if there is none. */
int64_t lcm_journal_find_next(LcmDb *db, int64_t number);

/* Without a line's end. The caller frees it. */
char *lcm_journal_format(LcmDb *db, int64_t number);

/* Adds a translated text for each entry or record that was changed, removed or slipped in. */
void lcm_journal_find_damage(LcmDb *db, GPtrArray *problems);

/* Stores the hash of an entry that a migration has made. Call it for each in turn. */
void lcm_journal_seal_migrated(LcmDb *db, int64_t number);
