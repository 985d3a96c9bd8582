#include "station/input/heading.h"

#include <glib.h>
#include <stdbool.h>
#include <string.h>

enum {
    MAX_HEADING_BYTES = 100,
};

static const char *const serial_keys[] = {
    "sn", "serialno", "serialnr", "serialnumber", "serialnumbers", "序列號", "序列号", NULL,
};

static const char *const unit_keys[] = {
    "",   "mm",   "um",     "μm",  "micron", "microns", "nm",   "cm",   "m",    "in",
    "px", "inch", "inches", "mil", "mils",   "pixels",  "dots", "公分", "微米", NULL,
};

/* Its letters and digits, in lower case. */
static char *make_key(const char *text, gssize size)
{
    g_autofree char *plain = g_utf8_normalize(text, size, G_NORMALIZE_NFKC);
    GString *key = g_string_new(NULL);

    for (const char *at = plain; *at != '\0'; at = g_utf8_next_char(at))
        if (g_unichar_isalnum(g_utf8_get_char(at)))
            g_string_append_unichar(key, g_unichar_tolower(g_utf8_get_char(at)));
    return g_string_free(key, false);
}

/* A slip is a letter that is wrong, missing, added, or swapped with the next. */
// NOLINTNEXTLINE(misc-no-recursion): no deeper than `n_slips`
static bool is_within(const char *a, const char *b, unsigned n_slips)
{
    for (; *a != '\0' && *a == *b; a++)
        b++;
    if (*a == '\0' || *b == '\0')
        return strlen(a) + strlen(b) <= n_slips;
    if (n_slips-- == 0)
        return false;
    return is_within(a + 1, b + 1, n_slips) || is_within(a + 1, b, n_slips) ||
           is_within(a, b + 1, n_slips) ||
           (a[0] == b[1] && a[1] == b[0] && is_within(a + 2, b + 2, n_slips));
}

static bool is_misspelt(const char *key, const char *wanted)
{
    const size_t length = strlen(wanted);

    return length >= 4 && is_within(key, wanted, length >= 8 ? 2 : 1);
}

static bool has_other_unit(const char *key, const char *name)
{
    const char *unit = strrchr(name, '_');

    if (unit == NULL || !g_strv_contains(unit_keys, unit + 1))
        return false;

    g_autofree char *stem = make_key(name, unit - name);
    return is_misspelt(key, stem) ||
           (g_str_has_prefix(key, stem) && g_strv_contains(unit_keys, key + strlen(stem)));
}

LcmHeadingMatch lcm_heading_match(const char *heading, const char *name)
{
    if (*heading == '\0' || strlen(heading) > MAX_HEADING_BYTES)
        return LCM_HEADING_OTHER;

    g_autofree char *key = make_key(heading, -1);
    g_autofree char *wanted = make_key(name, -1);
    g_autofree char *plural = g_strconcat(wanted, "s", NULL);
    if (g_str_equal(key, wanted) || g_str_equal(key, plural) ||
        (g_str_equal(name, "serial") && g_strv_contains(serial_keys, key)))
        return LCM_HEADING_SAME;
    /* SERIAL1 is a value, not a slip. */
    if (strpbrk(key, "0123456789") != NULL)
        return LCM_HEADING_OTHER;
    return is_misspelt(key, wanted) || has_other_unit(key, name) ? LCM_HEADING_NEAR
                                                                 : LCM_HEADING_OTHER;
}
