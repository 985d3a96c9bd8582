#include "station/bench/diagnosis.h"

#include "station/bench/blame/blame.h"
#include "station/bench/electrical/electrical.h"
#include "station/bench/reference.h"
#include "station/bench/registry.h"
#include "station/bench/release-1.h"
#include "station/bench/touch/panel.h"
#include "station/common/language.h"

static const char *find_sentence(const char *code)
{
    static const LcmSentence *const tables[] = {lcm_step_sentences,       lcm_blame_sentences,
                                                lcm_electrical_sentences, lcm_touch_sentences,
                                                lcm_fixture_sentences,    lcm_history_sentences};
    const char *sentence = NULL;

    for (size_t i = 0; sentence == NULL && i < G_N_ELEMENTS(tables); i++)
        sentence = lcm_sentence_find(tables[i], code);
    for (size_t i = 0; sentence == NULL && lcm_controllers[i] != NULL; i++)
        sentence = lcm_sentence_find(lcm_controllers[i]->sentences, code);
    return sentence;
}

static char *make_sentence(const LcmDiagnosis *diagnosis, LcmTranslate translate)
{
    const char *sentence = diagnosis->code ? find_sentence(diagnosis->code) : NULL;
    char *text = NULL;

    if (sentence != NULL)
        text = lcm_sentence_fill(translate ? translate(sentence) : sentence, diagnosis->facts,
                                 translate);
    if (text != NULL)
        return text;
    if (diagnosis->text != NULL && *diagnosis->text != '\0')
        return g_strdup(diagnosis->text);
    return g_strjoin(" ", diagnosis->code, diagnosis->facts, NULL);
}

char *lcm_diagnosis_translate(const LcmDiagnosis *diagnosis)
{
    if (diagnosis->code == NULL && lcm_language_get() == LCM_LANGUAGE_CHINESE)
        return lcm_release1_in_chinese(diagnosis->text);
    return make_sentence(diagnosis, lcm_translate);
}

char *lcm_diagnosis_in_english(const LcmDiagnosis *diagnosis)
{
    return make_sentence(diagnosis, NULL);
}

char *lcm_run_describe_cause(const LcmRun *run)
{
    const LcmDiagnosis *cause = lcm_run_get_cause(run);

    return cause ? lcm_diagnosis_in_english(cause) : NULL;
}

const char *lcm_diagnosis_identify(const LcmDiagnosis *diagnosis, char **facts)
{
    if (diagnosis->code == NULL)
        return lcm_release1_identify(diagnosis->text, facts);
    *facts = g_strdup(diagnosis->facts ? diagnosis->facts : "{}");
    return diagnosis->code;
}

bool lcm_diagnosis_is_same(const LcmDiagnosis *first, const LcmDiagnosis *second)
{
    g_autofree char *first_facts = NULL;
    g_autofree char *second_facts = NULL;
    const char *first_code = lcm_diagnosis_identify(first, &first_facts);
    const char *second_code = lcm_diagnosis_identify(second, &second_facts);

    return g_str_equal(first_code, second_code) && lcm_facts_agree(first_facts, second_facts);
}

void lcm_run_word_diagnoses(LcmRun *run)
{
    for (unsigned i = 0; i < run->diagnoses->len; i++) {
        LcmDiagnosis *diagnosis = &g_array_index(run->diagnoses, LcmDiagnosis, i);
        g_autofree char *text = lcm_diagnosis_in_english(diagnosis);

        diagnosis->text = lcm_run_keep(run, text);
    }
}
