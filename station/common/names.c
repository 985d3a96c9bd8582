#include "station/common/names.h"

#include <glib/gi18n.h>
#include <string.h>

#include "fixtures/base/error.h"

enum {
    FULL_WIDTH_OFFSET = 0xFEE0,
    MINUS_SIGN = 0x2212,
};

gunichar lcm_character_narrow(gunichar character)
{
    if (character > ' ' + FULL_WIDTH_OFFSET && character <= '~' + FULL_WIDTH_OFFSET)
        return character - FULL_WIDTH_OFFSET;
    if (character == MINUS_SIGN)
        return '-';
    return character >= 0x80 && g_unichar_isspace(character) ? ' ' : character;
}

char *lcm_text_narrow(char *text)
{
    char *to = text;

    for (const char *from = text; *from != '\0';) {
        const gunichar character = g_utf8_get_char(from);

        from = g_utf8_next_char(from);
        to += g_unichar_to_utf8(lcm_character_narrow(character), to);
    }
    *to = '\0';
    return text;
}

static bool has_control_character(const char *text)
{
    for (; *text != '\0'; text = g_utf8_next_char(text))
        if (g_unichar_iscntrl(g_utf8_get_char(text)))
            return true;
    return false;
}

static bool check(const char *name, const char *what, GError **error)
{
    if (*name == '\0')
        return lcm_fail(error, LCM_ERROR_INPUT, _("%s is empty"), what);
    if (!g_utf8_validate(name, -1, NULL) || has_control_character(name))
        return lcm_fail(error, LCM_ERROR_INPUT, _("%s must be one line of printable UTF-8 text"),
                        what);
    if (g_utf8_strlen(name, -1) > LCM_MAX_NAME_CHARACTERS)
        return lcm_fail(error, LCM_ERROR_INPUT, _("%s is longer than the limit of %d characters"),
                        what, LCM_MAX_NAME_CHARACTERS);
    return true;
}

char *lcm_name_clean(const char *text, const char *what, GError **error)
{
    g_autofree char *name = g_strstrip(g_strdup(text ? text : ""));

    return check(name, what, error) ? g_steal_pointer(&name) : NULL;
}

char *lcm_serial_clean(const char *text, GError **error)
{
    g_autofree char *serial = g_strdup(text ? text : "");

    if (g_utf8_validate(serial, -1, NULL))
        lcm_text_narrow(serial);
    return lcm_name_clean(serial, _("the serial"), error);
}

bool lcm_text_is_blank(const char *text)
{
    return text == NULL || text[strspn(text, " \t\r\n")] == '\0';
}

bool lcm_note_check(const char *text, const char *what, GError **error)
{
    if (text != NULL && !g_utf8_validate(text, -1, NULL))
        return lcm_fail(error, LCM_ERROR_INPUT, _("%s is not UTF-8 text"), what);
    if (text != NULL && g_utf8_strlen(text, -1) > LCM_MAX_NOTE_CHARACTERS)
        return lcm_fail(error, LCM_ERROR_INPUT, _("%s is longer than the limit of %d characters"),
                        what, LCM_MAX_NOTE_CHARACTERS);
    return true;
}

bool lcm_reason_require(const char *reason, GError **error)
{
    return !lcm_text_is_blank(reason) || lcm_fail(error, LCM_ERROR_INPUT, _("a reason is needed"));
}
