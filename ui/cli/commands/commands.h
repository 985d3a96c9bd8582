/* The table of commands, and the functions behind them. */
#pragma once

#include "ui/cli/core/cli.h"

/* Ends with a command whose name is NULL. */
extern const LcmCommand lcm_commands[];

/* One line on what an option is for. */
const char *lcm_option_describe(const char *name);

/* station.c */
bool lcm_cmd_modules(LcmCli *cli, GError **error);
bool lcm_cmd_adapters(LcmCli *cli, GError **error);
bool lcm_cmd_selftest(LcmCli *cli, GError **error);

/* commission.c */
bool lcm_cmd_commission(LcmCli *cli, GError **error);
bool lcm_cmd_commission_replay(LcmCli *cli, GError **error);

/* test.c */
bool lcm_cmd_test(LcmCli *cli, GError **error);
bool lcm_cmd_history(LcmCli *cli, GError **error);

/* pattern.c */
bool lcm_cmd_patterns(LcmCli *cli, GError **error);
bool lcm_cmd_pattern(LcmCli *cli, GError **error);

/* touch.c */
bool lcm_cmd_touch_test(LcmCli *cli, GError **error);
bool lcm_cmd_touch_show(LcmCli *cli, GError **error);

/* criteria.c */
bool lcm_cmd_criteria(LcmCli *cli, GError **error);
bool lcm_cmd_judge(LcmCli *cli, GError **error);

/* plan.c */
bool lcm_cmd_plan(LcmCli *cli, GError **error);

/* decode.c */
bool lcm_cmd_decode(LcmCli *cli, GError **error);

/* reference.c */
bool lcm_cmd_selftest_reference(LcmCli *cli, GError **error);

/* lot.c */
bool lcm_cmd_lot_open(LcmCli *cli, GError **error);
bool lcm_cmd_lot_resubmit(LcmCli *cli, GError **error);
bool lcm_cmd_lot_act(LcmCli *cli, GError **error);
bool lcm_cmd_lot_draw(LcmCli *cli, GError **error);
bool lcm_cmd_lot_list(LcmCli *cli, GError **error);
bool lcm_cmd_lot_show(LcmCli *cli, GError **error);
bool lcm_cmd_lot_close(LcmCli *cli, GError **error);

/* run.c */
bool lcm_cmd_lot_run(LcmCli *cli, GError **error);

/* import.c */
bool lcm_cmd_lot_template(LcmCli *cli, GError **error);
bool lcm_cmd_lot_import(LcmCli *cli, GError **error);

/* unit.c */
bool lcm_cmd_lot_unit(LcmCli *cli, GError **error);
bool lcm_cmd_lot_void(LcmCli *cli, GError **error);
bool lcm_cmd_lot_confirm(LcmCli *cli, GError **error);
bool lcm_cmd_lot_rule(LcmCli *cli, GError **error);
bool lcm_cmd_lot_label(LcmCli *cli, GError **error);

/* readings.c */
bool lcm_cmd_limits(LcmCli *cli, GError **error);
bool lcm_cmd_lot_reading(LcmCli *cli, GError **error);
bool lcm_cmd_lot_rohs(LcmCli *cli, GError **error);
bool lcm_cmd_readings_template(LcmCli *cli, GError **error);
bool lcm_cmd_readings_import(LcmCli *cli, GError **error);

/* switching.c */
bool lcm_cmd_switching_show(LcmCli *cli, GError **error);
bool lcm_cmd_switching_decide(LcmCli *cli, GError **error);
bool lcm_cmd_supplier_merge(LcmCli *cli, GError **error);

/* instruments.c */
bool lcm_cmd_instrument_calibrate(LcmCli *cli, GError **error);
bool lcm_cmd_instrument_list(LcmCli *cli, GError **error);

/* feedback.c */
bool lcm_cmd_feedback_show(LcmCli *cli, GError **error);
bool lcm_cmd_feedback_answer(LcmCli *cli, GError **error);
bool lcm_cmd_feedback_template(LcmCli *cli, GError **error);
bool lcm_cmd_feedback_import(LcmCli *cli, GError **error);

/* qualify.c */
bool lcm_cmd_qualify_tests(LcmCli *cli, GError **error);
bool lcm_cmd_qualify_open(LcmCli *cli, GError **error);
bool lcm_cmd_qualify_act(LcmCli *cli, GError **error);
bool lcm_cmd_qualify_run(LcmCli *cli, GError **error);
bool lcm_cmd_qualify_end(LcmCli *cli, GError **error);
bool lcm_cmd_qualify_inspect(LcmCli *cli, GError **error);
bool lcm_cmd_qualify_rule(LcmCli *cli, GError **error);
bool lcm_cmd_qualify_void(LcmCli *cli, GError **error);
bool lcm_cmd_qualify_show(LcmCli *cli, GError **error);
bool lcm_cmd_qualify_verdict(LcmCli *cli, GError **error);
bool lcm_cmd_qualify_list(LcmCli *cli, GError **error);

/* report.c */
bool lcm_cmd_report(LcmCli *cli, GError **error);

/* export.c */
bool lcm_cmd_export(LcmCli *cli, GError **error);

/* soak.c */
bool lcm_cmd_soak(LcmCli *cli, GError **error);
bool lcm_cmd_soak_resume(LcmCli *cli, GError **error);
bool lcm_cmd_soak_list(LcmCli *cli, GError **error);
bool lcm_cmd_soak_show(LcmCli *cli, GError **error);
bool lcm_cmd_soak_end(LcmCli *cli, GError **error);

/* doctor.c */
bool lcm_cmd_doctor(LcmCli *cli, GError **error);

/* db.c */
bool lcm_cmd_db_check(LcmCli *cli, GError **error);
bool lcm_cmd_db_journal(LcmCli *cli, GError **error);
bool lcm_cmd_db_backup(LcmCli *cli, GError **error);
bool lcm_cmd_db_restore(LcmCli *cli, GError **error);

/* settings.c */
bool lcm_cmd_settings(LcmCli *cli, GError **error);
