#include "tests/model/words.h"

#include <glib.h>
#include <stdio.h>

const char *const verb_names[] = {
    [OPEN] = "lot open",
    [RESUBMIT] = "lot resubmit",
    [CLOSE] = "lot close",
    [CANCEL] = "lot cancel",
    [RESIZE] = "lot resize",
    [DISPOSE] = "lot dispose",
    [TEST] = "test",
    [IMPORT] = "lot import",
    [LABEL] = "lot label",
    [LOG] = "logging a finding",
    [READ] = "lot reading",
    [WITHDRAW_READING] = "lot reading",
    [RULE] = "lot rule",
    [WITHDRAW_FINDING] = "lot rule",
    [VOID_RUN] = "lot void",
    [VOID_FAILED] = "lot void",
    [VOID_UNIT] = "lot void",
    [CONFIRM] = "lot confirm",
    [UPHOLD] = "lot uphold",
    [REFERENCE] = "selftest --reference",
    [VOID_REFUTED] = "selftest --reference --void",
    [SWITCH] = "switching",
    [MERGE] = "supplier merge",
    [EXPOSE] = "qualify open",
    [TEST_SAMPLE] = "qualify run",
    [INSPECT_SAMPLE] = "qualify inspect",
    [END_AGAIN] = "qualify end",
};
const char *const class_names[] = {"major", "minor", NULL};
const char *const supplier_names[] = {"Acme", "ACME", "Acme.", "Acme Ltd", "Bolt", NULL};
const char *const level_texts[] = {"2.1", "2.5", "2.8", "2100"};
const char *const people[] = {"Mei", "Lin", "Wu"};

static const char *const standards[] = {"mil-std-105e", "iso-2859-1", "c0"};
static const char *const dispositions[] = {"return", "sort", "rework", "use-as-is", "scrap"};
static const char *const decisions[] = {"approve", "normal", "resume"};
static const char *const scopes[] = {"", " --add", "", " --mistake"};
static const char *const faults[] = {"", " --fault nack-data", " --fault empty", " --fault unplug",
                                     " --fault noise=SDA:1000"};
static const char *const cells[] = {
    [DARK] = "backlight-dark,,,,", [MARKED] = "bezel-marked,,,,",      [BUBBLE] = "bubble,0.7,,,",
    [CHIP] = "chip-edge,1,0.2,,",  [OFF_MODULE] = "bubble,0.7,,450,5",
};

Word word_for_lot(unsigned lot)
{
    Word word;

    g_snprintf(word.text, sizeof word.text, "L%u", lot + 1);
    return word;
}

Word word_for_serial(unsigned unit, Spelling spelling)
{
    Word word;

    g_snprintf(word.text, sizeof word.text, "%c-%0*u", spelling == LOWER_CASE ? 'u' : 'U',
               spelling == NO_ZEROS ? 1 : 3, unit + 1);
    return word;
}

bool step_is_correction(const Step *step)
{
    switch (step->verb) {
    case IMPORT:
        return step->scope >= REPLACE_ALL;
    case READ:
    case RULE:
        return step->has_reason;
    case WITHDRAW_READING:
    case WITHDRAW_FINDING:
    case VOID_RUN:
    case VOID_FAILED:
    case VOID_UNIT:
    case VOID_REFUTED:
        return true;
    default:
        return false;
    }
}

bool step_has_reason(const Step *step)
{
    return step->verb != VOID_REFUTED &&
           (step_is_correction(step) || step->verb == CANCEL || step->verb == RESIZE ||
            step->verb == DISPOSE || step->verb == MERGE || step->verb == UPHOLD);
}

Word word_for_reason(const Step *step)
{
    Word word;

    g_snprintf(word.text, sizeof word.text, "why-%03u", step->tag);
    return word;
}

char *step_write_file(const Step *step)
{
    GString *file = g_string_new("serial,defect,length_mm,width_mm,x_mm,y_mm\n");
    const Word serial = word_for_serial(step->unit, step->spelling);

    for (unsigned i = 0; i < MAX(step->n_rows, 1); i++)
        g_string_append_printf(file, "%s,%s\n", serial.text,
                               step->n_rows > 0 ? cells[step->rows[i]] : "none,,,,");
    for (unsigned i = 1; i <= step->n_clean; i++)
        g_string_append_printf(file, "%s,none,,,,\n",
                               word_for_serial(step->unit + i, AS_LABELLED).text);
    return g_string_free(file, FALSE);
}

static void print_opening(const Step *step)
{
    printf(" --module %s --size %u --simulated", step->by_path ? STRICT_PROFILE : PART, step->size);
    if (step->supplier != NOBODY)
        printf(" --supplier '%s'", supplier_names[step->supplier]);
    if (step->standard != MIL_STD_105E)
        printf(" --standard %s", standards[step->standard]);
    if (step->is_production)
        printf(" --mode production");
}

static void print_arguments(const Step *step, unsigned id)
{
    const Word lot = word_for_lot(step->lot);
    const Word serial = word_for_serial(step->unit, step->spelling);

    switch (step->verb) {
    case TEST:
        printf(" --lot %s --serial %s", lot.text, serial.text);
        G_GNUC_FALLTHROUGH;
    case REFERENCE:
        printf(" --module " PART " --adapter sim%s", faults[step->module]);
        return;
    case SWITCH:
        printf(" %s --supplier '%s' --module " PART " --simulated", decisions[step->decision],
               supplier_names[step->supplier]);
        if (step->only_class != N_CLASSES)
            printf(" --class %s", class_names[step->only_class]);
        return;
    case MERGE:
        printf(" '%s' --into '%s'", supplier_names[step->supplier], supplier_names[step->into]);
        return;
    case EXPOSE:
        printf(" " QUALIFICATION " --module " PART " --simulated --test esd --serial " SAMPLE_SERIAL
               "\n    lcmstation qualify run " QUALIFICATION " " SAMPLE_SERIAL " --adapter sim"
               "\n    lcmstation qualify start " QUALIFICATION "\n    lcmstation qualify end");
        G_GNUC_FALLTHROUGH;
    case END_AGAIN:
        printf(" " QUALIFICATION " --as-asked");
        return;
    case TEST_SAMPLE:
        printf(" " QUALIFICATION " " SAMPLE_SERIAL " --adapter sim%s", faults[step->module]);
        return;
    case INSPECT_SAMPLE:
        printf(" " QUALIFICATION " " SAMPLE_SERIAL " --defect none");
        return;
    case RESUBMIT:
        printf(" %s %s", word_for_lot(step->old_lot).text, lot.text);
        if (step->size != 0)
            printf(" --size %u", step->size);
        return;
    default:
        printf(" %s", lot.text);
    }
    if (step->verb >= LABEL)
        printf(" %s", serial.text);
    if (step->verb == OPEN)
        print_opening(step);
    else if (step->verb == RESIZE)
        printf(" %u", step->size);
    else if (step->verb == DISPOSE)
        printf(" %s", dispositions[step->disposition]);
    else if (step->verb == IMPORT)
        printf(" found.csv%s", scopes[step->scope]);
    else if (step->verb == LABEL)
        printf(" " OTHER_PART " --log");
    else if (step->verb == READ)
        printf(" " QUANTITY " %s --instrument " INSTRUMENT, level_texts[step->level]);
    else if (step->verb == WITHDRAW_READING)
        printf(" " QUANTITY " --withdraw");
    else if (step->verb == RULE)
        printf(" %s --finding %u", step->passes ? "pass" : "ng", id);
    else if (step->verb == WITHDRAW_FINDING)
        printf(" withdraw --finding %u", id);
    else if (step->verb == VOID_RUN)
        printf(" --run %u", id);
    else if (step->verb == VOID_UNIT)
        printf(" --all");
}

void step_print(const Step *step, unsigned id)
{
    const bool is_signed = step_has_reason(step) || step->verb == RULE || step->verb == CONFIRM ||
                           step->verb == SWITCH;

    if (step->verb == VOID_REFUTED) {
        printf("    # Give the command above --void.\n");
        return;
    }
    if (step->verb == LOG) {
        printf("    # In the window, log %s on %s of %s.\n", step->rows[0] == DARK ? "8.3" : "9.1",
               word_for_serial(step->unit, step->spelling).text, word_for_lot(step->lot).text);
        return;
    }
    if (step->verb == END_AGAIN)
        printf("    # Void the end of the exposure with `qualify void`.\n");
    if (step->verb == IMPORT) {
        g_autofree char *file = step_write_file(step);

        printf("    printf '%%s\\n' %s>found.csv\n", g_strdelimit(file, "\n", ' '));
    }
    printf("    lcmstation %s", verb_names[step->verb]);
    print_arguments(step, id);
    printf(" --%s %s", is_signed ? "by" : "operator", people[step->person]);
    if (step_has_reason(step))
        printf(" --reason %s", word_for_reason(step).text);
    if (step->writer != 0)
        printf(" # writer %u", step->writer + 1);
    printf("\n");
}
