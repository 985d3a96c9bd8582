/* The command that looks up a sampling plan. */
#include <math.h>

#include "fixtures/base/decimal.h"
#include "station/sampling/plans.h"
#include "ui/cli/commands/commands.h"

typedef struct {
    LcmStandard standard;
    int64_t lot_size;
    LcmLevel level;
    LcmDecimal aql;
    unsigned severity;
    double defective_percent; /* NAN if it was not given */
} Request;

static bool read_standard(LcmCli *cli, LcmStandard *standard, GError **error)
{
    const LcmSettings *settings = lcm_cli_load_settings(cli, error);

    if (settings == NULL ||
        !lcm_standard_choose(settings, lcm_cli_get(cli, "standard"), standard, error))
        return false;
    return *standard != LCM_STANDARD_C0 ||
           !(lcm_cli_has(cli, "level") || lcm_cli_has(cli, "severity")) ||
           lcm_fail(error, LCM_ERROR_INPUT, "--%s: the standard c0 has no levels or severities",
                    lcm_cli_has(cli, "level") ? "level" : "severity");
}

static bool read_aql(const LcmCli *cli, LcmStandard standard, LcmDecimal *aql, GError **error)
{
    const char *text = lcm_cli_get(cli, "aql");

    if (!lcm_decimal_parse(text, aql))
        return lcm_fail(error, LCM_ERROR_INPUT,
                        "--aql: found \"%s\"; expected a number such as 0.65", text);
    return lcm_aql_check(standard, *aql, error);
}

static bool read_request(LcmCli *cli, Request *request, GError **error)
{
    const char *const severities[] = {
        lcm_severity_names[LCM_SEVERITY_NORMAL],
        lcm_severity_names[LCM_SEVERITY_TIGHTENED],
        lcm_severity_names[LCM_SEVERITY_REDUCED],
        NULL,
    };
    const char *level = lcm_cli_get(cli, "level");

    return read_standard(cli, &request->standard, error) &&
           lcm_cli_get_count(cli, "lot-size", 1, LCM_MAX_LOT_SIZE, &request->lot_size, error) &&
           read_aql(cli, request->standard, &request->aql, error) &&
           (level == NULL || lcm_level_parse(level, &request->level, error)) &&
           lcm_cli_get_choice(cli, "severity", severities, &request->severity, error) &&
           lcm_cli_get_number(cli, "defect-rate", 0, 100, &request->defective_percent, error);
}

static void print_plan(const LcmCli *cli, const Request *request, const LcmPlan *plan)
{
    lcm_cli_print(cli, "%s\n", lcm_standard_describe(request->standard));
    if (request->standard == LCM_STANDARD_C0)
        lcm_cli_print(cli, "Lot of %" G_GINT64_FORMAT ", AQL %s\n", request->lot_size,
                      lcm_decimal_format(plan->aql, 0).text);
    else
        lcm_cli_print(
            cli, "Lot of %" G_GINT64_FORMAT ", level %s, AQL %s, %s inspection: code letter %c\n",
            request->lot_size, lcm_level_names[request->level],
            lcm_decimal_format(plan->aql, 0).text, lcm_severity_names[plan->severity],
            plan->code_letter);
    lcm_cli_print(
        cli, "Inspect %" G_GINT64_FORMAT "%s. Ac %" G_GINT64_FORMAT ", Re %" G_GINT64_FORMAT ".\n",
        plan->sample_size, plan->sample_size == request->lot_size ? ", the whole lot" : "",
        plan->accept, plan->reject);
    if (plan->reject > plan->accept + 1)
        lcm_cli_print(cli,
                      "A count between Ac and Re accepts the lot, and ends reduced inspection.\n");
}

static void describe_plan(JsonObject *reply, const Request *request, const LcmPlan *plan)
{
    const char letter[] = {plan->code_letter, '\0'};
    const bool is_c0 = request->standard == LCM_STANDARD_C0;

    lcm_json_set_text(reply, "standard", lcm_standard_names[request->standard]);
    json_object_set_int_member(reply, "lot_size", request->lot_size);
    lcm_json_set_text(reply, "level", is_c0 ? NULL : lcm_level_names[request->level]);
    lcm_json_set_number(reply, "aql", lcm_decimal_to_double(plan->aql));
    lcm_json_set_text(reply, "severity", is_c0 ? NULL : lcm_severity_names[plan->severity]);
    lcm_json_set_text(reply, "code_letter", is_c0 ? NULL : letter);
    json_object_set_int_member(reply, "sample_size", plan->sample_size);
    json_object_set_int_member(reply, "accept", plan->accept);
    json_object_set_int_member(reply, "reject", plan->reject);
    json_object_set_null_member(reply, "acceptance_probability");
}

static void report_acceptance(LcmCli *cli, const LcmPlan *plan, double defective_percent)
{
    const double chance = lcm_plan_get_acceptance(plan, defective_percent / 100);

    lcm_cli_print(cli, "At %s%% defective, %s%% of lots are accepted.\n",
                  lcm_number_format(defective_percent).text,
                  lcm_number_format(round(chance * 10000) / 100).text);
    lcm_json_set_number(cli->reply, "acceptance_probability", chance);
}

bool lcm_cmd_plan(LcmCli *cli, GError **error)
{
    Request request = {
        .level = LCM_LEVEL_II, .severity = LCM_SEVERITY_NORMAL, .defective_percent = NAN};

    if (!read_request(cli, &request, error))
        return false;

    const LcmPlan plan = lcm_plan_find(request.standard, request.lot_size, request.level,
                                       request.aql, request.severity);
    print_plan(cli, &request, &plan);
    describe_plan(cli->reply, &request, &plan);
    if (!isnan(request.defective_percent))
        report_acceptance(cli, &plan, request.defective_percent);
    return true;
}
