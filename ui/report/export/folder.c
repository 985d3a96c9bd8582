#include "ui/report/export/folder.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdio.h>
#include <sys/file.h>
#include <unistd.h>

#include "fixtures/base/error.h"
#include "ui/report/files/output.h"

#define SCRATCH_PREFIX ".lcmstation-export-"

struct LcmFolder {
    char *path;
    LcmFolderOwns owns;
    const LcmDb *db;
    int fd;
    bool is_provisional; /* it was made for this set, which is not committed yet */
    char *arriving;      /* these two are scratch folders inside it, and so on the same disk */
    char *leaving;
};

static bool fail(const char *path, int cause, GError **error)
{
    return lcm_fail(error, LCM_ERROR_STATION, _("cannot write %s: %s"), path, g_strerror(cause));
}

/* With NULL for `wanted`, all names. */
static GPtrArray *list_names(const char *path, LcmFolderOwns wanted)
{
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GDir) dir = g_dir_open(path, 0, NULL);

    for (const char *name = NULL; dir != NULL && (name = g_dir_read_name(dir)) != NULL;)
        if (wanted == NULL || wanted(name))
            g_ptr_array_add(names, g_strdup(name));
    return names;
}

static void remove_scratch(const char *path)
{
    if (path == NULL || g_file_test(path, G_FILE_TEST_IS_SYMLINK))
        return;

    g_autoptr(GPtrArray) names = list_names(path, NULL);
    for (unsigned i = 0; i < names->len; i++) {
        g_autofree char *file = g_build_filename(path, names->pdata[i], NULL);
        g_unlink(file);
    }
    g_rmdir(path);
}

static bool is_scratch(const char *name)
{
    return g_str_has_prefix(name, SCRATCH_PREFIX);
}

/* Of an export that was killed. */
static void remove_leftovers(const LcmFolder *folder)
{
    g_autoptr(GPtrArray) names = list_names(folder->path, is_scratch);

    for (unsigned i = 0; i < names->len; i++) {
        g_autofree char *path = g_build_filename(folder->path, names->pdata[i], NULL);
        remove_scratch(path);
    }
}

static bool make_scratch(const LcmFolder *folder, char **scratch, GError **error)
{
    g_autofree char *path = g_build_filename(folder->path, SCRATCH_PREFIX "XXXXXX", NULL);

    if (g_mkdtemp_full(path, 0777) == NULL)
        return fail(folder->path, errno, error);
    *scratch = g_steal_pointer(&path);
    return true;
}

static bool enter(LcmFolder *folder, GError **error)
{
    if (*folder->path == '\0')
        return lcm_fail(error, LCM_ERROR_INPUT, _("the output's name is empty"));
    folder->is_provisional = g_mkdir(folder->path, 0777) == 0;
    if (!folder->is_provisional && errno != EEXIST && errno != ENOENT && errno != ENOTDIR)
        return fail(folder->path, errno, error);

    folder->fd = open(folder->path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (folder->fd >= 0)
        return true;
    if (errno == ENOENT)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("cannot make the folder %s: its parent does not exist"), folder->path);
    if (errno == ENOTDIR)
        return lcm_fail(error, LCM_ERROR_INPUT, _("cannot write %s: it is not a folder"),
                        folder->path);
    return fail(folder->path, errno, error);
}

LcmFolder *lcm_folder_open(const char *path, LcmFolderOwns owns, const LcmDb *db, GError **error)
{
    g_autoptr(LcmFolder) folder = g_new(LcmFolder, 1);

    *folder = (LcmFolder){.path = g_strdup(path), .owns = owns, .db = db, .fd = -1};
    if (!enter(folder, error))
        return NULL;
    if (flock(folder->fd, LOCK_EX) == 0) /* a network share may have no locks */
        remove_leftovers(folder);
    if (!make_scratch(folder, &folder->arriving, error) ||
        !make_scratch(folder, &folder->leaving, error))
        return NULL;
    return g_steal_pointer(&folder);
}

void lcm_folder_free(LcmFolder *folder)
{
    if (folder == NULL)
        return;
    remove_scratch(folder->arriving);
    remove_scratch(folder->leaving);
    if (folder->is_provisional)
        g_rmdir(folder->path);
    if (folder->fd >= 0)
        close(folder->fd);
    g_free(folder->arriving);
    g_free(folder->leaving);
    g_free(folder->path);
    g_free(folder);
}

/* Gives 0 or an errno. */
static int write_new_file(const char *path, const char *text)
{
    FILE *file = fopen(path, "wxe");

    if (file == NULL)
        return errno;

    const int cause = fputs(text, file) == EOF ? errno : 0;
    return fclose(file) != 0 && cause == 0 ? errno : cause;
}

bool lcm_folder_add(LcmFolder *folder, const char *name, const char *text, GError **error)
{
    g_autofree char *path = g_build_filename(folder->arriving, name, NULL);
    g_autofree char *final_path = g_build_filename(folder->path, name, NULL);
    const int cause = write_new_file(path, text);

    return cause == 0 || fail(final_path, cause, error);
}

static bool check_replaceable(const LcmFolder *folder, const GPtrArray *names, GError **error)
{
    for (unsigned i = 0; i < names->len; i++) {
        g_autofree char *path = g_build_filename(folder->path, names->pdata[i], NULL);

        if (!lcm_output_spare_records(folder->db, path, error))
            return false;
        if (!g_file_test(path, G_FILE_TEST_IS_REGULAR))
            return lcm_fail(error, LCM_ERROR_INPUT,
                            _("cannot write %s: it is not an ordinary file"), path);
    }
    return true;
}

static bool keep_changed(const LcmFolder *folder, const GPtrArray *names, GError **error)
{
    for (unsigned i = 0; i < names->len; i++) {
        g_autofree char *path = g_build_filename(folder->path, names->pdata[i], NULL);

        if (!lcm_output_keep(path, error))
            return false;
    }
    return true;
}

static void note_own(const LcmFolder *folder, const GPtrArray *names)
{
    for (unsigned i = 0; i < names->len; i++) {
        g_autofree char *path = g_build_filename(folder->path, names->pdata[i], NULL);
        lcm_output_note_own(path);
    }
}

static int move(const char *name, const char *source, const char *target)
{
    g_autofree char *from = g_build_filename(source, name, NULL);
    g_autofree char *to = g_build_filename(target, name, NULL);

    return g_rename(from, to) == 0 ? 0 : errno;
}

/* Moves all or none, and gives 0 or an errno. */
static int move_all(const GPtrArray *names, const char *from, const char *to)
{
    for (unsigned i = 0; i < names->len; i++) {
        const int cause = move(names->pdata[i], from, to);

        if (cause != 0) {
            while (i-- > 0)
                move(names->pdata[i], to, from);
            return cause;
        }
    }
    return 0;
}

/* The whole earlier set leaves first, so that not even a kill in between can mix the two. */
static int swap_sets(const LcmFolder *folder, const GPtrArray *earlier)
{
    g_autoptr(GPtrArray) fresh = list_names(folder->arriving, NULL);
    int cause = move_all(earlier, folder->path, folder->leaving);

    if (cause != 0)
        return cause;
    cause = move_all(fresh, folder->arriving, folder->path);
    if (cause != 0)
        move_all(earlier, folder->leaving, folder->path);
    else
        note_own(folder, fresh);
    return cause;
}

bool lcm_folder_commit(LcmFolder *folder, GError **error)
{
    g_autoptr(GPtrArray) earlier = list_names(folder->path, folder->owns);

    if (!check_replaceable(folder, earlier, error) || !keep_changed(folder, earlier, error))
        return false;

    const int cause = syncfs(folder->fd) == 0 ? swap_sets(folder, earlier) : errno;
    if (cause != 0)
        return fail(folder->path, cause, error);
    folder->is_provisional = false;
    /* Some file systems cannot sync a folder. */
    return fsync(folder->fd) == 0 || errno == EINVAL || fail(folder->path, errno, error);
}
