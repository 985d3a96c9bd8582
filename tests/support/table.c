#include "tests/support/table.h"

#include <glib/gstdio.h>

#include "tests/support/suite.h"

LcmTable *table_from_text(const char *text, const LcmColumn *columns, size_t n_columns,
                          GError **error)
{
    g_autofree char *home = g_get_current_dir();
    g_autofree char *folder = g_dir_make_tmp("lcmstation-XXXXXX", NULL);

    ck_assert(g_chdir(folder) == 0 && g_file_set_contents("f.csv", text, -1, NULL));

    LcmTable *table = lcm_table_read("f.csv", NULL, columns, n_columns, error);
    ck_assert(g_remove("f.csv") == 0 && g_chdir(home) == 0 && g_rmdir(folder) == 0);
    return table;
}
