/* Preloaded into the program, it spoils the writes and syncs of the database's files.
 * docs/develop/durability.md lists its settings. */
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef ssize_t WriteCall(int fd, const void *bytes, size_t size, off64_t offset);
typedef int SyncCall(int fd);

static struct {
    const char *database;
    const char *fault;
    long long number;
    int log_fd;
    long long n_writes;
    long long n_syncs;
    long long grown_bytes;
} disk;

static const char *get_setting(const char *name)
{
    const char *text = getenv(name);

    return text ? text : "";
}

__attribute__((constructor)) static void read_settings(void)
{
    disk.database = get_setting("LCMSTATION_DB");
    disk.fault = get_setting("LCM_DISK_FAULT");
    disk.number = strtoll(get_setting("LCM_DISK_NUMBER"), NULL, 10);
    disk.log_fd = open(get_setting("LCM_DISK_LOG"), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
}

static bool has_fault(const char *name)
{
    return strcmp(disk.fault, name) == 0;
}

/* What follows the database's name in the file's, such as "-wal"; NULL for any other file. */
static const char *find_suffix(int fd, char path[PATH_MAX])
{
    const size_t length = strlen(disk.database);
    char link[sizeof "/proc/self/fd/2147483647"];

    snprintf(link, sizeof link, "/proc/self/fd/%d", fd);
    const ssize_t size = readlink(link, path, PATH_MAX - 1);
    path[size < 0 ? 0 : size] = '\0';
    return length > 0 && strncmp(path, disk.database, length) == 0 ? path + length : NULL;
}

static void note(const char *event, const char *suffix)
{
    if (disk.log_fd >= 0)
        dprintf(disk.log_fd, "%s%s\n", event, suffix);
}

static int fail(int cause)
{
    note("failed", "");
    errno = cause;
    return -1;
}

static bool is_time_to_kill(void)
{
    return has_fault("kill") && disk.n_writes + disk.n_syncs == disk.number;
}

static bool is_dead(void)
{
    return has_fault("dead") && disk.n_syncs >= disk.number;
}

/* How much of a write fits, once the files may grow by only so many bytes. */
static size_t take_room(int fd, size_t size, off64_t offset)
{
    struct stat status;

    if (!has_fault("room") || fstat(fd, &status) != 0)
        return size;

    const long long limit = status.st_size + disk.number - disk.grown_bytes;
    const long long wanted = offset + (long long)size;
    const long long end = wanted < limit ? wanted : limit;
    if (end <= offset)
        return 0;
    if (end > status.st_size)
        disk.grown_bytes += end - status.st_size;
    return (size_t)(end - offset);
}

// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): libc's are reserved
ssize_t pwrite64(int fd, const void *bytes, size_t size, off64_t offset)
{
    WriteCall *real = (WriteCall *)dlsym(RTLD_NEXT, "pwrite64");
    char path[PATH_MAX];
    const char *suffix = find_suffix(fd, path);

    if (suffix == NULL)
        return real(fd, bytes, size, offset);
    disk.n_writes++;
    note("write", suffix);
    if (is_time_to_kill()) {
        real(fd, bytes, size / 2, offset);
        raise(SIGKILL);
    }
    if (is_dead() || (has_fault("write") && disk.n_writes == disk.number))
        return fail(EIO);

    const size_t n_fitting = take_room(fd, size, offset);
    return n_fitting > 0 ? real(fd, bytes, n_fitting, offset) : fail(ENOSPC);
}

static int sync_by(const char *name, int fd)
{
    SyncCall *real = (SyncCall *)dlsym(RTLD_NEXT, name);
    char path[PATH_MAX];
    const char *suffix = find_suffix(fd, path);

    if (suffix == NULL)
        return real(fd);
    disk.n_syncs++;
    if (is_time_to_kill())
        raise(SIGKILL);
    if (is_dead() || (has_fault("sync") && disk.n_syncs == disk.number) ||
        (has_fault("syncs") && disk.n_syncs >= disk.number))
        return fail(EIO);

    const int status = real(fd);
    note("sync", suffix);
    return status;
}

// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): libc's are reserved
int fdatasync(int fd)
{
    return sync_by("fdatasync", fd);
}

int fsync(int fd)
{
    return sync_by("fsync", fd);
}
