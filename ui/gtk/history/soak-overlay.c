#include "ui/gtk/history/history.h"

#include <glib/gi18n.h>

#include "station/bench/diagnosis.h"
#include "station/common/days.h"
#include "station/soak/soak.h"
#include "ui/gtk/core/jobs.h"
#include "ui/gtk/widgets/column-list.h"
#include "ui/gtk/widgets/view-box.h"

enum {
    REFRESH_MS = 1000,
    MAX_SOAKS = 50,
    MAX_ENTRIES = 200, /* of failures, and of gaps */
};

typedef struct {
    LcmPage page;
    GPtrArray *soaks; /* as listed */
    int64_t chosen_id;
    unsigned timer; /* 0 while the worker is reading */

    GtkWidget *list;
    GtkWidget *summary;
    GtkWidget *log; /* the list of failures and gaps */
    GtkWidget *footnote;
} Overlay;

typedef struct {
    int64_t wanted_id;
    GPtrArray *soaks;
    unsigned row;
    GArray *failures; /* these two are of that row, and NULL if there are no soaks */
    GArray *gaps;
} Reading;

static const char *const state_words[] = {
    [LCM_SOAK_RUNNING] = NC_("soak", "Running"),   [LCM_SOAK_WAITING] = NC_("soak", "Waiting"),
    [LCM_SOAK_STOPPED] = NC_("soak", "Stopped"),   [LCM_SOAK_COMPLETED] = NC_("soak", "Completed"),
    [LCM_SOAK_ENDED] = NC_("soak", "Ended early"), [LCM_SOAK_SHORTED] = NC_("soak", "Power cut"),
};

static const char *name_state(const LcmSoak *soak)
{
    return g_dpgettext2(NULL, "soak", state_words[soak->state]);
}

static LcmTone get_state_tone(const LcmSoak *soak)
{
    static const LcmTone tones[] = {
        [LCM_SOAK_RUNNING] = LCM_TONE_GOOD,    [LCM_SOAK_WAITING] = LCM_TONE_WARNING,
        [LCM_SOAK_STOPPED] = LCM_TONE_WARNING, [LCM_SOAK_COMPLETED] = LCM_TONE_PLAIN,
        [LCM_SOAK_ENDED] = LCM_TONE_PLAIN,     [LCM_SOAK_SHORTED] = LCM_TONE_BAD,
    };

    return tones[soak->state];
}

/* A soak that is under way and has not failed has no verdict worth showing. */
static bool has_verdict(const LcmSoak *soak)
{
    return lcm_soak_is_over(soak) || soak->n_failures > 0;
}

static unsigned find_row(const GPtrArray *soaks, int64_t id)
{
    for (unsigned i = 0; i < soaks->len; i++)
        if (((const LcmSoak *)soaks->pdata[i])->id == id)
            return i;
    return 0;
}

static void list_soaks(const Overlay *overlay)
{
    for (unsigned i = 0; i < overlay->soaks->len; i++) {
        const LcmSoak *soak = overlay->soaks->pdata[i];
        const LcmVerdict verdict = lcm_soak_get_verdict(soak);
        g_autofree char *name = g_strdup_printf("%s\n%s", soak->serial, soak->part);
        g_autofree char *share =
            g_strdup_printf("%d%%", (int)(100 * soak->counted_ms / soak->duration_ms));
        g_autofree char *state = g_strdup_printf(
            "%s\n%s", name_state(soak), has_verdict(soak) ? _(lcm_verdict_names[verdict]) : share);

        lcm_list_set_row(overlay->list, i, (const char *[]){name, state},
                         has_verdict(soak) ? lcm_tone_of_verdict(verdict) : get_state_tone(soak));
    }
    lcm_list_truncate(overlay->list, overlay->soaks->len);
}

static void add_heading(GtkWidget *box, const LcmSoak *soak)
{
    LcmView *view = lcm_view_soak(soak);
    g_autofree char *title =
        g_strdup_printf(_("Soak %d: %s, serial %s"), (int)soak->id, soak->part, soak->serial);
    GtkWidget *row = lcm_box_add(box, lcm_row_new(NULL));

    lcm_box_fill(row, lcm_line_new(title, "title"));
    if (soak->simulated)
        lcm_box_add_chip(row, _("SIMULATED"), NULL, LCM_TONE_WARNING);
    lcm_box_add_chip(row, name_state(soak), NULL, get_state_tone(soak));
    if (has_verdict(soak))
        lcm_box_add_chip(row, view->word, NULL, view->tone);
    lcm_box_add_view(box, view);
}

static void add_figure(GtkWidget *row, const char *caption, const char *text)
{
    lcm_box_fill(row, lcm_field_new(caption, lcm_word_new(text, "title")));
}

static void add_progress(GtkWidget *box, const LcmSoak *soak)
{
    GtkWidget *bar = lcm_box_add(box, gtk_progress_bar_new());
    GtkWidget *row = lcm_box_add(box, lcm_row_new(NULL));
    g_autofree char *started = lcm_format_time(soak->started_at);
    g_autofree char *heard = lcm_format_time(soak->heard_at ? soak->heard_at : soak->started_at);

    gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(bar),
                                  (double)soak->counted_ms / (double)soak->duration_ms);
    lcm_widget_set_tone(bar, soak->n_failures > 0 ? LCM_TONE_BAD : LCM_TONE_PLAIN);
    gtk_widget_show(bar);
    gtk_box_set_homogeneous(GTK_BOX(row), TRUE);
    add_figure(row, soak->simulated ? _("Simulated time counted") : _("Time counted"),
               lcm_soak_format_time(soak->counted_ms).text);
    add_figure(row, _("Time left"),
               lcm_soak_format_time(soak->duration_ms - soak->counted_ms).text);
    add_figure(row, _("Tests"), lcm_count_format(soak->n_tests).text);
    add_figure(row, _("Failures"), lcm_count_format(soak->n_failures).text);
    add_figure(row, _("Gaps"), lcm_count_format(soak->n_gaps).text);
    lcm_box_print(box, "soft", _("Begun %s by %s. Its latest record is of %s."), started,
                  soak->operator_name, heard);
}

static void list_failure(GtkWidget *log, unsigned row, const LcmSoakFailure *failure)
{
    const LcmRun *run = failure->run;
    const LcmNumberText counted = lcm_soak_format_time(failure->counted_ms);
    g_autofree char *time = lcm_format_time(run->started_at);
    const char *word = run->suspicion >= LCM_SUSPICION_UNCONFIRMED ? _("NG, unconfirmed") : _("NG");
    g_autofree char *cause = NULL;

    for (unsigned i = 0; cause == NULL && i < run->diagnoses->len; i++)
        if (lcm_diagnosis_is_cause(lcm_run_get_diagnosis(run, i)))
            cause = lcm_diagnosis_translate(lcm_run_get_diagnosis(run, i));
    lcm_list_set_row(log, row, (const char *[]){counted.text, time, word, cause ? cause : ""},
                     LCM_TONE_BAD);
}

/* An error's advice, after its first sentence, was for the time of the gap. */
static void list_gap(GtkWidget *log, unsigned row, const LcmSoakGap *gap)
{
    const LcmNumberText counted = lcm_soak_format_time(gap->counted_ms);
    g_autofree char *time = lcm_format_time(gap->from);
    g_autofree char *cause = lcm_diagnosis_translate(&(LcmDiagnosis){.text = gap->cause});
    g_auto(GStrv) sentences = g_strsplit(cause, ". ", 2);
    g_autofree char *what =
        gap->length_ms < 0
            ? g_strdup(_("Gap"))
            : g_strdup_printf(_("Gap of %s"), lcm_soak_format_time(gap->length_ms).text);

    lcm_list_set_row(log, row, (const char *[]){counted.text, time, what, sentences[0]},
                     LCM_TONE_WARNING);
}

/* Both in one list, by the time counted. */
static void list_entries(GtkWidget *log, const GArray *failures, const GArray *gaps)
{
    const LcmSoakFailure *failure = (const LcmSoakFailure *)failures->data;
    const LcmSoakGap *gap = (const LcmSoakGap *)gaps->data;
    unsigned n_failures = 0;
    unsigned n_gaps = 0;

    for (unsigned row = 0; row < failures->len + gaps->len; row++) {
        if (n_gaps == gaps->len ||
            (n_failures < failures->len && failure[n_failures].counted_ms < gap[n_gaps].counted_ms))
            list_failure(log, row, &failure[n_failures++]);
        else
            list_gap(log, row, &gap[n_gaps++]);
    }
    lcm_list_truncate(log, failures->len + gaps->len);
}

static void show_soak(const Overlay *overlay, const Reading *reading)
{
    const LcmSoak *soak = reading->soaks->pdata[reading->row];
    g_autofree char *footnote = g_strdup_printf(
        _("Only the first %d failures and gaps are listed. `lcmstation soak show %d` lists all."),
        MAX_ENTRIES, (int)soak->id);

    add_heading(overlay->summary, soak);
    add_progress(overlay->summary, soak);
    list_entries(overlay->log, reading->failures, reading->gaps);
    gtk_widget_set_visible(overlay->log, soak->n_failures + soak->n_gaps > 0);
    gtk_label_set_text(GTK_LABEL(overlay->footnote), footnote);
    gtk_widget_set_visible(overlay->footnote, MAX(soak->n_failures, soak->n_gaps) > MAX_ENTRIES);
}

static void show(Overlay *overlay, const Reading *reading)
{
    const bool has_moved =
        overlay->chosen_id == 0 || find_row(overlay->soaks, overlay->chosen_id) != reading->row;

    g_ptr_array_unref(overlay->soaks);
    overlay->soaks = g_ptr_array_ref(reading->soaks);
    list_soaks(overlay);
    lcm_box_empty(overlay->summary);
    if (overlay->soaks->len == 0) {
        lcm_box_add(overlay->summary, lcm_text_new(_("No soak has been run yet"), "title"));
        lcm_box_add(overlay->summary,
                    lcm_text_new(_("A soak keeps one module running for hours or days. Start it at "
                                   "a terminal with `lcmstation soak`, and watch it here."),
                                 "soft"));
        return;
    }
    overlay->chosen_id = ((const LcmSoak *)overlay->soaks->pdata[reading->row])->id;
    if (has_moved)
        lcm_list_mark(overlay->list, (int)reading->row);
    show_soak(overlay, reading);
}

static bool read_records(LcmDb *db, void *data, GError **error)
{
    Reading *reading = data;
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);

    reading->soaks = lcm_db_list_soaks(db, MAX_SOAKS);
    reading->row = find_row(reading->soaks, reading->wanted_id);
    if (reading->soaks->len > 0) {
        LcmSoak *soak = reading->soaks->pdata[reading->row];

        reading->failures = lcm_db_list_soak_failures(db, soak, MAX_ENTRIES);
        reading->gaps = lcm_db_list_soak_gaps(db, soak, MAX_ENTRIES);
    }
    return lcm_db_commit(transaction, error);
}

static gboolean refresh(void *data);

static void finish_reading(LcmPage *page, void *reading, const GError *error)
{
    Overlay *overlay = (Overlay *)page;

    overlay->timer = g_timeout_add(REFRESH_MS, refresh, overlay);
    if (error == NULL)
        show(overlay, reading);
}

static void free_reading(void *data)
{
    Reading *reading = data;

    g_clear_pointer(&reading->failures, g_array_unref);
    g_clear_pointer(&reading->gaps, g_array_unref);
    g_clear_pointer(&reading->soaks, g_ptr_array_unref);
    g_free(reading);
}

static gboolean refresh(void *data)
{
    Overlay *overlay = data;
    Reading *reading = g_new0(Reading, 1);

    reading->wanted_id = overlay->chosen_id;
    g_clear_handle_id(&overlay->timer, g_source_remove);
    lcm_page_read(&overlay->page, &(LcmReader){read_records, finish_reading, free_reading},
                  reading);
    return G_SOURCE_REMOVE;
}

static void choose_row(unsigned row, void *data)
{
    Overlay *overlay = data;

    if (row >= overlay->soaks->len)
        return;
    overlay->chosen_id = ((const LcmSoak *)overlay->soaks->pdata[row])->id;
    lcm_list_mark(overlay->list, (int)row);
    refresh(overlay);
}

static void ignore_row(unsigned row G_GNUC_UNUSED, void *data G_GNUC_UNUSED)
{
}

static bool take_key(LcmPage *page, unsigned keyval)
{
    Overlay *overlay = (Overlay *)page;
    const unsigned row = find_row(overlay->soaks, overlay->chosen_id);

    if (keyval == GDK_KEY_Down)
        choose_row(row + 1, overlay);
    else if (keyval == GDK_KEY_Up && row > 0)
        choose_row(row - 1, overlay);
    return keyval == GDK_KEY_Up || keyval == GDK_KEY_Down;
}

static void clear(LcmPage *page)
{
    Overlay *overlay = (Overlay *)page;

    g_clear_handle_id(&overlay->timer, g_source_remove);
    g_ptr_array_unref(overlay->soaks);
}

static GtkWidget *make_side(Overlay *overlay)
{
    static const LcmListColumn columns[] = {{NULL, 18, true, false}, {NULL, 13, false, true}};
    GtkWidget *side = lcm_column_new("lots");
    GtkWidget *top = lcm_box_add(side, lcm_row_new(NULL));

    lcm_box_fill(top, lcm_line_new(_("Soaks"), "heading"));
    lcm_box_add(top, lcm_word_new("↑", "key"));
    lcm_box_add(top, lcm_word_new("↓", "key"));
    overlay->list =
        lcm_box_fill(side, lcm_list_new(columns, G_N_ELEMENTS(columns), choose_row, overlay));
    lcm_box_add(lcm_box_add(side, lcm_row_new("keys")),
                lcm_button_new(_("Back"), GDK_KEY_Escape, NULL, lcm_overlay_close, overlay));
    return side;
}

static GtkWidget *make_pane(Overlay *overlay)
{
    const LcmListColumn columns[] = {{_("Time counted"), 11, false, false},
                                     {_("Time"), 16, false, false},
                                     {_("Event"), 19, false, true},
                                     {_("Cause"), 30, true, false}};
    GtkWidget *pane = lcm_column_new(NULL);

    overlay->summary = lcm_box_add(pane, lcm_column_new(NULL));
    overlay->log =
        lcm_box_fill(pane, lcm_list_new(columns, G_N_ELEMENTS(columns), ignore_row, NULL));
    overlay->footnote = lcm_box_add(pane, lcm_text_new("", "soft"));
    gtk_widget_hide(overlay->log);
    return pane;
}

void lcm_soak_overlay_show(LcmWindow *window)
{
    Overlay *overlay = g_new0(Overlay, 1);
    GtkWidget *card = lcm_row_new("card");

    overlay->page = (LcmPage){window, card, .take_key = take_key, .clear = clear};
    overlay->soaks = g_ptr_array_new();
    lcm_box_add(card, make_side(overlay));
    gtk_widget_show(lcm_box_add(card, gtk_separator_new(GTK_ORIENTATION_VERTICAL)));
    lcm_box_fill(card, make_pane(overlay));
    lcm_window_set_overlay(window, &overlay->page);
    refresh(overlay);
}
