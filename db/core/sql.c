#include "db/core/sql.h"

#include <glib/gi18n.h>
#include <math.h>

struct LcmTransaction {
    LcmDb *db;
    bool outermost;
    bool committed;
};

void lcm_sql_note_error(LcmDb *db)
{
    const int code = sqlite3_errcode(db->connection);
    const int cause = sqlite3_system_errno(db->connection);
    const bool from_system = (code == SQLITE_IOERR || code == SQLITE_CANTOPEN) && cause != 0;
    const bool is_damage = code == SQLITE_CORRUPT || (code == SQLITE_CONSTRAINT && db->original);

    if (db->error != NULL || !lcm_db_check_undisturbed(db, &db->error))
        return;
    if (code == SQLITE_NOTADB)
        g_set_error(&db->error, LCM_DB_ERROR, LCM_DB_ERROR_FOREIGN,
                    _("%s is not an lcmstation database, and was left untouched"), db->path);
    else
        g_set_error(&db->error, LCM_DB_ERROR,
                    is_damage ? LCM_DB_ERROR_DAMAGED : LCM_DB_ERROR_STORAGE,
                    _("database %s: %s%s%s"), db->path, sqlite3_errmsg(db->connection),
                    from_system ? ": " : "", from_system ? g_strerror(cause) : "");
}

void lcm_sql_execute(LcmDb *db, const char *sql)
{
    if (db->error == NULL && sqlite3_exec(db->connection, sql, NULL, NULL, NULL) != SQLITE_OK)
        lcm_sql_note_error(db);
}

static int bind(sqlite3_stmt *statement, int index, const LcmValue *value)
{
    switch (value->type) {
    case SQLITE_INTEGER:
        return sqlite3_bind_int64(statement, index, value->integer);
    case SQLITE_FLOAT:
        return sqlite3_bind_double(statement, index, value->real);
    case SQLITE_TEXT:
        // NOLINTNEXTLINE(performance-no-int-to-ptr): SQLITE_TRANSIENT is defined that way
        return sqlite3_bind_text(statement, index, value->text, -1, SQLITE_TRANSIENT);
    case SQLITE_BLOB:
        return sqlite3_bind_blob(statement, index, value->text, (int)value->integer, SQLITE_STATIC);
    default:
        return sqlite3_bind_null(statement, index);
    }
}

const char *lcm_sql_keep(GString *sql)
{
    g_autofree char *text = g_string_free(sql, FALSE);

    return g_intern_string(text);
}

static sqlite3_stmt *prepare(LcmDb *db, const char *sql)
{
    sqlite3_stmt *statement = g_hash_table_lookup(db->statements, sql);

    if (statement != NULL)
        return statement;
    if (sqlite3_prepare_v2(db->connection, sql, -1, &statement, NULL) == SQLITE_OK)
        g_hash_table_insert(db->statements, (void *)sql, statement);
    else
        lcm_sql_note_error(db);
    return statement;
}

LcmRows lcm_sql_query_values(LcmDb *db, const char *sql, const LcmValue *values, size_t n_values)
{
    sqlite3_stmt *statement = db->error == NULL ? prepare(db, sql) : NULL;

    g_assert(statement == NULL || (size_t)sqlite3_bind_parameter_count(statement) == n_values);
    for (size_t i = 0; statement != NULL && i < n_values; i++)
        if (bind(statement, (int)i + 1, &values[i]) != SQLITE_OK)
            lcm_sql_note_error(db);
    return (LcmRows){db, statement, 0};
}

bool lcm_rows_next(LcmRows *rows)
{
    if (rows->db->error != NULL)
        return false;

    const int status = sqlite3_step(rows->statement);
    if (status != SQLITE_ROW && status != SQLITE_DONE)
        lcm_sql_note_error(rows->db);
    rows->column = 0;
    return status == SQLITE_ROW;
}

void lcm_rows_clear(LcmRows *rows)
{
    sqlite3_reset(rows->statement);
}

int64_t lcm_rows_insert(LcmRows rows)
{
    lcm_rows_next(&rows);
    lcm_rows_clear(&rows);
    return rows.db->error == NULL ? sqlite3_last_insert_rowid(rows.db->connection) : 0;
}

int64_t lcm_rows_take_int(LcmRows rows)
{
    const int64_t value = lcm_rows_next(&rows) ? lcm_rows_int(&rows) : 0;

    lcm_rows_clear(&rows);
    return value;
}

const char *lcm_rows_take_text(LcmRows rows, GStringChunk *strings)
{
    const char *text = lcm_rows_next(&rows) ? lcm_rows_keep(&rows, strings) : NULL;

    lcm_rows_clear(&rows);
    return text;
}

static bool skip_null(LcmRows *rows)
{
    const bool is_null = sqlite3_column_type(rows->statement, rows->column) == SQLITE_NULL;

    rows->column += is_null;
    return is_null;
}

int64_t lcm_rows_int(LcmRows *rows)
{
    return sqlite3_column_int64(rows->statement, rows->column++);
}

int64_t lcm_rows_optional_int(LcmRows *rows)
{
    return skip_null(rows) ? INT64_MIN : lcm_rows_int(rows);
}

double lcm_rows_real(LcmRows *rows)
{
    return skip_null(rows) ? NAN : sqlite3_column_double(rows->statement, rows->column++);
}

const char *lcm_rows_text(LcmRows *rows)
{
    return (const char *)sqlite3_column_text(rows->statement, rows->column++);
}

char *lcm_rows_string(LcmRows *rows)
{
    return g_strdup(lcm_rows_text(rows));
}

const char *lcm_rows_keep(LcmRows *rows, GStringChunk *strings)
{
    const char *text = lcm_rows_text(rows);

    return text ? g_string_chunk_insert(strings, text) : NULL;
}

unsigned lcm_rows_choice(LcmRows *rows, const char *const *names)
{
    const char *text = lcm_rows_text(rows);

    for (unsigned i = 0; text != NULL && names[i] != NULL; i++)
        if (g_str_equal(text, names[i]))
            return i;
    if (text != NULL && rows->db->error == NULL)
        g_set_error(&rows->db->error, LCM_DB_ERROR, LCM_DB_ERROR_FOREIGN,
                    _("database %s has a record whose %s is \"%s\", which this version of "
                      "lcmstation does not know"),
                    rows->db->path, sqlite3_column_name(rows->statement, rows->column - 1), text);
    return 0;
}

static LcmTransaction *begin(LcmDb *db, const char *sql)
{
    LcmTransaction *transaction = g_new0(LcmTransaction, 1);

    transaction->db = db;
    transaction->outermost = db->depth++ == 0;
    if (transaction->outermost) {
        db->entry = (LcmOpenEntry){0};
        lcm_sql_execute(db, sql);
    }
    return transaction;
}

static void take_turn(LcmDb *db)
{
    if (db->refusal != NULL) {
        db->error = g_error_copy(db->refusal);
        return;
    }
    for (int n_tries = 0; !lcm_wal_try_turn(db->wal); n_tries++) {
        if (!lcm_db_wait(n_tries)) {
            g_set_error(&db->error, LCM_DB_ERROR, LCM_DB_ERROR_STORAGE,
                        _("database %s is locked: another lcmstation has been writing to it for "
                          "too long"),
                        db->path);
            return;
        }
    }
    db->has_turn = true;
    lcm_wal_check_place(db->wal, &db->error);
}

static void end_turn(LcmDb *db)
{
    if (db->has_turn)
        lcm_wal_end_turn(db->wal);
    db->has_turn = false;
}

LcmTransaction *lcm_db_begin(LcmDb *db)
{
    if (!db->has_turn && db->error == NULL)
        take_turn(db);
    return begin(db, "BEGIN IMMEDIATE");
}

LcmTransaction *lcm_db_begin_reading(LcmDb *db)
{
    return begin(db, "BEGIN");
}

bool lcm_db_check(const LcmDb *db, GError **error)
{
    if (db->error != NULL)
        g_propagate_error(error, g_error_copy(db->error));
    return db->error == NULL;
}

static void rewrite_version(LcmDb *db)
{
    g_autofree char *sql = g_strdup_printf("PRAGMA user_version = %d",
                                           (int)lcm_sql_get_int(db, "PRAGMA user_version"));

    lcm_sql_execute(db, sql);
}

bool lcm_db_try_write(LcmDb *db, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin(db);

    rewrite_version(db);
    return lcm_db_commit(transaction, error);
}

/* Commits a change that changes nothing, which takes the next place in the log. */
static bool overwrite_log_tail(LcmDb *db)
{
    g_autoptr(GError) first = g_steal_pointer(&db->error);

    lcm_sql_execute(db, "BEGIN IMMEDIATE");
    rewrite_version(db);
    lcm_sql_execute(db, "COMMIT");

    const bool done = db->error == NULL;
    g_clear_error(&db->error);
    db->error = g_steal_pointer(&first);
    return done;
}

/* A commit that fails at its sync, or after it, lies whole in the log. SQLite takes it as rolled
 * back, but would bring it to life when it next recovers the log. */
static void commit(LcmDb *db)
{
    lcm_sql_execute(db, "COMMIT");

    const int code = sqlite3_extended_errcode(db->connection);
    const bool in_log =
        code == SQLITE_IOERR_FSYNC || code == SQLITE_IOERR_SHMSIZE || code == SQLITE_IOERR_SHMMAP;
    if (db->error == NULL || !in_log || overwrite_log_tail(db))
        return;

    char *message = g_strdup_printf(
        _("%s. The record may still turn up once the disk is mended, so look it up then."),
        db->error->message);
    g_free(db->error->message);
    db->error->message = message;
}

bool lcm_db_commit(LcmTransaction *transaction, GError **error)
{
    LcmDb *db = transaction->db;

    if (transaction->outermost && db->entry.seal != NULL)
        db->entry.seal(db);
    if (transaction->outermost && db->error == NULL)
        commit(db); /* and with it SQLite's automatic checkpoint, in our turn */
    if (transaction->outermost && db->error == NULL && lcm_db_check_undisturbed(db, &db->error) &&
        db->has_turn)
        lcm_wal_check_place(db->wal, &db->error);
    transaction->committed = lcm_db_check(db, error);
    if (transaction->committed && --db->depth == 0)
        end_turn(db);
    return transaction->committed;
}

void lcm_transaction_free(LcmTransaction *transaction)
{
    LcmDb *db = transaction->db;

    if (!transaction->committed)
        db->depth--;
    if (!transaction->committed && transaction->outermost) {
        if (!sqlite3_get_autocommit(db->connection))
            sqlite3_exec(db->connection, "ROLLBACK", NULL, NULL, NULL);
        g_clear_error(&db->error);
        end_turn(db);
    }
    g_free(transaction);
}
