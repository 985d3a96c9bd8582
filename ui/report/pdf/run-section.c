#include "ui/report/pdf/reports.h"

#include <glib/gi18n.h>

#include "ui/report/drawing/touch-picture.h"
#include "ui/report/pdf/layout/glass-map.h"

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

void lcm_pdf_add_run(LcmDocument *document, const LcmRun *run, const LcmProfile *profile)
{
    LcmView *view = lcm_view_run(run);
    const char *title = lcm_view_format(
        view, lcm_signoff_is_given(&run->voided) ? _("%s: %s, voided") : _("%s: %s"), view->title,
        view->word);

    lcm_document_add_heading(document, title, 70);
    lcm_pdf_add_view(document, lcm_view_run_facts(run));
    lcm_pdf_add_view(document, view);
    lcm_pdf_add_grid(document, NULL, lcm_tabulate_steps(run));
    lcm_pdf_add_grid(document, NULL, lcm_tabulate_measurements(run, profile));
    if (run->cells->len > 0) {
        lcm_document_need(document, 155);
        lcm_document_print(document, LCM_STYLE_NOTE, _("Dots whose memory failed: %u"),
                           run->cells->len);

        const LcmGlassMap map = lcm_glass_map_add(document, 140, &profile->glass);
        lcm_glass_map_mark_cells(&map, run);
    }
    for (unsigned i = 0; i < run->touches->len; i++)
        add_touch(document, lcm_run_get_touch(run, i), profile);
}
