#include "station/feedback/evidence.h"

#include <glib/gi18n.h>

#include "station/qualification/qualification.h"

static void describe_applied(char **text, const LcmExposure *exposure)
{
    g_autoptr(GString) values = g_string_new(NULL);

    for (LcmTestCondition i = 0; i < LCM_N_CONDITIONS; i++) {
        if (exposure->applied[i] == LCM_DECIMAL_NONE || lcm_condition_is_flag(i))
            continue;

        g_autofree char *value = lcm_condition_format(i, exposure->applied[i]);
        g_string_append_printf(values, "%s%s%s", values->len > 0 ? ", " : "",
                               i == LCM_CONDITION_DISCHARGES ? "× " : "", value);
    }
    if (values->len > 0)
        lcm_phrase_add(text, _("applied: %s"), values->str);
}

static void describe_failures(LcmFeedbackLine *line, const LcmQualification *qualification)
{
    bool is_first = true;

    for (unsigned i = 0; i < qualification->samples->len; i++) {
        const LcmSample *sample = qualification->samples->pdata[i];

        if (sample->verdict != LCM_VERDICT_NG)
            continue;
        g_array_append_vals(line->failures, &(LcmLineFailure){.entry_id = sample->entry->id}, 1);
        if (is_first)
            lcm_phrase_add(&line->evidence, "%s: %s", sample->serial,
                           (const char *)sample->failures->pdata[0]);
        is_first = false;
    }
}

static void describe(LcmFeedbackLine *line, const LcmQualification *qualification)
{
    const unsigned n_samples = qualification->samples->len;
    const unsigned n_alike = lcm_qualification_count(qualification, qualification->verdict);
    const char *const words[] = {
        [LCM_VERDICT_INCOMPLETE] = _("Undecided"),
        [LCM_VERDICT_PASS] = _("Pass"),
        [LCM_VERDICT_NG] = _("NG"),
    };

    lcm_phrase_add(&line->evidence,
                   ngettext("%s, %u of %u sample in qualification %s",
                            "%s, %u of %u samples in qualification %s", n_samples),
                   words[qualification->verdict], n_alike, n_samples, qualification->record->name);
    describe_applied(&line->evidence, &qualification->exposure);
    describe_failures(line, qualification);
}

void lcm_evidence_add_qualifications(LcmFeedbackLine *line, const LcmFormLine *source,
                                     const GPtrArray *qualifications)
{
    unsigned counts[LCM_VERDICT_NG + 1] = {0};

    for (unsigned i = 0; i < qualifications->len; i++) {
        const LcmQualification *qualification = qualifications->pdata[i];

        if (lcm_qualification_is_voided(qualification) ||
            !lcm_form_matches(source->reliability, lcm_stress_names[qualification->test->stress]))
            continue;
        counts[qualification->verdict]++;
        describe(line, qualification);
    }
    if (counts[LCM_VERDICT_NG] > 0 || line->station_mark == LCM_MARK_NG)
        line->station_mark = LCM_MARK_NG;
    else if (counts[LCM_VERDICT_INCOMPLETE] > 0)
        line->station_mark = LCM_MARK_BLANK;
    else if (counts[LCM_VERDICT_PASS] > 0)
        line->station_mark = LCM_MARK_PASS;
}
