#include "station/common/days.h"

#include <glib/gi18n.h>
#include <stdbool.h>

#include "fixtures/base/error.h"

enum {
    FIRST_YEAR = 1970,
    LAST_YEAR = 9000,
};

static bool read_day(const char *text, GDate *date)
{
    g_auto(GStrv) parts = g_strsplit_set(text, "-/", -1);
    guint64 year = 0;
    guint64 month = 0;
    guint64 day = 0;

    if (g_strv_length(parts) != 3 ||
        !g_ascii_string_to_unsigned(parts[0], 10, FIRST_YEAR, LAST_YEAR, &year, NULL) ||
        !g_ascii_string_to_unsigned(parts[1], 10, 1, 12, &month, NULL) ||
        !g_ascii_string_to_unsigned(parts[2], 10, 1, 31, &day, NULL) ||
        !g_date_valid_dmy((GDateDay)day, (GDateMonth)month, (GDateYear)year))
        return false;
    g_date_clear(date, 1);
    g_date_set_dmy(date, (GDateDay)day, (GDateMonth)month, (GDateYear)year);
    return true;
}

static char *write_day(const GDate *date)
{
    return g_strdup_printf("%04u-%02u-%02u", g_date_get_year(date), g_date_get_month(date),
                           g_date_get_day(date));
}

char *lcm_day_get_today(void)
{
    g_autoptr(GDateTime) now = g_date_time_new_now_local();

    return g_date_time_format(now, "%F");
}

bool lcm_day_is_past(const char *day)
{
    g_autofree char *today = lcm_day_get_today();

    return day != NULL && g_strcmp0(day, today) < 0;
}

char *lcm_day_parse(const char *text, const char *what, GError **error)
{
    g_autofree char *bare = g_strstrip(g_strdup(text));
    GDate date;

    if (read_day(bare, &date))
        return write_day(&date);
    lcm_fail(error, LCM_ERROR_INPUT, _("%s: found \"%s\"; expected a day, as in 2026-01-31"), what,
             text);
    return NULL;
}

char *lcm_day_add_months(const char *day, unsigned n_months)
{
    GDate date;

    if (!read_day(day, &date))
        return NULL;
    g_date_add_months(&date, n_months);
    return write_day(&date);
}

char *lcm_format_time(const char *stored)
{
    g_autoptr(GDateTime) time = g_date_time_new_from_iso8601(stored, NULL);
    g_autoptr(GDateTime) local = time ? g_date_time_to_local(time) : NULL;

    return local ? g_date_time_format(local, "%F %R") : g_strdup(stored);
}
