#include "ui/report/pdf/touch-section.h"

#include <glib/gi18n.h>

#include "ui/report/drawing/touch-picture.h"
#include "ui/report/pdf/layout/parts.h"

enum {
    PICTURE_HEIGHT = 210,
    TEXT_HEIGHT = 60,
};

static void add_picture(LcmDocument *document, const LcmTouchRecord *record,
                        const LcmProfile *profile)
{
    const LcmBox box = lcm_document_take(document, PICTURE_HEIGHT);
    cairo_t *cr = lcm_document_get_cairo(document);

    cairo_save(cr);
    cairo_translate(cr, box.x, box.y);
    lcm_touch_draw(cr, box.width, box.height, profile, record);
    cairo_restore(cr);
}

static void add_touch(LcmDocument *document, const LcmTouchRecord *record,
                      const LcmProfile *profile)
{
    const LcmTouchFit fit = lcm_touch_fit(profile, record);
    g_autoptr(GPtrArray) faults = lcm_touch_describe_faults(record->faults);
    g_autofree char *signoff = lcm_signoff_describe(&record->signoff);
    g_autofree char *title =
        g_strdup_printf(_("Touch panel targets: %s"), record->passed ? _("PASS") : _("NG"));

    lcm_document_add_heading(document, title, PICTURE_HEIGHT + TEXT_HEIGHT);
    lcm_document_print(document, LCM_STYLE_NOTE, _("%u presses, %s"), record->n_presses, signoff);
    for (unsigned i = 0; i < faults->len; i++)
        lcm_document_add_text(document, LCM_STYLE_STRONG, faults->pdata[i]);
    for (LcmTouchQuantity i = 0; i < LCM_TOUCH_N_READINGS; i++) {
        const bool fails = fit.readings[i].outcome == LCM_READING_NG;
        g_autofree char *text = lcm_touch_describe_reading(&fit.readings[i]);

        lcm_document_add_text(document, fails ? LCM_STYLE_STRONG : LCM_STYLE_BODY, text);
    }
    add_picture(document, record, profile);
}

void lcm_pdf_add_touches(LcmDocument *document, const LcmRun *run, const LcmProfile *profile)
{
    for (unsigned i = 0; i < run->touches->len; i++)
        add_touch(document, lcm_run_get_touch(run, i), profile);
}
