/* A folder on a disk that can lose its power. It goes under SQLite's unix VFS, whose system calls
 * it replaces, and takes the program's own fsync() too. So it knows what was synced and what was
 * not.
 *
 * Time stops for the disk at a seeded moment. The program notices nothing and goes on, which shows
 * what it was about to store. volatile_disk_revive() then brings back what that moment had left. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum {
    MISHAP_KILL, /* all that was written stays, but is still not synced */
    MISHAP_CUT,  /* each sector, length and name that was not synced is kept, lost or torn */
    N_MISHAPS,
} Mishap;

/* What the folder holds now counts as synced. One folder at a time. */
void volatile_disk_mount(const char *folder, GRand *random);
void volatile_disk_unmount(void);
/* A fault of the disk, until it is unmounted. */
void volatile_disk_skip_folder_syncs(void);

/* Time will stop at about one in so many writes, or syncs. With `after` it waits for the first
 * write to the file of that name. */
void volatile_disk_arm(int n_writes, int n_syncs, const char *after);
void volatile_disk_stop(void);
bool volatile_disk_has_stopped(void);

/* Every file of the folder must have been closed. */
void volatile_disk_revive(Mishap mishap);
