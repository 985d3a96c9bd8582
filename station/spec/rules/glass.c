#include "station/spec/rules/glass.h"

#include <glib/gi18n.h>
#include <string.h>

enum {
    MAX_DOTS = 2048,
};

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

LcmGlass lcm_glass_read(LcmKeys *keys, LcmGlassKind kind)
{
    LcmGlass glass = {.kind = kind};

    glass.width = lcm_keys_get_uint(keys, "glass", "width", 8, MAX_DOTS);
    glass.height = lcm_keys_get_uint(keys, "glass", "height", 8, MAX_DOTS);
    glass.dot_pitch_mm = read_size(keys, "dot_pitch_mm");
    glass.dot_size_mm = lcm_keys_has(keys, "glass", "dot_size_mm") ? read_size(keys, "dot_size_mm")
                                                                   : glass.dot_pitch_mm;
    if (glass.kind == LCM_GLASS_CHARACTERS)
        glass.cell_pitch_mm = read_size(keys, "cell_pitch_mm");
    glass.active_area_mm = read_size(keys, "active_area_mm");
    glass.view_area_mm = lcm_keys_has(keys, "glass", "view_area_mm")
                             ? read_size(keys, "view_area_mm")
                             : glass.active_area_mm;
    for (unsigned i = 0; i < LCM_N_DIMENSIONS; i++)
        glass.dimensions_mm[i] = read_dimension(keys, lcm_dimension_keys[i]);
    glass.on_colour = read_colour(keys, "on_colour", "#202020");
    glass.off_colour = read_colour(keys, "off_colour", "#C0C8C0");
    glass.back_colour = read_colour(keys, "back_colour", "#C8D0C8");
    return glass;
}
