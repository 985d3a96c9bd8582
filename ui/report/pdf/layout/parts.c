#include "ui/report/pdf/layout/parts.h"

#include <glib/gi18n.h>

enum {
    LOT_LINE_HEIGHT = 22, /* fixed, as the feedback sheet has none to spare */
    SIGNATURES_HEIGHT = 58,
    TRAILING_HEIGHT = 8, /* the most that anything skips after itself */
};

LcmDocument *lcm_lot_document_new(const LcmLetterhead *letterhead, const char *title,
                                  const LcmLot *lot)
{
    const LcmLotRecord *record = lot->record;
    g_autofree char *subject = g_strdup_printf(_("%s, lot %s"), record->part, record->name);

    const char *caveat =
        lcm_lot_record_is_closed(record) ? NULL : _("A lot is still open, so this is not final");

    if (lot->standing.verdict == LCM_LOT_CANCELLED)
        caveat = _("The lot was cancelled");
    return lcm_document_new(letterhead, &(LcmHeading){title, subject, record->simulated, caveat});
}

void lcm_pdf_add_lot_line(LcmDocument *document, const LcmLot *lot)
{
    g_autofree char *outcome = lcm_lot_sum_up(lot);
    g_autofree char *text = g_strdup_printf(_("Lot %s: %s"), lot->record->name, outcome);

    lcm_document_fit(document, lcm_document_take(document, LOT_LINE_HEIGHT), LCM_STYLE_NOTE, text);
}

void lcm_pdf_add_verdict(LcmDocument *document, LcmTone tone, const char *word, const char *text)
{
    const LcmBox box = lcm_document_take(document, 46);
    const LcmBox stamp = {box.x, box.y, 170, box.height};

    lcm_document_fill(document, box, LCM_INK_WASH);
    lcm_document_fill(document, stamp, lcm_ink_of_tone(tone));
    lcm_document_label(document, stamp, (LcmStyle){23, LCM_INK_PAPER, true, LCM_ALIGN_CENTRE},
                       word);
    lcm_document_fit(
        document,
        (LcmBox){box.x + stamp.width + 12, box.y + 2, box.width - stamp.width - 24, box.height - 4},
        (LcmStyle){10, LCM_INK, false, LCM_ALIGN_LEFT}, text);
    lcm_document_skip(document, 6);
}

void lcm_pdf_add_view(LcmDocument *document, LcmView *view)
{
    static const LcmGridColumn columns[] = {
        {.share = 17}, {.share = 33}, {.share = 17}, {.share = 33}};
    LcmGrid *facts = lcm_grid_new(columns, G_N_ELEMENTS(columns));

    for (unsigned i = 0; i < view->items->len; i++) {
        const LcmViewItem *item = &g_array_index(view->items, LcmViewItem, i);
        LcmStyle style = item->kind == LCM_VIEW_ASIDE ? LCM_STYLE_NOTE : LCM_STYLE_BODY;

        if (item->tone != LCM_TONE_PLAIN)
            style = (LcmStyle){style.size, lcm_ink_of_tone(item->tone), true, style.align};
        if (item->label == NULL) {
            lcm_document_add_text(document, style, item->text);
            continue;
        }
        lcm_grid_add_toned(facts, LCM_TONE_PLAIN, item->label);
        lcm_grid_take(facts,
                      item->signoff ? lcm_signoff_describe(item->signoff) : g_strdup(item->text));
    }
    lcm_pdf_add_grid(document, NULL, facts);
    lcm_view_free(view);
}

void lcm_pdf_add_section(LcmDocument *document, const char *heading, LcmGrid *grid)
{
    if (grid->cells->len == 0) {
        lcm_document_add_heading(document, heading, 15);
        lcm_document_add_text(document, LCM_STYLE_BODY, _("There were none."));
    }
    lcm_pdf_add_grid(document, heading, grid);
}

void lcm_pdf_add_figures(LcmDocument *document, const LcmFigure *figures, size_t n_figures)
{
    const LcmBox band = lcm_document_take(document, 40);
    const double gap = 5;
    const double width = (band.width + gap) / (double)n_figures - gap;

    for (size_t i = 0; i < n_figures; i++) {
        const double x = band.x + (double)i * (width + gap);

        lcm_document_fill(document, (LcmBox){x, band.y, width, band.height}, LCM_INK_WASH);
        lcm_document_label(document, (LcmBox){x, band.y + 3, width, 12},
                           (LcmStyle){8, LCM_INK_SOFT, false, LCM_ALIGN_CENTRE}, figures[i].name);
        lcm_document_label(document, (LcmBox){x, band.y + 15, width, 22},
                           (LcmStyle){15, LCM_INK, true, LCM_ALIGN_CENTRE}, figures[i].value.text);
    }
    lcm_document_skip(document, 5);
}

void lcm_pdf_keep_room_to_sign(LcmDocument *document)
{
    lcm_document_keep_foot(document, SIGNATURES_HEIGHT + TRAILING_HEIGHT);
}

void lcm_pdf_add_signature_lines(LcmDocument *document, const char *const *captions,
                                 unsigned n_captions)
{
    lcm_document_keep_foot(document, 0);

    const LcmBox band = lcm_document_take(document, SIGNATURES_HEIGHT);
    const double gap = 20;
    const double width = (band.width + gap) / n_captions - gap;

    for (unsigned i = 0; i < n_captions; i++) {
        const LcmBox box = {band.x + i * (width + gap), band.y + 45, width, 13};

        lcm_document_rule(document, box.x, box.y, box.width, LCM_INK);
        lcm_document_label(document, box, LCM_STYLE_NOTE, captions[i]);
    }
}

void lcm_pdf_add_signatures(LcmDocument *document)
{
    const char *const captions[] = {_("Inspector's signature"), _("Quality engineer's signature"),
                                    _("Date")};

    lcm_pdf_add_signature_lines(document, captions, G_N_ELEMENTS(captions));
}
