#include "station/lots/supplier.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "db/queries/suspect-queries.h"
#include "fixtures/base/error.h"
#include "station/lots/lot.h"

static void clear_delivery(void *delivery)
{
    lcm_lot_record_unref(((LcmDelivery *)delivery)->record);
}

static bool add_delivery(LcmDb *db, GArray *deliveries, LcmLotRecord *record, GError **error)
{
    LcmDelivery delivery = {record, record->closing.verdict, record->closing.n_units,
                            record->closing.n_ng, 0};

    if (lcm_lot_record_is_closed(record)) {
        g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);

        delivery.n_unconfirmed = lcm_db_count_closed_suspects(db, record->id);
        if (!lcm_db_commit(transaction, error))
            return false;
    } else {
        g_autoptr(LcmLot) lot = lcm_lot_load(db, record->name, error);

        if (lot == NULL)
            return false;
        delivery.verdict = lot->standing.verdict;
        delivery.n_ng = lot->standing.n_by_verdict[LCM_VERDICT_NG];
        delivery.n_judged = lot->standing.n_by_verdict[LCM_VERDICT_PASS] + delivery.n_ng;
        delivery.n_unconfirmed = lot->standing.n_by_suspicion[LCM_SUSPICION_UNCONFIRMED] +
                                 lot->standing.n_by_suspicion[LCM_SUSPICION_REFUTED];
    }
    lcm_lot_record_ref(record);
    g_array_append_val(deliveries, delivery);
    return true;
}

static int compare_arrivals(const void *a, const void *b)
{
    return strcmp(((const LcmDelivery *)a)->record->arrived,
                  ((const LcmDelivery *)b)->record->arrived);
}

GArray *lcm_supplier_list_deliveries(LcmDb *db, const LcmLotFilter *filter, bool simulated,
                                     GError **error)
{
    g_autoptr(GPtrArray) records = lcm_db_list_lots(db, filter, error);
    g_autoptr(GArray) deliveries = g_array_new(FALSE, FALSE, sizeof(LcmDelivery));

    if (records == NULL)
        return NULL;
    g_array_set_clear_func(deliveries, clear_delivery);
    for (unsigned i = records->len; i-- > 0;) {
        LcmLotRecord *record = records->pdata[i];
        if (record->simulated == simulated && !add_delivery(db, deliveries, record, error))
            return NULL;
    }
    g_array_sort(deliveries, compare_arrivals);
    if (deliveries->len > 0)
        return g_steal_pointer(&deliveries);
    if (records->len > 0 && !simulated)
        lcm_fail(error, LCM_ERROR_INPUT, _("the lots of %s are all simulated; give --simulated"),
                 filter->supplier);
    else
        lcm_fail(error, LCM_ERROR_INPUT, _("no such lot of %s arrived on those days"),
                 filter->supplier);
    return NULL;
}

double lcm_delivery_get_defect_rate(const LcmDelivery *delivery)
{
    return delivery->n_judged > 0 ? 100.0 * (double)delivery->n_ng / (double)delivery->n_judged
                                  : NAN;
}
