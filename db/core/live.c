#include "db/core/live.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>

#include "db/core/access.h"
#include "db/core/sql.h"

/* Shared locks need only read access, so every user of the database can take one. */
static bool control(LcmDb *db, int command, struct flock *lock)
{
    if (db->live_fd < 0) {
        g_autofree char *path = lcm_db_name_companion(db->path, "-live");
        const int create = command == F_OFD_SETLK ? O_CREAT : 0;
        db->live_fd = open(path, O_RDONLY | O_CLOEXEC | create, 0666);
    }
    return db->live_fd >= 0 && fcntl(db->live_fd, command, lock) == 0;
}

static struct flock describe(short type, int64_t run_id)
{
    return (struct flock){.l_type = type, .l_whence = SEEK_SET, .l_start = run_id, .l_len = 1};
}

void lcm_live_hold(LcmDb *db, int64_t run_id)
{
    struct flock lock = describe(F_RDLCK, run_id);

    if (db->error == NULL && !control(db, F_OFD_SETLK, &lock))
        g_set_error(&db->error, LCM_DB_ERROR, LCM_DB_ERROR_STORAGE, _("cannot lock %s-live: %s"),
                    db->path, g_strerror(errno));
}

void lcm_live_drop(LcmDb *db, int64_t run_id)
{
    struct flock lock = describe(F_UNLCK, run_id);

    control(db, F_OFD_SETLK, &lock);
}

bool lcm_live_is_held(LcmDb *db, int64_t run_id)
{
    struct flock lock = describe(F_WRLCK, run_id);

    return control(db, F_OFD_GETLK, &lock) && lock.l_type != F_UNLCK;
}

/* By a connection of its own, which sees what was committed after this one's transaction began. */
static bool has_result_by_now(LcmDb *db, int64_t run_id)
{
    if (db->lookout == NULL)
        db->lookout = lcm_db_connect(db->path, LCM_DB_READ_ONLY, NULL);
    if (db->lookout == NULL)
        return false;

    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db->lookout);
    return lcm_sql_get_int(db->lookout, "SELECT 1 FROM results WHERE run_id = ?", INT(run_id));
}

/* The lock is dropped only after the result is committed, so it is looked at first. */
bool lcm_live_is_running(LcmDb *db, int64_t run_id)
{
    return lcm_live_is_held(db, run_id) || has_result_by_now(db, run_id);
}
