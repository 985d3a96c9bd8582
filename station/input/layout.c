#include "station/input/layout.h"

#include <glib/gi18n.h>
#include <string.h>

#include "fixtures/base/error.h"
#include "station/input/cell.h"
#include "station/input/heading.h"

/* None of them can be the second byte of a Chinese character, whatever the code page. */
#define SEPARATORS "\t;,"

enum {
    SEARCHED_ROWS = 100,
    SEARCHED_BYTES = 256 * 1024,
};

typedef struct {
    const LcmColumn *columns;
    size_t n_columns;
    char separator;
    unsigned n_rows;
    LcmLayout *best;
    unsigned best_score;
    size_t best_width;
} Search;

static unsigned score_row(const Search *search, const LcmRow *row)
{
    unsigned score = 0;

    for (size_t column = 0; column < search->n_columns; column++) {
        LcmHeadingMatch best = LCM_HEADING_OTHER;

        for (size_t i = 0; i < row->n_cells && best != LCM_HEADING_SAME; i++) {
            const LcmHeadingMatch match =
                lcm_heading_match(row->cells[i], search->columns[column].name);
            best = MAX(best, match);
        }
        score += best;
    }
    return score;
}

static bool consider_row(const LcmRow *row, void *data, G_GNUC_UNUSED GError **error)
{
    Search *search = data;
    const unsigned score = score_row(search, row);
    const bool is_wider =
        row->number == search->best->header_row && row->n_written > search->best_width;

    if (score > search->best_score || (score == search->best_score && is_wider)) {
        search->best->separator = search->separator;
        search->best->header_row = row->number;
        search->best_score = score;
        search->best_width = row->n_written;
    }
    return ++search->n_rows < SEARCHED_ROWS;
}

/* Excel's "sep=;", which some programs quote or pad with separators. */
static bool read_separator_line(LcmLayout *layout, GError **error)
{
    const char *line = layout->body + (*layout->body == '"');

    if (g_ascii_strncasecmp(line, "sep=", 4) != 0)
        return true;
    if (line[4] == '\0' || strchr(SEPARATORS, line[4]) == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("expected a comma, a semicolon or a tab after sep="));
    layout->separator = line[4];
    line += strcspn(line, "\n");
    layout->body = line + (*line == '\n');
    return true;
}

bool lcm_layout_find(const char *text, const LcmColumn *columns, size_t n_columns,
                     LcmLayout *layout, GError **error)
{
    Search search = {.columns = columns, .n_columns = n_columns, .best = layout};

    *layout = (LcmLayout){.body = text};
    if (!read_separator_line(layout, error))
        return false;

    g_autoptr(GStringChunk) store = g_string_chunk_new(4096);
    const char declared[] = {layout->separator, '\0'};
    const size_t size = strnlen(layout->body, SEARCHED_BYTES);
    for (const char *at = *declared ? declared : SEPARATORS; *at != '\0'; at++) {
        if (at[1] != '\0' && memchr(layout->body, *at, size) == NULL)
            continue;
        if (layout->separator == '\0')
            layout->separator = *at;
        search.separator = *at;
        search.n_rows = 0;
        lcm_rows_split(layout->body, size, *at, store, consider_row, &search, NULL);
    }
    return true;
}

static size_t find_column(const char *heading, const LcmColumn *columns, size_t n_columns,
                          LcmHeadingMatch match)
{
    for (size_t column = 0; column < n_columns; column++)
        if (lcm_heading_match(heading, columns[column].name) == match)
            return column;
    return LCM_COLUMN_ABSENT;
}

static bool place_heading(const LcmRow *header, size_t position, const LcmColumn *columns,
                          size_t n_columns, size_t *positions, GPtrArray *warnings, GError **error)
{
    const char *heading = header->cells[position];
    const size_t same = find_column(heading, columns, n_columns, LCM_HEADING_SAME);
    const size_t near = find_column(heading, columns, n_columns, LCM_HEADING_NEAR);
    g_autofree char *shown = lcm_cell_show(heading);

    if (same != LCM_COLUMN_ABSENT && positions[same] != LCM_COLUMN_ABSENT)
        return lcm_row_fail(header->number, position, error,
                            _("\"%s\" repeats column %s; expected one column named %s"), shown,
                            lcm_column_letter(positions[same]).text, columns[same].name);
    if (same != LCM_COLUMN_ABSENT)
        positions[same] = position;
    else if (near != LCM_COLUMN_ABSENT)
        return lcm_row_fail(header->number, position, error,
                            _("\"%s\" is misspelt or not in the right unit; expected %s"), shown,
                            columns[near].name);
    else if (*heading != '\0')
        g_ptr_array_add(warnings,
                        g_strdup_printf(_("column %s, \"%s\", is not known and was passed over"),
                                        lcm_column_letter(position).text, shown));
    return true;
}

bool lcm_layout_place_columns(const LcmRow *header, const LcmColumn *columns, size_t n_columns,
                              size_t *positions, GPtrArray *warnings, GError **error)
{
    for (size_t column = 0; column < n_columns; column++)
        positions[column] = LCM_COLUMN_ABSENT;
    for (size_t position = 0; position < header->n_cells; position++)
        if (!place_heading(header, position, columns, n_columns, positions, warnings, error))
            return false;
    for (size_t column = 0; column < n_columns; column++)
        if (columns[column].required && positions[column] == LCM_COLUMN_ABSENT)
            return lcm_fail(error, LCM_ERROR_INPUT,
                            _("row %u: expected a column named %s in the header"), header->number,
                            columns[column].name);
    return true;
}

bool lcm_layout_refuse_headless(const LcmColumn *columns, size_t n_columns, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);

    for (size_t column = 0; column < n_columns; column++)
        if (columns[column].required)
            g_string_append_printf(names, "%s%s", names->len > 0 ? ", " : "", columns[column].name);
    return lcm_fail(error, LCM_ERROR_INPUT,
                    _("there is no header; expected a row that names these columns, with commas, "
                      "semicolons or tabs between them: %s"),
                    names->str);
}
