#include "station/common/letterhead-values.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <stdio.h>
#include <string.h>

#include "fixtures/base/error.h"

#define PNG_START "\x89PNG\r\n\x1A\n\0\0\0\rIHDR"

enum {
    MAX_LOGO_PIXELS = 4000, /* either way */
};

const char *const lcm_paper_names[] = {"A4", "Letter", NULL};

bool lcm_paper_parse(const char *text, LcmPaper *paper, GError **error)
{
    for (unsigned i = 0; lcm_paper_names[i] != NULL; i++) {
        if (g_ascii_strcasecmp(text, lcm_paper_names[i]) == 0) {
            *paper = i;
            return true;
        }
    }
    return lcm_fail(error, LCM_ERROR_INPUT, _("unknown paper \"%s\"; expected A4 or Letter"), text);
}

bool lcm_logo_check(const char *path, GError **error)
{
    struct {
        char start[sizeof PNG_START - 1];
        guint32 width;
        guint32 height;
    } header;
    FILE *file = fopen(path, "rbe");

    if (file == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, _("cannot read the logo %s: %s"), path,
                        g_strerror(errno));

    const bool is_whole = fread(&header, sizeof header, 1, file) == 1;
    fclose(file);
    if (!is_whole || memcmp(header.start, PNG_START, sizeof header.start) != 0)
        return lcm_fail(error, LCM_ERROR_INPUT, _("the logo %s is not a PNG file"), path);
    return MAX(GUINT32_FROM_BE(header.width), GUINT32_FROM_BE(header.height)) <= MAX_LOGO_PIXELS ||
           lcm_fail(error, LCM_ERROR_INPUT, _("the logo %s is over %d pixels wide or high"), path,
                    MAX_LOGO_PIXELS);
}
