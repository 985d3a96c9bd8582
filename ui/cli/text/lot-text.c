#include "ui/cli/text/lot-text.h"

#include "station/common/names.h"
#include "station/lots/disposition.h"
#include "station/lots/rohs.h"
#include "station/spec/measurement.h"
#include "ui/cli/text/view-text.h"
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
    if (record->mode == LCM_MODE_INCOMING) {
        g_autofree char *sampling = lcm_lot_describe_sampling(record);
        lcm_cli_print(cli, "Sampling: %s\n", sampling);
    }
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

static void print_aftermath(const LcmCli *cli, const LcmLot *lot)
{
    g_autofree char *dispositions = lcm_dispositions_describe(lot->record);

    if (dispositions != NULL)
        lcm_cli_print(cli, "Disposition: %s\n", dispositions);
    if (lcm_lot_needs_disposition(lot->record, lot->standing.verdict))
        lcm_cli_print(cli, "Units that need a disposition (`lot dispose`): %u\n",
                      (unsigned)lcm_lot_count_undisposed(lot->record));
    for (unsigned i = 0; i < lot->record->requests->len; i++) {
        const LcmRequest *request = &g_array_index(lot->record->requests, LcmRequest, i);

        if (request->kind == LCM_REQUEST_REPLIED)
            lcm_cli_print(cli, "The supplier's reply. Cause: %s\n  Corrective action: %s\n",
                          request->cause, request->action);
        if (request->due != NULL)
            lcm_cli_print(cli,
                          request->kind == LCM_REQUEST_SENT
                              ? "The supplier was asked to reply by %s\n"
                              : "  Due by %s\n",
                          request->due);
    }
}

void lcm_cli_reply_with_lot(LcmCli *cli, const LcmLot *lot)
{
    const LcmStanding *standing = &lot->standing;
    const bool closed = lcm_lot_record_is_closed(lot->record);
    g_autofree char *counts = lcm_standing_describe(standing);

    if (lot->record->mode == LCM_MODE_INCOMING)
        print_classes(cli, lot);
    lcm_cli_print(cli, "%s\n", counts);
    lcm_print_view(cli, 0, lcm_view_lot(lot));
    print_aftermath(cli, lot);
    if (closed)
        lcm_cli_print(cli, "Decided by version %u of the rules.\n", lot->record->closing.rules);
    lcm_cli_print(cli, "Lot %s: %s%s\n", lot->record->name,
                  lcm_lot_verdict_names[standing->verdict],
                  closed                              ? ", closed"
                  : standing->verdict != LCM_LOT_OPEN ? ", not closed yet"
                                                      : "");
    if (cli->wants_json)
        lcm_json_describe_lot(cli->reply, lot);
}

void lcm_print_unit(const LcmCli *cli, const LcmLot *lot, const LcmPlace *place)
{
    const LcmUnit *unit = place->unit;

    if (!unit->in_lot) {
        lcm_cli_print(cli, "    -  %s  voided\n", unit->record->serial);
        return;
    }
    lcm_cli_print(cli, "%5u  %s  %s%s\n", (unsigned)place->position, unit->record->serial,
                  lcm_verdict_names[unit->verdict],
                  place->outside_sample ? ", outside its class's sample" : "");
    lcm_print_view(cli, 9, lcm_view_unit(lot, place));
}

void lcm_print_unit_records(const LcmCli *cli, const LcmLot *lot, const LcmUnit *unit)
{
    g_autoptr(GArray) readings = lcm_unit_view_readings(unit, lot->terms);
    g_autoptr(GArray) findings = lcm_unit_view_findings(unit, lot->terms);

    for (unsigned i = 0; i < readings->len; i++) {
        const LcmReadingView *reading = &g_array_index(readings, LcmReadingView, i);
        g_autofree char *value = lcm_measurement_describe_value(&reading->measurement);

        lcm_cli_print(cli, "Reading %s: %s, %s, %s\n", reading->logged->name, value,
                      lcm_reading_outcome_names[reading->measurement.outcome],
                      lcm_reading_state_names[reading->state]);
        lcm_print_view(cli, 2, lcm_view_reading(lot->terms->spec->profile, reading));
    }
    for (unsigned i = 0; i < findings->len; i++) {
        const LcmFindingView *finding = &g_array_index(findings, LcmFindingView, i);
        LcmView *view = lcm_view_finding(lot->terms->spec, finding);

        lcm_cli_print(cli, "Finding %u  %s: %s\n", (unsigned)finding->logged->finding.id,
                      view->title, view->word);
        lcm_print_view(cli, 2, view);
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

LcmExit lcm_lot_get_exit(const LcmLot *lot)
{
    static const LcmExit exits[] = {
        [LCM_LOT_OPEN] = LCM_EXIT_INCOMPLETE,
        [LCM_LOT_ACCEPT] = LCM_EXIT_DONE,
        [LCM_LOT_REJECT] = LCM_EXIT_NG,
        [LCM_LOT_CANCELLED] = LCM_EXIT_INCOMPLETE,
    };

    return exits[lot->standing.verdict];
}
