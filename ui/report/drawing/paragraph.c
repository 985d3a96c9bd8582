#include "ui/report/drawing/paragraph.h"

#include "station/common/language.h"

#define FAMILIES "Noto Sans CJK TC, DejaVu Sans, sans-serif"
/* In font sizes. They are the same for every font, so that Chinese text keeps a table's rows even.
 */
#define LEADING 1.35
#define BASELINE 1.04

struct LcmParagraph {
    PangoLayout *layout;
    LcmStyle style;
    const GSList *next; /* of the layout's lines */
    unsigned n_left;
};

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>

/* Fontconfig hides its pointers as offsets, and cairo 1.16 leaves arrays of each PDF unfreed. */
const char *__lsan_default_suppressions(void)
{
    return "leak:libfontconfig.so\nleak:libcairo.so\n";
}
#endif

PangoContext *lcm_fonts_new(void)
{
    PangoContext *fonts = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_font_options_t *options = cairo_font_options_create();
    const bool chinese = lcm_language_get() == LCM_LANGUAGE_CHINESE;

    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    pango_cairo_context_set_font_options(fonts, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(fonts, FALSE);
    pango_context_set_language(fonts, pango_language_from_string(chinese ? "zh-tw" : "en"));
    return fonts;
}

static PangoLayout *lay_out(PangoContext *fonts, LcmStyle style, const char *text, double width)
{
    PangoLayout *layout = pango_layout_new(fonts);
    g_autoptr(PangoFontDescription) font = pango_font_description_new();
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    g_autofree char *valid = g_utf8_make_valid(text ? text : "", -1);

    pango_font_description_set_family_static(font, FAMILIES);
    pango_font_description_set_absolute_size(font, style.size * PANGO_SCALE);
    pango_font_description_set_weight(font, style.bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    /* A ligature, or a hyphen put into a serial, would spoil a search for the text. */
    pango_attr_list_insert(attributes, pango_attr_font_features_new("liga=0"));
    pango_attr_list_insert(attributes, pango_attr_insert_hyphens_new(FALSE));
    pango_layout_set_font_description(layout, font);
    pango_layout_set_attributes(layout, attributes);
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_width(layout, pango_units_from_double(width));
    pango_layout_set_text(layout, valid, -1);
    return layout;
}

bool lcm_fonts_cover(const char *text)
{
    PangoContext *fonts = lcm_fonts_new();
    g_autoptr(PangoLayout) layout = lay_out(fonts, LCM_STYLE_BODY, text, G_MAXINT16);

    g_object_unref(fonts);
    return pango_layout_get_unknown_glyphs_count(layout) == 0;
}

static LcmParagraph *wrap(PangoLayout *layout, LcmStyle style)
{
    LcmParagraph *paragraph = g_new(LcmParagraph, 1);

    *paragraph = (LcmParagraph){layout, style, pango_layout_get_lines_readonly(layout),
                                (unsigned)pango_layout_get_line_count(layout)};
    return paragraph;
}

LcmParagraph *lcm_paragraph_new(PangoContext *fonts, LcmStyle style, const char *text, double width)
{
    return wrap(lay_out(fonts, style, text, width), style);
}

LcmParagraph *lcm_paragraph_new_line(PangoContext *fonts, LcmStyle style, const char *text,
                                     double width)
{
    PangoLayout *layout = lay_out(fonts, style, text, width);

    pango_layout_set_single_paragraph_mode(layout, TRUE);
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    return wrap(layout, style);
}

void lcm_paragraph_free(LcmParagraph *paragraph)
{
    if (paragraph == NULL)
        return;
    g_object_unref(paragraph->layout);
    g_free(paragraph);
}

double lcm_paragraph_get_width(const LcmParagraph *paragraph)
{
    int width = 0;

    pango_layout_get_size(paragraph->layout, &width, NULL);
    return pango_units_to_double(width);
}

double lcm_paragraph_get_height(const LcmParagraph *paragraph)
{
    return paragraph->n_left * paragraph->style.size * LEADING;
}

static double get_indent(PangoLayoutLine *line, LcmAlign align, double width)
{
    PangoRectangle extent;

    if (align == LCM_ALIGN_LEFT)
        return 0;
    pango_layout_line_get_extents(line, NULL, &extent);
    return (width - pango_units_to_double(extent.width)) / (align == LCM_ALIGN_CENTRE ? 2 : 1);
}

double lcm_paragraph_draw(LcmParagraph *paragraph, cairo_t *cr, LcmBox box)
{
    const LcmStyle style = paragraph->style;
    const double leading = style.size * LEADING;
    double used = 0;

    lcm_set_source_colour(cr, style.ink);
    for (; paragraph->n_left > 0 && used + leading <= box.height + 0.01; paragraph->n_left--) {
        PangoLayoutLine *line = paragraph->next->data;

        cairo_move_to(cr, box.x + get_indent(line, style.align, box.width),
                      box.y + used + style.size * BASELINE);
        pango_cairo_show_layout_line(cr, line);
        paragraph->next = paragraph->next->next;
        used += leading;
    }
    cairo_new_path(cr);
    return used;
}
