#include "db/schema/backup.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <unistd.h>

#include "db/core/access.h"
#include "db/core/sql.h"
#include "db/journal/journal.h"
#include "db/schema/schema.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(sqlite3, sqlite3_close)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(sqlite3_stmt, sqlite3_finalize)

static bool fail(const char *target, const char *cause, GError **error)
{
    g_set_error(error, LCM_DB_ERROR, LCM_DB_ERROR_STORAGE, _("cannot write %s: %s"), target, cause);
    return false;
}

static bool is_sound(sqlite3 *copy)
{
    sqlite3_stmt *statement = NULL;

    sqlite3_prepare_v2(copy, "PRAGMA quick_check", -1, &statement, NULL);

    const bool sound = sqlite3_step(statement) == SQLITE_ROW &&
                       g_strcmp0((const char *)sqlite3_column_text(statement, 0), "ok") == 0;
    sqlite3_finalize(statement);
    return sound;
}

/* In one step, which is one read transaction. Returns NULL, or the cause. */
static const char *copy_pages(sqlite3 *from, const char *target)
{
    g_autoptr(sqlite3) to = NULL;
    int status = sqlite3_open_v2(target, &to, SQLITE_OPEN_READWRITE, NULL);

    if (status != SQLITE_OK)
        return sqlite3_errstr(status);
    sqlite3_exec(to, "PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = OFF", NULL, NULL,
                 NULL);

    sqlite3_backup *backup = sqlite3_backup_init(to, "main", from, "main");
    status = backup ? sqlite3_backup_step(backup, -1) : sqlite3_errcode(to);
    sqlite3_backup_finish(backup);
    /* Without a log beside it, the copy is one file, and opens on a read-only disk. */
    if (status == SQLITE_DONE)
        status = sqlite3_exec(to, "PRAGMA journal_mode = DELETE", NULL, NULL, NULL);
    if (status != SQLITE_OK)
        return sqlite3_errstr(status);
    return is_sound(to) ? NULL : _("the records are damaged; see `lcmstation db check`");
}

static bool sync_path(const char *path)
{
    const int fd = open(path, O_RDONLY | O_CLOEXEC);
    const bool synced = fd >= 0 && (fsync(fd) == 0 || errno == EINVAL);

    if (fd >= 0)
        close(fd);
    return synced;
}

/* Returns NULL, or why `target` must be left alone. The caller frees it. */
static char *describe_use(const char *target)
{
    static const char *const endings[] = {"-wal", "-live"};

    for (size_t i = 0; i < G_N_ELEMENTS(endings); i++) {
        if (!lcm_db_has_companion(target, endings[i]))
            continue;
        if (g_file_test(target, G_FILE_TEST_EXISTS))
            return g_strdup(_("it is a database that a station works on"));
        return g_strdup_printf(_("%s%s is left from a database that was moved or deleted. Close "
                                 "every lcmstation, and move the -wal, -shm and -live files away."),
                               target, endings[i]);
    }
    return NULL;
}

/* Takes over `fd`, which is that of the new file `scratch`, or -1 with errno. */
static bool back_up_by(int fd, const char *scratch, const char *source, const char *target,
                       GError **error)
{
    if (fd < 0)
        return fail(target, g_strerror(errno), error);
    close(fd);

    g_autofree char *folder = g_path_get_dirname(scratch);
    g_autoptr(GError) failure = NULL;
    g_autoptr(LcmDb) from = lcm_db_connect(source, LCM_DB_READ_ONLY, &failure);
    g_autofree char *use = describe_use(target);
    const char *cause = use;

    if (cause == NULL && from != NULL)
        cause = copy_pages(from->connection, scratch);
    if (from == NULL || !lcm_db_check_undisturbed(from, &failure))
        cause = failure->message;
    if (cause == NULL &&
        !(sync_path(scratch) && g_rename(scratch, target) == 0 && sync_path(folder)))
        cause = g_strerror(errno);
    g_unlink(scratch);
    return cause == NULL || fail(target, cause, error);
}

bool lcm_db_back_up(const char *source, const char *target, GError **error)
{
    g_autofree char *place = g_canonicalize_filename(target, NULL);
    g_autofree char *scratch = g_strconcat(place, ".XXXXXX", NULL);

    return back_up_by(g_mkstemp_full(scratch, O_RDWR | O_CLOEXEC, 0666), scratch, source, target,
                      error);
}

bool lcm_db_back_up_in_turn(const char *source, const char *target, GError **error)
{
    g_autofree char *scratch = g_strconcat(target, ".part", NULL);

    g_unlink(scratch);
    return back_up_by(open(scratch, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666), scratch, source,
                      target, error);
}

/* Rows are only added, so a table's last one speaks for all before it. */
static bool has_last_row(LcmDb *db, sqlite3 *other, const char *table)
{
    char *sql =
        sqlite3_mprintf("SELECT rowid, uuid FROM \"%w\" ORDER BY rowid DESC LIMIT 1", table);
    g_autoptr(sqlite3_stmt) theirs = NULL;
    g_autoptr(sqlite3_stmt) ours = NULL;

    sqlite3_prepare_v2(other, sql, -1, &theirs, NULL);
    sqlite3_free(sql);
    if (sqlite3_step(theirs) != SQLITE_ROW)
        return true;
    sql = sqlite3_mprintf("SELECT 1 FROM \"%w\" WHERE rowid = %lld AND uuid = %Q", table,
                          sqlite3_column_int64(theirs, 0), sqlite3_column_text(theirs, 1));
    sqlite3_prepare_v2(db->connection, sql, -1, &ours, NULL);
    sqlite3_free(sql);
    return sqlite3_step(ours) == SQLITE_ROW;
}

static bool check_journal(LcmDb *db, const char *target, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    g_autoptr(GPtrArray) problems = g_ptr_array_new_with_free_func(g_free);

    if (lcm_schema_is_current(db))
        lcm_journal_find_damage(db, problems);
    return lcm_db_commit(transaction, error) &&
           (problems->len == 0 ||
            fail(target, _("the records are damaged; see `lcmstation db check`"), error));
}

bool lcm_db_check_superseded(LcmDb *db, const char *target, GError **error)
{
    g_autoptr(LcmDb) other = lcm_db_connect(target, LCM_DB_READ_ONLY, NULL);
    g_autoptr(sqlite3_stmt) tables = NULL;
    g_autoptr(GError) cause = NULL;

    if (other == NULL || lcm_sql_get_int(other, "SELECT count(*) FROM sqlite_schema") == 0)
        return true;
    if (!lcm_schema_recognise(other, &cause) &&
        g_error_matches(cause, LCM_DB_ERROR, LCM_DB_ERROR_FOREIGN)) {
        g_propagate_error(error, g_steal_pointer(&cause));
        return false;
    }
    sqlite3_prepare_v2(other->connection, "SELECT name FROM sqlite_schema WHERE type = 'table'", -1,
                       &tables, NULL);
    while (sqlite3_step(tables) == SQLITE_ROW) {
        if (!has_last_row(db, other->connection, (const char *)sqlite3_column_text(tables, 0))) {
            g_set_error(error, LCM_DB_ERROR, LCM_DB_ERROR_STORAGE,
                        _("cannot write %s: it holds records that %s lacks"), target, db->path);
            return false;
        }
    }
    return check_journal(db, target, error);
}
