/* The first hour with a new fixture. */
#include "station/commissioning/commission.h"

#include <math.h>

#include "station/actions/work.h"
#include "station/bench/reference.h"
#include "ui/cli/bench/bench.h"
#include "ui/cli/commands/commands.h"
#include "ui/cli/core/terminal.h"
#include "ui/report/files/output.h"

static void set_count(JsonObject *object, const char *key, unsigned count, bool is_known)
{
    if (is_known)
        json_object_set_int_member(object, key, count);
    else
        json_object_set_null_member(object, key);
}

static void describe_wires(const LcmCommissioning *report, GString *text, JsonObject *reply)
{
    JsonArray *entries = lcm_json_add_array(reply, "wires");

    g_string_append_printf(text, "\n%-8s %-11s %s\n", "Wire", "Module pin", "Adapter pin");
    for (unsigned i = 0; i < report->wires->len; i++) {
        const LcmWire *wire = &g_array_index(report->wires, LcmWire, i);
        JsonObject *entry = lcm_json_add_object(entries);
        g_autofree char *pin =
            wire->module_pin ? g_strdup_printf("%u", wire->module_pin) : g_strdup("-");

        g_string_append_printf(text, "%-8s %-11s %-18s %s\n", wire->name, pin, wire->pin_name,
                               lcm_wire_state_names[wire->state]);
        lcm_json_set_text(entry, "line", wire->name);
        set_count(entry, "module_pin", wire->module_pin, wire->module_pin != 0);
        lcm_json_set_text(entry, "adapter_pin", wire->pin_name);
        lcm_json_set_text(entry, "state", lcm_wire_state_names[wire->state]);
    }
}

static void describe_paces(const LcmCommissioning *report, GString *text, JsonObject *reply)
{
    JsonArray *entries = lcm_json_add_array(reply, "paces");

    if (report->paces->len > 0)
        g_string_append_printf(text, "\nPaces, from 0 (the fastest) to %u\n", report->n_paces - 1);
    for (unsigned i = 0; i < report->paces->len; i++) {
        const LcmPaceTrial *trial = &g_array_index(report->paces, LcmPaceTrial, i);
        JsonObject *entry = lcm_json_add_object(entries);

        g_string_append_printf(text, "%u  %-10s ", trial->pace, lcm_pace_state_names[trial->state]);
        if (trial->cause != NULL)
            g_string_append_printf(text, "%s\n", trial->cause);
        else
            g_string_append_printf(text, "no error in the whole test and %u more bytes\n",
                                   trial->n_bytes);
        json_object_set_int_member(entry, "pace", trial->pace);
        lcm_json_set_text(entry, "state", lcm_pace_state_names[trial->state]);
        json_object_set_int_member(entry, "bytes", trial->n_bytes);
        json_object_set_int_member(entry, "wrong_bytes", trial->n_wrong);
        lcm_json_set_text(entry, "cause", trial->cause);
    }
}

static void describe_margins(const LcmCommissioning *report, GString *text, JsonObject *reply)
{
    JsonArray *entries = lcm_json_add_array(reply, "margins");

    for (unsigned i = 0; i < report->margins->len; i++) {
        const LcmMargin *margin = &g_array_index(report->margins, LcmMargin, i);
        JsonObject *entry = lcm_json_add_object(entries);

        if (i == 0)
            g_string_append_printf(text, "\nMargins at pace %u, in ns %8s %9s  %s\n", margin->pace,
                                   "Used", "Works at", "Fails at");
        g_string_append_printf(text, "%-24s %8.0f %9.0f  ", margin->name, margin->used_ns,
                               margin->works_ns);
        if (isnan(margin->fails_ns))
            g_string_append(text, "none that the adapter can try\n");
        else
            g_string_append_printf(text, "%.0f\n", margin->fails_ns);
        lcm_json_set_text(entry, "name", margin->name);
        json_object_set_int_member(entry, "pace", margin->pace);
        lcm_json_set_number(entry, "used_ns", round(margin->used_ns));
        lcm_json_set_number(entry, "works_ns", round(margin->works_ns));
        lcm_json_set_number(entry, "fails_ns", round(margin->fails_ns));
    }
}

static void describe_figures(const LcmCommissioning *report, GString *text, JsonObject *reply)
{
    JsonArray *entries = lcm_json_add_array(reply, "figures");

    if (report->figures->len > 0)
        g_string_append_printf(text, "\n%-24s %-28s %s\n", "Quantity",
                               report->simulated ? "Simulated" : "Found", "Assumed");
    for (unsigned i = 0; i < report->figures->len; i++) {
        const LcmFigure *figure = &g_array_index(report->figures, LcmFigure, i);
        JsonObject *entry = lcm_json_add_object(entries);

        g_string_append_printf(text, "%-24s %-28s %s%s\n", figure->name,
                               figure->found ? figure->found : "not measured",
                               figure->assumed ? figure->assumed : "-",
                               figure->state == LCM_FIGURE_DIFFERS ? "  DIFFERS" : "");
        lcm_json_set_text(entry, "name", figure->name);
        lcm_json_set_text(entry, "found", figure->found);
        lcm_json_set_number(entry, "value", figure->value);
        lcm_json_set_text(entry, "assumed", figure->assumed);
        lcm_json_set_text(entry, "state", lcm_figure_state_names[figure->state]);
    }
}

static void append_texts(GString *text, const char *label, const GPtrArray *texts)
{
    for (unsigned i = 0; i < texts->len; i++)
        g_string_append_printf(text, "%s%s: %s\n", i == 0 ? "\n" : "", label,
                               (const char *)texts->pdata[i]);
}

/* Fills in `reply`, and returns the same for people. */
static GString *describe(const LcmCommissioning *report, JsonObject *reply)
{
    GString *text = g_string_new(NULL);

    g_string_append_printf(text, "%s on the fixture %s, adapter %s%s\n", report->part,
                           report->fixture, report->adapter ? report->adapter : "not opened",
                           report->simulated ? " (SIMULATED)" : "");
    lcm_json_set_text(reply, "outcome", lcm_outcome_names[report->outcome]);
    lcm_json_set_text(reply, "module", report->part);
    lcm_json_set_text(reply, "fixture", report->fixture);
    lcm_json_set_text(reply, "adapter", report->adapter);
    json_object_set_boolean_member(reply, "simulated", report->simulated);
    set_count(reply, "pace", report->pace, report->outcome == LCM_OUTCOME_PASS);
    describe_wires(report, text, reply);
    describe_paces(report, text, reply);
    describe_margins(report, text, reply);
    describe_figures(report, text, reply);
    append_texts(text, "note", report->notes);
    append_texts(text, "warning", report->warnings);
    append_texts(text, "FAULT", report->faults);
    lcm_json_set_texts(reply, "notes", report->notes);
    lcm_json_set_texts(reply, "warnings", report->warnings);
    lcm_json_set_texts(reply, "diagnosis", report->faults);
    return text;
}

static void conclude(const LcmCommissioning *report, GString *text, JsonObject *reply)
{
    const bool is_proved = report->outcome == LCM_OUTCOME_PASS;

    if (is_proved)
        g_string_append_printf(text,
                               "\nThe %sfixture is PROVED by reference run %" G_GINT64_FORMAT
                               ", and its tests will begin at pace %u.\nNow look at the glass, as "
                               "the notes say: `lcmstation pattern` shows a pattern.\n",
                               report->simulated ? "simulated " : "", report->reference->id,
                               report->pace);
    else
        g_string_append_printf(text, "\nThe fixture is NOT PROVED. %s\n",
                               report->outcome == LCM_OUTCOME_ABORTED
                                   ? "Commissioning was stopped."
                                   : "Switch the module off, mend the fault, and try again.");
    json_object_set_boolean_member(reply, "proved", is_proved);
    if (report->reference != NULL)
        lcm_json_describe_run(lcm_json_add_member(reply, "reference_run"), report->reference);
    else
        json_object_set_null_member(reply, "reference_run");
}

typedef struct {
    LcmCli *cli;
    const char *operator_name;
} Engineer;

static void print_stage(const char *stage, void *user_data)
{
    const LcmCli *cli = ((const Engineer *)user_data)->cli;

    lcm_cli_print(cli, "  %s...\n", stage);
    fflush(cli->text);
}

static LcmRun *record(LcmRig *rig, const LcmWatch *watch, void *user_data, GError **error)
{
    const Engineer *engineer = user_data;
    const LcmRunRequest request = {.serial = LCM_REFERENCE_SERIAL,
                                   .operator_name = engineer->operator_name,
                                   .purpose = LCM_PURPOSE_REFERENCE,
                                   .sets_pace = true};

    return lcm_records_test(engineer->cli->records, rig, &request, watch, error);
}

static bool write_bundle(LcmCli *cli, LcmBundle *bundle, const char *text, GError **error)
{
    const char *path = lcm_cli_get(cli, "output");
    g_autofree char *json = lcm_json_format(cli->reply);

    lcm_bundle_add_text(bundle, "report.txt", text);
    lcm_bundle_add_text(bundle, "report.json", json);

    g_autoptr(GBytes) packed = lcm_bundle_pack(bundle, error);
    if (packed == NULL ||
        !lcm_output_write(path, g_bytes_get_data(packed, NULL), g_bytes_get_size(packed), error))
        return false;
    lcm_cli_reply_with_output(cli, path);
    lcm_cli_print(cli, "It holds this report, the log and the USB traffic. Send it to us if a "
                       "fault stays unexplained.\n");
    return true;
}

bool lcm_cmd_commission(LcmCli *cli, GError **error)
{
    const char *path = lcm_cli_get(cli, "output");
    g_autofree char *operator_name = lcm_cli_get_operator(cli, error);
    g_autoptr(LcmBundle) bundle = lcm_bundle_new();
    g_auto(LcmBench) bench = {0};

    if (operator_name == NULL ||
        !lcm_bench_set_up(&bench, cli, lcm_cli_get(cli, "module"), error) ||
        !lcm_cli_spare_records(cli, "output", error) || !lcm_output_check_place(path, error) ||
        !lcm_bundle_check_place(path, error) || !lcm_cli_open_db(cli, LCM_DB_CREATE, error))
        return false;

    const LcmCommissioner commissioner = {print_stage, record, &(Engineer){cli, operator_name},
                                          lcm_terminal_catch_signals()};
    g_autoptr(LcmCommissioning) report = lcm_commission(bench.rig, &commissioner, bundle);
    g_autoptr(GString) text = describe(report, cli->reply);
    conclude(report, text, cli->reply);
    lcm_cli_print(cli, "\n%s", text->str);
    cli->exit = lcm_bench_get_exit(report->outcome);
    return write_bundle(cli, bundle, text->str, error);
}

bool lcm_cmd_commission_replay(LcmCli *cli, GError **error)
{
    g_autoptr(LcmBundle) bundle = lcm_bundle_read(lcm_cli_get(cli, "FILE.zip"), error);
    g_autoptr(LcmCommissioning) report = bundle ? lcm_commission_replay(bundle, error) : NULL;

    json_object_set_boolean_member(cli->reply, "proved", false);
    json_object_set_boolean_member(cli->reply, "replayed", report != NULL);
    if (report == NULL)
        return false;

    g_autoptr(GString) text = describe(report, cli->reply);
    lcm_cli_print(cli,
                  "REPLAY of %s\nThe program sent the recorded bytes, and came to %s as it did "
                  "then.\nA replay stores nothing, and proves no fixture.\n",
                  text->str, lcm_outcome_names[report->outcome]);
    return true;
}
