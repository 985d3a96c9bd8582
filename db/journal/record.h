/* Appending and reading records by their descriptions, inside a transaction. `record` is a struct
 * of the kind. Reading fills in only the members that the kind lists, with their texts in
 * `strings`. */
#pragma once

#include "db/core/sql.h"
#include "db/journal/kinds.h"

/* Adds it to the journal's open entry, and returns its key. `owner` is 0 if it has none. */
int64_t lcm_record_append(LcmDb *db, const LcmRecordKind *kind, int64_t owner, const void *record);
/* All parts of this kind, in the entry that has their owner. */
void lcm_record_append_parts(LcmDb *db, const LcmRecordKind *kind, int64_t owner, const void *parts,
                             size_t n_parts);
/* The same from an array, which may be NULL. */
void lcm_record_append_array(LcmDb *db, const LcmRecordKind *kind, int64_t owner,
                             const GArray *parts);

/* Rows for lcm_record_read(). `clause` is the SQL after the table's name. */
#define lcm_record_query(db, kind, clause, ...)                                                    \
    lcm_sql_query(db, lcm_record_make_select(kind, clause), __VA_ARGS__)
const char *lcm_record_make_select(const LcmRecordKind *kind, const char *clause);
/* Those of one owner: parts by their position, and records in the journal's order. */
LcmRows lcm_record_query_owned(LcmDb *db, const LcmRecordKind *kind, int64_t owner);

/* These three are false if there is none. */
bool lcm_record_read(LcmRows *rows, const LcmRecordKind *kind, void *record, GStringChunk *strings);
bool lcm_record_load(LcmDb *db, const LcmRecordKind *kind, int64_t key, void *record,
                     GStringChunk *strings);
bool lcm_record_load_latest(LcmDb *db, const LcmRecordKind *kind, int64_t owner, void *record,
                            GStringChunk *strings);
/* Adds those of one owner to `records`. Their other members are zero. */
void lcm_record_load_all(LcmDb *db, const LcmRecordKind *kind, int64_t owner, GArray *records,
                         GStringChunk *strings);
