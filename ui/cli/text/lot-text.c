#include "ui/cli/text/lot-text.h"

#include <math.h>

#include "station/common/names.h"
#include "station/lots/readings.h"
#include "station/lots/rohs.h"
#include "station/spec/measurement.h"
#include "ui/report/json/lot-json.h"

LcmLot *lcm_cli_load_lot(LcmCli *cli, const char *parameter, GError **error)
{
    g_autofree char *name = lcm_name_clean(lcm_cli_get(cli, parameter), "the lot's id", error);
    LcmDb *db = name ? lcm_cli_open_db(cli, LCM_DB_EXISTING, error) : NULL;

    return db ? lcm_lot_load(db, name, error) : NULL;
}

LcmLot *lcm_cli_load_lot_and_serial(LcmCli *cli, char **serial, GError **error)
{
    *serial = lcm_serial_clean(lcm_cli_get(cli, "SN"), error);
    return *serial ? lcm_cli_load_lot(cli, "ID", error) : NULL;
}

void lcm_print_lot_heading(const LcmCli *cli, const LcmLot *lot)
{
    const LcmLotRecord *record = lot->record;
    g_autofree char *last_day = lcm_lot_get_last_day(lot);

    lcm_cli_print(cli, "Lot %s%s: %u of %s, %s, arrived %s\n", record->name,
                  record->simulated ? " (SIMULATED)" : "", (unsigned)record->size, record->part,
                  lcm_mode_names[record->mode], record->arrived);
    if (*record->supplier != '\0')
        lcm_cli_print(cli, "Supplier: %s\n", record->supplier);
    if (record->order_number != NULL)
        lcm_cli_print(cli, "Order: %s\n", record->order_number);
    if (record->resubmits != NULL)
        lcm_cli_print(cli, "Resubmits the rejected lot %s\n", record->resubmits);
    if (last_day != NULL)
        lcm_cli_print(cli, "Last day for acceptance: %s\n", last_day);
}

static void print_classes(const LcmCli *cli, const LcmLot *lot)
{
    lcm_cli_print(cli, "Class   AQL    Severity   Inspected  Defectives  Ac  Re  Result\n");
    for (unsigned i = 0; i < lot->record->plans->len; i++) {
        const LcmClassPlan *class = lcm_lot_record_get_plan(lot->record, i);
        const LcmSwitchEvent *result = &lot->standing.classes[i];

        lcm_cli_print(cli, "%-7s %-6s %-9s %5u/%-4u %11u %3u %3u  %s\n", class->class_name,
                      lcm_decimal_format(class->plan.aql, 1).text,
                      lcm_severity_names[class->plan.severity], (unsigned)result->n_inspected,
                      (unsigned)class->plan.sample_size, (unsigned)result->n_defectives,
                      (unsigned)class->plan.accept, (unsigned)class->plan.reject,
                      lcm_switch_kind_names[result->kind]);
    }
}

void lcm_print_standing(const LcmCli *cli, const LcmLot *lot)
{
    const LcmStanding *standing = &lot->standing;
    const bool closed = lcm_lot_record_is_closed(lot->record);
    g_autoptr(GPtrArray) warnings = lcm_lot_list_warnings(lot);

    if (lot->record->mode == LCM_MODE_INCOMING)
        print_classes(cli, lot);
    lcm_cli_print(cli, "Units: %u PASS, %u NG, %u INCOMPLETE, of %u to inspect.",
                  (unsigned)standing->n_by_verdict[LCM_VERDICT_PASS],
                  (unsigned)standing->n_by_verdict[LCM_VERDICT_NG],
                  (unsigned)standing->n_by_verdict[LCM_VERDICT_INCOMPLETE],
                  (unsigned)standing->sample_size);
    if (!isnan(lcm_standing_get_yield(standing)))
        lcm_cli_print(cli, " Of those judged, yield %.1f%%, first-pass %.1f%%.",
                      lcm_standing_get_yield(standing),
                      lcm_standing_get_first_pass_yield(standing));
    lcm_cli_print(cli, "\n");
    for (unsigned i = 0; i < warnings->len; i++)
        lcm_cli_print(cli, "Warning: %s\n", (char *)warnings->pdata[i]);
    lcm_cli_print(cli, "Lot %s: %s%s\n", lot->record->name,
                  lcm_lot_verdict_names[standing->verdict],
                  closed                              ? ", closed"
                  : standing->verdict != LCM_LOT_OPEN ? ", not closed yet"
                                                      : "");
}

void lcm_print_unit(const LcmCli *cli, const LcmLot *lot, const LcmPlace *place)
{
    const LcmUnit *unit = place->unit;
    const char *suspicion = lcm_suspicion_describe(lcm_unit_get_suspicion(unit));
    g_autoptr(GPtrArray) lacks = lcm_unit_describe_lacks(unit, lot->terms);

    if (!unit->in_lot) {
        lcm_cli_print(cli, "    -  %s  voided\n", unit->record->serial);
        return;
    }
    lcm_cli_print(cli, "%5u  %s  %s%s\n", (unsigned)place->position, unit->record->serial,
                  lcm_verdict_names[unit->verdict],
                  place->outside_sample ? ", outside its class's sample" : "");
    for (unsigned i = 0; i < unit->failures->len; i++) {
        g_autofree char *text = lcm_failure_describe(lcm_unit_get_failure(unit, i));
        lcm_cli_print(cli, "         %s\n", text);
    }
    if (suspicion != NULL)
        lcm_cli_print(cli, "         %s\n", suspicion);
    for (unsigned i = 0; i < lacks->len; i++)
        lcm_cli_print(cli, "         %s\n", (char *)lacks->pdata[i]);
}

void lcm_print_signoff(const LcmCli *cli, const char *what, const LcmSignoff *signoff)
{
    if (lcm_signoff_is_given(signoff))
        lcm_cli_print(cli, "  %s, %.19sZ, by %s%s%s\n", what, signoff->at, signoff->by,
                      signoff->reason ? ": " : "", signoff->reason ? signoff->reason : "");
}

void lcm_print_readings(const LcmCli *cli, const LcmLot *lot, const LcmUnit *unit)
{
    g_autoptr(GArray) views = lcm_unit_view_readings(unit, lot->terms);

    for (unsigned i = 0; i < views->len; i++) {
        const LcmReadingView *view = &g_array_index(views, LcmReadingView, i);
        g_autofree char *value = lcm_measurement_describe_value(&view->measurement);
        g_autofree char *origin = lcm_reading_describe_origin(view->logged);

        lcm_cli_print(cli, "Reading %s: %s, %s, %s\n", view->logged->name, value,
                      lcm_reading_outcome_names[view->measurement.outcome],
                      lcm_reading_state_names[view->state]);
        lcm_print_signoff(cli, origin, &view->logged->logged);
        lcm_print_signoff(cli, "Withdrawn", &view->logged->withdrawn);
    }
}

void lcm_print_rohs(const LcmCli *cli, const LcmLot *lot)
{
    g_autoptr(GArray) views = lcm_lot_view_rohs(lot);

    if (lot->record->rohs->len == 0) {
        lcm_cli_print(cli, "RoHS: nothing on record\n");
        return;
    }
    for (unsigned i = 0; i < views->len; i++) {
        const LcmRohsView *view = &g_array_index(views, LcmRohsView, i);

        lcm_cli_print(cli, "RoHS %-5s at most %4s ppm  %s", view->limit->name,
                      lcm_decimal_format(view->limit->max, 0).text,
                      lcm_reading_outcome_names[view->outcome]);
        for (LcmRohsBasis basis = 0; basis < LCM_N_ROHS_BASES; basis++) {
            g_autofree char *text = lcm_rohs_describe(view->entries[basis]);
            if (view->entries[basis] != NULL)
                lcm_cli_print(cli, "; %s: %s", lcm_rohs_basis_names[basis], text);
        }
        lcm_cli_print(cli, "\n");
    }
}

void lcm_cli_reply_with_lot(LcmCli *cli, const LcmLot *lot)
{
    lcm_print_standing(cli, lot);
    if (cli->wants_json)
        lcm_json_describe_lot(cli->reply, lot);
}

LcmExit lcm_lot_get_exit(const LcmLot *lot)
{
    static const LcmExit exits[] = {
        [LCM_LOT_OPEN] = LCM_EXIT_INCOMPLETE,
        [LCM_LOT_ACCEPT] = LCM_EXIT_DONE,
        [LCM_LOT_REJECT] = LCM_EXIT_NG,
    };

    return exits[lot->standing.verdict];
}
