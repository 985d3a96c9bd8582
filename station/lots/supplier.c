#include "station/lots/supplier.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "db/queries/suspect-queries.h"
#include "fixtures/base/error.h"
#include "station/lots/series.h"

static bool is_counted(const LcmDelivery *delivery)
{
    return delivery->verdict != LCM_LOT_CANCELLED && delivery->record->resubmits == NULL;
}

static void count_clause(LcmScorecard *card, const char *part, const LcmClause *clause,
                         int64_t n_units)
{
    for (unsigned i = 0; i < card->clauses->len; i++) {
        LcmClauseCount *count = &g_array_index(card->clauses, LcmClauseCount, i);

        if (g_ascii_strcasecmp(count->part, part) == 0 &&
            g_str_equal(count->number, clause->number)) {
            count->n_units += n_units;
            return;
        }
    }

    const LcmClauseCount count = {part, g_string_chunk_insert(card->strings, clause->number),
                                  g_string_chunk_insert(card->strings, clause->text), n_units, 0};
    g_array_append_val(card->clauses, count);
}

/* From what was stored, which spares reading the records of each unit. */
static bool count_closed_clauses(LcmScorecard *card, LcmDb *db, const LcmLotRecord *record,
                                 GError **error)
{
    LcmTerms *terms = lcm_terms_load(db, record, error);

    if (terms == NULL)
        return false;

    g_autoptr(GArray) units = lcm_db_load_closed_units(db, record->id, card->strings);
    for (unsigned i = 0; i < units->len; i++) {
        g_auto(GStrv) numbers = g_strsplit(g_array_index(units, LcmClosedUnit, i).clauses, " ", -1);

        for (unsigned j = 0; numbers[j] != NULL; j++) {
            const LcmClause *clause = lcm_criteria_find_clause(terms->spec->criteria, numbers[j]);
            if (clause != NULL)
                count_clause(card, record->part, clause, 1);
        }
    }
    lcm_terms_unref(terms);
    return true;
}

static bool read_closed(LcmScorecard *card, LcmDb *db, LcmDelivery *delivery, GError **error)
{
    const LcmLotRecord *record = delivery->record;

    delivery->verdict = record->closing.verdict;
    delivery->n_ng = record->closing.n_ng;
    delivery->n_judged = record->closing.n_units;
    delivery->n_unconfirmed = lcm_db_count_closed_suspects(db, record->id);
    return delivery->n_ng == 0 || !is_counted(delivery) ||
           count_closed_clauses(card, db, record, error);
}

static bool read_open(LcmScorecard *card, LcmDb *db, LcmDelivery *delivery, GError **error)
{
    g_autoptr(LcmLot) lot = lcm_lot_load(db, delivery->record->name, error);

    if (lot == NULL)
        return false;

    const LcmStanding *standing = &lot->standing;
    g_autoptr(GArray) tallies = lcm_lot_tally_clauses(lot);
    delivery->verdict = standing->verdict;
    delivery->n_ng = standing->n_by_verdict[LCM_VERDICT_NG];
    delivery->n_judged = standing->n_by_verdict[LCM_VERDICT_PASS] + delivery->n_ng;
    delivery->n_unconfirmed = standing->n_by_suspicion[LCM_SUSPICION_UNCONFIRMED] +
                              standing->n_by_suspicion[LCM_SUSPICION_REFUTED];
    for (unsigned i = 0; is_counted(delivery) && i < tallies->len; i++) {
        const LcmTally *tally = &g_array_index(tallies, LcmTally, i);

        count_clause(card, delivery->record->part, tally->clause, tally->n_units);
    }
    return true;
}

static bool add_delivery(LcmScorecard *card, LcmDb *db, LcmLotRecord *record, GError **error)
{
    LcmDelivery delivery = {.record = record};

    if (!(lcm_lot_record_is_closed(record) ? read_closed : read_open)(card, db, &delivery, error))
        return false;
    g_array_append_val(card->deliveries, delivery);
    return true;
}

static void add_up(LcmScorecard *card, const LcmDelivery *delivery)
{
    const bool is_incoming = delivery->record->mode == LCM_MODE_INCOMING;

    card->n_accepted += is_incoming && delivery->verdict == LCM_LOT_ACCEPT;
    card->n_rejected += is_incoming && delivery->verdict == LCM_LOT_REJECT;
    card->n_judged += delivery->n_judged;
    card->n_ng += delivery->n_ng;
    for (unsigned i = 0; i < card->clauses->len; i++) {
        LcmClauseCount *count = &g_array_index(card->clauses, LcmClauseCount, i);

        if (g_ascii_strcasecmp(count->part, delivery->record->part) == 0)
            count->n_judged += delivery->n_judged;
    }
}

static int compare_arrivals(const void *a, const void *b)
{
    return strcmp(((const LcmDelivery *)a)->record->arrived,
                  ((const LcmDelivery *)b)->record->arrived);
}

static int compare_rates(const void *a, const void *b)
{
    const LcmClauseCount *first = a;
    const LcmClauseCount *second = b;
    const int64_t excess = second->n_units * first->n_judged - first->n_units * second->n_judged;

    return (excess > 0) - (excess < 0);
}

static bool is_within(const LcmLotFilter *filter, const char *day)
{
    return (filter->from == NULL || strcmp(day, filter->from) >= 0) &&
           (filter->to == NULL || strcmp(day, filter->to) <= 0);
}

static bool add_lots(LcmScorecard *card, LcmDb *db, const LcmLotFilter *filter, bool simulated,
                     GError **error)
{
    g_autoptr(GPtrArray) records =
        lcm_db_list_lots(db, &(LcmLotFilter){.supplier = filter->supplier}, error);
    bool has_others = false;

    if (records == NULL)
        return false;
    for (unsigned i = records->len; i-- > 0;) {
        LcmLotRecord *record = records->pdata[i];

        if (record->simulated != simulated) {
            has_others |= is_within(filter, record->arrived);
            continue;
        }
        g_ptr_array_add(card->lots, lcm_lot_record_ref(record));
        if (is_within(filter, record->arrived) && !add_delivery(card, db, record, error))
            return false;
    }
    return card->deliveries->len > 0 ||
           lcm_fail(error, LCM_ERROR_INPUT,
                    has_others && !simulated
                        ? _("the lots of %s are all simulated; give --simulated")
                        : _("no such lot of %s arrived on those days"),
                    filter->supplier);
}

LcmScorecard *lcm_scorecard_load(LcmDb *db, const LcmLotFilter *filter, bool simulated,
                                 GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    g_autoptr(LcmScorecard) card = g_new0(LcmScorecard, 1);

    card->deliveries = g_array_new(FALSE, FALSE, sizeof(LcmDelivery));
    card->lots = g_ptr_array_new_with_free_func((GDestroyNotify)lcm_lot_record_unref);
    card->clauses = g_array_new(FALSE, FALSE, sizeof(LcmClauseCount));
    card->strings = g_string_chunk_new(1024);
    if (!add_lots(card, db, filter, simulated, error) || !lcm_db_commit(transaction, error))
        return NULL;
    for (unsigned i = 0; i < card->deliveries->len; i++)
        if (is_counted(lcm_scorecard_get_delivery(card, i)))
            add_up(card, lcm_scorecard_get_delivery(card, i));
    g_array_sort(card->deliveries, compare_arrivals);
    g_array_sort(card->clauses, compare_rates);
    return g_steal_pointer(&card);
}

void lcm_scorecard_free(LcmScorecard *card)
{
    g_array_unref(card->deliveries);
    g_ptr_array_unref(card->lots);
    g_array_unref(card->clauses);
    g_string_chunk_free(card->strings);
    g_free(card);
}

double lcm_share(int64_t part, int64_t whole)
{
    return whole > 0 ? (double)part / (double)whole : NAN;
}
