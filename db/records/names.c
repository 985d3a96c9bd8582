#include "db/records/names.h"

#include <glib.h>
#include <stdbool.h>

char *lcm_supplier_make_key(const char *supplier)
{
    g_autofree char *normal = g_utf8_normalize(supplier, -1, G_NORMALIZE_ALL_COMPOSE);
    g_autoptr(GString) key = g_string_new(normal ? g_strstrip(normal) : supplier);

    while (g_string_replace(key, "  ", " ", 0) > 0)
        continue;
    return g_utf8_casefold(key->str, -1);
}

char *lcm_supplier_make_plain(const char *supplier)
{
    g_autofree char *key = lcm_supplier_make_key(supplier);
    GString *plain = g_string_new(NULL);

    for (const char *next = key; *next != '\0'; next = g_utf8_next_char(next))
        if (g_unichar_isalnum(g_utf8_get_char(next)))
            g_string_append_unichar(plain, g_utf8_get_char(next));
    return g_string_free(plain->len > 0 ? plain : g_string_assign(plain, key), FALSE);
}

/* Unicode's default-ignorable characters: those of formatting, variation selectors and fillers. */
static bool is_invisible(gunichar character)
{
    static const gunichar ranges[][2] = {{0x034F, 0x034F}, {0x115F, 0x1160},  {0x17B4, 0x17B5},
                                         {0x180B, 0x180F}, {0x3164, 0x3164},  {0xFE00, 0xFE0F},
                                         {0xFFA0, 0xFFA0}, {0xE0000, 0xE0FFF}};

    for (size_t i = 0; i < G_N_ELEMENTS(ranges); i++)
        if (character >= ranges[i][0] && character <= ranges[i][1])
            return true;
    return g_unichar_type(character) == G_UNICODE_FORMAT;
}

char *lcm_serial_make_plain(const char *serial)
{
    if (serial == NULL)
        return NULL;

    g_autofree char *valid = g_utf8_make_valid(serial, -1);
    g_autoptr(GString) visible = g_string_new(NULL);
    for (const char *next = valid; *next != '\0'; next = g_utf8_next_char(next))
        if (!is_invisible(g_utf8_get_char(next)))
            g_string_append_unichar(visible, g_utf8_get_char(next));

    g_autofree char *narrow = g_utf8_normalize(visible->str, -1, G_NORMALIZE_NFKD);
    g_autofree char *folded = g_utf8_casefold(narrow, -1);
    return g_strstrip(g_utf8_normalize(folded, -1, G_NORMALIZE_NFKC));
}
