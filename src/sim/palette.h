/* How each kind of panel looks. */
#ifndef SIM_PALETTE_H
#define SIM_PALETTE_H

#include <glcd/sim.h>

/* As 0xRRGGBB. */
struct palette {
    uint32_t on;
    uint32_t off;
    uint32_t gap;    /* between pixels, and around them all */
    uint32_t shadow; /* what a pixel that is on casts on the gap beside it; an OLED's glow */
    uint32_t bezel;
};

static inline struct palette palette_of(glcd_sim_controller controller)
{
    switch (controller) {
    case GLCD_SIM_PCD8544:
        return (struct palette){0x1F2B20, 0xB1C79C, 0xB9CFA4, 0x46553F, 0x2B303A};
    case GLCD_SIM_KS0108:
        return (struct palette){0x1C2A12, 0xA9C93C, 0xB3D345, 0x44571F, 0x1B1D20};
    case GLCD_SIM_ST7565R:
        return (struct palette){0x1A2030, 0xD3DCDF, 0xDCE5E8, 0x4C5463, 0x2B303A};
    default:
        return (struct palette){0xCDEEFF, 0x0D1117, 0x07090D, 0x6F9AB8, 0x1D3F7A};
    }
}

#endif
