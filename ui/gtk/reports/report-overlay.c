#include "ui/gtk/reports/report-overlay.h"

#include <glib/gi18n.h>

#include "ui/gtk/forms/browser.h"
#include "ui/gtk/reports/report-order.h"
#include "ui/gtk/widgets/choices.h"
#include "ui/gtk/widgets/picker.h"
#include "ui/gtk/widgets/widgets.h"

static const struct {
    const char *title;
    const char *text;
} kinds[] = {
    [LCM_ORDER_FEEDBACK] = {N_("Feedback sheet"),
                            N_("The datasheet's form for the supplier, filled in, as a PDF.")},
    [LCM_ORDER_LOT] = {N_("Lot report"),
                       N_("The decision, every unit, the charts and the measurements, as a PDF.")},
    [LCM_ORDER_SUPPLIER] = {N_("Supplier report"),
                            N_("All lots of this supplier that arrived on these days, as a PDF.")},
    [LCM_ORDER_XLSX] = {N_("Excel workbook"),
                        N_("The lot's tables and its feedback sheet in one XLSX file.")},
    [LCM_ORDER_CSV] = {N_("CSV tables"),
                       N_("A folder with the units, runs, measurements and findings.")},
    [LCM_ORDER_OPENHTF] = {N_("OpenHTF records"),
                           N_("A folder with one JSON test record for each run.")},
    [LCM_ORDER_QUALIFICATIONS] =
        {N_("Qualifications"), N_("The lot's reliability tests, before beside after, as a PDF.")},
    [LCM_ORDER_UNIT] = {N_("Unit report"),
                        N_("This unit's runs, measurements, findings and answers, as a PDF.")},
};

typedef enum {
    STEP_CHOOSING,
    STEP_WRITING,
    STEP_ASKING, /* whether to replace */
    STEP_SAVED,
} Step;

typedef struct {
    LcmPage page;
    LcmLotRecord *lot;
    char *serial; /* may be NULL */
    Step step;

    GtkWidget *form;
    GtkWidget *kind;
    GtkWidget *description;
    GtkWidget *language;
    GtkWidget *language_field;
    GtkWidget *paper;
    GtkWidget *paper_field;
    GtkWidget *days;
    GtkWidget *from;
    GtkWidget *to;
    GtkWidget *folder;
    GtkWidget *status;
    GtkWidget *keys;
} Overlay;

typedef struct {
    Overlay *overlay;
    LcmOrder order;
    char *path;
    bool may_replace;
    bool is_in_the_way;
} Job;

static void go_to_step(Overlay *overlay, Step step);

static LcmOrder read_order(const Overlay *overlay)
{
    LcmOrder order = {
        .kind = (LcmOrderKind)lcm_choices_get(overlay->kind),
        .lot = lcm_lot_record_ref(overlay->lot),
        .serial = g_strdup(overlay->serial),
        .from = lcm_entry_dup_text(overlay->from),
        .to = lcm_entry_dup_text(overlay->to),
        .language = lcm_language_choose(lcm_picker_get(overlay->language)),
        .folder = lcm_browser_dup_path(overlay->folder),
    };

    lcm_paper_parse(lcm_picker_get(overlay->paper), &order.paper, NULL);
    return order;
}

static char *name_path(const LcmOrder *order)
{
    g_autofree char *name = lcm_order_name_file(order);

    return g_build_filename(order->folder, name, NULL);
}

static void free_job(void *data)
{
    Job *job = data;

    lcm_order_clear(&job->order);
    g_free(job->path);
    g_free(job);
}

static Job *new_job(Overlay *overlay)
{
    Job *job = g_new(Job, 1);

    *job = (Job){overlay, read_order(overlay), .may_replace = overlay->step == STEP_ASKING};
    job->path = name_path(&job->order);
    return job;
}

static bool write_order(LcmShift *shift, void *data, GError **error)
{
    Job *job = data;

    job->is_in_the_way = !job->may_replace && g_file_test(job->path, G_FILE_TEST_EXISTS);
    return job->is_in_the_way || lcm_order_write(&job->order, shift, job->path, error);
}

static void finish_writing(void *data, const GError *error)
{
    const Job *job = data;

    go_to_step(job->overlay, error ? STEP_CHOOSING : job->is_in_the_way ? STEP_ASKING : STEP_SAVED);
}

static void save(void *data)
{
    Overlay *overlay = data;

    lcm_window_submit_for_overlay(
        overlay->page.window, (LcmJob){write_order, finish_writing, new_job(overlay), free_job});
    go_to_step(overlay, STEP_WRITING);
}

static bool launch(LcmShift *shift G_GNUC_UNUSED, void *job, GError **error)
{
    return lcm_order_open(((Job *)job)->path, error);
}

static void open_saved(void *overlay)
{
    lcm_window_submit(((Overlay *)overlay)->page.window,
                      (LcmJob){launch, NULL, new_job(overlay), free_job});
}

static void close_overlay(void *overlay)
{
    lcm_window_set_overlay(((Overlay *)overlay)->page.window, NULL);
}

static void choose_anew(void *overlay)
{
    go_to_step(overlay, STEP_CHOOSING);
}

static void choose_previous(void *overlay)
{
    lcm_choices_move(((Overlay *)overlay)->kind, -1);
}

static void choose_next(void *overlay)
{
    lcm_choices_move(((Overlay *)overlay)->kind, 1);
}

/* Replacing has a key of its own, so that Save pressed twice replaces nothing. */
static void show_keys(Overlay *overlay)
{
    GtkWidget *keys = overlay->keys;

    lcm_box_empty(keys);
    if (overlay->step == STEP_ASKING) {
        lcm_box_fill(keys,
                     lcm_button_new(_("Keep it"), GDK_KEY_Escape, NULL, choose_anew, overlay));
        lcm_box_fill(keys, lcm_button_new(_("Replace it"), GDK_KEY_F8, "ng", save, overlay));
        return;
    }
    lcm_box_fill(keys, lcm_button_new(_("Close"), GDK_KEY_Escape, NULL, close_overlay, overlay));
    lcm_box_fill(keys, lcm_button_new(_("Previous"), GDK_KEY_Up, NULL, choose_previous, overlay));
    lcm_box_fill(keys, lcm_button_new(_("Next"), GDK_KEY_Down, NULL, choose_next, overlay));
    lcm_box_fill(keys,
                 overlay->step == STEP_SAVED
                     ? lcm_button_new(_("Open it"), GDK_KEY_F5, "primary", open_saved, overlay)
                     : lcm_button_new(_("Save"), GDK_KEY_F2, "primary", save, overlay));
}

static char *describe_step(Step step, const char *path)
{
    switch (step) {
    case STEP_WRITING:
        return g_strdup_printf(_("Writing %s"), path);
    case STEP_ASKING:
        return g_strdup_printf(_("%s is already there. Replace it?"), path);
    case STEP_SAVED:
        return g_strdup_printf(_("Saved as %s"), path);
    default:
        return g_strdup_printf(_("It will be saved as %s"), path);
    }
}

static void go_to_step(Overlay *overlay, Step step)
{
    static const LcmTone tones[] = {[STEP_ASKING] = LCM_TONE_WARNING, [STEP_SAVED] = LCM_TONE_GOOD};
    g_auto(LcmOrder) order = read_order(overlay);
    g_autofree char *path = name_path(&order);
    g_autofree char *status = describe_step(step, path);

    overlay->step = step;
    gtk_label_set_text(GTK_LABEL(overlay->description), _(kinds[order.kind].text));
    gtk_widget_set_sensitive(overlay->language_field, lcm_order_has_language(order.kind));
    gtk_widget_set_sensitive(overlay->paper_field, lcm_order_has_paper(order.kind));
    gtk_widget_set_visible(overlay->days, order.kind == LCM_ORDER_SUPPLIER);
    gtk_label_set_text(GTK_LABEL(overlay->status), status);
    lcm_widget_set_tone(overlay->status, tones[step]);
    gtk_widget_set_sensitive(overlay->form, step == STEP_CHOOSING || step == STEP_SAVED);
    gtk_widget_set_sensitive(overlay->keys, step != STEP_WRITING);
    show_keys(overlay);
}

static bool recall_folder(LcmShift *shift G_GNUC_UNUSED, void *data, GError **error G_GNUC_UNUSED)
{
    Job *job = data;

    g_free(job->path);
    job->path = lcm_order_recall_folder();
    return true;
}

static void show_folder(void *data, const GError *error G_GNUC_UNUSED)
{
    const Job *job = data;

    lcm_browser_go(job->overlay->folder, job->path);
    gtk_widget_set_sensitive(job->overlay->page.widget, TRUE);
}

static void clear(LcmPage *page)
{
    lcm_lot_record_unref(((Overlay *)page)->lot);
    g_free(((Overlay *)page)->serial);
}

static GtkWidget *make_kinds(Overlay *overlay)
{
    const unsigned n_kinds = overlay->serial ? LCM_ORDER_UNIT + 1 : LCM_ORDER_UNIT;
    GtkWidget *column = lcm_column_new("side roomy");

    overlay->kind = lcm_box_add(column, lcm_choices_new(n_kinds, choose_anew, overlay));
    for (unsigned i = 0; i < n_kinds; i++)
        lcm_choices_add(overlay->kind, _(kinds[i].title));
    return column;
}

static GtkWidget *add_day(Overlay *overlay, const char *caption)
{
    GtkWidget *entry = lcm_entry_new(_("YYYY-MM-DD, or empty for no limit"));

    lcm_box_add(overlay->days, lcm_field_new(caption, entry));
    g_signal_connect_swapped(entry, "changed", G_CALLBACK(choose_anew), overlay);
    return entry;
}

static void make_pickers(Overlay *overlay)
{
    const LcmSettings *settings = lcm_window_get_state(overlay->page.window)->settings;
    const char *wanted = lcm_settings_get(settings, LCM_SETTING_PAPER);
    LcmPaper paper = LCM_PAPER_A4;

    overlay->language = lcm_picker_new(choose_anew, overlay);
    lcm_picker_add(overlay->language, lcm_language_names[LCM_LANGUAGE_ENGLISH], "English");
    lcm_picker_add(overlay->language, lcm_language_names[LCM_LANGUAGE_CHINESE], "繁體中文");
    lcm_picker_set(overlay->language, lcm_language_names[lcm_language_get()]);
    overlay->paper = lcm_picker_new(choose_anew, overlay);
    for (size_t i = 0; lcm_paper_names[i] != NULL; i++)
        lcm_picker_add(overlay->paper, lcm_paper_names[i], lcm_paper_names[i]);
    if (wanted != NULL)
        lcm_paper_parse(wanted, &paper, NULL);
    lcm_picker_set(overlay->paper, lcm_paper_names[paper]);
}

static GtkWidget *make_options(Overlay *overlay)
{
    GtkWidget *column = lcm_column_new("form");

    make_pickers(overlay);
    overlay->description = lcm_box_add(column, lcm_text_new("", "strong"));

    GtkWidget *row = lcm_box_add(column, lcm_halves_new());
    overlay->language_field =
        lcm_box_add(row, lcm_picker_field_new(_("Language"), overlay->language, GDK_KEY_F3));
    overlay->paper_field =
        lcm_box_add(row, lcm_picker_field_new(_("Paper"), overlay->paper, GDK_KEY_F4));
    overlay->days = lcm_box_add(column, lcm_halves_new());
    overlay->from = add_day(overlay, _("First day"));
    overlay->to = add_day(overlay, _("Last day"));
    overlay->folder = lcm_box_fill(
        column, lcm_browser_new(overlay->page.window, _("Folder"), NULL, choose_anew, overlay));
    return column;
}

void lcm_report_overlay_show(LcmWindow *window, LcmLotRecord *lot, const char *serial)
{
    Overlay *overlay = g_new0(Overlay, 1);
    GtkWidget *card = lcm_column_new("card");
    g_autofree char *title = g_strdup_printf(_("Reports on lot %s"), lot->name);

    overlay->page = (LcmPage){window, card, .take_key = lcm_form_take_key,
                              .take_scan = lcm_form_take_scan, .clear = clear};
    overlay->lot = lcm_lot_record_ref(lot);
    overlay->serial = g_strdup(serial);
    lcm_box_add(card, lcm_line_new(title, "title"));
    overlay->form = lcm_box_fill(card, lcm_row_new("apart"));
    lcm_box_add(overlay->form, lcm_scroller_new(make_kinds(overlay)));
    lcm_box_fill(overlay->form, make_options(overlay));
    overlay->status = lcm_box_add(card, lcm_text_new("", "chip"));
    overlay->keys = lcm_box_add(card, lcm_row_new("keys"));
    gtk_box_set_homogeneous(GTK_BOX(overlay->keys), TRUE);
    lcm_choices_set(overlay->kind, serial ? LCM_ORDER_UNIT : LCM_ORDER_FEEDBACK);
    gtk_widget_set_sensitive(card, FALSE);
    lcm_window_set_overlay(window, &overlay->page);
    lcm_window_submit_for_overlay(window,
                                  (LcmJob){recall_folder, show_folder, new_job(overlay), free_job});
}
