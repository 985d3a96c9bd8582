#include "station/lots/closing.h"

#include <glib/gi18n.h>

#include "station/judging/finding.h"

/* Of what version 1 could store, only a finding that is off the module is judged otherwise now. */
bool lcm_closing_has_same_rules(const LcmLotRecord *record, const LcmTerms *terms,
                                const GArray *places)
{
    if (record->closing.rules != 1)
        return record->closing.rules == LCM_RULES_VERSION;
    for (unsigned i = 0; i < places->len; i++) {
        const LcmUnit *unit = g_array_index(places, LcmPlace, i).unit;

        for (unsigned j = 0; j < unit->findings->len; j++)
            if (lcm_finding_is_off_module(terms->spec->profile, lcm_unit_get_finding(unit, j)))
                return false;
    }
    return true;
}

static const char *get_class_name(const LcmLotRecord *record, unsigned index)
{
    return lcm_lot_record_get_plan(record, index)->class_name;
}

GArray *lcm_closing_list_units(const LcmLotRecord *record, const LcmTerms *terms,
                               const GArray *places, GStringChunk *strings)
{
    GArray *units = g_array_new(FALSE, FALSE, sizeof(LcmClosedUnit));

    for (unsigned i = 0; i < places->len; i++) {
        const LcmPlace *place = &g_array_index(places, LcmPlace, i);
        const LcmUnit *unit = place->unit;
        g_auto(GStrv) numbers = lcm_unit_list_clauses(unit, terms);
        g_autofree char *clauses = g_strjoinv(" ", numbers);
        LcmClosedUnit closed = {
            .unit_id = unit->record->id,
            .verdict = unit->verdict,
            .clauses = g_string_chunk_insert_const(strings, clauses),
            .first_verdict = unit->first_verdict,
            .suspicion = unit->suspicion,
            .outside_sample = place->outside_sample,
        };

        if (place->counted_class != LCM_NO_CLASS)
            closed.counted_as = get_class_name(record, (unsigned)place->counted_class);
        if (unit->in_lot)
            g_array_append_val(units, closed);
    }
    return units;
}

/* Of LcmClause. */
static GPtrArray *find_clauses(const LcmTerms *terms, const LcmClosedUnit *closed)
{
    g_auto(GStrv) numbers = g_strsplit(closed->clauses, " ", -1);
    GPtrArray *clauses = g_ptr_array_new();

    for (unsigned i = 0; numbers[i] != NULL; i++) {
        const LcmClause *clause = lcm_criteria_find_clause(terms->spec->criteria, numbers[i]);
        if (clause != NULL)
            g_ptr_array_add(clauses, (void *)clause);
    }
    return clauses;
}

/* A finding must not read as NG under a clause that the unit did not fail, nor the reverse. */
static void restore_reasons(LcmUnit *unit, const LcmClosedUnit *closed, GPtrArray *clauses)
{
    for (unsigned i = 0; i < unit->reasons->len; i++) {
        LcmReason *reason = unit->reasons->pdata[i];
        const bool failed = g_ptr_array_find(clauses, reason->clause, NULL);
        const bool contradicts =
            failed ? !lcm_unit_fails(unit, reason->clause)
                   : reason->judged == LCM_JUDGED_NG ||
                         (reason->judged == LCM_JUDGED_OPEN && closed->verdict == LCM_VERDICT_PASS);

        if (!contradicts)
            continue;
        reason->judged = failed ? LCM_JUDGED_NG : LCM_JUDGED_WITHIN;
        g_free(reason->text);
        reason->text = g_strdup(failed ? _("failed when the lot was closed")
                                       : _("not failed when the lot was closed"));
        unit->is_judged_otherwise_now = true;
    }
}

static void restore_failures(LcmUnit *unit, GPtrArray *clauses)
{
    for (unsigned i = unit->failures->len; i-- > 0;) {
        if (!g_ptr_array_find(clauses, lcm_unit_get_failure(unit, i)->clause, NULL)) {
            g_array_remove_index(unit->failures, i);
            unit->is_judged_otherwise_now = true;
        }
    }
    unit->failed_classes = 0;
    for (unsigned i = 0; i < clauses->len; i++) {
        const LcmClause *clause = clauses->pdata[i];

        unit->failed_classes |= 1U << clause->class_index;
        if (!lcm_unit_fails(unit, clause)) {
            const LcmFailure failure = {clause, g_strdup(_(clause->text)), NULL};
            g_array_append_val(unit->failures, failure);
            unit->is_judged_otherwise_now = true;
        }
    }
}

static void restore_unit(LcmUnit *unit, const LcmTerms *terms, const LcmClosedUnit *closed)
{
    g_autoptr(GPtrArray) clauses = find_clauses(terms, closed);

    unit->is_judged_otherwise_now = !unit->in_lot || unit->verdict != closed->verdict;
    restore_reasons(unit, closed, clauses);
    restore_failures(unit, clauses);
    if (lcm_closed_unit_is_whole(closed)) {
        unit->first_verdict = closed->first_verdict;
        unit->suspicion = closed->suspicion;
    } else {
        if (unit->first_verdict == unit->verdict)
            unit->first_verdict = closed->verdict;
        unit->suspicion = lcm_unit_find_suspicion(unit);
    }
    unit->in_lot = true;
    unit->verdict = closed->verdict;
    if (unit->is_judged_otherwise_now && unit->verdict != LCM_VERDICT_INCOMPLETE) {
        unit->lacks = 0;
        unit->settled_classes = ~0U;
        g_ptr_array_set_size(unit->missing, 0);
    }
}

/* Format 1 stored no class, but under version 1 of the rules it follows from what was stored.
 * This must stay as it is when standing.c changes. */
static void count_as_version_1(const LcmLotRecord *record, LcmPlace *place)
{
    for (unsigned i = record->plans->len; i-- > 0;) {
        if ((place->unit->failed_classes >> i & 1U) == 0)
            continue;
        if (place->position <= lcm_lot_record_get_plan(record, i)->plan.sample_size)
            place->counted_class = (int)i;
        else
            place->outside_sample = true;
    }
}

static void restore_count(const LcmLotRecord *record, const LcmClosedUnit *closed, LcmPlace *place)
{
    if (!lcm_closed_unit_is_whole(closed)) {
        count_as_version_1(record, place);
        return;
    }
    place->outside_sample = closed->outside_sample != 0;
    for (unsigned i = 0; i < record->plans->len; i++)
        if (g_strcmp0(closed->counted_as, get_class_name(record, i)) == 0)
            place->counted_class = (int)i;
}

/* Of LcmPlace, in the stored order. The units that were not stored leave the lot. */
static GArray *restore_places(const LcmLotRecord *record, const LcmTerms *terms,
                              const GArray *stored, const GArray *places)
{
    g_autoptr(GHashTable) units = g_hash_table_new(g_int64_hash, g_int64_equal);
    GArray *sample = g_array_new(FALSE, FALSE, sizeof(LcmPlace));
    GHashTableIter rest;

    for (unsigned i = 0; i < places->len; i++) {
        LcmUnit *unit = g_array_index(places, LcmPlace, i).unit;
        g_hash_table_insert(units, &unit->record->id, unit);
    }
    for (unsigned i = 0; i < stored->len; i++) {
        const LcmClosedUnit *closed = &g_array_index(stored, LcmClosedUnit, i);
        LcmPlace place = {g_hash_table_lookup(units, &closed->unit_id), i + 1, LCM_NO_CLASS, false};

        if (!g_hash_table_remove(units, &closed->unit_id))
            continue;
        restore_unit(place.unit, terms, closed);
        restore_count(record, closed, &place);
        g_array_append_val(sample, place);
    }
    g_hash_table_iter_init(&rest, units);
    for (void *value; g_hash_table_iter_next(&rest, NULL, &value);) {
        LcmUnit *unit = value;

        if (unit->in_lot)
            restore_unit(unit, terms, &(LcmClosedUnit){.clauses = ""});
        unit->in_lot = false;
    }
    return sample;
}

LcmStanding lcm_closing_restore(const LcmLotRecord *record, const LcmTerms *terms,
                                const GArray *stored, GArray *places)
{
    g_autoptr(GArray) sample = restore_places(record, terms, stored, places);
    LcmStanding standing = {.verdict = record->closing.verdict};

    for (unsigned i = 0, next = 0; i < places->len; i++) {
        LcmPlace *place = &g_array_index(places, LcmPlace, i);

        if (place->unit->in_lot) {
            *place = g_array_index(sample, LcmPlace, next++);
            lcm_standing_tally(&standing, place);
        } else {
            *place = (LcmPlace){.unit = place->unit, .counted_class = LCM_NO_CLASS};
        }
    }
    for (unsigned i = 0; i < record->plans->len; i++) {
        const LcmClassPlan *class = lcm_lot_record_get_plan(record, i);

        standing.classes[i] = class->result;
        standing.sample_size = MAX(standing.sample_size, class->plan.sample_size);
    }
    return standing;
}
