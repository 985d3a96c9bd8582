#include "station/feedback/evidence.h"

#include <glib/gi18n.h>

void lcm_phrase_add(char **text, const char *format, ...)
{
    g_autofree char *before = *text;
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *phrase = g_strchomp(g_strdup_vprintf(format, arguments));
    va_end(arguments);
    *text = before ? g_strconcat(before, C_("between phrases", "; "), phrase, NULL)
                   : g_steal_pointer(&phrase);
}
