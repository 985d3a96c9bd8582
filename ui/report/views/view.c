#include "ui/report/views/view.h"

#include <glib/gi18n.h>
#include <math.h>

#include "station/common/days.h"

LcmView *lcm_view_new(const char *word, LcmTone tone)
{
    LcmView *view = g_new(LcmView, 1);

    *view = (LcmView){NULL, word, tone, g_array_new(FALSE, FALSE, sizeof(LcmViewItem)),
                      g_ptr_array_new_with_free_func(g_free)};
    return view;
}

void lcm_view_free(LcmView *view)
{
    g_array_unref(view->items);
    g_ptr_array_unref(view->strings);
    g_free(view);
}

const char *lcm_view_keep(LcmView *view, char *text)
{
    g_ptr_array_add(view->strings, text);
    return text;
}

const char *lcm_view_format(LcmView *view, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return lcm_view_keep(view, text);
}

static void add(LcmView *view, LcmViewItem item)
{
    if (item.signoff ? lcm_signoff_is_given(item.signoff) : item.text && *item.text != '\0')
        g_array_append_val(view->items, item);
}

void lcm_view_add_line(LcmView *view, LcmTone tone, const char *text)
{
    add(view, (LcmViewItem){LCM_VIEW_LINE, tone, .text = text});
}

void lcm_view_add_aside(LcmView *view, const char *text)
{
    add(view, (LcmViewItem){LCM_VIEW_ASIDE, .text = text});
}

void lcm_view_add_fact(LcmView *view, const char *label, const char *text)
{
    add(view, (LcmViewItem){LCM_VIEW_FACT, .label = label, .text = text});
}

void lcm_view_add_signoff(LcmView *view, const char *label, const LcmSignoff *signoff)
{
    add(view, (LcmViewItem){LCM_VIEW_SIGNOFF, .label = label, .signoff = signoff});
}

void lcm_view_add_lines(LcmView *view, LcmTone tone, const GPtrArray *texts)
{
    for (unsigned i = 0; i < texts->len; i++)
        lcm_view_add_line(view, tone, lcm_view_keep(view, g_strdup(texts->pdata[i])));
}

LcmNumberText lcm_percent_format(double percent)
{
    LcmNumberText text = {"–"};

    if (isnan(percent))
        return text;

    /* One NG among thousands must not round to all or nothing. */
    const bool is_near_end = (percent > 0 && percent < 0.1) || (percent > 99.9 && percent < 100);
    g_ascii_formatd(text.text, sizeof text.text, is_near_end ? "%.3f" : "%.1f", percent);
    g_strlcat(text.text, "%", sizeof text.text);
    return text;
}

LcmNumberText lcm_count_format(int64_t count)
{
    LcmNumberText text;

    g_snprintf(text.text, sizeof text.text, "%" G_GINT64_FORMAT, count);
    return text;
}

char *lcm_signoff_describe(const LcmSignoff *signoff)
{
    if (!lcm_signoff_is_given(signoff))
        return NULL;

    g_autofree char *time = lcm_format_time(signoff->at);
    return signoff->reason ? g_strdup_printf(_("%s, by %s: %s"), time, signoff->by, signoff->reason)
                           : g_strdup_printf(_("%s, by %s"), time, signoff->by);
}
