#include "ui/report/pdf/layout/document.h"

#include <cairo-pdf.h>
#include <glib/gi18n.h>
#include <math.h>

#include "fixtures/base/error.h"
#include "ui/report/files/output.h"

enum {
    MARGIN = 42,
    TOP = 32,
    HEADER_HEIGHT = 34,
    BANNER_HEIGHT = 14,
    FOOTER_HEIGHT = 44, /* with the margin below it */
    MAX_LOGO_WIDTH = 110,
    MIN_PLANT_WIDTH = 120,
    GAP = 10,
};

static const cairo_rectangle_t papers[] = {
    [LCM_PAPER_A4] = {0, 0, 595.276, 841.89},
    [LCM_PAPER_LETTER] = {0, 0, 612, 792},
};

struct LcmDocument {
    const LcmLetterhead *letterhead;
    char *title;
    char *subject;
    char *banner; /* may be empty */
    PangoContext *fonts;
    GPtrArray *pages; /* of recording surfaces, kept until it is known how many there are */
    cairo_t *cr;
    LcmBox room;
    double foot_height; /* that is kept out of the room */
};

static const cairo_rectangle_t *get_paper(const LcmDocument *document)
{
    return &papers[document->letterhead->paper];
}

/* Returns its width. */
static double draw_logo(cairo_t *cr, cairo_surface_t *logo)
{
    const double width = cairo_image_surface_get_width(logo);
    const double height = cairo_image_surface_get_height(logo);
    const double scale = fmin(MAX_LOGO_WIDTH / width, (HEADER_HEIGHT - 4) / height);

    cairo_save(cr);
    cairo_translate(cr, MARGIN, TOP + (HEADER_HEIGHT - 4 - height * scale) / 2);
    cairo_scale(cr, scale, scale);
    cairo_set_source_surface(cr, logo, 0, 0);
    cairo_paint(cr);
    cairo_restore(cr);
    return width * scale;
}

void lcm_document_fit(const LcmDocument *document, LcmBox box, LcmStyle style, const char *text)
{
    for (long half_points = lround(2 * style.size); half_points > 1; half_points--) {
        style.size = (double)half_points / 2;

        g_autoptr(LcmParagraph) paragraph =
            lcm_paragraph_new(document->fonts, style, text, box.width);
        const double height = lcm_paragraph_get_height(paragraph);

        if (height <= box.height) {
            box.y += (box.height - height) / 2;
            lcm_paragraph_draw(paragraph, document->cr, box);
            return;
        }
    }
}

double lcm_document_measure(const LcmDocument *document, LcmStyle style, const char *text)
{
    g_autoptr(LcmParagraph) line = lcm_paragraph_new_line(document->fonts, style, text, G_MAXINT16);

    return lcm_paragraph_get_width(line);
}

/* The title takes the width that it needs, and the plant's name what is left. */
static void draw_header(const LcmDocument *document)
{
    const LcmLetterhead *letterhead = document->letterhead;
    const double width = document->room.width;
    const LcmAlign align = letterhead->logo || letterhead->plant ? LCM_ALIGN_RIGHT : LCM_ALIGN_LEFT;
    const LcmStyle title = {14, LCM_INK, true, align};
    const LcmStyle subject = {9, LCM_INK_SOFT, false, align};
    const double indent = letterhead->logo ? draw_logo(document->cr, letterhead->logo) + GAP : 0;
    const double wanted = fmax(lcm_document_measure(document, title, document->title),
                               lcm_document_measure(document, subject, document->subject));
    const double split =
        letterhead->plant ? fmax(width - wanted - GAP, indent + MIN_PLANT_WIDTH) : indent;

    if (letterhead->plant != NULL)
        lcm_document_fit(document,
                         (LcmBox){MARGIN + indent, TOP, split - indent - GAP, HEADER_HEIGHT - 3},
                         (LcmStyle){11, LCM_INK, true, LCM_ALIGN_LEFT}, letterhead->plant);
    lcm_document_fit(document, (LcmBox){MARGIN + split, TOP - 1, width - split, 20}, title,
                     document->title);
    lcm_document_fit(document, (LcmBox){MARGIN + split, TOP + 18, width - split, 13}, subject,
                     document->subject);
    lcm_document_fill(document, (LcmBox){MARGIN, TOP + HEADER_HEIGHT, width, 1.2}, LCM_INK);
    if (*document->banner != '\0') {
        const LcmBox box = {MARGIN, TOP + HEADER_HEIGHT + 1.2, width, BANNER_HEIGHT};

        lcm_document_fill(document, box, LCM_INK_BANNER);
        lcm_document_label(document, box, (LcmStyle){8.5, LCM_INK, true, LCM_ALIGN_CENTRE},
                           document->banner);
    }
}

void lcm_document_break_page(LcmDocument *document)
{
    const cairo_rectangle_t *paper = get_paper(document);
    cairo_surface_t *page = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, paper);
    const double top = TOP + HEADER_HEIGHT + 10 + (*document->banner ? BANNER_HEIGHT : 0);

    g_ptr_array_add(document->pages, page);
    cairo_destroy(document->cr);
    document->cr = cairo_create(page);
    document->room = (LcmBox){MARGIN, top, paper->width - 2 * MARGIN,
                              paper->height - FOOTER_HEIGHT - document->foot_height - top};
    draw_header(document);
}

LcmDocument *lcm_document_new(const LcmLetterhead *letterhead, const LcmHeading *heading)
{
    LcmDocument *document = g_new0(LcmDocument, 1);

    document->letterhead = letterhead;
    document->title = g_strdup(heading->title);
    document->subject = g_strdup(heading->subject);
    document->banner =
        g_strconcat(heading->simulated ? _("SIMULATED: no real module was tested") : "",
                    heading->simulated && heading->caveat ? "   |   " : "", heading->caveat, NULL);
    document->fonts = lcm_fonts_new();
    document->pages = g_ptr_array_new_with_free_func((GDestroyNotify)cairo_surface_destroy);
    lcm_document_break_page(document);
    return document;
}

void lcm_document_free(LcmDocument *document)
{
    cairo_destroy(document->cr);
    g_ptr_array_unref(document->pages);
    g_object_unref(document->fonts);
    g_free(document->title);
    g_free(document->subject);
    g_free(document->banner);
    g_free(document);
}

static void draw_footer(const LcmDocument *document, unsigned index, const char *printed)
{
    const LcmBox box = {MARGIN, get_paper(document)->height - FOOTER_HEIGHT + 8,
                        document->room.width, 12};
    g_autofree char *number = g_strdup_printf(_("Page %u of %u"), index + 1, document->pages->len);

    lcm_document_rule(document, box.x, box.y - 2, box.width, LCM_INK_RULE);
    lcm_document_label(document, box, (LcmStyle){7.5, LCM_INK_SOFT, false, LCM_ALIGN_LEFT},
                       printed);
    lcm_document_label(document, box, (LcmStyle){7.5, LCM_INK_SOFT, false, LCM_ALIGN_RIGHT},
                       number);
}

bool lcm_document_save(LcmDocument *document, const char *path, GError **error)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    g_autoptr(cairo_surface_t) pdf = cairo_pdf_surface_create_for_stream(
        lcm_collect_bytes, bytes, get_paper(document)->width, get_paper(document)->height);
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autofree char *time = g_date_time_format(now, "%F %R (UTC%:z)");
    g_autofree char *printed = g_strdup_printf(_("Made by lcmstation %s, %s"), LCM_VERSION, time);

    cairo_pdf_surface_set_metadata(pdf, CAIRO_PDF_METADATA_TITLE, document->title);
    cairo_pdf_surface_set_metadata(pdf, CAIRO_PDF_METADATA_CREATOR, "lcmstation " LCM_VERSION);
    cairo_destroy(document->cr);
    document->cr = cairo_create(pdf);
    for (unsigned i = 0; i < document->pages->len; i++) {
        cairo_set_source_surface(document->cr, document->pages->pdata[i], 0, 0);
        cairo_paint(document->cr);
        draw_footer(document, i, printed);
        cairo_show_page(document->cr);
    }

    cairo_status_t status = cairo_status(document->cr);
    cairo_surface_finish(pdf);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_status(pdf);
    if (status != CAIRO_STATUS_SUCCESS)
        return lcm_fail(error, LCM_ERROR_STATION, _("cannot write %s: %s"), path,
                        cairo_status_to_string(status));
    return lcm_output_write(path, bytes->data, bytes->len, error);
}

LcmBox lcm_document_get_room(const LcmDocument *document)
{
    return document->room;
}

void lcm_document_keep_foot(LcmDocument *document, double height)
{
    document->room.height -= height - document->foot_height;
    document->foot_height = height;
}

bool lcm_document_need(LcmDocument *document, double height)
{
    if (height <= document->room.height)
        return false;
    lcm_document_break_page(document);
    return true;
}

void lcm_document_skip(LcmDocument *document, double height)
{
    document->room.y += height;
    document->room.height -= height;
}

LcmBox lcm_document_take(LcmDocument *document, double height)
{
    lcm_document_need(document, height);

    const LcmBox box = {document->room.x, document->room.y, document->room.width, height};
    lcm_document_skip(document, height);
    return box;
}

cairo_t *lcm_document_get_cairo(const LcmDocument *document)
{
    return document->cr;
}

PangoContext *lcm_document_get_fonts(const LcmDocument *document)
{
    return document->fonts;
}

void lcm_document_add_heading(LcmDocument *document, const char *text, double keep_height)
{
    lcm_document_skip(document, 10);
    lcm_document_need(document, 19 + keep_height);
    lcm_document_label(document, lcm_document_take(document, 17),
                       (LcmStyle){11, LCM_INK_ACCENT, true, LCM_ALIGN_LEFT}, text);
    lcm_document_skip(document, 2);
}

void lcm_document_add_text(LcmDocument *document, LcmStyle style, const char *text)
{
    g_autoptr(LcmParagraph) paragraph =
        lcm_paragraph_new(document->fonts, style, text, document->room.width);

    for (;;) {
        lcm_document_skip(document, lcm_paragraph_draw(paragraph, document->cr, document->room));
        if (lcm_paragraph_get_height(paragraph) == 0)
            break;
        lcm_document_break_page(document);
    }
    lcm_document_skip(document, 2);
}

void lcm_document_print(LcmDocument *document, LcmStyle style, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    lcm_document_add_text(document, style, text);
}

void lcm_document_fill(const LcmDocument *document, LcmBox box, LcmInk ink)
{
    cairo_rectangle(document->cr, box.x, box.y, box.width, box.height);
    lcm_set_source_colour(document->cr, ink);
    cairo_fill(document->cr);
}

void lcm_document_rule(const LcmDocument *document, double x, double y, double width, LcmInk ink)
{
    lcm_document_fill(document, (LcmBox){x, y - 0.25, width, 0.5}, ink);
}

void lcm_document_label(const LcmDocument *document, LcmBox box, LcmStyle style, const char *text)
{
    g_autoptr(LcmParagraph) line = lcm_paragraph_new_line(document->fonts, style, text, box.width);
    const double height = lcm_paragraph_get_height(line);

    lcm_paragraph_draw(line, document->cr,
                       (LcmBox){box.x, box.y + (box.height - height) / 2, box.width, height});
}
