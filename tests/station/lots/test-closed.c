/* A closed lot shows what was stored, whatever the rules are now and whatever has happened since.
 */
#include "db/core/sql.h"
#include "db/journal/journal.h"
#include "db/schema/guards.h"
#include "station/actions/writer.h"
#include "station/admin/audit.h"
#include "station/lots/closing.h"
#include "station/lots/units/finding-history.h"
#include "tests/support/plant.h"

#define AS_FORMAT_1                                                                                \
    "UPDATE closed_units SET first_verdict = NULL, reference = NULL, counted_as = NULL, "          \
    "outside_sample = NULL;"

/* Rules that fail unit 1 and pass unit 2, and so accept the lot of close_lot(). */
#define JUDGED_OTHERWISE                                                                           \
    "UPDATE closed_units SET verdict = 'NG', first_verdict = 'NG', clauses = '9.1', "              \
    "counted_as = 'minor' WHERE unit_id = 1;"                                                      \
    "UPDATE closed_units SET verdict = 'PASS', first_verdict = 'PASS', clauses = '', "             \
    "counted_as = NULL WHERE unit_id = 2;"                                                         \
    "UPDATE closed_classes SET result = 'accepted', inspected = 3, defectives = position;"         \
    "UPDATE closings SET verdict = 'ACCEPT';"

#define OTHER_RULES "UPDATE closings SET rules = rules + 1;"

static void close_lot(void)
{
    plant_open_lot("L", 3);
    plant_pass(1, 3);
    plant_import("2," MAJOR "\n");
    plant_do(LCM_ACTION_CLOSE_LOT);
}

static void tamper(const char *sql)
{
    LcmDb *db = lcm_records_get_writer(plant.records);

    lcm_guards_lift(db);
    lcm_sql_execute(db, sql);
    lcm_guards_set(db);
    ck_assert_no_error(db->error);
    plant_load_lot("L");
}

/* As if the latest entry had been written so, by a release with other rules. */
static void store_instead(const char *sql)
{
    LcmDb *db = lcm_records_get_writer(plant.records);

    tamper(sql);
    lcm_guards_lift(db);
    lcm_journal_seal_migrated(db, lcm_journal_get_last_number(db));
    lcm_guards_set(db);
    ck_assert_no_error(db->error);
}

static const char *describe(const LcmLot *lot)
{
    const LcmStanding *standing = &lot->standing;
    GString *text = g_string_new(lcm_lot_verdict_names[standing->verdict]);

    for (unsigned i = 0; i < lot->record->plans->len; i++)
        g_string_append_printf(text, " %u/%u", (unsigned)standing->classes[i].n_defectives,
                               (unsigned)standing->classes[i].n_inspected);
    g_string_append_printf(text, " first %u", (unsigned)standing->n_first_passed);
    for (unsigned i = 0; i < lot->places->len; i++) {
        const LcmPlace *place = lcm_lot_get_place(lot, i);
        const LcmUnit *unit = place->unit;
        const char *class = lcm_lot_get_counted_class(lot, place);

        g_string_append_printf(text, "; %s at %u %s", unit->record->serial,
                               (unsigned)place->position, lcm_verdict_names[unit->verdict]);
        for (unsigned j = 0; j < unit->failures->len; j++)
            g_string_append_printf(text, " %s", lcm_unit_get_failure(unit, j)->clause->number);
        if (class != NULL)
            g_string_append_printf(text, " %s", class);
        if (place->outside_sample)
            g_string_append(text, " outside");
        if (unit->suspicion != LCM_SUSPICION_NONE)
            g_string_append_printf(text, " %s", lcm_suspicion_names[unit->suspicion]);
    }
    return plant_keep(g_string_free(text, FALSE));
}

static void assert_sound(void)
{
    g_auto(LcmAudit) audit = lcm_audit_run(plant.reader);

    ck_assert_str_eq(plant_join(audit.problems), "");
    ck_assert_str_eq(plant_join(audit.rule_changes), "");
}

START_TEST(closing_changes_nothing_that_is_shown)
{
    static const char *const rows[] = {GOOD, GOOD, MAJOR, MINOR, UNDECIDED};
    g_autoptr(GRand) chance = g_rand_new_with_seed((uint32_t)_i);

    plant_open_lot("L", 60);
    plant_test("broken", BROKEN);
    plant_import("voided," MINOR "\n");
    for (unsigned i = 1; i <= 25; i++)
        plant_import(plant_keep(
            g_strdup_printf("%u,%s\n", i, rows[g_rand_int_range(chance, 0, G_N_ELEMENTS(rows))])));
    plant_do(LCM_ACTION_VOID_UNIT, .serial = "voided", .reason = "of another lot");

    const char *open = describe(plant.lot);
    plant_do(LCM_ACTION_CLOSE_LOT);
    ck_assert_uint_eq(plant.lot->record->closing.rules, LCM_RULES_VERSION);
    ck_assert_contains(open, "outside");
    ck_assert_str_eq(describe(plant.lot), open);
    assert_sound();

    store_instead(AS_FORMAT_1);
    ck_assert_str_eq(describe(plant.lot), open);
    assert_sound();
}
END_TEST

START_TEST(stored_verdicts_stand_against_todays_rules)
{
    static const char stored[] =
        "ACCEPT 0/3 1/3 first 2; 1 at 1 NG 9.1 minor; 2 at 2 PASS; 3 at 3 PASS";

    close_lot();
    store_instead(_i == 0 ? JUDGED_OTHERWISE : JUDGED_OTHERWISE AS_FORMAT_1);
    ck_assert_str_eq(describe(plant.lot), stored);
    ck_assert(plant_get_unit("1")->is_judged_otherwise_now);
    ck_assert(plant_get_unit("2")->is_judged_otherwise_now);
    ck_assert(!plant_get_unit("3")->is_judged_otherwise_now);

    g_autoptr(GArray) findings = lcm_unit_view_findings(plant_get_unit("2"), plant.lot->terms);
    ck_assert_int_eq(g_array_index(findings, LcmFindingView, 0).state, LCM_FINDING_WITHIN);

    ck_assert(lcm_lot_refresh(plant.reader, plant.lot, NULL));
    ck_assert(lcm_lot_refresh(plant.reader, plant.lot, NULL));
    ck_assert_str_eq(describe(plant.lot), stored);
}
END_TEST

START_TEST(the_sample_is_the_one_that_was_stored)
{
    close_lot();
    store_instead(OTHER_RULES "DELETE FROM closed_units WHERE unit_id = 3;"
                              "UPDATE closed_units SET position = 2 WHERE unit_id = 1;"
                              "UPDATE closed_units SET position = position - 1;"
                              "UPDATE closed_units SET reference = 'confirmed', counted_as = NULL, "
                              "outside_sample = 1 WHERE unit_id = 2");
    ck_assert_contains(describe(plant.lot),
                       "; 2 at 1 NG 8.3 outside confirmed; 1 at 2 PASS; 3 at 0");
    ck_assert(!plant_get_unit("3")->in_lot);
    ck_assert_int_eq(plant.lot->standing.n_units, 2);
}
END_TEST

static const struct {
    void (*change)(const char *sql);
    const char *sql;
    const char *problem; /* this or the next is NULL */
    const char *note;
} checks[] = {
    {store_instead, OTHER_RULES JUDGED_OTHERWISE, NULL, "closed as ACCEPT, but its units come"},
    {store_instead, OTHER_RULES JUDGED_OTHERWISE AS_FORMAT_1, NULL, "unit 2 comes to NG"},
    {store_instead, OTHER_RULES "UPDATE closed_units SET position = 9 WHERE unit_id = 1", NULL,
     "another order"},
    {store_instead, OTHER_RULES, NULL, NULL},
    {store_instead, JUDGED_OTHERWISE, "closed as ACCEPT, but its units come", NULL},
    {store_instead, "UPDATE closed_units SET counted_as = NULL", "unit 2 comes to NG", NULL},
    {tamper, OTHER_RULES JUDGED_OTHERWISE, "closed as ACCEPT, but its units come", NULL},
};

static void assert_lists(const GPtrArray *texts, const char *expected)
{
    if (expected == NULL)
        ck_assert_str_eq(plant_join(texts), "");
    else
        ck_assert_contains(plant_join(texts), expected);
}

START_TEST(a_change_of_rules_is_told_from_damage)
{
    close_lot();
    checks[_i].change(checks[_i].sql);

    g_auto(LcmAudit) audit = lcm_audit_run(plant.reader);
    assert_lists(audit.problems, checks[_i].problem);
    assert_lists(audit.rule_changes, checks[_i].note);
}
END_TEST

START_TEST(a_void_in_another_lot_changes_nothing)
{
    close_lot();

    const char *closed = describe(plant.lot);
    plant_open_lot("M", 3);
    plant_test("2", BROKEN);
    plant_do(LCM_ACTION_VOID_UNIT, .serial = "2", .reason = "a loose cable");
    plant_load_lot("L");
    ck_assert_str_eq(describe(plant.lot), closed);
    assert_sound();
}
END_TEST

START_TEST(a_changed_profile_changes_nothing)
{
    LcmLotRequest request = plant_request("L", 1);

    plant_write("modules/OURS.module", "[file]\nextends = " PLANT_PART "\n");
    request.part = "OURS";
    plant_do(LCM_ACTION_OPEN_LOT, .opening = request);
    plant_import("1," MAJOR "\n");
    plant_do(LCM_ACTION_CLOSE_LOT);

    const char *closed = describe(plant.lot);
    plant_write("modules/OURS.module", "[file]\nextends = RFC570B-EIW-DAN\n");
    plant_load_lot("L");
    ck_assert_str_eq(describe(plant.lot), closed);
    assert_sound();
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    plant_add_fixture(tests);
    tcase_add_loop_test(tests, closing_changes_nothing_that_is_shown, 0, 3);
    tcase_add_loop_test(tests, stored_verdicts_stand_against_todays_rules, 0, 2);
    tcase_add_test(tests, the_sample_is_the_one_that_was_stored);
    tcase_add_loop_test(tests, a_change_of_rules_is_told_from_damage, 0, G_N_ELEMENTS(checks));
    tcase_add_test(tests, a_void_in_another_lot_changes_nothing);
    tcase_add_test(tests, a_changed_profile_changes_nothing);
}
