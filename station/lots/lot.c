#include "station/lots/lot.h"

#include <glib/gi18n.h>

#include "db/queries/lot-queries.h"
#include "db/queries/reading-queries.h"
#include "db/queries/unit-queries.h"
#include "fixtures/base/error.h"
#include "station/common/days.h"
#include "station/common/names.h"
#include "station/lots/closing.h"
#include "station/lots/rohs.h"
#include "station/lots/run-warnings.h"
#include "station/sampling/plans.h"

enum {
    MIN_SERIAL_DIGITS = 3,
};

static void clear_place(void *place)
{
    lcm_unit_unref(((LcmPlace *)place)->unit);
}

static LcmLot *new_lot(void)
{
    LcmLot *lot = g_new0(LcmLot, 1);

    lot->places = g_array_new(FALSE, FALSE, sizeof(LcmPlace));
    g_array_set_clear_func(lot->places, clear_place);
    return lot;
}

static void append_unit(LcmUnitRecord *record, void *data)
{
    LcmLot *lot = data;
    const LcmPlace place = {.unit = lcm_unit_new(record, lot->terms)};

    g_array_append_val(lot->places, place);
}

typedef void Judge(LcmDb *db, LcmLot *lot);

static void judge_anew(LcmDb *db G_GNUC_UNUSED, LcmLot *lot)
{
    lot->standing = lcm_standing_work_out(lot->record, lot->places);
}

static void judge_unless_closed(LcmDb *db, LcmLot *lot)
{
    if (!lcm_lot_record_is_closed(lot->record)) {
        judge_anew(db, lot);
        return;
    }

    g_autoptr(GStringChunk) strings = g_string_chunk_new(256);
    g_autoptr(GArray) stored = lcm_db_load_closed_units(db, lot->record->id, strings);
    lot->standing = lcm_closing_restore(lot->record, lot->terms, stored, lot->places);
}

static bool read_lot(LcmDb *db, LcmLot *lot, const char *name, Judge *judge, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);

    lot->record = lcm_db_load_lot(db, name);
    if (!lcm_db_check(db, error))
        return false;
    if (lot->record == NULL)
        return lcm_fail(error, LCM_ERROR_NOT_FOUND, _("there is no lot \"%s\" in %s"), name,
                        lcm_db_get_path(db));
    if (lot->terms == NULL)
        lot->terms = lcm_terms_load(db, lot->record, error);
    if (lot->terms == NULL)
        return false;
    lot->data_version = lcm_db_get_data_version(db);
    lcm_db_load_rohs(db, lot->record);
    lcm_db_load_units(db, lot->record->id, append_unit, lot);
    judge(db, lot);
    return lcm_db_commit(transaction, error);
}

LcmLot *lcm_lot_load(LcmDb *db, const char *name, GError **error)
{
    g_autoptr(LcmLot) lot = new_lot();

    return read_lot(db, lot, name, judge_unless_closed, error) ? g_steal_pointer(&lot) : NULL;
}

LcmLot *lcm_lot_judge_anew(LcmDb *db, const char *name, GError **error)
{
    g_autoptr(LcmLot) lot = new_lot();

    return read_lot(db, lot, name, judge_anew, error) ? g_steal_pointer(&lot) : NULL;
}

LcmLot *lcm_lot_copy(const LcmLot *lot)
{
    LcmLot *copy = new_lot();

    copy->record = lcm_lot_record_ref(lot->record);
    copy->terms = lcm_terms_ref(lot->terms);
    copy->standing = lot->standing;
    copy->data_version = lot->data_version;
    g_array_append_vals(copy->places, lot->places->data, lot->places->len);
    for (unsigned i = 0; i < lot->places->len; i++)
        lcm_unit_ref(lcm_lot_get_place(lot, i)->unit);
    return copy;
}

void lcm_lot_free(LcmLot *lot)
{
    if (lot == NULL)
        return;
    g_array_unref(lot->places);
    lcm_terms_unref(lot->terms);
    lcm_lot_record_unref(lot->record);
    g_free(lot);
}

bool lcm_lot_reload(LcmDb *db, LcmLot *lot, GError **error)
{
    g_autoptr(LcmLot) fresh = new_lot();

    fresh->terms = lcm_terms_ref(lot->terms);
    if (!read_lot(db, fresh, lot->record->name, judge_unless_closed, error))
        return false;

    const LcmLot old = *lot;
    *lot = *fresh;
    *fresh = old;
    return true;
}

bool lcm_lot_is_stale(LcmDb *db, const LcmLot *lot)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);

    return lcm_db_get_data_version(db) != lot->data_version;
}

bool lcm_lot_refresh(LcmDb *db, LcmLot *lot, const char *serial, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);

    if (lcm_lot_is_stale(db, lot))
        return lcm_lot_reload(db, lot, error) && lcm_db_commit(transaction, error);

    g_autoptr(LcmUnitRecord) record = serial ? lcm_db_load_unit(db, lot->record->id, serial) : NULL;
    if (!lcm_db_commit(transaction, error))
        return false;
    if (record == NULL || record->id == 0 || lcm_lot_record_is_closed(lot->record))
        return true;

    LcmPlace *place = (LcmPlace *)lcm_lot_find_place(lot, serial);
    if (place == NULL) {
        append_unit(g_steal_pointer(&record), lot);
    } else {
        lcm_unit_unref(place->unit);
        place->unit = lcm_unit_new(g_steal_pointer(&record), lot->terms);
    }
    lot->standing = lcm_standing_work_out(lot->record, lot->places);
    return true;
}

const LcmPlace *lcm_lot_find_place(const LcmLot *lot, const char *serial)
{
    for (unsigned i = lot->places->len; i-- > 0;)
        if (g_str_equal(lcm_lot_get_place(lot, i)->unit->record->serial, serial))
            return lcm_lot_get_place(lot, i);
    return NULL;
}

const LcmUnit *lcm_lot_find_unit(const LcmLot *lot, const char *serial)
{
    const LcmPlace *place = lcm_lot_find_place(lot, serial);

    return place ? place->unit : NULL;
}

const LcmRun *lcm_lot_find_last_run(const LcmLot *lot)
{
    const LcmRun *last = NULL;

    for (unsigned i = 0; i < lot->places->len; i++) {
        const GPtrArray *runs = lcm_lot_get_place(lot, i)->unit->record->runs;
        const LcmRun *run = runs->len > 0 ? runs->pdata[runs->len - 1] : NULL;

        if (run != NULL && (last == NULL || run->place > last->place))
            last = run;
    }
    return last;
}

const char *lcm_lot_get_counted_class(const LcmLot *lot, const LcmPlace *place)
{
    if (place->counted_class == LCM_NO_CLASS)
        return NULL;
    return lcm_lot_record_get_plan(lot->record, (unsigned)place->counted_class)->class_name;
}

bool lcm_lot_get_verdict(LcmDb *db, const LcmLotRecord *record, LcmLotVerdict *verdict,
                         GError **error)
{
    *verdict = record->closing.verdict;
    if (lcm_lot_record_is_closed(record))
        return true;

    g_autoptr(LcmLot) lot = lcm_lot_load(db, record->name, error);
    if (lot != NULL)
        *verdict = lot->standing.verdict;
    return lot != NULL;
}

char *lcm_lot_make_serial(const LcmLot *lot, int64_t number)
{
    const int n_digits = g_snprintf(NULL, 0, "%" G_GINT64_FORMAT, lot->record->size);

    return lcm_text_narrow(g_strdup_printf("%s-%0*" G_GINT64_FORMAT, lot->record->name,
                                           MAX(n_digits, MIN_SERIAL_DIGITS), number));
}

char *lcm_lot_get_last_day(const LcmLot *lot)
{
    const unsigned n_months = lot->terms->spec->criteria->acceptance_months;

    if (n_months == 0 || lot->record->mode != LCM_MODE_INCOMING)
        return NULL;
    return lcm_day_add_months(lot->record->arrived, n_months);
}

GArray *lcm_lot_draw(const LcmLot *lot)
{
    return lcm_draw_sample(lot->record->size, lot->standing.sample_size, lot->record->seed);
}

static void warn_of(GPtrArray *warnings, int64_t n_units, const char *text)
{
    if (n_units > 0)
        g_ptr_array_add(warnings, g_strdup_printf("%s (%" G_GINT64_FORMAT ")", text, n_units));
}

GPtrArray *lcm_lot_list_warnings(const LcmLot *lot)
{
    const LcmStanding *standing = &lot->standing;
    GPtrArray *warnings = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *last_day = lcm_lot_get_last_day(lot);
    g_autofree char *today = lcm_day_get_today();

    warn_of(warnings, standing->n_by_suspicion[LCM_SUSPICION_UNCONFIRMED],
            _("NG units that a fault of the fixture could explain, not confirmed by a reference "
              "module"));
    warn_of(warnings, standing->n_by_suspicion[LCM_SUSPICION_REFUTED],
            _("NG units after which the reference module failed too"));
    warn_of(warnings, standing->n_outside_sample,
            _("Defectives outside their class's sample, which do not count in it"));
    if (last_day != NULL && !lcm_lot_record_is_closed(lot->record) &&
        g_strcmp0(today, last_day) > 0)
        g_ptr_array_add(warnings,
                        g_strdup_printf(_("The term for acceptance ended on %s"), last_day));
    lcm_rohs_add_warnings(lot, warnings);
    lcm_lot_add_run_warnings(lot, warnings);
    return warnings;
}
