#include "ui/report/json/lot-json.h"

#include "station/bench/diagnosis.h"
#include "station/common/days.h"
#include "station/lots/disposition.h"
#include "station/lots/warnings.h"
#include "station/sampling/plans.h"
#include "ui/report/json/readings-json.h"

static void set_count(JsonObject *object, const char *key, int64_t count, bool applies)
{
    if (applies)
        json_object_set_int_member(object, key, count);
    else
        json_object_set_null_member(object, key);
}

static void set_dispositions(JsonObject *object, const LcmLotRecord *record)
{
    JsonArray *entries = lcm_json_add_array(object, "dispositions");
    g_autoptr(GString) kinds = g_string_new(NULL);

    for (unsigned i = 0; i < record->dispositions->len; i++) {
        const LcmDisposition *disposition = &g_array_index(record->dispositions, LcmDisposition, i);
        const char *kind = lcm_disposition_names[disposition->kind];
        const bool is_in_force = i >= lcm_dispositions_find_first(record);
        JsonObject *entry = lcm_json_add_object(entries);

        lcm_json_set_text(entry, "disposition", kind);
        json_object_set_int_member(entry, "quantity", disposition->quantity);
        json_object_set_boolean_member(entry, "in_force", is_in_force);
        lcm_json_set_signoff(entry, "decided", &disposition->signoff);
        if (is_in_force && strstr(kinds->str, kind) == NULL)
            g_string_append_printf(kinds, "%s%s", kinds->len > 0 ? "+" : "", kind);
    }
    lcm_json_set_text(object, "disposition", kinds->len > 0 ? kinds->str : NULL);
}

static void set_requests(JsonObject *object, const LcmLotRecord *record)
{
    JsonArray *entries = lcm_json_add_array(object, "requests");
    const LcmRequest *open = lcm_lot_find_open_request(record);

    for (unsigned i = 0; i < record->requests->len; i++) {
        const LcmRequest *request = &g_array_index(record->requests, LcmRequest, i);
        JsonObject *entry = lcm_json_add_object(entries);

        lcm_json_set_text(entry, "kind", lcm_request_kind_names[request->kind]);
        lcm_json_set_text(entry, "due", request->due);
        lcm_json_set_text(entry, "cause", request->cause);
        lcm_json_set_text(entry, "action", request->action);
        lcm_json_set_signoff(entry, "recorded", &request->signoff);
    }
    json_object_set_boolean_member(object, "reply_overdue", open && lcm_day_is_past(open->due));
}

static void set_resizes(JsonObject *object, const LcmLotRecord *record)
{
    JsonArray *entries = lcm_json_add_array(object, "resizes");

    json_object_set_int_member(object, "opened_size", record->opened_size);
    for (unsigned i = 0; i < record->resizes->len; i++) {
        const LcmResize *resize = &g_array_index(record->resizes, LcmResize, i);
        JsonObject *entry = lcm_json_add_object(entries);

        json_object_set_int_member(entry, "size", resize->size);
        lcm_json_set_signoff(entry, "resized", &resize->signoff);
    }
}

void lcm_json_describe_lot_record(JsonObject *object, const LcmLotRecord *record,
                                  LcmLotVerdict verdict)
{
    lcm_json_set_text(object, "lot", record->name);
    lcm_json_set_text(object, "verdict", lcm_lot_verdict_names[verdict]);
    json_object_set_boolean_member(object, "closed", lcm_lot_record_is_closed(record));
    json_object_set_boolean_member(object, "simulated", record->simulated);
    lcm_json_set_text(object, "module", record->part);
    json_object_set_int_member(object, "size", record->size);
    lcm_json_set_text(object, "supplier", record->supplier);
    lcm_json_set_text(object, "order", record->order_number);
    lcm_json_set_text(object, "arrived", record->arrived);
    lcm_json_set_text(object, "mode", lcm_mode_names[record->mode]);
    lcm_json_set_text(object, "standard", lcm_standard_names[record->standard]);
    lcm_json_set_text(object, "level",
                      record->standard == LCM_STANDARD_C0 ? NULL : lcm_level_names[record->level]);
    lcm_json_set_text(object, "resubmits", record->resubmits);
    lcm_json_set_text(object, "uuid", record->uuid);
    lcm_json_set_signoff(object, "opening", &record->opened);
    lcm_json_set_signoff(object, "closing", &record->closing.signoff);
    set_count(object, "rules_version", record->closing.rules, lcm_lot_record_is_closed(record));
    set_resizes(object, record);
    set_dispositions(object, record);
    json_object_set_boolean_member(object, "needs_disposition",
                                   lcm_lot_needs_disposition(record, verdict));
    set_requests(object, record);
}

void lcm_json_describe_class(JsonObject *entry, const LcmLot *lot, unsigned index)
{
    const LcmClassPlan *class = lcm_lot_record_get_plan(lot->record, index);
    const LcmSwitchEvent *result = &lot->standing.classes[index];
    const bool sampled = lot->record->mode == LCM_MODE_INCOMING;
    const char letter[] = {class->plan.code_letter, '\0'};

    lcm_json_set_text(entry, "class", class->class_name);
    lcm_json_set_number(entry, "aql", lcm_decimal_to_double(class->plan.aql));
    lcm_json_set_text(entry, "severity", sampled ? lcm_severity_names[class->plan.severity] : NULL);
    lcm_json_set_text(entry, "code_letter", *letter != LCM_NO_CODE_LETTER ? letter : NULL);
    json_object_set_int_member(entry, "sample_size", class->plan.sample_size);
    set_count(entry, "accept", class->plan.accept, sampled);
    set_count(entry, "reject", class->plan.reject, sampled);
    json_object_set_int_member(entry, "inspected", result->n_inspected);
    json_object_set_int_member(entry, "defectives", result->n_defectives);
    lcm_json_set_text(entry, "result", lcm_switch_kind_names[result->kind]);
}

void lcm_json_sum_up_unit(JsonObject *object, const LcmLot *lot, const LcmPlace *place)
{
    const LcmUnit *unit = place->unit;
    g_auto(GStrv) clauses = lcm_unit_list_clauses(unit, lot->terms);
    g_autoptr(GPtrArray) lacks = lcm_unit_describe_lacks(unit, lot->terms);
    g_autoptr(GPtrArray) warnings = lcm_unit_list_warnings(unit);

    lcm_json_set_text(object, "serial", unit->record->serial);
    lcm_json_set_text(object, "verdict", lcm_verdict_names[unit->verdict]);
    lcm_json_set_text(object, "first_verdict", lcm_verdict_names[unit->first_verdict]);
    set_count(object, "position", place->position, unit->in_lot);
    lcm_json_set_words(object, "failed", (const char *const *)clauses);

    JsonArray *reasons = lcm_json_add_array(object, "reasons");
    for (unsigned i = 0; i < unit->failures->len; i++) {
        g_autofree char *text = lcm_failure_describe(lcm_unit_get_failure(unit, i));
        json_array_add_string_element(reasons, text);
    }
    lcm_json_set_texts(object, "lacks", lacks);
    lcm_json_set_text(object, "counted_as", lcm_lot_get_counted_class(lot, place));
    json_object_set_boolean_member(object, "outside_sample", place->outside_sample);
    lcm_json_set_text(object, "reference", lcm_suspicion_names[unit->suspicion]);

    JsonArray *texts = lcm_json_add_array(object, "warnings");
    for (unsigned i = 0; i < warnings->len; i++) {
        g_autofree char *text = lcm_diagnosis_in_english(warnings->pdata[i]);
        json_array_add_string_element(texts, text);
    }
}

void lcm_json_sum_up_lot(JsonObject *object, const LcmLot *lot)
{
    const LcmStanding *standing = &lot->standing;
    g_autoptr(GPtrArray) warnings = lcm_lot_list_warnings(lot);
    g_autofree char *last_day = lcm_lot_get_last_day(lot);

    lcm_json_describe_lot_record(object, lot->record, standing->verdict);
    lcm_json_set_text(object, "last_day", last_day);
    json_object_set_int_member(object, "sample_size", standing->sample_size);

    JsonArray *classes = lcm_json_add_array(object, "classes");
    for (unsigned i = 0; i < lot->record->plans->len; i++)
        lcm_json_describe_class(lcm_json_add_object(classes), lot, i);
    json_object_set_int_member(object, "passed", standing->n_by_verdict[LCM_VERDICT_PASS]);
    json_object_set_int_member(object, "ng", standing->n_by_verdict[LCM_VERDICT_NG]);
    json_object_set_int_member(object, "incomplete",
                               standing->n_by_verdict[LCM_VERDICT_INCOMPLETE]);
    lcm_json_set_number(object, "yield_percent", lcm_standing_get_yield(standing));
    lcm_json_set_number(object, "first_pass_yield_percent",
                        lcm_standing_get_first_pass_yield(standing));
    lcm_json_set_texts(object, "warnings", warnings);
    lcm_json_set_rohs(object, lot);
}

void lcm_json_describe_lot(JsonObject *object, const LcmLot *lot)
{
    lcm_json_sum_up_lot(object, lot);

    JsonArray *units = lcm_json_add_array(object, "units");
    for (unsigned i = 0; i < lot->places->len; i++)
        lcm_json_sum_up_unit(lcm_json_add_object(units), lot, lcm_lot_get_place(lot, i));
}

void lcm_json_describe_finding(JsonObject *entry, const LcmFindingView *view)
{
    const LcmFinding *finding = &view->logged->finding;

    json_object_set_int_member(entry, "finding", finding->id);
    lcm_json_set_text(entry, "defect", view->name);
    lcm_json_set_number(entry, "length_mm", lcm_decimal_to_double(finding->length_nm));
    lcm_json_set_number(entry, "width_mm", lcm_decimal_to_double(finding->width_nm));
    lcm_json_set_number(entry, "depth_mm", lcm_decimal_to_double(finding->depth_nm));
    lcm_json_set_number(entry, "x_mm", lcm_decimal_to_double(finding->x_nm));
    lcm_json_set_number(entry, "y_mm", lcm_decimal_to_double(finding->y_nm));
    set_count(entry, "col", finding->column, finding->column != LCM_NOT_GIVEN);
    set_count(entry, "row", finding->row, finding->row != LCM_NOT_GIVEN);
    lcm_json_set_text(entry, "note", finding->note);
    lcm_json_set_text(entry, "state", lcm_finding_state_names[view->state]);
    lcm_json_set_text(entry, "clause", view->reason ? view->reason->clause->number : NULL);
    lcm_json_set_text(entry, "reason", view->reason ? view->reason->text : NULL);
    lcm_json_set_signoff(entry, "logged", &view->logged->logged);
    lcm_json_set_signoff(entry, "ruled", &view->logged->ruled);
    lcm_json_set_signoff(entry, "withdrawn", &view->logged->withdrawn);
}

void lcm_json_describe_unit(JsonObject *object, const LcmLot *lot, const LcmPlace *place)
{
    const LcmUnit *unit = place->unit;
    g_autoptr(GArray) views = lcm_unit_view_findings(unit, lot->terms);

    lcm_json_set_text(object, "lot", lot->record->name);
    json_object_set_boolean_member(object, "simulated", lot->record->simulated);
    lcm_json_sum_up_unit(object, lot, place);

    JsonArray *runs = lcm_json_add_array(object, "runs");
    for (unsigned i = 0; i < unit->record->runs->len; i++)
        lcm_json_describe_run(lcm_json_add_object(runs), unit->record->runs->pdata[i]);
    lcm_json_set_readings(object, unit, lot->terms);

    JsonArray *checks = lcm_json_add_array(object, "checks");
    for (unsigned i = 0; i < lot->terms->checks->len; i++) {
        JsonObject *check = lcm_json_add_object(checks);
        lcm_json_set_text(check, "check", lcm_terms_get_check(lot->terms, i)->name);
        lcm_json_set_text(check, "answer", lcm_answer_names[unit->answers[i]]);
    }

    JsonArray *imports = lcm_json_add_array(object, "imports");
    for (unsigned i = 0; i < unit->record->listings->len; i++) {
        const LcmListing *listing = &g_array_index(unit->record->listings, LcmListing, i);
        JsonObject *entry = lcm_json_add_object(imports);

        lcm_json_set_text(entry, "file", listing->file);
        lcm_json_set_text(entry, "supersedes", lcm_listing_scope_names[listing->scope]);
        json_object_set_boolean_member(entry, "in_force",
                                       g_ptr_array_find(unit->listings, listing, NULL));
        lcm_json_set_signoff(entry, "imported", &listing->signoff);
    }

    JsonArray *findings = lcm_json_add_array(object, "findings");
    for (unsigned i = 0; i < views->len; i++)
        lcm_json_describe_finding(lcm_json_add_object(findings),
                                  &g_array_index(views, LcmFindingView, i));
}
