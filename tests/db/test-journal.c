/* The descriptions of the records, and the journal that they are appended to. */
#include "db/journal/journal.h"
#include "db/journal/record.h"
#include "db/records/names.h"
#include "db/schema/guards.h"
#include "station/actions/writer.h"
#include "tests/support/plant.h"

static LcmDb *get_writer(void)
{
    return lcm_records_get_writer(plant.records);
}

static const char *get_text(const char *sql)
{
    return lcm_rows_take_text(lcm_sql_query(plant.reader, g_intern_string(sql)), plant.strings);
}

/* As someone with an SQL shell could. */
static void tamper(const char *sql)
{
    LcmDb *db = get_writer();

    lcm_sql_execute(db, "PRAGMA foreign_keys = OFF");
    lcm_guards_lift(db);
    lcm_sql_execute(db, sql);
    lcm_guards_set(db);
    ck_assert_no_error(db->error);
}

static const char *find_damage(void)
{
    g_autoptr(GPtrArray) problems = g_ptr_array_new_with_free_func(g_free);

    lcm_journal_find_damage(plant.reader, problems);
    ck_assert_no_error(plant.reader->error);
    return plant_join(problems);
}

static void fill_lot(void)
{
    plant_open_lot("L", 8);
    plant_test("1", BROKEN);
    plant_import("1," MINOR "\n2,spot,0.1,0.1\n");
    plant_do(LCM_ACTION_CLOSE_LOT);
}

static int compare_texts(const void *one, const void *other)
{
    return strcmp(*(const char *const *)one, *(const char *const *)other);
}

static void add_column(GPtrArray *columns, const char *name, const LcmRecordKind *target)
{
    const char *text = plant_keep(g_strconcat(name, ">", target ? target->table : "", NULL));

    if (!g_ptr_array_find_with_equal_func(columns, text, g_str_equal, NULL))
        g_ptr_array_add(columns, (void *)text);
}

/* Each column that the description stores, with the table that it points at. */
static const char *describe_columns(const LcmRecordKind *kind)
{
    static const char *const stamps[] = {"uuid", "station", "at", "place"};
    g_autoptr(GPtrArray) columns = g_ptr_array_new();

    for (size_t i = 0; kind->shape != LCM_SHAPE_PART && i < G_N_ELEMENTS(stamps); i++)
        add_column(columns, stamps[i], NULL);
    if (kind->shape != LCM_SHAPE_ONE_PER_OWNER)
        add_column(columns, kind->shape == LCM_SHAPE_PART ? "position" : "id", NULL);
    if (kind->owner != NULL)
        add_column(columns, kind->owner_column, kind->owner);
    for (const LcmStoredField *field = kind->fields; field->name != NULL; field++)
        if (!field->is_stamp)
            add_column(columns, field->name, field->target);
    g_ptr_array_sort(columns, compare_texts);
    return g_strchomp((char *)plant_join(columns));
}

START_TEST(descriptions_and_schema_agree_on_every_column_and_link)
{
    size_t n_kinds = 0;

    for (const LcmRecordKind *kind; (kind = lcm_record_kinds[n_kinds]) != NULL; n_kinds++) {
        const char *found = lcm_rows_take_text(
            lcm_sql_query(plant.reader,
                          "SELECT group_concat(text, char(10)) FROM (SELECT name || '>' || "
                          "coalesce(\"table\", '') AS text FROM pragma_table_info(?1) LEFT JOIN "
                          "pragma_foreign_key_list(?1) ON \"from\" = name ORDER BY 1)",
                          TEXT(kind->table)),
            plant.strings);
        const int64_t has_unique_uuid = lcm_sql_get_int(
            plant.reader,
            "SELECT count(*) FROM pragma_index_list(?) l, pragma_index_info(l.name) c "
            "WHERE \"unique\" AND c.name = 'uuid'",
            TEXT(kind->table));

        ck_assert_str_eq(describe_columns(kind), found);
        ck_assert_int_eq(has_unique_uuid, kind->shape != LCM_SHAPE_PART);
    }
    ck_assert_int_eq(lcm_sql_get_int(plant.reader,
                                     "SELECT count(*) FROM sqlite_schema WHERE type "
                                     "= 'table' AND name NOT IN ('journal', 'places')"),
                     (int64_t)n_kinds);
}
END_TEST

START_TEST(each_action_is_one_entry_with_its_actor_and_a_refusal_is_none)
{
    fill_lot();
    plant_refuse(LCM_ERROR_LOT_CLOSED, "closed", LCM_ACTION_VOID_UNIT, .serial = "1",
                 .reason = "x");
    plant_do(LCM_ACTION_CLOSE_LOT);
    ck_assert_str_eq(
        get_text("SELECT group_concat(action || ' ' || actor || ' ' || "
                 "(SELECT count(*) FROM places WHERE entry = number), ', ') FROM journal"),
        "open lot Mei 3, start run Mei 3, finish run Mei 3, import findings Mei 5, close lot Mei "
        "1");
    ck_assert_str_eq(find_damage(), "");
}
END_TEST

START_TEST(line_of_an_entry_has_the_hash_that_the_next_names)
{
    fill_lot();
    for (int64_t number = 1; number < lcm_journal_get_last_number(plant.reader); number++) {
        const char *line = plant_keep(lcm_journal_format(plant.reader, number));
        const char *hash = plant_keep(g_compute_checksum_for_string(G_CHECKSUM_SHA256, line, -1));
        const char *next = plant_keep(lcm_journal_format(plant.reader, number + 1));

        ck_assert_int_eq(
            lcm_sql_get_int(plant.reader, "SELECT ? ->> 'previous' = ?", TEXT(next), TEXT(hash)),
            1);
    }
}
END_TEST

START_TEST(record_leaves_with_its_parts_and_points_by_uuid)
{
    static const char note[] = "a \"b\" \\ \x1f 點";

    plant_open_lot("L", 8);
    plant_test("1", SOUND);
    ck_assert_contains(plant_keep(lcm_journal_format(plant.reader, 3)),
                       plant_keep(g_strdup_printf("\"run_id\":\"%s\",\"outcome\":\"PASS\"",
                                                  plant_get_unit("1")->run->uuid)));
    ck_assert_contains(plant_keep(lcm_journal_format(plant.reader, 3)),
                       "\"steps\":[{\"position\":0,\"name\":\"I2C lines\",\"outcome\":\"PASS\"},{");

    g_autoptr(LcmTransaction) transaction = lcm_journal_begin(get_writer(), "note", note);
    lcm_record_append(get_writer(), &lcm_voids, 1, &(LcmRun){.voided = {"QA", note, NULL}});
    ck_assert(lcm_db_commit(transaction, NULL));
    ck_assert_int_eq(
        lcm_sql_get_int(plant.reader,
                        "SELECT ?1 ->> 'actor' = ?2 AND ?1 ->> '$.records[0].reason' = ?2",
                        TEXT(plant_keep(lcm_journal_format(plant.reader, 4))), TEXT(note)),
        1);
}
END_TEST

static const char *const tamperings[][2] = {
    {"UPDATE runs SET operator = 'Lin'", "entry 2 of the journal was changed"},
    {"UPDATE results SET at = '2020'", "entry 3 of the journal was changed"},
    {"UPDATE measurements SET max = max + 1e-12", "entry 3 of the journal was changed"},
    {"DELETE FROM steps WHERE position = 4", "entry 3 of the journal was changed"},
    {"INSERT INTO steps VALUES (1, 99, 'more', 'PASS')", "entry 3 of the journal was changed"},
    {"DELETE FROM findings WHERE id = 2", "entry 4 of the journal was changed, or has lost"},
    {"UPDATE findings SET unit_id = 1", "entry 4 of the journal was changed"},
    {"UPDATE closed_units SET verdict = 'PASS'", "entry 5 of the journal was changed"},
    {"UPDATE journal SET actor = 'Lin' WHERE number = 5", "entry 5 of the journal was changed"},
    {"DELETE FROM journal WHERE number IN (2, 3)", "the journal has a gap between entries 1 and 4"},
    {"UPDATE runs SET place = 99", "not in its place in the journal: runs 1"},
    {"INSERT INTO voids VALUES (1, 'u', 's', 'now', 'Lin', 'why', 99, NULL)",
     "not in its place in the journal: voids 1"},
};

START_TEST(change_behind_the_programs_back_is_found)
{
    fill_lot();
    tamper(tamperings[_i][0]);
    ck_assert_contains(find_damage(), tamperings[_i][1]);
}
END_TEST

START_TEST(no_row_of_any_table_can_be_replaced)
{
    g_auto(LcmRows) rows =
        lcm_sql_query(plant.reader, "SELECT name FROM sqlite_schema WHERE type = 'table'");
    unsigned n_refused = 0;

    fill_lot();
    while (lcm_rows_next(&rows)) {
        const char *table = lcm_rows_text(&rows);
        const char *sql =
            plant_keep(g_strdup_printf("REPLACE INTO %s SELECT * FROM %s", table, table));
        const bool has_rows = get_text(plant_keep(g_strconcat("SELECT 1 FROM ", table, NULL)));

        ck_assert_int_eq(sqlite3_exec(get_writer()->connection, sql, NULL, NULL, NULL),
                         has_rows ? SQLITE_CONSTRAINT : SQLITE_OK);
        n_refused += has_rows;
    }
    ck_assert_uint_ge(n_refused, 15);
    /* By another key than the row's id. */
    ck_assert_int_eq(sqlite3_exec(get_writer()->connection,
                                  "REPLACE INTO units SELECT NULL, 'new', station, at, lot_id, "
                                  "serial, place, plain_serial FROM units",
                                  NULL, NULL, NULL),
                     SQLITE_CONSTRAINT);
}
END_TEST

START_TEST(choice_that_this_release_does_not_know_is_an_error)
{
    g_autoptr(GError) error = NULL;

    fill_lot();
    tamper(_i == 0 ? "UPDATE lots SET mode = 'later'" : "UPDATE closings SET verdict = 'later'");
    ck_assert_ptr_null(lcm_lot_load(plant.reader, "L", &error));
    ck_assert_contains(error->message,
                       _i == 0 ? "whose mode is \"later\"" : "whose verdict is \"later\"");
}
END_TEST

static const char *sum_up_lot(void)
{
    g_autoptr(GString) text = g_string_new(NULL);

    plant_load_lot("L");
    for (unsigned i = 0; i < plant.lot->places->len; i++) {
        const char *serial = lcm_lot_get_place(plant.lot, i)->unit->record->serial;
        g_string_append_printf(text, "%s %s, ", serial, plant_sum_up(serial));
    }
    g_string_append(text, lcm_lot_find_last_run(plant.lot)->serial);
    return plant_keep(g_strdup(text->str));
}

/* As they would be if the records had come from another file. */
START_TEST(verdicts_follow_the_journal_when_the_ids_run_backwards)
{
    static const char expected[] = "1 PASS, 2 NG 9.1, 3 INCOMPLETE, 3";
    LcmLotRequest request = plant_request("L", 8);

    request.mode = LCM_MODE_PRODUCTION;
    plant_do(LCM_ACTION_OPEN_LOT, .opening = request);
    plant_test("1", BROKEN);
    plant_import("1," MAJOR "\n");
    plant_pass(1, 2);
    plant_import("2," MINOR "\n");
    plant_pass(3, 3);
    plant_test("3", SOUND);
    ck_assert_str_eq(sum_up_lot(), expected);

    for (size_t i = 0; lcm_record_kinds[i] != NULL; i++) {
        const LcmRecordKind *kind = lcm_record_kinds[i];
        g_autoptr(GString) sql = g_string_new(NULL);

        if (kind->shape == LCM_SHAPE_OWN_ID)
            g_string_append_printf(sql, "UPDATE %s SET id = 1000 - id;", kind->table);
        if (kind->owner != NULL)
            g_string_append_printf(sql, "UPDATE %s SET %s = 1000 - %s;", kind->table,
                                   kind->owner_column, kind->owner_column);
        for (const LcmStoredField *field = kind->fields; field->name != NULL; field++)
            if (field->target != NULL)
                g_string_append_printf(sql, "UPDATE %s SET %s = 1000 - %s;", kind->table,
                                       field->name, field->name);
        tamper(sql->str);
    }
    tamper("UPDATE places SET row = 1000 - row");
    ck_assert_str_eq(sum_up_lot(), expected);
    ck_assert_str_eq(find_damage(), "");
}
END_TEST

START_TEST(plain_serial_evens_out_case_width_and_invisible_marks)
{
    static const char *const alike[] = {"AB-1ß", "ab-1ss", "ＡＢ－１SS",
                                        "\xEF\xBB\xBF"
                                        "A\u200B"
                                        "B-1\uFE0Fß\u200E"};

    for (size_t i = 0; i < G_N_ELEMENTS(alike); i++)
        ck_assert_str_eq(plant_keep(lcm_serial_make_plain(alike[i])), "ab-1ss");
    plant_open_lot("L", 8);
    plant_test("Ab 07", SOUND);
    ck_assert_str_eq(get_text("SELECT u.serial || '/' || u.plain_serial || '/' || r.plain_serial "
                              "FROM units u, runs r"),
                     "Ab 07/ab 07/ab 07");
}
END_TEST

void lcm_suite_add_tests(TCase *tests)
{
    plant_add_fixture(tests);
    tcase_add_test(tests, descriptions_and_schema_agree_on_every_column_and_link);
    tcase_add_test(tests, each_action_is_one_entry_with_its_actor_and_a_refusal_is_none);
    tcase_add_test(tests, line_of_an_entry_has_the_hash_that_the_next_names);
    tcase_add_test(tests, record_leaves_with_its_parts_and_points_by_uuid);
    tcase_add_loop_test(tests, change_behind_the_programs_back_is_found, 0,
                        G_N_ELEMENTS(tamperings));
    tcase_add_test(tests, no_row_of_any_table_can_be_replaced);
    tcase_add_loop_test(tests, choice_that_this_release_does_not_know_is_an_error, 0, 2);
    tcase_add_test(tests, verdicts_follow_the_journal_when_the_ids_run_backwards);
    tcase_add_test(tests, plain_serial_evens_out_case_width_and_invisible_marks);
}
