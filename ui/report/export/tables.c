/* A row is a record's JSON object, laid out flat. Each table lists its columns in order:
 *
 *   name           the member of that name; an array gives a line for each text
 *   name=key       a member that JSON calls otherwise
 *   name=key.part  a part of a member, such as who signed
 *   +name          a cell that JSON lacks or gives in another form; ADD_ROW() has these in order
 */
#include "ui/report/export/tables.h"

#include <math.h>
#include <string.h>

#include "station/bench/diagnosis.h"
#include "station/common/language.h"
#include "station/lots/rohs.h"
#include "station/sampling/plans.h"
#include "ui/report/json/lot-json.h"
#include "ui/report/json/readings-json.h"

#define TEXT(value) ((LcmDatum){LCM_DATUM_TEXT, .text = (value)})
#define TIME(value) ((LcmDatum){LCM_DATUM_TIME, .text = (value)})
#define NUMBER(value) ((LcmDatum){LCM_DATUM_NUMBER, .number = (double)(value)})
#define NUMBER_IF(applies, value) NUMBER((applies) ? (double)(value) : NAN)
#define DECIMAL(value) NUMBER(lcm_decimal_to_double(value))
#define FLAG(value) ((LcmDatum){LCM_DATUM_FLAG, .number = (value) ? 1 : 0})
#define ACT(signoff) TEXT((signoff).by), TIME((signoff).at), TEXT((signoff).reason)

#define ADD_ROW(walk, ...)                                                                         \
    add_row(walk, (LcmDatum[]){__VA_ARGS__}, sizeof((LcmDatum[]){__VA_ARGS__}) / sizeof(LcmDatum))

typedef struct {
    const LcmLot *lot;
    LcmRowFunc take;
    void *data;
    GStrv columns;
    JsonObject *record; /* of the row in hand */
} Walk;

static JsonNode *find_member(JsonObject *record, const char *path)
{
    g_auto(GStrv) keys = g_strsplit(path, ".", 2);
    JsonNode *node = json_object_get_member(record, keys[0]);

    if (keys[1] != NULL && node != NULL && JSON_NODE_HOLDS_OBJECT(node))
        return json_object_get_member(json_node_get_object(node), keys[1]);
    return node;
}

static char *join(JsonArray *texts, const char *separator)
{
    GString *joined = g_string_new(NULL);

    for (unsigned i = 0; i < json_array_get_length(texts); i++)
        g_string_append_printf(joined, "%s%s", i > 0 ? separator : "",
                               json_array_get_string_element(texts, i));
    return g_string_free(joined, FALSE);
}

/* A text that it makes is added to `made`. A member that the record lacks is an empty cell. */
static LcmDatum get_cell(JsonObject *record, const char *column, GPtrArray *made)
{
    const char *equals = strchr(column, '=');
    JsonNode *node = find_member(record, equals ? equals + 1 : column);

    if (node == NULL || JSON_NODE_HOLDS_NULL(node))
        return TEXT(NULL);
    if (JSON_NODE_HOLDS_ARRAY(node)) {
        g_ptr_array_add(made, join(json_node_get_array(node), "\n"));
        return TEXT(made->pdata[made->len - 1]);
    }
    if (json_node_get_value_type(node) == G_TYPE_BOOLEAN)
        return FLAG(json_node_get_boolean(node));
    if (json_node_get_value_type(node) != G_TYPE_STRING)
        return NUMBER(json_node_get_double(node));
    return strstr(column, "_utc") ? TIME(json_node_get_string(node))
                                  : TEXT(json_node_get_string(node));
}

/* Gives the row of `walk->record` and the cells of the + columns, and starts the next record. */
static void add_row(Walk *walk, const LcmDatum *extras, size_t n_extras)
{
    const size_t n_columns = g_strv_length(walk->columns);
    g_autofree LcmDatum *row = g_new(LcmDatum, n_columns);
    g_autoptr(GPtrArray) made = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(JsonObject) record = walk->record;
    size_t n_used = 0;

    walk->record = json_object_new();
    lcm_json_set_text(record, "lot", walk->lot->record->name);
    json_object_set_boolean_member(record, "simulated", walk->lot->record->simulated);
    for (size_t i = 0; i < n_columns; i++) {
        const char *column = walk->columns[i];

        g_assert(*column != '+' || n_used < n_extras);
        row[i] = *column == '+' ? extras[n_used++] : get_cell(record, column, made);
    }
    g_assert(n_used == n_extras);
    walk->take(row, n_columns, walk->data);
}

static const char lot_columns[] =
    "module supplier order +arrived size mode level resubmits verdict closed sample_size passed ng "
    "incomplete +yield_percent +first_pass_yield_percent warnings opened_by=opening.by "
    "opened_utc=opening.at closed_by=closing.by closed_utc=closing.at +station uuid standard "
    "+standard_edition opened_size closed_reason=closing.reason disposition needs_disposition "
    "reply_overdue";

/* Here the arrival is a day and not a text, and the yields are rounded. */
static void add_lot(Walk *walk)
{
    const LcmLot *lot = walk->lot;

    lcm_json_sum_up_lot(walk->record, lot);
    ADD_ROW(walk, {LCM_DATUM_DAY, .text = lot->record->arrived},
            DECIMAL(lcm_decimal_from_double(lcm_standing_get_yield(&lot->standing))),
            DECIMAL(lcm_decimal_from_double(lcm_standing_get_first_pass_yield(&lot->standing))),
            TEXT(lot->record->station),
            TEXT(lot->record->mode == LCM_MODE_INCOMING
                     ? lcm_standard_describe(lot->record->standard)
                     : NULL));
}

/* A row for each object in this array of the lot's JSON. */
static void add_entries(Walk *walk, const char *key)
{
    g_autoptr(JsonObject) lot = json_object_new();

    lcm_json_describe_lot_record(lot, walk->lot->record, walk->lot->standing.verdict);

    JsonArray *entries = json_object_get_array_member(lot, key);
    for (unsigned i = 0; i < json_array_get_length(entries); i++) {
        json_object_unref(walk->record);
        walk->record = json_object_ref(json_array_get_object_element(entries, i));
        add_row(walk, NULL, 0);
    }
}

static const char resize_columns[] =
    "size resized_by=resized.by resized_utc=resized.at reason=resized.reason";

static void add_resizes(Walk *walk)
{
    add_entries(walk, "resizes");
}

static const char disposition_columns[] = "disposition quantity in_force decided_by=decided.by "
                                          "decided_utc=decided.at reason=decided.reason";

static void add_dispositions(Walk *walk)
{
    add_entries(walk, "dispositions");
}

static const char request_columns[] =
    "kind due cause action recorded_by=recorded.by recorded_utc=recorded.at note=recorded.reason";

static void add_requests(Walk *walk)
{
    add_entries(walk, "requests");
}

static const char plan_columns[] =
    "class aql severity code_letter sample_size accept reject inspected defectives result";

static void add_plans(Walk *walk)
{
    for (unsigned i = 0; i < walk->lot->record->plans->len; i++) {
        lcm_json_describe_class(walk->record, walk->lot, i);
        add_row(walk, NULL, 0);
    }
}

static const char unit_columns[] = "serial position +in_lot verdict first_verdict +failed "
                                   "counted_as outside_sample reference +run_count reasons lacks";

static void add_unit(Walk *walk, const LcmPlace *place)
{
    lcm_json_sum_up_unit(walk->record, walk->lot, place);

    g_autofree char *clauses = join(json_object_get_array_member(walk->record, "failed"), " ");
    ADD_ROW(walk, FLAG(place->unit->in_lot), TEXT(clauses), NUMBER(place->unit->record->runs->len));
}

/* Its warnings and its notes, in the order in which they came. */
static char *list_notes(const LcmRun *run)
{
    g_autoptr(JsonArray) texts = json_array_new();

    for (unsigned i = 0; i < run->diagnoses->len; i++) {
        const LcmDiagnosis *diagnosis = lcm_run_get_diagnosis(run, i);
        g_autofree char *text = lcm_diagnosis_in_english(diagnosis);

        if (!lcm_diagnosis_is_cause(diagnosis))
            json_array_add_string_element(texts, text);
    }
    return join(texts, "\n");
}

static const char run_columns[] =
    "serial run outcome +counts started_utc=started_at finished_utc=finished_at operator station "
    "module adapter faults diagnosis +notes reference voided_by=voided.by voided_utc=voided.at "
    "voided_reason=voided.reason confirmed_by=confirmed.by confirmed_utc=confirmed.at "
    "confirmed_reason=confirmed.reason +modelled_bench_us version uuid upheld_by=upheld.by "
    "upheld_utc=upheld.at upheld_reason=upheld.reason";

static void add_runs(Walk *walk, const LcmPlace *place)
{
    for (unsigned i = 0; i < place->unit->record->runs->len; i++) {
        const LcmRun *run = place->unit->record->runs->pdata[i];
        g_autofree char *notes = list_notes(run);

        lcm_json_describe_run(walk->record, run);
        ADD_ROW(walk, FLAG(lcm_run_counts(run)), TEXT(notes),
                NUMBER_IF(run->finished_at != NULL, run->bench_us));
    }
}

static const char measurement_columns[] =
    "+serial +run +counts step name value unit min max outcome source instrument +operator "
    "+taken_utc reason=logged.reason withdrawn_by=withdrawn.by withdrawn_utc=withdrawn.at "
    "withdrawn_reason=withdrawn.reason overdue_since";

static void add_readings(Walk *walk, const LcmUnit *unit)
{
    g_autoptr(GArray) views = lcm_unit_view_readings(unit, walk->lot->terms);

    for (unsigned i = 0; i < views->len; i++) {
        const LcmReadingView *view = &g_array_index(views, LcmReadingView, i);
        const LcmLoggedReading *logged = view->logged;

        lcm_json_describe_reading(walk->record, view);
        ADD_ROW(walk, TEXT(unit->record->serial), NUMBER_IF(logged->run_id != 0, logged->run_id),
                FLAG(view->state == LCM_READING_IN_FORCE), TEXT(logged->logged.by),
                TIME(logged->logged.at));
    }
}

static void add_measurements(Walk *walk, const LcmPlace *place)
{
    for (unsigned i = 0; i < place->unit->record->runs->len; i++) {
        const LcmRun *run = place->unit->record->runs->pdata[i];

        for (unsigned j = 0; j < run->measurements->len; j++) {
            const LcmMeasurement *taken = lcm_run_get_measurement(run, j);

            lcm_json_describe_measurement(walk->record, taken, taken->step);
            lcm_json_set_text(walk->record, "source", "measured");
            ADD_ROW(walk, TEXT(run->serial), NUMBER(run->id), FLAG(lcm_run_counts(run)),
                    TEXT(run->operator_name), TIME(run->finished_at));
        }
    }
    add_readings(walk, place->unit);
}

static const char finding_columns[] =
    "+serial finding +run defect length_mm width_mm depth_mm x_mm y_mm col row note state clause "
    "reason +source logged_by=logged.by logged_utc=logged.at +ruling ruled_by=ruled.by "
    "ruled_utc=ruled.at ruled_reason=ruled.reason withdrawn_by=withdrawn.by "
    "withdrawn_utc=withdrawn.at withdrawn_reason=withdrawn.reason";

static void add_findings(Walk *walk, const LcmPlace *place)
{
    static const char *const rulings[] = {[LCM_RULING_PASS] = "PASS", [LCM_RULING_NG] = "NG"};
    g_autoptr(GArray) views = lcm_unit_view_findings(place->unit, walk->lot->terms);

    for (unsigned i = 0; i < views->len; i++) {
        const LcmFindingView *view = &g_array_index(views, LcmFindingView, i);
        const LcmLoggedFinding *logged = view->logged;

        lcm_json_describe_finding(walk->record, view);
        ADD_ROW(walk, TEXT(place->unit->record->serial),
                NUMBER_IF(logged->run_id != 0, logged->run_id),
                TEXT(logged->listing_id != 0 ? "imported" : "logged"),
                TEXT(rulings[logged->finding.ruling]));
    }
}

static const char *find_standing_answer(const Walk *walk, const LcmUnit *unit, const char *check)
{
    for (unsigned i = 0; i < walk->lot->terms->checks->len; i++)
        if (g_str_equal(lcm_terms_get_check(walk->lot->terms, i)->name, check))
            return lcm_answer_names[unit->answers[i]];
    return NULL;
}

static const char answer_columns[] =
    "+serial +run +check +answer +clause +note +stands_as +answered_by +answered_utc";

static void add_answers(Walk *walk, const LcmPlace *place)
{
    const LcmUnitRecord *record = place->unit->record;

    for (unsigned i = 0; i < record->answers->len; i++) {
        const LcmAnswer *answer = &g_array_index(record->answers, LcmAnswer, i);

        ADD_ROW(walk, TEXT(record->serial), NUMBER(answer->run_id), TEXT(answer->check),
                TEXT(lcm_answer_names[answer->kind]), TEXT(answer->clause),
                TEXT(answer->signoff.reason),
                TEXT(find_standing_answer(walk, place->unit, answer->check)),
                TEXT(answer->signoff.by), TIME(answer->signoff.at));
    }
}

static const char import_columns[] =
    "+serial +run +file +answered +in_force +note +imported_by +imported_utc +reason +supersedes";

static void add_imports(Walk *walk, const LcmPlace *place)
{
    const LcmUnitRecord *record = place->unit->record;

    for (unsigned i = 0; i < record->listings->len; i++) {
        const LcmListing *listing = &g_array_index(record->listings, LcmListing, i);

        ADD_ROW(walk, TEXT(record->serial), NUMBER_IF(listing->run_id != 0, listing->run_id),
                TEXT(listing->file), FLAG(listing->answered),
                FLAG(g_ptr_array_find(place->unit->listings, listing, NULL)), TEXT(listing->note),
                ACT(listing->signoff), TEXT(lcm_listing_scope_names[listing->scope]));
    }
}

static const char rohs_columns[] =
    "+substance +max_ppm +basis +ppm +outcome +source +in_force +logged_by +logged_utc +reason";

static void add_substance(Walk *walk, const LcmRohsView *view)
{
    const GArray *entries = walk->lot->record->rohs;

    for (unsigned i = 0; i < entries->len; i++) {
        const LcmRohsEntry *entry = &g_array_index(entries, LcmRohsEntry, i);

        if (g_str_equal(entry->substance, view->limit->name))
            ADD_ROW(
                walk, TEXT(entry->substance), DECIMAL(view->limit->max),
                TEXT(lcm_rohs_basis_names[entry->basis]), DECIMAL(entry->ppm_millionths),
                TEXT(lcm_reading_outcome_names[lcm_rohs_judge(view->limit, entry->ppm_millionths)]),
                TEXT(entry->source), FLAG(entry == view->entries[entry->basis]),
                ACT(entry->signoff));
    }
}

static void add_rohs(Walk *walk)
{
    g_autoptr(GArray) views = lcm_lot_view_rohs(walk->lot);

    for (unsigned i = 0; i < views->len; i++)
        add_substance(walk, &g_array_index(views, LcmRohsView, i));
}

static const struct {
    const char *name;
    const char *columns;
    void (*add_of_lot)(Walk *walk);
    void (*add_of_unit)(Walk *walk, const LcmPlace *place);
} tables[] = {
    {"lot", lot_columns, add_lot, NULL},
    {"plans", plan_columns, add_plans, NULL},
    {"units", unit_columns, NULL, add_unit},
    {"runs", run_columns, NULL, add_runs},
    {"measurements", measurement_columns, NULL, add_measurements},
    {"findings", finding_columns, NULL, add_findings},
    {"answers", answer_columns, NULL, add_answers},
    {"imports", import_columns, NULL, add_imports},
    {"rohs", rohs_columns, add_rohs, NULL},
    {"resizes", resize_columns, add_resizes, NULL},
    {"dispositions", disposition_columns, add_dispositions, NULL},
    {"requests", request_columns, add_requests, NULL},
};

const char *lcm_export_table_get_name(unsigned index)
{
    return index < G_N_ELEMENTS(tables) ? tables[index].name : NULL;
}

static void add_headings(const Walk *walk)
{
    const size_t n_columns = g_strv_length(walk->columns);
    g_autofree LcmDatum *row = g_new(LcmDatum, n_columns);
    g_auto(GStrv) names = g_strdupv(walk->columns);

    for (size_t i = 0; i < n_columns; i++) {
        names[i][strcspn(names[i], "=")] = '\0';
        row[i] = TEXT(names[i] + strspn(names[i], "+"));
    }
    walk->take(row, n_columns, walk->data);
}

void lcm_export_table_walk(unsigned index, const LcmLot *lot, LcmRowFunc take, void *data)
{
    g_autofree char *list = g_strconcat("lot simulated ", tables[index].columns, NULL);
    g_auto(GStrv) columns = g_strsplit(list, " ", -1);
    Walk walk = {lot, take, data, columns, json_object_new()};
    const LcmLanguage before = lcm_language_use(LCM_LANGUAGE_ENGLISH);

    add_headings(&walk);
    if (tables[index].add_of_lot != NULL)
        tables[index].add_of_lot(&walk);
    for (unsigned i = 0; tables[index].add_of_unit != NULL && i < lot->places->len; i++)
        tables[index].add_of_unit(&walk, lcm_lot_get_place(lot, i));
    lcm_language_use(before);
    json_object_unref(walk.record);
}
