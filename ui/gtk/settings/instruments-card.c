#include <glib/gi18n.h>

#include "db/queries/reading-queries.h"
#include "station/common/days.h"
#include "ui/gtk/forms/question.h"
#include "ui/gtk/settings/settings-cards.h"
#include "ui/gtk/widgets/view-box.h"

enum {
    INSTRUMENT,
    CALIBRATED,
    DUE,
};

static const LcmFormField fields[] = {
    [INSTRUMENT] = {N_("Instrument"), .if_blank = N_("Name the instrument.")},
    [CALIBRATED] = {N_("Calibrated (YYYY-MM-DD)"), .line = 1, .hint = N_("if known")},
    [DUE] = {N_("Next due (YYYY-MM-DD)"), .line = 1, .if_blank = N_("Give the due day.")},
};

typedef struct {
    LcmPage page;
    GtkWidget *list;
} Card;

typedef struct {
    GStringChunk *strings;
    GArray *certificates;
} Listing;

static bool list_certificates(LcmDb *db, void *data, GError **error)
{
    Listing *listing = data;
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);

    listing->certificates = lcm_db_list_calibrations(db, NULL, listing->strings);
    return lcm_db_commit(transaction, error);
}

static void add_certificate(GtkWidget *list, const LcmCertificate *certificate)
{
    GtkWidget *row = lcm_box_add(list, lcm_row_new("well"));
    g_autofree char *due = g_strdup_printf(_("due %s"), certificate->due);

    lcm_box_fill(row, lcm_text_new(certificate->instrument, "strong"));
    if (lcm_day_is_past(certificate->due))
        lcm_box_add_chip(row, _("OVERDUE"), "small", LCM_TONE_WARNING);
    lcm_box_add(row, lcm_word_new(due, "caption"));
}

static void show_certificates(LcmPage *page, void *data, const GError *error)
{
    const GArray *certificates = ((Listing *)data)->certificates;
    GtkWidget *list = ((Card *)page)->list;

    lcm_box_empty(list);
    if (error != NULL)
        return;
    for (unsigned i = 0; i < certificates->len; i++)
        add_certificate(list, &g_array_index(certificates, LcmCertificate, i));
    if (certificates->len == 0)
        lcm_box_add(list, lcm_text_new(_("No calibration is on record."), "well soft"));
}

static void free_listing(void *data)
{
    Listing *listing = data;

    g_clear_pointer(&listing->certificates, g_array_unref);
    g_string_chunk_free(listing->strings);
    g_free(listing);
}

static void enter(LcmPage *page)
{
    Listing *listing = g_new0(Listing, 1);

    listing->strings = g_string_chunk_new(256);
    lcm_page_read(page, &(LcmReader){list_certificates, show_certificates, free_listing}, listing);
}

static void fill(const LcmForm *form, LcmAction *action)
{
    action->calibration.instrument = lcm_form_get(form, INSTRUMENT);
    action->calibration.calibrated = lcm_form_get(form, CALIBRATED);
    action->calibration.due = lcm_form_get(form, DUE);
}

LcmPage *lcm_instruments_card_new(LcmWindow *window)
{
    const LcmQuestion question = {
        _("Record a calibration?"),
        _("A reading that is taken after the due day carries a warning into the reports."),
        _("Record a calibration"),
        LCM_ASK_NAME,
        .action = {.kind = LCM_ACTION_CALIBRATE},
        .fields = fields,
        .n_fields = G_N_ELEMENTS(fields),
        .fill = fill,
    };
    Card *card = g_new0(Card, 1);
    GtkWidget *box = lcm_card_new(_("Instruments"));

    card->page = (LcmPage){window, box, .enter = enter, .refresh = enter};
    lcm_box_add(box, lcm_question_button_new(window, &question, 0, NULL));
    card->list = lcm_box_add(box, lcm_column_new(NULL));
    return &card->page;
}
