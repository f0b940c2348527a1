/* Prints a screen that is drawn from asset files: a font, a compressed font, a compressed sprite
 * and a 128x64 image. The renderer's configuration decides how it reads them. */
#include <glcd/glcd.h>
#include <glcd/sim.h>

enum {
    ASSETS = 4,
    ROOM = 4096
};

static _Alignas(4) uint8_t memory[ASSETS * ROOM];

#ifdef GLCD_ASSET_TYPE
#define FIRST_ADDRESS 0xFFFF00U
#define ASSET(number) (FIRST_ADDRESS + (number)*ROOM)

uint8_t read_external(uint32_t address)
{
    return memory[address - FIRST_ADDRESS];
}
#else
#define ASSET(number) (memory + (number)*ROOM)
#endif

static void draw(glcd_display *display, void *context)
{
    (void)context;
    glcd_set_font(display, ASSET(0));
    glcd_draw_text(display, 1, 3, "Plain 23°", GLCD_COPY);
    glcd_set_compressed_font(display, ASSET(1));
    glcd_draw_text(display, 1, 45, "Compressed →", GLCD_XOR);
    glcd_draw_compressed_sprite(display, 70, 9, ASSET(2), 0, GLCD_XOR);
}

int main(int argc, char **argv)
{
    for (int i = 0; i < ASSETS; i++) {
        FILE *file = i + 1 < argc ? fopen(argv[i + 1], "rb") : NULL;
        if (!file || fread(memory + i * ROOM, 1, ROOM, file) == 0 || fclose(file) != 0) {
            return 2;
        }
    }
    glcd_sim *sim = glcd_sim_new(&glcd_sim_ssd1306_128x64, GLCD_SIM_SPI);
    glcd_display display;
    uint8_t strip[128];
    glcd_init_strip(&display, &glcd_ssd1306_128x64, glcd_sim_port(sim), strip, sizeof strip);
    glcd_set_background(&display, ASSET(3));
    glcd_status status = glcd_render(&display, draw, NULL);
    fputs(glcd_sim_art(sim), stdout);
    glcd_sim_free(sim);
    return status;
}
