#include "tests/support/plant.h"

#include <ftw.h>
#include <stdio.h>

#include "station/actions/work.h"

enum {
    MAX_OPEN_FOLDERS = 8,
};

Plant plant;

static void set_up(void)
{
    g_autoptr(GError) error = NULL;

    plant.strings = g_string_chunk_new(1024);
    plant.folder = g_dir_make_tmp("lcmstation-XXXXXX", &error);
    ck_assert_no_error(error);
    g_setenv("LCMSTATION_PLANT", plant.folder, TRUE);
    plant.records_path = g_build_filename(plant.folder, "records.db", NULL);
    plant.records = lcm_records_open(plant.records_path, LCM_DB_CREATE, &error);
    ck_assert_no_error(error);
    plant.reader = lcm_records_get_reader(plant.records);
}

static int remove_entry(const char *path, const struct stat *status G_GNUC_UNUSED,
                        int type G_GNUC_UNUSED, struct FTW *place G_GNUC_UNUSED)
{
    return remove(path);
}

static void tear_down(void)
{
    lcm_action_result_clear(&plant.result);
    lcm_lot_free(plant.lot);
    lcm_records_close(plant.records);
    ck_assert_int_eq(nftw(plant.folder, remove_entry, MAX_OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS), 0);
    g_free(plant.records_path);
    g_free(plant.folder);
    g_string_chunk_free(plant.strings);
    plant = (Plant){0};
}

void plant_add_fixture(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
}

const char *plant_keep(char *text)
{
    const char *kept = g_string_chunk_insert(plant.strings, text);

    g_free(text);
    return kept;
}

const char *plant_write(const char *name, const char *text)
{
    const char *path = plant_keep(g_build_filename(plant.folder, name, NULL));

    g_mkdir_with_parents(plant_keep(g_path_get_dirname(path)), 0700);
    ck_assert(g_file_set_contents(path, text, -1, NULL));
    return path;
}

const char *plant_write_findings(const char *rows)
{
    return plant_write("found.csv",
                       plant_keep(g_strconcat("serial,defect,length_mm,width_mm\n", rows, NULL)));
}

void plant_load_lot(const char *name)
{
    g_autoptr(GError) error = NULL;
    LcmLot *lot = lcm_lot_load(plant.reader, name, &error);

    ck_assert_no_error(error);
    lcm_lot_free(plant.lot);
    plant.lot = lot;
}

static bool try_action(LcmAction action, GError **error)
{
    if (action.actor == NULL)
        action.actor = PLANT_ACTOR;
    if (action.lot == NULL && action.qualification.name == NULL && plant.lot != NULL)
        action.lot = plant.lot->record->name;
    lcm_action_result_clear(&plant.result);
    return lcm_action_do(plant.records, &action, &plant.result, error);
}

void plant_do_action(LcmAction action)
{
    g_autoptr(GError) error = NULL;
    const bool is_done = try_action(action, &error);

    ck_assert_no_error(error);
    ck_assert(is_done);

    const LcmLot *lot = plant.result.lot ? plant.result.lot : plant.lot;
    if (lot != NULL)
        plant_load_lot(lot->record->name);
}

static int64_t get_last_place(void)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(plant.reader);

    return lcm_db_get_bookmark(plant.reader).place;
}

void plant_refuse_action(LcmError code, const char *cause, LcmAction action)
{
    const int64_t version = get_last_place();
    g_autoptr(GError) error = NULL;

    ck_assert_msg(!try_action(action, &error), "it was not refused with \"%s\"", cause);
    ck_assert_contains(error->message, cause);
    ck_assert_msg(g_error_matches(error, LCM_ERROR, (int)code), "code %d, not %d: %s", error->code,
                  code, error->message);
    ck_assert_int_eq(get_last_place(), version);
}

LcmLotRequest plant_request(const char *name, int64_t size)
{
    return (LcmLotRequest){.name = name,
                           .part = PLANT_PART,
                           .size = size,
                           .supplier = "Acme",
                           .level = LCM_LEVEL_II,
                           .simulated = true};
}

void plant_open_lot(const char *name, int64_t size)
{
    plant_do(LCM_ACTION_OPEN_LOT, .opening = plant_request(name, size));
}

LcmRun *plant_try_test(const char *serial, const char *faults, GError **error)
{
    const LcmSpec *spec = plant.lot->terms->spec;
    g_auto(GStrv) specs = g_strsplit(faults, " ", -1);
    const LcmRigOptions options = {.adapter = "sim", .faults = (const char *const *)specs};
    const LcmRunRequest request = {
        .serial = serial, .operator_name = PLANT_ACTOR, .lot = plant.lot};
    g_autoptr(LcmRig) rig = lcm_rig_new(spec->profile, spec->criteria, &options, error);

    return rig ? lcm_records_test(plant.records, rig, &request, &(LcmWatch){0}, error) : NULL;
}

int64_t plant_test(const char *serial, const char *faults)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(LcmRun) run = plant_try_test(serial, faults, &error);

    ck_assert_no_error(error);
    plant_load_lot(plant.lot->record->name);
    return run->id;
}

void plant_import(const char *rows)
{
    plant_do(LCM_ACTION_IMPORT_FINDINGS, .file.path = plant_write_findings(rows));
}

void plant_pass(unsigned first, unsigned last)
{
    g_autoptr(GString) rows = g_string_new(NULL);

    for (unsigned number = first; number <= last; number++) {
        plant_test(plant_keep(g_strdup_printf("%u", number)), SOUND);
        g_string_append_printf(rows, "%u," GOOD "\n", number);
    }
    plant_import(rows->str);
}

const LcmPlace *plant_get_place(const char *serial)
{
    const LcmPlace *place = lcm_lot_find_place(plant.lot, serial);

    ck_assert_msg(place != NULL, "the lot has no unit %s", serial);
    return place;
}

const LcmUnit *plant_get_unit(const char *serial)
{
    return plant_get_place(serial)->unit;
}

const char *plant_sum_up(const char *serial)
{
    const LcmUnit *unit = plant_get_unit(serial);
    g_auto(GStrv) clauses = lcm_unit_list_clauses(unit, plant.lot->terms);
    g_autofree char *numbers = g_strjoinv(" ", clauses);

    return plant_keep(g_strchomp(g_strjoin(" ", lcm_verdict_names[unit->verdict], numbers, NULL)));
}

const char *plant_join(const GPtrArray *texts)
{
    GString *lines = g_string_new(NULL);

    for (unsigned i = 0; i < texts->len; i++)
        g_string_append_printf(lines, "%s\n", (const char *)texts->pdata[i]);
    return plant_keep(g_string_free(lines, FALSE));
}
