/* Gives each target its seeds, and the inputs that once broke its reader. */
#include "tests/fuzz/plant.h"
#include "tests/fuzz/targets.h"
#include "tests/support/suite.h"

/* A file whose name starts with "refused-" must be refused, and any other accepted. */
static unsigned replay(const FuzzTarget *target, const char *kind)
{
    g_autofree char *folder = g_build_filename(FUZZ_FOLDER, kind, target->name, NULL);
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    unsigned n_files = 0;

    for (const char *name = NULL; dir != NULL && (name = g_dir_read_name(dir)) != NULL; n_files++) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        const bool is_good = !g_str_has_prefix(name, "refused-");
        g_autofree char *bytes = NULL;
        gsize size = 0;

        ck_assert_msg(g_file_get_contents(path, &bytes, &size, NULL), "cannot read %s", path);
        ck_assert_msg(target->feed(bytes, size) == is_good, "%s was %s", path,
                      is_good ? "refused" : "accepted");
    }
    return n_files;
}

START_TEST(seeds_and_findings_are_accepted_or_refused_as_named)
{
    fuzz_plant_set_up();
    for (const FuzzTarget *target = fuzz_targets; target->name != NULL; target++) {
        ck_assert_msg(replay(target, "seeds") > 0, "%s has no seeds", target->name);
        replay(target, "found");
    }
}

void lcm_suite_add_tests(TCase *tests)
{
    tcase_add_test(tests, seeds_and_findings_are_accepted_or_refused_as_named);
}
