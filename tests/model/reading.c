#include "tests/model/reading.h"

#include "tests/model/words.h"

const char *const verdict_names[] = {"INCOMPLETE", "PASS", "NG", NULL};
const char *const lot_verdict_names[] = {"OPEN", "ACCEPT", "REJECT", "CANCELLED", NULL};
const char *const result_names[] = {"unfinished", "accepted", "marginal", "rejected", NULL};
const char *const severity_names[] = {"normal", "tightened", "reduced", "discontinued", NULL};
const char *const suspicion_names[] = {"none", "confirmed", "unconfirmed", "refuted", NULL};

/* By the number of each bit of Clause. */
static const char *const clause_numbers[] = {"1.3", "1.4",   "1.5", "1.7", "8.3",
                                             "4",   "6.1.1", "9.1", NULL};

/* What tells each Warning, in English. */
static const char *const warning_marks[N_WARNINGS] = {"discontinued", "names no supplier",
                                                      "name is like", "has grown", "same delivery"};

unsigned find_name(const char *const *names, const char *name)
{
    for (unsigned i = 0; names[i] != NULL; i++)
        if (g_strcmp0(names[i], name) == 0)
            return i;
    g_error("the product says \"%s\", where \"%s\" or the like was expected", name, names[0]);
}

static unsigned get_choice(JsonObject *object, const char *key, const char *const *names)
{
    return find_name(names, json_object_get_string_member(object, key));
}

static unsigned get_count(JsonObject *object, const char *key)
{
    return (unsigned)json_object_get_int_member(object, key);
}

static void read_unit(JsonObject *unit, bool is_sampled, LotFacts *lot)
{
    const char *serial = json_object_get_string_member(unit, "serial");
    const char *counted_as = json_object_get_string_member(unit, "counted_as");
    JsonArray *failed = json_object_get_array_member(unit, "failed");
    UnitFacts facts = {
        .position = get_count(unit, "position"),
        .verdict = get_choice(unit, "verdict", verdict_names),
        .first_verdict = is_sampled ? INCOMPLETE : get_choice(unit, "first_verdict", verdict_names),
        .suspicion = get_choice(unit, "reference", suspicion_names),
        .is_outside_sample = json_object_get_boolean_member(unit, "outside_sample"),
    };

    for (unsigned i = 0; i < json_array_get_length(failed); i++)
        facts.clauses |= 1U << find_name(clause_numbers, json_array_get_string_element(failed, i));
    if (counted_as != NULL)
        facts.counts_as[find_name(class_names, counted_as)] = true;
    for (unsigned i = 0; i < MAX_UNITS; i++)
        if (strcmp(serial, word_for_serial(i, AS_LABELLED).text) == 0)
            lot->units[i] = facts;
}

static ClassFacts read_class(JsonObject *class)
{
    return (ClassFacts){
        .plan = {get_choice(class, "severity", severity_names), get_count(class, "sample_size"),
                 get_count(class, "accept"), get_count(class, "reject")},
        .n_defectives = get_count(class, "defectives"),
        .result = get_choice(class, "result", result_names),
    };
}

LotFacts json_read_lot(JsonObject *lot)
{
    JsonArray *classes = json_object_get_array_member(lot, "classes");
    JsonArray *units = json_object_get_array_member(lot, "units");
    JsonArray *warnings = json_object_get_array_member(lot, "warnings");
    const bool is_sampled = strcmp(json_object_get_string_member(lot, "mode"), "incoming") == 0;
    LotFacts facts = {
        .verdict = get_choice(lot, "verdict", lot_verdict_names),
        .is_closed = json_object_get_boolean_member(lot, "closed"),
        .size = get_count(lot, "size"),
        .n_by_verdict = {get_count(lot, "incomplete"), get_count(lot, "passed"),
                         get_count(lot, "ng")},
    };

    for (unsigned i = 0; i < json_array_get_length(classes) && is_sampled; i++)
        facts.classes[i] = read_class(json_array_get_object_element(classes, i));
    for (unsigned i = 0; i < json_array_get_length(units); i++)
        read_unit(json_array_get_object_element(units, i), is_sampled, &facts);
    for (unsigned i = 0; i < json_array_get_length(warnings); i++)
        for (Warning warning = 0; warning < N_WARNINGS; warning++)
            facts.warns[warning] |=
                strstr(json_array_get_string_element(warnings, i), warning_marks[warning]) != NULL;
    return facts;
}
