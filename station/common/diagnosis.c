#include "station/common/diagnosis.h"

#include <glib/gi18n.h>

#define CONVERSION "%(?:(\\d+)\\$)?[-+ #0]*\\d*(?:\\.\\d+)?(?:hh?|ll?|z)?[a-zA-Z]"

static char *replace_percent_signs(const char *text)
{
    GString *plain = g_string_new(text);

    g_string_replace(plain, "%%", "%", 0);
    return g_string_free(plain, FALSE);
}

/* The texts that `format`'s conversions gave in `text`, from index 1; NULL if it does not fit. */
static GStrv recover_arguments(const GRegex *conversion, const char *format, const char *text)
{
    g_autoptr(GString) pattern = g_string_new("^");
    g_autoptr(GMatchInfo) match = NULL;
    g_autofree char *marked = g_regex_replace_literal(conversion, format, -1, 0, "\x1f", 0, NULL);
    g_autofree char *plain = replace_percent_signs(marked);
    g_autofree char *escaped = g_regex_escape_string(plain, -1);

    g_string_append_printf(pattern, "%s$", escaped);
    g_string_replace(pattern, "\x1f", "(.*?)", 0);

    g_autoptr(GRegex) whole = g_regex_new(pattern->str, G_REGEX_DOTALL, 0, NULL);
    return whole && g_regex_match(whole, text, 0, &match) ? g_match_info_fetch_all(match) : NULL;
}

typedef struct {
    GStrv arguments;
    unsigned next;
} Filling;

static gboolean fill_in(const GMatchInfo *match, GString *result, void *data)
{
    Filling *filling = data;
    g_autofree char *number = g_match_info_fetch(match, 1);
    const guint64 index = number && *number ? g_ascii_strtoull(number, NULL, 10) : ++filling->next;

    if (index < g_strv_length(filling->arguments) && *filling->arguments[index] != '\0')
        g_string_append(result, _(filling->arguments[index]));
    return FALSE;
}

char *lcm_diagnosis_translate(const LcmDiagnosis *diagnosis)
{
    const char *format = diagnosis->format;

    if (format == NULL || g_str_equal(_(format), format))
        return g_strdup(_(diagnosis->text));

    g_autoptr(GRegex) conversion = g_regex_new("%%(*SKIP)(*FAIL)|" CONVERSION, 0, 0, NULL);
    g_auto(GStrv) arguments = recover_arguments(conversion, format, diagnosis->text);
    Filling filling = {arguments, 0};
    if (arguments == NULL)
        return g_strdup(diagnosis->text);

    g_autofree char *filled =
        g_regex_replace_eval(conversion, _(format), -1, 0, 0, fill_in, &filling, NULL);
    return replace_percent_signs(filled);
}
