/* The targets for what is scanned or typed. */
#include "station/bench/registry.h"
#include "station/bench/sequence.h"
#include "station/spec/part-number.h"
#include "tests/fuzz/plant.h"
#include "tests/fuzz/targets.h"

static void compare(const char *found, const char *expected)
{
    g_autoptr(GPtrArray) differences = lcm_part_compare(found, expected);

    for (unsigned i = 0; i < differences->len; i++)
        fuzz_check_text(differences->pdata[i]);
}

bool fuzz_part_number(const char *bytes, size_t size)
{
    g_autofree char *text = g_utf8_make_valid(bytes, (gssize)size);
    GError *error = NULL;
    g_autoptr(GPtrArray) fields = lcm_part_decode(text, &error);
    g_autoptr(GPtrArray) from_itself = lcm_part_compare(text, text);

    g_assert_cmpuint(from_itself->len, ==, 0);
    for (unsigned i = 0; i < FUZZ_N_SPECS; i++)
        compare(text, fuzz_get_spec(i)->profile->part);
    if (!fuzz_check_answer(fields != NULL, &error))
        return false;
    g_assert_true(lcm_part_is_number(text));
    for (unsigned i = 0; i < fields->len; i++)
        fuzz_check_text(((LcmPartField *)fields->pdata[i])->title);
    return true;
}

static const LcmSpec *find_spec_for(const char *fixture)
{
    g_auto(GStrv) names = lcm_catalog_list(&lcm_wiring_catalog);

    if (fixture == NULL || !g_strv_contains((const char *const *)names, fixture))
        return NULL;

    g_autoptr(LcmWiring) wiring = lcm_registry_load_wiring(fixture, NULL);
    return fuzz_find_spec(wiring->controller);
}

/* Only the character module's whole test is quick enough to be run on every input. */
static void use(LcmRig *rig)
{
    g_autoptr(LcmRun) run = lcm_run_new();
    bool present = false;

    if (rig->profile->glass.kind == LCM_GLASS_CHARACTERS) {
        lcm_sequence_run(rig, run, &(LcmWatch){0});
        g_assert_cmpint(run->outcome, !=, LCM_OUTCOME_RUNNING);
    } else {
        lcm_rig_probe(rig, &present, NULL);
    }
}

bool fuzz_faults(const char *bytes, size_t size)
{
    g_autofree char *text = g_strstrip(g_utf8_make_valid(bytes, (gssize)size));
    g_auto(GStrv) words = g_strsplit(text, " ", -1);
    const LcmSpec *spec = find_spec_for(words[0]);

    if (spec == NULL)
        return false;

    const LcmRigOptions options = {words[0], "sim", (const char *const *)words + 1, NULL};
    GError *error = NULL;
    g_autoptr(LcmRig) rig = lcm_rig_new(spec->profile, spec->criteria, &options, &error);
    if (!fuzz_check_answer(rig != NULL, &error))
        return false;
    use(rig);
    return true;
}
