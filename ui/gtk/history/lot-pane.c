/* A lot in the history: its facts, its standing and its units. */
#include <glib/gi18n.h>
#include <math.h>

#include "fixtures/base/decimal.h"
#include "ui/gtk/history/history.h"
#include "ui/gtk/widgets/column-list.h"
#include "ui/gtk/widgets/run-view.h"
#include "ui/gtk/widgets/widgets.h"

enum {
    ROW_SPACING_PX = 4,
    COLUMN_SPACING_PX = 18,
    MAX_FACT_LINES = 3,
};

static void add_heading(GtkWidget *box, const LcmLot *lot)
{
    const LcmLotVerdict verdict = lot->standing.verdict;
    GtkWidget *row = lcm_box_add(box, lcm_row_new(NULL));

    lcm_box_fill(row, lcm_line_new(lot->record->name, "title"));
    if (lot->record->simulated)
        lcm_box_add_chip(row, _("SIMULATED"), NULL, LCM_TONE_WARNING);
    if (verdict != LCM_LOT_OPEN)
        lcm_box_add_chip(row,
                         lcm_lot_record_is_closed(lot->record) ? _("Closed") : _("Not closed yet"),
                         NULL, LCM_TONE_PLAIN);
    lcm_box_add_chip(row, _(lcm_lot_verdict_names[verdict]), "lead", lcm_tone_of_lot(verdict));
}

G_GNUC_PRINTF(2, 3) static void add_fact(GString *facts, const char *format, ...)
{
    va_list arguments;

    g_string_append(facts, " · ");
    va_start(arguments, format);
    g_string_append_vprintf(facts, format, arguments);
    va_end(arguments);
}

static void add_facts(GtkWidget *box, const LcmLot *lot)
{
    const LcmLotRecord *record = lot->record;
    g_autoptr(GString) facts = g_string_new(record->part);
    g_autofree char *last_day = lcm_lot_get_last_day(lot);

    add_fact(facts, "%s", _(lcm_mode_names[record->mode]));
    add_fact(facts, _("lot size %u"), (unsigned)record->size);
    if (record->mode == LCM_MODE_INCOMING)
        add_fact(facts, _("level %s"), record->level);
    if (*record->supplier != '\0')
        add_fact(facts, _("supplier %s"), record->supplier);
    if (record->order_number != NULL)
        add_fact(facts, _("order %s"), record->order_number);
    add_fact(facts, _("arrived %s"), record->arrived);
    if (last_day != NULL && !lcm_lot_record_is_closed(record))
        add_fact(facts, _("last day for acceptance %s"), last_day);
    if (record->resubmits != NULL)
        add_fact(facts, _("resubmits lot %s"), record->resubmits);

    GtkLabel *label = GTK_LABEL(lcm_box_add(box, lcm_text_new(facts->str, NULL)));
    gtk_label_set_lines(label, MAX_FACT_LINES);
    gtk_label_set_ellipsize(label, PANGO_ELLIPSIZE_END);
}

G_GNUC_PRINTF(5, 6)
static GtkWidget *put(GtkGrid *grid, int column, int row, const char *classes, const char *format,
                      ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    GtkWidget *label = lcm_word_new(text, classes);
    gtk_grid_attach(grid, label, column, row, 1, 1);
    return label;
}

static void put_class(GtkGrid *grid, int row, const LcmClassPlan *class,
                      const LcmSwitchEvent *result)
{
    static const struct {
        const char *name;
        LcmTone tone;
    } results[] = {
        [LCM_SWITCH_UNFINISHED] = {N_("unfinished"), LCM_TONE_PLAIN},
        [LCM_SWITCH_ACCEPTED] = {N_("accepted"), LCM_TONE_GOOD},
        [LCM_SWITCH_MARGINAL] = {N_("marginal"), LCM_TONE_WARNING},
        [LCM_SWITCH_REJECTED] = {N_("rejected"), LCM_TONE_BAD},
    };
    const LcmPlan *plan = &class->plan;

    put(grid, 0, row, "strong", "%s", _(class->class_name));
    put(grid, 1, row, NULL, "%s", lcm_decimal_format(plan->aql, 1).text);
    put(grid, 2, row, NULL, "%s", _(lcm_severity_names[plan->severity]));
    put(grid, 3, row, NULL, "%u / %u", (unsigned)result->n_inspected, (unsigned)plan->sample_size);
    put(grid, 4, row, "strong", "%u", (unsigned)result->n_defectives);
    put(grid, 5, row, NULL, "%u / %u", (unsigned)plan->accept, (unsigned)plan->reject);
    lcm_widget_set_tone(put(grid, 6, row, "strong", "%s", _(results[result->kind].name)),
                        results[result->kind].tone);
}

static GtkWidget *make_classes(const LcmLot *lot)
{
    const char *const titles[] = {_("Class"),      _("AQL"),     _("Severity"), _("Inspected"),
                                  _("Defectives"), _("Ac / Re"), _("Result")};
    GtkGrid *grid = GTK_GRID(gtk_grid_new());

    gtk_grid_set_row_spacing(grid, ROW_SPACING_PX);
    gtk_grid_set_column_spacing(grid, COLUMN_SPACING_PX);
    for (int i = 0; i < (int)G_N_ELEMENTS(titles); i++)
        gtk_widget_set_hexpand(put(grid, i, 0, "caption", "%s", titles[i]), TRUE);
    for (unsigned i = 0; i < lot->record->plans->len; i++)
        put_class(grid, (int)i + 1, lcm_lot_record_get_plan(lot->record, i),
                  &lot->standing.classes[i]);
    gtk_widget_show(GTK_WIDGET(grid));
    return GTK_WIDGET(grid);
}

static void add_yield(GtkWidget *box, const LcmStanding *standing)
{
    g_autoptr(GString) text = g_string_new(NULL);

    g_string_printf(text, _("%u PASS, %u NG, %u INCOMPLETE, of %u to inspect"),
                    (unsigned)standing->n_by_verdict[LCM_VERDICT_PASS],
                    (unsigned)standing->n_by_verdict[LCM_VERDICT_NG],
                    (unsigned)standing->n_by_verdict[LCM_VERDICT_INCOMPLETE],
                    (unsigned)standing->sample_size);
    if (!isnan(lcm_standing_get_yield(standing)))
        add_fact(text, _("yield %.1f%%, first pass %.1f%%"), lcm_standing_get_yield(standing),
                 lcm_standing_get_first_pass_yield(standing));
    lcm_box_add(box, lcm_text_new(text->str, "strong"));
}

static void fill_summary(GtkWidget *box, const LcmLot *lot)
{
    g_autoptr(GPtrArray) warnings = lcm_lot_list_warnings(lot);

    add_heading(box, lot);
    for (unsigned i = 0; i < warnings->len; i++)
        lcm_box_add(box, lcm_text_new(warnings->pdata[i], "chip warning"));
    add_facts(box, lot);
    if (lot->record->mode == LCM_MODE_INCOMING)
        lcm_box_add(box, make_classes(lot));
    add_yield(box, &lot->standing);

    GtkWidget *acts = lcm_box_add(box, lcm_row_new(NULL));
    gtk_box_set_homogeneous(GTK_BOX(acts), TRUE);
    lcm_box_add_signoff(acts, _("Opened"), &lot->record->opened);
    lcm_box_add_signoff(acts, _("Closed"), &lot->record->closing.signoff);
}

static void list_unit(GtkWidget *list, const LcmLot *lot, unsigned index)
{
    const LcmPlace *place = lcm_lot_get_place(lot, index);
    const LcmUnit *unit = place->unit;
    const char *class = lcm_lot_get_counted_class(lot, place);
    g_auto(GStrv) numbers = lcm_unit_list_clauses(unit, lot->terms);
    g_autofree char *clauses = g_strjoinv(", ", numbers);
    g_autofree char *position = g_strdup_printf("%u", (unsigned)place->position);
    const char *const texts[] = {
        unit->in_lot ? position : "–",
        unit->record->serial,
        unit->in_lot ? _(lcm_verdict_names[unit->verdict]) : _("VOIDED"),
        clauses,
        class                   ? _(class)
        : place->outside_sample ? _("outside the sample")
                                : "",
    };

    lcm_list_set_row(list, index, texts,
                     unit->in_lot ? lcm_tone_of_verdict(unit->verdict) : LCM_TONE_PLAIN);
}

void lcm_history_show_lot(LcmHistory *history)
{
    const LcmLot *lot = history->shown->lot;

    lcm_box_empty(history->lot_summary);
    fill_summary(history->lot_summary, lot);
    for (unsigned i = 0; i < lot->places->len; i++)
        list_unit(history->units, lot, i);
    lcm_list_truncate(history->units, lot->places->len);
    gtk_widget_set_visible(history->units, lot->places->len > 0);
    gtk_widget_set_visible(history->no_units, lot->places->len == 0);
    lcm_box_empty(history->lot_actions);
    lcm_history_add_rohs_button(history, history->lot_summary);
    lcm_history_add_lot_actions(history, history->lot_actions);
}

static void choose_unit(unsigned row, void *history)
{
    lcm_history_go_to_unit(history, (int)row);
}

GtkWidget *lcm_history_lot_pane_new(LcmHistory *history)
{
    const LcmListColumn columns[] = {
        {_("No."), 6, false, false},        {_("Serial"), 20, true, false},
        {_("Verdict"), 13, false, true},    {_("Clauses"), 14, false, false},
        {_("Counts as"), 16, false, false},
    };
    GtkWidget *pane = lcm_column_new(NULL);

    history->lot_summary = lcm_box_add(pane, lcm_card_new(NULL));

    GtkWidget *card = lcm_box_fill(pane, lcm_card_new(NULL));
    history->units =
        lcm_box_fill(card, lcm_list_new(columns, G_N_ELEMENTS(columns), choose_unit, history));
    history->no_units =
        lcm_box_fill(card, lcm_word_new(_("No unit has been inspected yet."), "lead soft"));
    gtk_widget_set_halign(history->no_units, GTK_ALIGN_CENTER);
    history->lot_actions = lcm_box_add(pane, lcm_row_new("keys"));
    return pane;
}
