#include "station/lots/units/terms.h"

#include <glib/gi18n.h>
#include <string.h>

#include "fixtures/base/error.h"
#include "station/bench/specs.h"

#define PATTERN_PREFIX "pattern:"
#define CHECKLIST_PREFIX "checklist:"
#define COUNT_NAME "count"

char *lcm_terms_list_checks(const LcmSpec *spec)
{
    const LcmPatternSet *set = spec->profile->controller->patterns;
    GString *names = g_string_new(NULL);

    for (size_t i = 0; i < set->n_patterns; i++)
        g_string_append_printf(names, PATTERN_PREFIX "%s ", set->patterns[i].name);
    g_string_append(names, COUNT_NAME);
    for (unsigned i = 0; i < spec->criteria->groups->len; i++) {
        const LcmGroup *group = spec->criteria->groups->pdata[i];
        if (group->in_checklist)
            g_string_append_printf(names, " " CHECKLIST_PREFIX "%s", group->name);
    }
    return g_string_free(names, FALSE);
}

static void add_clause(LcmCheck *check, const LcmClause *clause)
{
    if (clause == NULL || g_ptr_array_find(check->clauses, clause, NULL))
        return;
    g_ptr_array_add(check->clauses, (void *)clause);
    check->classes |= 1U << clause->class_index;
}

/* A pattern made for one clause can show up any other of the lit module. */
static void add_pattern_clauses(LcmCheck *check, const LcmCriteria *criteria, const char *numbers)
{
    g_auto(GStrv) likely = g_strsplit(numbers, " ", -1);

    for (size_t i = 0; likely[i] != NULL; i++)
        add_clause(check, lcm_criteria_find_clause(criteria, likely[i]));
    for (unsigned i = 0; i < criteria->clauses->len; i++) {
        const LcmClause *clause = criteria->clauses->pdata[i];
        if (!clause->group->in_checklist)
            add_clause(check, clause);
    }
}

static void add_group_clauses(LcmCheck *check, const LcmCriteria *criteria, const char *group)
{
    for (unsigned i = 0; i < criteria->clauses->len; i++) {
        const LcmClause *clause = criteria->clauses->pdata[i];
        if (g_str_equal(clause->group->name, group)) {
            check->group = clause->group;
            add_clause(check, clause);
        }
    }
}

static LcmCheck make_check(const LcmSpec *spec, const char *name)
{
    LcmCheck check = {.name = name, .clauses = g_ptr_array_new()};

    if (g_str_has_prefix(name, PATTERN_PREFIX)) {
        check.kind = LCM_CHECK_PATTERN;
        check.pattern =
            lcm_pattern_find(spec->profile->controller->patterns, name + strlen(PATTERN_PREFIX));
        if (check.pattern != NULL)
            add_pattern_clauses(&check, spec->criteria, check.pattern->clauses);
    } else if (g_str_has_prefix(name, CHECKLIST_PREFIX)) {
        check.kind = LCM_CHECK_CHECKLIST;
        add_group_clauses(&check, spec->criteria, name + strlen(CHECKLIST_PREFIX));
    } else if (g_str_equal(name, COUNT_NAME)) {
        check.kind = LCM_CHECK_COUNT;
        add_pattern_clauses(&check, spec->criteria, spec->criteria->automatic[LCM_DEFECT_MEMORY]);
    }
    return check;
}

static void clear_check(void *check)
{
    g_ptr_array_unref(((LcmCheck *)check)->clauses);
}

static bool make_checks(LcmTerms *terms, const char *lot, GError **error)
{
    for (size_t i = 0; terms->names[i] != NULL; i++) {
        const LcmCheck check = make_check(terms->spec, terms->names[i]);

        g_array_append_val(terms->checks, check);
        if (check.clauses->len == 0)
            return lcm_fail(error, LCM_ERROR_STATION,
                            _("lot %s needs the check \"%s\", which this version of lcmstation "
                              "does not know"),
                            lot, check.name);
    }
    return true;
}

LcmTerms *lcm_terms_load(LcmDb *db, const LcmLotRecord *record, GError **error)
{
    LcmSpec *spec = lcm_documents_load_spec(db, record->profile_id, record->criteria_id, error);

    if (spec == NULL)
        return NULL;

    LcmTerms *terms = g_atomic_rc_box_new0(LcmTerms);
    terms->spec = spec;
    terms->mode = record->mode;
    terms->names = g_strsplit(record->checks, " ", -1);
    terms->checks = g_array_new(FALSE, FALSE, sizeof(LcmCheck));
    g_array_set_clear_func(terms->checks, clear_check);
    if (make_checks(terms, record->name, error))
        return terms;
    lcm_terms_unref(terms);
    return NULL;
}

LcmTerms *lcm_terms_ref(LcmTerms *terms)
{
    return g_atomic_rc_box_acquire(terms);
}

static void clear_terms(void *data)
{
    LcmTerms *terms = data;

    g_array_unref(terms->checks);
    g_strfreev(terms->names);
    lcm_spec_free(terms->spec);
}

void lcm_terms_unref(LcmTerms *terms)
{
    if (terms != NULL)
        g_atomic_rc_box_release_full(terms, clear_terms);
}

unsigned lcm_terms_find_count(const LcmTerms *terms)
{
    unsigned index = 0;

    while (lcm_terms_get_check(terms, index)->kind != LCM_CHECK_COUNT)
        index++;
    return index;
}

char *lcm_check_describe(const LcmCheck *check)
{
    switch (check->kind) {
    case LCM_CHECK_PATTERN:
        return g_strdup_printf(_("Pattern %s"), _(check->pattern->name));
    case LCM_CHECK_COUNT:
        return g_strdup(_("Counting pattern"));
    default:
        return g_strdup(_(check->group->title));
    }
}
