#include "db/journal/record.h"

#include <string.h>

#include "db/journal/journal.h"

enum {
    MAX_COLUMNS = 32,
};

typedef struct {
    GString *sql;
    LcmValue values[MAX_COLUMNS];
    size_t n_values;
    GPtrArray *texts; /* that the values point to */
} Insert;

static Insert begin_insert(const LcmRecordKind *kind)
{
    Insert insert = {g_string_new("INSERT INTO "), .texts = g_ptr_array_new_with_free_func(g_free)};

    g_string_append(g_string_append(insert.sql, kind->table), " (");
    return insert;
}

static void add(Insert *insert, const char *column, LcmValue value)
{
    g_assert(insert->n_values < MAX_COLUMNS);
    g_string_append(g_string_append(insert->sql, insert->n_values > 0 ? ", " : ""), column);
    insert->values[insert->n_values++] = value;
}

static LcmValue keep(const Insert *insert, char *text)
{
    g_ptr_array_add(insert->texts, text);
    return TEXT(text);
}

static LcmValue get_value(const Insert *insert, const LcmStoredField *field, const void *member)
{
    switch (field->type) {
    case LCM_STORED_TEXT:
        return TEXT(*(const char *const *)member);
    case LCM_STORED_INTEGER:
        return INT(*(const int64_t *)member);
    case LCM_STORED_KEY:
        return ID(*(const int64_t *)member);
    case LCM_STORED_UNSIGNED:
        return field->choices ? TEXT(field->choices[*(const unsigned *)member])
                              : INT(*(const unsigned *)member);
    case LCM_STORED_FLAG:
        return INT(*(const bool *)member);
    case LCM_STORED_REAL:
        return REAL(*(const double *)member);
    default:
        return keep(insert, field->encode(member));
    }
}

static int64_t finish_insert(Insert *insert, LcmDb *db, const LcmRecordKind *kind, int64_t owner,
                             const char *record)
{
    if (kind->owner != NULL)
        add(insert, kind->owner_column, ID(owner));
    for (const LcmStoredField *field = kind->fields; field->name != NULL; field++)
        if (!field->is_stamp)
            add(insert, field->name, get_value(insert, field, record + field->offset));
    for (size_t i = 0; i < insert->n_values; i++)
        g_string_append(insert->sql, i == 0 ? ") VALUES (?" : ", ?");
    g_string_append_c(insert->sql, ')');

    const int64_t key = lcm_rows_insert(
        lcm_sql_query_values(db, lcm_sql_keep(insert->sql), insert->values, insert->n_values));
    g_ptr_array_unref(insert->texts);
    return key;
}

int64_t lcm_record_append(LcmDb *db, const LcmRecordKind *kind, int64_t owner, const void *record)
{
    const int64_t place = lcm_journal_take_place(db);
    Insert insert = begin_insert(kind);

    add(&insert, "uuid", keep(&insert, g_uuid_string_random()));
    add(&insert, "station", TEXT(db->station));
    add(&insert, "at", TEXT(db->entry.at));
    add(&insert, "place", INT(place));

    const int64_t key = finish_insert(&insert, db, kind, owner, record);
    lcm_journal_fill_place(db, place, kind, key);
    return key;
}

void lcm_record_append_parts(LcmDb *db, const LcmRecordKind *kind, int64_t owner, const void *parts,
                             size_t n_parts)
{
    for (size_t i = 0; i < n_parts; i++) {
        Insert insert = begin_insert(kind);

        add(&insert, "position", INT(i));
        finish_insert(&insert, db, kind, owner, (const char *)parts + i * kind->size);
    }
}

void lcm_record_append_array(LcmDb *db, const LcmRecordKind *kind, int64_t owner,
                             const GArray *parts)
{
    if (parts != NULL)
        lcm_record_append_parts(db, kind, owner, parts->data, parts->len);
}

static GString *begin_select(const LcmRecordKind *kind)
{
    GString *sql = g_string_sized_new(256);

    for (const LcmStoredField *field = kind->fields; field->name != NULL; field++)
        g_string_append(g_string_append(sql, field == kind->fields ? "SELECT " : ", "),
                        field->name);
    return g_string_append_c(g_string_append(g_string_append(sql, " FROM "), kind->table), ' ');
}

const char *lcm_record_make_select(const LcmRecordKind *kind, const char *clause)
{
    return lcm_sql_keep(g_string_append(begin_select(kind), clause));
}

static LcmRows query_by_owner(LcmDb *db, const LcmRecordKind *kind, int64_t owner,
                              const char *order)
{
    GString *sql = g_string_append(begin_select(kind), "WHERE ");

    g_string_append(g_string_append(sql, kind->owner_column), " = ? ORDER BY ");
    return lcm_sql_query(db, lcm_sql_keep(g_string_append(sql, order)), INT(owner));
}

LcmRows lcm_record_query_owned(LcmDb *db, const LcmRecordKind *kind, int64_t owner)
{
    return query_by_owner(db, kind, owner, kind->shape == LCM_SHAPE_PART ? "position" : "place");
}

static void read_member(LcmRows *rows, const LcmStoredField *field, void *member,
                        GStringChunk *strings)
{
    switch (field->type) {
    case LCM_STORED_TEXT:
        *(const char **)member = lcm_rows_keep(rows, strings);
        break;
    case LCM_STORED_INTEGER:
        *(int64_t *)member = lcm_rows_optional_int(rows);
        break;
    case LCM_STORED_KEY:
        *(int64_t *)member = lcm_rows_int(rows);
        break;
    case LCM_STORED_UNSIGNED:
        *(unsigned *)member =
            field->choices ? lcm_rows_choice(rows, field->choices) : (unsigned)lcm_rows_int(rows);
        break;
    case LCM_STORED_FLAG:
        *(bool *)member = lcm_rows_int(rows) != 0;
        break;
    case LCM_STORED_REAL:
        *(double *)member = lcm_rows_real(rows);
        break;
    default:
        if (field->decode != NULL)
            field->decode(lcm_rows_text(rows), member);
        else
            rows->column++;
    }
}

static void read_members(LcmRows *rows, const LcmRecordKind *kind, char *record,
                         GStringChunk *strings)
{
    for (const LcmStoredField *field = kind->fields; field->name != NULL; field++)
        read_member(rows, field, record + field->offset, strings);
}

bool lcm_record_read(LcmRows *rows, const LcmRecordKind *kind, void *record, GStringChunk *strings)
{
    if (!lcm_rows_next(rows))
        return false;
    read_members(rows, kind, record, strings);
    return true;
}

bool lcm_record_load(LcmDb *db, const LcmRecordKind *kind, int64_t key, void *record,
                     GStringChunk *strings)
{
    g_auto(LcmRows) rows = lcm_record_query(db, kind, "WHERE rowid = ?", INT(key));

    return lcm_record_read(&rows, kind, record, strings);
}

bool lcm_record_load_latest(LcmDb *db, const LcmRecordKind *kind, int64_t owner, void *record,
                            GStringChunk *strings)
{
    g_auto(LcmRows) rows = query_by_owner(db, kind, owner, "place DESC LIMIT 1");

    return lcm_record_read(&rows, kind, record, strings);
}

void lcm_record_load_all(LcmDb *db, const LcmRecordKind *kind, int64_t owner, GArray *records,
                         GStringChunk *strings)
{
    g_auto(LcmRows) rows = lcm_record_query_owned(db, kind, owner);

    g_assert(g_array_get_element_size(records) == kind->size);
    while (lcm_rows_next(&rows)) {
        g_array_set_size(records, records->len + 1);

        char *record = records->data + (records->len - 1) * kind->size;
        read_members(&rows, kind, memset(record, 0, kind->size), strings);
    }
}
