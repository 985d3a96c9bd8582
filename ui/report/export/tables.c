#include "ui/report/export/tables.h"

#include <math.h>
#include <string.h>

#include "station/common/language.h"
#include "station/lots/readings.h"
#include "station/lots/rohs.h"
#include "station/lots/units/finding-history.h"

#define TEXT(value) ((LcmDatum){LCM_DATUM_TEXT, .text = (value)})
#define TIME(value) ((LcmDatum){LCM_DATUM_TIME, .text = (value)})
#define DAY(value) ((LcmDatum){LCM_DATUM_DAY, .text = (value)})
#define NUMBER(value) ((LcmDatum){LCM_DATUM_NUMBER, .number = (double)(value)})
#define NUMBER_IF(applies, value) NUMBER((applies) ? (double)(value) : NAN)
#define DECIMAL(value) NUMBER(lcm_decimal_to_double(value))
#define FLAG(value) ((LcmDatum){LCM_DATUM_FLAG, .number = (value) ? 1 : 0})
#define ACT(signoff) TEXT((signoff).by), TIME((signoff).at), TEXT((signoff).reason)

#define ADD_ROW(walk, ...)                                                                         \
    add_row(walk, (LcmDatum[]){__VA_ARGS__}, sizeof((LcmDatum[]){__VA_ARGS__}) / sizeof(LcmDatum))

enum {
    N_SHARED_COLUMNS = 2,
};

typedef struct {
    const LcmLot *lot;
    LcmRowFunc take;
    void *data;
    LcmDatum *row;
    size_t n_columns;
} Walk;

static void add_row(const Walk *walk, const LcmDatum *cells, size_t n_cells)
{
    g_assert(N_SHARED_COLUMNS + n_cells == walk->n_columns);
    walk->row[0] = TEXT(walk->lot->record->name);
    walk->row[1] = FLAG(walk->lot->record->simulated);
    memcpy(walk->row + N_SHARED_COLUMNS, cells, n_cells * sizeof *cells);
    walk->take(walk->row, walk->n_columns, walk->data);
}

/* Takes over the array. */
static char *join_lines(GPtrArray *texts)
{
    g_autoptr(GPtrArray) lines = texts;

    g_ptr_array_add(lines, NULL);
    return g_strjoinv("\n", (char **)lines->pdata);
}

static const char lot_columns[] =
    "module supplier order arrived size mode level resubmits verdict closed sample_size passed ng "
    "incomplete yield_percent first_pass_yield_percent warnings opened_by opened_utc closed_by "
    "closed_utc station uuid";

static void add_lot(const Walk *walk)
{
    const LcmLotRecord *record = walk->lot->record;
    const LcmStanding *standing = &walk->lot->standing;
    g_autofree char *warnings = join_lines(lcm_lot_list_warnings(walk->lot));

    ADD_ROW(walk, TEXT(record->part), TEXT(record->supplier), TEXT(record->order_number),
            DAY(record->arrived), NUMBER(record->size), TEXT(lcm_mode_names[record->mode]),
            TEXT(record->level), TEXT(record->resubmits),
            TEXT(lcm_lot_verdict_names[standing->verdict]), FLAG(lcm_lot_record_is_closed(record)),
            NUMBER(standing->sample_size), NUMBER(standing->n_by_verdict[LCM_VERDICT_PASS]),
            NUMBER(standing->n_by_verdict[LCM_VERDICT_NG]),
            NUMBER(standing->n_by_verdict[LCM_VERDICT_INCOMPLETE]),
            DECIMAL(lcm_decimal_from_double(lcm_standing_get_yield(standing))),
            DECIMAL(lcm_decimal_from_double(lcm_standing_get_first_pass_yield(standing))),
            TEXT(warnings), TEXT(record->opened.by), TIME(record->opened.at),
            TEXT(record->closing.signoff.by), TIME(record->closing.signoff.at),
            TEXT(record->station), TEXT(record->uuid));
}

static const char plan_columns[] =
    "class aql severity code_letter sample_size accept reject inspected defectives result";

static void add_plans(const Walk *walk)
{
    const bool sampled = walk->lot->record->mode == LCM_MODE_INCOMING;

    for (unsigned i = 0; i < walk->lot->record->plans->len; i++) {
        const LcmClassPlan *class = lcm_lot_record_get_plan(walk->lot->record, i);
        const LcmPlan *plan = &class->plan;
        const LcmSwitchEvent *result = &walk->lot->standing.classes[i];
        const char letter[] = {plan->code_letter, '\0'};

        ADD_ROW(walk, TEXT(class->class_name), DECIMAL(plan->aql),
                TEXT(sampled ? lcm_severity_names[plan->severity] : NULL),
                TEXT(sampled ? letter : NULL), NUMBER(plan->sample_size),
                NUMBER_IF(sampled, plan->accept), NUMBER_IF(sampled, plan->reject),
                NUMBER(result->n_inspected), NUMBER(result->n_defectives),
                TEXT(lcm_switch_kind_names[result->kind]));
    }
}

static char *describe_failures(const LcmUnit *unit)
{
    GPtrArray *texts = g_ptr_array_new_with_free_func(g_free);

    for (unsigned i = 0; i < unit->failures->len; i++)
        g_ptr_array_add(texts, lcm_failure_describe(lcm_unit_get_failure(unit, i)));
    return join_lines(texts);
}

static const char unit_columns[] = "serial position in_lot verdict first_verdict failed "
                                   "counted_as outside_sample reference run_count reasons lacks";

static void add_unit(const Walk *walk, const LcmPlace *place)
{
    const LcmUnit *unit = place->unit;
    g_auto(GStrv) numbers = lcm_unit_list_clauses(unit, walk->lot->terms);
    g_autofree char *clauses = g_strjoinv(" ", numbers);
    g_autofree char *reasons = describe_failures(unit);
    g_autofree char *lacks = join_lines(lcm_unit_describe_lacks(unit, walk->lot->terms));

    ADD_ROW(walk, TEXT(unit->record->serial), NUMBER_IF(unit->in_lot, place->position),
            FLAG(unit->in_lot), TEXT(lcm_verdict_names[unit->verdict]),
            TEXT(lcm_verdict_names[unit->first_verdict]), TEXT(clauses),
            TEXT(lcm_lot_get_counted_class(walk->lot, place)), FLAG(place->outside_sample),
            TEXT(lcm_suspicion_names[lcm_unit_get_suspicion(unit)]),
            NUMBER(unit->record->runs->len), TEXT(reasons), TEXT(lacks));
}

/* Those that say why it did not pass, or else all the others. */
static char *describe_diagnoses(const LcmRun *run, bool causes)
{
    GPtrArray *texts = g_ptr_array_new();

    for (unsigned i = 0; i < run->diagnoses->len; i++)
        if (lcm_diagnosis_is_cause(lcm_run_get_diagnosis(run, i)) == causes)
            g_ptr_array_add(texts, (char *)lcm_run_get_diagnosis(run, i)->text);
    return join_lines(texts);
}

static const char run_columns[] =
    "serial run outcome counts started_utc finished_utc operator station module adapter faults "
    "diagnosis notes reference voided_by voided_utc voided_reason confirmed_by confirmed_utc "
    "confirmed_reason modelled_bench_us version uuid";

static void add_runs(const Walk *walk, const LcmPlace *place)
{
    for (unsigned i = 0; i < place->unit->record->runs->len; i++) {
        const LcmRun *run = place->unit->record->runs->pdata[i];
        g_autofree char *diagnosis = describe_diagnoses(run, true);
        g_autofree char *notes = describe_diagnoses(run, false);

        ADD_ROW(walk, TEXT(run->serial), NUMBER(run->id), TEXT(lcm_outcome_names[run->outcome]),
                FLAG(lcm_run_counts(run)), TIME(run->started_at), TIME(run->finished_at),
                TEXT(run->operator_name), TEXT(run->station), TEXT(run->part), TEXT(run->adapter),
                TEXT(run->faults), TEXT(diagnosis), TEXT(notes),
                TEXT(lcm_suspicion_names[run->suspicion]), ACT(run->voided), ACT(run->confirmed),
                NUMBER_IF(run->finished_at != NULL, run->bench_us), TEXT(run->program_version),
                TEXT(run->uuid));
    }
}

static const char measurement_columns[] =
    "serial run counts step name value unit min max outcome source instrument operator taken_utc "
    "reason withdrawn_by withdrawn_utc withdrawn_reason";

static void add_readings(const Walk *walk, const LcmUnit *unit)
{
    g_autoptr(GArray) views = lcm_unit_view_readings(unit, walk->lot->terms);

    for (unsigned i = 0; i < views->len; i++) {
        const LcmReadingView *view = &g_array_index(views, LcmReadingView, i);
        const LcmLoggedReading *logged = view->logged;
        const LcmMeasurement *taken = &view->measurement;

        ADD_ROW(walk, TEXT(unit->record->serial), NUMBER_IF(logged->run_id != 0, logged->run_id),
                FLAG(view->state == LCM_READING_IN_FORCE), TEXT(NULL), TEXT(taken->name),
                NUMBER(taken->value), TEXT(taken->unit), NUMBER(taken->min), NUMBER(taken->max),
                TEXT(lcm_reading_outcome_names[taken->outcome]),
                TEXT(logged->instrument ? "typed" : "measured"), TEXT(logged->instrument),
                ACT(logged->logged), ACT(logged->withdrawn));
    }
}

static void add_measurements(const Walk *walk, const LcmPlace *place)
{
    for (unsigned i = 0; i < place->unit->record->runs->len; i++) {
        const LcmRun *run = place->unit->record->runs->pdata[i];

        for (unsigned j = 0; j < run->measurements->len; j++) {
            const LcmMeasurement *reading = lcm_run_get_measurement(run, j);

            ADD_ROW(walk, TEXT(run->serial), NUMBER(run->id), FLAG(lcm_run_counts(run)),
                    TEXT(reading->step), TEXT(reading->name), NUMBER(reading->value),
                    TEXT(reading->unit), NUMBER(reading->min), NUMBER(reading->max),
                    TEXT(lcm_reading_outcome_names[reading->outcome]), TEXT("measured"), TEXT(NULL),
                    TEXT(run->operator_name), TIME(run->finished_at), TEXT(NULL),
                    ACT((LcmSignoff){0}));
        }
    }
    add_readings(walk, place->unit);
}

static const char finding_columns[] =
    "serial finding run defect length_mm width_mm depth_mm x_mm y_mm col row note state clause "
    "reason source logged_by logged_utc ruling ruled_by ruled_utc ruled_reason withdrawn_by "
    "withdrawn_utc withdrawn_reason";

static void add_findings(const Walk *walk, const LcmPlace *place)
{
    static const char *const rulings[] = {[LCM_RULING_PASS] = "PASS", [LCM_RULING_NG] = "NG"};
    g_autoptr(GArray) views = lcm_unit_view_findings(place->unit, walk->lot->terms);

    for (unsigned i = 0; i < views->len; i++) {
        const LcmFindingView *view = &g_array_index(views, LcmFindingView, i);
        const LcmLoggedFinding *logged = view->logged;
        const LcmFinding *found = &logged->finding;

        ADD_ROW(walk, TEXT(place->unit->record->serial), NUMBER(found->id),
                NUMBER_IF(logged->run_id != 0, logged->run_id), TEXT(view->name),
                DECIMAL(found->length_nm), DECIMAL(found->width_nm), DECIMAL(found->depth_nm),
                DECIMAL(found->x_nm), DECIMAL(found->y_nm),
                NUMBER_IF(found->column != LCM_NOT_GIVEN, found->column),
                NUMBER_IF(found->row != LCM_NOT_GIVEN, found->row), TEXT(found->note),
                TEXT(lcm_finding_state_names[view->state]),
                TEXT(view->reason ? view->reason->clause->number : NULL),
                TEXT(view->reason ? view->reason->text : NULL),
                TEXT(logged->listing_id != 0 ? "imported" : "logged"), TEXT(logged->logged.by),
                TIME(logged->logged.at), TEXT(rulings[found->ruling]), ACT(logged->ruled),
                ACT(logged->withdrawn));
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
    "serial run check answer clause note stands_as answered_by answered_utc";

static void add_answers(const Walk *walk, const LcmPlace *place)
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
    "serial run file answered in_force note imported_by imported_utc reason";

static void add_imports(const Walk *walk, const LcmPlace *place)
{
    const LcmUnitRecord *record = place->unit->record;

    for (unsigned i = 0; i < record->listings->len; i++) {
        const LcmListing *listing = &g_array_index(record->listings, LcmListing, i);

        ADD_ROW(walk, TEXT(record->serial), NUMBER_IF(listing->run_id != 0, listing->run_id),
                TEXT(listing->file), FLAG(listing->answered), FLAG(listing == place->unit->listing),
                TEXT(listing->note), ACT(listing->signoff));
    }
}

static const char rohs_columns[] =
    "substance max_ppm basis ppm outcome source in_force logged_by logged_utc reason";

static void add_substance(const Walk *walk, const LcmRohsView *view)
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

static void add_rohs(const Walk *walk)
{
    g_autoptr(GArray) views = lcm_lot_view_rohs(walk->lot);

    for (unsigned i = 0; i < views->len; i++)
        add_substance(walk, &g_array_index(views, LcmRohsView, i));
}

static const struct {
    const char *name;
    const char *columns;
    void (*add_of_lot)(const Walk *walk);
    void (*add_of_unit)(const Walk *walk, const LcmPlace *place);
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
};

const char *lcm_export_table_get_name(unsigned index)
{
    return index < G_N_ELEMENTS(tables) ? tables[index].name : NULL;
}

void lcm_export_table_walk(unsigned index, const LcmLot *lot, LcmRowFunc take, void *data)
{
    g_autofree char *columns = g_strconcat("lot simulated ", tables[index].columns, NULL);
    g_auto(GStrv) headings = g_strsplit(columns, " ", -1);
    g_autofree LcmDatum *row = g_new(LcmDatum, g_strv_length(headings));
    const Walk walk = {lot, take, data, row, g_strv_length(headings)};
    const LcmLanguage before = lcm_language_use(LCM_LANGUAGE_ENGLISH);

    for (size_t i = 0; i < walk.n_columns; i++)
        row[i] = TEXT(headings[i]);
    take(row, walk.n_columns, data);
    if (tables[index].add_of_lot != NULL)
        tables[index].add_of_lot(&walk);
    for (unsigned i = 0; tables[index].add_of_unit != NULL && i < lot->places->len; i++)
        tables[index].add_of_unit(&walk, lcm_lot_get_place(lot, i));
    lcm_language_use(before);
}
