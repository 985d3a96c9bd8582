#include "station/lots/edits/import-findings.h"

#include <glib/gi18n.h>

#include "db/queries/unit-queries.h"
#include "fixtures/base/error.h"
#include "station/common/names.h"
#include "station/lots/edits/edit.h"
#include "station/lots/edits/new-serials.h"

typedef struct {
    LcmDb *db;
    const LcmLot *lot;
    const LcmImport *import;
    LcmNewSerials *new_serials;
    GPtrArray *warnings;
} Importing;

static LcmUnit *load_unit(const Importing *importing, const char *serial)
{
    return lcm_unit_new(lcm_db_load_unit(importing->db, importing->lot->record->id, serial),
                        importing->lot->terms);
}

static void add_rows(const Importing *importing, const LcmUnit *unit, const LcmListedUnit *listed)
{
    const LcmImport *import = importing->import;
    const LcmListing listing = {
        .run_id = unit->run ? unit->run->id : 0,
        .answered = true,
        .file = import->file_name,
        .note = listed->note,
        .signoff = lcm_signoff_is_given(&import->lifting)
                       ? import->lifting
                       : (LcmSignoff){.by = import->operator_name},
    };
    const int64_t unit_id =
        unit->record->id
            ? unit->record->id
            : lcm_db_add_unit(importing->db, importing->lot->record->id, listed->serial);
    LcmLoggedFinding logged = {
        .run_id = listing.run_id,
        .listing_id = lcm_db_add_listing(importing->db, unit_id, &listing),
        .logged.by = listing.signoff.by,
    };

    for (unsigned i = 0; i < listed->findings->len; i++) {
        logged.finding = g_array_index(listed->findings, LcmFinding, i);
        lcm_db_add_finding(importing->db, unit_id, &logged);
    }
}

/* A failed run does not count: once voided, it would leave the NG lifted without a name. */
static bool is_found_defective(const LcmUnit *unit, unsigned class_index)
{
    for (unsigned i = 0; i < unit->failures->len; i++) {
        const LcmFailure *failure = lcm_unit_get_failure(unit, i);
        if (failure->run == NULL && failure->clause->class_index == class_index)
            return true;
    }
    return false;
}

static bool check_nothing_is_lifted(const Importing *importing, const LcmUnit *before,
                                    const LcmUnit *after, GError **error)
{
    for (unsigned i = 0; i < before->failures->len; i++) {
        const LcmFailure *failure = lcm_unit_get_failure(before, i);
        const LcmClause *clause = failure->clause;

        if (failure->run == NULL && !is_found_defective(after, clause->class_index))
            return lcm_db_check(importing->db, error) &&
                   lcm_fail(error, LCM_ERROR_INPUT,
                            _("%s would lift the NG of unit %s under clause %s. That needs a name "
                              "and a reason (--by and --reason)."),
                            importing->import->file_name, before->record->serial, clause->number);
    }
    return true;
}

static bool import_unit(const Importing *importing, const LcmListedUnit *listed, GError **error)
{
    g_autoptr(LcmUnit) before = load_unit(importing, listed->serial);

    if (!before->in_lot && !lcm_new_serials_admit(importing->new_serials, listed->serial, error)) {
        g_prefix_error(error, "%s: ", importing->import->file_name);
        return false;
    }
    add_rows(importing, before, listed);

    const bool awaited_ruling = (before->lacks & LCM_LACKS_RULING) != 0;
    const bool must_stay_ng =
        before->verdict == LCM_VERDICT_NG && !lcm_signoff_is_given(&importing->import->lifting);
    g_autoptr(LcmUnit) after =
        awaited_ruling || must_stay_ng ? load_unit(importing, listed->serial) : NULL;
    if (awaited_ruling && (after->lacks & LCM_LACKS_RULING) == 0)
        g_ptr_array_add(
            importing->warnings,
            g_strdup_printf(_("unit %s had a finding that waited for a ruling, and this file "
                              "replaces it"),
                            listed->serial));
    return must_stay_ng ? check_nothing_is_lifted(importing, before, after, error)
                        : lcm_db_check(importing->db, error);
}

static bool import_units(const Importing *importing, const GPtrArray *units, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin(importing->db);

    if (!lcm_lot_check_open(importing->db, importing->lot, error))
        return false;
    for (unsigned i = 0; i < units->len; i++) {
        const LcmListedUnit *listed = units->pdata[i];
        if (listed->answered && !import_unit(importing, listed, error))
            return false;
    }
    return lcm_lot_check_room(importing->db, importing->lot, 0, error) &&
           lcm_db_commit(transaction, error);
}

bool lcm_lot_import(LcmDb *db, LcmLot *lot, LcmFindingsFile *file, const LcmImport *import,
                    GError **error)
{
    g_autoptr(LcmNewSerials) new_serials = lcm_new_serials_new(lot, file->warnings);
    const Importing importing = {db, lot, import, new_serials, file->warnings};
    const bool lifts = import->lifting.by != NULL || import->lifting.reason != NULL;

    return (!lifts || lcm_signoff_check(&import->lifting, true, error)) &&
           import_units(&importing, file->units, error) && lcm_lot_reload(db, lot, error);
}
