#include "patterns/march.h"

const LcmMarchElement lcm_march_elements[LCM_MARCH_N_ELEMENTS] = {
    {false, LCM_MARCH_NOTHING, LCM_MARCH_BACKGROUND},
    {false, LCM_MARCH_BACKGROUND, LCM_MARCH_INVERSE},
    {false, LCM_MARCH_INVERSE, LCM_MARCH_BACKGROUND},
    {true, LCM_MARCH_BACKGROUND, LCM_MARCH_INVERSE},
    {true, LCM_MARCH_INVERSE, LCM_MARCH_BACKGROUND},
    {false, LCM_MARCH_BACKGROUND, LCM_MARCH_NOTHING},
};

const uint8_t lcm_march_backgrounds[LCM_MARCH_N_BACKGROUNDS] = {0x55, 0x33, 0x0F};
