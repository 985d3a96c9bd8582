#include <glib/gi18n.h>
#include <math.h>

#include "patterns/cross-hair.h"
#include "station/judging/fields.h"
#include "station/lots/units/finding-history.h"
#include "ui/gtk/inspect/events.h"
#include "ui/gtk/inspect/overlays.h"
#include "ui/gtk/inspect/pointer.h"
#include "ui/gtk/widgets/choices.h"
#include "ui/gtk/widgets/drawing.h"
#include "ui/gtk/widgets/widgets.h"
#include "ui/report/drawing/glass.h"

enum {
    KIND_ROWS = 8,
};

typedef struct {
    LcmPage page;
    LcmTerms *terms;
    LcmUnit *unit;
    LcmPointer *pointer;
    GtkWidget *kinds;
    GtkWidget *entries[LCM_N_FINDING_FIELDS];
    GtkWidget *note;
    GtkWidget *hint;
    GtkWidget *drawing;
    GtkWidget *arrows;
    GtkWidget *judgement;
    GtkWidget *save;
} Overlay;

static const LcmKind *get_kind(const Overlay *overlay)
{
    return overlay->terms->spec->criteria->kinds->pdata[lcm_choices_get(overlay->kinds)];
}

static const LcmGlass *get_glass(const Overlay *overlay)
{
    return &overlay->terms->spec->profile->glass;
}

static bool is_dot(const Overlay *overlay)
{
    return (get_kind(overlay)->useful_fields & LCM_FIELD_COLUMN) != 0;
}

/* Any finding may be given a place, for the lot's map. */
static unsigned get_fields(const Overlay *overlay)
{
    return get_kind(overlay)->useful_fields | (is_dot(overlay) ? 0 : LCM_FIELD_X | LCM_FIELD_Y);
}

static void set_field(const Overlay *overlay, LcmField field, double value)
{
    gtk_entry_set_text(GTK_ENTRY(overlay->entries[g_bit_nth_lsf(field, -1)]),
                       lcm_number_format(value).text);
}

static bool read_finding(const Overlay *overlay, LcmFinding *finding, GError **error)
{
    const char *note = gtk_entry_get_text(GTK_ENTRY(overlay->note));

    *finding = lcm_finding_make(get_kind(overlay)->name);
    finding->note = *note != '\0' ? note : NULL;
    for (size_t i = 0; i < LCM_N_FINDING_FIELDS; i++)
        if ((get_fields(overlay) & lcm_finding_fields[i].field) != 0 &&
            !lcm_finding_field_parse(&lcm_finding_fields[i],
                                     gtk_entry_get_text(GTK_ENTRY(overlay->entries[i])), finding,
                                     error))
            return false;
    return true;
}

static void follow_with_cross_hair(const Overlay *overlay, const LcmFinding *finding)
{
    const bool on_white = g_str_has_prefix(finding->defect, "dark");

    if (finding->column == LCM_NOT_GIVEN || finding->row == LCM_NOT_GIVEN) {
        lcm_drawing_set_pattern(overlay->drawing, NULL);
        lcm_pointer_hide(overlay->pointer);
        return;
    }

    const LcmPattern pattern =
        lcm_cross_hair_make((unsigned)finding->column, (unsigned)finding->row, on_white);
    lcm_drawing_set_pattern(overlay->drawing, &pattern);
    lcm_pointer_show(overlay->pointer, (unsigned)finding->column, (unsigned)finding->row, on_white);
}

/* What is still to be given; NULL once the finding has all that its table needs. */
static const char *ask_for_fields(const Overlay *overlay)
{
    for (size_t i = 0; i < LCM_N_FINDING_FIELDS; i++)
        if ((get_kind(overlay)->required_fields & lcm_finding_fields[i].field) != 0 &&
            gtk_entry_get_text_length(GTK_ENTRY(overlay->entries[i])) == 0)
            return is_dot(overlay) ? _("Move the cross-hair onto the dot.")
                                   : _("Type its size to see whether it is within limits.");
    return NULL;
}

static void judge(void *data)
{
    const Overlay *overlay = data;
    g_autoptr(GError) error = NULL;
    LcmFinding finding;
    g_autoptr(GPtrArray) reasons =
        read_finding(overlay, &finding, &error)
            ? lcm_unit_try_finding(overlay->unit, overlay->terms, &finding, &error)
            : NULL;
    const LcmReason *reason =
        reasons ? lcm_reasons_find(reasons, overlay->unit->findings->len) : NULL;
    const char *wanted = ask_for_fields(overlay);
    g_autofree char *text =
        reason ? lcm_describe_reason(reason) : g_strdup(wanted ? wanted : error->message);
    const LcmTone tone = reason ? lcm_tone_of_judged(reason->judged) : LCM_TONE_PLAIN;

    gtk_label_set_text(GTK_LABEL(overlay->judgement), text);
    lcm_widget_set_tone(overlay->judgement, tone);
    gtk_widget_set_sensitive(overlay->save, reason != NULL);
    lcm_drawing_clear_marks(overlay->drawing);
    lcm_drawing_mark_unit(overlay->drawing, overlay->unit);
    lcm_drawing_mark_finding(overlay->drawing, &finding, tone);
    if (reason != NULL || !is_dot(overlay))
        follow_with_cross_hair(overlay, &finding);
}

static void show_kind(void *data)
{
    const Overlay *overlay = data;
    const unsigned fields = get_fields(overlay);

    for (size_t i = 0; i < LCM_N_FINDING_FIELDS; i++)
        gtk_widget_set_visible(gtk_widget_get_parent(overlay->entries[i]),
                               (fields & lcm_finding_fields[i].field) != 0);
    gtk_widget_set_visible(overlay->arrows, is_dot(overlay));
    gtk_label_set_text(GTK_LABEL(overlay->hint), is_dot(overlay)
                                                     ? _(lcm_cross_hair_make(0, 0, false).look_for)
                                                     : _("Type its size, and point at its place."));
    gtk_widget_grab_focus(overlay->entries[g_bit_nth_lsf(fields, -1)]);
    judge(data);
}

static void set_dot(const Overlay *overlay, double column, double row)
{
    set_field(overlay, LCM_FIELD_COLUMN,
              CLAMP(column, 0, get_glass(overlay)->width * LCM_SUBPIXELS - 1));
    set_field(overlay, LCM_FIELD_ROW, CLAMP(row, 0, get_glass(overlay)->height - 1));
}

static void point(double x_mm, double y_mm, void *data)
{
    const Overlay *overlay = data;
    const LcmArea first = lcm_glass_get_dot_area(get_glass(overlay), 0, 0);
    const LcmSize pitch = get_glass(overlay)->dot_pitch_mm;

    if (is_dot(overlay)) {
        set_dot(overlay, floor((x_mm - first.x) / lcm_decimal_to_double(pitch.x) * LCM_SUBPIXELS),
                floor((y_mm - first.y) / lcm_decimal_to_double(pitch.y)));
    } else {
        set_field(overlay, LCM_FIELD_X, round(x_mm * 10) / 10);
        set_field(overlay, LCM_FIELD_Y, round(y_mm * 10) / 10);
    }
}

/* The first press puts the cross-hair in the middle. */
static void move_cross_hair(const Overlay *overlay, int right, int down)
{
    const int stride = lcm_pointer_get_stride(overlay->pointer);
    LcmFinding finding;

    if (read_finding(overlay, &finding, NULL) && finding.column != LCM_NOT_GIVEN &&
        finding.row != LCM_NOT_GIVEN)
        set_dot(overlay, (double)(finding.column + right * stride),
                (double)(finding.row + down * stride));
    else
        set_dot(overlay, floor(get_glass(overlay)->width * LCM_SUBPIXELS / 2.0),
                floor(get_glass(overlay)->height / 2.0));
}

static bool take_key(LcmPage *page, unsigned keyval)
{
    const Overlay *overlay = (Overlay *)page;
    const int right = (keyval == GDK_KEY_Right) - (keyval == GDK_KEY_Left);
    const int down = (keyval == GDK_KEY_Down) - (keyval == GDK_KEY_Up);

    if (is_dot(overlay) && (right != 0 || down != 0))
        move_cross_hair(overlay, right, down);
    else if (down != 0)
        lcm_choices_move(overlay->kinds, down);
    else
        return false;
    return true;
}

static void press_arrow(GtkWidget *button, LcmPage *page)
{
    take_key(page, GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(button), "lcm-arrow")));
}

static GtkWidget *make_arrows(Overlay *overlay)
{
    static const char *const signs[] = {"←", "↑", "→", "↓"};
    GtkWidget *row = lcm_row_new("keys");

    for (unsigned i = 0; i < G_N_ELEMENTS(signs); i++) {
        GtkWidget *button = lcm_box_fill(row, gtk_button_new_with_label(signs[i]));

        g_object_set_data(G_OBJECT(button), "lcm-arrow", GUINT_TO_POINTER(GDK_KEY_Left + i));
        g_signal_connect(button, "clicked", G_CALLBACK(press_arrow), overlay);
        gtk_widget_set_can_focus(button, FALSE);
        gtk_widget_show(button);
    }
    return row;
}

static void cancel(void *overlay)
{
    lcm_window_set_overlay(((Overlay *)overlay)->page.window, NULL);
}

static void save(void *data)
{
    const Overlay *overlay = data;
    LcmFinding finding;

    if (!gtk_widget_get_sensitive(overlay->save) || !read_finding(overlay, &finding, NULL))
        return;
    lcm_pointer_hide(overlay->pointer);
    lcm_answer_with_finding(overlay->page.window, &finding);
    cancel(data);
}

static void next_kind(void *overlay)
{
    lcm_choices_move(((Overlay *)overlay)->kinds, 1);
}

static void next_field(GtkWidget *entry)
{
    gtk_widget_child_focus(gtk_widget_get_toplevel(entry), GTK_DIR_TAB_FORWARD);
}

/* A scan must not start a unit from under an unsaved finding. */
static bool take_scan(LcmPage *page, const char *text)
{
    g_autofree char *notice =
        g_strdup_printf(_("The scan %s started nothing. Log the finding, or press Esc."), text);

    lcm_window_say(page->window, LCM_TONE_WARNING, notice);
    return true;
}

static void enter(LcmPage *page)
{
    show_kind(page);
}

static void clear(LcmPage *page)
{
    Overlay *overlay = (Overlay *)page;

    lcm_pointer_free(overlay->pointer);
    lcm_unit_unref(overlay->unit);
    lcm_terms_unref(overlay->terms);
}

static void add_form(Overlay *overlay, GtkWidget *column)
{
    GtkWidget *row = lcm_box_add(column, lcm_row_new(NULL));

    for (size_t i = 0; i < LCM_N_FINDING_FIELDS; i++) {
        overlay->entries[i] = lcm_entry_new(NULL);
        gtk_entry_set_input_purpose(GTK_ENTRY(overlay->entries[i]), GTK_INPUT_PURPOSE_NUMBER);
        lcm_box_fill(row, lcm_field_new(_(lcm_finding_fields[i].title), overlay->entries[i]));
        g_signal_connect_swapped(overlay->entries[i], "changed", G_CALLBACK(judge), overlay);
        g_signal_connect(overlay->entries[i], "activate", G_CALLBACK(next_field), NULL);
    }
    gtk_box_set_homogeneous(GTK_BOX(row), TRUE);
    overlay->hint = lcm_box_add(column, lcm_text_new("", "soft"));
    overlay->drawing = lcm_box_fill(column, lcm_drawing_new(get_glass(overlay)));
    lcm_drawing_on_point(overlay->drawing, point, overlay);
}

static unsigned find_likely_kind(const GPtrArray *kinds, const GPtrArray *likely)
{
    for (unsigned i = 0; likely != NULL && i < likely->len; i++)
        for (unsigned j = 0; j < kinds->len; j++)
            if (((const LcmKind *)kinds->pdata[j])->clause == likely->pdata[i])
                return j;
    return 0;
}

static void build(Overlay *overlay, GtkWidget *card)
{
    const GPtrArray *kinds = overlay->terms->spec->criteria->kinds;
    GtkWidget *row = lcm_box_fill(card, lcm_row_new(NULL));
    GtkWidget *left = lcm_box_add(row, lcm_column_new("kinds"));

    overlay->kinds = lcm_choices_new(kinds->len > KIND_ROWS ? (kinds->len + 1) / 2 : KIND_ROWS / 2,
                                     show_kind, overlay);
    for (unsigned i = 0; i < kinds->len; i++)
        lcm_choices_add(overlay->kinds, _(((const LcmKind *)kinds->pdata[i])->title));
    lcm_box_add(left, lcm_line_new(_("Log a finding"), "title"));
    lcm_box_fill(left, lcm_scroller_new(overlay->kinds));
    overlay->arrows = lcm_box_add(left, make_arrows(overlay));
    overlay->note = lcm_box_add(left, lcm_entry_new(_("Note, if any")));
    g_signal_connect_swapped(overlay->note, "activate", G_CALLBACK(save), overlay);
    add_form(overlay, lcm_box_fill(row, lcm_column_new(NULL)));
    overlay->judgement = lcm_box_add(card, lcm_text_new("", "chip lead"));

    GtkWidget *keys = lcm_box_add(card, lcm_row_new("keys"));
    lcm_box_fill(keys, lcm_button_new(_("Cancel"), GDK_KEY_Escape, NULL, cancel, overlay));
    lcm_box_fill(keys, lcm_button_new(_("Next kind"), GDK_KEY_F3, NULL, next_kind, overlay));
    overlay->save =
        lcm_box_fill(keys, lcm_button_new(_("Log it"), GDK_KEY_F2, "primary wide", save, overlay));
}

void lcm_finding_overlay_open(LcmWindow *window, const GPtrArray *likely)
{
    const LcmSocketState *state = lcm_window_get_socket(window);
    const GPtrArray *kinds = state->lot->terms->spec->criteria->kinds;

    if (kinds->len == 0) {
        lcm_window_say(window, LCM_TONE_WARNING, _("These criteria have no measured findings."));
        return;
    }

    Overlay *overlay = g_new0(Overlay, 1);
    overlay->page = (LcmPage){window,
                              lcm_column_new("card"),
                              .enter = enter,
                              .take_key = take_key,
                              .take_scan = take_scan,
                              .clear = clear};
    overlay->terms = lcm_terms_ref(state->lot->terms);
    overlay->unit = lcm_unit_ref((LcmUnit *)lcm_socket_state_get_unit(state));
    overlay->pointer = lcm_pointer_new(window);
    build(overlay, overlay->page.widget);
    lcm_window_set_overlay(window, &overlay->page);
    lcm_choices_set(overlay->kinds, find_likely_kind(kinds, likely));
}
