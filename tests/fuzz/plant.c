#include "tests/fuzz/plant.h"

#include <ftw.h>
#include <glib/gstdio.h>
#include <stdlib.h>

#include "fixtures/base/error.h"
#include "station/actions/action.h"
#include "station/bench/specs.h"
#include "station/judging/judge.h"

static const char *const parts[FUZZ_N_SPECS] = {"RG12864B-BIW-V", "RFC570B-EIW-DAN", "RX2402A-FHW"};

static char *folder;
static LcmSpec *specs[FUZZ_N_SPECS];
static LcmRecords *records;
static LcmLot *lot;

static int remove_entry(const char *path, const struct stat *status G_GNUC_UNUSED,
                        int type G_GNUC_UNUSED, struct FTW *place G_GNUC_UNUSED)
{
    return g_remove(path);
}

static void tear_down(void)
{
    g_clear_pointer(&records, lcm_records_close);
    nftw(folder, remove_entry, 4, FTW_DEPTH | FTW_PHYS);
}

static void open_lot(void)
{
    const LcmLotRequest request = {
        .name = "L",
        .part = parts[0],
        .size = 50,
        .level = LCM_LEVEL_II,
        .simulated = true,
    };
    g_autofree char *path = g_build_filename(folder, "records.db", NULL);
    g_autoptr(GError) error = NULL;

    records = lcm_records_open(path, LCM_DB_CREATE, &error);
    g_assert_no_error(error);
    lcm_action_do(records, &(LcmAction){LCM_ACTION_OPEN_LOT, "QA", .opening = request}, NULL,
                  &error);
    g_assert_no_error(error);
    lot = lcm_lot_load(lcm_records_get_reader(records), request.name, &error);
    g_assert_no_error(error);
}

void fuzz_plant_set_up(void)
{
    g_autoptr(GError) error = NULL;

    folder = g_dir_make_tmp("lcmstation-fuzz-XXXXXX", &error);
    g_assert_no_error(error);
    g_assert_cmpint(atexit(tear_down), ==, 0);
    g_assert_true(lcm_catalog_use_plant_folder(folder, NULL));
    for (unsigned i = 0; i < FUZZ_N_SPECS; i++) {
        specs[i] = lcm_spec_load(parts[i], &error);
        g_assert_no_error(error);
    }
    open_lot();
}

FuzzFile *fuzz_file_write(const char *name, const char *bytes, size_t size)
{
    char *path = g_build_filename(folder, name, NULL);
    g_autofree char *parent = g_path_get_dirname(path);

    g_assert_cmpint(g_mkdir_with_parents(parent, 0700), ==, 0);
    g_assert_true(
        g_file_set_contents_full(path, bytes, (gssize)size, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
    return path;
}

void fuzz_file_remove(FuzzFile *file)
{
    g_remove(file);
    g_free(file);
}

const LcmSpec *fuzz_get_spec(unsigned index)
{
    return specs[index];
}

const LcmSpec *fuzz_find_spec(const char *controller)
{
    for (unsigned i = 0; i < FUZZ_N_SPECS; i++)
        if (g_str_equal(specs[i]->profile->controller->name, controller))
            return specs[i];
    return NULL;
}

LcmRecords *fuzz_get_records(void)
{
    return records;
}

const LcmLot *fuzz_get_lot(void)
{
    return lot;
}

void fuzz_check_text(const char *text)
{
    g_assert_cmpstr(text, >, "");
    if (!g_utf8_validate(text, -1, NULL))
        g_error("not UTF-8: %s", text);
}

void fuzz_take_text(char *text)
{
    fuzz_check_text(text);
    g_free(text);
}

void fuzz_check_error(bool accepted, GError **error)
{
    if (accepted) {
        g_assert_no_error(*error);
        return;
    }
    g_assert_true(lcm_error_is_refusal(*error));
    fuzz_check_text((*error)->message);
    g_clear_error(error);
}

void fuzz_judge(const LcmSpec *spec, const GArray *findings)
{
    g_autoptr(GPtrArray) reasons = lcm_judge(spec, (void *)findings->data, findings->len);

    for (unsigned i = 0; i < findings->len; i++) {
        fuzz_check_text(lcm_reasons_find(reasons, i)->text);
        fuzz_take_text(lcm_finding_describe(spec, &g_array_index(findings, LcmFinding, i)));
    }
}
