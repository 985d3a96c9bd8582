/* What a Raystar part number says, by the coding tables of its datasheets. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    char *title;   /* "Backlight"; translated */
    char *code;    /* "W" */
    char *meaning; /* "LED, white"; translated */
} LcmPartField;

/* Of LcmPartField, in an array that frees them. NULL, with an error that names the field at fault,
 * for text that fits no table. */
GPtrArray *lcm_part_decode(const char *part, GError **error);

/* Whether scanned text has the form of a Raystar part number, and so is a label and no serial. */
bool lcm_part_is_number(const char *text);

/* A line for each field that differs, as "Backlight: Y (LED, yellow-green), not W (LED, white)", in
 * an array that frees them. It is empty for the same part, and has one line that says so if the two
 * differ and cannot be compared field by field. */
GPtrArray *lcm_part_compare(const char *found, const char *expected);
