#include "station/input/rows.h"

#include <csv.h>
#include <glib/gi18n.h>

#include "fixtures/base/error.h"
#include "station/input/cell.h"

/* Strict, or a quote left open would swallow the rows up to the next quoted cell. */
#define OPTIONS (CSV_STRICT | CSV_STRICT_FINI | CSV_REPALL_NL | CSV_APPEND_NULL)

enum {
    BLOCK_BYTES = 16384,
    MAX_CELL_BYTES = 4 * LCM_MAX_CELL_CHARACTERS,
};

typedef struct {
    struct csv_parser parser;
    GStringChunk *store;
    const char **cells;
    LcmRow row;
    LcmRowFunc func;
    void *data;
    GError **error;
    bool is_stopped;
} Splitter;

LcmColumnLetter lcm_column_letter(size_t position)
{
    LcmColumnLetter letter = {""};
    size_t rest = position + 1;

    for (size_t i = 0; rest > 0 && i + 1 < sizeof letter.text; i++, rest = (rest - 1) / 26)
        letter.text[i] = (char)('A' + (rest - 1) % 26);
    g_strreverse(letter.text);
    return letter;
}

const char *lcm_row_get(const LcmRow *row, size_t position)
{
    return position < row->n_cells ? row->cells[position] : "";
}

bool lcm_row_fail(unsigned number, size_t position, GError **error, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return lcm_fail(error, LCM_ERROR_INPUT, _("row %u, column %s: %s"), number,
                    lcm_column_letter(position).text, cause);
}

static void refuse_long_cell(Splitter *splitter)
{
    splitter->is_stopped = true;
    lcm_row_fail(splitter->row.number, splitter->row.n_written, splitter->error,
                 _("the cell is longer than the limit of %d characters, or a quote is not closed"),
                 LCM_MAX_CELL_CHARACTERS);
}

static void refuse_open_quote(Splitter *splitter)
{
    splitter->is_stopped = true;
    lcm_row_fail(splitter->row.number, splitter->row.n_written, splitter->error,
                 _("the quote is not closed; expected another at the end of the cell"));
}

static void take_cell(void *bytes, size_t size, void *data)
{
    Splitter *splitter = data;
    LcmRow *row = &splitter->row;

    if (splitter->is_stopped)
        return;
    if (size > LCM_MAX_CELL_CHARACTERS && g_utf8_strlen(bytes, -1) > LCM_MAX_CELL_CHARACTERS) {
        refuse_long_cell(splitter);
    } else if (row->n_written == LCM_MAX_ROW_CELLS) {
        splitter->is_stopped = true;
        lcm_row_fail(row->number, row->n_written, splitter->error,
                     _("the row has more cells than the limit of %d"), LCM_MAX_ROW_CELLS);
    } else {
        const char *cell = size > 0 ? lcm_cell_clean(bytes) : "";

        splitter->cells[row->n_written++] =
            *cell != '\0' ? g_string_chunk_insert(splitter->store, cell) : "";
        if (*cell != '\0')
            row->n_cells = row->n_written;
    }
}

static void take_row(G_GNUC_UNUSED int terminator, void *data)
{
    Splitter *splitter = data;
    LcmRow *row = &splitter->row;

    if (!splitter->is_stopped && row->n_cells > 0)
        splitter->is_stopped = !splitter->func(row, splitter->data, splitter->error);
    *row = (LcmRow){.number = row->number + 1, .cells = splitter->cells};
}

/* Returns how many bytes it took. */
static size_t feed(Splitter *splitter, const char *text, size_t size)
{
    struct csv_parser *parser = &splitter->parser;
    size_t n_taken = csv_parse(parser, text, size, take_cell, take_row, splitter);

    if (splitter->is_stopped)
        return n_taken;
    if (n_taken < size && parser->quoted) {
        refuse_open_quote(splitter);
    } else if (csv_get_buffer_size(parser) > 2 * (size_t)MAX_CELL_BYTES) {
        refuse_long_cell(splitter);
    } else if (n_taken < size) {
        /* A quote inside a bare cell, as in 5.7" or ="00101", is text. */
        csv_set_opts(parser, OPTIONS & ~CSV_STRICT);
        n_taken += csv_parse(parser, text + n_taken, 1, take_cell, take_row, splitter);
        csv_set_opts(parser, OPTIONS);
    }
    return n_taken;
}

static int is_space(unsigned char byte)
{
    return byte == ' ';
}

bool lcm_rows_split(const char *text, size_t size, char separator, GStringChunk *store,
                    LcmRowFunc func, void *data, GError **error)
{
    g_autofree const char **cells = g_new(const char *, LCM_MAX_ROW_CELLS);
    Splitter splitter = {
        .store = store,
        .cells = cells,
        .row = {.number = 1, .cells = cells},
        .func = func,
        .data = data,
        .error = error,
    };

    csv_init(&splitter.parser, OPTIONS);
    csv_set_delim(&splitter.parser, (unsigned char)separator);
    csv_set_space_func(&splitter.parser, is_space);
    csv_set_realloc_func(&splitter.parser, g_realloc);
    csv_set_free_func(&splitter.parser, g_free);
    for (size_t done = 0; done < size && !splitter.is_stopped;)
        done += feed(&splitter, text + done, MIN(size - done, BLOCK_BYTES));
    if (!splitter.is_stopped && csv_fini(&splitter.parser, take_cell, take_row, &splitter) != 0)
        refuse_open_quote(&splitter);
    csv_free(&splitter.parser);
    return !splitter.is_stopped;
}
