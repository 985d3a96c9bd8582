/* What a plant's reports have in common: its name and logo, and the paper. */
#pragma once

#include <cairo.h>

#include "station/common/settings.h"

typedef struct {
    char *plant;           /* may be NULL */
    cairo_surface_t *logo; /* may be NULL */
    LcmPaper paper;
} LcmLetterhead;

/* `paper` overrules the setting, unless it is NULL. */
LcmLetterhead *lcm_letterhead_load(const LcmSettings *settings, const char *paper, GError **error);
void lcm_letterhead_free(LcmLetterhead *letterhead);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmLetterhead, lcm_letterhead_free)
