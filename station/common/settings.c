#include "station/common/settings.h"

#include <errno.h>
#include <glib/gi18n.h>

#include "fixtures/base/error.h"
#include "fixtures/base/text.h"
#include "station/common/names.h"

#define GROUP "station"

enum {
    MAX_FILE_BYTES = 65536,
};

struct LcmSettings {
    char *path;
    LcmSettingCheck check;
    GHashTable *values;
};

char *lcm_settings_get_default_path(void)
{
    const char *path = g_getenv("LCMSTATION_SETTINGS");

    if (path != NULL && *path != '\0')
        return g_strdup(path);
    return g_build_filename(g_get_user_config_dir(), "lcmstation", "settings.ini", NULL);
}

static LcmSettings *new_settings(const char *path, LcmSettingCheck check)
{
    LcmSettings *settings = g_new0(LcmSettings, 1);

    settings->path = path ? g_strdup(path) : lcm_settings_get_default_path();
    settings->check = check;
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
LcmSettings *lcm_settings_read(const char *path, LcmSettingCheck check, GError **error)
{
    g_autoptr(LcmSettings) settings = new_settings(path, check);
    g_autoptr(GKeyFile) file = g_key_file_new();

    if (!read_file(settings->path, file, error))
        return NULL;

    g_auto(GStrv) keys = g_key_file_get_keys(file, GROUP, NULL, NULL);
    for (size_t i = 0; keys != NULL && keys[i] != NULL; i++) {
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
    LcmSettings *copy = new_settings(settings->path, settings->check);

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
    if (g_mkdir_with_parents(folder, 0777) != 0)
        return lcm_fail(error, LCM_ERROR_STATION, _("cannot write %s: %s"), path,
                        g_strerror(errno));
    return g_key_file_save_to_file(file, path, &cause) ||
           lcm_fail(error, LCM_ERROR_STATION, _("the settings cannot be saved: %s"),
                    cause->message);
}

bool lcm_settings_set(LcmSettings *settings, const char *key, const char *value, GError **error)
{
    const bool blank = lcm_text_is_blank(value);
    const bool is_path =
        g_str_equal(key, LCM_SETTING_LOGO) || g_str_equal(key, LCM_SETTING_DEBUG_LOG);
    g_autofree char *path = !blank && is_path ? g_canonicalize_filename(value, NULL) : NULL;
    g_autofree char *clean = blank ? NULL : lcm_name_clean(path ? path : value, key, error);

    if ((!blank && clean == NULL) || !settings->check(key, clean, error) ||
        !write_value(settings->path, key, clean, error))
        return false;
    g_hash_table_insert(settings->values, g_strdup(key), g_steal_pointer(&clean));
    return true;
}
