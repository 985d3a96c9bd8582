/* Moments, as microseconds since 1970, and spans. The caller frees the texts. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

/* A moment that has not come about. It is later than any other. */
#define LCM_NEVER INT64_MAX

/* To the millisecond, as the records have it. */
int64_t lcm_moment_get_now(void);

/* Takes a local "2026-01-31 16:00", with or without seconds, or ISO 8601 with a zone. */
bool lcm_moment_parse(const char *text, int64_t *moment_us, GError **error);

/* From and to the records' UTC text. NULL and LCM_NEVER stand for each other. */
int64_t lcm_moment_from_stored(const char *stored);
char *lcm_moment_to_stored(int64_t moment_us);

/* Local, to the second; NULL for LCM_NEVER. */
char *lcm_moment_format(int64_t moment_us);

/* "200 h", "10 h 50 min", "12 s"; rounded down. */
char *lcm_span_format(GTimeSpan span);
