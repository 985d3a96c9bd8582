/* Lists of serials, from a file or one by one from a scanner. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* The serials in their order, from a table with a `serial` column or from a bare list, in an array
 * that frees them. `path` and `encoding` are as for lcm_table_read(). */
GPtrArray *lcm_serials_read(const char *path, const char *encoding, GError **error);

/* One line from a scanner or a pipe. Leaves `serial` NULL for an empty line, and for a header if it
 * is the first. The caller frees it. */
bool lcm_serials_parse_line(const char *line, bool is_first, char **serial, GError **error);
