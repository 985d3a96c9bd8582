#include "ui/report/json/json.h"

#include <math.h>

#include "station/bench/diagnosis.h"

void lcm_json_set_text(JsonObject *object, const char *key, const char *text)
{
    if (text == NULL)
        json_object_set_null_member(object, key);
    else
        json_object_set_string_member(object, key, text);
}

void lcm_json_set_number(JsonObject *object, const char *key, double number)
{
    if (isfinite(number))
        json_object_set_double_member(object, key, number);
    else
        json_object_set_null_member(object, key);
}

JsonArray *lcm_json_add_array(JsonObject *object, const char *key)
{
    JsonArray *array = json_array_new();

    json_object_set_array_member(object, key, array);
    return array;
}

JsonObject *lcm_json_add_object(JsonArray *array)
{
    JsonObject *object = json_object_new();

    json_array_add_object_element(array, object);
    return object;
}

JsonObject *lcm_json_add_member(JsonObject *object, const char *key)
{
    JsonObject *member = json_object_new();

    json_object_set_object_member(object, key, member);
    return member;
}

void lcm_json_set_texts(JsonObject *object, const char *key, const GPtrArray *texts)
{
    JsonArray *array = lcm_json_add_array(object, key);

    for (unsigned i = 0; i < texts->len; i++)
        json_array_add_string_element(array, texts->pdata[i]);
}

void lcm_json_set_words(JsonObject *object, const char *key, const char *const *words)
{
    JsonArray *array = lcm_json_add_array(object, key);

    for (; *words != NULL; words++)
        json_array_add_string_element(array, *words);
}

void lcm_json_set_signoff(JsonObject *object, const char *key, const LcmSignoff *signoff)
{
    if (!lcm_signoff_is_given(signoff)) {
        json_object_set_null_member(object, key);
        return;
    }

    JsonObject *entry = lcm_json_add_member(object, key);
    lcm_json_set_text(entry, "by", signoff->by);
    lcm_json_set_text(entry, "reason", signoff->reason);
    lcm_json_set_text(entry, "at", signoff->at);
}

char *lcm_json_format(JsonObject *object)
{
    g_autoptr(JsonNode) node = json_node_init_object(json_node_alloc(), object);
    g_autofree char *text = json_to_string(node, TRUE);

    return g_strconcat(text, "\n", NULL);
}

static void identify_defect(JsonObject *defect, const LcmDiagnosis *diagnosis)
{
    g_autofree char *facts = NULL;

    lcm_json_set_text(defect, "code", lcm_diagnosis_identify(diagnosis, &facts));

    g_autoptr(JsonNode) node = json_from_string(facts, NULL);
    const bool is_sound = node != NULL && JSON_NODE_HOLDS_OBJECT(node);
    json_object_set_object_member(defect, "facts",
                                  is_sound ? json_node_dup_object(node) : json_object_new());
}

static void describe_diagnoses(JsonObject *object, const LcmRun *run)
{
    JsonArray *causes = lcm_json_add_array(object, "diagnosis");
    JsonArray *defects = lcm_json_add_array(object, "defects");
    JsonArray *warnings = lcm_json_add_array(object, "warnings");
    JsonArray *notes = lcm_json_add_array(object, "notes");

    for (unsigned i = 0; i < run->diagnoses->len; i++) {
        const LcmDiagnosis *diagnosis = lcm_run_get_diagnosis(run, i);
        g_autofree char *text = lcm_diagnosis_in_english(diagnosis);

        if (lcm_diagnosis_is_cause(diagnosis))
            json_array_add_string_element(causes, text);
        else
            json_array_add_string_element(diagnosis->kind == LCM_DIAGNOSIS_NOTE ? notes : warnings,
                                          text);
        if (lcm_diagnosis_is_defect(diagnosis)) {
            JsonObject *defect = lcm_json_add_object(defects);
            lcm_json_set_text(defect, "clause", diagnosis->clause);
            lcm_json_set_text(defect, "step", diagnosis->step);
            lcm_json_set_text(defect, "text", text);
            json_object_set_boolean_member(defect, "names_pin",
                                           diagnosis->kind == LCM_DIAGNOSIS_PIN);
            identify_defect(defect, diagnosis);
        }
    }
}

static void describe_steps(JsonObject *object, const LcmRun *run)
{
    JsonArray *steps = lcm_json_add_array(object, "steps");

    for (unsigned i = 0; i < run->steps->len; i++) {
        JsonObject *step = lcm_json_add_object(steps);
        lcm_json_set_text(step, "name", lcm_run_get_step(run, i)->name);
        lcm_json_set_text(step, "outcome", lcm_outcome_names[lcm_run_get_step(run, i)->outcome]);
    }
}

void lcm_json_describe_measurement(JsonObject *object, const LcmMeasurement *taken,
                                   const char *step)
{
    lcm_json_set_text(object, "name", taken->name);
    if (step != NULL)
        lcm_json_set_text(object, "step", step);
    lcm_json_set_number(object, "value", taken->value);
    lcm_json_set_text(object, "unit", taken->unit);
    lcm_json_set_number(object, "min", taken->min);
    lcm_json_set_number(object, "max", taken->max);
    lcm_json_set_text(object, "outcome", lcm_reading_outcome_names[taken->outcome]);
}

void lcm_json_describe_run(JsonObject *object, const LcmRun *run)
{
    lcm_json_set_text(object, "outcome", lcm_outcome_names[run->outcome]);
    json_object_set_boolean_member(object, "simulated", run->simulated);
    json_object_set_int_member(object, "run", run->id);
    lcm_json_set_text(object, "uuid", run->uuid);
    lcm_json_set_text(object, "module", run->part);
    lcm_json_set_text(object, "serial", run->serial);
    lcm_json_set_text(object, "operator", run->operator_name);
    lcm_json_set_text(object, "station", run->station);
    lcm_json_set_text(object, "adapter", run->adapter);
    lcm_json_set_text(object, "faults", run->faults);
    lcm_json_set_text(object, "version", run->program_version);
    lcm_json_set_text(object, "started_at", run->started_at);
    lcm_json_set_text(object, "finished_at", run->finished_at);
    json_object_set_int_member(object, "modelled_bench_us", run->bench_us);
    json_object_set_int_member(object, "turnarounds", run->n_turnarounds);
    lcm_json_set_text(object, "lot", run->lot);
    lcm_json_set_text(object, "purpose", lcm_purpose_names[run->purpose]);
    lcm_json_set_text(object, "reference", lcm_suspicion_names[run->suspicion]);
    lcm_json_set_signoff(object, "voided", &run->voided);
    lcm_json_set_signoff(object, "confirmed", &run->confirmed);
    lcm_json_set_signoff(object, "upheld", &run->upheld);
    describe_diagnoses(object, run);
    describe_steps(object, run);

    JsonArray *measurements = lcm_json_add_array(object, "measurements");
    for (unsigned i = 0; i < run->measurements->len; i++) {
        const LcmMeasurement *taken = lcm_run_get_measurement(run, i);
        lcm_json_describe_measurement(lcm_json_add_object(measurements), taken, taken->step);
    }
}
