#include "station/admin/doctor.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

#include "db/core/access.h"
#include "db/core/db.h"
#include "db/schema/open.h"
#include "fixtures/usb/adapter-list.h"
#include "fixtures/usb/ftdi-transport.h"
#include "fixtures/usb/mpsse.h"
#include "fixtures/wiring/wiring.h"
#include "station/admin/known-settings.h"
#include "station/bench/adapter.h"
#include "station/bench/registry.h"
#include "station/bench/specs.h"
#include "station/common/language.h"
#include "station/feedback/form.h"
#include "station/spec/spec.h"

#define MIN_FREE_BYTES UINT64_C(100000000)
#define LOW_FREE_BYTES UINT64_C(1000000000)

const char *const lcm_health_names[] = {"OK", "WARNING", "FAULT", NULL};

static void clear_symptom(void *symptom)
{
    g_free(((LcmSymptom *)symptom)->text);
}

GArray *lcm_symptoms_new(void)
{
    GArray *symptoms = g_array_new(FALSE, FALSE, sizeof(LcmSymptom));

    g_array_set_clear_func(symptoms, clear_symptom);
    return symptoms;
}

void lcm_symptoms_add(GArray *symptoms, const char *subject, LcmHealth health, const char *remedy,
                      const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    const LcmSymptom symptom = {subject, health, g_strdup_vprintf(format, arguments), remedy};
    va_end(arguments);
    g_array_append_val(symptoms, symptom);
}

static void add_fault(GArray *symptoms, const char *subject, const char *remedy,
                      const GError *error)
{
    lcm_symptoms_add(symptoms, subject, LCM_HEALTH_FAULT, remedy, "%s", error->message);
}

static void check_driver(GArray *symptoms, const LcmUsbAdapter *adapter)
{
    if (lcm_usb_adapter_has_driver(adapter))
        lcm_symptoms_add(
            symptoms, "driver", LCM_HEALTH_WARNING,
            "The station takes it over when it starts. Install lcmstation's udev rule, "
            "which keeps ModemManager from opening it meanwhile, and remove brltty if "
            "it is installed.",
            "the kernel's serial driver, ftdi_sio, has the adapter");
    else
        lcm_symptoms_add(symptoms, "driver", LCM_HEALTH_OK, NULL,
                         "the kernel's serial driver does not have the adapter");
}

static void check_speed(GArray *symptoms, const LcmUsbAdapter *adapter)
{
    if (adapter->is_full_speed)
        lcm_symptoms_add(symptoms, "speed", LCM_HEALTH_WARNING,
                         "Plug it straight into the PC, or into a hub for USB 2.0 high speed.",
                         "the adapter is on a full-speed hub or port, at 12 Mbit/s instead of 480, "
                         "so tests will be slow");
}

static void check_engine(GArray *symptoms, const char *adapter)
{
    g_autoptr(GError) error = NULL;
    LcmTransport *transport = lcm_usb_transport_open(lcm_adapter_get_usb_name(adapter), &error);
    g_autoptr(LcmMpsse) mpsse = transport ? lcm_mpsse_new(transport) : NULL;

    if (mpsse != NULL && (lcm_mpsse_synchronise(mpsse) || lcm_mpsse_check(mpsse, &error)))
        lcm_symptoms_add(symptoms, "adapter", LCM_HEALTH_OK, NULL, "%s answers", transport->name);
    else
        add_fault(symptoms, "adapter", NULL, error);
}

void lcm_doctor_check_adapter(GArray *symptoms, const char *name)
{
    g_autoptr(GError) error = NULL;

    if (lcm_adapter_is_simulated(name)) {
        lcm_symptoms_add(symptoms, "adapter", LCM_HEALTH_WARNING,
                         "For real modules, run `lcmstation settings adapter usb`.",
                         "the simulator is chosen, so no FT232H was looked for");
        return;
    }

    g_autoptr(LcmUsbList) list = lcm_adapter_check(name, &error) ? lcm_usb_list_new(&error) : NULL;
    const LcmUsbAdapter *adapter =
        list ? lcm_usb_list_choose(list, lcm_adapter_get_usb_name(name), &error) : NULL;
    if (adapter == NULL) {
        add_fault(symptoms, "adapter", NULL, error);
    } else if (!adapter->permitted) {
        lcm_usb_fail_permission(adapter, &error);
        add_fault(
            symptoms, "permission",
            "The Debian package has that rule. Over SSH or in a service, also add the user to "
            "the group plugdev, and log in again.",
            error);
    } else {
        lcm_symptoms_add(symptoms, "permission", LCM_HEALTH_OK, NULL, "this user may open it");
        check_driver(symptoms, adapter);
        check_speed(symptoms, adapter);
        check_engine(symptoms, name);
    }
}

static void check_disk(GArray *symptoms, const char *folder)
{
    g_autoptr(GFile) file = g_vfs_get_file_for_path(g_vfs_get_local(), folder);
    g_autoptr(GError) error = NULL;
    g_autoptr(GFileInfo) info = g_file_query_filesystem_info(file, "filesystem::*", NULL, &error);

    if (info == NULL) {
        add_fault(symptoms, "disk", "Keep the records on a disk of this PC.", error);
        return;
    }

    const uint64_t free_bytes =
        g_file_info_get_attribute_uint64(info, G_FILE_ATTRIBUTE_FILESYSTEM_FREE);
    const LcmHealth health = free_bytes < MIN_FREE_BYTES   ? LCM_HEALTH_FAULT
                             : free_bytes < LOW_FREE_BYTES ? LCM_HEALTH_WARNING
                                                           : LCM_HEALTH_OK;
    lcm_symptoms_add(symptoms, "disk", health,
                     health == LCM_HEALTH_OK ? NULL : "Make room: a full disk stops the line.",
                     "%.1f GB are free in %s", (double)free_bytes / 1e9, folder);
    if (g_file_info_get_attribute_boolean(info, G_FILE_ATTRIBUTE_FILESYSTEM_REMOTE))
        lcm_symptoms_add(symptoms, "disk", LCM_HEALTH_FAULT,
                         "Keep the records on this PC, and send `db backup` to the share.",
                         "%s is on a network share, where SQLite's locks do not hold", folder);
}

static void check_database(GArray *symptoms, const char *path)
{
    static const char foreign_remedy[] =
        "Close that user's program, and give the -wal and -shm files to the database's owner with "
        "chown. Never delete them. Let others read a copy from `db backup`.";
    const bool exists = g_file_test(path, G_FILE_TEST_EXISTS);
    g_autofree char *foreign = lcm_db_find_foreign_companion(path);
    g_autoptr(GError) error = NULL;

    if (!lcm_db_check_writable(path, &error)) {
        add_fault(symptoms, "database",
                  foreign ? foreign_remedy
                          : "Give this user write access to the file and its folder, or use --db.",
                  error);
        return;
    }

    g_autoptr(LcmDb) db = lcm_db_open(path, LCM_DB_EXISTING, &error);
    if (db == NULL)
        add_fault(
            symptoms, "database",
            "Name the right file with --db. If this is it, keep it, and `db restore` a backup.",
            error);
    else if (!lcm_db_try_write(db, &error))
        add_fault(symptoms, "database", "Make room on its disk, or have the disk checked.", error);
    else if (foreign != NULL)
        lcm_symptoms_add(symptoms, "database", LCM_HEALTH_WARNING, foreign_remedy,
                         "%s belongs to another user", foreign);
    else
        lcm_symptoms_add(symptoms, "database", LCM_HEALTH_OK, NULL,
                         exists ? "%s can be written; `lcmstation db check` verifies all of it"
                                : "%s will be made with the first record",
                         path);
}

void lcm_doctor_check_records(GArray *symptoms, const char *path, bool makes_folder)
{
    g_autofree char *folder = lcm_db_find_existing_folder(path);
    g_autofree char *wanted = g_path_get_dirname(path);

    if (makes_folder || g_file_test(wanted, G_FILE_TEST_IS_DIR))
        check_database(symptoms, path);
    else
        lcm_symptoms_add(symptoms, "database", LCM_HEALTH_FAULT, "Make it, or correct --db.",
                         "there is no folder %s", wanted);
    check_disk(symptoms, folder);
}

static void try_module(const char *name, GError **error)
{
    g_autoptr(LcmSpec) spec = lcm_spec_load(name, error);

    if (spec != NULL)
        lcm_wiring_free(lcm_registry_load_wiring(spec->profile->fixture, error));
}

static void try_criteria(const char *name, GError **error)
{
    lcm_criteria_free(lcm_criteria_load(name, error));
}

static void try_wiring(const char *name, GError **error)
{
    lcm_wiring_free(lcm_registry_load_wiring(name, error));
}

static void try_form(const char *name G_GNUC_UNUSED, GError **error)
{
    G_GNUC_UNUSED g_autoptr(LcmForm) form = lcm_form_load(error);
}

/* A file with another ending, such as the .txt that an editor adds, would be passed over unseen. */
static void find_strays(GArray *symptoms, const char *plant, const LcmCatalog *catalog)
{
    g_autofree char *folder = g_build_filename(plant, catalog->folder, NULL);
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);

    if (dir == NULL && g_file_test(folder, G_FILE_TEST_EXISTS))
        lcm_symptoms_add(symptoms, "plant", LCM_HEALTH_FAULT, "Give this user read access.",
                         "%s cannot be read", folder);
    for (const char *file; dir != NULL && (file = g_dir_read_name(dir)) != NULL;)
        if (file[0] != '.' && !g_str_has_suffix(file, catalog->suffix))
            lcm_symptoms_add(symptoms, "plant", LCM_HEALTH_WARNING, "Rename it, or move it away.",
                             "%s/%s is not read, as it does not end in %s", folder, file,
                             catalog->suffix);
}

/* So would one that lies beside the folders, or in a misspelt one. */
static void find_misplaced(GArray *symptoms, const char *plant, const char *const *folders)
{
    g_autoptr(GDir) dir = g_dir_open(plant, 0, NULL);
    g_autofree char *known = g_strjoinv(", ", (char **)folders);

    for (const char *file; dir != NULL && (file = g_dir_read_name(dir)) != NULL;)
        if (file[0] != '.' && !g_strv_contains(folders, file))
            lcm_symptoms_add(symptoms, "plant", LCM_HEALTH_WARNING, "Move it into one, or away.",
                             "%s/%s is not read, as it is not one of the folders %s", plant, file,
                             known);
}

void lcm_doctor_check_plant(GArray *symptoms)
{
    static const struct {
        const LcmCatalog *catalog;
        void (*try)(const char *name, GError **error);
    } kinds[] = {
        {&lcm_profile_catalog, try_module},
        {&lcm_criteria_catalog, try_criteria},
        {&lcm_wiring_catalog, try_wiring},
        {&lcm_form_catalog, try_form},
    };
    g_autofree char *plant = lcm_catalog_get_plant_folder();
    const unsigned n_before = symptoms->len;
    const char *folders[G_N_ELEMENTS(kinds) + 1] = {NULL};

    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++) {
        g_auto(GStrv) names = lcm_catalog_list(kinds[i].catalog);

        for (size_t j = 0; names[j] != NULL; j++) {
            g_autoptr(GError) error = NULL;

            kinds[i].try(names[j], &error);
            if (error != NULL)
                add_fault(symptoms, "plant", "Mend that file, or move it away.", error);
        }
        find_strays(symptoms, plant, kinds[i].catalog);
        folders[i] = kinds[i].catalog->folder;
    }
    find_misplaced(symptoms, plant, folders);
    if (symptoms->len == n_before)
        lcm_symptoms_add(symptoms, "plant", LCM_HEALTH_OK, NULL,
                         g_file_test(plant, G_FILE_TEST_IS_DIR)
                             ? "every file in %s reads"
                             : "there is no %s, so the built-in files are used",
                         plant);
}

static bool has_translations(void)
{
    const LcmLanguage before = lcm_language_use(LCM_LANGUAGE_CHINESE);
    const bool found = !g_str_equal(_("Pass"), "Pass");

    lcm_language_use(before);
    return found;
}

void lcm_doctor_check_settings(GArray *symptoms, const LcmSettings *settings)
{
    g_auto(GStrv) keys = lcm_settings_list_keys();
    const unsigned n_before = symptoms->len;

    for (size_t i = 0; keys[i] != NULL; i++) {
        g_autoptr(GError) error = NULL;

        if (!lcm_settings_check(keys[i], lcm_settings_get(settings, keys[i]), &error))
            lcm_symptoms_add(symptoms, "settings", LCM_HEALTH_FAULT,
                             "Change it with `lcmstation settings KEY VALUE`.", "%s: %s", keys[i],
                             error->message);
    }
    if (symptoms->len == n_before)
        lcm_symptoms_add(symptoms, "settings", LCM_HEALTH_OK, NULL, "all are usable");
    if (!has_translations())
        lcm_symptoms_add(symptoms, "settings", LCM_HEALTH_WARNING,
                         "Install lcmstation again, with its files in share/locale.",
                         "the Chinese translation is missing");
}
