#include "ui/report/pdf/layout/glass-map.h"

#include <glib/gi18n.h>
#include <math.h>

#include "ui/report/pdf/layout/table.h"

enum {
    BORDER = 8, /* around the viewing area, where a finding can lie too */
    KEY_HEIGHT = 24,
};

/* The shapes differ too, for a black and white printer. */
static void draw_mark(cairo_t *cr, double x, double y, LcmJudged judged)
{
    const double radius = 2.4;

    cairo_new_path(cr);
    if (judged == LCM_JUDGED_WITHIN) {
        cairo_arc(cr, x, y, radius, 0, 2 * G_PI);
    } else if (judged == LCM_JUDGED_OPEN) {
        cairo_rectangle(cr, x - radius, y - radius, 2 * radius, 2 * radius);
    } else {
        cairo_move_to(cr, x - radius, y - radius);
        cairo_line_to(cr, x + radius, y + radius);
        cairo_move_to(cr, x + radius, y - radius);
        cairo_line_to(cr, x - radius, y + radius);
    }
    cairo_set_line_width(cr, 1.1);
    lcm_set_source_colour(cr, lcm_ink_of_tone(lcm_tone_of_judged(judged)));
    cairo_stroke(cr);
}

static void draw_key(const LcmDocument *document, LcmBox box, const LcmArea *view)
{
    const char *const names[] = {_("within limits"), _("not ruled on"), _("NG")};
    const LcmStyle style = {7, LCM_INK_SOFT, false, LCM_ALIGN_LEFT};
    g_autofree char *size =
        g_strdup_printf(_("Viewing area, %s x %s mm"), lcm_number_format(view->width).text,
                        lcm_number_format(view->height).text);

    for (unsigned i = 0; i < G_N_ELEMENTS(names); i++) {
        const double x = box.x + 62 * i;

        draw_mark(lcm_document_get_cairo(document), x + 3, box.y + 7, i);
        lcm_document_label(document, (LcmBox){x + 9, box.y + 2, 53, 10}, style, names[i]);
    }
    lcm_document_label(document, (LcmBox){box.x, box.y + 12, box.width, 10}, style, size);
}

LcmGlassMap lcm_glass_map_draw(const LcmDocument *document, LcmBox box, const LcmGlass *glass)
{
    const LcmArea view = lcm_glass_get_view_area(glass);
    const double scale = fmin((box.width - 2 * BORDER) / view.width,
                              (box.height - 2 * BORDER - KEY_HEIGHT) / view.height);
    const LcmBox page = {box.x + BORDER, box.y + BORDER, view.width * scale, view.height * scale};
    const LcmBox outer = {box.x, box.y, page.width + 2 * BORDER, page.height + 2 * BORDER};
    cairo_t *cr = lcm_document_get_cairo(document);

    lcm_document_fill(document, outer, LCM_INK_WASH);
    lcm_document_fill(document, page, LCM_INK_PAPER);
    cairo_rectangle(cr, page.x, page.y, page.width, page.height);
    cairo_set_line_width(cr, 0.6);
    lcm_set_source_colour(cr, LCM_INK_SOFT);
    cairo_stroke(cr);
    draw_key(document, (LcmBox){box.x, box.y + outer.height, box.width, KEY_HEIGHT}, &view);
    return (LcmGlassMap){document, glass, page, scale};
}

LcmGlassMap lcm_glass_map_add(LcmDocument *document, double max_height, const LcmGlass *glass)
{
    const LcmArea view = lcm_glass_get_view_area(glass);
    const double width = lcm_document_get_room(document).width;
    const double height = width * view.height / view.width + 2 * BORDER + KEY_HEIGHT;

    return lcm_glass_map_draw(document, lcm_document_take(document, fmin(height, max_height)),
                              glass);
}

bool lcm_glass_map_mark_finding(const LcmGlassMap *map, const LcmFinding *finding, LcmJudged judged,
                                const char *label)
{
    double x = 0;
    double y = 0;

    if (!lcm_glass_locate_finding(map->glass, finding, &x, &y))
        return false;
    x = CLAMP(x * map->points_per_mm, -BORDER, map->view.width + BORDER);
    y = CLAMP(y * map->points_per_mm, -BORDER, map->view.height + BORDER);
    draw_mark(lcm_document_get_cairo(map->document), map->view.x + x, map->view.y + y, judged);
    if (label != NULL)
        lcm_document_label(
            map->document, (LcmBox){map->view.x + x + 4, map->view.y + y - 5, 40, 10},
            (LcmStyle){7, lcm_ink_of_tone(lcm_tone_of_judged(judged)), true, LCM_ALIGN_LEFT},
            label);
    return true;
}

void lcm_glass_map_mark_cells(const LcmGlassMap *map, const LcmRun *run)
{
    const double scale = map->points_per_mm;

    for (unsigned i = 0; i < run->cells->len; i++) {
        const LcmCell *cell = &g_array_index(run->cells, LcmCell, i);
        const LcmArea dot = lcm_glass_get_dot_area(map->glass, cell->x, cell->y);

        lcm_document_fill(map->document,
                          (LcmBox){map->view.x + dot.x * scale, map->view.y + dot.y * scale,
                                   fmax(dot.width * scale, 2), fmax(dot.height * scale, 2)},
                          LCM_INK_BAD);
    }
}
