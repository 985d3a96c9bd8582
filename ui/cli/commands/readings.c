/* A module's limits, readings that are typed in against them, and a lot's RoHS record. */
#include "station/lots/readings.h"
#include "station/bench/specs.h"
#include "station/input/typed-value.h"
#include "station/lots/rohs.h"
#include "ui/cli/commands/commands.h"
#include "ui/cli/text/lot-text.h"
#include "ui/report/files/csv.h"
#include "ui/report/json/lot-json.h"
#include "ui/report/json/readings-json.h"

static void describe_limit(JsonObject *entry, const LcmLimit *limit)
{
    lcm_json_set_text(entry, "name", limit->name);
    lcm_json_set_text(entry, "title", limit->title);
    lcm_json_set_text(entry, "unit", limit->unit);
    lcm_json_set_number(entry, "min", lcm_decimal_to_double(limit->min));
    lcm_json_set_number(entry, "typical", lcm_decimal_to_double(limit->typical));
    lcm_json_set_number(entry, "max", lcm_decimal_to_double(limit->max));
    json_object_set_boolean_member(entry, "exclusive", limit->exclusive);
    lcm_json_set_text(entry, "condition", limit->condition);
    lcm_json_set_text(entry, "clause", limit->clause);
    json_object_set_boolean_member(entry, "set_by_bench", limit->set_by_bench);
    json_object_set_boolean_member(entry, "required", limit->required);
    lcm_json_set_text(entry, "assumed", limit->assumed);
}

static void print_effect(const LcmCli *cli, const LcmLimit *limit)
{
    if (limit->min == LCM_DECIMAL_NONE && limit->max == LCM_DECIMAL_NONE)
        lcm_cli_print(cli, "; only recorded");
    else if (limit->set_by_bench)
        lcm_cli_print(cli, "; set by the bench, so it warns");
    else if (limit->clause == NULL)
        lcm_cli_print(cli, "; warns");
    else
        lcm_cli_print(cli, "; fails %s", limit->clause);
}

static void reply_with_limits(LcmCli *cli, const char *key, const GArray *limits)
{
    JsonArray *entries = lcm_json_add_array(cli->reply, key);

    for (unsigned i = 0; i < limits->len; i++) {
        const LcmLimit *limit = &g_array_index(limits, LcmLimit, i);
        g_autofree char *text = lcm_limit_describe(limit);

        describe_limit(lcm_json_add_object(entries), limit);
        lcm_cli_print(cli, "%-26s %s: %s", limit->name, limit->title, text);
        if (limit->condition != NULL)
            lcm_cli_print(cli, " (%s)", limit->condition);
        print_effect(cli, limit);
        lcm_cli_print(cli, "%s%s\n", limit->required ? "; REQUIRED" : "",
                      limit->assumed ? "; assumed" : "");
    }
}

bool lcm_cmd_limits(LcmCli *cli, GError **error)
{
    const char *part = lcm_cli_get(cli, "module");

    if ((part != NULL) == lcm_cli_has(cli, "lot"))
        return lcm_fail(error, LCM_ERROR_INPUT, "give either --module or --lot");

    g_autoptr(LcmSpec) own = part ? lcm_spec_load(part, error) : NULL;
    g_autoptr(LcmLot) lot = part ? NULL : lcm_cli_load_lot(cli, "lot", error);
    const LcmSpec *spec = lot ? lot->terms->spec : own;
    if (spec == NULL)
        return false;
    lcm_json_set_text(cli->reply, "module", spec->profile->part);
    reply_with_limits(cli, "limits", spec->profile->limits);
    if (spec->profile->rohs->len > 0)
        lcm_cli_print(cli, "\nRoHS\n");
    reply_with_limits(cli, "rohs", spec->profile->rohs);
    return true;
}

static void say_what_stands(LcmCli *cli, const LcmUnit *unit, const LcmNewReading *typed)
{
    const LcmReading *standing = lcm_unit_find_reading(unit, typed->name);

    if (standing->measurement.outcome != LCM_READING_NG)
        return;
    cli->exit = LCM_EXIT_NG;
    if (standing->instrument == NULL)
        lcm_cli_print(cli, "The NG that the station measured stands until its run is voided.\n");
}

static bool type_reading(LcmCli *cli, LcmLot *lot, const char *serial, const LcmLimit *limit,
                         GError **error)
{
    const char *text = lcm_cli_get(cli, "VALUE");
    const bool is_new = lcm_lot_find_unit(lot, serial) == NULL;
    LcmNewReading reading = {limit->name, 0, lcm_cli_get(cli, "instrument")};

    if (text == NULL || reading.instrument == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, "%s is missing", text ? "--instrument" : "VALUE");
    if (!lcm_typed_parse(limit, text, &reading.value, error)) {
        g_prefix_error(error, "%s \"%s\": ", limit->name, text);
        return false;
    }
    if (!lcm_cli_act(
            cli, (LcmAction){LCM_ACTION_ADD_READING, .loaded_lot = lot, .reading = reading}, error))
        return false;

    g_autofree char *judged = lcm_typed_describe(limit, reading.value);
    lcm_json_set_text(
        cli->reply, "outcome",
        lcm_reading_outcome_names[lcm_limit_judge(limit, lcm_decimal_to_double(reading.value))]);
    if (is_new)
        lcm_cli_print(cli, "Unit %s is new to the lot.\n", serial);
    lcm_cli_print(cli, "%s, %s\n", limit->title, judged);
    say_what_stands(cli, lcm_lot_find_unit(lot, serial), &reading);
    return true;
}

bool lcm_cmd_lot_reading(LcmCli *cli, GError **error)
{
    const bool withdraws = lcm_cli_has(cli, "withdraw");
    g_autofree char *serial = NULL;
    g_autoptr(LcmLot) lot = lcm_cli_load_lot_and_serial(cli, &serial, error);
    const LcmLimit *limit =
        lot ? lcm_profile_get_limit(lot->terms->spec->profile, lcm_cli_get(cli, "NAME"), error)
            : NULL;

    if (limit == NULL)
        return false;
    if (withdraws && lcm_cli_has(cli, "VALUE"))
        return lcm_fail(error, LCM_ERROR_INPUT, "give a VALUE or --withdraw, not both");

    const LcmAction withdrawal = {LCM_ACTION_WITHDRAW_READING, .loaded_lot = lot,
                                  .reading.name = limit->name};
    if (!(withdraws ? lcm_cli_act(cli, withdrawal, error)
                    : type_reading(cli, lot, serial, limit, error)))
        return false;
    lcm_print_unit(cli, lot, lcm_lot_find_place(lot, serial));
    lcm_json_describe_unit(cli->reply, lot, lcm_lot_find_place(lot, serial));
    return true;
}

/* Those of --limit, else the required ones, else all. */
static GPtrArray *choose_limits(const LcmCli *cli, const LcmProfile *profile, GError **error)
{
    g_autoptr(GPtrArray) chosen = g_ptr_array_new();
    const char *const *names = lcm_cli_get_all(cli, "limit");
    bool any_required = false;

    for (size_t i = 0; names != NULL && names[i] != NULL; i++) {
        const LcmLimit *limit = lcm_profile_get_limit(profile, names[i], error);

        if (limit == NULL)
            return NULL;
        g_ptr_array_add(chosen, (void *)limit);
    }
    for (unsigned i = 0; i < profile->limits->len; i++)
        any_required |= g_array_index(profile->limits, LcmLimit, i).required;
    for (unsigned i = 0; names == NULL && i < profile->limits->len; i++)
        if (!any_required || g_array_index(profile->limits, LcmLimit, i).required)
            g_ptr_array_add(chosen, &g_array_index(profile->limits, LcmLimit, i));
    return g_steal_pointer(&chosen);
}

static void add_empty_rows(GString *csv, const char *serial, const GPtrArray *limits)
{
    for (unsigned i = 0; i < limits->len; i++) {
        const LcmLimit *limit = limits->pdata[i];
        g_autofree char *text = lcm_limit_describe(limit);

        lcm_csv_add_row(csv, (const char *const[]){serial, limit->name, "", limit->unit, "",
                                                   limit->title, text, NULL});
    }
}

bool lcm_cmd_readings_template(LcmCli *cli, GError **error)
{
    g_autoptr(LcmLot) lot = lcm_cli_load_lot(cli, "ID", error);
    g_autoptr(GPtrArray) limits = lot ? choose_limits(cli, lot->terms->spec->profile, error) : NULL;
    g_autoptr(GString) csv = lcm_csv_new();

    if (limits == NULL)
        return false;
    lcm_csv_add_row(csv, lcm_readings_columns);
    for (unsigned i = 0; i < lot->places->len; i++)
        if (lcm_lot_get_place(lot, i)->unit->in_lot)
            add_empty_rows(csv, lcm_lot_get_place(lot, i)->unit->record->serial, limits);
    if (lot->standing.n_units == 0)
        add_empty_rows(csv, "", limits);
    return lcm_cli_write_template(
        cli, csv, "Fill in value and instrument. A row without a value is passed over.", error);
}

bool lcm_cmd_readings_import(LcmCli *cli, GError **error)
{
    const LcmAction action = {LCM_ACTION_IMPORT_READINGS, .lot = lcm_cli_get(cli, "ID"),
                              .file.instrument = lcm_cli_get(cli, "instrument")};
    const LcmActionResult *result = &cli->result;

    if (!lcm_cli_act(cli, action, error))
        return false;
    lcm_cli_print(cli, "Readings imported: %u. On record already: %u. NG: %u. Blank rows: %u.\n",
                  result->n_stored, result->n_known, result->n_failing, result->n_blank);
    lcm_cli_reply_with_lot(cli, result->lot);
    json_object_set_int_member(cli->reply, "imported", result->n_stored);
    json_object_set_int_member(cli->reply, "imported_ng", result->n_failing);
    return true;
}

static bool record_rohs(LcmCli *cli, LcmLot *lot, GError **error)
{
    LcmAction action = {LCM_ACTION_RECORD_ROHS, .loaded_lot = lot,
                        .rohs.source = lcm_cli_get(cli, "source"),
                        .rohs.values = lcm_cli_get_all(cli, "SUBSTANCE=PPM")};

    return lcm_cli_get_choice(cli, "BASIS", lcm_rohs_basis_names, &action.rohs.basis, error) &&
           (action.rohs.source != NULL ||
            lcm_fail(error, LCM_ERROR_INPUT, "--source is missing")) &&
           lcm_cli_act(cli, action, error);
}

bool lcm_cmd_lot_rohs(LcmCli *cli, GError **error)
{
    const bool records = lcm_cli_has(cli, "BASIS");
    g_autoptr(LcmLot) lot = lcm_cli_load_lot(cli, "ID", error);

    if (lot == NULL || (records && !record_rohs(cli, lot, error)))
        return false;
    if (!records && lcm_cli_has(cli, "source"))
        return lcm_fail(error, LCM_ERROR_INPUT, "BASIS is missing: declared or measured");

    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    lcm_rohs_add_warnings(lot, warnings);
    if (records && warnings->len > 0)
        cli->exit = LCM_EXIT_NG;
    lcm_print_rohs(cli, lot);
    lcm_json_set_text(cli->reply, "lot", lot->record->name);
    json_object_set_boolean_member(cli->reply, "simulated", lot->record->simulated);
    lcm_json_set_rohs(cli->reply, lot);
    return true;
}
