#include "ui/report/drawing/letterhead.h"

#include <glib/gi18n.h>

#include "fixtures/base/error.h"

static bool load_logo(LcmLetterhead *letterhead, const char *path, GError **error)
{
    if (path == NULL)
        return true;
    if (!lcm_logo_check(path, error))
        return false;
    letterhead->logo = cairo_image_surface_create_from_png(path);
    return cairo_surface_status(letterhead->logo) == CAIRO_STATUS_SUCCESS ||
           lcm_fail(error, LCM_ERROR_INPUT, _("the logo %s is damaged; change it in the settings"),
                    path);
}

LcmLetterhead *lcm_letterhead_load(const LcmSettings *settings, const char *paper, GError **error)
{
    g_autoptr(LcmLetterhead) letterhead = g_new0(LcmLetterhead, 1);
    const char *wanted = paper ? paper : lcm_settings_get(settings, LCM_SETTING_PAPER);

    letterhead->plant = g_strdup(lcm_settings_get(settings, LCM_SETTING_PLANT));
    if ((wanted != NULL && !lcm_paper_parse(wanted, &letterhead->paper, error)) ||
        !load_logo(letterhead, lcm_settings_get(settings, LCM_SETTING_LOGO), error))
        return NULL;
    return g_steal_pointer(&letterhead);
}

void lcm_letterhead_free(LcmLetterhead *letterhead)
{
    cairo_surface_destroy(letterhead->logo);
    g_free(letterhead->plant);
    g_free(letterhead);
}
