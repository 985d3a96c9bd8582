/* Taking samples through a reliability test. */
#include "station/actions/work.h"
#include "station/bench/specs.h"
#include "station/common/names.h"
#include "station/judging/fields.h"
#include "station/judging/finding.h"
#include "ui/cli/bench/bench.h"
#include "ui/cli/commands/commands.h"
#include "ui/cli/text/lot-text.h"
#include "ui/cli/text/qualify-text.h"
#include "ui/report/json/qualification-json.h"

static LcmQualification *load(LcmCli *cli, GError **error)
{
    g_autofree char *name = lcm_name_clean(lcm_cli_get(cli, "ID"), "the qualification's id", error);
    LcmDb *db = name ? lcm_cli_open_db(cli, LCM_DB_EXISTING, error) : NULL;

    return db ? lcm_qualification_load(db, name, error) : NULL;
}

typedef LcmExit (*ExitRule)(const LcmQualification *qualification);

/* Reads the record, and says where it stands. `get_exit` may be NULL. */
static bool reply(LcmCli *cli, ExitRule get_exit, GError **error)
{
    g_autoptr(LcmQualification) qualification = load(cli, error);

    if (qualification == NULL)
        return false;
    lcm_print_qualification_standing(cli, qualification);
    lcm_json_describe_qualification(cli->reply, qualification);
    if (get_exit != NULL)
        cli->exit = get_exit(qualification);
    return true;
}

static LcmExit exit_by_verdict(const LcmQualification *qualification)
{
    return lcm_verdict_get_exit(qualification->verdict);
}

static LcmExit exit_by_exposure(const LcmQualification *qualification)
{
    return qualification->exposure.can_pass ? LCM_EXIT_DONE : LCM_EXIT_INCOMPLETE;
}

static bool act(LcmCli *cli, LcmAction action, ExitRule get_exit, GError **error)
{
    action.qualification.name = lcm_cli_get(cli, "ID");
    action.exposure.moment = lcm_cli_get(cli, "at");
    return lcm_cli_act(cli, action, error) && reply(cli, get_exit, error);
}

bool lcm_cmd_qualify_tests(LcmCli *cli, GError **error)
{
    g_autoptr(LcmProfile) profile = lcm_profile_load(lcm_cli_get(cli, "module"), error);

    if (profile == NULL)
        return false;
    lcm_json_set_text(cli->reply, "module", profile->part);

    JsonArray *entries = lcm_json_add_array(cli->reply, "tests");
    for (unsigned i = 0; i < profile->reliability->len; i++) {
        const LcmReliabilityTest *test =
            &g_array_index(profile->reliability, LcmReliabilityTest, i);

        lcm_cli_print(cli, "%s", i > 0 ? "\n" : "");
        lcm_print_reliability(cli, test, NULL);
        lcm_json_describe_reliability(lcm_json_add_object(entries), test);
    }
    if (profile->reliability->len == 0)
        lcm_cli_print(cli, "The profile of %s has no reliability tests.\n", profile->part);
    return true;
}

/* An unknown part makes no database. */
bool lcm_cmd_qualify_open(LcmCli *cli, GError **error)
{
    const char *part = lcm_cli_get(cli, "module");
    g_autoptr(LcmSpec) spec = part ? lcm_spec_load(part, error) : NULL;
    const LcmAction action = {
        LCM_ACTION_OPEN_QUALIFICATION,
        .lot = lcm_cli_get(cli, "lot"),
        .qualification.part = part,
        .qualification.test = lcm_cli_get(cli, "test"),
        .qualification.serials = lcm_cli_get_all(cli, "serial"),
        .qualification.simulated = lcm_cli_has(cli, "simulated"),
    };

    return (part == NULL || spec != NULL) && lcm_cli_open_db(cli, LCM_DB_CREATE, error) != NULL &&
           act(cli, action, NULL, error);
}

bool lcm_cmd_qualify_act(LcmCli *cli, GError **error)
{
    return act(cli, (LcmAction){.kind = cli->command->kind}, NULL, error);
}

static LcmExit get_run_exit(const LcmQualification *qualification, const LcmRun *run)
{
    const LcmPhase phase = lcm_exposure_get_run_phase(&qualification->exposure, run);
    const LcmSample *sample = lcm_qualification_find_sample(qualification, run->serial, NULL);

    if (lcm_run_counts(run) && sample != NULL && sample->verdict == LCM_VERDICT_NG)
        return LCM_EXIT_NG;
    if (lcm_run_counts(run) && !lcm_qualification_heeds(qualification, phase))
        return LCM_EXIT_INCOMPLETE;
    return lcm_bench_get_exit(run->outcome);
}

static bool reply_with_run(LcmCli *cli, const LcmRun *run, GError **error)
{
    lcm_bench_print_findings(cli, run);
    lcm_cli_print(cli, "Run %s.\n", lcm_outcome_names[run->outcome]);
    lcm_json_set_text(cli->reply, "outcome", lcm_outcome_names[run->outcome]);

    g_autoptr(LcmQualification) qualification = load(cli, error);
    if (qualification != NULL)
        cli->exit = get_run_exit(qualification, run);
    return qualification != NULL && reply(cli, NULL, error);
}

bool lcm_cmd_qualify_run(LcmCli *cli, GError **error)
{
    g_autofree char *operator_name = lcm_cli_get_operator(cli, error);
    g_autofree char *serial =
        operator_name ? lcm_serial_clean(lcm_cli_get(cli, "SN"), error) : NULL;
    g_autoptr(LcmQualification) qualification = serial ? load(cli, error) : NULL;
    g_auto(LcmBench) bench = {0};

    if (qualification == NULL || !lcm_bench_set_up_for(&bench, cli, qualification->spec, error))
        return false;

    const LcmWatch watch = lcm_bench_watch_steps(cli);
    g_autoptr(LcmRun) run = lcm_records_test_sample(cli->records, qualification, bench.rig, serial,
                                                    operator_name, &watch, error);
    return run != NULL && reply_with_run(cli, run, error);
}

bool lcm_cmd_qualify_end(LcmCli *cli, GError **error)
{
    const LcmAction action = {LCM_ACTION_END_EXPOSURE,
                              .exposure.applied = lcm_cli_get_all(cli, "applied"),
                              .exposure.rest_as_asked = lcm_cli_has(cli, "as-asked")};

    return act(cli, action, exit_by_exposure, error);
}

static bool parse_field(const char *text, LcmFinding *finding, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(text, "=", 2);

    for (unsigned i = 0; g_strv_length(parts) == 2 && i < LCM_N_FINDING_FIELDS; i++)
        if (g_str_equal(lcm_field_get_name(lcm_finding_fields[i].field), g_strstrip(parts[0])))
            return lcm_finding_field_parse(&lcm_finding_fields[i], parts[1], finding, error);
    return lcm_fail(error, LCM_ERROR_INPUT,
                    "--defect: found \"%s\"; expected a size or a place, as in spot,length_mm=0.2",
                    text);
}

/* "spot,length_mm=0.2,x_mm=10" */
static bool parse_defect(const char *text, GArray *findings, GStringChunk *strings, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(*text != '\0' ? text : " ", ",", -1);
    LcmFinding finding = lcm_finding_make(g_string_chunk_insert(strings, g_strstrip(parts[0])));

    for (size_t i = 1; parts[i] != NULL; i++)
        if (!parse_field(parts[i], &finding, error))
            return false;
    g_array_append_val(findings, finding);
    return true;
}

bool lcm_cmd_qualify_inspect(LcmCli *cli, GError **error)
{
    g_autoptr(GArray) findings = g_array_new(FALSE, FALSE, sizeof(LcmFinding));
    g_autoptr(GStringChunk) strings = g_string_chunk_new(64);

    for (const char *const *text = lcm_cli_get_all(cli, "defect"); *text != NULL; text++)
        if (g_ascii_strcasecmp(*text, "none") != 0 &&
            !parse_defect(*text, findings, strings, error))
            return false;

    const LcmAction action = {LCM_ACTION_INSPECT_SAMPLE, .findings = (const void *)findings->data,
                              .n_findings = findings->len};
    return act(cli, action, exit_by_verdict, error);
}

bool lcm_cmd_qualify_rule(LcmCli *cli, GError **error)
{
    static const char *const words[] = {"pass", "ng", NULL};
    static const LcmRuling rulings[] = {LCM_RULING_PASS, LCM_RULING_NG};
    unsigned choice = 0;

    return lcm_cli_get_choice(cli, "RULING", words, &choice, error) &&
           act(cli, (LcmAction){LCM_ACTION_RULE_SAMPLE, .ruling = rulings[choice]}, NULL, error);
}

bool lcm_cmd_qualify_void(LcmCli *cli, GError **error)
{
    LcmAction action = {.kind = LCM_ACTION_VOID_ENTRY};

    return lcm_cli_get_count(cli, "entry", 1, G_MAXINT, &action.id, error) &&
           act(cli, action, NULL, error);
}

bool lcm_cmd_qualify_show(LcmCli *cli, GError **error)
{
    g_autoptr(LcmQualification) qualification = load(cli, error);

    if (qualification == NULL)
        return false;
    lcm_print_reliability(cli, qualification->test, &qualification->exposure);
    lcm_print_qualification_log(cli, qualification);
    lcm_print_qualification_standing(cli, qualification);
    lcm_json_describe_qualification(cli->reply, qualification);
    return true;
}

bool lcm_cmd_qualify_verdict(LcmCli *cli, GError **error)
{
    return reply(cli, exit_by_verdict, error);
}

bool lcm_cmd_qualify_list(LcmCli *cli, GError **error)
{
    g_autoptr(LcmLot) lot = NULL;

    if (lcm_cli_open_db(cli, LCM_DB_EXISTING, error) == NULL ||
        (lcm_cli_has(cli, "lot") && (lot = lcm_cli_load_lot(cli, "lot", error)) == NULL))
        return false;

    g_autoptr(GPtrArray) all = lcm_qualifications_load(cli->db, lot ? lot->record->id : 0, error);
    if (all == NULL)
        return false;

    JsonArray *entries = lcm_json_add_array(cli->reply, "qualifications");
    for (unsigned i = 0; i < all->len; i++) {
        lcm_print_qualification(cli, all->pdata[i]);
        lcm_json_sum_up_qualification(lcm_json_add_object(entries), all->pdata[i]);
    }
    if (all->len == 0)
        lcm_cli_print(cli, "No qualifications.\n");
    return true;
}
