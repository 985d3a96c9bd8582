#include "station/spec/profile.h"

#include <glib/gi18n.h>
#include <string.h>

#include "fixtures/base/error.h"
#include "station/bench/registry.h"
#include "station/controllers/controller.h"

enum {
    MAX_DOTS = 2048,
};

const LcmCatalog lcm_profile_catalog = {N_("module"), "modules", ".module"};

const char *const lcm_dimension_keys[] = {"thickness_mm",  "seal_width_mm", "side_length_mm",
                                          "pad_length_mm", "border_mm",     NULL};

static LcmDecimal read_dimension(LcmKeys *keys, const char *key)
{
    const LcmDecimal size = lcm_keys_get_decimal(keys, "glass", key);

    if (size != LCM_DECIMAL_NONE && (size <= 0 || size > LCM_MAX_MM * LCM_DECIMAL_ONE))
        lcm_keys_reject(keys, "glass", key, _("a number above 0 and up to %d"), LCM_MAX_MM);
    return size;
}

static LcmSize read_size(LcmKeys *keys, const char *key)
{
    const char *const *words = lcm_keys_get_words(keys, "glass", key);
    LcmSize size = {0, 0};

    if (g_strv_length((char **)words) == 3 && g_ascii_strcasecmp(words[1], "x") == 0 &&
        lcm_decimal_parse(words[0], &size.x) && lcm_decimal_parse(words[2], &size.y) &&
        size.x > 0 && size.y > 0)
        return size;
    lcm_keys_reject(keys, "glass", key, _("a width and a height, as in 58.8 x 31.4"));
    return (LcmSize){LCM_DECIMAL_ONE, LCM_DECIMAL_ONE};
}

static LcmColour read_colour(LcmKeys *keys, const char *key, const char *fallback)
{
    const char *text = lcm_keys_get_text_or(keys, "glass", key, fallback);
    guint64 colour = 0;

    if (text[0] != '#' || strlen(text) != 7 ||
        !g_ascii_string_to_unsigned(text + 1, 16, 0, 0xFFFFFF, &colour, NULL))
        lcm_keys_reject(keys, "glass", key, _("a colour, as in #2040C0"));
    return (LcmColour)colour;
}

static void read_glass(LcmKeys *keys, LcmGlass *glass)
{
    glass->width = lcm_keys_get_uint(keys, "glass", "width", 8, MAX_DOTS);
    glass->height = lcm_keys_get_uint(keys, "glass", "height", 8, MAX_DOTS);
    glass->dot_pitch_mm = read_size(keys, "dot_pitch_mm");
    glass->dot_size_mm = lcm_keys_has(keys, "glass", "dot_size_mm") ? read_size(keys, "dot_size_mm")
                                                                    : glass->dot_pitch_mm;
    if (glass->kind == LCM_GLASS_CHARACTERS)
        glass->cell_pitch_mm = read_size(keys, "cell_pitch_mm");
    glass->active_area_mm = read_size(keys, "active_area_mm");
    glass->view_area_mm = lcm_keys_has(keys, "glass", "view_area_mm")
                              ? read_size(keys, "view_area_mm")
                              : glass->active_area_mm;
    for (unsigned i = 0; i < LCM_N_DIMENSIONS; i++)
        glass->dimensions_mm[i] = read_dimension(keys, lcm_dimension_keys[i]);
    glass->on_colour = read_colour(keys, "on_colour", "#202020");
    glass->off_colour = read_colour(keys, "off_colour", "#C0C8C0");
    glass->back_colour = read_colour(keys, "back_colour", "#C8D0C8");
}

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
}

static void read_rohs(LcmProfile *profile)
{
    LcmKeys *keys = profile->keys;

    for (const char *const *group = lcm_keys_list_groups(keys, "rohs "); *group != NULL; group++) {
        LcmLimit limit = lcm_limit_make_open(strchr(*group, ' ') + 1,
                                             lcm_keys_get_text(keys, *group, "title"), "ppm");

        limit.max = lcm_keys_get_positive(keys, *group, "max_ppm");
        limit.assumed = lcm_keys_get_text_or(keys, *group, "assumed", NULL);
        if (limit.max == LCM_DECIMAL_NONE)
            lcm_keys_reject(keys, *group, "max_ppm", _("a number above 0"));
        g_array_append_val(profile->rohs, limit);
    }
}

LcmProfile *lcm_profile_new(LcmKeys *keys, GError **error)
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
    profile->controller = lcm_controller_read(keys);
    profile->fixture = lcm_keys_get_text(keys, "module", "fixture");
    profile->criteria = lcm_keys_get_text(keys, "module", "criteria");
    read_pins(profile);
    profile->glass.kind = profile->controller->glass_kind;
    read_glass(keys, &profile->glass);
    read_limits(profile);
    profile->reliability = lcm_reliability_read(keys);
    read_rohs(profile);
    read_touch(profile);
    profile->short_circuit_ma = lcm_keys_has(keys, "power", "short_circuit_ma")
                                    ? lcm_keys_get_positive(keys, "power", "short_circuit_ma")
                                    : LCM_DECIMAL_NONE;
    for (const char *const *key = lcm_keys_list(keys, "datasheet"); *key != NULL; key++)
        lcm_profile_get_fact(profile, *key);
    profile->settings = profile->controller->read_settings(profile);
    return lcm_keys_finish(keys, error) ? g_steal_pointer(&profile) : NULL;
}

LcmProfile *lcm_profile_load(const char *part_or_path, GError **error)
{
    return lcm_profile_new(lcm_catalog_open(&lcm_profile_catalog, part_or_path, error), error);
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
