/* Lots and units for people at a terminal, and the lot that a command names. */
#pragma once

#include "station/lots/lot.h"
#include "ui/cli/core/cli.h"

/* `parameter` is the argument or option that names it. */
LcmLot *lcm_cli_load_lot(LcmCli *cli, const char *parameter, GError **error);

/* The lot of ID and the serial of SN, which the caller frees. */
LcmLot *lcm_cli_load_lot_and_serial(LcmCli *cli, char **serial, GError **error);

void lcm_print_lot_heading(const LcmCli *cli, const LcmLot *lot);
/* The verdict, its reasons, and what is lacking. */
void lcm_print_unit(const LcmCli *cli, const LcmLot *lot, const LcmPlace *place);

/* Its readings outside its runs and its findings, the withdrawn ones too. */
void lcm_print_unit_records(const LcmCli *cli, const LcmLot *lot, const LcmUnit *unit);
void lcm_print_rohs(const LcmCli *cli, const LcmLot *lot);

/* Prints each class against its plan, the yield, the warnings and the verdict, and puts the lot
 * into the reply. */
void lcm_cli_reply_with_lot(LcmCli *cli, const LcmLot *lot);

LcmExit lcm_lot_get_exit(const LcmLot *lot);
