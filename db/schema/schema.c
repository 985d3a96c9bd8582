#include "db/schema/schema.h"

#include <gio/gio.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <string.h>

#include "db/core/sql.h"
#include "db/journal/journal.h"
#include "db/records/names.h"
#include "db/schema/backup.h"
#include "db/schema/guards.h"

enum {
    APPLICATION_ID = 0x4C434D53, /* "LCMS" */
    SCHEMA_VERSION = 2,
    FIRST_WITH_JOURNAL = 2,
    STEPS_BETWEEN_REPORTS = 1000000, /* of SQLite's machine */
};

static int64_t get_version(LcmDb *db)
{
    return lcm_sql_get_int(db, "PRAGMA user_version");
}

bool lcm_schema_is_current(LcmDb *db)
{
    return get_version(db) == SCHEMA_VERSION;
}

/* SQLite takes a file of one byte for an empty one. */
static bool is_single_byte(const char *path)
{
    GStatBuf status;

    return g_stat(path, &status) == 0 && status.st_size == 1;
}

bool lcm_schema_recognise(LcmDb *db, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    const int64_t id = lcm_sql_get_int(db, "PRAGMA application_id");
    const int64_t version = get_version(db);
    const bool empty = id == 0 && version == 0 && !is_single_byte(db->path) &&
                       lcm_sql_get_int(db, "SELECT count(*) FROM sqlite_schema") == 0;

    if (!lcm_db_commit(transaction, error))
        return false;
    if (!empty && (id != APPLICATION_ID || version < 1)) {
        g_set_error(error, LCM_DB_ERROR, LCM_DB_ERROR_FOREIGN,
                    _("%s is not an lcmstation database, and was left untouched"), db->path);
        return false;
    }
    if (version > SCHEMA_VERSION) {
        g_set_error(error, LCM_DB_ERROR, LCM_DB_ERROR_FOREIGN,
                    _("%s was written by a later version of lcmstation (schema %d, and this one "
                      "knows %d), and was left untouched. Update lcmstation."),
                    db->path, (int)version, SCHEMA_VERSION);
        return false;
    }
    return true;
}

static struct {
    LcmUpdateWatcher call;
    void *user_data;
} watcher;

void lcm_schema_watch_updates(LcmUpdateWatcher call, void *user_data)
{
    watcher.call = call;
    watcher.user_data = user_data;
}

typedef struct {
    LcmDb *db;
    bool has_records; /* making an empty file is not worth a report */
    double fraction;
} Migration;

static int report(void *data)
{
    const Migration *migration = data;

    if (watcher.call != NULL && migration->has_records)
        watcher.call(migration->db->path, migration->fraction, watcher.user_data);
    return 0;
}

static void make_plain_serial(sqlite3_context *context, int n_values G_GNUC_UNUSED,
                              sqlite3_value **values)
{
    sqlite3_result_text(context, lcm_serial_make_plain((const char *)sqlite3_value_text(values[0])),
                        -1, g_free);
}

/* Of version 8, from the SHA-256 of a text. */
static void derive_uuid(sqlite3_context *context, int n_values G_GNUC_UNUSED,
                        sqlite3_value **values)
{
    const char *text = (const char *)sqlite3_value_text(values[0]);
    g_autofree char *hex = g_compute_checksum_for_string(G_CHECKSUM_SHA256, text ? text : "", -1);

    sqlite3_result_text(
        context,
        g_strdup_printf("%.8s-%.4s-8%.3s-8%.3s-%.12s", hex, hex + 8, hex + 12, hex + 15, hex + 18),
        -1, g_free);
}

/* A statement at a time, so that the share that is done can rise to `until` meanwhile. */
static void apply(Migration *migration, const char *script, double until)
{
    LcmDb *db = migration->db;
    const double per_byte = (until - migration->fraction) / (double)MAX(strlen(script), 1);

    for (const char *next = NULL; db->error == NULL && *script != '\0'; script = next) {
        sqlite3_stmt *statement = NULL;

        if (sqlite3_prepare_v2(db->connection, script, -1, &statement, &next) != SQLITE_OK ||
            (statement != NULL && sqlite3_step(statement) != SQLITE_DONE))
            lcm_sql_note_error(db);
        sqlite3_finalize(statement);
        migration->fraction += db->error == NULL ? per_byte * (double)(next - script) : 0;
    }
}

static void seal_journal(Migration *migration, double until)
{
    const int64_t n_entries = lcm_journal_get_last_number(migration->db);
    const double per_entry = (until - migration->fraction) / (double)MAX(n_entries, 1);

    for (int64_t number = 1; number <= n_entries && migration->db->error == NULL; number++) {
        lcm_journal_seal_migrated(migration->db, number);
        migration->fraction += per_entry;
    }
}

static bool keep_old_version(LcmDb *db, int64_t version, GError **error)
{
    g_autofree char *copy = g_strdup_printf("%s.v%d.bak", db->path, (int)version);

    if (lcm_db_back_up_in_turn(db->path, copy, error))
        return true;
    g_prefix_error(error, _("%s was left as it is, as it needs a backup before it is updated: "),
                   db->path);
    return false;
}

static bool migrate(Migration *migration, const char *const *scripts, int64_t n_scripts,
                    GError **error)
{
    /* Under the lock nobody writes, so the copy is of just what is changed. */
    LcmDb *db = migration->db;
    g_autoptr(LcmTransaction) transaction = lcm_db_begin(db);
    const int64_t found = get_version(db);
    g_autofree char *marks = g_strdup_printf("PRAGMA application_id = %d; PRAGMA user_version = %d",
                                             APPLICATION_ID, (int)n_scripts);

    if (found >= n_scripts || !lcm_db_check(db, NULL))
        return lcm_db_commit(transaction, error);
    if (found > 0 && db->original == NULL && !keep_old_version(db, found, error))
        return false;
    lcm_guards_lift(db);
    for (int64_t version = found; version < n_scripts; version++)
        apply(migration, scripts[version],
              0.5 * (double)(version - found + 1) / (double)(n_scripts - found));
    if (found > 0 && found < FIRST_WITH_JOURNAL)
        seal_journal(migration, 0.99);
    lcm_guards_set(db);
    lcm_sql_execute(db, marks);
    if (lcm_db_commit(transaction, error))
        return true;
    if (found > 0)
        g_prefix_error(
            error, _("the update failed, and changed nothing. It needs room for three times the "
                     "file beside it, and for one and a half in $TMPDIR or /var/tmp: "));
    return false;
}

/* Whoever has the turn is updating the file, however long that takes. */
static void await_turn(Migration *migration)
{
    report(migration);
    while (!lcm_wal_try_turn(migration->db->wal)) {
        g_usleep(LCM_BUSY_POLL_US);
        report(migration);
    }
}

bool lcm_schema_migrate(LcmDb *db, const char *const *scripts, int64_t n_scripts, GError **error)
{
    sqlite3 *connection = db->connection;
    Migration migration = {.db = db, .has_records = get_version(db) > 0};

    sqlite3_create_function(connection, "plain_serial", 1, SQLITE_UTF8, NULL, make_plain_serial,
                            NULL, NULL);
    sqlite3_create_function(connection, "derive_uuid", 1, SQLITE_UTF8, NULL, derive_uuid, NULL,
                            NULL);
    sqlite3_progress_handler(connection, STEPS_BETWEEN_REPORTS, report, &migration);
    /* With them on, dropping a table that is made anew would be refused. */
    sqlite3_db_config(connection, SQLITE_DBCONFIG_ENABLE_FKEY, 0, NULL);

    if (migration.has_records)
        await_turn(&migration);

    const bool is_done = migrate(&migration, scripts, n_scripts, error);
    /* The log is now as large as the file, whether or not it was committed. */
    if (migration.has_records && lcm_wal_try_turn(db->wal))
        lcm_wal_empty(db->wal);
    lcm_wal_end_turn(db->wal);
    sqlite3_db_config(connection, SQLITE_DBCONFIG_ENABLE_FKEY, 1, NULL);
    sqlite3_progress_handler(connection, 0, NULL, NULL);
    migration.fraction = 1;
    report(&migration);
    return is_done;
}

bool lcm_schema_update(LcmDb *db, GError **error)
{
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    const char *scripts[SCHEMA_VERSION];

    if (lcm_schema_is_current(db))
        return true;
    for (unsigned i = 0; i < SCHEMA_VERSION; i++) {
        g_autofree char *path = g_strdup_printf("/org/lcmstation/schema/%u.sql", i + 1);

        g_ptr_array_add(files, g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL));
        scripts[i] = g_bytes_get_data(files->pdata[i], NULL);
    }
    /* A later release may have had the turn before us. */
    return lcm_schema_migrate(db, scripts, SCHEMA_VERSION, error) &&
           lcm_schema_recognise(db, error);
}
