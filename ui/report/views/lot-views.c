/* What is said about a lot. */
#include <glib/gi18n.h>
#include <math.h>

#include "station/lots/opening.h"
#include "station/lots/warnings.h"
#include "ui/report/views/views.h"

enum {
    N_PLAN_COLUMNS = 7, /* those that need no standing */
};

LcmView *lcm_view_lot(const LcmLot *lot)
{
    const LcmLotVerdict verdict = lot->standing.verdict;
    LcmView *view = lcm_view_new(_(lcm_lot_verdict_names[verdict]), lcm_tone_of_lot(verdict));
    g_autoptr(GPtrArray) warnings = lcm_lot_list_warnings(lot);

    view->title = lot->record->name;
    for (unsigned i = 0; i < warnings->len; i++)
        lcm_view_add_line(view, LCM_TONE_WARNING,
                          lcm_view_format(view, _("Warning: %s"), (char *)warnings->pdata[i]));
    return view;
}

LcmView *lcm_view_delivery(const LcmLot *lot)
{
    const LcmLotRecord *record = lot->record;
    LcmView *view = lcm_view_new(NULL, LCM_TONE_PLAIN);

    lcm_view_add_fact(view, _("Module"), record->part);
    lcm_view_add_fact(view, _("Lot size"), lcm_view_format(view, "%u", (unsigned)record->size));
    lcm_view_add_fact(view, _("Supplier"), record->supplier);
    lcm_view_add_fact(view, _("Order number"), record->order_number);
    lcm_view_add_fact(view, _("Arrived"), record->arrived);
    lcm_view_add_fact(view, _("Accept by"), lcm_view_keep(view, lcm_lot_get_last_day(lot)));
    lcm_view_add_fact(view, _("Inspection"),
                      record->mode == LCM_MODE_INCOMING
                          ? lcm_view_keep(view, lcm_lot_describe_sampling(record))
                          : _("production, every unit"));
    lcm_view_add_fact(view, _("Resubmits"), record->resubmits);
    lcm_view_add_signoff(view, _("Opened"), &record->opened);
    lcm_view_add_signoff(view, _("Closed"), &record->closing.signoff);
    if (lcm_lot_record_is_closed(record))
        lcm_view_add_fact(view, _("Rules"),
                          lcm_view_format(view, _("version %u"), record->closing.rules));
    return view;
}

char *lcm_standing_describe(const LcmStanding *standing)
{
    GString *text = g_string_new(NULL);

    g_string_printf(text, _("Units: %u PASS, %u NG, %u INCOMPLETE, of %u to inspect."),
                    (unsigned)standing->n_by_verdict[LCM_VERDICT_PASS],
                    (unsigned)standing->n_by_verdict[LCM_VERDICT_NG],
                    (unsigned)standing->n_by_verdict[LCM_VERDICT_INCOMPLETE],
                    (unsigned)standing->sample_size);
    if (!isnan(lcm_standing_get_yield(standing)))
        g_string_append_printf(
            text, _(" Of those judged, yield %s, first-pass %s."),
            lcm_percent_format(lcm_standing_get_yield(standing)).text,
            lcm_percent_format(lcm_standing_get_first_pass_yield(standing)).text);
    return g_string_free(text, FALSE);
}

static void add_plan(LcmGrid *grid, const LcmClassPlan *class)
{
    const LcmPlan *plan = &class->plan;

    lcm_grid_add(grid, _(class->class_name));
    lcm_grid_add(grid, lcm_decimal_format(plan->aql, 1).text);
    if (plan->severity == LCM_SEVERITY_TIGHTENED)
        lcm_grid_add_toned(grid, LCM_TONE_WARNING, _(lcm_severity_names[plan->severity]));
    else
        lcm_grid_add(grid, _(lcm_severity_names[plan->severity]));
    lcm_grid_take(grid, g_strndup(&plan->code_letter, 1));
    lcm_grid_add_count(grid, plan->sample_size);
    lcm_grid_add_count(grid, plan->accept);
    lcm_grid_add_count(grid, plan->reject);
}

static void add_result(LcmGrid *grid, const LcmSwitchEvent *result)
{
    static const struct {
        LcmTone tone;
        const char *text;
    } decisions[] = {
        [LCM_SWITCH_UNFINISHED] = {LCM_TONE_PLAIN, N_("not finished")},
        [LCM_SWITCH_ACCEPTED] = {LCM_TONE_GOOD, N_("accepted")},
        [LCM_SWITCH_MARGINAL] = {LCM_TONE_WARNING, N_("accepted, over Ac")},
        [LCM_SWITCH_REJECTED] = {LCM_TONE_BAD, N_("rejected")},
    };

    lcm_grid_add_count(grid, result->n_inspected);
    lcm_grid_add_count(grid, result->n_defectives);
    lcm_grid_add_toned(grid, decisions[result->kind].tone, _(decisions[result->kind].text));
}

LcmGrid *lcm_tabulate_plans(const LcmLotRecord *record, const LcmStanding *standing)
{
    static const LcmGridColumn columns[] = {
        {N_("Class"), 10, LCM_ALIGN_LEFT},       {N_("AQL"), 7, LCM_ALIGN_RIGHT},
        {N_("Severity"), 12, LCM_ALIGN_LEFT},    {N_("Code"), 7, LCM_ALIGN_CENTRE},
        {N_("Sample"), 9, LCM_ALIGN_RIGHT},      {N_("Ac"), 6, LCM_ALIGN_RIGHT},
        {N_("Re"), 6, LCM_ALIGN_RIGHT},          {N_("Inspected"), 12, LCM_ALIGN_RIGHT},
        {N_("Defectives"), 12, LCM_ALIGN_RIGHT}, {N_("Decision"), 19, LCM_ALIGN_RIGHT},
    };
    LcmGrid *grid = lcm_grid_new(columns, standing ? G_N_ELEMENTS(columns) : N_PLAN_COLUMNS);

    for (unsigned i = 0; record->mode == LCM_MODE_INCOMING && i < record->plans->len; i++) {
        add_plan(grid, lcm_lot_record_get_plan(record, i));
        if (standing != NULL)
            add_result(grid, &standing->classes[i]);
    }
    return grid;
}
