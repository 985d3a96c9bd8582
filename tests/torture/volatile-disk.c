#include "tests/torture/volatile-disk.h"

#include <fcntl.h>
#include <sqlite3.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/support/suite.h"

enum {
    SECTOR_BYTES = 512,
};

typedef struct {
    unsigned offset;
    GBytes *bytes; /* NULL if the file was given `offset` for its length */
} Change;

typedef struct {
    GByteArray *synced;
    GArray *changes; /* since then */
    int pin_fd;      /* keeps another file from getting its inode */
    struct stat status;
} File;

static struct {
    char *folder;
    struct stat status;
    GRand *random;
    GPtrArray *files;
    /* For each name, every File or NULL that it has stood for since the folder was synced. */
    GTree *names;
    bool skips_folder_syncs;
    bool has_stopped;
    int n_writes; /* both are 0 unless it is armed */
    int n_syncs;
    const char *awaited;
} disk;

static bool is_one_in(int n)
{
    return n > 0 && g_rand_int_range(disk.random, 0, n) == 0;
}

static bool is_same(const struct stat *a, const struct stat *b)
{
    return a->st_ino == b->st_ino && a->st_dev == b->st_dev;
}

static void clear_change(void *change)
{
    g_bytes_unref(((Change *)change)->bytes);
}

static void unpin(File *file)
{
    if (file->pin_fd >= 0)
        close(file->pin_fd);
    file->pin_fd = -1;
}

/* By O_PATH, as closing any other descriptor would drop SQLite's locks. */
static void pin(File *file, const char *path)
{
    unpin(file);
    file->pin_fd = open(path, O_PATH | O_CLOEXEC);
    g_assert_true(fstat(file->pin_fd, &file->status) == 0);
}

static void free_file(void *data)
{
    File *file = data;

    unpin(file);
    g_byte_array_unref(file->synced);
    g_array_unref(file->changes);
    g_free(file);
}

static File *find_file(const struct stat *status)
{
    for (unsigned i = 0; i < disk.files->len; i++) {
        File *file = disk.files->pdata[i];

        if (file->pin_fd >= 0 && is_same(&file->status, status))
            return file;
    }
    return NULL;
}

/* NULL if the folder has no such name. */
static File *take_file(const char *name)
{
    g_autofree char *path = g_build_filename(disk.folder, name, NULL);
    struct stat status;

    if (stat(path, &status) != 0)
        return NULL;

    File *file = find_file(&status);
    if (file == NULL) {
        file = g_new(File, 1);
        *file = (File){g_byte_array_new(), g_array_new(FALSE, FALSE, sizeof(Change)), .pin_fd = -1};
        g_array_set_clear_func(file->changes, clear_change);
        pin(file, path);
        g_ptr_array_add(disk.files, file);
    }
    return file;
}

static File *get_latest(const GPtrArray *history)
{
    return history->pdata[history->len - 1];
}

static gboolean note_name(void *name, void *history, void *unused G_GNUC_UNUSED)
{
    File *file = take_file(name);

    if (file != get_latest(history))
        g_ptr_array_add(history, file);
    return FALSE;
}

static void note_names(void)
{
    g_autoptr(GDir) folder = g_dir_open(disk.folder, 0, NULL);

    for (const char *name; (name = g_dir_read_name(folder)) != NULL;) {
        if (g_tree_lookup(disk.names, name) == NULL) {
            GPtrArray *history = g_ptr_array_new();

            g_ptr_array_add(history, NULL);
            g_tree_insert(disk.names, g_strdup(name), history);
        }
    }
    g_tree_foreach(disk.names, note_name, NULL);
}

static gboolean sync_name(void *name G_GNUC_UNUSED, void *data, void *unused G_GNUC_UNUSED)
{
    GPtrArray *history = data;

    g_ptr_array_remove_range(history, 0, history->len - 1);
    return FALSE;
}

static void resize(GByteArray *content, unsigned length)
{
    const unsigned before = content->len;

    g_byte_array_set_size(content, length);
    if (length > before)
        memset(content->data + before, 0, length - before);
}

/* A torn sector has noise where it was written. Its other bytes stay, as SQLite assumes. */
static void apply_write(GByteArray *content, const Change *change, int loss_odds)
{
    gsize size = 0;
    const guint8 *bytes = g_bytes_get_data(change->bytes, &size);
    const unsigned end = change->offset + (unsigned)size;

    for (unsigned from = change->offset, to; from < end; from = to) {
        const bool is_spoilt = is_one_in(loss_odds);

        to = MIN(end, (from / SECTOR_BYTES + 1) * SECTOR_BYTES);
        if (is_spoilt && (loss_odds == 1 || is_one_in(2)))
            continue;
        resize(content, MAX(content->len, to));
        memcpy(content->data + from, bytes + (from - change->offset), to - from);
        for (unsigned i = is_spoilt ? from + g_rand_int(disk.random) % (to - from) : to; i < to;
             i++)
            content->data[i] = (guint8)g_rand_int(disk.random);
    }
}

/* One in `loss_odds` of the sectors and lengths does not arrive; none with 0. */
static void apply_changes(GByteArray *content, const GArray *changes, int loss_odds)
{
    for (unsigned i = 0; i < changes->len; i++) {
        const Change *change = &g_array_index(changes, Change, i);

        if (change->bytes != NULL)
            apply_write(content, change, loss_odds);
        else if (!is_one_in(loss_odds))
            resize(content, change->offset);
    }
}

static void settle(File *file, int loss_odds)
{
    apply_changes(file->synced, file->changes, loss_odds);
    g_array_set_size(file->changes, 0);
}

static bool is_running(void)
{
    return disk.folder != NULL && !disk.has_stopped;
}

/* Whether time goes on past this call. */
static bool survive(int odds)
{
    if (disk.awaited == NULL && is_one_in(odds))
        volatile_disk_stop();
    return !disk.has_stopped;
}

static void note_change(int fd, off64_t offset, const void *bytes, size_t size)
{
    struct stat status;

    if (!is_running() || fstat(fd, &status) != 0 || status.st_nlink == 0)
        return;
    if (find_file(&status) == NULL)
        note_names();

    File *file = find_file(&status);
    if (file != NULL && disk.awaited != NULL &&
        file == get_latest(g_tree_lookup(disk.names, disk.awaited)))
        disk.awaited = NULL;
    if (file != NULL && survive(disk.n_writes))
        g_array_append_vals(
            file->changes, &(Change){(unsigned)offset, bytes ? g_bytes_new(bytes, size) : NULL}, 1);
}

static ssize_t write_at(int fd, const void *bytes, size_t size, off64_t offset)
{
    note_change(fd, offset, bytes, size);
    return pwrite64(fd, bytes, size, offset);
}

static int set_length(int fd, off_t length)
{
    note_change(fd, length, NULL, 0);
    return ftruncate(fd, length);
}

/* A file's sync does not make its name last: only the folder's does. */
int fsync(int fd)
{
    struct stat status;

    if (!is_running() || fstat(fd, &status) != 0)
        return 0;
    note_names();

    File *file = find_file(&status);
    if (file != NULL && survive(disk.n_syncs))
        settle(file, 0);
    if (is_same(&status, &disk.status) && survive(disk.n_syncs) && !disk.skips_folder_syncs)
        g_tree_foreach(disk.names, sync_name, NULL);
    return 0;
}

// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): libc's are reserved
int fdatasync(int fd)
{
    return fsync(fd);
}

static int compare_names(const void *a, const void *b, void *unused G_GNUC_UNUSED)
{
    return strcmp(a, b);
}

static gboolean read_file(void *name, void *history, void *unused G_GNUC_UNUSED)
{
    g_autofree char *path = g_build_filename(disk.folder, name, NULL);
    g_autofree char *content = NULL;
    gsize size = 0;

    g_assert_true(g_file_get_contents(path, &content, &size, NULL));
    g_byte_array_append(get_latest(history)->synced, (const guint8 *)content, (unsigned)size);
    return sync_name(name, history, NULL);
}

void volatile_disk_mount(const char *folder, GRand *random)
{
    sqlite3_vfs *vfs = sqlite3_vfs_find(NULL);

    ck_assert_msg(vfs->xGetSystemCall(vfs, "pwrite64") != NULL, "SQLite writes by another call");
    vfs->xSetSystemCall(vfs, "pwrite64", (sqlite3_syscall_ptr)write_at);
    vfs->xSetSystemCall(vfs, "ftruncate", (sqlite3_syscall_ptr)set_length);
    volatile_disk_unmount();
    disk.folder = g_strdup(folder);
    disk.random = random;
    disk.files = g_ptr_array_new_with_free_func(free_file);
    disk.names = g_tree_new_full(compare_names, NULL, g_free, (GDestroyNotify)g_ptr_array_unref);
    ck_assert_int_eq(stat(folder, &disk.status), 0);
    note_names();
    g_tree_foreach(disk.names, read_file, NULL);
}

void volatile_disk_unmount(void)
{
    g_clear_pointer(&disk.names, g_tree_unref);
    g_clear_pointer(&disk.files, g_ptr_array_unref);
    g_free(disk.folder);
    memset(&disk, 0, sizeof disk);
}

void volatile_disk_skip_folder_syncs(void)
{
    disk.skips_folder_syncs = true;
}

void volatile_disk_arm(int n_writes, int n_syncs, const char *after)
{
    disk.n_writes = n_writes;
    disk.n_syncs = n_syncs;
    disk.awaited = after;
}

void volatile_disk_stop(void)
{
    if (!disk.has_stopped)
        note_names();
    disk.has_stopped = true;
}

bool volatile_disk_has_stopped(void)
{
    return disk.has_stopped;
}

static gboolean cut_name(void *name, void *data, void *unused G_GNUC_UNUSED)
{
    GPtrArray *history = data;

    g_ptr_array_add(history, history->pdata[g_rand_int(disk.random) % history->len]);
    return sync_name(name, history, NULL);
}

static gboolean write_file(void *name, void *data, void *unused G_GNUC_UNUSED)
{
    g_autofree char *path = g_build_filename(disk.folder, name, NULL);
    File *file = get_latest(data);

    if (file == NULL)
        return FALSE;
    if (file->pin_fd >= 0) { /* a rename was cut, and left both names */
        g_autofree char *first = g_strdup_printf("/proc/self/fd/%d", file->pin_fd);

        g_assert_true(linkat(AT_FDCWD, first, AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0);
        return FALSE;
    }

    g_autoptr(GByteArray) content = g_byte_array_new();
    g_byte_array_append(content, file->synced->data, file->synced->len);
    apply_changes(content, file->changes, 0);
    g_assert_true(g_file_set_contents_full(path, (const char *)content->data, content->len,
                                           G_FILE_SET_CONTENTS_NONE, 0666, NULL));
    pin(file, path);
    return FALSE;
}

void volatile_disk_revive(Mishap mishap)
{
    static const int loss_odds[] = {0, 1, 2, 20, 200};
    g_autoptr(GDir) folder = g_dir_open(disk.folder, 0, NULL);

    ck_assert(disk.has_stopped);
    for (const char *name; (name = g_dir_read_name(folder)) != NULL;) {
        g_autofree char *path = g_build_filename(disk.folder, name, NULL);

        g_assert_true(unlink(path) == 0);
    }
    for (unsigned i = 0; i < disk.files->len; i++) {
        unpin(disk.files->pdata[i]);
        if (mishap == MISHAP_CUT)
            settle(disk.files->pdata[i],
                   loss_odds[g_rand_int(disk.random) % G_N_ELEMENTS(loss_odds)]);
    }
    if (mishap == MISHAP_CUT)
        g_tree_foreach(disk.names, cut_name, NULL);
    g_tree_foreach(disk.names, write_file, NULL);
    volatile_disk_arm(0, 0, NULL);
    disk.has_stopped = false;
}
