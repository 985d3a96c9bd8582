#include "station/judging/findings-file.h"

#include <glib/gi18n.h>
#include <string.h>

#include "station/input/table.h"
#include "station/judging/finding.h"

enum {
    MAX_WARNINGS_OF_A_KIND = 20,
    MAX_JOINED_NOTE_BYTES = 4096,
    MAX_UNITS = 100000, /* a unit costs far more memory than a row, once it is judged */
};

/* From LENGTH to ROW they are in the order of LcmField's bits. */
enum {
    SERIAL,
    DEFECT,
    LENGTH,
    WIDTH,
    DEPTH,
    X,
    Y,
    COL,
    ROW,
    NOTE,
    N_COLUMNS
};

const char *const lcm_findings_columns[] = {
    "serial", "defect", "length_mm", "width_mm", "depth_mm", "x_mm",
    "y_mm",   "col",    "row",       "note",     NULL,
};

typedef struct {
    const LcmSpec *spec;
    LcmTable *table;
    LcmFindingsFile *file;
    GHashTable *units;    /* LcmListedUnit by its serial */
    GHashTable *nameless; /* units with a row that has a size or a place but no defect */
    unsigned n_blank_rows;
} Reader;

static void free_unit(void *unit)
{
    g_array_unref(((LcmListedUnit *)unit)->findings);
    g_free(unit);
}

static LcmListedUnit *get_unit(Reader *reader, const char *serial)
{
    LcmListedUnit *unit = g_hash_table_lookup(reader->units, serial);

    if (unit == NULL) {
        unit = g_new0(LcmListedUnit, 1);
        unit->serial = g_string_chunk_insert(reader->file->strings, serial);
        unit->findings = g_array_new(FALSE, FALSE, sizeof(LcmFinding));
        g_hash_table_insert(reader->units, (void *)unit->serial, unit);
        g_ptr_array_add(reader->file->units, unit);
    }
    return unit;
}

static void warn_of_blank(Reader *reader, const LcmListedUnit *unit)
{
    if (++reader->n_blank_rows <= MAX_WARNINGS_OF_A_KIND)
        g_ptr_array_add(reader->file->warnings,
                        g_strdup_printf(_("row %u: the defect of %s is blank, which answers "
                                          "nothing; write none if there is none"),
                                        lcm_table_get_row_number(reader->table), unit->serial));
}

static bool read_none(Reader *reader, LcmListedUnit *unit, GError **error)
{
    const char *note = lcm_table_get(reader->table, NOTE);

    for (size_t column = LENGTH; column <= ROW; column++)
        if (*lcm_table_get(reader->table, column) != '\0')
            return lcm_table_fail(reader->table, column, error,
                                  _("expected an empty cell, as the defect is none"));
    if (*note == '\0')
        return true;
    if (unit->note != NULL && strlen(unit->note) > MAX_JOINED_NOTE_BYTES)
        return lcm_table_fail(reader->table, NOTE, error,
                              _("expected no more than %d bytes of notes on one unit's none rows"),
                              MAX_JOINED_NOTE_BYTES);

    g_autofree char *notes = unit->note ? g_strjoin("; ", unit->note, note, NULL) : NULL;
    unit->note = g_string_chunk_insert(reader->file->strings, notes ? notes : note);
    return true;
}

static bool read_whole(const LcmTable *table, size_t column, int64_t *value, GError **error)
{
    if (!lcm_table_get_decimal(table, column, NULL, value, error))
        return false;
    if (*value == LCM_DECIMAL_NONE)
        return true;
    if (*value % LCM_DECIMAL_ONE != 0)
        return lcm_table_fail(table, column, error, _("expected a whole number"));
    *value /= LCM_DECIMAL_ONE;
    return true;
}

static bool read_numbers(const LcmTable *table, LcmFinding *finding, GError **error)
{
    return lcm_table_get_decimal(table, LENGTH, "mm", &finding->length_nm, error) &&
           lcm_table_get_decimal(table, WIDTH, "mm", &finding->width_nm, error) &&
           lcm_table_get_decimal(table, DEPTH, "mm", &finding->depth_nm, error) &&
           lcm_table_get_decimal(table, X, "mm", &finding->x_nm, error) &&
           lcm_table_get_decimal(table, Y, "mm", &finding->y_nm, error) &&
           read_whole(table, COL, &finding->column, error) &&
           read_whole(table, ROW, &finding->row, error);
}

static size_t get_column(LcmField field)
{
    return field == LCM_FIELD_DEFECT ? DEFECT : LENGTH + (size_t)g_bit_nth_lsf(field, -1);
}

static bool read_finding(Reader *reader, LcmListedUnit *unit, GError **error)
{
    const LcmTable *table = reader->table;
    const char *note = lcm_table_get(table, NOTE);
    LcmFinding finding = lcm_finding_make(lcm_table_get(table, DEFECT));
    LcmField field = LCM_FIELD_DEFECT;

    if (!read_numbers(table, &finding, error))
        return false;

    g_autofree char *expected = lcm_finding_find_fault(reader->spec, &finding, &field);
    if (expected != NULL)
        return lcm_table_fail(table, get_column(field), error, _("expected %s"), expected);
    if (unit->findings->len == LCM_MAX_FINDINGS)
        return lcm_table_fail(table, SERIAL, error, _("expected at most %d findings on one unit"),
                              LCM_MAX_FINDINGS);
    finding.note = *note != '\0' ? g_string_chunk_insert(reader->file->strings, note) : NULL;
    g_array_append_val(unit->findings, finding);
    return true;
}

static bool has_numbers(const LcmTable *table)
{
    for (size_t column = LENGTH; column <= ROW; column++)
        if (*lcm_table_get(table, column) != '\0')
            return true;
    return false;
}

static bool read_row(Reader *reader, GError **error)
{
    const char *serial = lcm_table_get_serial(reader->table, SERIAL, error);
    g_autofree char *defect = lcm_defect_respell(lcm_table_get(reader->table, DEFECT));

    if (serial == NULL)
        return false;

    LcmListedUnit *unit = get_unit(reader, serial);
    if (reader->file->units->len > MAX_UNITS)
        return lcm_table_fail(reader->table, SERIAL, error,
                              _("expected at most %d units in one file; split it"), MAX_UNITS);
    unit->answered |= *defect != '\0';
    if (*defect == '\0' && has_numbers(reader->table))
        g_hash_table_add(reader->nameless, unit);
    /* Its other rows would pass the unit with that finding left out. */
    if (unit->answered && g_hash_table_contains(reader->nameless, unit))
        return lcm_table_fail(reader->table, DEFECT, error,
                              _("expected a defect in every row of %s that has a size or a place"),
                              serial);
    if (*defect == '\0') {
        warn_of_blank(reader, unit);
        return true;
    }
    return g_ascii_strcasecmp(defect, "none") == 0 ? read_none(reader, unit, error)
                                                   : read_finding(reader, unit, error);
}

static void add_last_warnings(const Reader *reader)
{
    const GPtrArray *remarks = lcm_table_get_warnings(reader->table);

    if (reader->n_blank_rows > MAX_WARNINGS_OF_A_KIND)
        g_ptr_array_add(
            reader->file->warnings,
            g_strdup_printf(_("in all, %u rows have a blank defect"), reader->n_blank_rows));
    for (unsigned i = 0; i < remarks->len; i++)
        g_ptr_array_add(reader->file->warnings, g_strdup(remarks->pdata[i]));
}

static LcmFindingsFile *new_file(void)
{
    LcmFindingsFile *file = g_new0(LcmFindingsFile, 1);

    file->units = g_ptr_array_new_with_free_func(free_unit);
    file->warnings = g_ptr_array_new_with_free_func(g_free);
    file->strings = g_string_chunk_new(4096);
    return file;
}

LcmFindingsFile *lcm_findings_file_make(const LcmSpec *spec, const char *serial,
                                        const LcmFinding *findings, size_t n_findings,
                                        GError **error)
{
    g_autoptr(LcmFindingsFile) file = new_file();
    g_autoptr(GHashTable) units = g_hash_table_new(g_str_hash, g_str_equal);
    LcmListedUnit *unit = get_unit(&(Reader){.file = file, .units = units}, serial);

    unit->answered = true;
    g_array_append_vals(unit->findings, findings, (unsigned)n_findings);
    for (size_t i = 0; i < n_findings; i++)
        if (!lcm_finding_check(spec, &g_array_index(unit->findings, LcmFinding, i), NULL, error))
            return NULL;
    return g_steal_pointer(&file);
}

LcmFindingsFile *lcm_findings_file_read(const LcmSpec *spec, const char *path, const char *encoding,
                                        GError **error)
{
    LcmColumn columns[N_COLUMNS];

    for (size_t i = 0; i < N_COLUMNS; i++)
        columns[i] = (LcmColumn){lcm_findings_columns[i], i == SERIAL || i == DEFECT};

    g_autoptr(LcmTable) table = lcm_table_read(path, encoding, columns, N_COLUMNS, error);
    if (table == NULL)
        return NULL;

    g_autoptr(LcmFindingsFile) file = new_file();
    g_autoptr(GHashTable) units = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) nameless = g_hash_table_new(NULL, NULL);
    Reader reader = {spec, table, file, units, nameless, 0};

    while (lcm_table_next(table))
        if (!read_row(&reader, error))
            return NULL;
    add_last_warnings(&reader);
    return g_steal_pointer(&file);
}

void lcm_findings_file_free(LcmFindingsFile *file)
{
    if (file == NULL)
        return;
    g_ptr_array_unref(file->units);
    g_ptr_array_unref(file->warnings);
    g_string_chunk_free(file->strings);
    g_free(file);
}
