#include "ui/gtk/reports/report-overlay.h"

#include <glib/gi18n.h>

#include "ui/gtk/forms/browser.h"
#include "ui/gtk/reports/report-order.h"
#include "ui/gtk/widgets/choices.h"
#include "ui/report/files/output.h"

static const struct {
    const char *title;
    const char *text;
} kinds[] = {
    [LCM_ORDER_FEEDBACK] = {N_("Feedback sheet"),
                            N_("The datasheet's form for the supplier, filled in, as a PDF.")},
    [LCM_ORDER_LOT] = {N_("Lot report"),
                       N_("The decision, every unit, the charts and the measurements, as a PDF.")},
    [LCM_ORDER_NONCONFORMANCE] =
        {N_("Nonconformance"),
         N_("What failed and the disposition, for the supplier to answer, as a PDF.")},
    [LCM_ORDER_SUPPLIER] =
        {N_("Supplier report"),
         N_("The scorecard of this supplier's lots that arrived on these days, as a PDF.")},
    [LCM_ORDER_XLSX] = {N_("Excel workbook"),
                        N_("The lot's tables and its feedback sheet in one XLSX file.")},
    [LCM_ORDER_CSV] = {N_("CSV tables"),
                       N_("A folder with the units, runs, measurements and findings.")},
    [LCM_ORDER_OPENHTF] = {N_("OpenHTF records"),
                           N_("A folder with one JSON test record for each run.")},
    [LCM_ORDER_QUALIFICATIONS] =
        {N_("Qualifications"), N_("The lot's reliability tests, before beside after, as a PDF.")},
    [LCM_ORDER_SOAKS] =
        {N_("Soaks"), N_("The soaks of the lot's units, with their failures and gaps, as a PDF.")},
    [LCM_ORDER_UNIT] = {N_("Unit report"),
                        N_("This unit's runs, measurements, findings and answers, as a PDF.")},
};

typedef enum {
    STEP_CHOOSING,
    STEP_WRITING,
    STEP_ASKING, /* whether to replace */
    STEP_SAVED,
} Step;

enum {
    DESCRIPTION,
    LANGUAGE,
    PAPER,
    FROM,
    TO,
};

static const LcmFormField fields[] = {
    [DESCRIPTION] = {NULL, LCM_FORM_NOTE, .classes = "strong"},
    [LANGUAGE] = {N_("Language"), LCM_FORM_CHOICE, .line = 1, .values = lcm_language_names,
                  .texts = lcm_language_titles, .keyval = GDK_KEY_F3},
    [PAPER] = {N_("Paper"), LCM_FORM_CHOICE, .line = 1, .values = lcm_paper_names,
               .keyval = GDK_KEY_F4},
    [FROM] = {N_("First day"), .line = 2, .hint = N_("YYYY-MM-DD, or empty for no limit"),
              .enter = LCM_ENTER_STAYS},
    [TO] = {N_("Last day"), .line = 2, .hint = N_("YYYY-MM-DD, or empty for no limit"),
            .enter = LCM_ENTER_STAYS},
};

typedef struct {
    LcmForm form;
    LcmLotRecord *lot;
    char *serial; /* may be NULL */
    Step step;

    GtkWidget *body;
    GtkWidget *kind;
    LcmBrowser *folder;
    GtkWidget *keys;
} Overlay;

typedef struct {
    LcmOrder order;
    char *path;
    bool may_replace;
    bool is_in_the_way;
    char *notice; /* of the files that were kept */
} Job;

static void go_to_step(Overlay *overlay, Step step);

static LcmOrder read_order(const Overlay *overlay)
{
    const LcmForm *form = &overlay->form;

    return (LcmOrder){
        .kind = (LcmOrderKind)lcm_choices_get(overlay->kind),
        .lot = lcm_lot_record_ref(overlay->lot),
        .serial = g_strdup(overlay->serial),
        .from = g_strdup(lcm_form_get(form, FROM)),
        .to = g_strdup(lcm_form_get(form, TO)),
        .language = (LcmLanguage)lcm_form_get_choice(form, LANGUAGE),
        .paper = (LcmPaper)lcm_form_get_choice(form, PAPER),
        .folder = lcm_browser_dup_path(overlay->folder),
        .settings = lcm_settings_copy(lcm_window_get_state(form->page.window)->settings),
    };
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
    g_free(job->notice);
    g_free(job);
}

static void start_job(Overlay *overlay, bool (*work)(LcmDb *, void *, GError **), LcmPageDone done)
{
    Job *job = g_new(Job, 1);

    *job = (Job){read_order(overlay), .may_replace = overlay->step == STEP_ASKING};
    job->path = name_path(&job->order);
    lcm_window_say(overlay->form.page.window, LCM_TONE_PLAIN, NULL);
    lcm_page_read(&overlay->form.page, &(LcmReader){work, done, free_job}, job);
}

static bool write_order(LcmDb *db, void *data, GError **error)
{
    Job *job = data;

    job->is_in_the_way = !job->may_replace && g_file_test(job->path, G_FILE_TEST_EXISTS);

    const bool is_done = job->is_in_the_way || lcm_order_write(&job->order, db, job->path, error);
    job->notice = lcm_output_take_notice();
    return is_done;
}

static void finish_writing(LcmPage *page, void *job, const GError *error)
{
    go_to_step((Overlay *)page, error                         ? STEP_CHOOSING
                                : ((Job *)job)->is_in_the_way ? STEP_ASKING
                                                              : STEP_SAVED);
    if (error == NULL && ((Job *)job)->notice != NULL)
        lcm_window_say(page->window, LCM_TONE_WARNING, ((Job *)job)->notice);
}

static void save(LcmForm *form)
{
    start_job((Overlay *)form, write_order, finish_writing);
    go_to_step((Overlay *)form, STEP_WRITING);
}

static bool launch(LcmDb *db G_GNUC_UNUSED, void *job, GError **error)
{
    return lcm_order_open(((Job *)job)->path, error);
}

static void open_saved(void *overlay)
{
    start_job(overlay, launch, NULL);
}

static void follow(LcmForm *form, unsigned field G_GNUC_UNUSED)
{
    go_to_step((Overlay *)form, STEP_CHOOSING);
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
        lcm_box_fill(keys,
                     lcm_button_new(_("Replace it"), GDK_KEY_F8, "ng", lcm_form_submit, overlay));
        return;
    }
    lcm_box_fill(keys,
                 lcm_button_new(_("Close"), GDK_KEY_Escape, NULL, lcm_overlay_close, overlay));
    lcm_box_fill(keys, lcm_button_new(_("Previous"), GDK_KEY_Up, NULL, choose_previous, overlay));
    lcm_box_fill(keys, lcm_button_new(_("Next"), GDK_KEY_Down, NULL, choose_next, overlay));
    lcm_box_fill(keys,
                 overlay->step == STEP_SAVED
                     ? lcm_button_new(_("Open it"), GDK_KEY_F5, "primary", open_saved, overlay)
                     : lcm_button_new(_("Save"), GDK_KEY_F2, "primary", lcm_form_submit, overlay));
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
    lcm_form_set(&overlay->form, DESCRIPTION, _(kinds[order.kind].text));
    lcm_form_enable(&overlay->form, LANGUAGE, lcm_order_has_language(order.kind));
    lcm_form_enable(&overlay->form, PAPER, lcm_order_has_paper(order.kind));
    lcm_form_show_line(&overlay->form, FROM, order.kind == LCM_ORDER_SUPPLIER);
    lcm_form_say(&overlay->form, tones[step], status);
    gtk_widget_set_sensitive(overlay->body, step == STEP_CHOOSING || step == STEP_SAVED);
    gtk_widget_set_sensitive(overlay->keys, step != STEP_WRITING);
    show_keys(overlay);
}

static bool recall_folder(LcmDb *db G_GNUC_UNUSED, void *data, GError **error G_GNUC_UNUSED)
{
    Job *job = data;

    g_free(job->path);
    job->path = lcm_order_recall_folder();
    return true;
}

static void show_folder(LcmPage *page, void *job, const GError *error G_GNUC_UNUSED)
{
    lcm_browser_go(((Overlay *)page)->folder, ((Job *)job)->path);
    gtk_widget_set_sensitive(page->widget, TRUE);
}

static void clear(LcmForm *form)
{
    lcm_lot_record_unref(((Overlay *)form)->lot);
    g_free(((Overlay *)form)->serial);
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

static GtkWidget *make_options(Overlay *overlay)
{
    LcmForm *form = &overlay->form;
    const char *wanted =
        lcm_settings_get(lcm_window_get_state(form->page.window)->settings, LCM_SETTING_PAPER);
    GtkWidget *column = lcm_column_new("form");
    LcmPaper paper = LCM_PAPER_A4;

    lcm_form_add_fields(form, column, fields, G_N_ELEMENTS(fields));
    lcm_form_set(form, LANGUAGE, lcm_language_names[lcm_language_get()]);
    if (wanted != NULL && lcm_paper_parse(wanted, &paper, NULL))
        lcm_form_set(form, PAPER, lcm_paper_names[paper]);
    overlay->folder = lcm_browser_add(&form->page, column, _("Folder"), NULL, choose_anew);
    return column;
}

void lcm_report_overlay_show(LcmWindow *window, LcmLotRecord *lot, const char *serial)
{
    static const LcmFormType type = {sizeof(Overlay), save, follow, .clear = clear};
    GtkWidget *card = lcm_column_new("card");
    Overlay *overlay = lcm_form_new(window, &type, card);

    overlay->form.page.take_key = lcm_form_take_key;
    overlay->lot = lcm_lot_record_ref(lot);
    overlay->serial = g_strdup(serial);
    lcm_label_print(lcm_box_add(card, lcm_line_new("", "title")), _("Reports on lot %s"),
                    lot->name);
    overlay->body = lcm_box_fill(card, lcm_row_new("apart"));
    lcm_box_add(overlay->body, lcm_scroller_new(make_kinds(overlay)));
    lcm_box_fill(overlay->body, make_options(overlay));
    overlay->form.message = lcm_box_add(card, lcm_text_new("", "chip"));
    overlay->keys = lcm_box_add(card, lcm_row_new("keys"));
    gtk_box_set_homogeneous(GTK_BOX(overlay->keys), TRUE);
    lcm_choices_set(overlay->kind, serial ? LCM_ORDER_UNIT : LCM_ORDER_FEEDBACK);
    gtk_widget_set_sensitive(card, FALSE);
    lcm_window_set_overlay(window, &overlay->form.page);
    start_job(overlay, recall_folder, show_folder);
}
