#include "station/admin/known-settings.h"

#include <glib/gi18n.h>

#include "fixtures/base/error.h"
#include "fixtures/base/log.h"
#include "station/bench/adapter.h"
#include "station/bench/registry.h"
#include "station/common/language.h"
#include "station/sampling/plans.h"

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

static bool check_standard(const char *value, GError **error)
{
    LcmStandard standard = LCM_STANDARD_105E;

    return lcm_standard_parse(value, &standard, error);
}

static bool check_yes_or_no(const char *value, GError **error)
{
    return g_str_equal(value, "yes") || g_str_equal(value, "no") ||
           lcm_fail(error, LCM_ERROR_INPUT, _("found \"%s\"; expected yes or no"), value);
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
    {LCM_SETTING_DEBUG_LOG, lcm_log_check_path},
    {LCM_SETTING_REQUIRE_REFERENCE, check_yes_or_no},
    {LCM_SETTING_STANDARD, check_standard},
};

GStrv lcm_settings_list_keys(void)
{
    g_autoptr(GStrvBuilder) keys = g_strv_builder_new();

    for (size_t i = 0; i < G_N_ELEMENTS(plain_settings); i++)
        g_strv_builder_add(keys, plain_settings[i].key);
    for (size_t i = 0; lcm_controllers[i] != NULL; i++)
        g_strv_builder_add(keys, lcm_controllers[i]->traits.name);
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
        if (g_str_equal(key, lcm_controllers[i]->traits.name))
            return value == NULL || check_fixture(key, value, error);

    g_auto(GStrv) keys = lcm_settings_list_keys();
    g_autofree char *all = g_strjoinv(", ", keys);
    return lcm_fail(error, LCM_ERROR_INPUT, _("unknown setting \"%s\"; expected one of: %s"), key,
                    all);
}

LcmSettings *lcm_settings_load(const char *path, GError **error)
{
    return lcm_settings_read(path, lcm_settings_check, error);
}
