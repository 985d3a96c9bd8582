/* Fills a folder with a set of files that takes the place of an earlier set, and leaves whatever
 * else is in the folder alone. Nothing shows until the commit, and two sets are never mixed. */
#pragma once

#include "db/core/db.h"

typedef struct LcmFolder LcmFolder;

/* Whether a file of this name belongs to a set. */
typedef bool (*LcmFolderOwns)(const char *name);

/* Makes the folder if its parent exists, and waits for any other export into it. The files of `db`
 * are never replaced. */
LcmFolder *lcm_folder_open(const char *path, LcmFolderOwns owns, const LcmDb *db, GError **error);
/* Without a commit, all is left as it was found. */
void lcm_folder_free(LcmFolder *folder);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmFolder, lcm_folder_free)

bool lcm_folder_add(LcmFolder *folder, const char *name, const char *text, GError **error);
/* Waits for the disk once, however many files there are. */
bool lcm_folder_commit(LcmFolder *folder, GError **error);
