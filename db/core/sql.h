/* Statements, for the files of db/ alone. Values are always bound, never pasted into SQL. */
#pragma once

#include <sqlite3.h>

#include "db/core/db.h"
#include "db/core/wal.h"

enum {
    LCM_BUSY_LIMIT_MS = 60000, /* that a connection waits for another to finish writing */
    LCM_BUSY_POLL_US = 2000,
};

/* The journal's entry that the open transaction is making. */
typedef struct {
    const char *action;
    const char *actor;
    void (*seal)(
        LcmDb *db); /* called before the commit. It and the rest come with the first record. */
    int64_t number;
    int64_t last_place;
    char at[sizeof "2026-01-31T08:00:00.000Z"];
} LcmOpenEntry;

struct LcmDb {
    sqlite3 *connection;
    char *path;
    char *station;
    GHashTable *statements; /* by the address of their SQL, which is a literal */
    GError *error;
    LcmOpenEntry entry;
    unsigned depth;     /* of nested transactions */
    LcmDb *lookout;     /* a second connection, for live.c; NULL until needed */
    int live_fd;        /* see live.h; -1 until needed */
    LcmWal *wal;        /* NULL unless it can write to a file */
    bool has_turn;      /* see wal.h */
    GError *refusal;    /* what every write fails with; NULL unless it is read-only */
    int64_t written_ns; /* of a file that is read without locks, its time then; else 0 */
    LcmDb *original;    /* of a temporary copy, the file of an earlier version; else NULL */
};

/* A connection that has not looked at the file, and leaves it as it is when it closes. */
LcmDb *lcm_db_connect(const char *path, LcmDbMode mode, GError **error);
/* Takes over `original`, and stands in for it with a copy that goes when it is closed. */
LcmDb *lcm_db_copy_temporarily(LcmDb *original, GError **error);
/* Fails if a file that is read without locks has been written meanwhile. */
bool lcm_db_check_undisturbed(const LcmDb *db, GError **error);
/* Sleeps for a moment. False once it has been called for LCM_BUSY_LIMIT_MS. */
bool lcm_db_wait(int n_tries);
/* For a file that is known to be ours: from here on, what is committed survives a power cut. */
bool lcm_db_prepare_to_write(LcmDb *db, GError **error);

typedef struct {
    int type;        /* SQLITE_INTEGER, SQLITE_FLOAT, SQLITE_TEXT, SQLITE_BLOB or SQLITE_NULL */
    int64_t integer; /* or a blob's size */
    double real;
    const char *text;
} LcmValue;

/* These four store SQL's NULL for an id of 0, for INT64_MIN, for NAN and for NULL. */
#define ID(value) lcm_value_integer((value) != 0 ? (value) : INT64_MIN)
#define INT(value) lcm_value_integer((int64_t)(value))
#define REAL(value) ((LcmValue){.type = SQLITE_FLOAT, .real = (value)})
#define TEXT(value) ((LcmValue){.type = SQLITE_TEXT, .text = (value)})
#define BLOB(bytes, size) ((LcmValue){SQLITE_BLOB, (size), .text = (const char *)(bytes)})

static inline LcmValue lcm_value_integer(int64_t value)
{
    return (LcmValue){.type = value == INT64_MIN ? SQLITE_NULL : SQLITE_INTEGER, .integer = value};
}

typedef struct {
    LcmDb *db;
    sqlite3_stmt *statement;
    int column;
} LcmRows;

#define LCM_VALUES(...) ((const LcmValue[]){{0}, __VA_ARGS__} + 1)
#define LCM_COUNT(...) (sizeof((const LcmValue[]){{0}, __VA_ARGS__}) / sizeof(LcmValue) - 1)

/* Takes over SQL that was put together, and gives it back with the one address that a literal has.
 */
const char *lcm_sql_keep(GString *sql);

/* `sql` must be that or a literal, here and below. */
#define lcm_sql_query(db, sql, ...)                                                                \
    lcm_sql_query_values(db, sql, LCM_VALUES(__VA_ARGS__), LCM_COUNT(__VA_ARGS__))
/* For a statement that gives no rows. */
#define lcm_sql_run(db, sql, ...) lcm_rows_insert(lcm_sql_query(db, sql, __VA_ARGS__))
/* Returns the first column of the first row, or 0. */
#define lcm_sql_get_int(db, sql, ...) lcm_rows_take_int(lcm_sql_query(db, sql, __VA_ARGS__))

LcmRows lcm_sql_query_values(LcmDb *db, const char *sql, const LcmValue *values, size_t n_values);
/* Returns the id of the row that was added. */
int64_t lcm_rows_insert(LcmRows rows);
int64_t lcm_rows_take_int(LcmRows rows);
/* The first column of the first row, as a copy in `strings`; or NULL. */
const char *lcm_rows_take_text(LcmRows rows, GStringChunk *strings);

bool lcm_rows_next(LcmRows *rows);
void lcm_rows_clear(LcmRows *rows);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LcmRows, lcm_rows_clear)

/* Each reads the next column. NULL comes back as 0, INT64_MIN, NAN and NULL. */
int64_t lcm_rows_int(LcmRows *rows);
int64_t lcm_rows_optional_int(LcmRows *rows);
double lcm_rows_real(LcmRows *rows);
const char *lcm_rows_text(LcmRows *rows);
/* A copy, which the caller frees. */
char *lcm_rows_string(LcmRows *rows);
/* A copy in `strings`. */
const char *lcm_rows_keep(LcmRows *rows, GStringChunk *strings);
/* The index of the column's text in the NULL-terminated `names`, or 0 for NULL. Any other text is
 * an error. */
unsigned lcm_rows_choice(LcmRows *rows, const char *const *names);

/* Runs statements that take no values. */
void lcm_sql_execute(LcmDb *db, const char *sql);
/* Makes the connection's last error stick. */
void lcm_sql_note_error(LcmDb *db);
