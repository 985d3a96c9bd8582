#include "db/journal/kinds.h"

#include <stdlib.h>

#include "db/records/document.h"
#include "db/records/feedback.h"
#include "db/records/fixture.h"
#include "db/records/lot.h"
#include "db/records/names.h"
#include "db/records/qualification.h"
#include "db/records/soak.h"
#include "db/records/unit.h"

/* Each of these takes a column's name and a member of the struct RECORD. */
// NOLINTBEGIN(bugprone-macro-parentheses): a member's name takes none
// clang-format off
#define TYPE(member) _Generic(((RECORD *)NULL)->member, const char *: LCM_STORED_TEXT, \
    int64_t: LCM_STORED_INTEGER, unsigned: LCM_STORED_UNSIGNED, bool: LCM_STORED_FLAG, \
    double: LCM_STORED_REAL)
#define FIELD(name, member) {name, offsetof(RECORD, member), .type = TYPE(member)}
#define STAMP(name, member) {name, offsetof(RECORD, member), TYPE(member), .is_stamp = true}
#define CHOICE(name, member, names) {name, offsetof(RECORD, member), TYPE(member), .choices = names}
#define KEY(name, member, kind) {name, offsetof(RECORD, member), LCM_STORED_KEY, .target = kind}
#define CODED(name, member, to, from) \
    {name, offsetof(RECORD, member), LCM_STORED_CODED, .encode = to, .decode = from}
#define SIGNED(signoff) FIELD("operator", signoff.by), STAMP("at", signoff.at)
#define FINDING(in) FIELD("defect", in defect), FIELD("length_nm", in length_nm), \
    FIELD("width_nm", in width_nm), FIELD("depth_nm", in depth_nm), FIELD("x_nm", in x_nm), \
    FIELD("y_nm", in y_nm), FIELD("dot_column", in column), FIELD("dot_row", in row), \
    FIELD("note", in note)
#define PLAN FIELD("class", class_name), FIELD("aql_millionths", plan.aql), \
    CHOICE("severity", plan.severity, lcm_severity_names), \
    CODED("code_letter", plan.code_letter, encode_letter, decode_letter), \
    FIELD("sample_size", plan.sample_size), FIELD("accept", plan.accept), \
    FIELD("reject", plan.reject)
#define FIELDS(...) sizeof(RECORD), (const LcmStoredField[]){__VA_ARGS__, {0}}
// clang-format on
// NOLINTEND(bugprone-macro-parentheses)

static const char *const ruling_names[] = {"NONE", "PASS", "NG", NULL};
static const char *const soak_event_names[] = {"mark",      "test",  "gap",     "back",
                                               "completed", "ended", "shorted", NULL};

static char *encode_plain_serial(const void *serial)
{
    return lcm_serial_make_plain(*(const char *const *)serial);
}

static char *encode_supplier_key(const void *supplier)
{
    return lcm_supplier_make_key(*(const char *const *)supplier);
}

static char *encode_letter(const void *letter)
{
    return g_strndup(letter, 1);
}

static void decode_letter(const char *text, void *letter)
{
    *(char *)letter = text[0];
}

static char *encode_cells(const void *member)
{
    const GArray *cells = *(GArray *const *)member;
    GString *text = g_string_new(NULL);

    for (unsigned i = 0; i < cells->len; i++) {
        const LcmCell *cell = &g_array_index(cells, LcmCell, i);
        g_string_append_printf(text, "%s%u,%u", i > 0 ? " " : "", cell->x, cell->y);
    }
    return g_string_free(text, cells->len == 0);
}

static void decode_cells(const char *text, void *member)
{
    GArray *cells = g_array_set_size(*(GArray **)member, 0);

    for (char *end = NULL; text != NULL && *text != '\0'; text = end) {
        LcmCell cell = {.x = (unsigned)strtoul(text, &end, 10)};
        if (*end != ',')
            return;
        cell.y = (unsigned)strtoul(end + 1, &end, 10);
        g_array_append_val(cells, cell);
    }
}

#define RECORD LcmDocument
const LcmRecordKind lcm_documents = {
    "documents",
    LCM_SHAPE_OWN_ID,
    NULL,
    NULL,
    FIELDS(FIELD("name", name), FIELD("sha256", sha256), FIELD("text", text)),
};
#undef RECORD

#define RECORD LcmRun
const LcmRecordKind lcm_runs = {
    "runs",
    LCM_SHAPE_OWN_ID,
    NULL,
    NULL,
    FIELDS(STAMP("id", id), STAMP("place", place), STAMP("uuid", uuid), STAMP("station", station),
           STAMP("at", started_at), FIELD("operator", operator_name), FIELD("part", part),
           FIELD("serial", serial), CODED("plain_serial", serial, encode_plain_serial, NULL),
           FIELD("simulated", simulated), FIELD("adapter", adapter), FIELD("faults", faults),
           FIELD("program_version", program_version), KEY("profile_id", profile_id, &lcm_documents),
           KEY("criteria_id", criteria_id, &lcm_documents),
           KEY("wiring_id", wiring_id, &lcm_documents),
           CHOICE("purpose", purpose, lcm_purpose_names), KEY("unit_id", unit_id, &lcm_units)),
};

const LcmRecordKind lcm_results = {
    "results",
    LCM_SHAPE_ONE_PER_OWNER,
    "run_id",
    &lcm_runs,
    FIELDS(STAMP("at", finished_at), CHOICE("outcome", outcome, lcm_outcome_names),
           FIELD("no_module", no_module), FIELD("bench_us", bench_us),
           FIELD("turnarounds", n_turnarounds), CODED("cells", cells, encode_cells, decode_cells),
           KEY("proof_id", proof_id, &lcm_runs)),
};

const LcmRecordKind lcm_voids = {
    "voids",
    LCM_SHAPE_ONE_PER_OWNER,
    "run_id",
    &lcm_runs,
    FIELDS(SIGNED(voided), FIELD("reason", voided.reason),
           KEY("reference_id", refuted_by_id, &lcm_runs)),
};

const LcmRecordKind lcm_confirmations = {
    "confirmations",
    LCM_SHAPE_ONE_PER_OWNER,
    "run_id",
    &lcm_results,
    FIELDS(SIGNED(confirmed), FIELD("reason", confirmed.reason)),
};

const LcmRecordKind lcm_upholdings = {
    "upholdings",
    LCM_SHAPE_ONE_PER_OWNER,
    "run_id",
    &lcm_results,
    FIELDS(SIGNED(upheld), FIELD("reason", upheld.reason)),
};
const LcmRecordKind lcm_suspects = {
    "suspects", LCM_SHAPE_ONE_PER_OWNER, "run_id", &lcm_results, FIELDS(STAMP("run_id", id)),
};

const LcmRecordKind lcm_reference_checks = {
    "reference_checks",
    LCM_SHAPE_ONE_PER_OWNER,
    "run_id",
    &lcm_suspects,
    FIELDS(KEY("reference_id", reference_id, &lcm_results)),
};
#undef RECORD

#define RECORD LcmFixtureEvent
const LcmRecordKind lcm_fixture_events = {
    "fixture_events",
    LCM_SHAPE_OWN_ID,
    NULL,
    NULL,
    FIELDS(STAMP("place", place), STAMP("at", at), KEY("run_id", run_id, &lcm_runs),
           FIELD("adapter", fixture.adapter), FIELD("wiring", fixture.wiring),
           CHOICE("kind", kind, lcm_fixture_event_names), FIELD("pace", pace)),
};
#undef RECORD

#define RECORD LcmStep
const LcmRecordKind lcm_steps = {
    "steps",
    LCM_SHAPE_PART,
    "run_id",
    &lcm_results,
    FIELDS(FIELD("name", name), CHOICE("outcome", outcome, lcm_outcome_names)),
};
#undef RECORD

#define RECORD LcmMeasurement
const LcmRecordKind lcm_measurements = {
    "measurements",
    LCM_SHAPE_PART,
    "run_id",
    &lcm_results,
    FIELDS(FIELD("step", step), FIELD("name", name), FIELD("value", value), FIELD("unit", unit),
           FIELD("min", min), FIELD("max", max),
           CHOICE("outcome", outcome, lcm_reading_outcome_names)),
};
#undef RECORD

#define RECORD LcmDiagnosis
const LcmRecordKind lcm_diagnoses = {
    "diagnoses",
    LCM_SHAPE_PART,
    "run_id",
    &lcm_results,
    FIELDS(FIELD("step", step), CHOICE("kind", kind, lcm_diagnosis_kind_names),
           FIELD("clause", clause), FIELD("text", text), FIELD("format", format),
           FIELD("code", code), FIELD("facts", facts)),
};
#undef RECORD

#define RECORD LcmTouchRecord
const LcmRecordKind lcm_touch_tests = {
    "touch_tests",
    LCM_SHAPE_OWN_ID,
    "run_id",
    &lcm_runs,
    FIELDS(STAMP("id", id), SIGNED(signoff), FIELD("passed", passed), FIELD("faults", faults)),
};
#undef RECORD

#define RECORD LcmTouchPress
const LcmRecordKind lcm_touch_presses = {
    "touch_presses",
    LCM_SHAPE_PART,
    "test_id",
    &lcm_touch_tests,
    FIELDS(FIELD("dot_column", dot[LCM_AXIS_X]), FIELD("dot_row", dot[LCM_AXIS_Y]),
           FIELD("x_counts", counts[LCM_AXIS_X]), FIELD("y_counts", counts[LCM_AXIS_Y]),
           FIELD("chatter_ms", chatter_ms)),
};
#undef RECORD

#define RECORD LcmLotRecord
const LcmRecordKind lcm_lots = {
    "lots",
    LCM_SHAPE_OWN_ID,
    NULL,
    NULL,
    FIELDS(STAMP("id", id), STAMP("place", place), STAMP("uuid", uuid), STAMP("station", station),
           SIGNED(opened), FIELD("name", name), FIELD("part", part), FIELD("size", opened_size),
           FIELD("supplier", supplier), CODED("supplier_key", supplier, encode_supplier_key, NULL),
           FIELD("order_number", order_number), FIELD("arrived", arrived),
           CHOICE("mode", mode, lcm_mode_names), CHOICE("level", level, lcm_level_names),
           FIELD("simulated", simulated), KEY("resubmits", resubmits_id, &lcm_lots),
           KEY("profile_id", profile_id, &lcm_documents),
           KEY("criteria_id", criteria_id, &lcm_documents), FIELD("checks", checks),
           FIELD("seed", seed), CHOICE("standard", standard, lcm_standard_names),
           FIELD("rules", rules), FIELD("alike_supplier", alike_supplier)),
};
#undef RECORD

#define RECORD LcmClosing
const LcmRecordKind lcm_closings = {
    "closings",
    LCM_SHAPE_ONE_PER_OWNER,
    "lot_id",
    &lcm_lots,
    FIELDS(STAMP("place", place), SIGNED(signoff), FIELD("reason", signoff.reason),
           CHOICE("verdict", verdict, lcm_lot_verdict_names), FIELD("units", n_units),
           FIELD("ng", n_ng), FIELD("rules", rules)),
};
#undef RECORD

#define RECORD LcmClassPlan
const LcmRecordKind lcm_plans = {
    "plans", LCM_SHAPE_PART, "lot_id", &lcm_lots, FIELDS(PLAN),
};
const LcmRecordKind lcm_resized_plans = {
    "resized_plans", LCM_SHAPE_PART, "resize_id", &lcm_resizes, FIELDS(PLAN),
};
#undef RECORD

#define RECORD LcmSwitchEvent
const LcmRecordKind lcm_closed_classes = {
    "closed_classes",
    LCM_SHAPE_PART,
    "lot_id",
    &lcm_closings,
    FIELDS(CHOICE("result", kind, lcm_switch_kind_names), FIELD("inspected", n_inspected),
           FIELD("defectives", n_defectives)),
};
const LcmRecordKind lcm_decided_classes = {
    "decided_classes",
    LCM_SHAPE_PART,
    "decision_id",
    &lcm_decisions,
    FIELDS(CHOICE("result", kind, lcm_switch_kind_names),
           CHOICE("severity", severity, lcm_severity_names), FIELD("inspected", n_inspected),
           FIELD("defectives", n_defectives), FIELD("score", score)),
};
#undef RECORD

#define RECORD LcmClosedUnit
const LcmRecordKind lcm_closed_units = {
    "closed_units",
    LCM_SHAPE_PART,
    "lot_id",
    &lcm_closings,
    FIELDS(KEY("unit_id", unit_id, &lcm_units), CHOICE("verdict", verdict, lcm_verdict_names),
           FIELD("clauses", clauses), CHOICE("first_verdict", first_verdict, lcm_verdict_names),
           CHOICE("reference", suspicion, lcm_suspicion_names), FIELD("counted_as", counted_as),
           FIELD("outside_sample", outside_sample)),
};
#undef RECORD

#define RECORD LcmDecision
const LcmRecordKind lcm_decisions = {
    "decisions",
    LCM_SHAPE_OWN_ID,
    "lot_id",
    &lcm_lots,
    FIELDS(STAMP("id", id), CHOICE("verdict", verdict, lcm_lot_verdict_names),
           FIELD("disputed", is_disputed), FIELD("discontinued", is_discontinued)),
};
#undef RECORD

#define RECORD LcmResize
const LcmRecordKind lcm_resizes = {
    "resizes",
    LCM_SHAPE_OWN_ID,
    "lot_id",
    &lcm_lots,
    FIELDS(STAMP("id", id), SIGNED(signoff), FIELD("reason", signoff.reason), FIELD("size", size)),
};
#undef RECORD

#define RECORD LcmDisposition
const LcmRecordKind lcm_dispositions = {
    "dispositions",
    LCM_SHAPE_OWN_ID,
    "lot_id",
    &lcm_lots,
    FIELDS(SIGNED(signoff), FIELD("reason", signoff.reason),
           CHOICE("kind", kind, lcm_disposition_names), FIELD("quantity", quantity),
           FIELD("replaces", replaces)),
};
#undef RECORD

#define RECORD LcmRequest
const LcmRecordKind lcm_requests = {
    "requests",
    LCM_SHAPE_OWN_ID,
    "lot_id",
    &lcm_lots,
    FIELDS(SIGNED(signoff), FIELD("note", signoff.reason),
           CHOICE("kind", kind, lcm_request_kind_names), FIELD("due", due), FIELD("cause", cause),
           FIELD("action", action)),
};
#undef RECORD

#define RECORD LcmCertificate
const LcmRecordKind lcm_calibrations = {
    "calibrations",
    LCM_SHAPE_OWN_ID,
    NULL,
    NULL,
    FIELDS(SIGNED(signoff), FIELD("note", signoff.reason), FIELD("instrument", instrument),
           FIELD("calibrated", calibrated), FIELD("due", due)),
};
#undef RECORD

#define RECORD LcmSupplierMerge
const LcmRecordKind lcm_supplier_merges = {
    "supplier_merges",
    LCM_SHAPE_OWN_ID,
    NULL,
    NULL,
    FIELDS(SIGNED(signoff), FIELD("reason", signoff.reason), FIELD("supplier", supplier),
           FIELD("merged_into", merged_into)),
};
#undef RECORD

#define RECORD LcmRohsEntry
const LcmRecordKind lcm_rohs = {
    "rohs",
    LCM_SHAPE_OWN_ID,
    "lot_id",
    &lcm_lots,
    FIELDS(SIGNED(signoff), FIELD("reason", signoff.reason), FIELD("substance", substance),
           CHOICE("basis", basis, lcm_rohs_basis_names), FIELD("ppm_millionths", ppm_millionths),
           FIELD("source", source)),
};
#undef RECORD

#define RECORD LcmSwitchRecord
const LcmRecordKind lcm_switch_events = {
    "switch_events",
    LCM_SHAPE_OWN_ID,
    "lot_id",
    &lcm_lots,
    FIELDS(SIGNED(signoff), FIELD("reason", signoff.reason), FIELD("supplier", key.supplier),
           CODED("supplier_key", key.supplier, encode_supplier_key, NULL), FIELD("part", key.part),
           FIELD("class", key.class_name), FIELD("simulated", key.simulated),
           CHOICE("event", event.kind, lcm_switch_kind_names),
           CHOICE("severity", event.severity, lcm_severity_names),
           FIELD("inspected", event.n_inspected), FIELD("defectives", event.n_defectives)),
};
#undef RECORD

#define RECORD LcmUnitRecord
const LcmRecordKind lcm_units = {
    "units",
    LCM_SHAPE_OWN_ID,
    "lot_id",
    &lcm_lots,
    FIELDS(STAMP("id", id), FIELD("serial", serial),
           CODED("plain_serial", serial, encode_plain_serial, NULL)),
};
const LcmRecordKind lcm_unit_returns = {
    "unit_returns", LCM_SHAPE_OWN_ID, "unit_id", &lcm_units, FIELDS(STAMP("place", place)),
};
#undef RECORD

#define RECORD LcmAnswer
const LcmRecordKind lcm_answers = {
    "answers",
    LCM_SHAPE_OWN_ID,
    "unit_id",
    &lcm_units,
    FIELDS(SIGNED(signoff), FIELD("note", signoff.reason), KEY("run_id", run_id, &lcm_runs),
           FIELD("name", check), CHOICE("answer", kind, lcm_answer_names), FIELD("clause", clause),
           CHOICE("source", source, lcm_answer_source_names)),
};
#undef RECORD

#define RECORD LcmListing
const LcmRecordKind lcm_listings = {
    "listings",
    LCM_SHAPE_OWN_ID,
    "unit_id",
    &lcm_units,
    FIELDS(STAMP("id", id), SIGNED(signoff), FIELD("reason", signoff.reason),
           KEY("run_id", run_id, &lcm_runs), FIELD("answered", answered), FIELD("file", file),
           FIELD("note", note), CHOICE("scope", scope, lcm_listing_scope_names)),
};
#undef RECORD

#define RECORD LcmLoggedFinding
const LcmRecordKind lcm_findings = {
    "findings",
    LCM_SHAPE_OWN_ID,
    "unit_id",
    &lcm_units,
    FIELDS(STAMP("id", finding.id), SIGNED(logged), KEY("run_id", run_id, &lcm_runs),
           KEY("listing_id", listing_id, &lcm_listings), FINDING(finding.)),
};

const LcmRecordKind lcm_rulings = {
    "rulings",
    LCM_SHAPE_OWN_ID,
    "finding_id",
    &lcm_findings,
    FIELDS(SIGNED(ruled), FIELD("reason", ruled.reason),
           CHOICE("ruling", finding.ruling, ruling_names)),
};

const LcmRecordKind lcm_withdrawals = {
    "withdrawals",
    LCM_SHAPE_ONE_PER_OWNER,
    "finding_id",
    &lcm_findings,
    FIELDS(SIGNED(withdrawn), FIELD("reason", withdrawn.reason)),
};
#undef RECORD

#define RECORD LcmLoggedReading
const LcmRecordKind lcm_readings = {
    "readings",
    LCM_SHAPE_OWN_ID,
    "unit_id",
    &lcm_units,
    FIELDS(STAMP("id", id), SIGNED(logged), FIELD("reason", logged.reason),
           KEY("run_id", run_id, &lcm_runs), FIELD("name", name),
           FIELD("value_millionths", value_millionths), FIELD("instrument", instrument),
           FIELD("overdue_since", overdue_since)),
};

const LcmRecordKind lcm_reading_withdrawals = {
    "reading_withdrawals",
    LCM_SHAPE_ONE_PER_OWNER,
    "reading_id",
    &lcm_readings,
    FIELDS(SIGNED(withdrawn), FIELD("reason", withdrawn.reason)),
};
#undef RECORD

#define RECORD LcmFeedbackRecord
const LcmRecordKind lcm_feedback = {
    "feedback",
    LCM_SHAPE_OWN_ID,
    "lot_id",
    &lcm_lots,
    FIELDS(STAMP("id", id), SIGNED(signoff), FIELD("reason", signoff.reason), FIELD("line", line),
           CHOICE("mark", mark, lcm_mark_names), FIELD("remark", remark)),
};
#undef RECORD

#define RECORD LcmTypedSize
const LcmRecordKind lcm_feedback_sizes = {
    "feedback_sizes",
    LCM_SHAPE_PART,
    "feedback_id",
    &lcm_feedback,
    FIELDS(FIELD("name", name), FIELD("value_millionths", value_millionths)),
};
#undef RECORD

#define RECORD LcmLineFailure
const LcmRecordKind lcm_feedback_overrules = {
    "feedback_overrules",
    LCM_SHAPE_PART,
    "feedback_id",
    &lcm_feedback,
    FIELDS(KEY("unit_id", unit_id, &lcm_units), FIELD("cause", cause),
           KEY("entry_id", entry_id, &lcm_qualification_entries)),
};
#undef RECORD

#define RECORD LcmSoak
const LcmRecordKind lcm_soaks = {
    "soaks",
    LCM_SHAPE_OWN_ID,
    NULL,
    NULL,
    FIELDS(STAMP("id", id), STAMP("uuid", uuid), STAMP("at", started_at),
           FIELD("operator", operator_name), FIELD("part", part), FIELD("serial", serial),
           CODED("plain_serial", serial, encode_plain_serial, NULL), FIELD("simulated", simulated),
           FIELD("adapter", adapter), FIELD("fixture", fixture),
           KEY("profile_id", profile_id, &lcm_documents),
           KEY("criteria_id", criteria_id, &lcm_documents), FIELD("duration_ms", duration_ms),
           FIELD("interval_ms", interval_ms), FIELD("dwell_ms", dwell_ms)),
};
#undef RECORD

#define RECORD LcmSoakEvent
const LcmRecordKind lcm_soak_events = {
    "soak_events",
    LCM_SHAPE_OWN_ID,
    "soak_id",
    &lcm_soaks,
    FIELDS(STAMP("at", at), FIELD("operator", by), FIELD("text", text),
           CHOICE("kind", kind, soak_event_names), FIELD("counted_ms", counted_ms),
           KEY("run_id", run_id, &lcm_runs), KEY("gap_ms", gap_ms, NULL)),
};
#undef RECORD

#define RECORD LcmQualificationRecord
const LcmRecordKind lcm_qualifications = {
    "qualifications",
    LCM_SHAPE_OWN_ID,
    NULL,
    NULL,
    FIELDS(STAMP("id", id), FIELD("name", name), FIELD("part", part), FIELD("test", test),
           KEY("lot_id", lot_id, &lcm_lots), FIELD("simulated", simulated),
           KEY("profile_id", profile_id, &lcm_documents),
           KEY("criteria_id", criteria_id, &lcm_documents)),
};
#undef RECORD

#define RECORD LcmEntry
const LcmRecordKind lcm_qualification_entries = {
    "qualification_entries",
    LCM_SHAPE_OWN_ID,
    "qualification_id",
    &lcm_qualifications,
    FIELDS(STAMP("id", id), SIGNED(signoff), FIELD("note", signoff.reason),
           CHOICE("kind", kind, lcm_entry_kind_names), FIELD("serial", serial),
           CODED("plain_serial", serial, encode_plain_serial, NULL),
           FIELD("happened_at", happened_at), KEY("run_id", run_id, &lcm_runs),
           CHOICE("ruling", ruling, ruling_names)),
};

const LcmRecordKind lcm_qualification_voids = {
    "qualification_voids",
    LCM_SHAPE_ONE_PER_OWNER,
    "entry_id",
    &lcm_qualification_entries,
    FIELDS(SIGNED(voided), FIELD("reason", voided.reason)),
};
#undef RECORD

#define RECORD LcmApplied
const LcmRecordKind lcm_qualification_conditions = {
    "qualification_conditions",
    LCM_SHAPE_PART,
    "entry_id",
    &lcm_qualification_entries,
    FIELDS(FIELD("name", key), FIELD("value_millionths", value_millionths)),
};
#undef RECORD

#define RECORD LcmFinding
const LcmRecordKind lcm_qualification_findings = {
    "qualification_findings",   LCM_SHAPE_PART,    "entry_id",
    &lcm_qualification_entries, FIELDS(FINDING()),
};
#undef RECORD

const LcmRecordKind *const lcm_record_kinds[] = {&lcm_documents,
                                                 &lcm_runs,
                                                 &lcm_results,
                                                 &lcm_voids,
                                                 &lcm_confirmations,
                                                 &lcm_suspects,
                                                 &lcm_reference_checks,
                                                 &lcm_fixture_events,
                                                 &lcm_steps,
                                                 &lcm_measurements,
                                                 &lcm_diagnoses,
                                                 &lcm_touch_tests,
                                                 &lcm_touch_presses,
                                                 &lcm_lots,
                                                 &lcm_closings,
                                                 &lcm_plans,
                                                 &lcm_closed_classes,
                                                 &lcm_closed_units,
                                                 &lcm_rohs,
                                                 &lcm_switch_events,
                                                 &lcm_units,
                                                 &lcm_answers,
                                                 &lcm_listings,
                                                 &lcm_findings,
                                                 &lcm_rulings,
                                                 &lcm_withdrawals,
                                                 &lcm_readings,
                                                 &lcm_reading_withdrawals,
                                                 &lcm_feedback,
                                                 &lcm_feedback_sizes,
                                                 &lcm_feedback_overrules,
                                                 &lcm_soaks,
                                                 &lcm_soak_events,
                                                 &lcm_qualifications,
                                                 &lcm_qualification_entries,
                                                 &lcm_qualification_voids,
                                                 &lcm_qualification_conditions,
                                                 &lcm_qualification_findings,
                                                 &lcm_upholdings,
                                                 &lcm_unit_returns,
                                                 &lcm_decisions,
                                                 &lcm_decided_classes,
                                                 &lcm_resizes,
                                                 &lcm_resized_plans,
                                                 &lcm_dispositions,
                                                 &lcm_requests,
                                                 &lcm_calibrations,
                                                 &lcm_supplier_merges,
                                                 NULL};
