#include "ui/gtk/history/search.h"

#include <string.h>

#include "db/queries/lot-queries.h"
#include "db/queries/run-queries.h"
#include "station/bench/specs.h"

LcmSearch *lcm_search_new(const char *text, const char *lot_name, bool takes_first)
{
    LcmSearch *search = g_new(LcmSearch, 1);

    *search = (LcmSearch){
        .text = g_strdup(text),
        .lot_name = g_strdup(lot_name),
        .takes_first = takes_first,
        .lots = g_ptr_array_new_with_free_func((GDestroyNotify)lcm_lot_record_unref),
        .runs = lcm_runs_new(),
        .specs = g_ptr_array_new_with_free_func((GDestroyNotify)lcm_spec_free),
    };
    return search;
}

void lcm_search_free(void *data)
{
    LcmSearch *search = data;

    g_free(search->text);
    g_free(search->lot_name);
    g_ptr_array_unref(search->lots);
    g_ptr_array_unref(search->runs);
    g_ptr_array_unref(search->specs);
    lcm_lot_free(search->lot);
    g_free(search);
}

int lcm_search_find_lot(const LcmSearch *search, const char *name)
{
    for (unsigned i = 0; i < search->lots->len; i++)
        if (g_strcmp0(((const LcmLotRecord *)search->lots->pdata[i])->name, name) == 0)
            return (int)i;
    return -1;
}

static bool add_named_lot(LcmSearch *search, LcmDb *db, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    LcmLotRecord *record = lcm_db_load_lot(db, search->text);

    if (record != NULL)
        g_ptr_array_add(search->lots, record);
    return lcm_db_commit(transaction, error);
}

/* Of the latest lots that have this serial, if it is not NULL, those with `part` in their id. */
static bool add_lots(LcmSearch *search, LcmDb *db, const char *serial, const char *part,
                     GError **error)
{
    const LcmLotFilter filter = {.serial = serial, .limit = LCM_MAX_LISTED_LOTS};
    g_autoptr(GPtrArray) lots = lcm_db_list_lots(db, &filter, error);
    g_autofree char *wanted = g_utf8_casefold(part, -1);

    for (unsigned i = 0; lots != NULL && i < lots->len; i++) {
        LcmLotRecord *record = lots->pdata[i];
        g_autofree char *name = g_utf8_casefold(record->name, -1);

        if (strstr(name, wanted) != NULL && lcm_search_find_lot(search, record->name) < 0)
            g_ptr_array_add(search->lots, lcm_lot_record_ref(record));
    }
    return lots != NULL;
}

static bool add_run(LcmSearch *search, LcmDb *db, LcmRun *run, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    g_autoptr(LcmSpec) spec = lcm_documents_load_spec(db, run->profile_id, run->criteria_id, error);

    if (spec == NULL)
        return false;
    g_ptr_array_add(search->runs, lcm_run_ref(run));
    g_ptr_array_add(search->specs, g_steal_pointer(&spec));
    return lcm_db_commit(transaction, error);
}

static bool add_runs(LcmSearch *search, LcmDb *db, GError **error)
{
    g_autoptr(GPtrArray) runs = lcm_db_find_runs(db, search->text, error);

    for (unsigned i = 0; runs != NULL && i < runs->len; i++) {
        LcmRun *run = runs->pdata[i];

        /* A soak's hundreds of runs are summed up on its own overlay. */
        if (run->unit_id == 0 && run->purpose != LCM_PURPOSE_SOAK &&
            !add_run(search, db, run, error))
            return false;
    }
    return runs != NULL;
}

bool lcm_search_run(LcmDb *db, void *data, GError **error)
{
    LcmSearch *search = data;
    const char *name = search->lot_name;

    if (*search->text != '\0' &&
        !(add_named_lot(search, db, error) && add_lots(search, db, search->text, "", error) &&
          add_runs(search, db, error)))
        return false;
    if (!add_lots(search, db, NULL, search->text, error))
        return false;
    if (search->takes_first)
        name = search->lots->len > 0 ? ((const LcmLotRecord *)search->lots->pdata[0])->name : NULL;
    search->lot = name ? lcm_lot_load(db, name, error) : NULL;
    return name == NULL || search->lot != NULL;
}
