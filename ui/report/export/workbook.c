#include "ui/report/export/workbook.h"

#include <glib/gi18n.h>
#include <math.h>
#include <sys/mman.h>
#include <unistd.h>

#include "fixtures/base/error.h"
#include "ui/report/export/package.h"
#include "ui/report/files/output.h"

#define LONG_TEXTS "long texts"

enum {
    MAX_CELL_LENGTH = 32767,
    PART_LENGTH = 32000, /* leaves room to say where the rest is */
    ESCAPE_LENGTH = 7,   /* _x000D_ */
    SECONDS_PER_DAY = 86400,
    UNIX_EPOCH_DAY = 25569, /* in Excel's count, which is right from day 61 on */
    FIRST_TRUE_DAY = 61,
    GREY = 0xE7E6E6,
    RED = 0xC00000,
};

typedef struct {
    char *cell; /* units!M2 */
    GStrv parts;
} LongText;

struct LcmWorkbook {
    int fd; /* of the file in memory that the library writes */
    char *file;
    lxw_workbook *workbook;
    lxw_worksheet *worksheet;
    lxw_format *styles[LCM_N_STYLES];
    bool simulated;
    GArray *long_texts;
    lxw_error status;
};

static void note(LcmWorkbook *book, lxw_error status)
{
    if (book->status == LXW_NO_ERROR)
        book->status = status;
}

static void make_styles(LcmWorkbook *book)
{
    lxw_format **styles = book->styles;

    for (unsigned i = 0; i < LCM_N_STYLES; i++) {
        styles[i] = workbook_add_format(book->workbook);
        if (i != LCM_STYLE_TEXT && i != LCM_STYLE_TIME && i != LCM_STYLE_DAY && i != LCM_STYLE_BOX)
            format_set_bold(styles[i]);
    }
    for (unsigned i = LCM_STYLE_BOX; i <= LCM_STYLE_NG_BOX; i++) {
        format_set_border(styles[i], LXW_BORDER_THIN);
        format_set_text_wrap(styles[i]);
        format_set_align(styles[i], LXW_ALIGN_VERTICAL_TOP);
    }
    format_set_num_format(styles[LCM_STYLE_TEXT], "@");
    format_set_num_format(styles[LCM_STYLE_TIME], "yyyy-mm-dd hh:mm:ss");
    format_set_num_format(styles[LCM_STYLE_DAY], "yyyy-mm-dd");
    format_set_bg_color(styles[LCM_STYLE_HEADING], GREY);
    format_set_font_size(styles[LCM_STYLE_TITLE], 14);
    format_set_font_color(styles[LCM_STYLE_ALERT], RED);
    format_set_font_color(styles[LCM_STYLE_NG_BOX], RED);
}

static void clear_long_text(void *data)
{
    LongText *text = data;

    g_free(text->cell);
    g_strfreev(text->parts);
}

LcmWorkbook *lcm_workbook_new(bool simulated)
{
    lxw_workbook_options options = {.constant_memory = LXW_TRUE, .tmpdir = (char *)g_get_tmp_dir()};
    LcmWorkbook *book = g_new0(LcmWorkbook, 1);

    book->simulated = simulated;
    book->long_texts = g_array_new(FALSE, FALSE, sizeof(LongText));
    g_array_set_clear_func(book->long_texts, clear_long_text);
    book->fd = memfd_create("workbook", MFD_CLOEXEC);
    book->file = g_strdup_printf("/proc/self/fd/%d", book->fd);
    book->workbook = book->fd >= 0 ? workbook_new_opt(book->file, &options) : NULL;
    if (book->workbook == NULL)
        note(book, LXW_ERROR_CREATING_TMPFILE);
    else
        make_styles(book);
    return book;
}

void lcm_workbook_free(LcmWorkbook *book)
{
    if (book == NULL)
        return;
    if (book->workbook != NULL)
        workbook_close(book->workbook); /* nothing else closes its temporary files */
    if (book->fd >= 0)
        close(book->fd);
    g_array_unref(book->long_texts);
    g_free(book->file);
    g_free(book);
}

lxw_worksheet *lcm_workbook_add_worksheet(LcmWorkbook *book, const char *name)
{
    book->worksheet = book->workbook ? workbook_add_worksheet(book->workbook, name) : NULL;
    if (book->worksheet == NULL) {
        note(book, LXW_ERROR_CREATING_TMPFILE);
        return NULL;
    }
    if (book->simulated)
        worksheet_set_header(book->worksheet, "&CSIMULATED");
    worksheet_set_footer(book->worksheet, "&L&A&R&P / &N");
    return book->worksheet;
}

/* Excel reads _x0041_ as "A", so an underscore that starts such a text needs an escape itself. */
static bool needs_escape(const char *at)
{
    const gunichar character = g_utf8_get_char(at);

    if (at[0] == '_' && at[1] == 'x')
        return g_ascii_isxdigit(at[2]) && g_ascii_isxdigit(at[3]) && g_ascii_isxdigit(at[4]) &&
               g_ascii_isxdigit(at[5]);
    return (character < ' ' && character != '\t' && character != '\n') || character == 0xFFFE ||
           character == 0xFFFF;
}

/* As much as fits, escaped. Excel counts in UTF-16. */
static char *take_part(const char **text, size_t room)
{
    GString *part = g_string_new(NULL);

    for (; **text != '\0'; *text = g_utf8_next_char(*text)) {
        const gunichar character = g_utf8_get_char(*text);
        const bool escaped = needs_escape(*text);
        const size_t length = escaped ? ESCAPE_LENGTH : 1U + (character > 0xFFFF);

        if (length > room)
            break;
        room -= length;
        if (escaped)
            g_string_append_printf(part, "_x%04X_", character);
        else
            g_string_append_unichar(part, character);
    }
    return g_string_free(part, FALSE);
}

/* Gives what the cell itself shows. */
static char *keep_long_text(LcmWorkbook *book, lxw_row_t row, lxw_col_t column, const char *text)
{
    g_autoptr(GStrvBuilder) parts = g_strv_builder_new();
    char cell[LXW_MAX_CELL_NAME_LENGTH];

    while (*text != '\0') {
        g_autofree char *part = take_part(&text, PART_LENGTH);
        g_strv_builder_add(parts, part);
    }
    lxw_rowcol_to_cell(cell, row, column);

    const LongText kept = {g_strconcat(book->worksheet->name, "!", cell, NULL),
                           g_strv_builder_end(parts)};
    g_array_append_val(book->long_texts, kept);
    return g_strconcat(kept.parts[0], " [cut: the whole is in the sheet \"" LONG_TEXTS "\"]", NULL);
}

static void put_escaped(LcmWorkbook *book, lxw_row_t row, lxw_col_t column, const char *text,
                        LcmCellStyle style)
{
    note(book, worksheet_write_string(book->worksheet, row, column, text, book->styles[style]));
}

void lcm_workbook_put_text(LcmWorkbook *book, lxw_row_t row, lxw_col_t column, const char *text,
                           LcmCellStyle style)
{
    if (book->worksheet == NULL)
        return;

    g_autofree char *valid = g_utf8_make_valid(text ? text : "", -1);
    const char *rest = valid;
    g_autofree char *fitting = take_part(&rest, MAX_CELL_LENGTH);
    g_autofree char *start = *rest != '\0' ? keep_long_text(book, row, column, valid) : NULL;
    put_escaped(book, row, column, start ? start : fitting, style);
}

/* NAN if Excel has no such date. */
static double count_days(const LcmDatum *datum)
{
    g_autofree char *text =
        g_strconcat(datum->text, datum->kind == LCM_DATUM_DAY ? "T00:00:00Z" : "", NULL);
    g_autoptr(GDateTime) time = g_date_time_new_from_iso8601(text, NULL);

    if (time == NULL)
        return NAN;

    const double seconds = (double)g_date_time_to_unix(time) +
                           (double)g_date_time_get_microsecond(time) / G_USEC_PER_SEC;
    const double days = UNIX_EPOCH_DAY + seconds / SECONDS_PER_DAY;
    return days >= FIRST_TRUE_DAY ? days : NAN;
}

static void put_date(LcmWorkbook *book, lxw_row_t row, lxw_col_t column, const LcmDatum *datum)
{
    lxw_format *style = book->styles[datum->kind == LCM_DATUM_DAY ? LCM_STYLE_DAY : LCM_STYLE_TIME];
    const double days = count_days(datum);

    if (isnan(days))
        lcm_workbook_put_text(book, row, column, datum->text, LCM_STYLE_TEXT);
    else
        note(book, worksheet_write_number(book->worksheet, row, column, days, style));
}

void lcm_workbook_put(LcmWorkbook *book, lxw_row_t row, lxw_col_t column, const LcmDatum *datum)
{
    const bool has_text = datum->text != NULL && *datum->text != '\0';

    if (book->worksheet == NULL)
        return;
    if (datum->kind == LCM_DATUM_FLAG)
        note(book, worksheet_write_boolean(book->worksheet, row, column, datum->number != 0, NULL));
    else if (datum->kind == LCM_DATUM_NUMBER && isfinite(datum->number))
        note(book, worksheet_write_number(book->worksheet, row, column, datum->number, NULL));
    else if (datum->kind == LCM_DATUM_TEXT && has_text)
        lcm_workbook_put_text(book, row, column, datum->text, LCM_STYLE_TEXT);
    else if (has_text)
        put_date(book, row, column, datum);
}

static void add_long_texts(LcmWorkbook *book)
{
    static const char *const headings[] = {"cell", "simulated", "part", "text"};
    const LcmDatum simulated = {LCM_DATUM_FLAG, .number = book->simulated};
    lxw_row_t row = 1;

    if (book->long_texts->len == 0 || lcm_workbook_add_worksheet(book, LONG_TEXTS) == NULL)
        return;
    for (size_t i = 0; i < G_N_ELEMENTS(headings); i++)
        put_escaped(book, 0, (lxw_col_t)i, headings[i], LCM_STYLE_HEADING);
    for (unsigned i = 0; i < book->long_texts->len; i++) {
        const LongText *text = &g_array_index(book->long_texts, LongText, i);

        for (unsigned j = 0; text->parts[j] != NULL; j++, row++) {
            put_escaped(book, row, 0, text->cell, LCM_STYLE_TEXT);
            lcm_workbook_put(book, row, 1, &simulated);
            lcm_workbook_put(book, row, 2, &(LcmDatum){LCM_DATUM_NUMBER, .number = j + 1});
            put_escaped(book, row, 3, text->parts[j], LCM_STYLE_TEXT);
        }
    }
}

static bool is_about_files(lxw_error status)
{
    return status >= LXW_ERROR_CREATING_XLSX_FILE && status <= LXW_ERROR_ZIP_CLOSE;
}

bool lcm_workbook_save(LcmWorkbook *book, const char *path, GError **error)
{
    g_autofree char *bytes = NULL;
    size_t size = 0;

    add_long_texts(book);
    if (book->workbook != NULL)
        note(book, workbook_close(g_steal_pointer(&book->workbook)));
    if (book->status != LXW_NO_ERROR && !is_about_files(book->status))
        return lcm_fail(error, LCM_ERROR_STATION, _("cannot write %s: %s"), path,
                        lxw_strerror(book->status));
    if (book->status != LXW_NO_ERROR || !g_file_get_contents(book->file, &bytes, &size, NULL) ||
        !lcm_package_is_whole((const guint8 *)bytes, size))
        return lcm_fail(error, LCM_ERROR_STATION,
                        _("cannot write %s: its temporary files cannot be written in %s; is that "
                          "disk full?"),
                        path, g_get_tmp_dir());
    return lcm_output_write(path, bytes, size, error);
}
