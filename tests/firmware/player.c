#include "firmware/player.h"

#include "firmware/build_folder.h"
#include "support/test.h"

enum {
    HERTZ = 16000000,
    CYCLE_LIMIT = 60 * HERTZ
};

static void take_command(void *context, uint8_t byte)
{
    const struct player *player = context;
    glcd_sim_write(player->sim, GLCD_SIM_COMMAND, &byte, 1);
}

static void take_data(void *context, uint8_t byte)
{
    const struct player *player = context;
    glcd_sim_write(player->sim, GLCD_SIM_DATA, &byte, 1);
}

static uint8_t give_data(avr_t *avr, avr_io_addr_t address, void *context)
{
    (void)avr;
    (void)address;
    const struct player *player = context;
    uint8_t byte = 0;
    glcd_sim_read(player->sim, GLCD_SIM_DATA, &byte, 1);
    return byte;
}

void player_load(struct player *player, const char *name, const char *mcu)
{
    *player = (struct player){.name = name,
                              .commands = {take_command, player},
                              .data = {take_data, player},
                              .next_asset_at = SCRIPT_ASSETS_AT};
    struct buffer path = {0};
    buffer_printf(&path, "%s/tests/firmware/player/%s.elf", build_folder(), name);
    ck_assert(avr_machine_load(&player->machine, buffer_text(&path), mcu, HERTZ));
    buffer_free(&path);
    ck_assert_uint_le(player->machine.firmware.flashsize, SCRIPT_AT);

    avr_machine_watch(&player->machine, SCRIPT_COMMANDS, &player->commands);
    avr_machine_watch(&player->machine, SCRIPT_DATA, &player->data);
    avr_register_io_read(player->machine.avr, SCRIPT_DATA, give_data, player);
}

void player_free(struct player *player)
{
    avr_machine_free(&player->machine);
}

void player_store(struct player *player, const struct buffer *asset)
{
    avr_t *avr = player->machine.avr;
    ck_assert_uint_lt(player->asset_count, PLAYER_MAX_ASSETS);
    ck_assert_uint_le(player->next_asset_at + asset->size, avr->flashend);
    memcpy(avr->flash + player->next_asset_at, asset->bytes, asset->size);
    player->assets[player->asset_count].on_pc = asset->bytes;
    player->assets[player->asset_count++].in_flash = player->next_asset_at;
    player->next_asset_at += (uint32_t)asset->size;
}

static void find_asset(const struct player *player, glcd_asset asset, script_address address)
{
    for (size_t i = 0; i < player->asset_count; i++) {
        if (player->assets[i].on_pc == asset) {
            address[0] = (uint16_t)(player->assets[i].in_flash >> 16);
            address[1] = (uint16_t)player->assets[i].in_flash;
        }
    }
}

static struct script_shape script_shape(const struct player *player, const struct shape *shape)
{
    struct rect clip = shape->clip;
    struct script_shape result = {
        .kind = (uint8_t)shape->kind,
        .mode = shape->mode,
        .filled = shape->filled,
        .clipped = shape->clipped,
        .clip = {(int16_t)clip.x, (int16_t)clip.y, (int16_t)clip.width, (int16_t)clip.height},
    };
    memcpy(result.values, shape->values, sizeof result.values);
    find_asset(player, shape->asset, result.asset);
    if (shape->sprite) {
        result.image_width = (int16_t)shape->sprite->frames[0].ink.width;
        result.image_height = (int16_t)shape->sprite->frames[0].ink.height;
    }
    if (shape->text) {
        ck_assert_uint_lt(strlen(shape->text), sizeof result.text);
        memcpy(result.text, shape->text, strlen(shape->text) + 1);
    }
    return result;
}

void player_play(struct player *player, struct rig *rig, const struct rig_plan *plan,
                 glcd_asset background, enum script_action action, const struct scene *scene)
{
    struct script script = {
        .action = (uint16_t)action,
        .small_panel = plan->panel == &glcd_pcd8544_84x48,
        .can_read = plan->surface == SURFACE_READ_BACK,
        .has_frame = plan->surface == SURFACE_FRAME,
        .count = (uint8_t)scene->count,
        .strip_size = (uint16_t)(plan->surface == SURFACE_STRIP ? plan->strip_size : 0),
        .degrees = (int16_t)plan->degrees,
    };
    find_asset(player, background, script.background);
    for (size_t i = 0; i < scene->count; i++) {
        script.shapes[i] = script_shape(player, &scene->shapes[i]);
    }
    avr_t *avr = player->machine.avr;
    memcpy(avr->flash + SCRIPT_AT, &script, sizeof script);

    /* Nothing that the PC did in opening the rig may count for the player. */
    player->sim = rig->sim;
    glcd_sim_reset(rig->sim);
    glcd_sim_fill_noise(rig->sim, 1);

    avr_reset(avr);
    ck_assert_msg(avr_machine_run(&player->machine, CYCLE_LIMIT) == AVR_HALTED,
                  "the %s build hangs or crashes", player->name);
    ck_assert_int_eq(avr->data[SCRIPT_STATUS], GLCD_OK);
}
