/* Taking samples through a reliability test. */
#include "station/bench/specs.h"
#include "station/common/names.h"
#include "station/judging/fields.h"
#include "station/judging/finding.h"
#include "station/judging/findings-file.h"
#include "station/qualification/steps.h"
#include "ui/cli/bench/bench.h"
#include "ui/cli/commands/commands.h"
#include "ui/cli/text/lot-text.h"
#include "ui/cli/text/qualify-text.h"
#include "ui/report/json/qualification-json.h"

/* What the commands on one qualification start with. */
typedef struct {
    char *name;
    char *serial; /* NULL if the command was given none */
    char *operator_name;
    LcmSignoff signoff; /* of the operator, with --note */
} Call;

static void clear_call(Call *call)
{
    g_free(call->name);
    g_free(call->serial);
    g_free(call->operator_name);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Call, clear_call)

static bool read_call(LcmCli *cli, Call *call, LcmDbMode mode, GError **error)
{
    const char *serial = lcm_cli_get(cli, "SN");

    call->name = lcm_name_clean(lcm_cli_get(cli, "ID"), "the qualification's id", error);
    call->operator_name = call->name ? lcm_cli_get_operator(cli, error) : NULL;
    call->signoff = (LcmSignoff){.by = call->operator_name, .reason = lcm_cli_get(cli, "note")};
    if (call->operator_name == NULL)
        return false;
    if (serial != NULL && (call->serial = lcm_serial_clean(serial, error)) == NULL)
        return false;
    return lcm_cli_open_db(cli, mode, error) != NULL;
}

static LcmQualification *load(LcmCli *cli, Call *call, GError **error)
{
    return read_call(cli, call, LCM_DB_EXISTING, error)
               ? lcm_qualification_load(cli->db, call->name, error)
               : NULL;
}

/* Reads the record again, and says where it stands. The caller frees it. */
static LcmQualification *reply(LcmCli *cli, const Call *call, GError **error)
{
    LcmQualification *qualification = lcm_qualification_load(cli->db, call->name, error);

    if (qualification != NULL) {
        lcm_print_qualification_standing(cli, qualification);
        lcm_json_describe_qualification(cli->reply, qualification);
    }
    return qualification;
}

static bool reply_done(LcmCli *cli, const Call *call, GError **error)
{
    g_autoptr(LcmQualification) qualification = reply(cli, call, error);

    return qualification != NULL;
}

static bool reply_by_verdict(LcmCli *cli, const Call *call, GError **error)
{
    static const LcmExit exits[] = {
        [LCM_VERDICT_INCOMPLETE] = LCM_EXIT_INCOMPLETE,
        [LCM_VERDICT_PASS] = LCM_EXIT_DONE,
        [LCM_VERDICT_NG] = LCM_EXIT_NG,
    };
    g_autoptr(LcmQualification) qualification = reply(cli, call, error);

    if (qualification != NULL)
        cli->exit = exits[qualification->verdict];
    return qualification != NULL;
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

bool lcm_cmd_qualify_open(LcmCli *cli, GError **error)
{
    const char *part = lcm_cli_get(cli, "module");
    g_autoptr(LcmSpec) spec = part ? lcm_spec_load(part, error) : NULL;
    g_autoptr(LcmLot) lot = NULL;
    g_auto(Call) call = {0};

    if ((part != NULL && spec == NULL) || !read_call(cli, &call, LCM_DB_CREATE, error))
        return false;
    if (lcm_cli_has(cli, "lot") && (lot = lcm_cli_load_lot(cli, "lot", error)) == NULL)
        return false;

    const LcmQualificationOrder order = {
        .name = call.name,
        .spec = spec,
        .lot = lot,
        .test = lcm_cli_get(cli, "test"),
        .serials = lcm_cli_get_all(cli, "serial"),
        .simulated = lcm_cli_has(cli, "simulated"),
        .signoff = call.signoff,
    };
    return lcm_qualification_open(cli->db, &order, error) && reply_done(cli, &call, error);
}

bool lcm_cmd_qualify_add(LcmCli *cli, GError **error)
{
    g_auto(Call) call = {0};

    return read_call(cli, &call, LCM_DB_EXISTING, error) &&
           lcm_qualification_add_sample(cli->db, call.name, call.serial, &call.signoff, error) &&
           reply_done(cli, &call, error);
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

static bool reply_with_run(LcmCli *cli, const Call *call, const LcmRun *run, GError **error)
{
    lcm_bench_print_findings(cli, run);
    lcm_cli_print(cli, "Run %s.\n", lcm_outcome_names[run->outcome]);
    lcm_json_set_text(cli->reply, "outcome", lcm_outcome_names[run->outcome]);

    g_autoptr(LcmQualification) qualification = reply(cli, call, error);
    if (qualification != NULL)
        cli->exit = get_run_exit(qualification, run);
    return qualification != NULL;
}

bool lcm_cmd_qualify_run(LcmCli *cli, GError **error)
{
    g_auto(Call) call = {0};
    g_autoptr(LcmQualification) qualification = load(cli, &call, error);
    g_auto(LcmBench) bench = {0};

    if (qualification == NULL || !lcm_bench_set_up_for(&bench, cli, qualification->spec, error))
        return false;

    const LcmWatch watch = lcm_bench_watch_steps(cli);
    g_autoptr(LcmRun) run = lcm_qualification_run(cli->db, qualification, bench.rig, call.serial,
                                                  call.operator_name, &watch, error);
    return run != NULL && reply_with_run(cli, &call, run, error);
}

static bool get_moment(const LcmCli *cli, int64_t *moment_us, GError **error)
{
    *moment_us = lcm_moment_get_now();
    return !lcm_cli_has(cli, "at") || lcm_moment_parse(lcm_cli_get(cli, "at"), moment_us, error);
}

bool lcm_cmd_qualify_start(LcmCli *cli, GError **error)
{
    g_auto(Call) call = {0};
    int64_t moment_us = 0;

    return get_moment(cli, &moment_us, error) && read_call(cli, &call, LCM_DB_EXISTING, error) &&
           lcm_qualification_start(cli->db, call.name, moment_us, &call.signoff, error) &&
           reply_done(cli, &call, error);
}

bool lcm_cmd_qualify_end(LcmCli *cli, GError **error)
{
    g_auto(Call) call = {0};
    LcmExposureEnd end = {0, lcm_cli_get_all(cli, "applied"), lcm_cli_has(cli, "as-asked")};

    if (!get_moment(cli, &end.moment_us, error) || !read_call(cli, &call, LCM_DB_EXISTING, error) ||
        !lcm_qualification_end(cli->db, call.name, &end, &call.signoff, error))
        return false;

    g_autoptr(LcmQualification) qualification = reply(cli, &call, error);
    if (qualification != NULL && !qualification->exposure.can_pass)
        cli->exit = LCM_EXIT_INCOMPLETE;
    return qualification != NULL;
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
static bool parse_defect(const LcmSpec *spec, const char *text, GArray *findings, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(*text != '\0' ? text : " ", ",", -1);
    LcmFinding finding = lcm_finding_make(g_strstrip(parts[0]));

    for (size_t i = 1; parts[i] != NULL; i++)
        if (!parse_field(parts[i], &finding, error))
            return false;
    if (!lcm_finding_check(spec, &finding, NULL, error))
        return false;
    g_array_append_val(findings, finding);
    return true;
}

static bool inspect_one(LcmCli *cli, const Call *call, const LcmSpec *spec, GError **error)
{
    g_autoptr(GArray) findings = g_array_new(FALSE, FALSE, sizeof(LcmFinding));
    g_autoptr(GPtrArray) units = g_ptr_array_new();
    LcmListedUnit unit = {.serial = call->serial, .answered = true, .findings = findings};

    for (const char *const *text = lcm_cli_get_all(cli, "defect"); *text != NULL; text++)
        if (g_ascii_strcasecmp(*text, "none") != 0 && !parse_defect(spec, *text, findings, error))
            return false;
    g_ptr_array_add(units, &unit);
    return lcm_qualification_inspect(cli->db, call->name, units, &call->signoff, error);
}

bool lcm_cmd_qualify_inspect(LcmCli *cli, GError **error)
{
    g_auto(Call) call = {0};
    g_autoptr(LcmQualification) qualification = load(cli, &call, error);

    return qualification != NULL && inspect_one(cli, &call, qualification->spec, error) &&
           reply_by_verdict(cli, &call, error);
}

bool lcm_cmd_qualify_import(LcmCli *cli, GError **error)
{
    g_auto(Call) call = {0};
    g_autoptr(LcmQualification) qualification = load(cli, &call, error);

    if (qualification == NULL)
        return false;

    g_autoptr(LcmFindingsFile) file = lcm_findings_file_read(
        qualification->spec, lcm_cli_get(cli, "FILE.csv"), lcm_cli_get(cli, "encoding"), error);
    if (file == NULL ||
        !lcm_qualification_inspect(cli->db, call.name, file->units, &call.signoff, error))
        return false;
    for (unsigned i = 0; i < file->warnings->len; i++)
        fprintf(stderr, "lcmstation: warning: %s\n", (const char *)file->warnings->pdata[i]);
    lcm_json_set_texts(cli->reply, "file_warnings", file->warnings);
    return reply_done(cli, &call, error);
}

bool lcm_cmd_qualify_rule(LcmCli *cli, GError **error)
{
    static const char *const words[] = {"pass", "ng", NULL};
    static const LcmRuling rulings[] = {LCM_RULING_PASS, LCM_RULING_NG};
    const LcmSignoff signoff = lcm_cli_get_signoff(cli);
    g_auto(Call) call = {0};
    unsigned choice = 0;

    return lcm_cli_get_choice(cli, "RULING", words, &choice, error) &&
           read_call(cli, &call, LCM_DB_EXISTING, error) &&
           lcm_qualification_rule(cli->db, call.name, call.serial, rulings[choice], &signoff,
                                  error) &&
           reply_done(cli, &call, error);
}

bool lcm_cmd_qualify_confirm(LcmCli *cli, GError **error)
{
    const LcmSignoff signoff = lcm_cli_get_signoff(cli);
    g_auto(Call) call = {0};

    return read_call(cli, &call, LCM_DB_EXISTING, error) &&
           lcm_qualification_confirm(cli->db, call.name, call.serial, &signoff, error) &&
           reply_done(cli, &call, error);
}

bool lcm_cmd_qualify_void(LcmCli *cli, GError **error)
{
    const LcmSignoff signoff = lcm_cli_get_signoff(cli);
    g_auto(Call) call = {0};
    int64_t number = 0;

    return lcm_cli_get_count(cli, "entry", 1, G_MAXINT, &number, error) &&
           read_call(cli, &call, LCM_DB_EXISTING, error) &&
           lcm_qualification_void(cli->db, call.name, (unsigned)number, &signoff, error) &&
           reply_done(cli, &call, error);
}

bool lcm_cmd_qualify_show(LcmCli *cli, GError **error)
{
    g_auto(Call) call = {0};
    g_autoptr(LcmQualification) qualification = load(cli, &call, error);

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
    g_auto(Call) call = {0};

    return read_call(cli, &call, LCM_DB_EXISTING, error) && reply_by_verdict(cli, &call, error);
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
