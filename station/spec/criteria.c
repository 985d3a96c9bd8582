#include "station/spec/criteria.h"

#include <glib/gi18n.h>
#include <string.h>

#include "station/spec/rules/rule.h"

enum {
    MAX_ACCEPTANCE_MONTHS = 120,
};

const LcmCatalog lcm_criteria_catalog = {N_("criteria"), "criteria", ".criteria"};

/* "major" of "class major". */
static const char *get_label(const char *section)
{
    return strchr(section, ' ') + 1;
}

static void read_each(LcmCriteria *criteria, const char *prefix,
                      void (*read)(LcmCriteria *criteria, const char *section))
{
    for (const char *const *section = lcm_keys_list_groups(criteria->keys, prefix);
         *section != NULL; section++)
        read(criteria, *section);
}

static void read_class(LcmCriteria *criteria, const char *section)
{
    const LcmDecimal aql = lcm_keys_get_positive(criteria->keys, section, "aql");
    const unsigned n = criteria->n_classes;

    if (n == LCM_MAX_CLASSES)
        lcm_keys_reject(criteria->keys, section, "aql", _("at most %d classes"), LCM_MAX_CLASSES);
    else if (n > 0 && aql < criteria->classes[n - 1].aql)
        lcm_keys_reject(criteria->keys, section, "aql",
                        _("no lower an AQL than that of the class before"));
    else
        criteria->classes[criteria->n_classes++] = (LcmClass){get_label(section), aql};
}

static void read_condition(LcmCriteria *criteria, const char *section)
{
    LcmCondition *condition = g_new0(LcmCondition, 1);

    condition->title = lcm_keys_get_text(criteria->keys, section, "title");
    condition->text = lcm_keys_get_text(criteria->keys, section, "text");
    condition->assumed = lcm_keys_get_flag(criteria->keys, section, "assumed");
    g_ptr_array_add(criteria->conditions, condition);
}

static void read_group(LcmCriteria *criteria, const char *section)
{
    LcmGroup *group = g_new0(LcmGroup, 1);

    group->name = get_label(section);
    group->title = lcm_keys_get_text(criteria->keys, section, "title");
    group->in_checklist = lcm_keys_get_flag(criteria->keys, section, "checklist");
    g_ptr_array_add(criteria->groups, group);
}

/* Whatever a findings file can say in its `defect` column must mean one thing only. */
static bool is_taken(const LcmCriteria *criteria, const char *word)
{
    return g_ascii_strcasecmp(word, "none") == 0 || lcm_criteria_find_kind(criteria, word) ||
           lcm_criteria_find_clause(criteria, word);
}

static bool is_free_name(const LcmCriteria *criteria, const char *name)
{
    return g_ascii_islower(name[0]) &&
           name[strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-")] == '\0' &&
           !is_taken(criteria, name);
}

static void read_kind(LcmCriteria *criteria, const char *section)
{
    LcmKind *kind = g_new0(LcmKind, 1);

    kind->name = get_label(section);
    kind->title = lcm_keys_get_text(criteria->keys, section, "title");
    kind->rules = g_ptr_array_new();
    if (!is_free_name(criteria, kind->name))
        lcm_keys_reject(criteria->keys, section, "title",
                        _("a kind with a name of its own, in small letters, digits and hyphens"));
    g_ptr_array_add(criteria->kinds, kind);
}

static const LcmGroup *choose_group(const LcmCriteria *criteria, const char *section)
{
    const GPtrArray *groups = criteria->groups;
    g_autofree const char **names = g_new0(const char *, groups->len + 1);

    for (unsigned i = 0; i < groups->len; i++)
        names[i] = ((const LcmGroup *)groups->pdata[i])->name;

    const unsigned chosen = lcm_keys_get_choice(criteria->keys, section, "group", names);
    return chosen < groups->len ? groups->pdata[chosen] : NULL;
}

static unsigned choose_class(const LcmCriteria *criteria, const char *section)
{
    const char *names[LCM_MAX_CLASSES + 1] = {NULL};

    for (unsigned i = 0; i < criteria->n_classes; i++)
        names[i] = criteria->classes[i].name;
    return lcm_keys_get_choice(criteria->keys, section, "class", names);
}

static void read_clause(LcmCriteria *criteria, const char *section)
{
    LcmKeys *keys = criteria->keys;
    LcmClause *clause = g_new0(LcmClause, 1);

    clause->number = get_label(section);
    clause->name = lcm_keys_get_text(keys, section, "name");
    clause->text = lcm_keys_get_text(keys, section, "text");
    clause->assumed = lcm_keys_get_text_or(keys, section, "assumed", NULL);
    clause->group = choose_group(criteria, section);
    clause->class_index = choose_class(criteria, section);
    clause->is_yes_no =
        lcm_keys_get_flag(keys, section, "yes_no") || !lcm_keys_has(keys, section, "rule");
    clause->index = criteria->clauses->len;
    if (!is_free_name(criteria, clause->name))
        lcm_keys_reject(keys, section, "name",
                        _("a name of its own, in small letters, digits and hyphens"));
    if (!g_regex_match_simple("^[A-Za-z1-9][A-Za-z0-9.]*$", clause->number, 0, 0) ||
        is_taken(criteria, clause->number))
        lcm_keys_reject(keys, section, "name",
                        _("a clause with a number of its own, such as 11.4 or A5"));
    g_ptr_array_add(criteria->clauses, clause);
}

/* A kind that no table judges would pass by default. */
static void link_kind(LcmCriteria *criteria, LcmKind *kind)
{
    for (unsigned i = 0; i < criteria->clauses->len; i++) {
        LcmRule *rule = ((const LcmClause *)criteria->clauses->pdata[i])->rule;
        if (rule == NULL || !g_ptr_array_find(rule->kinds, kind, NULL))
            continue;
        g_ptr_array_add(kind->rules, rule);
        kind->required_fields |= rule->required_fields;
        kind->useful_fields |= rule->required_fields | rule->optional_fields;
        if (kind->rule == NULL && rule->type->judges_each) {
            kind->rule = rule;
            kind->clause = rule->clause;
        }
    }
    if (kind->rule == NULL) {
        g_autofree char *section = g_strconcat("kind ", kind->name, NULL);
        lcm_keys_reject(criteria->keys, section, "title",
                        _("a kind that the table of some clause judges"));
    }
}

static void read_automatic(LcmCriteria *criteria)
{
    static const char *const defects[LCM_N_DEFECTS] = {"no_function", "malfunction", "memory",
                                                       "wrong_type"};

    for (unsigned i = 0; i < LCM_N_DEFECTS; i++) {
        const LcmClause *clause = lcm_criteria_find_clause(
            criteria, lcm_keys_get_text_or(criteria->keys, "automatic", defects[i], ""));
        if (clause == NULL)
            lcm_keys_reject(criteria->keys, "automatic", defects[i], _("the number of a clause"));
        else
            criteria->automatic[i] = clause->number;
    }
}

static void free_clause(void *clause)
{
    lcm_rule_free(((LcmClause *)clause)->rule);
    g_free(clause);
}

static void free_kind(void *kind)
{
    g_ptr_array_unref(((LcmKind *)kind)->rules);
    g_free(kind);
}

LcmCriteria *lcm_criteria_new(LcmKeys *keys, GError **error)
{
    if (keys == NULL)
        return NULL;

    g_autoptr(LcmCriteria) criteria = g_new0(LcmCriteria, 1);
    criteria->keys = keys;
    criteria->name = lcm_keys_get_name(keys);
    criteria->groups = g_ptr_array_new_with_free_func(g_free);
    criteria->clauses = g_ptr_array_new_with_free_func(free_clause);
    criteria->kinds = g_ptr_array_new_with_free_func(free_kind);
    criteria->conditions = g_ptr_array_new_with_free_func(g_free);
    if (lcm_keys_has(keys, "criteria", "acceptance_months"))
        criteria->acceptance_months =
            lcm_keys_get_uint(keys, "criteria", "acceptance_months", 1, MAX_ACCEPTANCE_MONTHS);
    read_each(criteria, "class ", read_class);
    read_each(criteria, "condition ", read_condition);
    read_each(criteria, "group ", read_group);
    read_each(criteria, "kind ", read_kind);
    read_each(criteria, "clause ", read_clause);
    for (unsigned i = 0; i < criteria->clauses->len; i++) {
        LcmClause *clause = criteria->clauses->pdata[i];
        clause->rule =
            lcm_rule_read(&(LcmRuleSource){keys, criteria->clauses, criteria->kinds}, clause);
    }
    for (unsigned i = 0; i < criteria->kinds->len; i++)
        link_kind(criteria, criteria->kinds->pdata[i]);
    read_automatic(criteria);
    return lcm_keys_finish(keys, error) ? g_steal_pointer(&criteria) : NULL;
}

LcmCriteria *lcm_criteria_load(const char *name_or_path, GError **error)
{
    return lcm_criteria_new(lcm_catalog_open(&lcm_criteria_catalog, name_or_path, error), error);
}

void lcm_criteria_free(LcmCriteria *criteria)
{
    if (criteria == NULL)
        return;
    g_ptr_array_unref(criteria->groups);
    g_ptr_array_unref(criteria->clauses);
    g_ptr_array_unref(criteria->kinds);
    g_ptr_array_unref(criteria->conditions);
    lcm_keys_free(criteria->keys);
    g_free(criteria);
}

const LcmClause *lcm_criteria_find_clause(const LcmCriteria *criteria, const char *number_or_name)
{
    return lcm_clauses_find(criteria->clauses, number_or_name);
}

const LcmKind *lcm_criteria_find_kind(const LcmCriteria *criteria, const char *name)
{
    return lcm_kinds_find(criteria->kinds, name);
}
