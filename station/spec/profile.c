#include "station/spec/profile.h"

#include <glib/gi18n.h>
#include <string.h>

#include "fixtures/base/error.h"

const LcmCatalog lcm_profile_catalog = {N_("module"), "modules", ".module"};

static void read_pins(LcmProfile *profile)
{
    const char *const *names = lcm_keys_get_words(profile->keys, "module", "pins");

    if (names[0] == NULL)
        lcm_keys_reject(profile->keys, "module", "pins", _("the names of the pins, from pin 1"));
    for (; *names != NULL; names++)
        g_ptr_array_add(profile->pins, (void *)*names);
}

static void read_limits(LcmProfile *profile)
{
    for (const char *const *group = lcm_keys_list_groups(profile->keys, "limit "); *group != NULL;
         group++) {
        const LcmLimit limit = lcm_limit_read(profile->keys, *group);
        g_array_append_val(profile->limits, limit);
    }
}

static void read_touch(LcmProfile *profile)
{
    static const char *const keys[] = {"x1_edge", "y1_edge"};
    static const char *const edges[][4] = {{"left", "any", "right"}, {"top", "any", "bottom"}};

    for (LcmTouchAxis axis = 0; axis < LCM_N_AXES; axis++)
        if (lcm_keys_has(profile->keys, "touch", keys[axis]))
            profile->touch_direction[axis] =
                (int)lcm_keys_get_choice(profile->keys, "touch", keys[axis], edges[axis]) - 1;
    profile->touch_is_guessed = lcm_keys_get_flag(profile->keys, "touch", "guessed") &&
                                !g_strv_contains(profile->confirmed, LCM_GUESS_TOUCH_EDGES);
}

static void read_confirmed(LcmProfile *profile)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

    if (profile->controller->guesses != NULL)
        g_strv_builder_addv(builder, (const char **)profile->controller->guesses);
    g_strv_builder_add(builder, LCM_GUESS_TOUCH_EDGES);

    g_auto(GStrv) guesses = g_strv_builder_end(builder);
    g_autofree char *list = g_strjoinv(" ", guesses);
    profile->confirmed = lcm_keys_get_words(profile->keys, "module", "confirmed");
    for (const char *const *word = profile->confirmed; *word != NULL; word++)
        if (!g_strv_contains((const char *const *)guesses, *word))
            lcm_keys_reject(profile->keys, "module", "confirmed", _("some of: %s"), list);
}

static void read_rohs(LcmProfile *profile)
{
    LcmKeys *keys = profile->keys;

    for (const char *const *group = lcm_keys_list_groups(keys, "rohs "); *group != NULL; group++) {
        LcmLimit limit = lcm_limit_make_open(strchr(*group, ' ') + 1,
                                             lcm_keys_get_text(keys, *group, "title"), "ppm");

        limit.max = lcm_keys_get_positive(keys, *group, "max_ppm");
        limit.assumed = lcm_keys_get_text_or(keys, *group, "assumed", NULL);
        g_array_append_val(profile->rohs, limit);
    }
}

LcmProfile *lcm_profile_new(LcmKeys *keys, LcmControllerReader read_controller, GError **error)
{
    if (keys == NULL)
        return NULL;

    g_autoptr(LcmProfile) profile = g_new0(LcmProfile, 1);
    profile->keys = keys;
    profile->pins = g_ptr_array_new();
    profile->limits = g_array_new(FALSE, FALSE, sizeof(LcmLimit));
    profile->rohs = g_array_new(FALSE, FALSE, sizeof(LcmLimit));
    profile->part = lcm_keys_get_name(keys);
    profile->maker = lcm_keys_get_text_or(keys, "module", "maker", "");
    profile->description = lcm_keys_get_text_or(keys, "module", "description", "");
    profile->controller = read_controller(keys);
    profile->fixture = lcm_keys_get_text(keys, "module", "fixture");
    profile->criteria = lcm_keys_get_text(keys, "module", "criteria");
    read_pins(profile);
    profile->glass = lcm_glass_read(keys, profile->controller->glass_kind);
    read_limits(profile);
    profile->reliability = lcm_reliability_read(keys);
    read_rohs(profile);
    read_confirmed(profile);
    read_touch(profile);
    profile->short_circuit_ma = lcm_keys_has(keys, "power", "short_circuit_ma")
                                    ? lcm_keys_get_positive(keys, "power", "short_circuit_ma")
                                    : LCM_DECIMAL_NONE;
    for (const char *const *key = lcm_keys_list(keys, "datasheet"); *key != NULL; key++)
        lcm_profile_get_fact(profile, *key);
    profile->settings = profile->controller->read_settings(profile);
    return lcm_keys_finish(keys, error) ? g_steal_pointer(&profile) : NULL;
}

void lcm_profile_free(LcmProfile *profile)
{
    if (profile == NULL)
        return;
    g_free(profile->settings);
    g_array_unref(profile->limits);
    g_array_unref(profile->reliability);
    g_array_unref(profile->rohs);
    g_ptr_array_unref(profile->pins);
    lcm_keys_free(profile->keys);
    g_free(profile);
}

const LcmLimit *lcm_profile_find_limit(const LcmProfile *profile, const char *name)
{
    for (unsigned i = 0; i < profile->limits->len; i++) {
        const LcmLimit *limit = &g_array_index(profile->limits, LcmLimit, i);
        if (g_str_equal(limit->name, name))
            return limit;
    }
    return NULL;
}

const LcmLimit *lcm_profile_get_limit(const LcmProfile *profile, const char *name, GError **error)
{
    const LcmLimit *limit = lcm_profile_find_limit(profile, name);

    if (limit == NULL)
        lcm_fail(error, LCM_ERROR_INPUT,
                 _("%s has no limit \"%s\"; \"lcmstation limits --module %s\" lists them"),
                 profile->part, name, profile->part);
    return limit;
}

const char *lcm_profile_get_fact(const LcmProfile *profile, const char *key)
{
    return lcm_keys_get_text_or(profile->keys, "datasheet", key, NULL);
}
