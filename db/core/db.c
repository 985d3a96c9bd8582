#include "db/core/db.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <unistd.h>

#include "db/core/access.h"
#include "db/core/sql.h"

G_DEFINE_QUARK(lcm_db_error, lcm_db_error)

static void finalize_statement(void *statement)
{
    sqlite3_finalize(statement);
}

bool lcm_db_wait(int n_tries)
{
    g_usleep(LCM_BUSY_POLL_US);
    return n_tries < LCM_BUSY_LIMIT_MS * 1000 / LCM_BUSY_POLL_US;
}

/* SQLite's own handler backs off to a tenth of a second, and a busy batch can then starve it. */
static int wait_for_lock(void *unused G_GNUC_UNUSED, int n_tries)
{
    return lcm_db_wait(n_tries);
}

static LcmDb *new_db(const char *path)
{
    LcmDb *db = g_new0(LcmDb, 1);

    db->path = g_canonicalize_filename(path, NULL);
    db->station = g_strdup(g_get_host_name());
    db->statements = g_hash_table_new_full(NULL, NULL, NULL, finalize_statement);
    db->live_fd = -1;
    return db;
}

static bool open_uri(LcmDb *db, const char *uri, GError **error)
{
    if (sqlite3_open_v2(uri, &db->connection,
                        SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE | SQLITE_OPEN_URI,
                        NULL) == SQLITE_OK)
        sqlite3_busy_handler(db->connection, wait_for_lock, NULL);
    else
        lcm_sql_note_error(db);
    return lcm_db_check(db, error);
}

static bool open_file(LcmDb *db, const char *parameters, GError **error)
{
    const bool has_log = lcm_db_has_companion(db->path, "-wal");
    g_autofree char *escaped = g_uri_escape_string(db->path, "/", FALSE);
    g_autofree char *uri = g_strconcat("file://", escaped, "?", parameters, NULL);

    if (!open_uri(db, uri, error))
        return false;
    /* Closing would fold a waiting log into the file, which is not ours to do to a foreign one. */
    sqlite3_db_config(db->connection, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, has_log, NULL);
    return lcm_wal_check_origin(db->connection, db->path, error);
}

static int64_t get_time_written_ns(const char *path)
{
    GStatBuf status = {0};

    g_stat(path, &status);
    return status.st_mtim.tv_sec * INT64_C(1000000000) + status.st_mtim.tv_nsec;
}

/* As root, SQLite gives what it makes to the file's owner. */
static bool can_act_as_owner(const char *path)
{
    GStatBuf status;

    return g_stat(path, &status) == 0 && (geteuid() == 0 || geteuid() == status.st_uid) &&
           lcm_db_check_writable(path, NULL);
}

/* SQLite's plain read-only mode makes a -wal and a -shm, and cannot take them away again. */
static bool open_to_read(LcmDb *db, GError **error)
{
    const bool has_log = lcm_db_has_companion(db->path, "-wal");
    const bool lacks_index = has_log && !lcm_db_has_companion(db->path, "-shm");

    if (!lacks_index && can_act_as_owner(db->path))
        return open_file(db, "mode=rw", error);
    if (!lacks_index && has_log)
        return open_file(db, "mode=ro&readonly_shm=1", error);

    /* Nobody has it open. In the exclusive mode the log's index is kept in memory. */
    db->written_ns = get_time_written_ns(db->path);
    if (!open_file(db, has_log ? "mode=ro&vfs=unix-none" : "mode=ro&immutable=1", error))
        return false;
    lcm_sql_execute(db, "PRAGMA locking_mode = EXCLUSIVE");
    return lcm_db_check(db, error);
}

LcmDb *lcm_db_connect(const char *path, LcmDbMode mode, GError **error)
{
    g_autoptr(LcmDb) db = new_db(path);
    const bool exists = g_file_test(db->path, G_FILE_TEST_EXISTS);
    bool is_open = false;

    if (mode == LCM_DB_READ_ONLY)
        g_set_error(&db->refusal, LCM_DB_ERROR, LCM_DB_ERROR_STORAGE, _("%s is read-only"),
                    db->path);
    if (mode == LCM_DB_CREATE)
        is_open = lcm_db_check_writable(db->path, error) &&
                  lcm_wal_check_origin(NULL, db->path, error) && open_file(db, "mode=rwc", error);
    else if (mode == LCM_DB_EXISTING && !exists)
        is_open = open_uri(db, ":memory:", error);
    else if (mode == LCM_DB_EXISTING && lcm_db_check_writable(db->path, &db->refusal))
        is_open = open_file(db, "mode=rw", error);
    else
        is_open = open_to_read(db, error);
    return is_open ? g_steal_pointer(&db) : NULL;
}

bool lcm_db_check_undisturbed(const LcmDb *db, GError **error)
{
    if (db->written_ns == 0 || db->written_ns == get_time_written_ns(db->path))
        return true;
    g_set_error(error, LCM_DB_ERROR, LCM_DB_ERROR_STORAGE,
                _("%s changed while it was being read. Try again."), db->path);
    return false;
}

LcmDb *lcm_db_copy_temporarily(LcmDb *original, GError **error)
{
    g_autoptr(LcmDb) copy = new_db(original->path);

    copy->original = original;
    if (!open_uri(copy, "", error))
        return NULL;

    sqlite3_backup *backup =
        sqlite3_backup_init(copy->connection, "main", original->connection, "main");
    if (backup != NULL)
        sqlite3_backup_step(backup, -1);
    if (backup == NULL || sqlite3_backup_finish(backup) != SQLITE_OK)
        lcm_sql_note_error(copy);
    return lcm_db_check_undisturbed(original, error) && lcm_db_check(copy, error)
               ? g_steal_pointer(&copy)
               : NULL;
}

/* Changing the journal mode does not call the busy handler. */
static void use_write_ahead_log(LcmDb *db)
{
    int status = SQLITE_OK;
    int n_tries = 0;

    do
        status = sqlite3_exec(db->connection, "PRAGMA journal_mode = WAL", NULL, NULL, NULL);
    while (status == SQLITE_BUSY && lcm_db_wait(n_tries++));
    if (status != SQLITE_OK)
        lcm_sql_note_error(db);
}

bool lcm_db_prepare_to_write(LcmDb *db, GError **error)
{
    sqlite3_db_config(db->connection, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 0, NULL);
    /* The limit cuts back a log that a large transaction has grown. It is twice the usual size.
     * EXTRA syncs the folder once the change to a log has deleted its rollback journal. Else a
     * power cut could bring that back, and leave a log beside a file that is not marked for one. */
    lcm_sql_execute(db, "PRAGMA synchronous = EXTRA; PRAGMA foreign_keys = ON; "
                        "PRAGMA journal_size_limit = 8388608");
    use_write_ahead_log(db);
    lcm_sql_execute(db, "PRAGMA user_version"); /* a read, which opens the log */
    if (db->error == NULL && *sqlite3_db_filename(db->connection, "main") != '\0')
        db->wal = lcm_wal_new(db->connection, db->path, &db->error);
    return lcm_db_check(db, error);
}

/* SQLite's checkpoint at closing needs no turn: it is made only if no other connection is open. */
void lcm_db_close(LcmDb *db)
{
    if (db == NULL)
        return;
    lcm_db_close(db->lookout);
    lcm_db_close(db->original);
    if (lcm_wal_try_turn(db->wal))
        lcm_wal_check_place(db->wal, NULL);
    lcm_wal_free(db->wal);
    g_clear_error(&db->refusal);
    g_hash_table_unref(db->statements);
    sqlite3_close(db->connection);
    if (db->live_fd >= 0)
        close(db->live_fd);
    g_clear_error(&db->error);
    g_free(db->station);
    g_free(db->path);
    g_free(db);
}

const char *lcm_db_get_path(const LcmDb *db)
{
    return db->path;
}

bool lcm_db_is_read_only(const LcmDb *db)
{
    return db->refusal != NULL;
}

void lcm_db_set_station(LcmDb *db, const char *name)
{
    g_free(db->station);
    db->station = g_strdup(name);
}

bool lcm_db_make_reader(LcmDb *db, GError **error)
{
    lcm_sql_execute(db, "PRAGMA query_only = ON");
    return lcm_db_check(db, error);
}
