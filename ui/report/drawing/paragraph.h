/* Text in a PDF: wrapped to a width, and drawn a few lines at a time. Lengths are in points. Text
 * is always plain, never markup. */
#pragma once

#include <pango/pangocairo.h>

#include "ui/report/drawing/glass.h"

typedef enum {
    LCM_INK = 0x1B222A,
    LCM_INK_SOFT = 0x55616E,
    LCM_INK_RULE = 0xC5CDD6,
    LCM_INK_WASH = 0xEEF1F5,
    LCM_INK_ACCENT = 0x1F5FB5,
    LCM_INK_GOOD = 0x17733A,
    LCM_INK_WARNING = 0x8A5A00,
    LCM_INK_BANNER = 0xF5C542,
    LCM_INK_BAD = 0xC01C28,
    LCM_INK_PAPER = 0xFFFFFF,
} LcmInk;

typedef enum {
    LCM_ALIGN_LEFT,
    LCM_ALIGN_CENTRE,
    LCM_ALIGN_RIGHT,
} LcmAlign;

typedef struct {
    double size;
    LcmInk ink;
    bool bold;
    LcmAlign align;
} LcmStyle;

#define LCM_STYLE_BODY ((LcmStyle){9, LCM_INK, false, LCM_ALIGN_LEFT})
#define LCM_STYLE_STRONG ((LcmStyle){9, LCM_INK, true, LCM_ALIGN_LEFT})
#define LCM_STYLE_NOTE ((LcmStyle){8, LCM_INK_SOFT, false, LCM_ALIGN_LEFT})

typedef struct {
    double x;
    double y;
    double width;
    double height;
} LcmBox;

typedef struct LcmParagraph LcmParagraph;

/* For the language in force. */
PangoContext *lcm_fonts_new(void);

/* Whether every character of the text has a glyph in some font of this PC. */
bool lcm_fonts_cover(const char *text);

/* NULL is taken as empty text, which has one line. */
LcmParagraph *lcm_paragraph_new(PangoContext *fonts, LcmStyle style, const char *text,
                                double width);
/* The same in one line, cut with … if it is too long. */
LcmParagraph *lcm_paragraph_new_line(PangoContext *fonts, LcmStyle style, const char *text,
                                     double width);
void lcm_paragraph_free(LcmParagraph *paragraph);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmParagraph, lcm_paragraph_free)

/* Of its longest line. */
double lcm_paragraph_get_width(const LcmParagraph *paragraph);
/* Of the lines that have not been drawn yet. */
double lcm_paragraph_get_height(const LcmParagraph *paragraph);
/* Draws as many of those as fit into the box, and returns their height. */
double lcm_paragraph_draw(LcmParagraph *paragraph, cairo_t *cr, LcmBox box);
