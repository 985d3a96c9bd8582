/* The targets for the files in a plant's folder. */
#include "fixtures/base/text.h"
#include "station/bench/registry.h"
#include "station/bench/rig.h"
#include "station/bench/specs.h"
#include "station/feedback/sheet.h"
#include "station/judging/judge.h"
#include "tests/fuzz/plant.h"
#include "tests/fuzz/targets.h"

/* Such a file would lead the reader out of the temporary folder. */
static bool names_a_path(const char *bytes, size_t size)
{
    static GRegex *regex;
    g_autofree char *text = lcm_text_decode_as(bytes, size, NULL, NULL, NULL);

    if (regex == NULL)
        regex = g_regex_new("(extends|fixture|criteria)\\s*=([^\n]*/|\\s*-)", G_REGEX_RAW, 0, NULL);
    return text != NULL && g_regex_match(regex, text, 0, NULL);
}

/* A lot keeps this text, and must be able to read it for ever. */
static LcmKeys *store_and_restore(LcmKeys *keys)
{
    g_autoptr(GError) error = NULL;
    LcmKeys *restored = lcm_keys_parse("stored", "stored", lcm_keys_get_source(keys), &error);

    g_assert_no_error(error);
    return restored;
}

static void check_restoring(const LcmSpec *spec)
{
    g_autoptr(GError) error = NULL;
    LcmProfile *profile =
        lcm_profile_new(store_and_restore(spec->profile->keys), lcm_controller_read, &error);

    g_assert_no_error(error);
    lcm_spec_free(lcm_spec_new(profile, store_and_restore(spec->criteria->keys), &error));
    g_assert_no_error(error);
}

static void add_findings(const LcmSpec *spec, const LcmKind *kind, GArray *findings)
{
    static const int64_t sizes_nm[] = {1, 200000, 2500000, LCM_MAX_MM * LCM_DECIMAL_ONE};
    const LcmGlass *glass = &spec->profile->glass;

    for (size_t i = 0; i < G_N_ELEMENTS(sizes_nm); i++) {
        LcmFinding finding = lcm_finding_make(kind->name);

        finding.length_nm = finding.width_nm = finding.depth_nm = sizes_nm[i];
        if (i % 2 == 0) {
            finding.x_nm = finding.y_nm = sizes_nm[i];
        } else {
            finding.column = i == 1 ? 0 : glass->width - 1;
            finding.row = i == 1 ? 0 : glass->height - 1;
        }
        if (lcm_finding_check(spec, &finding, NULL, NULL))
            g_array_append_val(findings, finding);
    }
}

static void judge_every_kind(const LcmSpec *spec)
{
    g_autoptr(GArray) findings = g_array_new(FALSE, FALSE, sizeof(LcmFinding));

    for (unsigned i = 0; i < spec->criteria->kinds->len; i++)
        add_findings(spec, spec->criteria->kinds->pdata[i], findings);
    fuzz_judge(spec, findings);
}

static void describe_limits(const GArray *limits)
{
    for (unsigned i = 0; i < limits->len; i++) {
        const LcmLimit *limit = &g_array_index(limits, LcmLimit, i);
        g_autofree char *text = lcm_limit_describe(limit);

        g_assert_true(g_utf8_validate(text, -1, NULL));
        lcm_limit_judge(limit, lcm_limit_get_nominal(limit));
    }
}

/* Whether the module answers is left open: a wiring may be valid and still not work. */
static bool probe(const LcmSpec *spec, const char *fixture)
{
    const LcmRigOptions options = {.fixture = fixture, .adapter = "sim"};
    GError *error = NULL;
    g_autoptr(LcmRig) rig = lcm_rig_new(spec->profile, spec->criteria, &options, &error);
    bool present = false;

    if (!fuzz_check_answer(rig != NULL, &error))
        return false;
    lcm_rig_probe(rig, &present, NULL);
    return true;
}

bool fuzz_profile(const char *bytes, size_t size)
{
    if (names_a_path(bytes, size))
        return false;

    g_autoptr(FuzzFile) path = fuzz_file_write("modules/FUZZ.module", bytes, size);
    GError *error = NULL;
    g_autoptr(LcmSpec) spec = lcm_spec_load(path, &error);

    if (!fuzz_check_answer(spec != NULL, &error))
        return false;
    check_restoring(spec);
    describe_limits(spec->profile->limits);
    describe_limits(spec->profile->rohs);
    judge_every_kind(spec);
    return probe(spec, NULL);
}

bool fuzz_criteria(const char *bytes, size_t size)
{
    if (names_a_path(bytes, size))
        return false;

    g_autoptr(FuzzFile) path = fuzz_file_write("criteria/fuzz.criteria", bytes, size);
    GError *error = NULL;
    g_autoptr(LcmCriteria) criteria = lcm_criteria_load(path, &error);

    if (!fuzz_check_answer(criteria != NULL, &error))
        return false;
    lcm_criteria_free(lcm_criteria_new(store_and_restore(criteria->keys), &error));
    g_assert_no_error(error);
    for (unsigned i = 0; i < FUZZ_N_SPECS; i++)
        judge_every_kind(&(LcmSpec){fuzz_get_spec(i)->profile, criteria});
    return true;
}

bool fuzz_wiring(const char *bytes, size_t size)
{
    if (names_a_path(bytes, size))
        return false;

    g_autoptr(FuzzFile) path = fuzz_file_write("wiring/fuzz.wiring", bytes, size);
    GError *error = NULL;
    g_autoptr(LcmWiring) wiring = lcm_registry_load_wiring(path, &error);

    if (!fuzz_check_answer(wiring != NULL, &error))
        return false;

    const LcmSpec *spec = fuzz_find_spec(wiring->controller);
    return spec != NULL && probe(spec, path);
}

bool fuzz_form(const char *bytes, size_t size)
{
    if (names_a_path(bytes, size))
        return false;

    g_autoptr(FuzzFile) path = fuzz_file_write("forms/feedback.form", bytes, size);
    GError *error = NULL;
    g_autoptr(LcmFeedbackSheet) sheet =
        lcm_feedback_sheet_load(lcm_records_get_reader(fuzz_get_records()), fuzz_get_lot(), &error);

    if (!fuzz_check_answer(sheet != NULL, &error))
        return false;

    g_autoptr(GPtrArray) lines = lcm_feedback_list_lines(sheet);
    for (unsigned i = 0; i < lines->len; i++) {
        const LcmFeedbackLine *line = lines->pdata[i];

        fuzz_check_text(line->title);
        /* Or an answer would go to another line than the one that it was given for. */
        g_assert_true(lcm_feedback_find_line(sheet, line->number) == line);
        g_assert_true(lcm_feedback_find_line(sheet, line->name) == line);
    }
    return true;
}
