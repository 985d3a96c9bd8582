#include "ui/gtk/shell/demo.h"

#include "db/queries/lot-queries.h"
#include "station/actions/action.h"
#include "station/actions/work.h"
#include "station/admin/known-settings.h"

#define OPERATOR "Demo"
#define MM(value) ((int64_t)((value)*1e6))

/* The units that are not faultless. */
typedef struct {
    int64_t number;
    const char *fault;  /* of the simulator; may be NULL */
    const char *defect; /* may be NULL */
    double size_mm;
    double x_mm;
    double y_mm;
} Flaw;

typedef struct {
    const char *name;
    const char *part;
    const char *supplier;
    int64_t size;
    LcmMode mode;
    int64_t n_inspected;
    Flaw flaws[3];
} Script;

/* The last is the one that the window starts with. */
static const Script scripts[] = {
    {"DEMO-1",
     "RX2402A-FHW",
     "Raystar",
     13,
     LCM_MODE_INCOMING,
     13,
     {{4, NULL, "spot", 0.15, 30, 6}}},
    {"DEMO-2",
     "AGM-12864A-201-T",
     "AGTechnologies",
     150,
     LCM_MODE_INCOMING,
     4,
     {{2, NULL, "bubble", 1.2, 55, 12}, {4, "cell=CS1:3:17:5:0", NULL, 0, 0, 0}}},
    {"DEMO-3", "RX2402A-FHW", "", 50, LCM_MODE_PRODUCTION, 9, {{7, NULL, "spot", 0.3, 52, 9}}},
    {"DEMO-4", "RFC570B-EIW-DAN", "Raystar", 25, LCM_MODE_INCOMING, 0, {{0}}},
    {"DEMO-5",
     "RG12864B-BIW-V",
     "Raystar",
     100,
     LCM_MODE_INCOMING,
     3,
     {{2, NULL, "spot", 0.12, 40, 20}}},
};

static Flaw find_flaw(const Script *script, int64_t number)
{
    for (size_t i = 0; i < G_N_ELEMENTS(script->flaws); i++)
        if (script->flaws[i].number == number)
            return script->flaws[i];
    return (Flaw){0};
}

static bool inspect(LcmRecords *records, LcmLot *lot, const char *serial, const Flaw *flaw,
                    GError **error)
{
    LcmFinding finding = lcm_finding_make(flaw->defect);
    const LcmAction action = {LCM_ACTION_LIST_FINDINGS, OPERATOR,
                              .loaded_lot = lot,        .serial = serial,
                              .findings = &finding,     .n_findings = flaw->defect != NULL,
                              .file.path = "demo.csv"};

    finding.length_nm = MM(flaw->size_mm);
    finding.x_nm = MM(flaw->x_mm);
    finding.y_nm = MM(flaw->y_mm);
    return lcm_action_do(records, &action, NULL, error);
}

static bool test_unit(LcmRecords *records, LcmLot *lot, LcmRig *rig, const Flaw *flaw,
                      GError **error)
{
    const LcmRunRequest request = {.operator_name = OPERATOR, .lot = lot};

    if (!lcm_rig_change_simulated_module(rig, (const char *const[]){flaw->fault, NULL}, error))
        return false;

    g_autoptr(LcmRun) run = lcm_records_test(records, rig, &request, &(LcmWatch){0}, error);
    return run != NULL &&
           (run->outcome != LCM_OUTCOME_PASS || inspect(records, lot, run->serial, flaw, error));
}

static bool play(LcmRecords *records, const Script *script, GError **error)
{
    const LcmLotRequest request = {
        .name = script->name,
        .part = script->part,
        .size = script->size,
        .supplier = script->supplier,
        .mode = script->mode,
        .level = LCM_LEVEL_II,
        .simulated = true,
    };
    g_auto(LcmActionResult) opened = {0};

    if (!lcm_action_do(records, &(LcmAction){LCM_ACTION_OPEN_LOT, OPERATOR, .opening = request},
                       &opened, error))
        return false;

    LcmLot *lot = opened.lot;
    g_autoptr(LcmRig) rig = lcm_rig_new(lot->terms->spec->profile, lot->terms->spec->criteria,
                                        &(LcmRigOptions){.adapter = "sim"}, error);

    for (int64_t number = 1; rig != NULL && number <= script->n_inspected; number++) {
        const Flaw flaw = find_flaw(script, number);
        if (!test_unit(records, lot, rig, &flaw, error))
            return false;
    }
    return rig != NULL &&
           lcm_action_do(records, &(LcmAction){LCM_ACTION_CLOSE_LOT, OPERATOR, .loaded_lot = lot},
                         NULL, error);
}

static bool fill_if_new(LcmRecords *records, LcmSettings *settings, GError **error)
{
    g_autoptr(GPtrArray) lots =
        lcm_db_list_lots(lcm_records_get_reader(records), &(LcmLotFilter){.limit = 1}, error);

    if (lots == NULL || lots->len > 0)
        return lots != NULL;
    for (size_t i = 0; i < G_N_ELEMENTS(scripts); i++)
        if (!play(records, &scripts[i], error))
            return false;
    return lcm_settings_set(settings, LCM_SETTING_LOT, scripts[G_N_ELEMENTS(scripts) - 1].name,
                            error);
}

LcmRecords *lcm_demo_open(const char *path, LcmSettings **settings, GError **error)
{
    g_autofree char *folder = g_build_filename(g_get_user_cache_dir(), "lcmstation", NULL);
    g_autofree char *file = path ? g_strdup(path) : g_build_filename(folder, "demo.db", NULL);
    g_autofree char *settings_file = g_strconcat(file, ".ini", NULL);

    if (path == NULL)
        g_mkdir_with_parents(folder, 0777);

    g_autoptr(LcmRecords) records = lcm_records_open(file, LCM_DB_CREATE, error);
    *settings = records ? lcm_settings_load(settings_file, error) : NULL;
    if (*settings == NULL || !lcm_settings_set(*settings, LCM_SETTING_ADAPTER, "sim", error) ||
        !fill_if_new(records, *settings, error))
        return NULL;
    return g_steal_pointer(&records);
}
