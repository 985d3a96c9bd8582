#include "station/common/moments.h"

#include <glib/gi18n.h>

#include "fixtures/base/error.h"

int64_t lcm_moment_get_now(void)
{
    return g_get_real_time() / G_TIME_SPAN_MILLISECOND * G_TIME_SPAN_MILLISECOND;
}

static int64_t read_iso8601(const char *text)
{
    g_autoptr(GTimeZone) zone = g_time_zone_new_local();
    g_autoptr(GDateTime) time = g_date_time_new_from_iso8601(text, zone);

    if (time == NULL || g_date_time_to_unix(time) < 0)
        return LCM_NEVER;
    return g_date_time_to_unix(time) * G_TIME_SPAN_SECOND + g_date_time_get_microsecond(time);
}

bool lcm_moment_parse(const char *text, int64_t *moment_us, GError **error)
{
    g_autoptr(GRegex) no_seconds = g_regex_new("([ T]\\d\\d:\\d\\d)(?!:)", 0, 0, NULL);
    g_autofree char *whole = g_regex_replace(no_seconds, text, -1, 0, "\\1:00", 0, NULL);

    *moment_us = whole ? read_iso8601(g_strstrip(whole)) : LCM_NEVER;
    return *moment_us != LCM_NEVER ||
           lcm_fail(error, LCM_ERROR_INPUT,
                    _("the time: found \"%s\"; expected a day and a time, as in 2026-01-31 16:00"),
                    text);
}

int64_t lcm_moment_from_stored(const char *stored)
{
    return stored ? read_iso8601(stored) : LCM_NEVER;
}

char *lcm_moment_to_stored(int64_t moment_us)
{
    if (moment_us == LCM_NEVER)
        return NULL;

    g_autoptr(GDateTime) time = g_date_time_new_from_unix_utc(moment_us / G_TIME_SPAN_SECOND);
    g_autofree char *seconds = time ? g_date_time_format(time, "%FT%T") : NULL;
    const int ms = (int)(moment_us % G_TIME_SPAN_SECOND / G_TIME_SPAN_MILLISECOND);
    return seconds ? g_strdup_printf("%s.%03dZ", seconds, ms) : NULL;
}

char *lcm_moment_format(int64_t moment_us)
{
    if (moment_us == LCM_NEVER)
        return NULL;

    g_autoptr(GDateTime) time = g_date_time_new_from_unix_local(moment_us / G_TIME_SPAN_SECOND);
    return time ? g_date_time_format(time, "%F %T") : g_strdup("–");
}

char *lcm_span_format(GTimeSpan span)
{
    const unsigned hours = (unsigned)(span / G_TIME_SPAN_HOUR);
    const unsigned minutes = (unsigned)(span % G_TIME_SPAN_HOUR / G_TIME_SPAN_MINUTE);

    if (span < G_TIME_SPAN_MINUTE)
        return g_strdup_printf("%u s", (unsigned)(span / G_TIME_SPAN_SECOND));
    if (hours == 0)
        return g_strdup_printf("%u min", minutes);
    return minutes > 0 ? g_strdup_printf("%u h %u min", hours, minutes)
                       : g_strdup_printf("%u h", hours);
}
