#include "db/core/db.h"

#include <unistd.h>

#include "db/core/sql.h"

enum {
    BUSY_POLL_US = 2000,
};

G_DEFINE_QUARK(lcm_db_error, lcm_db_error)

static void finalize_statement(void *statement)
{
    sqlite3_finalize(statement);
}

/* SQLite's own handler backs off to a tenth of a second, and a busy batch can then starve it. */
static int wait_for_lock(void *unused G_GNUC_UNUSED, int n_tries)
{
    g_usleep(BUSY_POLL_US);
    return n_tries < LCM_BUSY_LIMIT_MS * 1000 / BUSY_POLL_US;
}

LcmDb *lcm_db_connect(const char *path, LcmDbMode mode, GError **error)
{
    g_autoptr(LcmDb) db = g_new0(LcmDb, 1);

    /* An absolute path, so that SQLite takes no name for a URI or for ":memory:". */
    db->path = g_canonicalize_filename(path, NULL);
    db->station = g_strdup(g_get_host_name());
    db->statements = g_hash_table_new_full(NULL, NULL, NULL, finalize_statement);
    db->live_fd = -1;

    g_autofree char *log = g_strconcat(db->path, "-wal", NULL);
    const bool has_log = g_file_test(log, G_FILE_TEST_EXISTS);
    const bool absent = mode == LCM_DB_EXISTING && !g_file_test(db->path, G_FILE_TEST_EXISTS);

    if (sqlite3_open_v2(absent ? ":memory:" : db->path, &db->connection,
                        SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE, NULL) != SQLITE_OK) {
        lcm_sql_note_error(db);
        lcm_db_check(db, error);
        return NULL;
    }
    sqlite3_busy_handler(db->connection, wait_for_lock, NULL);
    /* Closing would fold a waiting log into the file, which is not ours to do to a foreign one. */
    sqlite3_db_config(db->connection, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, has_log, NULL);
    return g_steal_pointer(&db);
}

/* Changing the journal mode does not call the busy handler. */
static void use_write_ahead_log(LcmDb *db)
{
    int status = SQLITE_OK;
    int n_tries = 0;

    do
        status = sqlite3_exec(db->connection, "PRAGMA journal_mode = WAL", NULL, NULL, NULL);
    while (status == SQLITE_BUSY && wait_for_lock(NULL, n_tries++));
    if (status != SQLITE_OK)
        lcm_sql_note_error(db);
}

bool lcm_db_prepare_to_write(LcmDb *db, GError **error)
{
    sqlite3_db_config(db->connection, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 0, NULL);
    lcm_sql_execute(db, "PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON");
    use_write_ahead_log(db);
    return lcm_db_check(db, error);
}

void lcm_db_close(LcmDb *db)
{
    if (db == NULL)
        return;
    lcm_db_close(db->lookout);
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

void lcm_db_set_station(LcmDb *db, const char *name)
{
    g_free(db->station);
    db->station = g_strdup(name);
}

bool lcm_db_make_reader(LcmDb *db, LcmDb *writer, GError **error)
{
    db->writer = writer;
    lcm_sql_execute(db, "PRAGMA query_only = ON");
    return lcm_db_check(db, error);
}

int64_t lcm_db_get_data_version(LcmDb *db)
{
    return db->data_version + (db->writer ? 0 : lcm_sql_get_int(db, "PRAGMA data_version"));
}

void lcm_db_advance_data_version(LcmDb *db)
{
    db->data_version++;
}
