#include "db/journal/portable.h"

#include <math.h>

#include "db/journal/kinds.h"

static void add_text(GString *json, const char *text)
{
    g_string_append_c(json, '"');
    for (; *text != '\0'; text++) {
        if ((unsigned char)*text < ' ' || *text == '"' || *text == '\\')
            g_string_append_printf(json, "\\u%04x", (unsigned)*text);
        else
            g_string_append_c(json, *text);
    }
    g_string_append_c(json, '"');
}

static void add_real(GString *json, double value)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];

    if (isinf(value))
        g_string_append(json, value < 0 ? "-1e999" : "1e999");
    else
        g_string_append(json, g_ascii_formatd(text, sizeof text, "%.17g", value));
}

static void add_comma(GString *json)
{
    if (json->str[json->len - 1] != '{' && json->str[json->len - 1] != '[')
        g_string_append_c(json, ',');
}

static void add_name(GString *json, const char *name)
{
    add_comma(json);
    add_text(json, name);
    g_string_append_c(json, ':');
}

void lcm_portable_add_members(GString *json, LcmRows *rows)
{
    while (rows->column < sqlite3_column_count(rows->statement)) {
        const int type = sqlite3_column_type(rows->statement, rows->column);

        if (type != SQLITE_NULL)
            add_name(json, sqlite3_column_name(rows->statement, rows->column));
        if (type == SQLITE_NULL)
            rows->column++;
        else if (type == SQLITE_INTEGER)
            g_string_append(json, lcm_rows_text(rows));
        else if (type == SQLITE_FLOAT)
            add_real(json, lcm_rows_real(rows));
        else
            add_text(json, lcm_rows_text(rows));
    }
}

static void select_column(GString *sql, const char *column, const LcmRecordKind *target)
{
    if (target == NULL)
        g_string_append_printf(sql, ", %s", column);
    else
        g_string_append_printf(sql, ", (SELECT uuid FROM %s WHERE rowid = t.%s) AS %s",
                               target->table, column, column);
}

static const char *make_select(const LcmRecordKind *kind)
{
    GString *sql = g_string_new(NULL);

    if (kind->shape == LCM_SHAPE_PART)
        g_string_append(sql, "SELECT position");
    else
        g_string_printf(sql, "SELECT '%s' AS \"table\", uuid, station, at", kind->table);
    if (kind->shape != LCM_SHAPE_PART && kind->owner != NULL)
        select_column(sql, kind->owner_column, kind->owner);
    for (const LcmStoredField *field = kind->fields; field->name != NULL; field++)
        if (!field->is_stamp)
            select_column(sql, field->name, field->target);
    if (kind->shape == LCM_SHAPE_PART)
        g_string_append_printf(sql, " FROM %s t WHERE %s = ? ORDER BY position", kind->table,
                               kind->owner_column);
    else
        g_string_append_printf(sql, " FROM %s t WHERE rowid = ?", kind->table);
    return lcm_sql_keep(sql);
}

/* `index` is among lcm_record_kinds. */
static LcmRows query(LcmDb *db, size_t index, int64_t key)
{
    static GPtrArray *selects;

    if (g_once_init_enter(&selects)) {
        GPtrArray *made = g_ptr_array_new();

        for (size_t i = 0; lcm_record_kinds[i] != NULL; i++)
            g_ptr_array_add(made, (void *)make_select(lcm_record_kinds[i]));
        g_once_init_leave(&selects, made);
    }
    return lcm_sql_query(db, selects->pdata[index], INT(key));
}

static void add_parts(GString *json, LcmDb *db, size_t index, int64_t owner)
{
    g_auto(LcmRows) rows = query(db, index, owner);

    if (!lcm_rows_next(&rows))
        return;
    add_name(json, lcm_record_kinds[index]->table);
    g_string_append_c(json, '[');
    do {
        add_comma(json);
        g_string_append_c(json, '{');
        lcm_portable_add_members(json, &rows);
        g_string_append_c(json, '}');
    } while (lcm_rows_next(&rows));
    g_string_append_c(json, ']');
}

bool lcm_portable_add_record(GString *json, LcmDb *db, const char *table, int64_t key)
{
    size_t index = 0;

    while (lcm_record_kinds[index] != NULL && !g_str_equal(lcm_record_kinds[index]->table, table))
        index++;
    if (lcm_record_kinds[index] == NULL)
        return false;

    g_auto(LcmRows) rows = query(db, index, key);
    if (!lcm_rows_next(&rows))
        return false;
    g_string_append_c(json, '{');
    lcm_portable_add_members(json, &rows);
    for (size_t i = 0; lcm_record_kinds[i] != NULL; i++)
        if (lcm_record_kinds[i]->shape == LCM_SHAPE_PART &&
            lcm_record_kinds[i]->owner == lcm_record_kinds[index])
            add_parts(json, db, i, key);
    g_string_append_c(json, '}');
    return true;
}
