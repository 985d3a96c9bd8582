#include "db/journal/journal.h"

#include <glib/gi18n.h>

#include "db/journal/kinds.h"
#include "db/journal/portable.h"

enum {
    HASH_BYTES = 32,
    MAX_PROBLEMS = 100, /* of one sort */
};

#define HEADING(number, at, station, actor, verified, action)                                      \
    "SELECT " number " AS number, (SELECT lower(hex(hash)) FROM journal WHERE number = ?1 - 1) "   \
    "AS previous, " at " AS at, " station " AS station, " actor " AS actor, " verified             \
    " AS verified, " action " AS action"

/* An entry's line as it is made. With a checksum, the text goes into that a record at a time. */
typedef struct {
    GString *text;
    GChecksum *checksum;
} Line;

static void drain(const Line *line)
{
    if (line->checksum == NULL)
        return;
    g_checksum_update(line->checksum, (const guchar *)line->text->str, (gssize)line->text->len);
    g_string_truncate(line->text, 0);
}

static void write_line(const Line *line, LcmRows heading, int64_t number)
{
    LcmDb *db = heading.db;

    g_string_append_c(line->text, '{');
    if (lcm_rows_next(&heading))
        lcm_portable_add_members(line->text, &heading);
    lcm_rows_clear(&heading);
    g_string_append(line->text, ",\"records\":[");

    g_auto(LcmRows) rows = lcm_sql_query(
        db, "SELECT table_name, row FROM places WHERE entry = ? ORDER BY place", INT(number));
    for (bool is_first = true; lcm_rows_next(&rows); is_first = false) {
        const char *table = lcm_rows_text(&rows);

        g_string_append(line->text, is_first ? "" : ",");
        if (!lcm_portable_add_record(line->text, db, table, lcm_rows_int(&rows)))
            g_string_append(line->text, "null");
        drain(line);
    }
    g_string_append(line->text, "]}");
    drain(line);
}

static LcmRows query_heading(LcmDb *db, int64_t number)
{
    return lcm_sql_query(db,
                         HEADING("number", "at", "station", "actor", "verified",
                                 "action") " FROM journal WHERE number = ?1",
                         INT(number));
}

static LcmValue work_out_hash(LcmRows heading, int64_t number, uint8_t hash[HASH_BYTES])
{
    g_autoptr(GString) text = g_string_sized_new(4096);
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    gsize size = HASH_BYTES;

    write_line(&(Line){text, checksum}, heading, number);
    g_checksum_get_digest(checksum, hash, &size);
    return BLOB(hash, HASH_BYTES);
}

char *lcm_journal_format(LcmDb *db, int64_t number)
{
    GString *text = g_string_new(NULL);

    write_line(&(Line){text, NULL}, query_heading(db, number), number);
    return g_string_free(text, FALSE);
}

int64_t lcm_journal_find_next(LcmDb *db, int64_t number)
{
    return lcm_sql_get_int(db, "SELECT min(number) FROM journal WHERE number > ?", INT(number));
}

int64_t lcm_journal_get_last_number(LcmDb *db)
{
    return lcm_sql_get_int(db, "SELECT max(number) FROM journal");
}

/* The hash is taken of what the file gives back, as a later check will read it. */
static void seal(LcmDb *db)
{
    const LcmOpenEntry *entry = &db->entry;
    const LcmValue values[] = {INT(entry->number), TEXT(entry->at), TEXT(db->station),
                               TEXT(entry->actor), INT(false),      TEXT(entry->action)};
    uint8_t hash[HASH_BYTES];
    const LcmValue sum =
        work_out_hash(lcm_sql_query_values(db, HEADING("?1", "?2", "?3", "?4", "?5", "?6"), values,
                                           G_N_ELEMENTS(values)),
                      entry->number, hash);

    lcm_sql_run(db, "INSERT INTO journal VALUES (?, ?, ?, ?, ?, ?, ?)", values[0], values[1],
                values[2], values[3], values[4], values[5], sum);
}

void lcm_journal_seal_migrated(LcmDb *db, int64_t number)
{
    uint8_t hash[HASH_BYTES];
    const LcmValue sum = work_out_hash(query_heading(db, number), number, hash);

    lcm_sql_run(db, "UPDATE journal SET hash = ? WHERE number = ?", sum, INT(number));
}

LcmTransaction *lcm_journal_begin(LcmDb *db, const char *action, const char *actor)
{
    LcmTransaction *transaction = lcm_db_begin(db);

    if (db->entry.action == NULL)
        db->entry = (LcmOpenEntry){.action = action, .actor = actor};
    return transaction;
}

static void open_entry(LcmDb *db)
{
    LcmOpenEntry *entry = &db->entry;
    /* Past any number that a record still has, even if its entry was removed. */
    g_auto(LcmRows) rows =
        lcm_sql_query(db, "SELECT max((SELECT coalesce(max(number), 0) FROM journal), "
                          "(SELECT coalesce(max(entry), 0) FROM places)) + 1, "
                          "(SELECT place FROM places ORDER BY entry DESC, place DESC LIMIT 1), "
                          "strftime('%Y-%m-%dT%H:%M:%fZ', 'now')");

    g_assert(entry->action != NULL);
    entry->seal = seal;
    if (!lcm_rows_next(&rows))
        return;
    entry->number = lcm_rows_int(&rows);
    entry->last_place = lcm_rows_int(&rows);
    g_strlcpy(entry->at, lcm_rows_text(&rows), sizeof entry->at);
}

int64_t lcm_journal_take_place(LcmDb *db)
{
    if (db->entry.seal == NULL)
        open_entry(db);
    return ++db->entry.last_place;
}

void lcm_journal_fill_place(LcmDb *db, int64_t place, const LcmRecordKind *kind, int64_t key)
{
    lcm_sql_run(db, "INSERT INTO places VALUES (?, ?, ?, ?)", INT(db->entry.number), INT(place),
                TEXT(kind->table), INT(key));
}

static bool has_its_hash(LcmDb *db, int64_t number)
{
    uint8_t hash[HASH_BYTES];
    const LcmValue sum = work_out_hash(query_heading(db, number), number, hash);

    return lcm_sql_get_int(db, "SELECT hash = ? FROM journal WHERE number = ?", sum, INT(number));
}

static char *describe_change(LcmDb *db, int64_t number)
{
    g_auto(LcmRows) rows = lcm_sql_query(
        db,
        "SELECT group_concat(table_name || ' ' || row, ', ') FROM (SELECT * FROM places "
        "WHERE entry = ? LIMIT 5)",
        INT(number));
    const char *records = lcm_rows_next(&rows) ? lcm_rows_text(&rows) : NULL;

    return g_strdup_printf(_("entry %lld of the journal was changed, or has lost a record: %s"),
                           (long long)number, records ? records : "-");
}

static void check_entries(LcmDb *db, GPtrArray *problems)
{
    const unsigned limit = problems->len + MAX_PROBLEMS;

    for (int64_t last = 0, number;
         problems->len < limit && (number = lcm_journal_find_next(db, last)) != 0; last = number) {
        /* After a gap, the hash of the entry before is lost with it. */
        if (number != last + 1)
            g_ptr_array_add(
                problems, g_strdup_printf(_("the journal has a gap between entries %lld and %lld"),
                                          (long long)last, (long long)number));
        else if (!has_its_hash(db, number))
            g_ptr_array_add(problems, describe_change(db, number));
    }
}

static void check_places(LcmDb *db, const LcmRecordKind *kind, GPtrArray *problems)
{
    GString *sql = g_string_new(NULL);

    g_string_printf(sql,
                    "SELECT rowid, place FROM %s EXCEPT SELECT row, place FROM places "
                    "WHERE table_name = ? LIMIT ?",
                    kind->table);

    g_auto(LcmRows) rows =
        lcm_sql_query(db, lcm_sql_keep(sql), TEXT(kind->table), INT(MAX_PROBLEMS));
    while (lcm_rows_next(&rows))
        g_ptr_array_add(problems, g_strdup_printf(_("a record is not in its place in the journal: "
                                                    "%s %s"),
                                                  kind->table, lcm_rows_text(&rows)));
}

void lcm_journal_find_damage(LcmDb *db, GPtrArray *problems)
{
    check_entries(db, problems);
    for (size_t i = 0; lcm_record_kinds[i] != NULL; i++)
        if (lcm_record_kinds[i]->shape != LCM_SHAPE_PART)
            check_places(db, lcm_record_kinds[i], problems);
}
