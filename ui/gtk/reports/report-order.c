#include "ui/gtk/reports/report-order.h"

#include <errno.h>
#include <gio/gio.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>

#include "fixtures/base/error.h"
#include "ui/report/export/export.h"
#include "ui/report/pdf/report.h"

enum {
    MAX_PART_BYTES = 80, /* two of them and the rest stay well within a file name's 255 */
};

static const struct {
    const char *word;
    const char *extension;
    LcmReportKind report;   /* of a PDF */
    LcmExportFormat format; /* of the others */
} kinds[] = {
    [LCM_ORDER_FEEDBACK] = {"feedback", ".pdf", .report = LCM_REPORT_FEEDBACK},
    [LCM_ORDER_LOT] = {"report", ".pdf", .report = LCM_REPORT_LOT},
    [LCM_ORDER_NONCONFORMANCE] = {"nonconformance", ".pdf", .report = LCM_REPORT_NONCONFORMANCE},
    [LCM_ORDER_SUPPLIER] = {"supplier", ".pdf", .report = LCM_REPORT_SUPPLIER},
    [LCM_ORDER_UNIT] = {"unit", ".pdf", .report = LCM_REPORT_UNIT},
    [LCM_ORDER_QUALIFICATIONS] = {"qualifications", ".pdf", .report = LCM_REPORT_QUALIFICATION},
    [LCM_ORDER_SOAKS] = {"soaks", ".pdf", .report = LCM_REPORT_SOAK},
    [LCM_ORDER_XLSX] = {"records", ".xlsx", .format = LCM_EXPORT_XLSX},
    [LCM_ORDER_CSV] = {"csv", "", .format = LCM_EXPORT_CSV},
    [LCM_ORDER_OPENHTF] = {"openhtf", "", .format = LCM_EXPORT_OPENHTF},
};

void lcm_order_clear(LcmOrder *order)
{
    lcm_lot_record_unref(order->lot);
    g_free(order->serial);
    g_free(order->from);
    g_free(order->to);
    g_free(order->folder);
    lcm_settings_free(order->settings);
}

bool lcm_order_has_paper(LcmOrderKind kind)
{
    return g_str_equal(kinds[kind].extension, ".pdf");
}

bool lcm_order_has_language(LcmOrderKind kind)
{
    return lcm_order_has_paper(kind) || kind == LCM_ORDER_XLSX;
}

static void add_part(GString *name, const char *text)
{
    const size_t limit = name->len + MAX_PART_BYTES;

    if (text == NULL || *text == '\0')
        return;
    if (name->len > 0)
        g_string_append_c(name, '-');
    for (; *text != '\0' && name->len < limit; text = g_utf8_next_char(text)) {
        const gunichar character = g_utf8_get_char(text);
        const bool is_safe = g_unichar_isalnum(character) || (character == '-' && name->len > 0);

        g_string_append_unichar(name, is_safe ? character : '_');
    }
}

char *lcm_order_name_file(const LcmOrder *order)
{
    const bool is_supplier = order->kind == LCM_ORDER_SUPPLIER;
    GString *name = g_string_new(NULL);

    add_part(name, is_supplier ? order->lot->supplier : order->lot->name);
    add_part(name, kinds[order->kind].word);
    if (order->kind == LCM_ORDER_UNIT)
        add_part(name, order->serial);
    if (is_supplier) {
        add_part(name, order->lot->simulated ? "simulated" : NULL);
        add_part(name, order->from ? "from" : NULL);
        add_part(name, order->from);
        add_part(name, order->to ? "to" : NULL);
        add_part(name, order->to);
    }
    if (lcm_order_has_language(order->kind) && order->language != LCM_LANGUAGE_ENGLISH)
        add_part(name, lcm_language_names[order->language]);
    g_string_append(name, kinds[order->kind].extension);
    return g_string_free(name, FALSE);
}

static char *name_memory(void)
{
    return g_build_filename(g_get_user_state_dir(), "lcmstation", "report-folder", NULL);
}

static bool is_folder(const char *path)
{
    return path != NULL && g_file_test(path, G_FILE_TEST_IS_DIR);
}

char *lcm_order_recall_folder(void)
{
    const char *documents = g_get_user_special_dir(G_USER_DIRECTORY_DOCUMENTS);
    g_autofree char *memory = name_memory();
    g_autofree char *last = NULL;

    if (g_file_get_contents(memory, &last, NULL, NULL) && is_folder(last))
        return g_steal_pointer(&last);
    return g_strdup(is_folder(documents) ? documents : g_get_home_dir());
}

/* The report is there, so a failure here is not one of the order. */
static void remember_folder(const char *folder)
{
    g_autofree char *memory = name_memory();
    g_autofree char *parent = g_path_get_dirname(memory);

    g_mkdir_with_parents(parent, 0700);
    g_file_set_contents(memory, folder, -1, NULL);
}

static bool make_folder(const char *folder, GError **error)
{
    if (is_folder(folder) || g_mkdir(folder, 0777) == 0)
        return true;

    const char *cause = g_strerror(errno);
    return lcm_fail(error, LCM_ERROR_INPUT, _("cannot make the folder %s: %s"), folder, cause);
}

static bool write_report(const LcmOrder *order, LcmDb *db, const char *path, GError **error)
{
    const LcmReportRequest request = {
        .kind = kinds[order->kind].report,
        .lot = order->lot->name,
        .serial = order->serial,
        .supplier = order->lot->supplier,
        .from = order->from,
        .to = order->to,
        .simulated = order->lot->simulated,
        .paper = lcm_paper_names[order->paper],
        .language = order->language,
        .path = path,
    };

    return lcm_report_write(db, order->settings, &request, error);
}

bool lcm_order_write(const LcmOrder *order, LcmDb *db, const char *path, GError **error)
{
    if (!make_folder(order->folder, error))
        return false;

    const bool written = lcm_order_has_paper(order->kind)
                             ? write_report(order, db, path, error)
                             : lcm_export_write(db, order->lot->name, kinds[order->kind].format,
                                                order->language, path, error);
    if (written)
        remember_folder(order->folder);
    return written;
}

bool lcm_order_open(const char *path, GError **error)
{
    g_auto(GStrv) environment = lcm_language_get_plain_environment();
    const char *language = g_environ_getenv(environment, "LANGUAGE");
    g_autoptr(GAppLaunchContext) context = g_app_launch_context_new();
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autofree char *uri = g_file_get_uri(file);
    g_autoptr(GError) cause = NULL;

    if (language != NULL)
        g_app_launch_context_setenv(context, "LANGUAGE", language);
    else
        g_app_launch_context_unsetenv(context, "LANGUAGE");
    return g_app_info_launch_default_for_uri(uri, context, &cause) ||
           lcm_fail(error, LCM_ERROR_INPUT, _("cannot open %s: %s"), path, cause->message);
}
