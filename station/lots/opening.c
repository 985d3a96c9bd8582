#include "station/lots/opening.h"

#include <glib/gi18n.h>

#include "db/queries/lot-queries.h"
#include "fixtures/base/error.h"
#include "station/bench/specs.h"
#include "station/common/days.h"
#include "station/common/names.h"
#include "station/lots/closing.h"
#include "station/lots/likeness.h"
#include "station/lots/switching.h"
#include "station/spec/documents.h"

static const char *keep(LcmLotRecord *record, const char *text)
{
    return text ? g_string_chunk_insert(record->strings, text) : NULL;
}

/* Leaves `kept` alone for text that is not required and not there. */
static bool keep_name(LcmLotRecord *record, const char *text, const char *what, bool required,
                      const char **kept, GError **error)
{
    if (!required && lcm_text_is_blank(text))
        return true;

    g_autofree char *name = lcm_name_clean(text, what, error);
    *kept = keep(record, name);
    return name != NULL;
}

static bool keep_arrival(LcmLotRecord *record, const char *text, GError **error)
{
    g_autofree char *day = lcm_text_is_blank(text) ? lcm_day_get_today()
                                                   : lcm_day_parse(text, _("the arrival"), error);

    record->arrived = keep(record, day);
    return day != NULL;
}

bool lcm_lot_check_size(int64_t size, GError **error)
{
    return (size >= 1 && size <= LCM_MAX_LOT_SIZE) ||
           lcm_fail(error, LCM_ERROR_INPUT, _("a lot has from 1 to %u units"),
                    (unsigned)LCM_MAX_LOT_SIZE);
}

static bool read_request(LcmLotRecord *record, const LcmLotRequest *request, GError **error)
{
    record->size = record->opened_size = request->size;
    record->rules = LCM_RULES_VERSION;
    record->standard = request->standard;
    record->mode = request->mode;
    record->level = request->level;
    record->simulated = request->simulated;
    record->supplier = "";
    record->resubmits = keep(record, request->resubmits);
    record->seed = g_random_int();
    return lcm_lot_check_size(request->size, error) &&
           keep_name(record, request->name, _("the lot's id"), true, &record->name, error) &&
           keep_name(record, request->operator_name, _("the operator's name"), true,
                     &record->opened.by, error) &&
           keep_name(record, request->supplier, _("the supplier"), false, &record->supplier,
                     error) &&
           keep_name(record, request->order_number, _("the order number"), false,
                     &record->order_number, error) &&
           keep_arrival(record, request->arrived, error);
}

/* A resubmission is held to the files of the lot that was rejected, whose record is given too. */
static LcmSpec *load_spec(LcmDb *db, const LcmLotRequest *request, LcmLotRecord **earlier,
                          GError **error)
{
    if (request->resubmits == NULL)
        return lcm_spec_load(request->part, error);
    *earlier = lcm_db_load_lot(db, request->resubmits);
    if (*earlier != NULL && (*earlier)->closing.verdict == LCM_LOT_REJECT)
        return lcm_documents_load_spec(db, (*earlier)->profile_id, (*earlier)->criteria_id, error);
    if (lcm_db_check(db, error))
        lcm_fail(error, LCM_ERROR_INPUT,
                 _("lot %s cannot be resubmitted: it has not been closed as REJECT"),
                 request->resubmits);
    return NULL;
}

LcmPlan lcm_lot_find_plan(const LcmLotRecord *record, int64_t size, LcmDecimal aql,
                          LcmSeverity severity)
{
    if (record->mode == LCM_MODE_PRODUCTION)
        return (LcmPlan){aql, LCM_SEVERITY_NORMAL, LCM_NO_CODE_LETTER, size, size, size + 1};
    return lcm_plan_find(record->standard, size, record->level, aql, severity);
}

char *lcm_lot_describe_sampling(const LcmLotRecord *record)
{
    const char *standard = lcm_standard_describe(record->standard);

    return record->standard == LCM_STANDARD_C0
               ? g_strdup(standard)
               : g_strdup_printf(_("%s, level %s"), standard, lcm_level_names[record->level]);
}

static bool add_plan(LcmDb *db, LcmLotRecord *record, const LcmClass *class, GError **error)
{
    const LcmSwitchKey key = {record->supplier, record->part, class->name, record->simulated};
    const bool is_sampled = record->mode == LCM_MODE_INCOMING;
    const LcmSeverity severity =
        is_sampled ? lcm_switching_get_state(db, &key).severity : LCM_SEVERITY_NORMAL;

    if (severity == LCM_SEVERITY_DISCONTINUED)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("inspection of %s from \"%s\" is discontinued, after 5 rejections on "
                          "tightened. A named person has to resume it first."),
                        record->part, record->supplier);
    if (is_sampled && !lcm_aql_check(record->standard, class->aql, error))
        return false;

    const LcmClassPlan entry = {.class_name = keep(record, class->name),
                                .plan =
                                    lcm_lot_find_plan(record, record->size, class->aql, severity)};
    g_array_append_val(record->plans, entry);
    return true;
}

/* `spec` is the caller's to free, even on failure. */
static LcmLotRecord *draft(LcmDb *db, const LcmLotRequest *request, LcmSpec **spec, GError **error)
{
    g_autoptr(LcmLotRecord) record = lcm_lot_record_new();
    g_autoptr(LcmLotRecord) earlier = NULL;

    *spec = load_spec(db, request, &earlier, error);
    if (*spec == NULL || !read_request(record, request, error))
        return NULL;

    g_autofree char *checks = lcm_terms_list_checks(*spec);
    record->part = keep(record, (*spec)->profile->part);
    record->checks = keep(record, checks);
    if (earlier != NULL) {
        record->resubmits_id = earlier->id;
        record->resubmitted_size = earlier->size;
        record->n_resubmissions = earlier->n_resubmissions + 1;
        record->standard = earlier->standard;
        record->level = earlier->level;
    }

    g_autoptr(LcmLotRecord) namesake = lcm_db_load_lot(db, record->name);
    if (namesake != NULL) {
        lcm_fail(error, LCM_ERROR_INPUT, _("there is a lot %s already, opened on %.10s"),
                 namesake->name, namesake->opened.at);
        return NULL;
    }
    for (unsigned i = 0; i < (*spec)->criteria->n_classes; i++)
        if (!add_plan(db, record, &(*spec)->criteria->classes[i], error))
            return NULL;

    g_autofree char *alike =
        record->mode == LCM_MODE_INCOMING ? lcm_lot_find_alike_supplier(db, record) : NULL;
    record->alike_supplier = keep(record, alike);
    return g_steal_pointer(&record);
}

bool lcm_lot_request_check(const LcmLotRequest *request, GError **error)
{
    g_autoptr(LcmSpec) spec = lcm_spec_load(request->part, error);
    g_autoptr(LcmLotRecord) record = lcm_lot_record_new();

    return spec != NULL && read_request(record, request, error);
}

LcmLotRecord *lcm_lot_preview(LcmDb *db, const LcmLotRequest *request, GError **error)
{
    g_autoptr(LcmSpec) spec = NULL;
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    g_autoptr(LcmLotRecord) record = draft(db, request, &spec, error);

    return record && lcm_db_commit(transaction, error) ? g_steal_pointer(&record) : NULL;
}

LcmLot *lcm_lot_open(LcmDb *db, const LcmLotRequest *request, GError **error)
{
    g_autoptr(LcmSpec) spec = NULL;
    g_autoptr(LcmLotRecord) record = draft(db, request, &spec, error);

    if (record == NULL)
        return NULL;
    record->profile_id = lcm_documents_keep(db, spec->profile->keys);
    record->criteria_id = lcm_documents_keep(db, spec->criteria->keys);
    lcm_db_add_lot(db, record);
    return lcm_lot_load(db, record->name, error);
}
