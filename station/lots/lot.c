#include "station/lots/lot.h"

#include <glib/gi18n.h>

#include "db/queries/lot-queries.h"
#include "db/queries/reading-queries.h"
#include "db/queries/unit-queries.h"
#include "fixtures/base/error.h"
#include "station/common/days.h"
#include "station/common/names.h"
#include "station/lots/closing.h"
#include "station/sampling/plans.h"

enum {
    MIN_SERIAL_DIGITS = 3,
    UNREAD = -1,                  /* as the place of its bookmark */
    MAX_RECORDS_FOLLOWED = 20000, /* beyond so many new ones, it is read afresh */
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

static void index_place(LcmLot *lot, unsigned index)
{
    const LcmUnit *unit = lcm_lot_get_place(lot, index)->unit;
    const int64_t id = unit->record->id;

    g_hash_table_replace(lot->indexes, (char *)unit->record->serial, GUINT_TO_POINTER(index + 1));
    if (lcm_unit_is_under_test(unit))
        g_hash_table_add(lot->under_test, g_memdup2(&id, sizeof id));
}

static void index_places(LcmLot *lot)
{
    for (unsigned i = 0; i < lot->places->len; i++)
        index_place(lot, i);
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
    lot->bookmark = lcm_db_get_bookmark(db);
    lcm_db_load_rohs(db, lot->record);
    lcm_db_load_units(db, lot->record->id, append_unit, lot);
    judge(db, lot);
    lot->indexes = g_hash_table_new(g_str_hash, g_str_equal);
    lot->under_test = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    index_places(lot);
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
    copy->bookmark = lot->bookmark;
    g_array_append_vals(copy->places, lot->places->data, lot->places->len);
    for (unsigned i = 0; i < lot->places->len; i++)
        lcm_unit_ref(lcm_lot_get_place(lot, i)->unit);
    return copy;
}

void lcm_lot_free(LcmLot *lot)
{
    if (lot == NULL)
        return;
    g_clear_pointer(&lot->indexes, g_hash_table_unref);
    g_clear_pointer(&lot->under_test, g_hash_table_unref);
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

    return lcm_db_get_bookmark(db).place != lot->bookmark.place;
}

/* Returns false if others have to move, as it has left the lot or does not follow them all. */
static bool read_unit(LcmDb *db, LcmLot *lot, int64_t id)
{
    LcmUnitRecord *record = lcm_db_load_unit_by_id(db, id);

    if (record == NULL)
        return true;

    const unsigned n_places = lot->places->len;
    const unsigned found = GPOINTER_TO_UINT(g_hash_table_lookup(lot->indexes, record->serial));
    if (found == 0) {
        append_unit(record, lot);
        index_place(lot, n_places);
        lcm_standing_append(&lot->standing, lot->record,
                            &g_array_index(lot->places, LcmPlace, n_places));
        return n_places == 0 ||
               lcm_lot_get_place(lot, n_places - 1)->unit->record->place < record->place;
    }

    LcmPlace *place = &g_array_index(lot->places, LcmPlace, found - 1);
    g_autoptr(LcmUnit) before = place->unit;
    lcm_standing_replace(&lot->standing, lot->record, place, lcm_unit_new(record, lot->terms));
    index_place(lot, found - 1);
    return before->in_lot == place->unit->in_lot && before->record->place == record->place;
}

static int compare_places(const void *a, const void *b)
{
    const int64_t first = ((const LcmPlace *)a)->unit->record->place;
    const int64_t second = ((const LcmPlace *)b)->unit->record->place;

    return (first > second) - (first < second);
}

/* Returns false if all of the lot has to be read again. */
static bool read_record(LcmDb *db, LcmLot *lot)
{
    g_autoptr(LcmLotRecord) before = lot->record;

    lot->record = lcm_db_load_lot(db, before->name);
    if (lot->record == NULL) {
        lot->record = g_steal_pointer(&before);
        return false;
    }
    lcm_db_load_rohs(db, lot->record);
    return !lcm_lot_record_is_closed(lot->record) && lot->record->size == before->size;
}

/* As above. */
static bool read_changes(LcmDb *db, LcmLot *lot)
{
    g_autoptr(GArray) changes = lcm_db_list_changes(db, lot->bookmark);
    bool is_counted = true;
    GHashTableIter tested;

    g_hash_table_iter_init(&tested, lot->under_test);
    for (void *id; g_hash_table_iter_next(&tested, &id, NULL); g_hash_table_iter_remove(&tested))
        g_array_append_val(changes, ((LcmChange){lot->record->id, *(int64_t *)id}));
    for (unsigned i = 0; i < changes->len; i++) {
        const LcmChange *change = &g_array_index(changes, LcmChange, i);

        if (change->lot_id != lot->record->id)
            continue;
        if (lcm_lot_record_is_closed(lot->record) ||
            (change->unit_id == 0 && !read_record(db, lot)))
            return false;
        is_counted &= change->unit_id != 0 && read_unit(db, lot, change->unit_id);
    }
    if (!is_counted) {
        g_array_sort(lot->places, compare_places);
        index_places(lot);
        judge_anew(db, lot);
    }
    return true;
}

bool lcm_lot_refresh(LcmDb *db, LcmLot *lot, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    const LcmBookmark now = lcm_db_get_bookmark(db);
    const bool is_far_behind =
        lot->bookmark.place == UNREAD || now.place - lot->bookmark.place > MAX_RECORDS_FOLLOWED;
    const bool is_read = (lot->indexes != NULL && !is_far_behind && read_changes(db, lot)) ||
                         lcm_lot_reload(db, lot, error);

    lot->bookmark = now;
    if (is_read && lcm_db_commit(transaction, error))
        return true;
    lot->bookmark.place = UNREAD;
    return false;
}

void lcm_lot_recover(LcmDb *db, LcmLot *lot)
{
    lot->bookmark.place = UNREAD;
    lcm_lot_reload(db, lot, NULL);
}

const LcmPlace *lcm_lot_find_place(const LcmLot *lot, const char *serial)
{
    if (lot->indexes != NULL) {
        const unsigned found = GPOINTER_TO_UINT(g_hash_table_lookup(lot->indexes, serial));
        return found != 0 ? lcm_lot_get_place(lot, found - 1) : NULL;
    }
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
    *verdict =
        lcm_lot_record_is_closed(record) ? record->closing.verdict : record->decision.verdict;
    if (lcm_lot_record_is_closed(record) || record->rules == LCM_RULES_VERSION)
        return true;

    g_autoptr(LcmLot) lot = lcm_lot_load(db, record->name, error);
    if (lot != NULL)
        *verdict = lot->standing.verdict;
    return lot != NULL;
}

char *lcm_lot_make_serial(const LcmLot *lot, int64_t number)
{
    const int n_digits = g_snprintf(NULL, 0, "%" G_GINT64_FORMAT, lot->record->opened_size);

    return lcm_text_narrow(g_strdup_printf("%s-%0*" G_GINT64_FORMAT, lot->record->name,
                                           MAX(n_digits, MIN_SERIAL_DIGITS), number));
}

char *lcm_lot_find_free_serial(LcmLot *lot)
{
    for (;; lot->n_numbered++) {
        char *serial = lcm_lot_make_serial(lot, lot->n_numbered + 1);

        if (lcm_lot_find_place(lot, serial) == NULL)
            return serial;
        g_free(serial);
    }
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
