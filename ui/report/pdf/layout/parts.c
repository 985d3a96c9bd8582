#include "ui/report/pdf/layout/parts.h"

#include <glib/gi18n.h>
#include <math.h>

#include "station/common/days.h"

LcmInk lcm_ink_of_verdict(LcmVerdict verdict)
{
    static const LcmInk inks[] = {[LCM_VERDICT_INCOMPLETE] = LCM_INK_WARNING,
                                  [LCM_VERDICT_PASS] = LCM_INK_GOOD,
                                  [LCM_VERDICT_NG] = LCM_INK_BAD};

    return inks[verdict];
}

LcmInk lcm_ink_of_lot(LcmLotVerdict verdict)
{
    static const LcmInk inks[] = {[LCM_LOT_OPEN] = LCM_INK_SOFT,
                                  [LCM_LOT_ACCEPT] = LCM_INK_GOOD,
                                  [LCM_LOT_REJECT] = LCM_INK_BAD};

    return inks[verdict];
}

LcmInk lcm_ink_of_outcome(LcmOutcome outcome)
{
    static const LcmInk inks[] = {
        [LCM_OUTCOME_ABORTED] = LCM_INK_WARNING, [LCM_OUTCOME_PASS] = LCM_INK_GOOD,
        [LCM_OUTCOME_NG] = LCM_INK_BAD,          [LCM_OUTCOME_ERROR] = LCM_INK_WARNING,
        [LCM_OUTCOME_SKIPPED] = LCM_INK_SOFT,    [LCM_OUTCOME_RUNNING] = LCM_INK_SOFT,
    };

    return inks[outcome];
}

LcmInk lcm_ink_of_reading(LcmReadingOutcome outcome)
{
    static const LcmInk inks[] = {
        [LCM_READING_NOT_MEASURED] = LCM_INK_SOFT,
        [LCM_READING_RECORDED] = LCM_INK_SOFT,
        [LCM_READING_PASS] = LCM_INK_GOOD,
        [LCM_READING_WARNING] = LCM_INK_WARNING,
        [LCM_READING_NG] = LCM_INK_BAD,
    };

    return inks[outcome];
}

LcmDocument *lcm_lot_document_new(const LcmLetterhead *letterhead, const char *title,
                                  const LcmLot *lot)
{
    const LcmLotRecord *record = lot->record;
    g_autofree char *subject = g_strdup_printf(_("%s, lot %s"), record->part, record->name);

    const char *caveat =
        lcm_lot_record_is_closed(record) ? NULL : _("A lot is still open, so this is not final");

    return lcm_document_new(letterhead, &(LcmHeading){title, subject, record->simulated, caveat});
}

void lcm_pdf_add_verdict(LcmDocument *document, LcmInk ink, const char *word, const char *text)
{
    const LcmBox box = lcm_document_take(document, 46);
    const LcmBox stamp = {box.x, box.y, 170, box.height};
    const double width = box.width - stamp.width - 24;
    g_autoptr(LcmParagraph) paragraph =
        lcm_paragraph_new(lcm_document_get_fonts(document),
                          (LcmStyle){10, LCM_INK, false, LCM_ALIGN_LEFT}, text, width);
    const double height = fmin(lcm_paragraph_get_height(paragraph), box.height);

    lcm_document_fill(document, box, LCM_INK_WASH);
    lcm_document_fill(document, stamp, ink);
    lcm_document_label(document, stamp, (LcmStyle){23, LCM_INK_PAPER, true, LCM_ALIGN_CENTRE},
                       word);
    lcm_paragraph_draw(
        paragraph, lcm_document_get_cairo(document),
        (LcmBox){box.x + stamp.width + 12, box.y + (box.height - height) / 2, width, height});
    lcm_document_skip(document, 6);
}

void lcm_pdf_add_facts(LcmDocument *document, const LcmFact *facts, size_t n_facts)
{
    static const LcmPdfColumn columns[] = {
        {.share = 17}, {.share = 33}, {.share = 17}, {.share = 33}};
    g_autoptr(LcmPdfTable) table = lcm_pdf_table_new(document, columns, G_N_ELEMENTS(columns));

    for (size_t i = 0; i < n_facts; i++) {
        if (facts[i].value == NULL || *facts[i].value == '\0')
            continue;
        lcm_pdf_table_add_inked(table, LCM_INK_SOFT, facts[i].name);
        lcm_pdf_table_add(table, facts[i].value);
    }
    lcm_pdf_table_end_row(table);
}

void lcm_pdf_add_figures(LcmDocument *document, const LcmFact *figures, size_t n_figures)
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
                           (LcmStyle){15, LCM_INK, true, LCM_ALIGN_CENTRE}, figures[i].value);
    }
    lcm_document_skip(document, 5);
}

void lcm_pdf_add_signature_lines(LcmDocument *document, const char *const *captions,
                                 unsigned n_captions)
{
    const LcmBox band = lcm_document_take(document, 58);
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

LcmNumberText lcm_percent_format(double percent)
{
    LcmNumberText text = {"–"};

    if (isnan(percent))
        return text;

    /* One NG among thousands must not round to all or nothing. */
    const bool is_near_end = (percent > 0 && percent < 0.1) || (percent > 99.9 && percent < 100);
    g_ascii_formatd(text.text, sizeof text.text, is_near_end ? "%.3f" : "%.1f", percent);
    g_strlcat(text.text, "%", sizeof text.text);
    return text;
}

LcmNumberText lcm_count_format(int64_t count)
{
    LcmNumberText text;

    g_snprintf(text.text, sizeof text.text, "%" G_GINT64_FORMAT, count);
    return text;
}

char *lcm_signoff_describe(const LcmSignoff *signoff)
{
    if (!lcm_signoff_is_given(signoff))
        return NULL;

    g_autofree char *time = lcm_format_time(signoff->at);
    return signoff->reason ? g_strdup_printf(_("%s, by %s: %s"), time, signoff->by, signoff->reason)
                           : g_strdup_printf(_("%s, by %s"), time, signoff->by);
}
