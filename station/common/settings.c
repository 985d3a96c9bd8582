#include "station/common/settings.h"

#include <glib/gi18n.h>

#include "fixtures/base/error.h"
#include "fixtures/base/text.h"
#include "station/bench/registry.h"
#include "station/bench/rig.h"
#include "station/common/language.h"
#include "station/common/names.h"

#define GROUP "station"

enum {
    MAX_FILE_BYTES = 65536,
};

struct LcmSettings {
    char *path;
    GHashTable *values;
};

static bool check_language(const char *value, GError **error)
{
    LcmLanguage language = LCM_LANGUAGE_ENGLISH;

    return lcm_language_parse(value, &language, error);
}

static bool check_paper(const char *value, GError **error)
{
    LcmPaper paper = LCM_PAPER_A4;

    return lcm_paper_parse(value, &paper, error);
}

static const struct {
    const char *key;
    bool (*check)(const char *value, GError **error); /* may be NULL */
} plain_settings[] = {
    {LCM_SETTING_STATION, NULL},
    {LCM_SETTING_ADAPTER, lcm_adapter_check},
    {LCM_SETTING_LANGUAGE, check_language},
    {LCM_SETTING_LOT, NULL},
    {LCM_SETTING_PLANT, NULL},
    {LCM_SETTING_LOGO, lcm_logo_check},
    {LCM_SETTING_PAPER, check_paper},
};

GStrv lcm_settings_list_keys(void)
{
    g_autoptr(GStrvBuilder) keys = g_strv_builder_new();

    for (size_t i = 0; i < G_N_ELEMENTS(plain_settings); i++)
        g_strv_builder_add(keys, plain_settings[i].key);
    for (size_t i = 0; lcm_controllers[i] != NULL; i++)
        g_strv_builder_add(keys, lcm_controllers[i]->name);
    return g_strv_builder_end(keys);
}

static bool check_fixture(const char *controller, const char *name, GError **error)
{
    g_autoptr(LcmWiring) wiring = lcm_registry_load_wiring(name, error);

    return wiring != NULL && (g_str_equal(wiring->controller, controller) ||
                              lcm_fail(error, LCM_ERROR_INPUT,
                                       _("the fixture %s is not for the %s"), name, controller));
}

bool lcm_settings_check(const char *key, const char *value, GError **error)
{
    for (size_t i = 0; i < G_N_ELEMENTS(plain_settings); i++)
        if (g_str_equal(key, plain_settings[i].key))
            return value == NULL || plain_settings[i].check == NULL ||
                   plain_settings[i].check(value, error);
    for (size_t i = 0; lcm_controllers[i] != NULL; i++)
        if (g_str_equal(key, lcm_controllers[i]->name))
            return value == NULL || check_fixture(key, value, error);

    g_auto(GStrv) keys = lcm_settings_list_keys();
    g_autofree char *all = g_strjoinv(", ", keys);
    return lcm_fail(error, LCM_ERROR_INPUT, _("unknown setting \"%s\"; expected one of: %s"), key,
                    all);
}

char *lcm_settings_get_default_path(void)
{
    const char *path = g_getenv("LCMSTATION_SETTINGS");

    if (path != NULL && *path != '\0')
        return g_strdup(path);
    return g_build_filename(g_get_user_config_dir(), "lcmstation", "settings.ini", NULL);
}

static LcmSettings *new_settings(const char *path)
{
    LcmSettings *settings = g_new0(LcmSettings, 1);

    settings->path = path ? g_strdup(path) : lcm_settings_get_default_path();
    settings->values = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    return settings;
}

static bool read_file(const char *path, GKeyFile *file, GError **error)
{
    g_autoptr(GError) cause = NULL;

    if (!g_file_test(path, G_FILE_TEST_EXISTS))
        return true;

    g_autofree char *text = lcm_text_read(path, MAX_FILE_BYTES, error);
    return text != NULL &&
           (g_key_file_load_from_data(file, text, (gsize)-1, G_KEY_FILE_KEEP_COMMENTS, &cause) ||
            lcm_fail(error, LCM_ERROR_INPUT, "%s: %s", path, cause->message));
}

/* Values are checked where they are used: a fixture that is gone must not keep the window shut. */
LcmSettings *lcm_settings_load(const char *path, GError **error)
{
    g_autoptr(LcmSettings) settings = new_settings(path);
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_auto(GStrv) keys = lcm_settings_list_keys();

    if (!read_file(settings->path, file, error))
        return NULL;
    for (size_t i = 0; keys[i] != NULL; i++) {
        g_autofree char *value = g_key_file_get_string(file, GROUP, keys[i], NULL);
        if (!lcm_text_is_blank(value))
            g_hash_table_insert(settings->values, g_strdup(keys[i]), g_strdup(g_strstrip(value)));
    }
    return g_steal_pointer(&settings);
}

static void copy_value(void *key, void *value, void *values)
{
    g_hash_table_insert(values, g_strdup(key), g_strdup(value));
}

LcmSettings *lcm_settings_copy(const LcmSettings *settings)
{
    LcmSettings *copy = new_settings(settings->path);

    g_hash_table_foreach(settings->values, copy_value, copy->values);
    return copy;
}

void lcm_settings_free(LcmSettings *settings)
{
    if (settings == NULL)
        return;
    g_hash_table_unref(settings->values);
    g_free(settings->path);
    g_free(settings);
}

const char *lcm_settings_get(const LcmSettings *settings, const char *key)
{
    return g_hash_table_lookup(settings->values, key);
}

const char *lcm_settings_get_station(const LcmSettings *settings)
{
    const char *name = lcm_settings_get(settings, LCM_SETTING_STATION);

    return name ? name : g_get_host_name();
}

/* The file is read again, to keep what another process has set. */
static bool write_value(const char *path, const char *key, const char *value, GError **error)
{
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_autofree char *folder = g_path_get_dirname(path);
    g_autoptr(GError) cause = NULL;

    if (!read_file(path, file, error))
        return false;
    if (value != NULL)
        g_key_file_set_string(file, GROUP, key, value);
    else
        g_key_file_remove_key(file, GROUP, key, NULL);
    g_mkdir_with_parents(folder, 0777);
    return g_key_file_save_to_file(file, path, &cause) ||
           lcm_fail(error, LCM_ERROR_STATION, _("the settings cannot be saved: %s"),
                    cause->message);
}

bool lcm_settings_set(LcmSettings *settings, const char *key, const char *value, GError **error)
{
    const bool blank = lcm_text_is_blank(value);
    g_autofree char *path =
        !blank && g_str_equal(key, LCM_SETTING_LOGO) ? g_canonicalize_filename(value, NULL) : NULL;
    g_autofree char *clean = blank ? NULL : lcm_name_clean(path ? path : value, key, error);

    if ((!blank && clean == NULL) || !lcm_settings_check(key, clean, error) ||
        !write_value(settings->path, key, clean, error))
        return false;
    g_hash_table_insert(settings->values, g_strdup(key), g_steal_pointer(&clean));
    return true;
}
