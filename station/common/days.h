/* Calendar days, written as 2026-01-31. The caller frees what these return. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* In the local time zone. */
char *lcm_day_get_today(void);

/* Whether it is before today. False for NULL. */
bool lcm_day_is_past(const char *day);

/* Takes 2026-01-31 or 2026/1/31; `what` names it in the message. */
char *lcm_day_parse(const char *text, const char *what, GError **error);

/* A day that the month lacks becomes its last. */
char *lcm_day_add_months(const char *day, unsigned n_months);

/* A stored UTC time as local "2026-01-31 16:00". */
char *lcm_format_time(const char *stored);
