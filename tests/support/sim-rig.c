#include "tests/support/sim-rig.h"

#include <string.h>

#include "fixtures/sim/rw1062/chip.h"
#include "patterns/text-scene.h"
#include "station/bench/specs.h"

SimRig sim_rig_make(const char *part, const char *fixture, const char *faults)
{
    g_auto(GStrv) specs = g_strsplit(faults, " ", -1);
    const LcmRigOptions options = {fixture, "sim", (const char *const *)specs, NULL};
    g_autoptr(GError) error = NULL;
    SimRig top = {.profile = lcm_profile_load(part, &error)};

    g_assert_no_error(error);
    top.criteria = lcm_criteria_load(top.profile->criteria, &error);
    g_assert_no_error(error);
    top.rig = lcm_rig_new(top.profile, top.criteria, &options, &error);
    g_assert_no_error(error);
    return top;
}

void sim_rig_clear(SimRig *top)
{
    lcm_rig_free(top->rig);
    lcm_criteria_free(top->criteria);
    lcm_profile_free(top->profile);
}

LcmRun *sim_rig_run(const SimRig *top)
{
    LcmRun *run = lcm_run_new();

    lcm_sequence_run(top->rig, run, &(LcmWatch){0});
    return run;
}

char *sim_rig_sum_up(const LcmRun *run, LcmDiagnosisKind mildest)
{
    GString *text = g_string_new(NULL);

    for (unsigned i = 0; i < run->diagnoses->len; i++) {
        const LcmDiagnosis *diagnosis = lcm_run_get_diagnosis(run, i);
        if (diagnosis->kind >= mildest)
            g_string_append_printf(text, "%s%s%s%s", text->len > 0 ? "; " : "",
                                   diagnosis->clause ? diagnosis->clause : "",
                                   diagnosis->clause ? ": " : "", diagnosis->text);
    }
    return g_string_free(text, FALSE);
}

static LcmGlyph get_simulated_glyph(char character)
{
    LcmGlyph glyph;

    lcm_sim_get_rom_glyph((uint8_t)character, glyph.rows);
    return glyph;
}

static LcmPicture *expect(const LcmGlass *glass, const LcmPattern *pattern)
{
    LcmPicture *picture = lcm_pattern_expect(pattern, glass->width, glass->height);

    if (glass->kind == LCM_GLASS_CHARACTERS) {
        const LcmTextScene scene = lcm_text_compose(pattern, glass->width / LCM_GLYPH_WIDTH);
        lcm_text_render(&scene, get_simulated_glyph, picture);
    }
    return picture;
}

const char *sim_rig_find_wrong_pattern(const SimRig *top)
{
    const LcmPatternSet *set = top->profile->controller->patterns;

    for (size_t i = 0; i < set->n_patterns; i++) {
        g_autoptr(GError) error = NULL;
        unsigned width = 0;
        unsigned height = 0;

        lcm_rig_show(top->rig, &set->patterns[i], false, &error);
        g_assert_no_error(error);

        g_autofree uint32_t *shown = lcm_sim_render_glass(top->rig->simulator, &width, &height);
        g_autoptr(LcmPicture) expected = expect(&top->profile->glass, &set->patterns[i]);
        g_assert_true(width == expected->width && height == expected->height);
        if (memcmp(shown, expected->dots, sizeof *shown * width * height) != 0)
            return set->patterns[i].name;
    }
    return NULL;
}

char *sim_rig_find_untried_fault(const char *controller, const char *faults)
{
    g_auto(GStrv) words = g_strsplit_set(faults, " =", -1);
    size_t n_specs = 0;
    const LcmSimFaultHelp *specs = lcm_sim_list_faults(controller, &n_specs);

    g_assert_cmpuint(n_specs, >, 0);
    for (size_t i = 0; i < n_specs; i++) {
        g_autofree char *name = g_strndup(specs[i].usage, strcspn(specs[i].usage, "=["));
        if (!g_strv_contains((const char *const *)words, name))
            return g_steal_pointer(&name);
    }
    return NULL;
}
