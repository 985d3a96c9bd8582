#include "ui/report/json/qualification-json.h"

static void set_conditions(JsonObject *object, const char *key, const LcmDecimal *values)
{
    JsonObject *conditions = lcm_json_add_member(object, key);

    for (LcmTestCondition i = 0; i < LCM_N_CONDITIONS; i++) {
        if (values[i] == LCM_DECIMAL_NONE)
            continue;
        if (lcm_condition_is_flag(i))
            json_object_set_boolean_member(conditions, lcm_condition_get_key(i), values[i] != 0);
        else
            lcm_json_set_number(conditions, lcm_condition_get_key(i),
                                lcm_decimal_to_double(values[i]));
    }
}

static void set_hours(JsonObject *object, const char *key, GTimeSpan span)
{
    lcm_json_set_number(object, key, (double)span / G_TIME_SPAN_HOUR);
}

static void set_moment(JsonObject *object, const char *key, int64_t moment_us)
{
    g_autofree char *text = lcm_moment_to_stored(moment_us);

    lcm_json_set_text(object, key, text);
}

void lcm_json_describe_reliability(JsonObject *object, const LcmReliabilityTest *test)
{
    g_autofree char *acceptance = lcm_reliability_describe_acceptance(test);

    lcm_json_set_text(object, "name", test->name);
    lcm_json_set_text(object, "title", test->title);
    lcm_json_set_text(object, "kind", lcm_stress_names[test->stress]);
    set_conditions(object, "conditions", test->asked);
    set_hours(object, "hours", lcm_reliability_get_duration(test, test->asked));
    set_hours(object, "recovery_hours", lcm_reliability_get_recovery(test));
    lcm_json_set_text(object, "acceptance", acceptance);
    lcm_json_set_text(object, "text", test->text);
    lcm_json_set_text(object, "assumed", test->assumed);
}

static void describe_exposure(JsonObject *object, const LcmExposure *exposure)
{
    set_moment(object, "started_at", exposure->start_us);
    set_moment(object, "ended_at", exposure->end_us);
    set_moment(object, "recovered_at", exposure->recovered_us);
    set_conditions(object, "applied", exposure->applied);
    json_object_set_boolean_member(object, "sufficient", exposure->can_pass);
    lcm_json_set_texts(object, "remarks", exposure->remarks);
}

static void describe_side(JsonObject *object, const LcmSpec *spec, const LcmSide *side)
{
    JsonArray *findings = lcm_json_add_array(object, "findings");

    for (unsigned i = 0; i < side->findings->len; i++) {
        g_autofree char *text =
            lcm_finding_describe(spec, &g_array_index(side->findings, LcmFinding, i));
        json_array_add_string_element(findings, text);
    }
    lcm_json_set_signoff(object, "inspected",
                         side->inspection ? &side->inspection->signoff : &(LcmSignoff){0});
    if (side->run != NULL)
        lcm_json_describe_run(lcm_json_add_member(object, "run"), side->run);
    else
        json_object_set_null_member(object, "run");
}

static void describe_sample(JsonObject *object, const LcmSpec *spec, const LcmSample *sample)
{
    lcm_json_set_text(object, "serial", sample->serial);
    lcm_json_set_text(object, "verdict", lcm_verdict_names[sample->verdict]);
    lcm_json_set_texts(object, "reasons", sample->failures);
    lcm_json_set_texts(object, "lacks", sample->lacks);
    lcm_json_set_texts(object, "notes", sample->notes);
    describe_side(lcm_json_add_member(object, "before"), spec, &sample->before);
    describe_side(lcm_json_add_member(object, "after"), spec, &sample->after);
}

static void describe_entry(JsonObject *object, const LcmQualification *qualification,
                           const LcmEntry *entry)
{
    g_autofree char *text = lcm_entry_describe(qualification, entry);

    json_object_set_int_member(object, "entry", entry->number);
    lcm_json_set_text(object, "kind", lcm_entry_kind_names[entry->kind]);
    lcm_json_set_text(object, "serial", entry->serial);
    lcm_json_set_text(object, "text", text);
    lcm_json_set_signoff(object, "entered", &entry->signoff);
    lcm_json_set_signoff(object, "voided", entry->run ? &entry->run->voided : &entry->voided);
}

void lcm_json_sum_up_qualification(JsonObject *object, const LcmQualification *qualification)
{
    lcm_json_set_text(object, "qualification", qualification->record->name);
    lcm_json_set_text(object, "module", qualification->record->part);
    lcm_json_set_text(object, "test", qualification->record->test);
    lcm_json_set_text(object, "lot", qualification->record->lot);
    json_object_set_boolean_member(object, "simulated", qualification->record->simulated);
    lcm_json_set_text(object, "verdict", lcm_verdict_names[qualification->verdict]);
    lcm_json_set_texts(object, "reasons", qualification->reasons);
    lcm_json_set_signoff(object, "voided", &qualification->opening->voided);
}

void lcm_json_describe_qualification(JsonObject *object, const LcmQualification *qualification)
{
    lcm_json_sum_up_qualification(object, qualification);
    lcm_json_describe_reliability(lcm_json_add_member(object, "asked"), qualification->test);
    describe_exposure(lcm_json_add_member(object, "exposure"), &qualification->exposure);

    JsonArray *samples = lcm_json_add_array(object, "samples");
    for (unsigned i = 0; i < qualification->samples->len; i++)
        describe_sample(lcm_json_add_object(samples), qualification->spec,
                        qualification->samples->pdata[i]);

    JsonArray *entries = lcm_json_add_array(object, "entries");
    for (unsigned i = 0; i < qualification->record->entries->len; i++)
        describe_entry(lcm_json_add_object(entries), qualification,
                       lcm_qualification_record_get_entry(qualification->record, i));
}
