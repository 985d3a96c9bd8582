/* Each table as a CSV file. */
#include "ui/report/export/folder.h"
#include "ui/report/export/formats.h"
#include "ui/report/files/csv.h"

static char *name_file(unsigned index)
{
    return g_strconcat(lcm_export_table_get_name(index), ".csv", NULL);
}

static bool is_table_file(const char *name)
{
    for (unsigned i = 0; lcm_export_table_get_name(i) != NULL; i++) {
        g_autofree char *file = name_file(i);
        if (g_str_equal(name, file))
            return true;
    }
    return false;
}

static void add_row(const LcmDatum *cells, size_t n_cells, void *csv)
{
    for (size_t i = 0; i < n_cells; i++) {
        if (cells[i].kind == LCM_DATUM_NUMBER)
            lcm_csv_add_number(csv, cells[i].number);
        else if (cells[i].kind == LCM_DATUM_FLAG)
            lcm_csv_add_text(csv, cells[i].number != 0 ? "TRUE" : "FALSE");
        else
            lcm_csv_add_text(csv, cells[i].text);
    }
    lcm_csv_end_row(csv);
}

bool lcm_export_csv(const LcmDb *db, const LcmLot *lot, const char *path, GError **error)
{
    g_autoptr(LcmFolder) folder = lcm_folder_open(path, is_table_file, db, error);

    if (folder == NULL)
        return false;
    for (unsigned i = 0; lcm_export_table_get_name(i) != NULL; i++) {
        g_autofree char *file = name_file(i);
        g_autoptr(GString) csv = lcm_csv_new();

        lcm_export_table_walk(i, lot, add_row, csv);
        if (!lcm_folder_add(folder, file, csv->str, error))
            return false;
    }
    return lcm_folder_commit(folder, error);
}
