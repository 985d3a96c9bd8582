#include "station/input/typed-value.h"

#include <glib/gi18n.h>
#include <string.h>

#include "fixtures/base/error.h"
#include "station/input/cell.h"

static char *even_out(const char *unit)
{
    static const char *const spellings[][2] = {
        {"Ω", "ohm"}, {"μ", "u"}, {"°", "deg"}, {"^", ""}, {" ", ""}, {"ohms", "ohm"},
    };
    g_autofree char *normal = g_utf8_normalize(unit, -1, G_NORMALIZE_NFKC);
    GString *text = g_string_new(normal);

    for (size_t i = 0; i < G_N_ELEMENTS(spellings); i++)
        g_string_replace(text, spellings[i][0], spellings[i][1], 0);
    return g_string_free(text, FALSE);
}

bool lcm_typed_is_unit(const LcmLimit *limit, const char *text)
{
    g_autofree char *ours = even_out(limit->unit);
    g_autofree char *theirs = even_out(text);
    const bool milli_for_mega = ours[0] == 'M' && theirs[0] == 'm';

    return g_ascii_strcasecmp(ours, theirs) == 0 && !milli_for_mega;
}

/* It starts at the first letter or symbol, other than the E of 1.2E+06. */
static char *find_unit(char *text)
{
    for (; *text != '\0'; text = g_utf8_next_char(text)) {
        const gunichar character = g_utf8_get_char(text);
        const bool is_exponent = strchr("Ee", *text) && text[1] != '\0' && strchr("+-", text[1]);

        if ((g_unichar_isalpha(character) && !is_exponent) || character == '%' ||
            g_str_has_prefix(text, "°"))
            break;
    }
    return text;
}

bool lcm_typed_parse(const LcmLimit *limit, const char *text, LcmDecimal *value, GError **error)
{
    g_autofree char *copy = g_utf8_make_valid(text, -1);
    char *number = lcm_cell_clean(copy);
    char *rest = find_unit(number);
    g_autofree char *unit = g_strdup(rest);

    *rest = '\0';
    if (!lcm_cell_parse_decimal(lcm_cell_clean(number), NULL, value, error))
        return false;
    if (*unit != '\0' && *limit->unit == '\0')
        return lcm_fail(error, LCM_ERROR_INPUT, _("expected a number without a unit"));
    if (*unit != '\0' && !lcm_typed_is_unit(limit, unit))
        return lcm_fail(error, LCM_ERROR_INPUT, _("expected a number in %s, and no other unit"),
                        limit->unit);
    return lcm_limit_check_typed(limit, *value, error);
}

char *lcm_typed_describe(const LcmLimit *limit, LcmDecimal value)
{
    g_autofree char *limits = lcm_limit_describe(limit);
    g_autofree char *shown =
        g_strchomp(g_strjoin(" ", lcm_decimal_format(value, 0).text, limit->unit, NULL));

    switch (lcm_limit_judge(limit, lcm_decimal_to_double(value))) {
    case LCM_READING_PASS:
        return g_strdup_printf(_("PASS: %s meets %s"), shown, limits);
    case LCM_READING_NG:
        return g_strdup_printf(_("NG under clause %s: %s must be %s"), limit->clause, shown,
                               limits);
    case LCM_READING_WARNING:
        return g_strdup_printf(limit->set_by_bench
                                   ? _("WARNING: %s should be %s. The bench sets it, so it does "
                                       "not fail the module.")
                                   : _("WARNING: %s should be %s. This limit only warns."),
                               shown, limits);
    default:
        return g_strdup_printf(_("RECORDED: %s has no minimum or maximum to be judged by"), shown);
    }
}
