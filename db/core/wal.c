#include "db/core/wal.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "db/core/access.h"

enum {
    WRITE_VERSION_OFFSET = 18, /* in the file's header */
    WRITE_VERSION_WAL = 2,
};

typedef enum {
    DATABASE,
    LOG,
    INDEX,
    N_FILES
} File;

struct LcmWal {
    sqlite3 *connection;
    char *paths[N_FILES];
    int fds[N_FILES];
};

LcmWal *lcm_wal_new(sqlite3 *connection, const char *path, GError **error)
{
    LcmWal *wal = g_new(LcmWal, 1);

    *wal = (LcmWal){
        connection,
        {g_strdup(path), lcm_db_name_companion(path, "-wal"), lcm_db_name_companion(path, "-shm")},
        {-1, -1, -1}};
    for (File file = 0; file < N_FILES; file++) {
        /* Closing any other kind of descriptor would drop SQLite's locks. The log has none. */
        wal->fds[file] = open(wal->paths[file], (file == LOG ? O_RDONLY : O_PATH) | O_CLOEXEC);
        if (wal->fds[file] < 0) {
            g_set_error(error, LCM_DB_ERROR, LCM_DB_ERROR_STORAGE, _("cannot write %s: %s"),
                        wal->paths[file], g_strerror(errno));
            lcm_wal_free(wal);
            return NULL;
        }
    }
    return wal;
}

void lcm_wal_free(LcmWal *wal)
{
    for (File file = 0; wal != NULL && file < N_FILES; file++) {
        if (wal->fds[file] >= 0)
            close(wal->fds[file]);
        g_free(wal->paths[file]);
    }
    g_free(wal);
}

bool lcm_wal_try_turn(LcmWal *wal)
{
    return wal == NULL || flock(wal->fds[LOG], LOCK_EX | LOCK_NB) == 0;
}

void lcm_wal_end_turn(LcmWal *wal)
{
    if (wal != NULL)
        flock(wal->fds[LOG], LOCK_UN);
}

void lcm_wal_empty(LcmWal *wal)
{
    if (wal != NULL)
        sqlite3_wal_checkpoint_v2(wal->connection, "main", SQLITE_CHECKPOINT_TRUNCATE, NULL, NULL);
}

/* A backup is not, so this tells that one was copied over the file. */
static bool is_marked_for_log(sqlite3 *connection)
{
    sqlite3_file *file = NULL;
    uint8_t version = 0;

    sqlite3_file_control(connection, "main", SQLITE_FCNTL_FILE_POINTER, (void *)&file);
    file->pMethods->xRead(file, &version, sizeof version, WRITE_VERSION_OFFSET);
    return version == WRITE_VERSION_WAL;
}

static bool is_in_place(const LcmWal *wal, File file)
{
    struct stat held;
    struct stat named;

    return fstat(wal->fds[file], &held) == 0 && stat(wal->paths[file], &named) == 0 &&
           held.st_dev == named.st_dev && held.st_ino == named.st_ino &&
           (file != DATABASE || is_marked_for_log(wal->connection));
}

static int64_t get_time_written_ns(int fd)
{
    struct stat status = {0};

    fstat(fd, &status);
    return status.st_mtim.tv_sec * INT64_C(1000000000) + status.st_mtim.tv_nsec;
}

/* The latest records are only in the log. If the file has been parted from it they are put into
 * the file, wherever that is now, unless someone else has worked on it since. */
static void rescue(LcmWal *wal)
{
    g_autofree char *link = g_strdup_printf("/proc/self/fd/%d", wal->fds[DATABASE]);
    g_autofree char *path = g_file_read_link(link, NULL);

    if (path == NULL || lcm_db_has_companion(path, "-wal") || !is_marked_for_log(wal->connection) ||
        get_time_written_ns(wal->fds[DATABASE]) > get_time_written_ns(wal->fds[LOG]))
        return;
    /* Passive, so that nobody waits for a reader; the second call then has only to cut the log. */
    int n_logged = 0;
    int n_folded = 0;
    if (sqlite3_wal_checkpoint_v2(wal->connection, "main", SQLITE_CHECKPOINT_PASSIVE, &n_logged,
                                  &n_folded) == SQLITE_OK &&
        n_folded == n_logged)
        lcm_wal_empty(wal);
}

bool lcm_wal_check_place(LcmWal *wal, GError **error)
{
    for (File file = 0; wal != NULL && file < N_FILES; file++) {
        if (is_in_place(wal, file))
            continue;
        /* Closing would write to, and delete, what may be another database's by now. */
        sqlite3_db_config(wal->connection, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, NULL);
        rescue(wal);
        g_set_error(error, LCM_DB_ERROR, LCM_DB_ERROR_STORAGE,
                    _("%s was moved, deleted or replaced while it was open, so nothing can be "
                      "recorded. Close lcmstation, put the records in place, and start it again."),
                    wal->paths[file]);
        return false;
    }
    return true;
}

bool lcm_wal_check_origin(sqlite3 *connection, const char *path, GError **error)
{
    g_autofree char *log = lcm_db_name_companion(path, "-wal");
    struct stat status;

    /* In this order, as another process may be making the file. */
    if (stat(log, &status) != 0 || status.st_size == 0 ||
        (connection ? is_marked_for_log(connection) : g_file_test(path, G_FILE_TEST_EXISTS)))
        return true;
    g_set_error(error, LCM_DB_ERROR, LCM_DB_ERROR_STORAGE,
                _("%s holds the latest records of a database that was moved, deleted or replaced. "
                  "Put it beside that database, or move it away."),
                log);
    return false;
}
