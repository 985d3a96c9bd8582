#include "ui/cli/text/qualify-text.h"

#include "station/common/days.h"
#include "ui/cli/text/view-text.h"
#include "ui/report/views/qualification-views.h"

static void print_condition(const LcmCli *cli, LcmTestCondition condition, LcmDecimal asked,
                            const LcmExposure *exposure)
{
    g_autofree char *asked_text = lcm_condition_format(condition, asked);

    lcm_cli_print(cli, "  %-17s %s: %s", lcm_condition_get_key(condition),
                  lcm_condition_get_title(condition), asked_text);
    if (exposure != NULL && exposure->end != NULL) {
        g_autofree char *applied = lcm_condition_format(condition, exposure->applied[condition]);
        lcm_cli_print(cli, "; applied: %s", applied);
    }
    lcm_cli_print(cli, "\n");
}

static void print_span(const LcmCli *cli, const char *name, GTimeSpan span)
{
    g_autofree char *text = lcm_span_format(span);

    if (span > 0)
        lcm_cli_print(cli, "  %-17s %s\n", name, text);
}

void lcm_print_reliability(const LcmCli *cli, const LcmReliabilityTest *test,
                           const LcmExposure *exposure)
{
    lcm_cli_print(cli, "%s: %s\n", test->name, test->title);
    for (LcmTestCondition i = 0; i < LCM_N_CONDITIONS; i++)
        if (test->asked[i] != LCM_DECIMAL_NONE)
            print_condition(cli, i, test->asked[i], exposure);
    print_span(cli, "duration", lcm_reliability_get_duration(test, test->asked));
    print_span(cli, "recovery", lcm_reliability_get_recovery(test));
    lcm_print_view(cli, 2, lcm_view_reliability(test));
}

void lcm_print_qualification(const LcmCli *cli, const LcmQualification *qualification)
{
    const LcmQualificationRecord *record = qualification->record;

    lcm_cli_print(cli, "Qualification %s, %s of %s%s%s%s: %s\n", record->name, record->test,
                  record->part, record->lot ? ", lot " : "", record->lot ? record->lot : "",
                  record->simulated ? " (SIMULATED)" : "",
                  lcm_qualification_is_voided(qualification)
                      ? "voided"
                      : lcm_verdict_names[qualification->verdict]);
}

void lcm_print_qualification_standing(const LcmCli *cli, const LcmQualification *qualification)
{
    lcm_print_qualification(cli, qualification);
    lcm_print_view(cli, 2, lcm_view_qualification(qualification));
}

static void print_entry(const LcmCli *cli, const LcmQualification *qualification,
                        const LcmEntry *entry)
{
    const LcmSignoff *voided = entry->run ? &entry->run->voided : &entry->voided;
    g_autofree char *time = lcm_format_time(entry->signoff.at);
    g_autofree char *text = lcm_entry_describe(qualification, entry);

    lcm_cli_print(cli, "%3u  %s  %s (%s%s%s)\n", entry->number, time, text, entry->signoff.by,
                  entry->signoff.reason ? ": " : "",
                  entry->signoff.reason ? entry->signoff.reason : "");
    for (unsigned i = 0; i < entry->findings->len; i++) {
        g_autofree char *finding = lcm_finding_describe(
            qualification->spec, &g_array_index(entry->findings, LcmFinding, i));
        lcm_cli_print(cli, "       %s\n", finding);
    }
    if (lcm_signoff_is_given(voided))
        lcm_cli_print(cli, "       voided by %s: %s\n", voided->by, voided->reason);
}

void lcm_print_qualification_log(const LcmCli *cli, const LcmQualification *qualification)
{
    lcm_cli_print(cli, "\nEntries:\n");
    for (unsigned i = 0; i < qualification->record->entries->len; i++)
        print_entry(cli, qualification,
                    lcm_qualification_record_get_entry(qualification->record, i));
    lcm_cli_print(cli, "\nSamples:\n");
    for (unsigned i = 0; i < qualification->samples->len; i++) {
        const LcmSample *sample = qualification->samples->pdata[i];
        lcm_cli_print(cli, "  %s: %s\n", sample->serial, lcm_verdict_names[sample->verdict]);
    }
    lcm_cli_print(cli, "\n");
}
