#include "ui/cli/core/updating.h"

#include <stdio.h>
#include <unistd.h>

#include "db/schema/schema.h"

static void draw(const char *path, double fraction, void *unused G_GNUC_UNUSED)
{
    static const char full[] = "########################################";
    static int drawn_percent = -1;
    const int width = (int)sizeof full - 1;
    const int percent = (int)(fraction * 100);

    if (drawn_percent < 0)
        fprintf(stderr, "Updating the records of %s for this version\n", path);
    /* The end may be a failure, so the bar is wiped and not filled. */
    if (percent == 100)
        fprintf(stderr, "\r%*s\r", width + (int)sizeof "[] 100%", "");
    else if (percent != drawn_percent)
        fprintf(stderr, "\r[%-*.*s] %3d%%", width, percent * width / 100, full, percent);
    drawn_percent = percent == 100 ? -1 : percent;
}

void lcm_updating_show_at_terminal(void)
{
    if (isatty(STDERR_FILENO))
        lcm_schema_watch_updates(draw, NULL);
}
