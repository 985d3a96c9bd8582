/* Whether this PC is fit to be a station. */
#include "station/admin/doctor.h"
#include "ui/cli/commands/commands.h"
#include "ui/report/drawing/paragraph.h"

static void check_fonts(GArray *symptoms)
{
    if (!lcm_fonts_cover("Pass ≤ ± ☑ ☐ ✔ ✖"))
        lcm_symptoms_add(symptoms, "fonts", LCM_HEALTH_FAULT,
                         "Install the packages fonts-dejavu-core and fonts-noto-cjk.",
                         "letters or signs are missing, so reports would show empty boxes");
    else if (!lcm_fonts_cover("合格檢驗報告"))
        lcm_symptoms_add(symptoms, "fonts", LCM_HEALTH_FAULT, "Install the package fonts-noto-cjk.",
                         "there is no Chinese font, so such text would show as empty boxes");
    else
        lcm_symptoms_add(symptoms, "fonts", LCM_HEALTH_OK, NULL, "Latin and Chinese are covered");
}

static void examine(LcmCli *cli, GArray *symptoms)
{
    g_autoptr(GError) error = NULL;
    const LcmSettings *settings = lcm_cli_load_settings(cli, &error);
    const char *adapter = lcm_cli_get(cli, "adapter");
    g_autofree char *path = lcm_cli_get_db_path(cli);

    if (adapter == NULL && settings != NULL)
        adapter = lcm_settings_get(settings, LCM_SETTING_ADAPTER);
    lcm_doctor_check_adapter(symptoms, adapter);
    lcm_doctor_check_records(symptoms, path, !lcm_cli_has(cli, "db"));
    lcm_doctor_check_plant(symptoms);
    if (settings != NULL)
        lcm_doctor_check_settings(symptoms, settings);
    else
        lcm_symptoms_add(symptoms, "settings", LCM_HEALTH_FAULT, "Mend that file, or delete it.",
                         "%s", error->message);
    check_fonts(symptoms);
}

bool lcm_cmd_doctor(LcmCli *cli, GError **error G_GNUC_UNUSED)
{
    g_autoptr(GArray) symptoms = lcm_symptoms_new();
    JsonArray *checks = lcm_json_add_array(cli->reply, "checks");

    examine(cli, symptoms);
    for (unsigned i = 0; i < symptoms->len; i++) {
        const LcmSymptom *symptom = &g_array_index(symptoms, LcmSymptom, i);
        JsonObject *check = lcm_json_add_object(checks);

        lcm_cli_print(cli, "%-7s  %-10s  %s\n", lcm_health_names[symptom->health], symptom->subject,
                      symptom->text);
        if (symptom->remedy != NULL)
            lcm_cli_print(cli, "%21s%s\n", "", symptom->remedy);
        lcm_json_set_text(check, "name", symptom->subject);
        lcm_json_set_text(check, "outcome", lcm_health_names[symptom->health]);
        lcm_json_set_text(check, "text", symptom->text);
        lcm_json_set_text(check, "remedy", symptom->remedy);
        if (symptom->health == LCM_HEALTH_FAULT)
            cli->exit = LCM_EXIT_STATION;
    }
    return true;
}
