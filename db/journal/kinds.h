/* Every kind of record, by its table. kinds.c names the struct of each. */
#pragma once

#include "db/journal/kind.h"

extern const LcmRecordKind lcm_documents;
extern const LcmRecordKind lcm_runs, lcm_results, lcm_steps, lcm_measurements, lcm_diagnoses;
extern const LcmRecordKind lcm_voids, lcm_confirmations, lcm_suspects, lcm_reference_checks;
extern const LcmRecordKind lcm_upholdings, lcm_fixture_events;
extern const LcmRecordKind lcm_touch_tests, lcm_touch_presses;
extern const LcmRecordKind lcm_lots, lcm_plans, lcm_rohs, lcm_switch_events;
extern const LcmRecordKind lcm_closings, lcm_closed_classes, lcm_closed_units;
extern const LcmRecordKind lcm_decisions, lcm_decided_classes, lcm_resizes, lcm_resized_plans;
extern const LcmRecordKind lcm_dispositions, lcm_requests, lcm_supplier_merges, lcm_calibrations;
extern const LcmRecordKind lcm_units, lcm_unit_returns, lcm_answers, lcm_listings;
extern const LcmRecordKind lcm_findings, lcm_rulings, lcm_withdrawals;
extern const LcmRecordKind lcm_readings, lcm_reading_withdrawals;
extern const LcmRecordKind lcm_feedback, lcm_feedback_sizes, lcm_feedback_overrules;
extern const LcmRecordKind lcm_soaks, lcm_soak_events;
extern const LcmRecordKind lcm_qualifications, lcm_qualification_entries, lcm_qualification_voids;
extern const LcmRecordKind lcm_qualification_conditions, lcm_qualification_findings;

/* All of them, ending with NULL. A record's parts leave the file in this order. */
extern const LcmRecordKind *const lcm_record_kinds[];
