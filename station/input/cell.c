#include "station/input/cell.h"

#include <glib/gi18n.h>
#include <string.h>

#include "fixtures/base/error.h"
#include "station/common/names.h"

#define DIGITS "0123456789"

enum {
    SHOWN_CHARACTERS = 40,
};

/* Format characters are the invisible ones: zero-width spaces, byte-order and direction marks. */
static bool is_blank(const char *at)
{
    if ((guchar)*at < 0x80)
        return g_ascii_isspace(*at);

    const gunichar character = g_utf8_get_char(at);
    return g_unichar_isspace(character) || g_unichar_type(character) == G_UNICODE_FORMAT;
}

static size_t count_blank_bytes(const char *text)
{
    const char *at = text;

    while (is_blank(at))
        at = g_utf8_next_char(at);
    return (size_t)(at - text);
}

static char *trim(char *text)
{
    text += count_blank_bytes(text);

    char *end = text + strlen(text);
    while (end > text && is_blank(g_utf8_prev_char(end)))
        end = g_utf8_prev_char(end);
    *end = '\0';
    return text;
}

static bool is_wide_number(const char *text)
{
    if (g_str_is_ascii(text))
        return false;
    for (; *text != '\0'; text = g_utf8_next_char(text)) {
        const gunichar character = lcm_character_narrow(g_utf8_get_char(text));

        if (character >= 0x80 || strchr(DIGITS ".,", (int)character) == NULL)
            return false;
    }
    return true;
}

bool lcm_cell_is_digits(const char *cell)
{
    return *cell != '\0' && cell[strspn(cell, DIGITS)] == '\0';
}

bool lcm_cell_needs_guard(const char *text)
{
    const char *start = text + count_blank_bytes(text);

    return *start != '\0' && (strchr("=+-@'", *start) != NULL || strchr("\t\r\n", *text) != NULL);
}

char *lcm_cell_clean(char *cell)
{
    cell = trim(cell);
    if (cell[0] == '\'' && (lcm_cell_needs_guard(cell + 1) || lcm_cell_is_digits(cell + 1)))
        return trim(cell + 1);
    if (cell[0] == '=' && cell[1] == '"') {
        char *quote = strchr(cell + 2, '"');

        if (quote != NULL && quote[1] == '\0') {
            *quote = '\0';
            cell = trim(cell + 2);
        }
    }
    return is_wide_number(cell) ? lcm_text_narrow(cell) : cell;
}

bool lcm_cell_is_scientific(const char *cell)
{
    if (!g_ascii_isdigit(*cell))
        return false;

    const char *at = cell + strspn(cell, DIGITS);
    const bool has_fraction = *at == '.' || *at == ',';
    if (has_fraction)
        at += 1 + strspn(at + 1, DIGITS);
    if (*at != 'E' && *at != 'e')
        return false;
    if (at[1] == '+')
        return lcm_cell_is_digits(at + 2);
    return has_fraction && lcm_cell_is_digits(at + (at[1] == '-' ? 2 : 1));
}

static void remove_unit(char *number, const char *unit)
{
    const size_t length = strlen(number);

    if (length > strlen(unit) && g_ascii_strcasecmp(number + length - strlen(unit), unit) == 0)
        number[length - strlen(unit)] = '\0';
    g_strchomp(number);
}

static bool may_be_thousands(const char *number)
{
    const size_t n_digits = strspn(number, DIGITS);

    return n_digits >= 1 && n_digits <= 3 && number[0] != '0' && number[n_digits] != '\0' &&
           strlen(number + n_digits) == 4 && lcm_cell_is_digits(number + n_digits + 1);
}

static bool parse_scientific(const char *number, LcmDecimal *value)
{
    char *end = NULL;

    if (!lcm_cell_is_scientific(number) && !g_pattern_match_simple("?E-??", number))
        return false;

    const double reading = g_ascii_strtod(number, &end);
    if (*end != '\0' || reading >= 1e9)
        return false;
    *value = lcm_decimal_from_double(reading);
    return true;
}

bool lcm_cell_parse_decimal(const char *cell, const char *unit, LcmDecimal *value, GError **error)
{
    g_autofree char *number = g_strdelimit(lcm_text_narrow(g_strdup(cell)), ",", '.');
    const bool has_unit = unit != NULL && *unit != '\0';

    if (has_unit)
        remove_unit(number, unit);
    else if (strchr(cell, ',') != NULL && may_be_thousands(number))
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("expected a number without a comma that may mark thousands"));
    if (lcm_decimal_parse(number, value) || parse_scientific(number, value))
        return true;
    if (has_unit)
        return lcm_fail(error, LCM_ERROR_INPUT, _("expected a number in %s, such as 0.25"), unit);
    return lcm_fail(error, LCM_ERROR_INPUT, _("expected a number"));
}

static bool is_remark_or_error(const char *cell)
{
    static const char *const errors[] = {
        "#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!", NULL,
    };

    return g_str_has_prefix(cell, "```") || g_str_has_prefix(cell, "# ") ||
           g_str_has_prefix(cell, "##") || (*cell == '#' && g_strv_contains(errors, cell));
}

char *lcm_cell_parse_serial(const char *cell, GError **error)
{
    g_autofree char *serial = lcm_text_narrow(g_strdup(cell));

    if (lcm_cell_is_scientific(serial))
        lcm_fail(error, LCM_ERROR_INPUT,
                 _("expected a serial, but a spreadsheet has rounded it to a number; format the "
                   "column as text and enter the serials again"));
    else if (is_remark_or_error(serial))
        lcm_fail(error, LCM_ERROR_INPUT,
                 _("expected a serial, not a remark or a spreadsheet's error value"));
    else
        return lcm_name_clean(serial, _("the serial"), error);
    return NULL;
}

char *lcm_cell_show(const char *cell)
{
    GString *shown = g_string_new(NULL);

    for (int i = 0; i < SHOWN_CHARACTERS && *cell != '\0'; i++, cell = g_utf8_next_char(cell)) {
        const gunichar character = g_utf8_get_char(cell);

        g_string_append_unichar(shown, g_unichar_iscntrl(character) ? ' ' : character);
    }
    if (*cell != '\0')
        g_string_append(shown, "…");
    return g_string_free(shown, false);
}
