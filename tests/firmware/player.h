/* The PC's side of player/main.c: has a simulated AVR draw a scene on a rig's model. */
#ifndef TESTS_FIRMWARE_PLAYER_H
#define TESTS_FIRMWARE_PLAYER_H

#include "firmware/avr_machine.h"
#include "firmware/player/script.h"
#include "support/rig.h"
#include "support/scene.h"

enum {
    PLAYER_MAX_ASSETS = 12
};

struct player {
    const char *name;
    struct avr_machine machine;
    glcd_sim *sim;
    struct avr_watch commands;
    struct avr_watch data;

    struct {
        glcd_asset on_pc;
        uint32_t in_flash;
    } assets[PLAYER_MAX_ASSETS];
    size_t asset_count;
    uint32_t next_asset_at;
};

/* Loads tests/firmware/player/NAME.elf from the build folder. The struct must stay where it is. */
void player_load(struct player *player, const char *name, const char *mcu);
void player_free(struct player *player);

/* Copies an asset into flash, at `next_asset_at`. */
void player_store(struct player *player, const struct buffer *asset);

/* The rig was opened with `plan`. Every asset, and the background if any, must have been stored. */
void player_play(struct player *player, struct rig *rig, const struct rig_plan *plan,
                 glcd_asset background, enum script_action action, const struct scene *scene);

#endif
